format: 2
name: nav2_constrained_smoother
version: 1.3.13+2
ros: 2
fromGitRepo: https://github.com/ros-navigation/navigation2.git:jazzy
commit: f4108e5b1c2bce804a1aa0c7be6673a8eb4a1501
path: nav2_constrained_smoother
license: Apache-2.0
buildType: ament_cmake
dependencies:
  angles: "*"
  libceres-dev: "*"
  nav2_common: "*"
  nav2_core: "*"
  nav2_costmap_2d: "*"
  nav2_msgs: "*"
  nav2_util: "*"
  pluginlib: "*"
  rclcpp: "*"
plugins:
  nav2_constrained_smoother/ConstrainedSmoother:
    class: nav2_constrained_smoother::ConstrainedSmoother
    base: nav2_core::Smoother
    at: include/nav2_constrained_smoother/constrained_smoother.hpp:39
    parameters:
      cost_check_points:
        type: Array[Double]
        default: []
        at: include/nav2_constrained_smoother/options.hpp:77
      cusp_zone_length:
        type: Double
        default: 2.5
        at: include/nav2_constrained_smoother/options.hpp:68
      keep_goal_orientation: { type: Boolean, default: true, at: include/nav2_constrained_smoother/options.hpp:105 }
      keep_start_orientation: { type: Boolean, default: true, at: include/nav2_constrained_smoother/options.hpp:108 }
      minimum_turning_radius:
        type: Double
        default: 0.4
        at: include/nav2_constrained_smoother/options.hpp:53
      optimizer.debug_optimizer:
        type: Boolean
        default: false
        at: include/nav2_constrained_smoother/options.hpp:182
      optimizer.fn_tol:
        type: Double
        default: 1.0e-7
        at: include/nav2_constrained_smoother/options.hpp:173
      optimizer.gradient_tol:
        type: Double
        default: 1.0e-10
        at: include/nav2_constrained_smoother/options.hpp:176
      optimizer.linear_solver_type:
        type: String
        default: SPARSE_NORMAL_CHOLESKY
        at: include/nav2_constrained_smoother/options.hpp:154
      optimizer.max_iterations: { type: Integer, default: 100, at: include/nav2_constrained_smoother/options.hpp:179 }
      optimizer.param_tol:
        type: Double
        default: 1.0e-15
        at: include/nav2_constrained_smoother/options.hpp:170
      path_downsampling_factor: { type: Integer, default: 1, at: include/nav2_constrained_smoother/options.hpp:96 }
      path_upsampling_factor: { type: Integer, default: 1, at: include/nav2_constrained_smoother/options.hpp:99 }
      reversing_enabled: { type: Boolean, default: true, at: include/nav2_constrained_smoother/options.hpp:102 }
      w_cost:
        type: Double
        default: 0.015
        at: include/nav2_constrained_smoother/options.hpp:60
      w_cost_cusp_multiplier:
        type: Double
        default: 3.0
        at: include/nav2_constrained_smoother/options.hpp:64
      w_curve:
        type: Double
        default: 30.0
        at: include/nav2_constrained_smoother/options.hpp:57
      w_dist:
        type: Double
        default: 0.0
        at: include/nav2_constrained_smoother/options.hpp:71
      w_smooth:
        type: Double
        default: 2000000.0
        at: include/nav2_constrained_smoother/options.hpp:74
