format: 1
name: vision_msgs_rviz_plugins
version: 4.1.1
ros: 2
fromGitRepo: https://github.com/ros-perception/vision_msgs.git:ros2
commit: e77fa2d97d69abaaa546592892d2d5d16cec9977
path: vision_msgs_rviz_plugins
license: Apache License 2.0
buildType: ament_cmake
dependencies:
  pluginlib: "*"
  python3-numpy: "*"
  rclcpp: "*"
  rclpy: "*"
  rviz2: "*"
  rviz_common: "*"
  rviz_default_plugins: "*"
  rviz_rendering: "*"
  vision_msgs: "*"
  yaml_cpp_vendor: "*"
