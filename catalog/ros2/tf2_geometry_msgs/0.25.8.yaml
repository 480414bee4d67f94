format: 1
name: tf2_geometry_msgs
version: 0.25.8
ros: 2
fromGitRepo: https://github.com/ros2/geometry2.git:humble
commit: d0dbd516d1748cfe1b293e0f7d5b2f82ddd3438a
path: tf2_geometry_msgs
license: BSD
buildType: ament_cmake
dependencies:
  geometry_msgs: "*"
  orocos_kdl_vendor: "*"
  python3-numpy: "*"
  tf2: "*"
  tf2_ros: "*"
  tf2_ros_py: "*"
systems:
  test: { fromFile: tf2_geometry_msgs/test/test.launch, at: test/test.launch }
  test_python: { fromFile: tf2_geometry_msgs/test/test_python.launch, at: test/test_python.launch }
