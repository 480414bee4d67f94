format: 2
name: motion_primitives_controllers
version: 4.42.1+2
ros: 2
fromGitRepo: https://github.com/ros-controls/ros2_controllers.git:jazzy
commit: ed360c97d6e9e74cb884e3e39a949d987cd15c11
path: motion_primitives_controllers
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
  std_srvs: "*"
plugins:
  motion_primitives_controllers/MotionPrimitivesForwardController:
    class: motion_primitives_controllers::MotionPrimitivesForwardController
    base: controller_interface::ControllerInterface
    prefix: ""
    at: include/motion_primitives_controllers/motion_primitives_forward_controller.hpp:28
    actionservers:
      ~/motion_sequence:
        type: control_msgs/action/ExecuteMotionPrimitiveSequence
        at: src/motion_primitives_forward_controller.cpp:52
    parameters:
      tf_prefix:
        type: String
        default: ""
        readOnly: true
        at: src/motion_primitives_forward_controller_parameter.yaml:2
