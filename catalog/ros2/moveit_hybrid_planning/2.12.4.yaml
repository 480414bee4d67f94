format: 1
name: moveit_hybrid_planning
version: 2.12.4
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
  HybridPlanningManager:
    node: hybrid_planning_manager
    executable: null
    plugin: moveit::hybrid_planning::HybridPlanningManager
    partial: true
    at: hybrid_planning_manager/hybrid_planning_manager_component/src/hybrid_planning_manager.cpp:53
    subscribers:
      global_trajectory:
        type: moveit_msgs/msg/MotionPlanResponse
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
      robot_description:
        type: std_msgs/msg/String
        conditional: true
        qos: { depth: 1, durability: transient_local }
        at: ../planning/robot_model_loader/src/robot_model_loader.cpp:115
      robot_description_semantic:
        type: std_msgs/msg/String
        conditional: true
        qos: { depth: 1, durability: transient_local }
        at: ../planning/rdf_loader/src/rdf_loader.cpp:78
    subscribers:
      "*":
        type: moveit_msgs/msg/MotionPlanResponse
        at: local_planner/local_planner_component/src/local_planner_component.cpp:209
      /tf:
        type: tf2_msgs/msg/TFMessage
        qos: { depth: 100 }
        at: ../planning/planning_scene_monitor/src/planning_scene_monitor.cpp:120
      /tf_static:
        type: tf2_msgs/msg/TFMessage
        qos: { depth: 100, durability: transient_local }
        at: ../planning/planning_scene_monitor/src/planning_scene_monitor.cpp:120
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
      "*.sensor_plugin":
        type: String
        at: ../occupancy_map_monitor/src/occupancy_map_monitor_middleware_handle.cpp:103
      /move_group/collision_detector:
        type: String
        at: ../planning/collision_plugin_loader/src/collision_plugin_loader.cpp:64
      _planning.default_attached_padding:
        type: Double
        default: 0.0
        at: ../planning/planning_scene_monitor/src/planning_scene_monitor.cpp:1671
      _planning.default_object_padding:
        type: Double
        default: 0.0
        at: ../planning/planning_scene_monitor/src/planning_scene_monitor.cpp:1670
      _planning.default_robot_padding:
        type: Double
        default: 0.0
        at: ../planning/planning_scene_monitor/src/planning_scene_monitor.cpp:1668
      _planning.default_robot_scale:
        type: Double
        default: 1.0
        at: ../planning/planning_scene_monitor/src/planning_scene_monitor.cpp:1669
      _planning.joint_limits.*.has_acceleration_limits:
        type: Boolean
        required: true
        at: ../planning/robot_model_loader/src/robot_model_loader.cpp:181
      _planning.joint_limits.*.has_jerk_limits:
        type: Boolean
        required: true
        at: ../planning/robot_model_loader/src/robot_model_loader.cpp:190
      _planning.joint_limits.*.has_velocity_limits:
        type: Boolean
        required: true
        at: ../planning/robot_model_loader/src/robot_model_loader.cpp:172
      _planning.joint_limits.*.max_acceleration:
        type: Double
        required: true
        at: ../planning/robot_model_loader/src/robot_model_loader.cpp:216
      _planning.joint_limits.*.max_jerk:
        type: Double
        required: true
        at: ../planning/robot_model_loader/src/robot_model_loader.cpp:231
      _planning.joint_limits.*.max_position:
        type: Double
        required: true
        at: ../planning/robot_model_loader/src/robot_model_loader.cpp:141
      _planning.joint_limits.*.max_velocity:
        type: Double
        required: true
        at: ../planning/robot_model_loader/src/robot_model_loader.cpp:201
      _planning.joint_limits.*.min_position:
        type: Double
        required: true
        at: ../planning/robot_model_loader/src/robot_model_loader.cpp:156
      _planning.shape_transform_cache_lookup_wait_time:
        type: Double
        default: 0.05
        at: ../planning/planning_scene_monitor/src/planning_scene_monitor.cpp:235
      collision_detector:
        type: String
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
      kinematics_solver:
        type: String
        default: ""
        at: ../planning/kinematics_plugin_loader/src/kinematics_parameters.yaml:2
      kinematics_solver_search_resolution:
        type: Double
        default: 0.1
        range: { min: 0.0 }
        at: ../planning/kinematics_plugin_loader/src/kinematics_parameters.yaml:7
      kinematics_solver_timeout:
        type: Double
        default: 0.05
        range: { min: 5.0e-324 }
        at: ../planning/kinematics_plugin_loader/src/kinematics_parameters.yaml:15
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
      obot_description_planning.default_attached_padding:
        type: Double
        default: 0.0
        at: ../planning/planning_scene_monitor/src/planning_scene_monitor.cpp:1671
      obot_description_planning.default_object_padding:
        type: Double
        default: 0.0
        at: ../planning/planning_scene_monitor/src/planning_scene_monitor.cpp:1670
      obot_description_planning.default_robot_padding:
        type: Double
        default: 0.0
        at: ../planning/planning_scene_monitor/src/planning_scene_monitor.cpp:1668
      obot_description_planning.default_robot_scale:
        type: Double
        default: 1.0
        at: ../planning/planning_scene_monitor/src/planning_scene_monitor.cpp:1669
      octomap_frame:
        type: String
        at: ../occupancy_map_monitor/src/occupancy_map_monitor_middleware_handle.cpp:83
      octomap_resolution:
        type: Double
        at: ../occupancy_map_monitor/src/occupancy_map_monitor_middleware_handle.cpp:73
      publish_geometry_updates:
        type: Boolean
        at: ../planning/planning_scene_monitor/src/planning_scene_monitor.cpp:271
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
        at: ../planning/planning_scene_monitor/src/planning_scene_monitor.cpp:267
      publish_planning_scene_hz:
        type: Double
        at: ../planning/planning_scene_monitor/src/planning_scene_monitor.cpp:283
      publish_robot_description:
        type: Boolean
        default: false
        at: ../planning/rdf_loader/src/synchronized_string_parameter.cpp:115
      publish_robot_description_semantic:
        type: Boolean
        default: false
        at: ../planning/rdf_loader/src/synchronized_string_parameter.cpp:115
      publish_state_updates:
        type: Boolean
        at: ../planning/planning_scene_monitor/src/planning_scene_monitor.cpp:275
      publish_transforms_updates:
        type: Boolean
        at: ../planning/planning_scene_monitor/src/planning_scene_monitor.cpp:279
      robot_description:
        type: String
        default: ""
        at: ../planning/rdf_loader/src/synchronized_string_parameter.cpp:101
      robot_description_continuous:
        type: Boolean
        default: false
        at: ../planning/rdf_loader/src/synchronized_string_parameter.cpp:68
      robot_description_planning.default_attached_padding:
        type: Double
        default: 0.0
        at: ../planning/planning_scene_monitor/src/planning_scene_monitor.cpp:1671
      robot_description_planning.default_object_padding:
        type: Double
        default: 0.0
        at: ../planning/planning_scene_monitor/src/planning_scene_monitor.cpp:1670
      robot_description_planning.default_robot_padding:
        type: Double
        default: 0.0
        at: ../planning/planning_scene_monitor/src/planning_scene_monitor.cpp:1668
      robot_description_planning.default_robot_scale:
        type: Double
        default: 1.0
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
        at: ../planning/planning_scene_monitor/src/planning_scene_monitor.cpp:235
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
      sensors:
        type: Array[String]
        at: ../occupancy_map_monitor/src/occupancy_map_monitor_middleware_handle.cpp:91
      trajectory_operator_plugin_name:
        type: String
        default: UNKNOWN
        at: local_planner/local_planner_component/res/local_planner_parameters.yaml:7
  _:
    node: _
    executable: null
    plugin: moveit::hybrid_planning::LocalPlannerComponent
    at: ../planning/planning_scene_monitor/src/planning_scene_monitor.cpp:119
    publishers:
      monitored_planning_scene:
        type: moveit_msgs/msg/PlanningScene
        conditional: true
        qos: { depth: 100 }
        at: ../planning/planning_scene_monitor/src/planning_scene_monitor.cpp:452
    subscribers:
      "*":
        type: moveit_msgs/msg/PlanningScene
        conditional: true
        qos: { profile: services_qos }
        at: ../planning/planning_scene_monitor/src/planning_scene_monitor.cpp:1205
      "* (2)":
        type: moveit_msgs/msg/CollisionObject
        conditional: true
        qos: { profile: services_qos }
        at: ../planning/planning_scene_monitor/src/planning_scene_monitor.cpp:1302
      "* (3)":
        type: sensor_msgs/msg/JointState
        conditional: true
        at: ../planning/planning_scene_monitor/src/current_state_monitor_middleware_handle.cpp:74
      /attached_collision_object:
        type: moveit_msgs/msg/AttachedCollisionObject
        conditional: true
        qos: { profile: services_qos }
        at: local_planner/local_planner_component/src/local_planner_component.cpp:100
      /tf:
        type: tf2_msgs/msg/TFMessage
        conditional: true
        at: ../planning/planning_scene_monitor/src/current_state_monitor_middleware_handle.cpp:107
      /tf_static:
        type: tf2_msgs/msg/TFMessage
        conditional: true
        at: ../planning/planning_scene_monitor/src/current_state_monitor_middleware_handle.cpp:113
      planning_scene_world:
        type: moveit_msgs/msg/PlanningSceneWorld
        qos: { profile: services_qos }
        at: ../planning/planning_scene_monitor/src/planning_scene_monitor.cpp:1310
    parameters:
      "*": { type: "*", at: ../planning/planning_scene_monitor/src/planning_scene_monitor.cpp:335 }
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
  local_planner_component_ssp_robot_description:
    node: local_planner_component_ssp_robot_description
    executable: null
    plugin: moveit::hybrid_planning::LocalPlannerComponent
    at: ../planning/rdf_loader/src/synchronized_string_parameter.cpp:124
    subscribers:
      robot_description:
        type: std_msgs/msg/String
        qos: { depth: 1, reliability: reliable, durability: transient_local }
        at: ../planning/rdf_loader/src/synchronized_string_parameter.cpp:125
  local_planner_component_ssp_robot_description_semantic:
    node: local_planner_component_ssp_robot_description_semantic
    executable: null
    plugin: moveit::hybrid_planning::LocalPlannerComponent
    at: ../planning/rdf_loader/src/synchronized_string_parameter.cpp:124
    subscribers:
      robot_description_semantic:
        type: std_msgs/msg/String
        qos: { depth: 1, reliability: reliable, durability: transient_local }
        at: ../planning/rdf_loader/src/synchronized_string_parameter.cpp:125
