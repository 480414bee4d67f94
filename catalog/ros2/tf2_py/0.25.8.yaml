format: 1
name: tf2_py
version: 0.25.8
ros: 2
fromGitRepo: https://github.com/ros2/geometry2.git:humble
commit: d0dbd516d1748cfe1b293e0f7d5b2f82ddd3438a
path: tf2_py
license: BSD
buildType: ament_cmake
dependencies:
  builtin_interfaces: "*"
  geometry_msgs: "*"
  rclpy: "*"
  rpyutils: "*"
  tf2: "*"
