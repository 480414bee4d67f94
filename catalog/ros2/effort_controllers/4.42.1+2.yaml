format: 2
name: effort_controllers
version: 4.42.1+2
ros: 2
fromGitRepo: https://github.com/ros-controls/ros2_controllers.git:jazzy
commit: ed360c97d6e9e74cb884e3e39a949d987cd15c11
path: effort_controllers
license: Apache License 2.0
buildType: ament_cmake
dependencies:
  backward_ros: "*"
  forward_command_controller: "*"
  pluginlib: "*"
  rclcpp: "*"
  ros2_control_cmake: "*"
  std_msgs: "*"
plugins:
  effort_controllers/JointGroupEffortController:
    class: effort_controllers::JointGroupEffortController
    base: controller_interface::ControllerInterface
    prefix: ""
    at: include/effort_controllers/joint_group_effort_controller.hpp:32
    subscribers:
      ~/commands:
        type: std_msgs/msg/Float64MultiArray
        qos: { reliability: system_default, durability: system_default }
        at: ../forward_command_controller/src/forward_controllers_base.cpp:73
    parameters:
      interface_name:
        type: String
        default: effort
        at: ../forward_command_controller/src/forward_command_controller_parameters.yaml:7
      joints:
        type: Array[String]
        default: []
        at: ../forward_command_controller/src/forward_command_controller_parameters.yaml:2
