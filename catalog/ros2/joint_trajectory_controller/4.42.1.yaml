format: 1
name: joint_trajectory_controller
version: 4.42.1
ros: 2
fromGitRepo: https://github.com/ros-controls/ros2_controllers.git:jazzy
commit: ed360c97d6e9e74cb884e3e39a949d987cd15c11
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
  ros2_control_cmake: "*"
  rsl: "*"
  trajectory_msgs: "*"
  urdf: "*"
overlaid:
  - key: [ description ]
