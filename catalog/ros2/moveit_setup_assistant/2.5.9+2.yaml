format: 2
name: moveit_setup_assistant
version: 2.5.9+2
ros: 2
fromGitRepo: https://github.com/moveit/moveit2.git:humble
commit: 2b2030dd73881aceeaa759e5622c57c99adf2f9c
path: moveit_setup_assistant/moveit_setup_assistant
license: BSD
buildType: ament_cmake
dependencies:
  ament_index_cpp: "*"
  moveit_msgs: "*"
  moveit_setup_app_plugins: "*"
  moveit_setup_controllers: "*"
  moveit_setup_core_plugins: "*"
  moveit_setup_framework: "*"
  moveit_setup_srdf_plugins: "*"
  pluginlib: "*"
  qtbase5-dev: "*"
  rclcpp: "*"
  std_msgs: "*"
artifacts:
  collisions_updater:
    node: collision_updater
    partial: true
    at: src/collisions_updater.cpp:92
    loads:
      - base: moveit_setup::SetupConfig
        class: moveit_setup::SRDFConfig
        instance: srdf
        at: ../moveit_setup_framework/src/data_warehouse.cpp:78
      - base: moveit_setup::SetupConfig
        class: moveit_setup::PackageSettingsConfig
        instance: package_settings
        if: $(unknown)
        at: ../moveit_setup_framework/src/data_warehouse.cpp:78
      - base: moveit_setup::SetupConfig
        class: moveit_setup::URDFConfig
        instance: urdf
        if: $(unknown)
        at: ../moveit_setup_framework/src/data_warehouse.cpp:78
  moveit_setup_assistant:
    node: "*"
    partial: true
    unread: [ the code that makes the node was not found at src/setup_assistant_widget.cpp:103 ]
    at: src/setup_assistant_widget.cpp:103
    publishers:
      robot_description:
        type: std_msgs/msg/String
        conditional: true
        if: $(and $(not $(equals $(param robot_description) '')) $(param publish_robot_description) $(unknown))
        qos: { depth: 1, durability: transient_local }
        at: ../../moveit_ros/visualization/robot_state_rviz_plugin/src/robot_state_display.cpp:392
      robot_description_semantic:
        type: std_msgs/msg/String
        conditional: true
        if: $(and $(not $(equals $(param robot_description_semantic) '')) $(param publish_robot_description_semantic) $(unknown))
        qos: { depth: 1, durability: transient_local }
        at: ../../moveit_ros/planning/rdf_loader/src/rdf_loader.cpp:71
    subscribers:
      display_robot_state:
        type: moveit_msgs/msg/DisplayRobotState
        conditional: true
        qos: { profile: services_qos }
        at: ../../moveit_ros/visualization/robot_state_rviz_plugin/src/robot_state_display.cpp:308
      robot_description:
        type: std_msgs/msg/String
        conditional: true
        if: $(and $(equals $(param robot_description) '') $(unknown))
        onHelper: true
        qos: { depth: 1, reliability: reliable, durability: transient_local }
        at: ../../moveit_ros/planning/rdf_loader/src/synchronized_string_parameter.cpp:125
      robot_description_semantic:
        type: std_msgs/msg/String
        conditional: true
        if: $(and $(equals $(param robot_description_semantic) '') $(unknown))
        onHelper: true
        qos: { depth: 1, reliability: reliable, durability: transient_local }
        at: ../../moveit_ros/planning/rdf_loader/src/synchronized_string_parameter.cpp:125
    parameters:
      publish_robot_description:
        type: Boolean
        default: false
        if: $(not $(equals $(param robot_description) ''))
        at: ../../moveit_ros/planning/rdf_loader/src/synchronized_string_parameter.cpp:115
      publish_robot_description_semantic:
        type: Boolean
        default: false
        if: $(not $(equals $(param robot_description_semantic) ''))
        at: ../../moveit_ros/planning/rdf_loader/src/synchronized_string_parameter.cpp:115
      robot_description:
        type: String
        default: ""
        at: ../../moveit_ros/planning/rdf_loader/src/synchronized_string_parameter.cpp:101
      robot_description_continuous:
        type: Boolean
        default: true
        if: $(equals $(param robot_description) '')
        at: ../../moveit_ros/planning/rdf_loader/src/synchronized_string_parameter.cpp:68
      robot_description_semantic:
        type: String
        default: ""
        at: ../../moveit_ros/planning/rdf_loader/src/synchronized_string_parameter.cpp:101
      robot_description_semantic_continuous:
        type: Boolean
        default: true
        if: $(equals $(param robot_description_semantic) '')
        at: ../../moveit_ros/planning/rdf_loader/src/synchronized_string_parameter.cpp:68
      robot_description_semantic_timeout:
        type: Double
        default: 10.0
        if: $(equals $(param robot_description_semantic) '')
        at: ../../moveit_ros/planning/rdf_loader/src/synchronized_string_parameter.cpp:76
      robot_description_timeout:
        type: Double
        default: 10.0
        if: $(equals $(param robot_description) '')
        at: ../../moveit_ros/planning/rdf_loader/src/synchronized_string_parameter.cpp:76
      setup_steps:
        type: Array[String]
        default:
          - moveit_setup::core::StartScreenWidget
          - moveit_setup::srdf_setup::DefaultCollisionsWidget
          - moveit_setup::srdf_setup::VirtualJointsWidget
          - moveit_setup::srdf_setup::PlanningGroupsWidget
          - moveit_setup::srdf_setup::RobotPosesWidget
          - moveit_setup::srdf_setup::EndEffectorsWidget
          - moveit_setup::srdf_setup::PassiveJointsWidget
          - moveit_setup::controllers::UrdfModificationsWidget
          - moveit_setup::controllers::ROS2ControllersWidget
          - moveit_setup::controllers::MoveItControllersWidget
          - moveit_setup::app::PerceptionWidget
          - moveit_setup::app::LaunchesWidget
          - moveit_setup::core::AuthorInformationWidget
          - moveit_setup::core::ConfigurationFilesWidget
        at: src/setup_assistant_widget.cpp:103
    loads:
      - base: moveit_setup::SetupStepWidget
        class: $(item)
        instance: $(item)
        each: [ $(param setup_steps) ]
        at: src/setup_assistant_widget.cpp:113
      - base: moveit_setup::SetupConfig
        class: moveit_setup::URDFConfig
        instance: urdf
        if: $(unknown)
        at: ../moveit_setup_framework/src/data_warehouse.cpp:78
      - base: moveit_setup::SetupConfig
        class: moveit_setup::PackageSettingsConfig
        instance: package_settings
        if: $(unknown)
        at: ../moveit_setup_framework/src/data_warehouse.cpp:78
      - base: moveit_setup::SetupConfig
        class: moveit_setup::SRDFConfig
        instance: srdf
        if: $(unknown)
        at: ../moveit_setup_framework/src/data_warehouse.cpp:78
systems:
  setup_assistant:
    fromFile: moveit_setup_assistant/launch/setup_assistant.launch.py
    launchFile: true
    arguments:
      debug:
        default: "False"
        choices: [ "true", "false", "True", "False" ]
    nodes:
      moveit_setup_assistant:
        from: moveit_setup_assistant.moveit_setup_assistant
        name: null
        at: launch/setup_assistant.launch.py:12
    at: launch/setup_assistant.launch.py
