format: 2
name: moveit_ros_visualization
version: 2.12.4+2
ros: 2
fromGitRepo: https://github.com/moveit/moveit2.git:jazzy
commit: 4d841063574c31a21f69ae12a39fddb77a7eb984
path: moveit_ros/visualization
license: BSD-3-Clause
buildType: ament_cmake
dependencies:
  class_loader: "*"
  eigen: "*"
  geometric_shapes: "*"
  geometry_msgs: "*"
  interactive_markers: "*"
  libqt5-opengl-dev: "*"
  moveit_common: "*"
  moveit_msgs: "*"
  moveit_ros_planning_interface: "*"
  moveit_ros_robot_interaction: "*"
  moveit_ros_warehouse: "*"
  object_recognition_msgs: "*"
  pluginlib: ">=1.11.2"
  qtbase5-dev: "*"
  rclcpp: "*"
  rclpy: "*"
  rviz2: "*"
  sensor_msgs: "*"
  std_msgs: "*"
  std_srvs: "*"
  tf2_eigen: "*"
  tf2_msgs: "*"
  visualization_msgs: "*"
plugins:
  moveit_rviz_plugin/MotionPlanning:
    class: moveit_rviz_plugin::MotionPlanningDisplay
    base: rviz_common::Display
    prefix: ""
    partial: true
    at: motion_planning_rviz_plugin/include/moveit/motion_planning_rviz_plugin/motion_planning_display.hpp:97
    publishers:
      "*":
        type: std_msgs/msg/String
        conditional: true
        if: $(and $(param publish_) $(unknown))
        qos: { depth: 1, durability: transient_local }
        at: ../planning/robot_model_loader/src/robot_model_loader.cpp:115
      "* (2)":
        type: std_msgs/msg/String
        conditional: true
        qos: { depth: 1 }
        at: ../planning_interface/move_group_interface/src/move_group_interface.cpp:169
      "* (3)":
        type: moveit_msgs/msg/AttachedCollisionObject
        conditional: true
        qos: { depth: 1 }
        at: ../planning_interface/move_group_interface/src/move_group_interface.cpp:173
      "*/attached_collision_object":
        type: moveit_msgs/msg/AttachedCollisionObject
        conditional: true
        qos: { depth: 1 }
        at: ../planning_interface/move_group_interface/src/move_group_interface.cpp:173
      "*/robot_interaction_interactive_marker_topic/update":
        type: visualization_msgs/msg/InteractiveMarkerUpdate
        conditional: true
        at: ../robot_interaction/src/robot_interaction.cpp:77
      "*/rviz_moveit_motion_planning_display/robot_interaction_interactive_marker_topic/update":
        type: visualization_msgs/msg/InteractiveMarkerUpdate
        conditional: true
        at: ../robot_interaction/src/robot_interaction.cpp:77
      "*/trajectory_execution_event":
        type: std_msgs/msg/String
        conditional: true
        qos: { depth: 1 }
        at: ../planning_interface/move_group_interface/src/move_group_interface.cpp:169
      _semantic:
        type: std_msgs/msg/String
        conditional: true
        if: $(and $(not $(equals $(param _semantic) '')) $(param publish__semantic) $(unknown))
        qos: { depth: 1, durability: transient_local }
        at: ../planning/rdf_loader/src/rdf_loader.cpp:78
      monitored_planning_scene:
        type: moveit_msgs/msg/PlanningScene
        conditional: true
        onHelper: true
        qos: { depth: 100 }
        at: ../planning/planning_scene_monitor/src/planning_scene_monitor.cpp:452
      planning_scene:
        type: moveit_msgs/msg/PlanningScene
        qos: { depth: 1 }
        at: motion_planning_rviz_plugin/src/motion_planning_frame.cpp:629
      planning_scene_world:
        type: moveit_msgs/msg/PlanningSceneWorld
        qos: { depth: 1 }
        at: motion_planning_rviz_plugin/src/motion_planning_frame.cpp:631
      robot_description:
        type: std_msgs/msg/String
        conditional: true
        if: $(and $(not $(equals $(param robot_description) '')) $(param publish_robot_description) $(unknown))
        qos: { depth: 1, durability: transient_local }
        at: ../planning/robot_model_loader/src/robot_model_loader.cpp:115
      robot_description_semantic:
        type: std_msgs/msg/String
        conditional: true
        if: $(and $(not $(equals $(param robot_description_semantic) '')) $(param publish_robot_description_semantic) $(unknown))
        qos: { depth: 1, durability: transient_local }
        at: ../planning/rdf_loader/src/rdf_loader.cpp:78
      robot_interaction_interactive_marker_topic/update:
        type: visualization_msgs/msg/InteractiveMarkerUpdate
        conditional: true
        at: ../robot_interaction/src/robot_interaction.cpp:77
    subscribers:
      "*":
        type: std_msgs/msg/String
        conditional: true
        onHelper: true
        qos: { depth: 1, reliability: reliable, durability: transient_local }
        at: ../planning/rdf_loader/src/synchronized_string_parameter.cpp:125
      "* (2)":
        type: geometry_msgs/msg/PoseStamped
        conditional: true
        qos: { reliability: system_default, durability: system_default }
        at: ../robot_interaction/src/robot_interaction.cpp:612
      "*/robot_interaction_interactive_marker_topic/feedback":
        type: visualization_msgs/msg/InteractiveMarkerFeedback
        conditional: true
        at: ../robot_interaction/src/robot_interaction.cpp:77
      "*/rviz_moveit_motion_planning_display/robot_interaction_interactive_marker_topic/feedback":
        type: visualization_msgs/msg/InteractiveMarkerFeedback
        conditional: true
        at: ../robot_interaction/src/robot_interaction.cpp:77
      /display_planned_path:
        type: moveit_msgs/msg/DisplayTrajectory
        qos: { profile: services_qos }
        at: rviz_plugin_render_tools/src/trajectory_visualization.cpp:188
      /monitored_planning_scene:
        type: moveit_msgs/msg/PlanningScene
        conditional: true
        qos: { profile: services_qos }
        at: planning_scene_rviz_plugin/src/planning_scene_display.cpp:404
      /rviz/moveit/execute:
        type: std_msgs/msg/Empty
        conditional: true
        qos: { reliability: system_default, durability: system_default }
        at: motion_planning_rviz_plugin/src/motion_planning_frame.cpp:277
      /rviz/moveit/plan:
        type: std_msgs/msg/Empty
        conditional: true
        qos: { reliability: system_default, durability: system_default }
        at: motion_planning_rviz_plugin/src/motion_planning_frame.cpp:274
      /rviz/moveit/select_planning_group:
        type: std_msgs/msg/String
        conditional: true
        qos: { profile: services_qos }
        at: motion_planning_rviz_plugin/src/motion_planning_display.cpp:284
      /rviz/moveit/stop:
        type: std_msgs/msg/Empty
        conditional: true
        qos: { reliability: system_default, durability: system_default }
        at: motion_planning_rviz_plugin/src/motion_planning_frame.cpp:280
      /rviz/moveit/update_custom_goal_state:
        type: moveit_msgs/msg/RobotState
        conditional: true
        qos: { reliability: system_default, durability: system_default }
        at: motion_planning_rviz_plugin/src/motion_planning_frame.cpp:294
      /rviz/moveit/update_custom_start_state:
        type: moveit_msgs/msg/RobotState
        conditional: true
        qos: { reliability: system_default, durability: system_default }
        at: motion_planning_rviz_plugin/src/motion_planning_frame.cpp:289
      /rviz/moveit/update_goal_state:
        type: std_msgs/msg/Empty
        conditional: true
        qos: { reliability: system_default, durability: system_default }
        at: motion_planning_rviz_plugin/src/motion_planning_frame.cpp:286
      /rviz/moveit/update_start_state:
        type: std_msgs/msg/Empty
        conditional: true
        qos: { reliability: system_default, durability: system_default }
        at: motion_planning_rviz_plugin/src/motion_planning_frame.cpp:283
      /tf:
        type: tf2_msgs/msg/TFMessage
        conditional: true
        qos: { depth: 100 }
        at: ../planning/planning_scene_monitor/src/planning_scene_monitor.cpp:120
      /tf_static:
        type: tf2_msgs/msg/TFMessage
        conditional: true
        qos: { depth: 100, durability: transient_local }
        at: ../planning/planning_scene_monitor/src/planning_scene_monitor.cpp:120
      _semantic:
        type: std_msgs/msg/String
        conditional: true
        if: $(and $(equals $(param _semantic) '') $(unknown))
        onHelper: true
        qos: { depth: 1, reliability: reliable, durability: transient_local }
        at: ../planning/rdf_loader/src/synchronized_string_parameter.cpp:125
      joint_states:
        type: sensor_msgs/msg/JointState
        conditional: true
        qos: { reliability: system_default, durability: system_default }
        at: ../planning/planning_scene_monitor/src/current_state_monitor.cpp:159
      recognized_object_array:
        type: object_recognition_msgs/msg/RecognizedObjectArray
        qos: { reliability: system_default, durability: system_default }
        at: motion_planning_rviz_plugin/src/motion_planning_frame.cpp:623
      robot_description:
        type: std_msgs/msg/String
        conditional: true
        if: $(and $(equals $(param robot_description) '') $(unknown))
        onHelper: true
        qos: { depth: 1, reliability: reliable, durability: transient_local }
        at: ../planning/rdf_loader/src/synchronized_string_parameter.cpp:125
      robot_description_semantic:
        type: std_msgs/msg/String
        conditional: true
        if: $(and $(equals $(param robot_description_semantic) '') $(unknown))
        onHelper: true
        qos: { depth: 1, reliability: reliable, durability: transient_local }
        at: ../planning/rdf_loader/src/synchronized_string_parameter.cpp:125
      robot_interaction_interactive_marker_topic/feedback:
        type: visualization_msgs/msg/InteractiveMarkerFeedback
        conditional: true
        at: ../robot_interaction/src/robot_interaction.cpp:77
    serviceservers:
      "*/robot_interaction_interactive_marker_topic/get_interactive_markers":
        type: visualization_msgs/srv/GetInteractiveMarkers
        conditional: true
        at: ../robot_interaction/src/robot_interaction.cpp:77
      "*/rviz_moveit_motion_planning_display/robot_interaction_interactive_marker_topic/get_interactive_markers":
        type: visualization_msgs/srv/GetInteractiveMarkers
        conditional: true
        at: ../robot_interaction/src/robot_interaction.cpp:77
      robot_interaction_interactive_marker_topic/get_interactive_markers:
        type: visualization_msgs/srv/GetInteractiveMarkers
        conditional: true
        at: ../robot_interaction/src/robot_interaction.cpp:77
    serviceclients:
      "*":
        type: moveit_msgs/srv/QueryPlannerInterfaces
        conditional: true
        at: ../planning_interface/move_group_interface/src/move_group_interface.cpp:187
      "* (2)":
        type: moveit_msgs/srv/GetPlannerParams
        conditional: true
        at: ../planning_interface/move_group_interface/src/move_group_interface.cpp:190
      "* (3)":
        type: moveit_msgs/srv/SetPlannerParams
        conditional: true
        at: ../planning_interface/move_group_interface/src/move_group_interface.cpp:193
      "* (4)":
        type: moveit_msgs/srv/GetCartesianPath
        conditional: true
        at: ../planning_interface/move_group_interface/src/move_group_interface.cpp:196
      "*/compute_cartesian_path":
        type: moveit_msgs/srv/GetCartesianPath
        conditional: true
        at: ../planning_interface/move_group_interface/src/move_group_interface.cpp:196
      "*/get_planner_params":
        type: moveit_msgs/srv/GetPlannerParams
        conditional: true
        at: ../planning_interface/move_group_interface/src/move_group_interface.cpp:190
      "*/query_planner_interface":
        type: moveit_msgs/srv/QueryPlannerInterfaces
        conditional: true
        at: ../planning_interface/move_group_interface/src/move_group_interface.cpp:187
      "*/set_planner_params":
        type: moveit_msgs/srv/SetPlannerParams
        conditional: true
        at: ../planning_interface/move_group_interface/src/move_group_interface.cpp:193
      clear_octomap:
        type: std_srvs/srv/Empty
        at: motion_planning_rviz_plugin/src/motion_planning_frame.cpp:621
      get_planning_scene:
        type: moveit_msgs/srv/GetPlanningScene
        conditional: true
        at: planning_scene_rviz_plugin/src/planning_scene_display.cpp:409
    actionclients:
      "*":
        type: moveit_msgs/action/MoveGroup
        conditional: true
        at: ../planning_interface/move_group_interface/src/move_group_interface.cpp:180
      "* (2)":
        type: moveit_msgs/action/ExecuteTrajectory
        conditional: true
        at: ../planning_interface/move_group_interface/src/move_group_interface.cpp:183
      "*/execute_trajectory":
        type: moveit_msgs/action/ExecuteTrajectory
        conditional: true
        at: ../planning_interface/move_group_interface/src/move_group_interface.cpp:183
      "*/move_action":
        type: moveit_msgs/action/MoveGroup
        conditional: true
        at: ../planning_interface/move_group_interface/src/move_group_interface.cpp:180
      /recognize_objects:
        type: object_recognition_msgs/action/ObjectRecognition
        at: motion_planning_rviz_plugin/src/motion_planning_frame.cpp:212
    parameters:
      "*":
        type: String
        required: true
        at: ../planning/rdf_loader/src/synchronized_string_parameter.cpp:101
      "*default_planning_pipeline":
        type: String
        default: ""
        at: motion_planning_rviz_plugin/src/motion_planning_frame.cpp:635
      _continuous:
        type: Boolean
        default: false
        at: ../planning/rdf_loader/src/synchronized_string_parameter.cpp:68
      _kinematics.*.kinematics_solver:
        type: String
        default: ""
        at: ../planning/kinematics_plugin_loader/src/kinematics_parameters.yaml:2
      _kinematics.*.kinematics_solver_search_resolution:
        type: Double
        default: 0.1
        range: { min: 0.0 }
        at: ../planning/kinematics_plugin_loader/src/kinematics_parameters.yaml:7
      _kinematics.*.kinematics_solver_timeout:
        type: Double
        default: 0.05
        range: { min: 5.0e-324 }
        at: ../planning/kinematics_plugin_loader/src/kinematics_parameters.yaml:15
      _planning.joint_limits.*.has_acceleration_limits:
        type: Boolean
        required: true
        at: ../planning/robot_model_loader/src/robot_model_loader.cpp:181
      _planning.joint_limits.*.has_jerk_limits:
        type: Boolean
        required: true
        at: ../planning/robot_model_loader/src/robot_model_loader.cpp:190
      _planning.joint_limits.*.has_velocity_limits:
        type: Boolean
        required: true
        at: ../planning/robot_model_loader/src/robot_model_loader.cpp:172
      _planning.joint_limits.*.max_acceleration:
        type: Double
        required: true
        at: ../planning/robot_model_loader/src/robot_model_loader.cpp:216
      _planning.joint_limits.*.max_jerk:
        type: Double
        required: true
        at: ../planning/robot_model_loader/src/robot_model_loader.cpp:231
      _planning.joint_limits.*.max_position:
        type: Double
        required: true
        at: ../planning/robot_model_loader/src/robot_model_loader.cpp:141
      _planning.joint_limits.*.max_velocity:
        type: Double
        required: true
        at: ../planning/robot_model_loader/src/robot_model_loader.cpp:201
      _planning.joint_limits.*.min_position:
        type: Double
        required: true
        at: ../planning/robot_model_loader/src/robot_model_loader.cpp:156
      _semantic:
        type: String
        default: ""
        at: ../planning/rdf_loader/src/synchronized_string_parameter.cpp:101
      _semantic_continuous:
        type: Boolean
        default: false
        if: $(equals $(param _semantic) '')
        at: ../planning/rdf_loader/src/synchronized_string_parameter.cpp:68
      _semantic_timeout:
        type: Double
        default: 10.0
        if: $(equals $(param _semantic) '')
        at: ../planning/rdf_loader/src/synchronized_string_parameter.cpp:76
      _timeout:
        type: Double
        default: 10.0
        at: ../planning/rdf_loader/src/synchronized_string_parameter.cpp:76
      publish_:
        type: Boolean
        default: false
        at: ../planning/rdf_loader/src/synchronized_string_parameter.cpp:115
      publish__semantic:
        type: Boolean
        default: false
        if: $(not $(equals $(param _semantic) ''))
        at: ../planning/rdf_loader/src/synchronized_string_parameter.cpp:115
      publish_geometry_updates:
        type: Boolean
        default: false
        at: ../planning/planning_scene_monitor/src/planning_scene_monitor.cpp:289
      publish_planning_scene:
        type: Boolean
        default: false
        at: ../planning/planning_scene_monitor/src/planning_scene_monitor.cpp:288
      publish_planning_scene_hz:
        type: Double
        default: 4.0
        at: ../planning/planning_scene_monitor/src/planning_scene_monitor.cpp:296
      publish_robot_description:
        type: Boolean
        default: false
        if: $(not $(equals $(param robot_description) ''))
        at: ../planning/rdf_loader/src/synchronized_string_parameter.cpp:115
      publish_robot_description_semantic:
        type: Boolean
        default: false
        if: $(not $(equals $(param robot_description_semantic) ''))
        at: ../planning/rdf_loader/src/synchronized_string_parameter.cpp:115
      publish_state_updates:
        type: Boolean
        default: false
        at: ../planning/planning_scene_monitor/src/planning_scene_monitor.cpp:291
      publish_transforms_updates:
        type: Boolean
        default: false
        at: ../planning/planning_scene_monitor/src/planning_scene_monitor.cpp:293
      robot_description:
        type: String
        default: ""
        at: ../planning/rdf_loader/src/synchronized_string_parameter.cpp:101
      robot_description_continuous:
        type: Boolean
        default: false
        if: $(equals $(param robot_description) '')
        at: ../planning/rdf_loader/src/synchronized_string_parameter.cpp:68
      robot_description_kinematics.*.kinematics_solver:
        type: String
        default: ""
        at: ../planning/kinematics_plugin_loader/src/kinematics_parameters.yaml:2
      robot_description_kinematics.*.kinematics_solver_search_resolution:
        type: Double
        default: 0.1
        range: { min: 0.0 }
        at: ../planning/kinematics_plugin_loader/src/kinematics_parameters.yaml:7
      robot_description_kinematics.*.kinematics_solver_timeout:
        type: Double
        default: 0.05
        range: { min: 5.0e-324 }
        at: ../planning/kinematics_plugin_loader/src/kinematics_parameters.yaml:15
      robot_description_planning.joint_limits.*.has_acceleration_limits:
        type: Boolean
        required: true
        at: ../planning/robot_model_loader/src/robot_model_loader.cpp:181
      robot_description_planning.joint_limits.*.has_jerk_limits:
        type: Boolean
        required: true
        at: ../planning/robot_model_loader/src/robot_model_loader.cpp:190
      robot_description_planning.joint_limits.*.has_velocity_limits:
        type: Boolean
        required: true
        at: ../planning/robot_model_loader/src/robot_model_loader.cpp:172
      robot_description_planning.joint_limits.*.max_acceleration:
        type: Double
        required: true
        at: ../planning/robot_model_loader/src/robot_model_loader.cpp:216
      robot_description_planning.joint_limits.*.max_jerk:
        type: Double
        required: true
        at: ../planning/robot_model_loader/src/robot_model_loader.cpp:231
      robot_description_planning.joint_limits.*.max_position:
        type: Double
        required: true
        at: ../planning/robot_model_loader/src/robot_model_loader.cpp:141
      robot_description_planning.joint_limits.*.max_velocity:
        type: Double
        required: true
        at: ../planning/robot_model_loader/src/robot_model_loader.cpp:201
      robot_description_planning.joint_limits.*.min_position:
        type: Double
        required: true
        at: ../planning/robot_model_loader/src/robot_model_loader.cpp:156
      robot_description_semantic:
        type: String
        default: ""
        at: ../planning/rdf_loader/src/synchronized_string_parameter.cpp:101
      robot_description_semantic_continuous:
        type: Boolean
        default: false
        if: $(equals $(param robot_description_semantic) '')
        at: ../planning/rdf_loader/src/synchronized_string_parameter.cpp:68
      robot_description_semantic_timeout:
        type: Double
        default: 10.0
        if: $(equals $(param robot_description_semantic) '')
        at: ../planning/rdf_loader/src/synchronized_string_parameter.cpp:76
      robot_description_timeout:
        type: Double
        default: 10.0
        if: $(equals $(param robot_description) '')
        at: ../planning/rdf_loader/src/synchronized_string_parameter.cpp:76
      warehouse_host:
        type: String
        default: 127.0.0.1
        at: motion_planning_rviz_plugin/src/motion_planning_frame.cpp:84
      warehouse_plugin:
        type: String
        default: warehouse_ros_mongo::MongoDatabaseConnection
        at: motion_planning_rviz_plugin/src/motion_planning_frame.cpp:86
      warehouse_port:
        type: Integer
        default: 33829
        at: motion_planning_rviz_plugin/src/motion_planning_frame.cpp:88
    loads:
      - base: collision_detection::CollisionPlugin
        class: "*"
        at: ../../moveit_core/collision_detection/src/collision_plugin_cache.cpp:73
  moveit_rviz_plugin/PlanningScene:
    class: moveit_rviz_plugin::PlanningSceneDisplay
    base: rviz_common::Display
    prefix: ""
    partial: true
    at: planning_scene_rviz_plugin/include/moveit/planning_scene_rviz_plugin/planning_scene_display.hpp:71
    publishers:
      monitored_planning_scene:
        type: moveit_msgs/msg/PlanningScene
        conditional: true
        onHelper: true
        qos: { depth: 100 }
        at: ../planning/planning_scene_monitor/src/planning_scene_monitor.cpp:452
      robot_description:
        type: std_msgs/msg/String
        conditional: true
        if: $(and $(not $(equals $(param robot_description) '')) $(param publish_robot_description) $(unknown))
        qos: { depth: 1, durability: transient_local }
        at: ../planning/robot_model_loader/src/robot_model_loader.cpp:115
      robot_description_semantic:
        type: std_msgs/msg/String
        conditional: true
        if: $(and $(not $(equals $(param robot_description_semantic) '')) $(param publish_robot_description_semantic) $(unknown))
        qos: { depth: 1, durability: transient_local }
        at: ../planning/rdf_loader/src/rdf_loader.cpp:78
    subscribers:
      /monitored_planning_scene:
        type: moveit_msgs/msg/PlanningScene
        conditional: true
        qos: { profile: services_qos }
        at: planning_scene_rviz_plugin/src/planning_scene_display.cpp:404
      /tf:
        type: tf2_msgs/msg/TFMessage
        conditional: true
        onHelper: true
        qos: { depth: 100 }
        at: ../planning/planning_scene_monitor/src/planning_scene_monitor.cpp:120
      /tf_static:
        type: tf2_msgs/msg/TFMessage
        conditional: true
        onHelper: true
        qos: { depth: 100, durability: transient_local }
        at: ../planning/planning_scene_monitor/src/planning_scene_monitor.cpp:120
      robot_description:
        type: std_msgs/msg/String
        conditional: true
        if: $(and $(equals $(param robot_description) '') $(unknown))
        onHelper: true
        qos: { depth: 1, reliability: reliable, durability: transient_local }
        at: ../planning/rdf_loader/src/synchronized_string_parameter.cpp:125
      robot_description_semantic:
        type: std_msgs/msg/String
        conditional: true
        if: $(and $(equals $(param robot_description_semantic) '') $(unknown))
        onHelper: true
        qos: { depth: 1, reliability: reliable, durability: transient_local }
        at: ../planning/rdf_loader/src/synchronized_string_parameter.cpp:125
    serviceclients:
      get_planning_scene:
        type: moveit_msgs/srv/GetPlanningScene
        conditional: true
        at: planning_scene_rviz_plugin/src/planning_scene_display.cpp:409
    parameters:
      publish_geometry_updates:
        type: Boolean
        default: false
        at: ../planning/planning_scene_monitor/src/planning_scene_monitor.cpp:289
      publish_planning_scene:
        type: Boolean
        default: false
        at: ../planning/planning_scene_monitor/src/planning_scene_monitor.cpp:288
      publish_planning_scene_hz:
        type: Double
        default: 4.0
        at: ../planning/planning_scene_monitor/src/planning_scene_monitor.cpp:296
      publish_robot_description:
        type: Boolean
        default: false
        if: $(not $(equals $(param robot_description) ''))
        at: ../planning/rdf_loader/src/synchronized_string_parameter.cpp:115
      publish_robot_description_semantic:
        type: Boolean
        default: false
        if: $(not $(equals $(param robot_description_semantic) ''))
        at: ../planning/rdf_loader/src/synchronized_string_parameter.cpp:115
      publish_state_updates:
        type: Boolean
        default: false
        at: ../planning/planning_scene_monitor/src/planning_scene_monitor.cpp:291
      publish_transforms_updates:
        type: Boolean
        default: false
        at: ../planning/planning_scene_monitor/src/planning_scene_monitor.cpp:293
      robot_description:
        type: String
        default: ""
        at: ../planning/rdf_loader/src/synchronized_string_parameter.cpp:101
      robot_description_continuous:
        type: Boolean
        default: false
        if: $(equals $(param robot_description) '')
        at: ../planning/rdf_loader/src/synchronized_string_parameter.cpp:68
      robot_description_kinematics.*.kinematics_solver:
        type: String
        default: ""
        at: ../planning/kinematics_plugin_loader/src/kinematics_parameters.yaml:2
      robot_description_kinematics.*.kinematics_solver_search_resolution:
        type: Double
        default: 0.1
        range: { min: 0.0 }
        at: ../planning/kinematics_plugin_loader/src/kinematics_parameters.yaml:7
      robot_description_kinematics.*.kinematics_solver_timeout:
        type: Double
        default: 0.05
        range: { min: 5.0e-324 }
        at: ../planning/kinematics_plugin_loader/src/kinematics_parameters.yaml:15
      robot_description_planning.joint_limits.*.has_acceleration_limits:
        type: Boolean
        required: true
        at: ../planning/robot_model_loader/src/robot_model_loader.cpp:181
      robot_description_planning.joint_limits.*.has_jerk_limits:
        type: Boolean
        required: true
        at: ../planning/robot_model_loader/src/robot_model_loader.cpp:190
      robot_description_planning.joint_limits.*.has_velocity_limits:
        type: Boolean
        required: true
        at: ../planning/robot_model_loader/src/robot_model_loader.cpp:172
      robot_description_planning.joint_limits.*.max_acceleration:
        type: Double
        required: true
        at: ../planning/robot_model_loader/src/robot_model_loader.cpp:216
      robot_description_planning.joint_limits.*.max_jerk:
        type: Double
        required: true
        at: ../planning/robot_model_loader/src/robot_model_loader.cpp:231
      robot_description_planning.joint_limits.*.max_position:
        type: Double
        required: true
        at: ../planning/robot_model_loader/src/robot_model_loader.cpp:141
      robot_description_planning.joint_limits.*.max_velocity:
        type: Double
        required: true
        at: ../planning/robot_model_loader/src/robot_model_loader.cpp:201
      robot_description_planning.joint_limits.*.min_position:
        type: Double
        required: true
        at: ../planning/robot_model_loader/src/robot_model_loader.cpp:156
      robot_description_semantic:
        type: String
        default: ""
        at: ../planning/rdf_loader/src/synchronized_string_parameter.cpp:101
      robot_description_semantic_continuous:
        type: Boolean
        default: false
        if: $(equals $(param robot_description_semantic) '')
        at: ../planning/rdf_loader/src/synchronized_string_parameter.cpp:68
      robot_description_semantic_timeout:
        type: Double
        default: 10.0
        if: $(equals $(param robot_description_semantic) '')
        at: ../planning/rdf_loader/src/synchronized_string_parameter.cpp:76
      robot_description_timeout:
        type: Double
        default: 10.0
        if: $(equals $(param robot_description) '')
        at: ../planning/rdf_loader/src/synchronized_string_parameter.cpp:76
    loads:
      - base: collision_detection::CollisionPlugin
        class: "*"
        at: ../../moveit_core/collision_detection/src/collision_plugin_cache.cpp:73
  moveit_rviz_plugin/RobotState:
    class: moveit_rviz_plugin::RobotStateDisplay
    base: rviz_common::Display
    prefix: ""
    at: robot_state_rviz_plugin/include/moveit/robot_state_rviz_plugin/robot_state_display.hpp:65
    publishers:
      robot_description:
        type: std_msgs/msg/String
        conditional: true
        if: $(and $(not $(equals $(param robot_description) '')) $(param publish_robot_description) $(unknown))
        qos: { depth: 1, durability: transient_local }
        at: robot_state_rviz_plugin/src/robot_state_display.cpp:396
      robot_description_semantic:
        type: std_msgs/msg/String
        conditional: true
        if: $(and $(not $(equals $(param robot_description_semantic) '')) $(param publish_robot_description_semantic) $(unknown))
        qos: { depth: 1, durability: transient_local }
        at: ../planning/rdf_loader/src/rdf_loader.cpp:78
    subscribers:
      display_robot_state:
        type: moveit_msgs/msg/DisplayRobotState
        qos: { profile: services_qos }
        at: robot_state_rviz_plugin/src/robot_state_display.cpp:308
      robot_description:
        type: std_msgs/msg/String
        conditional: true
        if: $(and $(equals $(param robot_description) '') $(unknown))
        onHelper: true
        qos: { depth: 1, reliability: reliable, durability: transient_local }
        at: ../planning/rdf_loader/src/synchronized_string_parameter.cpp:125
      robot_description_semantic:
        type: std_msgs/msg/String
        conditional: true
        if: $(and $(equals $(param robot_description_semantic) '') $(unknown))
        onHelper: true
        qos: { depth: 1, reliability: reliable, durability: transient_local }
        at: ../planning/rdf_loader/src/synchronized_string_parameter.cpp:125
    parameters:
      publish_robot_description:
        type: Boolean
        default: false
        if: $(not $(equals $(param robot_description) ''))
        at: ../planning/rdf_loader/src/synchronized_string_parameter.cpp:115
      publish_robot_description_semantic:
        type: Boolean
        default: false
        if: $(not $(equals $(param robot_description_semantic) ''))
        at: ../planning/rdf_loader/src/synchronized_string_parameter.cpp:115
      robot_description:
        type: String
        default: ""
        at: ../planning/rdf_loader/src/synchronized_string_parameter.cpp:101
      robot_description_continuous:
        type: Boolean
        default: true
        if: $(equals $(param robot_description) '')
        at: ../planning/rdf_loader/src/synchronized_string_parameter.cpp:68
      robot_description_semantic:
        type: String
        default: ""
        at: ../planning/rdf_loader/src/synchronized_string_parameter.cpp:101
      robot_description_semantic_continuous:
        type: Boolean
        default: true
        if: $(equals $(param robot_description_semantic) '')
        at: ../planning/rdf_loader/src/synchronized_string_parameter.cpp:68
      robot_description_semantic_timeout:
        type: Double
        default: 10.0
        if: $(equals $(param robot_description_semantic) '')
        at: ../planning/rdf_loader/src/synchronized_string_parameter.cpp:76
      robot_description_timeout:
        type: Double
        default: 10.0
        if: $(equals $(param robot_description) '')
        at: ../planning/rdf_loader/src/synchronized_string_parameter.cpp:76
  moveit_rviz_plugin/Trajectory:
    class: moveit_rviz_plugin::TrajectoryDisplay
    base: rviz_common::Display
    prefix: ""
    at: trajectory_rviz_plugin/include/moveit/trajectory_rviz_plugin/trajectory_display.hpp:58
    publishers:
      robot_description:
        type: std_msgs/msg/String
        conditional: true
        if: $(and $(not $(equals $(param robot_description) '')) $(param publish_robot_description) $(unknown))
        qos: { depth: 1, durability: transient_local }
        at: trajectory_rviz_plugin/src/trajectory_display.cpp:80
      robot_description_semantic:
        type: std_msgs/msg/String
        conditional: true
        if: $(and $(not $(equals $(param robot_description_semantic) '')) $(param publish_robot_description_semantic) $(unknown))
        qos: { depth: 1, durability: transient_local }
        at: ../planning/rdf_loader/src/rdf_loader.cpp:78
    subscribers:
      /display_planned_path:
        type: moveit_msgs/msg/DisplayTrajectory
        qos: { profile: services_qos }
        at: rviz_plugin_render_tools/src/trajectory_visualization.cpp:188
      robot_description:
        type: std_msgs/msg/String
        conditional: true
        if: $(and $(equals $(param robot_description) '') $(unknown))
        onHelper: true
        qos: { depth: 1, reliability: reliable, durability: transient_local }
        at: ../planning/rdf_loader/src/synchronized_string_parameter.cpp:125
      robot_description_semantic:
        type: std_msgs/msg/String
        conditional: true
        if: $(and $(equals $(param robot_description_semantic) '') $(unknown))
        onHelper: true
        qos: { depth: 1, reliability: reliable, durability: transient_local }
        at: ../planning/rdf_loader/src/synchronized_string_parameter.cpp:125
    parameters:
      publish_robot_description:
        type: Boolean
        default: false
        if: $(not $(equals $(param robot_description) ''))
        at: ../planning/rdf_loader/src/synchronized_string_parameter.cpp:115
      publish_robot_description_semantic:
        type: Boolean
        default: false
        if: $(not $(equals $(param robot_description_semantic) ''))
        at: ../planning/rdf_loader/src/synchronized_string_parameter.cpp:115
      robot_description:
        type: String
        default: ""
        at: ../planning/rdf_loader/src/synchronized_string_parameter.cpp:101
      robot_description_continuous:
        type: Boolean
        default: false
        if: $(equals $(param robot_description) '')
        at: ../planning/rdf_loader/src/synchronized_string_parameter.cpp:68
      robot_description_semantic:
        type: String
        default: ""
        at: ../planning/rdf_loader/src/synchronized_string_parameter.cpp:101
      robot_description_semantic_continuous:
        type: Boolean
        default: false
        if: $(equals $(param robot_description_semantic) '')
        at: ../planning/rdf_loader/src/synchronized_string_parameter.cpp:68
      robot_description_semantic_timeout:
        type: Double
        default: 10.0
        if: $(equals $(param robot_description_semantic) '')
        at: ../planning/rdf_loader/src/synchronized_string_parameter.cpp:76
      robot_description_timeout:
        type: Double
        default: 10.0
        if: $(equals $(param robot_description) '')
        at: ../planning/rdf_loader/src/synchronized_string_parameter.cpp:76
