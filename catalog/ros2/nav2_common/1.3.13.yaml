format: 1
name: nav2_common
version: 1.3.13
ros: 2
fromGitRepo: https://github.com/ros-navigation/navigation2.git:jazzy
commit: f4108e5b1c2bce804a1aa0c7be6673a8eb4a1501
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
