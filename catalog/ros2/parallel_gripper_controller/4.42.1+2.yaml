format: 2
name: parallel_gripper_controller
version: 4.42.1+2
ros: 2
fromGitRepo: https://github.com/ros-controls/ros2_controllers.git:jazzy
commit: ed360c97d6e9e74cb884e3e39a949d987cd15c11
path: parallel_gripper_controller
license: Apache License 2.0
buildType: ament_cmake
dependencies:
  backward_ros: "*"
  control_msgs: "*"
  control_toolbox: "*"
  controller_interface: "*"
  generate_parameter_library: "*"
  hardware_interface: "*"
  pluginlib: "*"
  rclcpp: "*"
  rclcpp_action: "*"
  realtime_tools: "*"
  ros2_control_cmake: "*"
plugins:
  parallel_gripper_action_controller/GripperActionController:
    class: parallel_gripper_action_controller::GripperActionController
    base: controller_interface::ControllerInterface
    prefix: ""
    at: include/parallel_gripper_controller/parallel_gripper_action_controller.hpp:55
    actionservers:
      ~/gripper_cmd:
        type: control_msgs/action/ParallelGripperCommand
        at: include/parallel_gripper_controller/parallel_gripper_action_controller_impl.hpp:400
    parameters:
      action_monitor_rate:
        type: Double
        default: 20.0
        range: { min: 0.1 }
        readOnly: true
        at: src/gripper_action_controller_parameters.yaml:2
      allow_stalling: { type: Boolean, default: false, at: src/gripper_action_controller_parameters.yaml:29 }
      goal_tolerance:
        type: Double
        default: 0.01
        range: { min: 0.0 }
        at: src/gripper_action_controller_parameters.yaml:22
      joint:
        type: String
        required: true
        readOnly: true
        at: src/gripper_action_controller_parameters.yaml:11
      max_effort:
        type: Double
        default: 10.0
        range: { min: 0.0 }
        at: src/gripper_action_controller_parameters.yaml:52
      max_effort_interface: { type: String, default: "", at: src/gripper_action_controller_parameters.yaml:47 }
      max_velocity:
        type: Double
        default: 0.1
        range: { min: 0.0 }
        at: src/gripper_action_controller_parameters.yaml:65
      max_velocity_interface: { type: String, default: "", at: src/gripper_action_controller_parameters.yaml:60 }
      stall_timeout:
        type: Double
        default: 1.0
        range: { min: 0.0 }
        at: src/gripper_action_controller_parameters.yaml:39
      stall_velocity_threshold:
        type: Double
        default: 0.001
        at: src/gripper_action_controller_parameters.yaml:34
      state_interfaces:
        type: Array[String]
        default: [ position, velocity ]
        at: src/gripper_action_controller_parameters.yaml:18
