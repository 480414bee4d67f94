format: 1
name: hardware_interface_testing
version: 4.46.0
ros: 2
fromGitRepo: https://github.com/ros-controls/ros2_control.git:jazzy
commit: 9ffbf97fd6798085db22797fed44da59089dc10a
path: hardware_interface_testing
license: Apache License 2.0
buildType: ament_cmake
dependencies:
  control_msgs: "*"
  fmt: "*"
  hardware_interface: "*"
  lifecycle_msgs: "*"
  pluginlib: "*"
  rclcpp_lifecycle: "*"
  ros2_control_cmake: "*"
  ros2_control_test_assets: "*"
