format: 1
name: ros_gz
version: 0.244.16
ros: 2
fromGitRepo: https://github.com/gazebosim/ros_gz.git:humble
commit: 5cc92f804739b8b72f71aa2551a4be893d74efc0
path: ros_gz
license: Apache 2.0
buildType: ament_cmake
dependencies:
  ros_gz_bridge: "*"
  ros_gz_image: "*"
  ros_gz_sim: "*"
  ros_gz_sim_demos: "*"
