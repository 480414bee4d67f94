format: 1
name: tf2
version: 0.25.8
ros: 2
fromGitRepo: https://github.com/ros2/geometry2.git:humble
commit: d0dbd516d1748cfe1b293e0f7d5b2f82ddd3438a
path: tf2
license: BSD
buildType: ament_cmake
dependencies:
  builtin_interfaces: "*"
  console_bridge_vendor: "*"
  geometry_msgs: "*"
  libconsole-bridge-dev: "*"
  rcutils: "*"
  rosidl_runtime_cpp: "*"
