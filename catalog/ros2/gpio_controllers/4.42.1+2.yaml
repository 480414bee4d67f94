format: 2
name: gpio_controllers
version: 4.42.1+2
ros: 2
fromGitRepo: https://github.com/ros-controls/ros2_controllers.git:jazzy
commit: ed360c97d6e9e74cb884e3e39a949d987cd15c11
path: gpio_controllers
license: Apache License 2.0
buildType: ament_cmake
dependencies:
  control_msgs: "*"
  controller_interface: "*"
  generate_parameter_library: "*"
  hardware_interface: "*"
  pluginlib: "*"
  rclcpp: "*"
  rclcpp_lifecycle: "*"
  realtime_tools: "*"
  ros2_control_cmake: "*"
plugins:
  gpio_controllers/GpioCommandController:
    class: gpio_controllers::GpioCommandController
    base: controller_interface::ControllerInterface
    prefix: ""
    at: include/gpio_controllers/gpio_command_controller.hpp:45
    publishers:
      ~/gpio_states:
        type: control_msgs/msg/DynamicInterfaceGroupValues
        qos: { reliability: system_default, durability: system_default }
        at: src/gpio_command_controller.cpp:101
    subscribers:
      ~/commands:
        type: control_msgs/msg/DynamicInterfaceGroupValues
        conditional: true
        qos: { reliability: system_default, durability: system_default }
        at: src/gpio_command_controller.cpp:95
    parameters:
      command_interfaces.*.interfaces:
        type: Array[String]
        default: []
        nameFrom: command_interfaces.$(item).interfaces
        each: [ $(param gpios) ]
        readOnly: true
        at: src/gpio_command_controller_parameters.yaml:14
      gpios:
        type: Array[String]
        required: true
        readOnly: true
        at: src/gpio_command_controller_parameters.yaml:2
      state_interfaces.*.interfaces:
        type: Array[String]
        default: []
        nameFrom: state_interfaces.$(item).interfaces
        each: [ $(param gpios) ]
        readOnly: true
        at: src/gpio_command_controller_parameters.yaml:26
