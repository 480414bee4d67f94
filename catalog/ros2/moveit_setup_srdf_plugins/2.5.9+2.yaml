format: 2
name: moveit_setup_srdf_plugins
version: 2.5.9+2
ros: 2
fromGitRepo: https://github.com/moveit/moveit2.git:humble
commit: 2b2030dd73881aceeaa759e5622c57c99adf2f9c
path: moveit_setup_assistant/moveit_setup_srdf_plugins
license: BSD
buildType: ament_cmake
dependencies:
  moveit_setup_framework: "*"
  pluginlib: "*"
plugins:
  moveit_setup::controllers::ControllersWidget:
    class: moveit_setup::controllers::ControllersWidget
    base: moveit_setup::SetupStepWidget
    partial: true
    unread: [ "it is a part of the Setup Assistant's window, which is not read" ]
    at: moveit_setup_framework_plugins.xml:11
  moveit_setup::srdf_setup::DefaultCollisionsWidget:
    class: moveit_setup::srdf_setup::DefaultCollisionsWidget
    base: moveit_setup::SetupStepWidget
    partial: true
    unread: [ "it is a part of the Setup Assistant's window, which is not read" ]
    at: moveit_setup_framework_plugins.xml:5
  moveit_setup::srdf_setup::EndEffectorsWidget:
    class: moveit_setup::srdf_setup::EndEffectorsWidget
    base: moveit_setup::SetupStepWidget
    partial: true
    unread: [ "it is a part of the Setup Assistant's window, which is not read" ]
    at: moveit_setup_framework_plugins.xml:17
  moveit_setup::srdf_setup::GroupMetaConfig:
    class: moveit_setup::srdf_setup::GroupMetaConfig
    base: moveit_setup::SetupConfig
    partial: true
    unread: [ "it is a part of the Setup Assistant's window, which is not read" ]
    at: moveit_setup_framework_plugins.xml:23
  moveit_setup::srdf_setup::PassiveJointsWidget:
    class: moveit_setup::srdf_setup::PassiveJointsWidget
    base: moveit_setup::SetupStepWidget
    partial: true
    unread: [ "it is a part of the Setup Assistant's window, which is not read" ]
    at: moveit_setup_framework_plugins.xml:20
  moveit_setup::srdf_setup::PlanningGroupsWidget:
    class: moveit_setup::srdf_setup::PlanningGroupsWidget
    base: moveit_setup::SetupStepWidget
    partial: true
    unread: [ "it is a part of the Setup Assistant's window, which is not read" ]
    at: moveit_setup_framework_plugins.xml:8
  moveit_setup::srdf_setup::RobotPosesWidget:
    class: moveit_setup::srdf_setup::RobotPosesWidget
    base: moveit_setup::SetupStepWidget
    partial: true
    unread: [ "it is a part of the Setup Assistant's window, which is not read" ]
    at: moveit_setup_framework_plugins.xml:14
  moveit_setup::srdf_setup::VirtualJointsWidget:
    class: moveit_setup::srdf_setup::VirtualJointsWidget
    base: moveit_setup::SetupStepWidget
    partial: true
    unread: [ "it is a part of the Setup Assistant's window, which is not read" ]
    at: moveit_setup_framework_plugins.xml:2
