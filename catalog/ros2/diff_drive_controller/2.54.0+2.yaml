format: 2
name: diff_drive_controller
version: 2.54.0+2
ros: 2
fromGitRepo: https://github.com/ros-controls/ros2_controllers.git:humble
commit: ad559d9c8054f128296ac094d7130e162e61b37a
path: diff_drive_controller
license: Apache License 2.0
buildType: ament_cmake
description: Turns velocity commands into speeds for left and right wheels, and reports odometry.
dependencies:
  backward_ros: "*"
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
  tf2: "*"
  tf2_msgs: "*"
plugins:
  diff_drive_controller/DiffDriveController:
    class: diff_drive_controller::DiffDriveController
    base: controller_interface::ControllerInterface
    prefix: ""
    at: include/diff_drive_controller/diff_drive_controller.hpp:49
    publishers:
      /tf:
        type: tf2_msgs/msg/TFMessage
        qos: { reliability: system_default, durability: system_default }
        at: src/diff_drive_controller.cpp:446
      ~/cmd_vel_out:
        type: geometry_msgs/msg/TwistStamped
        conditional: true
        if: $(param publish_limited_velocity)
        qos: { reliability: system_default, durability: system_default }
        at: src/diff_drive_controller.cpp:332
      ~/odom:
        type: nav_msgs/msg/Odometry
        qos: { reliability: system_default, durability: system_default }
        at: src/diff_drive_controller.cpp:391
    subscribers:
      ~/cmd_vel:
        type: geometry_msgs/msg/TwistStamped
        conditional: true
        if: $(param use_stamped_vel)
        qos: { reliability: system_default, durability: system_default }
        at: src/diff_drive_controller.cpp:347
      ~/cmd_vel_unstamped:
        type: geometry_msgs/msg/Twist
        conditional: true
        if: $(not $(param use_stamped_vel))
        qos: { reliability: system_default, durability: system_default }
        at: src/diff_drive_controller.cpp:371
    parameters:
      angular.z.has_acceleration_limits: { type: Boolean, default: false, at: src/diff_drive_controller_parameter.yaml:168 }
      angular.z.has_jerk_limits: { type: Boolean, default: false, at: src/diff_drive_controller_parameter.yaml:172 }
      angular.z.has_velocity_limits: { type: Boolean, default: false, at: src/diff_drive_controller_parameter.yaml:164 }
      angular.z.max_acceleration:
        type: Double
        default: .nan
        at: src/diff_drive_controller_parameter.yaml:184
      angular.z.max_jerk:
        type: Double
        default: .nan
        at: src/diff_drive_controller_parameter.yaml:192
      angular.z.max_velocity:
        type: Double
        default: .nan
        at: src/diff_drive_controller_parameter.yaml:176
      angular.z.min_acceleration:
        type: Double
        default: .nan
        at: src/diff_drive_controller_parameter.yaml:188
      angular.z.min_jerk:
        type: Double
        default: .nan
        at: src/diff_drive_controller_parameter.yaml:196
      angular.z.min_velocity:
        type: Double
        default: .nan
        at: src/diff_drive_controller_parameter.yaml:180
      base_frame_id: { type: String, default: base_link, at: src/diff_drive_controller_parameter.yaml:69 }
      cmd_vel_timeout:
        type: Double
        default: 0.5
        at: src/diff_drive_controller_parameter.yaml:99
      enable_odom_tf: { type: Boolean, default: true, at: src/diff_drive_controller_parameter.yaml:94 }
      left_wheel_names: { type: "Array[String]", default: [], at: src/diff_drive_controller_parameter.yaml:2 }
      left_wheel_radius_multiplier: { type: Double, default: 1.0, at: src/diff_drive_controller_parameter.yaml:44 }
      linear.x.has_acceleration_limits: { type: Boolean, default: false, at: src/diff_drive_controller_parameter.yaml:130 }
      linear.x.has_jerk_limits: { type: Boolean, default: false, at: src/diff_drive_controller_parameter.yaml:134 }
      linear.x.has_velocity_limits: { type: Boolean, default: false, at: src/diff_drive_controller_parameter.yaml:126 }
      linear.x.max_acceleration:
        type: Double
        default: .nan
        at: src/diff_drive_controller_parameter.yaml:146
      linear.x.max_jerk:
        type: Double
        default: .nan
        at: src/diff_drive_controller_parameter.yaml:154
      linear.x.max_velocity:
        type: Double
        default: .nan
        at: src/diff_drive_controller_parameter.yaml:138
      linear.x.min_acceleration:
        type: Double
        default: .nan
        at: src/diff_drive_controller_parameter.yaml:150
      linear.x.min_jerk:
        type: Double
        default: .nan
        at: src/diff_drive_controller_parameter.yaml:158
      linear.x.min_velocity:
        type: Double
        default: .nan
        at: src/diff_drive_controller_parameter.yaml:142
      odom_frame_id: { type: String, default: odom, at: src/diff_drive_controller_parameter.yaml:64 }
      open_loop: { type: Boolean, default: false, at: src/diff_drive_controller_parameter.yaml:84 }
      pose_covariance_diagonal:
        type: Array[Double]
        default: [ 0.0, 0.0, 0.0, 0.0, 0.0, 0.0 ]
        at: src/diff_drive_controller_parameter.yaml:74
      position_feedback: { type: Boolean, default: true, at: src/diff_drive_controller_parameter.yaml:89 }
      publish_limited_velocity: { type: Boolean, default: false, at: src/diff_drive_controller_parameter.yaml:104 }
      publish_rate:
        type: Double
        default: 50.0
        at: src/diff_drive_controller_parameter.yaml:119
      right_wheel_names: { type: "Array[String]", default: [], at: src/diff_drive_controller_parameter.yaml:10 }
      right_wheel_radius_multiplier: { type: Double, default: 1.0, at: src/diff_drive_controller_parameter.yaml:49 }
      tf_frame_prefix: { type: String, default: "", at: src/diff_drive_controller_parameter.yaml:59 }
      tf_frame_prefix_enable: { type: Boolean, default: true, at: src/diff_drive_controller_parameter.yaml:54 }
      twist_covariance_diagonal:
        type: Array[Double]
        default: [ 0.0, 0.0, 0.0, 0.0, 0.0, 0.0 ]
        at: src/diff_drive_controller_parameter.yaml:79
      use_stamped_vel: { type: Boolean, default: true, at: src/diff_drive_controller_parameter.yaml:114 }
      velocity_rolling_window_size: { type: Integer, default: 10, at: src/diff_drive_controller_parameter.yaml:109 }
      wheel_radius:
        type: Double
        default: 0.0
        range: { min: 5.0e-324 }
        at: src/diff_drive_controller_parameter.yaml:31
      wheel_separation:
        type: Double
        default: 0.0
        range: { min: 5.0e-324 }
        at: src/diff_drive_controller_parameter.yaml:18
      wheel_separation_multiplier: { type: Double, default: 1.0, at: src/diff_drive_controller_parameter.yaml:39 }
      wheels_per_side: { type: Integer, default: 0, at: src/diff_drive_controller_parameter.yaml:26 }
overlaid:
  - key: [ description ]
