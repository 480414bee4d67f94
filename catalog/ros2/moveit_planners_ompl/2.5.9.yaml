format: 1
name: moveit_planners_ompl
version: 2.5.9
ros: 2
fromGitRepo: https://github.com/moveit/moveit2.git:humble
commit: 2b2030dd73881aceeaa759e5622c57c99adf2f9c
path: moveit_planners/ompl
license: BSD
buildType: ament_cmake
dependencies:
  libomp-dev: "*"
  moveit_common: "*"
  moveit_core: "*"
  moveit_msgs: "*"
  moveit_ros_planning: "*"
  ompl: "*"
  pluginlib: ">=1.11.2"
  rclcpp: "*"
  std_msgs: "*"
  tf2_eigen: "*"
  tf2_msgs: "*"
  tf2_ros: "*"
artifacts:
  _:
    node: _
    executable: generate_state_database
    at: ../../moveit_ros/planning/planning_scene_monitor/src/planning_scene_monitor.cpp:119
    publishers:
      monitored_planning_scene:
        type: moveit_msgs/msg/PlanningScene
        conditional: true
        qos: { depth: 100 }
        at: ../../moveit_ros/planning/planning_scene_monitor/src/planning_scene_monitor.cpp:404
    serviceclients:
      get_planning_scene:
        type: moveit_msgs/srv/GetPlanningScene
        conditional: true
        at: ../../moveit_ros/planning/planning_scene_monitor/src/planning_scene_monitor.cpp:565
    parameters:
      "*":
        type: "*"
        at: ../../moveit_ros/planning/planning_scene_monitor/src/planning_scene_monitor.cpp:306
      publish_geometry_updates:
        type: Boolean
        default: false
        at: ../../moveit_ros/planning/planning_scene_monitor/src/planning_scene_monitor.cpp:261
      publish_planning_scene:
        type: Boolean
        default: false
        at: ../../moveit_ros/planning/planning_scene_monitor/src/planning_scene_monitor.cpp:260
      publish_planning_scene_hz:
        type: Double
        default: 4.0
        at: ../../moveit_ros/planning/planning_scene_monitor/src/planning_scene_monitor.cpp:267
      publish_state_updates:
        type: Boolean
        default: false
        at: ../../moveit_ros/planning/planning_scene_monitor/src/planning_scene_monitor.cpp:264
      publish_transforms_updates:
        type: Boolean
        default: false
        at: ../../moveit_ros/planning/planning_scene_monitor/src/planning_scene_monitor.cpp:265
  generate_state_database:
    node: generate_state_database
    partial: true
    at: ompl_interface/scripts/generate_state_database.cpp:203
    publishers:
      robot_description:
        type: std_msgs/msg/String
        conditional: true
        qos: { depth: 1, durability: transient_local }
        at: ../../moveit_ros/planning/robot_model_loader/src/robot_model_loader.cpp:111
      robot_description_semantic:
        type: std_msgs/msg/String
        conditional: true
        qos: { depth: 1, durability: transient_local }
        at: ../../moveit_ros/planning/rdf_loader/src/rdf_loader.cpp:71
    subscribers:
      /tf:
        type: tf2_msgs/msg/TFMessage
        qos: { depth: 100 }
        at: ../../moveit_ros/planning/planning_scene_monitor/src/planning_scene_monitor.cpp:120
      /tf_static:
        type: tf2_msgs/msg/TFMessage
        qos: { depth: 100, durability: transient_local }
        at: ../../moveit_ros/planning/planning_scene_monitor/src/planning_scene_monitor.cpp:120
    parameters:
      "*": { type: "*", at: ompl_interface/src/ompl_interface.cpp:145 }
      "*.kinematics_solver":
        type: String
        required: true
        at: ../../moveit_ros/planning/kinematics_plugin_loader/src/kinematics_plugin_loader.cpp:312
      "*.kinematics_solver_ik_links":
        type: Array[String]
        required: true
        at: ../../moveit_ros/planning/kinematics_plugin_loader/src/kinematics_plugin_loader.cpp:58
      "*.kinematics_solver_search_resolution":
        type: Double
        required: true
        at: ../../moveit_ros/planning/kinematics_plugin_loader/src/kinematics_plugin_loader.cpp:58
      "*.kinematics_solver_timeout":
        type: Double
        required: true
        at: ../../moveit_ros/planning/kinematics_plugin_loader/src/kinematics_plugin_loader.cpp:58
      /move_group/collision_detector:
        type: String
        at: ../../moveit_ros/planning/collision_plugin_loader/src/collision_plugin_loader.cpp:62
      _kinematics.*.kinematics_solver:
        type: String
        required: true
        at: ../../moveit_ros/planning/kinematics_plugin_loader/src/kinematics_plugin_loader.cpp:58
      _kinematics.*.kinematics_solver_ik_links:
        type: Array[String]
        required: true
        at: ../../moveit_ros/planning/kinematics_plugin_loader/src/kinematics_plugin_loader.cpp:58
      _kinematics.*.kinematics_solver_search_resolution:
        type: Double
        required: true
        at: ../../moveit_ros/planning/kinematics_plugin_loader/src/kinematics_plugin_loader.cpp:58
      _kinematics.*.kinematics_solver_timeout:
        type: Double
        required: true
        at: ../../moveit_ros/planning/kinematics_plugin_loader/src/kinematics_plugin_loader.cpp:58
      _planning.default_attached_padding:
        type: Double
        default: 0.0
        at: ../../moveit_ros/planning/planning_scene_monitor/src/planning_scene_monitor.cpp:1560
      _planning.default_object_padding:
        type: Double
        default: 0.0
        at: ../../moveit_ros/planning/planning_scene_monitor/src/planning_scene_monitor.cpp:1559
      _planning.default_robot_padding:
        type: Double
        default: 0.0
        at: ../../moveit_ros/planning/planning_scene_monitor/src/planning_scene_monitor.cpp:1557
      _planning.default_robot_scale:
        type: Double
        default: 1.0
        at: ../../moveit_ros/planning/planning_scene_monitor/src/planning_scene_monitor.cpp:1558
      _planning.joint_limits.*.has_acceleration_limits:
        type: Boolean
        required: true
        at: ../../moveit_ros/planning/robot_model_loader/src/robot_model_loader.cpp:176
      _planning.joint_limits.*.has_jerk_limits:
        type: Boolean
        required: true
        at: ../../moveit_ros/planning/robot_model_loader/src/robot_model_loader.cpp:185
      _planning.joint_limits.*.has_velocity_limits:
        type: Boolean
        required: true
        at: ../../moveit_ros/planning/robot_model_loader/src/robot_model_loader.cpp:167
      _planning.joint_limits.*.max_acceleration:
        type: Double
        required: true
        at: ../../moveit_ros/planning/robot_model_loader/src/robot_model_loader.cpp:211
      _planning.joint_limits.*.max_jerk:
        type: Double
        required: true
        at: ../../moveit_ros/planning/robot_model_loader/src/robot_model_loader.cpp:226
      _planning.joint_limits.*.max_position:
        type: Double
        required: true
        at: ../../moveit_ros/planning/robot_model_loader/src/robot_model_loader.cpp:136
      _planning.joint_limits.*.max_velocity:
        type: Double
        required: true
        at: ../../moveit_ros/planning/robot_model_loader/src/robot_model_loader.cpp:196
      _planning.joint_limits.*.min_position:
        type: Double
        required: true
        at: ../../moveit_ros/planning/robot_model_loader/src/robot_model_loader.cpp:151
      _planning.shape_transform_cache_lookup_wait_time:
        type: Double
        default: 0.05
        at: ../../moveit_ros/planning/planning_scene_monitor/src/planning_scene_monitor.cpp:234
      collision_detector:
        type: String
        at: ../../moveit_ros/planning/collision_plugin_loader/src/collision_plugin_loader.cpp:56
      constraint_approximations_path: { type: String, at: ompl_interface/src/model_based_planning_context.cpp:1060 }
      constraint_samplers:
        type: String
        at: ../../moveit_ros/planning/constraint_sampler_manager_loader/src/constraint_sampler_manager_loader.cpp:57
      constraints.*.bounds: { type: "Array[Double]", at: ../../moveit_core/kinematic_constraints/src/utils.cpp:344 }
      constraints.*.joint_name: { type: "*", at: ../../moveit_core/kinematic_constraints/src/utils.cpp:322 }
      constraints.*.position: { type: "*", at: ../../moveit_core/kinematic_constraints/src/utils.cpp:323 }
      constraints.*.tolerance: { type: Double, at: ../../moveit_core/kinematic_constraints/src/utils.cpp:326 }
      constraints.*.tolerances: { type: "Array[Double]", at: ../../moveit_core/kinematic_constraints/src/utils.cpp:334 }
      constraints.*.type: { type: String, at: ../../moveit_core/kinematic_constraints/src/utils.cpp:486 }
      constraints.*.weight: { type: "*", at: ../../moveit_core/kinematic_constraints/src/utils.cpp:321 }
      constraints.constraint_ids: { type: "Array[String]", at: ../../moveit_core/kinematic_constraints/src/utils.cpp:528 }
      constraints.name: { type: "*", at: ../../moveit_core/kinematic_constraints/src/utils.cpp:524 }
      edges_per_sample: { type: Integer, at: ompl_interface/scripts/generate_state_database.cpp:89 }
      explicit_motions:
        type: Boolean
        default: true
        at: ompl_interface/scripts/generate_state_database.cpp:94
      explicit_points_resolution:
        type: Double
        default: 0.05
        at: ompl_interface/scripts/generate_state_database.cpp:95
      max_edge_length:
        type: Double
        default: 0.2
        at: ompl_interface/scripts/generate_state_database.cpp:91
      max_explicit_points: { type: Integer, at: ompl_interface/scripts/generate_state_database.cpp:96 }
      obot_description_planning.default_attached_padding:
        type: Double
        default: 0.0
        at: ../../moveit_ros/planning/planning_scene_monitor/src/planning_scene_monitor.cpp:1560
      obot_description_planning.default_object_padding:
        type: Double
        default: 0.0
        at: ../../moveit_ros/planning/planning_scene_monitor/src/planning_scene_monitor.cpp:1559
      obot_description_planning.default_robot_padding:
        type: Double
        default: 0.0
        at: ../../moveit_ros/planning/planning_scene_monitor/src/planning_scene_monitor.cpp:1557
      obot_description_planning.default_robot_scale:
        type: Double
        default: 1.0
        at: ../../moveit_ros/planning/planning_scene_monitor/src/planning_scene_monitor.cpp:1558
      ompl.*.default_planner_config: { type: String, at: ompl_interface/src/ompl_interface.cpp:203 }
      ompl.*.enforce_constrained_state_space: { type: String, at: ompl_interface/src/ompl_interface.cpp:181 }
      ompl.*.enforce_joint_model_state_space: { type: String, at: ompl_interface/src/ompl_interface.cpp:181 }
      ompl.*.longest_valid_segment_fraction: { type: String, at: ompl_interface/src/ompl_interface.cpp:181 }
      ompl.*.planner_configs: { type: "Array[String]", at: ompl_interface/src/ompl_interface.cpp:223 }
      ompl.*.projection_evaluator: { type: String, at: ompl_interface/src/ompl_interface.cpp:181 }
      output_folder:
        type: String
        default: constraint_approximation_database
        at: ompl_interface/scripts/generate_state_database.cpp:102
      planning_group: { type: String, at: ompl_interface/scripts/generate_state_database.cpp:104 }
      publish_robot_description:
        type: Boolean
        default: false
        at: ../../moveit_ros/planning/rdf_loader/src/synchronized_string_parameter.cpp:115
      publish_robot_description_semantic:
        type: Boolean
        default: false
        at: ../../moveit_ros/planning/rdf_loader/src/synchronized_string_parameter.cpp:115
      robot_description:
        type: String
        default: ""
        at: ../../moveit_ros/planning/rdf_loader/src/synchronized_string_parameter.cpp:101
      robot_description_continuous:
        type: Boolean
        default: false
        at: ../../moveit_ros/planning/rdf_loader/src/synchronized_string_parameter.cpp:68
      robot_description_kinematics.*.kinematics_solver:
        type: String
        required: true
        at: ../../moveit_ros/planning/kinematics_plugin_loader/src/kinematics_plugin_loader.cpp:58
      robot_description_kinematics.*.kinematics_solver_ik_links:
        type: Array[String]
        required: true
        at: ../../moveit_ros/planning/kinematics_plugin_loader/src/kinematics_plugin_loader.cpp:58
      robot_description_kinematics.*.kinematics_solver_search_resolution:
        type: Double
        required: true
        at: ../../moveit_ros/planning/kinematics_plugin_loader/src/kinematics_plugin_loader.cpp:58
      robot_description_kinematics.*.kinematics_solver_timeout:
        type: Double
        required: true
        at: ../../moveit_ros/planning/kinematics_plugin_loader/src/kinematics_plugin_loader.cpp:58
      robot_description_planning.default_attached_padding:
        type: Double
        default: 0.0
        at: ../../moveit_ros/planning/planning_scene_monitor/src/planning_scene_monitor.cpp:1560
      robot_description_planning.default_object_padding:
        type: Double
        default: 0.0
        at: ../../moveit_ros/planning/planning_scene_monitor/src/planning_scene_monitor.cpp:1559
      robot_description_planning.default_robot_padding:
        type: Double
        default: 0.0
        at: ../../moveit_ros/planning/planning_scene_monitor/src/planning_scene_monitor.cpp:1557
      robot_description_planning.default_robot_scale:
        type: Double
        default: 1.0
        at: ../../moveit_ros/planning/planning_scene_monitor/src/planning_scene_monitor.cpp:1558
      robot_description_planning.joint_limits.*.has_acceleration_limits:
        type: Boolean
        required: true
        at: ../../moveit_ros/planning/robot_model_loader/src/robot_model_loader.cpp:176
      robot_description_planning.joint_limits.*.has_jerk_limits:
        type: Boolean
        required: true
        at: ../../moveit_ros/planning/robot_model_loader/src/robot_model_loader.cpp:185
      robot_description_planning.joint_limits.*.has_velocity_limits:
        type: Boolean
        required: true
        at: ../../moveit_ros/planning/robot_model_loader/src/robot_model_loader.cpp:167
      robot_description_planning.joint_limits.*.max_acceleration:
        type: Double
        required: true
        at: ../../moveit_ros/planning/robot_model_loader/src/robot_model_loader.cpp:211
      robot_description_planning.joint_limits.*.max_jerk:
        type: Double
        required: true
        at: ../../moveit_ros/planning/robot_model_loader/src/robot_model_loader.cpp:226
      robot_description_planning.joint_limits.*.max_position:
        type: Double
        required: true
        at: ../../moveit_ros/planning/robot_model_loader/src/robot_model_loader.cpp:136
      robot_description_planning.joint_limits.*.max_velocity:
        type: Double
        required: true
        at: ../../moveit_ros/planning/robot_model_loader/src/robot_model_loader.cpp:196
      robot_description_planning.joint_limits.*.min_position:
        type: Double
        required: true
        at: ../../moveit_ros/planning/robot_model_loader/src/robot_model_loader.cpp:151
      robot_description_planning.shape_transform_cache_lookup_wait_time:
        type: Double
        default: 0.05
        at: ../../moveit_ros/planning/planning_scene_monitor/src/planning_scene_monitor.cpp:234
      robot_description_semantic:
        type: String
        default: ""
        at: ../../moveit_ros/planning/rdf_loader/src/synchronized_string_parameter.cpp:101
      robot_description_semantic_continuous:
        type: Boolean
        default: false
        at: ../../moveit_ros/planning/rdf_loader/src/synchronized_string_parameter.cpp:68
      robot_description_semantic_timeout:
        type: Double
        default: 10.0
        at: ../../moveit_ros/planning/rdf_loader/src/synchronized_string_parameter.cpp:76
      robot_description_timeout:
        type: Double
        default: 10.0
        at: ../../moveit_ros/planning/rdf_loader/src/synchronized_string_parameter.cpp:76
      state_cnt: { type: Integer, at: ompl_interface/scripts/generate_state_database.cpp:86 }
      state_space_parameterization:
        type: String
        default: JointModel
        at: ompl_interface/scripts/generate_state_database.cpp:99
      use_current_scene:
        type: Boolean
        default: false
        at: ompl_interface/scripts/generate_state_database.cpp:83
  generate_state_database_ssp_robot_description:
    node: generate_state_database_ssp_robot_description
    executable: generate_state_database
    at: ../../moveit_ros/planning/rdf_loader/src/synchronized_string_parameter.cpp:124
    subscribers:
      robot_description:
        type: std_msgs/msg/String
        qos: { depth: 1, reliability: reliable, durability: transient_local }
        at: ../../moveit_ros/planning/rdf_loader/src/synchronized_string_parameter.cpp:125
  generate_state_database_ssp_robot_description_semantic:
    node: generate_state_database_ssp_robot_description_semantic
    executable: generate_state_database
    at: ../../moveit_ros/planning/rdf_loader/src/synchronized_string_parameter.cpp:124
    subscribers:
      robot_description_semantic:
        type: std_msgs/msg/String
        qos: { depth: 1, reliability: reliable, durability: transient_local }
        at: ../../moveit_ros/planning/rdf_loader/src/synchronized_string_parameter.cpp:125
