format: 1
name: tf2_geometry_msgs
version: 0.36.4
ros: 2
fromGitRepo: https://github.com/ros2/geometry2.git:jazzy
commit: 646342c6164e837d69460e3d28e7a025396544f6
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
