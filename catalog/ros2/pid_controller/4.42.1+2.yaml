format: 2
name: pid_controller
version: 4.42.1+2
ros: 2
fromGitRepo: https://github.com/ros-controls/ros2_controllers.git:jazzy
commit: ed360c97d6e9e74cb884e3e39a949d987cd15c11
path: pid_controller
license: Apache License 2.0
buildType: ament_cmake
dependencies:
  angles: "*"
  backward_ros: "*"
  control_msgs: "*"
  control_toolbox: "*"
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
  pid_controller/PidController:
    class: pid_controller::PidController
    base: controller_interface::ChainableControllerInterface
    prefix: ""
    partial: true
    unread: [ the node is handed to control_toolbox::PidROS at src/pid_controller.cpp:142 ]
    at: include/pid_controller/pid_controller.hpp:40
    publishers:
      ~/controller_state:
        type: control_msgs/msg/MultiDOFStateStamped
        qos: { reliability: system_default, durability: system_default }
        at: src/pid_controller.cpp:262
    subscribers:
      ~/measured_state:
        type: control_msgs/msg/MultiDOFCommand
        conditional: true
        if: $(param use_external_measured_states)
        qos: { depth: 1, reliability: best_effort, durability: system_default }
        at: src/pid_controller.cpp:230
      ~/reference:
        type: control_msgs/msg/MultiDOFCommand
        qos: { depth: 1, reliability: best_effort, durability: system_default }
        at: src/pid_controller.cpp:177
    serviceservers:
      ~/set_feedforward_control: { type: std_srvs/srv/SetBool, at: src/pid_controller.cpp:256 }
    parameters:
      command_interface: { type: String, default: "", readOnly: true, at: src/pid_controller.yaml:21 }
      dof_names: { type: "Array[String]", default: [], readOnly: true, at: src/pid_controller.yaml:2 }
      enable_feedforward: { type: Boolean, default: false, at: src/pid_controller.yaml:52 }
      gains.*.activate_state_publisher:
        type: Boolean
        default: false
        nameFrom: gains.$(item).activate_state_publisher
        each: [ $(param dof_names) ]
        at: src/pid_controller.yaml:144
      gains.*.angle_wraparound:
        type: Boolean
        default: false
        nameFrom: gains.$(item).angle_wraparound
        each: [ $(param dof_names) ]
        at: src/pid_controller.yaml:133
      gains.*.antiwindup:
        type: Boolean
        default: false
        nameFrom: gains.$(item).antiwindup
        each: [ $(param dof_names) ]
        at: src/pid_controller.yaml:84
      gains.*.antiwindup_strategy:
        type: String
        default: legacy
        nameFrom: gains.$(item).antiwindup_strategy
        each: [ $(param dof_names) ]
        choices: [ back_calculation, conditional_integration, legacy, none ]
        at: src/pid_controller.yaml:102
      gains.*.d:
        type: Double
        default: 0.0
        nameFrom: gains.$(item).d
        each: [ $(param dof_names) ]
        at: src/pid_controller.yaml:69
      gains.*.error_deadband:
        type: Double
        default: 1.0e-16
        nameFrom: gains.$(item).error_deadband
        each: [ $(param dof_names) ]
        at: src/pid_controller.yaml:123
      gains.*.feedforward_gain:
        type: Double
        default: 0.0
        nameFrom: gains.$(item).feedforward_gain
        each: [ $(param dof_names) ]
        at: src/pid_controller.yaml:128
      gains.*.i:
        type: Double
        default: 0.0
        nameFrom: gains.$(item).i
        each: [ $(param dof_names) ]
        at: src/pid_controller.yaml:64
      gains.*.i_clamp_max:
        type: Double
        default: .inf
        nameFrom: gains.$(item).i_clamp_max
        each: [ $(param dof_names) ]
        at: src/pid_controller.yaml:92
      gains.*.i_clamp_min:
        type: Double
        default: -.inf
        nameFrom: gains.$(item).i_clamp_min
        each: [ $(param dof_names) ]
        at: src/pid_controller.yaml:97
      gains.*.p:
        type: Double
        default: 0.0
        nameFrom: gains.$(item).p
        each: [ $(param dof_names) ]
        at: src/pid_controller.yaml:59
      gains.*.save_i_term:
        type: Boolean
        default: true
        nameFrom: gains.$(item).save_i_term
        each: [ $(param dof_names) ]
        at: src/pid_controller.yaml:139
      gains.*.tracking_time_constant:
        type: Double
        default: 0.0
        nameFrom: gains.$(item).tracking_time_constant
        each: [ $(param dof_names) ]
        at: src/pid_controller.yaml:117
      gains.*.u_clamp_max:
        type: Double
        default: .inf
        nameFrom: gains.$(item).u_clamp_max
        each: [ $(param dof_names) ]
        at: src/pid_controller.yaml:74
      gains.*.u_clamp_min:
        type: Double
        default: -.inf
        nameFrom: gains.$(item).u_clamp_min
        each: [ $(param dof_names) ]
        at: src/pid_controller.yaml:79
      reference_and_state_dof_names: { type: "Array[String]", default: [], readOnly: true, at: src/pid_controller.yaml:12 }
      reference_and_state_interfaces: { type: "Array[String]", default: [], readOnly: true, at: src/pid_controller.yaml:30 }
      set_current_state_as_first_setpoint: { type: Boolean, default: true, readOnly: true, at: src/pid_controller.yaml:41 }
      use_external_measured_states: { type: Boolean, default: false, at: src/pid_controller.yaml:47 }
