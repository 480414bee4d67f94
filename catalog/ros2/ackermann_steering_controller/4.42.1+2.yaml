format: 2
name: ackermann_steering_controller
version: 4.42.1+2
ros: 2
fromGitRepo: https://github.com/ros-controls/ros2_controllers.git:jazzy
commit: ed360c97d6e9e74cb884e3e39a949d987cd15c11
path: ackermann_steering_controller
license: Apache License 2.0
buildType: ament_cmake
dependencies:
  backward_ros: "*"
  control_msgs: "*"
  controller_interface: "*"
  generate_parameter_library: "*"
  geometry_msgs: "*"
  hardware_interface: "*"
  nav_msgs: "*"
  pluginlib: "*"
  rclcpp: "*"
  rclcpp_lifecycle: "*"
  ros2_control_cmake: "*"
  std_srvs: "*"
  steering_controllers_library: "*"
  tf2_msgs: "*"
plugins:
  ackermann_steering_controller/AckermannSteeringController:
    class: ackermann_steering_controller::AckermannSteeringController
    base: controller_interface::ChainableControllerInterface
    prefix: ""
    at: include/ackermann_steering_controller/ackermann_steering_controller.hpp:44
    publishers:
      ~/controller_state:
        type: control_msgs/msg/SteeringControllerStatus
        qos: { reliability: system_default, durability: system_default }
        at: ../steering_controllers_library/src/steering_controllers_library.cpp:396
      ~/odometry:
        type: nav_msgs/msg/Odometry
        qos: { reliability: system_default, durability: system_default }
        at: ../steering_controllers_library/src/steering_controllers_library.cpp:343
      ~/tf_odometry:
        type: tf2_msgs/msg/TFMessage
        qos: { reliability: system_default, durability: system_default }
        at: ../steering_controllers_library/src/steering_controllers_library.cpp:374
    subscribers:
      ~/reference:
        type: geometry_msgs/msg/TwistStamped
        qos: { depth: 1, reliability: best_effort, durability: system_default }
        at: ../steering_controllers_library/src/steering_controllers_library.cpp:333
    parameters:
      base_frame_id:
        type: String
        default: base_link
        at: ../steering_controllers_library/src/steering_controllers_library.yaml:128
      enable_odom_tf:
        type: Boolean
        default: true
        at: ../steering_controllers_library/src/steering_controllers_library.yaml:142
      front_steering:
        type: Boolean
        default: true
        readOnly: true
        at: ../steering_controllers_library/src/steering_controllers_library.yaml:8
      front_wheel_track: { type: Double, default: 0.0, at: src/ackermann_steering_controller.yaml:3 }
      front_wheels_names:
        type: Array[String]
        default: []
        readOnly: true
        at: ../steering_controllers_library/src/steering_controllers_library.yaml:39
      front_wheels_radius: { type: Double, default: 0.0, at: src/ackermann_steering_controller.yaml:62 }
      front_wheels_state_names:
        type: Array[String]
        default: []
        readOnly: true
        at: ../steering_controllers_library/src/steering_controllers_library.yaml:96
      odom_frame_id:
        type: String
        default: odom
        at: ../steering_controllers_library/src/steering_controllers_library.yaml:135
      open_loop:
        type: Boolean
        default: false
        at: ../steering_controllers_library/src/steering_controllers_library.yaml:107
      pose_covariance_diagonal:
        type: Array[Double]
        default: [ 0.0, 7.0, 14.0, 21.0, 28.0, 35.0 ]
        at: ../steering_controllers_library/src/steering_controllers_library.yaml:156
      position_feedback:
        type: Boolean
        default: false
        at: ../steering_controllers_library/src/steering_controllers_library.yaml:163
      rear_wheel_track: { type: Double, default: 0.0, at: src/ackermann_steering_controller.yaml:19 }
      rear_wheels_names:
        type: Array[String]
        default: []
        readOnly: true
        at: ../steering_controllers_library/src/steering_controllers_library.yaml:15
      rear_wheels_radius: { type: Double, default: 0.0, at: src/ackermann_steering_controller.yaml:70 }
      rear_wheels_state_names:
        type: Array[String]
        default: []
        readOnly: true
        at: ../steering_controllers_library/src/steering_controllers_library.yaml:74
      reduce_wheel_speed_until_steering_reached:
        type: Boolean
        default: false
        at: ../steering_controllers_library/src/steering_controllers_library.yaml:114
      reference_timeout:
        type: Double
        default: 1.0
        at: ../steering_controllers_library/src/steering_controllers_library.yaml:2
      steering_joints_names:
        type: Array[String]
        default: []
        readOnly: true
        at: ../steering_controllers_library/src/steering_controllers_library.yaml:50
      steering_joints_state_names:
        type: Array[String]
        default: []
        readOnly: true
        at: ../steering_controllers_library/src/steering_controllers_library.yaml:85
      steering_track_width: { type: Double, default: 0.0, at: src/ackermann_steering_controller.yaml:11 }
      traction_joints_names:
        type: Array[String]
        default: []
        readOnly: true
        at: ../steering_controllers_library/src/steering_controllers_library.yaml:26
      traction_joints_state_names:
        type: Array[String]
        default: []
        readOnly: true
        at: ../steering_controllers_library/src/steering_controllers_library.yaml:63
      traction_track_width: { type: Double, default: 0.0, at: src/ackermann_steering_controller.yaml:27 }
      traction_wheels_radius: { type: Double, default: 0.0, at: src/ackermann_steering_controller.yaml:50 }
      twist_covariance_diagonal:
        type: Array[Double]
        default: [ 0.0, 7.0, 14.0, 21.0, 28.0, 35.0 ]
        at: ../steering_controllers_library/src/steering_controllers_library.yaml:149
      velocity_rolling_window_size:
        type: Integer
        default: 10
        at: ../steering_controllers_library/src/steering_controllers_library.yaml:121
      wheelbase:
        type: Double
        default: 0.0
        range: { min: 5.0e-324 }
        at: src/ackermann_steering_controller.yaml:39
