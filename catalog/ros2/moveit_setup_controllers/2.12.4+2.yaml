format: 2
name: moveit_setup_controllers
version: 2.12.4+2
ros: 2
fromGitRepo: https://github.com/moveit/moveit2.git:jazzy
commit: 4d841063574c31a21f69ae12a39fddb77a7eb984
path: moveit_setup_assistant/moveit_setup_controllers
license: BSD-3-Clause
buildType: ament_cmake
dependencies:
  ament_index_cpp: "*"
  moveit_setup_framework: "*"
  pluginlib: "*"
  rclcpp: "*"
plugins:
  moveit_setup::ModifiedUrdfConfig:
    class: moveit_setup::ModifiedUrdfConfig
    base: moveit_setup::SetupConfig
    partial: true
    unread: [ "it is a part of the Setup Assistant's window, which is not read" ]
    at: moveit_setup_framework_plugins.xml:2
  moveit_setup::controllers::ControlXacroConfig:
    class: moveit_setup::controllers::ControlXacroConfig
    base: moveit_setup::SetupConfig
    partial: true
    unread: [ "it is a part of the Setup Assistant's window, which is not read" ]
    at: moveit_setup_framework_plugins.xml:5
  moveit_setup::controllers::MoveItControllersConfig:
    class: moveit_setup::controllers::MoveItControllersConfig
    base: moveit_setup::SetupConfig
    partial: true
    unread: [ "it is a part of the Setup Assistant's window, which is not read" ]
    at: moveit_setup_framework_plugins.xml:8
  moveit_setup::controllers::MoveItControllersWidget:
    class: moveit_setup::controllers::MoveItControllersWidget
    base: moveit_setup::SetupStepWidget
    partial: true
    unread: [ "it is a part of the Setup Assistant's window, which is not read" ]
    at: moveit_setup_framework_plugins.xml:17
  moveit_setup::controllers::ROS2ControllersConfig:
    class: moveit_setup::controllers::ROS2ControllersConfig
    base: moveit_setup::SetupConfig
    partial: true
    unread: [ "it is a part of the Setup Assistant's window, which is not read" ]
    at: moveit_setup_framework_plugins.xml:11
  moveit_setup::controllers::ROS2ControllersWidget:
    class: moveit_setup::controllers::ROS2ControllersWidget
    base: moveit_setup::SetupStepWidget
    partial: true
    unread: [ "it is a part of the Setup Assistant's window, which is not read" ]
    at: moveit_setup_framework_plugins.xml:20
  moveit_setup::controllers::UrdfModificationsWidget:
    class: moveit_setup::controllers::UrdfModificationsWidget
    base: moveit_setup::SetupStepWidget
    partial: true
    unread: [ "it is a part of the Setup Assistant's window, which is not read" ]
    at: moveit_setup_framework_plugins.xml:14
systems:
  control:
    fromFile: moveit_setup_controllers/launch/control.launch.py
    launchFile: true
    arguments:
      debug:
        default: "False"
        choices: [ "true", "false", "True", "False" ]
    nodes:
      moveit_setup_assistant:
        from: moveit_setup_assistant.moveit_setup_assistant
        name: null
        parameters:
          setup_steps:
            - moveit_setup::core::StartScreenWidget
            - moveit_setup::controllers::UrdfModificationsWidget
            - moveit_setup::controllers::ROS2ControllersWidget
            - moveit_setup::controllers::MoveItControllersWidget
            - moveit_setup::core::ConfigurationFilesWidget
        at: launch/control.launch.py:12
    at: launch/control.launch.py
parameterFiles:
  templates/config/gazebo_controllers.yaml:
    joint_state_controller: { publish_rate: 50, type: joint_state_controller/JointStateController }
