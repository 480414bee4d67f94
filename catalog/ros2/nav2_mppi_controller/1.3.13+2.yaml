format: 2
name: nav2_mppi_controller
version: 1.3.13+2
ros: 2
fromGitRepo: https://github.com/ros-navigation/navigation2.git:jazzy
commit: f4108e5b1c2bce804a1aa0c7be6673a8eb4a1501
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
      collision_cost: { type: Double, default: 1000000.0, at: src/critics/cost_critic.cpp:31 }
      consider_footprint: { type: Boolean, default: false, at: src/critics/cost_critic.cpp:26 }
      cost_power: { type: Integer, default: 1, at: src/critics/cost_critic.cpp:27 }
      cost_weight: { type: Double, default: 3.81, at: src/critics/cost_critic.cpp:28 }
      critical_cost: { type: Double, default: 300.0, at: src/critics/cost_critic.cpp:29 }
      enabled:
        type: Boolean
        default: true
        at: include/nav2_mppi_controller/critic_function.hpp:81
      inflation_layer_name: { type: String, default: "", at: src/critics/cost_critic.cpp:33 }
      near_collision_cost: { type: Integer, default: 253, at: src/critics/cost_critic.cpp:30 }
      near_goal_distance: { type: Double, default: 0.5, at: src/critics/cost_critic.cpp:32 }
      trajectory_point_step: { type: Integer, default: 2, at: src/critics/cost_critic.cpp:34 }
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
    at: include/nav2_mppi_controller/critics/obstacles_critic.hpp:37
    parameters:
      collision_cost: { type: Double, default: 100000.0, at: src/critics/obstacles_critic.cpp:31 }
      collision_margin_distance: { type: Double, default: 0.1, at: src/critics/obstacles_critic.cpp:32 }
      consider_footprint: { type: Boolean, default: false, at: src/critics/obstacles_critic.cpp:27 }
      cost_power: { type: Integer, default: 1, at: src/critics/obstacles_critic.cpp:28 }
      critical_weight: { type: Double, default: 20.0, at: src/critics/obstacles_critic.cpp:30 }
      enabled:
        type: Boolean
        default: true
        at: include/nav2_mppi_controller/critic_function.hpp:81
      inflation_layer_name: { type: String, default: "", at: src/critics/obstacles_critic.cpp:34 }
      near_goal_distance: { type: Double, default: 0.5, at: src/critics/obstacles_critic.cpp:33 }
      repulsion_weight: { type: Double, default: 1.5, at: src/critics/obstacles_critic.cpp:29 }
  mppi::critics::PathAlignCritic:
    class: mppi::critics::PathAlignCritic
    base: mppi::critics::CriticFunction
    at: include/nav2_mppi_controller/critics/path_align_critic.hpp:32
    parameters:
      cost_power: { type: Integer, default: 1, at: src/critics/path_align_critic.cpp:26 }
      cost_weight: { type: Double, default: 10.0, at: src/critics/path_align_critic.cpp:27 }
      enabled:
        type: Boolean
        default: true
        at: include/nav2_mppi_controller/critic_function.hpp:81
      max_path_occupancy_ratio: { type: Double, default: 0.07, at: src/critics/path_align_critic.cpp:29 }
      offset_from_furthest: { type: Integer, default: 20, at: src/critics/path_align_critic.cpp:30 }
      threshold_to_consider: { type: Double, default: 0.5, at: src/critics/path_align_critic.cpp:32 }
      trajectory_point_step: { type: Integer, default: 4, at: src/critics/path_align_critic.cpp:31 }
      use_path_orientations: { type: Boolean, default: false, at: src/critics/path_align_critic.cpp:35 }
  mppi::critics::PathAngleCritic:
    class: mppi::critics::PathAngleCritic
    base: mppi::critics::CriticFunction
    at: include/nav2_mppi_controller/critics/path_angle_critic.hpp:58
    parameters:
      cost_power: { type: Integer, default: 1, at: src/critics/path_angle_critic.cpp:38 }
      cost_weight: { type: Double, default: 2.2, at: src/critics/path_angle_critic.cpp:39 }
      enabled:
        type: Boolean
        default: true
        at: include/nav2_mppi_controller/critic_function.hpp:81
      max_angle_to_furthest: { type: Double, default: 0.785398, at: src/critics/path_angle_critic.cpp:43 }
      mode: { type: Integer, default: 0, at: src/critics/path_angle_critic.cpp:48 }
      offset_from_furthest: { type: Integer, default: 4, at: src/critics/path_angle_critic.cpp:37 }
      threshold_to_consider: { type: Double, default: 0.5, at: src/critics/path_angle_critic.cpp:40 }
      vx_min:
        type: Double
        default: -0.35
        nameFrom: $(host).vx_min
        at: src/critics/path_angle_critic.cpp:29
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
      optimal_trajectory:
        type: nav_msgs/msg/Path
        qos: { depth: 1 }
        at: src/trajectory_visualizer.cpp:31
      transformed_global_plan:
        type: nav_msgs/msg/Path
        qos: { depth: 1 }
        at: src/trajectory_visualizer.cpp:30
    parameters:
      "*.verbose":
        type: Boolean
        default: false
        nameFrom: $(node).verbose
        at: ../nav2_util/include/nav2_util/node_utils.hpp:102
      AckermannConstraints.min_turning_r:
        type: Double
        default: 0.2
        if: $(equals $(param $(instance).motion_model) Ackermann)
        at: include/nav2_mppi_controller/motion_models.hpp:155
      TrajectoryVisualizer.time_step: { type: Integer, default: 3, at: src/trajectory_visualizer.cpp:37 }
      TrajectoryVisualizer.trajectory_step: { type: Integer, default: 5, at: src/trajectory_visualizer.cpp:36 }
      ax_max: { type: Double, default: 3.0, at: src/optimizer.cpp:80 }
      ax_min: { type: Double, default: -3.0, at: src/optimizer.cpp:81 }
      ay_max: { type: Double, default: 3.0, at: src/optimizer.cpp:82 }
      ay_min: { type: Double, default: -3.0, at: src/optimizer.cpp:83 }
      az_max: { type: Double, default: 3.5, at: src/optimizer.cpp:84 }
      batch_size: { type: Integer, default: 1000, at: src/optimizer.cpp:72 }
      controller_frequency:
        type: Double
        default: 0.0
        nameFrom: controller_frequency
        at: src/optimizer.cpp:113
      critics: { type: "Array[String]", default: [], at: src/critic_manager.cpp:39 }
      enforce_path_inversion: { type: Boolean, default: false, at: src/path_handler.cpp:40 }
      gamma: { type: Double, default: 0.015, at: src/optimizer.cpp:75 }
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
      iteration_count: { type: Integer, default: 1, at: src/optimizer.cpp:73 }
      max_robot_pose_search_dist: { type: Double, at: src/path_handler.cpp:37 }
      model_dt: { type: Double, default: 0.05, at: src/optimizer.cpp:70 }
      motion_model: { type: String, default: DiffDrive, at: src/optimizer.cpp:106 }
      open_loop: { type: Boolean, default: false, at: src/optimizer.cpp:89 }
      prune_distance: { type: Double, default: 1.5, at: src/path_handler.cpp:38 }
      regenerate_noises: { type: Boolean, default: false, at: src/noise_generator.cpp:35 }
      retry_attempt_limit: { type: Integer, default: 1, at: src/optimizer.cpp:88 }
      temperature: { type: Double, default: 0.3, at: src/optimizer.cpp:74 }
      time_steps: { type: Integer, default: 56, at: src/optimizer.cpp:71 }
      transform_tolerance: { type: Double, default: 0.1, at: src/path_handler.cpp:39 }
      verbose:
        type: Boolean
        default: false
        nameFrom: verbose
        at: ../nav2_util/include/nav2_util/node_utils.hpp:102
      visualize: { type: Boolean, default: false, at: src/controller.cpp:39 }
      vx_max: { type: Double, default: 0.5, at: src/optimizer.cpp:76 }
      vx_min: { type: Double, default: -0.35, at: src/optimizer.cpp:77 }
      vx_std: { type: Double, default: 0.2, at: src/optimizer.cpp:85 }
      vy_max: { type: Double, default: 0.5, at: src/optimizer.cpp:78 }
      vy_std: { type: Double, default: 0.2, at: src/optimizer.cpp:86 }
      wz_max: { type: Double, default: 1.9, at: src/optimizer.cpp:79 }
      wz_std: { type: Double, default: 0.4, at: src/optimizer.cpp:87 }
    loads:
      - base: mppi::critics::CriticFunction
        class: mppi::critics::$(item)
        instance: $(instance).$(item)
        each: [ $(param $(instance).critics) ]
        at: src/critic_manager.cpp:53
