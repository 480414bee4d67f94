format: 1
name: test_tf2
version: 0.36.4
ros: 2
fromGitRepo: https://github.com/ros2/geometry2.git:jazzy
commit: 646342c6164e837d69460e3d28e7a025396544f6
path: test_tf2
license: BSD
buildType: ament_cmake
dependencies:
  builtin_interfaces: "*"
  eigen: "*"
  geometry_msgs: "*"
  rclcpp: "*"
  tf2: "*"
  tf2_bullet: "*"
  tf2_eigen: "*"
  tf2_geometry_msgs: "*"
  tf2_kdl: "*"
  tf2_ros: "*"
systems:
  test_tf2_bullet: { fromFile: test_tf2/test/test_tf2_bullet.launch, at: test/test_tf2_bullet.launch }
