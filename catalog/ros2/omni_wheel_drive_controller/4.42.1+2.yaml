format: 2
name: omni_wheel_drive_controller
version: 4.42.1+2
ros: 2
fromGitRepo: https://github.com/ros-controls/ros2_controllers.git:jazzy
commit: ed360c97d6e9e74cb884e3e39a949d987cd15c11
path: omni_wheel_drive_controller
license: Apache License 2.0
buildType: ament_cmake
dependencies:
  controller_interface: "*"
  eigen: "*"
  generate_parameter_library: "*"
  geometry_msgs: "*"
  hardware_interface: "*"
  nav_msgs: "*"
  pluginlib: "*"
  rclcpp: "*"
  rclcpp_lifecycle: "*"
  realtime_tools: "*"
  ros2_control_cmake: "*"
  tf2: "*"
  tf2_msgs: "*"
plugins:
  omni_wheel_drive_controller/OmniWheelDriveController:
    class: omni_wheel_drive_controller::OmniWheelDriveController
    base: controller_interface::ChainableControllerInterface
    prefix: ""
    at: include/omni_wheel_drive_controller/omni_wheel_drive_controller.hpp:35
    publishers:
      /tf:
        type: tf2_msgs/msg/TFMessage
        qos: { reliability: system_default, durability: system_default }
        at: src/omni_wheel_drive_controller.cpp:179
      ~/odom:
        type: nav_msgs/msg/Odometry
        qos: { reliability: system_default, durability: system_default }
        at: src/omni_wheel_drive_controller.cpp:130
    subscribers:
      ~/cmd_vel:
        type: geometry_msgs/msg/TwistStamped
        qos: { reliability: system_default, durability: system_default }
        at: src/omni_wheel_drive_controller.cpp:92
    parameters:
      base_frame_id:
        type: String
        default: base_link
        readOnly: true
        at: src/omni_wheel_drive_controller_parameters.yaml:50
      cmd_vel_timeout:
        type: Double
        default: 0.5
        readOnly: true
        at: src/omni_wheel_drive_controller_parameters.yaml:93
      diagonal_covariance.pose:
        type: Array[Double]
        default: [ 0.0, 0.0, 0.0, 0.0, 0.0, 0.0 ]
        readOnly: true
        at: src/omni_wheel_drive_controller_parameters.yaml:58
      diagonal_covariance.twist:
        type: Array[Double]
        default: [ 0.0, 0.0, 0.0, 0.0, 0.0, 0.0 ]
        readOnly: true
        at: src/omni_wheel_drive_controller_parameters.yaml:65
      enable_odom_tf:
        type: Boolean
        default: true
        readOnly: true
        at: src/omni_wheel_drive_controller_parameters.yaml:86
      odom_frame_id:
        type: String
        default: odom
        readOnly: true
        at: src/omni_wheel_drive_controller_parameters.yaml:43
      open_loop:
        type: Boolean
        default: false
        readOnly: true
        at: src/omni_wheel_drive_controller_parameters.yaml:72
      position_feedback:
        type: Boolean
        default: true
        readOnly: true
        at: src/omni_wheel_drive_controller_parameters.yaml:79
      robot_radius:
        type: Double
        required: true
        range: { min: 5.0e-324 }
        readOnly: true
        at: src/omni_wheel_drive_controller_parameters.yaml:15
      tf_frame_prefix:
        type: String
        default: ""
        readOnly: true
        at: src/omni_wheel_drive_controller_parameters.yaml:36
      tf_frame_prefix_enable:
        type: Boolean
        default: true
        readOnly: true
        at: src/omni_wheel_drive_controller_parameters.yaml:29
      wheel_names:
        type: Array[String]
        required: true
        readOnly: true
        at: src/omni_wheel_drive_controller_parameters.yaml:8
      wheel_offset:
        type: Double
        required: true
        readOnly: true
        at: src/omni_wheel_drive_controller_parameters.yaml:2
      wheel_radius:
        type: Double
        required: true
        range: { min: 5.0e-324 }
        readOnly: true
        at: src/omni_wheel_drive_controller_parameters.yaml:22
