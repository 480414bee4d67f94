format: 2
name: admittance_controller
version: 4.42.1+2
ros: 2
fromGitRepo: https://github.com/ros-controls/ros2_controllers.git:jazzy
commit: ed360c97d6e9e74cb884e3e39a949d987cd15c11
path: admittance_controller
license: Apache License 2.0
buildType: ament_cmake
dependencies:
  angles: "*"
  backward_ros: "*"
  control_msgs: "*"
  control_toolbox: "*"
  controller_interface: "*"
  generate_parameter_library: "*"
  geometry_msgs: "*"
  hardware_interface: "*"
  kinematics_interface: "*"
  pluginlib: "*"
  rclcpp: "*"
  rclcpp_lifecycle: "*"
  realtime_tools: "*"
  ros2_control_cmake: "*"
  tf2: "*"
  tf2_eigen: "*"
  tf2_geometry_msgs: "*"
  tf2_kdl: "*"
  tf2_ros: "*"
  tinyxml2: "*"
  trajectory_msgs: "*"
plugins:
  admittance_controller/AdmittanceController:
    class: admittance_controller::AdmittanceController
    base: controller_interface::ChainableControllerInterface
    prefix: ""
    partial: true
    at: include/admittance_controller/admittance_controller.hpp:42
    publishers:
      ~/status:
        type: control_msgs/msg/AdmittanceControllerState
        qos: { reliability: system_default, durability: system_default }
        at: src/admittance_controller.cpp:362
    subscribers:
      ~/joint_references:
        type: trajectory_msgs/msg/JointTrajectoryPoint
        qos: { reliability: system_default, durability: system_default }
        at: src/admittance_controller.cpp:340
      ~/wrench_reference:
        type: geometry_msgs/msg/WrenchStamped
        qos: { reliability: system_default, durability: system_default }
        at: src/admittance_controller.cpp:344
    parameters:
      admittance.damping_ratio:
        type: Array[Double]
        required: true
        at: src/admittance_controller_parameters.yaml:125
      admittance.joint_damping:
        type: Double
        default: 5.0
        range: { min: 0.0 }
        at: src/admittance_controller_parameters.yaml:141
      admittance.mass:
        type: Array[Double]
        required: true
        range: { min: 0.0001, max: 1000000.0 }
        at: src/admittance_controller_parameters.yaml:117
      admittance.selected_axes:
        type: Array[Boolean]
        required: true
        at: src/admittance_controller_parameters.yaml:109
      admittance.stiffness:
        type: Array[Double]
        required: true
        range: { min: 0.0, max: 100000000.0 }
        at: src/admittance_controller_parameters.yaml:133
      chainable_command_interfaces:
        type: Array[String]
        default: [ position, velocity ]
        readOnly: true
        at: src/admittance_controller_parameters.yaml:27
      command_interfaces:
        type: Array[String]
        required: true
        readOnly: true
        at: src/admittance_controller_parameters.yaml:13
      command_joints:
        type: Array[String]
        default: []
        readOnly: true
        at: src/admittance_controller_parameters.yaml:7
      control.frame.id: { type: String, required: true, at: src/admittance_controller_parameters.yaml:76 }
      enable_parameter_update_without_reactivation: { type: Boolean, default: true, at: src/admittance_controller_parameters.yaml:151 }
      fixed_world_frame.frame.id: { type: String, required: true, at: src/admittance_controller_parameters.yaml:83 }
      ft_sensor.filter_coefficient:
        type: Double
        default: 0.05
        at: src/admittance_controller_parameters.yaml:68
      ft_sensor.frame.id: { type: String, required: true, at: src/admittance_controller_parameters.yaml:64 }
      ft_sensor.name: { type: String, required: true, at: src/admittance_controller_parameters.yaml:59 }
      gravity_compensation.CoG.force:
        type: Double
        default: 0.0
        at: src/admittance_controller_parameters.yaml:102
      gravity_compensation.CoG.pos:
        type: Array[Double]
        required: true
        at: src/admittance_controller_parameters.yaml:95
      gravity_compensation.frame.id: { type: String, required: true, at: src/admittance_controller_parameters.yaml:90 }
      joints:
        type: Array[String]
        required: true
        readOnly: true
        at: src/admittance_controller_parameters.yaml:2
      kinematics.alpha:
        type: Double
        default: 0.01
        at: src/admittance_controller_parameters.yaml:52
      kinematics.base: { type: String, required: true, at: src/admittance_controller_parameters.yaml:44 }
      kinematics.plugin_name: { type: String, required: true, at: src/admittance_controller_parameters.yaml:36 }
      kinematics.plugin_package: { type: String, required: true, at: src/admittance_controller_parameters.yaml:40 }
      kinematics.tip: { type: String, required: true, at: src/admittance_controller_parameters.yaml:48 }
      state_interfaces:
        type: Array[String]
        required: true
        readOnly: true
        at: src/admittance_controller_parameters.yaml:20
    loads:
      - base: kinematics_interface::KinematicsInterface
        class: $(param kinematics.plugin_name)
        instance: kinematics
        at: include/admittance_controller/admittance_rule_impl.hpp:60
