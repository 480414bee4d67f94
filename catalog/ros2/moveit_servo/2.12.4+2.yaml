format: 2
name: moveit_servo
version: 2.12.4+2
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
  demo_joint_jog:
    node: moveit_servo_demo
    partial: true
    at: demos/cpp_interface/demo_joint_jog.cpp:55
    publishers:
      /moveit_servo_demo/publish_planning_scene:
        type: moveit_msgs/msg/PlanningScene
        nameFrom: $(namespace)/$(node)/publish_planning_scene
        conditional: true
        onHelper: true
        qos: { depth: 100 }
        at: src/utils/common.cpp:509
      /panda_arm_controller/joint_trajectory:
        type: trajectory_msgs/msg/JointTrajectory
        nameFrom: $(param moveit_servo.command_out_topic)
        qos: { reliability: system_default, durability: system_default }
        at: demos/cpp_interface/demo_joint_jog.cpp:66
      monitored_planning_scene:
        type: moveit_msgs/msg/PlanningScene
        conditional: true
        onHelper: true
        qos: { depth: 100 }
        at: ../planning/planning_scene_monitor/src/planning_scene_monitor.cpp:452
      robot_description:
        type: std_msgs/msg/String
        nameFrom: $(param robot_description_name)
        conditional: true
        if: $(and $(not $(equals $(param $(param robot_description_name)) '')) $(param publish_$(param robot_description_name)) $(unknown))
        qos: { depth: 1, durability: transient_local }
        at: ../planning/robot_model_loader/src/robot_model_loader.cpp:115
      robot_description_semantic:
        type: std_msgs/msg/String
        nameFrom: $(param robot_description_name)_semantic
        conditional: true
        if: $(and $(not $(equals $(param $(param robot_description_name)_semantic) '')) $(param publish_$(param robot_description_name)_semantic) $(unknown))
        qos: { depth: 1, durability: transient_local }
        at: ../planning/rdf_loader/src/rdf_loader.cpp:78
    subscribers:
      /joint_states:
        type: sensor_msgs/msg/JointState
        nameFrom: $(param moveit_servo.joint_topic)
        conditional: true
        if: $(and $(not $(equals $(param moveit_servo.joint_topic) '')) $(unknown))
        onHelper: true
        qos: { reliability: system_default, durability: system_default }
        at: src/utils/common.cpp:491
      /planning_scene:
        type: moveit_msgs/msg/PlanningScene
        nameFrom: $(param moveit_servo.monitored_planning_scene_topic)
        conditional: true
        if: $(not $(equals $(param moveit_servo.monitored_planning_scene_topic) ''))
        onHelper: true
        qos: { profile: services_qos }
        at: src/utils/common.cpp:492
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
        at: ../planning/planning_scene_monitor/src/planning_scene_monitor.cpp:1384
      collision_object:
        type: moveit_msgs/msg/CollisionObject
        onHelper: true
        qos: { profile: services_qos }
        at: src/utils/common.cpp:493
      planning_scene_world:
        type: moveit_msgs/msg/PlanningSceneWorld
        onHelper: true
        qos: { profile: services_qos }
        at: src/utils/common.cpp:493
      robot_description:
        type: std_msgs/msg/String
        nameFrom: $(param robot_description_name)
        conditional: true
        if: $(and $(equals $(param $(param robot_description_name)) '') $(unknown))
        onHelper: true
        qos: { depth: 1, reliability: reliable, durability: transient_local }
        at: ../planning/rdf_loader/src/synchronized_string_parameter.cpp:125
      robot_description_semantic:
        type: std_msgs/msg/String
        nameFrom: $(param robot_description_name)_semantic
        conditional: true
        if: $(and $(equals $(param $(param robot_description_name)_semantic) '') $(unknown))
        onHelper: true
        qos: { depth: 1, reliability: reliable, durability: transient_local }
        at: ../planning/rdf_loader/src/synchronized_string_parameter.cpp:125
    serviceservers:
      get_planning_scene:
        type: moveit_msgs/srv/GetPlanningScene
        conditional: true
        if: $(param moveit_servo.is_primary_planning_scene_monitor)
        onHelper: true
        at: ../planning/planning_scene_monitor/src/planning_scene_monitor.cpp:661
      load_map:
        type: moveit_msgs/srv/LoadMap
        conditional: true
        if: $(and $(param moveit_servo.check_octomap_collisions) $(unknown))
        at: ../occupancy_map_monitor/src/occupancy_map_monitor_middleware_handle.cpp:156
      save_map:
        type: moveit_msgs/srv/SaveMap
        conditional: true
        if: $(and $(param moveit_servo.check_octomap_collisions) $(unknown))
        at: ../occupancy_map_monitor/src/occupancy_map_monitor_middleware_handle.cpp:150
    serviceclients:
      get_planning_scene:
        type: moveit_msgs/srv/GetPlanningScene
        conditional: true
        if: $(not $(param moveit_servo.is_primary_planning_scene_monitor))
        onHelper: true
        at: ../planning/planning_scene_monitor/src/planning_scene_monitor.cpp:621
    parameters:
      "*": { type: "*", at: ../planning/planning_scene_monitor/src/planning_scene_monitor.cpp:335 }
      "*.sensor_plugin":
        type: String
        nameFrom: $(item).sensor_plugin
        if: $(param moveit_servo.check_octomap_collisions)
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
      octomap_frame:
        type: String
        if: $(param moveit_servo.check_octomap_collisions)
        undeclared: true
        at: ../occupancy_map_monitor/src/occupancy_map_monitor_middleware_handle.cpp:83
      octomap_resolution:
        type: Double
        if: $(param moveit_servo.check_octomap_collisions)
        undeclared: true
        at: ../occupancy_map_monitor/src/occupancy_map_monitor_middleware_handle.cpp:73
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
        nameFrom: publish_$(param robot_description_name)
        if: $(not $(equals $(param $(param robot_description_name)) ''))
        at: ../planning/rdf_loader/src/synchronized_string_parameter.cpp:115
      publish_robot_description_semantic:
        type: Boolean
        default: false
        nameFrom: publish_$(param robot_description_name)_semantic
        if: $(not $(equals $(param $(param robot_description_name)_semantic) ''))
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
        nameFrom: $(param robot_description_name)
        at: ../planning/rdf_loader/src/synchronized_string_parameter.cpp:101
      robot_description_continuous:
        type: Boolean
        default: false
        nameFrom: $(param robot_description_name)_continuous
        if: $(equals $(param $(param robot_description_name)) '')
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
      robot_description_name:
        type: String
        default: robot_description
        undeclared: true
        at: src/utils/common.cpp:485
      robot_description_planning.default_attached_padding:
        type: Double
        default: 0.0
        nameFrom: $(param robot_description_name)_planning.default_attached_padding
        if: $(not $(equals $(param robot_description_name) ''))
        undeclared: true
        at: ../planning/planning_scene_monitor/src/planning_scene_monitor.cpp:1671
      robot_description_planning.default_object_padding:
        type: Double
        default: 0.0
        nameFrom: $(param robot_description_name)_planning.default_object_padding
        if: $(not $(equals $(param robot_description_name) ''))
        undeclared: true
        at: ../planning/planning_scene_monitor/src/planning_scene_monitor.cpp:1670
      robot_description_planning.default_robot_padding:
        type: Double
        default: 0.0
        nameFrom: $(param robot_description_name)_planning.default_robot_padding
        if: $(not $(equals $(param robot_description_name) ''))
        undeclared: true
        at: ../planning/planning_scene_monitor/src/planning_scene_monitor.cpp:1668
      robot_description_planning.default_robot_scale:
        type: Double
        default: 1.0
        nameFrom: $(param robot_description_name)_planning.default_robot_scale
        if: $(not $(equals $(param robot_description_name) ''))
        undeclared: true
        at: ../planning/planning_scene_monitor/src/planning_scene_monitor.cpp:1669
      robot_description_planning.joint_limits.*.has_acceleration_limits:
        type: Boolean
        if: $(not $(equals $(param robot_description_name) ''))
        required: true
        at: ../planning/robot_model_loader/src/robot_model_loader.cpp:181
      robot_description_planning.joint_limits.*.has_jerk_limits:
        type: Boolean
        if: $(not $(equals $(param robot_description_name) ''))
        required: true
        at: ../planning/robot_model_loader/src/robot_model_loader.cpp:190
      robot_description_planning.joint_limits.*.has_velocity_limits:
        type: Boolean
        if: $(not $(equals $(param robot_description_name) ''))
        required: true
        at: ../planning/robot_model_loader/src/robot_model_loader.cpp:172
      robot_description_planning.joint_limits.*.max_acceleration:
        type: Double
        if: $(and $(not $(equals $(param robot_description_name) '')) $(unknown))
        required: true
        at: ../planning/robot_model_loader/src/robot_model_loader.cpp:216
      robot_description_planning.joint_limits.*.max_jerk:
        type: Double
        if: $(and $(not $(equals $(param robot_description_name) '')) $(unknown))
        required: true
        at: ../planning/robot_model_loader/src/robot_model_loader.cpp:231
      robot_description_planning.joint_limits.*.max_position:
        type: Double
        if: $(not $(equals $(param robot_description_name) ''))
        required: true
        at: ../planning/robot_model_loader/src/robot_model_loader.cpp:141
      robot_description_planning.joint_limits.*.max_velocity:
        type: Double
        if: $(and $(not $(equals $(param robot_description_name) '')) $(unknown))
        required: true
        at: ../planning/robot_model_loader/src/robot_model_loader.cpp:201
      robot_description_planning.joint_limits.*.min_position:
        type: Double
        if: $(not $(equals $(param robot_description_name) ''))
        required: true
        at: ../planning/robot_model_loader/src/robot_model_loader.cpp:156
      robot_description_planning.shape_transform_cache_lookup_wait_time:
        type: Double
        default: 0.05
        nameFrom: $(param robot_description_name)_planning.shape_transform_cache_lookup_wait_time
        if: $(not $(equals $(param robot_description_name) ''))
        undeclared: true
        at: ../planning/planning_scene_monitor/src/planning_scene_monitor.cpp:235
      robot_description_semantic:
        type: String
        default: ""
        nameFrom: $(param robot_description_name)_semantic
        at: ../planning/rdf_loader/src/synchronized_string_parameter.cpp:101
      robot_description_semantic_continuous:
        type: Boolean
        default: false
        nameFrom: $(param robot_description_name)_semantic_continuous
        if: $(equals $(param $(param robot_description_name)_semantic) '')
        at: ../planning/rdf_loader/src/synchronized_string_parameter.cpp:68
      robot_description_semantic_timeout:
        type: Double
        default: 10.0
        nameFrom: $(param robot_description_name)_semantic_timeout
        if: $(equals $(param $(param robot_description_name)_semantic) '')
        at: ../planning/rdf_loader/src/synchronized_string_parameter.cpp:76
      robot_description_timeout:
        type: Double
        default: 10.0
        nameFrom: $(param robot_description_name)_timeout
        if: $(equals $(param $(param robot_description_name)) '')
        at: ../planning/rdf_loader/src/synchronized_string_parameter.cpp:76
      sensors:
        type: Array[String]
        if: $(param moveit_servo.check_octomap_collisions)
        undeclared: true
        at: ../occupancy_map_monitor/src/occupancy_map_monitor_middleware_handle.cpp:91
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
        if: $(param moveit_servo.check_octomap_collisions)
        each: [ $(param sensors) ]
        at: ../occupancy_map_monitor/src/occupancy_map_monitor_middleware_handle.cpp:129
      - base: online_signal_smoothing::SmoothingBaseClass
        class: $(param moveit_servo.smoothing_filter_plugin_name)
        if: $(param moveit_servo.use_smoothing)
        at: src/servo.cpp:144
  demo_pose:
    node: moveit_servo_demo
    partial: true
    at: demos/cpp_interface/demo_pose.cpp:64
    publishers:
      /moveit_servo_demo/publish_planning_scene:
        type: moveit_msgs/msg/PlanningScene
        nameFrom: $(namespace)/$(node)/publish_planning_scene
        conditional: true
        onHelper: true
        qos: { depth: 100 }
        at: src/utils/common.cpp:509
      /panda_arm_controller/joint_trajectory:
        type: trajectory_msgs/msg/JointTrajectory
        nameFrom: $(param moveit_servo.command_out_topic)
        qos: { reliability: system_default, durability: system_default }
        at: demos/cpp_interface/demo_pose.cpp:75
      monitored_planning_scene:
        type: moveit_msgs/msg/PlanningScene
        conditional: true
        onHelper: true
        qos: { depth: 100 }
        at: ../planning/planning_scene_monitor/src/planning_scene_monitor.cpp:452
      robot_description:
        type: std_msgs/msg/String
        nameFrom: $(param robot_description_name)
        conditional: true
        if: $(and $(not $(equals $(param $(param robot_description_name)) '')) $(param publish_$(param robot_description_name)) $(unknown))
        qos: { depth: 1, durability: transient_local }
        at: ../planning/robot_model_loader/src/robot_model_loader.cpp:115
      robot_description_semantic:
        type: std_msgs/msg/String
        nameFrom: $(param robot_description_name)_semantic
        conditional: true
        if: $(and $(not $(equals $(param $(param robot_description_name)_semantic) '')) $(param publish_$(param robot_description_name)_semantic) $(unknown))
        qos: { depth: 1, durability: transient_local }
        at: ../planning/rdf_loader/src/rdf_loader.cpp:78
    subscribers:
      /joint_states:
        type: sensor_msgs/msg/JointState
        nameFrom: $(param moveit_servo.joint_topic)
        conditional: true
        if: $(and $(not $(equals $(param moveit_servo.joint_topic) '')) $(unknown))
        onHelper: true
        qos: { reliability: system_default, durability: system_default }
        at: src/utils/common.cpp:491
      /planning_scene:
        type: moveit_msgs/msg/PlanningScene
        nameFrom: $(param moveit_servo.monitored_planning_scene_topic)
        conditional: true
        if: $(not $(equals $(param moveit_servo.monitored_planning_scene_topic) ''))
        onHelper: true
        qos: { profile: services_qos }
        at: src/utils/common.cpp:492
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
        at: ../planning/planning_scene_monitor/src/planning_scene_monitor.cpp:1384
      collision_object:
        type: moveit_msgs/msg/CollisionObject
        onHelper: true
        qos: { profile: services_qos }
        at: src/utils/common.cpp:493
      planning_scene_world:
        type: moveit_msgs/msg/PlanningSceneWorld
        onHelper: true
        qos: { profile: services_qos }
        at: src/utils/common.cpp:493
      robot_description:
        type: std_msgs/msg/String
        nameFrom: $(param robot_description_name)
        conditional: true
        if: $(and $(equals $(param $(param robot_description_name)) '') $(unknown))
        onHelper: true
        qos: { depth: 1, reliability: reliable, durability: transient_local }
        at: ../planning/rdf_loader/src/synchronized_string_parameter.cpp:125
      robot_description_semantic:
        type: std_msgs/msg/String
        nameFrom: $(param robot_description_name)_semantic
        conditional: true
        if: $(and $(equals $(param $(param robot_description_name)_semantic) '') $(unknown))
        onHelper: true
        qos: { depth: 1, reliability: reliable, durability: transient_local }
        at: ../planning/rdf_loader/src/synchronized_string_parameter.cpp:125
    serviceservers:
      get_planning_scene:
        type: moveit_msgs/srv/GetPlanningScene
        conditional: true
        if: $(param moveit_servo.is_primary_planning_scene_monitor)
        onHelper: true
        at: ../planning/planning_scene_monitor/src/planning_scene_monitor.cpp:661
      load_map:
        type: moveit_msgs/srv/LoadMap
        conditional: true
        if: $(and $(param moveit_servo.check_octomap_collisions) $(unknown))
        at: ../occupancy_map_monitor/src/occupancy_map_monitor_middleware_handle.cpp:156
      save_map:
        type: moveit_msgs/srv/SaveMap
        conditional: true
        if: $(and $(param moveit_servo.check_octomap_collisions) $(unknown))
        at: ../occupancy_map_monitor/src/occupancy_map_monitor_middleware_handle.cpp:150
    serviceclients:
      get_planning_scene:
        type: moveit_msgs/srv/GetPlanningScene
        conditional: true
        if: $(not $(param moveit_servo.is_primary_planning_scene_monitor))
        onHelper: true
        at: ../planning/planning_scene_monitor/src/planning_scene_monitor.cpp:621
    parameters:
      "*": { type: "*", at: ../planning/planning_scene_monitor/src/planning_scene_monitor.cpp:335 }
      "*.sensor_plugin":
        type: String
        nameFrom: $(item).sensor_plugin
        if: $(param moveit_servo.check_octomap_collisions)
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
      octomap_frame:
        type: String
        if: $(param moveit_servo.check_octomap_collisions)
        undeclared: true
        at: ../occupancy_map_monitor/src/occupancy_map_monitor_middleware_handle.cpp:83
      octomap_resolution:
        type: Double
        if: $(param moveit_servo.check_octomap_collisions)
        undeclared: true
        at: ../occupancy_map_monitor/src/occupancy_map_monitor_middleware_handle.cpp:73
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
        nameFrom: publish_$(param robot_description_name)
        if: $(not $(equals $(param $(param robot_description_name)) ''))
        at: ../planning/rdf_loader/src/synchronized_string_parameter.cpp:115
      publish_robot_description_semantic:
        type: Boolean
        default: false
        nameFrom: publish_$(param robot_description_name)_semantic
        if: $(not $(equals $(param $(param robot_description_name)_semantic) ''))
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
        nameFrom: $(param robot_description_name)
        at: ../planning/rdf_loader/src/synchronized_string_parameter.cpp:101
      robot_description_continuous:
        type: Boolean
        default: false
        nameFrom: $(param robot_description_name)_continuous
        if: $(equals $(param $(param robot_description_name)) '')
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
      robot_description_name:
        type: String
        default: robot_description
        undeclared: true
        at: src/utils/common.cpp:485
      robot_description_planning.default_attached_padding:
        type: Double
        default: 0.0
        nameFrom: $(param robot_description_name)_planning.default_attached_padding
        if: $(not $(equals $(param robot_description_name) ''))
        undeclared: true
        at: ../planning/planning_scene_monitor/src/planning_scene_monitor.cpp:1671
      robot_description_planning.default_object_padding:
        type: Double
        default: 0.0
        nameFrom: $(param robot_description_name)_planning.default_object_padding
        if: $(not $(equals $(param robot_description_name) ''))
        undeclared: true
        at: ../planning/planning_scene_monitor/src/planning_scene_monitor.cpp:1670
      robot_description_planning.default_robot_padding:
        type: Double
        default: 0.0
        nameFrom: $(param robot_description_name)_planning.default_robot_padding
        if: $(not $(equals $(param robot_description_name) ''))
        undeclared: true
        at: ../planning/planning_scene_monitor/src/planning_scene_monitor.cpp:1668
      robot_description_planning.default_robot_scale:
        type: Double
        default: 1.0
        nameFrom: $(param robot_description_name)_planning.default_robot_scale
        if: $(not $(equals $(param robot_description_name) ''))
        undeclared: true
        at: ../planning/planning_scene_monitor/src/planning_scene_monitor.cpp:1669
      robot_description_planning.joint_limits.*.has_acceleration_limits:
        type: Boolean
        if: $(not $(equals $(param robot_description_name) ''))
        required: true
        at: ../planning/robot_model_loader/src/robot_model_loader.cpp:181
      robot_description_planning.joint_limits.*.has_jerk_limits:
        type: Boolean
        if: $(not $(equals $(param robot_description_name) ''))
        required: true
        at: ../planning/robot_model_loader/src/robot_model_loader.cpp:190
      robot_description_planning.joint_limits.*.has_velocity_limits:
        type: Boolean
        if: $(not $(equals $(param robot_description_name) ''))
        required: true
        at: ../planning/robot_model_loader/src/robot_model_loader.cpp:172
      robot_description_planning.joint_limits.*.max_acceleration:
        type: Double
        if: $(and $(not $(equals $(param robot_description_name) '')) $(unknown))
        required: true
        at: ../planning/robot_model_loader/src/robot_model_loader.cpp:216
      robot_description_planning.joint_limits.*.max_jerk:
        type: Double
        if: $(and $(not $(equals $(param robot_description_name) '')) $(unknown))
        required: true
        at: ../planning/robot_model_loader/src/robot_model_loader.cpp:231
      robot_description_planning.joint_limits.*.max_position:
        type: Double
        if: $(not $(equals $(param robot_description_name) ''))
        required: true
        at: ../planning/robot_model_loader/src/robot_model_loader.cpp:141
      robot_description_planning.joint_limits.*.max_velocity:
        type: Double
        if: $(and $(not $(equals $(param robot_description_name) '')) $(unknown))
        required: true
        at: ../planning/robot_model_loader/src/robot_model_loader.cpp:201
      robot_description_planning.joint_limits.*.min_position:
        type: Double
        if: $(not $(equals $(param robot_description_name) ''))
        required: true
        at: ../planning/robot_model_loader/src/robot_model_loader.cpp:156
      robot_description_planning.shape_transform_cache_lookup_wait_time:
        type: Double
        default: 0.05
        nameFrom: $(param robot_description_name)_planning.shape_transform_cache_lookup_wait_time
        if: $(not $(equals $(param robot_description_name) ''))
        undeclared: true
        at: ../planning/planning_scene_monitor/src/planning_scene_monitor.cpp:235
      robot_description_semantic:
        type: String
        default: ""
        nameFrom: $(param robot_description_name)_semantic
        at: ../planning/rdf_loader/src/synchronized_string_parameter.cpp:101
      robot_description_semantic_continuous:
        type: Boolean
        default: false
        nameFrom: $(param robot_description_name)_semantic_continuous
        if: $(equals $(param $(param robot_description_name)_semantic) '')
        at: ../planning/rdf_loader/src/synchronized_string_parameter.cpp:68
      robot_description_semantic_timeout:
        type: Double
        default: 10.0
        nameFrom: $(param robot_description_name)_semantic_timeout
        if: $(equals $(param $(param robot_description_name)_semantic) '')
        at: ../planning/rdf_loader/src/synchronized_string_parameter.cpp:76
      robot_description_timeout:
        type: Double
        default: 10.0
        nameFrom: $(param robot_description_name)_timeout
        if: $(equals $(param $(param robot_description_name)) '')
        at: ../planning/rdf_loader/src/synchronized_string_parameter.cpp:76
      sensors:
        type: Array[String]
        if: $(param moveit_servo.check_octomap_collisions)
        undeclared: true
        at: ../occupancy_map_monitor/src/occupancy_map_monitor_middleware_handle.cpp:91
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
        if: $(param moveit_servo.check_octomap_collisions)
        each: [ $(param sensors) ]
        at: ../occupancy_map_monitor/src/occupancy_map_monitor_middleware_handle.cpp:129
      - base: online_signal_smoothing::SmoothingBaseClass
        class: $(param moveit_servo.smoothing_filter_plugin_name)
        if: $(param moveit_servo.use_smoothing)
        at: src/servo.cpp:144
  demo_twist:
    node: moveit_servo_demo
    partial: true
    at: demos/cpp_interface/demo_twist.cpp:57
    publishers:
      /moveit_servo_demo/publish_planning_scene:
        type: moveit_msgs/msg/PlanningScene
        nameFrom: $(namespace)/$(node)/publish_planning_scene
        conditional: true
        onHelper: true
        qos: { depth: 100 }
        at: src/utils/common.cpp:509
      /panda_arm_controller/joint_trajectory:
        type: trajectory_msgs/msg/JointTrajectory
        nameFrom: $(param moveit_servo.command_out_topic)
        qos: { reliability: system_default, durability: system_default }
        at: demos/cpp_interface/demo_twist.cpp:68
      monitored_planning_scene:
        type: moveit_msgs/msg/PlanningScene
        conditional: true
        onHelper: true
        qos: { depth: 100 }
        at: ../planning/planning_scene_monitor/src/planning_scene_monitor.cpp:452
      robot_description:
        type: std_msgs/msg/String
        nameFrom: $(param robot_description_name)
        conditional: true
        if: $(and $(not $(equals $(param $(param robot_description_name)) '')) $(param publish_$(param robot_description_name)) $(unknown))
        qos: { depth: 1, durability: transient_local }
        at: ../planning/robot_model_loader/src/robot_model_loader.cpp:115
      robot_description_semantic:
        type: std_msgs/msg/String
        nameFrom: $(param robot_description_name)_semantic
        conditional: true
        if: $(and $(not $(equals $(param $(param robot_description_name)_semantic) '')) $(param publish_$(param robot_description_name)_semantic) $(unknown))
        qos: { depth: 1, durability: transient_local }
        at: ../planning/rdf_loader/src/rdf_loader.cpp:78
    subscribers:
      /joint_states:
        type: sensor_msgs/msg/JointState
        nameFrom: $(param moveit_servo.joint_topic)
        conditional: true
        if: $(and $(not $(equals $(param moveit_servo.joint_topic) '')) $(unknown))
        onHelper: true
        qos: { reliability: system_default, durability: system_default }
        at: src/utils/common.cpp:491
      /planning_scene:
        type: moveit_msgs/msg/PlanningScene
        nameFrom: $(param moveit_servo.monitored_planning_scene_topic)
        conditional: true
        if: $(not $(equals $(param moveit_servo.monitored_planning_scene_topic) ''))
        onHelper: true
        qos: { profile: services_qos }
        at: src/utils/common.cpp:492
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
        at: ../planning/planning_scene_monitor/src/planning_scene_monitor.cpp:1384
      collision_object:
        type: moveit_msgs/msg/CollisionObject
        onHelper: true
        qos: { profile: services_qos }
        at: src/utils/common.cpp:493
      planning_scene_world:
        type: moveit_msgs/msg/PlanningSceneWorld
        onHelper: true
        qos: { profile: services_qos }
        at: src/utils/common.cpp:493
      robot_description:
        type: std_msgs/msg/String
        nameFrom: $(param robot_description_name)
        conditional: true
        if: $(and $(equals $(param $(param robot_description_name)) '') $(unknown))
        onHelper: true
        qos: { depth: 1, reliability: reliable, durability: transient_local }
        at: ../planning/rdf_loader/src/synchronized_string_parameter.cpp:125
      robot_description_semantic:
        type: std_msgs/msg/String
        nameFrom: $(param robot_description_name)_semantic
        conditional: true
        if: $(and $(equals $(param $(param robot_description_name)_semantic) '') $(unknown))
        onHelper: true
        qos: { depth: 1, reliability: reliable, durability: transient_local }
        at: ../planning/rdf_loader/src/synchronized_string_parameter.cpp:125
    serviceservers:
      get_planning_scene:
        type: moveit_msgs/srv/GetPlanningScene
        conditional: true
        if: $(param moveit_servo.is_primary_planning_scene_monitor)
        onHelper: true
        at: ../planning/planning_scene_monitor/src/planning_scene_monitor.cpp:661
      load_map:
        type: moveit_msgs/srv/LoadMap
        conditional: true
        if: $(and $(param moveit_servo.check_octomap_collisions) $(unknown))
        at: ../occupancy_map_monitor/src/occupancy_map_monitor_middleware_handle.cpp:156
      save_map:
        type: moveit_msgs/srv/SaveMap
        conditional: true
        if: $(and $(param moveit_servo.check_octomap_collisions) $(unknown))
        at: ../occupancy_map_monitor/src/occupancy_map_monitor_middleware_handle.cpp:150
    serviceclients:
      get_planning_scene:
        type: moveit_msgs/srv/GetPlanningScene
        conditional: true
        if: $(not $(param moveit_servo.is_primary_planning_scene_monitor))
        onHelper: true
        at: ../planning/planning_scene_monitor/src/planning_scene_monitor.cpp:621
    parameters:
      "*": { type: "*", at: ../planning/planning_scene_monitor/src/planning_scene_monitor.cpp:335 }
      "*.sensor_plugin":
        type: String
        nameFrom: $(item).sensor_plugin
        if: $(param moveit_servo.check_octomap_collisions)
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
      octomap_frame:
        type: String
        if: $(param moveit_servo.check_octomap_collisions)
        undeclared: true
        at: ../occupancy_map_monitor/src/occupancy_map_monitor_middleware_handle.cpp:83
      octomap_resolution:
        type: Double
        if: $(param moveit_servo.check_octomap_collisions)
        undeclared: true
        at: ../occupancy_map_monitor/src/occupancy_map_monitor_middleware_handle.cpp:73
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
        nameFrom: publish_$(param robot_description_name)
        if: $(not $(equals $(param $(param robot_description_name)) ''))
        at: ../planning/rdf_loader/src/synchronized_string_parameter.cpp:115
      publish_robot_description_semantic:
        type: Boolean
        default: false
        nameFrom: publish_$(param robot_description_name)_semantic
        if: $(not $(equals $(param $(param robot_description_name)_semantic) ''))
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
        nameFrom: $(param robot_description_name)
        at: ../planning/rdf_loader/src/synchronized_string_parameter.cpp:101
      robot_description_continuous:
        type: Boolean
        default: false
        nameFrom: $(param robot_description_name)_continuous
        if: $(equals $(param $(param robot_description_name)) '')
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
      robot_description_name:
        type: String
        default: robot_description
        undeclared: true
        at: src/utils/common.cpp:485
      robot_description_planning.default_attached_padding:
        type: Double
        default: 0.0
        nameFrom: $(param robot_description_name)_planning.default_attached_padding
        if: $(not $(equals $(param robot_description_name) ''))
        undeclared: true
        at: ../planning/planning_scene_monitor/src/planning_scene_monitor.cpp:1671
      robot_description_planning.default_object_padding:
        type: Double
        default: 0.0
        nameFrom: $(param robot_description_name)_planning.default_object_padding
        if: $(not $(equals $(param robot_description_name) ''))
        undeclared: true
        at: ../planning/planning_scene_monitor/src/planning_scene_monitor.cpp:1670
      robot_description_planning.default_robot_padding:
        type: Double
        default: 0.0
        nameFrom: $(param robot_description_name)_planning.default_robot_padding
        if: $(not $(equals $(param robot_description_name) ''))
        undeclared: true
        at: ../planning/planning_scene_monitor/src/planning_scene_monitor.cpp:1668
      robot_description_planning.default_robot_scale:
        type: Double
        default: 1.0
        nameFrom: $(param robot_description_name)_planning.default_robot_scale
        if: $(not $(equals $(param robot_description_name) ''))
        undeclared: true
        at: ../planning/planning_scene_monitor/src/planning_scene_monitor.cpp:1669
      robot_description_planning.joint_limits.*.has_acceleration_limits:
        type: Boolean
        if: $(not $(equals $(param robot_description_name) ''))
        required: true
        at: ../planning/robot_model_loader/src/robot_model_loader.cpp:181
      robot_description_planning.joint_limits.*.has_jerk_limits:
        type: Boolean
        if: $(not $(equals $(param robot_description_name) ''))
        required: true
        at: ../planning/robot_model_loader/src/robot_model_loader.cpp:190
      robot_description_planning.joint_limits.*.has_velocity_limits:
        type: Boolean
        if: $(not $(equals $(param robot_description_name) ''))
        required: true
        at: ../planning/robot_model_loader/src/robot_model_loader.cpp:172
      robot_description_planning.joint_limits.*.max_acceleration:
        type: Double
        if: $(and $(not $(equals $(param robot_description_name) '')) $(unknown))
        required: true
        at: ../planning/robot_model_loader/src/robot_model_loader.cpp:216
      robot_description_planning.joint_limits.*.max_jerk:
        type: Double
        if: $(and $(not $(equals $(param robot_description_name) '')) $(unknown))
        required: true
        at: ../planning/robot_model_loader/src/robot_model_loader.cpp:231
      robot_description_planning.joint_limits.*.max_position:
        type: Double
        if: $(not $(equals $(param robot_description_name) ''))
        required: true
        at: ../planning/robot_model_loader/src/robot_model_loader.cpp:141
      robot_description_planning.joint_limits.*.max_velocity:
        type: Double
        if: $(and $(not $(equals $(param robot_description_name) '')) $(unknown))
        required: true
        at: ../planning/robot_model_loader/src/robot_model_loader.cpp:201
      robot_description_planning.joint_limits.*.min_position:
        type: Double
        if: $(not $(equals $(param robot_description_name) ''))
        required: true
        at: ../planning/robot_model_loader/src/robot_model_loader.cpp:156
      robot_description_planning.shape_transform_cache_lookup_wait_time:
        type: Double
        default: 0.05
        nameFrom: $(param robot_description_name)_planning.shape_transform_cache_lookup_wait_time
        if: $(not $(equals $(param robot_description_name) ''))
        undeclared: true
        at: ../planning/planning_scene_monitor/src/planning_scene_monitor.cpp:235
      robot_description_semantic:
        type: String
        default: ""
        nameFrom: $(param robot_description_name)_semantic
        at: ../planning/rdf_loader/src/synchronized_string_parameter.cpp:101
      robot_description_semantic_continuous:
        type: Boolean
        default: false
        nameFrom: $(param robot_description_name)_semantic_continuous
        if: $(equals $(param $(param robot_description_name)_semantic) '')
        at: ../planning/rdf_loader/src/synchronized_string_parameter.cpp:68
      robot_description_semantic_timeout:
        type: Double
        default: 10.0
        nameFrom: $(param robot_description_name)_semantic_timeout
        if: $(equals $(param $(param robot_description_name)_semantic) '')
        at: ../planning/rdf_loader/src/synchronized_string_parameter.cpp:76
      robot_description_timeout:
        type: Double
        default: 10.0
        nameFrom: $(param robot_description_name)_timeout
        if: $(equals $(param $(param robot_description_name)) '')
        at: ../planning/rdf_loader/src/synchronized_string_parameter.cpp:76
      sensors:
        type: Array[String]
        if: $(param moveit_servo.check_octomap_collisions)
        undeclared: true
        at: ../occupancy_map_monitor/src/occupancy_map_monitor_middleware_handle.cpp:91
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
        if: $(param moveit_servo.check_octomap_collisions)
        each: [ $(param sensors) ]
        at: ../occupancy_map_monitor/src/occupancy_map_monitor_middleware_handle.cpp:129
      - base: online_signal_smoothing::SmoothingBaseClass
        class: $(param moveit_servo.smoothing_filter_plugin_name)
        if: $(param moveit_servo.use_smoothing)
        at: src/servo.cpp:144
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
        if: $(or $(equals $(param moveit_servo.command_out_type) trajectory_msgs/JointTrajectory) $(equals $(param moveit_servo.command_out_type) std_msgs/Float64MultiArray))
        cases:
          - if: $(equals $(param moveit_servo.command_out_type) trajectory_msgs/JointTrajectory)
            type: trajectory_msgs/msg/JointTrajectory
          - if: $(equals $(param moveit_servo.command_out_type) std_msgs/Float64MultiArray)
            type: std_msgs/msg/Float64MultiArray
        qos: { reliability: system_default, durability: system_default }
        at: src/servo_node.cpp:117
      /servo_node/publish_planning_scene:
        type: moveit_msgs/msg/PlanningScene
        nameFrom: $(namespace)/$(node)/publish_planning_scene
        conditional: true
        onHelper: true
        qos: { depth: 100 }
        at: src/utils/common.cpp:509
      monitored_planning_scene:
        type: moveit_msgs/msg/PlanningScene
        conditional: true
        onHelper: true
        qos: { depth: 100 }
        at: ../planning/planning_scene_monitor/src/planning_scene_monitor.cpp:452
      robot_description:
        type: std_msgs/msg/String
        nameFrom: $(param robot_description_name)
        conditional: true
        if: $(and $(not $(equals $(param $(param robot_description_name)) '')) $(param publish_$(param robot_description_name)) $(unknown))
        qos: { depth: 1, durability: transient_local }
        at: ../planning/robot_model_loader/src/robot_model_loader.cpp:115
      robot_description_semantic:
        type: std_msgs/msg/String
        nameFrom: $(param robot_description_name)_semantic
        conditional: true
        if: $(and $(not $(equals $(param $(param robot_description_name)_semantic) '')) $(param publish_$(param robot_description_name)_semantic) $(unknown))
        qos: { depth: 1, durability: transient_local }
        at: ../planning/rdf_loader/src/rdf_loader.cpp:78
      ~/status:
        type: moveit_msgs/msg/ServoStatus
        nameFrom: $(param moveit_servo.status_topic)
        qos: { reliability: system_default, durability: system_default }
        at: src/servo_node.cpp:127
    subscribers:
      /joint_states:
        type: sensor_msgs/msg/JointState
        nameFrom: $(param moveit_servo.joint_topic)
        conditional: true
        if: $(and $(not $(equals $(param moveit_servo.joint_topic) '')) $(unknown))
        onHelper: true
        qos: { reliability: system_default, durability: system_default }
        at: src/utils/common.cpp:491
      /planning_scene:
        type: moveit_msgs/msg/PlanningScene
        nameFrom: $(param moveit_servo.monitored_planning_scene_topic)
        conditional: true
        if: $(not $(equals $(param moveit_servo.monitored_planning_scene_topic) ''))
        onHelper: true
        qos: { profile: services_qos }
        at: src/utils/common.cpp:492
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
        at: ../planning/planning_scene_monitor/src/planning_scene_monitor.cpp:1384
      collision_object:
        type: moveit_msgs/msg/CollisionObject
        onHelper: true
        qos: { profile: services_qos }
        at: src/utils/common.cpp:493
      planning_scene_world:
        type: moveit_msgs/msg/PlanningSceneWorld
        onHelper: true
        qos: { profile: services_qos }
        at: src/utils/common.cpp:493
      robot_description:
        type: std_msgs/msg/String
        nameFrom: $(param robot_description_name)
        conditional: true
        if: $(and $(equals $(param $(param robot_description_name)) '') $(unknown))
        onHelper: true
        qos: { depth: 1, reliability: reliable, durability: transient_local }
        at: ../planning/rdf_loader/src/synchronized_string_parameter.cpp:125
      robot_description_semantic:
        type: std_msgs/msg/String
        nameFrom: $(param robot_description_name)_semantic
        conditional: true
        if: $(and $(equals $(param $(param robot_description_name)_semantic) '') $(unknown))
        onHelper: true
        qos: { depth: 1, reliability: reliable, durability: transient_local }
        at: ../planning/rdf_loader/src/synchronized_string_parameter.cpp:125
      ~/delta_joint_cmds:
        type: control_msgs/msg/JointJog
        nameFrom: $(param moveit_servo.joint_command_in_topic)
        qos: { reliability: system_default, durability: system_default }
        at: src/servo_node.cpp:101
      ~/delta_twist_cmds:
        type: geometry_msgs/msg/TwistStamped
        nameFrom: $(param moveit_servo.cartesian_command_in_topic)
        qos: { reliability: system_default, durability: system_default }
        at: src/servo_node.cpp:106
      ~/pose_target_cmds:
        type: geometry_msgs/msg/PoseStamped
        nameFrom: $(param moveit_servo.pose_command_in_topic)
        qos: { reliability: system_default, durability: system_default }
        at: src/servo_node.cpp:111
    serviceservers:
      get_planning_scene:
        type: moveit_msgs/srv/GetPlanningScene
        conditional: true
        if: $(param moveit_servo.is_primary_planning_scene_monitor)
        onHelper: true
        at: ../planning/planning_scene_monitor/src/planning_scene_monitor.cpp:661
      load_map:
        type: moveit_msgs/srv/LoadMap
        conditional: true
        if: $(and $(param moveit_servo.check_octomap_collisions) $(unknown))
        at: ../occupancy_map_monitor/src/occupancy_map_monitor_middleware_handle.cpp:156
      save_map:
        type: moveit_msgs/srv/SaveMap
        conditional: true
        if: $(and $(param moveit_servo.check_octomap_collisions) $(unknown))
        at: ../occupancy_map_monitor/src/occupancy_map_monitor_middleware_handle.cpp:150
      ~/pause_servo: { type: std_srvs/srv/SetBool, at: src/servo_node.cpp:137 }
      ~/switch_command_type: { type: moveit_msgs/srv/ServoCommandType, at: src/servo_node.cpp:130 }
    serviceclients:
      get_planning_scene:
        type: moveit_msgs/srv/GetPlanningScene
        conditional: true
        if: $(not $(param moveit_servo.is_primary_planning_scene_monitor))
        onHelper: true
        at: ../planning/planning_scene_monitor/src/planning_scene_monitor.cpp:621
    parameters:
      "*": { type: "*", at: ../planning/planning_scene_monitor/src/planning_scene_monitor.cpp:335 }
      "*.sensor_plugin":
        type: String
        nameFrom: $(item).sensor_plugin
        if: $(param moveit_servo.check_octomap_collisions)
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
      octomap_frame:
        type: String
        if: $(param moveit_servo.check_octomap_collisions)
        undeclared: true
        at: ../occupancy_map_monitor/src/occupancy_map_monitor_middleware_handle.cpp:83
      octomap_resolution:
        type: Double
        if: $(param moveit_servo.check_octomap_collisions)
        undeclared: true
        at: ../occupancy_map_monitor/src/occupancy_map_monitor_middleware_handle.cpp:73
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
        nameFrom: publish_$(param robot_description_name)
        if: $(not $(equals $(param $(param robot_description_name)) ''))
        at: ../planning/rdf_loader/src/synchronized_string_parameter.cpp:115
      publish_robot_description_semantic:
        type: Boolean
        default: false
        nameFrom: publish_$(param robot_description_name)_semantic
        if: $(not $(equals $(param $(param robot_description_name)_semantic) ''))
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
        nameFrom: $(param robot_description_name)
        at: ../planning/rdf_loader/src/synchronized_string_parameter.cpp:101
      robot_description_continuous:
        type: Boolean
        default: false
        nameFrom: $(param robot_description_name)_continuous
        if: $(equals $(param $(param robot_description_name)) '')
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
      robot_description_name:
        type: String
        default: robot_description
        undeclared: true
        at: src/utils/common.cpp:485
      robot_description_planning.default_attached_padding:
        type: Double
        default: 0.0
        nameFrom: $(param robot_description_name)_planning.default_attached_padding
        if: $(not $(equals $(param robot_description_name) ''))
        undeclared: true
        at: ../planning/planning_scene_monitor/src/planning_scene_monitor.cpp:1671
      robot_description_planning.default_object_padding:
        type: Double
        default: 0.0
        nameFrom: $(param robot_description_name)_planning.default_object_padding
        if: $(not $(equals $(param robot_description_name) ''))
        undeclared: true
        at: ../planning/planning_scene_monitor/src/planning_scene_monitor.cpp:1670
      robot_description_planning.default_robot_padding:
        type: Double
        default: 0.0
        nameFrom: $(param robot_description_name)_planning.default_robot_padding
        if: $(not $(equals $(param robot_description_name) ''))
        undeclared: true
        at: ../planning/planning_scene_monitor/src/planning_scene_monitor.cpp:1668
      robot_description_planning.default_robot_scale:
        type: Double
        default: 1.0
        nameFrom: $(param robot_description_name)_planning.default_robot_scale
        if: $(not $(equals $(param robot_description_name) ''))
        undeclared: true
        at: ../planning/planning_scene_monitor/src/planning_scene_monitor.cpp:1669
      robot_description_planning.joint_limits.*.has_acceleration_limits:
        type: Boolean
        if: $(not $(equals $(param robot_description_name) ''))
        required: true
        at: ../planning/robot_model_loader/src/robot_model_loader.cpp:181
      robot_description_planning.joint_limits.*.has_jerk_limits:
        type: Boolean
        if: $(not $(equals $(param robot_description_name) ''))
        required: true
        at: ../planning/robot_model_loader/src/robot_model_loader.cpp:190
      robot_description_planning.joint_limits.*.has_velocity_limits:
        type: Boolean
        if: $(not $(equals $(param robot_description_name) ''))
        required: true
        at: ../planning/robot_model_loader/src/robot_model_loader.cpp:172
      robot_description_planning.joint_limits.*.max_acceleration:
        type: Double
        if: $(and $(not $(equals $(param robot_description_name) '')) $(unknown))
        required: true
        at: ../planning/robot_model_loader/src/robot_model_loader.cpp:216
      robot_description_planning.joint_limits.*.max_jerk:
        type: Double
        if: $(and $(not $(equals $(param robot_description_name) '')) $(unknown))
        required: true
        at: ../planning/robot_model_loader/src/robot_model_loader.cpp:231
      robot_description_planning.joint_limits.*.max_position:
        type: Double
        if: $(not $(equals $(param robot_description_name) ''))
        required: true
        at: ../planning/robot_model_loader/src/robot_model_loader.cpp:141
      robot_description_planning.joint_limits.*.max_velocity:
        type: Double
        if: $(and $(not $(equals $(param robot_description_name) '')) $(unknown))
        required: true
        at: ../planning/robot_model_loader/src/robot_model_loader.cpp:201
      robot_description_planning.joint_limits.*.min_position:
        type: Double
        if: $(not $(equals $(param robot_description_name) ''))
        required: true
        at: ../planning/robot_model_loader/src/robot_model_loader.cpp:156
      robot_description_planning.shape_transform_cache_lookup_wait_time:
        type: Double
        default: 0.05
        nameFrom: $(param robot_description_name)_planning.shape_transform_cache_lookup_wait_time
        if: $(not $(equals $(param robot_description_name) ''))
        undeclared: true
        at: ../planning/planning_scene_monitor/src/planning_scene_monitor.cpp:235
      robot_description_semantic:
        type: String
        default: ""
        nameFrom: $(param robot_description_name)_semantic
        at: ../planning/rdf_loader/src/synchronized_string_parameter.cpp:101
      robot_description_semantic_continuous:
        type: Boolean
        default: false
        nameFrom: $(param robot_description_name)_semantic_continuous
        if: $(equals $(param $(param robot_description_name)_semantic) '')
        at: ../planning/rdf_loader/src/synchronized_string_parameter.cpp:68
      robot_description_semantic_timeout:
        type: Double
        default: 10.0
        nameFrom: $(param robot_description_name)_semantic_timeout
        if: $(equals $(param $(param robot_description_name)_semantic) '')
        at: ../planning/rdf_loader/src/synchronized_string_parameter.cpp:76
      robot_description_timeout:
        type: Double
        default: 10.0
        nameFrom: $(param robot_description_name)_timeout
        if: $(equals $(param $(param robot_description_name)) '')
        at: ../planning/rdf_loader/src/synchronized_string_parameter.cpp:76
      sensors:
        type: Array[String]
        if: $(param moveit_servo.check_octomap_collisions)
        undeclared: true
        at: ../occupancy_map_monitor/src/occupancy_map_monitor_middleware_handle.cpp:91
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
        if: $(param moveit_servo.check_octomap_collisions)
        each: [ $(param sensors) ]
        at: ../occupancy_map_monitor/src/occupancy_map_monitor_middleware_handle.cpp:129
      - base: online_signal_smoothing::SmoothingBaseClass
        class: $(param moveit_servo.smoothing_filter_plugin_name)
        if: $(param moveit_servo.use_smoothing)
        at: src/servo.cpp:144
systems:
  demo_joint_jog:
    fromFile: moveit_servo/launch/demo_joint_jog.launch.py
    launchFile: true
    nodes:
      demo_joint_jog:
        from: moveit_servo.demo_joint_jog
        name: null
        parameterSources:
          - path: $(find-pkg-share moveit_servo)/config/panda_simulated_config.yaml
            plain: true
            prefix: moveit_servo
            at: launch/demo_joint_jog.launch.py:103
          - values: { update_period: 0.01 }
            at: launch/demo_joint_jog.launch.py:103
          - values: { planning_group_name: panda_arm }
            at: launch/demo_joint_jog.launch.py:103
          - values: { robot_description: $(unknown) }
            at: launch/demo_joint_jog.launch.py:103
          - values: { robot_description_semantic: $(unknown) }
            at: launch/demo_joint_jog.launch.py:103
          - path: $(find-pkg-share moveit_resources_panda_moveit_config)/config/kinematics.yaml
            plain: true
            prefix: robot_description_kinematics
            at: launch/demo_joint_jog.launch.py:103
          - path: $(find-pkg-share moveit_resources_panda_moveit_config)/config/hard_joint_limits.yaml
            plain: true
            prefix: robot_description_planning
            at: launch/demo_joint_jog.launch.py:103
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
    launchFile: true
    nodes:
      demo_pose:
        from: moveit_servo.demo_pose
        name: null
        parameterSources:
          - path: $(find-pkg-share moveit_servo)/config/panda_simulated_config.yaml
            plain: true
            prefix: moveit_servo
            at: launch/demo_pose.launch.py:103
          - values: { update_period: 0.01 }
            at: launch/demo_pose.launch.py:103
          - values: { planning_group_name: panda_arm }
            at: launch/demo_pose.launch.py:103
          - values: { robot_description: $(unknown) }
            at: launch/demo_pose.launch.py:103
          - values: { robot_description_semantic: $(unknown) }
            at: launch/demo_pose.launch.py:103
          - path: $(find-pkg-share moveit_resources_panda_moveit_config)/config/kinematics.yaml
            plain: true
            prefix: robot_description_kinematics
            at: launch/demo_pose.launch.py:103
          - path: $(find-pkg-share moveit_resources_panda_moveit_config)/config/hard_joint_limits.yaml
            plain: true
            prefix: robot_description_planning
            at: launch/demo_pose.launch.py:103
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
    launchFile: true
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
        parameterSources:
          - path: $(find-pkg-share moveit_servo)/config/panda_simulated_config.yaml
            plain: true
            prefix: moveit_servo
            at: launch/demo_ros_api.launch.py:127
          - values: { update_period: 0.01 }
            at: launch/demo_ros_api.launch.py:127
          - values: { planning_group_name: panda_arm }
            at: launch/demo_ros_api.launch.py:127
          - values: { robot_description: $(unknown) }
            at: launch/demo_ros_api.launch.py:127
          - values: { robot_description_semantic: $(unknown) }
            at: launch/demo_ros_api.launch.py:127
          - path: $(find-pkg-share moveit_resources_panda_moveit_config)/config/kinematics.yaml
            plain: true
            prefix: robot_description_kinematics
            at: launch/demo_ros_api.launch.py:127
          - path: $(find-pkg-share moveit_resources_panda_moveit_config)/config/hard_joint_limits.yaml
            plain: true
            prefix: robot_description_planning
            at: launch/demo_ros_api.launch.py:127
        at: launch/demo_ros_api.launch.py:127
      servo_node_2:
        from: moveit_servo.ServoNode
        name: servo_node
        plugin: moveit_servo::ServoNode
        container: /moveit_servo_demo_container
        if: $(not $(var launch_as_standalone_node false))
        parameterSources:
          - path: $(find-pkg-share moveit_servo)/config/panda_simulated_config.yaml
            plain: true
            prefix: moveit_servo
            at: launch/demo_ros_api.launch.py:95
          - values: { update_period: 0.01 }
            at: launch/demo_ros_api.launch.py:95
          - values: { planning_group_name: panda_arm }
            at: launch/demo_ros_api.launch.py:95
          - values: { robot_description: $(unknown) }
            at: launch/demo_ros_api.launch.py:95
          - values: { robot_description_semantic: $(unknown) }
            at: launch/demo_ros_api.launch.py:95
          - path: $(find-pkg-share moveit_resources_panda_moveit_config)/config/kinematics.yaml
            plain: true
            prefix: robot_description_kinematics
            at: launch/demo_ros_api.launch.py:95
          - path: $(find-pkg-share moveit_resources_panda_moveit_config)/config/hard_joint_limits.yaml
            plain: true
            prefix: robot_description_planning
            at: launch/demo_ros_api.launch.py:95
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
    launchFile: true
    nodes:
      demo_twist:
        from: moveit_servo.demo_twist
        name: null
        parameterSources:
          - path: $(find-pkg-share moveit_servo)/config/panda_simulated_config.yaml
            plain: true
            prefix: moveit_servo
            at: launch/demo_twist.launch.py:103
          - values: { update_period: 0.01 }
            at: launch/demo_twist.launch.py:103
          - values: { planning_group_name: panda_arm }
            at: launch/demo_twist.launch.py:103
          - values: { robot_description: $(unknown) }
            at: launch/demo_twist.launch.py:103
          - values: { robot_description_semantic: $(unknown) }
            at: launch/demo_twist.launch.py:103
          - path: $(find-pkg-share moveit_resources_panda_moveit_config)/config/kinematics.yaml
            plain: true
            prefix: robot_description_kinematics
            at: launch/demo_twist.launch.py:103
          - path: $(find-pkg-share moveit_resources_panda_moveit_config)/config/hard_joint_limits.yaml
            plain: true
            prefix: robot_description_planning
            at: launch/demo_twist.launch.py:103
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
parameterFiles:
  config/panda_simulated_config.yaml:
    cartesian_command_in_topic: ~/delta_twist_cmds
    check_collisions: true
    check_octomap_collisions: false
    collision_check_rate: 10.0
    command_in_type: speed_units
    command_out_topic: /panda_arm_controller/joint_trajectory
    command_out_type: trajectory_msgs/JointTrajectory
    hard_stop_singularity_threshold: 30.0
    is_primary_planning_scene_monitor: true
    joint_command_in_topic: ~/delta_joint_cmds
    joint_limit_margins: [ 0.12 ]
    joint_topic: /joint_states
    leaving_singularity_threshold_multiplier: 2.0
    lower_singularity_threshold: 10.0
    max_expected_latency: 0.1
    move_group_name: panda_arm
    publish_joint_accelerations: false
    publish_joint_positions: true
    publish_joint_velocities: true
    publish_period: 0.01
    scale: { joint: 0.5, linear: 0.2, rotational: 0.8 }
    scene_collision_proximity_threshold: 0.02
    self_collision_proximity_threshold: 0.01
    smoothing_filter_plugin_name: online_signal_smoothing::AccelerationLimitedPlugin
    status_topic: ~/status
    use_smoothing: true
  config/servo_parameters.yaml:
    servo:
      active_subgroup:
        default_value: ""
        description: This parameter can be used to switch online to actuating a subgroup of the move group. If it is empty, the full move group is actuated.
        type: string
      apply_twist_commands_about_ee_frame:
        default_value: true
        description: If true, the angular velocity specified in the twist command is applied about the ee frame axes if false, the twist computed will include the linear component from rotation of ee frame about the planning frame, due to the existence of a lever between the two frames.
        type: bool
      cartesian_command_in_topic:
        default_value: ~/delta_twist_cmds
        description: The topic on which servo will receive the twist commands
        read_only: true
        type: string
      check_collisions:
        default_value: true
        description: If true, servo will check for collision using the planning scene monitor.
        type: bool
      check_octomap_collisions:
        default_value: false
        description: If true, the planning scene monitor also listens to octomap updates for collision checking.
        read_only: true
        type: bool
      collision_check_rate:
        default_value: 10.0
        description: "[Hz] Collision-checking can easily bog down a CPU if done too often. Collision checking begins slowing down when nearer than a specified distance."
        type: double
        validation: { gt_eq<>: 0.0 }
      command_in_type:
        default_value: unitless
        description: The unit of the incoming command. unitless commands are in the range [-1:1] as if from joystick speed_units are in m/s and rad/s
        type: string
        validation:
          one_of<>:
            - [ unitless, speed_units ]
      command_out_topic:
        default_value: /panda_arm_controller/joint_trajectory
        description: The topic on which servo will publish the joint trajectory Change this to the topic your controller requires.
        read_only: true
        type: string
      command_out_type:
        default_value: trajectory_msgs/JointTrajectory
        description: The type of command that servo will publish
        read_only: true
        type: string
        validation:
          one_of<>:
            - [ trajectory_msgs/JointTrajectory, std_msgs/Float64MultiArray ]
      halt_all_joints_in_cartesian_mode:
        default_value: true
        description: Halt all joints in cartesian mode, else halt only the joints at their limit
        type: bool
      halt_all_joints_in_joint_mode:
        default_value: true
        description: Halt all joints in joint mode, else halt only the joints at their limit
        type: bool
      hard_stop_singularity_threshold:
        default_value: 30.0
        description: Stop when the condition number hits this
        type: double
        validation: { gt<>: 0.0 }
      incoming_command_timeout:
        default_value: 0.1
        description: Commands will be discarded if they are older than the timeout, in seconds.Important because ROS may drop some messages.
        type: double
      is_primary_planning_scene_monitor:
        default_value: true
        description: If is_primary_planning_scene_monitor is set to true, the Servo server's PlanningScene advertises the /get_planning_scene service, which other nodes can use to get information about the planning environment. If a different node in your system will be publishing the planning scene, this should be set to false
        read_only: true
        type: bool
      joint_command_in_topic:
        default_value: ~/delta_joint_cmds
        description: The topic on which servo will receive the joint jog commands
        read_only: true
        type: string
      joint_limit_margins:
        default_value: [ 0.1 ]
        description: Added as a buffer to joint variable position bounds [in that joint variable's respective units]. Can be of size 1, which applies the margin to all joints, or the same size as the number of degrees of freedom of the active joint group. If moving quickly, make these values larger.
        type: double_array
        validation: { lower_element_bounds<>: 0.0 }
      joint_topic:
        default_value: /joint_states
        description: The topic on which joint states can be monitored
        read_only: true
        type: string
      leaving_singularity_threshold_multiplier:
        default_value: 2.0
        description: When 'lower_singularity_threshold' is triggered, but we are moving away from singularity, move this many times faster than if we were moving further into singularity
        type: double
        validation: { gt<>: 0.0 }
      lower_singularity_threshold:
        default_value: 17.0
        description: Start decelerating when the condition number hits this (close to singularity)
        type: double
        validation: { gt<>: 0.0 }
      max_expected_latency:
        default_value: 0.1
        description: Maximum expected latency between generating a servo command and the controller receiving it [seconds].
        read_only: true
        type: double
        validation: { gt<>: 0.0 }
      monitored_planning_scene_topic:
        default_value: /planning_scene
        description: The name of the planning scene topic. planning_scene_monitor::PlanningSceneMonitor::DEFAULT_PLANNING_SCENE_TOPIC
        read_only: true
        type: string
      move_group_name:
        description: The name of the moveit move_group of your robot This parameter does not have a default value and must be passed to the node during launch time.
        read_only: true
        type: string
      override_velocity_scaling_factor:
        default_value: 0.0
        description: Scaling factor when servo overrides the velocity (e.g, near singularities)
        type: double
        validation:
          bounds<>: [ 0.0, 1.0 ]
      pose_command_in_topic:
        default_value: ~/pose_target_cmds
        description: The topic on which servo will receive the pose commands
        read_only: true
        type: string
      pose_tracking:
        angular_tolerance:
          default_value: 0.01
          description: The allowable angular error, in radians, when tracking a pose.
          type: double
          validation: { gt<>: 0.0 }
        linear_tolerance:
          default_value: 0.001
          description: The allowable linear error, in meters, when tracking a pose.
          type: double
          validation: { gt<>: 0.0 }
      publish_joint_accelerations:
        default_value: false
        description: If true servo will publish joint accelerations in the output command
        type: bool
      publish_joint_positions:
        default_value: true
        description: If true servo will publish joint positions in the output command
        type: bool
      publish_joint_velocities:
        default_value: true
        description: If true servo will publish joint velocities in the output command
        type: bool
      publish_period:
        default_value: 0.01
        description: " 1 / (Nominal publish rate) [seconds]"
        read_only: true
        type: double
        validation: { gt<>: 0.0 }
      scale:
        joint:
          default_value: 0.5
          description: Joint angular/linear velocity scale. Only used for unitless joint commands.
          type: double
        linear:
          default_value: 0.4
          description: Max linear velocity in m/s if using speed units or tracking a pose, else a scaling factor on the unitless commanded velocity. Used for Cartesian and pose tracking commands.
          type: double
        rotational:
          default_value: 0.8
          description: Max angular velocity in rad/s if using speed units or tracking a pose, else a scaling factor on the unitless commanded velocity. Used for Cartesian and pose tracking commands.
          type: double
      scene_collision_proximity_threshold:
        default_value: 0.02
        description: Start decelerating when a collision is this far [m]
        type: double
        validation: { gt<>: 0.0 }
      self_collision_proximity_threshold:
        default_value: 0.01
        description: Start decelerating when a self-collision is this far [m]
        type: double
        validation: { gt<>: 0.0 }
      singularity_step_scale:
        default_value: 0.01
        description: The test vector towards singularity is scaled by this factor during singularity check
        type: double
        validation: { gt<>: 0.0 }
      smoothing_filter_plugin_name:
        default_value: online_signal_smoothing::ButterworthFilterPlugin
        description: The name of the smoothing plugin to be used
        read_only: true
        type: string
      status_topic:
        default_value: ~/status
        description: The topic to which the status will be published
        read_only: true
        type: string
      thread_priority:
        default_value: 40
        description: "This value is used when configuring the servo loop thread to use SCHED_FIFO scheduling We use a slightly lower priority than the ros2_control default in order to reduce jitter Reference: https://man7.org/linux/man-pages/man2/sched_setparam.2.html"
        read_only: true
        type: int
        validation: { gt_eq<>: 0 }
      use_smoothing:
        default_value: true
        description: Enables the use of smoothing plugins for joint trajectory smoothing
        read_only: true
        type: bool
  config/test_config_panda.yaml:
    cartesian_command_in_topic: ~/delta_twist_cmds
    check_collisions: true
    collision_check_rate: 10.0
    command_in_type: unitless
    command_out_topic: /panda_arm_controller/joint_trajectory
    command_out_type: trajectory_msgs/JointTrajectory
    hard_stop_singularity_threshold: 30.0
    incoming_command_timeout: 0.5
    is_primary_planning_scene_monitor: true
    joint_command_in_topic: ~/delta_joint_cmds
    joint_limit_margins:
      - 0.1
      - 0.1
      - 0.1
      - 0.1
      - 0.1
      - 0.1
      - 0.1
    joint_topic: /joint_states
    leaving_singularity_threshold_multiplier: 2.0
    lower_singularity_threshold: 17.0
    move_group_name: panda_arm
    publish_joint_accelerations: true
    publish_joint_positions: true
    publish_joint_velocities: true
    publish_period: 0.02
    scale: { joint: 0.5, linear: 0.2, rotational: 0.2 }
    scene_collision_proximity_threshold: 0.02
    self_collision_proximity_threshold: 0.01
    smoothing_filter_plugin_name: online_signal_smoothing::ButterworthFilterPlugin
    status_topic: ~/status
    use_smoothing: false
