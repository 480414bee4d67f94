format: 2
name: moveit_ros_benchmarks
version: 2.12.4+2
ros: 2
fromGitRepo: https://github.com/moveit/moveit2.git:jazzy
commit: 4d841063574c31a21f69ae12a39fddb77a7eb984
path: moveit_ros/benchmarks
license: BSD-3-Clause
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
  sensor_msgs: "*"
  std_msgs: "*"
  tf2_eigen: "*"
  tf2_msgs: "*"
artifacts:
  moveit_run_benchmark:
    node: moveit_run_benchmark
    partial: true
    unread:
      - the node is handed to warehouse_ros::DatabaseLoader at src/BenchmarkExecutor.cpp:108
      - the node lists its parameters with get_parameter_overrides at ../planning/trajectory_execution_manager/src/trajectory_execution_manager.cpp:173
    takesUndeclared: true
    at: src/RunBenchmark.cpp:57
    publishers:
      monitored_planning_scene:
        type: moveit_msgs/msg/PlanningScene
        conditional: true
        onHelper: true
        qos: { depth: 100 }
        at: ../planning/moveit_cpp/src/moveit_cpp.cpp:103
      pipeline_state:
        type: moveit_msgs/msg/PipelineState
        nameFrom: $(param *.progress_topic)
        conditional: true
        if: $(and $(param planning_pipelines.pipeline_names) $(unknown))
        qos: { reliability: system_default, durability: system_default }
        at: ../planning/planning_pipeline/src/planning_pipeline.cpp:120
      robot_description:
        type: std_msgs/msg/String
        conditional: true
        if: $(unknown)
        qos: { depth: 1, durability: transient_local }
        at: ../planning/robot_model_loader/src/robot_model_loader.cpp:115
      robot_description_semantic:
        type: std_msgs/msg/String
        conditional: true
        if: $(unknown)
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
      attached_collision_object:
        type: moveit_msgs/msg/AttachedCollisionObject
        conditional: true
        onHelper: true
        qos: { profile: services_qos }
        at: ../planning/moveit_cpp/src/moveit_cpp.cpp:101
      collision_object:
        type: moveit_msgs/msg/CollisionObject
        onHelper: true
        qos: { profile: services_qos }
        at: ../planning/planning_scene_monitor/src/planning_scene_monitor.cpp:1302
      joint_states:
        type: sensor_msgs/msg/JointState
        conditional: true
        onHelper: true
        qos: { reliability: system_default, durability: system_default }
        at: ../planning/moveit_cpp/src/moveit_cpp.cpp:101
      planning_scene:
        type: moveit_msgs/msg/PlanningScene
        onHelper: true
        qos: { profile: services_qos }
        at: ../planning/moveit_cpp/src/moveit_cpp.cpp:106
      planning_scene_world:
        type: moveit_msgs/msg/PlanningSceneWorld
        onHelper: true
        qos: { profile: services_qos }
        at: ../planning/planning_scene_monitor/src/planning_scene_monitor.cpp:1310
      robot_description:
        type: std_msgs/msg/String
        conditional: true
        if: $(and $(or $(equals $(param robot_description) '') $(equals $(param $(param planning_scene_monitor_options.robot_description)) '')) $(unknown))
        onHelper: true
        qos: { depth: 1, reliability: reliable, durability: transient_local }
        at: ../planning/rdf_loader/src/synchronized_string_parameter.cpp:125
      robot_description_semantic:
        type: std_msgs/msg/String
        conditional: true
        if: $(and $(or $(equals $(param robot_description_semantic) '') $(equals $(param $(param planning_scene_monitor_options.robot_description)_semantic) '')) $(unknown))
        onHelper: true
        qos: { depth: 1, reliability: reliable, durability: transient_local }
        at: ../planning/rdf_loader/src/synchronized_string_parameter.cpp:125
      trajectory_execution_event:
        type: std_msgs/msg/String
        qos: { profile: services_qos }
        at: ../planning/trajectory_execution_manager/src/trajectory_execution_manager.cpp:204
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
      "*":
        type: String
        nameFrom: $(param planning_scene_monitor_options.robot_description)
        if: $(not $(equals $(param planning_scene_monitor_options.robot_description) robot_description))
        required: true
        at: ../planning/rdf_loader/src/synchronized_string_parameter.cpp:101
      "* (2)": { type: "*", at: ../planning/planning_scene_monitor/src/planning_scene_monitor.cpp:335 }
      "*.*.allowed_execution_duration_scaling":
        type: Double
        undeclared: true
        at: ../planning/trajectory_execution_manager/src/trajectory_execution_manager.cpp:1857
      "*.*.allowed_goal_duration_margin":
        type: Double
        undeclared: true
        at: ../planning/trajectory_execution_manager/src/trajectory_execution_manager.cpp:1862
      "*.planning_plugins":
        type: Array[String]
        default: [ UNKNOWN ]
        if: $(and $(param planning_pipelines.pipeline_names) $(unknown))
        readOnly: true
        at: ../planning/planning_pipeline/res/planning_pipeline_parameters.yaml:2
      "*.progress_topic":
        type: String
        default: pipeline_state
        if: $(and $(param planning_pipelines.pipeline_names) $(unknown))
        at: ../planning/planning_pipeline/res/planning_pipeline_parameters.yaml:20
      "*.request_adapters":
        type: Array[String]
        default: []
        if: $(and $(param planning_pipelines.pipeline_names) $(unknown))
        readOnly: true
        at: ../planning/planning_pipeline/res/planning_pipeline_parameters.yaml:8
      "*.response_adapters":
        type: Array[String]
        default: []
        if: $(and $(param planning_pipelines.pipeline_names) $(unknown))
        readOnly: true
        at: ../planning/planning_pipeline/res/planning_pipeline_parameters.yaml:14
      "*.sensor_plugin":
        type: String
        nameFrom: $(item).sensor_plugin
        each: [ $(param sensors) ]
        undeclared: true
        at: ../occupancy_map_monitor/src/occupancy_map_monitor_middleware_handle.cpp:103
      "*_continuous":
        type: Boolean
        nameFrom: $(param planning_scene_monitor_options.robot_description)_continuous
        if: $(and $(equals $(param $(param planning_scene_monitor_options.robot_description)) '') $(not $(equals $(param planning_scene_monitor_options.robot_description)_continuous robot_description_continuous)))
        required: true
        at: ../planning/rdf_loader/src/synchronized_string_parameter.cpp:68
      "*_semantic":
        type: String
        nameFrom: $(param planning_scene_monitor_options.robot_description)_semantic
        if: $(not $(equals $(param planning_scene_monitor_options.robot_description)_semantic robot_description_semantic))
        required: true
        at: ../planning/rdf_loader/src/synchronized_string_parameter.cpp:101
      "*_semantic_continuous":
        type: Boolean
        nameFrom: $(param planning_scene_monitor_options.robot_description)_semantic_continuous
        if: $(and $(equals $(param $(param planning_scene_monitor_options.robot_description)_semantic) '') $(not $(equals $(param planning_scene_monitor_options.robot_description)_semantic_continuous robot_description_semantic_continuous)))
        required: true
        at: ../planning/rdf_loader/src/synchronized_string_parameter.cpp:68
      "*_semantic_timeout":
        type: Double
        nameFrom: $(param planning_scene_monitor_options.robot_description)_semantic_timeout
        if: $(and $(equals $(param $(param planning_scene_monitor_options.robot_description)_semantic) '') $(not $(equals $(param planning_scene_monitor_options.robot_description)_semantic_timeout robot_description_semantic_timeout)))
        required: true
        at: ../planning/rdf_loader/src/synchronized_string_parameter.cpp:76
      "*_timeout":
        type: Double
        nameFrom: $(param planning_scene_monitor_options.robot_description)_timeout
        if: $(and $(equals $(param $(param planning_scene_monitor_options.robot_description)) '') $(not $(equals $(param planning_scene_monitor_options.robot_description)_timeout robot_description_timeout)))
        required: true
        at: ../planning/rdf_loader/src/synchronized_string_parameter.cpp:76
      /move_group/collision_detector:
        type: String
        default: ""
        if: $(not $(given collision_detector))
        undeclared: true
        at: ../planning/collision_plugin_loader/src/collision_plugin_loader.cpp:64
      benchmark_config.parameters.goal_constraints_regex: { type: String, default: "", undeclared: true, at: src/BenchmarkOptions.cpp:84 }
      benchmark_config.parameters.goal_offset.pitch:
        type: Double
        default: 0.0
        undeclared: true
        at: src/BenchmarkOptions.cpp:130
      benchmark_config.parameters.goal_offset.roll:
        type: Double
        default: 0.0
        undeclared: true
        at: src/BenchmarkOptions.cpp:129
      benchmark_config.parameters.goal_offset.x:
        type: Double
        default: 0.0
        undeclared: true
        at: src/BenchmarkOptions.cpp:126
      benchmark_config.parameters.goal_offset.y:
        type: Double
        default: 0.0
        undeclared: true
        at: src/BenchmarkOptions.cpp:127
      benchmark_config.parameters.goal_offset.yaw:
        type: Double
        default: 0.0
        undeclared: true
        at: src/BenchmarkOptions.cpp:131
      benchmark_config.parameters.goal_offset.z:
        type: Double
        default: 0.0
        undeclared: true
        at: src/BenchmarkOptions.cpp:128
      benchmark_config.parameters.group: { type: String, undeclared: true, at: src/BenchmarkOptions.cpp:94 }
      benchmark_config.parameters.name: { type: String, default: "", undeclared: true, at: src/BenchmarkOptions.cpp:76 }
      benchmark_config.parameters.output_directory: { type: String, default: "", undeclared: true, at: src/BenchmarkOptions.cpp:79 }
      benchmark_config.parameters.path_constraints_regex: { type: String, default: "", undeclared: true, at: src/BenchmarkOptions.cpp:86 }
      benchmark_config.parameters.predefined_poses: { type: "Array[String]", default: [], undeclared: true, at: src/BenchmarkOptions.cpp:90 }
      benchmark_config.parameters.predefined_poses_group: { type: String, default: "", undeclared: true, at: src/BenchmarkOptions.cpp:91 }
      benchmark_config.parameters.queries_regex: { type: String, default: .*, undeclared: true, at: src/BenchmarkOptions.cpp:81 }
      benchmark_config.parameters.runs: { type: Integer, default: 10, undeclared: true, at: src/BenchmarkOptions.cpp:77 }
      benchmark_config.parameters.start_states_regex: { type: String, default: "", undeclared: true, at: src/BenchmarkOptions.cpp:82 }
      benchmark_config.parameters.timeout:
        type: Double
        default: 10.0
        undeclared: true
        at: src/BenchmarkOptions.cpp:78
      benchmark_config.parameters.trajectory_constraints_regex: { type: String, default: "", undeclared: true, at: src/BenchmarkOptions.cpp:88 }
      benchmark_config.parameters.workspace.frame_id:
        type: "*"
        if: $(given benchmark_config.parameters.workspace)
        undeclared: true
        at: src/BenchmarkOptions.cpp:103
      benchmark_config.parameters.workspace.max_corner.x:
        type: Double
        default: 0.0
        if: $(given benchmark_config.parameters.workspace)
        undeclared: true
        at: src/BenchmarkOptions.cpp:115
      benchmark_config.parameters.workspace.max_corner.y:
        type: Double
        default: 0.0
        if: $(given benchmark_config.parameters.workspace)
        undeclared: true
        at: src/BenchmarkOptions.cpp:117
      benchmark_config.parameters.workspace.max_corner.z:
        type: Double
        default: 0.0
        if: $(given benchmark_config.parameters.workspace)
        undeclared: true
        at: src/BenchmarkOptions.cpp:119
      benchmark_config.parameters.workspace.min_corner.x:
        type: Double
        default: 0.0
        if: $(given benchmark_config.parameters.workspace)
        undeclared: true
        at: src/BenchmarkOptions.cpp:108
      benchmark_config.parameters.workspace.min_corner.y:
        type: Double
        default: 0.0
        if: $(given benchmark_config.parameters.workspace)
        undeclared: true
        at: src/BenchmarkOptions.cpp:110
      benchmark_config.parameters.workspace.min_corner.z:
        type: Double
        default: 0.0
        if: $(given benchmark_config.parameters.workspace)
        undeclared: true
        at: src/BenchmarkOptions.cpp:112
      benchmark_config.planning_pipelines.*.name:
        type: String
        nameFrom: benchmark_config.planning_pipelines.$(item).name
        if: $(not $(equals $(item) ''))
        each: [ $(param benchmark_config.planning_pipelines.pipelines) ]
        undeclared: true
        at: src/BenchmarkOptions.cpp:190
      benchmark_config.planning_pipelines.*.pipelines:
        type: Array[String]
        nameFrom: benchmark_config.planning_pipelines.$(item).pipelines
        if: $(not $(equals $(item) ''))
        each: [ $(param benchmark_config.planning_pipelines.parallel_pipelines) ]
        undeclared: true
        at: src/BenchmarkOptions.cpp:234
      benchmark_config.planning_pipelines.*.planner_ids:
        type: Array[String]
        nameFrom: benchmark_config.planning_pipelines.$(item).planner_ids
        if: $(not $(equals $(item) ''))
        each: [ $(param benchmark_config.planning_pipelines.parallel_pipelines) ]
        undeclared: true
        at: src/BenchmarkOptions.cpp:244
      benchmark_config.planning_pipelines.*.planners:
        type: Array[String]
        nameFrom: benchmark_config.planning_pipelines.$(item).planners
        if: $(not $(equals $(item) ''))
        each: [ $(param benchmark_config.planning_pipelines.pipelines) ]
        undeclared: true
        at: src/BenchmarkOptions.cpp:200
      benchmark_config.planning_pipelines.parallel_pipelines: { type: "Array[String]", undeclared: true, at: src/BenchmarkOptions.cpp:218 }
      benchmark_config.planning_pipelines.pipelines: { type: "Array[String]", undeclared: true, at: src/BenchmarkOptions.cpp:179 }
      benchmark_config.warehouse.host:
        type: String
        default: 127.0.0.1
        undeclared: true
        at: src/BenchmarkOptions.cpp:64
      benchmark_config.warehouse.port: { type: Integer, default: 33829, undeclared: true, at: src/BenchmarkOptions.cpp:65 }
      benchmark_config.warehouse.scene_name: { type: String, undeclared: true, at: src/BenchmarkOptions.cpp:67 }
      collision_detector:
        type: String
        default: ""
        defaultFrom: $(if $(given /move_group/collision_detector) $(param /move_group/collision_detector) '')
        undeclared: true
        at: ../planning/collision_plugin_loader/src/collision_plugin_loader.cpp:58
      moveit_controller_manager:
        type: String
        undeclared: true
        at: ../planning/trajectory_execution_manager/src/trajectory_execution_manager.cpp:128
      moveit_manage_controllers:
        type: Boolean
        default: false
        undeclared: true
        at: ../planning/trajectory_execution_manager/src/trajectory_execution_manager.cpp:68
      octomap_frame:
        type: String
        undeclared: true
        at: ../occupancy_map_monitor/src/occupancy_map_monitor_middleware_handle.cpp:83
      octomap_resolution:
        type: Double
        default: 0.1
        undeclared: true
        at: ../occupancy_map_monitor/src/occupancy_map_monitor_middleware_handle.cpp:73
      planning_pipelines.namespace:
        type: String
        undeclared: true
        at: ../planning/moveit_cpp/include/moveit/moveit_cpp/moveit_cpp.hpp:92
      planning_pipelines.pipeline_names:
        type: Array[String]
        undeclared: true
        at: ../planning/moveit_cpp/include/moveit/moveit_cpp/moveit_cpp.hpp:91
      planning_scene_monitor_options.name:
        type: String
        default: planning_scene_monitor
        undeclared: true
        at: ../planning/moveit_cpp/include/moveit/moveit_cpp/moveit_cpp.hpp:72
      planning_scene_monitor_options.robot_description:
        type: String
        default: robot_description
        undeclared: true
        at: ../planning/moveit_cpp/include/moveit/moveit_cpp/moveit_cpp.hpp:73
      planning_scene_monitor_options.wait_for_initial_state_timeout:
        type: Double
        default: 0.0
        undeclared: true
        at: ../planning/moveit_cpp/include/moveit/moveit_cpp/moveit_cpp.hpp:74
      publish_*:
        type: Boolean
        nameFrom: publish_$(param planning_scene_monitor_options.robot_description)
        if: $(and $(not $(equals $(param $(param planning_scene_monitor_options.robot_description)) '')) $(not $(equals publish_$(param planning_scene_monitor_options.robot_description) publish_robot_description)))
        required: true
        at: ../planning/rdf_loader/src/synchronized_string_parameter.cpp:115
      publish_*_semantic:
        type: Boolean
        nameFrom: publish_$(param planning_scene_monitor_options.robot_description)_semantic
        if: $(and $(not $(equals $(param $(param planning_scene_monitor_options.robot_description)_semantic) '')) $(not $(equals publish_$(param planning_scene_monitor_options.robot_description)_semantic publish_robot_description_semantic)))
        required: true
        at: ../planning/rdf_loader/src/synchronized_string_parameter.cpp:115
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
        nameFrom: $(param planning_scene_monitor_options.robot_description)_planning.default_attached_padding
        undeclared: true
        at: ../planning/planning_scene_monitor/src/planning_scene_monitor.cpp:1671
      robot_description_planning.default_object_padding:
        type: Double
        default: 0.0
        nameFrom: $(param planning_scene_monitor_options.robot_description)_planning.default_object_padding
        undeclared: true
        at: ../planning/planning_scene_monitor/src/planning_scene_monitor.cpp:1670
      robot_description_planning.default_robot_padding:
        type: Double
        default: 0.0
        nameFrom: $(param planning_scene_monitor_options.robot_description)_planning.default_robot_padding
        undeclared: true
        at: ../planning/planning_scene_monitor/src/planning_scene_monitor.cpp:1668
      robot_description_planning.default_robot_scale:
        type: Double
        default: 1.0
        nameFrom: $(param planning_scene_monitor_options.robot_description)_planning.default_robot_scale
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
        nameFrom: $(param planning_scene_monitor_options.robot_description)_planning.shape_transform_cache_lookup_wait_time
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
      trajectory_execution.allowed_start_tolerance_joints.*:
        type: Double
        undeclared: true
        at: ../planning/trajectory_execution_manager/src/trajectory_execution_manager.cpp:1913
      trajectory_execution.allowed_start_tolerance_joints.ASSUMED_FIXED_ROOT_JOINT:
        type: Double
        undeclared: true
        at: ../planning/trajectory_execution_manager/src/trajectory_execution_manager.cpp:1913
    loads:
      - base: kinematics::KinematicsBase
        class: "*"
        instance: "*"
        at: ../planning/kinematics_plugin_loader/src/kinematics_plugin_loader.cpp:153
      - base: collision_detection::CollisionPlugin
        class: $(if $(given collision_detector) $(param collision_detector '') $(param /move_group/collision_detector))
        if: $(or $(and $(given collision_detector) $(not $(equals $(param collision_detector '') ''))) $(and $(not $(given collision_detector)) $(given /move_group/collision_detector) $(not $(equals $(param /move_group/collision_detector) ''))))
        at: ../../moveit_core/collision_detection/src/collision_plugin_cache.cpp:73
      - base: collision_detection::CollisionPlugin
        class: $(param collision_detector)
        if: $(and $(or $(given collision_detector) $(given /move_group/collision_detector)) $(not $(equals $(param collision_detector) '')))
        at: ../../moveit_core/collision_detection/src/collision_plugin_cache.cpp:73
      - base: occupancy_map_monitor::OccupancyMapUpdater
        class: $(param $(item).sensor_plugin '')
        instance: $(item)
        each: [ $(param sensors) ]
        at: ../occupancy_map_monitor/src/occupancy_map_monitor_middleware_handle.cpp:129
      - base: planning_interface::PlannerManager
        class: UNKNOWN
        instance: $(item)
        if: $(and $(not $(contains $(list) $(item))) $(unknown))
        each: [ $(param planning_pipelines.pipeline_names) ]
        at: ../planning/planning_pipeline/src/planning_pipeline.cpp:150
      - base: planning_interface::PlanningRequestAdapter
        class: "*"
        instance: $(item)
        if: $(and $(not $(contains $(list) $(item))) $(unknown))
        each: [ $(param planning_pipelines.pipeline_names) ]
        at: ../planning/planning_pipeline/include/moveit/planning_pipeline/planning_pipeline.hpp:77
      - base: planning_interface::PlanningResponseAdapter
        class: "*"
        instance: $(item)
        if: $(and $(not $(contains $(list) $(item))) $(unknown))
        each: [ $(param planning_pipelines.pipeline_names) ]
        at: ../planning/planning_pipeline/include/moveit/planning_pipeline/planning_pipeline.hpp:77
      - base: moveit_controller_manager::MoveItControllerManager
        class: "*"
        at: ../planning/trajectory_execution_manager/src/trajectory_execution_manager.cpp:177
  moveit_simple_controller_manager:
    node: moveit_simple_controller_manager
    executable: moveit_run_benchmark
    namespace: $(namespace)
    if: $(unknown)
    takesUndeclared: true
    at: ../planning/trajectory_execution_manager/src/trajectory_execution_manager.cpp:171
    parameters:
      trajectory_execution.allowed_execution_duration_scaling:
        type: Double
        default: 1.1
        undeclared: true
        at: ../planning/trajectory_execution_manager/src/trajectory_execution_manager.cpp:210
      trajectory_execution.allowed_goal_duration_margin:
        type: Double
        default: 0.5
        undeclared: true
        at: ../planning/trajectory_execution_manager/src/trajectory_execution_manager.cpp:212
      trajectory_execution.allowed_start_tolerance:
        type: Double
        default: 0.01
        undeclared: true
        at: ../planning/trajectory_execution_manager/src/trajectory_execution_manager.cpp:214
      trajectory_execution.control_multi_dof_joint_variables:
        type: Boolean
        default: false
        undeclared: true
        at: ../planning/trajectory_execution_manager/src/trajectory_execution_manager.cpp:215
      trajectory_execution.execution_duration_monitoring:
        type: Boolean
        default: true
        undeclared: true
        at: ../planning/trajectory_execution_manager/src/trajectory_execution_manager.cpp:208
otherExecutables:
  - moveit_benchmark_statistics.py
