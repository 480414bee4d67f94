format: 2
name: moveit_ros_planning
version: 2.12.4+2
ros: 2
fromGitRepo: https://github.com/moveit/moveit2.git:jazzy
commit: 4d841063574c31a21f69ae12a39fddb77a7eb984
path: moveit_ros/planning
license: BSD-3-Clause
buildType: ament_cmake
dependencies:
  ament_index_cpp: "*"
  eigen: "*"
  fmt: "*"
  generate_parameter_library: "*"
  message_filters: "*"
  moveit_common: "*"
  moveit_core: "*"
  moveit_msgs: "*"
  moveit_ros_occupancy_map_monitor: "*"
  pluginlib: ">=1.11.2"
  rclcpp: "*"
  rclcpp_action: "*"
  rclcpp_components: "*"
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
    at: planning_scene_monitor/demos/demo_scene.cpp:102
    publishers:
      attached_collision_object:
        type: moveit_msgs/msg/AttachedCollisionObject
        qos: { depth: 10 }
        at: planning_scene_monitor/demos/demo_scene.cpp:58
  moveit_display_random_state:
    node: display_random_state
    partial: true
    at: planning_components_tools/src/display_random_state.cpp:46
    publishers:
      monitored_planning_scene:
        type: moveit_msgs/msg/PlanningScene
        conditional: true
        onHelper: true
        qos: { depth: 100 }
        at: planning_scene_monitor/src/planning_scene_monitor.cpp:452
      planning_scene:
        type: moveit_msgs/msg/PlanningScene
        qos: { depth: 1 }
        at: planning_components_tools/src/display_random_state.cpp:74
      robot_description:
        type: std_msgs/msg/String
        conditional: true
        if: $(and $(not $(equals $(param robot_description) '')) $(param publish_robot_description) $(unknown))
        qos: { depth: 1, durability: transient_local }
        at: robot_model_loader/src/robot_model_loader.cpp:115
      robot_description_semantic:
        type: std_msgs/msg/String
        conditional: true
        if: $(and $(not $(equals $(param robot_description_semantic) '')) $(param publish_robot_description_semantic) $(unknown))
        qos: { depth: 1, durability: transient_local }
        at: rdf_loader/src/rdf_loader.cpp:78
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
        at: planning_scene_monitor/src/planning_scene_monitor.cpp:1302
      planning_scene:
        type: moveit_msgs/msg/PlanningScene
        onHelper: true
        qos: { profile: services_qos }
        at: planning_scene_monitor/src/planning_scene_monitor.cpp:1205
      planning_scene_world:
        type: moveit_msgs/msg/PlanningSceneWorld
        onHelper: true
        qos: { profile: services_qos }
        at: planning_scene_monitor/src/planning_scene_monitor.cpp:1310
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
        at: ../occupancy_map_monitor/src/occupancy_map_monitor_middleware_handle.cpp:156
      save_map:
        type: moveit_msgs/srv/SaveMap
        conditional: true
        at: ../occupancy_map_monitor/src/occupancy_map_monitor_middleware_handle.cpp:150
    parameters:
      "*": { type: "*", at: planning_scene_monitor/src/planning_scene_monitor.cpp:335 }
      "*.sensor_plugin":
        type: String
        nameFrom: $(item).sensor_plugin
        each: [ $(param sensors) ]
        undeclared: true
        at: ../occupancy_map_monitor/src/occupancy_map_monitor_middleware_handle.cpp:103
      /move_group/collision_detector:
        type: String
        undeclared: true
        at: collision_plugin_loader/src/collision_plugin_loader.cpp:64
      collision_detector:
        type: String
        undeclared: true
        at: collision_plugin_loader/src/collision_plugin_loader.cpp:58
      octomap_frame:
        type: String
        undeclared: true
        at: ../occupancy_map_monitor/src/occupancy_map_monitor_middleware_handle.cpp:83
      octomap_resolution:
        type: Double
        undeclared: true
        at: ../occupancy_map_monitor/src/occupancy_map_monitor_middleware_handle.cpp:73
      publish_geometry_updates:
        type: Boolean
        default: false
        at: planning_scene_monitor/src/planning_scene_monitor.cpp:289
      publish_planning_scene:
        type: Boolean
        default: false
        at: planning_scene_monitor/src/planning_scene_monitor.cpp:288
      publish_planning_scene_hz:
        type: Double
        default: 4.0
        at: planning_scene_monitor/src/planning_scene_monitor.cpp:296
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
        at: planning_scene_monitor/src/planning_scene_monitor.cpp:291
      publish_transforms_updates:
        type: Boolean
        default: false
        at: planning_scene_monitor/src/planning_scene_monitor.cpp:293
      robot_description: { type: String, default: "", at: rdf_loader/src/synchronized_string_parameter.cpp:101 }
      robot_description_continuous:
        type: Boolean
        default: false
        if: $(equals $(param robot_description) '')
        at: rdf_loader/src/synchronized_string_parameter.cpp:68
      robot_description_kinematics.*.kinematics_solver:
        type: String
        default: ""
        at: kinematics_plugin_loader/src/kinematics_parameters.yaml:2
      robot_description_kinematics.*.kinematics_solver_search_resolution:
        type: Double
        default: 0.1
        range: { min: 0.0 }
        at: kinematics_plugin_loader/src/kinematics_parameters.yaml:7
      robot_description_kinematics.*.kinematics_solver_timeout:
        type: Double
        default: 0.05
        range: { min: 5.0e-324 }
        at: kinematics_plugin_loader/src/kinematics_parameters.yaml:15
      robot_description_planning.default_attached_padding:
        type: Double
        default: 0.0
        undeclared: true
        at: planning_scene_monitor/src/planning_scene_monitor.cpp:1671
      robot_description_planning.default_object_padding:
        type: Double
        default: 0.0
        undeclared: true
        at: planning_scene_monitor/src/planning_scene_monitor.cpp:1670
      robot_description_planning.default_robot_padding:
        type: Double
        default: 0.0
        undeclared: true
        at: planning_scene_monitor/src/planning_scene_monitor.cpp:1668
      robot_description_planning.default_robot_scale:
        type: Double
        default: 1.0
        undeclared: true
        at: planning_scene_monitor/src/planning_scene_monitor.cpp:1669
      robot_description_planning.joint_limits.*.has_acceleration_limits:
        type: Boolean
        required: true
        at: robot_model_loader/src/robot_model_loader.cpp:181
      robot_description_planning.joint_limits.*.has_jerk_limits:
        type: Boolean
        required: true
        at: robot_model_loader/src/robot_model_loader.cpp:190
      robot_description_planning.joint_limits.*.has_velocity_limits:
        type: Boolean
        required: true
        at: robot_model_loader/src/robot_model_loader.cpp:172
      robot_description_planning.joint_limits.*.max_acceleration: { type: Double, required: true, at: robot_model_loader/src/robot_model_loader.cpp:216 }
      robot_description_planning.joint_limits.*.max_jerk: { type: Double, required: true, at: robot_model_loader/src/robot_model_loader.cpp:231 }
      robot_description_planning.joint_limits.*.max_position: { type: Double, required: true, at: robot_model_loader/src/robot_model_loader.cpp:141 }
      robot_description_planning.joint_limits.*.max_velocity: { type: Double, required: true, at: robot_model_loader/src/robot_model_loader.cpp:201 }
      robot_description_planning.joint_limits.*.min_position: { type: Double, required: true, at: robot_model_loader/src/robot_model_loader.cpp:156 }
      robot_description_planning.shape_transform_cache_lookup_wait_time:
        type: Double
        default: 0.05
        undeclared: true
        at: planning_scene_monitor/src/planning_scene_monitor.cpp:235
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
        at: ../occupancy_map_monitor/src/occupancy_map_monitor_middleware_handle.cpp:91
    loads:
      - base: kinematics::KinematicsBase
        class: "*"
        instance: "*"
        at: kinematics_plugin_loader/src/kinematics_plugin_loader.cpp:153
      - base: collision_detection::CollisionPlugin
        class: "*"
        at: ../../moveit_core/collision_detection/src/collision_plugin_cache.cpp:73
      - base: occupancy_map_monitor::OccupancyMapUpdater
        class: $(param $(item).sensor_plugin '')
        instance: $(item)
        each: [ $(param sensors) ]
        at: ../occupancy_map_monitor/src/occupancy_map_monitor_middleware_handle.cpp:129
  moveit_evaluate_collision_checking_speed:
    node: evaluate_collision_checking_speed
    partial: true
    at: planning_components_tools/src/evaluate_collision_checking_speed.cpp:76
    publishers:
      monitored_planning_scene:
        type: moveit_msgs/msg/PlanningScene
        conditional: true
        onHelper: true
        qos: { depth: 100 }
        at: planning_scene_monitor/src/planning_scene_monitor.cpp:452
      robot_description:
        type: std_msgs/msg/String
        conditional: true
        if: $(and $(not $(equals $(param robot_description) '')) $(param publish_robot_description) $(unknown))
        qos: { depth: 1, durability: transient_local }
        at: robot_model_loader/src/robot_model_loader.cpp:115
      robot_description_semantic:
        type: std_msgs/msg/String
        conditional: true
        if: $(and $(not $(equals $(param robot_description_semantic) '')) $(param publish_robot_description_semantic) $(unknown))
        qos: { depth: 1, durability: transient_local }
        at: rdf_loader/src/rdf_loader.cpp:78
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
        at: planning_scene_monitor/src/planning_scene_monitor.cpp:1302
      planning_scene:
        type: moveit_msgs/msg/PlanningScene
        conditional: true
        onHelper: true
        qos: { profile: services_qos }
        at: planning_scene_monitor/src/planning_scene_monitor.cpp:1205
      planning_scene_world:
        type: moveit_msgs/msg/PlanningSceneWorld
        conditional: true
        onHelper: true
        qos: { profile: services_qos }
        at: planning_scene_monitor/src/planning_scene_monitor.cpp:1310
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
        at: ../occupancy_map_monitor/src/occupancy_map_monitor_middleware_handle.cpp:156
      save_map:
        type: moveit_msgs/srv/SaveMap
        conditional: true
        at: ../occupancy_map_monitor/src/occupancy_map_monitor_middleware_handle.cpp:150
    parameters:
      "*": { type: "*", at: planning_scene_monitor/src/planning_scene_monitor.cpp:335 }
      "*.sensor_plugin":
        type: String
        nameFrom: $(item).sensor_plugin
        each: [ $(param sensors) ]
        undeclared: true
        at: ../occupancy_map_monitor/src/occupancy_map_monitor_middleware_handle.cpp:103
      /move_group/collision_detector:
        type: String
        undeclared: true
        at: collision_plugin_loader/src/collision_plugin_loader.cpp:64
      collision_detector:
        type: String
        undeclared: true
        at: collision_plugin_loader/src/collision_plugin_loader.cpp:58
      octomap_frame:
        type: String
        undeclared: true
        at: ../occupancy_map_monitor/src/occupancy_map_monitor_middleware_handle.cpp:83
      octomap_resolution:
        type: Double
        undeclared: true
        at: ../occupancy_map_monitor/src/occupancy_map_monitor_middleware_handle.cpp:73
      publish_geometry_updates:
        type: Boolean
        default: false
        at: planning_scene_monitor/src/planning_scene_monitor.cpp:289
      publish_planning_scene:
        type: Boolean
        default: false
        at: planning_scene_monitor/src/planning_scene_monitor.cpp:288
      publish_planning_scene_hz:
        type: Double
        default: 4.0
        at: planning_scene_monitor/src/planning_scene_monitor.cpp:296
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
        at: planning_scene_monitor/src/planning_scene_monitor.cpp:291
      publish_transforms_updates:
        type: Boolean
        default: false
        at: planning_scene_monitor/src/planning_scene_monitor.cpp:293
      robot_description: { type: String, default: "", at: rdf_loader/src/synchronized_string_parameter.cpp:101 }
      robot_description_continuous:
        type: Boolean
        default: false
        if: $(equals $(param robot_description) '')
        at: rdf_loader/src/synchronized_string_parameter.cpp:68
      robot_description_kinematics.*.kinematics_solver:
        type: String
        default: ""
        at: kinematics_plugin_loader/src/kinematics_parameters.yaml:2
      robot_description_kinematics.*.kinematics_solver_search_resolution:
        type: Double
        default: 0.1
        range: { min: 0.0 }
        at: kinematics_plugin_loader/src/kinematics_parameters.yaml:7
      robot_description_kinematics.*.kinematics_solver_timeout:
        type: Double
        default: 0.05
        range: { min: 5.0e-324 }
        at: kinematics_plugin_loader/src/kinematics_parameters.yaml:15
      robot_description_planning.default_attached_padding:
        type: Double
        default: 0.0
        undeclared: true
        at: planning_scene_monitor/src/planning_scene_monitor.cpp:1671
      robot_description_planning.default_object_padding:
        type: Double
        default: 0.0
        undeclared: true
        at: planning_scene_monitor/src/planning_scene_monitor.cpp:1670
      robot_description_planning.default_robot_padding:
        type: Double
        default: 0.0
        undeclared: true
        at: planning_scene_monitor/src/planning_scene_monitor.cpp:1668
      robot_description_planning.default_robot_scale:
        type: Double
        default: 1.0
        undeclared: true
        at: planning_scene_monitor/src/planning_scene_monitor.cpp:1669
      robot_description_planning.joint_limits.*.has_acceleration_limits:
        type: Boolean
        required: true
        at: robot_model_loader/src/robot_model_loader.cpp:181
      robot_description_planning.joint_limits.*.has_jerk_limits:
        type: Boolean
        required: true
        at: robot_model_loader/src/robot_model_loader.cpp:190
      robot_description_planning.joint_limits.*.has_velocity_limits:
        type: Boolean
        required: true
        at: robot_model_loader/src/robot_model_loader.cpp:172
      robot_description_planning.joint_limits.*.max_acceleration: { type: Double, required: true, at: robot_model_loader/src/robot_model_loader.cpp:216 }
      robot_description_planning.joint_limits.*.max_jerk: { type: Double, required: true, at: robot_model_loader/src/robot_model_loader.cpp:231 }
      robot_description_planning.joint_limits.*.max_position: { type: Double, required: true, at: robot_model_loader/src/robot_model_loader.cpp:141 }
      robot_description_planning.joint_limits.*.max_velocity: { type: Double, required: true, at: robot_model_loader/src/robot_model_loader.cpp:201 }
      robot_description_planning.joint_limits.*.min_position: { type: Double, required: true, at: robot_model_loader/src/robot_model_loader.cpp:156 }
      robot_description_planning.shape_transform_cache_lookup_wait_time:
        type: Double
        default: 0.05
        undeclared: true
        at: planning_scene_monitor/src/planning_scene_monitor.cpp:235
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
        at: ../occupancy_map_monitor/src/occupancy_map_monitor_middleware_handle.cpp:91
    loads:
      - base: kinematics::KinematicsBase
        class: "*"
        instance: "*"
        at: kinematics_plugin_loader/src/kinematics_plugin_loader.cpp:153
      - base: collision_detection::CollisionPlugin
        class: "*"
        at: ../../moveit_core/collision_detection/src/collision_plugin_cache.cpp:73
      - base: occupancy_map_monitor::OccupancyMapUpdater
        class: $(param $(item).sensor_plugin '')
        instance: $(item)
        each: [ $(param sensors) ]
        at: ../occupancy_map_monitor/src/occupancy_map_monitor_middleware_handle.cpp:129
  moveit_print_planning_model_info:
    node: print_model_info_to_console
    partial: true
    at: planning_components_tools/src/print_planning_model_info.cpp:50
    publishers:
      robot_description:
        type: std_msgs/msg/String
        conditional: true
        if: $(and $(not $(equals $(param robot_description) '')) $(param publish_robot_description) $(unknown))
        qos: { depth: 1, durability: transient_local }
        at: robot_model_loader/src/robot_model_loader.cpp:115
      robot_description_semantic:
        type: std_msgs/msg/String
        conditional: true
        if: $(and $(not $(equals $(param robot_description_semantic) '')) $(param publish_robot_description_semantic) $(unknown))
        qos: { depth: 1, durability: transient_local }
        at: rdf_loader/src/rdf_loader.cpp:78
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
        default: ""
        at: kinematics_plugin_loader/src/kinematics_parameters.yaml:2
      robot_description_kinematics.*.kinematics_solver_search_resolution:
        type: Double
        default: 0.1
        range: { min: 0.0 }
        at: kinematics_plugin_loader/src/kinematics_parameters.yaml:7
      robot_description_kinematics.*.kinematics_solver_timeout:
        type: Double
        default: 0.05
        range: { min: 5.0e-324 }
        at: kinematics_plugin_loader/src/kinematics_parameters.yaml:15
      robot_description_planning.joint_limits.*.has_acceleration_limits:
        type: Boolean
        required: true
        at: robot_model_loader/src/robot_model_loader.cpp:181
      robot_description_planning.joint_limits.*.has_jerk_limits:
        type: Boolean
        required: true
        at: robot_model_loader/src/robot_model_loader.cpp:190
      robot_description_planning.joint_limits.*.has_velocity_limits:
        type: Boolean
        required: true
        at: robot_model_loader/src/robot_model_loader.cpp:172
      robot_description_planning.joint_limits.*.max_acceleration: { type: Double, required: true, at: robot_model_loader/src/robot_model_loader.cpp:216 }
      robot_description_planning.joint_limits.*.max_jerk: { type: Double, required: true, at: robot_model_loader/src/robot_model_loader.cpp:231 }
      robot_description_planning.joint_limits.*.max_position: { type: Double, required: true, at: robot_model_loader/src/robot_model_loader.cpp:141 }
      robot_description_planning.joint_limits.*.max_velocity: { type: Double, required: true, at: robot_model_loader/src/robot_model_loader.cpp:201 }
      robot_description_planning.joint_limits.*.min_position: { type: Double, required: true, at: robot_model_loader/src/robot_model_loader.cpp:156 }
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
        class: "*"
        instance: "*"
        at: kinematics_plugin_loader/src/kinematics_plugin_loader.cpp:153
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
        at: planning_scene_monitor/src/planning_scene_monitor.cpp:452
      robot_description:
        type: std_msgs/msg/String
        conditional: true
        if: $(and $(not $(equals $(param robot_description) '')) $(param publish_robot_description) $(unknown))
        qos: { depth: 1, durability: transient_local }
        at: robot_model_loader/src/robot_model_loader.cpp:115
      robot_description_semantic:
        type: std_msgs/msg/String
        conditional: true
        if: $(and $(not $(equals $(param robot_description_semantic) '')) $(param publish_robot_description_semantic) $(unknown))
        qos: { depth: 1, durability: transient_local }
        at: rdf_loader/src/rdf_loader.cpp:78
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
        at: planning_components_tools/src/print_planning_scene_info.cpp:70
    parameters:
      "*": { type: "*", at: planning_scene_monitor/src/planning_scene_monitor.cpp:335 }
      /move_group/collision_detector:
        type: String
        undeclared: true
        at: collision_plugin_loader/src/collision_plugin_loader.cpp:64
      collision_detector:
        type: String
        undeclared: true
        at: collision_plugin_loader/src/collision_plugin_loader.cpp:58
      publish_geometry_updates:
        type: Boolean
        default: false
        at: planning_scene_monitor/src/planning_scene_monitor.cpp:289
      publish_planning_scene:
        type: Boolean
        default: false
        at: planning_scene_monitor/src/planning_scene_monitor.cpp:288
      publish_planning_scene_hz:
        type: Double
        default: 4.0
        at: planning_scene_monitor/src/planning_scene_monitor.cpp:296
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
        at: planning_scene_monitor/src/planning_scene_monitor.cpp:291
      publish_transforms_updates:
        type: Boolean
        default: false
        at: planning_scene_monitor/src/planning_scene_monitor.cpp:293
      robot_description: { type: String, default: "", at: rdf_loader/src/synchronized_string_parameter.cpp:101 }
      robot_description_continuous:
        type: Boolean
        default: false
        if: $(equals $(param robot_description) '')
        at: rdf_loader/src/synchronized_string_parameter.cpp:68
      robot_description_kinematics.*.kinematics_solver:
        type: String
        default: ""
        at: kinematics_plugin_loader/src/kinematics_parameters.yaml:2
      robot_description_kinematics.*.kinematics_solver_search_resolution:
        type: Double
        default: 0.1
        range: { min: 0.0 }
        at: kinematics_plugin_loader/src/kinematics_parameters.yaml:7
      robot_description_kinematics.*.kinematics_solver_timeout:
        type: Double
        default: 0.05
        range: { min: 5.0e-324 }
        at: kinematics_plugin_loader/src/kinematics_parameters.yaml:15
      robot_description_planning.default_attached_padding:
        type: Double
        default: 0.0
        undeclared: true
        at: planning_scene_monitor/src/planning_scene_monitor.cpp:1671
      robot_description_planning.default_object_padding:
        type: Double
        default: 0.0
        undeclared: true
        at: planning_scene_monitor/src/planning_scene_monitor.cpp:1670
      robot_description_planning.default_robot_padding:
        type: Double
        default: 0.0
        undeclared: true
        at: planning_scene_monitor/src/planning_scene_monitor.cpp:1668
      robot_description_planning.default_robot_scale:
        type: Double
        default: 1.0
        undeclared: true
        at: planning_scene_monitor/src/planning_scene_monitor.cpp:1669
      robot_description_planning.joint_limits.*.has_acceleration_limits:
        type: Boolean
        required: true
        at: robot_model_loader/src/robot_model_loader.cpp:181
      robot_description_planning.joint_limits.*.has_jerk_limits:
        type: Boolean
        required: true
        at: robot_model_loader/src/robot_model_loader.cpp:190
      robot_description_planning.joint_limits.*.has_velocity_limits:
        type: Boolean
        required: true
        at: robot_model_loader/src/robot_model_loader.cpp:172
      robot_description_planning.joint_limits.*.max_acceleration: { type: Double, required: true, at: robot_model_loader/src/robot_model_loader.cpp:216 }
      robot_description_planning.joint_limits.*.max_jerk: { type: Double, required: true, at: robot_model_loader/src/robot_model_loader.cpp:231 }
      robot_description_planning.joint_limits.*.max_position: { type: Double, required: true, at: robot_model_loader/src/robot_model_loader.cpp:141 }
      robot_description_planning.joint_limits.*.max_velocity: { type: Double, required: true, at: robot_model_loader/src/robot_model_loader.cpp:201 }
      robot_description_planning.joint_limits.*.min_position: { type: Double, required: true, at: robot_model_loader/src/robot_model_loader.cpp:156 }
      robot_description_planning.shape_transform_cache_lookup_wait_time:
        type: Double
        default: 0.05
        undeclared: true
        at: planning_scene_monitor/src/planning_scene_monitor.cpp:235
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
        class: "*"
        instance: "*"
        at: kinematics_plugin_loader/src/kinematics_plugin_loader.cpp:153
      - base: collision_detection::CollisionPlugin
        class: "*"
        at: ../../moveit_core/collision_detection/src/collision_plugin_cache.cpp:73
  moveit_publish_scene_from_text:
    node: publish_planning_scene
    partial: true
    at: planning_components_tools/src/publish_scene_from_text.cpp:58
    publishers:
      planning_scene:
        type: moveit_msgs/msg/PlanningScene
        conditional: true
        qos: { depth: 1 }
        at: planning_components_tools/src/publish_scene_from_text.cpp:85
      planning_scene_world:
        type: moveit_msgs/msg/PlanningSceneWorld
        conditional: true
        qos: { depth: 1 }
        at: planning_components_tools/src/publish_scene_from_text.cpp:90
      robot_description:
        type: std_msgs/msg/String
        conditional: true
        if: $(and $(not $(equals $(param robot_description) '')) $(param publish_robot_description) $(unknown))
        qos: { depth: 1, durability: transient_local }
        at: robot_model_loader/src/robot_model_loader.cpp:115
      robot_description_semantic:
        type: std_msgs/msg/String
        conditional: true
        if: $(and $(not $(equals $(param robot_description_semantic) '')) $(param publish_robot_description_semantic) $(unknown))
        qos: { depth: 1, durability: transient_local }
        at: rdf_loader/src/rdf_loader.cpp:78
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
        default: ""
        at: kinematics_plugin_loader/src/kinematics_parameters.yaml:2
      robot_description_kinematics.*.kinematics_solver_search_resolution:
        type: Double
        default: 0.1
        range: { min: 0.0 }
        at: kinematics_plugin_loader/src/kinematics_parameters.yaml:7
      robot_description_kinematics.*.kinematics_solver_timeout:
        type: Double
        default: 0.05
        range: { min: 5.0e-324 }
        at: kinematics_plugin_loader/src/kinematics_parameters.yaml:15
      robot_description_planning.joint_limits.*.has_acceleration_limits:
        type: Boolean
        required: true
        at: robot_model_loader/src/robot_model_loader.cpp:181
      robot_description_planning.joint_limits.*.has_jerk_limits:
        type: Boolean
        required: true
        at: robot_model_loader/src/robot_model_loader.cpp:190
      robot_description_planning.joint_limits.*.has_velocity_limits:
        type: Boolean
        required: true
        at: robot_model_loader/src/robot_model_loader.cpp:172
      robot_description_planning.joint_limits.*.max_acceleration: { type: Double, required: true, at: robot_model_loader/src/robot_model_loader.cpp:216 }
      robot_description_planning.joint_limits.*.max_jerk: { type: Double, required: true, at: robot_model_loader/src/robot_model_loader.cpp:231 }
      robot_description_planning.joint_limits.*.max_position: { type: Double, required: true, at: robot_model_loader/src/robot_model_loader.cpp:141 }
      robot_description_planning.joint_limits.*.max_velocity: { type: Double, required: true, at: robot_model_loader/src/robot_model_loader.cpp:201 }
      robot_description_planning.joint_limits.*.min_position: { type: Double, required: true, at: robot_model_loader/src/robot_model_loader.cpp:156 }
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
        class: "*"
        instance: "*"
        at: kinematics_plugin_loader/src/kinematics_plugin_loader.cpp:153
  moveit_visualize_robot_collision_volume:
    node: visualize_robot_collision_volume
    partial: true
    at: planning_components_tools/src/visualize_robot_collision_volume.cpp:58
    publishers:
      monitored_planning_scene:
        type: moveit_msgs/msg/PlanningScene
        conditional: true
        onHelper: true
        qos: { depth: 100 }
        at: planning_scene_monitor/src/planning_scene_monitor.cpp:452
      robot_description:
        type: std_msgs/msg/String
        conditional: true
        if: $(and $(not $(equals $(param robot_description) '')) $(param publish_robot_description) $(unknown))
        qos: { depth: 1, durability: transient_local }
        at: robot_model_loader/src/robot_model_loader.cpp:115
      robot_description_semantic:
        type: std_msgs/msg/String
        conditional: true
        if: $(and $(not $(equals $(param robot_description_semantic) '')) $(param publish_robot_description_semantic) $(unknown))
        qos: { depth: 1, durability: transient_local }
        at: rdf_loader/src/rdf_loader.cpp:78
      visualization_marker_array:
        type: visualization_msgs/msg/MarkerArray
        conditional: true
        qos: { depth: 10 }
        at: planning_components_tools/src/visualize_robot_collision_volume.cpp:72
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
        at: planning_scene_monitor/src/planning_scene_monitor.cpp:1384
      collision_object:
        type: moveit_msgs/msg/CollisionObject
        conditional: true
        onHelper: true
        qos: { profile: services_qos }
        at: planning_scene_monitor/src/planning_scene_monitor.cpp:1302
      joint_states:
        type: sensor_msgs/msg/JointState
        conditional: true
        onHelper: true
        qos: { reliability: system_default, durability: system_default }
        at: planning_scene_monitor/src/planning_scene_monitor.cpp:1368
      planning_scene:
        type: moveit_msgs/msg/PlanningScene
        conditional: true
        onHelper: true
        qos: { profile: services_qos }
        at: planning_scene_monitor/src/planning_scene_monitor.cpp:1205
      planning_scene_world:
        type: moveit_msgs/msg/PlanningSceneWorld
        conditional: true
        onHelper: true
        qos: { profile: services_qos }
        at: planning_scene_monitor/src/planning_scene_monitor.cpp:1310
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
        at: ../occupancy_map_monitor/src/occupancy_map_monitor_middleware_handle.cpp:156
      save_map:
        type: moveit_msgs/srv/SaveMap
        conditional: true
        at: ../occupancy_map_monitor/src/occupancy_map_monitor_middleware_handle.cpp:150
    parameters:
      "*": { type: "*", at: planning_scene_monitor/src/planning_scene_monitor.cpp:335 }
      "*.sensor_plugin":
        type: String
        nameFrom: $(item).sensor_plugin
        each: [ $(param sensors) ]
        undeclared: true
        at: ../occupancy_map_monitor/src/occupancy_map_monitor_middleware_handle.cpp:103
      /move_group/collision_detector:
        type: String
        undeclared: true
        at: collision_plugin_loader/src/collision_plugin_loader.cpp:64
      collision_detector:
        type: String
        undeclared: true
        at: collision_plugin_loader/src/collision_plugin_loader.cpp:58
      octomap_frame:
        type: String
        undeclared: true
        at: ../occupancy_map_monitor/src/occupancy_map_monitor_middleware_handle.cpp:83
      octomap_resolution:
        type: Double
        undeclared: true
        at: ../occupancy_map_monitor/src/occupancy_map_monitor_middleware_handle.cpp:73
      publish_geometry_updates:
        type: Boolean
        default: false
        at: planning_scene_monitor/src/planning_scene_monitor.cpp:289
      publish_planning_scene:
        type: Boolean
        default: false
        at: planning_scene_monitor/src/planning_scene_monitor.cpp:288
      publish_planning_scene_hz:
        type: Double
        default: 4.0
        at: planning_scene_monitor/src/planning_scene_monitor.cpp:296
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
        at: planning_scene_monitor/src/planning_scene_monitor.cpp:291
      publish_transforms_updates:
        type: Boolean
        default: false
        at: planning_scene_monitor/src/planning_scene_monitor.cpp:293
      robot_description: { type: String, default: "", at: rdf_loader/src/synchronized_string_parameter.cpp:101 }
      robot_description_continuous:
        type: Boolean
        default: false
        if: $(equals $(param robot_description) '')
        at: rdf_loader/src/synchronized_string_parameter.cpp:68
      robot_description_kinematics.*.kinematics_solver:
        type: String
        default: ""
        at: kinematics_plugin_loader/src/kinematics_parameters.yaml:2
      robot_description_kinematics.*.kinematics_solver_search_resolution:
        type: Double
        default: 0.1
        range: { min: 0.0 }
        at: kinematics_plugin_loader/src/kinematics_parameters.yaml:7
      robot_description_kinematics.*.kinematics_solver_timeout:
        type: Double
        default: 0.05
        range: { min: 5.0e-324 }
        at: kinematics_plugin_loader/src/kinematics_parameters.yaml:15
      robot_description_planning.default_attached_padding:
        type: Double
        default: 0.0
        undeclared: true
        at: planning_scene_monitor/src/planning_scene_monitor.cpp:1671
      robot_description_planning.default_object_padding:
        type: Double
        default: 0.0
        undeclared: true
        at: planning_scene_monitor/src/planning_scene_monitor.cpp:1670
      robot_description_planning.default_robot_padding:
        type: Double
        default: 0.0
        undeclared: true
        at: planning_scene_monitor/src/planning_scene_monitor.cpp:1668
      robot_description_planning.default_robot_scale:
        type: Double
        default: 1.0
        undeclared: true
        at: planning_scene_monitor/src/planning_scene_monitor.cpp:1669
      robot_description_planning.joint_limits.*.has_acceleration_limits:
        type: Boolean
        required: true
        at: robot_model_loader/src/robot_model_loader.cpp:181
      robot_description_planning.joint_limits.*.has_jerk_limits:
        type: Boolean
        required: true
        at: robot_model_loader/src/robot_model_loader.cpp:190
      robot_description_planning.joint_limits.*.has_velocity_limits:
        type: Boolean
        required: true
        at: robot_model_loader/src/robot_model_loader.cpp:172
      robot_description_planning.joint_limits.*.max_acceleration: { type: Double, required: true, at: robot_model_loader/src/robot_model_loader.cpp:216 }
      robot_description_planning.joint_limits.*.max_jerk: { type: Double, required: true, at: robot_model_loader/src/robot_model_loader.cpp:231 }
      robot_description_planning.joint_limits.*.max_position: { type: Double, required: true, at: robot_model_loader/src/robot_model_loader.cpp:141 }
      robot_description_planning.joint_limits.*.max_velocity: { type: Double, required: true, at: robot_model_loader/src/robot_model_loader.cpp:201 }
      robot_description_planning.joint_limits.*.min_position: { type: Double, required: true, at: robot_model_loader/src/robot_model_loader.cpp:156 }
      robot_description_planning.shape_transform_cache_lookup_wait_time:
        type: Double
        default: 0.05
        undeclared: true
        at: planning_scene_monitor/src/planning_scene_monitor.cpp:235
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
        at: ../occupancy_map_monitor/src/occupancy_map_monitor_middleware_handle.cpp:91
    loads:
      - base: kinematics::KinematicsBase
        class: "*"
        instance: "*"
        at: kinematics_plugin_loader/src/kinematics_plugin_loader.cpp:153
      - base: collision_detection::CollisionPlugin
        class: "*"
        at: ../../moveit_core/collision_detection/src/collision_plugin_cache.cpp:73
      - base: occupancy_map_monitor::OccupancyMapUpdater
        class: $(param $(item).sensor_plugin '')
        instance: $(item)
        each: [ $(param sensors) ]
        at: ../occupancy_map_monitor/src/occupancy_map_monitor_middleware_handle.cpp:129
  srdf_publisher:
    node: srdf_publisher
    plugin: moveit_ros_planning::SrdfPublisher
    at: srdf_publisher_node/src/srdf_publisher_node.cpp:64
    publishers:
      robot_description_semantic:
        type: std_msgs/msg/String
        qos: { depth: 1, reliability: reliable, durability: transient_local }
        at: srdf_publisher_node/src/srdf_publisher_node.cpp:66
    parameters:
      robot_description_semantic:
        type: String
        required: true
        at: srdf_publisher_node/src/srdf_publisher_node.cpp:94
plugins:
  default_planning_request_adapters/CheckForStackedConstraints:
    class: default_planning_request_adapters::CheckForStackedConstraints
    base: planning_interface::PlanningRequestAdapter
    at: planning_request_adapter_plugins/src/check_for_stacked_constraints.cpp:52
  default_planning_request_adapters/CheckStartStateBounds:
    class: default_planning_request_adapters::CheckStartStateBounds
    base: planning_interface::PlanningRequestAdapter
    at: planning_request_adapter_plugins/src/check_start_state_bounds.cpp:62
    parameters:
      default_workspace_bounds:
        type: Double
        default: 1000000000000.0
        at: planning_request_adapter_plugins/res/default_request_adapter_params.yaml:8
      fix_start_state:
        type: Boolean
        default: false
        at: planning_request_adapter_plugins/res/default_request_adapter_params.yaml:3
  default_planning_request_adapters/CheckStartStateCollision:
    class: default_planning_request_adapters::CheckStartStateCollision
    base: planning_interface::PlanningRequestAdapter
    at: planning_request_adapter_plugins/src/check_start_state_collision.cpp:54
  default_planning_request_adapters/ResolveConstraintFrames:
    class: default_planning_request_adapters::ResolveConstraintFrames
    base: planning_interface::PlanningRequestAdapter
    at: planning_request_adapter_plugins/src/resolve_constraint_frames.cpp:49
  default_planning_request_adapters/ValidateWorkspaceBounds:
    class: default_planning_request_adapters::ValidateWorkspaceBounds
    base: planning_interface::PlanningRequestAdapter
    at: planning_request_adapter_plugins/src/validate_workspace_bounds.cpp:53
    parameters:
      default_workspace_bounds:
        type: Double
        default: 1000000000000.0
        at: planning_request_adapter_plugins/res/default_request_adapter_params.yaml:8
      fix_start_state:
        type: Boolean
        default: false
        at: planning_request_adapter_plugins/res/default_request_adapter_params.yaml:3
  default_planning_response_adapters/AddRuckigTrajectorySmoothing:
    class: default_planning_response_adapters::AddRuckigTrajectorySmoothing
    base: planning_interface::PlanningResponseAdapter
    at: planning_response_adapter_plugins/src/add_ruckig_traj_smoothing.cpp:52
  default_planning_response_adapters/AddTimeOptimalParameterization:
    class: default_planning_response_adapters::AddTimeOptimalParameterization
    base: planning_interface::PlanningResponseAdapter
    at: planning_response_adapter_plugins/src/add_time_optimal_parameterization.cpp:49
    parameters:
      display_contacts_topic:
        type: String
        default: display_contacts
        at: planning_response_adapter_plugins/res/default_response_adapter_params.yaml:24
      display_path_topic:
        type: String
        default: display_planned_path
        at: planning_response_adapter_plugins/res/default_response_adapter_params.yaml:19
      totg.min_angle_change:
        type: Double
        default: 0.001
        at: planning_response_adapter_plugins/res/default_response_adapter_params.yaml:14
      totg.path_tolerance:
        type: Double
        default: 0.1
        at: planning_response_adapter_plugins/res/default_response_adapter_params.yaml:4
      totg.resample_dt:
        type: Double
        default: 0.1
        at: planning_response_adapter_plugins/res/default_response_adapter_params.yaml:9
  default_planning_response_adapters/DisplayMotionPath:
    class: default_planning_response_adapters::DisplayMotionPath
    base: planning_interface::PlanningResponseAdapter
    at: planning_response_adapter_plugins/src/display_motion_path.cpp:54
    publishers:
      display_planned_path:
        type: moveit_msgs/msg/DisplayTrajectory
        nameFrom: $(param $(instance).display_path_topic)
        qos: { reliability: system_default, durability: system_default }
        at: planning_response_adapter_plugins/src/display_motion_path.cpp:69
    parameters:
      display_contacts_topic:
        type: String
        default: display_contacts
        at: planning_response_adapter_plugins/res/default_response_adapter_params.yaml:24
      display_path_topic:
        type: String
        default: display_planned_path
        at: planning_response_adapter_plugins/res/default_response_adapter_params.yaml:19
      totg.min_angle_change:
        type: Double
        default: 0.001
        at: planning_response_adapter_plugins/res/default_response_adapter_params.yaml:14
      totg.path_tolerance:
        type: Double
        default: 0.1
        at: planning_response_adapter_plugins/res/default_response_adapter_params.yaml:4
      totg.resample_dt:
        type: Double
        default: 0.1
        at: planning_response_adapter_plugins/res/default_response_adapter_params.yaml:9
  default_planning_response_adapters/ValidateSolution:
    class: default_planning_response_adapters::ValidateSolution
    base: planning_interface::PlanningResponseAdapter
    at: planning_response_adapter_plugins/src/validate_path.cpp:53
    publishers:
      display_contacts:
        type: visualization_msgs/msg/MarkerArray
        nameFrom: $(param $(instance).display_contacts_topic)
        conditional: true
        if: $(not $(equals $(param $(instance).display_contacts_topic) ''))
        qos: { reliability: system_default, durability: system_default }
        at: planning_response_adapter_plugins/src/validate_path.cpp:71
    parameters:
      display_contacts_topic:
        type: String
        default: display_contacts
        at: planning_response_adapter_plugins/res/default_response_adapter_params.yaml:24
      display_path_topic:
        type: String
        default: display_planned_path
        at: planning_response_adapter_plugins/res/default_response_adapter_params.yaml:19
      totg.min_angle_change:
        type: Double
        default: 0.001
        at: planning_response_adapter_plugins/res/default_response_adapter_params.yaml:14
      totg.path_tolerance:
        type: Double
        default: 0.1
        at: planning_response_adapter_plugins/res/default_response_adapter_params.yaml:4
      totg.resample_dt:
        type: Double
        default: 0.1
        at: planning_response_adapter_plugins/res/default_response_adapter_params.yaml:9
