format: 2
name: nav2_regulated_pure_pursuit_controller
version: 1.1.20+2
ros: 2
fromGitRepo: https://github.com/ros-navigation/navigation2.git:humble
commit: 3c3db59d6969d8ecee8e68468693d006397f4a0c
path: nav2_regulated_pure_pursuit_controller
license: Apache-2.0
buildType: ament_cmake
dependencies:
  geometry_msgs: "*"
  nav2_common: "*"
  nav2_core: "*"
  nav2_costmap_2d: "*"
  nav2_msgs: "*"
  nav2_util: "*"
  nav_msgs: "*"
  pluginlib: "*"
  rclcpp: "*"
  tf2: "*"
  tf2_geometry_msgs: "*"
plugins:
  nav2_regulated_pure_pursuit_controller::RegulatedPurePursuitController:
    class: nav2_regulated_pure_pursuit_controller::RegulatedPurePursuitController
    base: nav2_core::Controller
    at: include/nav2_regulated_pure_pursuit_controller/regulated_pure_pursuit_controller.hpp:41
    publishers:
      lookahead_collision_arc:
        type: nav_msgs/msg/Path
        qos: { depth: 1 }
        at: src/regulated_pure_pursuit_controller.cpp:202
      lookahead_point:
        type: geometry_msgs/msg/PointStamped
        qos: { depth: 1 }
        at: src/regulated_pure_pursuit_controller.cpp:201
      received_global_plan:
        type: nav_msgs/msg/Path
        qos: { depth: 1 }
        at: src/regulated_pure_pursuit_controller.cpp:200
    parameters:
      allow_reversing: { type: Boolean, default: false, at: src/regulated_pure_pursuit_controller.cpp:112 }
      approach_velocity_scaling_dist:
        type: Double
        default: 0.6
        at: src/regulated_pure_pursuit_controller.cpp:82
      cost_scaling_dist:
        type: Double
        default: 0.6
        at: src/regulated_pure_pursuit_controller.cpp:96
      cost_scaling_gain:
        type: Double
        default: 1.0
        at: src/regulated_pure_pursuit_controller.cpp:98
      desired_linear_vel:
        type: Double
        default: 0.5
        at: src/regulated_pure_pursuit_controller.cpp:63
      inflation_cost_scaling_factor:
        type: Double
        default: 3.0
        at: src/regulated_pure_pursuit_controller.cpp:100
      lookahead_dist:
        type: Double
        default: 0.6
        at: src/regulated_pure_pursuit_controller.cpp:65
      lookahead_time:
        type: Double
        default: 1.5
        at: src/regulated_pure_pursuit_controller.cpp:71
      max_allowed_time_to_collision_up_to_carrot:
        type: Double
        default: 1.0
        at: src/regulated_pure_pursuit_controller.cpp:85
      max_angular_accel:
        type: Double
        default: 3.2
        at: src/regulated_pure_pursuit_controller.cpp:110
      max_lookahead_dist:
        type: Double
        default: 0.9
        at: src/regulated_pure_pursuit_controller.cpp:69
      max_robot_pose_search_dist: { type: Double, at: src/regulated_pure_pursuit_controller.cpp:114 }
      min_approach_linear_velocity:
        type: Double
        default: 0.05
        at: src/regulated_pure_pursuit_controller.cpp:80
      min_lookahead_dist:
        type: Double
        default: 0.3
        at: src/regulated_pure_pursuit_controller.cpp:67
      regulated_linear_scaling_min_radius:
        type: Double
        default: 0.9
        at: src/regulated_pure_pursuit_controller.cpp:102
      regulated_linear_scaling_min_speed:
        type: Double
        default: 0.25
        at: src/regulated_pure_pursuit_controller.cpp:104
      rotate_to_heading_angular_vel:
        type: Double
        default: 1.8
        at: src/regulated_pure_pursuit_controller.cpp:73
      rotate_to_heading_min_angle:
        type: Double
        default: 0.785
        at: src/regulated_pure_pursuit_controller.cpp:108
      transform_tolerance:
        type: Double
        default: 0.1
        at: src/regulated_pure_pursuit_controller.cpp:75
      use_collision_detection: { type: Boolean, default: true, at: src/regulated_pure_pursuit_controller.cpp:88 }
      use_cost_regulated_linear_velocity_scaling: { type: Boolean, default: true, at: src/regulated_pure_pursuit_controller.cpp:93 }
      use_interpolation: { type: Boolean, default: true, at: src/regulated_pure_pursuit_controller.cpp:117 }
      use_regulated_linear_velocity_scaling: { type: Boolean, default: true, at: src/regulated_pure_pursuit_controller.cpp:91 }
      use_rotate_to_heading: { type: Boolean, default: true, at: src/regulated_pure_pursuit_controller.cpp:106 }
      use_velocity_scaled_lookahead_dist: { type: Boolean, default: false, at: src/regulated_pure_pursuit_controller.cpp:77 }
