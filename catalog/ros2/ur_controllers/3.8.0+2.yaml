format: 2
name: ur_controllers
version: 3.8.0+2
ros: 2
fromGitRepo: https://github.com/UniversalRobots/Universal_Robots_ROS2_Driver.git:jazzy
commit: a16a26876b35688e1f5c75f0de63f0c0c70e78f9
path: ur_controllers
license: BSD-3-Clause
buildType: ament_cmake
dependencies:
  action_msgs: "*"
  angles: "*"
  control_msgs: "*"
  controller_interface: "*"
  generate_parameter_library: "*"
  geometry_msgs: "*"
  hardware_interface: "*"
  joint_trajectory_controller: "*"
  lifecycle_msgs: "*"
  pluginlib: "*"
  rclcpp_lifecycle: "*"
  rcutils: "*"
  realtime_tools: "*"
  std_msgs: "*"
  std_srvs: "*"
  tf2_geometry_msgs: "*"
  tf2_msgs: "*"
  tf2_ros: "*"
  trajectory_msgs: "*"
  ur_dashboard_msgs: "*"
  ur_msgs: "*"
plugins:
  ur_controllers/ForceModeController:
    class: ur_controllers::ForceModeController
    base: controller_interface::ControllerInterface
    prefix: ""
    at: include/ur_controllers/force_mode_controller.hpp:102
    subscribers:
      /tf:
        type: tf2_msgs/msg/TFMessage
        onHelper: true
        qos: { depth: 100 }
        at: src/force_mode_controller.cpp:129
      /tf_static:
        type: tf2_msgs/msg/TFMessage
        onHelper: true
        qos: { depth: 100, durability: transient_local }
        at: src/force_mode_controller.cpp:129
    serviceservers:
      ~/start_force_mode: { type: ur_msgs/srv/SetForceMode, at: src/force_mode_controller.cpp:133 }
      ~/stop_force_mode: { type: std_srvs/srv/Trigger, at: src/force_mode_controller.cpp:136 }
    parameters:
      check_io_successful_retries: { type: Integer, default: 10, at: src/force_mode_controller_parameters.yaml:8 }
      tf_prefix: { type: String, default: "", at: src/force_mode_controller_parameters.yaml:3 }
  ur_controllers/FreedriveModeController:
    class: ur_controllers::FreedriveModeController
    base: controller_interface::ControllerInterface
    prefix: ""
    at: include/ur_controllers/freedrive_mode_controller.hpp:69
    subscribers:
      ~/enable_freedrive_mode:
        type: std_msgs/msg/Bool
        qos: { depth: 10 }
        at: src/freedrive_mode_controller.cpp:88
    parameters:
      check_io_successful_retries: { type: Integer, default: 10, at: src/freedrive_mode_controller_parameters.yaml:13 }
      inactive_timeout: { type: Integer, default: 1, at: src/freedrive_mode_controller_parameters.yaml:8 }
      tf_prefix: { type: String, default: "", at: src/freedrive_mode_controller_parameters.yaml:3 }
  ur_controllers/FrictionModelController:
    class: ur_controllers::FrictionModelController
    base: controller_interface::ControllerInterface
    prefix: ""
    at: include/ur_controllers/friction_model_controller.hpp:77
    serviceservers:
      ~/set_friction_model_parameters:
        type: ur_msgs/srv/SetFrictionModelParameters
        at: src/friction_model_controller.cpp:113
    parameters:
      check_io_successful_retries: { type: Integer, default: 10, at: src/friction_model_controller_parameters.yaml:8 }
      tf_prefix: { type: String, default: "", at: src/friction_model_controller_parameters.yaml:3 }
  ur_controllers/GPIOController:
    class: ur_controllers::GPIOController
    base: controller_interface::ControllerInterface
    prefix: ""
    at: include/ur_controllers/gpio_controller.hpp:125
    publishers:
      ~/io_states:
        type: ur_msgs/msg/IOStates
        qos: { reliability: system_default, durability: system_default }
        at: src/gpio_controller.cpp:254
      ~/robot_mode:
        type: ur_dashboard_msgs/msg/RobotMode
        qos: { reliability: reliable, durability: transient_local }
        at: src/gpio_controller.cpp:260
      ~/robot_program_running:
        type: std_msgs/msg/Bool
        qos: { reliability: reliable, durability: transient_local }
        at: src/gpio_controller.cpp:266
      ~/safety_mode:
        type: ur_dashboard_msgs/msg/SafetyMode
        qos: { reliability: reliable, durability: transient_local }
        at: src/gpio_controller.cpp:263
      ~/tool_data:
        type: ur_msgs/msg/ToolDataMsg
        qos: { reliability: system_default, durability: system_default }
        at: src/gpio_controller.cpp:257
    serviceservers:
      ~/hand_back_control: { type: std_srvs/srv/Trigger, at: src/gpio_controller.cpp:283 }
      ~/resend_robot_program: { type: std_srvs/srv/Trigger, at: src/gpio_controller.cpp:279 }
      ~/set_analog_output: { type: ur_msgs/srv/SetAnalogOutput, at: src/gpio_controller.cpp:271 }
      ~/set_io: { type: ur_msgs/srv/SetIO, at: src/gpio_controller.cpp:269 }
      ~/set_payload: { type: ur_msgs/srv/SetPayload, at: src/gpio_controller.cpp:287 }
      ~/set_speed_slider: { type: ur_msgs/srv/SetSpeedSliderFraction, at: src/gpio_controller.cpp:275 }
      ~/zero_ftsensor: { type: std_srvs/srv/Trigger, at: src/gpio_controller.cpp:290 }
    parameters:
      check_io_successfull_retries: { type: Integer, default: 10, at: src/gpio_controller_parameters.yaml:7 }
      tf_prefix: { type: String, default: "", at: src/gpio_controller_parameters.yaml:2 }
      verify_payload_on_set: { type: Boolean, default: true, at: src/gpio_controller_parameters.yaml:12 }
  ur_controllers/GravityUpdateController:
    class: ur_controllers::GravityUpdateController
    base: controller_interface::ControllerInterface
    prefix: ""
    at: include/ur_controllers/gravity_update_controller.hpp:77
    subscribers:
      /tf:
        type: tf2_msgs/msg/TFMessage
        onHelper: true
        qos: { depth: 100 }
        at: src/gravity_update_controller.cpp:58
      /tf_static:
        type: tf2_msgs/msg/TFMessage
        onHelper: true
        qos: { depth: 100, durability: transient_local }
        at: src/gravity_update_controller.cpp:58
    serviceservers:
      ~/set_gravity: { type: ur_msgs/srv/SetGravity, at: src/gravity_update_controller.cpp:130 }
    parameters:
      check_io_successfull_retries: { type: Integer, default: 10, at: src/gravity_update_controller_parameters.yaml:8 }
      tf_prefix: { type: String, default: "", at: src/gravity_update_controller_parameters.yaml:2 }
  ur_controllers/PassthroughTrajectoryController:
    class: ur_controllers::PassthroughTrajectoryController
    base: controller_interface::ControllerInterface
    prefix: ""
    at: include/ur_controllers/passthrough_trajectory_controller.hpp:93
    actionservers:
      ~/follow_joint_trajectory:
        type: control_msgs/action/FollowJointTrajectory
        at: src/passthrough_trajectory_controller.cpp:174
    parameters:
      joints:
        type: Array[String]
        default: []
        readOnly: true
        at: src/passthrough_trajectory_controller_parameters.yaml:13
      speed_scaling_interface_name:
        type: String
        default: speed_scaling/speed_scaling_factor
        at: src/passthrough_trajectory_controller_parameters.yaml:3
      state_interfaces:
        type: Array[String]
        default: []
        readOnly: true
        at: src/passthrough_trajectory_controller_parameters.yaml:22
      tf_prefix:
        type: String
        default: ""
        at: src/passthrough_trajectory_controller_parameters.yaml:8
  ur_controllers/ScaledJointTrajectoryController:
    class: ur_controllers::ScaledJointTrajectoryController
    base: controller_interface::ControllerInterface
    extends: joint_trajectory_controller::JointTrajectoryController
    prefix: ""
    partial: true
    at: include/ur_controllers/scaled_joint_trajectory_controller.hpp:51
    parameters:
      speed_scaling_interface_name:
        type: String
        default: speed_scaling/speed_scaling_factor
        at: src/scaled_joint_trajectory_controller_parameters.yaml:2
  ur_controllers/SpeedScalingStateBroadcaster:
    class: ur_controllers::SpeedScalingStateBroadcaster
    base: controller_interface::ControllerInterface
    prefix: ""
    at: include/ur_controllers/speed_scaling_state_broadcaster.hpp:54
    publishers:
      ~/speed_scaling:
        type: std_msgs/msg/Float64
        qos: { reliability: system_default, durability: system_default }
        at: src/speed_scaling_state_broadcaster.cpp:112
    parameters:
      state_publish_rate:
        type: Double
        default: 100.0
        at: src/speed_scaling_state_broadcaster_parameters.yaml:7
      tf_prefix:
        type: String
        default: ""
        at: src/speed_scaling_state_broadcaster_parameters.yaml:2
  ur_controllers/ToolContactController:
    class: ur_controllers::ToolContactController
    base: controller_interface::ControllerInterface
    prefix: ""
    at: include/ur_controllers/tool_contact_controller.hpp:65
    actionservers:
      ~/detect_tool_contact: { type: ur_msgs/action/ToolContact, at: src/tool_contact_controller.cpp:63 }
    parameters:
      action_monitor_rate:
        type: Double
        default: 20.0
        at: src/tool_contact_controller_parameters.yaml:7
      tf_prefix: { type: String, default: "", at: src/tool_contact_controller_parameters.yaml:2 }
  ur_controllers/URConfigurationController:
    class: ur_controllers::URConfigurationController
    base: controller_interface::ControllerInterface
    prefix: ""
    at: include/ur_controllers/ur_configuration_controller.hpp:70
    serviceservers:
      ~/get_robot_software_version:
        type: ur_msgs/srv/GetRobotSoftwareVersion
        at: src/ur_configuration_controller.cpp:56
    parameters:
      tf_prefix: { type: String, default: "", at: src/ur_configuration_controller_parameters.yaml:2 }
