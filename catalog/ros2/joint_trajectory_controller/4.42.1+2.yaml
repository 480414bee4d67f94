format: 2
name: joint_trajectory_controller
version: 4.42.1+2
ros: 2
fromGitRepo: https://github.com/ros-controls/ros2_controllers.git:jazzy
commit: ed360c97d6e9e74cb884e3e39a949d987cd15c11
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
  ros2_control_cmake: "*"
  rsl: "*"
  trajectory_msgs: "*"
  urdf: "*"
plugins:
  joint_trajectory_controller/JointTrajectoryController:
    class: joint_trajectory_controller::JointTrajectoryController
    base: controller_interface::ControllerInterface
    prefix: ""
    at: include/joint_trajectory_controller/joint_trajectory_controller.hpp:55
    publishers:
      ~/controller_state:
        type: control_msgs/msg/JointTrajectoryControllerState
        qos: { reliability: system_default, durability: system_default }
        at: src/joint_trajectory_controller.cpp:1006
    subscribers:
      ~/joint_trajectory:
        type: trajectory_msgs/msg/JointTrajectory
        qos: { reliability: system_default, durability: system_default }
        at: src/joint_trajectory_controller.cpp:1002
      ~/speed_scaling_input:
        type: control_msgs/msg/SpeedScalingFactor
        conditional: true
        if: $(and $(not $(contains $(param command_interfaces) velocity)) $(not $(contains $(param command_interfaces) acceleration)) $(not $(contains $(param command_interfaces) effort)))
        qos: { reliability: system_default, durability: transient_local }
        at: src/joint_trajectory_controller.cpp:1081
    serviceservers:
      ~/query_state:
        type: control_msgs/srv/QueryTrajectoryState
        at: src/joint_trajectory_controller.cpp:1071
    actionservers:
      ~/follow_joint_trajectory:
        type: control_msgs/action/FollowJointTrajectory
        at: src/joint_trajectory_controller.cpp:1054
    parameters:
      action_monitor_rate:
        type: Double
        default: 20.0
        range: { min: 0.1 }
        readOnly: true
        at: src/joint_trajectory_controller_parameters.yaml:111
      allow_integration_in_goal_trajectories:
        type: Boolean
        default: false
        at: src/joint_trajectory_controller_parameters.yaml:101
      allow_nonzero_velocity_at_trajectory_end:
        type: Boolean
        default: false
        at: src/joint_trajectory_controller_parameters.yaml:129
      allow_partial_joints_goal:
        type: Boolean
        default: false
        at: src/joint_trajectory_controller_parameters.yaml:75
      cmd_timeout:
        type: Double
        default: 0.0
        at: src/joint_trajectory_controller_parameters.yaml:134
      command_interfaces:
        type: Array[String]
        default: []
        readOnly: true
        at: src/joint_trajectory_controller_parameters.yaml:25
      command_joints:
        type: Array[String]
        default: []
        readOnly: true
        at: src/joint_trajectory_controller_parameters.yaml:12
      constraints.*.goal:
        type: Double
        default: 0.0
        nameFrom: constraints.$(item).goal
        each: [ $(param joints) ]
        at: src/joint_trajectory_controller_parameters.yaml:245
      constraints.*.max_deceleration_on_cancel:
        type: Double
        default: 0.0
        nameFrom: constraints.$(item).max_deceleration_on_cancel
        each: [ $(param joints) ]
        range: { min: 0.0 }
        readOnly: true
        at: src/joint_trajectory_controller_parameters.yaml:250
      constraints.*.trajectory:
        type: Double
        default: 0.0
        nameFrom: constraints.$(item).trajectory
        each: [ $(param joints) ]
        at: src/joint_trajectory_controller_parameters.yaml:240
      constraints.decelerate_on_cancel:
        type: Boolean
        default: false
        readOnly: true
        at: src/joint_trajectory_controller_parameters.yaml:231
      constraints.goal_time:
        type: Double
        default: 0.0
        range: { min: 0.0 }
        at: src/joint_trajectory_controller_parameters.yaml:222
      constraints.stopped_velocity_tolerance:
        type: Double
        default: 0.01
        at: src/joint_trajectory_controller_parameters.yaml:217
      gains.*.antiwindup_strategy:
        type: String
        default: legacy
        nameFrom: gains.$(item).antiwindup_strategy
        each: [ $(param joints) ]
        choices: [ back_calculation, conditional_integration, legacy, none ]
        readOnly: true
        at: src/joint_trajectory_controller_parameters.yaml:189
      gains.*.d:
        type: Double
        default: 0.0
        nameFrom: gains.$(item).d
        each: [ $(param joints) ]
        at: src/joint_trajectory_controller_parameters.yaml:154
      gains.*.error_deadband:
        type: Double
        default: 0.0
        nameFrom: gains.$(item).error_deadband
        each: [ $(param joints) ]
        at: src/joint_trajectory_controller_parameters.yaml:211
      gains.*.ff_velocity_scale:
        type: Double
        default: 0.0
        nameFrom: gains.$(item).ff_velocity_scale
        each: [ $(param joints) ]
        at: src/joint_trajectory_controller_parameters.yaml:174
      gains.*.i:
        type: Double
        default: 0.0
        nameFrom: gains.$(item).i
        each: [ $(param joints) ]
        at: src/joint_trajectory_controller_parameters.yaml:149
      gains.*.i_clamp:
        type: Double
        default: .inf
        nameFrom: gains.$(item).i_clamp
        each: [ $(param joints) ]
        at: src/joint_trajectory_controller_parameters.yaml:159
      gains.*.i_clamp_max:
        type: Double
        default: .inf
        nameFrom: gains.$(item).i_clamp_max
        each: [ $(param joints) ]
        at: src/joint_trajectory_controller_parameters.yaml:164
      gains.*.i_clamp_min:
        type: Double
        default: -.inf
        nameFrom: gains.$(item).i_clamp_min
        each: [ $(param joints) ]
        at: src/joint_trajectory_controller_parameters.yaml:169
      gains.*.p:
        type: Double
        default: 0.0
        nameFrom: gains.$(item).p
        each: [ $(param joints) ]
        at: src/joint_trajectory_controller_parameters.yaml:144
      gains.*.tracking_time_constant:
        type: Double
        default: 0.0
        nameFrom: gains.$(item).tracking_time_constant
        each: [ $(param joints) ]
        at: src/joint_trajectory_controller_parameters.yaml:205
      gains.*.u_clamp_max:
        type: Double
        default: .inf
        nameFrom: gains.$(item).u_clamp_max
        each: [ $(param joints) ]
        at: src/joint_trajectory_controller_parameters.yaml:179
      gains.*.u_clamp_min:
        type: Double
        default: -.inf
        nameFrom: gains.$(item).u_clamp_min
        each: [ $(param joints) ]
        at: src/joint_trajectory_controller_parameters.yaml:184
      interpolate_from_desired_state:
        type: Boolean
        default: false
        readOnly: true
        at: src/joint_trajectory_controller_parameters.yaml:86
      interpolation_method:
        type: String
        default: splines
        choices: [ splines, none ]
        readOnly: true
        at: src/joint_trajectory_controller_parameters.yaml:120
      joints:
        type: Array[String]
        default: []
        readOnly: true
        at: src/joint_trajectory_controller_parameters.yaml:2
      open_loop_control:
        type: Boolean
        default: false
        readOnly: true
        at: src/joint_trajectory_controller_parameters.yaml:80
      set_last_command_interface_value_as_state_on_activation:
        type: Boolean
        default: true
        at: src/joint_trajectory_controller_parameters.yaml:106
      speed_scaling.command_interface:
        type: String
        default: ""
        readOnly: true
        at: src/joint_trajectory_controller_parameters.yaml:68
      speed_scaling.initial_scaling_factor:
        type: Double
        default: 1.0
        range: { min: 0.0 }
        readOnly: true
        at: src/joint_trajectory_controller_parameters.yaml:51
      speed_scaling.state_interface:
        type: String
        default: ""
        readOnly: true
        at: src/joint_trajectory_controller_parameters.yaml:61
      state_interfaces:
        type: Array[String]
        default: []
        readOnly: true
        at: src/joint_trajectory_controller_parameters.yaml:37
overlaid:
  - key: [ description ]
