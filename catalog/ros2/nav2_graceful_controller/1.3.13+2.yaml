format: 2
name: nav2_graceful_controller
version: 1.3.13+2
ros: 2
fromGitRepo: https://github.com/ros-navigation/navigation2.git:jazzy
commit: f4108e5b1c2bce804a1aa0c7be6673a8eb4a1501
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
        at: src/graceful_controller.cpp:64
      motion_target:
        type: geometry_msgs/msg/PoseStamped
        qos: { depth: 1 }
        at: src/graceful_controller.cpp:65
      slowdown:
        type: visualization_msgs/msg/Marker
        qos: { depth: 1 }
        at: src/graceful_controller.cpp:66
      transformed_global_plan:
        type: nav_msgs/msg/Path
        qos: { depth: 1 }
        at: src/graceful_controller.cpp:63
    parameters:
      allow_backward: { type: Boolean, default: false, at: src/parameter_handler.cpp:69 }
      beta: { type: Double, default: 0.4, at: src/parameter_handler.cpp:49 }
      in_place_collision_resolution: { type: Double, default: 0.1, at: src/parameter_handler.cpp:71 }
      initial_rotation: { type: Boolean, default: true, at: src/parameter_handler.cpp:61 }
      initial_rotation_tolerance: { type: Double, default: 0.75, at: src/parameter_handler.cpp:63 }
      k_delta: { type: Double, default: 1.0, at: src/parameter_handler.cpp:48 }
      k_phi: { type: Double, default: 2.0, at: src/parameter_handler.cpp:47 }
      lambda: { type: Double, default: 2.0, at: src/parameter_handler.cpp:50 }
      max_lookahead: { type: Double, default: 1.0, at: src/parameter_handler.cpp:42 }
      max_robot_pose_search_dist: { type: Double, at: src/parameter_handler.cpp:44 }
      min_lookahead: { type: Double, default: 0.25, at: src/parameter_handler.cpp:40 }
      prefer_final_rotation: { type: Boolean, default: true, at: src/parameter_handler.cpp:65 }
      rotation_scaling_factor: { type: Double, default: 0.5, at: src/parameter_handler.cpp:67 }
      slowdown_radius: { type: Double, default: 1.5, at: src/parameter_handler.cpp:59 }
      transform_tolerance: { type: Double, default: 0.1, at: src/parameter_handler.cpp:38 }
      v_angular_max: { type: Double, default: 1.0, at: src/parameter_handler.cpp:55 }
      v_angular_min_in_place: { type: Double, default: 0.25, at: src/parameter_handler.cpp:57 }
      v_linear_max: { type: Double, default: 0.5, at: src/parameter_handler.cpp:53 }
      v_linear_min: { type: Double, default: 0.1, at: src/parameter_handler.cpp:51 }
