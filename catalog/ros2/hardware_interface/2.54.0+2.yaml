format: 2
name: hardware_interface
version: 2.54.0+2
ros: 2
fromGitRepo: https://github.com/ros-controls/ros2_control.git:humble
commit: 0941f73c3c03d4154468c33765d2a3e0bdf721a3
path: hardware_interface
license: Apache License 2.0
buildType: ament_cmake
dependencies:
  control_msgs: "*"
  lifecycle_msgs: "*"
  pluginlib: "*"
  rclcpp_lifecycle: "*"
  rcpputils: "*"
  rcutils: "*"
  tinyxml2_vendor: "*"
plugins:
  fake_components/GenericSystem:
    class: fake_components::GenericSystem
    base: hardware_interface::SystemInterface
    prefix: ""
    at: include/mock_components/generic_system.hpp:39
  mock_components/GenericSystem:
    class: mock_components::GenericSystem
    base: hardware_interface::SystemInterface
    prefix: ""
    at: include/mock_components/generic_system.hpp:39
