format: 1
name: moveit_ros_control_interface
version: 2.5.9
ros: 2
fromGitRepo: https://github.com/moveit/moveit2.git:humble
commit: 2b2030dd73881aceeaa759e5622c57c99adf2f9c
path: moveit_plugins/moveit_ros_control_interface
license: BSD
buildType: ament_cmake
dependencies:
  controller_manager_msgs: "*"
  moveit_common: "*"
  moveit_core: "*"
  moveit_simple_controller_manager: "*"
  pluginlib: ">=1.11.2"
  rclcpp_action: "*"
  trajectory_msgs: "*"
