format: 2
name: moveit_ros_planning
version: 2.5.9+2
ros: 2
fromGitRepo: https://github.com/moveit/moveit2.git:humble
commit: 2b2030dd73881aceeaa759e5622c57c99adf2f9c
path: moveit_ros/planning
license: BSD
buildType: ament_cmake
dependencies:
  ament_index_cpp: "*"
  eigen: "*"
  message_filters: "*"
  moveit_common: "*"
  moveit_core: "*"
  moveit_msgs: "*"
  moveit_ros_occupancy_map_monitor: "*"
  pluginlib: ">=1.11.2"
  rclcpp: "*"
  rclcpp_action: "*"
  sensor_msgs: "*"
  srdfdom: "*"
  std_msgs: "*"
  tf2: "*"
  tf2_eigen: "*"
  tf2_geometry_msgs: "*"
  tf2_msgs: "*"
  tf2_ros: "*"
  urdf: "*"
  visualization_msgs: "*"
artifacts:
  demo_scene:
    node: demo_scene
    at: planning_scene_monitor/demos/demo_scene.cpp:99
    publishers:
      attached_collision_object:
        type: moveit_msgs/msg/AttachedCollisionObject
        qos: { depth: 10 }
        at: planning_scene_monitor/demos/demo_scene.cpp:55
  moveit_display_random_state:
    node: display_random_state
    partial: true
    at: planning_components_tools/src/display_random_state.cpp:47
    publishers:
      monitored_planning_scene:
        type: moveit_msgs/msg/PlanningScene
        conditional: true
        onHelper: true
        qos: { depth: 100 }
        at: planning_scene_monitor/src/planning_scene_monitor.cpp:404
      planning_scene:
        type: moveit_msgs/msg/PlanningScene
        qos: { depth: 1 }
        at: planning_components_tools/src/display_random_state.cpp:74
      robot_description:
        type: std_msgs/msg/String
        conditional: true
        if: $(and $(not $(equals $(param robot_description) '')) $(param publish_robot_description) $(unknown))
        qos: { depth: 1, durability: transient_local }
        at: robot_model_loader/src/robot_model_loader.cpp:111
      robot_description_semantic:
        type: std_msgs/msg/String
        conditional: true
        if: $(and $(not $(equals $(param robot_description_semantic) '')) $(param publish_robot_description_semantic) $(unknown))
        qos: { depth: 1, durability: transient_local }
        at: rdf_loader/src/rdf_loader.cpp:71
    subscribers:
      /tf:
        type: tf2_msgs/msg/TFMessage
        onHelper: true
        qos: { depth: 100 }
        at: planning_scene_monitor/src/planning_scene_monitor.cpp:120
      /tf_static:
        type: tf2_msgs/msg/TFMessage
        onHelper: true
        qos: { depth: 100, durability: transient_local }
        at: planning_scene_monitor/src/planning_scene_monitor.cpp:120
      collision_object:
        type: moveit_msgs/msg/CollisionObject
        onHelper: true
        qos: { profile: services_qos }
        at: planning_scene_monitor/src/planning_scene_monitor.cpp:1203
      planning_scene:
        type: moveit_msgs/msg/PlanningScene
        onHelper: true
        qos: { profile: services_qos }
        at: planning_scene_monitor/src/planning_scene_monitor.cpp:1115
      planning_scene_world:
        type: moveit_msgs/msg/PlanningSceneWorld
        onHelper: true
        qos: { profile: services_qos }
        at: planning_scene_monitor/src/planning_scene_monitor.cpp:1211
      robot_description:
        type: std_msgs/msg/String
        conditional: true
        if: $(and $(equals $(param robot_description) '') $(unknown))
        onHelper: true
        qos: { depth: 1, reliability: reliable, durability: transient_local }
        at: rdf_loader/src/synchronized_string_parameter.cpp:125
      robot_description_semantic:
        type: std_msgs/msg/String
        conditional: true
        if: $(and $(equals $(param robot_description_semantic) '') $(unknown))
        onHelper: true
        qos: { depth: 1, reliability: reliable, durability: transient_local }
        at: rdf_loader/src/synchronized_string_parameter.cpp:125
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
      "*": { type: "*", at: planning_scene_monitor/src/planning_scene_monitor.cpp:306 }
      "*.kinematics_solver":
        type: String
        required: true
        at: kinematics_plugin_loader/src/kinematics_plugin_loader.cpp:312
      "*.kinematics_solver_ik_links":
        type: Array[String]
        required: true
        at: kinematics_plugin_loader/src/kinematics_plugin_loader.cpp:58
      "*.kinematics_solver_search_resolution":
        type: Double
        required: true
        at: kinematics_plugin_loader/src/kinematics_plugin_loader.cpp:58
      "*.kinematics_solver_timeout":
        type: Double
        required: true
        at: kinematics_plugin_loader/src/kinematics_plugin_loader.cpp:58
      "*.sensor_plugin":
        type: String
        nameFrom: $(item).sensor_plugin
        each: [ $(param sensors) ]
        undeclared: true
        at: ../occupancy_map_monitor/src/occupancy_map_monitor_middleware_handle.cpp:104
      /move_group/collision_detector:
        type: String
        undeclared: true
        at: collision_plugin_loader/src/collision_plugin_loader.cpp:62
      collision_detector:
        type: String
        undeclared: true
        at: collision_plugin_loader/src/collision_plugin_loader.cpp:56
      octomap_frame:
        type: String
        undeclared: true
        at: ../occupancy_map_monitor/src/occupancy_map_monitor_middleware_handle.cpp:84
      octomap_resolution:
        type: Double
        undeclared: true
        at: ../occupancy_map_monitor/src/occupancy_map_monitor_middleware_handle.cpp:74
      publish_geometry_updates:
        type: Boolean
        default: false
        at: planning_scene_monitor/src/planning_scene_monitor.cpp:261
      publish_planning_scene:
        type: Boolean
        default: false
        at: planning_scene_monitor/src/planning_scene_monitor.cpp:260
      publish_planning_scene_hz:
        type: Double
        default: 4.0
        at: planning_scene_monitor/src/planning_scene_monitor.cpp:267
      publish_robot_description:
        type: Boolean
        default: false
        if: $(not $(equals $(param robot_description) ''))
        at: rdf_loader/src/synchronized_string_parameter.cpp:115
      publish_robot_description_semantic:
        type: Boolean
        default: false
        if: $(not $(equals $(param robot_description_semantic) ''))
        at: rdf_loader/src/synchronized_string_parameter.cpp:115
      publish_state_updates:
        type: Boolean
        default: false
        at: planning_scene_monitor/src/planning_scene_monitor.cpp:264
      publish_transforms_updates:
        type: Boolean
        default: false
        at: planning_scene_monitor/src/planning_scene_monitor.cpp:265
      robot_description: { type: String, default: "", at: rdf_loader/src/synchronized_string_parameter.cpp:101 }
      robot_description_continuous:
        type: Boolean
        default: false
        if: $(equals $(param robot_description) '')
        at: rdf_loader/src/synchronized_string_parameter.cpp:68
      robot_description_kinematics.*.kinematics_solver:
        type: String
        required: true
        at: kinematics_plugin_loader/src/kinematics_plugin_loader.cpp:318
      robot_description_kinematics.*.kinematics_solver_ik_links:
        type: Array[String]
        required: true
        at: kinematics_plugin_loader/src/kinematics_plugin_loader.cpp:58
      robot_description_kinematics.*.kinematics_solver_search_resolution:
        type: Double
        required: true
        at: kinematics_plugin_loader/src/kinematics_plugin_loader.cpp:58
      robot_description_kinematics.*.kinematics_solver_timeout:
        type: Double
        required: true
        at: kinematics_plugin_loader/src/kinematics_plugin_loader.cpp:58
      robot_description_planning.default_attached_padding:
        type: Double
        default: 0.0
        undeclared: true
        at: planning_scene_monitor/src/planning_scene_monitor.cpp:1560
      robot_description_planning.default_object_padding:
        type: Double
        default: 0.0
        undeclared: true
        at: planning_scene_monitor/src/planning_scene_monitor.cpp:1559
      robot_description_planning.default_robot_padding:
        type: Double
        default: 0.0
        undeclared: true
        at: planning_scene_monitor/src/planning_scene_monitor.cpp:1557
      robot_description_planning.default_robot_scale:
        type: Double
        default: 1.0
        undeclared: true
        at: planning_scene_monitor/src/planning_scene_monitor.cpp:1558
      robot_description_planning.joint_limits.*.has_acceleration_limits:
        type: Boolean
        required: true
        at: robot_model_loader/src/robot_model_loader.cpp:176
      robot_description_planning.joint_limits.*.has_jerk_limits:
        type: Boolean
        required: true
        at: robot_model_loader/src/robot_model_loader.cpp:185
      robot_description_planning.joint_limits.*.has_velocity_limits:
        type: Boolean
        required: true
        at: robot_model_loader/src/robot_model_loader.cpp:167
      robot_description_planning.joint_limits.*.max_acceleration: { type: Double, required: true, at: robot_model_loader/src/robot_model_loader.cpp:211 }
      robot_description_planning.joint_limits.*.max_jerk: { type: Double, required: true, at: robot_model_loader/src/robot_model_loader.cpp:226 }
      robot_description_planning.joint_limits.*.max_position: { type: Double, required: true, at: robot_model_loader/src/robot_model_loader.cpp:136 }
      robot_description_planning.joint_limits.*.max_velocity: { type: Double, required: true, at: robot_model_loader/src/robot_model_loader.cpp:196 }
      robot_description_planning.joint_limits.*.min_position: { type: Double, required: true, at: robot_model_loader/src/robot_model_loader.cpp:151 }
      robot_description_planning.shape_transform_cache_lookup_wait_time:
        type: Double
        default: 0.05
        undeclared: true
        at: planning_scene_monitor/src/planning_scene_monitor.cpp:234
      robot_description_semantic: { type: String, default: "", at: rdf_loader/src/synchronized_string_parameter.cpp:101 }
      robot_description_semantic_continuous:
        type: Boolean
        default: false
        if: $(equals $(param robot_description_semantic) '')
        at: rdf_loader/src/synchronized_string_parameter.cpp:68
      robot_description_semantic_timeout:
        type: Double
        default: 10.0
        if: $(equals $(param robot_description_semantic) '')
        at: rdf_loader/src/synchronized_string_parameter.cpp:76
      robot_description_timeout:
        type: Double
        default: 10.0
        if: $(equals $(param robot_description) '')
        at: rdf_loader/src/synchronized_string_parameter.cpp:76
      sensors:
        type: Array[String]
        undeclared: true
        at: ../occupancy_map_monitor/src/occupancy_map_monitor_middleware_handle.cpp:92
    loads:
      - base: kinematics::KinematicsBase
        class: ""
        instance: "*"
        if: $(unknown)
        at: kinematics_plugin_loader/src/kinematics_plugin_loader.cpp:184
      - base: collision_detection::CollisionPlugin
        class: "*"
        at: ../../moveit_core/collision_detection/src/collision_plugin_cache.cpp:66
      - base: occupancy_map_monitor::OccupancyMapUpdater
        class: $(param $(item).sensor_plugin '')
        instance: $(item)
        each: [ $(param sensors) ]
        at: ../occupancy_map_monitor/src/occupancy_map_monitor_middleware_handle.cpp:130
  moveit_evaluate_collision_checking_speed:
    node: evaluate_collision_checking_speed
    partial: true
    at: planning_components_tools/src/evaluate_collision_checking_speed.cpp:68
    publishers:
      monitored_planning_scene:
        type: moveit_msgs/msg/PlanningScene
        conditional: true
        onHelper: true
        qos: { depth: 100 }
        at: planning_scene_monitor/src/planning_scene_monitor.cpp:404
      robot_description:
        type: std_msgs/msg/String
        conditional: true
        if: $(and $(not $(equals $(param robot_description) '')) $(param publish_robot_description) $(unknown))
        qos: { depth: 1, durability: transient_local }
        at: robot_model_loader/src/robot_model_loader.cpp:111
      robot_description_semantic:
        type: std_msgs/msg/String
        conditional: true
        if: $(and $(not $(equals $(param robot_description_semantic) '')) $(param publish_robot_description_semantic) $(unknown))
        qos: { depth: 1, durability: transient_local }
        at: rdf_loader/src/rdf_loader.cpp:71
    subscribers:
      /tf:
        type: tf2_msgs/msg/TFMessage
        onHelper: true
        qos: { depth: 100 }
        at: planning_scene_monitor/src/planning_scene_monitor.cpp:120
      /tf_static:
        type: tf2_msgs/msg/TFMessage
        onHelper: true
        qos: { depth: 100, durability: transient_local }
        at: planning_scene_monitor/src/planning_scene_monitor.cpp:120
      collision_object:
        type: moveit_msgs/msg/CollisionObject
        conditional: true
        onHelper: true
        qos: { profile: services_qos }
        at: planning_scene_monitor/src/planning_scene_monitor.cpp:1203
      planning_scene:
        type: moveit_msgs/msg/PlanningScene
        conditional: true
        onHelper: true
        qos: { profile: services_qos }
        at: planning_scene_monitor/src/planning_scene_monitor.cpp:1115
      planning_scene_world:
        type: moveit_msgs/msg/PlanningSceneWorld
        conditional: true
        onHelper: true
        qos: { profile: services_qos }
        at: planning_scene_monitor/src/planning_scene_monitor.cpp:1211
      robot_description:
        type: std_msgs/msg/String
        conditional: true
        if: $(and $(equals $(param robot_description) '') $(unknown))
        onHelper: true
        qos: { depth: 1, reliability: reliable, durability: transient_local }
        at: rdf_loader/src/synchronized_string_parameter.cpp:125
      robot_description_semantic:
        type: std_msgs/msg/String
        conditional: true
        if: $(and $(equals $(param robot_description_semantic) '') $(unknown))
        onHelper: true
        qos: { depth: 1, reliability: reliable, durability: transient_local }
        at: rdf_loader/src/synchronized_string_parameter.cpp:125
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
      "*": { type: "*", at: planning_scene_monitor/src/planning_scene_monitor.cpp:306 }
      "*.kinematics_solver":
        type: String
        required: true
        at: kinematics_plugin_loader/src/kinematics_plugin_loader.cpp:312
      "*.kinematics_solver_ik_links":
        type: Array[String]
        required: true
        at: kinematics_plugin_loader/src/kinematics_plugin_loader.cpp:58
      "*.kinematics_solver_search_resolution":
        type: Double
        required: true
        at: kinematics_plugin_loader/src/kinematics_plugin_loader.cpp:58
      "*.kinematics_solver_timeout":
        type: Double
        required: true
        at: kinematics_plugin_loader/src/kinematics_plugin_loader.cpp:58
      "*.sensor_plugin":
        type: String
        nameFrom: $(item).sensor_plugin
        each: [ $(param sensors) ]
        undeclared: true
        at: ../occupancy_map_monitor/src/occupancy_map_monitor_middleware_handle.cpp:104
      /move_group/collision_detector:
        type: String
        undeclared: true
        at: collision_plugin_loader/src/collision_plugin_loader.cpp:62
      collision_detector:
        type: String
        undeclared: true
        at: collision_plugin_loader/src/collision_plugin_loader.cpp:56
      octomap_frame:
        type: String
        undeclared: true
        at: ../occupancy_map_monitor/src/occupancy_map_monitor_middleware_handle.cpp:84
      octomap_resolution:
        type: Double
        undeclared: true
        at: ../occupancy_map_monitor/src/occupancy_map_monitor_middleware_handle.cpp:74
      publish_geometry_updates:
        type: Boolean
        default: false
        at: planning_scene_monitor/src/planning_scene_monitor.cpp:261
      publish_planning_scene:
        type: Boolean
        default: false
        at: planning_scene_monitor/src/planning_scene_monitor.cpp:260
      publish_planning_scene_hz:
        type: Double
        default: 4.0
        at: planning_scene_monitor/src/planning_scene_monitor.cpp:267
      publish_robot_description:
        type: Boolean
        default: false
        if: $(not $(equals $(param robot_description) ''))
        at: rdf_loader/src/synchronized_string_parameter.cpp:115
      publish_robot_description_semantic:
        type: Boolean
        default: false
        if: $(not $(equals $(param robot_description_semantic) ''))
        at: rdf_loader/src/synchronized_string_parameter.cpp:115
      publish_state_updates:
        type: Boolean
        default: false
        at: planning_scene_monitor/src/planning_scene_monitor.cpp:264
      publish_transforms_updates:
        type: Boolean
        default: false
        at: planning_scene_monitor/src/planning_scene_monitor.cpp:265
      robot_description: { type: String, default: "", at: rdf_loader/src/synchronized_string_parameter.cpp:101 }
      robot_description_continuous:
        type: Boolean
        default: false
        if: $(equals $(param robot_description) '')
        at: rdf_loader/src/synchronized_string_parameter.cpp:68
      robot_description_kinematics.*.kinematics_solver:
        type: String
        required: true
        at: kinematics_plugin_loader/src/kinematics_plugin_loader.cpp:318
      robot_description_kinematics.*.kinematics_solver_ik_links:
        type: Array[String]
        required: true
        at: kinematics_plugin_loader/src/kinematics_plugin_loader.cpp:58
      robot_description_kinematics.*.kinematics_solver_search_resolution:
        type: Double
        required: true
        at: kinematics_plugin_loader/src/kinematics_plugin_loader.cpp:58
      robot_description_kinematics.*.kinematics_solver_timeout:
        type: Double
        required: true
        at: kinematics_plugin_loader/src/kinematics_plugin_loader.cpp:58
      robot_description_planning.default_attached_padding:
        type: Double
        default: 0.0
        undeclared: true
        at: planning_scene_monitor/src/planning_scene_monitor.cpp:1560
      robot_description_planning.default_object_padding:
        type: Double
        default: 0.0
        undeclared: true
        at: planning_scene_monitor/src/planning_scene_monitor.cpp:1559
      robot_description_planning.default_robot_padding:
        type: Double
        default: 0.0
        undeclared: true
        at: planning_scene_monitor/src/planning_scene_monitor.cpp:1557
      robot_description_planning.default_robot_scale:
        type: Double
        default: 1.0
        undeclared: true
        at: planning_scene_monitor/src/planning_scene_monitor.cpp:1558
      robot_description_planning.joint_limits.*.has_acceleration_limits:
        type: Boolean
        required: true
        at: robot_model_loader/src/robot_model_loader.cpp:176
      robot_description_planning.joint_limits.*.has_jerk_limits:
        type: Boolean
        required: true
        at: robot_model_loader/src/robot_model_loader.cpp:185
      robot_description_planning.joint_limits.*.has_velocity_limits:
        type: Boolean
        required: true
        at: robot_model_loader/src/robot_model_loader.cpp:167
      robot_description_planning.joint_limits.*.max_acceleration: { type: Double, required: true, at: robot_model_loader/src/robot_model_loader.cpp:211 }
      robot_description_planning.joint_limits.*.max_jerk: { type: Double, required: true, at: robot_model_loader/src/robot_model_loader.cpp:226 }
      robot_description_planning.joint_limits.*.max_position: { type: Double, required: true, at: robot_model_loader/src/robot_model_loader.cpp:136 }
      robot_description_planning.joint_limits.*.max_velocity: { type: Double, required: true, at: robot_model_loader/src/robot_model_loader.cpp:196 }
      robot_description_planning.joint_limits.*.min_position: { type: Double, required: true, at: robot_model_loader/src/robot_model_loader.cpp:151 }
      robot_description_planning.shape_transform_cache_lookup_wait_time:
        type: Double
        default: 0.05
        undeclared: true
        at: planning_scene_monitor/src/planning_scene_monitor.cpp:234
      robot_description_semantic: { type: String, default: "", at: rdf_loader/src/synchronized_string_parameter.cpp:101 }
      robot_description_semantic_continuous:
        type: Boolean
        default: false
        if: $(equals $(param robot_description_semantic) '')
        at: rdf_loader/src/synchronized_string_parameter.cpp:68
      robot_description_semantic_timeout:
        type: Double
        default: 10.0
        if: $(equals $(param robot_description_semantic) '')
        at: rdf_loader/src/synchronized_string_parameter.cpp:76
      robot_description_timeout:
        type: Double
        default: 10.0
        if: $(equals $(param robot_description) '')
        at: rdf_loader/src/synchronized_string_parameter.cpp:76
      sensors:
        type: Array[String]
        undeclared: true
        at: ../occupancy_map_monitor/src/occupancy_map_monitor_middleware_handle.cpp:92
    loads:
      - base: kinematics::KinematicsBase
        class: ""
        instance: "*"
        if: $(unknown)
        at: kinematics_plugin_loader/src/kinematics_plugin_loader.cpp:184
      - base: collision_detection::CollisionPlugin
        class: "*"
        at: ../../moveit_core/collision_detection/src/collision_plugin_cache.cpp:66
      - base: occupancy_map_monitor::OccupancyMapUpdater
        class: $(param $(item).sensor_plugin '')
        instance: $(item)
        each: [ $(param sensors) ]
        at: ../occupancy_map_monitor/src/occupancy_map_monitor_middleware_handle.cpp:130
  moveit_list_request_adapter_plugins:
    node: list_planning_adapter_plugins
    partial: true
    at: planning_request_adapter_plugins/src/list.cpp:47
    loads:
      - base: planning_request_adapter::PlanningRequestAdapter
        class: "*"
        at: planning_request_adapter_plugins/src/list.cpp:68
  moveit_print_planning_model_info:
    node: print_model_info_to_console
    partial: true
    at: planning_components_tools/src/print_planning_model_info.cpp:49
    publishers:
      robot_description:
        type: std_msgs/msg/String
        conditional: true
        if: $(and $(not $(equals $(param robot_description) '')) $(param publish_robot_description) $(unknown))
        qos: { depth: 1, durability: transient_local }
        at: robot_model_loader/src/robot_model_loader.cpp:111
      robot_description_semantic:
        type: std_msgs/msg/String
        conditional: true
        if: $(and $(not $(equals $(param robot_description_semantic) '')) $(param publish_robot_description_semantic) $(unknown))
        qos: { depth: 1, durability: transient_local }
        at: rdf_loader/src/rdf_loader.cpp:71
    subscribers:
      robot_description:
        type: std_msgs/msg/String
        conditional: true
        if: $(and $(equals $(param robot_description) '') $(unknown))
        onHelper: true
        qos: { depth: 1, reliability: reliable, durability: transient_local }
        at: rdf_loader/src/synchronized_string_parameter.cpp:125
      robot_description_semantic:
        type: std_msgs/msg/String
        conditional: true
        if: $(and $(equals $(param robot_description_semantic) '') $(unknown))
        onHelper: true
        qos: { depth: 1, reliability: reliable, durability: transient_local }
        at: rdf_loader/src/synchronized_string_parameter.cpp:125
    parameters:
      "*.kinematics_solver":
        type: String
        required: true
        at: kinematics_plugin_loader/src/kinematics_plugin_loader.cpp:312
      "*.kinematics_solver_ik_links":
        type: Array[String]
        required: true
        at: kinematics_plugin_loader/src/kinematics_plugin_loader.cpp:58
      "*.kinematics_solver_search_resolution":
        type: Double
        required: true
        at: kinematics_plugin_loader/src/kinematics_plugin_loader.cpp:58
      "*.kinematics_solver_timeout":
        type: Double
        required: true
        at: kinematics_plugin_loader/src/kinematics_plugin_loader.cpp:58
      publish_robot_description:
        type: Boolean
        default: false
        if: $(not $(equals $(param robot_description) ''))
        at: rdf_loader/src/synchronized_string_parameter.cpp:115
      publish_robot_description_semantic:
        type: Boolean
        default: false
        if: $(not $(equals $(param robot_description_semantic) ''))
        at: rdf_loader/src/synchronized_string_parameter.cpp:115
      robot_description: { type: String, default: "", at: rdf_loader/src/synchronized_string_parameter.cpp:101 }
      robot_description_continuous:
        type: Boolean
        default: false
        if: $(equals $(param robot_description) '')
        at: rdf_loader/src/synchronized_string_parameter.cpp:68
      robot_description_kinematics.*.kinematics_solver:
        type: String
        required: true
        at: kinematics_plugin_loader/src/kinematics_plugin_loader.cpp:318
      robot_description_kinematics.*.kinematics_solver_ik_links:
        type: Array[String]
        required: true
        at: kinematics_plugin_loader/src/kinematics_plugin_loader.cpp:58
      robot_description_kinematics.*.kinematics_solver_search_resolution:
        type: Double
        required: true
        at: kinematics_plugin_loader/src/kinematics_plugin_loader.cpp:58
      robot_description_kinematics.*.kinematics_solver_timeout:
        type: Double
        required: true
        at: kinematics_plugin_loader/src/kinematics_plugin_loader.cpp:58
      robot_description_planning.joint_limits.*.has_acceleration_limits:
        type: Boolean
        required: true
        at: robot_model_loader/src/robot_model_loader.cpp:176
      robot_description_planning.joint_limits.*.has_jerk_limits:
        type: Boolean
        required: true
        at: robot_model_loader/src/robot_model_loader.cpp:185
      robot_description_planning.joint_limits.*.has_velocity_limits:
        type: Boolean
        required: true
        at: robot_model_loader/src/robot_model_loader.cpp:167
      robot_description_planning.joint_limits.*.max_acceleration: { type: Double, required: true, at: robot_model_loader/src/robot_model_loader.cpp:211 }
      robot_description_planning.joint_limits.*.max_jerk: { type: Double, required: true, at: robot_model_loader/src/robot_model_loader.cpp:226 }
      robot_description_planning.joint_limits.*.max_position: { type: Double, required: true, at: robot_model_loader/src/robot_model_loader.cpp:136 }
      robot_description_planning.joint_limits.*.max_velocity: { type: Double, required: true, at: robot_model_loader/src/robot_model_loader.cpp:196 }
      robot_description_planning.joint_limits.*.min_position: { type: Double, required: true, at: robot_model_loader/src/robot_model_loader.cpp:151 }
      robot_description_semantic: { type: String, default: "", at: rdf_loader/src/synchronized_string_parameter.cpp:101 }
      robot_description_semantic_continuous:
        type: Boolean
        default: false
        if: $(equals $(param robot_description_semantic) '')
        at: rdf_loader/src/synchronized_string_parameter.cpp:68
      robot_description_semantic_timeout:
        type: Double
        default: 10.0
        if: $(equals $(param robot_description_semantic) '')
        at: rdf_loader/src/synchronized_string_parameter.cpp:76
      robot_description_timeout:
        type: Double
        default: 10.0
        if: $(equals $(param robot_description) '')
        at: rdf_loader/src/synchronized_string_parameter.cpp:76
    loads:
      - base: kinematics::KinematicsBase
        class: ""
        instance: "*"
        if: $(unknown)
        at: kinematics_plugin_loader/src/kinematics_plugin_loader.cpp:184
  moveit_print_planning_scene_info:
    node: print_scene_info_to_console
    partial: true
    at: planning_components_tools/src/print_planning_scene_info.cpp:54
    publishers:
      monitored_planning_scene:
        type: moveit_msgs/msg/PlanningScene
        conditional: true
        onHelper: true
        qos: { depth: 100 }
        at: planning_scene_monitor/src/planning_scene_monitor.cpp:404
      robot_description:
        type: std_msgs/msg/String
        conditional: true
        if: $(and $(not $(equals $(param robot_description) '')) $(param publish_robot_description) $(unknown))
        qos: { depth: 1, durability: transient_local }
        at: robot_model_loader/src/robot_model_loader.cpp:111
      robot_description_semantic:
        type: std_msgs/msg/String
        conditional: true
        if: $(and $(not $(equals $(param robot_description_semantic) '')) $(param publish_robot_description_semantic) $(unknown))
        qos: { depth: 1, durability: transient_local }
        at: rdf_loader/src/rdf_loader.cpp:71
    subscribers:
      /tf:
        type: tf2_msgs/msg/TFMessage
        onHelper: true
        qos: { depth: 100 }
        at: planning_scene_monitor/src/planning_scene_monitor.cpp:120
      /tf_static:
        type: tf2_msgs/msg/TFMessage
        onHelper: true
        qos: { depth: 100, durability: transient_local }
        at: planning_scene_monitor/src/planning_scene_monitor.cpp:120
      robot_description:
        type: std_msgs/msg/String
        conditional: true
        if: $(and $(equals $(param robot_description) '') $(unknown))
        onHelper: true
        qos: { depth: 1, reliability: reliable, durability: transient_local }
        at: rdf_loader/src/synchronized_string_parameter.cpp:125
      robot_description_semantic:
        type: std_msgs/msg/String
        conditional: true
        if: $(and $(equals $(param robot_description_semantic) '') $(unknown))
        onHelper: true
        qos: { depth: 1, reliability: reliable, durability: transient_local }
        at: rdf_loader/src/synchronized_string_parameter.cpp:125
    serviceclients:
      get_planning_scene:
        type: moveit_msgs/srv/GetPlanningScene
        onHelper: true
        at: planning_components_tools/src/print_planning_scene_info.cpp:69
    parameters:
      "*": { type: "*", at: planning_scene_monitor/src/planning_scene_monitor.cpp:306 }
      "*.kinematics_solver":
        type: String
        required: true
        at: kinematics_plugin_loader/src/kinematics_plugin_loader.cpp:312
      "*.kinematics_solver_ik_links":
        type: Array[String]
        required: true
        at: kinematics_plugin_loader/src/kinematics_plugin_loader.cpp:58
      "*.kinematics_solver_search_resolution":
        type: Double
        required: true
        at: kinematics_plugin_loader/src/kinematics_plugin_loader.cpp:58
      "*.kinematics_solver_timeout":
        type: Double
        required: true
        at: kinematics_plugin_loader/src/kinematics_plugin_loader.cpp:58
      /move_group/collision_detector:
        type: String
        undeclared: true
        at: collision_plugin_loader/src/collision_plugin_loader.cpp:62
      collision_detector:
        type: String
        undeclared: true
        at: collision_plugin_loader/src/collision_plugin_loader.cpp:56
      publish_geometry_updates:
        type: Boolean
        default: false
        at: planning_scene_monitor/src/planning_scene_monitor.cpp:261
      publish_planning_scene:
        type: Boolean
        default: false
        at: planning_scene_monitor/src/planning_scene_monitor.cpp:260
      publish_planning_scene_hz:
        type: Double
        default: 4.0
        at: planning_scene_monitor/src/planning_scene_monitor.cpp:267
      publish_robot_description:
        type: Boolean
        default: false
        if: $(not $(equals $(param robot_description) ''))
        at: rdf_loader/src/synchronized_string_parameter.cpp:115
      publish_robot_description_semantic:
        type: Boolean
        default: false
        if: $(not $(equals $(param robot_description_semantic) ''))
        at: rdf_loader/src/synchronized_string_parameter.cpp:115
      publish_state_updates:
        type: Boolean
        default: false
        at: planning_scene_monitor/src/planning_scene_monitor.cpp:264
      publish_transforms_updates:
        type: Boolean
        default: false
        at: planning_scene_monitor/src/planning_scene_monitor.cpp:265
      robot_description: { type: String, default: "", at: rdf_loader/src/synchronized_string_parameter.cpp:101 }
      robot_description_continuous:
        type: Boolean
        default: false
        if: $(equals $(param robot_description) '')
        at: rdf_loader/src/synchronized_string_parameter.cpp:68
      robot_description_kinematics.*.kinematics_solver:
        type: String
        required: true
        at: kinematics_plugin_loader/src/kinematics_plugin_loader.cpp:318
      robot_description_kinematics.*.kinematics_solver_ik_links:
        type: Array[String]
        required: true
        at: kinematics_plugin_loader/src/kinematics_plugin_loader.cpp:58
      robot_description_kinematics.*.kinematics_solver_search_resolution:
        type: Double
        required: true
        at: kinematics_plugin_loader/src/kinematics_plugin_loader.cpp:58
      robot_description_kinematics.*.kinematics_solver_timeout:
        type: Double
        required: true
        at: kinematics_plugin_loader/src/kinematics_plugin_loader.cpp:58
      robot_description_planning.default_attached_padding:
        type: Double
        default: 0.0
        undeclared: true
        at: planning_scene_monitor/src/planning_scene_monitor.cpp:1560
      robot_description_planning.default_object_padding:
        type: Double
        default: 0.0
        undeclared: true
        at: planning_scene_monitor/src/planning_scene_monitor.cpp:1559
      robot_description_planning.default_robot_padding:
        type: Double
        default: 0.0
        undeclared: true
        at: planning_scene_monitor/src/planning_scene_monitor.cpp:1557
      robot_description_planning.default_robot_scale:
        type: Double
        default: 1.0
        undeclared: true
        at: planning_scene_monitor/src/planning_scene_monitor.cpp:1558
      robot_description_planning.joint_limits.*.has_acceleration_limits:
        type: Boolean
        required: true
        at: robot_model_loader/src/robot_model_loader.cpp:176
      robot_description_planning.joint_limits.*.has_jerk_limits:
        type: Boolean
        required: true
        at: robot_model_loader/src/robot_model_loader.cpp:185
      robot_description_planning.joint_limits.*.has_velocity_limits:
        type: Boolean
        required: true
        at: robot_model_loader/src/robot_model_loader.cpp:167
      robot_description_planning.joint_limits.*.max_acceleration: { type: Double, required: true, at: robot_model_loader/src/robot_model_loader.cpp:211 }
      robot_description_planning.joint_limits.*.max_jerk: { type: Double, required: true, at: robot_model_loader/src/robot_model_loader.cpp:226 }
      robot_description_planning.joint_limits.*.max_position: { type: Double, required: true, at: robot_model_loader/src/robot_model_loader.cpp:136 }
      robot_description_planning.joint_limits.*.max_velocity: { type: Double, required: true, at: robot_model_loader/src/robot_model_loader.cpp:196 }
      robot_description_planning.joint_limits.*.min_position: { type: Double, required: true, at: robot_model_loader/src/robot_model_loader.cpp:151 }
      robot_description_planning.shape_transform_cache_lookup_wait_time:
        type: Double
        default: 0.05
        undeclared: true
        at: planning_scene_monitor/src/planning_scene_monitor.cpp:234
      robot_description_semantic: { type: String, default: "", at: rdf_loader/src/synchronized_string_parameter.cpp:101 }
      robot_description_semantic_continuous:
        type: Boolean
        default: false
        if: $(equals $(param robot_description_semantic) '')
        at: rdf_loader/src/synchronized_string_parameter.cpp:68
      robot_description_semantic_timeout:
        type: Double
        default: 10.0
        if: $(equals $(param robot_description_semantic) '')
        at: rdf_loader/src/synchronized_string_parameter.cpp:76
      robot_description_timeout:
        type: Double
        default: 10.0
        if: $(equals $(param robot_description) '')
        at: rdf_loader/src/synchronized_string_parameter.cpp:76
    loads:
      - base: kinematics::KinematicsBase
        class: ""
        instance: "*"
        if: $(unknown)
        at: kinematics_plugin_loader/src/kinematics_plugin_loader.cpp:184
      - base: collision_detection::CollisionPlugin
        class: "*"
        at: ../../moveit_core/collision_detection/src/collision_plugin_cache.cpp:66
  moveit_publish_scene_from_text:
    node: publish_planning_scene
    partial: true
    at: planning_components_tools/src/publish_scene_from_text.cpp:53
    publishers:
      planning_scene:
        type: moveit_msgs/msg/PlanningScene
        conditional: true
        qos: { depth: 1 }
        at: planning_components_tools/src/publish_scene_from_text.cpp:76
      planning_scene_world:
        type: moveit_msgs/msg/PlanningSceneWorld
        conditional: true
        qos: { depth: 1 }
        at: planning_components_tools/src/publish_scene_from_text.cpp:79
      robot_description:
        type: std_msgs/msg/String
        conditional: true
        if: $(and $(not $(equals $(param robot_description) '')) $(param publish_robot_description) $(unknown))
        qos: { depth: 1, durability: transient_local }
        at: robot_model_loader/src/robot_model_loader.cpp:111
      robot_description_semantic:
        type: std_msgs/msg/String
        conditional: true
        if: $(and $(not $(equals $(param robot_description_semantic) '')) $(param publish_robot_description_semantic) $(unknown))
        qos: { depth: 1, durability: transient_local }
        at: rdf_loader/src/rdf_loader.cpp:71
    subscribers:
      robot_description:
        type: std_msgs/msg/String
        conditional: true
        if: $(and $(equals $(param robot_description) '') $(unknown))
        onHelper: true
        qos: { depth: 1, reliability: reliable, durability: transient_local }
        at: rdf_loader/src/synchronized_string_parameter.cpp:125
      robot_description_semantic:
        type: std_msgs/msg/String
        conditional: true
        if: $(and $(equals $(param robot_description_semantic) '') $(unknown))
        onHelper: true
        qos: { depth: 1, reliability: reliable, durability: transient_local }
        at: rdf_loader/src/synchronized_string_parameter.cpp:125
    parameters:
      "*.kinematics_solver":
        type: String
        required: true
        at: kinematics_plugin_loader/src/kinematics_plugin_loader.cpp:312
      "*.kinematics_solver_ik_links":
        type: Array[String]
        required: true
        at: kinematics_plugin_loader/src/kinematics_plugin_loader.cpp:58
      "*.kinematics_solver_search_resolution":
        type: Double
        required: true
        at: kinematics_plugin_loader/src/kinematics_plugin_loader.cpp:58
      "*.kinematics_solver_timeout":
        type: Double
        required: true
        at: kinematics_plugin_loader/src/kinematics_plugin_loader.cpp:58
      publish_robot_description:
        type: Boolean
        default: false
        if: $(not $(equals $(param robot_description) ''))
        at: rdf_loader/src/synchronized_string_parameter.cpp:115
      publish_robot_description_semantic:
        type: Boolean
        default: false
        if: $(not $(equals $(param robot_description_semantic) ''))
        at: rdf_loader/src/synchronized_string_parameter.cpp:115
      robot_description: { type: String, default: "", at: rdf_loader/src/synchronized_string_parameter.cpp:101 }
      robot_description_continuous:
        type: Boolean
        default: false
        if: $(equals $(param robot_description) '')
        at: rdf_loader/src/synchronized_string_parameter.cpp:68
      robot_description_kinematics.*.kinematics_solver:
        type: String
        required: true
        at: kinematics_plugin_loader/src/kinematics_plugin_loader.cpp:318
      robot_description_kinematics.*.kinematics_solver_ik_links:
        type: Array[String]
        required: true
        at: kinematics_plugin_loader/src/kinematics_plugin_loader.cpp:58
      robot_description_kinematics.*.kinematics_solver_search_resolution:
        type: Double
        required: true
        at: kinematics_plugin_loader/src/kinematics_plugin_loader.cpp:58
      robot_description_kinematics.*.kinematics_solver_timeout:
        type: Double
        required: true
        at: kinematics_plugin_loader/src/kinematics_plugin_loader.cpp:58
      robot_description_planning.joint_limits.*.has_acceleration_limits:
        type: Boolean
        required: true
        at: robot_model_loader/src/robot_model_loader.cpp:176
      robot_description_planning.joint_limits.*.has_jerk_limits:
        type: Boolean
        required: true
        at: robot_model_loader/src/robot_model_loader.cpp:185
      robot_description_planning.joint_limits.*.has_velocity_limits:
        type: Boolean
        required: true
        at: robot_model_loader/src/robot_model_loader.cpp:167
      robot_description_planning.joint_limits.*.max_acceleration: { type: Double, required: true, at: robot_model_loader/src/robot_model_loader.cpp:211 }
      robot_description_planning.joint_limits.*.max_jerk: { type: Double, required: true, at: robot_model_loader/src/robot_model_loader.cpp:226 }
      robot_description_planning.joint_limits.*.max_position: { type: Double, required: true, at: robot_model_loader/src/robot_model_loader.cpp:136 }
      robot_description_planning.joint_limits.*.max_velocity: { type: Double, required: true, at: robot_model_loader/src/robot_model_loader.cpp:196 }
      robot_description_planning.joint_limits.*.min_position: { type: Double, required: true, at: robot_model_loader/src/robot_model_loader.cpp:151 }
      robot_description_semantic: { type: String, default: "", at: rdf_loader/src/synchronized_string_parameter.cpp:101 }
      robot_description_semantic_continuous:
        type: Boolean
        default: false
        if: $(equals $(param robot_description_semantic) '')
        at: rdf_loader/src/synchronized_string_parameter.cpp:68
      robot_description_semantic_timeout:
        type: Double
        default: 10.0
        if: $(equals $(param robot_description_semantic) '')
        at: rdf_loader/src/synchronized_string_parameter.cpp:76
      robot_description_timeout:
        type: Double
        default: 10.0
        if: $(equals $(param robot_description) '')
        at: rdf_loader/src/synchronized_string_parameter.cpp:76
    loads:
      - base: kinematics::KinematicsBase
        class: ""
        instance: "*"
        if: $(unknown)
        at: kinematics_plugin_loader/src/kinematics_plugin_loader.cpp:184
  moveit_visualize_robot_collision_volume:
    node: visualize_robot_collision_volume
    partial: true
    at: planning_components_tools/src/visualize_robot_collision_volume.cpp:52
    publishers:
      monitored_planning_scene:
        type: moveit_msgs/msg/PlanningScene
        conditional: true
        onHelper: true
        qos: { depth: 100 }
        at: planning_scene_monitor/src/planning_scene_monitor.cpp:404
      robot_description:
        type: std_msgs/msg/String
        conditional: true
        if: $(and $(not $(equals $(param robot_description) '')) $(param publish_robot_description) $(unknown))
        qos: { depth: 1, durability: transient_local }
        at: robot_model_loader/src/robot_model_loader.cpp:111
      robot_description_semantic:
        type: std_msgs/msg/String
        conditional: true
        if: $(and $(not $(equals $(param robot_description_semantic) '')) $(param publish_robot_description_semantic) $(unknown))
        qos: { depth: 1, durability: transient_local }
        at: rdf_loader/src/rdf_loader.cpp:71
      visualization_marker_array:
        type: visualization_msgs/msg/MarkerArray
        conditional: true
        qos: { depth: 10 }
        at: planning_components_tools/src/visualize_robot_collision_volume.cpp:65
    subscribers:
      /tf:
        type: tf2_msgs/msg/TFMessage
        onHelper: true
        qos: { depth: 100 }
        at: planning_scene_monitor/src/planning_scene_monitor.cpp:120
      /tf_static:
        type: tf2_msgs/msg/TFMessage
        onHelper: true
        qos: { depth: 100, durability: transient_local }
        at: planning_scene_monitor/src/planning_scene_monitor.cpp:120
      attached_collision_object:
        type: moveit_msgs/msg/AttachedCollisionObject
        conditional: true
        onHelper: true
        qos: { profile: services_qos }
        at: planning_scene_monitor/src/planning_scene_monitor.cpp:1283
      collision_object:
        type: moveit_msgs/msg/CollisionObject
        conditional: true
        onHelper: true
        qos: { profile: services_qos }
        at: planning_scene_monitor/src/planning_scene_monitor.cpp:1203
      joint_states:
        type: sensor_msgs/msg/JointState
        conditional: true
        onHelper: true
        qos: { reliability: system_default, durability: system_default }
        at: planning_scene_monitor/src/planning_scene_monitor.cpp:1269
      planning_scene:
        type: moveit_msgs/msg/PlanningScene
        conditional: true
        onHelper: true
        qos: { profile: services_qos }
        at: planning_scene_monitor/src/planning_scene_monitor.cpp:1115
      planning_scene_world:
        type: moveit_msgs/msg/PlanningSceneWorld
        conditional: true
        onHelper: true
        qos: { profile: services_qos }
        at: planning_scene_monitor/src/planning_scene_monitor.cpp:1211
      robot_description:
        type: std_msgs/msg/String
        conditional: true
        if: $(and $(equals $(param robot_description) '') $(unknown))
        onHelper: true
        qos: { depth: 1, reliability: reliable, durability: transient_local }
        at: rdf_loader/src/synchronized_string_parameter.cpp:125
      robot_description_semantic:
        type: std_msgs/msg/String
        conditional: true
        if: $(and $(equals $(param robot_description_semantic) '') $(unknown))
        onHelper: true
        qos: { depth: 1, reliability: reliable, durability: transient_local }
        at: rdf_loader/src/synchronized_string_parameter.cpp:125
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
      "*": { type: "*", at: planning_scene_monitor/src/planning_scene_monitor.cpp:306 }
      "*.kinematics_solver":
        type: String
        required: true
        at: kinematics_plugin_loader/src/kinematics_plugin_loader.cpp:312
      "*.kinematics_solver_ik_links":
        type: Array[String]
        required: true
        at: kinematics_plugin_loader/src/kinematics_plugin_loader.cpp:58
      "*.kinematics_solver_search_resolution":
        type: Double
        required: true
        at: kinematics_plugin_loader/src/kinematics_plugin_loader.cpp:58
      "*.kinematics_solver_timeout":
        type: Double
        required: true
        at: kinematics_plugin_loader/src/kinematics_plugin_loader.cpp:58
      "*.sensor_plugin":
        type: String
        nameFrom: $(item).sensor_plugin
        each: [ $(param sensors) ]
        undeclared: true
        at: ../occupancy_map_monitor/src/occupancy_map_monitor_middleware_handle.cpp:104
      /move_group/collision_detector:
        type: String
        undeclared: true
        at: collision_plugin_loader/src/collision_plugin_loader.cpp:62
      collision_detector:
        type: String
        undeclared: true
        at: collision_plugin_loader/src/collision_plugin_loader.cpp:56
      octomap_frame:
        type: String
        undeclared: true
        at: ../occupancy_map_monitor/src/occupancy_map_monitor_middleware_handle.cpp:84
      octomap_resolution:
        type: Double
        undeclared: true
        at: ../occupancy_map_monitor/src/occupancy_map_monitor_middleware_handle.cpp:74
      publish_geometry_updates:
        type: Boolean
        default: false
        at: planning_scene_monitor/src/planning_scene_monitor.cpp:261
      publish_planning_scene:
        type: Boolean
        default: false
        at: planning_scene_monitor/src/planning_scene_monitor.cpp:260
      publish_planning_scene_hz:
        type: Double
        default: 4.0
        at: planning_scene_monitor/src/planning_scene_monitor.cpp:267
      publish_robot_description:
        type: Boolean
        default: false
        if: $(not $(equals $(param robot_description) ''))
        at: rdf_loader/src/synchronized_string_parameter.cpp:115
      publish_robot_description_semantic:
        type: Boolean
        default: false
        if: $(not $(equals $(param robot_description_semantic) ''))
        at: rdf_loader/src/synchronized_string_parameter.cpp:115
      publish_state_updates:
        type: Boolean
        default: false
        at: planning_scene_monitor/src/planning_scene_monitor.cpp:264
      publish_transforms_updates:
        type: Boolean
        default: false
        at: planning_scene_monitor/src/planning_scene_monitor.cpp:265
      robot_description: { type: String, default: "", at: rdf_loader/src/synchronized_string_parameter.cpp:101 }
      robot_description_continuous:
        type: Boolean
        default: false
        if: $(equals $(param robot_description) '')
        at: rdf_loader/src/synchronized_string_parameter.cpp:68
      robot_description_kinematics.*.kinematics_solver:
        type: String
        required: true
        at: kinematics_plugin_loader/src/kinematics_plugin_loader.cpp:318
      robot_description_kinematics.*.kinematics_solver_ik_links:
        type: Array[String]
        required: true
        at: kinematics_plugin_loader/src/kinematics_plugin_loader.cpp:58
      robot_description_kinematics.*.kinematics_solver_search_resolution:
        type: Double
        required: true
        at: kinematics_plugin_loader/src/kinematics_plugin_loader.cpp:58
      robot_description_kinematics.*.kinematics_solver_timeout:
        type: Double
        required: true
        at: kinematics_plugin_loader/src/kinematics_plugin_loader.cpp:58
      robot_description_planning.default_attached_padding:
        type: Double
        default: 0.0
        undeclared: true
        at: planning_scene_monitor/src/planning_scene_monitor.cpp:1560
      robot_description_planning.default_object_padding:
        type: Double
        default: 0.0
        undeclared: true
        at: planning_scene_monitor/src/planning_scene_monitor.cpp:1559
      robot_description_planning.default_robot_padding:
        type: Double
        default: 0.0
        undeclared: true
        at: planning_scene_monitor/src/planning_scene_monitor.cpp:1557
      robot_description_planning.default_robot_scale:
        type: Double
        default: 1.0
        undeclared: true
        at: planning_scene_monitor/src/planning_scene_monitor.cpp:1558
      robot_description_planning.joint_limits.*.has_acceleration_limits:
        type: Boolean
        required: true
        at: robot_model_loader/src/robot_model_loader.cpp:176
      robot_description_planning.joint_limits.*.has_jerk_limits:
        type: Boolean
        required: true
        at: robot_model_loader/src/robot_model_loader.cpp:185
      robot_description_planning.joint_limits.*.has_velocity_limits:
        type: Boolean
        required: true
        at: robot_model_loader/src/robot_model_loader.cpp:167
      robot_description_planning.joint_limits.*.max_acceleration: { type: Double, required: true, at: robot_model_loader/src/robot_model_loader.cpp:211 }
      robot_description_planning.joint_limits.*.max_jerk: { type: Double, required: true, at: robot_model_loader/src/robot_model_loader.cpp:226 }
      robot_description_planning.joint_limits.*.max_position: { type: Double, required: true, at: robot_model_loader/src/robot_model_loader.cpp:136 }
      robot_description_planning.joint_limits.*.max_velocity: { type: Double, required: true, at: robot_model_loader/src/robot_model_loader.cpp:196 }
      robot_description_planning.joint_limits.*.min_position: { type: Double, required: true, at: robot_model_loader/src/robot_model_loader.cpp:151 }
      robot_description_planning.shape_transform_cache_lookup_wait_time:
        type: Double
        default: 0.05
        undeclared: true
        at: planning_scene_monitor/src/planning_scene_monitor.cpp:234
      robot_description_semantic: { type: String, default: "", at: rdf_loader/src/synchronized_string_parameter.cpp:101 }
      robot_description_semantic_continuous:
        type: Boolean
        default: false
        if: $(equals $(param robot_description_semantic) '')
        at: rdf_loader/src/synchronized_string_parameter.cpp:68
      robot_description_semantic_timeout:
        type: Double
        default: 10.0
        if: $(equals $(param robot_description_semantic) '')
        at: rdf_loader/src/synchronized_string_parameter.cpp:76
      robot_description_timeout:
        type: Double
        default: 10.0
        if: $(equals $(param robot_description) '')
        at: rdf_loader/src/synchronized_string_parameter.cpp:76
      sensors:
        type: Array[String]
        undeclared: true
        at: ../occupancy_map_monitor/src/occupancy_map_monitor_middleware_handle.cpp:92
    loads:
      - base: kinematics::KinematicsBase
        class: ""
        instance: "*"
        if: $(unknown)
        at: kinematics_plugin_loader/src/kinematics_plugin_loader.cpp:184
      - base: collision_detection::CollisionPlugin
        class: "*"
        at: ../../moveit_core/collision_detection/src/collision_plugin_cache.cpp:66
      - base: occupancy_map_monitor::OccupancyMapUpdater
        class: $(param $(item).sensor_plugin '')
        instance: $(item)
        each: [ $(param sensors) ]
        at: ../occupancy_map_monitor/src/occupancy_map_monitor_middleware_handle.cpp:130
plugins:
  default_planner_request_adapters/AddRuckigTrajectorySmoothing:
    class: default_planner_request_adapters::AddRuckigTrajectorySmoothing
    base: planning_request_adapter::PlanningRequestAdapter
    at: planning_request_adapter_plugins/src/add_ruckig_traj_smoothing.cpp:47
  default_planner_request_adapters/AddTimeOptimalParameterization:
    class: default_planner_request_adapters::AddTimeOptimalParameterization
    base: planning_request_adapter::PlanningRequestAdapter
    at: planning_request_adapter_plugins/src/add_time_optimal_parameterization.cpp:48
    parameters:
      min_angle_change:
        type: Double
        undeclared: true
        at: planning_request_adapter_plugins/src/add_time_optimal_parameterization.cpp:59
      path_tolerance:
        type: Double
        undeclared: true
        at: planning_request_adapter_plugins/src/add_time_optimal_parameterization.cpp:57
      resample_dt:
        type: Double
        undeclared: true
        at: planning_request_adapter_plugins/src/add_time_optimal_parameterization.cpp:58
  default_planner_request_adapters/Empty:
    class: default_planner_request_adapters::Empty
    base: planning_request_adapter::PlanningRequestAdapter
    at: planning_request_adapter_plugins/src/empty.cpp:42
  default_planner_request_adapters/FixStartStateBounds:
    class: default_planner_request_adapters::FixStartStateBounds
    base: planning_request_adapter::PlanningRequestAdapter
    at: planning_request_adapter_plugins/src/fix_start_state_bounds.cpp:51
    parameters:
      start_state_max_bounds_error:
        type: Double
        undeclared: true
        at: planning_request_adapter_plugins/src/fix_start_state_bounds.cpp:60
      start_state_max_dt:
        type: Double
        undeclared: true
        at: planning_request_adapter_plugins/src/fix_start_state_bounds.cpp:61
  default_planner_request_adapters/FixStartStateCollision:
    class: default_planner_request_adapters::FixStartStateCollision
    base: planning_request_adapter::PlanningRequestAdapter
    at: planning_request_adapter_plugins/src/fix_start_state_collision.cpp:50
    parameters:
      jiggle_fraction:
        type: Double
        undeclared: true
        at: planning_request_adapter_plugins/src/fix_start_state_collision.cpp:61
      max_sampling_attempts:
        type: Integer
        undeclared: true
        at: planning_request_adapter_plugins/src/fix_start_state_collision.cpp:62
      start_state_max_dt:
        type: Double
        undeclared: true
        at: planning_request_adapter_plugins/src/fix_start_state_collision.cpp:60
  default_planner_request_adapters/FixStartStatePathConstraints:
    class: default_planner_request_adapters::FixStartStatePathConstraints
    base: planning_request_adapter::PlanningRequestAdapter
    at: planning_request_adapter_plugins/src/fix_start_state_path_constraints.cpp:50
  default_planner_request_adapters/FixWorkspaceBounds:
    class: default_planner_request_adapters::FixWorkspaceBounds
    base: planning_request_adapter::PlanningRequestAdapter
    at: planning_request_adapter_plugins/src/fix_workspace_bounds.cpp:48
    parameters:
      default_workspace_bounds:
        type: Double
        undeclared: true
        at: planning_request_adapter_plugins/src/fix_workspace_bounds.cpp:56
  default_planner_request_adapters/ResolveConstraintFrames:
    class: default_planner_request_adapters::ResolveConstraintFrames
    base: planning_request_adapter::PlanningRequestAdapter
    at: planning_request_adapter_plugins/src/resolve_constraint_frames.cpp:45
