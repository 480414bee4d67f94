format: 2
name: moveit_ros_move_group
version: 2.5.9+2
ros: 2
fromGitRepo: https://github.com/moveit/moveit2.git:humble
commit: 2b2030dd73881aceeaa759e5622c57c99adf2f9c
path: moveit_ros/move_group
license: BSD
buildType: ament_cmake
description: The MoveIt node that plans an arm's motions around obstacles and carries them out.
dependencies:
  moveit_common: "*"
  moveit_core: "*"
  moveit_kinematics: "*"
  moveit_msgs: "*"
  moveit_ros_occupancy_map_monitor: "*"
  moveit_ros_planning: "*"
  pluginlib: ">=1.11.2"
  rclcpp: "*"
  rclcpp_action: "*"
  sensor_msgs: "*"
  std_msgs: "*"
  std_srvs: "*"
  tf2: "*"
  tf2_geometry_msgs: "*"
  tf2_msgs: "*"
  tf2_ros: "*"
  visualization_msgs: "*"
artifacts:
  move_group:
    node: move_group
    partial: true
    unread:
      - the node lists its parameters with get_parameter_overrides at ../planning/trajectory_execution_manager/src/trajectory_execution_manager.cpp:161
    takesUndeclared: true
    at: src/move_group.cpp:211
    publishers:
      display_contacts:
        type: visualization_msgs/msg/MarkerArray
        conditional: true
        qos: { depth: 10 }
        at: ../planning/planning_pipeline/src/planning_pipeline.cpp:227
      display_planned_path:
        type: moveit_msgs/msg/DisplayTrajectory
        conditional: true
        qos: { depth: 10 }
        at: ../planning/planning_pipeline/src/planning_pipeline.cpp:204
      monitored_planning_scene:
        type: moveit_msgs/msg/PlanningScene
        conditional: true
        onHelper: true
        qos: { depth: 100 }
        at: ../planning/moveit_cpp/src/moveit_cpp.cpp:105
      motion_plan_request:
        type: moveit_msgs/msg/MotionPlanRequest
        conditional: true
        qos: { depth: 10 }
        at: ../planning/planning_pipeline/src/planning_pipeline.cpp:216
      robot_description:
        type: std_msgs/msg/String
        nameFrom: $(param planning_scene_monitor_options.robot_description)
        conditional: true
        if: $(and $(not $(equals $(param $(param planning_scene_monitor_options.robot_description)) '')) $(param publish_$(param planning_scene_monitor_options.robot_description)) $(unknown))
        qos: { depth: 1, durability: transient_local }
        at: ../planning/robot_model_loader/src/robot_model_loader.cpp:111
      robot_description_semantic:
        type: std_msgs/msg/String
        nameFrom: $(param planning_scene_monitor_options.robot_description)_semantic
        conditional: true
        if: $(and $(not $(equals $(param $(param planning_scene_monitor_options.robot_description)_semantic) '')) $(param publish_$(param planning_scene_monitor_options.robot_description)_semantic) $(unknown))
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
      attached_collision_object:
        type: moveit_msgs/msg/AttachedCollisionObject
        nameFrom: $(param planning_scene_monitor_options.attached_collision_object_topic)
        conditional: true
        if: $(and $(not $(equals $(param planning_scene_monitor_options.attached_collision_object_topic) '')) $(unknown))
        onHelper: true
        qos: { profile: services_qos }
        at: ../planning/moveit_cpp/src/moveit_cpp.cpp:103
      collision_object:
        type: moveit_msgs/msg/CollisionObject
        onHelper: true
        qos: { profile: services_qos }
        at: ../planning/planning_scene_monitor/src/planning_scene_monitor.cpp:1203
      joint_states:
        type: sensor_msgs/msg/JointState
        nameFrom: $(param planning_scene_monitor_options.joint_state_topic)
        conditional: true
        if: $(and $(not $(equals $(param planning_scene_monitor_options.joint_state_topic) '')) $(unknown))
        onHelper: true
        qos: { reliability: system_default, durability: system_default }
        at: ../planning/moveit_cpp/src/moveit_cpp.cpp:103
      planning_scene:
        type: moveit_msgs/msg/PlanningScene
        nameFrom: $(param planning_scene_monitor_options.publish_planning_scene_topic)
        conditional: true
        if: $(and $(not $(equals $(param planning_scene_monitor_options.publish_planning_scene_topic) '')) $(unknown))
        onHelper: true
        qos: { profile: services_qos }
        at: ../planning/moveit_cpp/src/moveit_cpp.cpp:108
      planning_scene_world:
        type: moveit_msgs/msg/PlanningSceneWorld
        onHelper: true
        qos: { profile: services_qos }
        at: ../planning/planning_scene_monitor/src/planning_scene_monitor.cpp:1211
      robot_description:
        type: std_msgs/msg/String
        nameFrom: $(param planning_scene_monitor_options.robot_description)
        conditional: true
        if: $(and $(equals $(param $(param planning_scene_monitor_options.robot_description)) '') $(unknown))
        onHelper: true
        qos: { depth: 1, reliability: reliable, durability: transient_local }
        at: ../planning/rdf_loader/src/synchronized_string_parameter.cpp:125
      robot_description_semantic:
        type: std_msgs/msg/String
        nameFrom: $(param planning_scene_monitor_options.robot_description)_semantic
        conditional: true
        if: $(and $(equals $(param $(param planning_scene_monitor_options.robot_description)_semantic) '') $(unknown))
        onHelper: true
        qos: { depth: 1, reliability: reliable, durability: transient_local }
        at: ../planning/rdf_loader/src/synchronized_string_parameter.cpp:125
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
        undeclared: true
        at: ../planning/planning_pipeline/src/planning_pipeline.cpp:63
      "*.request_adapters":
        type: String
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
        default: ""
        if: $(not $(given collision_detector))
        undeclared: true
        at: ../planning/collision_plugin_loader/src/collision_plugin_loader.cpp:62
      allow_trajectory_execution: { type: Boolean, default: true, undeclared: true, at: src/move_group.cpp:78 }
      capabilities: { type: String, undeclared: true, at: src/move_group.cpp:139 }
      collision_detector:
        type: String
        undeclared: true
        at: ../planning/collision_plugin_loader/src/collision_plugin_loader.cpp:56
      default_planning_pipeline: { type: String, undeclared: true, at: src/move_group.cpp:235 }
      disable_capabilities: { type: String, undeclared: true, at: src/move_group.cpp:161 }
      monitor_dynamics: { type: Boolean, undeclared: true, at: src/move_group.cpp:299 }
      move_group.planning_plugin:
        type: String
        default: ""
        undeclared: true
        at: ../planning/moveit_cpp/src/moveit_cpp.cpp:141
      move_group.request_adapters:
        type: String
        default: ""
        undeclared: true
        at: ../planning/planning_pipeline/src/planning_pipeline.cpp:73
      moveit_controller_manager:
        type: String
        undeclared: true
        at: ../planning/trajectory_execution_manager/src/trajectory_execution_manager.cpp:119
      moveit_manage_controllers:
        type: Boolean
        default: false
        undeclared: true
        at: ../planning/trajectory_execution_manager/src/trajectory_execution_manager.cpp:62
      octomap_frame:
        type: String
        undeclared: true
        at: ../occupancy_map_monitor/src/occupancy_map_monitor_middleware_handle.cpp:84
      octomap_resolution:
        type: Double
        default: 0.1
        undeclared: true
        at: ../occupancy_map_monitor/src/occupancy_map_monitor_middleware_handle.cpp:74
      planning_pipelines: { type: "Array[String]", undeclared: true, at: src/move_group.cpp:217 }
      planning_pipelines.namespace:
        type: String
        undeclared: true
        at: ../planning/moveit_cpp/include/moveit/moveit_cpp/moveit_cpp.h:91
      planning_pipelines.pipeline_names:
        type: Array[String]
        undeclared: true
        at: ../planning/moveit_cpp/include/moveit/moveit_cpp/moveit_cpp.h:90
      planning_pipelines/*/capabilities: { type: String, undeclared: true, at: src/move_group.cpp:151 }
      planning_pipelines/move_group/capabilities: { type: String, undeclared: true, at: src/move_group.cpp:151 }
      planning_plugin:
        type: String
        undeclared: true
        at: ../planning/planning_pipeline/src/planning_pipeline.cpp:63
      planning_scene_monitor_options.attached_collision_object_topic:
        type: String
        default: attached_collision_object
        undeclared: true
        at: ../planning/moveit_cpp/include/moveit/moveit_cpp/moveit_cpp.h:67
      planning_scene_monitor_options.joint_state_topic:
        type: String
        default: joint_states
        undeclared: true
        at: ../planning/moveit_cpp/include/moveit/moveit_cpp/moveit_cpp.h:65
      planning_scene_monitor_options.monitored_planning_scene_topic:
        type: String
        default: monitored_planning_scene
        undeclared: true
        at: ../planning/moveit_cpp/include/moveit/moveit_cpp/moveit_cpp.h:69
      planning_scene_monitor_options.name:
        type: String
        default: planning_scene_monitor
        undeclared: true
        at: ../planning/moveit_cpp/include/moveit/moveit_cpp/moveit_cpp.h:63
      planning_scene_monitor_options.publish_planning_scene_topic:
        type: String
        default: planning_scene
        undeclared: true
        at: ../planning/moveit_cpp/include/moveit/moveit_cpp/moveit_cpp.h:71
      planning_scene_monitor_options.robot_description:
        type: String
        default: robot_description
        undeclared: true
        at: ../planning/moveit_cpp/include/moveit/moveit_cpp/moveit_cpp.h:64
      planning_scene_monitor_options.wait_for_initial_state_timeout:
        type: Double
        default: 0.0
        undeclared: true
        at: ../planning/moveit_cpp/include/moveit/moveit_cpp/moveit_cpp.h:73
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
        nameFrom: publish_$(param planning_scene_monitor_options.robot_description)
        if: $(not $(equals $(param $(param planning_scene_monitor_options.robot_description)) ''))
        at: ../planning/rdf_loader/src/synchronized_string_parameter.cpp:115
      publish_robot_description_semantic:
        type: Boolean
        default: false
        nameFrom: publish_$(param planning_scene_monitor_options.robot_description)_semantic
        if: $(not $(equals $(param $(param planning_scene_monitor_options.robot_description)_semantic) ''))
        at: ../planning/rdf_loader/src/synchronized_string_parameter.cpp:115
      publish_state_updates:
        type: Boolean
        default: false
        at: ../planning/planning_scene_monitor/src/planning_scene_monitor.cpp:264
      publish_transforms_updates:
        type: Boolean
        default: false
        at: ../planning/planning_scene_monitor/src/planning_scene_monitor.cpp:265
      request_adapters:
        type: String
        undeclared: true
        at: ../planning/planning_pipeline/src/planning_pipeline.cpp:73
      robot_description:
        type: String
        default: ""
        nameFrom: $(param planning_scene_monitor_options.robot_description)
        at: ../planning/rdf_loader/src/synchronized_string_parameter.cpp:101
      robot_description_continuous:
        type: Boolean
        default: false
        nameFrom: $(param planning_scene_monitor_options.robot_description)_continuous
        if: $(equals $(param $(param planning_scene_monitor_options.robot_description)) '')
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
        nameFrom: $(param planning_scene_monitor_options.robot_description)_planning.default_attached_padding
        if: $(not $(equals $(param planning_scene_monitor_options.robot_description) ''))
        undeclared: true
        at: ../planning/planning_scene_monitor/src/planning_scene_monitor.cpp:1560
      robot_description_planning.default_object_padding:
        type: Double
        default: 0.0
        nameFrom: $(param planning_scene_monitor_options.robot_description)_planning.default_object_padding
        if: $(not $(equals $(param planning_scene_monitor_options.robot_description) ''))
        undeclared: true
        at: ../planning/planning_scene_monitor/src/planning_scene_monitor.cpp:1559
      robot_description_planning.default_robot_padding:
        type: Double
        default: 0.0
        nameFrom: $(param planning_scene_monitor_options.robot_description)_planning.default_robot_padding
        if: $(not $(equals $(param planning_scene_monitor_options.robot_description) ''))
        undeclared: true
        at: ../planning/planning_scene_monitor/src/planning_scene_monitor.cpp:1557
      robot_description_planning.default_robot_scale:
        type: Double
        default: 1.0
        nameFrom: $(param planning_scene_monitor_options.robot_description)_planning.default_robot_scale
        if: $(not $(equals $(param planning_scene_monitor_options.robot_description) ''))
        undeclared: true
        at: ../planning/planning_scene_monitor/src/planning_scene_monitor.cpp:1558
      robot_description_planning.joint_limits.*.has_acceleration_limits:
        type: Boolean
        if: $(not $(equals $(param planning_scene_monitor_options.robot_description) ''))
        required: true
        at: ../planning/robot_model_loader/src/robot_model_loader.cpp:176
      robot_description_planning.joint_limits.*.has_jerk_limits:
        type: Boolean
        if: $(not $(equals $(param planning_scene_monitor_options.robot_description) ''))
        required: true
        at: ../planning/robot_model_loader/src/robot_model_loader.cpp:185
      robot_description_planning.joint_limits.*.has_velocity_limits:
        type: Boolean
        if: $(not $(equals $(param planning_scene_monitor_options.robot_description) ''))
        required: true
        at: ../planning/robot_model_loader/src/robot_model_loader.cpp:167
      robot_description_planning.joint_limits.*.max_acceleration:
        type: Double
        if: $(and $(not $(equals $(param planning_scene_monitor_options.robot_description) '')) $(unknown))
        required: true
        at: ../planning/robot_model_loader/src/robot_model_loader.cpp:211
      robot_description_planning.joint_limits.*.max_jerk:
        type: Double
        if: $(and $(not $(equals $(param planning_scene_monitor_options.robot_description) '')) $(unknown))
        required: true
        at: ../planning/robot_model_loader/src/robot_model_loader.cpp:226
      robot_description_planning.joint_limits.*.max_position:
        type: Double
        if: $(not $(equals $(param planning_scene_monitor_options.robot_description) ''))
        required: true
        at: ../planning/robot_model_loader/src/robot_model_loader.cpp:136
      robot_description_planning.joint_limits.*.max_velocity:
        type: Double
        if: $(and $(not $(equals $(param planning_scene_monitor_options.robot_description) '')) $(unknown))
        required: true
        at: ../planning/robot_model_loader/src/robot_model_loader.cpp:196
      robot_description_planning.joint_limits.*.min_position:
        type: Double
        if: $(not $(equals $(param planning_scene_monitor_options.robot_description) ''))
        required: true
        at: ../planning/robot_model_loader/src/robot_model_loader.cpp:151
      robot_description_planning.shape_transform_cache_lookup_wait_time:
        type: Double
        default: 0.05
        nameFrom: $(param planning_scene_monitor_options.robot_description)_planning.shape_transform_cache_lookup_wait_time
        if: $(not $(equals $(param planning_scene_monitor_options.robot_description) ''))
        undeclared: true
        at: ../planning/planning_scene_monitor/src/planning_scene_monitor.cpp:234
      robot_description_semantic:
        type: String
        default: ""
        nameFrom: $(param planning_scene_monitor_options.robot_description)_semantic
        at: ../planning/rdf_loader/src/synchronized_string_parameter.cpp:101
      robot_description_semantic_continuous:
        type: Boolean
        default: false
        nameFrom: $(param planning_scene_monitor_options.robot_description)_semantic_continuous
        if: $(equals $(param $(param planning_scene_monitor_options.robot_description)_semantic) '')
        at: ../planning/rdf_loader/src/synchronized_string_parameter.cpp:68
      robot_description_semantic_timeout:
        type: Double
        default: 10.0
        nameFrom: $(param planning_scene_monitor_options.robot_description)_semantic_timeout
        if: $(equals $(param $(param planning_scene_monitor_options.robot_description)_semantic) '')
        at: ../planning/rdf_loader/src/synchronized_string_parameter.cpp:76
      robot_description_timeout:
        type: Double
        default: 10.0
        nameFrom: $(param planning_scene_monitor_options.robot_description)_timeout
        if: $(equals $(param $(param planning_scene_monitor_options.robot_description)) '')
        at: ../planning/rdf_loader/src/synchronized_string_parameter.cpp:76
      sensors:
        type: Array[String]
        undeclared: true
        at: ../occupancy_map_monitor/src/occupancy_map_monitor_middleware_handle.cpp:92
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
      - base: occupancy_map_monitor::OccupancyMapUpdater
        class: $(param $(item).sensor_plugin '')
        instance: $(item)
        each: [ $(param sensors) ]
        at: ../occupancy_map_monitor/src/occupancy_map_monitor_middleware_handle.cpp:130
      - base: planning_interface::PlannerManager
        class: "*"
        instance: move_group
        at: ../planning/planning_pipeline/src/planning_pipeline.cpp:136
      - base: planning_interface::PlannerManager
        class: ""
        instance: "*"
        if: $(unknown)
        at: ../planning/planning_pipeline/src/planning_pipeline.cpp:136
      - base: planning_request_adapter::PlanningRequestAdapter
        class: "*"
        instance: move_group
        if: $(and $(given move_group.request_adapters) $(unknown))
        at: ../planning/planning_pipeline/src/planning_pipeline.cpp:171
      - base: planning_request_adapter::PlanningRequestAdapter
        class: "*"
        instance: "*"
        at: ../planning/planning_pipeline/src/planning_pipeline.cpp:171
      - base: moveit_controller_manager::MoveItControllerManager
        class: "*"
        at: ../planning/trajectory_execution_manager/src/trajectory_execution_manager.cpp:165
      - base: move_group::MoveGroupCapability
        class: move_group/MoveGroupCartesianPathService
        if: $(unknown)
        at: src/move_group.cpp:175
      - base: move_group::MoveGroupCapability
        class: move_group/MoveGroupKinematicsService
        if: $(unknown)
        at: src/move_group.cpp:175
      - base: move_group::MoveGroupCapability
        class: move_group/MoveGroupExecuteTrajectoryAction
        if: $(unknown)
        at: src/move_group.cpp:175
      - base: move_group::MoveGroupCapability
        class: move_group/MoveGroupMoveAction
        if: $(unknown)
        at: src/move_group.cpp:175
      - base: move_group::MoveGroupCapability
        class: move_group/MoveGroupPlanService
        if: $(unknown)
        at: src/move_group.cpp:175
      - base: move_group::MoveGroupCapability
        class: move_group/MoveGroupQueryPlannersService
        if: $(unknown)
        at: src/move_group.cpp:175
      - base: move_group::MoveGroupCapability
        class: move_group/MoveGroupStateValidationService
        if: $(unknown)
        at: src/move_group.cpp:175
      - base: move_group::MoveGroupCapability
        class: move_group/MoveGroupGetPlanningSceneService
        if: $(unknown)
        at: src/move_group.cpp:175
      - base: move_group::MoveGroupCapability
        class: move_group/ApplyPlanningSceneService
        if: $(unknown)
        at: src/move_group.cpp:175
      - base: move_group::MoveGroupCapability
        class: move_group/ClearOctomapService
        if: $(unknown)
        at: src/move_group.cpp:175
      - base: move_group::MoveGroupCapability
        class: "*"
        if: $(given capabilities)
        at: src/move_group.cpp:175
      - base: move_group::MoveGroupCapability
        class: "*"
        if: $(given planning_pipelines/move_group/capabilities)
        at: src/move_group.cpp:175
      - { base: move_group::MoveGroupCapability, class: "*", at: src/move_group.cpp:175 }
  moveit_simple_controller_manager:
    node: moveit_simple_controller_manager
    executable: move_group
    namespace: /
    if: $(unknown)
    takesUndeclared: true
    at: ../planning/trajectory_execution_manager/src/trajectory_execution_manager.cpp:159
    parameters:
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
plugins:
  move_group/ApplyPlanningSceneService:
    class: move_group::ApplyPlanningSceneService
    base: move_group::MoveGroupCapability
    prefix: ""
    at: src/default_capabilities/apply_planning_scene_service_capability.h:48
    serviceservers:
      apply_planning_scene:
        type: moveit_msgs/srv/ApplyPlanningScene
        at: src/default_capabilities/apply_planning_scene_service_capability.cpp:56
  move_group/ClearOctomapService:
    class: move_group::ClearOctomapService
    base: move_group::MoveGroupCapability
    prefix: ""
    at: src/default_capabilities/clear_octomap_service_capability.h:44
    serviceservers:
      clear_octomap:
        type: std_srvs/srv/Empty
        at: src/default_capabilities/clear_octomap_service_capability.cpp:50
  move_group/MoveGroupCartesianPathService:
    class: move_group::MoveGroupCartesianPathService
    base: move_group::MoveGroupCapability
    prefix: ""
    at: src/default_capabilities/cartesian_path_service_capability.h:45
    publishers:
      display_planned_path:
        type: moveit_msgs/msg/DisplayTrajectory
        qos: { depth: 10 }
        at: src/default_capabilities/cartesian_path_service_capability.cpp:75
    serviceservers:
      compute_cartesian_path:
        type: moveit_msgs/srv/GetCartesianPath
        at: src/default_capabilities/cartesian_path_service_capability.cpp:78
  move_group/MoveGroupExecuteService:
    class: move_group::MoveGroupExecuteService
    base: move_group::MoveGroupCapability
    prefix: ""
    partial: true
    unread:
      - no library of the package has the class move_group::MoveGroupExecuteService, named at default_capabilities_plugin_description.xml:9
    at: default_capabilities_plugin_description.xml:9
  move_group/MoveGroupExecuteTrajectoryAction:
    class: move_group::MoveGroupExecuteTrajectoryAction
    base: move_group::MoveGroupCapability
    prefix: ""
    at: src/default_capabilities/execute_trajectory_action_capability.h:54
    actionservers:
      execute_trajectory:
        type: moveit_msgs/action/ExecuteTrajectory
        at: src/default_capabilities/execute_trajectory_action_capability.cpp:73
  move_group/MoveGroupGetPlanningSceneService:
    class: move_group::MoveGroupGetPlanningSceneService
    base: move_group::MoveGroupCapability
    prefix: ""
    at: src/default_capabilities/get_planning_scene_service_capability.h:44
    serviceservers:
      get_planning_scene:
        type: moveit_msgs/srv/GetPlanningScene
        at: src/default_capabilities/get_planning_scene_service_capability.cpp:48
  move_group/MoveGroupKinematicsService:
    class: move_group::MoveGroupKinematicsService
    base: move_group::MoveGroupCapability
    prefix: ""
    at: src/default_capabilities/kinematics_service_capability.h:45
    serviceservers:
      compute_fk:
        type: moveit_msgs/srv/GetPositionFK
        at: src/default_capabilities/kinematics_service_capability.cpp:55
      compute_ik:
        type: moveit_msgs/srv/GetPositionIK
        at: src/default_capabilities/kinematics_service_capability.cpp:61
  move_group/MoveGroupMoveAction:
    class: move_group::MoveGroupMoveAction
    base: move_group::MoveGroupCapability
    prefix: ""
    at: src/default_capabilities/move_action_capability.h:49
    actionservers:
      move_action:
        type: moveit_msgs/action/MoveGroup
        at: src/default_capabilities/move_action_capability.cpp:61
    parameters:
      plan_execution.record_trajectory_state_frequency:
        type: Double
        default: 0.0
        undeclared: true
        at: ../planning/plan_execution/src/plan_execution.cpp:411
  move_group/MoveGroupPlanService:
    class: move_group::MoveGroupPlanService
    base: move_group::MoveGroupCapability
    prefix: ""
    at: src/default_capabilities/plan_service_capability.h:44
    serviceservers:
      plan_kinematic_path:
        type: moveit_msgs/srv/GetMotionPlan
        at: src/default_capabilities/plan_service_capability.cpp:54
  move_group/MoveGroupQueryPlannersService:
    class: move_group::MoveGroupQueryPlannersService
    base: move_group::MoveGroupCapability
    prefix: ""
    at: src/default_capabilities/query_planners_service_capability.h:46
    serviceservers:
      get_planner_params:
        type: moveit_msgs/srv/GetPlannerParams
        at: src/default_capabilities/query_planners_service_capability.cpp:58
      query_planner_interface:
        type: moveit_msgs/srv/QueryPlannerInterfaces
        at: src/default_capabilities/query_planners_service_capability.cpp:50
      set_planner_params:
        type: moveit_msgs/srv/SetPlannerParams
        at: src/default_capabilities/query_planners_service_capability.cpp:65
  move_group/MoveGroupStateValidationService:
    class: move_group::MoveGroupStateValidationService
    base: move_group::MoveGroupCapability
    prefix: ""
    at: src/default_capabilities/state_validation_service_capability.h:44
    serviceservers:
      check_state_validity:
        type: moveit_msgs/srv/GetStateValidity
        at: src/default_capabilities/state_validation_service_capability.cpp:52
  move_group/TfPublisher:
    class: move_group::TfPublisher
    base: move_group::MoveGroupCapability
    prefix: ""
    at: src/default_capabilities/tf_publisher_capability.h:44
    publishers:
      /tf:
        type: tf2_msgs/msg/TFMessage
        conditional: true
        qos: { depth: 100 }
        at: src/default_capabilities/tf_publisher_capability.cpp:80
    parameters:
      planning_scene_frame_publishing_rate:
        type: Integer
        default: 10
        undeclared: true
        at: src/default_capabilities/tf_publisher_capability.cpp:129
      planning_scene_tf_prefix:
        type: String
        defaultFrom: $(node)
        undeclared: true
        at: src/default_capabilities/tf_publisher_capability.cpp:130
otherExecutables:
  - list_move_group_capabilities
  - load_map
  - save_map
overlaid:
  - key: [ description ]
