format: 2
name: bicycle_steering_controller
version: 2.54.0+2
ros: 2
fromGitRepo: https://github.com/ros-controls/ros2_controllers.git:humble
commit: ad559d9c8054f128296ac094d7130e162e61b37a
path: bicycle_steering_controller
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
  std_srvs: "*"
  steering_controllers_library: "*"
  tf2_msgs: "*"
plugins:
  bicycle_steering_controller/BicycleSteeringController:
    class: bicycle_steering_controller::BicycleSteeringController
    base: controller_interface::ChainableControllerInterface
    prefix: ""
    at: include/bicycle_steering_controller/bicycle_steering_controller.hpp:41
    publishers:
      ~/controller_state:
        type: control_msgs/msg/SteeringControllerStatus
        qos: { reliability: system_default, durability: system_default }
        at: ../steering_controllers_library/src/steering_controllers_library.cpp:196
      ~/odometry:
        type: nav_msgs/msg/Odometry
        qos: { reliability: system_default, durability: system_default }
        at: ../steering_controllers_library/src/steering_controllers_library.cpp:140
      ~/tf_odometry:
        type: tf2_msgs/msg/TFMessage
        qos: { reliability: system_default, durability: system_default }
        at: ../steering_controllers_library/src/steering_controllers_library.cpp:172
    subscribers:
      ~/reference:
        type: geometry_msgs/msg/TwistStamped
        conditional: true
        if: $(param use_stamped_vel)
        qos: { depth: 1, reliability: best_effort, durability: system_default }
        at: ../steering_controllers_library/src/steering_controllers_library.cpp:120
      ~/reference_unstamped:
        type: geometry_msgs/msg/Twist
        conditional: true
        if: $(not $(param use_stamped_vel))
        qos: { depth: 1, reliability: best_effort, durability: system_default }
        at: ../steering_controllers_library/src/steering_controllers_library.cpp:126
    parameters:
      base_frame_id:
        type: String
        default: base_link
        at: ../steering_controllers_library/src/steering_controllers_library.yaml:80
      enable_odom_tf:
        type: Boolean
        default: true
        at: ../steering_controllers_library/src/steering_controllers_library.yaml:94
      front_steering:
        type: Boolean
        default: true
        readOnly: true
        at: ../steering_controllers_library/src/steering_controllers_library.yaml:8
      front_wheel_radius:
        type: Double
        default: 0.0
        range: { min: 5.0e-324 }
        at: src/bicycle_steering_controller.yaml:13
      front_wheels_names:
        type: Array[String]
        required: true
        readOnly: true
        at: ../steering_controllers_library/src/steering_controllers_library.yaml:26
      front_wheels_state_names:
        type: Array[String]
        default: []
        readOnly: true
        at: ../steering_controllers_library/src/steering_controllers_library.yaml:48
      odom_frame_id:
        type: String
        default: odom
        at: ../steering_controllers_library/src/steering_controllers_library.yaml:87
      open_loop:
        type: Boolean
        default: false
        at: ../steering_controllers_library/src/steering_controllers_library.yaml:59
      pose_covariance_diagonal:
        type: Array[Double]
        default: [ 0.0, 7.0, 14.0, 21.0, 28.0, 35.0 ]
        at: ../steering_controllers_library/src/steering_controllers_library.yaml:108
      position_feedback:
        type: Boolean
        default: false
        at: ../steering_controllers_library/src/steering_controllers_library.yaml:115
      rear_wheel_radius:
        type: Double
        default: 0.0
        range: { min: 5.0e-324 }
        at: src/bicycle_steering_controller.yaml:24
      rear_wheels_names:
        type: Array[String]
        required: true
        readOnly: true
        at: ../steering_controllers_library/src/steering_controllers_library.yaml:15
      rear_wheels_state_names:
        type: Array[String]
        default: []
        readOnly: true
        at: ../steering_controllers_library/src/steering_controllers_library.yaml:37
      reduce_wheel_speed_until_steering_reached:
        type: Boolean
        default: false
        at: ../steering_controllers_library/src/steering_controllers_library.yaml:66
      reference_timeout:
        type: Double
        default: 1.0
        at: ../steering_controllers_library/src/steering_controllers_library.yaml:2
      twist_covariance_diagonal:
        type: Array[Double]
        default: [ 0.0, 7.0, 14.0, 21.0, 28.0, 35.0 ]
        at: ../steering_controllers_library/src/steering_controllers_library.yaml:101
      use_stamped_vel:
        type: Boolean
        default: false
        at: ../steering_controllers_library/src/steering_controllers_library.yaml:123
      velocity_rolling_window_size:
        type: Integer
        default: 10
        at: ../steering_controllers_library/src/steering_controllers_library.yaml:73
      wheelbase:
        type: Double
        default: 0.0
        range: { min: 5.0e-324 }
        at: src/bicycle_steering_controller.yaml:2
