format: 1
name: tf2_kdl
version: 0.25.8
ros: 2
fromGitRepo: https://github.com/ros2/geometry2.git:humble
commit: d0dbd516d1748cfe1b293e0f7d5b2f82ddd3438a
path: tf2_kdl
license: BSD
buildType: ament_cmake
dependencies:
  builtin_interfaces: "*"
  geometry_msgs: "*"
  orocos_kdl_vendor: "*"
  tf2: "*"
  tf2_ros: "*"
  tf2_ros_py: "*"
systems:
  test: { fromFile: tf2_kdl/test/test.launch, at: test/test.launch }
  test_python: { fromFile: tf2_kdl/test/test_python.launch, at: test/test_python.launch }
