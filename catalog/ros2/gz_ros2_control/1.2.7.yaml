format: 2
name: gz_ros2_control
version: 1.2.7
ros: 2
fromGitRepo: https://github.com/ros-controls/gz_ros2_control.git:jazzy
commit: fa9ced4713b60fdd07025b3c917b791acc7e3407
path: gz_ros2_control
license: Apache 2
buildType: ament_cmake
description: Runs ros2_control's controllers on a robot in Gazebo.
dependencies:
  ament_index_cpp: "*"
  controller_manager: "*"
  gz_plugin_vendor: "*"
  gz_sim_vendor: "*"
  hardware_interface: "*"
  pluginlib: "*"
  rclcpp: "*"
  rclcpp_lifecycle: "*"
  yaml_cpp_vendor: "*"
plugins:
  gz_ros2_control/GazeboSimSystem:
    class: gz_ros2_control::GazeboSimSystem
    base: gz_ros2_control::GazeboSimSystemInterface
    prefix: ""
    at: include/gz_ros2_control/gz_system.hpp:38
    parameters:
      hold_joints: { type: Boolean, undeclared: true, at: src/gz_system.cpp:175 }
      position_proportional_gain: { type: Double, undeclared: true, at: src/gz_system.cpp:205 }
  ign_ros2_control/IgnitionSystem:
    class: gz_ros2_control::GazeboSimSystem
    base: gz_ros2_control::GazeboSimSystemInterface
    prefix: ""
    at: include/gz_ros2_control/gz_system.hpp:38
    parameters:
      hold_joints: { type: Boolean, undeclared: true, at: src/gz_system.cpp:175 }
      position_proportional_gain: { type: Double, undeclared: true, at: src/gz_system.cpp:205 }
overlaid:
  - key: [ description ]
