format: 2
name: nav2_rotation_shim_controller
version: 1.3.13+2
ros: 2
fromGitRepo: https://github.com/ros-navigation/navigation2.git:jazzy
commit: f4108e5b1c2bce804a1aa0c7be6673a8eb4a1501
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
        default: 0.3925
        at: src/nav2_rotation_shim_controller.cpp:56
      angular_dist_threshold:
        type: Double
        default: 0.785
        at: src/nav2_rotation_shim_controller.cpp:54
      closed_loop: { type: Boolean, default: true, at: src/nav2_rotation_shim_controller.cpp:75 }
      forward_sampling_distance: { type: Double, default: 0.5, at: src/nav2_rotation_shim_controller.cpp:58 }
      max_angular_accel: { type: Double, default: 3.2, at: src/nav2_rotation_shim_controller.cpp:62 }
      max_cost_threshold: { type: Double, default: 254.0, at: src/nav2_rotation_shim_controller.cpp:64 }
      primary_controller: { type: String, required: true, at: src/nav2_rotation_shim_controller.cpp:69 }
      rotate_to_goal_heading: { type: Boolean, default: false, at: src/nav2_rotation_shim_controller.cpp:71 }
      rotate_to_heading_angular_vel: { type: Double, default: 1.8, at: src/nav2_rotation_shim_controller.cpp:60 }
      rotate_to_heading_once: { type: Boolean, default: false, at: src/nav2_rotation_shim_controller.cpp:73 }
      simulate_ahead_time: { type: Double, default: 1.0, at: src/nav2_rotation_shim_controller.cpp:67 }
      use_path_orientations: { type: Boolean, default: false, at: src/nav2_rotation_shim_controller.cpp:77 }
    loads:
      - base: nav2_core::Controller
        class: $(param $(instance).primary_controller)
        instance: $(instance)
        at: src/nav2_rotation_shim_controller.cpp:100
