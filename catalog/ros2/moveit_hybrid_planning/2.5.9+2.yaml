format: 2
name: moveit_hybrid_planning
version: 2.5.9+2
ros: 2
fromGitRepo: https://github.com/moveit/moveit2.git:humble
commit: 2b2030dd73881aceeaa759e5622c57c99adf2f9c
path: moveit_ros/hybrid_planning
license: BSD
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
  visualization_msgs: "*"
artifacts:
  GlobalPlannerComponent:
    node: global_planner_component
    executable: null
    plugin: moveit::hybrid_planning::GlobalPlannerComponent
    partial: true
    at: global_planner/global_planner_component/src/global_planner_component.cpp:55
    publishers:
      global_trajectory:
        type: moveit_msgs/msg/MotionPlanResponse
        qos: { depth: 1 }
        at: global_planner/global_planner_component/src/global_planner_component.cpp:123
    actionservers:
      "*":
        type: moveit_msgs/action/GlobalPlanner
        nameFrom: $(param global_planning_action_name)
        at: global_planner/global_planner_component/src/global_planner_component.cpp:75
    parameters:
      global_planner_name:
        type: String
        default: <undefined>
        at: global_planner/global_planner_component/src/global_planner_component.cpp:126
      global_planning_action_name:
        type: String
        default: ""
        at: global_planner/global_planner_component/src/global_planner_component.cpp:67
    loads:
      - base: moveit::hybrid_planning::GlobalPlannerInterface
        class: $(param global_planner_name)
        at: global_planner/global_planner_component/src/global_planner_component.cpp:140
  HybridPlanningManager:
    node: hybrid_planning_manager
    executable: null
    plugin: moveit::hybrid_planning::HybridPlanningManager
    partial: true
    at: hybrid_planning_manager/hybrid_planning_manager_component/src/hybrid_planning_manager.cpp:48
    subscribers:
      global_trajectory:
        type: moveit_msgs/msg/MotionPlanResponse
        conditional: true
        qos: { reliability: system_default, durability: system_default }
        at: hybrid_planning_manager/hybrid_planning_manager_component/src/hybrid_planning_manager.cpp:175
    actionservers:
      "*":
        type: moveit_msgs/action/HybridPlanner
        nameFrom: $(param hybrid_planning_action_name)
        conditional: true
        at: hybrid_planning_manager/hybrid_planning_manager_component/src/hybrid_planning_manager.cpp:148
    actionclients:
      "*":
        type: moveit_msgs/action/LocalPlanner
        nameFrom: $(param local_planning_action_name)
        conditional: true
        at: hybrid_planning_manager/hybrid_planning_manager_component/src/hybrid_planning_manager.cpp:116
      "* (2)":
        type: moveit_msgs/action/GlobalPlanner
        nameFrom: $(param global_planning_action_name)
        conditional: true
        at: hybrid_planning_manager/hybrid_planning_manager_component/src/hybrid_planning_manager.cpp:132
    parameters:
      global_planning_action_name:
        type: String
        default: ""
        at: hybrid_planning_manager/hybrid_planning_manager_component/src/hybrid_planning_manager.cpp:124
      hybrid_planning_action_name:
        type: String
        default: ""
        at: hybrid_planning_manager/hybrid_planning_manager_component/src/hybrid_planning_manager.cpp:140
      local_planning_action_name:
        type: String
        default: ""
        at: hybrid_planning_manager/hybrid_planning_manager_component/src/hybrid_planning_manager.cpp:108
      planner_logic_plugin_name:
        type: String
        default: moveit::hybrid_planning/ReplanInvalidatedTrajectory
        at: hybrid_planning_manager/hybrid_planning_manager_component/src/hybrid_planning_manager.cpp:90
    loads:
      - base: moveit::hybrid_planning::PlannerLogicInterface
        class: "*"
        at: hybrid_planning_manager/hybrid_planning_manager_component/src/hybrid_planning_manager.cpp:95
  LocalPlannerComponent:
    node: local_planner_component
    executable: null
    plugin: moveit::hybrid_planning::LocalPlannerComponent
    partial: true
    at: local_planner/local_planner_component/src/local_planner_component.cpp:58
    publishers:
      <undefined>:
        type: trajectory_msgs/msg/JointTrajectory
        otherTypes: [ std_msgs/msg/Float64MultiArray ]
        nameFrom: $(param local_solution_topic)
        conditional: true
        if: $(unknown)
        qos: { depth: 1 }
        at: local_planner/local_planner_component/src/local_planner_component.cpp:229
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
      <undefined>:
        type: moveit_msgs/msg/PlanningScene
        otherTypes:
          - moveit_msgs/msg/CollisionObject
          - sensor_msgs/msg/JointState
          - moveit_msgs/msg/MotionPlanResponse
        nameFrom: $(param monitored_planning_scene)
        qos: { profile: services_qos }
        at: local_planner/local_planner_component/src/local_planner_component.cpp:96
      attached_collision_object:
        type: moveit_msgs/msg/AttachedCollisionObject
        conditional: true
        onHelper: true
        qos: { profile: services_qos }
        at: ../planning/planning_scene_monitor/src/planning_scene_monitor.cpp:1283
      planning_scene_world:
        type: moveit_msgs/msg/PlanningSceneWorld
        onHelper: true
        qos: { profile: services_qos }
        at: ../planning/planning_scene_monitor/src/planning_scene_monitor.cpp:1211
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
        at: ../occupancy_map_monitor/src/occupancy_map_monitor_middleware_handle.cpp:157
      save_map:
        type: moveit_msgs/srv/SaveMap
        conditional: true
        at: ../occupancy_map_monitor/src/occupancy_map_monitor_middleware_handle.cpp:151
    actionservers:
      <undefined>:
        type: moveit_msgs/action/LocalPlanner
        nameFrom: $(param local_planning_action_name)
        at: local_planner/local_planner_component/src/local_planner_component.cpp:155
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
      "*.sensor_plugin":
        type: String
        nameFrom: $(item).sensor_plugin
        each: [ $(param sensors) ]
        undeclared: true
        at: ../occupancy_map_monitor/src/occupancy_map_monitor_middleware_handle.cpp:104
      /move_group/collision_detector:
        type: String
        undeclared: true
        at: ../planning/collision_plugin_loader/src/collision_plugin_loader.cpp:62
      collision_detector:
        type: String
        undeclared: true
        at: ../planning/collision_plugin_loader/src/collision_plugin_loader.cpp:56
      collision_object_topic:
        type: String
        default: <undefined>
        at: local_planner/local_planner_component/include/moveit/local_planner/local_planner_component.h:123
      global_solution_topic:
        type: String
        default: <undefined>
        at: local_planner/local_planner_component/include/moveit/local_planner/local_planner_component.h:116
      group_name:
        type: String
        default: <undefined>
        at: local_planner/local_planner_component/include/moveit/local_planner/local_planner_component.h:109
      joint_states_topic:
        type: String
        default: <undefined>
        at: local_planner/local_planner_component/include/moveit/local_planner/local_planner_component.h:124
      local_constraint_solver_plugin_name:
        type: String
        default: <undefined>
        at: local_planner/local_planner_component/include/moveit/local_planner/local_planner_component.h:112
      local_planning_action_name:
        type: String
        default: <undefined>
        at: local_planner/local_planner_component/include/moveit/local_planner/local_planner_component.h:114
      local_planning_frequency:
        type: Double
        default: 1.0
        at: local_planner/local_planner_component/include/moveit/local_planner/local_planner_component.h:115
      local_solution_topic:
        type: String
        default: <undefined>
        at: local_planner/local_planner_component/include/moveit/local_planner/local_planner_component.h:117
      local_solution_topic_type:
        type: String
        default: <undefined>
        at: local_planner/local_planner_component/include/moveit/local_planner/local_planner_component.h:118
      monitored_planning_scene:
        type: String
        default: <undefined>
        at: local_planner/local_planner_component/include/moveit/local_planner/local_planner_component.h:122
      octomap_frame:
        type: String
        undeclared: true
        at: ../occupancy_map_monitor/src/occupancy_map_monitor_middleware_handle.cpp:84
      octomap_resolution:
        type: Double
        undeclared: true
        at: ../occupancy_map_monitor/src/occupancy_map_monitor_middleware_handle.cpp:74
      publish_geometry_updates:
        type: Boolean
        default: false
        at: ../planning/planning_scene_monitor/src/planning_scene_monitor.cpp:261
      publish_joint_positions:
        type: Boolean
        default: false
        at: local_planner/local_planner_component/include/moveit/local_planner/local_planner_component.h:119
      publish_joint_velocities:
        type: Boolean
        default: false
        at: local_planner/local_planner_component/include/moveit/local_planner/local_planner_component.h:120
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
      sensors:
        type: Array[String]
        undeclared: true
        at: ../occupancy_map_monitor/src/occupancy_map_monitor_middleware_handle.cpp:92
      trajectory_operator_plugin_name:
        type: String
        default: <undefined>
        at: local_planner/local_planner_component/include/moveit/local_planner/local_planner_component.h:110
    loads:
      - base: kinematics::KinematicsBase
        class: ""
        instance: "*"
        if: $(unknown)
        at: ../planning/kinematics_plugin_loader/src/kinematics_plugin_loader.cpp:184
      - base: collision_detection::CollisionPlugin
        class: "*"
        at: ../../moveit_core/collision_detection/src/collision_plugin_cache.cpp:66
      - base: occupancy_map_monitor::OccupancyMapUpdater
        class: $(param $(item).sensor_plugin '')
        instance: $(item)
        each: [ $(param sensors) ]
        at: ../occupancy_map_monitor/src/occupancy_map_monitor_middleware_handle.cpp:130
      - base: moveit::hybrid_planning::TrajectoryOperatorInterface
        class: "*"
        instance: "*"
        at: local_planner/local_planner_component/src/local_planner_component.cpp:114
      - base: moveit::hybrid_planning::LocalConstraintSolverInterface
        class: "*"
        instance: "*"
        at: local_planner/local_planner_component/src/local_planner_component.cpp:141
plugins:
  moveit_hybrid_planning/ForwardTrajectory:
    class: moveit::hybrid_planning::ForwardTrajectory
    base: moveit::hybrid_planning::LocalConstraintSolverInterface
    prefix: ""
    at: local_planner/local_constraint_solver_plugins/include/moveit/local_constraint_solver_plugins/forward_trajectory.h:48
    parameters:
      stop_before_collision:
        type: Boolean
        default: false
        at: local_planner/local_constraint_solver_plugins/src/forward_trajectory.cpp:58
  moveit_hybrid_planning/MoveItPlanningPipeline:
    class: moveit::hybrid_planning::MoveItPlanningPipeline
    base: moveit::hybrid_planning::GlobalPlannerInterface
    node: moveit_simple_controller_manager
    prefix: ""
    partial: true
    unread:
      - the node lists its parameters with get_parameter_overrides at ../planning/trajectory_execution_manager/src/trajectory_execution_manager.cpp:161
    at: global_planner/global_planner_plugins/include/moveit/global_planner/moveit_planning_pipeline.h:49
    publishers:
      <undefined>:
        type: moveit_msgs/msg/PlanningScene
        otherTypes: [ std_msgs/msg/String ]
        nameFrom: $(param planning_scene_monitor_options.robot_description)
        conditional: true
        qos: { depth: 100 }
        at: ../planning/moveit_cpp/src/moveit_cpp.cpp:105
      <undefined>_semantic:
        type: std_msgs/msg/String
        nameFrom: $(param planning_scene_monitor_options.robot_description)_semantic
        conditional: true
        if: $(and $(not $(equals $(param $(param planning_scene_monitor_options.robot_description)_semantic) '')) $(param publish_$(param planning_scene_monitor_options.robot_description)_semantic) $(unknown))
        qos: { depth: 1, durability: transient_local }
        at: ../planning/rdf_loader/src/rdf_loader.cpp:71
      display_contacts:
        type: visualization_msgs/msg/MarkerArray
        conditional: true
        if: $(and $(param planning_pipelines.pipeline_names) $(unknown))
        qos: { depth: 10 }
        at: ../planning/planning_pipeline/src/planning_pipeline.cpp:227
      display_planned_path:
        type: moveit_msgs/msg/DisplayTrajectory
        conditional: true
        if: $(and $(param planning_pipelines.pipeline_names) $(unknown))
        qos: { depth: 10 }
        at: ../planning/planning_pipeline/src/planning_pipeline.cpp:204
      monitored_planning_scene:
        type: moveit_msgs/msg/PlanningScene
        conditional: true
        if: $(and $(param publish_planning_scene) $(unknown))
        onHelper: true
        qos: { depth: 100 }
        at: ../planning/planning_scene_monitor/src/planning_scene_monitor.cpp:404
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
        otherTypes:
          - sensor_msgs/msg/JointState
          - moveit_msgs/msg/AttachedCollisionObject
          - moveit_msgs/msg/PlanningScene
        nameFrom: $(param planning_scene_monitor_options.robot_description)
        conditional: true
        if: $(unknown)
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
      collision_object:
        type: moveit_msgs/msg/CollisionObject
        onHelper: true
        qos: { profile: services_qos }
        at: ../planning/planning_scene_monitor/src/planning_scene_monitor.cpp:1203
      planning_scene_world:
        type: moveit_msgs/msg/PlanningSceneWorld
        onHelper: true
        qos: { profile: services_qos }
        at: ../planning/planning_scene_monitor/src/planning_scene_monitor.cpp:1211
      trajectory_execution_event:
        type: std_msgs/msg/String
        qos: { profile: services_qos }
        at: ../planning/trajectory_execution_manager/src/trajectory_execution_manager.cpp:191
    serviceservers:
      load_map:
        type: moveit_msgs/srv/LoadMap
        conditional: true
        at: ../occupancy_map_monitor/src/occupancy_map_monitor_middleware_handle.cpp:157
      save_map:
        type: moveit_msgs/srv/SaveMap
        conditional: true
        at: ../occupancy_map_monitor/src/occupancy_map_monitor_middleware_handle.cpp:151
    parameters:
      "*": { type: "*", at: ../planning/planning_scene_monitor/src/planning_scene_monitor.cpp:306 }
      "*.*.allowed_execution_duration_scaling":
        type: Double
        undeclared: true
        at: ../planning/trajectory_execution_manager/src/trajectory_execution_manager.cpp:1858
      "*.*.allowed_goal_duration_margin":
        type: Double
        undeclared: true
        at: ../planning/trajectory_execution_manager/src/trajectory_execution_manager.cpp:1863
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
      "*.planning_plugin":
        type: String
        nameFrom: $(item).planning_plugin
        if: $(not $(contains $(list <undefined>) $(item)))
        each: [ $(param planning_pipelines.pipeline_names) ]
        at: ../planning/moveit_cpp/src/moveit_cpp.cpp:141
      "*.request_adapters":
        type: String
        nameFrom: $(item).request_adapters
        if: $(not $(contains $(list <undefined>) $(item)))
        each: [ $(param planning_pipelines.pipeline_names) ]
        undeclared: true
        at: ../planning/planning_pipeline/src/planning_pipeline.cpp:73
      "*.sensor_plugin":
        type: String
        nameFrom: $(item).sensor_plugin
        each: [ $(param sensors) ]
        undeclared: true
        at: ../occupancy_map_monitor/src/occupancy_map_monitor_middleware_handle.cpp:104
      /move_group/collision_detector:
        type: String
        undeclared: true
        at: ../planning/collision_plugin_loader/src/collision_plugin_loader.cpp:62
      <undefined>:
        type: String
        default: ""
        nameFrom: $(param planning_scene_monitor_options.robot_description)
        at: ../planning/rdf_loader/src/synchronized_string_parameter.cpp:101
      <undefined>.planning_plugin:
        type: String
        if: $(contains $(param planning_pipelines.pipeline_names) <undefined>)
        undeclared: true
        at: ../planning/moveit_cpp/src/moveit_cpp.cpp:141
      <undefined>.request_adapters:
        type: String
        if: $(contains $(param planning_pipelines.pipeline_names) <undefined>)
        undeclared: true
        at: ../planning/planning_pipeline/src/planning_pipeline.cpp:73
      <undefined>_continuous:
        type: Boolean
        default: false
        nameFrom: $(param planning_scene_monitor_options.robot_description)_continuous
        if: $(equals $(param $(param planning_scene_monitor_options.robot_description)) '')
        at: ../planning/rdf_loader/src/synchronized_string_parameter.cpp:68
      <undefined>_kinematics.*.kinematics_solver:
        type: String
        required: true
        at: ../planning/kinematics_plugin_loader/src/kinematics_plugin_loader.cpp:318
      <undefined>_kinematics.*.kinematics_solver_ik_links:
        type: Array[String]
        required: true
        at: ../planning/kinematics_plugin_loader/src/kinematics_plugin_loader.cpp:58
      <undefined>_kinematics.*.kinematics_solver_search_resolution:
        type: Double
        required: true
        at: ../planning/kinematics_plugin_loader/src/kinematics_plugin_loader.cpp:58
      <undefined>_kinematics.*.kinematics_solver_timeout:
        type: Double
        required: true
        at: ../planning/kinematics_plugin_loader/src/kinematics_plugin_loader.cpp:58
      <undefined>_planning.default_attached_padding:
        type: Double
        default: 0.0
        nameFrom: $(param planning_scene_monitor_options.robot_description)_planning.default_attached_padding
        if: $(not $(equals $(param planning_scene_monitor_options.robot_description) ''))
        undeclared: true
        at: ../planning/planning_scene_monitor/src/planning_scene_monitor.cpp:1560
      <undefined>_planning.default_object_padding:
        type: Double
        default: 0.0
        nameFrom: $(param planning_scene_monitor_options.robot_description)_planning.default_object_padding
        if: $(not $(equals $(param planning_scene_monitor_options.robot_description) ''))
        undeclared: true
        at: ../planning/planning_scene_monitor/src/planning_scene_monitor.cpp:1559
      <undefined>_planning.default_robot_padding:
        type: Double
        default: 0.0
        nameFrom: $(param planning_scene_monitor_options.robot_description)_planning.default_robot_padding
        if: $(not $(equals $(param planning_scene_monitor_options.robot_description) ''))
        undeclared: true
        at: ../planning/planning_scene_monitor/src/planning_scene_monitor.cpp:1557
      <undefined>_planning.default_robot_scale:
        type: Double
        default: 1.0
        nameFrom: $(param planning_scene_monitor_options.robot_description)_planning.default_robot_scale
        if: $(not $(equals $(param planning_scene_monitor_options.robot_description) ''))
        undeclared: true
        at: ../planning/planning_scene_monitor/src/planning_scene_monitor.cpp:1558
      <undefined>_planning.joint_limits.*.has_acceleration_limits:
        type: Boolean
        if: $(not $(equals $(param planning_scene_monitor_options.robot_description) ''))
        required: true
        at: ../planning/robot_model_loader/src/robot_model_loader.cpp:176
      <undefined>_planning.joint_limits.*.has_jerk_limits:
        type: Boolean
        if: $(not $(equals $(param planning_scene_monitor_options.robot_description) ''))
        required: true
        at: ../planning/robot_model_loader/src/robot_model_loader.cpp:185
      <undefined>_planning.joint_limits.*.has_velocity_limits:
        type: Boolean
        if: $(not $(equals $(param planning_scene_monitor_options.robot_description) ''))
        required: true
        at: ../planning/robot_model_loader/src/robot_model_loader.cpp:167
      <undefined>_planning.joint_limits.*.max_acceleration:
        type: Double
        if: $(and $(not $(equals $(param planning_scene_monitor_options.robot_description) '')) $(unknown))
        required: true
        at: ../planning/robot_model_loader/src/robot_model_loader.cpp:211
      <undefined>_planning.joint_limits.*.max_jerk:
        type: Double
        if: $(and $(not $(equals $(param planning_scene_monitor_options.robot_description) '')) $(unknown))
        required: true
        at: ../planning/robot_model_loader/src/robot_model_loader.cpp:226
      <undefined>_planning.joint_limits.*.max_position:
        type: Double
        if: $(not $(equals $(param planning_scene_monitor_options.robot_description) ''))
        required: true
        at: ../planning/robot_model_loader/src/robot_model_loader.cpp:136
      <undefined>_planning.joint_limits.*.max_velocity:
        type: Double
        if: $(and $(not $(equals $(param planning_scene_monitor_options.robot_description) '')) $(unknown))
        required: true
        at: ../planning/robot_model_loader/src/robot_model_loader.cpp:196
      <undefined>_planning.joint_limits.*.min_position:
        type: Double
        if: $(not $(equals $(param planning_scene_monitor_options.robot_description) ''))
        required: true
        at: ../planning/robot_model_loader/src/robot_model_loader.cpp:151
      <undefined>_planning.shape_transform_cache_lookup_wait_time:
        type: Double
        default: 0.05
        nameFrom: $(param planning_scene_monitor_options.robot_description)_planning.shape_transform_cache_lookup_wait_time
        if: $(not $(equals $(param planning_scene_monitor_options.robot_description) ''))
        undeclared: true
        at: ../planning/planning_scene_monitor/src/planning_scene_monitor.cpp:234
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
        at: ../planning/collision_plugin_loader/src/collision_plugin_loader.cpp:56
      moveit_controller_manager:
        type: String
        default: <undefined>
        at: global_planner/global_planner_plugins/src/moveit_planning_pipeline.cpp:80
      moveit_manage_controllers:
        type: Boolean
        undeclared: true
        at: ../planning/trajectory_execution_manager/src/trajectory_execution_manager.cpp:62
      octomap_frame:
        type: String
        undeclared: true
        at: ../occupancy_map_monitor/src/occupancy_map_monitor_middleware_handle.cpp:84
      octomap_resolution:
        type: Double
        undeclared: true
        at: ../occupancy_map_monitor/src/occupancy_map_monitor_middleware_handle.cpp:74
      ompl.planning_plugin:
        type: String
        default: ompl_interface/OMPLPlanner
        at: global_planner/global_planner_plugins/src/moveit_planning_pipeline.cpp:68
      plan_request_params.max_acceleration_scaling_factor:
        type: Double
        default: 1.0
        at: global_planner/global_planner_plugins/src/moveit_planning_pipeline.cpp:67
      plan_request_params.max_velocity_scaling_factor:
        type: Double
        default: 1.0
        at: global_planner/global_planner_plugins/src/moveit_planning_pipeline.cpp:66
      plan_request_params.planner_id:
        type: String
        default: <undefined>
        at: global_planner/global_planner_plugins/src/moveit_planning_pipeline.cpp:62
      plan_request_params.planning_attempts:
        type: Integer
        default: 5
        at: global_planner/global_planner_plugins/src/moveit_planning_pipeline.cpp:64
      plan_request_params.planning_pipeline:
        type: String
        default: <undefined>
        at: global_planner/global_planner_plugins/src/moveit_planning_pipeline.cpp:63
      plan_request_params.planning_time:
        type: Double
        default: 1.0
        at: global_planner/global_planner_plugins/src/moveit_planning_pipeline.cpp:65
      planning_pipelines.namespace:
        type: String
        default: <undefined>
        at: global_planner/global_planner_plugins/src/moveit_planning_pipeline.cpp:59
      planning_pipelines.pipeline_names:
        type: Array[String]
        default: [ <undefined> ]
        at: global_planner/global_planner_plugins/src/moveit_planning_pipeline.cpp:57
      planning_scene_monitor_options.attached_collision_object_topic:
        type: String
        default: <undefined>
        at: global_planner/global_planner_plugins/src/moveit_planning_pipeline.cpp:74
      planning_scene_monitor_options.joint_state_topic:
        type: String
        default: <undefined>
        at: global_planner/global_planner_plugins/src/moveit_planning_pipeline.cpp:73
      planning_scene_monitor_options.monitored_planning_scene_topic:
        type: String
        default: <undefined>
        at: global_planner/global_planner_plugins/src/moveit_planning_pipeline.cpp:76
      planning_scene_monitor_options.name:
        type: String
        default: <undefined>
        at: global_planner/global_planner_plugins/src/moveit_planning_pipeline.cpp:71
      planning_scene_monitor_options.publish_planning_scene_topic:
        type: String
        default: <undefined>
        at: global_planner/global_planner_plugins/src/moveit_planning_pipeline.cpp:75
      planning_scene_monitor_options.robot_description:
        type: String
        default: <undefined>
        at: global_planner/global_planner_plugins/src/moveit_planning_pipeline.cpp:72
      planning_scene_monitor_options.wait_for_initial_state_timeout:
        type: Double
        default: 10.0
        at: global_planner/global_planner_plugins/src/moveit_planning_pipeline.cpp:77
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
      sensors:
        type: Array[String]
        undeclared: true
        at: ../occupancy_map_monitor/src/occupancy_map_monitor_middleware_handle.cpp:92
      trajectory_execution.allowed_execution_duration_scaling:
        type: Double
        default: 1.1
        undeclared: true
        at: ../planning/trajectory_execution_manager/src/trajectory_execution_manager.cpp:197
      trajectory_execution.allowed_goal_duration_margin:
        type: Double
        default: 0.5
        undeclared: true
        at: ../planning/trajectory_execution_manager/src/trajectory_execution_manager.cpp:199
      trajectory_execution.allowed_start_tolerance:
        type: Double
        default: 0.01
        undeclared: true
        at: ../planning/trajectory_execution_manager/src/trajectory_execution_manager.cpp:201
      trajectory_execution.execution_duration_monitoring:
        type: Boolean
        default: true
        undeclared: true
        at: ../planning/trajectory_execution_manager/src/trajectory_execution_manager.cpp:195
    loads:
      - base: kinematics::KinematicsBase
        class: ""
        instance: "*"
        if: $(unknown)
        at: ../planning/kinematics_plugin_loader/src/kinematics_plugin_loader.cpp:184
      - base: collision_detection::CollisionPlugin
        class: "*"
        at: ../../moveit_core/collision_detection/src/collision_plugin_cache.cpp:66
      - base: occupancy_map_monitor::OccupancyMapUpdater
        class: $(param $(item).sensor_plugin '')
        instance: $(item)
        each: [ $(param sensors) ]
        at: ../occupancy_map_monitor/src/occupancy_map_monitor_middleware_handle.cpp:130
      - base: planning_interface::PlannerManager
        class: "*"
        instance: <undefined>
        if: $(contains $(param planning_pipelines.pipeline_names) <undefined>)
        at: ../planning/planning_pipeline/src/planning_pipeline.cpp:136
      - base: planning_interface::PlannerManager
        class: "*"
        instance: $(item)
        if: $(not $(contains $(list <undefined>) $(item)))
        each: [ $(param planning_pipelines.pipeline_names) ]
        at: ../planning/planning_pipeline/src/planning_pipeline.cpp:136
      - base: planning_request_adapter::PlanningRequestAdapter
        class: "*"
        instance: <undefined>
        if: $(contains $(param planning_pipelines.pipeline_names) <undefined>)
        at: ../planning/planning_pipeline/src/planning_pipeline.cpp:171
      - base: planning_request_adapter::PlanningRequestAdapter
        class: "*"
        instance: $(item)
        if: $(not $(contains $(list <undefined>) $(item)))
        each: [ $(param planning_pipelines.pipeline_names) ]
        at: ../planning/planning_pipeline/src/planning_pipeline.cpp:171
      - base: moveit_controller_manager::MoveItControllerManager
        class: "*"
        if: $(not $(equals $(param moveit_controller_manager) ''))
        at: ../planning/trajectory_execution_manager/src/trajectory_execution_manager.cpp:165
  moveit_hybrid_planning/ReplanInvalidatedTrajectory:
    class: moveit::hybrid_planning::ReplanInvalidatedTrajectory
    base: moveit::hybrid_planning::PlannerLogicInterface
    at: hybrid_planning_manager/planner_logic_plugins/include/moveit/planner_logic_plugins/replan_invalidated_trajectory.h:45
  moveit_hybrid_planning/SimpleSampler:
    class: moveit::hybrid_planning::SimpleSampler
    base: moveit::hybrid_planning::TrajectoryOperatorInterface
    at: local_planner/trajectory_operator_plugins/include/moveit/trajectory_operator_plugins/simple_sampler.h:46
  moveit_hybrid_planning/SinglePlanExecution:
    class: moveit::hybrid_planning::SinglePlanExecution
    base: moveit::hybrid_planning::PlannerLogicInterface
    at: hybrid_planning_manager/planner_logic_plugins/include/moveit/planner_logic_plugins/single_plan_execution.h:45
systems:
  hybrid_planning_demo:
    fromFile: moveit_hybrid_planning/test/launch/hybrid_planning_demo.launch.py
    launchFile: true
    nodes:
      global_planner:
        from: moveit_hybrid_planning.GlobalPlannerComponent
        plugin: moveit::hybrid_planning::GlobalPlannerComponent
        container: /hybrid_planning_container
        parameterSources:
          - values:
              global_planning_action_name: /test/hybrid_planning/global_planning_action
              hybrid_planning_action_name: /test/hybrid_planning/run_hybrid_planning
              local_planning_action_name: /test/hybrid_planning/local_planning_action
            at: test/launch/hybrid_planning_common.py:108
          - values:
              global_planner_name: moveit_hybrid_planning/MoveItPlanningPipeline
              plan_request_params:
                max_acceleration_scaling_factor: 1.0
                max_velocity_scaling_factor: 1.0
                planning_attempts: 1
                planning_pipeline: ompl
              planning_pipelines:
                pipeline_names: [ ompl ]
              planning_scene_monitor_options:
                attached_collision_object_topic: /moveit_cpp/planning_scene_monitor
                joint_state_topic: /joint_states
                monitored_planning_scene_topic: /global_planner/planning_scene
                name: planning_scene_monitor
                publish_planning_scene_topic: /planning_scene
                robot_description: robot_description
                wait_for_initial_state_timeout: 10.0
            at: test/launch/hybrid_planning_common.py:108
          - values: { robot_description: $(unknown) }
            at: test/launch/hybrid_planning_common.py:108
          - values:
              robot_description_semantic: $(str $(file-content $(find-pkg-share moveit_resources_panda_moveit_config)/config/panda.srdf))
            at: test/launch/hybrid_planning_common.py:108
          - { path: $(unknown), at: test/launch/hybrid_planning_common.py:108 }
        parameters:
          moveit_controller_manager: moveit_simple_controller_manager/MoveItSimpleControllerManager
          moveit_simple_controller_manager: $(unknown)
          ompl.planning_plugin: ompl_interface/OMPLPlanner
          ompl.request_adapters: default_planner_request_adapters/AddTimeOptimalParameterization default_planner_request_adapters/FixWorkspaceBounds default_planner_request_adapters/FixStartStateBounds default_planner_request_adapters/FixStartStateCollision default_planner_request_adapters/FixStartStatePathConstraints
          ompl.start_state_max_bounds_error: 0.1
        at: test/launch/hybrid_planning_common.py:108
      hybrid_planning_container:
        from: rclcpp_components.component_container_mt
        namespace: /
        at: test/launch/hybrid_planning_common.py:102
      hybrid_planning_demo_node:
        from: moveit_hybrid_planning.hybrid_planning_demo_node
        parameters:
          global_planning_action_name: /test/hybrid_planning/global_planning_action
          hybrid_planning_action_name: /test/hybrid_planning/run_hybrid_planning
          local_planning_action_name: /test/hybrid_planning/local_planning_action
          robot_description: $(unknown)
          robot_description_semantic: $(str $(file-content $(find-pkg-share moveit_resources_panda_moveit_config)/config/panda.srdf))
        at: test/launch/hybrid_planning_demo.launch.py:26
      hybrid_planning_manager:
        from: moveit_hybrid_planning.HybridPlanningManager
        plugin: moveit::hybrid_planning::HybridPlanningManager
        container: /hybrid_planning_container
        parameters:
          global_planning_action_name: /test/hybrid_planning/global_planning_action
          hybrid_planning_action_name: /test/hybrid_planning/run_hybrid_planning
          local_planning_action_name: /test/hybrid_planning/local_planning_action
          planner_logic_plugin_name: moveit_hybrid_planning/ReplanInvalidatedTrajectory
        at: test/launch/hybrid_planning_common.py:134
      local_planner:
        from: moveit_hybrid_planning.LocalPlannerComponent
        plugin: moveit::hybrid_planning::LocalPlannerComponent
        container: /hybrid_planning_container
        parameterSources:
          - values:
              global_planning_action_name: /test/hybrid_planning/global_planning_action
              hybrid_planning_action_name: /test/hybrid_planning/run_hybrid_planning
              local_planning_action_name: /test/hybrid_planning/local_planning_action
            at: test/launch/hybrid_planning_common.py:122
          - values:
              collision_object_topic: /collision_object
              global_solution_topic: global_trajectory
              group_name: panda_arm
              joint_states_topic: /joint_states
              local_constraint_solver_plugin_name: moveit_hybrid_planning/ForwardTrajectory
              local_planning_frequency: 100.0
              local_solution_topic: /panda_joint_group_position_controller/commands
              local_solution_topic_type: std_msgs/Float64MultiArray
              monitored_planning_scene: /planning_scene
              publish_joint_positions: true
              publish_joint_velocities: false
              robot_description: robot_description
              stop_before_collision: true
              trajectory_operator_plugin_name: moveit_hybrid_planning/SimpleSampler
            at: test/launch/hybrid_planning_common.py:122
          - values: { robot_description: $(unknown) }
            at: test/launch/hybrid_planning_common.py:122
          - values:
              robot_description_semantic: $(str $(file-content $(find-pkg-share moveit_resources_panda_moveit_config)/config/panda.srdf))
            at: test/launch/hybrid_planning_common.py:122
          - { path: $(unknown), at: test/launch/hybrid_planning_common.py:122 }
        at: test/launch/hybrid_planning_common.py:122
      robot_state_publisher:
        from: robot_state_publisher.robot_state_publisher
        parameters: { robot_description: $(unknown) }
        at: test/launch/hybrid_planning_common.py:171
      ros2_control_node:
        from: controller_manager.ros2_control_node
        name: null
        parameterSources:
          - values: { robot_description: $(unknown) }
            at: test/launch/hybrid_planning_common.py:185
          - path: $(find-pkg-share moveit_hybrid_planning)/config/demo_controller.yaml
            at: test/launch/hybrid_planning_common.py:185
        at: test/launch/hybrid_planning_common.py:185
      rviz2:
        from: rviz2.rviz2
        args: [ -d, $(find-pkg-share moveit_hybrid_planning)/config/hybrid_planning_demo.rviz ]
        parameters:
          robot_description: $(unknown)
          robot_description_semantic: $(str $(file-content $(find-pkg-share moveit_resources_panda_moveit_config)/config/panda.srdf))
        at: test/launch/hybrid_planning_common.py:152
      spawner:
        from: controller_manager.spawner
        name: null
        args: [ joint_state_broadcaster, --controller-manager, /controller_manager ]
        at: test/launch/hybrid_planning_common.py:192
      spawner_2:
        from: controller_manager.spawner
        name: null
        args: [ panda_joint_group_position_controller, -c, /controller_manager ]
        at: test/launch/hybrid_planning_common.py:202
      static_transform_publisher:
        from: tf2_ros.static_transform_publisher
        args: [ "0.0", "0.0", "0.0", "0.0", "0.0", "0.0", world, panda_link0 ]
        at: test/launch/hybrid_planning_common.py:162
    at: test/launch/hybrid_planning_demo.launch.py
