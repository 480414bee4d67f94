format: 2
name: moveit_ros_warehouse
version: 2.12.4+2
ros: 2
fromGitRepo: https://github.com/moveit/moveit2.git:jazzy
commit: 4d841063574c31a21f69ae12a39fddb77a7eb984
path: moveit_ros/warehouse
license: BSD-3-Clause
buildType: ament_cmake
dependencies:
  fmt: "*"
  moveit_common: "*"
  moveit_core: "*"
  moveit_msgs: "*"
  moveit_ros_planning: "*"
  rclcpp: "*"
  std_msgs: "*"
  tf2_eigen: "*"
  tf2_msgs: "*"
  tf2_ros: "*"
  warehouse_ros: "*"
artifacts:
  moveit_init_demo_warehouse:
    node: initialize_demo_db
    partial: true
    unread:
      - the node is handed to warehouse_ros::DatabaseLoader at src/moveit_message_storage.cpp:69
    takesUndeclared: true
    at: src/initialize_demo_db.cpp:65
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
      /tf:
        type: tf2_msgs/msg/TFMessage
        onHelper: true
        qos: { depth: 100 }
        at: ../planning/planning_scene_monitor/src/planning_scene_monitor.cpp:120
      /tf_static:
        type: tf2_msgs/msg/TFMessage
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
    parameters:
      "*": { type: "*", at: ../planning/planning_scene_monitor/src/planning_scene_monitor.cpp:335 }
      /move_group/collision_detector:
        type: String
        default: ""
        if: $(not $(given collision_detector))
        undeclared: true
        at: ../planning/collision_plugin_loader/src/collision_plugin_loader.cpp:64
      collision_detector:
        type: String
        undeclared: true
        at: ../planning/collision_plugin_loader/src/collision_plugin_loader.cpp:58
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
      robot_description_planning.default_attached_padding:
        type: Double
        default: 0.0
        undeclared: true
        at: ../planning/planning_scene_monitor/src/planning_scene_monitor.cpp:1671
      robot_description_planning.default_object_padding:
        type: Double
        default: 0.0
        undeclared: true
        at: ../planning/planning_scene_monitor/src/planning_scene_monitor.cpp:1670
      robot_description_planning.default_robot_padding:
        type: Double
        default: 0.0
        undeclared: true
        at: ../planning/planning_scene_monitor/src/planning_scene_monitor.cpp:1668
      robot_description_planning.default_robot_scale:
        type: Double
        default: 1.0
        undeclared: true
        at: ../planning/planning_scene_monitor/src/planning_scene_monitor.cpp:1669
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
      robot_description_planning.shape_transform_cache_lookup_wait_time:
        type: Double
        default: 0.05
        undeclared: true
        at: ../planning/planning_scene_monitor/src/planning_scene_monitor.cpp:235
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
      - base: kinematics::KinematicsBase
        class: "*"
        instance: "*"
        at: ../planning/kinematics_plugin_loader/src/kinematics_plugin_loader.cpp:153
      - base: collision_detection::CollisionPlugin
        class: $(if $(given collision_detector) $(param collision_detector '') $(param /move_group/collision_detector))
        if: $(or $(and $(given collision_detector) $(not $(equals $(param collision_detector '') ''))) $(and $(not $(given collision_detector)) $(given /move_group/collision_detector) $(not $(equals $(param /move_group/collision_detector) ''))))
        at: ../../moveit_core/collision_detection/src/collision_plugin_cache.cpp:73
  moveit_save_to_warehouse:
    node: save_to_warehouse
    partial: true
    unread:
      - the node is handed to warehouse_ros::DatabaseLoader at src/moveit_message_storage.cpp:69
    takesUndeclared: true
    at: src/save_to_warehouse.cpp:143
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
      /tf:
        type: tf2_msgs/msg/TFMessage
        onHelper: true
        qos: { depth: 100 }
        at: ../planning/planning_scene_monitor/src/planning_scene_monitor.cpp:120
      /tf_static:
        type: tf2_msgs/msg/TFMessage
        onHelper: true
        qos: { depth: 100, durability: transient_local }
        at: ../planning/planning_scene_monitor/src/planning_scene_monitor.cpp:120
      collision_object:
        type: moveit_msgs/msg/CollisionObject
        onHelper: true
        qos: { profile: services_qos }
        at: ../planning/planning_scene_monitor/src/planning_scene_monitor.cpp:1302
      constraints:
        type: moveit_msgs/msg/Constraints
        qos: { reliability: system_default, durability: system_default }
        at: src/save_to_warehouse.cpp:220
      motion_plan_request:
        type: moveit_msgs/msg/MotionPlanRequest
        qos: { reliability: system_default, durability: system_default }
        at: src/save_to_warehouse.cpp:217
      planning_scene:
        type: moveit_msgs/msg/PlanningScene
        onHelper: true
        qos: { profile: services_qos }
        at: ../planning/planning_scene_monitor/src/planning_scene_monitor.cpp:1205
      planning_scene_world:
        type: moveit_msgs/msg/PlanningSceneWorld
        onHelper: true
        qos: { profile: services_qos }
        at: ../planning/planning_scene_monitor/src/planning_scene_monitor.cpp:1310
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
      robot_state:
        type: moveit_msgs/msg/RobotState
        qos: { reliability: system_default, durability: system_default }
        at: src/save_to_warehouse.cpp:223
    serviceservers:
      load_map:
        type: moveit_msgs/srv/LoadMap
        conditional: true
        at: ../occupancy_map_monitor/src/occupancy_map_monitor_middleware_handle.cpp:156
      save_map:
        type: moveit_msgs/srv/SaveMap
        conditional: true
        at: ../occupancy_map_monitor/src/occupancy_map_monitor_middleware_handle.cpp:150
    parameters:
      "*": { type: "*", at: ../planning/planning_scene_monitor/src/planning_scene_monitor.cpp:335 }
      "*.sensor_plugin":
        type: String
        nameFrom: $(item).sensor_plugin
        each: [ $(param sensors) ]
        undeclared: true
        at: ../occupancy_map_monitor/src/occupancy_map_monitor_middleware_handle.cpp:103
      /move_group/collision_detector:
        type: String
        default: ""
        if: $(not $(given collision_detector))
        undeclared: true
        at: ../planning/collision_plugin_loader/src/collision_plugin_loader.cpp:64
      collision_detector:
        type: String
        undeclared: true
        at: ../planning/collision_plugin_loader/src/collision_plugin_loader.cpp:58
      octomap_frame:
        type: String
        undeclared: true
        at: ../occupancy_map_monitor/src/occupancy_map_monitor_middleware_handle.cpp:83
      octomap_resolution:
        type: Double
        default: 0.1
        undeclared: true
        at: ../occupancy_map_monitor/src/occupancy_map_monitor_middleware_handle.cpp:73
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
      robot_description_planning.default_attached_padding:
        type: Double
        default: 0.0
        undeclared: true
        at: ../planning/planning_scene_monitor/src/planning_scene_monitor.cpp:1671
      robot_description_planning.default_object_padding:
        type: Double
        default: 0.0
        undeclared: true
        at: ../planning/planning_scene_monitor/src/planning_scene_monitor.cpp:1670
      robot_description_planning.default_robot_padding:
        type: Double
        default: 0.0
        undeclared: true
        at: ../planning/planning_scene_monitor/src/planning_scene_monitor.cpp:1668
      robot_description_planning.default_robot_scale:
        type: Double
        default: 1.0
        undeclared: true
        at: ../planning/planning_scene_monitor/src/planning_scene_monitor.cpp:1669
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
      robot_description_planning.shape_transform_cache_lookup_wait_time:
        type: Double
        default: 0.05
        undeclared: true
        at: ../planning/planning_scene_monitor/src/planning_scene_monitor.cpp:235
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
      sensors:
        type: Array[String]
        undeclared: true
        at: ../occupancy_map_monitor/src/occupancy_map_monitor_middleware_handle.cpp:91
    loads:
      - base: kinematics::KinematicsBase
        class: "*"
        instance: "*"
        at: ../planning/kinematics_plugin_loader/src/kinematics_plugin_loader.cpp:153
      - base: collision_detection::CollisionPlugin
        class: $(if $(given collision_detector) $(param collision_detector '') $(param /move_group/collision_detector))
        if: $(or $(and $(given collision_detector) $(not $(equals $(param collision_detector '') ''))) $(and $(not $(given collision_detector)) $(given /move_group/collision_detector) $(not $(equals $(param /move_group/collision_detector) ''))))
        at: ../../moveit_core/collision_detection/src/collision_plugin_cache.cpp:73
      - base: occupancy_map_monitor::OccupancyMapUpdater
        class: $(param $(item).sensor_plugin '')
        instance: $(item)
        each: [ $(param sensors) ]
        at: ../occupancy_map_monitor/src/occupancy_map_monitor_middleware_handle.cpp:129
  moveit_warehouse_broadcast:
    node: publish_warehouse_data
    partial: true
    unread:
      - the node is handed to warehouse_ros::DatabaseLoader at src/moveit_message_storage.cpp:69
    takesUndeclared: true
    at: src/broadcast.cpp:76
    publishers:
      constraints:
        type: moveit_msgs/msg/Constraints
        conditional: true
        qos: { depth: 100 }
        at: src/broadcast.cpp:189
      motion_plan_request:
        type: moveit_msgs/msg/MotionPlanRequest
        conditional: true
        qos: { depth: 100 }
        at: src/broadcast.cpp:152
      motion_plan_results:
        type: moveit_msgs/msg/RobotTrajectory
        conditional: true
        qos: { depth: 100 }
        at: src/broadcast.cpp:153
      planning_scene:
        type: moveit_msgs/msg/PlanningScene
        conditional: true
        qos: { depth: 10 }
        at: src/broadcast.cpp:129
      robot_states:
        type: moveit_msgs/msg/RobotState
        conditional: true
        qos: { depth: 100 }
        at: src/broadcast.cpp:211
  moveit_warehouse_import_from_text:
    node: import_from_text_to_warehouse
    partial: true
    unread:
      - the node is handed to warehouse_ros::DatabaseLoader at src/moveit_message_storage.cpp:69
    takesUndeclared: true
    at: src/import_from_text.cpp:228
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
      /tf:
        type: tf2_msgs/msg/TFMessage
        onHelper: true
        qos: { depth: 100 }
        at: ../planning/planning_scene_monitor/src/planning_scene_monitor.cpp:120
      /tf_static:
        type: tf2_msgs/msg/TFMessage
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
    parameters:
      "*": { type: "*", at: ../planning/planning_scene_monitor/src/planning_scene_monitor.cpp:335 }
      /move_group/collision_detector:
        type: String
        default: ""
        if: $(not $(given collision_detector))
        undeclared: true
        at: ../planning/collision_plugin_loader/src/collision_plugin_loader.cpp:64
      collision_detector:
        type: String
        undeclared: true
        at: ../planning/collision_plugin_loader/src/collision_plugin_loader.cpp:58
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
      robot_description_planning.default_attached_padding:
        type: Double
        default: 0.0
        undeclared: true
        at: ../planning/planning_scene_monitor/src/planning_scene_monitor.cpp:1671
      robot_description_planning.default_object_padding:
        type: Double
        default: 0.0
        undeclared: true
        at: ../planning/planning_scene_monitor/src/planning_scene_monitor.cpp:1670
      robot_description_planning.default_robot_padding:
        type: Double
        default: 0.0
        undeclared: true
        at: ../planning/planning_scene_monitor/src/planning_scene_monitor.cpp:1668
      robot_description_planning.default_robot_scale:
        type: Double
        default: 1.0
        undeclared: true
        at: ../planning/planning_scene_monitor/src/planning_scene_monitor.cpp:1669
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
      robot_description_planning.shape_transform_cache_lookup_wait_time:
        type: Double
        default: 0.05
        undeclared: true
        at: ../planning/planning_scene_monitor/src/planning_scene_monitor.cpp:235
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
      - base: kinematics::KinematicsBase
        class: "*"
        instance: "*"
        at: ../planning/kinematics_plugin_loader/src/kinematics_plugin_loader.cpp:153
      - base: collision_detection::CollisionPlugin
        class: $(if $(given collision_detector) $(param collision_detector '') $(param /move_group/collision_detector))
        if: $(or $(and $(given collision_detector) $(not $(equals $(param collision_detector '') ''))) $(and $(not $(given collision_detector)) $(given /move_group/collision_detector) $(not $(equals $(param /move_group/collision_detector) ''))))
        at: ../../moveit_core/collision_detection/src/collision_plugin_cache.cpp:73
  moveit_warehouse_save_as_text:
    node: save_warehouse_as_text
    partial: true
    unread:
      - the node is handed to warehouse_ros::DatabaseLoader at src/moveit_message_storage.cpp:69
    takesUndeclared: true
    at: src/save_as_text.cpp:90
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
      /tf:
        type: tf2_msgs/msg/TFMessage
        onHelper: true
        qos: { depth: 100 }
        at: ../planning/planning_scene_monitor/src/planning_scene_monitor.cpp:120
      /tf_static:
        type: tf2_msgs/msg/TFMessage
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
    parameters:
      "*": { type: "*", at: ../planning/planning_scene_monitor/src/planning_scene_monitor.cpp:335 }
      /move_group/collision_detector:
        type: String
        default: ""
        if: $(not $(given collision_detector))
        undeclared: true
        at: ../planning/collision_plugin_loader/src/collision_plugin_loader.cpp:64
      collision_detector:
        type: String
        undeclared: true
        at: ../planning/collision_plugin_loader/src/collision_plugin_loader.cpp:58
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
      robot_description_planning.default_attached_padding:
        type: Double
        default: 0.0
        undeclared: true
        at: ../planning/planning_scene_monitor/src/planning_scene_monitor.cpp:1671
      robot_description_planning.default_object_padding:
        type: Double
        default: 0.0
        undeclared: true
        at: ../planning/planning_scene_monitor/src/planning_scene_monitor.cpp:1670
      robot_description_planning.default_robot_padding:
        type: Double
        default: 0.0
        undeclared: true
        at: ../planning/planning_scene_monitor/src/planning_scene_monitor.cpp:1668
      robot_description_planning.default_robot_scale:
        type: Double
        default: 1.0
        undeclared: true
        at: ../planning/planning_scene_monitor/src/planning_scene_monitor.cpp:1669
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
      robot_description_planning.shape_transform_cache_lookup_wait_time:
        type: Double
        default: 0.05
        undeclared: true
        at: ../planning/planning_scene_monitor/src/planning_scene_monitor.cpp:235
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
      - base: kinematics::KinematicsBase
        class: "*"
        instance: "*"
        at: ../planning/kinematics_plugin_loader/src/kinematics_plugin_loader.cpp:153
      - base: collision_detection::CollisionPlugin
        class: $(if $(given collision_detector) $(param collision_detector '') $(param /move_group/collision_detector))
        if: $(or $(and $(given collision_detector) $(not $(equals $(param collision_detector '') ''))) $(and $(not $(given collision_detector)) $(given /move_group/collision_detector) $(not $(equals $(param /move_group/collision_detector) ''))))
        at: ../../moveit_core/collision_detection/src/collision_plugin_cache.cpp:73
  moveit_warehouse_services:
    node: moveit_warehouse_services
    partial: true
    unread:
      - the node is handed to warehouse_ros::DatabaseLoader at src/moveit_message_storage.cpp:69
    takesUndeclared: true
    at: src/warehouse_services.cpp:149
    serviceservers:
      delete_robot_state:
        type: moveit_msgs/srv/DeleteRobotStateFromWarehouse
        at: src/warehouse_services.cpp:248
      get_robot_state:
        type: moveit_msgs/srv/GetRobotStateFromWarehouse
        at: src/warehouse_services.cpp:242
      has_robot_state:
        type: moveit_msgs/srv/CheckIfRobotStateExistsInWarehouse
        at: src/warehouse_services.cpp:244
      list_robot_states:
        type: moveit_msgs/srv/ListRobotStatesInWarehouse
        at: src/warehouse_services.cpp:241
      rename_robot_state:
        type: moveit_msgs/srv/RenameRobotStateInWarehouse
        at: src/warehouse_services.cpp:246
      save_robot_state: { type: moveit_msgs/srv/SaveRobotStateToWarehouse, at: src/warehouse_services.cpp:239 }
    parameters:
      warehouse_db_connection_retries: { type: Integer, default: 5, undeclared: true, at: src/warehouse_services.cpp:161 }
      warehouse_db_connection_timeout:
        type: Double
        default: 5.0
        undeclared: true
        at: src/warehouse_services.cpp:160
      warehouse_host:
        type: String
        default: localhost
        undeclared: true
        at: src/warehouse_services.cpp:158
      warehouse_port: { type: Integer, default: 33829, undeclared: true, at: src/warehouse_services.cpp:159 }
