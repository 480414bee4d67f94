format: 2
name: ur_moveit_config
version: 3.8.0+2
ros: 2
fromGitRepo: https://github.com/UniversalRobots/Universal_Robots_ROS2_Driver.git:jazzy
commit: a16a26876b35688e1f5c75f0de63f0c0c70e78f9
path: ur_moveit_config
license: Apache2.0
buildType: ament_cmake
dependencies:
  moveit_configs_utils: "*"
  moveit_kinematics: "*"
  moveit_planners: "*"
  moveit_planners_chomp: "*"
  moveit_ros_move_group: "*"
  moveit_ros_visualization: "*"
  moveit_servo: "*"
  moveit_simple_controller_manager: "*"
  ur_description: "*"
  warehouse_ros_sqlite: "*"
  xacro: "*"
systems:
  ur_moveit:
    fromFile: ur_moveit_config/launch/ur_moveit.launch.py
    launchFile: true
    arguments:
      launch_rviz: { default: "true" }
      launch_servo: { default: "false" }
      publish_robot_description_semantic: { default: "true" }
      ur_type:
        choices:
          - ur3
          - ur5
          - ur10
          - ur3e
          - ur5e
          - ur7e
          - ur10e
          - ur12e
          - ur16e
          - ur8long
          - ur15
          - ur18
          - ur20
          - ur30
        required: true
      use_sim_time: { default: "false" }
      warehouse_sqlite_path: { default: ~/.ros/warehouse_ros.sqlite }
    nodes:
      move_group:
        from: moveit_ros_move_group.move_group
        name: null
        parameterSources:
          - values: { robot_description_semantic: $(unknown) }
            at: launch/ur_moveit.launch.py:139
          - path: $(find-pkg-share ur_moveit_config)/config/kinematics.yaml
            plain: true
            prefix: robot_description_kinematics
            at: launch/ur_moveit.launch.py:139
          - values:
              default_planning_pipeline: ompl
              planning_pipelines: $(if $(equals $(env ROS_DISTRO '') humble) '["chomp", "ompl", "pilz_industrial_motion_planner"]' '["chomp", "ompl", "pilz_industrial_motion_planner", "stomp"]')
            at: launch/ur_moveit.launch.py:139
          - path: $(find-pkg-share ur_moveit_config)/config/chomp_planning.yaml
            plain: true
            prefix: chomp
            at: launch/ur_moveit.launch.py:139
          - path: $(find-pkg-share ur_moveit_config)/config/ompl_planning.yaml
            plain: true
            prefix: ompl
            at: launch/ur_moveit.launch.py:139
          - path: $(find-pkg-share moveit_configs_utils)/default_configs/ompl_defaults.yaml
            plain: true
            prefix: ompl
            at: launch/ur_moveit.launch.py:139
          - path: $(find-pkg-share ur_moveit_config)/config/pilz_industrial_motion_planner_planning.yaml
            plain: true
            prefix: pilz_industrial_motion_planner
            at: launch/ur_moveit.launch.py:139
          - path: $(find-pkg-share moveit_configs_utils)/default_configs/stomp_planning.yaml
            plain: true
            prefix: stomp
            if: $(not $(equals $(env ROS_DISTRO '') humble))
            at: launch/ur_moveit.launch.py:139
          - values: { moveit_manage_controllers: true }
            at: launch/ur_moveit.launch.py:139
          - path: $(find-pkg-share ur_moveit_config)/config/moveit_controllers.yaml
            plain: true
            at: launch/ur_moveit.launch.py:139
          - values:
              publish_geometry_updates: true
              publish_planning_scene: true
              publish_robot_description: false
              publish_robot_description_semantic: false
              publish_state_updates: true
              publish_transforms_updates: true
            at: launch/ur_moveit.launch.py:139
          - path: $(find-pkg-share ur_moveit_config)/config/joint_limits.yaml
            plain: true
            prefix: robot_description_planning
            at: launch/ur_moveit.launch.py:139
          - path: $(find-pkg-share ur_moveit_config)/config/pilz_cartesian_limits.yaml
            plain: true
            prefix: robot_description_planning
            at: launch/ur_moveit.launch.py:139
        parameters:
          publish_robot_description_semantic: $(var publish_robot_description_semantic)
          use_sim_time: $(var use_sim_time)
          warehouse_host: $(var warehouse_sqlite_path)
          warehouse_plugin: warehouse_ros_sqlite::DatabaseConnection
        later: true
        at: launch/ur_moveit.launch.py:139
      rviz2_moveit:
        from: rviz2.rviz2
        if: $(var launch_rviz)
        args: [ -d, $(find-pkg-share ur_moveit_config)/config/moveit.rviz ]
        parameterSources:
          - { at: launch/ur_moveit.launch.py:172 }
          - values: { robot_description_semantic: $(unknown) }
            at: launch/ur_moveit.launch.py:172
          - path: $(find-pkg-share ur_moveit_config)/config/kinematics.yaml
            plain: true
            prefix: robot_description_kinematics
            at: launch/ur_moveit.launch.py:172
          - values:
              default_planning_pipeline: ompl
              planning_pipelines: $(if $(equals $(env ROS_DISTRO '') humble) '["chomp", "ompl", "pilz_industrial_motion_planner"]' '["chomp", "ompl", "pilz_industrial_motion_planner", "stomp"]')
            at: launch/ur_moveit.launch.py:172
          - path: $(find-pkg-share ur_moveit_config)/config/chomp_planning.yaml
            plain: true
            prefix: chomp
            at: launch/ur_moveit.launch.py:172
          - path: $(find-pkg-share ur_moveit_config)/config/ompl_planning.yaml
            plain: true
            prefix: ompl
            at: launch/ur_moveit.launch.py:172
          - path: $(find-pkg-share moveit_configs_utils)/default_configs/ompl_defaults.yaml
            plain: true
            prefix: ompl
            at: launch/ur_moveit.launch.py:172
          - path: $(find-pkg-share ur_moveit_config)/config/pilz_industrial_motion_planner_planning.yaml
            plain: true
            prefix: pilz_industrial_motion_planner
            at: launch/ur_moveit.launch.py:172
          - path: $(find-pkg-share moveit_configs_utils)/default_configs/stomp_planning.yaml
            plain: true
            prefix: stomp
            if: $(not $(equals $(env ROS_DISTRO '') humble))
            at: launch/ur_moveit.launch.py:172
          - path: $(find-pkg-share ur_moveit_config)/config/joint_limits.yaml
            plain: true
            prefix: robot_description_planning
            at: launch/ur_moveit.launch.py:172
          - path: $(find-pkg-share ur_moveit_config)/config/pilz_cartesian_limits.yaml
            plain: true
            prefix: robot_description_planning
            at: launch/ur_moveit.launch.py:172
        parameters:
          use_sim_time: $(var use_sim_time)
          warehouse_host: $(var warehouse_sqlite_path)
          warehouse_plugin: warehouse_ros_sqlite::DatabaseConnection
        later: true
        at: launch/ur_moveit.launch.py:172
      servo_node:
        from: moveit_servo.servo_node
        name: null
        if: $(var launch_servo)
        parameterSources:
          - values: { robot_description_semantic: $(unknown) }
            at: launch/ur_moveit.launch.py:155
          - path: $(find-pkg-share ur_moveit_config)/config/kinematics.yaml
            plain: true
            prefix: robot_description_kinematics
            at: launch/ur_moveit.launch.py:155
          - values:
              default_planning_pipeline: ompl
              planning_pipelines: $(if $(equals $(env ROS_DISTRO '') humble) '["chomp", "ompl", "pilz_industrial_motion_planner"]' '["chomp", "ompl", "pilz_industrial_motion_planner", "stomp"]')
            at: launch/ur_moveit.launch.py:155
          - path: $(find-pkg-share ur_moveit_config)/config/chomp_planning.yaml
            plain: true
            prefix: chomp
            at: launch/ur_moveit.launch.py:155
          - path: $(find-pkg-share ur_moveit_config)/config/ompl_planning.yaml
            plain: true
            prefix: ompl
            at: launch/ur_moveit.launch.py:155
          - path: $(find-pkg-share moveit_configs_utils)/default_configs/ompl_defaults.yaml
            plain: true
            prefix: ompl
            at: launch/ur_moveit.launch.py:155
          - path: $(find-pkg-share ur_moveit_config)/config/pilz_industrial_motion_planner_planning.yaml
            plain: true
            prefix: pilz_industrial_motion_planner
            at: launch/ur_moveit.launch.py:155
          - path: $(find-pkg-share moveit_configs_utils)/default_configs/stomp_planning.yaml
            plain: true
            prefix: stomp
            if: $(not $(equals $(env ROS_DISTRO '') humble))
            at: launch/ur_moveit.launch.py:155
          - values: { moveit_manage_controllers: true }
            at: launch/ur_moveit.launch.py:155
          - path: $(find-pkg-share ur_moveit_config)/config/moveit_controllers.yaml
            plain: true
            at: launch/ur_moveit.launch.py:155
          - values:
              publish_geometry_updates: true
              publish_planning_scene: true
              publish_robot_description: false
              publish_robot_description_semantic: false
              publish_state_updates: true
              publish_transforms_updates: true
            at: launch/ur_moveit.launch.py:155
          - path: $(find-pkg-share ur_moveit_config)/config/joint_limits.yaml
            plain: true
            prefix: robot_description_planning
            at: launch/ur_moveit.launch.py:155
          - path: $(find-pkg-share ur_moveit_config)/config/pilz_cartesian_limits.yaml
            plain: true
            prefix: robot_description_planning
            at: launch/ur_moveit.launch.py:155
        parameters:
          moveit_servo.cartesian_command_in_topic: ~/delta_twist_cmds
          moveit_servo.check_collisions: true
          moveit_servo.collision_check_rate: 5.0
          moveit_servo.collision_check_type: threshold_distance
          moveit_servo.collision_distance_safety_factor: 1000.0
          moveit_servo.command_in_type: speed_units
          moveit_servo.command_out_topic: /forward_position_controller/commands
          moveit_servo.command_out_type: std_msgs/Float64MultiArray
          moveit_servo.ee_frame: tool0
          moveit_servo.hard_stop_singularity_threshold: 200.0
          moveit_servo.incoming_command_timeout: 0.1
          moveit_servo.is_primary_planning_scene_monitor: false
          moveit_servo.joint_command_in_topic: ~/delta_joint_cmds
          moveit_servo.joint_limit_margins: [ 0.1, 0.1, 0.1, 0.1, 0.1, 0.1 ]
          moveit_servo.joint_topic: /joint_states
          moveit_servo.low_latency_mode: false
          moveit_servo.low_pass_filter_coeff: 10.0
          moveit_servo.lower_singularity_threshold: 100.0
          moveit_servo.min_allowable_collision_distance: 0.01
          moveit_servo.move_group_name: ur_manipulator
          moveit_servo.num_outgoing_halt_msgs_to_publish: 4
          moveit_servo.planning_frame: base_link
          moveit_servo.publish_joint_accelerations: false
          moveit_servo.publish_joint_positions: true
          moveit_servo.publish_joint_velocities: false
          moveit_servo.publish_period: 0.004
          moveit_servo.robot_link_command_frame: tool0
          moveit_servo.scale.joint: 0.01
          moveit_servo.scale.linear: 0.6
          moveit_servo.scale.rotational: 0.3
          moveit_servo.scene_collision_proximity_threshold: 0.02
          moveit_servo.self_collision_proximity_threshold: 0.01
          moveit_servo.smoothing_filter_plugin_name: online_signal_smoothing::ButterworthFilterPlugin
          moveit_servo.status_topic: ~/status
          moveit_servo.system_latency_compensation: 0.04
          moveit_servo.use_gazebo: false
          use_sim_time: $(var use_sim_time)
        later: true
        at: launch/ur_moveit.launch.py:155
      wait_for_robot_description:
        from: ur_robot_driver.wait_for_robot_description
        name: null
        at: launch/ur_moveit.launch.py:132
    at: launch/ur_moveit.launch.py
parameterFiles:
  config/chomp_planning.yaml:
    enable_failure_recovery: true
    planning_plugins: [ chomp_interface/CHOMPPlanner ]
    request_adapters:
      - default_planning_request_adapters/ResolveConstraintFrames
      - default_planning_request_adapters/ValidateWorkspaceBounds
      - default_planning_request_adapters/CheckStartStateBounds
      - default_planning_request_adapters/CheckStartStateCollision
    response_adapters:
      - default_planning_response_adapters/AddTimeOptimalParameterization
      - default_planning_response_adapters/ValidateSolution
      - default_planning_response_adapters/DisplayMotionPath
    ridge_factor: 0.01
  config/joint_limits.yaml:
    joint_limits:
      elbow_joint: { has_acceleration_limits: true, max_acceleration: 5.0 }
      shoulder_lift_joint: { has_acceleration_limits: true, max_acceleration: 5.0 }
      shoulder_pan_joint: { has_acceleration_limits: true, max_acceleration: 5.0 }
      wrist_1_joint: { has_acceleration_limits: true, max_acceleration: 5.0 }
      wrist_2_joint: { has_acceleration_limits: true, max_acceleration: 5.0 }
      wrist_3_joint: { has_acceleration_limits: true, max_acceleration: 5.0 }
  config/kinematics.yaml:
    ur_manipulator:
      kinematics_solver: kdl_kinematics_plugin/KDLKinematicsPlugin
      kinematics_solver_search_resolution: 0.005
      kinematics_solver_timeout: 0.005
  config/moveit_controllers.yaml:
    moveit_controller_manager: moveit_simple_controller_manager/MoveItSimpleControllerManager
    moveit_simple_controller_manager:
      controller_names: [ scaled_joint_trajectory_controller, joint_trajectory_controller ]
      joint_trajectory_controller:
        action_ns: follow_joint_trajectory
        default: false
        joints:
          - shoulder_pan_joint
          - shoulder_lift_joint
          - elbow_joint
          - wrist_1_joint
          - wrist_2_joint
          - wrist_3_joint
        type: FollowJointTrajectory
      scaled_joint_trajectory_controller:
        action_ns: follow_joint_trajectory
        default: true
        joints:
          - shoulder_pan_joint
          - shoulder_lift_joint
          - elbow_joint
          - wrist_1_joint
          - wrist_2_joint
          - wrist_3_joint
        type: FollowJointTrajectory
    trajectory_execution:
      allowed_execution_duration_scaling: 1.2
      allowed_goal_duration_margin: 0.5
      allowed_start_tolerance: 0.01
      execution_duration_monitoring: false
  config/ompl_planning.yaml:
    planning_plugins: [ ompl_interface/OMPLPlanner ]
    request_adapters:
      - default_planning_request_adapters/ResolveConstraintFrames
      - default_planning_request_adapters/ValidateWorkspaceBounds
      - default_planning_request_adapters/CheckStartStateBounds
      - default_planning_request_adapters/CheckStartStateCollision
    response_adapters:
      - default_planning_response_adapters/AddTimeOptimalParameterization
      - default_planning_response_adapters/ValidateSolution
      - default_planning_response_adapters/DisplayMotionPath
  config/pilz_cartesian_limits.yaml:
    cartesian_limits:
      max_rot_vel: 1.57
      max_trans_acc: 2.25
      max_trans_dec: -5.0
      max_trans_vel: 1.0
  config/pilz_industrial_motion_planner_planning.yaml:
    capabilities: pilz_industrial_motion_planner/MoveGroupSequenceAction pilz_industrial_motion_planner/MoveGroupSequenceService
    default_planner_config: PTP
    planning_plugins: [ pilz_industrial_motion_planner/CommandPlanner ]
    request_adapters:
      - default_planning_request_adapters/ResolveConstraintFrames
      - default_planning_request_adapters/ValidateWorkspaceBounds
      - default_planning_request_adapters/CheckStartStateBounds
      - default_planning_request_adapters/CheckStartStateCollision
    response_adapters:
      - default_planning_response_adapters/ValidateSolution
      - default_planning_response_adapters/DisplayMotionPath
  config/ur_servo.yaml:
    cartesian_command_in_topic: ~/delta_twist_cmds
    check_collisions: true
    collision_check_rate: 5.0
    collision_check_type: threshold_distance
    collision_distance_safety_factor: 1000.0
    command_in_type: speed_units
    command_out_topic: /forward_position_controller/commands
    command_out_type: std_msgs/Float64MultiArray
    ee_frame: tool0
    hard_stop_singularity_threshold: 200.0
    incoming_command_timeout: 0.1
    is_primary_planning_scene_monitor: false
    joint_command_in_topic: ~/delta_joint_cmds
    joint_limit_margins: [ 0.1, 0.1, 0.1, 0.1, 0.1, 0.1 ]
    joint_topic: /joint_states
    low_latency_mode: false
    low_pass_filter_coeff: 10.0
    lower_singularity_threshold: 100.0
    min_allowable_collision_distance: 0.01
    move_group_name: ur_manipulator
    num_outgoing_halt_msgs_to_publish: 4
    planning_frame: base_link
    publish_joint_accelerations: false
    publish_joint_positions: true
    publish_joint_velocities: false
    publish_period: 0.004
    robot_link_command_frame: tool0
    scale: { joint: 0.01, linear: 0.6, rotational: 0.3 }
    scene_collision_proximity_threshold: 0.02
    self_collision_proximity_threshold: 0.01
    smoothing_filter_plugin_name: online_signal_smoothing::ButterworthFilterPlugin
    status_topic: ~/status
    system_latency_compensation: 0.04
    use_gazebo: false
