format: 2
name: nav2_mppi_controller
version: 1.1.20+2
ros: 2
fromGitRepo: https://github.com/ros-navigation/navigation2.git:humble
commit: 3c3db59d6969d8ecee8e68468693d006397f4a0c
path: nav2_mppi_controller
license: MIT
buildType: ament_cmake
dependencies:
  benchmark: "*"
  geometry_msgs: "*"
  libomp-dev: "*"
  nav2_common: "*"
  nav2_core: "*"
  nav2_costmap_2d: "*"
  nav2_msgs: "*"
  nav2_util: "*"
  nav_msgs: "*"
  pluginlib: "*"
  rclcpp: "*"
  std_msgs: "*"
  tf2: "*"
  tf2_eigen: "*"
  tf2_geometry_msgs: "*"
  tf2_ros: "*"
  visualization_msgs: "*"
  xsimd: "*"
  xtensor: "*"
plugins:
  mppi::critics::ConstraintCritic:
    class: mppi::critics::ConstraintCritic
    base: mppi::critics::CriticFunction
    at: include/nav2_mppi_controller/critics/constraint_critic.hpp:29
    parameters:
      cost_power: { type: Integer, default: 1, at: src/critics/constraint_critic.cpp:25 }
      cost_weight: { type: Double, default: 4.0, at: src/critics/constraint_critic.cpp:26 }
      enabled:
        type: Boolean
        default: true
        at: include/nav2_mppi_controller/critic_function.hpp:81
      vx_max:
        type: Double
        default: 0.5
        nameFrom: $(host).vx_max
        at: src/critics/constraint_critic.cpp:32
      vx_min:
        type: Double
        default: -0.35
        nameFrom: $(host).vx_min
        at: src/critics/constraint_critic.cpp:34
      vy_max:
        type: Double
        default: 0.0
        nameFrom: $(host).vy_max
        at: src/critics/constraint_critic.cpp:33
  mppi::critics::CostCritic:
    class: mppi::critics::CostCritic
    base: mppi::critics::CriticFunction
    at: include/nav2_mppi_controller/critics/cost_critic.hpp:35
    parameters:
      collision_cost: { type: Double, default: 1000000.0, at: src/critics/cost_critic.cpp:30 }
      consider_footprint: { type: Boolean, default: false, at: src/critics/cost_critic.cpp:26 }
      cost_power: { type: Integer, default: 1, at: src/critics/cost_critic.cpp:27 }
      cost_weight: { type: Double, default: 3.81, at: src/critics/cost_critic.cpp:28 }
      critical_cost: { type: Double, default: 300.0, at: src/critics/cost_critic.cpp:29 }
      enabled:
        type: Boolean
        default: true
        at: include/nav2_mppi_controller/critic_function.hpp:81
      inflation_layer_name: { type: String, default: "", at: src/critics/cost_critic.cpp:32 }
      near_goal_distance: { type: Double, default: 0.5, at: src/critics/cost_critic.cpp:31 }
  mppi::critics::GoalAngleCritic:
    class: mppi::critics::GoalAngleCritic
    base: mppi::critics::CriticFunction
    at: include/nav2_mppi_controller/critics/goal_angle_critic.hpp:29
    parameters:
      cost_power: { type: Integer, default: 1, at: src/critics/goal_angle_critic.cpp:24 }
      cost_weight: { type: Double, default: 3.0, at: src/critics/goal_angle_critic.cpp:25 }
      enabled:
        type: Boolean
        default: true
        at: include/nav2_mppi_controller/critic_function.hpp:81
      symmetric_yaw_tolerance: { type: Boolean, default: false, at: src/critics/goal_angle_critic.cpp:28 }
      threshold_to_consider: { type: Double, default: 0.5, at: src/critics/goal_angle_critic.cpp:27 }
  mppi::critics::GoalCritic:
    class: mppi::critics::GoalCritic
    base: mppi::critics::CriticFunction
    at: include/nav2_mppi_controller/critics/goal_critic.hpp:30
    parameters:
      cost_power: { type: Integer, default: 1, at: src/critics/goal_critic.cpp:27 }
      cost_weight: { type: Double, default: 5.0, at: src/critics/goal_critic.cpp:28 }
      enabled:
        type: Boolean
        default: true
        at: include/nav2_mppi_controller/critic_function.hpp:81
      threshold_to_consider: { type: Double, default: 1.4, at: src/critics/goal_critic.cpp:29 }
  mppi::critics::ObstaclesCritic:
    class: mppi::critics::ObstaclesCritic
    base: mppi::critics::CriticFunction
    at: include/nav2_mppi_controller/critics/obstacles_critic.hpp:36
    parameters:
      collision_cost: { type: Double, default: 10000.0, at: src/critics/obstacles_critic.cpp:29 }
      collision_margin_distance: { type: Double, default: 0.1, at: src/critics/obstacles_critic.cpp:30 }
      consider_footprint: { type: Boolean, default: false, at: src/critics/obstacles_critic.cpp:25 }
      cost_power: { type: Integer, default: 1, at: src/critics/obstacles_critic.cpp:26 }
      cost_scaling_factor: { type: Double, default: 10.0, at: src/critics/obstacles_critic.cpp:92 }
      critical_weight: { type: Double, default: 20.0, at: src/critics/obstacles_critic.cpp:28 }
      enabled:
        type: Boolean
        default: true
        at: include/nav2_mppi_controller/critic_function.hpp:81
      inflation_radius: { type: Double, default: 0.55, at: src/critics/obstacles_critic.cpp:93 }
      near_goal_distance: { type: Double, default: 0.5, at: src/critics/obstacles_critic.cpp:31 }
      repulsion_weight: { type: Double, default: 1.5, at: src/critics/obstacles_critic.cpp:27 }
  mppi::critics::PathAlignCritic:
    class: mppi::critics::PathAlignCritic
    base: mppi::critics::CriticFunction
    at: include/nav2_mppi_controller/critics/path_align_critic.hpp:32
    parameters:
      cost_power: { type: Integer, default: 1, at: src/critics/path_align_critic.cpp:29 }
      cost_weight: { type: Double, default: 10.0, at: src/critics/path_align_critic.cpp:30 }
      enabled:
        type: Boolean
        default: true
        at: include/nav2_mppi_controller/critic_function.hpp:81
      max_path_occupancy_ratio: { type: Double, default: 0.07, at: src/critics/path_align_critic.cpp:32 }
      offset_from_furthest: { type: Integer, default: 20, at: src/critics/path_align_critic.cpp:33 }
      threshold_to_consider: { type: Double, default: 0.5, at: src/critics/path_align_critic.cpp:35 }
      trajectory_point_step: { type: Integer, default: 4, at: src/critics/path_align_critic.cpp:34 }
      use_path_orientations: { type: Boolean, default: false, at: src/critics/path_align_critic.cpp:38 }
  mppi::critics::PathAlignLegacyCritic:
    class: mppi::critics::PathAlignLegacyCritic
    base: mppi::critics::CriticFunction
    at: include/nav2_mppi_controller/critics/path_align_legacy_critic.hpp:33
    parameters:
      cost_power: { type: Integer, default: 1, at: src/critics/path_align_legacy_critic.cpp:29 }
      cost_weight:
        type: Double
        default: 10.0
        at: src/critics/path_align_legacy_critic.cpp:30
      enabled:
        type: Boolean
        default: true
        at: include/nav2_mppi_controller/critic_function.hpp:81
      max_path_occupancy_ratio:
        type: Double
        default: 0.07
        at: src/critics/path_align_legacy_critic.cpp:32
      offset_from_furthest: { type: Integer, default: 20, at: src/critics/path_align_legacy_critic.cpp:33 }
      threshold_to_consider:
        type: Double
        default: 0.5
        at: src/critics/path_align_legacy_critic.cpp:35
      trajectory_point_step: { type: Integer, default: 4, at: src/critics/path_align_legacy_critic.cpp:34 }
      use_path_orientations: { type: Boolean, default: false, at: src/critics/path_align_legacy_critic.cpp:38 }
  mppi::critics::PathAngleCritic:
    class: mppi::critics::PathAngleCritic
    base: mppi::critics::CriticFunction
    at: include/nav2_mppi_controller/critics/path_angle_critic.hpp:30
    parameters:
      cost_power: { type: Integer, default: 1, at: src/critics/path_angle_critic.cpp:36 }
      cost_weight: { type: Double, default: 2.0, at: src/critics/path_angle_critic.cpp:37 }
      enabled:
        type: Boolean
        default: true
        at: include/nav2_mppi_controller/critic_function.hpp:81
      forward_preference: { type: Boolean, default: true, at: src/critics/path_angle_critic.cpp:44 }
      max_angle_to_furthest: { type: Double, default: 1.2, at: src/critics/path_angle_critic.cpp:41 }
      offset_from_furthest: { type: Integer, default: 4, at: src/critics/path_angle_critic.cpp:35 }
      threshold_to_consider: { type: Double, default: 0.5, at: src/critics/path_angle_critic.cpp:38 }
      vx_min:
        type: Double
        default: -0.35
        nameFrom: $(host).vx_min
        at: src/critics/path_angle_critic.cpp:27
  mppi::critics::PathFollowCritic:
    class: mppi::critics::PathFollowCritic
    base: mppi::critics::CriticFunction
    at: include/nav2_mppi_controller/critics/path_follow_critic.hpp:34
    parameters:
      cost_power: { type: Integer, default: 1, at: src/critics/path_follow_critic.cpp:31 }
      cost_weight: { type: Double, default: 5.0, at: src/critics/path_follow_critic.cpp:32 }
      enabled:
        type: Boolean
        default: true
        at: include/nav2_mppi_controller/critic_function.hpp:81
      offset_from_furthest: { type: Integer, default: 6, at: src/critics/path_follow_critic.cpp:30 }
      threshold_to_consider: { type: Double, default: 1.4, at: src/critics/path_follow_critic.cpp:27 }
  mppi::critics::PreferForwardCritic:
    class: mppi::critics::PreferForwardCritic
    base: mppi::critics::CriticFunction
    at: include/nav2_mppi_controller/critics/prefer_forward_critic.hpp:28
    parameters:
      cost_power: { type: Integer, default: 1, at: src/critics/prefer_forward_critic.cpp:23 }
      cost_weight: { type: Double, default: 5.0, at: src/critics/prefer_forward_critic.cpp:24 }
      enabled:
        type: Boolean
        default: true
        at: include/nav2_mppi_controller/critic_function.hpp:81
      threshold_to_consider: { type: Double, default: 0.5, at: src/critics/prefer_forward_critic.cpp:25 }
  mppi::critics::TwirlingCritic:
    class: mppi::critics::TwirlingCritic
    base: mppi::critics::CriticFunction
    at: include/nav2_mppi_controller/critics/twirling_critic.hpp:28
    parameters:
      cost_power: { type: Integer, default: 1, at: src/critics/twirling_critic.cpp:24 }
      cost_weight: { type: Double, default: 10.0, at: src/critics/twirling_critic.cpp:25 }
      enabled:
        type: Boolean
        default: true
        at: include/nav2_mppi_controller/critic_function.hpp:81
  mppi::critics::VelocityDeadbandCritic:
    class: mppi::critics::VelocityDeadbandCritic
    base: mppi::critics::CriticFunction
    at: include/nav2_mppi_controller/critics/velocity_deadband_critic.hpp:31
    parameters:
      cost_power: { type: Integer, default: 1, at: src/critics/velocity_deadband_critic.cpp:24 }
      cost_weight:
        type: Double
        default: 35.0
        at: src/critics/velocity_deadband_critic.cpp:25
      deadband_velocities:
        type: Array[Double]
        default: [ 0.0, 0.0, 0.0 ]
        at: src/critics/velocity_deadband_critic.cpp:29
      enabled:
        type: Boolean
        default: true
        at: include/nav2_mppi_controller/critic_function.hpp:81
  nav2_mppi_controller::MPPIController:
    class: nav2_mppi_controller::MPPIController
    base: nav2_core::Controller
    partial: true
    at: include/nav2_mppi_controller/controller.hpp:40
    publishers:
      /trajectories:
        type: visualization_msgs/msg/MarkerArray
        qos: { depth: 1 }
        at: src/trajectory_visualizer.cpp:29
      transformed_global_plan:
        type: nav_msgs/msg/Path
        qos: { depth: 1 }
        at: src/trajectory_visualizer.cpp:30
    parameters:
      "*.verbose":
        type: Boolean
        default: false
        nameFrom: $(node).verbose
        at: ../nav2_util/include/nav2_util/node_utils.hpp:100
      AckermannConstraints.min_turning_r:
        type: Double
        default: 0.2
        if: $(equals $(param $(instance).motion_model) Ackermann)
        at: include/nav2_mppi_controller/motion_models.hpp:95
      TrajectoryVisualizer.time_step: { type: Integer, default: 3, at: src/trajectory_visualizer.cpp:36 }
      TrajectoryVisualizer.trajectory_step: { type: Integer, default: 5, at: src/trajectory_visualizer.cpp:35 }
      batch_size: { type: Integer, default: 1000, at: src/optimizer.cpp:71 }
      controller_frequency:
        type: Double
        default: 0.0
        nameFrom: controller_frequency
        at: src/optimizer.cpp:91
      critics: { type: "Array[String]", default: [], at: src/critic_manager.cpp:39 }
      enforce_path_inversion: { type: Boolean, default: false, at: src/path_handler.cpp:40 }
      gamma: { type: Double, default: 0.015, at: src/optimizer.cpp:74 }
      inversion_xy_tolerance:
        type: Double
        default: 0.2
        if: $(param $(instance).enforce_path_inversion)
        at: src/path_handler.cpp:42
      inversion_yaw_tolerance:
        type: Double
        default: 0.4
        if: $(param $(instance).enforce_path_inversion)
        at: src/path_handler.cpp:43
      iteration_count: { type: Integer, default: 1, at: src/optimizer.cpp:72 }
      max_robot_pose_search_dist: { type: Double, at: src/path_handler.cpp:37 }
      model_dt: { type: Double, default: 0.05, at: src/optimizer.cpp:69 }
      motion_model: { type: String, default: DiffDrive, at: src/optimizer.cpp:84 }
      prune_distance: { type: Double, default: 1.5, at: src/path_handler.cpp:38 }
      regenerate_noises: { type: Boolean, default: false, at: src/noise_generator.cpp:35 }
      reset_period: { type: Double, default: 1.0, at: src/controller.cpp:42 }
      retry_attempt_limit: { type: Integer, default: 1, at: src/optimizer.cpp:82 }
      temperature: { type: Double, default: 0.3, at: src/optimizer.cpp:73 }
      time_steps: { type: Integer, default: 56, at: src/optimizer.cpp:70 }
      transform_tolerance: { type: Double, default: 0.1, at: src/path_handler.cpp:39 }
      verbose:
        type: Boolean
        default: false
        nameFrom: verbose
        at: ../nav2_util/include/nav2_util/node_utils.hpp:100
      visualize: { type: Boolean, default: false, at: src/controller.cpp:41 }
      vx_max: { type: Double, default: 0.5, at: src/optimizer.cpp:75 }
      vx_min: { type: Double, default: -0.35, at: src/optimizer.cpp:76 }
      vx_std: { type: Double, default: 0.2, at: src/optimizer.cpp:79 }
      vy_max: { type: Double, default: 0.5, at: src/optimizer.cpp:77 }
      vy_std: { type: Double, default: 0.2, at: src/optimizer.cpp:80 }
      wz_max: { type: Double, default: 1.9, at: src/optimizer.cpp:78 }
      wz_std: { type: Double, default: 0.4, at: src/optimizer.cpp:81 }
    loads:
      - base: mppi::critics::CriticFunction
        class: mppi::critics::$(item)
        instance: $(instance).$(item)
        each: [ $(param $(instance).critics) ]
        at: src/critic_manager.cpp:53
