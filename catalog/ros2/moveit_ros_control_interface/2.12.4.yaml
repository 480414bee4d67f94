format: 1
name: moveit_ros_control_interface
version: 2.12.4
ros: 2
fromGitRepo: https://github.com/moveit/moveit2.git:jazzy
commit: 4d841063574c31a21f69ae12a39fddb77a7eb984
path: moveit_plugins/moveit_ros_control_interface
license: BSD-3-Clause
buildType: ament_cmake
dependencies:
  controller_manager_msgs: "*"
  moveit_common: "*"
  moveit_core: "*"
  moveit_simple_controller_manager: "*"
  pluginlib: ">=1.11.2"
  rclcpp_action: "*"
  trajectory_msgs: "*"
