format: 1
name: moveit_ros_planning
version: 2.12.4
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
  _:
    node: _
    executable: moveit_print_planning_scene_info
    at: planning_scene_monitor/src/planning_scene_monitor.cpp:119
    publishers:
      monitored_planning_scene:
        type: moveit_msgs/msg/PlanningScene
        conditional: true
        qos: { depth: 100 }
        at: planning_scene_monitor/src/planning_scene_monitor.cpp:452
    serviceclients:
      get_planning_scene:
        type: moveit_msgs/srv/GetPlanningScene
        at: planning_components_tools/src/print_planning_scene_info.cpp:70
    parameters:
      "*": { type: "*", at: planning_scene_monitor/src/planning_scene_monitor.cpp:335 }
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
      publish_state_updates:
        type: Boolean
        default: false
        at: planning_scene_monitor/src/planning_scene_monitor.cpp:291
      publish_transforms_updates:
        type: Boolean
        default: false
        at: planning_scene_monitor/src/planning_scene_monitor.cpp:293
  demo_scene:
    node: demo_scene
    at: planning_scene_monitor/demos/demo_scene.cpp:102
    publishers:
      attached_collision_object:
        type: moveit_msgs/msg/AttachedCollisionObject
        qos: { depth: 10 }
        at: planning_scene_monitor/demos/demo_scene.cpp:58
  display_random_state_ssp_robot_description:
    node: display_random_state_ssp_robot_description
    executable: moveit_display_random_state
    at: rdf_loader/src/synchronized_string_parameter.cpp:124
    subscribers:
      robot_description:
        type: std_msgs/msg/String
        qos: { depth: 1, reliability: reliable, durability: transient_local }
        at: rdf_loader/src/synchronized_string_parameter.cpp:125
  display_random_state_ssp_robot_description_semantic:
    node: display_random_state_ssp_robot_description_semantic
    executable: moveit_display_random_state
    at: rdf_loader/src/synchronized_string_parameter.cpp:124
    subscribers:
      robot_description_semantic:
        type: std_msgs/msg/String
        qos: { depth: 1, reliability: reliable, durability: transient_local }
        at: rdf_loader/src/synchronized_string_parameter.cpp:125
  evaluate_collision_checking_speed_ssp_robot_description:
    node: evaluate_collision_checking_speed_ssp_robot_description
    executable: moveit_evaluate_collision_checking_speed
    at: rdf_loader/src/synchronized_string_parameter.cpp:124
    subscribers:
      robot_description:
        type: std_msgs/msg/String
        qos: { depth: 1, reliability: reliable, durability: transient_local }
        at: rdf_loader/src/synchronized_string_parameter.cpp:125
  evaluate_collision_checking_speed_ssp_robot_description_semantic:
    node: evaluate_collision_checking_speed_ssp_robot_description_semantic
    executable: moveit_evaluate_collision_checking_speed
    at: rdf_loader/src/synchronized_string_parameter.cpp:124
    subscribers:
      robot_description_semantic:
        type: std_msgs/msg/String
        qos: { depth: 1, reliability: reliable, durability: transient_local }
        at: rdf_loader/src/synchronized_string_parameter.cpp:125
  moveit_display_random_state:
    node: display_random_state
    partial: true
    at: planning_components_tools/src/display_random_state.cpp:46
    publishers:
      planning_scene:
        type: moveit_msgs/msg/PlanningScene
        qos: { depth: 1 }
        at: planning_components_tools/src/display_random_state.cpp:74
      robot_description:
        type: std_msgs/msg/String
        conditional: true
        qos: { depth: 1, durability: transient_local }
        at: robot_model_loader/src/robot_model_loader.cpp:115
      robot_description_semantic:
        type: std_msgs/msg/String
        conditional: true
        qos: { depth: 1, durability: transient_local }
        at: rdf_loader/src/rdf_loader.cpp:78
    subscribers:
      /tf:
        type: tf2_msgs/msg/TFMessage
        qos: { depth: 100 }
        at: planning_scene_monitor/src/planning_scene_monitor.cpp:120
      /tf_static:
        type: tf2_msgs/msg/TFMessage
        qos: { depth: 100, durability: transient_local }
        at: planning_scene_monitor/src/planning_scene_monitor.cpp:120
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
      "*.sensor_plugin":
        type: String
        at: ../occupancy_map_monitor/src/occupancy_map_monitor_middleware_handle.cpp:103
      /move_group/collision_detector: { type: String, at: collision_plugin_loader/src/collision_plugin_loader.cpp:64 }
      _planning.default_attached_padding:
        type: Double
        default: 0.0
        at: planning_scene_monitor/src/planning_scene_monitor.cpp:1671
      _planning.default_object_padding:
        type: Double
        default: 0.0
        at: planning_scene_monitor/src/planning_scene_monitor.cpp:1670
      _planning.default_robot_padding:
        type: Double
        default: 0.0
        at: planning_scene_monitor/src/planning_scene_monitor.cpp:1668
      _planning.default_robot_scale:
        type: Double
        default: 1.0
        at: planning_scene_monitor/src/planning_scene_monitor.cpp:1669
      _planning.joint_limits.*.has_acceleration_limits:
        type: Boolean
        required: true
        at: robot_model_loader/src/robot_model_loader.cpp:181
      _planning.joint_limits.*.has_jerk_limits:
        type: Boolean
        required: true
        at: robot_model_loader/src/robot_model_loader.cpp:190
      _planning.joint_limits.*.has_velocity_limits:
        type: Boolean
        required: true
        at: robot_model_loader/src/robot_model_loader.cpp:172
      _planning.joint_limits.*.max_acceleration: { type: Double, required: true, at: robot_model_loader/src/robot_model_loader.cpp:216 }
      _planning.joint_limits.*.max_jerk: { type: Double, required: true, at: robot_model_loader/src/robot_model_loader.cpp:231 }
      _planning.joint_limits.*.max_position: { type: Double, required: true, at: robot_model_loader/src/robot_model_loader.cpp:141 }
      _planning.joint_limits.*.max_velocity: { type: Double, required: true, at: robot_model_loader/src/robot_model_loader.cpp:201 }
      _planning.joint_limits.*.min_position: { type: Double, required: true, at: robot_model_loader/src/robot_model_loader.cpp:156 }
      _planning.shape_transform_cache_lookup_wait_time:
        type: Double
        default: 0.05
        at: planning_scene_monitor/src/planning_scene_monitor.cpp:235
      collision_detector: { type: String, at: collision_plugin_loader/src/collision_plugin_loader.cpp:58 }
      kinematics_solver:
        type: String
        default: ""
        at: kinematics_plugin_loader/src/kinematics_parameters.yaml:2
      kinematics_solver_search_resolution:
        type: Double
        default: 0.1
        range: { min: 0.0 }
        at: kinematics_plugin_loader/src/kinematics_parameters.yaml:7
      kinematics_solver_timeout:
        type: Double
        default: 0.05
        range: { min: 5.0e-324 }
        at: kinematics_plugin_loader/src/kinematics_parameters.yaml:15
      obot_description_planning.default_attached_padding:
        type: Double
        default: 0.0
        at: planning_scene_monitor/src/planning_scene_monitor.cpp:1671
      obot_description_planning.default_object_padding:
        type: Double
        default: 0.0
        at: planning_scene_monitor/src/planning_scene_monitor.cpp:1670
      obot_description_planning.default_robot_padding:
        type: Double
        default: 0.0
        at: planning_scene_monitor/src/planning_scene_monitor.cpp:1668
      obot_description_planning.default_robot_scale:
        type: Double
        default: 1.0
        at: planning_scene_monitor/src/planning_scene_monitor.cpp:1669
      octomap_frame:
        type: String
        at: ../occupancy_map_monitor/src/occupancy_map_monitor_middleware_handle.cpp:83
      octomap_resolution:
        type: Double
        at: ../occupancy_map_monitor/src/occupancy_map_monitor_middleware_handle.cpp:73
      publish_geometry_updates: { type: Boolean, at: planning_scene_monitor/src/planning_scene_monitor.cpp:271 }
      publish_planning_scene: { type: Boolean, at: planning_scene_monitor/src/planning_scene_monitor.cpp:267 }
      publish_planning_scene_hz: { type: Double, at: planning_scene_monitor/src/planning_scene_monitor.cpp:283 }
      publish_robot_description:
        type: Boolean
        default: false
        at: rdf_loader/src/synchronized_string_parameter.cpp:115
      publish_robot_description_semantic:
        type: Boolean
        default: false
        at: rdf_loader/src/synchronized_string_parameter.cpp:115
      publish_state_updates: { type: Boolean, at: planning_scene_monitor/src/planning_scene_monitor.cpp:275 }
      publish_transforms_updates: { type: Boolean, at: planning_scene_monitor/src/planning_scene_monitor.cpp:279 }
      robot_description: { type: String, default: "", at: rdf_loader/src/synchronized_string_parameter.cpp:101 }
      robot_description_continuous:
        type: Boolean
        default: false
        at: rdf_loader/src/synchronized_string_parameter.cpp:68
      robot_description_planning.default_attached_padding:
        type: Double
        default: 0.0
        at: planning_scene_monitor/src/planning_scene_monitor.cpp:1671
      robot_description_planning.default_object_padding:
        type: Double
        default: 0.0
        at: planning_scene_monitor/src/planning_scene_monitor.cpp:1670
      robot_description_planning.default_robot_padding:
        type: Double
        default: 0.0
        at: planning_scene_monitor/src/planning_scene_monitor.cpp:1668
      robot_description_planning.default_robot_scale:
        type: Double
        default: 1.0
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
        at: planning_scene_monitor/src/planning_scene_monitor.cpp:235
      robot_description_semantic: { type: String, default: "", at: rdf_loader/src/synchronized_string_parameter.cpp:101 }
      robot_description_semantic_continuous:
        type: Boolean
        default: false
        at: rdf_loader/src/synchronized_string_parameter.cpp:68
      robot_description_semantic_timeout:
        type: Double
        default: 10.0
        at: rdf_loader/src/synchronized_string_parameter.cpp:76
      robot_description_timeout:
        type: Double
        default: 10.0
        at: rdf_loader/src/synchronized_string_parameter.cpp:76
      sensors:
        type: Array[String]
        at: ../occupancy_map_monitor/src/occupancy_map_monitor_middleware_handle.cpp:91
  moveit_display_random_state__:
    node: _
    executable: moveit_display_random_state
    at: planning_scene_monitor/src/planning_scene_monitor.cpp:119
    publishers:
      monitored_planning_scene:
        type: moveit_msgs/msg/PlanningScene
        conditional: true
        qos: { depth: 100 }
        at: planning_scene_monitor/src/planning_scene_monitor.cpp:452
    subscribers:
      collision_object:
        type: moveit_msgs/msg/CollisionObject
        qos: { profile: services_qos }
        at: planning_scene_monitor/src/planning_scene_monitor.cpp:1302
      planning_scene:
        type: moveit_msgs/msg/PlanningScene
        qos: { profile: services_qos }
        at: planning_scene_monitor/src/planning_scene_monitor.cpp:1205
      planning_scene_world:
        type: moveit_msgs/msg/PlanningSceneWorld
        qos: { profile: services_qos }
        at: planning_scene_monitor/src/planning_scene_monitor.cpp:1310
    parameters:
      "*": { type: "*", at: planning_scene_monitor/src/planning_scene_monitor.cpp:335 }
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
      publish_state_updates:
        type: Boolean
        default: false
        at: planning_scene_monitor/src/planning_scene_monitor.cpp:291
      publish_transforms_updates:
        type: Boolean
        default: false
        at: planning_scene_monitor/src/planning_scene_monitor.cpp:293
  moveit_evaluate_collision_checking_speed:
    node: evaluate_collision_checking_speed
    partial: true
    at: planning_components_tools/src/evaluate_collision_checking_speed.cpp:76
    publishers:
      robot_description:
        type: std_msgs/msg/String
        conditional: true
        qos: { depth: 1, durability: transient_local }
        at: robot_model_loader/src/robot_model_loader.cpp:115
      robot_description_semantic:
        type: std_msgs/msg/String
        conditional: true
        qos: { depth: 1, durability: transient_local }
        at: rdf_loader/src/rdf_loader.cpp:78
    subscribers:
      /tf:
        type: tf2_msgs/msg/TFMessage
        qos: { depth: 100 }
        at: planning_scene_monitor/src/planning_scene_monitor.cpp:120
      /tf_static:
        type: tf2_msgs/msg/TFMessage
        qos: { depth: 100, durability: transient_local }
        at: planning_scene_monitor/src/planning_scene_monitor.cpp:120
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
      "*.sensor_plugin":
        type: String
        at: ../occupancy_map_monitor/src/occupancy_map_monitor_middleware_handle.cpp:103
      /move_group/collision_detector: { type: String, at: collision_plugin_loader/src/collision_plugin_loader.cpp:64 }
      _planning.default_attached_padding:
        type: Double
        default: 0.0
        at: planning_scene_monitor/src/planning_scene_monitor.cpp:1671
      _planning.default_object_padding:
        type: Double
        default: 0.0
        at: planning_scene_monitor/src/planning_scene_monitor.cpp:1670
      _planning.default_robot_padding:
        type: Double
        default: 0.0
        at: planning_scene_monitor/src/planning_scene_monitor.cpp:1668
      _planning.default_robot_scale:
        type: Double
        default: 1.0
        at: planning_scene_monitor/src/planning_scene_monitor.cpp:1669
      _planning.joint_limits.*.has_acceleration_limits:
        type: Boolean
        required: true
        at: robot_model_loader/src/robot_model_loader.cpp:181
      _planning.joint_limits.*.has_jerk_limits:
        type: Boolean
        required: true
        at: robot_model_loader/src/robot_model_loader.cpp:190
      _planning.joint_limits.*.has_velocity_limits:
        type: Boolean
        required: true
        at: robot_model_loader/src/robot_model_loader.cpp:172
      _planning.joint_limits.*.max_acceleration: { type: Double, required: true, at: robot_model_loader/src/robot_model_loader.cpp:216 }
      _planning.joint_limits.*.max_jerk: { type: Double, required: true, at: robot_model_loader/src/robot_model_loader.cpp:231 }
      _planning.joint_limits.*.max_position: { type: Double, required: true, at: robot_model_loader/src/robot_model_loader.cpp:141 }
      _planning.joint_limits.*.max_velocity: { type: Double, required: true, at: robot_model_loader/src/robot_model_loader.cpp:201 }
      _planning.joint_limits.*.min_position: { type: Double, required: true, at: robot_model_loader/src/robot_model_loader.cpp:156 }
      _planning.shape_transform_cache_lookup_wait_time:
        type: Double
        default: 0.05
        at: planning_scene_monitor/src/planning_scene_monitor.cpp:235
      collision_detector: { type: String, at: collision_plugin_loader/src/collision_plugin_loader.cpp:58 }
      kinematics_solver:
        type: String
        default: ""
        at: kinematics_plugin_loader/src/kinematics_parameters.yaml:2
      kinematics_solver_search_resolution:
        type: Double
        default: 0.1
        range: { min: 0.0 }
        at: kinematics_plugin_loader/src/kinematics_parameters.yaml:7
      kinematics_solver_timeout:
        type: Double
        default: 0.05
        range: { min: 5.0e-324 }
        at: kinematics_plugin_loader/src/kinematics_parameters.yaml:15
      obot_description_planning.default_attached_padding:
        type: Double
        default: 0.0
        at: planning_scene_monitor/src/planning_scene_monitor.cpp:1671
      obot_description_planning.default_object_padding:
        type: Double
        default: 0.0
        at: planning_scene_monitor/src/planning_scene_monitor.cpp:1670
      obot_description_planning.default_robot_padding:
        type: Double
        default: 0.0
        at: planning_scene_monitor/src/planning_scene_monitor.cpp:1668
      obot_description_planning.default_robot_scale:
        type: Double
        default: 1.0
        at: planning_scene_monitor/src/planning_scene_monitor.cpp:1669
      octomap_frame:
        type: String
        at: ../occupancy_map_monitor/src/occupancy_map_monitor_middleware_handle.cpp:83
      octomap_resolution:
        type: Double
        at: ../occupancy_map_monitor/src/occupancy_map_monitor_middleware_handle.cpp:73
      publish_geometry_updates: { type: Boolean, at: planning_scene_monitor/src/planning_scene_monitor.cpp:271 }
      publish_planning_scene: { type: Boolean, at: planning_scene_monitor/src/planning_scene_monitor.cpp:267 }
      publish_planning_scene_hz: { type: Double, at: planning_scene_monitor/src/planning_scene_monitor.cpp:283 }
      publish_robot_description:
        type: Boolean
        default: false
        at: rdf_loader/src/synchronized_string_parameter.cpp:115
      publish_robot_description_semantic:
        type: Boolean
        default: false
        at: rdf_loader/src/synchronized_string_parameter.cpp:115
      publish_state_updates: { type: Boolean, at: planning_scene_monitor/src/planning_scene_monitor.cpp:275 }
      publish_transforms_updates: { type: Boolean, at: planning_scene_monitor/src/planning_scene_monitor.cpp:279 }
      robot_description: { type: String, default: "", at: rdf_loader/src/synchronized_string_parameter.cpp:101 }
      robot_description_continuous:
        type: Boolean
        default: false
        at: rdf_loader/src/synchronized_string_parameter.cpp:68
      robot_description_planning.default_attached_padding:
        type: Double
        default: 0.0
        at: planning_scene_monitor/src/planning_scene_monitor.cpp:1671
      robot_description_planning.default_object_padding:
        type: Double
        default: 0.0
        at: planning_scene_monitor/src/planning_scene_monitor.cpp:1670
      robot_description_planning.default_robot_padding:
        type: Double
        default: 0.0
        at: planning_scene_monitor/src/planning_scene_monitor.cpp:1668
      robot_description_planning.default_robot_scale:
        type: Double
        default: 1.0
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
        at: planning_scene_monitor/src/planning_scene_monitor.cpp:235
      robot_description_semantic: { type: String, default: "", at: rdf_loader/src/synchronized_string_parameter.cpp:101 }
      robot_description_semantic_continuous:
        type: Boolean
        default: false
        at: rdf_loader/src/synchronized_string_parameter.cpp:68
      robot_description_semantic_timeout:
        type: Double
        default: 10.0
        at: rdf_loader/src/synchronized_string_parameter.cpp:76
      robot_description_timeout:
        type: Double
        default: 10.0
        at: rdf_loader/src/synchronized_string_parameter.cpp:76
      sensors:
        type: Array[String]
        at: ../occupancy_map_monitor/src/occupancy_map_monitor_middleware_handle.cpp:91
  moveit_evaluate_collision_checking_speed__:
    node: _
    executable: moveit_evaluate_collision_checking_speed
    at: planning_scene_monitor/src/planning_scene_monitor.cpp:119
    publishers:
      monitored_planning_scene:
        type: moveit_msgs/msg/PlanningScene
        conditional: true
        qos: { depth: 100 }
        at: planning_scene_monitor/src/planning_scene_monitor.cpp:452
    subscribers:
      collision_object:
        type: moveit_msgs/msg/CollisionObject
        conditional: true
        qos: { profile: services_qos }
        at: planning_scene_monitor/src/planning_scene_monitor.cpp:1302
      planning_scene:
        type: moveit_msgs/msg/PlanningScene
        conditional: true
        qos: { profile: services_qos }
        at: planning_scene_monitor/src/planning_scene_monitor.cpp:1205
      planning_scene_world:
        type: moveit_msgs/msg/PlanningSceneWorld
        conditional: true
        qos: { profile: services_qos }
        at: planning_scene_monitor/src/planning_scene_monitor.cpp:1310
    parameters:
      "*": { type: "*", at: planning_scene_monitor/src/planning_scene_monitor.cpp:335 }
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
      publish_state_updates:
        type: Boolean
        default: false
        at: planning_scene_monitor/src/planning_scene_monitor.cpp:291
      publish_transforms_updates:
        type: Boolean
        default: false
        at: planning_scene_monitor/src/planning_scene_monitor.cpp:293
  moveit_print_planning_model_info:
    node: print_model_info_to_console
    partial: true
    at: planning_components_tools/src/print_planning_model_info.cpp:50
    publishers:
      robot_description:
        type: std_msgs/msg/String
        conditional: true
        qos: { depth: 1, durability: transient_local }
        at: robot_model_loader/src/robot_model_loader.cpp:115
      robot_description_semantic:
        type: std_msgs/msg/String
        conditional: true
        qos: { depth: 1, durability: transient_local }
        at: rdf_loader/src/rdf_loader.cpp:78
    parameters:
      _planning.joint_limits.*.has_acceleration_limits:
        type: Boolean
        required: true
        at: robot_model_loader/src/robot_model_loader.cpp:181
      _planning.joint_limits.*.has_jerk_limits:
        type: Boolean
        required: true
        at: robot_model_loader/src/robot_model_loader.cpp:190
      _planning.joint_limits.*.has_velocity_limits:
        type: Boolean
        required: true
        at: robot_model_loader/src/robot_model_loader.cpp:172
      _planning.joint_limits.*.max_acceleration: { type: Double, required: true, at: robot_model_loader/src/robot_model_loader.cpp:216 }
      _planning.joint_limits.*.max_jerk: { type: Double, required: true, at: robot_model_loader/src/robot_model_loader.cpp:231 }
      _planning.joint_limits.*.max_position: { type: Double, required: true, at: robot_model_loader/src/robot_model_loader.cpp:141 }
      _planning.joint_limits.*.max_velocity: { type: Double, required: true, at: robot_model_loader/src/robot_model_loader.cpp:201 }
      _planning.joint_limits.*.min_position: { type: Double, required: true, at: robot_model_loader/src/robot_model_loader.cpp:156 }
      kinematics_solver:
        type: String
        default: ""
        at: kinematics_plugin_loader/src/kinematics_parameters.yaml:2
      kinematics_solver_search_resolution:
        type: Double
        default: 0.1
        range: { min: 0.0 }
        at: kinematics_plugin_loader/src/kinematics_parameters.yaml:7
      kinematics_solver_timeout:
        type: Double
        default: 0.05
        range: { min: 5.0e-324 }
        at: kinematics_plugin_loader/src/kinematics_parameters.yaml:15
      publish_robot_description:
        type: Boolean
        default: false
        at: rdf_loader/src/synchronized_string_parameter.cpp:115
      publish_robot_description_semantic:
        type: Boolean
        default: false
        at: rdf_loader/src/synchronized_string_parameter.cpp:115
      robot_description: { type: String, default: "", at: rdf_loader/src/synchronized_string_parameter.cpp:101 }
      robot_description_continuous:
        type: Boolean
        default: false
        at: rdf_loader/src/synchronized_string_parameter.cpp:68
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
        at: rdf_loader/src/synchronized_string_parameter.cpp:68
      robot_description_semantic_timeout:
        type: Double
        default: 10.0
        at: rdf_loader/src/synchronized_string_parameter.cpp:76
      robot_description_timeout:
        type: Double
        default: 10.0
        at: rdf_loader/src/synchronized_string_parameter.cpp:76
  moveit_print_planning_scene_info:
    node: print_scene_info_to_console
    partial: true
    at: planning_components_tools/src/print_planning_scene_info.cpp:54
    publishers:
      robot_description:
        type: std_msgs/msg/String
        conditional: true
        qos: { depth: 1, durability: transient_local }
        at: robot_model_loader/src/robot_model_loader.cpp:115
      robot_description_semantic:
        type: std_msgs/msg/String
        conditional: true
        qos: { depth: 1, durability: transient_local }
        at: rdf_loader/src/rdf_loader.cpp:78
    subscribers:
      /tf:
        type: tf2_msgs/msg/TFMessage
        qos: { depth: 100 }
        at: planning_scene_monitor/src/planning_scene_monitor.cpp:120
      /tf_static:
        type: tf2_msgs/msg/TFMessage
        qos: { depth: 100, durability: transient_local }
        at: planning_scene_monitor/src/planning_scene_monitor.cpp:120
    parameters:
      /move_group/collision_detector: { type: String, at: collision_plugin_loader/src/collision_plugin_loader.cpp:64 }
      _planning.default_attached_padding:
        type: Double
        default: 0.0
        at: planning_scene_monitor/src/planning_scene_monitor.cpp:1671
      _planning.default_object_padding:
        type: Double
        default: 0.0
        at: planning_scene_monitor/src/planning_scene_monitor.cpp:1670
      _planning.default_robot_padding:
        type: Double
        default: 0.0
        at: planning_scene_monitor/src/planning_scene_monitor.cpp:1668
      _planning.default_robot_scale:
        type: Double
        default: 1.0
        at: planning_scene_monitor/src/planning_scene_monitor.cpp:1669
      _planning.joint_limits.*.has_acceleration_limits:
        type: Boolean
        required: true
        at: robot_model_loader/src/robot_model_loader.cpp:181
      _planning.joint_limits.*.has_jerk_limits:
        type: Boolean
        required: true
        at: robot_model_loader/src/robot_model_loader.cpp:190
      _planning.joint_limits.*.has_velocity_limits:
        type: Boolean
        required: true
        at: robot_model_loader/src/robot_model_loader.cpp:172
      _planning.joint_limits.*.max_acceleration: { type: Double, required: true, at: robot_model_loader/src/robot_model_loader.cpp:216 }
      _planning.joint_limits.*.max_jerk: { type: Double, required: true, at: robot_model_loader/src/robot_model_loader.cpp:231 }
      _planning.joint_limits.*.max_position: { type: Double, required: true, at: robot_model_loader/src/robot_model_loader.cpp:141 }
      _planning.joint_limits.*.max_velocity: { type: Double, required: true, at: robot_model_loader/src/robot_model_loader.cpp:201 }
      _planning.joint_limits.*.min_position: { type: Double, required: true, at: robot_model_loader/src/robot_model_loader.cpp:156 }
      _planning.shape_transform_cache_lookup_wait_time:
        type: Double
        default: 0.05
        at: planning_scene_monitor/src/planning_scene_monitor.cpp:235
      collision_detector: { type: String, at: collision_plugin_loader/src/collision_plugin_loader.cpp:58 }
      kinematics_solver:
        type: String
        default: ""
        at: kinematics_plugin_loader/src/kinematics_parameters.yaml:2
      kinematics_solver_search_resolution:
        type: Double
        default: 0.1
        range: { min: 0.0 }
        at: kinematics_plugin_loader/src/kinematics_parameters.yaml:7
      kinematics_solver_timeout:
        type: Double
        default: 0.05
        range: { min: 5.0e-324 }
        at: kinematics_plugin_loader/src/kinematics_parameters.yaml:15
      obot_description_planning.default_attached_padding:
        type: Double
        default: 0.0
        at: planning_scene_monitor/src/planning_scene_monitor.cpp:1671
      obot_description_planning.default_object_padding:
        type: Double
        default: 0.0
        at: planning_scene_monitor/src/planning_scene_monitor.cpp:1670
      obot_description_planning.default_robot_padding:
        type: Double
        default: 0.0
        at: planning_scene_monitor/src/planning_scene_monitor.cpp:1668
      obot_description_planning.default_robot_scale:
        type: Double
        default: 1.0
        at: planning_scene_monitor/src/planning_scene_monitor.cpp:1669
      publish_geometry_updates: { type: Boolean, at: planning_scene_monitor/src/planning_scene_monitor.cpp:271 }
      publish_planning_scene: { type: Boolean, at: planning_scene_monitor/src/planning_scene_monitor.cpp:267 }
      publish_planning_scene_hz: { type: Double, at: planning_scene_monitor/src/planning_scene_monitor.cpp:283 }
      publish_robot_description:
        type: Boolean
        default: false
        at: rdf_loader/src/synchronized_string_parameter.cpp:115
      publish_robot_description_semantic:
        type: Boolean
        default: false
        at: rdf_loader/src/synchronized_string_parameter.cpp:115
      publish_state_updates: { type: Boolean, at: planning_scene_monitor/src/planning_scene_monitor.cpp:275 }
      publish_transforms_updates: { type: Boolean, at: planning_scene_monitor/src/planning_scene_monitor.cpp:279 }
      robot_description: { type: String, default: "", at: rdf_loader/src/synchronized_string_parameter.cpp:101 }
      robot_description_continuous:
        type: Boolean
        default: false
        at: rdf_loader/src/synchronized_string_parameter.cpp:68
      robot_description_planning.default_attached_padding:
        type: Double
        default: 0.0
        at: planning_scene_monitor/src/planning_scene_monitor.cpp:1671
      robot_description_planning.default_object_padding:
        type: Double
        default: 0.0
        at: planning_scene_monitor/src/planning_scene_monitor.cpp:1670
      robot_description_planning.default_robot_padding:
        type: Double
        default: 0.0
        at: planning_scene_monitor/src/planning_scene_monitor.cpp:1668
      robot_description_planning.default_robot_scale:
        type: Double
        default: 1.0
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
        at: planning_scene_monitor/src/planning_scene_monitor.cpp:235
      robot_description_semantic: { type: String, default: "", at: rdf_loader/src/synchronized_string_parameter.cpp:101 }
      robot_description_semantic_continuous:
        type: Boolean
        default: false
        at: rdf_loader/src/synchronized_string_parameter.cpp:68
      robot_description_semantic_timeout:
        type: Double
        default: 10.0
        at: rdf_loader/src/synchronized_string_parameter.cpp:76
      robot_description_timeout:
        type: Double
        default: 10.0
        at: rdf_loader/src/synchronized_string_parameter.cpp:76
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
        qos: { depth: 1, durability: transient_local }
        at: robot_model_loader/src/robot_model_loader.cpp:115
      robot_description_semantic:
        type: std_msgs/msg/String
        conditional: true
        qos: { depth: 1, durability: transient_local }
        at: rdf_loader/src/rdf_loader.cpp:78
    parameters:
      _planning.joint_limits.*.has_acceleration_limits:
        type: Boolean
        required: true
        at: robot_model_loader/src/robot_model_loader.cpp:181
      _planning.joint_limits.*.has_jerk_limits:
        type: Boolean
        required: true
        at: robot_model_loader/src/robot_model_loader.cpp:190
      _planning.joint_limits.*.has_velocity_limits:
        type: Boolean
        required: true
        at: robot_model_loader/src/robot_model_loader.cpp:172
      _planning.joint_limits.*.max_acceleration: { type: Double, required: true, at: robot_model_loader/src/robot_model_loader.cpp:216 }
      _planning.joint_limits.*.max_jerk: { type: Double, required: true, at: robot_model_loader/src/robot_model_loader.cpp:231 }
      _planning.joint_limits.*.max_position: { type: Double, required: true, at: robot_model_loader/src/robot_model_loader.cpp:141 }
      _planning.joint_limits.*.max_velocity: { type: Double, required: true, at: robot_model_loader/src/robot_model_loader.cpp:201 }
      _planning.joint_limits.*.min_position: { type: Double, required: true, at: robot_model_loader/src/robot_model_loader.cpp:156 }
      kinematics_solver:
        type: String
        default: ""
        at: kinematics_plugin_loader/src/kinematics_parameters.yaml:2
      kinematics_solver_search_resolution:
        type: Double
        default: 0.1
        range: { min: 0.0 }
        at: kinematics_plugin_loader/src/kinematics_parameters.yaml:7
      kinematics_solver_timeout:
        type: Double
        default: 0.05
        range: { min: 5.0e-324 }
        at: kinematics_plugin_loader/src/kinematics_parameters.yaml:15
      publish_robot_description:
        type: Boolean
        default: false
        at: rdf_loader/src/synchronized_string_parameter.cpp:115
      publish_robot_description_semantic:
        type: Boolean
        default: false
        at: rdf_loader/src/synchronized_string_parameter.cpp:115
      robot_description: { type: String, default: "", at: rdf_loader/src/synchronized_string_parameter.cpp:101 }
      robot_description_continuous:
        type: Boolean
        default: false
        at: rdf_loader/src/synchronized_string_parameter.cpp:68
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
        at: rdf_loader/src/synchronized_string_parameter.cpp:68
      robot_description_semantic_timeout:
        type: Double
        default: 10.0
        at: rdf_loader/src/synchronized_string_parameter.cpp:76
      robot_description_timeout:
        type: Double
        default: 10.0
        at: rdf_loader/src/synchronized_string_parameter.cpp:76
  moveit_visualize_robot_collision_volume:
    node: visualize_robot_collision_volume
    partial: true
    at: planning_components_tools/src/visualize_robot_collision_volume.cpp:58
    publishers:
      robot_description:
        type: std_msgs/msg/String
        conditional: true
        qos: { depth: 1, durability: transient_local }
        at: robot_model_loader/src/robot_model_loader.cpp:115
      robot_description_semantic:
        type: std_msgs/msg/String
        conditional: true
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
        qos: { depth: 100 }
        at: planning_scene_monitor/src/planning_scene_monitor.cpp:120
      /tf_static:
        type: tf2_msgs/msg/TFMessage
        qos: { depth: 100, durability: transient_local }
        at: planning_scene_monitor/src/planning_scene_monitor.cpp:120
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
      "*.sensor_plugin":
        type: String
        at: ../occupancy_map_monitor/src/occupancy_map_monitor_middleware_handle.cpp:103
      /move_group/collision_detector: { type: String, at: collision_plugin_loader/src/collision_plugin_loader.cpp:64 }
      _planning.default_attached_padding:
        type: Double
        default: 0.0
        at: planning_scene_monitor/src/planning_scene_monitor.cpp:1671
      _planning.default_object_padding:
        type: Double
        default: 0.0
        at: planning_scene_monitor/src/planning_scene_monitor.cpp:1670
      _planning.default_robot_padding:
        type: Double
        default: 0.0
        at: planning_scene_monitor/src/planning_scene_monitor.cpp:1668
      _planning.default_robot_scale:
        type: Double
        default: 1.0
        at: planning_scene_monitor/src/planning_scene_monitor.cpp:1669
      _planning.joint_limits.*.has_acceleration_limits:
        type: Boolean
        required: true
        at: robot_model_loader/src/robot_model_loader.cpp:181
      _planning.joint_limits.*.has_jerk_limits:
        type: Boolean
        required: true
        at: robot_model_loader/src/robot_model_loader.cpp:190
      _planning.joint_limits.*.has_velocity_limits:
        type: Boolean
        required: true
        at: robot_model_loader/src/robot_model_loader.cpp:172
      _planning.joint_limits.*.max_acceleration: { type: Double, required: true, at: robot_model_loader/src/robot_model_loader.cpp:216 }
      _planning.joint_limits.*.max_jerk: { type: Double, required: true, at: robot_model_loader/src/robot_model_loader.cpp:231 }
      _planning.joint_limits.*.max_position: { type: Double, required: true, at: robot_model_loader/src/robot_model_loader.cpp:141 }
      _planning.joint_limits.*.max_velocity: { type: Double, required: true, at: robot_model_loader/src/robot_model_loader.cpp:201 }
      _planning.joint_limits.*.min_position: { type: Double, required: true, at: robot_model_loader/src/robot_model_loader.cpp:156 }
      _planning.shape_transform_cache_lookup_wait_time:
        type: Double
        default: 0.05
        at: planning_scene_monitor/src/planning_scene_monitor.cpp:235
      collision_detector: { type: String, at: collision_plugin_loader/src/collision_plugin_loader.cpp:58 }
      kinematics_solver:
        type: String
        default: ""
        at: kinematics_plugin_loader/src/kinematics_parameters.yaml:2
      kinematics_solver_search_resolution:
        type: Double
        default: 0.1
        range: { min: 0.0 }
        at: kinematics_plugin_loader/src/kinematics_parameters.yaml:7
      kinematics_solver_timeout:
        type: Double
        default: 0.05
        range: { min: 5.0e-324 }
        at: kinematics_plugin_loader/src/kinematics_parameters.yaml:15
      obot_description_planning.default_attached_padding:
        type: Double
        default: 0.0
        at: planning_scene_monitor/src/planning_scene_monitor.cpp:1671
      obot_description_planning.default_object_padding:
        type: Double
        default: 0.0
        at: planning_scene_monitor/src/planning_scene_monitor.cpp:1670
      obot_description_planning.default_robot_padding:
        type: Double
        default: 0.0
        at: planning_scene_monitor/src/planning_scene_monitor.cpp:1668
      obot_description_planning.default_robot_scale:
        type: Double
        default: 1.0
        at: planning_scene_monitor/src/planning_scene_monitor.cpp:1669
      octomap_frame:
        type: String
        at: ../occupancy_map_monitor/src/occupancy_map_monitor_middleware_handle.cpp:83
      octomap_resolution:
        type: Double
        at: ../occupancy_map_monitor/src/occupancy_map_monitor_middleware_handle.cpp:73
      publish_geometry_updates: { type: Boolean, at: planning_scene_monitor/src/planning_scene_monitor.cpp:271 }
      publish_planning_scene: { type: Boolean, at: planning_scene_monitor/src/planning_scene_monitor.cpp:267 }
      publish_planning_scene_hz: { type: Double, at: planning_scene_monitor/src/planning_scene_monitor.cpp:283 }
      publish_robot_description:
        type: Boolean
        default: false
        at: rdf_loader/src/synchronized_string_parameter.cpp:115
      publish_robot_description_semantic:
        type: Boolean
        default: false
        at: rdf_loader/src/synchronized_string_parameter.cpp:115
      publish_state_updates: { type: Boolean, at: planning_scene_monitor/src/planning_scene_monitor.cpp:275 }
      publish_transforms_updates: { type: Boolean, at: planning_scene_monitor/src/planning_scene_monitor.cpp:279 }
      robot_description: { type: String, default: "", at: rdf_loader/src/synchronized_string_parameter.cpp:101 }
      robot_description_continuous:
        type: Boolean
        default: false
        at: rdf_loader/src/synchronized_string_parameter.cpp:68
      robot_description_planning.default_attached_padding:
        type: Double
        default: 0.0
        at: planning_scene_monitor/src/planning_scene_monitor.cpp:1671
      robot_description_planning.default_object_padding:
        type: Double
        default: 0.0
        at: planning_scene_monitor/src/planning_scene_monitor.cpp:1670
      robot_description_planning.default_robot_padding:
        type: Double
        default: 0.0
        at: planning_scene_monitor/src/planning_scene_monitor.cpp:1668
      robot_description_planning.default_robot_scale:
        type: Double
        default: 1.0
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
        at: planning_scene_monitor/src/planning_scene_monitor.cpp:235
      robot_description_semantic: { type: String, default: "", at: rdf_loader/src/synchronized_string_parameter.cpp:101 }
      robot_description_semantic_continuous:
        type: Boolean
        default: false
        at: rdf_loader/src/synchronized_string_parameter.cpp:68
      robot_description_semantic_timeout:
        type: Double
        default: 10.0
        at: rdf_loader/src/synchronized_string_parameter.cpp:76
      robot_description_timeout:
        type: Double
        default: 10.0
        at: rdf_loader/src/synchronized_string_parameter.cpp:76
      sensors:
        type: Array[String]
        at: ../occupancy_map_monitor/src/occupancy_map_monitor_middleware_handle.cpp:91
  moveit_visualize_robot_collision_volume__:
    node: _
    executable: moveit_visualize_robot_collision_volume
    at: planning_scene_monitor/src/planning_scene_monitor.cpp:119
    publishers:
      monitored_planning_scene:
        type: moveit_msgs/msg/PlanningScene
        conditional: true
        qos: { depth: 100 }
        at: planning_scene_monitor/src/planning_scene_monitor.cpp:452
    subscribers:
      /tf:
        type: tf2_msgs/msg/TFMessage
        conditional: true
        at: planning_scene_monitor/src/current_state_monitor_middleware_handle.cpp:107
      /tf_static:
        type: tf2_msgs/msg/TFMessage
        conditional: true
        at: planning_scene_monitor/src/current_state_monitor_middleware_handle.cpp:113
      attached_collision_object:
        type: moveit_msgs/msg/AttachedCollisionObject
        conditional: true
        qos: { profile: services_qos }
        at: planning_scene_monitor/src/planning_scene_monitor.cpp:1384
      collision_object:
        type: moveit_msgs/msg/CollisionObject
        conditional: true
        qos: { profile: services_qos }
        at: planning_scene_monitor/src/planning_scene_monitor.cpp:1302
      joint_states:
        type: sensor_msgs/msg/JointState
        conditional: true
        at: planning_scene_monitor/src/planning_scene_monitor.cpp:1368
      planning_scene:
        type: moveit_msgs/msg/PlanningScene
        conditional: true
        qos: { profile: services_qos }
        at: planning_scene_monitor/src/planning_scene_monitor.cpp:1205
      planning_scene_world:
        type: moveit_msgs/msg/PlanningSceneWorld
        conditional: true
        qos: { profile: services_qos }
        at: planning_scene_monitor/src/planning_scene_monitor.cpp:1310
    parameters:
      "*": { type: "*", at: planning_scene_monitor/src/planning_scene_monitor.cpp:335 }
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
      publish_state_updates:
        type: Boolean
        default: false
        at: planning_scene_monitor/src/planning_scene_monitor.cpp:291
      publish_transforms_updates:
        type: Boolean
        default: false
        at: planning_scene_monitor/src/planning_scene_monitor.cpp:293
  print_model_info_to_console_ssp_robot_description:
    node: print_model_info_to_console_ssp_robot_description
    executable: moveit_print_planning_model_info
    at: rdf_loader/src/synchronized_string_parameter.cpp:124
    subscribers:
      robot_description:
        type: std_msgs/msg/String
        qos: { depth: 1, reliability: reliable, durability: transient_local }
        at: rdf_loader/src/synchronized_string_parameter.cpp:125
  print_model_info_to_console_ssp_robot_description_semantic:
    node: print_model_info_to_console_ssp_robot_description_semantic
    executable: moveit_print_planning_model_info
    at: rdf_loader/src/synchronized_string_parameter.cpp:124
    subscribers:
      robot_description_semantic:
        type: std_msgs/msg/String
        qos: { depth: 1, reliability: reliable, durability: transient_local }
        at: rdf_loader/src/synchronized_string_parameter.cpp:125
  print_scene_info_to_console_ssp_robot_description:
    node: print_scene_info_to_console_ssp_robot_description
    executable: moveit_print_planning_scene_info
    at: rdf_loader/src/synchronized_string_parameter.cpp:124
    subscribers:
      robot_description:
        type: std_msgs/msg/String
        qos: { depth: 1, reliability: reliable, durability: transient_local }
        at: rdf_loader/src/synchronized_string_parameter.cpp:125
  print_scene_info_to_console_ssp_robot_description_semantic:
    node: print_scene_info_to_console_ssp_robot_description_semantic
    executable: moveit_print_planning_scene_info
    at: rdf_loader/src/synchronized_string_parameter.cpp:124
    subscribers:
      robot_description_semantic:
        type: std_msgs/msg/String
        qos: { depth: 1, reliability: reliable, durability: transient_local }
        at: rdf_loader/src/synchronized_string_parameter.cpp:125
  publish_planning_scene_ssp_robot_description:
    node: publish_planning_scene_ssp_robot_description
    executable: moveit_publish_scene_from_text
    at: rdf_loader/src/synchronized_string_parameter.cpp:124
    subscribers:
      robot_description:
        type: std_msgs/msg/String
        qos: { depth: 1, reliability: reliable, durability: transient_local }
        at: rdf_loader/src/synchronized_string_parameter.cpp:125
  publish_planning_scene_ssp_robot_description_semantic:
    node: publish_planning_scene_ssp_robot_description_semantic
    executable: moveit_publish_scene_from_text
    at: rdf_loader/src/synchronized_string_parameter.cpp:124
    subscribers:
      robot_description_semantic:
        type: std_msgs/msg/String
        qos: { depth: 1, reliability: reliable, durability: transient_local }
        at: rdf_loader/src/synchronized_string_parameter.cpp:125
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
  visualize_robot_collision_volume_ssp_robot_description:
    node: visualize_robot_collision_volume_ssp_robot_description
    executable: moveit_visualize_robot_collision_volume
    at: rdf_loader/src/synchronized_string_parameter.cpp:124
    subscribers:
      robot_description:
        type: std_msgs/msg/String
        qos: { depth: 1, reliability: reliable, durability: transient_local }
        at: rdf_loader/src/synchronized_string_parameter.cpp:125
  visualize_robot_collision_volume_ssp_robot_description_semantic:
    node: visualize_robot_collision_volume_ssp_robot_description_semantic
    executable: moveit_visualize_robot_collision_volume
    at: rdf_loader/src/synchronized_string_parameter.cpp:124
    subscribers:
      robot_description_semantic:
        type: std_msgs/msg/String
        qos: { depth: 1, reliability: reliable, durability: transient_local }
        at: rdf_loader/src/synchronized_string_parameter.cpp:125
