format: 2
name: moveit_planners_ompl
version: 2.5.9+2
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
  generate_state_database:
    node: generate_state_database
    partial: true
    unread:
      - the node lists its parameters with list_parameters at ompl_interface/src/ompl_interface.cpp:128
    takesUndeclared: true
    at: ompl_interface/scripts/generate_state_database.cpp:203
    publishers:
      monitored_planning_scene:
        type: moveit_msgs/msg/PlanningScene
        conditional: true
        onHelper: true
        qos: { depth: 100 }
        at: ../../moveit_ros/planning/planning_scene_monitor/src/planning_scene_monitor.cpp:404
      robot_description:
        type: std_msgs/msg/String
        conditional: true
        if: $(and $(not $(equals $(param robot_description) '')) $(param publish_robot_description) $(unknown))
        qos: { depth: 1, durability: transient_local }
        at: ../../moveit_ros/planning/robot_model_loader/src/robot_model_loader.cpp:111
      robot_description_semantic:
        type: std_msgs/msg/String
        conditional: true
        if: $(and $(not $(equals $(param robot_description_semantic) '')) $(param publish_robot_description_semantic) $(unknown))
        qos: { depth: 1, durability: transient_local }
        at: ../../moveit_ros/planning/rdf_loader/src/rdf_loader.cpp:71
    subscribers:
      /tf:
        type: tf2_msgs/msg/TFMessage
        onHelper: true
        qos: { depth: 100 }
        at: ../../moveit_ros/planning/planning_scene_monitor/src/planning_scene_monitor.cpp:120
      /tf_static:
        type: tf2_msgs/msg/TFMessage
        onHelper: true
        qos: { depth: 100, durability: transient_local }
        at: ../../moveit_ros/planning/planning_scene_monitor/src/planning_scene_monitor.cpp:120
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
    serviceclients:
      get_planning_scene:
        type: moveit_msgs/srv/GetPlanningScene
        conditional: true
        if: $(param use_current_scene)
        onHelper: true
        at: ../../moveit_ros/planning/planning_scene_monitor/src/planning_scene_monitor.cpp:565
    parameters:
      "*": { type: "*", at: ompl_interface/src/ompl_interface.cpp:145 }
      "* (2)":
        type: "*"
        at: ../../moveit_ros/planning/planning_scene_monitor/src/planning_scene_monitor.cpp:306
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
        default: ""
        if: $(not $(given collision_detector))
        undeclared: true
        at: ../../moveit_ros/planning/collision_plugin_loader/src/collision_plugin_loader.cpp:62
      collision_detector:
        type: String
        undeclared: true
        at: ../../moveit_ros/planning/collision_plugin_loader/src/collision_plugin_loader.cpp:56
      constraint_approximations_path:
        type: String
        undeclared: true
        at: ompl_interface/src/model_based_planning_context.cpp:1060
      constraint_samplers:
        type: String
        undeclared: true
        at: ../../moveit_ros/planning/constraint_sampler_manager_loader/src/constraint_sampler_manager_loader.cpp:57
      constraints.*.bounds:
        type: Array[Double]
        default: []
        nameFrom: constraints.$(item).bounds
        if: $(and $(not $(given constraints.$(item).tolerance)) $(not $(given constraints.$(item).tolerances)))
        each: [ $(param constraints.constraint_ids) ]
        undeclared: true
        at: ../../moveit_core/kinematic_constraints/src/utils.cpp:344
      constraints.*.joint_name:
        type: "*"
        nameFrom: constraints.$(item).joint_name
        each: [ $(param constraints.constraint_ids) ]
        undeclared: true
        at: ../../moveit_core/kinematic_constraints/src/utils.cpp:322
      constraints.*.position:
        type: "*"
        nameFrom: constraints.$(item).position
        each: [ $(param constraints.constraint_ids) ]
        undeclared: true
        at: ../../moveit_core/kinematic_constraints/src/utils.cpp:323
      constraints.*.tolerance:
        type: Double
        nameFrom: constraints.$(item).tolerance
        each: [ $(param constraints.constraint_ids) ]
        undeclared: true
        at: ../../moveit_core/kinematic_constraints/src/utils.cpp:326
      constraints.*.tolerances:
        type: Array[Double]
        nameFrom: constraints.$(item).tolerances
        if: $(not $(given constraints.$(item).tolerance))
        each: [ $(param constraints.constraint_ids) ]
        undeclared: true
        at: ../../moveit_core/kinematic_constraints/src/utils.cpp:334
      constraints.*.type:
        type: String
        nameFrom: constraints.$(item).type
        each: [ $(param constraints.constraint_ids) ]
        undeclared: true
        at: ../../moveit_core/kinematic_constraints/src/utils.cpp:486
      constraints.*.weight:
        type: "*"
        nameFrom: constraints.$(item).weight
        each: [ $(param constraints.constraint_ids) ]
        undeclared: true
        at: ../../moveit_core/kinematic_constraints/src/utils.cpp:321
      constraints.constraint_ids:
        type: Array[String]
        undeclared: true
        at: ../../moveit_core/kinematic_constraints/src/utils.cpp:528
      constraints.name:
        type: "*"
        undeclared: true
        at: ../../moveit_core/kinematic_constraints/src/utils.cpp:524
      edges_per_sample:
        type: Integer
        default: 0
        undeclared: true
        at: ompl_interface/scripts/generate_state_database.cpp:89
      explicit_motions:
        type: Boolean
        default: true
        undeclared: true
        at: ompl_interface/scripts/generate_state_database.cpp:94
      explicit_points_resolution:
        type: Double
        default: 0.05
        undeclared: true
        at: ompl_interface/scripts/generate_state_database.cpp:95
      max_edge_length:
        type: Double
        default: 0.2
        undeclared: true
        at: ompl_interface/scripts/generate_state_database.cpp:91
      max_explicit_points:
        type: Integer
        default: 0
        undeclared: true
        at: ompl_interface/scripts/generate_state_database.cpp:96
      ompl.*.default_planner_config: { type: String, undeclared: true, at: ompl_interface/src/ompl_interface.cpp:203 }
      ompl.*.enforce_constrained_state_space: { type: String, undeclared: true, at: ompl_interface/src/ompl_interface.cpp:181 }
      ompl.*.enforce_joint_model_state_space: { type: String, undeclared: true, at: ompl_interface/src/ompl_interface.cpp:181 }
      ompl.*.longest_valid_segment_fraction: { type: String, undeclared: true, at: ompl_interface/src/ompl_interface.cpp:181 }
      ompl.*.planner_configs:
        type: Array[String]
        undeclared: true
        at: ompl_interface/src/ompl_interface.cpp:223
      ompl.*.projection_evaluator: { type: String, undeclared: true, at: ompl_interface/src/ompl_interface.cpp:181 }
      output_folder:
        type: String
        default: constraint_approximation_database
        undeclared: true
        at: ompl_interface/scripts/generate_state_database.cpp:102
      planning_group:
        type: String
        undeclared: true
        at: ompl_interface/scripts/generate_state_database.cpp:104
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
      publish_state_updates:
        type: Boolean
        default: false
        at: ../../moveit_ros/planning/planning_scene_monitor/src/planning_scene_monitor.cpp:264
      publish_transforms_updates:
        type: Boolean
        default: false
        at: ../../moveit_ros/planning/planning_scene_monitor/src/planning_scene_monitor.cpp:265
      robot_description:
        type: String
        default: ""
        at: ../../moveit_ros/planning/rdf_loader/src/synchronized_string_parameter.cpp:101
      robot_description_continuous:
        type: Boolean
        default: false
        if: $(equals $(param robot_description) '')
        at: ../../moveit_ros/planning/rdf_loader/src/synchronized_string_parameter.cpp:68
      robot_description_kinematics.*.kinematics_solver:
        type: String
        required: true
        at: ../../moveit_ros/planning/kinematics_plugin_loader/src/kinematics_plugin_loader.cpp:318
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
        undeclared: true
        at: ../../moveit_ros/planning/planning_scene_monitor/src/planning_scene_monitor.cpp:1560
      robot_description_planning.default_object_padding:
        type: Double
        default: 0.0
        undeclared: true
        at: ../../moveit_ros/planning/planning_scene_monitor/src/planning_scene_monitor.cpp:1559
      robot_description_planning.default_robot_padding:
        type: Double
        default: 0.0
        undeclared: true
        at: ../../moveit_ros/planning/planning_scene_monitor/src/planning_scene_monitor.cpp:1557
      robot_description_planning.default_robot_scale:
        type: Double
        default: 1.0
        undeclared: true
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
        undeclared: true
        at: ../../moveit_ros/planning/planning_scene_monitor/src/planning_scene_monitor.cpp:234
      robot_description_semantic:
        type: String
        default: ""
        at: ../../moveit_ros/planning/rdf_loader/src/synchronized_string_parameter.cpp:101
      robot_description_semantic_continuous:
        type: Boolean
        default: false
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
      state_cnt:
        type: Integer
        default: 0
        undeclared: true
        at: ompl_interface/scripts/generate_state_database.cpp:86
      state_space_parameterization:
        type: String
        default: JointModel
        undeclared: true
        at: ompl_interface/scripts/generate_state_database.cpp:99
      use_current_scene:
        type: Boolean
        default: false
        undeclared: true
        at: ompl_interface/scripts/generate_state_database.cpp:83
    loads:
      - base: kinematics::KinematicsBase
        class: ""
        instance: "*"
        if: $(unknown)
        at: ../../moveit_ros/planning/kinematics_plugin_loader/src/kinematics_plugin_loader.cpp:184
      - base: collision_detection::CollisionPlugin
        class: $(if $(given collision_detector) $(param collision_detector '') $(param /move_group/collision_detector))
        if: $(or $(and $(given collision_detector) $(not $(equals $(param collision_detector '') ''))) $(and $(not $(given collision_detector)) $(given /move_group/collision_detector) $(not $(equals $(param /move_group/collision_detector) ''))))
        at: ../../moveit_core/collision_detection/src/collision_plugin_cache.cpp:66
      - base: constraint_samplers::ConstraintSamplerAllocator
        class: "*"
        if: $(given constraint_samplers)
        at: ../../moveit_ros/planning/constraint_sampler_manager_loader/src/constraint_sampler_manager_loader.cpp:76
plugins:
  ompl_interface/OMPLPlanner:
    class: ompl_interface::OMPLPlannerManager
    base: planning_interface::PlannerManager
    partial: true
    unread:
      - the node lists its parameters with list_parameters at ompl_interface/src/ompl_interface.cpp:128
    at: ompl_interface/src/ompl_planner_manager.cpp:48
    parameters:
      "*":
        type: "*"
        nameFrom: "*"
        undeclared: true
        at: ompl_interface/src/ompl_interface.cpp:145
      "*.default_planner_config": { type: String, undeclared: true, at: ompl_interface/src/ompl_interface.cpp:203 }
      "*.enforce_constrained_state_space": { type: String, undeclared: true, at: ompl_interface/src/ompl_interface.cpp:181 }
      "*.enforce_joint_model_state_space": { type: String, undeclared: true, at: ompl_interface/src/ompl_interface.cpp:181 }
      "*.longest_valid_segment_fraction": { type: String, undeclared: true, at: ompl_interface/src/ompl_interface.cpp:181 }
      "*.planner_configs":
        type: Array[String]
        undeclared: true
        at: ompl_interface/src/ompl_interface.cpp:223
      "*.projection_evaluator": { type: String, undeclared: true, at: ompl_interface/src/ompl_interface.cpp:181 }
      constraint_approximations_path:
        type: String
        nameFrom: constraint_approximations_path
        undeclared: true
        at: ompl_interface/src/model_based_planning_context.cpp:1060
      constraint_samplers:
        type: String
        nameFrom: constraint_samplers
        undeclared: true
        at: ../../moveit_ros/planning/constraint_sampler_manager_loader/src/constraint_sampler_manager_loader.cpp:57
    loads:
      - base: constraint_samplers::ConstraintSamplerAllocator
        class: "*"
        at: ../../moveit_ros/planning/constraint_sampler_manager_loader/src/constraint_sampler_manager_loader.cpp:76
