format: 2
name: tricycle_controller
version: 4.42.1+2
ros: 2
fromGitRepo: https://github.com/ros-controls/ros2_controllers.git:jazzy
commit: ed360c97d6e9e74cb884e3e39a949d987cd15c11
path: tricycle_controller
license: Apache License 2.0
buildType: ament_cmake
dependencies:
  ackermann_msgs: "*"
  backward_ros: "*"
  builtin_interfaces: "*"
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
  std_srvs: "*"
  tf2: "*"
  tf2_msgs: "*"
plugins:
  tricycle_controller/TricycleController:
    class: tricycle_controller::TricycleController
    base: controller_interface::ControllerInterface
    prefix: ""
    at: include/tricycle_controller/tricycle_controller.hpp:51
    publishers:
      /tf:
        type: tf2_msgs/msg/TFMessage
        conditional: true
        if: $(param enable_odom_tf)
        qos: { reliability: system_default, durability: system_default }
        at: src/tricycle_controller.cpp:354
      ~/cmd_ackermann:
        type: ackermann_msgs/msg/AckermannDrive
        conditional: true
        if: $(param publish_ackermann_command)
        qos: { reliability: system_default, durability: system_default }
        at: src/tricycle_controller.cpp:299
      ~/odom:
        type: nav_msgs/msg/Odometry
        qos: { reliability: system_default, durability: system_default }
        at: src/tricycle_controller.cpp:329
    subscribers:
      ~/cmd_vel:
        type: geometry_msgs/msg/TwistStamped
        qos: { reliability: system_default, durability: system_default }
        at: src/tricycle_controller.cpp:307
    serviceservers:
      ~/reset_odometry: { type: std_srvs/srv/Empty, at: src/tricycle_controller.cpp:367 }
    parameters:
      base_frame_id: { type: String, default: base_link, at: src/tricycle_controller_parameter.yaml:39 }
      cmd_vel_timeout: { type: Integer, default: 500, at: src/tricycle_controller_parameter.yaml:69 }
      enable_odom_tf: { type: Boolean, default: false, at: src/tricycle_controller_parameter.yaml:59 }
      odom_frame_id: { type: String, default: odom, at: src/tricycle_controller_parameter.yaml:34 }
      odom_only_twist: { type: Boolean, default: false, at: src/tricycle_controller_parameter.yaml:64 }
      open_loop: { type: Boolean, default: false, at: src/tricycle_controller_parameter.yaml:54 }
      pose_covariance_diagonal:
        type: Array[Double]
        default: [ 0.0, 0.0, 0.0, 0.0, 0.0, 0.0 ]
        at: src/tricycle_controller_parameter.yaml:44
      publish_ackermann_command: { type: Boolean, default: false, at: src/tricycle_controller_parameter.yaml:74 }
      steering.max_acceleration:
        type: Double
        default: .nan
        at: src/tricycle_controller_parameter.yaml:143
      steering.max_position:
        type: Double
        default: .nan
        at: src/tricycle_controller_parameter.yaml:127
      steering.max_velocity:
        type: Double
        default: .nan
        at: src/tricycle_controller_parameter.yaml:135
      steering.min_acceleration:
        type: Double
        default: .nan
        at: src/tricycle_controller_parameter.yaml:147
      steering.min_position:
        type: Double
        default: .nan
        at: src/tricycle_controller_parameter.yaml:131
      steering.min_velocity:
        type: Double
        default: .nan
        at: src/tricycle_controller_parameter.yaml:139
      steering_joint_name: { type: String, default: "", at: src/tricycle_controller_parameter.yaml:10 }
      traction.max_acceleration:
        type: Double
        default: .nan
        at: src/tricycle_controller_parameter.yaml:99
      traction.max_deceleration:
        type: Double
        default: .nan
        at: src/tricycle_controller_parameter.yaml:107
      traction.max_jerk:
        type: Double
        default: .nan
        at: src/tricycle_controller_parameter.yaml:115
      traction.max_velocity:
        type: Double
        default: .nan
        at: src/tricycle_controller_parameter.yaml:91
      traction.min_acceleration:
        type: Double
        default: .nan
        at: src/tricycle_controller_parameter.yaml:103
      traction.min_deceleration:
        type: Double
        default: .nan
        at: src/tricycle_controller_parameter.yaml:111
      traction.min_jerk:
        type: Double
        default: .nan
        at: src/tricycle_controller_parameter.yaml:119
      traction.min_velocity:
        type: Double
        default: .nan
        at: src/tricycle_controller_parameter.yaml:95
      traction_joint_name: { type: String, default: "", at: src/tricycle_controller_parameter.yaml:2 }
      twist_covariance_diagonal:
        type: Array[Double]
        default: [ 0.0, 0.0, 0.0, 0.0, 0.0, 0.0 ]
        at: src/tricycle_controller_parameter.yaml:49
      velocity_rolling_window_size:
        type: Integer
        default: 10
        range: { min: 1 }
        at: src/tricycle_controller_parameter.yaml:79
      wheel_radius:
        type: Double
        default: 0.0
        range: { min: 5.0e-324 }
        at: src/tricycle_controller_parameter.yaml:26
      wheelbase:
        type: Double
        default: 0.0
        range: { min: 5.0e-324 }
        at: src/tricycle_controller_parameter.yaml:18
parameterFiles:
  config/tricycle_drive_controller.yaml:
    tricycle_controller:
      ros__parameters:
        base_frame_id: base_link
        cmd_vel_timeout: 500
        enable_odom_tf: true
        odom_frame_id: odom
        odom_only_twist: false
        open_loop: false
        pose_covariance_diagonal: [ 0.0, 0.0, 0.0, 0.0, 0.0, 0.0 ]
        publish_ackermann_command: true
        steering: { max_position: 1.57, max_velocity: 1.0, min_position: -1.57 }
        steering_joint_name: steering_joint
        traction: { max_acceleration: 5.0, max_deceleration: 8.0 }
        traction_joint_name: traction_joint
        twist_covariance_diagonal: [ 0.0, 0.0, 0.0, 0.0, 0.0, 0.0 ]
        velocity_rolling_window_size: 10
        wheel_radius: 0.0
        wheelbase: 0.0
