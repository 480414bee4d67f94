format: 1
name: ros_ign_bridge
version: 0.244.16
ros: 2
fromGitRepo: https://github.com/gazebosim/ros_gz.git:humble
commit: 5cc92f804739b8b72f71aa2551a4be893d74efc0
path: ros_ign_bridge
license: Apache 2.0
buildType: ament_cmake
dependencies:
  ros_gz_bridge: "*"
otherExecutables:
  - parameter_bridge
  - static_bridge
