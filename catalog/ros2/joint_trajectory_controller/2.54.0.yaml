format: 1
name: joint_trajectory_controller
version: 2.54.0
ros: 2
fromGitRepo: https://github.com/ros-controls/ros2_controllers.git:humble
commit: ad559d9c8054f128296ac094d7130e162e61b37a
path: joint_trajectory_controller
license: Apache License 2.0
buildType: ament_cmake
description: Moves a group of joints through timed waypoints.
dependencies:
  angles: "*"
  backward_ros: "*"
  control_msgs: "*"
  control_toolbox: "*"
  controller_interface: "*"
  generate_parameter_library: "*"
  hardware_interface: "*"
  libexpected-dev: "*"
  pluginlib: "*"
  rclcpp: "*"
  rclcpp_action: "*"
  rclcpp_lifecycle: "*"
  realtime_tools: "*"
  rsl: "*"
  trajectory_msgs: "*"
overlaid:
  - key: [ description ]
