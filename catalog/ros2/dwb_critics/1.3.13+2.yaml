format: 2
name: dwb_critics
version: 1.3.13+2
ros: 2
fromGitRepo: https://github.com/ros-navigation/navigation2.git:jazzy
commit: f4108e5b1c2bce804a1aa0c7be6673a8eb4a1501
path: nav2_dwb_controller/dwb_critics
license: BSD-3-Clause
buildType: ament_cmake
dependencies:
  angles: "*"
  costmap_queue: "*"
  dwb_core: "*"
  geometry_msgs: "*"
  nav2_common: "*"
  nav2_costmap_2d: "*"
  nav2_util: "*"
  nav_2d_msgs: "*"
  nav_2d_utils: "*"
  pluginlib: "*"
  rclcpp: "*"
  sensor_msgs: "*"
plugins:
  dwb_critics::BaseObstacleCritic:
    class: dwb_critics::BaseObstacleCritic
    base: dwb_core::TrajectoryCritic
    prefix: $(host).$(instance).
    at: include/dwb_critics/base_obstacle.hpp:57
    parameters:
      scale:
        type: Double
        default: 1.0
        at: ../dwb_core/include/dwb_core/trajectory_critic.hpp:106
      sum_scores: { type: Boolean, default: false, at: src/base_obstacle.cpp:58 }
  dwb_critics::GoalAlignCritic:
    class: dwb_critics::GoalAlignCritic
    base: dwb_core::TrajectoryCritic
    prefix: $(host).$(instance).
    at: include/dwb_critics/goal_align.hpp:52
    parameters:
      aggregation_type: { type: String, default: last, at: src/map_grid.cpp:71 }
      forward_point_distance: { type: Double, default: 0.325, at: src/goal_align.cpp:55 }
      scale:
        type: Double
        default: 1.0
        at: ../dwb_core/include/dwb_core/trajectory_critic.hpp:106
  dwb_critics::GoalDistCritic:
    class: dwb_critics::GoalDistCritic
    base: dwb_core::TrajectoryCritic
    prefix: $(host).$(instance).
    at: include/dwb_critics/goal_dist.hpp:50
    parameters:
      aggregation_type: { type: String, default: last, at: src/map_grid.cpp:71 }
      scale:
        type: Double
        default: 1.0
        at: ../dwb_core/include/dwb_core/trajectory_critic.hpp:106
  dwb_critics::ObstacleFootprintCritic:
    class: dwb_critics::ObstacleFootprintCritic
    base: dwb_core::TrajectoryCritic
    prefix: $(host).$(instance).
    at: include/dwb_critics/obstacle_footprint.hpp:65
    parameters:
      scale:
        type: Double
        default: 1.0
        at: ../dwb_core/include/dwb_core/trajectory_critic.hpp:106
      sum_scores: { type: Boolean, default: false, at: src/base_obstacle.cpp:58 }
  dwb_critics::OscillationCritic:
    class: dwb_critics::OscillationCritic
    base: dwb_core::TrajectoryCritic
    prefix: $(host).$(instance).
    at: include/dwb_critics/oscillation.hpp:82
    parameters:
      oscillation_reset_angle: { type: Double, default: 0.2, at: src/oscillation.cpp:105 }
      oscillation_reset_dist: { type: Double, default: 0.05, at: src/oscillation.cpp:101 }
      oscillation_reset_time: { type: Double, default: -1.0, at: src/oscillation.cpp:109 }
      scale:
        type: Double
        default: 1.0
        at: ../dwb_core/include/dwb_core/trajectory_critic.hpp:106
      x_only_threshold: { type: Double, default: 0.05, at: src/oscillation.cpp:113 }
  dwb_critics::PathAlignCritic:
    class: dwb_critics::PathAlignCritic
    base: dwb_core::TrajectoryCritic
    prefix: $(host).$(instance).
    at: include/dwb_critics/path_align.hpp:56
    parameters:
      aggregation_type: { type: String, default: last, at: src/map_grid.cpp:71 }
      forward_point_distance: { type: Double, default: 0.325, at: src/path_align.cpp:55 }
      scale:
        type: Double
        default: 1.0
        at: ../dwb_core/include/dwb_core/trajectory_critic.hpp:106
  dwb_critics::PathDistCritic:
    class: dwb_critics::PathDistCritic
    base: dwb_core::TrajectoryCritic
    prefix: $(host).$(instance).
    at: include/dwb_critics/path_dist.hpp:45
    parameters:
      aggregation_type: { type: String, default: last, at: src/map_grid.cpp:71 }
      scale:
        type: Double
        default: 1.0
        at: ../dwb_core/include/dwb_core/trajectory_critic.hpp:106
  dwb_critics::PreferForwardCritic:
    class: dwb_critics::PreferForwardCritic
    base: dwb_core::TrajectoryCritic
    prefix: $(host).$(instance).
    at: include/dwb_critics/prefer_forward.hpp:53
    parameters:
      penalty: { type: Double, default: 1.0, at: src/prefer_forward.cpp:54 }
      scale:
        type: Double
        default: 1.0
        at: ../dwb_core/include/dwb_core/trajectory_critic.hpp:106
      strafe_theta: { type: Double, default: 0.2, at: src/prefer_forward.cpp:60 }
      strafe_x: { type: Double, default: 0.1, at: src/prefer_forward.cpp:57 }
      theta_scale: { type: Double, default: 10.0, at: src/prefer_forward.cpp:63 }
  dwb_critics::RotateToGoalCritic:
    class: dwb_critics::RotateToGoalCritic
    base: dwb_core::TrajectoryCritic
    prefix: $(host).$(instance).
    at: include/dwb_critics/rotate_to_goal.hpp:70
    parameters:
      lookahead_time: { type: Double, default: -1.0, at: src/rotate_to_goal.cpp:72 }
      scale:
        type: Double
        default: 1.0
        at: ../dwb_core/include/dwb_core/trajectory_critic.hpp:106
      slowing_factor: { type: Double, default: 5.0, at: src/rotate_to_goal.cpp:69 }
      trans_stopped_velocity:
        type: Double
        default: 0.25
        nameFrom: $(host).trans_stopped_velocity
        at: src/rotate_to_goal.cpp:65
      xy_goal_tolerance:
        type: Double
        default: 0.25
        nameFrom: $(host).xy_goal_tolerance
        at: src/rotate_to_goal.cpp:61
  dwb_critics::TwirlingCritic:
    class: dwb_critics::TwirlingCritic
    base: dwb_core::TrajectoryCritic
    prefix: $(host).$(instance).
    at: include/dwb_critics/twirling.hpp:51
    parameters:
      scale:
        type: Double
        default: 1.0
        at: ../dwb_core/include/dwb_core/trajectory_critic.hpp:106
