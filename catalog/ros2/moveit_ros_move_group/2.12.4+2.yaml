format: 2
name: moveit_ros_move_group
version: 2.12.4+2
ros: 2
fromGitRepo: https://github.com/moveit/moveit2.git:jazzy
commit: 4d841063574c31a21f69ae12a39fddb77a7eb984
path: moveit_ros/move_group
license: BSD-3-Clause
buildType: ament_cmake
description: The MoveIt node that plans an arm's motions around obstacles and carries them out.
dependencies:
  fmt: "*"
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
artifacts:
  move_group:
    node: move_group
    partial: true
    unread:
      - the node lists its parameters with get_parameter_overrides at ../planning/trajectory_execution_manager/src/trajectory_execution_manager.cpp:173
    takesUndeclared: true
    at: src/move_group.cpp:225
    publishers:
      monitored_planning_scene:
        type: moveit_msgs/msg/PlanningScene
        conditional: true
        onHelper: true
        qos: { depth: 100 }
        at: ../planning/moveit_cpp/src/moveit_cpp.cpp:103
      pipeline_state:
        type: moveit_msgs/msg/PipelineState
        nameFrom: $(param move_group.progress_topic)
        conditional: true
        qos: { reliability: system_default, durability: system_default }
        at: ../planning/planning_pipeline/src/planning_pipeline.cpp:120
      robot_description:
        type: std_msgs/msg/String
        nameFrom: $(param planning_scene_monitor_options.robot_description)
        conditional: true
        if: $(and $(not $(equals $(param $(param planning_scene_monitor_options.robot_description)) '')) $(param publish_$(param planning_scene_monitor_options.robot_description)) $(unknown))
        qos: { depth: 1, durability: transient_local }
        at: ../planning/robot_model_loader/src/robot_model_loader.cpp:115
      robot_description_semantic:
        type: std_msgs/msg/String
        nameFrom: $(param planning_scene_monitor_options.robot_description)_semantic
        conditional: true
        if: $(and $(not $(equals $(param $(param planning_scene_monitor_options.robot_description)_semantic) '')) $(param publish_$(param planning_scene_monitor_options.robot_description)_semantic) $(unknown))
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
      "*.capabilities": { type: String, undeclared: true, at: src/move_group.cpp:166 }
      "*.planning_plugins":
        type: Array[String]
        default: [ UNKNOWN ]
        readOnly: true
        at: ../planning/planning_pipeline/res/planning_pipeline_parameters.yaml:2
      "*.progress_topic":
        type: String
        default: pipeline_state
        at: ../planning/planning_pipeline/res/planning_pipeline_parameters.yaml:20
      "*.request_adapters":
        type: Array[String]
        default: []
        readOnly: true
        at: ../planning/planning_pipeline/res/planning_pipeline_parameters.yaml:8
      "*.response_adapters":
        type: Array[String]
        default: []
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
        default: ""
        if: $(not $(given collision_detector))
        undeclared: true
        at: ../planning/collision_plugin_loader/src/collision_plugin_loader.cpp:64
      allow_trajectory_execution: { type: Boolean, default: true, undeclared: true, at: src/move_group.cpp:88 }
      capabilities: { type: String, undeclared: true, at: src/move_group.cpp:154 }
      collision_detector:
        type: String
        undeclared: true
        at: ../planning/collision_plugin_loader/src/collision_plugin_loader.cpp:58
      default_planning_pipeline: { type: String, undeclared: true, at: src/move_group.cpp:250 }
      disable_capabilities: { type: String, undeclared: true, at: src/move_group.cpp:175 }
      monitor_dynamics: { type: Boolean, undeclared: true, at: src/move_group.cpp:319 }
      move_group.capabilities: { type: String, undeclared: true, at: src/move_group.cpp:166 }
      move_group.planning_plugins:
        type: Array[String]
        default: [ UNKNOWN ]
        readOnly: true
        at: ../planning/planning_pipeline/res/planning_pipeline_parameters.yaml:2
      move_group.progress_topic:
        type: String
        default: pipeline_state
        at: ../planning/planning_pipeline/res/planning_pipeline_parameters.yaml:20
      move_group.request_adapters:
        type: Array[String]
        default: []
        readOnly: true
        at: ../planning/planning_pipeline/res/planning_pipeline_parameters.yaml:8
      move_group.response_adapters:
        type: Array[String]
        default: []
        readOnly: true
        at: ../planning/planning_pipeline/res/planning_pipeline_parameters.yaml:14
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
      planning_pipelines: { type: "Array[String]", undeclared: true, at: src/move_group.cpp:232 }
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
        at: ../planning/planning_scene_monitor/src/planning_scene_monitor.cpp:291
      publish_transforms_updates:
        type: Boolean
        default: false
        at: ../planning/planning_scene_monitor/src/planning_scene_monitor.cpp:293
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
        if: $(not $(equals $(param planning_scene_monitor_options.robot_description) ''))
        undeclared: true
        at: ../planning/planning_scene_monitor/src/planning_scene_monitor.cpp:1671
      robot_description_planning.default_object_padding:
        type: Double
        default: 0.0
        nameFrom: $(param planning_scene_monitor_options.robot_description)_planning.default_object_padding
        if: $(not $(equals $(param planning_scene_monitor_options.robot_description) ''))
        undeclared: true
        at: ../planning/planning_scene_monitor/src/planning_scene_monitor.cpp:1670
      robot_description_planning.default_robot_padding:
        type: Double
        default: 0.0
        nameFrom: $(param planning_scene_monitor_options.robot_description)_planning.default_robot_padding
        if: $(not $(equals $(param planning_scene_monitor_options.robot_description) ''))
        undeclared: true
        at: ../planning/planning_scene_monitor/src/planning_scene_monitor.cpp:1668
      robot_description_planning.default_robot_scale:
        type: Double
        default: 1.0
        nameFrom: $(param planning_scene_monitor_options.robot_description)_planning.default_robot_scale
        if: $(not $(equals $(param planning_scene_monitor_options.robot_description) ''))
        undeclared: true
        at: ../planning/planning_scene_monitor/src/planning_scene_monitor.cpp:1669
      robot_description_planning.joint_limits.*.has_acceleration_limits:
        type: Boolean
        if: $(not $(equals $(param planning_scene_monitor_options.robot_description) ''))
        required: true
        at: ../planning/robot_model_loader/src/robot_model_loader.cpp:181
      robot_description_planning.joint_limits.*.has_jerk_limits:
        type: Boolean
        if: $(not $(equals $(param planning_scene_monitor_options.robot_description) ''))
        required: true
        at: ../planning/robot_model_loader/src/robot_model_loader.cpp:190
      robot_description_planning.joint_limits.*.has_velocity_limits:
        type: Boolean
        if: $(not $(equals $(param planning_scene_monitor_options.robot_description) ''))
        required: true
        at: ../planning/robot_model_loader/src/robot_model_loader.cpp:172
      robot_description_planning.joint_limits.*.max_acceleration:
        type: Double
        if: $(and $(not $(equals $(param planning_scene_monitor_options.robot_description) '')) $(unknown))
        required: true
        at: ../planning/robot_model_loader/src/robot_model_loader.cpp:216
      robot_description_planning.joint_limits.*.max_jerk:
        type: Double
        if: $(and $(not $(equals $(param planning_scene_monitor_options.robot_description) '')) $(unknown))
        required: true
        at: ../planning/robot_model_loader/src/robot_model_loader.cpp:231
      robot_description_planning.joint_limits.*.max_position:
        type: Double
        if: $(not $(equals $(param planning_scene_monitor_options.robot_description) ''))
        required: true
        at: ../planning/robot_model_loader/src/robot_model_loader.cpp:141
      robot_description_planning.joint_limits.*.max_velocity:
        type: Double
        if: $(and $(not $(equals $(param planning_scene_monitor_options.robot_description) '')) $(unknown))
        required: true
        at: ../planning/robot_model_loader/src/robot_model_loader.cpp:201
      robot_description_planning.joint_limits.*.min_position:
        type: Double
        if: $(not $(equals $(param planning_scene_monitor_options.robot_description) ''))
        required: true
        at: ../planning/robot_model_loader/src/robot_model_loader.cpp:156
      robot_description_planning.shape_transform_cache_lookup_wait_time:
        type: Double
        default: 0.05
        nameFrom: $(param planning_scene_monitor_options.robot_description)_planning.shape_transform_cache_lookup_wait_time
        if: $(not $(equals $(param planning_scene_monitor_options.robot_description) ''))
        undeclared: true
        at: ../planning/planning_scene_monitor/src/planning_scene_monitor.cpp:235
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
      - base: occupancy_map_monitor::OccupancyMapUpdater
        class: $(param $(item).sensor_plugin '')
        instance: $(item)
        each: [ $(param sensors) ]
        at: ../occupancy_map_monitor/src/occupancy_map_monitor_middleware_handle.cpp:129
      - base: planning_interface::PlannerManager
        class: UNKNOWN
        instance: move_group
        if: $(and $(contains $(param move_group.planning_plugins) UNKNOWN) $(unknown))
        at: ../planning/planning_pipeline/src/planning_pipeline.cpp:150
      - base: planning_interface::PlannerManager
        class: $(item)
        instance: move_group
        each: [ $(param move_group.planning_plugins) ]
        at: ../planning/planning_pipeline/src/planning_pipeline.cpp:150
      - base: planning_interface::PlannerManager
        class: UNKNOWN
        instance: "*"
        if: $(unknown)
        at: ../planning/planning_pipeline/src/planning_pipeline.cpp:150
      - base: planning_interface::PlanningRequestAdapter
        class: $(item)
        instance: move_group
        each: [ $(param move_group.request_adapters) ]
        at: ../planning/planning_pipeline/include/moveit/planning_pipeline/planning_pipeline.hpp:77
      - base: planning_interface::PlanningResponseAdapter
        class: $(item)
        instance: move_group
        each: [ $(param move_group.response_adapters) ]
        at: ../planning/planning_pipeline/include/moveit/planning_pipeline/planning_pipeline.hpp:77
      - base: moveit_controller_manager::MoveItControllerManager
        class: "*"
        at: ../planning/trajectory_execution_manager/src/trajectory_execution_manager.cpp:177
      - base: move_group::MoveGroupCapability
        class: move_group/LoadGeometryFromFileService
        if: $(unknown)
        at: src/move_group.cpp:189
      - base: move_group::MoveGroupCapability
        class: move_group/SaveGeometryToFileService
        if: $(unknown)
        at: src/move_group.cpp:189
      - base: move_group::MoveGroupCapability
        class: move_group/GetUrdfService
        if: $(unknown)
        at: src/move_group.cpp:189
      - base: move_group::MoveGroupCapability
        class: move_group/MoveGroupCartesianPathService
        if: $(unknown)
        at: src/move_group.cpp:189
      - base: move_group::MoveGroupCapability
        class: move_group/MoveGroupKinematicsService
        if: $(unknown)
        at: src/move_group.cpp:189
      - base: move_group::MoveGroupCapability
        class: move_group/MoveGroupExecuteTrajectoryAction
        if: $(unknown)
        at: src/move_group.cpp:189
      - base: move_group::MoveGroupCapability
        class: move_group/MoveGroupMoveAction
        if: $(unknown)
        at: src/move_group.cpp:189
      - base: move_group::MoveGroupCapability
        class: move_group/MoveGroupPlanService
        if: $(unknown)
        at: src/move_group.cpp:189
      - base: move_group::MoveGroupCapability
        class: move_group/MoveGroupQueryPlannersService
        if: $(unknown)
        at: src/move_group.cpp:189
      - base: move_group::MoveGroupCapability
        class: move_group/MoveGroupStateValidationService
        if: $(unknown)
        at: src/move_group.cpp:189
      - base: move_group::MoveGroupCapability
        class: move_group/MoveGroupGetPlanningSceneService
        if: $(unknown)
        at: src/move_group.cpp:189
      - base: move_group::MoveGroupCapability
        class: move_group/ApplyPlanningSceneService
        if: $(unknown)
        at: src/move_group.cpp:189
      - base: move_group::MoveGroupCapability
        class: move_group/ClearOctomapService
        if: $(unknown)
        at: src/move_group.cpp:189
      - base: move_group::MoveGroupCapability
        class: "*"
        if: $(given capabilities)
        at: src/move_group.cpp:189
      - base: move_group::MoveGroupCapability
        class: "*"
        if: $(given move_group.capabilities)
        at: src/move_group.cpp:189
      - { base: move_group::MoveGroupCapability, class: "*", at: src/move_group.cpp:189 }
  moveit_simple_controller_manager:
    node: moveit_simple_controller_manager
    executable: move_group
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
plugins:
  move_group/ApplyPlanningSceneService:
    class: move_group::ApplyPlanningSceneService
    base: move_group::MoveGroupCapability
    prefix: ""
    at: src/default_capabilities/apply_planning_scene_service_capability.hpp:48
    serviceservers:
      apply_planning_scene:
        type: moveit_msgs/srv/ApplyPlanningScene
        at: src/default_capabilities/apply_planning_scene_service_capability.cpp:55
  move_group/ClearOctomapService:
    class: move_group::ClearOctomapService
    base: move_group::MoveGroupCapability
    prefix: ""
    at: src/default_capabilities/clear_octomap_service_capability.hpp:44
    serviceservers:
      clear_octomap:
        type: std_srvs/srv/Empty
        at: src/default_capabilities/clear_octomap_service_capability.cpp:56
  move_group/GetUrdfService:
    class: move_group::GetUrdfService
    base: move_group::MoveGroupCapability
    prefix: ""
    at: src/default_capabilities/get_group_urdf_capability.hpp:49
    serviceservers:
      get_urdf:
        type: moveit_msgs/srv/GetGroupUrdf
        at: src/default_capabilities/get_group_urdf_capability.cpp:65
  move_group/LoadGeometryFromFileService:
    class: move_group::LoadGeometryFromFileService
    base: move_group::MoveGroupCapability
    prefix: ""
    at: src/default_capabilities/load_geometry_from_file_service_capability.hpp:48
    serviceservers:
      load_geometry_from_file:
        type: moveit_msgs/srv/LoadGeometryFromFile
        at: src/default_capabilities/load_geometry_from_file_service_capability.cpp:62
  move_group/MoveGroupCartesianPathService:
    class: move_group::MoveGroupCartesianPathService
    base: move_group::MoveGroupCapability
    prefix: ""
    at: src/default_capabilities/cartesian_path_service_capability.hpp:45
    publishers:
      display_planned_path:
        type: moveit_msgs/msg/DisplayTrajectory
        qos: { depth: 10 }
        at: src/default_capabilities/cartesian_path_service_capability.cpp:85
    serviceservers:
      compute_cartesian_path:
        type: moveit_msgs/srv/GetCartesianPath
        at: src/default_capabilities/cartesian_path_service_capability.cpp:87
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
    at: src/default_capabilities/execute_trajectory_action_capability.hpp:54
    actionservers:
      execute_trajectory:
        type: moveit_msgs/action/ExecuteTrajectory
        at: src/default_capabilities/execute_trajectory_action_capability.cpp:76
  move_group/MoveGroupGetPlanningSceneService:
    class: move_group::MoveGroupGetPlanningSceneService
    base: move_group::MoveGroupCapability
    prefix: ""
    at: src/default_capabilities/get_planning_scene_service_capability.hpp:44
    serviceservers:
      get_planning_scene:
        type: moveit_msgs/srv/GetPlanningScene
        at: src/default_capabilities/get_planning_scene_service_capability.cpp:48
  move_group/MoveGroupKinematicsService:
    class: move_group::MoveGroupKinematicsService
    base: move_group::MoveGroupCapability
    prefix: ""
    at: src/default_capabilities/kinematics_service_capability.hpp:45
    serviceservers:
      compute_fk:
        type: moveit_msgs/srv/GetPositionFK
        at: src/default_capabilities/kinematics_service_capability.cpp:54
      compute_ik:
        type: moveit_msgs/srv/GetPositionIK
        at: src/default_capabilities/kinematics_service_capability.cpp:60
  move_group/MoveGroupMoveAction:
    class: move_group::MoveGroupMoveAction
    base: move_group::MoveGroupCapability
    prefix: ""
    at: src/default_capabilities/move_action_capability.hpp:49
    actionservers:
      move_action:
        type: moveit_msgs/action/MoveGroup
        at: src/default_capabilities/move_action_capability.cpp:68
  move_group/MoveGroupPlanService:
    class: move_group::MoveGroupPlanService
    base: move_group::MoveGroupCapability
    prefix: ""
    at: src/default_capabilities/plan_service_capability.hpp:44
    serviceservers:
      plan_kinematic_path:
        type: moveit_msgs/srv/GetMotionPlan
        at: src/default_capabilities/plan_service_capability.cpp:61
  move_group/MoveGroupQueryPlannersService:
    class: move_group::MoveGroupQueryPlannersService
    base: move_group::MoveGroupCapability
    prefix: ""
    at: src/default_capabilities/query_planners_service_capability.hpp:46
    serviceservers:
      get_planner_params:
        type: moveit_msgs/srv/GetPlannerParams
        at: src/default_capabilities/query_planners_service_capability.cpp:65
      query_planner_interface:
        type: moveit_msgs/srv/QueryPlannerInterfaces
        at: src/default_capabilities/query_planners_service_capability.cpp:58
      set_planner_params:
        type: moveit_msgs/srv/SetPlannerParams
        at: src/default_capabilities/query_planners_service_capability.cpp:70
  move_group/MoveGroupStateValidationService:
    class: move_group::MoveGroupStateValidationService
    base: move_group::MoveGroupCapability
    prefix: ""
    at: src/default_capabilities/state_validation_service_capability.hpp:44
    serviceservers:
      check_state_validity:
        type: moveit_msgs/srv/GetStateValidity
        at: src/default_capabilities/state_validation_service_capability.cpp:52
  move_group/SaveGeometryToFileService:
    class: move_group::SaveGeometryToFileService
    base: move_group::MoveGroupCapability
    prefix: ""
    at: src/default_capabilities/save_geometry_to_file_service_capability.hpp:48
    serviceservers:
      save_geometry_to_file:
        type: moveit_msgs/srv/SaveGeometryToFile
        at: src/default_capabilities/save_geometry_to_file_service_capability.cpp:62
  move_group/TfPublisher:
    class: move_group::TfPublisher
    base: move_group::MoveGroupCapability
    prefix: ""
    at: src/default_capabilities/tf_publisher_capability.hpp:44
    publishers:
      /tf:
        type: tf2_msgs/msg/TFMessage
        conditional: true
        qos: { depth: 100 }
        at: src/default_capabilities/tf_publisher_capability.cpp:79
    parameters:
      planning_scene_frame_publishing_rate:
        type: Integer
        default: 10
        undeclared: true
        at: src/default_capabilities/tf_publisher_capability.cpp:128
      planning_scene_tf_prefix:
        type: String
        defaultFrom: $(node)
        undeclared: true
        at: src/default_capabilities/tf_publisher_capability.cpp:129
otherExecutables:
  - list_move_group_capabilities
  - load_map
  - save_map
overlaid:
  - key: [ description ]
