format: 2
name: pid_controller
version: 2.54.0+2
ros: 2
fromGitRepo: https://github.com/ros-controls/ros2_controllers.git:humble
commit: ad559d9c8054f128296ac094d7130e162e61b37a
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
  std_srvs: "*"
plugins:
  pid_controller/PidController:
    class: pid_controller::PidController
    base: controller_interface::ChainableControllerInterface
    prefix: ""
    partial: true
    unread: [ the node is handed to control_toolbox::PidROS at src/pid_controller.cpp:136 ]
    at: include/pid_controller/pid_controller.hpp:51
    publishers:
      ~/controller_state:
        type: control_msgs/msg/MultiDOFStateStamped
        qos: { reliability: system_default, durability: system_default }
        at: src/pid_controller.cpp:220
    subscribers:
      ~/measured_state:
        type: control_msgs/msg/MultiDOFCommand
        conditional: true
        if: $(param use_external_measured_states)
        qos: { depth: 1, reliability: best_effort, durability: system_default }
        at: src/pid_controller.cpp:187
      ~/reference:
        type: control_msgs/msg/MultiDOFCommand
        qos: { depth: 1, reliability: best_effort, durability: system_default }
        at: src/pid_controller.cpp:170
    serviceservers:
      ~/set_feedforward_control: { type: std_srvs/srv/SetBool, at: src/pid_controller.cpp:214 }
    parameters:
      command_interface: { type: String, default: "", readOnly: true, at: src/pid_controller.yaml:21 }
      dof_names: { type: "Array[String]", default: [], readOnly: true, at: src/pid_controller.yaml:2 }
      gains.*.angle_wraparound:
        type: Boolean
        default: false
        nameFrom: gains.$(item).angle_wraparound
        each: [ $(param dof_names) ]
        at: src/pid_controller.yaml:85
      gains.*.antiwindup:
        type: Boolean
        default: false
        nameFrom: gains.$(item).antiwindup
        each: [ $(param dof_names) ]
        at: src/pid_controller.yaml:62
      gains.*.d:
        type: Double
        default: 0.0
        nameFrom: gains.$(item).d
        each: [ $(param dof_names) ]
        at: src/pid_controller.yaml:57
      gains.*.feedforward_gain:
        type: Double
        default: 0.0
        nameFrom: gains.$(item).feedforward_gain
        each: [ $(param dof_names) ]
        at: src/pid_controller.yaml:80
      gains.*.i:
        type: Double
        default: 0.0
        nameFrom: gains.$(item).i
        each: [ $(param dof_names) ]
        at: src/pid_controller.yaml:52
      gains.*.i_clamp_max:
        type: Double
        default: 0.0
        nameFrom: gains.$(item).i_clamp_max
        each: [ $(param dof_names) ]
        at: src/pid_controller.yaml:70
      gains.*.i_clamp_min:
        type: Double
        default: 0.0
        nameFrom: gains.$(item).i_clamp_min
        each: [ $(param dof_names) ]
        at: src/pid_controller.yaml:75
      gains.*.p:
        type: Double
        default: 0.0
        nameFrom: gains.$(item).p
        each: [ $(param dof_names) ]
        at: src/pid_controller.yaml:47
      reference_and_state_dof_names: { type: "Array[String]", default: [], readOnly: true, at: src/pid_controller.yaml:12 }
      reference_and_state_interfaces: { type: "Array[String]", default: [], readOnly: true, at: src/pid_controller.yaml:30 }
      use_external_measured_states: { type: Boolean, default: false, at: src/pid_controller.yaml:40 }
