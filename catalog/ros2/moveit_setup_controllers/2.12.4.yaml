format: 1
name: moveit_setup_controllers
version: 2.12.4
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
systems:
  control:
    fromFile: moveit_setup_controllers/launch/control.launch.py
    arguments:
      debug:
        default: "False"
        choices: [ "true", "false", "True", "False" ]
    nodes:
      moveit_setup_assistant:
        from: moveit_setup_assistant.moveit_setup_assistant
        name: null
        if: $(not $(var debug))
        parameters:
          setup_steps:
            - moveit_setup::core::StartScreenWidget
            - moveit_setup::controllers::UrdfModificationsWidget
            - moveit_setup::controllers::ROS2ControllersWidget
            - moveit_setup::controllers::MoveItControllersWidget
            - moveit_setup::core::ConfigurationFilesWidget
        at: ../../moveit_configs_utils/moveit_configs_utils/launch_utils.py:31
      moveit_setup_assistant_2:
        from: moveit_setup_assistant.moveit_setup_assistant
        name: null
        if: $(var debug)
        parameters:
          setup_steps:
            - moveit_setup::core::StartScreenWidget
            - moveit_setup::controllers::UrdfModificationsWidget
            - moveit_setup::controllers::ROS2ControllersWidget
            - moveit_setup::controllers::MoveItControllersWidget
            - moveit_setup::core::ConfigurationFilesWidget
        at: ../../moveit_configs_utils/moveit_configs_utils/launch_utils.py:53
    at: launch/control.launch.py
