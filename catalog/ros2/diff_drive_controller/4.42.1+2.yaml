format: 2
name: diff_drive_controller
version: 4.42.1+2
ros: 2
fromGitRepo: https://github.com/ros-controls/ros2_controllers.git:jazzy
commit: ed360c97d6e9e74cb884e3e39a949d987cd15c11
path: diff_drive_controller
license: Apache License 2.0
buildType: ament_cmake
description: Turns velocity commands into speeds for left and right wheels, and reports odometry.
dependencies:
  backward_ros: "*"
  control_toolbox: "*"
  controller_interface: "*"
  generate_parameter_library: "*"
  geometry_msgs: "*"
  hardware_interface: "*"
  nav_msgs: "*"
  pluginlib: "*"
  rclcpp: "*"
  rclcpp_lifecycle: "*"
  rcpputils: "*"
  realtime_tools: "*"
  ros2_control_cmake: "*"
  tf2: "*"
  tf2_msgs: "*"
plugins:
  diff_drive_controller/DiffDriveController:
    class: diff_drive_controller::DiffDriveController
    base: controller_interface::ChainableControllerInterface
    prefix: ""
    at: include/diff_drive_controller/diff_drive_controller.hpp:44
    publishers:
      /tf:
        type: tf2_msgs/msg/TFMessage
        qos: { reliability: system_default, durability: system_default }
        at: src/diff_drive_controller.cpp:552
      ~/cmd_vel_out:
        type: geometry_msgs/msg/TwistStamped
        conditional: true
        if: $(param publish_limited_velocity)
        qos: { reliability: system_default, durability: system_default }
        at: src/diff_drive_controller.cpp:452
      ~/odom:
        type: nav_msgs/msg/Odometry
        qos: { reliability: system_default, durability: system_default }
        at: src/diff_drive_controller.cpp:498
    subscribers:
      ~/cmd_vel:
        type: geometry_msgs/msg/TwistStamped
        qos: { reliability: system_default, durability: system_default }
        at: src/diff_drive_controller.cpp:460
    parameters:
      angular.z.has_acceleration_limits: { type: Boolean, default: true, at: src/diff_drive_controller_parameter.yaml:203 }
      angular.z.has_jerk_limits: { type: Boolean, default: true, at: src/diff_drive_controller_parameter.yaml:208 }
      angular.z.has_velocity_limits: { type: Boolean, default: true, at: src/diff_drive_controller_parameter.yaml:198 }
      angular.z.max_acceleration:
        type: Double
        default: .nan
        at: src/diff_drive_controller_parameter.yaml:227
      angular.z.max_acceleration_reverse:
        type: Double
        default: .nan
        at: src/diff_drive_controller_parameter.yaml:248
      angular.z.max_deceleration:
        type: Double
        default: .nan
        at: src/diff_drive_controller_parameter.yaml:235
      angular.z.max_deceleration_reverse:
        type: Double
        default: .nan
        at: src/diff_drive_controller_parameter.yaml:256
      angular.z.max_jerk:
        type: Double
        default: .nan
        at: src/diff_drive_controller_parameter.yaml:264
      angular.z.max_velocity:
        type: Double
        default: .nan
        at: src/diff_drive_controller_parameter.yaml:213
      angular.z.min_acceleration:
        type: Double
        default: .nan
        at: src/diff_drive_controller_parameter.yaml:243
      angular.z.min_jerk:
        type: Double
        default: .nan
        at: src/diff_drive_controller_parameter.yaml:271
      angular.z.min_velocity:
        type: Double
        default: .nan
        at: src/diff_drive_controller_parameter.yaml:220
      base_frame_id: { type: String, default: base_link, at: src/diff_drive_controller_parameter.yaml:64 }
      cmd_vel_timeout:
        type: Double
        default: 0.5
        at: src/diff_drive_controller_parameter.yaml:94
      enable_odom_tf: { type: Boolean, default: true, at: src/diff_drive_controller_parameter.yaml:89 }
      left_wheel_names: { type: "Array[String]", default: [], at: src/diff_drive_controller_parameter.yaml:2 }
      left_wheel_radius_multiplier: { type: Double, default: 1.0, at: src/diff_drive_controller_parameter.yaml:39 }
      linear.x.has_acceleration_limits: { type: Boolean, default: true, at: src/diff_drive_controller_parameter.yaml:121 }
      linear.x.has_jerk_limits: { type: Boolean, default: true, at: src/diff_drive_controller_parameter.yaml:126 }
      linear.x.has_velocity_limits: { type: Boolean, default: true, at: src/diff_drive_controller_parameter.yaml:116 }
      linear.x.max_acceleration:
        type: Double
        default: .nan
        at: src/diff_drive_controller_parameter.yaml:145
      linear.x.max_acceleration_reverse:
        type: Double
        default: .nan
        at: src/diff_drive_controller_parameter.yaml:166
      linear.x.max_deceleration:
        type: Double
        default: .nan
        at: src/diff_drive_controller_parameter.yaml:153
      linear.x.max_deceleration_reverse:
        type: Double
        default: .nan
        at: src/diff_drive_controller_parameter.yaml:174
      linear.x.max_jerk:
        type: Double
        default: .nan
        at: src/diff_drive_controller_parameter.yaml:182
      linear.x.max_velocity:
        type: Double
        default: .nan
        at: src/diff_drive_controller_parameter.yaml:131
      linear.x.min_acceleration:
        type: Double
        default: .nan
        at: src/diff_drive_controller_parameter.yaml:161
      linear.x.min_jerk:
        type: Double
        default: .nan
        at: src/diff_drive_controller_parameter.yaml:189
      linear.x.min_velocity:
        type: Double
        default: .nan
        at: src/diff_drive_controller_parameter.yaml:138
      odom_frame_id: { type: String, default: odom, at: src/diff_drive_controller_parameter.yaml:59 }
      open_loop: { type: Boolean, default: false, at: src/diff_drive_controller_parameter.yaml:79 }
      pose_covariance_diagonal:
        type: Array[Double]
        default: [ 0.0, 0.0, 0.0, 0.0, 0.0, 0.0 ]
        at: src/diff_drive_controller_parameter.yaml:69
      position_feedback: { type: Boolean, default: true, at: src/diff_drive_controller_parameter.yaml:84 }
      publish_limited_velocity: { type: Boolean, default: false, at: src/diff_drive_controller_parameter.yaml:99 }
      publish_rate:
        type: Double
        default: 50.0
        at: src/diff_drive_controller_parameter.yaml:109
      right_wheel_names: { type: "Array[String]", default: [], at: src/diff_drive_controller_parameter.yaml:10 }
      right_wheel_radius_multiplier: { type: Double, default: 1.0, at: src/diff_drive_controller_parameter.yaml:44 }
      tf_frame_prefix: { type: String, default: "", at: src/diff_drive_controller_parameter.yaml:54 }
      tf_frame_prefix_enable: { type: Boolean, default: true, at: src/diff_drive_controller_parameter.yaml:49 }
      twist_covariance_diagonal:
        type: Array[Double]
        default: [ 0.0, 0.0, 0.0, 0.0, 0.0, 0.0 ]
        at: src/diff_drive_controller_parameter.yaml:74
      velocity_rolling_window_size: { type: Integer, default: 10, at: src/diff_drive_controller_parameter.yaml:104 }
      wheel_radius:
        type: Double
        default: 0.0
        range: { min: 5.0e-324 }
        at: src/diff_drive_controller_parameter.yaml:26
      wheel_separation:
        type: Double
        default: 0.0
        range: { min: 5.0e-324 }
        at: src/diff_drive_controller_parameter.yaml:18
      wheel_separation_multiplier: { type: Double, default: 1.0, at: src/diff_drive_controller_parameter.yaml:34 }
overlaid:
  - key: [ description ]
