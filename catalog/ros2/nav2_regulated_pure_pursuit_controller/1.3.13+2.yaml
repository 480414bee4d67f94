format: 2
name: nav2_regulated_pure_pursuit_controller
version: 1.3.13+2
ros: 2
fromGitRepo: https://github.com/ros-navigation/navigation2.git:jazzy
commit: f4108e5b1c2bce804a1aa0c7be6673a8eb4a1501
path: nav2_regulated_pure_pursuit_controller
license: Apache-2.0
buildType: ament_cmake
dependencies:
  angles: "*"
  geometry_msgs: "*"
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
  tf2_geometry_msgs: "*"
plugins:
  nav2_regulated_pure_pursuit_controller::RegulatedPurePursuitController:
    class: nav2_regulated_pure_pursuit_controller::RegulatedPurePursuitController
    base: nav2_core::Controller
    at: include/nav2_regulated_pure_pursuit_controller/regulated_pure_pursuit_controller.hpp:43
    publishers:
      curvature_lookahead_point:
        type: geometry_msgs/msg/PointStamped
        qos: { depth: 1 }
        at: src/regulated_pure_pursuit_controller.cpp:77
      is_rotating_to_heading:
        type: std_msgs/msg/Bool
        qos: { depth: 1 }
        at: src/regulated_pure_pursuit_controller.cpp:79
      lookahead_collision_arc:
        type: nav_msgs/msg/Path
        qos: { depth: 1 }
        at: src/collision_checker.cpp:44
      lookahead_point:
        type: geometry_msgs/msg/PointStamped
        qos: { depth: 1 }
        at: src/regulated_pure_pursuit_controller.cpp:76
      received_global_plan:
        type: nav_msgs/msg/Path
        qos: { depth: 1 }
        at: src/regulated_pure_pursuit_controller.cpp:75
    parameters:
      allow_reversing: { type: Boolean, default: false, at: src/parameter_handler.cpp:93 }
      approach_velocity_scaling_dist: { type: Double, default: 0.6, at: src/parameter_handler.cpp:58 }
      cancel_deceleration: { type: Double, default: 3.2, at: src/parameter_handler.cpp:91 }
      cost_scaling_dist: { type: Double, default: 0.6, at: src/parameter_handler.cpp:69 }
      cost_scaling_gain: { type: Double, default: 1.0, at: src/parameter_handler.cpp:71 }
      curvature_lookahead_dist: { type: Double, default: 0.6, at: src/parameter_handler.cpp:81 }
      desired_linear_vel: { type: Double, default: 0.5, at: src/parameter_handler.cpp:39 }
      inflation_cost_scaling_factor: { type: Double, default: 3.0, at: src/parameter_handler.cpp:73 }
      interpolate_curvature_after_goal: { type: Boolean, default: false, at: src/parameter_handler.cpp:98 }
      lookahead_dist: { type: Double, default: 0.6, at: src/parameter_handler.cpp:41 }
      lookahead_time: { type: Double, default: 1.5, at: src/parameter_handler.cpp:47 }
      max_allowed_time_to_collision_up_to_carrot: { type: Double, default: 1.0, at: src/parameter_handler.cpp:61 }
      max_angular_accel: { type: Double, default: 3.2, at: src/parameter_handler.cpp:87 }
      max_lookahead_dist: { type: Double, default: 0.9, at: src/parameter_handler.cpp:45 }
      max_robot_pose_search_dist: { type: Double, at: src/parameter_handler.cpp:95 }
      min_approach_linear_velocity: { type: Double, default: 0.05, at: src/parameter_handler.cpp:56 }
      min_lookahead_dist: { type: Double, default: 0.3, at: src/parameter_handler.cpp:43 }
      regulated_linear_scaling_min_radius: { type: Double, default: 0.9, at: src/parameter_handler.cpp:75 }
      regulated_linear_scaling_min_speed: { type: Double, default: 0.25, at: src/parameter_handler.cpp:77 }
      rotate_to_heading_angular_vel: { type: Double, default: 1.8, at: src/parameter_handler.cpp:49 }
      rotate_to_heading_min_angle: { type: Double, default: 0.785, at: src/parameter_handler.cpp:85 }
      stateful: { type: Boolean, default: true, at: src/parameter_handler.cpp:104 }
      transform_tolerance: { type: Double, default: 0.1, at: src/parameter_handler.cpp:51 }
      use_cancel_deceleration: { type: Boolean, default: false, at: src/parameter_handler.cpp:89 }
      use_collision_detection: { type: Boolean, default: true, at: src/parameter_handler.cpp:101 }
      use_cost_regulated_linear_velocity_scaling: { type: Boolean, default: true, at: src/parameter_handler.cpp:66 }
      use_fixed_curvature_lookahead: { type: Boolean, default: false, at: src/parameter_handler.cpp:79 }
      use_regulated_linear_velocity_scaling: { type: Boolean, default: true, at: src/parameter_handler.cpp:64 }
      use_rotate_to_heading: { type: Boolean, default: true, at: src/parameter_handler.cpp:83 }
      use_velocity_scaled_lookahead_dist: { type: Boolean, default: false, at: src/parameter_handler.cpp:53 }
