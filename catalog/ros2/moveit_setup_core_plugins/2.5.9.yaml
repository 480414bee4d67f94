format: 1
name: moveit_setup_core_plugins
version: 2.5.9
ros: 2
fromGitRepo: https://github.com/moveit/moveit2.git:humble
commit: 2b2030dd73881aceeaa759e5622c57c99adf2f9c
path: moveit_setup_assistant/moveit_setup_core_plugins
license: BSD
buildType: ament_cmake
dependencies:
  ament_index_cpp: "*"
  moveit_ros_visualization: "*"
  moveit_setup_framework: "*"
  pluginlib: "*"
  rclcpp: "*"
  srdfdom: "*"
  urdf: "*"
