format: 1
name: diff_drive_controller
version: 4.42.1
ros: 2
fromGitRepo: https://github.com/ros-controls/ros2_controllers.git:jazzy
commit: ed360c97d6e9e74cb884e3e39a949d987cd15c11
path: diff_drive_controller
license: Apache License 2.0
buildType: ament_cmake
description: Turns velocity commands into speeds for left and right wheels, and reports odometry.
dependencies:
  backward_ros: "*"
  control_toolbox: "*"
  controller_interface: "*"
  generate_parameter_library: "*"
  geometry_msgs: "*"
  hardware_interface: "*"
  nav_msgs: "*"
  pluginlib: "*"
  rclcpp: "*"
  rclcpp_lifecycle: "*"
  rcpputils: "*"
  realtime_tools: "*"
  ros2_control_cmake: "*"
  tf2: "*"
  tf2_msgs: "*"
overlaid:
  - key: [ description ]
