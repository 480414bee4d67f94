format: 1
name: moveit_ros_benchmarks
version: 2.5.9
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
artifacts:
  _:
    node: _
    executable: moveit_run_benchmark
    at: ../planning/planning_scene_monitor/src/planning_scene_monitor.cpp:119
    publishers:
      monitored_planning_scene:
        type: moveit_msgs/msg/PlanningScene
        conditional: true
        qos: { depth: 100 }
        at: ../planning/planning_scene_monitor/src/planning_scene_monitor.cpp:404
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
  moveit_combine_predefined_poses_benchmark:
    node: moveit_run_benchmark
    partial: true
    at: src/simple_benchmarks/CombinePredefinedPosesBenchmark.cpp:140
    publishers:
      robot_description:
        type: std_msgs/msg/String
        conditional: true
        qos: { depth: 1, durability: transient_local }
        at: ../planning/robot_model_loader/src/robot_model_loader.cpp:111
      robot_description_semantic:
        type: std_msgs/msg/String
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
    parameters:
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
      benchmark_config.parameters.goal_constraints: { type: String, default: "", at: src/BenchmarkOptions.cpp:198 }
      benchmark_config.parameters.goal_offset.pitch: { type: Double, default: 0.0, at: src/BenchmarkOptions.cpp:219 }
      benchmark_config.parameters.goal_offset.roll: { type: Double, default: 0.0, at: src/BenchmarkOptions.cpp:218 }
      benchmark_config.parameters.goal_offset.x: { type: Double, default: 0.0, at: src/BenchmarkOptions.cpp:215 }
      benchmark_config.parameters.goal_offset.y: { type: Double, default: 0.0, at: src/BenchmarkOptions.cpp:216 }
      benchmark_config.parameters.goal_offset.yaw: { type: Double, default: 0.0, at: src/BenchmarkOptions.cpp:220 }
      benchmark_config.parameters.goal_offset.z: { type: Double, default: 0.0, at: src/BenchmarkOptions.cpp:217 }
      benchmark_config.parameters.group: { type: String, at: src/BenchmarkOptions.cpp:208 }
      benchmark_config.parameters.name: { type: String, default: "", at: src/BenchmarkOptions.cpp:191 }
      benchmark_config.parameters.output_directory: { type: String, default: "", at: src/BenchmarkOptions.cpp:194 }
      benchmark_config.parameters.path_constraints: { type: String, default: "", at: src/BenchmarkOptions.cpp:200 }
      benchmark_config.parameters.predefined_poses: { type: "Array[String]", default: [], at: src/BenchmarkOptions.cpp:204 }
      benchmark_config.parameters.predefined_poses_group: { type: String, default: "", at: src/BenchmarkOptions.cpp:205 }
      benchmark_config.parameters.queries: { type: String, default: .*, at: src/BenchmarkOptions.cpp:196 }
      benchmark_config.parameters.runs: { type: Integer, default: 10, at: src/BenchmarkOptions.cpp:192 }
      benchmark_config.parameters.start_states: { type: String, default: "", at: src/BenchmarkOptions.cpp:197 }
      benchmark_config.parameters.timeout: { type: Double, default: 10.0, at: src/BenchmarkOptions.cpp:193 }
      benchmark_config.parameters.trajectory_constraints: { type: String, default: "", at: src/BenchmarkOptions.cpp:202 }
      benchmark_config.parameters.workspace.frame_id: { type: "*", at: src/BenchmarkOptions.cpp:243 }
      benchmark_config.parameters.workspace.max_corner.x: { type: Double, default: 0.0, at: src/BenchmarkOptions.cpp:253 }
      benchmark_config.parameters.workspace.max_corner.y: { type: Double, default: 0.0, at: src/BenchmarkOptions.cpp:255 }
      benchmark_config.parameters.workspace.max_corner.z: { type: Double, default: 0.0, at: src/BenchmarkOptions.cpp:257 }
      benchmark_config.parameters.workspace.min_corner.x: { type: Double, default: 0.0, at: src/BenchmarkOptions.cpp:246 }
      benchmark_config.parameters.workspace.min_corner.y: { type: Double, default: 0.0, at: src/BenchmarkOptions.cpp:248 }
      benchmark_config.parameters.workspace.min_corner.z: { type: Double, default: 0.0, at: src/BenchmarkOptions.cpp:250 }
      benchmark_config.planning_pipelines.*.name: { type: String, at: src/BenchmarkOptions.cpp:279 }
      benchmark_config.planning_pipelines.pipelines: { type: "Array[String]", at: src/BenchmarkOptions.cpp:269 }
      benchmark_config.warehouse.host: { type: String, default: 127.0.0.1, at: src/BenchmarkOptions.cpp:178 }
      benchmark_config.warehouse.port: { type: Integer, default: 33829, at: src/BenchmarkOptions.cpp:179 }
      benchmark_config.warehouse.scene_name: { type: String, at: src/BenchmarkOptions.cpp:181 }
      collision_detector:
        type: String
        at: ../planning/collision_plugin_loader/src/collision_plugin_loader.cpp:56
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
  moveit_combine_predefined_poses_benchmark_2:
    node: moveit_run_benchmark_ssp_robot_description
    executable: moveit_combine_predefined_poses_benchmark
    at: ../planning/rdf_loader/src/synchronized_string_parameter.cpp:124
    subscribers:
      robot_description:
        type: std_msgs/msg/String
        qos: { depth: 1, reliability: reliable, durability: transient_local }
        at: ../planning/rdf_loader/src/synchronized_string_parameter.cpp:125
  moveit_combine_predefined_poses_benchmark_3:
    node: _
    executable: moveit_combine_predefined_poses_benchmark
    at: ../planning/planning_scene_monitor/src/planning_scene_monitor.cpp:119
    publishers:
      monitored_planning_scene:
        type: moveit_msgs/msg/PlanningScene
        conditional: true
        qos: { depth: 100 }
        at: ../planning/planning_scene_monitor/src/planning_scene_monitor.cpp:404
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
  moveit_combine_predefined_poses_benchmark__:
    node: _
    executable: moveit_combine_predefined_poses_benchmark
    at: ../planning/planning_scene_monitor/src/planning_scene_monitor.cpp:119
    publishers:
      monitored_planning_scene:
        type: moveit_msgs/msg/PlanningScene
        conditional: true
        qos: { depth: 100 }
        at: ../planning/planning_scene_monitor/src/planning_scene_monitor.cpp:404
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
  moveit_combine_predefined_poses_benchmark_moveit_run_benchmark_ssp_robot_description:
    node: moveit_run_benchmark_ssp_robot_description
    executable: moveit_combine_predefined_poses_benchmark
    at: ../planning/rdf_loader/src/synchronized_string_parameter.cpp:124
    subscribers:
      robot_description:
        type: std_msgs/msg/String
        qos: { depth: 1, reliability: reliable, durability: transient_local }
        at: ../planning/rdf_loader/src/synchronized_string_parameter.cpp:125
  moveit_combine_predefined_poses_benchmark_moveit_run_benchmark_ssp_robot_description_semantic:
    node: moveit_run_benchmark_ssp_robot_description_semantic
    executable: moveit_combine_predefined_poses_benchmark
    at: ../planning/rdf_loader/src/synchronized_string_parameter.cpp:124
    subscribers:
      robot_description_semantic:
        type: std_msgs/msg/String
        qos: { depth: 1, reliability: reliable, durability: transient_local }
        at: ../planning/rdf_loader/src/synchronized_string_parameter.cpp:125
  moveit_run_benchmark:
    node: moveit_run_benchmark
    partial: true
    at: src/RunBenchmark.cpp:56
    publishers:
      robot_description:
        type: std_msgs/msg/String
        conditional: true
        qos: { depth: 1, durability: transient_local }
        at: ../planning/robot_model_loader/src/robot_model_loader.cpp:111
      robot_description_semantic:
        type: std_msgs/msg/String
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
    parameters:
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
      benchmark_config.parameters.goal_constraints: { type: String, default: "", at: src/BenchmarkOptions.cpp:198 }
      benchmark_config.parameters.goal_offset.pitch: { type: Double, default: 0.0, at: src/BenchmarkOptions.cpp:219 }
      benchmark_config.parameters.goal_offset.roll: { type: Double, default: 0.0, at: src/BenchmarkOptions.cpp:218 }
      benchmark_config.parameters.goal_offset.x: { type: Double, default: 0.0, at: src/BenchmarkOptions.cpp:215 }
      benchmark_config.parameters.goal_offset.y: { type: Double, default: 0.0, at: src/BenchmarkOptions.cpp:216 }
      benchmark_config.parameters.goal_offset.yaw: { type: Double, default: 0.0, at: src/BenchmarkOptions.cpp:220 }
      benchmark_config.parameters.goal_offset.z: { type: Double, default: 0.0, at: src/BenchmarkOptions.cpp:217 }
      benchmark_config.parameters.group: { type: String, at: src/BenchmarkOptions.cpp:208 }
      benchmark_config.parameters.name: { type: String, default: "", at: src/BenchmarkOptions.cpp:191 }
      benchmark_config.parameters.output_directory: { type: String, default: "", at: src/BenchmarkOptions.cpp:194 }
      benchmark_config.parameters.path_constraints: { type: String, default: "", at: src/BenchmarkOptions.cpp:200 }
      benchmark_config.parameters.predefined_poses: { type: "Array[String]", default: [], at: src/BenchmarkOptions.cpp:204 }
      benchmark_config.parameters.predefined_poses_group: { type: String, default: "", at: src/BenchmarkOptions.cpp:205 }
      benchmark_config.parameters.queries: { type: String, default: .*, at: src/BenchmarkOptions.cpp:196 }
      benchmark_config.parameters.runs: { type: Integer, default: 10, at: src/BenchmarkOptions.cpp:192 }
      benchmark_config.parameters.start_states: { type: String, default: "", at: src/BenchmarkOptions.cpp:197 }
      benchmark_config.parameters.timeout: { type: Double, default: 10.0, at: src/BenchmarkOptions.cpp:193 }
      benchmark_config.parameters.trajectory_constraints: { type: String, default: "", at: src/BenchmarkOptions.cpp:202 }
      benchmark_config.parameters.workspace.frame_id: { type: "*", at: src/BenchmarkOptions.cpp:243 }
      benchmark_config.parameters.workspace.max_corner.x: { type: Double, default: 0.0, at: src/BenchmarkOptions.cpp:253 }
      benchmark_config.parameters.workspace.max_corner.y: { type: Double, default: 0.0, at: src/BenchmarkOptions.cpp:255 }
      benchmark_config.parameters.workspace.max_corner.z: { type: Double, default: 0.0, at: src/BenchmarkOptions.cpp:257 }
      benchmark_config.parameters.workspace.min_corner.x: { type: Double, default: 0.0, at: src/BenchmarkOptions.cpp:246 }
      benchmark_config.parameters.workspace.min_corner.y: { type: Double, default: 0.0, at: src/BenchmarkOptions.cpp:248 }
      benchmark_config.parameters.workspace.min_corner.z: { type: Double, default: 0.0, at: src/BenchmarkOptions.cpp:250 }
      benchmark_config.planning_pipelines.*.name: { type: String, at: src/BenchmarkOptions.cpp:279 }
      benchmark_config.planning_pipelines.pipelines: { type: "Array[String]", at: src/BenchmarkOptions.cpp:269 }
      benchmark_config.warehouse.host: { type: String, default: 127.0.0.1, at: src/BenchmarkOptions.cpp:178 }
      benchmark_config.warehouse.port: { type: Integer, default: 33829, at: src/BenchmarkOptions.cpp:179 }
      benchmark_config.warehouse.scene_name: { type: String, at: src/BenchmarkOptions.cpp:181 }
      collision_detector:
        type: String
        at: ../planning/collision_plugin_loader/src/collision_plugin_loader.cpp:56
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
  moveit_run_benchmark_ssp_robot_description:
    node: moveit_run_benchmark_ssp_robot_description
    executable: moveit_run_benchmark
    at: ../planning/rdf_loader/src/synchronized_string_parameter.cpp:124
    subscribers:
      robot_description:
        type: std_msgs/msg/String
        qos: { depth: 1, reliability: reliable, durability: transient_local }
        at: ../planning/rdf_loader/src/synchronized_string_parameter.cpp:125
  moveit_run_benchmark_ssp_robot_description_semantic:
    node: moveit_run_benchmark_ssp_robot_description_semantic
    executable: moveit_run_benchmark
    at: ../planning/rdf_loader/src/synchronized_string_parameter.cpp:124
    subscribers:
      robot_description_semantic:
        type: std_msgs/msg/String
        qos: { depth: 1, reliability: reliable, durability: transient_local }
        at: ../planning/rdf_loader/src/synchronized_string_parameter.cpp:125
  node_2:
    node: moveit_run_benchmark_ssp_robot_description_semantic
    executable: moveit_combine_predefined_poses_benchmark
    at: ../planning/rdf_loader/src/synchronized_string_parameter.cpp:124
    subscribers:
      robot_description_semantic:
        type: std_msgs/msg/String
        qos: { depth: 1, reliability: reliable, durability: transient_local }
        at: ../planning/rdf_loader/src/synchronized_string_parameter.cpp:125
otherExecutables:
  - moveit_benchmark_statistics.py
systems:
  demo_panda:
    fromFile: moveit_ros_benchmarks/examples/demo_panda.launch.py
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
          - { path: $(unknown), at: examples/demo_panda.launch.py:21 }
          - { path: $(unknown), at: examples/demo_panda.launch.py:21 }
        at: examples/demo_panda.launch.py:21
    at: examples/demo_panda.launch.py
  demo_panda_predefined_poses:
    fromFile: moveit_ros_benchmarks/examples/demo_panda_predefined_poses.launch.py
    nodes:
      moveit_run_benchmark:
        from: moveit_ros_benchmarks.moveit_combine_predefined_poses_benchmark
        parameterSources:
          - { path: $(unknown), at: examples/demo_panda_predefined_poses.launch.py:21 }
          - { path: $(unknown), at: examples/demo_panda_predefined_poses.launch.py:21 }
        at: examples/demo_panda_predefined_poses.launch.py:21
    at: examples/demo_panda_predefined_poses.launch.py
