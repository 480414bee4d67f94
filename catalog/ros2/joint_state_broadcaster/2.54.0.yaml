format: 1
name: joint_state_broadcaster
version: 2.54.0
ros: 2
fromGitRepo: https://github.com/ros-controls/ros2_controllers.git:humble
commit: ad559d9c8054f128296ac094d7130e162e61b37a
path: joint_state_broadcaster
license: Apache License 2.0
buildType: ament_cmake
dependencies:
  backward_ros: "*"
  builtin_interfaces: "*"
  control_msgs: "*"
  controller_interface: "*"
  generate_parameter_library: "*"
  pluginlib: "*"
  rclcpp_lifecycle: "*"
  rcutils: "*"
  realtime_tools: "*"
  sensor_msgs: "*"
