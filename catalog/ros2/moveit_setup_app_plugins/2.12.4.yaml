format: 1
name: moveit_setup_app_plugins
version: 2.12.4
ros: 2
fromGitRepo: https://github.com/moveit/moveit2.git:jazzy
commit: 4d841063574c31a21f69ae12a39fddb77a7eb984
path: moveit_setup_assistant/moveit_setup_app_plugins
license: BSD-3-Clause
buildType: ament_cmake
dependencies:
  ament_index_cpp: "*"
  moveit_configs_utils: "*"
  moveit_ros_visualization: "*"
  moveit_setup_framework: "*"
  pluginlib: "*"
  rclcpp: "*"
