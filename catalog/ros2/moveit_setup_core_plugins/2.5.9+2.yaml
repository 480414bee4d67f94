format: 2
name: moveit_setup_core_plugins
version: 2.5.9+2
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
plugins:
  moveit_setup::core::AuthorInformationWidget:
    class: moveit_setup::core::AuthorInformationWidget
    base: moveit_setup::SetupStepWidget
    partial: true
    unread: [ "it is a part of the Setup Assistant's window, which is not read" ]
    at: moveit_setup_framework_plugins.xml:8
  moveit_setup::core::ConfigurationFilesWidget:
    class: moveit_setup::core::ConfigurationFilesWidget
    base: moveit_setup::SetupStepWidget
    partial: true
    unread: [ "it is a part of the Setup Assistant's window, which is not read" ]
    at: moveit_setup_framework_plugins.xml:5
  moveit_setup::core::StartScreenWidget:
    class: moveit_setup::core::StartScreenWidget
    base: moveit_setup::SetupStepWidget
    partial: true
    unread: [ "it is a part of the Setup Assistant's window, which is not read" ]
    at: moveit_setup_framework_plugins.xml:2
