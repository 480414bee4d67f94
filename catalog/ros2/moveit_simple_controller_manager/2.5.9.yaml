format: 1
name: moveit_simple_controller_manager
version: 2.5.9
ros: 2
fromGitRepo: https://github.com/moveit/moveit2.git:humble
commit: 2b2030dd73881aceeaa759e5622c57c99adf2f9c
path: moveit_plugins/moveit_simple_controller_manager
license: BSD
buildType: ament_cmake
dependencies:
  control_msgs: "*"
  moveit_common: "*"
  moveit_core: "*"
  pluginlib: ">=1.11.2"
  rclcpp: "*"
  rclcpp_action: "*"
