format: 1
name: nav2_common
version: 1.1.20
ros: 2
fromGitRepo: https://github.com/ros-navigation/navigation2.git:humble
commit: 3c3db59d6969d8ecee8e68468693d006397f4a0c
path: nav2_common
license: Apache-2.0
buildType: ament_cmake
dependencies:
  ament_cmake_python: "*"
  launch: "*"
  launch_ros: "*"
  osrf_pycommon: "*"
  python3-yaml: "*"
  rclpy: "*"
