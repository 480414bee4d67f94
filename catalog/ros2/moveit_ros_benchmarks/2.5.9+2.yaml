format: 2
name: moveit_ros_benchmarks
version: 2.5.9+2
ros: 2
fromGitRepo: https://github.com/moveit/moveit2.git:humble
commit: 2b2030dd73881aceeaa759e5622c57c99adf2f9c
path: moveit_ros/benchmarks
license: BSD
buildType: ament_cmake
dependencies:
  launch_param_builder: "*"
  libboost-date-time: "*"
  libboost-date-time-dev: "*"
  libboost-dev: "*"
  libboost-filesystem: "*"
  libboost-filesystem-dev: "*"
  moveit_common: "*"
  moveit_configs_utils: "*"
  moveit_core: "*"
  moveit_msgs: "*"
  moveit_ros_planning: "*"
  moveit_ros_warehouse: "*"
  pluginlib: ">=1.11.2"
  rclcpp: "*"
  std_msgs: "*"
  tf2_eigen: "*"
  tf2_msgs: "*"
  visualization_msgs: "*"
artifacts:
  moveit_combine_predefined_poses_benchmark:
    node: moveit_run_benchmark
    partial: true
    unread: [ the node is handed to warehouse_ros::DatabaseLoader at src/BenchmarkExecutor.cpp:96 ]
    takesUndeclared: true
    at: src/simple_benchmarks/CombinePredefinedPosesBenchmark.cpp:140
    publishers:
      display_contacts:
        type: visualization_msgs/msg/MarkerArray
        conditional: true
        onHelper: true
        qos: { depth: 10 }
        at: ../planning/planning_pipeline/src/planning_pipeline.cpp:227
      display_planned_path:
        type: moveit_msgs/msg/DisplayTrajectory
        conditional: true
        onHelper: true
        qos: { depth: 10 }
        at: ../planning/planning_pipeline/src/planning_pipeline.cpp:204
      monitored_planning_scene:
        type: moveit_msgs/msg/PlanningScene
        conditional: true
        onHelper: true
        qos: { depth: 100 }
        at: ../planning/planning_scene_monitor/src/planning_scene_monitor.cpp:404
      robot_description:
        type: std_msgs/msg/String
        conditional: true
        if: $(and $(not $(equals $(param robot_description) '')) $(param publish_robot_description) $(unknown))
        qos: { depth: 1, durability: transient_local }
        at: ../planning/robot_model_loader/src/robot_model_loader.cpp:111
      robot_description_semantic:
        type: std_msgs/msg/String
        conditional: true
        if: $(and $(not $(equals $(param robot_description_semantic) '')) $(param publish_robot_description_semantic) $(unknown))
        qos: { depth: 1, durability: transient_local }
        at: ../planning/rdf_loader/src/rdf_loader.cpp:71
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
      "*": { type: "*", at: ../planning/planning_scene_monitor/src/planning_scene_monitor.cpp:306 }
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
      /move_group/collision_detector:
        type: String
        default: ""
        if: $(not $(given collision_detector))
        undeclared: true
        at: ../planning/collision_plugin_loader/src/collision_plugin_loader.cpp:62
      benchmark_config.parameters.goal_constraints:
        type: String
        default: ""
        if: $(given benchmark_config.parameters.name)
        undeclared: true
        at: src/BenchmarkOptions.cpp:198
      benchmark_config.parameters.goal_offset.pitch:
        type: Double
        default: 0.0
        if: $(given benchmark_config.parameters.name)
        undeclared: true
        at: src/BenchmarkOptions.cpp:219
      benchmark_config.parameters.goal_offset.roll:
        type: Double
        default: 0.0
        if: $(given benchmark_config.parameters.name)
        undeclared: true
        at: src/BenchmarkOptions.cpp:218
      benchmark_config.parameters.goal_offset.x:
        type: Double
        default: 0.0
        if: $(given benchmark_config.parameters.name)
        undeclared: true
        at: src/BenchmarkOptions.cpp:215
      benchmark_config.parameters.goal_offset.y:
        type: Double
        default: 0.0
        if: $(given benchmark_config.parameters.name)
        undeclared: true
        at: src/BenchmarkOptions.cpp:216
      benchmark_config.parameters.goal_offset.yaw:
        type: Double
        default: 0.0
        if: $(given benchmark_config.parameters.name)
        undeclared: true
        at: src/BenchmarkOptions.cpp:220
      benchmark_config.parameters.goal_offset.z:
        type: Double
        default: 0.0
        if: $(given benchmark_config.parameters.name)
        undeclared: true
        at: src/BenchmarkOptions.cpp:217
      benchmark_config.parameters.group:
        type: String
        if: $(given benchmark_config.parameters.name)
        undeclared: true
        at: src/BenchmarkOptions.cpp:208
      benchmark_config.parameters.name: { type: String, default: "", undeclared: true, at: src/BenchmarkOptions.cpp:191 }
      benchmark_config.parameters.output_directory:
        type: String
        default: ""
        if: $(given benchmark_config.parameters.name)
        undeclared: true
        at: src/BenchmarkOptions.cpp:194
      benchmark_config.parameters.path_constraints:
        type: String
        default: ""
        if: $(given benchmark_config.parameters.name)
        undeclared: true
        at: src/BenchmarkOptions.cpp:200
      benchmark_config.parameters.predefined_poses:
        type: Array[String]
        default: []
        if: $(given benchmark_config.parameters.name)
        undeclared: true
        at: src/BenchmarkOptions.cpp:204
      benchmark_config.parameters.predefined_poses_group:
        type: String
        default: ""
        if: $(given benchmark_config.parameters.name)
        undeclared: true
        at: src/BenchmarkOptions.cpp:205
      benchmark_config.parameters.queries:
        type: String
        default: .*
        if: $(given benchmark_config.parameters.name)
        undeclared: true
        at: src/BenchmarkOptions.cpp:196
      benchmark_config.parameters.runs:
        type: Integer
        default: 10
        if: $(given benchmark_config.parameters.name)
        undeclared: true
        at: src/BenchmarkOptions.cpp:192
      benchmark_config.parameters.start_states:
        type: String
        default: ""
        if: $(given benchmark_config.parameters.name)
        undeclared: true
        at: src/BenchmarkOptions.cpp:197
      benchmark_config.parameters.timeout:
        type: Double
        default: 10.0
        if: $(given benchmark_config.parameters.name)
        undeclared: true
        at: src/BenchmarkOptions.cpp:193
      benchmark_config.parameters.trajectory_constraints:
        type: String
        default: ""
        if: $(given benchmark_config.parameters.name)
        undeclared: true
        at: src/BenchmarkOptions.cpp:202
      benchmark_config.parameters.workspace.frame_id:
        type: "*"
        if: $(and $(given benchmark_config.parameters.name) $(given benchmark_config.parameters.workspace))
        undeclared: true
        at: src/BenchmarkOptions.cpp:243
      benchmark_config.parameters.workspace.max_corner.x:
        type: Double
        default: 0.0
        if: $(and $(given benchmark_config.parameters.name) $(given benchmark_config.parameters.workspace))
        undeclared: true
        at: src/BenchmarkOptions.cpp:253
      benchmark_config.parameters.workspace.max_corner.y:
        type: Double
        default: 0.0
        if: $(and $(given benchmark_config.parameters.name) $(given benchmark_config.parameters.workspace))
        undeclared: true
        at: src/BenchmarkOptions.cpp:255
      benchmark_config.parameters.workspace.max_corner.z:
        type: Double
        default: 0.0
        if: $(and $(given benchmark_config.parameters.name) $(given benchmark_config.parameters.workspace))
        undeclared: true
        at: src/BenchmarkOptions.cpp:257
      benchmark_config.parameters.workspace.min_corner.x:
        type: Double
        default: 0.0
        if: $(and $(given benchmark_config.parameters.name) $(given benchmark_config.parameters.workspace))
        undeclared: true
        at: src/BenchmarkOptions.cpp:246
      benchmark_config.parameters.workspace.min_corner.y:
        type: Double
        default: 0.0
        if: $(and $(given benchmark_config.parameters.name) $(given benchmark_config.parameters.workspace))
        undeclared: true
        at: src/BenchmarkOptions.cpp:248
      benchmark_config.parameters.workspace.min_corner.z:
        type: Double
        default: 0.0
        if: $(and $(given benchmark_config.parameters.name) $(given benchmark_config.parameters.workspace))
        undeclared: true
        at: src/BenchmarkOptions.cpp:250
      benchmark_config.planning_pipelines.*.name:
        type: String
        nameFrom: benchmark_config.planning_pipelines.$(item).name
        if: $(and $(given benchmark_config.parameters.name) $(given benchmark_config.planning_pipelines.pipelines))
        each: [ $(param benchmark_config.planning_pipelines.pipelines) ]
        undeclared: true
        at: src/BenchmarkOptions.cpp:279
      benchmark_config.planning_pipelines.pipelines:
        type: Array[String]
        if: $(given benchmark_config.parameters.name)
        undeclared: true
        at: src/BenchmarkOptions.cpp:269
      benchmark_config.warehouse.host:
        type: String
        default: 127.0.0.1
        if: $(given benchmark_config.parameters.name)
        undeclared: true
        at: src/BenchmarkOptions.cpp:178
      benchmark_config.warehouse.port:
        type: Integer
        default: 33829
        if: $(given benchmark_config.parameters.name)
        undeclared: true
        at: src/BenchmarkOptions.cpp:179
      benchmark_config.warehouse.scene_name:
        type: String
        if: $(given benchmark_config.parameters.name)
        undeclared: true
        at: src/BenchmarkOptions.cpp:181
      collision_detector:
        type: String
        default: ""
        defaultFrom: $(if $(given /move_group/collision_detector) $(param /move_group/collision_detector) '')
        undeclared: true
        at: ../planning/collision_plugin_loader/src/collision_plugin_loader.cpp:56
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
        at: ../planning/planning_scene_monitor/src/planning_scene_monitor.cpp:264
      publish_transforms_updates:
        type: Boolean
        default: false
        at: ../planning/planning_scene_monitor/src/planning_scene_monitor.cpp:265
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
        required: true
        at: ../planning/kinematics_plugin_loader/src/kinematics_plugin_loader.cpp:318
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
        undeclared: true
        at: ../planning/planning_scene_monitor/src/planning_scene_monitor.cpp:1560
      robot_description_planning.default_object_padding:
        type: Double
        default: 0.0
        undeclared: true
        at: ../planning/planning_scene_monitor/src/planning_scene_monitor.cpp:1559
      robot_description_planning.default_robot_padding:
        type: Double
        default: 0.0
        undeclared: true
        at: ../planning/planning_scene_monitor/src/planning_scene_monitor.cpp:1557
      robot_description_planning.default_robot_scale:
        type: Double
        default: 1.0
        undeclared: true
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
        undeclared: true
        at: ../planning/planning_scene_monitor/src/planning_scene_monitor.cpp:234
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
        class: ""
        instance: "*"
        if: $(unknown)
        at: ../planning/kinematics_plugin_loader/src/kinematics_plugin_loader.cpp:184
      - base: collision_detection::CollisionPlugin
        class: $(if $(given collision_detector) $(param collision_detector '') $(param /move_group/collision_detector))
        if: $(or $(and $(given collision_detector) $(not $(equals $(param collision_detector '') ''))) $(and $(not $(given collision_detector)) $(given /move_group/collision_detector) $(not $(equals $(param /move_group/collision_detector) ''))))
        at: ../../moveit_core/collision_detection/src/collision_plugin_cache.cpp:66
      - base: collision_detection::CollisionPlugin
        class: $(param collision_detector)
        if: $(and $(or $(given collision_detector) $(given /move_group/collision_detector)) $(not $(equals $(param collision_detector) '')))
        at: ../../moveit_core/collision_detection/src/collision_plugin_cache.cpp:66
      - base: planning_interface::PlannerManager
        class: "*"
        instance: planning_plugin
        at: ../planning/planning_pipeline/src/planning_pipeline.cpp:136
      - base: planning_request_adapter::PlanningRequestAdapter
        class: "*"
        instance: planning_plugin
        if: $(given planning_plugin.request_adapters)
        at: ../planning/planning_pipeline/src/planning_pipeline.cpp:171
  moveit_run_benchmark:
    node: moveit_run_benchmark
    partial: true
    unread: [ the node is handed to warehouse_ros::DatabaseLoader at src/BenchmarkExecutor.cpp:96 ]
    takesUndeclared: true
    at: src/RunBenchmark.cpp:56
    publishers:
      display_contacts:
        type: visualization_msgs/msg/MarkerArray
        conditional: true
        onHelper: true
        qos: { depth: 10 }
        at: ../planning/planning_pipeline/src/planning_pipeline.cpp:227
      display_planned_path:
        type: moveit_msgs/msg/DisplayTrajectory
        conditional: true
        onHelper: true
        qos: { depth: 10 }
        at: ../planning/planning_pipeline/src/planning_pipeline.cpp:204
      monitored_planning_scene:
        type: moveit_msgs/msg/PlanningScene
        conditional: true
        onHelper: true
        qos: { depth: 100 }
        at: ../planning/planning_scene_monitor/src/planning_scene_monitor.cpp:404
      robot_description:
        type: std_msgs/msg/String
        conditional: true
        if: $(and $(not $(equals $(param robot_description) '')) $(param publish_robot_description) $(unknown))
        qos: { depth: 1, durability: transient_local }
        at: ../planning/robot_model_loader/src/robot_model_loader.cpp:111
      robot_description_semantic:
        type: std_msgs/msg/String
        conditional: true
        if: $(and $(not $(equals $(param robot_description_semantic) '')) $(param publish_robot_description_semantic) $(unknown))
        qos: { depth: 1, durability: transient_local }
        at: ../planning/rdf_loader/src/rdf_loader.cpp:71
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
      "*": { type: "*", at: ../planning/planning_scene_monitor/src/planning_scene_monitor.cpp:306 }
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
      /move_group/collision_detector:
        type: String
        default: ""
        if: $(not $(given collision_detector))
        undeclared: true
        at: ../planning/collision_plugin_loader/src/collision_plugin_loader.cpp:62
      benchmark_config.parameters.goal_constraints:
        type: String
        default: ""
        if: $(given benchmark_config.parameters.name)
        undeclared: true
        at: src/BenchmarkOptions.cpp:198
      benchmark_config.parameters.goal_offset.pitch:
        type: Double
        default: 0.0
        if: $(given benchmark_config.parameters.name)
        undeclared: true
        at: src/BenchmarkOptions.cpp:219
      benchmark_config.parameters.goal_offset.roll:
        type: Double
        default: 0.0
        if: $(given benchmark_config.parameters.name)
        undeclared: true
        at: src/BenchmarkOptions.cpp:218
      benchmark_config.parameters.goal_offset.x:
        type: Double
        default: 0.0
        if: $(given benchmark_config.parameters.name)
        undeclared: true
        at: src/BenchmarkOptions.cpp:215
      benchmark_config.parameters.goal_offset.y:
        type: Double
        default: 0.0
        if: $(given benchmark_config.parameters.name)
        undeclared: true
        at: src/BenchmarkOptions.cpp:216
      benchmark_config.parameters.goal_offset.yaw:
        type: Double
        default: 0.0
        if: $(given benchmark_config.parameters.name)
        undeclared: true
        at: src/BenchmarkOptions.cpp:220
      benchmark_config.parameters.goal_offset.z:
        type: Double
        default: 0.0
        if: $(given benchmark_config.parameters.name)
        undeclared: true
        at: src/BenchmarkOptions.cpp:217
      benchmark_config.parameters.group:
        type: String
        if: $(given benchmark_config.parameters.name)
        undeclared: true
        at: src/BenchmarkOptions.cpp:208
      benchmark_config.parameters.name: { type: String, default: "", undeclared: true, at: src/BenchmarkOptions.cpp:191 }
      benchmark_config.parameters.output_directory:
        type: String
        default: ""
        if: $(given benchmark_config.parameters.name)
        undeclared: true
        at: src/BenchmarkOptions.cpp:194
      benchmark_config.parameters.path_constraints:
        type: String
        default: ""
        if: $(given benchmark_config.parameters.name)
        undeclared: true
        at: src/BenchmarkOptions.cpp:200
      benchmark_config.parameters.predefined_poses:
        type: Array[String]
        default: []
        if: $(given benchmark_config.parameters.name)
        undeclared: true
        at: src/BenchmarkOptions.cpp:204
      benchmark_config.parameters.predefined_poses_group:
        type: String
        default: ""
        if: $(given benchmark_config.parameters.name)
        undeclared: true
        at: src/BenchmarkOptions.cpp:205
      benchmark_config.parameters.queries:
        type: String
        default: .*
        if: $(given benchmark_config.parameters.name)
        undeclared: true
        at: src/BenchmarkOptions.cpp:196
      benchmark_config.parameters.runs:
        type: Integer
        default: 10
        if: $(given benchmark_config.parameters.name)
        undeclared: true
        at: src/BenchmarkOptions.cpp:192
      benchmark_config.parameters.start_states:
        type: String
        default: ""
        if: $(given benchmark_config.parameters.name)
        undeclared: true
        at: src/BenchmarkOptions.cpp:197
      benchmark_config.parameters.timeout:
        type: Double
        default: 10.0
        if: $(given benchmark_config.parameters.name)
        undeclared: true
        at: src/BenchmarkOptions.cpp:193
      benchmark_config.parameters.trajectory_constraints:
        type: String
        default: ""
        if: $(given benchmark_config.parameters.name)
        undeclared: true
        at: src/BenchmarkOptions.cpp:202
      benchmark_config.parameters.workspace.frame_id:
        type: "*"
        if: $(and $(given benchmark_config.parameters.name) $(given benchmark_config.parameters.workspace))
        undeclared: true
        at: src/BenchmarkOptions.cpp:243
      benchmark_config.parameters.workspace.max_corner.x:
        type: Double
        default: 0.0
        if: $(and $(given benchmark_config.parameters.name) $(given benchmark_config.parameters.workspace))
        undeclared: true
        at: src/BenchmarkOptions.cpp:253
      benchmark_config.parameters.workspace.max_corner.y:
        type: Double
        default: 0.0
        if: $(and $(given benchmark_config.parameters.name) $(given benchmark_config.parameters.workspace))
        undeclared: true
        at: src/BenchmarkOptions.cpp:255
      benchmark_config.parameters.workspace.max_corner.z:
        type: Double
        default: 0.0
        if: $(and $(given benchmark_config.parameters.name) $(given benchmark_config.parameters.workspace))
        undeclared: true
        at: src/BenchmarkOptions.cpp:257
      benchmark_config.parameters.workspace.min_corner.x:
        type: Double
        default: 0.0
        if: $(and $(given benchmark_config.parameters.name) $(given benchmark_config.parameters.workspace))
        undeclared: true
        at: src/BenchmarkOptions.cpp:246
      benchmark_config.parameters.workspace.min_corner.y:
        type: Double
        default: 0.0
        if: $(and $(given benchmark_config.parameters.name) $(given benchmark_config.parameters.workspace))
        undeclared: true
        at: src/BenchmarkOptions.cpp:248
      benchmark_config.parameters.workspace.min_corner.z:
        type: Double
        default: 0.0
        if: $(and $(given benchmark_config.parameters.name) $(given benchmark_config.parameters.workspace))
        undeclared: true
        at: src/BenchmarkOptions.cpp:250
      benchmark_config.planning_pipelines.*.name:
        type: String
        nameFrom: benchmark_config.planning_pipelines.$(item).name
        if: $(and $(given benchmark_config.parameters.name) $(given benchmark_config.planning_pipelines.pipelines))
        each: [ $(param benchmark_config.planning_pipelines.pipelines) ]
        undeclared: true
        at: src/BenchmarkOptions.cpp:279
      benchmark_config.planning_pipelines.pipelines:
        type: Array[String]
        if: $(given benchmark_config.parameters.name)
        undeclared: true
        at: src/BenchmarkOptions.cpp:269
      benchmark_config.warehouse.host:
        type: String
        default: 127.0.0.1
        if: $(given benchmark_config.parameters.name)
        undeclared: true
        at: src/BenchmarkOptions.cpp:178
      benchmark_config.warehouse.port:
        type: Integer
        default: 33829
        if: $(given benchmark_config.parameters.name)
        undeclared: true
        at: src/BenchmarkOptions.cpp:179
      benchmark_config.warehouse.scene_name:
        type: String
        if: $(given benchmark_config.parameters.name)
        undeclared: true
        at: src/BenchmarkOptions.cpp:181
      collision_detector:
        type: String
        undeclared: true
        at: ../planning/collision_plugin_loader/src/collision_plugin_loader.cpp:56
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
        at: ../planning/planning_scene_monitor/src/planning_scene_monitor.cpp:264
      publish_transforms_updates:
        type: Boolean
        default: false
        at: ../planning/planning_scene_monitor/src/planning_scene_monitor.cpp:265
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
        required: true
        at: ../planning/kinematics_plugin_loader/src/kinematics_plugin_loader.cpp:318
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
        undeclared: true
        at: ../planning/planning_scene_monitor/src/planning_scene_monitor.cpp:1560
      robot_description_planning.default_object_padding:
        type: Double
        default: 0.0
        undeclared: true
        at: ../planning/planning_scene_monitor/src/planning_scene_monitor.cpp:1559
      robot_description_planning.default_robot_padding:
        type: Double
        default: 0.0
        undeclared: true
        at: ../planning/planning_scene_monitor/src/planning_scene_monitor.cpp:1557
      robot_description_planning.default_robot_scale:
        type: Double
        default: 1.0
        undeclared: true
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
        undeclared: true
        at: ../planning/planning_scene_monitor/src/planning_scene_monitor.cpp:234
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
        class: ""
        instance: "*"
        if: $(unknown)
        at: ../planning/kinematics_plugin_loader/src/kinematics_plugin_loader.cpp:184
      - base: collision_detection::CollisionPlugin
        class: $(if $(given collision_detector) $(param collision_detector '') $(param /move_group/collision_detector))
        if: $(or $(and $(given collision_detector) $(not $(equals $(param collision_detector '') ''))) $(and $(not $(given collision_detector)) $(given /move_group/collision_detector) $(not $(equals $(param /move_group/collision_detector) ''))))
        at: ../../moveit_core/collision_detection/src/collision_plugin_cache.cpp:66
      - base: planning_interface::PlannerManager
        class: "*"
        instance: planning_plugin
        at: ../planning/planning_pipeline/src/planning_pipeline.cpp:136
      - base: planning_request_adapter::PlanningRequestAdapter
        class: "*"
        instance: planning_plugin
        if: $(given planning_plugin.request_adapters)
        at: ../planning/planning_pipeline/src/planning_pipeline.cpp:171
otherExecutables:
  - moveit_benchmark_statistics.py
systems:
  demo_panda:
    fromFile: moveit_ros_benchmarks/examples/demo_panda.launch.py
    launchFile: true
    nodes:
      mongo_wrapper_ros:
        from: warehouse_ros_mongo.mongo_wrapper_ros.py
        name: null
        parameters:
          warehouse_host: localhost
          warehouse_plugin: warehouse_ros_mongo::MongoDatabaseConnection
          warehouse_port: 33829
        at: examples/demo_panda.launch.py:34
      moveit_run_benchmark:
        from: moveit_ros_benchmarks.moveit_run_benchmark
        parameterSources:
          - path: $(find-pkg-share moveit_ros_benchmarks)/demo1.yaml
            plain: true
            prefix: benchmark_config
            at: examples/demo_panda.launch.py:21
          - values: { robot_description: $(unknown), robot_description_semantic: $(unknown) }
            at: examples/demo_panda.launch.py:21
          - path: $(find-pkg-share moveit_resources_panda_moveit_config)/config/kinematics.yaml
            plain: true
            prefix: robot_description_kinematics
            at: examples/demo_panda.launch.py:21
          - values: { default_planning_pipeline: ompl, planning_pipelines: $(unknown) }
            at: examples/demo_panda.launch.py:21
          - path: $(find-pkg-share moveit_resources_panda_moveit_config)/config/chomp_planning.yaml
            fallback: $(find-pkg-share moveit_configs_utils)/default_configs/chomp_planning.yaml
            plain: true
            prefix: chomp
            at: examples/demo_panda.launch.py:21
          - path: $(find-pkg-share moveit_resources_panda_moveit_config)/config/ompl_planning.yaml
            fallback: $(find-pkg-share moveit_configs_utils)/default_configs/ompl_planning.yaml
            plain: true
            prefix: ompl
            at: examples/demo_panda.launch.py:21
          - { path: $(unknown), plain: true, prefix: ompl, at: examples/demo_panda.launch.py:21 }
          - path: $(find-pkg-share moveit_resources_panda_moveit_config)/config/pilz_industrial_motion_planner_planning.yaml
            fallback: $(find-pkg-share moveit_configs_utils)/default_configs/pilz_industrial_motion_planner_planning.yaml
            plain: true
            prefix: pilz_industrial_motion_planner
            at: examples/demo_panda.launch.py:21
          - path: $(find-pkg-share moveit_resources_panda_moveit_config)/config/stomp_planning.yaml
            fallback: $(find-pkg-share moveit_configs_utils)/default_configs/stomp_planning.yaml
            plain: true
            prefix: stomp
            if: $(not $(equals $(env ROS_DISTRO '') humble))
            at: examples/demo_panda.launch.py:21
          - path: $(find-pkg-share moveit_resources_panda_moveit_config)/config/$(unknown)_planning.yaml
            plain: true
            at: examples/demo_panda.launch.py:21
          - values: { moveit_manage_controllers: true }
            at: examples/demo_panda.launch.py:21
          - path: $(find-pkg-share moveit_resources_panda_moveit_config)/config/moveit_controllers.yaml
            plain: true
            at: examples/demo_panda.launch.py:21
          - values:
              publish_geometry_updates: true
              publish_planning_scene: true
              publish_robot_description: false
              publish_robot_description_semantic: false
              publish_state_updates: true
              publish_transforms_updates: true
            at: examples/demo_panda.launch.py:21
          - path: $(find-pkg-share moveit_resources_panda_moveit_config)/config/sensors_3d.yaml
            optional: true
            plain: true
            at: examples/demo_panda.launch.py:21
          - path: $(find-pkg-share moveit_resources_panda_moveit_config)/config/joint_limits.yaml
            plain: true
            prefix: robot_description_planning
            at: examples/demo_panda.launch.py:21
          - path: $(find-pkg-share moveit_resources_panda_moveit_config)/config/pilz_cartesian_limits.yaml
            plain: true
            prefix: robot_description_planning
            at: examples/demo_panda.launch.py:21
        at: examples/demo_panda.launch.py:21
    at: examples/demo_panda.launch.py
  demo_panda_predefined_poses:
    fromFile: moveit_ros_benchmarks/examples/demo_panda_predefined_poses.launch.py
    launchFile: true
    nodes:
      moveit_run_benchmark:
        from: moveit_ros_benchmarks.moveit_combine_predefined_poses_benchmark
        parameterSources:
          - path: $(find-pkg-share moveit_ros_benchmarks)/demo_panda_predefined_poses.yaml
            plain: true
            prefix: benchmark_config
            at: examples/demo_panda_predefined_poses.launch.py:21
          - values: { robot_description: $(unknown), robot_description_semantic: $(unknown) }
            at: examples/demo_panda_predefined_poses.launch.py:21
          - path: $(find-pkg-share moveit_resources_panda_moveit_config)/config/kinematics.yaml
            plain: true
            prefix: robot_description_kinematics
            at: examples/demo_panda_predefined_poses.launch.py:21
          - values: { default_planning_pipeline: ompl, planning_pipelines: $(unknown) }
            at: examples/demo_panda_predefined_poses.launch.py:21
          - path: $(find-pkg-share moveit_resources_panda_moveit_config)/config/chomp_planning.yaml
            fallback: $(find-pkg-share moveit_configs_utils)/default_configs/chomp_planning.yaml
            plain: true
            prefix: chomp
            at: examples/demo_panda_predefined_poses.launch.py:21
          - path: $(find-pkg-share moveit_resources_panda_moveit_config)/config/ompl_planning.yaml
            fallback: $(find-pkg-share moveit_configs_utils)/default_configs/ompl_planning.yaml
            plain: true
            prefix: ompl
            at: examples/demo_panda_predefined_poses.launch.py:21
          - path: $(unknown)
            plain: true
            prefix: ompl
            at: examples/demo_panda_predefined_poses.launch.py:21
          - path: $(find-pkg-share moveit_resources_panda_moveit_config)/config/pilz_industrial_motion_planner_planning.yaml
            fallback: $(find-pkg-share moveit_configs_utils)/default_configs/pilz_industrial_motion_planner_planning.yaml
            plain: true
            prefix: pilz_industrial_motion_planner
            at: examples/demo_panda_predefined_poses.launch.py:21
          - path: $(find-pkg-share moveit_resources_panda_moveit_config)/config/stomp_planning.yaml
            fallback: $(find-pkg-share moveit_configs_utils)/default_configs/stomp_planning.yaml
            plain: true
            prefix: stomp
            if: $(not $(equals $(env ROS_DISTRO '') humble))
            at: examples/demo_panda_predefined_poses.launch.py:21
          - path: $(find-pkg-share moveit_resources_panda_moveit_config)/config/$(unknown)_planning.yaml
            plain: true
            at: examples/demo_panda_predefined_poses.launch.py:21
          - values: { moveit_manage_controllers: true }
            at: examples/demo_panda_predefined_poses.launch.py:21
          - path: $(find-pkg-share moveit_resources_panda_moveit_config)/config/moveit_controllers.yaml
            plain: true
            at: examples/demo_panda_predefined_poses.launch.py:21
          - values:
              publish_geometry_updates: true
              publish_planning_scene: true
              publish_robot_description: false
              publish_robot_description_semantic: false
              publish_state_updates: true
              publish_transforms_updates: true
            at: examples/demo_panda_predefined_poses.launch.py:21
          - path: $(find-pkg-share moveit_resources_panda_moveit_config)/config/sensors_3d.yaml
            optional: true
            plain: true
            at: examples/demo_panda_predefined_poses.launch.py:21
          - path: $(find-pkg-share moveit_resources_panda_moveit_config)/config/joint_limits.yaml
            plain: true
            prefix: robot_description_planning
            at: examples/demo_panda_predefined_poses.launch.py:21
          - path: $(find-pkg-share moveit_resources_panda_moveit_config)/config/pilz_cartesian_limits.yaml
            plain: true
            prefix: robot_description_planning
            at: examples/demo_panda_predefined_poses.launch.py:21
        at: examples/demo_panda_predefined_poses.launch.py:21
    at: examples/demo_panda_predefined_poses.launch.py
parameterFiles:
  examples/demo1.yaml:
    parameters:
      group: panda_arm
      name: KitchenPick1
      output_directory: /tmp/moveit_benchmarks/
      queries: Pick1
      runs: 50
      start_states: Start1
      timeout: 10.0
    planning_pipelines:
      pipeline1:
        name: ompl
        planners: [ RRTConnectkConfigDefault, BKPIECEkConfigDefault, KPIECEkConfigDefault ]
      pipelines: [ pipeline1 ]
    warehouse: { host: 127.0.0.1, port: 33829, scene_name: Kitchen1 }
  examples/demo_panda_predefined_poses.yaml:
    parameters:
      group: panda_arm
      name: KitchenPick1
      output_directory: /tmp/moveit_benchmarks/
      predefined_poses: [ ready, extended ]
      predefined_poses_group: panda_arm
      runs: 50
      timeout: 10.0
    planning_pipelines:
      pipeline1:
        name: ompl
        planners: [ RRTConnectkConfigDefault, BKPIECEkConfigDefault, KPIECEkConfigDefault ]
      pipelines: [ pipeline1 ]
    warehouse: { host: 127.0.0.1, port: 33829, scene_name: Kitchen }
