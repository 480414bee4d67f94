format: 2
name: ur_moveit_config
version: 2.14.0+2
ros: 2
fromGitRepo: https://github.com/UniversalRobots/Universal_Robots_ROS2_Driver.git:humble
commit: eca2357c9fee6e3403ab5aacc5ca4bcc3fe48279
path: ur_moveit_config
license: Apache2.0
buildType: ament_cmake
dependencies:
  launch: "*"
  launch_ros: "*"
  moveit_kinematics: "*"
  moveit_planners_ompl: "*"
  moveit_ros_move_group: "*"
  moveit_ros_visualization: "*"
  moveit_servo: "*"
  moveit_simple_controller_manager: "*"
  rviz2: "*"
  ur_description: "*"
  urdf: "*"
  warehouse_ros_sqlite: "*"
  xacro: "*"
systems:
  ur_moveit:
    fromFile: ur_moveit_config/launch/ur_moveit.launch.py
    launchFile: true
    arguments:
      description_file: { default: ur.urdf.xacro }
      description_package: { default: ur_description }
      launch_rviz: { default: "true" }
      launch_servo: { default: "true" }
      moveit_config_file: { default: ur.srdf.xacro }
      moveit_config_package: { default: ur_moveit_config }
      moveit_joint_limits_file: { default: joint_limits.yaml }
      prefix: { default: "\"\"" }
      publish_robot_description_semantic: { default: "True" }
      safety_k_position: { default: "20" }
      safety_limits: { default: "true" }
      safety_pos_margin: { default: "0.15" }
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
          - values:
              robot_description: $(str $(command '$(find-exec xacro) $(find-pkg-share $(var description_package))/urdf/$(var description_file) robot_ip:=xxx.yyy.zzz.www joint_limit_params:=$(find-pkg-share $(var description_package))/config/$(var ur_type)/joint_limits.yaml kinematics_params:=$(find-pkg-share $(var description_package))/config/$(var ur_type)/default_kinematics.yaml physical_params:=$(find-pkg-share $(var description_package))/config/$(var ur_type)/physical_parameters.yaml visual_params:=$(find-pkg-share $(var description_package))/config/$(var ur_type)/visual_parameters.yaml safety_limits:=$(var safety_limits) safety_pos_margin:=$(var safety_pos_margin) safety_k_position:=$(var safety_k_position) name:=ur ur_type:=$(var ur_type) script_filename:=ros_control.urscript input_recipe_filename:=rtde_input_recipe.txt output_recipe_filename:=rtde_output_recipe.txt prefix:=$(var prefix) '))
            at: launch/ur_moveit.launch.py:215
          - values:
              robot_description_semantic: $(command '$(find-exec xacro) $(find-pkg-share $(var moveit_config_package))/srdf/$(var moveit_config_file) name:=ur prefix:=$(var prefix) ')
            at: launch/ur_moveit.launch.py:215
          - values: { publish_robot_description_semantic: $(var publish_robot_description_semantic) }
            at: launch/ur_moveit.launch.py:215
          - path: $(find-pkg-share $(var moveit_config_package))/config/kinematics.yaml
            at: launch/ur_moveit.launch.py:215
        parameters:
          move_group.planner_configs.BKPIECEkConfigDefault.border_fraction: 0.9
          move_group.planner_configs.BKPIECEkConfigDefault.failed_expansion_score_factor: 0.5
          move_group.planner_configs.BKPIECEkConfigDefault.min_valid_path_fraction: 0.5
          move_group.planner_configs.BKPIECEkConfigDefault.range: 0.0
          move_group.planner_configs.BKPIECEkConfigDefault.type: geometric::BKPIECE
          move_group.planner_configs.ESTkConfigDefault.goal_bias: 0.05
          move_group.planner_configs.ESTkConfigDefault.range: 0.0
          move_group.planner_configs.ESTkConfigDefault.type: geometric::EST
          move_group.planner_configs.KPIECEkConfigDefault.border_fraction: 0.9
          move_group.planner_configs.KPIECEkConfigDefault.failed_expansion_score_factor: 0.5
          move_group.planner_configs.KPIECEkConfigDefault.goal_bias: 0.05
          move_group.planner_configs.KPIECEkConfigDefault.min_valid_path_fraction: 0.5
          move_group.planner_configs.KPIECEkConfigDefault.range: 0.0
          move_group.planner_configs.KPIECEkConfigDefault.type: geometric::KPIECE
          move_group.planner_configs.LBKPIECEkConfigDefault.border_fraction: 0.9
          move_group.planner_configs.LBKPIECEkConfigDefault.min_valid_path_fraction: 0.5
          move_group.planner_configs.LBKPIECEkConfigDefault.range: 0.0
          move_group.planner_configs.LBKPIECEkConfigDefault.type: geometric::LBKPIECE
          move_group.planner_configs.PRMkConfigDefault.max_nearest_neighbors: 10
          move_group.planner_configs.PRMkConfigDefault.type: geometric::PRM
          move_group.planner_configs.PRMstarkConfigDefault.type: geometric::PRMstar
          move_group.planner_configs.RRTConnectkConfigDefault.range: 0.0
          move_group.planner_configs.RRTConnectkConfigDefault.type: geometric::RRTConnect
          move_group.planner_configs.RRTkConfigDefault.goal_bias: 0.05
          move_group.planner_configs.RRTkConfigDefault.range: 0.0
          move_group.planner_configs.RRTkConfigDefault.type: geometric::RRT
          move_group.planner_configs.RRTstarkConfigDefault.delay_collision_checking: 1
          move_group.planner_configs.RRTstarkConfigDefault.goal_bias: 0.05
          move_group.planner_configs.RRTstarkConfigDefault.range: 0.0
          move_group.planner_configs.RRTstarkConfigDefault.type: geometric::RRTstar
          move_group.planner_configs.SBLkConfigDefault.range: 0.0
          move_group.planner_configs.SBLkConfigDefault.type: geometric::SBL
          move_group.planner_configs.TRRTkConfigDefault.frountierNodeRatio: 0.1
          move_group.planner_configs.TRRTkConfigDefault.frountier_threshold: 0.0
          move_group.planner_configs.TRRTkConfigDefault.goal_bias: 0.05
          move_group.planner_configs.TRRTkConfigDefault.init_temperature: "10e-6"
          move_group.planner_configs.TRRTkConfigDefault.k_constant: 0.0
          move_group.planner_configs.TRRTkConfigDefault.max_states_failed: 10
          move_group.planner_configs.TRRTkConfigDefault.min_temperature: "10e-10"
          move_group.planner_configs.TRRTkConfigDefault.range: 0.0
          move_group.planner_configs.TRRTkConfigDefault.temp_change_factor: 2.0
          move_group.planner_configs.TRRTkConfigDefault.type: geometric::TRRT
          move_group.planning_plugin: ompl_interface/OMPLPlanner
          move_group.request_adapters: default_planner_request_adapters/AddTimeOptimalParameterization default_planner_request_adapters/FixWorkspaceBounds default_planner_request_adapters/FixStartStateBounds default_planner_request_adapters/FixStartStateCollision default_planner_request_adapters/FixStartStatePathConstraints
          move_group.start_state_max_bounds_error: 0.1
          move_group.ur_manipulator.longest_valid_segment_fraction: 0.01
          move_group.ur_manipulator.planner_configs:
            - SBLkConfigDefault
            - ESTkConfigDefault
            - LBKPIECEkConfigDefault
            - BKPIECEkConfigDefault
            - KPIECEkConfigDefault
            - RRTkConfigDefault
            - RRTConnectkConfigDefault
            - RRTstarkConfigDefault
            - TRRTkConfigDefault
            - PRMkConfigDefault
            - PRMstarkConfigDefault
          moveit_controller_manager: moveit_simple_controller_manager/MoveItSimpleControllerManager
          moveit_manage_controllers: false
          moveit_simple_controller_manager.controller_names: [ scaled_joint_trajectory_controller, joint_trajectory_controller ]
          moveit_simple_controller_manager.joint_trajectory_controller.action_ns: follow_joint_trajectory
          moveit_simple_controller_manager.joint_trajectory_controller.default: $(bool $(eval "'$(var use_sim_time)' == 'true'"))
          moveit_simple_controller_manager.joint_trajectory_controller.joints:
            - shoulder_pan_joint
            - shoulder_lift_joint
            - elbow_joint
            - wrist_1_joint
            - wrist_2_joint
            - wrist_3_joint
          moveit_simple_controller_manager.joint_trajectory_controller.type: FollowJointTrajectory
          moveit_simple_controller_manager.scaled_joint_trajectory_controller.action_ns: follow_joint_trajectory
          moveit_simple_controller_manager.scaled_joint_trajectory_controller.default: $(if $(eval "'$(var use_sim_time)' == 'true'") False True)
          moveit_simple_controller_manager.scaled_joint_trajectory_controller.joints:
            - shoulder_pan_joint
            - shoulder_lift_joint
            - elbow_joint
            - wrist_1_joint
            - wrist_2_joint
            - wrist_3_joint
          moveit_simple_controller_manager.scaled_joint_trajectory_controller.type: FollowJointTrajectory
          publish_geometry_updates: true
          publish_planning_scene: true
          publish_state_updates: true
          publish_transforms_updates: true
          robot_description_planning.joint_limits.elbow_joint.has_acceleration_limits: $(if $(equals $(find-pkg-share $(var moveit_config_package))/config/$(var moveit_joint_limits_file) '$(dollar)(find-pkg-share ur_moveit_config)/config/joint_limits.yaml') True $(unset))
          robot_description_planning.joint_limits.elbow_joint.max_acceleration: $(double $(if $(equals $(find-pkg-share $(var moveit_config_package))/config/$(var moveit_joint_limits_file) '$(dollar)(find-pkg-share ur_moveit_config)/config/joint_limits.yaml') 5.0 $(unset)))
          robot_description_planning.joint_limits.shoulder_lift_joint.has_acceleration_limits: $(if $(equals $(find-pkg-share $(var moveit_config_package))/config/$(var moveit_joint_limits_file) '$(dollar)(find-pkg-share ur_moveit_config)/config/joint_limits.yaml') True $(unset))
          robot_description_planning.joint_limits.shoulder_lift_joint.max_acceleration: $(double $(if $(equals $(find-pkg-share $(var moveit_config_package))/config/$(var moveit_joint_limits_file) '$(dollar)(find-pkg-share ur_moveit_config)/config/joint_limits.yaml') 5.0 $(unset)))
          robot_description_planning.joint_limits.shoulder_pan_joint.has_acceleration_limits: $(if $(equals $(find-pkg-share $(var moveit_config_package))/config/$(var moveit_joint_limits_file) '$(dollar)(find-pkg-share ur_moveit_config)/config/joint_limits.yaml') True $(unset))
          robot_description_planning.joint_limits.shoulder_pan_joint.max_acceleration: $(double $(if $(equals $(find-pkg-share $(var moveit_config_package))/config/$(var moveit_joint_limits_file) '$(dollar)(find-pkg-share ur_moveit_config)/config/joint_limits.yaml') 5.0 $(unset)))
          robot_description_planning.joint_limits.wrist_1_joint.has_acceleration_limits: $(if $(equals $(find-pkg-share $(var moveit_config_package))/config/$(var moveit_joint_limits_file) '$(dollar)(find-pkg-share ur_moveit_config)/config/joint_limits.yaml') True $(unset))
          robot_description_planning.joint_limits.wrist_1_joint.max_acceleration: $(double $(if $(equals $(find-pkg-share $(var moveit_config_package))/config/$(var moveit_joint_limits_file) '$(dollar)(find-pkg-share ur_moveit_config)/config/joint_limits.yaml') 5.0 $(unset)))
          robot_description_planning.joint_limits.wrist_2_joint.has_acceleration_limits: $(if $(equals $(find-pkg-share $(var moveit_config_package))/config/$(var moveit_joint_limits_file) '$(dollar)(find-pkg-share ur_moveit_config)/config/joint_limits.yaml') True $(unset))
          robot_description_planning.joint_limits.wrist_2_joint.max_acceleration: $(double $(if $(equals $(find-pkg-share $(var moveit_config_package))/config/$(var moveit_joint_limits_file) '$(dollar)(find-pkg-share ur_moveit_config)/config/joint_limits.yaml') 5.0 $(unset)))
          robot_description_planning.joint_limits.wrist_3_joint.has_acceleration_limits: $(if $(equals $(find-pkg-share $(var moveit_config_package))/config/$(var moveit_joint_limits_file) '$(dollar)(find-pkg-share ur_moveit_config)/config/joint_limits.yaml') True $(unset))
          robot_description_planning.joint_limits.wrist_3_joint.max_acceleration: $(double $(if $(equals $(find-pkg-share $(var moveit_config_package))/config/$(var moveit_joint_limits_file) '$(dollar)(find-pkg-share ur_moveit_config)/config/joint_limits.yaml') 5.0 $(unset)))
          trajectory_execution.allowed_execution_duration_scaling: 1.2
          trajectory_execution.allowed_goal_duration_margin: 0.5
          trajectory_execution.allowed_start_tolerance: 0.01
          trajectory_execution.execution_duration_monitoring: false
          use_sim_time: $(var use_sim_time)
          warehouse_host: $(var warehouse_sqlite_path)
          warehouse_plugin: warehouse_ros_sqlite::DatabaseConnection
        at: launch/ur_moveit.launch.py:215
      rviz2_moveit:
        from: rviz2.rviz2
        if: $(var launch_rviz)
        args: [ -d, $(find-pkg-share $(var moveit_config_package))/rviz/view_robot.rviz ]
        parameterSources:
          - values:
              robot_description: $(str $(command '$(find-exec xacro) $(find-pkg-share $(var description_package))/urdf/$(var description_file) robot_ip:=xxx.yyy.zzz.www joint_limit_params:=$(find-pkg-share $(var description_package))/config/$(var ur_type)/joint_limits.yaml kinematics_params:=$(find-pkg-share $(var description_package))/config/$(var ur_type)/default_kinematics.yaml physical_params:=$(find-pkg-share $(var description_package))/config/$(var ur_type)/physical_parameters.yaml visual_params:=$(find-pkg-share $(var description_package))/config/$(var ur_type)/visual_parameters.yaml safety_limits:=$(var safety_limits) safety_pos_margin:=$(var safety_pos_margin) safety_k_position:=$(var safety_k_position) name:=ur ur_type:=$(var ur_type) script_filename:=ros_control.urscript input_recipe_filename:=rtde_input_recipe.txt output_recipe_filename:=rtde_output_recipe.txt prefix:=$(var prefix) '))
            at: launch/ur_moveit.launch.py:238
          - values:
              robot_description_semantic: $(command '$(find-exec xacro) $(find-pkg-share $(var moveit_config_package))/srdf/$(var moveit_config_file) name:=ur prefix:=$(var prefix) ')
            at: launch/ur_moveit.launch.py:238
          - values:
              move_group:
                planner_configs:
                  BKPIECEkConfigDefault:
                    border_fraction: 0.9
                    failed_expansion_score_factor: 0.5
                    min_valid_path_fraction: 0.5
                    range: 0.0
                    type: geometric::BKPIECE
                  ESTkConfigDefault: { goal_bias: 0.05, range: 0.0, type: geometric::EST }
                  KPIECEkConfigDefault:
                    border_fraction: 0.9
                    failed_expansion_score_factor: 0.5
                    goal_bias: 0.05
                    min_valid_path_fraction: 0.5
                    range: 0.0
                    type: geometric::KPIECE
                  LBKPIECEkConfigDefault:
                    border_fraction: 0.9
                    min_valid_path_fraction: 0.5
                    range: 0.0
                    type: geometric::LBKPIECE
                  PRMkConfigDefault: { max_nearest_neighbors: 10, type: geometric::PRM }
                  PRMstarkConfigDefault: { type: geometric::PRMstar }
                  RRTConnectkConfigDefault: { range: 0.0, type: geometric::RRTConnect }
                  RRTkConfigDefault: { goal_bias: 0.05, range: 0.0, type: geometric::RRT }
                  RRTstarkConfigDefault:
                    delay_collision_checking: 1
                    goal_bias: 0.05
                    range: 0.0
                    type: geometric::RRTstar
                  SBLkConfigDefault: { range: 0.0, type: geometric::SBL }
                  TRRTkConfigDefault:
                    frountierNodeRatio: 0.1
                    frountier_threshold: 0.0
                    goal_bias: 0.05
                    init_temperature: "10e-6"
                    k_constant: 0.0
                    max_states_failed: 10
                    min_temperature: "10e-10"
                    range: 0.0
                    temp_change_factor: 2.0
                    type: geometric::TRRT
                planning_plugin: ompl_interface/OMPLPlanner
                request_adapters: default_planner_request_adapters/AddTimeOptimalParameterization default_planner_request_adapters/FixWorkspaceBounds default_planner_request_adapters/FixStartStateBounds default_planner_request_adapters/FixStartStateCollision default_planner_request_adapters/FixStartStatePathConstraints
                start_state_max_bounds_error: 0.1
                ur_manipulator:
                  longest_valid_segment_fraction: 0.01
                  planner_configs:
                    - SBLkConfigDefault
                    - ESTkConfigDefault
                    - LBKPIECEkConfigDefault
                    - BKPIECEkConfigDefault
                    - KPIECEkConfigDefault
                    - RRTkConfigDefault
                    - RRTConnectkConfigDefault
                    - RRTstarkConfigDefault
                    - TRRTkConfigDefault
                    - PRMkConfigDefault
                    - PRMstarkConfigDefault
            at: launch/ur_moveit.launch.py:238
          - path: $(find-pkg-share $(var moveit_config_package))/config/kinematics.yaml
            at: launch/ur_moveit.launch.py:238
        parameters:
          robot_description_planning.joint_limits.elbow_joint.has_acceleration_limits: $(if $(equals $(find-pkg-share $(var moveit_config_package))/config/$(var moveit_joint_limits_file) '$(dollar)(find-pkg-share ur_moveit_config)/config/joint_limits.yaml') True $(unset))
          robot_description_planning.joint_limits.elbow_joint.max_acceleration: $(double $(if $(equals $(find-pkg-share $(var moveit_config_package))/config/$(var moveit_joint_limits_file) '$(dollar)(find-pkg-share ur_moveit_config)/config/joint_limits.yaml') 5.0 $(unset)))
          robot_description_planning.joint_limits.shoulder_lift_joint.has_acceleration_limits: $(if $(equals $(find-pkg-share $(var moveit_config_package))/config/$(var moveit_joint_limits_file) '$(dollar)(find-pkg-share ur_moveit_config)/config/joint_limits.yaml') True $(unset))
          robot_description_planning.joint_limits.shoulder_lift_joint.max_acceleration: $(double $(if $(equals $(find-pkg-share $(var moveit_config_package))/config/$(var moveit_joint_limits_file) '$(dollar)(find-pkg-share ur_moveit_config)/config/joint_limits.yaml') 5.0 $(unset)))
          robot_description_planning.joint_limits.shoulder_pan_joint.has_acceleration_limits: $(if $(equals $(find-pkg-share $(var moveit_config_package))/config/$(var moveit_joint_limits_file) '$(dollar)(find-pkg-share ur_moveit_config)/config/joint_limits.yaml') True $(unset))
          robot_description_planning.joint_limits.shoulder_pan_joint.max_acceleration: $(double $(if $(equals $(find-pkg-share $(var moveit_config_package))/config/$(var moveit_joint_limits_file) '$(dollar)(find-pkg-share ur_moveit_config)/config/joint_limits.yaml') 5.0 $(unset)))
          robot_description_planning.joint_limits.wrist_1_joint.has_acceleration_limits: $(if $(equals $(find-pkg-share $(var moveit_config_package))/config/$(var moveit_joint_limits_file) '$(dollar)(find-pkg-share ur_moveit_config)/config/joint_limits.yaml') True $(unset))
          robot_description_planning.joint_limits.wrist_1_joint.max_acceleration: $(double $(if $(equals $(find-pkg-share $(var moveit_config_package))/config/$(var moveit_joint_limits_file) '$(dollar)(find-pkg-share ur_moveit_config)/config/joint_limits.yaml') 5.0 $(unset)))
          robot_description_planning.joint_limits.wrist_2_joint.has_acceleration_limits: $(if $(equals $(find-pkg-share $(var moveit_config_package))/config/$(var moveit_joint_limits_file) '$(dollar)(find-pkg-share ur_moveit_config)/config/joint_limits.yaml') True $(unset))
          robot_description_planning.joint_limits.wrist_2_joint.max_acceleration: $(double $(if $(equals $(find-pkg-share $(var moveit_config_package))/config/$(var moveit_joint_limits_file) '$(dollar)(find-pkg-share ur_moveit_config)/config/joint_limits.yaml') 5.0 $(unset)))
          robot_description_planning.joint_limits.wrist_3_joint.has_acceleration_limits: $(if $(equals $(find-pkg-share $(var moveit_config_package))/config/$(var moveit_joint_limits_file) '$(dollar)(find-pkg-share ur_moveit_config)/config/joint_limits.yaml') True $(unset))
          robot_description_planning.joint_limits.wrist_3_joint.max_acceleration: $(double $(if $(equals $(find-pkg-share $(var moveit_config_package))/config/$(var moveit_joint_limits_file) '$(dollar)(find-pkg-share ur_moveit_config)/config/joint_limits.yaml') 5.0 $(unset)))
          use_sim_time: $(var use_sim_time)
          warehouse_host: $(var warehouse_sqlite_path)
          warehouse_plugin: warehouse_ros_sqlite::DatabaseConnection
        at: launch/ur_moveit.launch.py:238
      servo_node_main:
        from: moveit_servo.servo_node_main
        name: null
        if: $(var launch_servo)
        parameters:
          moveit_servo.cartesian_command_in_topic: ~/delta_twist_cmds
          moveit_servo.check_collisions: true
          moveit_servo.collision_check_rate: 5.0
          moveit_servo.collision_check_type: threshold_distance
          moveit_servo.collision_distance_safety_factor: 1000.0
          moveit_servo.command_in_type: speed_units
          moveit_servo.command_out_topic: /forward_position_controller/commands
          moveit_servo.command_out_type: std_msgs/Float64MultiArray
          moveit_servo.ee_frame_name: tool0
          moveit_servo.hard_stop_singularity_threshold: 200.0
          moveit_servo.incoming_command_timeout: 0.1
          moveit_servo.is_primary_planning_scene_monitor: false
          moveit_servo.joint_command_in_topic: ~/delta_joint_cmds
          moveit_servo.joint_limit_margin: 0.1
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
          robot_description: $(str $(command '$(find-exec xacro) $(find-pkg-share $(var description_package))/urdf/$(var description_file) robot_ip:=xxx.yyy.zzz.www joint_limit_params:=$(find-pkg-share $(var description_package))/config/$(var ur_type)/joint_limits.yaml kinematics_params:=$(find-pkg-share $(var description_package))/config/$(var ur_type)/default_kinematics.yaml physical_params:=$(find-pkg-share $(var description_package))/config/$(var ur_type)/physical_parameters.yaml visual_params:=$(find-pkg-share $(var description_package))/config/$(var ur_type)/visual_parameters.yaml safety_limits:=$(var safety_limits) safety_pos_margin:=$(var safety_pos_margin) safety_k_position:=$(var safety_k_position) name:=ur ur_type:=$(var ur_type) script_filename:=ros_control.urscript input_recipe_filename:=rtde_input_recipe.txt output_recipe_filename:=rtde_output_recipe.txt prefix:=$(var prefix) '))
          robot_description_semantic: $(command '$(find-exec xacro) $(find-pkg-share $(var moveit_config_package))/srdf/$(var moveit_config_file) name:=ur prefix:=$(var prefix) ')
        at: launch/ur_moveit.launch.py:261
    at: launch/ur_moveit.launch.py
parameterFiles:
  config/controllers.yaml:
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
  config/joint_limits.yaml:
    joint_limits:
      elbow_joint: { has_acceleration_limits: true, max_acceleration: 5.0 }
      shoulder_lift_joint: { has_acceleration_limits: true, max_acceleration: 5.0 }
      shoulder_pan_joint: { has_acceleration_limits: true, max_acceleration: 5.0 }
      wrist_1_joint: { has_acceleration_limits: true, max_acceleration: 5.0 }
      wrist_2_joint: { has_acceleration_limits: true, max_acceleration: 5.0 }
      wrist_3_joint: { has_acceleration_limits: true, max_acceleration: 5.0 }
  config/kinematics.yaml:
    /**:
      ros__parameters:
        robot_description_kinematics:
          ur_manipulator:
            kinematics_solver: kdl_kinematics_plugin/KDLKinematicsPlugin
            kinematics_solver_attempts: 3
            kinematics_solver_search_resolution: 0.005
            kinematics_solver_timeout: 0.005
  config/ompl_planning.yaml:
    planner_configs:
      BKPIECEkConfigDefault:
        border_fraction: 0.9
        failed_expansion_score_factor: 0.5
        min_valid_path_fraction: 0.5
        range: 0.0
        type: geometric::BKPIECE
      ESTkConfigDefault: { goal_bias: 0.05, range: 0.0, type: geometric::EST }
      KPIECEkConfigDefault:
        border_fraction: 0.9
        failed_expansion_score_factor: 0.5
        goal_bias: 0.05
        min_valid_path_fraction: 0.5
        range: 0.0
        type: geometric::KPIECE
      LBKPIECEkConfigDefault:
        border_fraction: 0.9
        min_valid_path_fraction: 0.5
        range: 0.0
        type: geometric::LBKPIECE
      PRMkConfigDefault: { max_nearest_neighbors: 10, type: geometric::PRM }
      PRMstarkConfigDefault: { type: geometric::PRMstar }
      RRTConnectkConfigDefault: { range: 0.0, type: geometric::RRTConnect }
      RRTkConfigDefault: { goal_bias: 0.05, range: 0.0, type: geometric::RRT }
      RRTstarkConfigDefault:
        delay_collision_checking: 1
        goal_bias: 0.05
        range: 0.0
        type: geometric::RRTstar
      SBLkConfigDefault: { range: 0.0, type: geometric::SBL }
      TRRTkConfigDefault:
        frountierNodeRatio: 0.1
        frountier_threshold: 0.0
        goal_bias: 0.05
        init_temperature: "10e-6"
        k_constant: 0.0
        max_states_failed: 10
        min_temperature: "10e-10"
        range: 0.0
        temp_change_factor: 2.0
        type: geometric::TRRT
    ur_manipulator:
      longest_valid_segment_fraction: 0.01
      planner_configs:
        - SBLkConfigDefault
        - ESTkConfigDefault
        - LBKPIECEkConfigDefault
        - BKPIECEkConfigDefault
        - KPIECEkConfigDefault
        - RRTkConfigDefault
        - RRTConnectkConfigDefault
        - RRTstarkConfigDefault
        - TRRTkConfigDefault
        - PRMkConfigDefault
        - PRMstarkConfigDefault
  config/ur_servo.yaml:
    cartesian_command_in_topic: ~/delta_twist_cmds
    check_collisions: true
    collision_check_rate: 5.0
    collision_check_type: threshold_distance
    collision_distance_safety_factor: 1000.0
    command_in_type: speed_units
    command_out_topic: /forward_position_controller/commands
    command_out_type: std_msgs/Float64MultiArray
    ee_frame_name: tool0
    hard_stop_singularity_threshold: 200.0
    incoming_command_timeout: 0.1
    is_primary_planning_scene_monitor: false
    joint_command_in_topic: ~/delta_joint_cmds
    joint_limit_margin: 0.1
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
