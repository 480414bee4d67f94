format: 2
name: moveit_setup_framework
version: 2.5.9+2
ros: 2
fromGitRepo: https://github.com/moveit/moveit2.git:humble
commit: 2b2030dd73881aceeaa759e5622c57c99adf2f9c
path: moveit_setup_assistant/moveit_setup_framework
license: BSD
buildType: ament_cmake
dependencies:
  ament_index_cpp: "*"
  moveit_common: "*"
  moveit_core: "*"
  moveit_ros_planning: "*"
  moveit_ros_visualization: "*"
  pluginlib: "*"
  rclcpp: "*"
  rviz_common: "*"
  rviz_rendering: "*"
  srdfdom: "*"
  urdf: "*"
plugins:
  moveit_setup::PackageSettingsConfig:
    class: moveit_setup::PackageSettingsConfig
    base: moveit_setup::SetupConfig
    partial: true
    unread: [ "it is a part of the Setup Assistant's window, which is not read" ]
    at: moveit_setup_framework_plugins.xml:8
  moveit_setup::SRDFConfig:
    class: moveit_setup::SRDFConfig
    base: moveit_setup::SetupConfig
    partial: true
    unread: [ "it is a part of the Setup Assistant's window, which is not read" ]
    at: moveit_setup_framework_plugins.xml:5
  moveit_setup::URDFConfig:
    class: moveit_setup::URDFConfig
    base: moveit_setup::SetupConfig
    partial: true
    unread: [ "it is a part of the Setup Assistant's window, which is not read" ]
    at: moveit_setup_framework_plugins.xml:2
parameterFiles:
  templates/config/pilz_cartesian_limits.yaml:
    cartesian_limits:
      max_rot_vel: 1.57
      max_trans_acc: 2.25
      max_trans_dec: -5.0
      max_trans_vel: 1.0
