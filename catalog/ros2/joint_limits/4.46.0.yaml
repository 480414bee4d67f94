format: 1
name: joint_limits
version: 4.46.0
ros: 2
fromGitRepo: https://github.com/ros-controls/ros2_control.git:jazzy
commit: 9ffbf97fd6798085db22797fed44da59089dc10a
path: joint_limits
license: Apache License 2.0
buildType: ament_cmake
dependencies:
  backward_ros: "*"
  fmt: "*"
  pluginlib: "*"
  rclcpp: "*"
  rclcpp_lifecycle: "*"
  realtime_tools: "*"
  ros2_control_cmake: "*"
  trajectory_msgs: "*"
  urdf: "*"
