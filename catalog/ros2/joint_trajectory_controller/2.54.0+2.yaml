format: 2
name: joint_trajectory_controller
version: 2.54.0+2
ros: 2
fromGitRepo: https://github.com/ros-controls/ros2_controllers.git:humble
commit: ad559d9c8054f128296ac094d7130e162e61b37a
path: joint_trajectory_controller
license: Apache License 2.0
buildType: ament_cmake
description: Moves a group of joints through timed waypoints.
dependencies:
  angles: "*"
  backward_ros: "*"
  control_msgs: "*"
  control_toolbox: "*"
  controller_interface: "*"
  generate_parameter_library: "*"
  hardware_interface: "*"
  libexpected-dev: "*"
  pluginlib: "*"
  rclcpp: "*"
  rclcpp_action: "*"
  rclcpp_lifecycle: "*"
  realtime_tools: "*"
  rsl: "*"
  trajectory_msgs: "*"
plugins:
  joint_trajectory_controller/JointTrajectoryController:
    class: joint_trajectory_controller::JointTrajectoryController
    base: controller_interface::ControllerInterface
    prefix: ""
    at: include/joint_trajectory_controller/joint_trajectory_controller.hpp:56
    publishers:
      ~/controller_state:
        type: control_msgs/msg/JointTrajectoryControllerState
        qos: { reliability: system_default, durability: system_default }
        at: src/joint_trajectory_controller.cpp:880
      ~/state:
        type: control_msgs/msg/JointTrajectoryControllerState
        qos: { reliability: system_default, durability: system_default }
        at: src/joint_trajectory_controller.cpp:858
    subscribers:
      ~/joint_trajectory:
        type: trajectory_msgs/msg/JointTrajectory
        qos: { reliability: system_default, durability: system_default }
        at: src/joint_trajectory_controller.cpp:842
    serviceservers:
      ~/query_state:
        type: control_msgs/srv/QueryTrajectoryState
        at: src/joint_trajectory_controller.cpp:946
    actionservers:
      ~/follow_joint_trajectory:
        type: control_msgs/action/FollowJointTrajectory
        at: src/joint_trajectory_controller.cpp:932
    parameters:
      action_monitor_rate:
        type: Double
        default: 20.0
        range: { min: 0.1 }
        readOnly: true
        at: src/joint_trajectory_controller_parameters.yaml:80
      allow_integration_in_goal_trajectories:
        type: Boolean
        default: false
        at: src/joint_trajectory_controller_parameters.yaml:62
      allow_nonzero_velocity_at_trajectory_end:
        type: Boolean
        default: true
        at: src/joint_trajectory_controller_parameters.yaml:98
      allow_partial_joints_goal:
        type: Boolean
        default: false
        at: src/joint_trajectory_controller_parameters.yaml:42
      cmd_timeout:
        type: Double
        default: 0.0
        at: src/joint_trajectory_controller_parameters.yaml:103
      command_interfaces:
        type: Array[String]
        default: []
        readOnly: true
        at: src/joint_trajectory_controller_parameters.yaml:20
      command_joints:
        type: Array[String]
        default: []
        readOnly: true
        at: src/joint_trajectory_controller_parameters.yaml:11
      constraints.*.goal:
        type: Double
        default: 0.0
        nameFrom: constraints.$(item).goal
        each: [ $(param joints) ]
        at: src/joint_trajectory_controller_parameters.yaml:173
      constraints.*.trajectory:
        type: Double
        default: 0.0
        nameFrom: constraints.$(item).trajectory
        each: [ $(param joints) ]
        at: src/joint_trajectory_controller_parameters.yaml:168
      constraints.goal_time:
        type: Double
        default: 0.0
        range: { min: 0.0 }
        at: src/joint_trajectory_controller_parameters.yaml:158
      constraints.stopped_velocity_tolerance:
        type: Double
        default: 0.01
        at: src/joint_trajectory_controller_parameters.yaml:153
      ff_velocity_scale/*:
        type: Double
        default: 0.0
        nameFrom: ff_velocity_scale/$(item)
        if: $(and $(equals $(param gains.$(item).ff_velocity_scale) 0) $(or $(and $(contains $(param command_interfaces) velocity) $(equals $(size $(param command_interfaces)) 1) $(not $(param open_loop_control))) $(contains $(param command_interfaces) effort)))
        each: [ $(param joints) ]
        at: src/joint_trajectory_controller.cpp:1713
      gains.*.angle_wraparound:
        type: Boolean
        default: false
        nameFrom: gains.$(item).angle_wraparound
        each: [ $(param joints) ]
        at: src/joint_trajectory_controller_parameters.yaml:143
      gains.*.d:
        type: Double
        default: 0.0
        nameFrom: gains.$(item).d
        each: [ $(param joints) ]
        at: src/joint_trajectory_controller_parameters.yaml:123
      gains.*.ff_velocity_scale:
        type: Double
        default: 0.0
        nameFrom: gains.$(item).ff_velocity_scale
        each: [ $(param joints) ]
        at: src/joint_trajectory_controller_parameters.yaml:133
      gains.*.i:
        type: Double
        default: 0.0
        nameFrom: gains.$(item).i
        each: [ $(param joints) ]
        at: src/joint_trajectory_controller_parameters.yaml:118
      gains.*.i_clamp:
        type: Double
        default: 0.0
        nameFrom: gains.$(item).i_clamp
        each: [ $(param joints) ]
        at: src/joint_trajectory_controller_parameters.yaml:128
      gains.*.normalize_error:
        type: Boolean
        default: false
        nameFrom: gains.$(item).normalize_error
        each: [ $(param joints) ]
        at: src/joint_trajectory_controller_parameters.yaml:138
      gains.*.p:
        type: Double
        default: 0.0
        nameFrom: gains.$(item).p
        each: [ $(param joints) ]
        at: src/joint_trajectory_controller_parameters.yaml:113
      interpolation_method:
        type: String
        default: splines
        choices: [ splines, none ]
        readOnly: true
        at: src/joint_trajectory_controller_parameters.yaml:89
      joints:
        type: Array[String]
        default: []
        readOnly: true
        at: src/joint_trajectory_controller_parameters.yaml:2
      open_loop_control:
        type: Boolean
        default: false
        readOnly: true
        at: src/joint_trajectory_controller_parameters.yaml:47
      set_last_command_interface_value_as_state_on_activation:
        type: Boolean
        default: true
        at: src/joint_trajectory_controller_parameters.yaml:75
      state_interfaces:
        type: Array[String]
        default: []
        readOnly: true
        at: src/joint_trajectory_controller_parameters.yaml:31
      state_publish_rate:
        type: Double
        default: 50.0
        range: { min: 0.1 }
        at: src/joint_trajectory_controller_parameters.yaml:67
overlaid:
  - key: [ description ]
