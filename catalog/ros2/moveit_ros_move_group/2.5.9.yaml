format: 1
name: moveit_ros_move_group
version: 2.5.9
ros: 2
fromGitRepo: https://github.com/moveit/moveit2.git:humble
commit: 2b2030dd73881aceeaa759e5622c57c99adf2f9c
path: moveit_ros/move_group
license: BSD
buildType: ament_cmake
description: The MoveIt node that plans an arm's motions around obstacles and carries them out.
dependencies:
  moveit_common: "*"
  moveit_core: "*"
  moveit_kinematics: "*"
  moveit_msgs: "*"
  moveit_ros_occupancy_map_monitor: "*"
  moveit_ros_planning: "*"
  pluginlib: ">=1.11.2"
  rclcpp: "*"
  rclcpp_action: "*"
  sensor_msgs: "*"
  std_msgs: "*"
  std_srvs: "*"
  tf2: "*"
  tf2_geometry_msgs: "*"
  tf2_msgs: "*"
  tf2_ros: "*"
  visualization_msgs: "*"
artifacts:
  _:
    node: _
    executable: move_group
    at: ../planning/planning_scene_monitor/src/planning_scene_monitor.cpp:119
    publishers:
      monitored_planning_scene:
        type: moveit_msgs/msg/PlanningScene
        conditional: true
        qos: { depth: 100 }
        at: ../planning/moveit_cpp/src/moveit_cpp.cpp:105
    subscribers:
      /tf:
        type: tf2_msgs/msg/TFMessage
        conditional: true
        at: ../planning/planning_scene_monitor/src/current_state_monitor_middleware_handle.cpp:102
      /tf_static:
        type: tf2_msgs/msg/TFMessage
        conditional: true
        at: ../planning/planning_scene_monitor/src/current_state_monitor_middleware_handle.cpp:108
      attached_collision_object:
        type: moveit_msgs/msg/AttachedCollisionObject
        nameFrom: $(param planning_scene_monitor_options.attached_collision_object_topic)
        conditional: true
        qos: { profile: services_qos }
        at: ../planning/moveit_cpp/src/moveit_cpp.cpp:103
      collision_object:
        type: moveit_msgs/msg/CollisionObject
        conditional: true
        qos: { profile: services_qos }
        at: ../planning/planning_scene_monitor/src/planning_scene_monitor.cpp:1203
      joint_states:
        type: sensor_msgs/msg/JointState
        nameFrom: $(param planning_scene_monitor_options.joint_state_topic)
        conditional: true
        at: ../planning/moveit_cpp/src/moveit_cpp.cpp:103
      planning_scene:
        type: moveit_msgs/msg/PlanningScene
        nameFrom: $(param planning_scene_monitor_options.publish_planning_scene_topic)
        conditional: true
        qos: { profile: services_qos }
        at: ../planning/moveit_cpp/src/moveit_cpp.cpp:108
      planning_scene_world:
        type: moveit_msgs/msg/PlanningSceneWorld
        conditional: true
        qos: { profile: services_qos }
        at: ../planning/planning_scene_monitor/src/planning_scene_monitor.cpp:1211
    parameters:
      "*": { type: "*", at: ../planning/planning_scene_monitor/src/planning_scene_monitor.cpp:306 }
      publish_geometry_updates:
        type: Boolean
        default: false
        at: ../planning/planning_scene_monitor/src/planning_scene_monitor.cpp:261
      publish_planning_scene:
        type: Boolean
        default: false
        at: ../planning/planning_scene_monitor/src/planning_scene_monitor.cpp:260
      publish_planning_scene_hz:
        type: Double
        default: 4.0
        at: ../planning/planning_scene_monitor/src/planning_scene_monitor.cpp:267
      publish_state_updates:
        type: Boolean
        default: false
        at: ../planning/planning_scene_monitor/src/planning_scene_monitor.cpp:264
      publish_transforms_updates:
        type: Boolean
        default: false
        at: ../planning/planning_scene_monitor/src/planning_scene_monitor.cpp:265
  move_group:
    node: move_group
    partial: true
    at: src/move_group.cpp:211
    publishers:
      display_contacts:
        type: visualization_msgs/msg/MarkerArray
        conditional: true
        qos: { depth: 10 }
        at: ../planning/planning_pipeline/src/planning_pipeline.cpp:227
      display_planned_path:
        type: moveit_msgs/msg/DisplayTrajectory
        conditional: true
        qos: { depth: 10 }
        at: ../planning/planning_pipeline/src/planning_pipeline.cpp:204
      motion_plan_request:
        type: moveit_msgs/msg/MotionPlanRequest
        conditional: true
        qos: { depth: 10 }
        at: ../planning/planning_pipeline/src/planning_pipeline.cpp:216
      robot_description:
        type: std_msgs/msg/String
        nameFrom: $(param planning_scene_monitor_options.robot_description)
        conditional: true
        qos: { depth: 1, durability: transient_local }
        at: ../planning/robot_model_loader/src/robot_model_loader.cpp:111
      robot_description_semantic:
        type: std_msgs/msg/String
        nameFrom: $(param planning_scene_monitor_options.robot_description)_semantic
        conditional: true
        qos: { depth: 1, durability: transient_local }
        at: ../planning/rdf_loader/src/rdf_loader.cpp:71
    subscribers:
      /tf:
        type: tf2_msgs/msg/TFMessage
        qos: { depth: 100 }
        at: ../planning/planning_scene_monitor/src/planning_scene_monitor.cpp:120
      /tf_static:
        type: tf2_msgs/msg/TFMessage
        qos: { depth: 100, durability: transient_local }
        at: ../planning/planning_scene_monitor/src/planning_scene_monitor.cpp:120
      trajectory_execution_event:
        type: std_msgs/msg/String
        qos: { profile: services_qos }
        at: ../planning/trajectory_execution_manager/src/trajectory_execution_manager.cpp:191
    serviceservers:
      load_map:
        type: moveit_msgs/srv/LoadMap
        conditional: true
        at: ../occupancy_map_monitor/src/occupancy_map_monitor_middleware_handle.cpp:157
      save_map:
        type: moveit_msgs/srv/SaveMap
        conditional: true
        at: ../occupancy_map_monitor/src/occupancy_map_monitor_middleware_handle.cpp:151
    parameters:
      "*.*.allowed_execution_duration_scaling":
        type: Double
        at: ../planning/trajectory_execution_manager/src/trajectory_execution_manager.cpp:1858
      "*.*.allowed_goal_duration_margin":
        type: Double
        at: ../planning/trajectory_execution_manager/src/trajectory_execution_manager.cpp:1863
      "*.kinematics_solver":
        type: String
        required: true
        at: ../planning/kinematics_plugin_loader/src/kinematics_plugin_loader.cpp:312
      "*.kinematics_solver_ik_links":
        type: Array[String]
        required: true
        at: ../planning/kinematics_plugin_loader/src/kinematics_plugin_loader.cpp:58
      "*.kinematics_solver_search_resolution":
        type: Double
        required: true
        at: ../planning/kinematics_plugin_loader/src/kinematics_plugin_loader.cpp:58
      "*.kinematics_solver_timeout":
        type: Double
        required: true
        at: ../planning/kinematics_plugin_loader/src/kinematics_plugin_loader.cpp:58
      "*.sensor_plugin":
        type: String
        at: ../occupancy_map_monitor/src/occupancy_map_monitor_middleware_handle.cpp:104
      /move_group/collision_detector:
        type: String
        at: ../planning/collision_plugin_loader/src/collision_plugin_loader.cpp:62
      _kinematics.*.kinematics_solver:
        type: String
        required: true
        at: ../planning/kinematics_plugin_loader/src/kinematics_plugin_loader.cpp:58
      _kinematics.*.kinematics_solver_ik_links:
        type: Array[String]
        required: true
        at: ../planning/kinematics_plugin_loader/src/kinematics_plugin_loader.cpp:58
      _kinematics.*.kinematics_solver_search_resolution:
        type: Double
        required: true
        at: ../planning/kinematics_plugin_loader/src/kinematics_plugin_loader.cpp:58
      _kinematics.*.kinematics_solver_timeout:
        type: Double
        required: true
        at: ../planning/kinematics_plugin_loader/src/kinematics_plugin_loader.cpp:58
      _planning.default_attached_padding:
        type: Double
        default: 0.0
        at: ../planning/planning_scene_monitor/src/planning_scene_monitor.cpp:1560
      _planning.default_object_padding:
        type: Double
        default: 0.0
        at: ../planning/planning_scene_monitor/src/planning_scene_monitor.cpp:1559
      _planning.default_robot_padding:
        type: Double
        default: 0.0
        at: ../planning/planning_scene_monitor/src/planning_scene_monitor.cpp:1557
      _planning.default_robot_scale:
        type: Double
        default: 1.0
        at: ../planning/planning_scene_monitor/src/planning_scene_monitor.cpp:1558
      _planning.joint_limits.*.has_acceleration_limits:
        type: Boolean
        required: true
        at: ../planning/robot_model_loader/src/robot_model_loader.cpp:176
      _planning.joint_limits.*.has_jerk_limits:
        type: Boolean
        required: true
        at: ../planning/robot_model_loader/src/robot_model_loader.cpp:185
      _planning.joint_limits.*.has_velocity_limits:
        type: Boolean
        required: true
        at: ../planning/robot_model_loader/src/robot_model_loader.cpp:167
      _planning.joint_limits.*.max_acceleration:
        type: Double
        required: true
        at: ../planning/robot_model_loader/src/robot_model_loader.cpp:211
      _planning.joint_limits.*.max_jerk:
        type: Double
        required: true
        at: ../planning/robot_model_loader/src/robot_model_loader.cpp:226
      _planning.joint_limits.*.max_position:
        type: Double
        required: true
        at: ../planning/robot_model_loader/src/robot_model_loader.cpp:136
      _planning.joint_limits.*.max_velocity:
        type: Double
        required: true
        at: ../planning/robot_model_loader/src/robot_model_loader.cpp:196
      _planning.joint_limits.*.min_position:
        type: Double
        required: true
        at: ../planning/robot_model_loader/src/robot_model_loader.cpp:151
      _planning.shape_transform_cache_lookup_wait_time:
        type: Double
        default: 0.05
        at: ../planning/planning_scene_monitor/src/planning_scene_monitor.cpp:234
      allow_trajectory_execution: { type: Boolean, default: true, at: src/move_group.cpp:78 }
      capabilities: { type: String, at: src/move_group.cpp:139 }
      collision_detector:
        type: String
        at: ../planning/collision_plugin_loader/src/collision_plugin_loader.cpp:56
      default_planning_pipeline: { type: String, at: src/move_group.cpp:235 }
      disable_capabilities: { type: String, at: src/move_group.cpp:161 }
      monitor_dynamics: { type: Boolean, at: src/move_group.cpp:299 }
      move_group.planning_plugin: { type: String, at: ../planning/moveit_cpp/src/moveit_cpp.cpp:141 }
      move_group.request_adapters: { type: String, at: ../planning/planning_pipeline/src/planning_pipeline.cpp:73 }
      moveit_controller_manager:
        type: String
        at: ../planning/trajectory_execution_manager/src/trajectory_execution_manager.cpp:119
      moveit_manage_controllers:
        type: Boolean
        at: ../planning/trajectory_execution_manager/src/trajectory_execution_manager.cpp:62
      obot_description_planning.default_attached_padding:
        type: Double
        default: 0.0
        at: ../planning/planning_scene_monitor/src/planning_scene_monitor.cpp:1560
      obot_description_planning.default_object_padding:
        type: Double
        default: 0.0
        at: ../planning/planning_scene_monitor/src/planning_scene_monitor.cpp:1559
      obot_description_planning.default_robot_padding:
        type: Double
        default: 0.0
        at: ../planning/planning_scene_monitor/src/planning_scene_monitor.cpp:1557
      obot_description_planning.default_robot_scale:
        type: Double
        default: 1.0
        at: ../planning/planning_scene_monitor/src/planning_scene_monitor.cpp:1558
      octomap_frame:
        type: String
        at: ../occupancy_map_monitor/src/occupancy_map_monitor_middleware_handle.cpp:84
      octomap_resolution:
        type: Double
        at: ../occupancy_map_monitor/src/occupancy_map_monitor_middleware_handle.cpp:74
      planning_pipelines: { type: "Array[String]", at: src/move_group.cpp:217 }
      planning_pipelines.namespace: { type: String, at: ../planning/moveit_cpp/include/moveit/moveit_cpp/moveit_cpp.h:91 }
      planning_pipelines.pipeline_names:
        type: Array[String]
        at: ../planning/moveit_cpp/include/moveit/moveit_cpp/moveit_cpp.h:90
      planning_pipelines/move_group/capabilities: { type: String, at: src/move_group.cpp:151 }
      planning_scene_monitor_options.attached_collision_object_topic:
        type: String
        default: attached_collision_object
        at: ../planning/moveit_cpp/include/moveit/moveit_cpp/moveit_cpp.h:67
      planning_scene_monitor_options.joint_state_topic:
        type: String
        default: joint_states
        at: ../planning/moveit_cpp/include/moveit/moveit_cpp/moveit_cpp.h:65
      planning_scene_monitor_options.monitored_planning_scene_topic:
        type: String
        default: monitored_planning_scene
        at: ../planning/moveit_cpp/include/moveit/moveit_cpp/moveit_cpp.h:69
      planning_scene_monitor_options.name:
        type: String
        default: planning_scene_monitor
        at: ../planning/moveit_cpp/include/moveit/moveit_cpp/moveit_cpp.h:63
      planning_scene_monitor_options.publish_planning_scene_topic:
        type: String
        default: planning_scene
        at: ../planning/moveit_cpp/include/moveit/moveit_cpp/moveit_cpp.h:71
      planning_scene_monitor_options.robot_description:
        type: String
        default: robot_description
        at: ../planning/moveit_cpp/include/moveit/moveit_cpp/moveit_cpp.h:64
      planning_scene_monitor_options.wait_for_initial_state_timeout:
        type: Double
        default: 0.0
        at: ../planning/moveit_cpp/include/moveit/moveit_cpp/moveit_cpp.h:73
      publish_robot_description:
        type: Boolean
        default: false
        at: ../planning/rdf_loader/src/synchronized_string_parameter.cpp:115
      publish_robot_description_semantic:
        type: Boolean
        default: false
        at: ../planning/rdf_loader/src/synchronized_string_parameter.cpp:115
      robot_description:
        type: String
        default: ""
        at: ../planning/rdf_loader/src/synchronized_string_parameter.cpp:101
      robot_description_continuous:
        type: Boolean
        default: false
        at: ../planning/rdf_loader/src/synchronized_string_parameter.cpp:68
      robot_description_kinematics.*.kinematics_solver:
        type: String
        required: true
        at: ../planning/kinematics_plugin_loader/src/kinematics_plugin_loader.cpp:58
      robot_description_kinematics.*.kinematics_solver_ik_links:
        type: Array[String]
        required: true
        at: ../planning/kinematics_plugin_loader/src/kinematics_plugin_loader.cpp:58
      robot_description_kinematics.*.kinematics_solver_search_resolution:
        type: Double
        required: true
        at: ../planning/kinematics_plugin_loader/src/kinematics_plugin_loader.cpp:58
      robot_description_kinematics.*.kinematics_solver_timeout:
        type: Double
        required: true
        at: ../planning/kinematics_plugin_loader/src/kinematics_plugin_loader.cpp:58
      robot_description_planning.default_attached_padding:
        type: Double
        default: 0.0
        at: ../planning/planning_scene_monitor/src/planning_scene_monitor.cpp:1560
      robot_description_planning.default_object_padding:
        type: Double
        default: 0.0
        at: ../planning/planning_scene_monitor/src/planning_scene_monitor.cpp:1559
      robot_description_planning.default_robot_padding:
        type: Double
        default: 0.0
        at: ../planning/planning_scene_monitor/src/planning_scene_monitor.cpp:1557
      robot_description_planning.default_robot_scale:
        type: Double
        default: 1.0
        at: ../planning/planning_scene_monitor/src/planning_scene_monitor.cpp:1558
      robot_description_planning.joint_limits.*.has_acceleration_limits:
        type: Boolean
        required: true
        at: ../planning/robot_model_loader/src/robot_model_loader.cpp:176
      robot_description_planning.joint_limits.*.has_jerk_limits:
        type: Boolean
        required: true
        at: ../planning/robot_model_loader/src/robot_model_loader.cpp:185
      robot_description_planning.joint_limits.*.has_velocity_limits:
        type: Boolean
        required: true
        at: ../planning/robot_model_loader/src/robot_model_loader.cpp:167
      robot_description_planning.joint_limits.*.max_acceleration:
        type: Double
        required: true
        at: ../planning/robot_model_loader/src/robot_model_loader.cpp:211
      robot_description_planning.joint_limits.*.max_jerk:
        type: Double
        required: true
        at: ../planning/robot_model_loader/src/robot_model_loader.cpp:226
      robot_description_planning.joint_limits.*.max_position:
        type: Double
        required: true
        at: ../planning/robot_model_loader/src/robot_model_loader.cpp:136
      robot_description_planning.joint_limits.*.max_velocity:
        type: Double
        required: true
        at: ../planning/robot_model_loader/src/robot_model_loader.cpp:196
      robot_description_planning.joint_limits.*.min_position:
        type: Double
        required: true
        at: ../planning/robot_model_loader/src/robot_model_loader.cpp:151
      robot_description_planning.shape_transform_cache_lookup_wait_time:
        type: Double
        default: 0.05
        at: ../planning/planning_scene_monitor/src/planning_scene_monitor.cpp:234
      robot_description_semantic:
        type: String
        default: ""
        at: ../planning/rdf_loader/src/synchronized_string_parameter.cpp:101
      robot_description_semantic_continuous:
        type: Boolean
        default: false
        at: ../planning/rdf_loader/src/synchronized_string_parameter.cpp:68
      robot_description_semantic_timeout:
        type: Double
        default: 10.0
        at: ../planning/rdf_loader/src/synchronized_string_parameter.cpp:76
      robot_description_timeout:
        type: Double
        default: 10.0
        at: ../planning/rdf_loader/src/synchronized_string_parameter.cpp:76
      sensors:
        type: Array[String]
        at: ../occupancy_map_monitor/src/occupancy_map_monitor_middleware_handle.cpp:92
  move_group_moveit_simple_controller_manager:
    node: moveit_simple_controller_manager
    executable: move_group
    at: ../planning/trajectory_execution_manager/src/trajectory_execution_manager.cpp:159
    parameters:
      trajectory_execution.allowed_execution_duration_scaling:
        type: Double
        at: ../planning/trajectory_execution_manager/src/trajectory_execution_manager.cpp:197
      trajectory_execution.allowed_goal_duration_margin:
        type: Double
        at: ../planning/trajectory_execution_manager/src/trajectory_execution_manager.cpp:199
      trajectory_execution.allowed_start_tolerance:
        type: Double
        at: ../planning/trajectory_execution_manager/src/trajectory_execution_manager.cpp:201
      trajectory_execution.execution_duration_monitoring:
        type: Boolean
        at: ../planning/trajectory_execution_manager/src/trajectory_execution_manager.cpp:195
  move_group_ssp_robot_description:
    node: move_group_ssp_robot_description
    executable: move_group
    at: ../planning/rdf_loader/src/synchronized_string_parameter.cpp:124
    subscribers:
      robot_description:
        type: std_msgs/msg/String
        nameFrom: $(param planning_scene_monitor_options.robot_description)
        qos: { depth: 1, reliability: reliable, durability: transient_local }
        at: ../planning/rdf_loader/src/synchronized_string_parameter.cpp:125
  move_group_ssp_robot_description_semantic:
    node: move_group_ssp_robot_description_semantic
    executable: move_group
    at: ../planning/rdf_loader/src/synchronized_string_parameter.cpp:124
    subscribers:
      robot_description_semantic:
        type: std_msgs/msg/String
        nameFrom: $(param planning_scene_monitor_options.robot_description)_semantic
        qos: { depth: 1, reliability: reliable, durability: transient_local }
        at: ../planning/rdf_loader/src/synchronized_string_parameter.cpp:125
  moveit_simple_controller_manager:
    node: moveit_simple_controller_manager
    executable: move_group
    at: ../planning/trajectory_execution_manager/src/trajectory_execution_manager.cpp:159
    parameters:
      trajectory_execution.allowed_execution_duration_scaling:
        type: Double
        at: ../planning/trajectory_execution_manager/src/trajectory_execution_manager.cpp:197
      trajectory_execution.allowed_goal_duration_margin:
        type: Double
        at: ../planning/trajectory_execution_manager/src/trajectory_execution_manager.cpp:199
      trajectory_execution.allowed_start_tolerance:
        type: Double
        at: ../planning/trajectory_execution_manager/src/trajectory_execution_manager.cpp:201
      trajectory_execution.execution_duration_monitoring:
        type: Boolean
        at: ../planning/trajectory_execution_manager/src/trajectory_execution_manager.cpp:195
otherExecutables:
  - list_move_group_capabilities
  - load_map
  - save_map
overlaid:
  - key: [ description ]
