format: 2
name: mecanum_drive_controller
version: 4.42.1+2
ros: 2
fromGitRepo: https://github.com/ros-controls/ros2_controllers.git:jazzy
commit: ed360c97d6e9e74cb884e3e39a949d987cd15c11
path: mecanum_drive_controller
license: Apache License 2.0
buildType: ament_cmake
dependencies:
  backward_ros: "*"
  control_msgs: "*"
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
  std_srvs: "*"
  tf2: "*"
  tf2_geometry_msgs: "*"
  tf2_msgs: "*"
plugins:
  mecanum_drive_controller/MecanumDriveController:
    class: mecanum_drive_controller::MecanumDriveController
    base: controller_interface::ChainableControllerInterface
    prefix: ""
    at: include/mecanum_drive_controller/mecanum_drive_controller.hpp:51
    publishers:
      ~/controller_state:
        type: control_msgs/msg/MecanumDriveControllerState
        qos: { reliability: system_default, durability: system_default }
        at: src/mecanum_drive_controller.cpp:210
      ~/odometry:
        type: nav_msgs/msg/Odometry
        qos: { reliability: system_default, durability: system_default }
        at: src/mecanum_drive_controller.cpp:139
      ~/tf_odometry:
        type: tf2_msgs/msg/TFMessage
        qos: { reliability: system_default, durability: system_default }
        at: src/mecanum_drive_controller.cpp:190
    subscribers:
      ~/reference:
        type: geometry_msgs/msg/TwistStamped
        qos: { depth: 1, reliability: best_effort, durability: system_default }
        at: src/mecanum_drive_controller.cpp:128
    parameters:
      angular.z.max_acceleration: { type: Double, default: .nan, at: src/mecanum_drive_controller.yaml:299 }
      angular.z.max_acceleration_reverse: { type: Double, default: .nan, at: src/mecanum_drive_controller.yaml:315 }
      angular.z.max_deceleration: { type: Double, default: .nan, at: src/mecanum_drive_controller.yaml:307 }
      angular.z.max_deceleration_reverse: { type: Double, default: .nan, at: src/mecanum_drive_controller.yaml:323 }
      angular.z.max_jerk: { type: Double, default: .nan, at: src/mecanum_drive_controller.yaml:331 }
      angular.z.max_velocity: { type: Double, default: .nan, at: src/mecanum_drive_controller.yaml:285 }
      angular.z.min_jerk: { type: Double, default: .nan, at: src/mecanum_drive_controller.yaml:338 }
      angular.z.min_velocity: { type: Double, default: .nan, at: src/mecanum_drive_controller.yaml:292 }
      base_frame_id:
        type: String
        default: base_link
        readOnly: true
        at: src/mecanum_drive_controller.yaml:127
      enable_odom_tf: { type: Boolean, default: true, at: src/mecanum_drive_controller.yaml:139 }
      front_left_wheel_command_joint_name: { type: String, default: "", readOnly: true, at: src/mecanum_drive_controller.yaml:9 }
      front_left_wheel_state_joint_name: { type: String, default: "", readOnly: true, at: src/mecanum_drive_controller.yaml:50 }
      front_right_wheel_command_joint_name: { type: String, default: "", readOnly: true, at: src/mecanum_drive_controller.yaml:19 }
      front_right_wheel_state_joint_name: { type: String, default: "", readOnly: true, at: src/mecanum_drive_controller.yaml:57 }
      kinematics.base_frame_offset.theta:
        type: Double
        default: 0.0
        readOnly: true
        at: src/mecanum_drive_controller.yaml:92
      kinematics.base_frame_offset.x:
        type: Double
        default: 0.0
        readOnly: true
        at: src/mecanum_drive_controller.yaml:80
      kinematics.base_frame_offset.y:
        type: Double
        default: 0.0
        readOnly: true
        at: src/mecanum_drive_controller.yaml:86
      kinematics.sum_of_robot_center_projection_on_X_Y_axis:
        type: Double
        default: 0.0
        readOnly: true
        at: src/mecanum_drive_controller.yaml:109
      kinematics.wheels_radius:
        type: Double
        default: 0.0
        range: { min: 5.0e-324 }
        readOnly: true
        at: src/mecanum_drive_controller.yaml:99
      linear.x.max_acceleration: { type: Double, default: .nan, at: src/mecanum_drive_controller.yaml:176 }
      linear.x.max_acceleration_reverse: { type: Double, default: .nan, at: src/mecanum_drive_controller.yaml:192 }
      linear.x.max_deceleration: { type: Double, default: .nan, at: src/mecanum_drive_controller.yaml:184 }
      linear.x.max_deceleration_reverse: { type: Double, default: .nan, at: src/mecanum_drive_controller.yaml:200 }
      linear.x.max_jerk: { type: Double, default: .nan, at: src/mecanum_drive_controller.yaml:208 }
      linear.x.max_velocity: { type: Double, default: .nan, at: src/mecanum_drive_controller.yaml:162 }
      linear.x.min_jerk: { type: Double, default: .nan, at: src/mecanum_drive_controller.yaml:215 }
      linear.x.min_velocity: { type: Double, default: .nan, at: src/mecanum_drive_controller.yaml:169 }
      linear.y.max_acceleration: { type: Double, default: .nan, at: src/mecanum_drive_controller.yaml:237 }
      linear.y.max_acceleration_reverse: { type: Double, default: .nan, at: src/mecanum_drive_controller.yaml:253 }
      linear.y.max_deceleration: { type: Double, default: .nan, at: src/mecanum_drive_controller.yaml:245 }
      linear.y.max_deceleration_reverse: { type: Double, default: .nan, at: src/mecanum_drive_controller.yaml:261 }
      linear.y.max_jerk: { type: Double, default: .nan, at: src/mecanum_drive_controller.yaml:269 }
      linear.y.max_velocity: { type: Double, default: .nan, at: src/mecanum_drive_controller.yaml:223 }
      linear.y.min_jerk: { type: Double, default: .nan, at: src/mecanum_drive_controller.yaml:276 }
      linear.y.min_velocity: { type: Double, default: .nan, at: src/mecanum_drive_controller.yaml:230 }
      odom_frame_id:
        type: String
        default: odom
        readOnly: true
        at: src/mecanum_drive_controller.yaml:133
      pose_covariance_diagonal:
        type: Array[Double]
        default: [ 0.1, 0.1, 0.1, 0.1, 0.1, 0.1 ]
        readOnly: true
        at: src/mecanum_drive_controller.yaml:153
      rear_left_wheel_command_joint_name: { type: String, default: "", readOnly: true, at: src/mecanum_drive_controller.yaml:39 }
      rear_left_wheel_state_joint_name: { type: String, default: "", readOnly: true, at: src/mecanum_drive_controller.yaml:71 }
      rear_right_wheel_command_joint_name: { type: String, default: "", readOnly: true, at: src/mecanum_drive_controller.yaml:29 }
      rear_right_wheel_state_joint_name: { type: String, default: "", readOnly: true, at: src/mecanum_drive_controller.yaml:64 }
      reference_timeout: { type: Double, default: 0.0, at: src/mecanum_drive_controller.yaml:2 }
      tf_frame_prefix:
        type: String
        default: ""
        readOnly: true
        at: src/mecanum_drive_controller.yaml:121
      tf_frame_prefix_enable: { type: Boolean, default: true, at: src/mecanum_drive_controller.yaml:116 }
      twist_covariance_diagonal:
        type: Array[Double]
        default: [ 0.1, 0.1, 0.1, 0.1, 0.1, 0.1 ]
        readOnly: true
        at: src/mecanum_drive_controller.yaml:146
