format: 1
name: test_tf2
version: 0.25.8
ros: 2
fromGitRepo: https://github.com/ros2/geometry2.git:humble
commit: d0dbd516d1748cfe1b293e0f7d5b2f82ddd3438a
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
