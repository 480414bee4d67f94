format: 2
name: nav2_graceful_controller
version: 1.1.20+2
ros: 2
fromGitRepo: https://github.com/ros-navigation/navigation2.git:humble
commit: 3c3db59d6969d8ecee8e68468693d006397f4a0c
path: nav2_graceful_controller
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
  nav_2d_utils: "*"
  nav_msgs: "*"
  pluginlib: "*"
  rclcpp: "*"
  tf2: "*"
  tf2_geometry_msgs: "*"
  visualization_msgs: "*"
plugins:
  nav2_graceful_controller::GracefulController:
    class: nav2_graceful_controller::GracefulController
    base: nav2_core::Controller
    at: include/nav2_graceful_controller/graceful_controller.hpp:42
    publishers:
      local_plan:
        type: nav_msgs/msg/Path
        qos: { depth: 1 }
        at: src/graceful_controller.cpp:60
      motion_target:
        type: geometry_msgs/msg/PointStamped
        qos: { depth: 1 }
        at: src/graceful_controller.cpp:61
      slowdown:
        type: visualization_msgs/msg/Marker
        qos: { depth: 1 }
        at: src/graceful_controller.cpp:62
      transformed_global_plan:
        type: nav_msgs/msg/Path
        qos: { depth: 1 }
        at: src/graceful_controller.cpp:59
    parameters:
      allow_backward: { type: Boolean, default: false, at: src/parameter_handler.cpp:64 }
      beta: { type: Double, default: 0.2, at: src/parameter_handler.cpp:46 }
      final_rotation: { type: Boolean, default: true, at: src/parameter_handler.cpp:60 }
      initial_rotation: { type: Boolean, default: true, at: src/parameter_handler.cpp:56 }
      initial_rotation_min_angle: { type: Double, default: 0.75, at: src/parameter_handler.cpp:58 }
      k_delta: { type: Double, default: 2.0, at: src/parameter_handler.cpp:45 }
      k_phi: { type: Double, default: 3.0, at: src/parameter_handler.cpp:44 }
      lambda: { type: Double, default: 2.0, at: src/parameter_handler.cpp:47 }
      max_robot_pose_search_dist: { type: Double, at: src/parameter_handler.cpp:41 }
      motion_target_dist: { type: Double, default: 0.6, at: src/parameter_handler.cpp:39 }
      rotation_scaling_factor: { type: Double, default: 0.5, at: src/parameter_handler.cpp:62 }
      slowdown_radius: { type: Double, default: 1.5, at: src/parameter_handler.cpp:54 }
      transform_tolerance: { type: Double, default: 0.1, at: src/parameter_handler.cpp:37 }
      v_angular_max: { type: Double, default: 1.0, at: src/parameter_handler.cpp:52 }
      v_linear_max: { type: Double, default: 0.5, at: src/parameter_handler.cpp:50 }
      v_linear_min: { type: Double, default: 0.1, at: src/parameter_handler.cpp:48 }
