format: 2
name: ign_ros2_control
version: 0.7.9
ros: 2
fromGitRepo: https://github.com/ros-controls/gz_ros2_control.git:humble
commit: 4cb90a24a98540acc31caaab86aac79c26463859
path: ign_ros2_control
license: Apache 2
buildType: ament_cmake
dependencies:
  ament_index_cpp: "*"
  controller_manager: "*"
  hardware_interface: "*"
  ignition-gazebo6: "*"
  ignition-plugin: "*"
  pluginlib: "*"
  rclcpp: "*"
  rclcpp_lifecycle: "*"
  yaml_cpp_vendor: "*"
plugins:
  ign_ros2_control/IgnitionSystem:
    class: ign_ros2_control::IgnitionSystem
    base: ign_ros2_control::IgnitionSystemInterface
    prefix: ""
    at: include/ign_ros2_control/ign_system.hpp:38
    parameters:
      position_proportional_gain: { type: Double, default: 0.1, at: src/ign_system.cpp:186 }
