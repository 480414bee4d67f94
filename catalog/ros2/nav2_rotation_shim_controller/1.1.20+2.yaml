format: 2
name: nav2_rotation_shim_controller
version: 1.1.20+2
ros: 2
fromGitRepo: https://github.com/ros-navigation/navigation2.git:humble
commit: 3c3db59d6969d8ecee8e68468693d006397f4a0c
path: nav2_rotation_shim_controller
license: Apache-2.0
buildType: ament_cmake
dependencies:
  angles: "*"
  geometry_msgs: "*"
  nav2_common: "*"
  nav2_controller: "*"
  nav2_core: "*"
  nav2_costmap_2d: "*"
  nav2_msgs: "*"
  nav2_util: "*"
  pluginlib: "*"
  rclcpp: "*"
  tf2: "*"
plugins:
  nav2_rotation_shim_controller::RotationShimController:
    class: nav2_rotation_shim_controller::RotationShimController
    base: nav2_core::Controller
    partial: true
    at: include/nav2_rotation_shim_controller/nav2_rotation_shim_controller.hpp:44
    parameters:
      .position_checker.stateful:
        type: Boolean
        default: true
        nameFrom: .position_checker.stateful
        at: ../nav2_controller/plugins/position_goal_checker.cpp:47
      .position_checker.xy_goal_tolerance:
        type: Double
        default: 0.25
        nameFrom: .position_checker.xy_goal_tolerance
        at: ../nav2_controller/plugins/position_goal_checker.cpp:44
      angular_disengage_threshold:
        type: Double
        default: 0.785
        at: src/nav2_rotation_shim_controller.cpp:57
      angular_dist_threshold:
        type: Double
        default: 0.785
        at: src/nav2_rotation_shim_controller.cpp:55
      closed_loop: { type: Boolean, default: true, at: src/nav2_rotation_shim_controller.cpp:71 }
      forward_sampling_distance: { type: Double, default: 0.5, at: src/nav2_rotation_shim_controller.cpp:59 }
      max_angular_accel: { type: Double, default: 3.2, at: src/nav2_rotation_shim_controller.cpp:63 }
      primary_controller: { type: String, required: true, at: src/nav2_rotation_shim_controller.cpp:67 }
      rotate_to_goal_heading: { type: Boolean, default: false, at: src/nav2_rotation_shim_controller.cpp:69 }
      rotate_to_heading_angular_vel: { type: Double, default: 1.8, at: src/nav2_rotation_shim_controller.cpp:61 }
      simulate_ahead_time: { type: Double, default: 1.0, at: src/nav2_rotation_shim_controller.cpp:65 }
    loads:
      - base: nav2_core::Controller
        class: $(param $(instance).primary_controller)
        instance: $(instance)
        at: src/nav2_rotation_shim_controller.cpp:91
