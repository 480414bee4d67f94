format: 2
name: moveit_hybrid_planning
version: 2.12.4+2
ros: 2
fromGitRepo: https://github.com/moveit/moveit2.git:jazzy
commit: 4d841063574c31a21f69ae12a39fddb77a7eb984
path: moveit_ros/hybrid_planning
license: BSD-3-Clause
buildType: ament_cmake
dependencies:
  ament_index_cpp: "*"
  controller_manager: "*"
  moveit_common: "*"
  moveit_core: "*"
  moveit_msgs: "*"
  moveit_resources_panda_moveit_config: "*"
  moveit_ros_planning: "*"
  moveit_ros_planning_interface: "*"
  pluginlib: "*"
  position_controllers: "*"
  rclcpp: "*"
  rclcpp_action: "*"
  rclcpp_components: "*"
  robot_state_publisher: "*"
  rviz2: "*"
  sensor_msgs: "*"
  std_msgs: "*"
  std_srvs: "*"
  tf2_msgs: "*"
  tf2_ros: "*"
  trajectory_msgs: "*"
artifacts:
  GlobalPlannerComponent:
    node: global_planner_component
    executable: null
    plugin: moveit::hybrid_planning::GlobalPlannerComponent
    partial: true
    at: global_planner/global_planner_component/src/global_planner_component.cpp:54
    publishers:
      global_trajectory:
        type: moveit_msgs/msg/MotionPlanResponse
        qos: { depth: 1 }
        at: global_planner/global_planner_component/src/global_planner_component.cpp:114
    actionservers:
      global_planning_action:
        type: moveit_msgs/action/GlobalPlanner
        at: global_planner/global_planner_component/src/global_planner_component.cpp:66
    parameters:
      global_planner_name:
        type: String
        default: <undefined>
        at: global_planner/global_planner_component/src/global_planner_component.cpp:117
    loads:
      - base: moveit::hybrid_planning::GlobalPlannerInterface
        class: $(param global_planner_name)
        at: global_planner/global_planner_component/src/global_planner_component.cpp:131
  HybridPlanningManager:
    node: hybrid_planning_manager
    executable: null
    plugin: moveit::hybrid_planning::HybridPlanningManager
    partial: true
    at: hybrid_planning_manager/hybrid_planning_manager_component/src/hybrid_planning_manager.cpp:53
    subscribers:
      global_trajectory:
        type: moveit_msgs/msg/MotionPlanResponse
        qos: { reliability: system_default, durability: system_default }
        at: hybrid_planning_manager/hybrid_planning_manager_component/src/hybrid_planning_manager.cpp:130
    actionservers:
      run_hybrid_planning:
        type: moveit_msgs/action/HybridPlanner
        at: hybrid_planning_manager/hybrid_planning_manager_component/src/hybrid_planning_manager.cpp:104
    actionclients:
      global_planning_action:
        type: moveit_msgs/action/GlobalPlanner
        at: hybrid_planning_manager/hybrid_planning_manager_component/src/hybrid_planning_manager.cpp:95
      local_planning_action:
        type: moveit_msgs/action/LocalPlanner
        at: hybrid_planning_manager/hybrid_planning_manager_component/src/hybrid_planning_manager.cpp:86
    parameters:
      planner_logic_plugin_name:
        type: String
        default: moveit::hybrid_planning/ReplanInvalidatedTrajectory
        at: hybrid_planning_manager/hybrid_planning_manager_component/res/hp_manager_parameters.yaml:2
    loads:
      - base: moveit::hybrid_planning::PlannerLogicInterface
        class: $(param planner_logic_plugin_name)
        at: hybrid_planning_manager/hybrid_planning_manager_component/src/hybrid_planning_manager.cpp:70
  LocalPlannerComponent:
    node: local_planner_component
    executable: null
    plugin: moveit::hybrid_planning::LocalPlannerComponent
    partial: true
    at: local_planner/local_planner_component/src/local_planner_component.cpp:58
    publishers:
      "*":
        type: trajectory_msgs/msg/JointTrajectory
        conditional: true
        qos: { depth: 1 }
        at: local_planner/local_planner_component/src/local_planner_component.cpp:236
      "* (2)":
        type: std_msgs/msg/Float64MultiArray
        conditional: true
        qos: { depth: 1 }
        at: local_planner/local_planner_component/src/local_planner_component.cpp:241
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
      "*":
        type: moveit_msgs/msg/PlanningScene
        conditional: true
        onHelper: true
        qos: { profile: services_qos }
        at: ../planning/planning_scene_monitor/src/planning_scene_monitor.cpp:1205
      "* (2)":
        type: moveit_msgs/msg/CollisionObject
        conditional: true
        onHelper: true
        qos: { profile: services_qos }
        at: ../planning/planning_scene_monitor/src/planning_scene_monitor.cpp:1302
      "* (3)":
        type: sensor_msgs/msg/JointState
        conditional: true
        onHelper: true
        qos: { reliability: system_default, durability: system_default }
        at: ../planning/planning_scene_monitor/src/current_state_monitor_middleware_handle.cpp:74
      "* (4)":
        type: moveit_msgs/msg/MotionPlanResponse
        qos: { reliability: system_default, durability: system_default }
        at: local_planner/local_planner_component/src/local_planner_component.cpp:209
      /attached_collision_object:
        type: moveit_msgs/msg/AttachedCollisionObject
        conditional: true
        onHelper: true
        qos: { profile: services_qos }
        at: local_planner/local_planner_component/src/local_planner_component.cpp:100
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
    serviceservers:
      load_map:
        type: moveit_msgs/srv/LoadMap
        conditional: true
        at: ../occupancy_map_monitor/src/occupancy_map_monitor_middleware_handle.cpp:156
      save_map:
        type: moveit_msgs/srv/SaveMap
        conditional: true
        at: ../occupancy_map_monitor/src/occupancy_map_monitor_middleware_handle.cpp:150
    actionservers:
      local_planning_action:
        type: moveit_msgs/action/LocalPlanner
        at: local_planner/local_planner_component/src/local_planner_component.cpp:161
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
        undeclared: true
        at: ../planning/collision_plugin_loader/src/collision_plugin_loader.cpp:64
      collision_detector:
        type: String
        undeclared: true
        at: ../planning/collision_plugin_loader/src/collision_plugin_loader.cpp:58
      collision_object_topic:
        type: String
        default: /collision_object
        at: local_planner/local_planner_component/res/local_planner_parameters.yaml:52
      global_solution_topic:
        type: String
        default: UNKNOWN
        at: local_planner/local_planner_component/res/local_planner_parameters.yaml:22
      group_name:
        type: String
        default: UNKNOWN
        at: local_planner/local_planner_component/res/local_planner_parameters.yaml:2
      joint_states_topic:
        type: String
        default: /joint_states
        at: local_planner/local_planner_component/res/local_planner_parameters.yaml:57
      local_constraint_solver_plugin_name:
        type: String
        default: UNKNOWN
        at: local_planner/local_planner_component/res/local_planner_parameters.yaml:12
      local_planning_frequency:
        type: Double
        default: 1.0
        at: local_planner/local_planner_component/res/local_planner_parameters.yaml:17
      local_solution_topic:
        type: String
        default: UNKNOWN
        at: local_planner/local_planner_component/res/local_planner_parameters.yaml:27
      local_solution_topic_type:
        type: String
        default: UNKNOWN
        at: local_planner/local_planner_component/res/local_planner_parameters.yaml:32
      monitored_planning_scene_topic:
        type: String
        default: /planning_scene
        at: local_planner/local_planner_component/res/local_planner_parameters.yaml:47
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
        at: ../planning/planning_scene_monitor/src/planning_scene_monitor.cpp:289
      publish_joint_positions:
        type: Boolean
        default: false
        at: local_planner/local_planner_component/res/local_planner_parameters.yaml:37
      publish_joint_velocities:
        type: Boolean
        default: false
        at: local_planner/local_planner_component/res/local_planner_parameters.yaml:42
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
      trajectory_operator_plugin_name:
        type: String
        default: UNKNOWN
        at: local_planner/local_planner_component/res/local_planner_parameters.yaml:7
    loads:
      - base: kinematics::KinematicsBase
        class: "*"
        instance: "*"
        at: ../planning/kinematics_plugin_loader/src/kinematics_plugin_loader.cpp:153
      - base: collision_detection::CollisionPlugin
        class: "*"
        at: ../../moveit_core/collision_detection/src/collision_plugin_cache.cpp:73
      - base: occupancy_map_monitor::OccupancyMapUpdater
        class: $(param $(item).sensor_plugin '')
        instance: $(item)
        each: [ $(param sensors) ]
        at: ../occupancy_map_monitor/src/occupancy_map_monitor_middleware_handle.cpp:129
      - base: moveit::hybrid_planning::TrajectoryOperatorInterface
        class: "*"
        at: local_planner/local_planner_component/src/local_planner_component.cpp:118
      - base: moveit::hybrid_planning::LocalConstraintSolverInterface
        class: "*"
        at: local_planner/local_planner_component/src/local_planner_component.cpp:146
plugins:
  moveit_hybrid_planning/ForwardTrajectory:
    class: moveit::hybrid_planning::ForwardTrajectory
    base: moveit::hybrid_planning::LocalConstraintSolverInterface
    prefix: ""
    at: local_planner/local_constraint_solver_plugins/include/moveit/local_constraint_solver_plugins/forward_trajectory.hpp:48
    parameters:
      stop_before_collision:
        type: Boolean
        default: false
        at: local_planner/local_constraint_solver_plugins/src/forward_trajectory.cpp:60
  moveit_hybrid_planning/MoveItPlanningPipeline:
    class: moveit::hybrid_planning::MoveItPlanningPipeline
    base: moveit::hybrid_planning::GlobalPlannerInterface
    prefix: ""
    partial: true
    unread:
      - the node lists its parameters with get_parameter_overrides at ../planning/trajectory_execution_manager/src/trajectory_execution_manager.cpp:173
      - it makes a node of its own, which has the ports that are marked onHelper, at ../planning/trajectory_execution_manager/src/trajectory_execution_manager.cpp:171
    at: global_planner/global_planner_plugins/include/moveit/global_planner/moveit_planning_pipeline.hpp:49
    publishers:
      <undefined>:
        type: std_msgs/msg/String
        nameFrom: $(param planning_scene_monitor_options.robot_description)
        conditional: true
        if: $(and $(not $(equals $(param $(param planning_scene_monitor_options.robot_description)) '')) $(param publish_$(param planning_scene_monitor_options.robot_description)) $(unknown))
        qos: { depth: 1, durability: transient_local }
        at: ../planning/robot_model_loader/src/robot_model_loader.cpp:115
      <undefined>_semantic:
        type: std_msgs/msg/String
        nameFrom: $(param planning_scene_monitor_options.robot_description)_semantic
        conditional: true
        if: $(and $(not $(equals $(param $(param planning_scene_monitor_options.robot_description)_semantic) '')) $(param publish_$(param planning_scene_monitor_options.robot_description)_semantic) $(unknown))
        qos: { depth: 1, durability: transient_local }
        at: ../planning/rdf_loader/src/rdf_loader.cpp:78
      monitored_planning_scene:
        type: moveit_msgs/msg/PlanningScene
        conditional: true
        onHelper: true
        qos: { depth: 100 }
        at: ../planning/moveit_cpp/src/moveit_cpp.cpp:103
      pipeline_state:
        type: moveit_msgs/msg/PipelineState
        nameFrom: $(param <undefined>.progress_topic)
        conditional: true
        if: $(and $(param planning_pipelines.pipeline_names) $(unknown))
        qos: { reliability: system_default, durability: system_default }
        at: ../planning/planning_pipeline/src/planning_pipeline.cpp:120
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
      <undefined>:
        type: std_msgs/msg/String
        nameFrom: $(param planning_scene_monitor_options.robot_description)
        conditional: true
        if: $(and $(equals $(param $(param planning_scene_monitor_options.robot_description)) '') $(unknown))
        onHelper: true
        qos: { depth: 1, reliability: reliable, durability: transient_local }
        at: ../planning/rdf_loader/src/synchronized_string_parameter.cpp:125
      <undefined>_semantic:
        type: std_msgs/msg/String
        nameFrom: $(param planning_scene_monitor_options.robot_description)_semantic
        conditional: true
        if: $(and $(equals $(param $(param planning_scene_monitor_options.robot_description)_semantic) '') $(unknown))
        onHelper: true
        qos: { depth: 1, reliability: reliable, durability: transient_local }
        at: ../planning/rdf_loader/src/synchronized_string_parameter.cpp:125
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
      "*": { type: "*", at: ../planning/planning_scene_monitor/src/planning_scene_monitor.cpp:335 }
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
      /move_group/collision_detector:
        type: String
        undeclared: true
        at: ../planning/collision_plugin_loader/src/collision_plugin_loader.cpp:64
      <undefined>:
        type: String
        default: ""
        nameFrom: $(param planning_scene_monitor_options.robot_description)
        at: ../planning/rdf_loader/src/synchronized_string_parameter.cpp:101
      <undefined>.planning_plugins:
        type: Array[String]
        default: [ UNKNOWN ]
        if: $(contains $(param planning_pipelines.pipeline_names) <undefined>)
        readOnly: true
        at: ../planning/planning_pipeline/res/planning_pipeline_parameters.yaml:2
      <undefined>.progress_topic:
        type: String
        default: pipeline_state
        if: $(contains $(param planning_pipelines.pipeline_names) <undefined>)
        at: ../planning/planning_pipeline/res/planning_pipeline_parameters.yaml:20
      <undefined>.request_adapters:
        type: Array[String]
        default: []
        if: $(contains $(param planning_pipelines.pipeline_names) <undefined>)
        readOnly: true
        at: ../planning/planning_pipeline/res/planning_pipeline_parameters.yaml:8
      <undefined>.response_adapters:
        type: Array[String]
        default: []
        if: $(contains $(param planning_pipelines.pipeline_names) <undefined>)
        readOnly: true
        at: ../planning/planning_pipeline/res/planning_pipeline_parameters.yaml:14
      <undefined>_continuous:
        type: Boolean
        default: false
        nameFrom: $(param planning_scene_monitor_options.robot_description)_continuous
        if: $(equals $(param $(param planning_scene_monitor_options.robot_description)) '')
        at: ../planning/rdf_loader/src/synchronized_string_parameter.cpp:68
      <undefined>_kinematics.*.kinematics_solver:
        type: String
        default: ""
        at: ../planning/kinematics_plugin_loader/src/kinematics_parameters.yaml:2
      <undefined>_kinematics.*.kinematics_solver_search_resolution:
        type: Double
        default: 0.1
        range: { min: 0.0 }
        at: ../planning/kinematics_plugin_loader/src/kinematics_parameters.yaml:7
      <undefined>_kinematics.*.kinematics_solver_timeout:
        type: Double
        default: 0.05
        range: { min: 5.0e-324 }
        at: ../planning/kinematics_plugin_loader/src/kinematics_parameters.yaml:15
      <undefined>_planning.default_attached_padding:
        type: Double
        default: 0.0
        nameFrom: $(param planning_scene_monitor_options.robot_description)_planning.default_attached_padding
        if: $(not $(equals $(param planning_scene_monitor_options.robot_description) ''))
        undeclared: true
        at: ../planning/planning_scene_monitor/src/planning_scene_monitor.cpp:1671
      <undefined>_planning.default_object_padding:
        type: Double
        default: 0.0
        nameFrom: $(param planning_scene_monitor_options.robot_description)_planning.default_object_padding
        if: $(not $(equals $(param planning_scene_monitor_options.robot_description) ''))
        undeclared: true
        at: ../planning/planning_scene_monitor/src/planning_scene_monitor.cpp:1670
      <undefined>_planning.default_robot_padding:
        type: Double
        default: 0.0
        nameFrom: $(param planning_scene_monitor_options.robot_description)_planning.default_robot_padding
        if: $(not $(equals $(param planning_scene_monitor_options.robot_description) ''))
        undeclared: true
        at: ../planning/planning_scene_monitor/src/planning_scene_monitor.cpp:1668
      <undefined>_planning.default_robot_scale:
        type: Double
        default: 1.0
        nameFrom: $(param planning_scene_monitor_options.robot_description)_planning.default_robot_scale
        if: $(not $(equals $(param planning_scene_monitor_options.robot_description) ''))
        undeclared: true
        at: ../planning/planning_scene_monitor/src/planning_scene_monitor.cpp:1669
      <undefined>_planning.joint_limits.*.has_acceleration_limits:
        type: Boolean
        if: $(not $(equals $(param planning_scene_monitor_options.robot_description) ''))
        required: true
        at: ../planning/robot_model_loader/src/robot_model_loader.cpp:181
      <undefined>_planning.joint_limits.*.has_jerk_limits:
        type: Boolean
        if: $(not $(equals $(param planning_scene_monitor_options.robot_description) ''))
        required: true
        at: ../planning/robot_model_loader/src/robot_model_loader.cpp:190
      <undefined>_planning.joint_limits.*.has_velocity_limits:
        type: Boolean
        if: $(not $(equals $(param planning_scene_monitor_options.robot_description) ''))
        required: true
        at: ../planning/robot_model_loader/src/robot_model_loader.cpp:172
      <undefined>_planning.joint_limits.*.max_acceleration:
        type: Double
        if: $(and $(not $(equals $(param planning_scene_monitor_options.robot_description) '')) $(unknown))
        required: true
        at: ../planning/robot_model_loader/src/robot_model_loader.cpp:216
      <undefined>_planning.joint_limits.*.max_jerk:
        type: Double
        if: $(and $(not $(equals $(param planning_scene_monitor_options.robot_description) '')) $(unknown))
        required: true
        at: ../planning/robot_model_loader/src/robot_model_loader.cpp:231
      <undefined>_planning.joint_limits.*.max_position:
        type: Double
        if: $(not $(equals $(param planning_scene_monitor_options.robot_description) ''))
        required: true
        at: ../planning/robot_model_loader/src/robot_model_loader.cpp:141
      <undefined>_planning.joint_limits.*.max_velocity:
        type: Double
        if: $(and $(not $(equals $(param planning_scene_monitor_options.robot_description) '')) $(unknown))
        required: true
        at: ../planning/robot_model_loader/src/robot_model_loader.cpp:201
      <undefined>_planning.joint_limits.*.min_position:
        type: Double
        if: $(not $(equals $(param planning_scene_monitor_options.robot_description) ''))
        required: true
        at: ../planning/robot_model_loader/src/robot_model_loader.cpp:156
      <undefined>_planning.shape_transform_cache_lookup_wait_time:
        type: Double
        default: 0.05
        nameFrom: $(param planning_scene_monitor_options.robot_description)_planning.shape_transform_cache_lookup_wait_time
        if: $(not $(equals $(param planning_scene_monitor_options.robot_description) ''))
        undeclared: true
        at: ../planning/planning_scene_monitor/src/planning_scene_monitor.cpp:235
      <undefined>_semantic:
        type: String
        default: ""
        nameFrom: $(param planning_scene_monitor_options.robot_description)_semantic
        at: ../planning/rdf_loader/src/synchronized_string_parameter.cpp:101
      <undefined>_semantic_continuous:
        type: Boolean
        default: false
        nameFrom: $(param planning_scene_monitor_options.robot_description)_semantic_continuous
        if: $(equals $(param $(param planning_scene_monitor_options.robot_description)_semantic) '')
        at: ../planning/rdf_loader/src/synchronized_string_parameter.cpp:68
      <undefined>_semantic_timeout:
        type: Double
        default: 10.0
        nameFrom: $(param planning_scene_monitor_options.robot_description)_semantic_timeout
        if: $(equals $(param $(param planning_scene_monitor_options.robot_description)_semantic) '')
        at: ../planning/rdf_loader/src/synchronized_string_parameter.cpp:76
      <undefined>_timeout:
        type: Double
        default: 10.0
        nameFrom: $(param planning_scene_monitor_options.robot_description)_timeout
        if: $(equals $(param $(param planning_scene_monitor_options.robot_description)) '')
        at: ../planning/rdf_loader/src/synchronized_string_parameter.cpp:76
      collision_detector:
        type: String
        undeclared: true
        at: ../planning/collision_plugin_loader/src/collision_plugin_loader.cpp:58
      moveit_controller_manager:
        type: String
        default: <undefined>
        at: global_planner/global_planner_plugins/src/moveit_planning_pipeline.cpp:75
      moveit_manage_controllers:
        type: Boolean
        undeclared: true
        at: ../planning/trajectory_execution_manager/src/trajectory_execution_manager.cpp:68
      octomap_frame:
        type: String
        undeclared: true
        at: ../occupancy_map_monitor/src/occupancy_map_monitor_middleware_handle.cpp:83
      octomap_resolution:
        type: Double
        undeclared: true
        at: ../occupancy_map_monitor/src/occupancy_map_monitor_middleware_handle.cpp:73
      ompl.planning_plugins:
        type: Array[String]
        default: [ ompl_interface/OMPLPlanner ]
        at: global_planner/global_planner_plugins/src/moveit_planning_pipeline.cpp:63
      plan_request_params.max_acceleration_scaling_factor:
        type: Double
        default: 1.0
        at: global_planner/global_planner_plugins/src/moveit_planning_pipeline.cpp:62
      plan_request_params.max_velocity_scaling_factor:
        type: Double
        default: 1.0
        at: global_planner/global_planner_plugins/src/moveit_planning_pipeline.cpp:61
      plan_request_params.planner_id:
        type: String
        default: <undefined>
        at: global_planner/global_planner_plugins/src/moveit_planning_pipeline.cpp:57
      plan_request_params.planning_attempts:
        type: Integer
        default: 5
        at: global_planner/global_planner_plugins/src/moveit_planning_pipeline.cpp:59
      plan_request_params.planning_pipeline:
        type: String
        default: <undefined>
        at: global_planner/global_planner_plugins/src/moveit_planning_pipeline.cpp:58
      plan_request_params.planning_time:
        type: Double
        default: 1.0
        at: global_planner/global_planner_plugins/src/moveit_planning_pipeline.cpp:60
      planning_pipelines.namespace:
        type: String
        default: <undefined>
        at: global_planner/global_planner_plugins/src/moveit_planning_pipeline.cpp:54
      planning_pipelines.pipeline_names:
        type: Array[String]
        default: [ <undefined> ]
        at: global_planner/global_planner_plugins/src/moveit_planning_pipeline.cpp:52
      planning_scene_monitor_options.attached_collision_object_topic:
        type: String
        default: <undefined>
        at: global_planner/global_planner_plugins/src/moveit_planning_pipeline.cpp:69
      planning_scene_monitor_options.joint_state_topic:
        type: String
        default: <undefined>
        at: global_planner/global_planner_plugins/src/moveit_planning_pipeline.cpp:68
      planning_scene_monitor_options.monitored_planning_scene_topic:
        type: String
        default: <undefined>
        at: global_planner/global_planner_plugins/src/moveit_planning_pipeline.cpp:71
      planning_scene_monitor_options.name:
        type: String
        default: <undefined>
        at: global_planner/global_planner_plugins/src/moveit_planning_pipeline.cpp:66
      planning_scene_monitor_options.publish_planning_scene_topic:
        type: String
        default: <undefined>
        at: global_planner/global_planner_plugins/src/moveit_planning_pipeline.cpp:70
      planning_scene_monitor_options.robot_description:
        type: String
        default: <undefined>
        at: global_planner/global_planner_plugins/src/moveit_planning_pipeline.cpp:67
      planning_scene_monitor_options.wait_for_initial_state_timeout:
        type: Double
        default: 10.0
        at: global_planner/global_planner_plugins/src/moveit_planning_pipeline.cpp:72
      publish_<undefined>:
        type: Boolean
        default: false
        nameFrom: publish_$(param planning_scene_monitor_options.robot_description)
        if: $(not $(equals $(param $(param planning_scene_monitor_options.robot_description)) ''))
        at: ../planning/rdf_loader/src/synchronized_string_parameter.cpp:115
      publish_<undefined>_semantic:
        type: Boolean
        default: false
        nameFrom: publish_$(param planning_scene_monitor_options.robot_description)_semantic
        if: $(not $(equals $(param $(param planning_scene_monitor_options.robot_description)_semantic) ''))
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
      publish_state_updates:
        type: Boolean
        default: false
        at: ../planning/planning_scene_monitor/src/planning_scene_monitor.cpp:291
      publish_transforms_updates:
        type: Boolean
        default: false
        at: ../planning/planning_scene_monitor/src/planning_scene_monitor.cpp:293
      sensors:
        type: Array[String]
        undeclared: true
        at: ../occupancy_map_monitor/src/occupancy_map_monitor_middleware_handle.cpp:91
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
      trajectory_execution.allowed_start_tolerance_joints.*:
        type: Double
        undeclared: true
        at: ../planning/trajectory_execution_manager/src/trajectory_execution_manager.cpp:1913
      trajectory_execution.allowed_start_tolerance_joints.ASSUMED_FIXED_ROOT_JOINT:
        type: Double
        undeclared: true
        at: ../planning/trajectory_execution_manager/src/trajectory_execution_manager.cpp:1913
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
    loads:
      - base: kinematics::KinematicsBase
        class: "*"
        instance: "*"
        at: ../planning/kinematics_plugin_loader/src/kinematics_plugin_loader.cpp:153
      - base: collision_detection::CollisionPlugin
        class: "*"
        at: ../../moveit_core/collision_detection/src/collision_plugin_cache.cpp:73
      - base: occupancy_map_monitor::OccupancyMapUpdater
        class: $(param $(item).sensor_plugin '')
        instance: $(item)
        each: [ $(param sensors) ]
        at: ../occupancy_map_monitor/src/occupancy_map_monitor_middleware_handle.cpp:129
      - base: planning_interface::PlannerManager
        class: UNKNOWN
        instance: <undefined>
        if: $(and $(contains $(param planning_pipelines.pipeline_names) <undefined>) $(contains $(param <undefined>.planning_plugins) UNKNOWN))
        at: ../planning/planning_pipeline/src/planning_pipeline.cpp:150
      - base: planning_interface::PlannerManager
        class: $(item)
        instance: <undefined>
        if: $(contains $(param planning_pipelines.pipeline_names) <undefined>)
        each: [ $(param <undefined>.planning_plugins) ]
        at: ../planning/planning_pipeline/src/planning_pipeline.cpp:150
      - base: planning_interface::PlannerManager
        class: UNKNOWN
        instance: $(item)
        if: $(and $(not $(contains $(list <undefined>) $(item))) $(unknown))
        each: [ $(param planning_pipelines.pipeline_names) ]
        at: ../planning/planning_pipeline/src/planning_pipeline.cpp:150
      - base: planning_interface::PlanningRequestAdapter
        class: $(item)
        instance: <undefined>
        if: $(contains $(param planning_pipelines.pipeline_names) <undefined>)
        each: [ $(param <undefined>.request_adapters) ]
        at: ../planning/planning_pipeline/include/moveit/planning_pipeline/planning_pipeline.hpp:77
      - base: planning_interface::PlanningResponseAdapter
        class: $(item)
        instance: <undefined>
        if: $(contains $(param planning_pipelines.pipeline_names) <undefined>)
        each: [ $(param <undefined>.response_adapters) ]
        at: ../planning/planning_pipeline/include/moveit/planning_pipeline/planning_pipeline.hpp:77
      - base: moveit_controller_manager::MoveItControllerManager
        class: "*"
        if: $(not $(equals $(param moveit_controller_manager) ''))
        at: ../planning/trajectory_execution_manager/src/trajectory_execution_manager.cpp:177
  moveit_hybrid_planning/ReplanInvalidatedTrajectory:
    class: moveit::hybrid_planning::ReplanInvalidatedTrajectory
    base: moveit::hybrid_planning::PlannerLogicInterface
    at: hybrid_planning_manager/planner_logic_plugins/include/moveit/planner_logic_plugins/replan_invalidated_trajectory.hpp:47
  moveit_hybrid_planning/SimpleSampler:
    class: moveit::hybrid_planning::SimpleSampler
    base: moveit::hybrid_planning::TrajectoryOperatorInterface
    at: local_planner/trajectory_operator_plugins/include/moveit/trajectory_operator_plugins/simple_sampler.hpp:48
  moveit_hybrid_planning/SinglePlanExecution:
    class: moveit::hybrid_planning::SinglePlanExecution
    base: moveit::hybrid_planning::PlannerLogicInterface
    at: hybrid_planning_manager/planner_logic_plugins/include/moveit/planner_logic_plugins/single_plan_execution.hpp:47
