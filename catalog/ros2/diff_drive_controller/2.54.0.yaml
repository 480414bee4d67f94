format: 1
name: diff_drive_controller
version: 2.54.0
ros: 2
fromGitRepo: https://github.com/ros-controls/ros2_controllers.git:humble
commit: ad559d9c8054f128296ac094d7130e162e61b37a
path: diff_drive_controller
license: Apache License 2.0
buildType: ament_cmake
description: Turns velocity commands into speeds for left and right wheels, and reports odometry.
dependencies:
  backward_ros: "*"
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
  tf2: "*"
  tf2_msgs: "*"
overlaid:
  - key: [ description ]
