format: 2
name: state_interfaces_broadcaster
version: 4.42.1+2
ros: 2
fromGitRepo: https://github.com/ros-controls/ros2_controllers.git:jazzy
commit: ed360c97d6e9e74cb884e3e39a949d987cd15c11
path: state_interfaces_broadcaster
license: Apache License 2.0
buildType: ament_cmake
dependencies:
  backward_ros: "*"
  control_msgs: "*"
  controller_interface: "*"
  generate_parameter_library: "*"
  pluginlib: "*"
  rclcpp: "*"
  rclcpp_lifecycle: "*"
  realtime_tools: "*"
  ros2_control_cmake: "*"
plugins:
  state_interfaces_broadcaster/StateInterfacesBroadcaster:
    class: state_interfaces_broadcaster::StateInterfacesBroadcaster
    base: controller_interface::ControllerInterface
    prefix: ""
    at: include/state_interfaces_broadcaster/state_interfaces_broadcaster.hpp:47
    publishers:
      ~/names:
        type: control_msgs/msg/Keys
        qos: { depth: 1, durability: transient_local }
        at: src/state_interfaces_broadcaster.cpp:72
      ~/values:
        type: control_msgs/msg/Float64Values
        qos: { reliability: system_default, durability: system_default }
        at: src/state_interfaces_broadcaster.cpp:74
    parameters:
      interfaces:
        type: Array[String]
        default: []
        readOnly: true
        at: src/state_interfaces_broadcaster_parameters.yaml:2
