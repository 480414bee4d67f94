format: 2
name: moveit_planners_ompl
version: 2.12.4+2
ros: 2
fromGitRepo: https://github.com/moveit/moveit2.git:jazzy
commit: 4d841063574c31a21f69ae12a39fddb77a7eb984
path: moveit_planners/ompl
license: BSD-3-Clause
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
      - the node lists its parameters with list_parameters at ompl_interface/src/ompl_interface.cpp:133
    takesUndeclared: true
    at: ompl_interface/scripts/generate_state_database.cpp:203
    publishers:
      monitored_planning_scene:
        type: moveit_msgs/msg/PlanningScene
        conditional: true
        onHelper: true
        qos: { depth: 100 }
        at: ../../moveit_ros/planning/planning_scene_monitor/src/planning_scene_monitor.cpp:452
      robot_description:
        type: std_msgs/msg/String
        conditional: true
        if: $(and $(not $(equals $(param robot_description) '')) $(param publish_robot_description) $(unknown))
        qos: { depth: 1, durability: transient_local }
        at: ../../moveit_ros/planning/robot_model_loader/src/robot_model_loader.cpp:115
      robot_description_semantic:
        type: std_msgs/msg/String
        conditional: true
        if: $(and $(not $(equals $(param robot_description_semantic) '')) $(param publish_robot_description_semantic) $(unknown))
        qos: { depth: 1, durability: transient_local }
        at: ../../moveit_ros/planning/rdf_loader/src/rdf_loader.cpp:78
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
        at: ../../moveit_ros/planning/planning_scene_monitor/src/planning_scene_monitor.cpp:621
    parameters:
      "*": { type: "*", at: ompl_interface/src/ompl_interface.cpp:150 }
      "* (2)":
        type: "*"
        at: ../../moveit_ros/planning/planning_scene_monitor/src/planning_scene_monitor.cpp:335
      /move_group/collision_detector:
        type: String
        default: ""
        if: $(not $(given collision_detector))
        undeclared: true
        at: ../../moveit_ros/planning/collision_plugin_loader/src/collision_plugin_loader.cpp:64
      collision_detector:
        type: String
        undeclared: true
        at: ../../moveit_ros/planning/collision_plugin_loader/src/collision_plugin_loader.cpp:58
      constraint_approximations_path:
        type: String
        undeclared: true
        at: ompl_interface/src/model_based_planning_context.cpp:1058
      constraint_samplers:
        type: String
        undeclared: true
        at: ../../moveit_ros/planning/constraint_sampler_manager_loader/src/constraint_sampler_manager_loader.cpp:58
      constraints.*.bounds:
        type: Array[Double]
        default: []
        nameFrom: constraints.$(item).bounds
        if: $(and $(not $(given constraints.$(item).tolerance)) $(not $(given constraints.$(item).tolerances)))
        each: [ $(param constraints.constraint_ids) ]
        undeclared: true
        at: ../../moveit_core/kinematic_constraints/src/utils.cpp:430
      constraints.*.joint_name:
        type: "*"
        nameFrom: constraints.$(item).joint_name
        each: [ $(param constraints.constraint_ids) ]
        undeclared: true
        at: ../../moveit_core/kinematic_constraints/src/utils.cpp:408
      constraints.*.position:
        type: "*"
        nameFrom: constraints.$(item).position
        each: [ $(param constraints.constraint_ids) ]
        undeclared: true
        at: ../../moveit_core/kinematic_constraints/src/utils.cpp:409
      constraints.*.tolerance:
        type: Double
        nameFrom: constraints.$(item).tolerance
        each: [ $(param constraints.constraint_ids) ]
        undeclared: true
        at: ../../moveit_core/kinematic_constraints/src/utils.cpp:412
      constraints.*.tolerances:
        type: Array[Double]
        nameFrom: constraints.$(item).tolerances
        if: $(not $(given constraints.$(item).tolerance))
        each: [ $(param constraints.constraint_ids) ]
        undeclared: true
        at: ../../moveit_core/kinematic_constraints/src/utils.cpp:420
      constraints.*.type:
        type: String
        nameFrom: constraints.$(item).type
        each: [ $(param constraints.constraint_ids) ]
        undeclared: true
        at: ../../moveit_core/kinematic_constraints/src/utils.cpp:572
      constraints.*.weight:
        type: "*"
        nameFrom: constraints.$(item).weight
        each: [ $(param constraints.constraint_ids) ]
        undeclared: true
        at: ../../moveit_core/kinematic_constraints/src/utils.cpp:407
      constraints.constraint_ids:
        type: Array[String]
        undeclared: true
        at: ../../moveit_core/kinematic_constraints/src/utils.cpp:614
      constraints.name:
        type: "*"
        undeclared: true
        at: ../../moveit_core/kinematic_constraints/src/utils.cpp:610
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
      ompl.*.default_planner_config: { type: String, undeclared: true, at: ompl_interface/src/ompl_interface.cpp:216 }
      ompl.*.enforce_constrained_state_space: { type: String, undeclared: true, at: ompl_interface/src/ompl_interface.cpp:186 }
      ompl.*.enforce_joint_model_state_space: { type: String, undeclared: true, at: ompl_interface/src/ompl_interface.cpp:186 }
      ompl.*.longest_valid_segment_fraction: { type: String, undeclared: true, at: ompl_interface/src/ompl_interface.cpp:186 }
      ompl.*.planner_configs:
        type: Array[String]
        undeclared: true
        at: ompl_interface/src/ompl_interface.cpp:236
      ompl.*.projection_evaluator: { type: String, undeclared: true, at: ompl_interface/src/ompl_interface.cpp:186 }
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
        at: ../../moveit_ros/planning/planning_scene_monitor/src/planning_scene_monitor.cpp:289
      publish_planning_scene:
        type: Boolean
        default: false
        at: ../../moveit_ros/planning/planning_scene_monitor/src/planning_scene_monitor.cpp:288
      publish_planning_scene_hz:
        type: Double
        default: 4.0
        at: ../../moveit_ros/planning/planning_scene_monitor/src/planning_scene_monitor.cpp:296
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
        at: ../../moveit_ros/planning/planning_scene_monitor/src/planning_scene_monitor.cpp:291
      publish_transforms_updates:
        type: Boolean
        default: false
        at: ../../moveit_ros/planning/planning_scene_monitor/src/planning_scene_monitor.cpp:293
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
        default: ""
        at: ../../moveit_ros/planning/kinematics_plugin_loader/src/kinematics_parameters.yaml:2
      robot_description_kinematics.*.kinematics_solver_search_resolution:
        type: Double
        default: 0.1
        range: { min: 0.0 }
        at: ../../moveit_ros/planning/kinematics_plugin_loader/src/kinematics_parameters.yaml:7
      robot_description_kinematics.*.kinematics_solver_timeout:
        type: Double
        default: 0.05
        range: { min: 5.0e-324 }
        at: ../../moveit_ros/planning/kinematics_plugin_loader/src/kinematics_parameters.yaml:15
      robot_description_planning.default_attached_padding:
        type: Double
        default: 0.0
        undeclared: true
        at: ../../moveit_ros/planning/planning_scene_monitor/src/planning_scene_monitor.cpp:1671
      robot_description_planning.default_object_padding:
        type: Double
        default: 0.0
        undeclared: true
        at: ../../moveit_ros/planning/planning_scene_monitor/src/planning_scene_monitor.cpp:1670
      robot_description_planning.default_robot_padding:
        type: Double
        default: 0.0
        undeclared: true
        at: ../../moveit_ros/planning/planning_scene_monitor/src/planning_scene_monitor.cpp:1668
      robot_description_planning.default_robot_scale:
        type: Double
        default: 1.0
        undeclared: true
        at: ../../moveit_ros/planning/planning_scene_monitor/src/planning_scene_monitor.cpp:1669
      robot_description_planning.joint_limits.*.has_acceleration_limits:
        type: Boolean
        required: true
        at: ../../moveit_ros/planning/robot_model_loader/src/robot_model_loader.cpp:181
      robot_description_planning.joint_limits.*.has_jerk_limits:
        type: Boolean
        required: true
        at: ../../moveit_ros/planning/robot_model_loader/src/robot_model_loader.cpp:190
      robot_description_planning.joint_limits.*.has_velocity_limits:
        type: Boolean
        required: true
        at: ../../moveit_ros/planning/robot_model_loader/src/robot_model_loader.cpp:172
      robot_description_planning.joint_limits.*.max_acceleration:
        type: Double
        required: true
        at: ../../moveit_ros/planning/robot_model_loader/src/robot_model_loader.cpp:216
      robot_description_planning.joint_limits.*.max_jerk:
        type: Double
        required: true
        at: ../../moveit_ros/planning/robot_model_loader/src/robot_model_loader.cpp:231
      robot_description_planning.joint_limits.*.max_position:
        type: Double
        required: true
        at: ../../moveit_ros/planning/robot_model_loader/src/robot_model_loader.cpp:141
      robot_description_planning.joint_limits.*.max_velocity:
        type: Double
        required: true
        at: ../../moveit_ros/planning/robot_model_loader/src/robot_model_loader.cpp:201
      robot_description_planning.joint_limits.*.min_position:
        type: Double
        required: true
        at: ../../moveit_ros/planning/robot_model_loader/src/robot_model_loader.cpp:156
      robot_description_planning.shape_transform_cache_lookup_wait_time:
        type: Double
        default: 0.05
        undeclared: true
        at: ../../moveit_ros/planning/planning_scene_monitor/src/planning_scene_monitor.cpp:235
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
        class: "*"
        instance: "*"
        at: ../../moveit_ros/planning/kinematics_plugin_loader/src/kinematics_plugin_loader.cpp:153
      - base: collision_detection::CollisionPlugin
        class: $(if $(given collision_detector) $(param collision_detector '') $(param /move_group/collision_detector))
        if: $(or $(and $(given collision_detector) $(not $(equals $(param collision_detector '') ''))) $(and $(not $(given collision_detector)) $(given /move_group/collision_detector) $(not $(equals $(param /move_group/collision_detector) ''))))
        at: ../../moveit_core/collision_detection/src/collision_plugin_cache.cpp:73
      - base: constraint_samplers::ConstraintSamplerAllocator
        class: "*"
        if: $(given constraint_samplers)
        at: ../../moveit_ros/planning/constraint_sampler_manager_loader/src/constraint_sampler_manager_loader.cpp:77
plugins:
  ompl_interface/OMPLPlanner:
    class: ompl_interface::OMPLPlannerManager
    base: planning_interface::PlannerManager
    partial: true
    unread:
      - the node lists its parameters with list_parameters at ompl_interface/src/ompl_interface.cpp:133
    at: ompl_interface/src/ompl_planner_manager.cpp:54
    parameters:
      "*":
        type: "*"
        nameFrom: "*"
        undeclared: true
        at: ompl_interface/src/ompl_interface.cpp:150
      "*.default_planner_config": { type: String, undeclared: true, at: ompl_interface/src/ompl_interface.cpp:216 }
      "*.enforce_constrained_state_space": { type: String, undeclared: true, at: ompl_interface/src/ompl_interface.cpp:186 }
      "*.enforce_joint_model_state_space": { type: String, undeclared: true, at: ompl_interface/src/ompl_interface.cpp:186 }
      "*.longest_valid_segment_fraction": { type: String, undeclared: true, at: ompl_interface/src/ompl_interface.cpp:186 }
      "*.planner_configs":
        type: Array[String]
        undeclared: true
        at: ompl_interface/src/ompl_interface.cpp:236
      "*.projection_evaluator": { type: String, undeclared: true, at: ompl_interface/src/ompl_interface.cpp:186 }
      constraint_approximations_path:
        type: String
        nameFrom: constraint_approximations_path
        undeclared: true
        at: ompl_interface/src/model_based_planning_context.cpp:1058
      constraint_samplers:
        type: String
        nameFrom: constraint_samplers
        undeclared: true
        at: ../../moveit_ros/planning/constraint_sampler_manager_loader/src/constraint_sampler_manager_loader.cpp:58
    loads:
      - base: constraint_samplers::ConstraintSamplerAllocator
        class: "*"
        at: ../../moveit_ros/planning/constraint_sampler_manager_loader/src/constraint_sampler_manager_loader.cpp:77
