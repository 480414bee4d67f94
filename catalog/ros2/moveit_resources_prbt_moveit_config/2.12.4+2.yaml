format: 2
name: moveit_resources_prbt_moveit_config
version: 2.12.4+2
ros: 2
fromGitRepo: https://github.com/moveit/moveit2.git:jazzy
commit: 4d841063574c31a21f69ae12a39fddb77a7eb984
path: moveit_planners/test_configs/prbt_moveit_config
license: BSD-3-Clause
buildType: ament_cmake
dependencies:
  joint_state_publisher: "*"
  moveit_resources_prbt_ikfast_manipulator_plugin: "*"
  moveit_resources_prbt_support: "*"
  moveit_ros_move_group: "*"
  robot_state_publisher: "*"
  rviz2: "*"
  xacro: "*"
systems:
  demo:
    fromFile: moveit_resources_prbt_moveit_config/launch/demo.launch.py
    launchFile: true
    nodes:
      mongo_wrapper_ros:
        from: warehouse_ros_mongo.mongo_wrapper_ros.py
        name: null
        parameters:
          warehouse_host: localhost
          warehouse_plugin: warehouse_ros_mongo::MongoDatabaseConnection
          warehouse_port: 33829
        at: launch/demo.launch.py:220
      move_group:
        from: moveit_ros_move_group.move_group
        name: null
        parameters:
          default_planning_pipeline: ompl
          moveit_controller_manager: moveit_simple_controller_manager/MoveItSimpleControllerManager
          moveit_manage_controllers: true
          moveit_simple_controller_manager.controller_names: [ prbt_arm_controller ]
          moveit_simple_controller_manager.prbt_arm_controller.action_ns: follow_joint_trajectory
          moveit_simple_controller_manager.prbt_arm_controller.default: true
          moveit_simple_controller_manager.prbt_arm_controller.joints:
            - prbt_joint_1
            - prbt_joint_2
            - prbt_joint_3
            - prbt_joint_4
            - prbt_joint_5
            - prbt_joint_6
          moveit_simple_controller_manager.prbt_arm_controller.type: FollowJointTrajectory
          ompl.manipulator.longest_valid_segment_fraction: 0.005
          ompl.manipulator.planner_configs:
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
            - FMTkConfigDefault
            - BFMTkConfigDefault
            - PDSTkConfigDefault
            - STRIDEkConfigDefault
            - BiTRRTkConfigDefault
            - LBTRRTkConfigDefault
            - BiESTkConfigDefault
            - ProjESTkConfigDefault
            - LazyPRMkConfigDefault
            - LazyPRMstarkConfigDefault
            - SPARSkConfigDefault
            - SPARStwokConfigDefault
          ompl.manipulator.projection_evaluator: joints(prbt_joint_1,prbt_joint_2)
          ompl.planner_configs.BFMTkConfigDefault.balanced: 0
          ompl.planner_configs.BFMTkConfigDefault.cache_cc: 1
          ompl.planner_configs.BFMTkConfigDefault.extended_fmt: 1
          ompl.planner_configs.BFMTkConfigDefault.heuristics: 1
          ompl.planner_configs.BFMTkConfigDefault.nearest_k: 1
          ompl.planner_configs.BFMTkConfigDefault.num_samples: 1000
          ompl.planner_configs.BFMTkConfigDefault.optimality: 1
          ompl.planner_configs.BFMTkConfigDefault.radius_multiplier: 1.0
          ompl.planner_configs.BFMTkConfigDefault.type: geometric::BFMT
          ompl.planner_configs.BKPIECEkConfigDefault.border_fraction: 0.9
          ompl.planner_configs.BKPIECEkConfigDefault.failed_expansion_score_factor: 0.5
          ompl.planner_configs.BKPIECEkConfigDefault.min_valid_path_fraction: 0.5
          ompl.planner_configs.BKPIECEkConfigDefault.range: 0.0
          ompl.planner_configs.BKPIECEkConfigDefault.type: geometric::BKPIECE
          ompl.planner_configs.BiESTkConfigDefault.range: 0.0
          ompl.planner_configs.BiESTkConfigDefault.type: geometric::BiEST
          ompl.planner_configs.BiTRRTkConfigDefault.cost_threshold: "1e300"
          ompl.planner_configs.BiTRRTkConfigDefault.frountier_node_ratio: 0.1
          ompl.planner_configs.BiTRRTkConfigDefault.frountier_threshold: 0.0
          ompl.planner_configs.BiTRRTkConfigDefault.init_temperature: 100
          ompl.planner_configs.BiTRRTkConfigDefault.range: 0.0
          ompl.planner_configs.BiTRRTkConfigDefault.temp_change_factor: 0.1
          ompl.planner_configs.BiTRRTkConfigDefault.type: geometric::BiTRRT
          ompl.planner_configs.ESTkConfigDefault.goal_bias: 0.05
          ompl.planner_configs.ESTkConfigDefault.range: 0.0
          ompl.planner_configs.ESTkConfigDefault.type: geometric::EST
          ompl.planner_configs.FMTkConfigDefault.cache_cc: 1
          ompl.planner_configs.FMTkConfigDefault.extended_fmt: 1
          ompl.planner_configs.FMTkConfigDefault.heuristics: 0
          ompl.planner_configs.FMTkConfigDefault.nearest_k: 1
          ompl.planner_configs.FMTkConfigDefault.num_samples: 1000
          ompl.planner_configs.FMTkConfigDefault.radius_multiplier: 1.1
          ompl.planner_configs.FMTkConfigDefault.type: geometric::FMT
          ompl.planner_configs.KPIECEkConfigDefault.border_fraction: 0.9
          ompl.planner_configs.KPIECEkConfigDefault.failed_expansion_score_factor: 0.5
          ompl.planner_configs.KPIECEkConfigDefault.goal_bias: 0.05
          ompl.planner_configs.KPIECEkConfigDefault.min_valid_path_fraction: 0.5
          ompl.planner_configs.KPIECEkConfigDefault.range: 0.0
          ompl.planner_configs.KPIECEkConfigDefault.type: geometric::KPIECE
          ompl.planner_configs.LBKPIECEkConfigDefault.border_fraction: 0.9
          ompl.planner_configs.LBKPIECEkConfigDefault.min_valid_path_fraction: 0.5
          ompl.planner_configs.LBKPIECEkConfigDefault.range: 0.0
          ompl.planner_configs.LBKPIECEkConfigDefault.type: geometric::LBKPIECE
          ompl.planner_configs.LBTRRTkConfigDefault.epsilon: 0.4
          ompl.planner_configs.LBTRRTkConfigDefault.goal_bias: 0.05
          ompl.planner_configs.LBTRRTkConfigDefault.range: 0.0
          ompl.planner_configs.LBTRRTkConfigDefault.type: geometric::LBTRRT
          ompl.planner_configs.LazyPRMkConfigDefault.range: 0.0
          ompl.planner_configs.LazyPRMkConfigDefault.type: geometric::LazyPRM
          ompl.planner_configs.LazyPRMstarkConfigDefault.type: geometric::LazyPRMstar
          ompl.planner_configs.PDSTkConfigDefault.type: geometric::PDST
          ompl.planner_configs.PRMkConfigDefault.max_nearest_neighbors: 10
          ompl.planner_configs.PRMkConfigDefault.type: geometric::PRM
          ompl.planner_configs.PRMstarkConfigDefault.type: geometric::PRMstar
          ompl.planner_configs.ProjESTkConfigDefault.goal_bias: 0.05
          ompl.planner_configs.ProjESTkConfigDefault.range: 0.0
          ompl.planner_configs.ProjESTkConfigDefault.type: geometric::ProjEST
          ompl.planner_configs.RRTConnectkConfigDefault.range: 0.0
          ompl.planner_configs.RRTConnectkConfigDefault.type: geometric::RRTConnect
          ompl.planner_configs.RRTkConfigDefault.goal_bias: 0.05
          ompl.planner_configs.RRTkConfigDefault.range: 0.0
          ompl.planner_configs.RRTkConfigDefault.type: geometric::RRT
          ompl.planner_configs.RRTstarkConfigDefault.delay_collision_checking: 1
          ompl.planner_configs.RRTstarkConfigDefault.goal_bias: 0.05
          ompl.planner_configs.RRTstarkConfigDefault.range: 0.0
          ompl.planner_configs.RRTstarkConfigDefault.type: geometric::RRTstar
          ompl.planner_configs.SBLkConfigDefault.range: 0.0
          ompl.planner_configs.SBLkConfigDefault.type: geometric::SBL
          ompl.planner_configs.SPARSkConfigDefault.dense_delta_fraction: 0.001
          ompl.planner_configs.SPARSkConfigDefault.max_failures: 1000
          ompl.planner_configs.SPARSkConfigDefault.sparse_delta_fraction: 0.25
          ompl.planner_configs.SPARSkConfigDefault.stretch_factor: 3.0
          ompl.planner_configs.SPARSkConfigDefault.type: geometric::SPARS
          ompl.planner_configs.SPARStwokConfigDefault.dense_delta_fraction: 0.001
          ompl.planner_configs.SPARStwokConfigDefault.max_failures: 5000
          ompl.planner_configs.SPARStwokConfigDefault.sparse_delta_fraction: 0.25
          ompl.planner_configs.SPARStwokConfigDefault.stretch_factor: 3.0
          ompl.planner_configs.SPARStwokConfigDefault.type: geometric::SPARStwo
          ompl.planner_configs.STRIDEkConfigDefault.degree: 16
          ompl.planner_configs.STRIDEkConfigDefault.estimated_dimension: 0.0
          ompl.planner_configs.STRIDEkConfigDefault.goal_bias: 0.05
          ompl.planner_configs.STRIDEkConfigDefault.max_degree: 18
          ompl.planner_configs.STRIDEkConfigDefault.max_pts_per_leaf: 6
          ompl.planner_configs.STRIDEkConfigDefault.min_degree: 12
          ompl.planner_configs.STRIDEkConfigDefault.min_valid_path_fraction: 0.2
          ompl.planner_configs.STRIDEkConfigDefault.range: 0.0
          ompl.planner_configs.STRIDEkConfigDefault.type: geometric::STRIDE
          ompl.planner_configs.STRIDEkConfigDefault.use_projected_distance: 0
          ompl.planner_configs.TRRTkConfigDefault.frountierNodeRatio: 0.1
          ompl.planner_configs.TRRTkConfigDefault.frountier_threshold: 0.0
          ompl.planner_configs.TRRTkConfigDefault.goal_bias: 0.05
          ompl.planner_configs.TRRTkConfigDefault.init_temperature: "10e-6"
          ompl.planner_configs.TRRTkConfigDefault.k_constant: 0.0
          ompl.planner_configs.TRRTkConfigDefault.max_states_failed: 10
          ompl.planner_configs.TRRTkConfigDefault.min_temperature: "10e-10"
          ompl.planner_configs.TRRTkConfigDefault.range: 0.0
          ompl.planner_configs.TRRTkConfigDefault.temp_change_factor: 2.0
          ompl.planner_configs.TRRTkConfigDefault.type: geometric::TRRT
          ompl.planning_plugins: [ ompl_interface/OMPLPlanner ]
          ompl.request_adapters:
            - default_planning_request_adapters/ResolveConstraintFrames
            - default_planning_request_adapters/ValidateWorkspaceBounds
            - default_planning_request_adapters/CheckStartStateBounds
            - default_planning_request_adapters/CheckStartStateCollision
          ompl.response_adapters:
            - default_planning_response_adapters/AddTimeOptimalParameterization
            - default_planning_response_adapters/ValidateSolution
          pilz.planning_plugins: [ pilz_industrial_motion_planner/CommandPlanner ]
          planning_pipelines: [ pilz, ompl ]
          publish_geometry_updates: true
          publish_planning_scene: true
          publish_state_updates: true
          publish_transforms_updates: true
          robot_description: $(unknown)
          robot_description_kinematics.manipulator.kinematics_solver: prbt_manipulator/IKFastKinematicsPlugin
          robot_description_kinematics.manipulator.kinematics_solver_search_resolution: 0.005
          robot_description_kinematics.manipulator.kinematics_solver_timeout: 0.005
          robot_description_kinematics.manipulator.link_prefix: prbt_
          robot_description_planning.cartesian_limits.max_rot_vel: 1.57
          robot_description_planning.cartesian_limits.max_trans_acc: 2.25
          robot_description_planning.cartesian_limits.max_trans_dec: -5.0
          robot_description_planning.cartesian_limits.max_trans_vel: 1.0
          robot_description_planning.joint_limits.prbt_joint_1.has_acceleration_limits: true
          robot_description_planning.joint_limits.prbt_joint_1.has_velocity_limits: true
          robot_description_planning.joint_limits.prbt_joint_1.max_acceleration: 3.49
          robot_description_planning.joint_limits.prbt_joint_1.max_velocity: 1.57
          robot_description_planning.joint_limits.prbt_joint_2.has_acceleration_limits: true
          robot_description_planning.joint_limits.prbt_joint_2.has_velocity_limits: true
          robot_description_planning.joint_limits.prbt_joint_2.max_acceleration: 3.49
          robot_description_planning.joint_limits.prbt_joint_2.max_velocity: 1.57
          robot_description_planning.joint_limits.prbt_joint_3.has_acceleration_limits: true
          robot_description_planning.joint_limits.prbt_joint_3.has_velocity_limits: true
          robot_description_planning.joint_limits.prbt_joint_3.max_acceleration: 3.49
          robot_description_planning.joint_limits.prbt_joint_3.max_velocity: 1.57
          robot_description_planning.joint_limits.prbt_joint_4.has_acceleration_limits: true
          robot_description_planning.joint_limits.prbt_joint_4.has_velocity_limits: true
          robot_description_planning.joint_limits.prbt_joint_4.max_acceleration: 3.49
          robot_description_planning.joint_limits.prbt_joint_4.max_velocity: 1.57
          robot_description_planning.joint_limits.prbt_joint_5.has_acceleration_limits: true
          robot_description_planning.joint_limits.prbt_joint_5.has_velocity_limits: true
          robot_description_planning.joint_limits.prbt_joint_5.max_acceleration: 3.49
          robot_description_planning.joint_limits.prbt_joint_5.max_velocity: 1.57
          robot_description_planning.joint_limits.prbt_joint_6.has_acceleration_limits: true
          robot_description_planning.joint_limits.prbt_joint_6.has_velocity_limits: true
          robot_description_planning.joint_limits.prbt_joint_6.max_acceleration: 3.49
          robot_description_planning.joint_limits.prbt_joint_6.max_velocity: 1.57
          robot_description_semantic: $(unknown)
          trajectory_execution.allowed_execution_duration_scaling: 1.2
          trajectory_execution.allowed_goal_duration_margin: 0.5
          trajectory_execution.allowed_start_tolerance: 0.01
        at: launch/demo.launch.py:129
      robot_state_publisher:
        from: robot_state_publisher.robot_state_publisher
        parameters: { robot_description: $(unknown) }
        at: launch/demo.launch.py:175
      ros2_control_node:
        from: controller_manager.ros2_control_node
        name: null
        remap: { /controller_manager/robot_description: /robot_description }
        parameterSources:
          - path: $(find-pkg-share moveit_resources_prbt_moveit_config)/config/prbt_ros_controllers.yaml
            at: launch/demo.launch.py:189
        at: launch/demo.launch.py:189
      rviz2:
        from: rviz2.rviz2
        args: [ -d, $(find-pkg-share moveit_resources_prbt_moveit_config)/launch/moveit.rviz ]
        parameters:
          default_planning_pipeline: ompl
          ompl.manipulator.longest_valid_segment_fraction: 0.005
          ompl.manipulator.planner_configs:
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
            - FMTkConfigDefault
            - BFMTkConfigDefault
            - PDSTkConfigDefault
            - STRIDEkConfigDefault
            - BiTRRTkConfigDefault
            - LBTRRTkConfigDefault
            - BiESTkConfigDefault
            - ProjESTkConfigDefault
            - LazyPRMkConfigDefault
            - LazyPRMstarkConfigDefault
            - SPARSkConfigDefault
            - SPARStwokConfigDefault
          ompl.manipulator.projection_evaluator: joints(prbt_joint_1,prbt_joint_2)
          ompl.planner_configs.BFMTkConfigDefault.balanced: 0
          ompl.planner_configs.BFMTkConfigDefault.cache_cc: 1
          ompl.planner_configs.BFMTkConfigDefault.extended_fmt: 1
          ompl.planner_configs.BFMTkConfigDefault.heuristics: 1
          ompl.planner_configs.BFMTkConfigDefault.nearest_k: 1
          ompl.planner_configs.BFMTkConfigDefault.num_samples: 1000
          ompl.planner_configs.BFMTkConfigDefault.optimality: 1
          ompl.planner_configs.BFMTkConfigDefault.radius_multiplier: 1.0
          ompl.planner_configs.BFMTkConfigDefault.type: geometric::BFMT
          ompl.planner_configs.BKPIECEkConfigDefault.border_fraction: 0.9
          ompl.planner_configs.BKPIECEkConfigDefault.failed_expansion_score_factor: 0.5
          ompl.planner_configs.BKPIECEkConfigDefault.min_valid_path_fraction: 0.5
          ompl.planner_configs.BKPIECEkConfigDefault.range: 0.0
          ompl.planner_configs.BKPIECEkConfigDefault.type: geometric::BKPIECE
          ompl.planner_configs.BiESTkConfigDefault.range: 0.0
          ompl.planner_configs.BiESTkConfigDefault.type: geometric::BiEST
          ompl.planner_configs.BiTRRTkConfigDefault.cost_threshold: "1e300"
          ompl.planner_configs.BiTRRTkConfigDefault.frountier_node_ratio: 0.1
          ompl.planner_configs.BiTRRTkConfigDefault.frountier_threshold: 0.0
          ompl.planner_configs.BiTRRTkConfigDefault.init_temperature: 100
          ompl.planner_configs.BiTRRTkConfigDefault.range: 0.0
          ompl.planner_configs.BiTRRTkConfigDefault.temp_change_factor: 0.1
          ompl.planner_configs.BiTRRTkConfigDefault.type: geometric::BiTRRT
          ompl.planner_configs.ESTkConfigDefault.goal_bias: 0.05
          ompl.planner_configs.ESTkConfigDefault.range: 0.0
          ompl.planner_configs.ESTkConfigDefault.type: geometric::EST
          ompl.planner_configs.FMTkConfigDefault.cache_cc: 1
          ompl.planner_configs.FMTkConfigDefault.extended_fmt: 1
          ompl.planner_configs.FMTkConfigDefault.heuristics: 0
          ompl.planner_configs.FMTkConfigDefault.nearest_k: 1
          ompl.planner_configs.FMTkConfigDefault.num_samples: 1000
          ompl.planner_configs.FMTkConfigDefault.radius_multiplier: 1.1
          ompl.planner_configs.FMTkConfigDefault.type: geometric::FMT
          ompl.planner_configs.KPIECEkConfigDefault.border_fraction: 0.9
          ompl.planner_configs.KPIECEkConfigDefault.failed_expansion_score_factor: 0.5
          ompl.planner_configs.KPIECEkConfigDefault.goal_bias: 0.05
          ompl.planner_configs.KPIECEkConfigDefault.min_valid_path_fraction: 0.5
          ompl.planner_configs.KPIECEkConfigDefault.range: 0.0
          ompl.planner_configs.KPIECEkConfigDefault.type: geometric::KPIECE
          ompl.planner_configs.LBKPIECEkConfigDefault.border_fraction: 0.9
          ompl.planner_configs.LBKPIECEkConfigDefault.min_valid_path_fraction: 0.5
          ompl.planner_configs.LBKPIECEkConfigDefault.range: 0.0
          ompl.planner_configs.LBKPIECEkConfigDefault.type: geometric::LBKPIECE
          ompl.planner_configs.LBTRRTkConfigDefault.epsilon: 0.4
          ompl.planner_configs.LBTRRTkConfigDefault.goal_bias: 0.05
          ompl.planner_configs.LBTRRTkConfigDefault.range: 0.0
          ompl.planner_configs.LBTRRTkConfigDefault.type: geometric::LBTRRT
          ompl.planner_configs.LazyPRMkConfigDefault.range: 0.0
          ompl.planner_configs.LazyPRMkConfigDefault.type: geometric::LazyPRM
          ompl.planner_configs.LazyPRMstarkConfigDefault.type: geometric::LazyPRMstar
          ompl.planner_configs.PDSTkConfigDefault.type: geometric::PDST
          ompl.planner_configs.PRMkConfigDefault.max_nearest_neighbors: 10
          ompl.planner_configs.PRMkConfigDefault.type: geometric::PRM
          ompl.planner_configs.PRMstarkConfigDefault.type: geometric::PRMstar
          ompl.planner_configs.ProjESTkConfigDefault.goal_bias: 0.05
          ompl.planner_configs.ProjESTkConfigDefault.range: 0.0
          ompl.planner_configs.ProjESTkConfigDefault.type: geometric::ProjEST
          ompl.planner_configs.RRTConnectkConfigDefault.range: 0.0
          ompl.planner_configs.RRTConnectkConfigDefault.type: geometric::RRTConnect
          ompl.planner_configs.RRTkConfigDefault.goal_bias: 0.05
          ompl.planner_configs.RRTkConfigDefault.range: 0.0
          ompl.planner_configs.RRTkConfigDefault.type: geometric::RRT
          ompl.planner_configs.RRTstarkConfigDefault.delay_collision_checking: 1
          ompl.planner_configs.RRTstarkConfigDefault.goal_bias: 0.05
          ompl.planner_configs.RRTstarkConfigDefault.range: 0.0
          ompl.planner_configs.RRTstarkConfigDefault.type: geometric::RRTstar
          ompl.planner_configs.SBLkConfigDefault.range: 0.0
          ompl.planner_configs.SBLkConfigDefault.type: geometric::SBL
          ompl.planner_configs.SPARSkConfigDefault.dense_delta_fraction: 0.001
          ompl.planner_configs.SPARSkConfigDefault.max_failures: 1000
          ompl.planner_configs.SPARSkConfigDefault.sparse_delta_fraction: 0.25
          ompl.planner_configs.SPARSkConfigDefault.stretch_factor: 3.0
          ompl.planner_configs.SPARSkConfigDefault.type: geometric::SPARS
          ompl.planner_configs.SPARStwokConfigDefault.dense_delta_fraction: 0.001
          ompl.planner_configs.SPARStwokConfigDefault.max_failures: 5000
          ompl.planner_configs.SPARStwokConfigDefault.sparse_delta_fraction: 0.25
          ompl.planner_configs.SPARStwokConfigDefault.stretch_factor: 3.0
          ompl.planner_configs.SPARStwokConfigDefault.type: geometric::SPARStwo
          ompl.planner_configs.STRIDEkConfigDefault.degree: 16
          ompl.planner_configs.STRIDEkConfigDefault.estimated_dimension: 0.0
          ompl.planner_configs.STRIDEkConfigDefault.goal_bias: 0.05
          ompl.planner_configs.STRIDEkConfigDefault.max_degree: 18
          ompl.planner_configs.STRIDEkConfigDefault.max_pts_per_leaf: 6
          ompl.planner_configs.STRIDEkConfigDefault.min_degree: 12
          ompl.planner_configs.STRIDEkConfigDefault.min_valid_path_fraction: 0.2
          ompl.planner_configs.STRIDEkConfigDefault.range: 0.0
          ompl.planner_configs.STRIDEkConfigDefault.type: geometric::STRIDE
          ompl.planner_configs.STRIDEkConfigDefault.use_projected_distance: 0
          ompl.planner_configs.TRRTkConfigDefault.frountierNodeRatio: 0.1
          ompl.planner_configs.TRRTkConfigDefault.frountier_threshold: 0.0
          ompl.planner_configs.TRRTkConfigDefault.goal_bias: 0.05
          ompl.planner_configs.TRRTkConfigDefault.init_temperature: "10e-6"
          ompl.planner_configs.TRRTkConfigDefault.k_constant: 0.0
          ompl.planner_configs.TRRTkConfigDefault.max_states_failed: 10
          ompl.planner_configs.TRRTkConfigDefault.min_temperature: "10e-10"
          ompl.planner_configs.TRRTkConfigDefault.range: 0.0
          ompl.planner_configs.TRRTkConfigDefault.temp_change_factor: 2.0
          ompl.planner_configs.TRRTkConfigDefault.type: geometric::TRRT
          ompl.planning_plugins: [ ompl_interface/OMPLPlanner ]
          ompl.request_adapters:
            - default_planning_request_adapters/ResolveConstraintFrames
            - default_planning_request_adapters/ValidateWorkspaceBounds
            - default_planning_request_adapters/CheckStartStateBounds
            - default_planning_request_adapters/CheckStartStateCollision
          ompl.response_adapters:
            - default_planning_response_adapters/AddTimeOptimalParameterization
            - default_planning_response_adapters/ValidateSolution
          pilz.planning_plugins: [ pilz_industrial_motion_planner/CommandPlanner ]
          planning_pipelines: [ pilz, ompl ]
          robot_description: $(unknown)
          robot_description_kinematics.manipulator.kinematics_solver: prbt_manipulator/IKFastKinematicsPlugin
          robot_description_kinematics.manipulator.kinematics_solver_search_resolution: 0.005
          robot_description_kinematics.manipulator.kinematics_solver_timeout: 0.005
          robot_description_kinematics.manipulator.link_prefix: prbt_
          robot_description_planning.cartesian_limits.max_rot_vel: 1.57
          robot_description_planning.cartesian_limits.max_trans_acc: 2.25
          robot_description_planning.cartesian_limits.max_trans_dec: -5.0
          robot_description_planning.cartesian_limits.max_trans_vel: 1.0
          robot_description_planning.joint_limits.prbt_joint_1.has_acceleration_limits: true
          robot_description_planning.joint_limits.prbt_joint_1.has_velocity_limits: true
          robot_description_planning.joint_limits.prbt_joint_1.max_acceleration: 3.49
          robot_description_planning.joint_limits.prbt_joint_1.max_velocity: 1.57
          robot_description_planning.joint_limits.prbt_joint_2.has_acceleration_limits: true
          robot_description_planning.joint_limits.prbt_joint_2.has_velocity_limits: true
          robot_description_planning.joint_limits.prbt_joint_2.max_acceleration: 3.49
          robot_description_planning.joint_limits.prbt_joint_2.max_velocity: 1.57
          robot_description_planning.joint_limits.prbt_joint_3.has_acceleration_limits: true
          robot_description_planning.joint_limits.prbt_joint_3.has_velocity_limits: true
          robot_description_planning.joint_limits.prbt_joint_3.max_acceleration: 3.49
          robot_description_planning.joint_limits.prbt_joint_3.max_velocity: 1.57
          robot_description_planning.joint_limits.prbt_joint_4.has_acceleration_limits: true
          robot_description_planning.joint_limits.prbt_joint_4.has_velocity_limits: true
          robot_description_planning.joint_limits.prbt_joint_4.max_acceleration: 3.49
          robot_description_planning.joint_limits.prbt_joint_4.max_velocity: 1.57
          robot_description_planning.joint_limits.prbt_joint_5.has_acceleration_limits: true
          robot_description_planning.joint_limits.prbt_joint_5.has_velocity_limits: true
          robot_description_planning.joint_limits.prbt_joint_5.max_acceleration: 3.49
          robot_description_planning.joint_limits.prbt_joint_5.max_velocity: 1.57
          robot_description_planning.joint_limits.prbt_joint_6.has_acceleration_limits: true
          robot_description_planning.joint_limits.prbt_joint_6.has_velocity_limits: true
          robot_description_planning.joint_limits.prbt_joint_6.max_acceleration: 3.49
          robot_description_planning.joint_limits.prbt_joint_6.max_velocity: 1.57
          robot_description_semantic: $(unknown)
        at: launch/demo.launch.py:150
      spawner:
        from: controller_manager.spawner
        name: null
        args: [ joint_state_broadcaster, --controller-manager, /controller_manager ]
        at: launch/demo.launch.py:199
      spawner_2:
        from: controller_manager.spawner
        name: null
        args: [ panda_joint_group_position_controller, -c, /controller_manager ]
        at: launch/demo.launch.py:209
      static_transform_publisher:
        from: tf2_ros.static_transform_publisher
        args: [ "0.0", "0.0", "0.0", "0.0", "0.0", "0.0", world, prbt_link0 ]
        at: launch/demo.launch.py:166
    ignore:
      unknown-controller: The launch file spawns a controller of the Panda, which this arm's configuration does not have.
    at: launch/demo.launch.py
parameterFiles:
  config/controllers_manipulator.yaml:
    controller_list:
      - name: prbt/manipulator_joint_trajectory_controller/
        action_ns: follow_joint_trajectory
        type: FollowJointTrajectory
        joints:
          - prbt_joint_1
          - prbt_joint_2
          - prbt_joint_3
          - prbt_joint_4
          - prbt_joint_5
          - prbt_joint_6
  config/joint_limits.yaml:
    joint_limits:
      prbt_joint_1:
        has_acceleration_limits: true
        has_velocity_limits: true
        max_acceleration: 3.49
        max_velocity: 1.57
      prbt_joint_2:
        has_acceleration_limits: true
        has_velocity_limits: true
        max_acceleration: 3.49
        max_velocity: 1.57
      prbt_joint_3:
        has_acceleration_limits: true
        has_velocity_limits: true
        max_acceleration: 3.49
        max_velocity: 1.57
      prbt_joint_4:
        has_acceleration_limits: true
        has_velocity_limits: true
        max_acceleration: 3.49
        max_velocity: 1.57
      prbt_joint_5:
        has_acceleration_limits: true
        has_velocity_limits: true
        max_acceleration: 3.49
        max_velocity: 1.57
      prbt_joint_6:
        has_acceleration_limits: true
        has_velocity_limits: true
        max_acceleration: 3.49
        max_velocity: 1.57
  config/joint_names.yaml:
    controller_joint_names:
      - prbt_joint_1
      - prbt_joint_2
      - prbt_joint_3
      - prbt_joint_4
      - prbt_joint_5
      - prbt_joint_6
  config/kinematics.yaml:
    manipulator:
      kinematics_solver: prbt_manipulator/IKFastKinematicsPlugin
      kinematics_solver_search_resolution: 0.005
      kinematics_solver_timeout: 0.005
      link_prefix: prbt_
  config/ompl_planning.yaml:
    manipulator:
      longest_valid_segment_fraction: 0.005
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
        - FMTkConfigDefault
        - BFMTkConfigDefault
        - PDSTkConfigDefault
        - STRIDEkConfigDefault
        - BiTRRTkConfigDefault
        - LBTRRTkConfigDefault
        - BiESTkConfigDefault
        - ProjESTkConfigDefault
        - LazyPRMkConfigDefault
        - LazyPRMstarkConfigDefault
        - SPARSkConfigDefault
        - SPARStwokConfigDefault
      projection_evaluator: joints(prbt_joint_1,prbt_joint_2)
    planner_configs:
      BFMTkConfigDefault:
        balanced: 0
        cache_cc: 1
        extended_fmt: 1
        heuristics: 1
        nearest_k: 1
        num_samples: 1000
        optimality: 1
        radius_multiplier: 1.0
        type: geometric::BFMT
      BKPIECEkConfigDefault:
        border_fraction: 0.9
        failed_expansion_score_factor: 0.5
        min_valid_path_fraction: 0.5
        range: 0.0
        type: geometric::BKPIECE
      BiESTkConfigDefault: { range: 0.0, type: geometric::BiEST }
      BiTRRTkConfigDefault:
        cost_threshold: "1e300"
        frountier_node_ratio: 0.1
        frountier_threshold: 0.0
        init_temperature: 100
        range: 0.0
        temp_change_factor: 0.1
        type: geometric::BiTRRT
      ESTkConfigDefault: { goal_bias: 0.05, range: 0.0, type: geometric::EST }
      FMTkConfigDefault:
        cache_cc: 1
        extended_fmt: 1
        heuristics: 0
        nearest_k: 1
        num_samples: 1000
        radius_multiplier: 1.1
        type: geometric::FMT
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
      LBTRRTkConfigDefault:
        epsilon: 0.4
        goal_bias: 0.05
        range: 0.0
        type: geometric::LBTRRT
      LazyPRMkConfigDefault: { range: 0.0, type: geometric::LazyPRM }
      LazyPRMstarkConfigDefault: { type: geometric::LazyPRMstar }
      PDSTkConfigDefault: { type: geometric::PDST }
      PRMkConfigDefault: { max_nearest_neighbors: 10, type: geometric::PRM }
      PRMstarkConfigDefault: { type: geometric::PRMstar }
      ProjESTkConfigDefault: { goal_bias: 0.05, range: 0.0, type: geometric::ProjEST }
      RRTConnectkConfigDefault: { range: 0.0, type: geometric::RRTConnect }
      RRTkConfigDefault: { goal_bias: 0.05, range: 0.0, type: geometric::RRT }
      RRTstarkConfigDefault:
        delay_collision_checking: 1
        goal_bias: 0.05
        range: 0.0
        type: geometric::RRTstar
      SBLkConfigDefault: { range: 0.0, type: geometric::SBL }
      SPARSkConfigDefault:
        dense_delta_fraction: 0.001
        max_failures: 1000
        sparse_delta_fraction: 0.25
        stretch_factor: 3.0
        type: geometric::SPARS
      SPARStwokConfigDefault:
        dense_delta_fraction: 0.001
        max_failures: 5000
        sparse_delta_fraction: 0.25
        stretch_factor: 3.0
        type: geometric::SPARStwo
      STRIDEkConfigDefault:
        degree: 16
        estimated_dimension: 0.0
        goal_bias: 0.05
        max_degree: 18
        max_pts_per_leaf: 6
        min_degree: 12
        min_valid_path_fraction: 0.2
        range: 0.0
        type: geometric::STRIDE
        use_projected_distance: 0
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
  config/pilz_cartesian_limits.yaml:
    cartesian_limits:
      max_rot_vel: 1.57
      max_trans_acc: 2.25
      max_trans_dec: -5.0
      max_trans_vel: 1.0
  config/prbt_controllers.yaml:
    controller_names: [ prbt_arm_controller ]
    prbt_arm_controller:
      action_ns: follow_joint_trajectory
      default: true
      joints:
        - prbt_joint_1
        - prbt_joint_2
        - prbt_joint_3
        - prbt_joint_4
        - prbt_joint_5
        - prbt_joint_6
      type: FollowJointTrajectory
  config/prbt_ros_controllers.yaml:
    controller_manager:
      ros__parameters:
        joint_state_broadcaster: { type: joint_state_broadcaster/JointStateBroadcaster }
        prbt_arm_controller: { type: joint_trajectory_controller/JointTrajectoryController }
        update_rate: 100
    prbt_arm_controller:
      ros__parameters:
        command_interfaces: [ position ]
        joints:
          - prbt_joint_1
          - prbt_joint_2
          - prbt_joint_3
          - prbt_joint_4
          - prbt_joint_5
          - prbt_joint_6
        state_interfaces: [ position, velocity ]
overlaid:
  - key: [ systems, demo, ignore ]
