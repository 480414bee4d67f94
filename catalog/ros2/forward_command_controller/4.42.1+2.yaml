format: 2
name: forward_command_controller
version: 4.42.1+2
ros: 2
fromGitRepo: https://github.com/ros-controls/ros2_controllers.git:jazzy
commit: ed360c97d6e9e74cb884e3e39a949d987cd15c11
path: forward_command_controller
license: Apache License 2.0
buildType: ament_cmake
dependencies:
  backward_ros: "*"
  controller_interface: "*"
  generate_parameter_library: "*"
  hardware_interface: "*"
  pluginlib: "*"
  rclcpp: "*"
  rclcpp_lifecycle: "*"
  realtime_tools: "*"
  ros2_control_cmake: "*"
  std_msgs: "*"
plugins:
  forward_command_controller/ForwardCommandController:
    class: forward_command_controller::ForwardCommandController
    base: controller_interface::ControllerInterface
    prefix: ""
    at: include/forward_command_controller/forward_command_controller.hpp:37
    subscribers:
      ~/commands:
        type: std_msgs/msg/Float64MultiArray
        qos: { reliability: system_default, durability: system_default }
        at: src/forward_controllers_base.cpp:73
    parameters:
      interface_name: { type: String, default: "", at: src/forward_command_controller_parameters.yaml:7 }
      joints:
        type: Array[String]
        default: []
        at: src/forward_command_controller_parameters.yaml:2
  forward_command_controller/MultiInterfaceForwardCommandController:
    class: forward_command_controller::MultiInterfaceForwardCommandController
    base: controller_interface::ControllerInterface
    prefix: ""
    at: include/forward_command_controller/multi_interface_forward_command_controller.hpp:36
    subscribers:
      ~/commands:
        type: std_msgs/msg/Float64MultiArray
        qos: { reliability: system_default, durability: system_default }
        at: src/forward_controllers_base.cpp:73
    parameters:
      interface_names:
        type: Array[String]
        default: []
        at: src/multi_interface_forward_command_controller_parameters.yaml:7
      joint:
        type: String
        default: ""
        at: src/multi_interface_forward_command_controller_parameters.yaml:2
