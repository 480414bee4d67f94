format: 1
name: chained_filter_controller
version: 4.42.1
ros: 2
fromGitRepo: https://github.com/ros-controls/ros2_controllers.git:jazzy
commit: ed360c97d6e9e74cb884e3e39a949d987cd15c11
path: chained_filter_controller
license: Apache License 2.0
buildType: ament_cmake
dependencies:
  controller_interface: "*"
  filters: "*"
  generate_parameter_library: "*"
  hardware_interface: "*"
  pluginlib: "*"
  rclcpp: "*"
  rclcpp_lifecycle: "*"
  ros2_control_cmake: "*"
