format: 1
name: aruco
version: 5.0.4
ros: 2
fromGitRepo: https://github.com/pal-robotics/aruco_ros.git:humble-devel
commit: fb95d1e7c4434110fb68fc45f86d6f44861ec5e2
path: aruco
license: MIT
buildType: ament_cmake
dependencies:
  cv_bridge: "*"
  eigen: "*"
