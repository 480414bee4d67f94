format: 1
name: hardware_interface_testing
version: 2.54.0
ros: 2
fromGitRepo: https://github.com/ros-controls/ros2_control.git:humble
commit: 0941f73c3c03d4154468c33765d2a3e0bdf721a3
path: hardware_interface_testing
license: Apache License 2.0
buildType: ament_cmake
dependencies:
  control_msgs: "*"
  hardware_interface: "*"
  lifecycle_msgs: "*"
  pluginlib: "*"
  rclcpp_lifecycle: "*"
  ros2_control_test_assets: "*"
