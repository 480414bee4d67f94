format: 2
name: gripper_controllers
version: 4.42.1+2
ros: 2
fromGitRepo: https://github.com/ros-controls/ros2_controllers.git:jazzy
commit: ed360c97d6e9e74cb884e3e39a949d987cd15c11
path: gripper_controllers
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
  effort_controllers/GripperActionController:
    class: effort_controllers::GripperActionController
    base: controller_interface::ControllerInterface
    prefix: ""
    at: include/gripper_controllers/gripper_action_controller.hpp:59
    actionservers:
      ~/gripper_cmd:
        type: control_msgs/action/GripperCommand
        at: include/gripper_controllers/gripper_action_controller_impl.hpp:299
    parameters:
      action_monitor_rate:
        type: Double
        default: 20.0
        range: { min: 0.1 }
        at: src/gripper_action_controller_parameters.yaml:2
      allow_stalling: { type: Boolean, default: false, at: src/gripper_action_controller_parameters.yaml:29 }
      goal_tolerance:
        type: Double
        default: 0.01
        range: { min: 0.0 }
        at: src/gripper_action_controller_parameters.yaml:14
      joint: { type: String, default: "", at: src/gripper_action_controller_parameters.yaml:10 }
      max_effort:
        type: Double
        default: 0.0
        range: { min: 0.0 }
        at: src/gripper_action_controller_parameters.yaml:21
      stall_timeout:
        type: Double
        default: 1.0
        at: src/gripper_action_controller_parameters.yaml:39
      stall_velocity_threshold:
        type: Double
        default: 0.001
        at: src/gripper_action_controller_parameters.yaml:34
  position_controllers/GripperActionController:
    class: position_controllers::GripperActionController
    base: controller_interface::ControllerInterface
    prefix: ""
    at: include/gripper_controllers/gripper_action_controller.hpp:59
    actionservers:
      ~/gripper_cmd:
        type: control_msgs/action/GripperCommand
        at: include/gripper_controllers/gripper_action_controller_impl.hpp:299
    parameters:
      action_monitor_rate:
        type: Double
        default: 20.0
        range: { min: 0.1 }
        at: src/gripper_action_controller_parameters.yaml:2
      allow_stalling: { type: Boolean, default: false, at: src/gripper_action_controller_parameters.yaml:29 }
      goal_tolerance:
        type: Double
        default: 0.01
        range: { min: 0.0 }
        at: src/gripper_action_controller_parameters.yaml:14
      joint: { type: String, default: "", at: src/gripper_action_controller_parameters.yaml:10 }
      max_effort:
        type: Double
        default: 0.0
        range: { min: 0.0 }
        at: src/gripper_action_controller_parameters.yaml:21
      stall_timeout:
        type: Double
        default: 1.0
        at: src/gripper_action_controller_parameters.yaml:39
      stall_velocity_threshold:
        type: Double
        default: 0.001
        at: src/gripper_action_controller_parameters.yaml:34
