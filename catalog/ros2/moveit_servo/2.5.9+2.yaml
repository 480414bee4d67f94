format: 2
name: moveit_servo
version: 2.5.9+2
ros: 2
fromGitRepo: https://github.com/moveit/moveit2.git:humble
commit: 2b2030dd73881aceeaa759e5622c57c99adf2f9c
path: moveit_ros/moveit_servo
license: BSD 3-Clause
buildType: ament_cmake
dependencies:
  control_msgs: "*"
  control_toolbox: "*"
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
  moveit_ros_planning_interface: "*"
  pluginlib: "*"
  robot_state_publisher: "*"
  sensor_msgs: "*"
  std_msgs: "*"
  std_srvs: "*"
  tf2_eigen: "*"
  tf2_msgs: "*"
  tf2_ros: "*"
  trajectory_msgs: "*"
artifacts:
  JoyToServoPub:
    node: joy_to_twist_publisher
    executable: null
    plugin: moveit_servo::JoyToServoPub
    at: src/teleop_demo/joystick_servo_example.cpp:164
    publishers:
      /planning_scene:
        type: moveit_msgs/msg/PlanningScene
        qos: { reliability: system_default, durability: system_default }
        at: src/teleop_demo/joystick_servo_example.cpp:174
      /servo_node/delta_joint_cmds:
        type: control_msgs/msg/JointJog
        qos: { reliability: system_default, durability: system_default }
        at: src/teleop_demo/joystick_servo_example.cpp:172
      /servo_node/delta_twist_cmds:
        type: geometry_msgs/msg/TwistStamped
        qos: { reliability: system_default, durability: system_default }
        at: src/teleop_demo/joystick_servo_example.cpp:171
    subscribers:
      /joy:
        type: sensor_msgs/msg/Joy
        qos: { reliability: system_default, durability: system_default }
        at: src/teleop_demo/joystick_servo_example.cpp:167
    serviceclients:
      /servo_node/start_servo: { type: std_srvs/srv/Trigger, at: src/teleop_demo/joystick_servo_example.cpp:177 }
  ServoNode:
    node: servo_node
    executable: null
    plugin: moveit_servo::ServoNode
    partial: true
    at: src/servo_node.cpp:48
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
        at: src/servo_calcs.cpp:136
      /servo_node/publish_planning_scene:
        type: moveit_msgs/msg/PlanningScene
        nameFrom: $(namespace)/$(node)/publish_planning_scene
        conditional: true
        onHelper: true
        qos: { depth: 100 }
        at: src/servo_node.cpp:96
      monitored_planning_scene:
        type: moveit_msgs/msg/PlanningScene
        conditional: true
        if: $(and $(param publish_planning_scene) $(unknown))
        onHelper: true
        qos: { depth: 100 }
        at: ../planning/planning_scene_monitor/src/planning_scene_monitor.cpp:404
      robot_description:
        type: std_msgs/msg/String
        nameFrom: $(param robot_description_name)
        conditional: true
        if: $(and $(not $(equals $(param $(param robot_description_name)) '')) $(param publish_$(param robot_description_name)) $(unknown))
        qos: { depth: 1, durability: transient_local }
        at: ../planning/robot_model_loader/src/robot_model_loader.cpp:111
      robot_description_semantic:
        type: std_msgs/msg/String
        nameFrom: $(param robot_description_name)_semantic
        conditional: true
        if: $(and $(not $(equals $(param $(param robot_description_name)_semantic) '')) $(param publish_$(param robot_description_name)_semantic) $(unknown))
        qos: { depth: 1, durability: transient_local }
        at: ../planning/rdf_loader/src/rdf_loader.cpp:71
      ~/collision_velocity_scale:
        type: std_msgs/msg/Float64
        qos: { reliability: system_default, durability: system_default }
        at: src/collision_check.cpp:75
      ~/status:
        type: std_msgs/msg/Int8
        nameFrom: $(param moveit_servo.status_topic)
        qos: { reliability: system_default, durability: system_default }
        at: src/servo_calcs.cpp:146
    subscribers:
      "*":
        type: moveit_msgs/msg/PlanningScene
        nameFrom: $(param moveit_servo.monitored_planning_scene_topic)
        conditional: true
        if: $(not $(equals $(param moveit_servo.monitored_planning_scene_topic) ''))
        onHelper: true
        qos: { profile: services_qos }
        at: ../planning/planning_scene_monitor/src/planning_scene_monitor.cpp:1115
      /joint_states:
        type: sensor_msgs/msg/JointState
        nameFrom: $(param moveit_servo.joint_topic)
        conditional: true
        if: $(and $(not $(equals $(param moveit_servo.joint_topic) '')) $(unknown))
        onHelper: true
        qos: { reliability: system_default, durability: system_default }
        at: src/servo_node.cpp:91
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
        at: ../planning/planning_scene_monitor/src/planning_scene_monitor.cpp:1283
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
      ~/collision_velocity_scale:
        type: std_msgs/msg/Float64
        qos: { reliability: system_default, durability: system_default }
        at: src/servo_calcs.cpp:128
      ~/delta_joint_cmds:
        type: control_msgs/msg/JointJog
        nameFrom: $(param moveit_servo.joint_command_in_topic)
        qos: { reliability: system_default, durability: system_default }
        at: src/servo_calcs.cpp:101
      ~/delta_twist_cmds:
        type: geometry_msgs/msg/TwistStamped
        nameFrom: $(param moveit_servo.cartesian_command_in_topic)
        qos: { reliability: system_default, durability: system_default }
        at: src/servo_calcs.cpp:97
    serviceservers:
      get_planning_scene:
        type: moveit_msgs/srv/GetPlanningScene
        conditional: true
        if: $(param moveit_servo.is_primary_planning_scene_monitor)
        onHelper: true
        at: ../planning/planning_scene_monitor/src/planning_scene_monitor.cpp:605
      load_map:
        type: moveit_msgs/srv/LoadMap
        conditional: true
        at: ../occupancy_map_monitor/src/occupancy_map_monitor_middleware_handle.cpp:157
      save_map:
        type: moveit_msgs/srv/SaveMap
        conditional: true
        at: ../occupancy_map_monitor/src/occupancy_map_monitor_middleware_handle.cpp:151
      ~/change_control_dimensions: { type: moveit_msgs/srv/ChangeControlDimensions, at: src/servo_calcs.cpp:114 }
      ~/change_drift_dimensions: { type: moveit_msgs/srv/ChangeDriftDimensions, at: src/servo_calcs.cpp:106 }
      ~/pause_servo: { type: std_srvs/srv/Trigger, at: src/servo_node.cpp:66 }
      ~/reset_servo_status: { type: std_srvs/srv/Empty, at: src/servo_calcs.cpp:122 }
      ~/start_servo: { type: std_srvs/srv/Trigger, at: src/servo_node.cpp:58 }
      ~/stop_servo: { type: std_srvs/srv/Trigger, at: src/servo_node.cpp:62 }
      ~/unpause_servo: { type: std_srvs/srv/Trigger, at: src/servo_node.cpp:70 }
    serviceclients:
      get_planning_scene:
        type: moveit_msgs/srv/GetPlanningScene
        conditional: true
        if: $(not $(param moveit_servo.is_primary_planning_scene_monitor))
        onHelper: true
        at: ../planning/planning_scene_monitor/src/planning_scene_monitor.cpp:565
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
      moveit_servo.cartesian_command_in_topic: { type: String, default: ~/delta_twist_cmds, at: src/servo_parameters.cpp:109 }
      moveit_servo.check_collisions: { type: Boolean, default: true, at: src/servo_parameters.cpp:247 }
      moveit_servo.collision_check_rate: { type: Double, default: 10.0, at: src/servo_parameters.cpp:249 }
      moveit_servo.command_in_type: { type: String, default: unitless, at: src/servo_parameters.cpp:120 }
      moveit_servo.command_out_topic:
        type: String
        default: /panda_arm_controller/joint_trajectory
        at: src/servo_parameters.cpp:150
      moveit_servo.command_out_type:
        type: String
        default: trajectory_msgs/JointTrajectory
        at: src/servo_parameters.cpp:156
      moveit_servo.ee_frame_name: { type: String, default: panda_link8, at: src/servo_parameters.cpp:195 }
      moveit_servo.halt_all_joints_in_cartesian_mode: { type: Boolean, default: true, at: src/servo_parameters.cpp:220 }
      moveit_servo.halt_all_joints_in_joint_mode: { type: Boolean, default: true, at: src/servo_parameters.cpp:217 }
      moveit_servo.hard_stop_singularity_threshold: { type: Double, default: 30.0, at: src/servo_parameters.cpp:230 }
      moveit_servo.incoming_command_timeout: { type: Double, default: 0.1, at: src/servo_parameters.cpp:207 }
      moveit_servo.is_primary_planning_scene_monitor: { type: Boolean, default: true, at: src/servo_parameters.cpp:199 }
      moveit_servo.joint_command_in_topic: { type: String, default: ~/delta_joint_cmds, at: src/servo_parameters.cpp:112 }
      moveit_servo.joint_limit_margin: { type: Double, default: 0.1, at: src/servo_parameters.cpp:233 }
      moveit_servo.joint_topic: { type: String, default: /joint_states, at: src/servo_parameters.cpp:181 }
      moveit_servo.leaving_singularity_threshold_multiplier: { type: Double, default: 2.0, at: src/servo_parameters.cpp:238 }
      moveit_servo.low_latency_mode: { type: Boolean, default: false, at: src/servo_parameters.cpp:177 }
      moveit_servo.lower_singularity_threshold: { type: Double, default: 17.0, at: src/servo_parameters.cpp:225 }
      moveit_servo.monitored_planning_scene_topic: { type: String, at: src/servo_parameters.cpp:202 }
      moveit_servo.move_group_name: { type: String, default: panda_arm, at: src/servo_parameters.cpp:188 }
      moveit_servo.num_outgoing_halt_msgs_to_publish: { type: Integer, default: 4, at: src/servo_parameters.cpp:214 }
      moveit_servo.override_velocity_scaling_factor: { type: Double, default: 0.0, at: src/servo_parameters.cpp:142 }
      moveit_servo.planning_frame: { type: String, default: panda_link0, at: src/servo_parameters.cpp:191 }
      moveit_servo.publish_joint_accelerations: { type: Boolean, default: false, at: src/servo_parameters.cpp:172 }
      moveit_servo.publish_joint_positions: { type: Boolean, default: true, at: src/servo_parameters.cpp:162 }
      moveit_servo.publish_joint_velocities: { type: Boolean, default: true, at: src/servo_parameters.cpp:167 }
      moveit_servo.publish_period: { type: Double, default: 0.034, at: src/servo_parameters.cpp:153 }
      moveit_servo.robot_link_command_frame: { type: String, default: panda_link0, at: src/servo_parameters.cpp:115 }
      moveit_servo.scale.joint: { type: Double, default: 0.5, at: src/servo_parameters.cpp:135 }
      moveit_servo.scale.linear: { type: Double, default: 0.4, at: src/servo_parameters.cpp:125 }
      moveit_servo.scale.rotational: { type: Double, default: 0.8, at: src/servo_parameters.cpp:130 }
      moveit_servo.scene_collision_proximity_threshold: { type: Double, default: 0.02, at: src/servo_parameters.cpp:260 }
      moveit_servo.self_collision_proximity_threshold: { type: Double, default: 0.01, at: src/servo_parameters.cpp:255 }
      moveit_servo.smoothing_filter_plugin_name:
        type: String
        default: online_signal_smoothing::ButterworthFilterPlugin
        at: src/servo_parameters.cpp:183
      moveit_servo.status_topic: { type: String, default: ~/status, at: src/servo_parameters.cpp:105 }
      moveit_servo.use_gazebo: { type: Boolean, default: false, at: src/servo_parameters.cpp:100 }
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
        at: ../planning/planning_scene_monitor/src/planning_scene_monitor.cpp:264
      publish_transforms_updates:
        type: Boolean
        default: false
        at: ../planning/planning_scene_monitor/src/planning_scene_monitor.cpp:265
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
      robot_description_name:
        type: String
        default: robot_description
        undeclared: true
        at: src/servo_node.cpp:78
      robot_description_planning.default_attached_padding:
        type: Double
        default: 0.0
        nameFrom: $(param robot_description_name)_planning.default_attached_padding
        if: $(not $(equals $(param robot_description_name) ''))
        undeclared: true
        at: ../planning/planning_scene_monitor/src/planning_scene_monitor.cpp:1560
      robot_description_planning.default_object_padding:
        type: Double
        default: 0.0
        nameFrom: $(param robot_description_name)_planning.default_object_padding
        if: $(not $(equals $(param robot_description_name) ''))
        undeclared: true
        at: ../planning/planning_scene_monitor/src/planning_scene_monitor.cpp:1559
      robot_description_planning.default_robot_padding:
        type: Double
        default: 0.0
        nameFrom: $(param robot_description_name)_planning.default_robot_padding
        if: $(not $(equals $(param robot_description_name) ''))
        undeclared: true
        at: ../planning/planning_scene_monitor/src/planning_scene_monitor.cpp:1557
      robot_description_planning.default_robot_scale:
        type: Double
        default: 1.0
        nameFrom: $(param robot_description_name)_planning.default_robot_scale
        if: $(not $(equals $(param robot_description_name) ''))
        undeclared: true
        at: ../planning/planning_scene_monitor/src/planning_scene_monitor.cpp:1558
      robot_description_planning.joint_limits.*.has_acceleration_limits:
        type: Boolean
        if: $(not $(equals $(param robot_description_name) ''))
        required: true
        at: ../planning/robot_model_loader/src/robot_model_loader.cpp:176
      robot_description_planning.joint_limits.*.has_jerk_limits:
        type: Boolean
        if: $(not $(equals $(param robot_description_name) ''))
        required: true
        at: ../planning/robot_model_loader/src/robot_model_loader.cpp:185
      robot_description_planning.joint_limits.*.has_velocity_limits:
        type: Boolean
        if: $(not $(equals $(param robot_description_name) ''))
        required: true
        at: ../planning/robot_model_loader/src/robot_model_loader.cpp:167
      robot_description_planning.joint_limits.*.max_acceleration:
        type: Double
        if: $(and $(not $(equals $(param robot_description_name) '')) $(unknown))
        required: true
        at: ../planning/robot_model_loader/src/robot_model_loader.cpp:211
      robot_description_planning.joint_limits.*.max_jerk:
        type: Double
        if: $(and $(not $(equals $(param robot_description_name) '')) $(unknown))
        required: true
        at: ../planning/robot_model_loader/src/robot_model_loader.cpp:226
      robot_description_planning.joint_limits.*.max_position:
        type: Double
        if: $(not $(equals $(param robot_description_name) ''))
        required: true
        at: ../planning/robot_model_loader/src/robot_model_loader.cpp:136
      robot_description_planning.joint_limits.*.max_velocity:
        type: Double
        if: $(and $(not $(equals $(param robot_description_name) '')) $(unknown))
        required: true
        at: ../planning/robot_model_loader/src/robot_model_loader.cpp:196
      robot_description_planning.joint_limits.*.min_position:
        type: Double
        if: $(not $(equals $(param robot_description_name) ''))
        required: true
        at: ../planning/robot_model_loader/src/robot_model_loader.cpp:151
      robot_description_planning.shape_transform_cache_lookup_wait_time:
        type: Double
        default: 0.05
        nameFrom: $(param robot_description_name)_planning.shape_transform_cache_lookup_wait_time
        if: $(not $(equals $(param robot_description_name) ''))
        undeclared: true
        at: ../planning/planning_scene_monitor/src/planning_scene_monitor.cpp:234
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
        undeclared: true
        at: ../occupancy_map_monitor/src/occupancy_map_monitor_middleware_handle.cpp:92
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
      - base: online_signal_smoothing::SmoothingBaseClass
        class: $(param moveit_servo.smoothing_filter_plugin_name)
        at: src/servo_calcs.cpp:163
  servo_node_main:
    node: servo_node
    partial: true
    at: src/servo_node.cpp:48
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
        at: src/servo_calcs.cpp:136
      /servo_node/publish_planning_scene:
        type: moveit_msgs/msg/PlanningScene
        nameFrom: $(namespace)/$(node)/publish_planning_scene
        conditional: true
        onHelper: true
        qos: { depth: 100 }
        at: src/servo_node.cpp:96
      monitored_planning_scene:
        type: moveit_msgs/msg/PlanningScene
        conditional: true
        if: $(and $(param publish_planning_scene) $(unknown))
        onHelper: true
        qos: { depth: 100 }
        at: ../planning/planning_scene_monitor/src/planning_scene_monitor.cpp:404
      robot_description:
        type: std_msgs/msg/String
        nameFrom: $(param robot_description_name)
        conditional: true
        if: $(and $(not $(equals $(param $(param robot_description_name)) '')) $(param publish_$(param robot_description_name)) $(unknown))
        qos: { depth: 1, durability: transient_local }
        at: ../planning/robot_model_loader/src/robot_model_loader.cpp:111
      robot_description_semantic:
        type: std_msgs/msg/String
        nameFrom: $(param robot_description_name)_semantic
        conditional: true
        if: $(and $(not $(equals $(param $(param robot_description_name)_semantic) '')) $(param publish_$(param robot_description_name)_semantic) $(unknown))
        qos: { depth: 1, durability: transient_local }
        at: ../planning/rdf_loader/src/rdf_loader.cpp:71
      ~/collision_velocity_scale:
        type: std_msgs/msg/Float64
        qos: { reliability: system_default, durability: system_default }
        at: src/collision_check.cpp:75
      ~/status:
        type: std_msgs/msg/Int8
        nameFrom: $(param moveit_servo.status_topic)
        qos: { reliability: system_default, durability: system_default }
        at: src/servo_calcs.cpp:146
    subscribers:
      "*":
        type: moveit_msgs/msg/PlanningScene
        nameFrom: $(param moveit_servo.monitored_planning_scene_topic)
        conditional: true
        if: $(not $(equals $(param moveit_servo.monitored_planning_scene_topic) ''))
        onHelper: true
        qos: { profile: services_qos }
        at: ../planning/planning_scene_monitor/src/planning_scene_monitor.cpp:1115
      /joint_states:
        type: sensor_msgs/msg/JointState
        nameFrom: $(param moveit_servo.joint_topic)
        conditional: true
        if: $(and $(not $(equals $(param moveit_servo.joint_topic) '')) $(unknown))
        onHelper: true
        qos: { reliability: system_default, durability: system_default }
        at: src/servo_node.cpp:91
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
        at: ../planning/planning_scene_monitor/src/planning_scene_monitor.cpp:1283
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
      ~/collision_velocity_scale:
        type: std_msgs/msg/Float64
        qos: { reliability: system_default, durability: system_default }
        at: src/servo_calcs.cpp:128
      ~/delta_joint_cmds:
        type: control_msgs/msg/JointJog
        nameFrom: $(param moveit_servo.joint_command_in_topic)
        qos: { reliability: system_default, durability: system_default }
        at: src/servo_calcs.cpp:101
      ~/delta_twist_cmds:
        type: geometry_msgs/msg/TwistStamped
        nameFrom: $(param moveit_servo.cartesian_command_in_topic)
        qos: { reliability: system_default, durability: system_default }
        at: src/servo_calcs.cpp:97
    serviceservers:
      get_planning_scene:
        type: moveit_msgs/srv/GetPlanningScene
        conditional: true
        if: $(param moveit_servo.is_primary_planning_scene_monitor)
        onHelper: true
        at: ../planning/planning_scene_monitor/src/planning_scene_monitor.cpp:605
      load_map:
        type: moveit_msgs/srv/LoadMap
        conditional: true
        at: ../occupancy_map_monitor/src/occupancy_map_monitor_middleware_handle.cpp:157
      save_map:
        type: moveit_msgs/srv/SaveMap
        conditional: true
        at: ../occupancy_map_monitor/src/occupancy_map_monitor_middleware_handle.cpp:151
      ~/change_control_dimensions: { type: moveit_msgs/srv/ChangeControlDimensions, at: src/servo_calcs.cpp:114 }
      ~/change_drift_dimensions: { type: moveit_msgs/srv/ChangeDriftDimensions, at: src/servo_calcs.cpp:106 }
      ~/pause_servo: { type: std_srvs/srv/Trigger, at: src/servo_node.cpp:66 }
      ~/reset_servo_status: { type: std_srvs/srv/Empty, at: src/servo_calcs.cpp:122 }
      ~/start_servo: { type: std_srvs/srv/Trigger, at: src/servo_node.cpp:58 }
      ~/stop_servo: { type: std_srvs/srv/Trigger, at: src/servo_node.cpp:62 }
      ~/unpause_servo: { type: std_srvs/srv/Trigger, at: src/servo_node.cpp:70 }
    serviceclients:
      get_planning_scene:
        type: moveit_msgs/srv/GetPlanningScene
        conditional: true
        if: $(not $(param moveit_servo.is_primary_planning_scene_monitor))
        onHelper: true
        at: ../planning/planning_scene_monitor/src/planning_scene_monitor.cpp:565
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
      moveit_servo.cartesian_command_in_topic: { type: String, default: ~/delta_twist_cmds, at: src/servo_parameters.cpp:109 }
      moveit_servo.check_collisions: { type: Boolean, default: true, at: src/servo_parameters.cpp:247 }
      moveit_servo.collision_check_rate: { type: Double, default: 10.0, at: src/servo_parameters.cpp:249 }
      moveit_servo.command_in_type: { type: String, default: unitless, at: src/servo_parameters.cpp:120 }
      moveit_servo.command_out_topic:
        type: String
        default: /panda_arm_controller/joint_trajectory
        at: src/servo_parameters.cpp:150
      moveit_servo.command_out_type:
        type: String
        default: trajectory_msgs/JointTrajectory
        at: src/servo_parameters.cpp:156
      moveit_servo.ee_frame_name: { type: String, default: panda_link8, at: src/servo_parameters.cpp:195 }
      moveit_servo.halt_all_joints_in_cartesian_mode: { type: Boolean, default: true, at: src/servo_parameters.cpp:220 }
      moveit_servo.halt_all_joints_in_joint_mode: { type: Boolean, default: true, at: src/servo_parameters.cpp:217 }
      moveit_servo.hard_stop_singularity_threshold: { type: Double, default: 30.0, at: src/servo_parameters.cpp:230 }
      moveit_servo.incoming_command_timeout: { type: Double, default: 0.1, at: src/servo_parameters.cpp:207 }
      moveit_servo.is_primary_planning_scene_monitor: { type: Boolean, default: true, at: src/servo_parameters.cpp:199 }
      moveit_servo.joint_command_in_topic: { type: String, default: ~/delta_joint_cmds, at: src/servo_parameters.cpp:112 }
      moveit_servo.joint_limit_margin: { type: Double, default: 0.1, at: src/servo_parameters.cpp:233 }
      moveit_servo.joint_topic: { type: String, default: /joint_states, at: src/servo_parameters.cpp:181 }
      moveit_servo.leaving_singularity_threshold_multiplier: { type: Double, default: 2.0, at: src/servo_parameters.cpp:238 }
      moveit_servo.low_latency_mode: { type: Boolean, default: false, at: src/servo_parameters.cpp:177 }
      moveit_servo.lower_singularity_threshold: { type: Double, default: 17.0, at: src/servo_parameters.cpp:225 }
      moveit_servo.monitored_planning_scene_topic: { type: String, at: src/servo_parameters.cpp:202 }
      moveit_servo.move_group_name: { type: String, default: panda_arm, at: src/servo_parameters.cpp:188 }
      moveit_servo.num_outgoing_halt_msgs_to_publish: { type: Integer, default: 4, at: src/servo_parameters.cpp:214 }
      moveit_servo.override_velocity_scaling_factor: { type: Double, default: 0.0, at: src/servo_parameters.cpp:142 }
      moveit_servo.planning_frame: { type: String, default: panda_link0, at: src/servo_parameters.cpp:191 }
      moveit_servo.publish_joint_accelerations: { type: Boolean, default: false, at: src/servo_parameters.cpp:172 }
      moveit_servo.publish_joint_positions: { type: Boolean, default: true, at: src/servo_parameters.cpp:162 }
      moveit_servo.publish_joint_velocities: { type: Boolean, default: true, at: src/servo_parameters.cpp:167 }
      moveit_servo.publish_period: { type: Double, default: 0.034, at: src/servo_parameters.cpp:153 }
      moveit_servo.robot_link_command_frame: { type: String, default: panda_link0, at: src/servo_parameters.cpp:115 }
      moveit_servo.scale.joint: { type: Double, default: 0.5, at: src/servo_parameters.cpp:135 }
      moveit_servo.scale.linear: { type: Double, default: 0.4, at: src/servo_parameters.cpp:125 }
      moveit_servo.scale.rotational: { type: Double, default: 0.8, at: src/servo_parameters.cpp:130 }
      moveit_servo.scene_collision_proximity_threshold: { type: Double, default: 0.02, at: src/servo_parameters.cpp:260 }
      moveit_servo.self_collision_proximity_threshold: { type: Double, default: 0.01, at: src/servo_parameters.cpp:255 }
      moveit_servo.smoothing_filter_plugin_name:
        type: String
        default: online_signal_smoothing::ButterworthFilterPlugin
        at: src/servo_parameters.cpp:183
      moveit_servo.status_topic: { type: String, default: ~/status, at: src/servo_parameters.cpp:105 }
      moveit_servo.use_gazebo: { type: Boolean, default: false, at: src/servo_parameters.cpp:100 }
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
        at: ../planning/planning_scene_monitor/src/planning_scene_monitor.cpp:264
      publish_transforms_updates:
        type: Boolean
        default: false
        at: ../planning/planning_scene_monitor/src/planning_scene_monitor.cpp:265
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
      robot_description_name:
        type: String
        default: robot_description
        undeclared: true
        at: src/servo_node.cpp:78
      robot_description_planning.default_attached_padding:
        type: Double
        default: 0.0
        nameFrom: $(param robot_description_name)_planning.default_attached_padding
        if: $(not $(equals $(param robot_description_name) ''))
        undeclared: true
        at: ../planning/planning_scene_monitor/src/planning_scene_monitor.cpp:1560
      robot_description_planning.default_object_padding:
        type: Double
        default: 0.0
        nameFrom: $(param robot_description_name)_planning.default_object_padding
        if: $(not $(equals $(param robot_description_name) ''))
        undeclared: true
        at: ../planning/planning_scene_monitor/src/planning_scene_monitor.cpp:1559
      robot_description_planning.default_robot_padding:
        type: Double
        default: 0.0
        nameFrom: $(param robot_description_name)_planning.default_robot_padding
        if: $(not $(equals $(param robot_description_name) ''))
        undeclared: true
        at: ../planning/planning_scene_monitor/src/planning_scene_monitor.cpp:1557
      robot_description_planning.default_robot_scale:
        type: Double
        default: 1.0
        nameFrom: $(param robot_description_name)_planning.default_robot_scale
        if: $(not $(equals $(param robot_description_name) ''))
        undeclared: true
        at: ../planning/planning_scene_monitor/src/planning_scene_monitor.cpp:1558
      robot_description_planning.joint_limits.*.has_acceleration_limits:
        type: Boolean
        if: $(not $(equals $(param robot_description_name) ''))
        required: true
        at: ../planning/robot_model_loader/src/robot_model_loader.cpp:176
      robot_description_planning.joint_limits.*.has_jerk_limits:
        type: Boolean
        if: $(not $(equals $(param robot_description_name) ''))
        required: true
        at: ../planning/robot_model_loader/src/robot_model_loader.cpp:185
      robot_description_planning.joint_limits.*.has_velocity_limits:
        type: Boolean
        if: $(not $(equals $(param robot_description_name) ''))
        required: true
        at: ../planning/robot_model_loader/src/robot_model_loader.cpp:167
      robot_description_planning.joint_limits.*.max_acceleration:
        type: Double
        if: $(and $(not $(equals $(param robot_description_name) '')) $(unknown))
        required: true
        at: ../planning/robot_model_loader/src/robot_model_loader.cpp:211
      robot_description_planning.joint_limits.*.max_jerk:
        type: Double
        if: $(and $(not $(equals $(param robot_description_name) '')) $(unknown))
        required: true
        at: ../planning/robot_model_loader/src/robot_model_loader.cpp:226
      robot_description_planning.joint_limits.*.max_position:
        type: Double
        if: $(not $(equals $(param robot_description_name) ''))
        required: true
        at: ../planning/robot_model_loader/src/robot_model_loader.cpp:136
      robot_description_planning.joint_limits.*.max_velocity:
        type: Double
        if: $(and $(not $(equals $(param robot_description_name) '')) $(unknown))
        required: true
        at: ../planning/robot_model_loader/src/robot_model_loader.cpp:196
      robot_description_planning.joint_limits.*.min_position:
        type: Double
        if: $(not $(equals $(param robot_description_name) ''))
        required: true
        at: ../planning/robot_model_loader/src/robot_model_loader.cpp:151
      robot_description_planning.shape_transform_cache_lookup_wait_time:
        type: Double
        default: 0.05
        nameFrom: $(param robot_description_name)_planning.shape_transform_cache_lookup_wait_time
        if: $(not $(equals $(param robot_description_name) ''))
        undeclared: true
        at: ../planning/planning_scene_monitor/src/planning_scene_monitor.cpp:234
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
        undeclared: true
        at: ../occupancy_map_monitor/src/occupancy_map_monitor_middleware_handle.cpp:92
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
      - base: online_signal_smoothing::SmoothingBaseClass
        class: $(param moveit_servo.smoothing_filter_plugin_name)
        at: src/servo_calcs.cpp:163
  servo_pose_tracking_demo:
    node: pose_tracking_demo
    partial: true
    at: src/cpp_interface_demo/pose_tracking_demo.cpp:88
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
        at: src/servo_calcs.cpp:136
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
      target_pose:
        type: geometry_msgs/msg/PoseStamped
        qos: { reliability: system_default, durability: system_default }
        at: src/cpp_interface_demo/pose_tracking_demo.cpp:132
      ~/collision_velocity_scale:
        type: std_msgs/msg/Float64
        qos: { reliability: system_default, durability: system_default }
        at: src/collision_check.cpp:75
      ~/delta_twist_cmds:
        type: geometry_msgs/msg/TwistStamped
        nameFrom: $(param moveit_servo.cartesian_command_in_topic)
        qos: { reliability: system_default, durability: system_default }
        at: src/pose_tracking.cpp:105
      ~/status:
        type: std_msgs/msg/Int8
        nameFrom: $(param moveit_servo.status_topic)
        qos: { reliability: system_default, durability: system_default }
        at: src/servo_calcs.cpp:146
    subscribers:
      /joint_states:
        type: sensor_msgs/msg/JointState
        nameFrom: $(param moveit_servo.joint_topic)
        conditional: true
        if: $(and $(not $(equals $(param moveit_servo.joint_topic) '')) $(unknown))
        onHelper: true
        qos: { reliability: system_default, durability: system_default }
        at: src/cpp_interface_demo/pose_tracking_demo.cpp:117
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
        at: ../planning/planning_scene_monitor/src/planning_scene_monitor.cpp:1283
      collision_object:
        type: moveit_msgs/msg/CollisionObject
        onHelper: true
        qos: { profile: services_qos }
        at: src/cpp_interface_demo/pose_tracking_demo.cpp:113
      planning_scene:
        type: moveit_msgs/msg/PlanningScene
        onHelper: true
        qos: { profile: services_qos }
        at: ../planning/planning_scene_monitor/src/planning_scene_monitor.cpp:1115
      planning_scene_world:
        type: moveit_msgs/msg/PlanningSceneWorld
        onHelper: true
        qos: { profile: services_qos }
        at: src/cpp_interface_demo/pose_tracking_demo.cpp:113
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
      target_pose:
        type: geometry_msgs/msg/PoseStamped
        qos: { reliability: system_default, durability: system_default }
        at: src/pose_tracking.cpp:100
      ~/collision_velocity_scale:
        type: std_msgs/msg/Float64
        qos: { reliability: system_default, durability: system_default }
        at: src/servo_calcs.cpp:128
      ~/delta_joint_cmds:
        type: control_msgs/msg/JointJog
        nameFrom: $(param moveit_servo.joint_command_in_topic)
        qos: { reliability: system_default, durability: system_default }
        at: src/servo_calcs.cpp:101
      ~/delta_twist_cmds:
        type: geometry_msgs/msg/TwistStamped
        nameFrom: $(param moveit_servo.cartesian_command_in_topic)
        qos: { reliability: system_default, durability: system_default }
        at: src/servo_calcs.cpp:97
      ~/status:
        type: std_msgs/msg/Int8
        nameFrom: $(param moveit_servo.status_topic)
        qos: { reliability: system_default, durability: system_default }
        at: src/cpp_interface_demo/pose_tracking_demo.cpp:135
    serviceservers:
      get_planning_scene:
        type: moveit_msgs/srv/GetPlanningScene
        onHelper: true
        at: ../planning/planning_scene_monitor/src/planning_scene_monitor.cpp:605
      ~/change_control_dimensions: { type: moveit_msgs/srv/ChangeControlDimensions, at: src/servo_calcs.cpp:114 }
      ~/change_drift_dimensions: { type: moveit_msgs/srv/ChangeDriftDimensions, at: src/servo_calcs.cpp:106 }
      ~/reset_servo_status: { type: std_srvs/srv/Empty, at: src/servo_calcs.cpp:122 }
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
        undeclared: true
        at: ../planning/collision_plugin_loader/src/collision_plugin_loader.cpp:62
      collision_detector:
        type: String
        undeclared: true
        at: ../planning/collision_plugin_loader/src/collision_plugin_loader.cpp:56
      moveit_servo.angular_derivative_gain: { type: Double, default: 0.0, at: src/pose_tracking.cpp:220 }
      moveit_servo.angular_integral_gain: { type: Double, default: 0.0, at: src/pose_tracking.cpp:219 }
      moveit_servo.angular_proportional_gain: { type: Double, default: 0.0, at: src/pose_tracking.cpp:218 }
      moveit_servo.cartesian_command_in_topic: { type: String, default: ~/delta_twist_cmds, at: src/servo_parameters.cpp:109 }
      moveit_servo.check_collisions: { type: Boolean, default: true, at: src/servo_parameters.cpp:247 }
      moveit_servo.collision_check_rate: { type: Double, default: 10.0, at: src/servo_parameters.cpp:249 }
      moveit_servo.command_in_type: { type: String, default: unitless, at: src/servo_parameters.cpp:120 }
      moveit_servo.command_out_topic:
        type: String
        default: /panda_arm_controller/joint_trajectory
        at: src/servo_parameters.cpp:150
      moveit_servo.command_out_type:
        type: String
        default: trajectory_msgs/JointTrajectory
        at: src/servo_parameters.cpp:156
      moveit_servo.ee_frame_name: { type: String, default: panda_link8, at: src/servo_parameters.cpp:195 }
      moveit_servo.halt_all_joints_in_cartesian_mode: { type: Boolean, default: true, at: src/servo_parameters.cpp:220 }
      moveit_servo.halt_all_joints_in_joint_mode: { type: Boolean, default: true, at: src/servo_parameters.cpp:217 }
      moveit_servo.hard_stop_singularity_threshold: { type: Double, default: 30.0, at: src/servo_parameters.cpp:230 }
      moveit_servo.incoming_command_timeout: { type: Double, default: 0.1, at: src/servo_parameters.cpp:207 }
      moveit_servo.is_primary_planning_scene_monitor: { type: Boolean, default: true, at: src/servo_parameters.cpp:199 }
      moveit_servo.joint_command_in_topic: { type: String, default: ~/delta_joint_cmds, at: src/servo_parameters.cpp:112 }
      moveit_servo.joint_limit_margin: { type: Double, default: 0.1, at: src/servo_parameters.cpp:233 }
      moveit_servo.joint_topic: { type: String, default: /joint_states, at: src/servo_parameters.cpp:181 }
      moveit_servo.leaving_singularity_threshold_multiplier: { type: Double, default: 2.0, at: src/servo_parameters.cpp:238 }
      moveit_servo.low_latency_mode: { type: Boolean, default: false, at: src/servo_parameters.cpp:177 }
      moveit_servo.lower_singularity_threshold: { type: Double, default: 17.0, at: src/servo_parameters.cpp:225 }
      moveit_servo.monitored_planning_scene_topic: { type: String, at: src/servo_parameters.cpp:202 }
      moveit_servo.move_group_name: { type: String, default: panda_arm, at: src/servo_parameters.cpp:188 }
      moveit_servo.num_outgoing_halt_msgs_to_publish: { type: Integer, default: 4, at: src/servo_parameters.cpp:214 }
      moveit_servo.override_velocity_scaling_factor: { type: Double, default: 0.0, at: src/servo_parameters.cpp:142 }
      moveit_servo.planning_frame: { type: String, default: panda_link0, at: src/servo_parameters.cpp:191 }
      moveit_servo.publish_joint_accelerations: { type: Boolean, default: false, at: src/servo_parameters.cpp:172 }
      moveit_servo.publish_joint_positions: { type: Boolean, default: true, at: src/servo_parameters.cpp:162 }
      moveit_servo.publish_joint_velocities: { type: Boolean, default: true, at: src/servo_parameters.cpp:167 }
      moveit_servo.publish_period: { type: Double, default: 0.034, at: src/servo_parameters.cpp:153 }
      moveit_servo.robot_link_command_frame: { type: String, default: panda_link0, at: src/servo_parameters.cpp:115 }
      moveit_servo.scale.joint: { type: Double, default: 0.5, at: src/servo_parameters.cpp:135 }
      moveit_servo.scale.linear: { type: Double, default: 0.4, at: src/servo_parameters.cpp:125 }
      moveit_servo.scale.rotational: { type: Double, default: 0.8, at: src/servo_parameters.cpp:130 }
      moveit_servo.scene_collision_proximity_threshold: { type: Double, default: 0.02, at: src/servo_parameters.cpp:260 }
      moveit_servo.self_collision_proximity_threshold: { type: Double, default: 0.01, at: src/servo_parameters.cpp:255 }
      moveit_servo.smoothing_filter_plugin_name:
        type: String
        default: online_signal_smoothing::ButterworthFilterPlugin
        at: src/servo_parameters.cpp:183
      moveit_servo.status_topic: { type: String, default: ~/status, at: src/servo_parameters.cpp:105 }
      moveit_servo.use_gazebo: { type: Boolean, default: false, at: src/servo_parameters.cpp:100 }
      moveit_servo.windup_limit: { type: Double, default: 0.0, at: src/pose_tracking.cpp:201 }
      moveit_servo.x_derivative_gain: { type: Double, default: 0.0, at: src/pose_tracking.cpp:214 }
      moveit_servo.x_integral_gain: { type: Double, default: 0.0, at: src/pose_tracking.cpp:211 }
      moveit_servo.x_proportional_gain: { type: Double, default: 0.0, at: src/pose_tracking.cpp:207 }
      moveit_servo.y_derivative_gain: { type: Double, default: 0.0, at: src/pose_tracking.cpp:215 }
      moveit_servo.y_integral_gain: { type: Double, default: 0.0, at: src/pose_tracking.cpp:212 }
      moveit_servo.y_proportional_gain: { type: Double, default: 0.0, at: src/pose_tracking.cpp:209 }
      moveit_servo.z_derivative_gain: { type: Double, default: 0.0, at: src/pose_tracking.cpp:216 }
      moveit_servo.z_integral_gain: { type: Double, default: 0.0, at: src/pose_tracking.cpp:213 }
      moveit_servo.z_proportional_gain: { type: Double, default: 0.0, at: src/pose_tracking.cpp:210 }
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
        class: "*"
        at: ../../moveit_core/collision_detection/src/collision_plugin_cache.cpp:66
      - base: online_signal_smoothing::SmoothingBaseClass
        class: $(param moveit_servo.smoothing_filter_plugin_name)
        at: src/servo_calcs.cpp:163
systems:
  pose_tracking_example:
    fromFile: moveit_servo/launch/pose_tracking_example.launch.py
    launchFile: true
    nodes:
      robot_state_publisher:
        from: robot_state_publisher.robot_state_publisher
        name: null
        parameters: { robot_description: $(unknown) }
        at: launch/pose_tracking_example.launch.py:41
      ros2_control_node:
        from: controller_manager.ros2_control_node
        name: null
        parameterSources:
          - values: { robot_description: $(unknown) }
            at: launch/pose_tracking_example.launch.py:74
          - path: $(find-pkg-share moveit_resources_panda_moveit_config)/config/ros2_controllers.yaml
            at: launch/pose_tracking_example.launch.py:74
        at: launch/pose_tracking_example.launch.py:74
      rviz2:
        from: rviz2.rviz2
        args: [ -d, $(find-pkg-share moveit_servo)/config/demo_rviz_pose_tracking.rviz ]
        parameterSources:
          - values: { robot_description: $(unknown), robot_description_semantic: $(unknown) }
            at: launch/pose_tracking_example.launch.py:30
          - path: $(find-pkg-share moveit_resources_panda_moveit_config)/config/kinematics.yaml
            plain: true
            prefix: robot_description_kinematics
            at: launch/pose_tracking_example.launch.py:30
          - values: { default_planning_pipeline: ompl, planning_pipelines: $(unknown) }
            at: launch/pose_tracking_example.launch.py:30
          - path: $(find-pkg-share moveit_resources_panda_moveit_config)/config/chomp_planning.yaml
            fallback: $(find-pkg-share moveit_configs_utils)/default_configs/chomp_planning.yaml
            plain: true
            prefix: chomp
            at: launch/pose_tracking_example.launch.py:30
          - path: $(find-pkg-share moveit_resources_panda_moveit_config)/config/ompl_planning.yaml
            fallback: $(find-pkg-share moveit_configs_utils)/default_configs/ompl_planning.yaml
            plain: true
            prefix: ompl
            at: launch/pose_tracking_example.launch.py:30
          - path: $(unknown)
            plain: true
            prefix: ompl
            at: launch/pose_tracking_example.launch.py:30
          - path: $(find-pkg-share moveit_resources_panda_moveit_config)/config/pilz_industrial_motion_planner_planning.yaml
            fallback: $(find-pkg-share moveit_configs_utils)/default_configs/pilz_industrial_motion_planner_planning.yaml
            plain: true
            prefix: pilz_industrial_motion_planner
            at: launch/pose_tracking_example.launch.py:30
          - path: $(find-pkg-share moveit_resources_panda_moveit_config)/config/stomp_planning.yaml
            fallback: $(find-pkg-share moveit_configs_utils)/default_configs/stomp_planning.yaml
            plain: true
            prefix: stomp
            if: $(not $(equals $(env ROS_DISTRO '') humble))
            at: launch/pose_tracking_example.launch.py:30
          - path: $(find-pkg-share moveit_resources_panda_moveit_config)/config/$(unknown)_planning.yaml
            plain: true
            at: launch/pose_tracking_example.launch.py:30
          - values: { moveit_manage_controllers: true }
            at: launch/pose_tracking_example.launch.py:30
          - path: $(find-pkg-share moveit_resources_panda_moveit_config)/config/moveit_controllers.yaml
            plain: true
            at: launch/pose_tracking_example.launch.py:30
          - values:
              publish_geometry_updates: true
              publish_planning_scene: true
              publish_robot_description: false
              publish_robot_description_semantic: false
              publish_state_updates: true
              publish_transforms_updates: true
            at: launch/pose_tracking_example.launch.py:30
          - path: $(find-pkg-share moveit_resources_panda_moveit_config)/config/sensors_3d.yaml
            optional: true
            plain: true
            at: launch/pose_tracking_example.launch.py:30
          - path: $(find-pkg-share moveit_resources_panda_moveit_config)/config/joint_limits.yaml
            plain: true
            prefix: robot_description_planning
            at: launch/pose_tracking_example.launch.py:30
          - path: $(find-pkg-share moveit_resources_panda_moveit_config)/config/pilz_cartesian_limits.yaml
            plain: true
            prefix: robot_description_planning
            at: launch/pose_tracking_example.launch.py:30
        at: launch/pose_tracking_example.launch.py:30
      servo_pose_tracking_demo:
        from: moveit_servo.servo_pose_tracking_demo
        name: null
        parameterSources:
          - values: { robot_description: $(unknown), robot_description_semantic: $(unknown) }
            at: launch/pose_tracking_example.launch.py:57
          - path: $(find-pkg-share moveit_resources_panda_moveit_config)/config/kinematics.yaml
            plain: true
            prefix: robot_description_kinematics
            at: launch/pose_tracking_example.launch.py:57
          - values: { default_planning_pipeline: ompl, planning_pipelines: $(unknown) }
            at: launch/pose_tracking_example.launch.py:57
          - path: $(find-pkg-share moveit_resources_panda_moveit_config)/config/chomp_planning.yaml
            fallback: $(find-pkg-share moveit_configs_utils)/default_configs/chomp_planning.yaml
            plain: true
            prefix: chomp
            at: launch/pose_tracking_example.launch.py:57
          - path: $(find-pkg-share moveit_resources_panda_moveit_config)/config/ompl_planning.yaml
            fallback: $(find-pkg-share moveit_configs_utils)/default_configs/ompl_planning.yaml
            plain: true
            prefix: ompl
            at: launch/pose_tracking_example.launch.py:57
          - path: $(unknown)
            plain: true
            prefix: ompl
            at: launch/pose_tracking_example.launch.py:57
          - path: $(find-pkg-share moveit_resources_panda_moveit_config)/config/pilz_industrial_motion_planner_planning.yaml
            fallback: $(find-pkg-share moveit_configs_utils)/default_configs/pilz_industrial_motion_planner_planning.yaml
            plain: true
            prefix: pilz_industrial_motion_planner
            at: launch/pose_tracking_example.launch.py:57
          - path: $(find-pkg-share moveit_resources_panda_moveit_config)/config/stomp_planning.yaml
            fallback: $(find-pkg-share moveit_configs_utils)/default_configs/stomp_planning.yaml
            plain: true
            prefix: stomp
            if: $(not $(equals $(env ROS_DISTRO '') humble))
            at: launch/pose_tracking_example.launch.py:57
          - path: $(find-pkg-share moveit_resources_panda_moveit_config)/config/$(unknown)_planning.yaml
            plain: true
            at: launch/pose_tracking_example.launch.py:57
          - values: { moveit_manage_controllers: true }
            at: launch/pose_tracking_example.launch.py:57
          - path: $(find-pkg-share moveit_resources_panda_moveit_config)/config/moveit_controllers.yaml
            plain: true
            at: launch/pose_tracking_example.launch.py:57
          - values:
              publish_geometry_updates: true
              publish_planning_scene: true
              publish_robot_description: false
              publish_robot_description_semantic: false
              publish_state_updates: true
              publish_transforms_updates: true
            at: launch/pose_tracking_example.launch.py:57
          - path: $(find-pkg-share moveit_resources_panda_moveit_config)/config/sensors_3d.yaml
            optional: true
            plain: true
            at: launch/pose_tracking_example.launch.py:57
          - path: $(find-pkg-share moveit_resources_panda_moveit_config)/config/joint_limits.yaml
            plain: true
            prefix: robot_description_planning
            at: launch/pose_tracking_example.launch.py:57
          - path: $(find-pkg-share moveit_resources_panda_moveit_config)/config/pilz_cartesian_limits.yaml
            plain: true
            prefix: robot_description_planning
            at: launch/pose_tracking_example.launch.py:57
          - path: $(find-pkg-share moveit_servo)/config/pose_tracking_settings.yaml
            plain: true
            prefix: moveit_servo
            at: launch/pose_tracking_example.launch.py:57
          - path: $(find-pkg-share moveit_servo)/config/panda_simulated_config_pose_tracking.yaml
            plain: true
            prefix: moveit_servo
            at: launch/pose_tracking_example.launch.py:57
        at: launch/pose_tracking_example.launch.py:57
      spawner:
        from: controller_manager.spawner
        name: null
        args:
          - joint_state_broadcaster
          - --controller-manager-timeout
          - "300"
          - --controller-manager
          - /controller_manager
        at: launch/pose_tracking_example.launch.py:81
      spawner_2:
        from: controller_manager.spawner
        name: null
        args: [ panda_arm_controller, -c, /controller_manager ]
        at: launch/pose_tracking_example.launch.py:93
      static_transform_publisher:
        from: tf2_ros.static_transform_publisher
        args: [ "0.0", "0.0", "0.0", "0.0", "0.0", "0.0", world, panda_link0 ]
        at: launch/pose_tracking_example.launch.py:49
    at: launch/pose_tracking_example.launch.py
  servo_example:
    fromFile: moveit_servo/launch/servo_example.launch.py
    launchFile: true
    nodes:
      controller_to_servo_node:
        from: moveit_servo.JoyToServoPub
        plugin: moveit_servo::JoyToServoPub
        container: /moveit_servo_demo_container
        at: launch/servo_example.launch.py:124
      joy_node:
        from: joy.Joy
        plugin: joy::Joy
        container: /moveit_servo_demo_container
        at: launch/servo_example.launch.py:129
      moveit_servo_demo_container:
        from: rclcpp_components.component_container_mt
        namespace: /
        at: launch/servo_example.launch.py:94
      robot_state_publisher:
        from: robot_state_publisher.RobotStatePublisher
        plugin: robot_state_publisher::RobotStatePublisher
        container: /moveit_servo_demo_container
        parameters: { robot_description: $(unknown) }
        at: launch/servo_example.launch.py:112
      ros2_control_node:
        from: controller_manager.ros2_control_node
        name: null
        parameterSources:
          - values: { robot_description: $(unknown) }
            at: launch/servo_example.launch.py:68
          - path: $(find-pkg-share moveit_resources_panda_moveit_config)/config/ros2_controllers.yaml
            at: launch/servo_example.launch.py:68
        at: launch/servo_example.launch.py:68
      rviz2:
        from: rviz2.rviz2
        args: [ -d, $(find-pkg-share moveit_servo)/config/demo_rviz_config.rviz ]
        parameters: { robot_description: $(unknown), robot_description_semantic: $(unknown) }
        at: launch/servo_example.launch.py:50
      servo_node_main:
        from: moveit_servo.servo_node_main
        name: null
        parameterSources:
          - values:
              moveit_servo:
                cartesian_command_in_topic: ~/delta_twist_cmds
                check_collisions: true
                collision_check_rate: 10.0
                command_in_type: unitless
                command_out_topic: /panda_arm_controller/joint_trajectory
                command_out_type: trajectory_msgs/JointTrajectory
                ee_frame_name: panda_link8
                hard_stop_singularity_threshold: 30.0
                incoming_command_timeout: 0.1
                is_primary_planning_scene_monitor: true
                joint_command_in_topic: ~/delta_joint_cmds
                joint_limit_margin: 0.1
                joint_topic: /joint_states
                leaving_singularity_threshold_multiplier: 2.0
                low_latency_mode: false
                lower_singularity_threshold: 17.0
                move_group_name: panda_arm
                num_outgoing_halt_msgs_to_publish: 4
                planning_frame: panda_link0
                publish_joint_accelerations: false
                publish_joint_positions: true
                publish_joint_velocities: true
                publish_period: 0.034
                robot_link_command_frame: panda_link0
                scale: { joint: 0.5, linear: 0.4, rotational: 0.8 }
                scene_collision_proximity_threshold: 0.02
                self_collision_proximity_threshold: 0.01
                smoothing_filter_plugin_name: online_signal_smoothing::ButterworthFilterPlugin
                status_topic: ~/status
                use_gazebo: false
            at: launch/servo_example.launch.py:139
          - values: { robot_description: $(unknown) }
            at: launch/servo_example.launch.py:139
          - values: { robot_description_semantic: $(unknown) }
            at: launch/servo_example.launch.py:139
          - path: $(find-pkg-share moveit_resources_panda_moveit_config)/config/kinematics.yaml
            plain: true
            prefix: robot_description_kinematics
            at: launch/servo_example.launch.py:139
        at: launch/servo_example.launch.py:139
      spawner:
        from: controller_manager.spawner
        name: null
        args:
          - joint_state_broadcaster
          - --controller-manager-timeout
          - "300"
          - --controller-manager
          - /controller_manager
        at: launch/servo_example.launch.py:75
      spawner_2:
        from: controller_manager.spawner
        name: null
        args: [ panda_arm_controller, -c, /controller_manager ]
        at: launch/servo_example.launch.py:87
      static_tf2_broadcaster:
        from: tf2_ros.StaticTransformBroadcasterNode
        plugin: tf2_ros::StaticTransformBroadcasterNode
        container: /moveit_servo_demo_container
        parameters: { child_frame_id: /panda_link0, frame_id: /world }
        at: launch/servo_example.launch.py:118
    at: launch/servo_example.launch.py
parameterFiles:
  config/panda_simulated_config.yaml:
    cartesian_command_in_topic: ~/delta_twist_cmds
    check_collisions: true
    collision_check_rate: 10.0
    command_in_type: unitless
    command_out_topic: /panda_arm_controller/joint_trajectory
    command_out_type: trajectory_msgs/JointTrajectory
    ee_frame_name: panda_link8
    hard_stop_singularity_threshold: 30.0
    incoming_command_timeout: 0.1
    is_primary_planning_scene_monitor: true
    joint_command_in_topic: ~/delta_joint_cmds
    joint_limit_margin: 0.1
    joint_topic: /joint_states
    leaving_singularity_threshold_multiplier: 2.0
    low_latency_mode: false
    lower_singularity_threshold: 17.0
    move_group_name: panda_arm
    num_outgoing_halt_msgs_to_publish: 4
    planning_frame: panda_link0
    publish_joint_accelerations: false
    publish_joint_positions: true
    publish_joint_velocities: true
    publish_period: 0.034
    robot_link_command_frame: panda_link0
    scale: { joint: 0.5, linear: 0.4, rotational: 0.8 }
    scene_collision_proximity_threshold: 0.02
    self_collision_proximity_threshold: 0.01
    smoothing_filter_plugin_name: online_signal_smoothing::ButterworthFilterPlugin
    status_topic: ~/status
    use_gazebo: false
  config/panda_simulated_config_pose_tracking.yaml:
    cartesian_command_in_topic: ~/delta_twist_cmds
    check_collisions: true
    collision_check_rate: 10.0
    command_in_type: speed_units
    command_out_topic: /panda_arm_controller/joint_trajectory
    command_out_type: trajectory_msgs/JointTrajectory
    ee_frame_name: panda_hand
    hard_stop_singularity_threshold: 30.0
    incoming_command_timeout: 0.1
    joint_command_in_topic: ~/delta_joint_cmds
    joint_limit_margin: 0.1
    joint_topic: /joint_states
    leaving_singularity_threshold_multiplier: 2.0
    lower_singularity_threshold: 17.0
    move_group_name: panda_arm
    num_outgoing_halt_msgs_to_publish: 4
    planning_frame: panda_link0
    publish_joint_accelerations: false
    publish_joint_positions: true
    publish_joint_velocities: true
    publish_period: 0.034
    robot_link_command_frame: panda_hand
    scale: { joint: 0.01, linear: 0.6, rotational: 0.3 }
    scene_collision_proximity_threshold: 0.02
    self_collision_proximity_threshold: 0.01
    smoothing_filter_plugin_name: online_signal_smoothing::ButterworthFilterPlugin
    status_topic: ~/status
    use_gazebo: false
  config/pose_tracking_settings.yaml:
    angular_derivative_gain: 0.0
    angular_integral_gain: 0.0
    angular_proportional_gain: 0.5
    windup_limit: 0.05
    x_derivative_gain: 0.0
    x_integral_gain: 0.0
    x_proportional_gain: 1.5
    y_derivative_gain: 0.0
    y_integral_gain: 0.0
    y_proportional_gain: 1.5
    z_derivative_gain: 0.0
    z_integral_gain: 0.0
    z_proportional_gain: 1.5
  test/config/pose_tracking_settings.yaml:
    angular_derivative_gain: 0.0
    angular_integral_gain: 0.0
    angular_proportional_gain: 0.5
    windup_limit: 0.05
    x_derivative_gain: 0.0
    x_integral_gain: 0.0
    x_proportional_gain: 1.5
    y_derivative_gain: 0.0
    y_integral_gain: 0.0
    y_proportional_gain: 1.5
    z_derivative_gain: 0.0
    z_integral_gain: 0.0
    z_proportional_gain: 1.5
