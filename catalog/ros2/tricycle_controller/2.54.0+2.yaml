format: 2
name: tricycle_controller
version: 2.54.0+2
ros: 2
fromGitRepo: https://github.com/ros-controls/ros2_controllers.git:humble
commit: ad559d9c8054f128296ac094d7130e162e61b37a
path: tricycle_controller
license: Apache License 2.0
buildType: ament_cmake
dependencies:
  ackermann_msgs: "*"
  backward_ros: "*"
  builtin_interfaces: "*"
  controller_interface: "*"
  geometry_msgs: "*"
  hardware_interface: "*"
  nav_msgs: "*"
  pluginlib: "*"
  rclcpp: "*"
  rclcpp_lifecycle: "*"
  rcpputils: "*"
  realtime_tools: "*"
  std_srvs: "*"
  tf2: "*"
  tf2_msgs: "*"
plugins:
  tricycle_controller/TricycleController:
    class: tricycle_controller::TricycleController
    base: controller_interface::ControllerInterface
    prefix: ""
    at: include/tricycle_controller/tricycle_controller.hpp:52
    publishers:
      /tf:
        type: tf2_msgs/msg/TFMessage
        conditional: true
        if: $(param enable_odom_tf)
        qos: { reliability: system_default, durability: system_default }
        at: src/tricycle_controller.cpp:435
      ~/cmd_ackermann:
        type: ackermann_msgs/msg/AckermannDrive
        conditional: true
        if: $(param publish_ackermann_command)
        qos: { reliability: system_default, durability: system_default }
        at: src/tricycle_controller.cpp:355
      ~/odom:
        type: nav_msgs/msg/Odometry
        qos: { reliability: system_default, durability: system_default }
        at: src/tricycle_controller.cpp:408
    subscribers:
      ~/cmd_vel:
        type: geometry_msgs/msg/TwistStamped
        otherTypes: [ geometry_msgs/msg/Twist ]
        cases:
          - { if: $(param use_stamped_vel), type: geometry_msgs/msg/TwistStamped }
          - { if: $(not $(param use_stamped_vel)), type: geometry_msgs/msg/Twist }
        qos: { reliability: system_default, durability: system_default }
        at: src/tricycle_controller.cpp:365
    serviceservers:
      ~/reset_odometry: { type: std_srvs/srv/Empty, at: src/tricycle_controller.cpp:449 }
    parameters:
      base_frame_id: { type: String, default: base_link, at: src/tricycle_controller.cpp:66 }
      cmd_vel_timeout: { type: Integer, default: 500, at: src/tricycle_controller.cpp:73 }
      enable_odom_tf: { type: Boolean, default: false, at: src/tricycle_controller.cpp:70 }
      odom_frame_id: { type: String, default: odom, at: src/tricycle_controller.cpp:65 }
      odom_only_twist: { type: Boolean, default: false, at: src/tricycle_controller.cpp:71 }
      open_loop: { type: Boolean, default: false, at: src/tricycle_controller.cpp:69 }
      pose_covariance_diagonal: { type: "Array[Double]", default: [], at: src/tricycle_controller.cpp:67 }
      publish_ackermann_command: { type: Boolean, default: false, at: src/tricycle_controller.cpp:74 }
      steering.max_acceleration: { type: Double, default: .nan, at: src/tricycle_controller.cpp:91 }
      steering.max_position: { type: Double, default: .nan, at: src/tricycle_controller.cpp:87 }
      steering.max_velocity: { type: Double, default: .nan, at: src/tricycle_controller.cpp:89 }
      steering.min_acceleration: { type: Double, default: .nan, at: src/tricycle_controller.cpp:92 }
      steering.min_position: { type: Double, default: .nan, at: src/tricycle_controller.cpp:88 }
      steering.min_velocity: { type: Double, default: .nan, at: src/tricycle_controller.cpp:90 }
      steering_joint_name: { type: String, default: "", at: src/tricycle_controller.cpp:60 }
      traction.max_acceleration: { type: Double, default: .nan, at: src/tricycle_controller.cpp:80 }
      traction.max_deceleration: { type: Double, default: .nan, at: src/tricycle_controller.cpp:82 }
      traction.max_jerk: { type: Double, default: .nan, at: src/tricycle_controller.cpp:84 }
      traction.max_velocity: { type: Double, default: .nan, at: src/tricycle_controller.cpp:78 }
      traction.min_acceleration: { type: Double, default: .nan, at: src/tricycle_controller.cpp:81 }
      traction.min_deceleration: { type: Double, default: .nan, at: src/tricycle_controller.cpp:83 }
      traction.min_jerk: { type: Double, default: .nan, at: src/tricycle_controller.cpp:85 }
      traction.min_velocity: { type: Double, default: .nan, at: src/tricycle_controller.cpp:79 }
      traction_joint_name: { type: String, default: "", at: src/tricycle_controller.cpp:59 }
      twist_covariance_diagonal: { type: "Array[Double]", default: [], at: src/tricycle_controller.cpp:68 }
      use_stamped_vel: { type: Boolean, default: true, at: src/tricycle_controller.cpp:76 }
      velocity_rolling_window_size: { type: Integer, default: 10, at: src/tricycle_controller.cpp:75 }
      wheel_radius: { type: Double, default: 0.0, at: src/tricycle_controller.cpp:63 }
      wheelbase: { type: Double, default: 0.0, at: src/tricycle_controller.cpp:62 }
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
        publish_rate: 50.0
        steering: { max_position: 1.57, max_velocity: 1.0, min_position: -1.57 }
        steering_joint_name: steering_joint
        traction: { max_acceleration: 5.0, max_deceleration: 8.0 }
        traction_joint_name: traction_joint
        twist_covariance_diagonal: [ 0.0, 0.0, 0.0, 0.0, 0.0, 0.0 ]
        use_stamped_vel: false
        velocity_rolling_window_size: 10
        wheel_radius: 0.0
        wheelbase: 0.0
