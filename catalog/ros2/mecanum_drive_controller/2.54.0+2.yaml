format: 2
name: mecanum_drive_controller
version: 2.54.0+2
ros: 2
fromGitRepo: https://github.com/ros-controls/ros2_controllers.git:humble
commit: ad559d9c8054f128296ac094d7130e162e61b37a
path: mecanum_drive_controller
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
  rcpputils: "*"
  realtime_tools: "*"
  std_srvs: "*"
  tf2: "*"
  tf2_geometry_msgs: "*"
  tf2_msgs: "*"
plugins:
  mecanum_drive_controller/MecanumDriveController:
    class: mecanum_drive_controller::MecanumDriveController
    base: controller_interface::ChainableControllerInterface
    prefix: ""
    at: include/mecanum_drive_controller/mecanum_drive_controller.hpp:52
    publishers:
      ~/controller_state:
        type: control_msgs/msg/MecanumDriveControllerState
        qos: { reliability: system_default, durability: system_default }
        at: src/mecanum_drive_controller.cpp:207
      ~/odometry:
        type: nav_msgs/msg/Odometry
        qos: { reliability: system_default, durability: system_default }
        at: src/mecanum_drive_controller.cpp:153
      ~/tf_odometry:
        type: tf2_msgs/msg/TFMessage
        qos: { reliability: system_default, durability: system_default }
        at: src/mecanum_drive_controller.cpp:185
    subscribers:
      ~/reference:
        type: geometry_msgs/msg/TwistStamped
        conditional: true
        if: $(param use_stamped_vel)
        qos: { depth: 1, reliability: best_effort, durability: system_default }
        at: src/mecanum_drive_controller.cpp:133
      ~/reference_unstamped:
        type: geometry_msgs/msg/Twist
        conditional: true
        if: $(not $(param use_stamped_vel))
        qos: { depth: 1, reliability: best_effort, durability: system_default }
        at: src/mecanum_drive_controller.cpp:139
    parameters:
      base_frame_id: { type: String, default: base_link, at: src/mecanum_drive_controller.yaml:121 }
      enable_odom_tf: { type: Boolean, default: true, at: src/mecanum_drive_controller.yaml:134 }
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
      kinematics.sum_of_robot_center_projection_on_X_Y_axis: { type: Double, default: 0.0, at: src/mecanum_drive_controller.yaml:109 }
      kinematics.wheels_radius:
        type: Double
        default: 0.0
        range: { min: 5.0e-324 }
        at: src/mecanum_drive_controller.yaml:99
      odom_frame_id: { type: String, default: odom, at: src/mecanum_drive_controller.yaml:128 }
      pose_covariance_diagonal:
        type: Array[Double]
        default: [ 0.1, 0.1, 0.1, 0.1, 0.1, 0.1 ]
        at: src/mecanum_drive_controller.yaml:148
      rear_left_wheel_command_joint_name: { type: String, default: "", readOnly: true, at: src/mecanum_drive_controller.yaml:39 }
      rear_left_wheel_state_joint_name: { type: String, default: "", readOnly: true, at: src/mecanum_drive_controller.yaml:71 }
      rear_right_wheel_command_joint_name: { type: String, default: "", readOnly: true, at: src/mecanum_drive_controller.yaml:29 }
      rear_right_wheel_state_joint_name: { type: String, default: "", readOnly: true, at: src/mecanum_drive_controller.yaml:64 }
      reference_timeout: { type: Double, default: 0.0, at: src/mecanum_drive_controller.yaml:2 }
      twist_covariance_diagonal:
        type: Array[Double]
        default: [ 0.1, 0.1, 0.1, 0.1, 0.1, 0.1 ]
        at: src/mecanum_drive_controller.yaml:141
      use_stamped_vel: { type: Boolean, default: true, at: src/mecanum_drive_controller.yaml:116 }
