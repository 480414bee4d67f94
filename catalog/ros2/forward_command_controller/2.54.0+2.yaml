format: 2
name: forward_command_controller
version: 2.54.0+2
ros: 2
fromGitRepo: https://github.com/ros-controls/ros2_controllers.git:humble
commit: ad559d9c8054f128296ac094d7130e162e61b37a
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
  std_msgs: "*"
plugins:
  forward_command_controller/ForwardCommandController:
    class: forward_command_controller::ForwardCommandController
    base: controller_interface::ControllerInterface
    prefix: ""
    at: include/forward_command_controller/forward_command_controller.hpp:40
    subscribers:
      ~/commands:
        type: std_msgs/msg/Float64MultiArray
        qos: { reliability: system_default, durability: system_default }
        at: src/forward_controllers_base.cpp:61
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
    at: include/forward_command_controller/multi_interface_forward_command_controller.hpp:39
    subscribers:
      ~/commands:
        type: std_msgs/msg/Float64MultiArray
        qos: { reliability: system_default, durability: system_default }
        at: src/forward_controllers_base.cpp:61
    parameters:
      interface_names:
        type: Array[String]
        default: []
        at: src/multi_interface_forward_command_controller_parameters.yaml:7
      joint:
        type: String
        default: ""
        at: src/multi_interface_forward_command_controller_parameters.yaml:2
