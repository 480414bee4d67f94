format: 2
name: hardware_interface
version: 4.46.0+2
ros: 2
fromGitRepo: https://github.com/ros-controls/ros2_control.git:jazzy
commit: 9ffbf97fd6798085db22797fed44da59089dc10a
path: hardware_interface
license: Apache License 2.0
buildType: ament_cmake
dependencies:
  backward_ros: "*"
  control_msgs: "*"
  fmt: "*"
  joint_limits: "*"
  lifecycle_msgs: "*"
  pal_statistics: "*"
  pluginlib: "*"
  rclcpp_lifecycle: "*"
  rcpputils: "*"
  rcutils: "*"
  realtime_tools: "*"
  ros2_control_cmake: "*"
  sdformat_urdf: "*"
  tinyxml2_vendor: "*"
  urdf: "*"
plugins:
  mock_components/GenericSystem:
    class: mock_components::GenericSystem
    base: hardware_interface::SystemInterface
    prefix: ""
    at: include/mock_components/generic_system.hpp:42
