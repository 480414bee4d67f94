format: 1
name: moveit_servo
version: 2.12.4
ros: 2
fromGitRepo: https://github.com/moveit/moveit2.git:jazzy
commit: 4d841063574c31a21f69ae12a39fddb77a7eb984
path: moveit_ros/moveit_servo
license: BSD-3-Clause
buildType: ament_cmake
dependencies:
  control_msgs: "*"
  controller_manager: "*"
  generate_parameter_library: "*"
  geometry_msgs: "*"
  gripper_controllers: "*"
  joint_state_broadcaster: "*"
  joint_trajectory_controller: "*"
  joy: "*"
  launch_param_builder: "*"
  moveit_common: "*"
  moveit_configs_utils: "*"
  moveit_core: "*"
  moveit_msgs: "*"
  moveit_ros_planning: "*"
  moveit_ros_planning_interface: "*"
  moveit_ros_visualization: "*"
  pluginlib: "*"
  realtime_tools: "*"
  robot_state_publisher: "*"
  sensor_msgs: "*"
  std_msgs: "*"
  std_srvs: "*"
  tf2_eigen: "*"
  tf2_msgs: "*"
  tf2_ros: "*"
  trajectory_msgs: "*"
artifacts:
  _:
    node: _
    executable: servo_node
    at: ../planning/planning_scene_monitor/src/planning_scene_monitor.cpp:119
    publishers:
      /servo_node/publish_planning_scene:
        type: moveit_msgs/msg/PlanningScene
        nameFrom: $(namespace)/$(node)/publish_planning_scene
        conditional: true
        qos: { depth: 100 }
        at: src/utils/common.cpp:509
      monitored_planning_scene:
        type: moveit_msgs/msg/PlanningScene
        conditional: true
        qos: { depth: 100 }
        at: ../planning/planning_scene_monitor/src/planning_scene_monitor.cpp:452
    subscribers:
      /joint_states:
        type: sensor_msgs/msg/JointState
        nameFrom: $(param moveit_servo.joint_topic)
        conditional: true
        at: src/utils/common.cpp:491
      /planning_scene:
        type: moveit_msgs/msg/PlanningScene
        nameFrom: $(param moveit_servo.monitored_planning_scene_topic)
        conditional: true
        qos: { profile: services_qos }
        at: src/utils/common.cpp:492
      /tf:
        type: tf2_msgs/msg/TFMessage
        conditional: true
        at: ../planning/planning_scene_monitor/src/current_state_monitor_middleware_handle.cpp:107
      /tf_static:
        type: tf2_msgs/msg/TFMessage
        conditional: true
        at: ../planning/planning_scene_monitor/src/current_state_monitor_middleware_handle.cpp:113
      attached_collision_object:
        type: moveit_msgs/msg/AttachedCollisionObject
        conditional: true
        qos: { profile: services_qos }
        at: ../planning/planning_scene_monitor/src/planning_scene_monitor.cpp:1384
      collision_object:
        type: moveit_msgs/msg/CollisionObject
        qos: { profile: services_qos }
        at: src/utils/common.cpp:493
      planning_scene_world:
        type: moveit_msgs/msg/PlanningSceneWorld
        qos: { profile: services_qos }
        at: src/utils/common.cpp:493
    serviceservers:
      get_planning_scene:
        type: moveit_msgs/srv/GetPlanningScene
        conditional: true
        at: ../planning/planning_scene_monitor/src/planning_scene_monitor.cpp:661
    serviceclients:
      get_planning_scene:
        type: moveit_msgs/srv/GetPlanningScene
        conditional: true
        at: ../planning/planning_scene_monitor/src/planning_scene_monitor.cpp:621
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
  demo_joint_jog:
    node: moveit_servo_demo
    partial: true
    at: demos/cpp_interface/demo_joint_jog.cpp:55
    publishers:
      /panda_arm_controller/joint_trajectory:
        type: trajectory_msgs/msg/JointTrajectory
        nameFrom: $(param moveit_servo.command_out_topic)
        at: demos/cpp_interface/demo_joint_jog.cpp:66
      robot_description:
        type: std_msgs/msg/String
        nameFrom: $(param robot_description_name)
        conditional: true
        qos: { depth: 1, durability: transient_local }
        at: ../planning/robot_model_loader/src/robot_model_loader.cpp:115
      robot_description_semantic:
        type: std_msgs/msg/String
        nameFrom: $(param robot_description_name)_semantic
        conditional: true
        qos: { depth: 1, durability: transient_local }
        at: ../planning/rdf_loader/src/rdf_loader.cpp:78
    subscribers:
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
      moveit_servo.active_subgroup: { type: String, default: "", at: config/servo_parameters.yaml:45 }
      moveit_servo.apply_twist_commands_about_ee_frame: { type: Boolean, default: true, at: config/servo_parameters.yaml:111 }
      moveit_servo.cartesian_command_in_topic:
        type: String
        default: ~/delta_twist_cmds
        readOnly: true
        at: config/servo_parameters.yaml:60
      moveit_servo.check_collisions: { type: Boolean, default: true, at: config/servo_parameters.yaml:238 }
      moveit_servo.check_octomap_collisions: { type: Boolean, default: false, readOnly: true, at: config/servo_parameters.yaml:202 }
      moveit_servo.collision_check_rate:
        type: Double
        default: 10.0
        range: { min: 0.0 }
        at: config/servo_parameters.yaml:262
      moveit_servo.command_in_type:
        type: String
        default: unitless
        choices: [ unitless, speed_units ]
        at: config/servo_parameters.yaml:74
      moveit_servo.command_out_topic:
        type: String
        default: /panda_arm_controller/joint_trajectory
        readOnly: true
        at: config/servo_parameters.yaml:149
      moveit_servo.command_out_type:
        type: String
        default: trajectory_msgs/JointTrajectory
        choices: [ trajectory_msgs/JointTrajectory, std_msgs/Float64MultiArray ]
        readOnly: true
        at: config/servo_parameters.yaml:157
      moveit_servo.halt_all_joints_in_cartesian_mode: { type: Boolean, default: true, at: config/servo_parameters.yaml:320 }
      moveit_servo.halt_all_joints_in_joint_mode: { type: Boolean, default: true, at: config/servo_parameters.yaml:314 }
      moveit_servo.hard_stop_singularity_threshold:
        type: Double
        default: 30.0
        range: { min: 5.0e-324 }
        at: config/servo_parameters.yaml:283
      moveit_servo.incoming_command_timeout: { type: Double, default: 0.1, at: config/servo_parameters.yaml:102 }
      moveit_servo.is_primary_planning_scene_monitor: { type: Boolean, default: true, readOnly: true, at: config/servo_parameters.yaml:209 }
      moveit_servo.joint_command_in_topic:
        type: String
        default: ~/delta_joint_cmds
        readOnly: true
        at: config/servo_parameters.yaml:67
      moveit_servo.joint_limit_margins:
        type: Array[Double]
        default: [ 0.1 ]
        range: { min: 0.0 }
        at: config/servo_parameters.yaml:326
      moveit_servo.joint_topic:
        type: String
        default: /joint_states
        readOnly: true
        at: config/servo_parameters.yaml:195
      moveit_servo.leaving_singularity_threshold_multiplier:
        type: Double
        default: 2.0
        range: { min: 5.0e-324 }
        at: config/servo_parameters.yaml:292
      moveit_servo.lower_singularity_threshold:
        type: Double
        default: 17.0
        range: { min: 5.0e-324 }
        at: config/servo_parameters.yaml:274
      moveit_servo.max_expected_latency:
        type: Double
        default: 0.1
        range: { min: 5.0e-324 }
        readOnly: true
        at: config/servo_parameters.yaml:26
      moveit_servo.monitored_planning_scene_topic:
        type: String
        default: /planning_scene
        readOnly: true
        at: config/servo_parameters.yaml:187
      moveit_servo.move_group_name: { type: String, required: true, readOnly: true, at: config/servo_parameters.yaml:37 }
      moveit_servo.override_velocity_scaling_factor:
        type: Double
        default: 0.0
        range: { min: 0.0, max: 1.0 }
        at: config/servo_parameters.yaml:335
      moveit_servo.pose_command_in_topic:
        type: String
        default: ~/pose_target_cmds
        readOnly: true
        at: config/servo_parameters.yaml:53
      moveit_servo.pose_tracking.angular_tolerance:
        type: Double
        default: 0.01
        range: { min: 5.0e-324 }
        at: config/servo_parameters.yaml:131
      moveit_servo.pose_tracking.linear_tolerance:
        type: Double
        default: 0.001
        range: { min: 5.0e-324 }
        at: config/servo_parameters.yaml:122
      moveit_servo.publish_joint_accelerations: { type: Boolean, default: false, at: config/servo_parameters.yaml:179 }
      moveit_servo.publish_joint_positions: { type: Boolean, default: true, at: config/servo_parameters.yaml:167 }
      moveit_servo.publish_joint_velocities: { type: Boolean, default: true, at: config/servo_parameters.yaml:173 }
      moveit_servo.publish_period:
        type: Double
        default: 0.01
        range: { min: 5.0e-324 }
        readOnly: true
        at: config/servo_parameters.yaml:16
      moveit_servo.scale.joint: { type: Double, default: 0.5, at: config/servo_parameters.yaml:96 }
      moveit_servo.scale.linear: { type: Double, default: 0.4, at: config/servo_parameters.yaml:86 }
      moveit_servo.scale.rotational: { type: Double, default: 0.8, at: config/servo_parameters.yaml:91 }
      moveit_servo.scene_collision_proximity_threshold:
        type: Double
        default: 0.02
        range: { min: 5.0e-324 }
        at: config/servo_parameters.yaml:253
      moveit_servo.self_collision_proximity_threshold:
        type: Double
        default: 0.01
        range: { min: 5.0e-324 }
        at: config/servo_parameters.yaml:244
      moveit_servo.singularity_step_scale:
        type: Double
        default: 0.01
        range: { min: 5.0e-324 }
        at: config/servo_parameters.yaml:303
      moveit_servo.smoothing_filter_plugin_name:
        type: String
        default: online_signal_smoothing::ButterworthFilterPlugin
        readOnly: true
        at: config/servo_parameters.yaml:229
      moveit_servo.status_topic:
        type: String
        default: ~/status
        readOnly: true
        at: config/servo_parameters.yaml:142
      moveit_servo.thread_priority:
        type: Integer
        default: 40
        range: { min: 0 }
        readOnly: true
        at: config/servo_parameters.yaml:4
      moveit_servo.use_smoothing: { type: Boolean, default: true, readOnly: true, at: config/servo_parameters.yaml:222 }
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
      robot_description_name: { type: String, default: robot_description, at: src/utils/common.cpp:485 }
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
  demo_joint_jog__:
    node: _
    executable: demo_joint_jog
    at: ../planning/planning_scene_monitor/src/planning_scene_monitor.cpp:119
    publishers:
      /moveit_servo_demo/publish_planning_scene:
        type: moveit_msgs/msg/PlanningScene
        nameFrom: $(namespace)/$(node)/publish_planning_scene
        conditional: true
        qos: { depth: 100 }
        at: src/utils/common.cpp:509
      monitored_planning_scene:
        type: moveit_msgs/msg/PlanningScene
        conditional: true
        qos: { depth: 100 }
        at: ../planning/planning_scene_monitor/src/planning_scene_monitor.cpp:452
    subscribers:
      /joint_states:
        type: sensor_msgs/msg/JointState
        nameFrom: $(param moveit_servo.joint_topic)
        conditional: true
        at: src/utils/common.cpp:491
      /planning_scene:
        type: moveit_msgs/msg/PlanningScene
        nameFrom: $(param moveit_servo.monitored_planning_scene_topic)
        conditional: true
        qos: { profile: services_qos }
        at: src/utils/common.cpp:492
      /tf:
        type: tf2_msgs/msg/TFMessage
        conditional: true
        at: ../planning/planning_scene_monitor/src/current_state_monitor_middleware_handle.cpp:107
      /tf_static:
        type: tf2_msgs/msg/TFMessage
        conditional: true
        at: ../planning/planning_scene_monitor/src/current_state_monitor_middleware_handle.cpp:113
      attached_collision_object:
        type: moveit_msgs/msg/AttachedCollisionObject
        conditional: true
        qos: { profile: services_qos }
        at: ../planning/planning_scene_monitor/src/planning_scene_monitor.cpp:1384
      collision_object:
        type: moveit_msgs/msg/CollisionObject
        qos: { profile: services_qos }
        at: src/utils/common.cpp:493
      planning_scene_world:
        type: moveit_msgs/msg/PlanningSceneWorld
        qos: { profile: services_qos }
        at: src/utils/common.cpp:493
    serviceservers:
      get_planning_scene:
        type: moveit_msgs/srv/GetPlanningScene
        conditional: true
        at: ../planning/planning_scene_monitor/src/planning_scene_monitor.cpp:661
    serviceclients:
      get_planning_scene:
        type: moveit_msgs/srv/GetPlanningScene
        conditional: true
        at: ../planning/planning_scene_monitor/src/planning_scene_monitor.cpp:621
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
  demo_pose:
    node: moveit_servo_demo
    partial: true
    at: demos/cpp_interface/demo_pose.cpp:64
    publishers:
      /panda_arm_controller/joint_trajectory:
        type: trajectory_msgs/msg/JointTrajectory
        nameFrom: $(param moveit_servo.command_out_topic)
        at: demos/cpp_interface/demo_pose.cpp:75
      robot_description:
        type: std_msgs/msg/String
        nameFrom: $(param robot_description_name)
        conditional: true
        qos: { depth: 1, durability: transient_local }
        at: ../planning/robot_model_loader/src/robot_model_loader.cpp:115
      robot_description_semantic:
        type: std_msgs/msg/String
        nameFrom: $(param robot_description_name)_semantic
        conditional: true
        qos: { depth: 1, durability: transient_local }
        at: ../planning/rdf_loader/src/rdf_loader.cpp:78
    subscribers:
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
      moveit_servo.active_subgroup: { type: String, default: "", at: config/servo_parameters.yaml:45 }
      moveit_servo.apply_twist_commands_about_ee_frame: { type: Boolean, default: true, at: config/servo_parameters.yaml:111 }
      moveit_servo.cartesian_command_in_topic:
        type: String
        default: ~/delta_twist_cmds
        readOnly: true
        at: config/servo_parameters.yaml:60
      moveit_servo.check_collisions: { type: Boolean, default: true, at: config/servo_parameters.yaml:238 }
      moveit_servo.check_octomap_collisions: { type: Boolean, default: false, readOnly: true, at: config/servo_parameters.yaml:202 }
      moveit_servo.collision_check_rate:
        type: Double
        default: 10.0
        range: { min: 0.0 }
        at: config/servo_parameters.yaml:262
      moveit_servo.command_in_type:
        type: String
        default: unitless
        choices: [ unitless, speed_units ]
        at: config/servo_parameters.yaml:74
      moveit_servo.command_out_topic:
        type: String
        default: /panda_arm_controller/joint_trajectory
        readOnly: true
        at: config/servo_parameters.yaml:149
      moveit_servo.command_out_type:
        type: String
        default: trajectory_msgs/JointTrajectory
        choices: [ trajectory_msgs/JointTrajectory, std_msgs/Float64MultiArray ]
        readOnly: true
        at: config/servo_parameters.yaml:157
      moveit_servo.halt_all_joints_in_cartesian_mode: { type: Boolean, default: true, at: config/servo_parameters.yaml:320 }
      moveit_servo.halt_all_joints_in_joint_mode: { type: Boolean, default: true, at: config/servo_parameters.yaml:314 }
      moveit_servo.hard_stop_singularity_threshold:
        type: Double
        default: 30.0
        range: { min: 5.0e-324 }
        at: config/servo_parameters.yaml:283
      moveit_servo.incoming_command_timeout: { type: Double, default: 0.1, at: config/servo_parameters.yaml:102 }
      moveit_servo.is_primary_planning_scene_monitor: { type: Boolean, default: true, readOnly: true, at: config/servo_parameters.yaml:209 }
      moveit_servo.joint_command_in_topic:
        type: String
        default: ~/delta_joint_cmds
        readOnly: true
        at: config/servo_parameters.yaml:67
      moveit_servo.joint_limit_margins:
        type: Array[Double]
        default: [ 0.1 ]
        range: { min: 0.0 }
        at: config/servo_parameters.yaml:326
      moveit_servo.joint_topic:
        type: String
        default: /joint_states
        readOnly: true
        at: config/servo_parameters.yaml:195
      moveit_servo.leaving_singularity_threshold_multiplier:
        type: Double
        default: 2.0
        range: { min: 5.0e-324 }
        at: config/servo_parameters.yaml:292
      moveit_servo.lower_singularity_threshold:
        type: Double
        default: 17.0
        range: { min: 5.0e-324 }
        at: config/servo_parameters.yaml:274
      moveit_servo.max_expected_latency:
        type: Double
        default: 0.1
        range: { min: 5.0e-324 }
        readOnly: true
        at: config/servo_parameters.yaml:26
      moveit_servo.monitored_planning_scene_topic:
        type: String
        default: /planning_scene
        readOnly: true
        at: config/servo_parameters.yaml:187
      moveit_servo.move_group_name: { type: String, required: true, readOnly: true, at: config/servo_parameters.yaml:37 }
      moveit_servo.override_velocity_scaling_factor:
        type: Double
        default: 0.0
        range: { min: 0.0, max: 1.0 }
        at: config/servo_parameters.yaml:335
      moveit_servo.pose_command_in_topic:
        type: String
        default: ~/pose_target_cmds
        readOnly: true
        at: config/servo_parameters.yaml:53
      moveit_servo.pose_tracking.angular_tolerance:
        type: Double
        default: 0.01
        range: { min: 5.0e-324 }
        at: config/servo_parameters.yaml:131
      moveit_servo.pose_tracking.linear_tolerance:
        type: Double
        default: 0.001
        range: { min: 5.0e-324 }
        at: config/servo_parameters.yaml:122
      moveit_servo.publish_joint_accelerations: { type: Boolean, default: false, at: config/servo_parameters.yaml:179 }
      moveit_servo.publish_joint_positions: { type: Boolean, default: true, at: config/servo_parameters.yaml:167 }
      moveit_servo.publish_joint_velocities: { type: Boolean, default: true, at: config/servo_parameters.yaml:173 }
      moveit_servo.publish_period:
        type: Double
        default: 0.01
        range: { min: 5.0e-324 }
        readOnly: true
        at: config/servo_parameters.yaml:16
      moveit_servo.scale.joint: { type: Double, default: 0.5, at: config/servo_parameters.yaml:96 }
      moveit_servo.scale.linear: { type: Double, default: 0.4, at: config/servo_parameters.yaml:86 }
      moveit_servo.scale.rotational: { type: Double, default: 0.8, at: config/servo_parameters.yaml:91 }
      moveit_servo.scene_collision_proximity_threshold:
        type: Double
        default: 0.02
        range: { min: 5.0e-324 }
        at: config/servo_parameters.yaml:253
      moveit_servo.self_collision_proximity_threshold:
        type: Double
        default: 0.01
        range: { min: 5.0e-324 }
        at: config/servo_parameters.yaml:244
      moveit_servo.singularity_step_scale:
        type: Double
        default: 0.01
        range: { min: 5.0e-324 }
        at: config/servo_parameters.yaml:303
      moveit_servo.smoothing_filter_plugin_name:
        type: String
        default: online_signal_smoothing::ButterworthFilterPlugin
        readOnly: true
        at: config/servo_parameters.yaml:229
      moveit_servo.status_topic:
        type: String
        default: ~/status
        readOnly: true
        at: config/servo_parameters.yaml:142
      moveit_servo.thread_priority:
        type: Integer
        default: 40
        range: { min: 0 }
        readOnly: true
        at: config/servo_parameters.yaml:4
      moveit_servo.use_smoothing: { type: Boolean, default: true, readOnly: true, at: config/servo_parameters.yaml:222 }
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
      robot_description_name: { type: String, default: robot_description, at: src/utils/common.cpp:485 }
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
  demo_pose__:
    node: _
    executable: demo_pose
    at: ../planning/planning_scene_monitor/src/planning_scene_monitor.cpp:119
    publishers:
      /moveit_servo_demo/publish_planning_scene:
        type: moveit_msgs/msg/PlanningScene
        nameFrom: $(namespace)/$(node)/publish_planning_scene
        conditional: true
        qos: { depth: 100 }
        at: src/utils/common.cpp:509
      monitored_planning_scene:
        type: moveit_msgs/msg/PlanningScene
        conditional: true
        qos: { depth: 100 }
        at: ../planning/planning_scene_monitor/src/planning_scene_monitor.cpp:452
    subscribers:
      /joint_states:
        type: sensor_msgs/msg/JointState
        nameFrom: $(param moveit_servo.joint_topic)
        conditional: true
        at: src/utils/common.cpp:491
      /planning_scene:
        type: moveit_msgs/msg/PlanningScene
        nameFrom: $(param moveit_servo.monitored_planning_scene_topic)
        conditional: true
        qos: { profile: services_qos }
        at: src/utils/common.cpp:492
      /tf:
        type: tf2_msgs/msg/TFMessage
        conditional: true
        at: ../planning/planning_scene_monitor/src/current_state_monitor_middleware_handle.cpp:107
      /tf_static:
        type: tf2_msgs/msg/TFMessage
        conditional: true
        at: ../planning/planning_scene_monitor/src/current_state_monitor_middleware_handle.cpp:113
      attached_collision_object:
        type: moveit_msgs/msg/AttachedCollisionObject
        conditional: true
        qos: { profile: services_qos }
        at: ../planning/planning_scene_monitor/src/planning_scene_monitor.cpp:1384
      collision_object:
        type: moveit_msgs/msg/CollisionObject
        qos: { profile: services_qos }
        at: src/utils/common.cpp:493
      planning_scene_world:
        type: moveit_msgs/msg/PlanningSceneWorld
        qos: { profile: services_qos }
        at: src/utils/common.cpp:493
    serviceservers:
      get_planning_scene:
        type: moveit_msgs/srv/GetPlanningScene
        conditional: true
        at: ../planning/planning_scene_monitor/src/planning_scene_monitor.cpp:661
    serviceclients:
      get_planning_scene:
        type: moveit_msgs/srv/GetPlanningScene
        conditional: true
        at: ../planning/planning_scene_monitor/src/planning_scene_monitor.cpp:621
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
  demo_pose_moveit_servo_demo_ssp_robot_description:
    node: moveit_servo_demo_ssp_robot_description
    executable: demo_pose
    at: ../planning/rdf_loader/src/synchronized_string_parameter.cpp:124
    subscribers:
      robot_description:
        type: std_msgs/msg/String
        nameFrom: $(param robot_description_name)
        qos: { depth: 1, reliability: reliable, durability: transient_local }
        at: ../planning/rdf_loader/src/synchronized_string_parameter.cpp:125
  demo_pose_moveit_servo_demo_ssp_robot_description_semantic:
    node: moveit_servo_demo_ssp_robot_description_semantic
    executable: demo_pose
    at: ../planning/rdf_loader/src/synchronized_string_parameter.cpp:124
    subscribers:
      robot_description_semantic:
        type: std_msgs/msg/String
        nameFrom: $(param robot_description_name)_semantic
        qos: { depth: 1, reliability: reliable, durability: transient_local }
        at: ../planning/rdf_loader/src/synchronized_string_parameter.cpp:125
  demo_twist:
    node: moveit_servo_demo
    partial: true
    at: demos/cpp_interface/demo_twist.cpp:57
    publishers:
      /panda_arm_controller/joint_trajectory:
        type: trajectory_msgs/msg/JointTrajectory
        nameFrom: $(param moveit_servo.command_out_topic)
        at: demos/cpp_interface/demo_twist.cpp:68
      robot_description:
        type: std_msgs/msg/String
        nameFrom: $(param robot_description_name)
        conditional: true
        qos: { depth: 1, durability: transient_local }
        at: ../planning/robot_model_loader/src/robot_model_loader.cpp:115
      robot_description_semantic:
        type: std_msgs/msg/String
        nameFrom: $(param robot_description_name)_semantic
        conditional: true
        qos: { depth: 1, durability: transient_local }
        at: ../planning/rdf_loader/src/rdf_loader.cpp:78
    subscribers:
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
      moveit_servo.active_subgroup: { type: String, default: "", at: config/servo_parameters.yaml:45 }
      moveit_servo.apply_twist_commands_about_ee_frame: { type: Boolean, default: true, at: config/servo_parameters.yaml:111 }
      moveit_servo.cartesian_command_in_topic:
        type: String
        default: ~/delta_twist_cmds
        readOnly: true
        at: config/servo_parameters.yaml:60
      moveit_servo.check_collisions: { type: Boolean, default: true, at: config/servo_parameters.yaml:238 }
      moveit_servo.check_octomap_collisions: { type: Boolean, default: false, readOnly: true, at: config/servo_parameters.yaml:202 }
      moveit_servo.collision_check_rate:
        type: Double
        default: 10.0
        range: { min: 0.0 }
        at: config/servo_parameters.yaml:262
      moveit_servo.command_in_type:
        type: String
        default: unitless
        choices: [ unitless, speed_units ]
        at: config/servo_parameters.yaml:74
      moveit_servo.command_out_topic:
        type: String
        default: /panda_arm_controller/joint_trajectory
        readOnly: true
        at: config/servo_parameters.yaml:149
      moveit_servo.command_out_type:
        type: String
        default: trajectory_msgs/JointTrajectory
        choices: [ trajectory_msgs/JointTrajectory, std_msgs/Float64MultiArray ]
        readOnly: true
        at: config/servo_parameters.yaml:157
      moveit_servo.halt_all_joints_in_cartesian_mode: { type: Boolean, default: true, at: config/servo_parameters.yaml:320 }
      moveit_servo.halt_all_joints_in_joint_mode: { type: Boolean, default: true, at: config/servo_parameters.yaml:314 }
      moveit_servo.hard_stop_singularity_threshold:
        type: Double
        default: 30.0
        range: { min: 5.0e-324 }
        at: config/servo_parameters.yaml:283
      moveit_servo.incoming_command_timeout: { type: Double, default: 0.1, at: config/servo_parameters.yaml:102 }
      moveit_servo.is_primary_planning_scene_monitor: { type: Boolean, default: true, readOnly: true, at: config/servo_parameters.yaml:209 }
      moveit_servo.joint_command_in_topic:
        type: String
        default: ~/delta_joint_cmds
        readOnly: true
        at: config/servo_parameters.yaml:67
      moveit_servo.joint_limit_margins:
        type: Array[Double]
        default: [ 0.1 ]
        range: { min: 0.0 }
        at: config/servo_parameters.yaml:326
      moveit_servo.joint_topic:
        type: String
        default: /joint_states
        readOnly: true
        at: config/servo_parameters.yaml:195
      moveit_servo.leaving_singularity_threshold_multiplier:
        type: Double
        default: 2.0
        range: { min: 5.0e-324 }
        at: config/servo_parameters.yaml:292
      moveit_servo.lower_singularity_threshold:
        type: Double
        default: 17.0
        range: { min: 5.0e-324 }
        at: config/servo_parameters.yaml:274
      moveit_servo.max_expected_latency:
        type: Double
        default: 0.1
        range: { min: 5.0e-324 }
        readOnly: true
        at: config/servo_parameters.yaml:26
      moveit_servo.monitored_planning_scene_topic:
        type: String
        default: /planning_scene
        readOnly: true
        at: config/servo_parameters.yaml:187
      moveit_servo.move_group_name: { type: String, required: true, readOnly: true, at: config/servo_parameters.yaml:37 }
      moveit_servo.override_velocity_scaling_factor:
        type: Double
        default: 0.0
        range: { min: 0.0, max: 1.0 }
        at: config/servo_parameters.yaml:335
      moveit_servo.pose_command_in_topic:
        type: String
        default: ~/pose_target_cmds
        readOnly: true
        at: config/servo_parameters.yaml:53
      moveit_servo.pose_tracking.angular_tolerance:
        type: Double
        default: 0.01
        range: { min: 5.0e-324 }
        at: config/servo_parameters.yaml:131
      moveit_servo.pose_tracking.linear_tolerance:
        type: Double
        default: 0.001
        range: { min: 5.0e-324 }
        at: config/servo_parameters.yaml:122
      moveit_servo.publish_joint_accelerations: { type: Boolean, default: false, at: config/servo_parameters.yaml:179 }
      moveit_servo.publish_joint_positions: { type: Boolean, default: true, at: config/servo_parameters.yaml:167 }
      moveit_servo.publish_joint_velocities: { type: Boolean, default: true, at: config/servo_parameters.yaml:173 }
      moveit_servo.publish_period:
        type: Double
        default: 0.01
        range: { min: 5.0e-324 }
        readOnly: true
        at: config/servo_parameters.yaml:16
      moveit_servo.scale.joint: { type: Double, default: 0.5, at: config/servo_parameters.yaml:96 }
      moveit_servo.scale.linear: { type: Double, default: 0.4, at: config/servo_parameters.yaml:86 }
      moveit_servo.scale.rotational: { type: Double, default: 0.8, at: config/servo_parameters.yaml:91 }
      moveit_servo.scene_collision_proximity_threshold:
        type: Double
        default: 0.02
        range: { min: 5.0e-324 }
        at: config/servo_parameters.yaml:253
      moveit_servo.self_collision_proximity_threshold:
        type: Double
        default: 0.01
        range: { min: 5.0e-324 }
        at: config/servo_parameters.yaml:244
      moveit_servo.singularity_step_scale:
        type: Double
        default: 0.01
        range: { min: 5.0e-324 }
        at: config/servo_parameters.yaml:303
      moveit_servo.smoothing_filter_plugin_name:
        type: String
        default: online_signal_smoothing::ButterworthFilterPlugin
        readOnly: true
        at: config/servo_parameters.yaml:229
      moveit_servo.status_topic:
        type: String
        default: ~/status
        readOnly: true
        at: config/servo_parameters.yaml:142
      moveit_servo.thread_priority:
        type: Integer
        default: 40
        range: { min: 0 }
        readOnly: true
        at: config/servo_parameters.yaml:4
      moveit_servo.use_smoothing: { type: Boolean, default: true, readOnly: true, at: config/servo_parameters.yaml:222 }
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
      robot_description_name: { type: String, default: robot_description, at: src/utils/common.cpp:485 }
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
  demo_twist__:
    node: _
    executable: demo_twist
    at: ../planning/planning_scene_monitor/src/planning_scene_monitor.cpp:119
    publishers:
      /moveit_servo_demo/publish_planning_scene:
        type: moveit_msgs/msg/PlanningScene
        nameFrom: $(namespace)/$(node)/publish_planning_scene
        conditional: true
        qos: { depth: 100 }
        at: src/utils/common.cpp:509
      monitored_planning_scene:
        type: moveit_msgs/msg/PlanningScene
        conditional: true
        qos: { depth: 100 }
        at: ../planning/planning_scene_monitor/src/planning_scene_monitor.cpp:452
    subscribers:
      /joint_states:
        type: sensor_msgs/msg/JointState
        nameFrom: $(param moveit_servo.joint_topic)
        conditional: true
        at: src/utils/common.cpp:491
      /planning_scene:
        type: moveit_msgs/msg/PlanningScene
        nameFrom: $(param moveit_servo.monitored_planning_scene_topic)
        conditional: true
        qos: { profile: services_qos }
        at: src/utils/common.cpp:492
      /tf:
        type: tf2_msgs/msg/TFMessage
        conditional: true
        at: ../planning/planning_scene_monitor/src/current_state_monitor_middleware_handle.cpp:107
      /tf_static:
        type: tf2_msgs/msg/TFMessage
        conditional: true
        at: ../planning/planning_scene_monitor/src/current_state_monitor_middleware_handle.cpp:113
      attached_collision_object:
        type: moveit_msgs/msg/AttachedCollisionObject
        conditional: true
        qos: { profile: services_qos }
        at: ../planning/planning_scene_monitor/src/planning_scene_monitor.cpp:1384
      collision_object:
        type: moveit_msgs/msg/CollisionObject
        qos: { profile: services_qos }
        at: src/utils/common.cpp:493
      planning_scene_world:
        type: moveit_msgs/msg/PlanningSceneWorld
        qos: { profile: services_qos }
        at: src/utils/common.cpp:493
    serviceservers:
      get_planning_scene:
        type: moveit_msgs/srv/GetPlanningScene
        conditional: true
        at: ../planning/planning_scene_monitor/src/planning_scene_monitor.cpp:661
    serviceclients:
      get_planning_scene:
        type: moveit_msgs/srv/GetPlanningScene
        conditional: true
        at: ../planning/planning_scene_monitor/src/planning_scene_monitor.cpp:621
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
  demo_twist_moveit_servo_demo_ssp_robot_description:
    node: moveit_servo_demo_ssp_robot_description
    executable: demo_twist
    at: ../planning/rdf_loader/src/synchronized_string_parameter.cpp:124
    subscribers:
      robot_description:
        type: std_msgs/msg/String
        nameFrom: $(param robot_description_name)
        qos: { depth: 1, reliability: reliable, durability: transient_local }
        at: ../planning/rdf_loader/src/synchronized_string_parameter.cpp:125
  demo_twist_moveit_servo_demo_ssp_robot_description_semantic:
    node: moveit_servo_demo_ssp_robot_description_semantic
    executable: demo_twist
    at: ../planning/rdf_loader/src/synchronized_string_parameter.cpp:124
    subscribers:
      robot_description_semantic:
        type: std_msgs/msg/String
        nameFrom: $(param robot_description_name)_semantic
        qos: { depth: 1, reliability: reliable, durability: transient_local }
        at: ../planning/rdf_loader/src/synchronized_string_parameter.cpp:125
  moveit_servo_demo_ssp_robot_description:
    node: moveit_servo_demo_ssp_robot_description
    executable: demo_joint_jog
    at: ../planning/rdf_loader/src/synchronized_string_parameter.cpp:124
    subscribers:
      robot_description:
        type: std_msgs/msg/String
        nameFrom: $(param robot_description_name)
        qos: { depth: 1, reliability: reliable, durability: transient_local }
        at: ../planning/rdf_loader/src/synchronized_string_parameter.cpp:125
  moveit_servo_demo_ssp_robot_description_semantic:
    node: moveit_servo_demo_ssp_robot_description_semantic
    executable: demo_joint_jog
    at: ../planning/rdf_loader/src/synchronized_string_parameter.cpp:124
    subscribers:
      robot_description_semantic:
        type: std_msgs/msg/String
        nameFrom: $(param robot_description_name)_semantic
        qos: { depth: 1, reliability: reliable, durability: transient_local }
        at: ../planning/rdf_loader/src/synchronized_string_parameter.cpp:125
  servo_keyboard_input:
    node: servo_keyboard_input
    at: demos/servo_keyboard_input.cpp:156
    publishers:
      /servo_node/delta_joint_cmds:
        type: control_msgs/msg/JointJog
        qos: { depth: 10 }
        at: demos/servo_keyboard_input.cpp:159
      /servo_node/delta_twist_cmds:
        type: geometry_msgs/msg/TwistStamped
        qos: { depth: 10 }
        at: demos/servo_keyboard_input.cpp:158
    serviceclients:
      servo_node/switch_command_type: { type: moveit_msgs/srv/ServoCommandType, at: demos/servo_keyboard_input.cpp:162 }
  servo_node:
    node: servo_node
    plugin: moveit_servo::ServoNode
    partial: true
    at: src/servo_node.cpp:66
    publishers:
      /panda_arm_controller/joint_trajectory:
        type: trajectory_msgs/msg/JointTrajectory
        otherTypes: [ std_msgs/msg/Float64MultiArray ]
        nameFrom: $(param moveit_servo.command_out_topic)
        conditional: true
        at: src/servo_node.cpp:117
      robot_description:
        type: std_msgs/msg/String
        nameFrom: $(param robot_description_name)
        conditional: true
        qos: { depth: 1, durability: transient_local }
        at: ../planning/robot_model_loader/src/robot_model_loader.cpp:115
      robot_description_semantic:
        type: std_msgs/msg/String
        nameFrom: $(param robot_description_name)_semantic
        conditional: true
        qos: { depth: 1, durability: transient_local }
        at: ../planning/rdf_loader/src/rdf_loader.cpp:78
      ~/status:
        type: moveit_msgs/msg/ServoStatus
        nameFrom: $(param moveit_servo.status_topic)
        at: src/servo_node.cpp:127
    subscribers:
      /tf:
        type: tf2_msgs/msg/TFMessage
        qos: { depth: 100 }
        at: ../planning/planning_scene_monitor/src/planning_scene_monitor.cpp:120
      /tf_static:
        type: tf2_msgs/msg/TFMessage
        qos: { depth: 100, durability: transient_local }
        at: ../planning/planning_scene_monitor/src/planning_scene_monitor.cpp:120
      ~/delta_joint_cmds:
        type: control_msgs/msg/JointJog
        nameFrom: $(param moveit_servo.joint_command_in_topic)
        at: src/servo_node.cpp:101
      ~/delta_twist_cmds:
        type: geometry_msgs/msg/TwistStamped
        nameFrom: $(param moveit_servo.cartesian_command_in_topic)
        at: src/servo_node.cpp:106
      ~/pose_target_cmds:
        type: geometry_msgs/msg/PoseStamped
        nameFrom: $(param moveit_servo.pose_command_in_topic)
        at: src/servo_node.cpp:111
    serviceservers:
      load_map:
        type: moveit_msgs/srv/LoadMap
        conditional: true
        at: ../occupancy_map_monitor/src/occupancy_map_monitor_middleware_handle.cpp:156
      save_map:
        type: moveit_msgs/srv/SaveMap
        conditional: true
        at: ../occupancy_map_monitor/src/occupancy_map_monitor_middleware_handle.cpp:150
      ~/pause_servo: { type: std_srvs/srv/SetBool, at: src/servo_node.cpp:137 }
      ~/switch_command_type: { type: moveit_msgs/srv/ServoCommandType, at: src/servo_node.cpp:130 }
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
      moveit_servo.active_subgroup: { type: String, default: "", at: config/servo_parameters.yaml:45 }
      moveit_servo.apply_twist_commands_about_ee_frame: { type: Boolean, default: true, at: config/servo_parameters.yaml:111 }
      moveit_servo.cartesian_command_in_topic:
        type: String
        default: ~/delta_twist_cmds
        readOnly: true
        at: config/servo_parameters.yaml:60
      moveit_servo.check_collisions: { type: Boolean, default: true, at: config/servo_parameters.yaml:238 }
      moveit_servo.check_octomap_collisions: { type: Boolean, default: false, readOnly: true, at: config/servo_parameters.yaml:202 }
      moveit_servo.collision_check_rate:
        type: Double
        default: 10.0
        range: { min: 0.0 }
        at: config/servo_parameters.yaml:262
      moveit_servo.command_in_type:
        type: String
        default: unitless
        choices: [ unitless, speed_units ]
        at: config/servo_parameters.yaml:74
      moveit_servo.command_out_topic:
        type: String
        default: /panda_arm_controller/joint_trajectory
        readOnly: true
        at: config/servo_parameters.yaml:149
      moveit_servo.command_out_type:
        type: String
        default: trajectory_msgs/JointTrajectory
        choices: [ trajectory_msgs/JointTrajectory, std_msgs/Float64MultiArray ]
        readOnly: true
        at: config/servo_parameters.yaml:157
      moveit_servo.halt_all_joints_in_cartesian_mode: { type: Boolean, default: true, at: config/servo_parameters.yaml:320 }
      moveit_servo.halt_all_joints_in_joint_mode: { type: Boolean, default: true, at: config/servo_parameters.yaml:314 }
      moveit_servo.hard_stop_singularity_threshold:
        type: Double
        default: 30.0
        range: { min: 5.0e-324 }
        at: config/servo_parameters.yaml:283
      moveit_servo.incoming_command_timeout: { type: Double, default: 0.1, at: config/servo_parameters.yaml:102 }
      moveit_servo.is_primary_planning_scene_monitor: { type: Boolean, default: true, readOnly: true, at: config/servo_parameters.yaml:209 }
      moveit_servo.joint_command_in_topic:
        type: String
        default: ~/delta_joint_cmds
        readOnly: true
        at: config/servo_parameters.yaml:67
      moveit_servo.joint_limit_margins:
        type: Array[Double]
        default: [ 0.1 ]
        range: { min: 0.0 }
        at: config/servo_parameters.yaml:326
      moveit_servo.joint_topic:
        type: String
        default: /joint_states
        readOnly: true
        at: config/servo_parameters.yaml:195
      moveit_servo.leaving_singularity_threshold_multiplier:
        type: Double
        default: 2.0
        range: { min: 5.0e-324 }
        at: config/servo_parameters.yaml:292
      moveit_servo.lower_singularity_threshold:
        type: Double
        default: 17.0
        range: { min: 5.0e-324 }
        at: config/servo_parameters.yaml:274
      moveit_servo.max_expected_latency:
        type: Double
        default: 0.1
        range: { min: 5.0e-324 }
        readOnly: true
        at: config/servo_parameters.yaml:26
      moveit_servo.monitored_planning_scene_topic:
        type: String
        default: /planning_scene
        readOnly: true
        at: config/servo_parameters.yaml:187
      moveit_servo.move_group_name: { type: String, required: true, readOnly: true, at: config/servo_parameters.yaml:37 }
      moveit_servo.override_velocity_scaling_factor:
        type: Double
        default: 0.0
        range: { min: 0.0, max: 1.0 }
        at: config/servo_parameters.yaml:335
      moveit_servo.pose_command_in_topic:
        type: String
        default: ~/pose_target_cmds
        readOnly: true
        at: config/servo_parameters.yaml:53
      moveit_servo.pose_tracking.angular_tolerance:
        type: Double
        default: 0.01
        range: { min: 5.0e-324 }
        at: config/servo_parameters.yaml:131
      moveit_servo.pose_tracking.linear_tolerance:
        type: Double
        default: 0.001
        range: { min: 5.0e-324 }
        at: config/servo_parameters.yaml:122
      moveit_servo.publish_joint_accelerations: { type: Boolean, default: false, at: config/servo_parameters.yaml:179 }
      moveit_servo.publish_joint_positions: { type: Boolean, default: true, at: config/servo_parameters.yaml:167 }
      moveit_servo.publish_joint_velocities: { type: Boolean, default: true, at: config/servo_parameters.yaml:173 }
      moveit_servo.publish_period:
        type: Double
        default: 0.01
        range: { min: 5.0e-324 }
        readOnly: true
        at: config/servo_parameters.yaml:16
      moveit_servo.scale.joint: { type: Double, default: 0.5, at: config/servo_parameters.yaml:96 }
      moveit_servo.scale.linear: { type: Double, default: 0.4, at: config/servo_parameters.yaml:86 }
      moveit_servo.scale.rotational: { type: Double, default: 0.8, at: config/servo_parameters.yaml:91 }
      moveit_servo.scene_collision_proximity_threshold:
        type: Double
        default: 0.02
        range: { min: 5.0e-324 }
        at: config/servo_parameters.yaml:253
      moveit_servo.self_collision_proximity_threshold:
        type: Double
        default: 0.01
        range: { min: 5.0e-324 }
        at: config/servo_parameters.yaml:244
      moveit_servo.singularity_step_scale:
        type: Double
        default: 0.01
        range: { min: 5.0e-324 }
        at: config/servo_parameters.yaml:303
      moveit_servo.smoothing_filter_plugin_name:
        type: String
        default: online_signal_smoothing::ButterworthFilterPlugin
        readOnly: true
        at: config/servo_parameters.yaml:229
      moveit_servo.status_topic:
        type: String
        default: ~/status
        readOnly: true
        at: config/servo_parameters.yaml:142
      moveit_servo.thread_priority:
        type: Integer
        default: 40
        range: { min: 0 }
        readOnly: true
        at: config/servo_parameters.yaml:4
      moveit_servo.use_smoothing: { type: Boolean, default: true, readOnly: true, at: config/servo_parameters.yaml:222 }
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
      robot_description_name: { type: String, default: robot_description, at: src/utils/common.cpp:485 }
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
  servo_node_ssp_robot_description:
    node: servo_node_ssp_robot_description
    executable: servo_node
    at: ../planning/rdf_loader/src/synchronized_string_parameter.cpp:124
    subscribers:
      robot_description:
        type: std_msgs/msg/String
        nameFrom: $(param robot_description_name)
        qos: { depth: 1, reliability: reliable, durability: transient_local }
        at: ../planning/rdf_loader/src/synchronized_string_parameter.cpp:125
  servo_node_ssp_robot_description_semantic:
    node: servo_node_ssp_robot_description_semantic
    executable: servo_node
    at: ../planning/rdf_loader/src/synchronized_string_parameter.cpp:124
    subscribers:
      robot_description_semantic:
        type: std_msgs/msg/String
        nameFrom: $(param robot_description_name)_semantic
        qos: { depth: 1, reliability: reliable, durability: transient_local }
        at: ../planning/rdf_loader/src/synchronized_string_parameter.cpp:125
systems:
  demo_joint_jog:
    fromFile: moveit_servo/launch/demo_joint_jog.launch.py
    nodes:
      demo_joint_jog:
        from: moveit_servo.demo_joint_jog
        name: null
        parameters:
          moveit_servo: $(unknown)
          planning_group_name: panda_arm
          robot_description: $(unknown)
          robot_description_kinematics: $(unknown)
          robot_description_planning: $(unknown)
          robot_description_semantic: $(unknown)
          update_period: 0.01
        at: launch/demo_joint_jog.launch.py:103
      moveit_servo_demo_container:
        from: rclcpp_components.component_container_mt
        namespace: /
        at: launch/demo_joint_jog.launch.py:80
      robot_state_publisher:
        from: robot_state_publisher.RobotStatePublisher
        plugin: robot_state_publisher::RobotStatePublisher
        container: /moveit_servo_demo_container
        parameters: { robot_description: $(unknown) }
        at: launch/demo_joint_jog.launch.py:86
      ros2_control_node:
        from: controller_manager.ros2_control_node
        name: null
        remap: { /controller_manager/robot_description: /robot_description }
        parameterSources:
          - path: $(find-pkg-share moveit_resources_panda_moveit_config)/config/ros2_controllers.yaml
            at: launch/demo_joint_jog.launch.py:51
        at: launch/demo_joint_jog.launch.py:51
      rviz2:
        from: rviz2.rviz2
        args: [ -d, $(find-pkg-share moveit_servo)/config/demo_rviz_config.rviz ]
        parameters: { robot_description: $(unknown), robot_description_semantic: $(unknown) }
        at: launch/demo_joint_jog.launch.py:33
      spawner:
        from: controller_manager.spawner
        name: null
        args:
          - joint_state_broadcaster
          - --controller-manager-timeout
          - "300"
          - --controller-manager
          - /controller_manager
        at: launch/demo_joint_jog.launch.py:61
      spawner_2:
        from: controller_manager.spawner
        name: null
        args: [ panda_arm_controller, -c, /controller_manager ]
        at: launch/demo_joint_jog.launch.py:73
      static_tf2_broadcaster:
        from: tf2_ros.StaticTransformBroadcasterNode
        plugin: tf2_ros::StaticTransformBroadcasterNode
        container: /moveit_servo_demo_container
        parameters: { child_frame_id: /panda_link0, frame_id: /world }
        at: launch/demo_joint_jog.launch.py:92
    at: launch/demo_joint_jog.launch.py
  demo_pose:
    fromFile: moveit_servo/launch/demo_pose.launch.py
    nodes:
      demo_pose:
        from: moveit_servo.demo_pose
        name: null
        parameters:
          moveit_servo: $(unknown)
          planning_group_name: panda_arm
          robot_description: $(unknown)
          robot_description_kinematics: $(unknown)
          robot_description_planning: $(unknown)
          robot_description_semantic: $(unknown)
          update_period: 0.01
        at: launch/demo_pose.launch.py:103
      moveit_servo_demo_container:
        from: rclcpp_components.component_container_mt
        namespace: /
        at: launch/demo_pose.launch.py:80
      robot_state_publisher:
        from: robot_state_publisher.RobotStatePublisher
        plugin: robot_state_publisher::RobotStatePublisher
        container: /moveit_servo_demo_container
        parameters: { robot_description: $(unknown) }
        at: launch/demo_pose.launch.py:86
      ros2_control_node:
        from: controller_manager.ros2_control_node
        name: null
        remap: { /controller_manager/robot_description: /robot_description }
        parameterSources:
          - path: $(find-pkg-share moveit_resources_panda_moveit_config)/config/ros2_controllers.yaml
            at: launch/demo_pose.launch.py:51
        at: launch/demo_pose.launch.py:51
      rviz2:
        from: rviz2.rviz2
        args: [ -d, $(find-pkg-share moveit_servo)/config/demo_rviz_config.rviz ]
        parameters: { robot_description: $(unknown), robot_description_semantic: $(unknown) }
        at: launch/demo_pose.launch.py:33
      spawner:
        from: controller_manager.spawner
        name: null
        args:
          - joint_state_broadcaster
          - --controller-manager-timeout
          - "300"
          - --controller-manager
          - /controller_manager
        at: launch/demo_pose.launch.py:61
      spawner_2:
        from: controller_manager.spawner
        name: null
        args: [ panda_arm_controller, -c, /controller_manager ]
        at: launch/demo_pose.launch.py:73
      static_tf2_broadcaster:
        from: tf2_ros.StaticTransformBroadcasterNode
        plugin: tf2_ros::StaticTransformBroadcasterNode
        container: /moveit_servo_demo_container
        parameters: { child_frame_id: /panda_link0, frame_id: /world }
        at: launch/demo_pose.launch.py:92
    at: launch/demo_pose.launch.py
  demo_ros_api:
    fromFile: moveit_servo/launch/demo_ros_api.launch.py
    nodes:
      moveit_servo_demo_container:
        from: rclcpp_components.component_container_mt
        namespace: /
        at: launch/demo_ros_api.launch.py:87
      robot_state_publisher:
        from: robot_state_publisher.RobotStatePublisher
        plugin: robot_state_publisher::RobotStatePublisher
        container: /moveit_servo_demo_container
        parameters: { robot_description: $(unknown) }
        at: launch/demo_ros_api.launch.py:110
      ros2_control_node:
        from: controller_manager.ros2_control_node
        name: null
        remap: { /controller_manager/robot_description: /robot_description }
        parameterSources:
          - path: $(find-pkg-share moveit_resources_panda_moveit_config)/config/ros2_controllers.yaml
            at: launch/demo_ros_api.launch.py:58
        at: launch/demo_ros_api.launch.py:58
      rviz2:
        from: rviz2.rviz2
        args: [ -d, $(find-pkg-share moveit_servo)/config/demo_rviz_config_ros.rviz ]
        parameters: { robot_description: $(unknown), robot_description_semantic: $(unknown) }
        at: launch/demo_ros_api.launch.py:40
      servo_node:
        from: moveit_servo.servo_node
        if: $(var launch_as_standalone_node false)
        parameters:
          moveit_servo: $(unknown)
          planning_group_name: panda_arm
          robot_description: $(unknown)
          robot_description_kinematics: $(unknown)
          robot_description_planning: $(unknown)
          robot_description_semantic: $(unknown)
          update_period: 0.01
        at: launch/demo_ros_api.launch.py:127
      servo_node_2:
        from: moveit_servo.ServoNode
        name: servo_node
        plugin: moveit_servo::ServoNode
        container: /moveit_servo_demo_container
        if: $(not $(var launch_as_standalone_node false))
        parameters:
          moveit_servo: $(unknown)
          planning_group_name: panda_arm
          robot_description: $(unknown)
          robot_description_kinematics: $(unknown)
          robot_description_planning: $(unknown)
          robot_description_semantic: $(unknown)
          update_period: 0.01
        at: launch/demo_ros_api.launch.py:95
      spawner:
        from: controller_manager.spawner
        name: null
        args:
          - joint_state_broadcaster
          - --controller-manager-timeout
          - "300"
          - --controller-manager
          - /controller_manager
        at: launch/demo_ros_api.launch.py:68
      spawner_2:
        from: controller_manager.spawner
        name: null
        args: [ panda_arm_controller, -c, /controller_manager ]
        at: launch/demo_ros_api.launch.py:80
      static_tf2_broadcaster:
        from: tf2_ros.StaticTransformBroadcasterNode
        plugin: tf2_ros::StaticTransformBroadcasterNode
        container: /moveit_servo_demo_container
        parameters: { child_frame_id: /panda_link0, frame_id: /world }
        at: launch/demo_ros_api.launch.py:116
    at: launch/demo_ros_api.launch.py
  demo_twist:
    fromFile: moveit_servo/launch/demo_twist.launch.py
    nodes:
      demo_twist:
        from: moveit_servo.demo_twist
        name: null
        parameters:
          moveit_servo: $(unknown)
          planning_group_name: panda_arm
          robot_description: $(unknown)
          robot_description_kinematics: $(unknown)
          robot_description_planning: $(unknown)
          robot_description_semantic: $(unknown)
          update_period: 0.01
        at: launch/demo_twist.launch.py:103
      moveit_servo_demo_container:
        from: rclcpp_components.component_container_mt
        namespace: /
        at: launch/demo_twist.launch.py:80
      robot_state_publisher:
        from: robot_state_publisher.RobotStatePublisher
        plugin: robot_state_publisher::RobotStatePublisher
        container: /moveit_servo_demo_container
        parameters: { robot_description: $(unknown) }
        at: launch/demo_twist.launch.py:86
      ros2_control_node:
        from: controller_manager.ros2_control_node
        name: null
        remap: { /controller_manager/robot_description: /robot_description }
        parameterSources:
          - path: $(find-pkg-share moveit_resources_panda_moveit_config)/config/ros2_controllers.yaml
            at: launch/demo_twist.launch.py:51
        at: launch/demo_twist.launch.py:51
      rviz2:
        from: rviz2.rviz2
        args: [ -d, $(find-pkg-share moveit_servo)/config/demo_rviz_config.rviz ]
        parameters: { robot_description: $(unknown), robot_description_semantic: $(unknown) }
        at: launch/demo_twist.launch.py:33
      spawner:
        from: controller_manager.spawner
        name: null
        args:
          - joint_state_broadcaster
          - --controller-manager-timeout
          - "300"
          - --controller-manager
          - /controller_manager
        at: launch/demo_twist.launch.py:61
      spawner_2:
        from: controller_manager.spawner
        name: null
        args: [ panda_arm_controller, -c, /controller_manager ]
        at: launch/demo_twist.launch.py:73
      static_tf2_broadcaster:
        from: tf2_ros.StaticTransformBroadcasterNode
        plugin: tf2_ros::StaticTransformBroadcasterNode
        container: /moveit_servo_demo_container
        parameters: { child_frame_id: /panda_link0, frame_id: /world }
        at: launch/demo_twist.launch.py:92
    at: launch/demo_twist.launch.py
