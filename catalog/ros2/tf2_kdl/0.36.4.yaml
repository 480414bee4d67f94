format: 1
name: tf2_kdl
version: 0.36.4
ros: 2
fromGitRepo: https://github.com/ros2/geometry2.git:jazzy
commit: 646342c6164e837d69460e3d28e7a025396544f6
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
