format: 2
name: ur_robot_driver
version: 2.14.0+2
ros: 2
fromGitRepo: https://github.com/UniversalRobots/Universal_Robots_ROS2_Driver.git:humble
commit: eca2357c9fee6e3403ab5aacc5ca4bcc3fe48279
path: ur_robot_driver
license: BSD-3-Clause
buildType: ament_cmake
description: Runs Universal Robots arms under ros2_control.
dependencies:
  backward_ros: "*"
  control_msgs: "*"
  controller_manager: "*"
  controller_manager_msgs: "*"
  effort_controllers: "*"
  force_torque_sensor_broadcaster: "*"
  geometry_msgs: "*"
  hardware_interface: "*"
  joint_state_broadcaster: "*"
  joint_state_publisher: "*"
  joint_trajectory_controller: "*"
  launch: "*"
  launch_ros: "*"
  pluginlib: "*"
  pose_broadcaster: "*"
  position_controllers: "*"
  rclcpp: "*"
  rclcpp_lifecycle: "*"
  rclpy: "*"
  robot_state_publisher: "*"
  ros2_controllers_test_nodes: "*"
  rviz2: "*"
  socat: "*"
  std_msgs: "*"
  std_srvs: "*"
  tf2_geometry_msgs: "*"
  tf2_msgs: "*"
  ur_client_library: "*"
  ur_controllers: "*"
  ur_dashboard_msgs: "*"
  ur_description: "*"
  ur_msgs: "*"
  urdf: "*"
  velocity_controllers: "*"
  visualization_msgs: "*"
  xacro: "*"
artifacts:
  controller_stopper_node:
    node: controller_stopper_node
    at: src/controller_stopper_node.cpp:47
    subscribers:
      io_and_status_controller/robot_program_running:
        type: std_msgs/msg/Bool
        qos: { depth: 1 }
        at: src/controller_stopper.cpp:55
    serviceclients:
      controller_manager/list_controllers:
        type: controller_manager_msgs/srv/ListControllers
        at: src/controller_stopper.cpp:63
      controller_manager/switch_controller:
        type: controller_manager_msgs/srv/SwitchController
        at: src/controller_stopper.cpp:60
    parameters:
      consistent_controllers: { type: "Array[String]", required: true, at: src/controller_stopper.cpp:75 }
      headless_mode: { type: Boolean, default: false, at: src/controller_stopper_node.cpp:49 }
      joint_controller_active: { type: Boolean, default: true, at: src/controller_stopper_node.cpp:51 }
  dashboard_client:
    node: ur_dashboard_client
    at: src/dashboard_client_node.cpp:49
    serviceservers:
      ~/add_to_log:
        type: ur_dashboard_msgs/srv/AddToLog
        conditional: true
        if: $(or $(param autoconnect) $(unknown))
        at: src/dashboard_client_ros.cpp:318
      ~/brake_release:
        type: std_srvs/srv/Trigger
        conditional: true
        if: $(or $(param autoconnect) $(unknown))
        at: src/dashboard_client_ros.cpp:153
      ~/clear_operational_mode:
        type: std_srvs/srv/Trigger
        conditional: true
        if: $(or $(param autoconnect) $(unknown))
        at: src/dashboard_client_ros.cpp:158
      ~/close_popup:
        type: std_srvs/srv/Trigger
        conditional: true
        if: $(or $(param autoconnect) $(unknown))
        at: src/dashboard_client_ros.cpp:163
      ~/close_safety_popup:
        type: std_srvs/srv/Trigger
        conditional: true
        if: $(or $(param autoconnect) $(unknown))
        at: src/dashboard_client_ros.cpp:167
      ~/connect: { type: std_srvs/srv/Trigger, at: src/dashboard_client_ros.cpp:61 }
      ~/download_program:
        type: ur_dashboard_msgs/srv/DownloadProgram
        conditional: true
        if: $(or $(param autoconnect) $(unknown))
        at: src/dashboard_client_ros.cpp:406
      ~/generate_flight_report:
        type: ur_dashboard_msgs/srv/GenerateFlightReport
        conditional: true
        if: $(or $(param autoconnect) $(unknown))
        at: src/dashboard_client_ros.cpp:487
      ~/generate_support_file:
        type: ur_dashboard_msgs/srv/GenerateSupportFile
        conditional: true
        if: $(or $(param autoconnect) $(unknown))
        at: src/dashboard_client_ros.cpp:508
      ~/get_loaded_program:
        type: ur_dashboard_msgs/srv/GetLoadedProgram
        conditional: true
        if: $(or $(param autoconnect) $(unknown))
        at: src/dashboard_client_ros.cpp:218
      ~/get_operational_mode:
        type: ur_dashboard_msgs/srv/GetOperationalMode
        conditional: true
        if: $(or $(param autoconnect) $(unknown))
        at: src/dashboard_client_ros.cpp:450
      ~/get_polyscope_version:
        type: ur_dashboard_msgs/srv/GetPolyScopeVersion
        conditional: true
        if: $(or $(param autoconnect) $(unknown))
        at: src/dashboard_client_ros.cpp:325
      ~/get_programs:
        type: ur_dashboard_msgs/srv/GetPrograms
        conditional: true
        if: $(or $(param autoconnect) $(unknown))
        at: src/dashboard_client_ros.cpp:351
      ~/get_robot_mode:
        type: ur_dashboard_msgs/srv/GetRobotMode
        conditional: true
        if: $(or $(param autoconnect) $(unknown))
        at: src/dashboard_client_ros.cpp:313
      ~/get_robot_model:
        type: ur_dashboard_msgs/srv/GetRobotModel
        conditional: true
        if: $(or $(param autoconnect) $(unknown))
        at: src/dashboard_client_ros.cpp:466
      ~/get_safety_mode:
        type: ur_dashboard_msgs/srv/GetSafetyMode
        conditional: true
        if: $(or $(param autoconnect) $(unknown))
        at: src/dashboard_client_ros.cpp:308
      ~/get_safety_status:
        type: ur_dashboard_msgs/srv/GetSafetyStatus
        conditional: true
        if: $(or $(param autoconnect) $(unknown))
        at: src/dashboard_client_ros.cpp:482
      ~/get_serial_number:
        type: ur_dashboard_msgs/srv/GetSerialNumber
        conditional: true
        if: $(or $(param autoconnect) $(unknown))
        at: src/dashboard_client_ros.cpp:291
      ~/get_user_role:
        type: ur_dashboard_msgs/srv/GetUserRole
        conditional: true
        if: $(or $(param autoconnect) $(unknown))
        at: src/dashboard_client_ros.cpp:425
      ~/is_in_remote_control:
        type: ur_dashboard_msgs/srv/IsInRemoteControl
        conditional: true
        if: $(or $(param autoconnect) $(unknown))
        at: src/dashboard_client_ros.cpp:347
      ~/load_installation:
        type: ur_dashboard_msgs/srv/Load
        conditional: true
        if: $(or $(param autoconnect) $(unknown))
        at: src/dashboard_client_ros.cpp:234
      ~/load_program:
        type: ur_dashboard_msgs/srv/Load
        conditional: true
        if: $(or $(param autoconnect) $(unknown))
        at: src/dashboard_client_ros.cpp:243
      ~/pause:
        type: std_srvs/srv/Trigger
        conditional: true
        if: $(or $(param autoconnect) $(unknown))
        at: src/dashboard_client_ros.cpp:172
      ~/play:
        type: std_srvs/srv/Trigger
        conditional: true
        if: $(or $(param autoconnect) $(unknown))
        at: src/dashboard_client_ros.cpp:176
      ~/popup:
        type: ur_dashboard_msgs/srv/Popup
        conditional: true
        if: $(or $(param autoconnect) $(unknown))
        at: src/dashboard_client_ros.cpp:260
      ~/power_off:
        type: std_srvs/srv/Trigger
        conditional: true
        if: $(or $(param autoconnect) $(unknown))
        at: src/dashboard_client_ros.cpp:184
      ~/power_on:
        type: std_srvs/srv/Trigger
        conditional: true
        if: $(or $(param autoconnect) $(unknown))
        at: src/dashboard_client_ros.cpp:189
      ~/program_running:
        type: ur_dashboard_msgs/srv/IsProgramRunning
        conditional: true
        if: $(or $(param autoconnect) $(unknown))
        at: src/dashboard_client_ros.cpp:213
      ~/program_saved:
        type: ur_dashboard_msgs/srv/IsProgramSaved
        conditional: true
        if: $(or $(param autoconnect) $(unknown))
        at: src/dashboard_client_ros.cpp:255
      ~/program_state:
        type: ur_dashboard_msgs/srv/GetProgramState
        conditional: true
        if: $(or $(param autoconnect) $(unknown))
        at: src/dashboard_client_ros.cpp:270
      ~/quit:
        type: std_srvs/srv/Trigger
        conditional: true
        if: $(or $(param autoconnect) $(unknown))
        at: src/dashboard_client_ros.cpp:344
      ~/raw_request:
        type: ur_dashboard_msgs/srv/RawRequest
        conditional: true
        if: $(or $(param autoconnect) $(unknown))
        at: src/dashboard_client_ros.cpp:330
      ~/restart_safety:
        type: std_srvs/srv/Trigger
        conditional: true
        if: $(or $(param autoconnect) $(unknown))
        at: src/dashboard_client_ros.cpp:195
      ~/resume: { type: std_srvs/srv/Trigger, conditional: true, at: src/dashboard_client_ros.cpp:179 }
      ~/set_operational_mode:
        type: ur_dashboard_msgs/srv/SetOperationalMode
        conditional: true
        if: $(or $(param autoconnect) $(unknown))
        at: src/dashboard_client_ros.cpp:441
      ~/set_user_role:
        type: ur_dashboard_msgs/srv/SetUserRole
        conditional: true
        if: $(or $(param autoconnect) $(unknown))
        at: src/dashboard_client_ros.cpp:416
      ~/shutdown:
        type: std_srvs/srv/Trigger
        conditional: true
        if: $(or $(param autoconnect) $(unknown))
        at: src/dashboard_client_ros.cpp:199
      ~/stop:
        type: std_srvs/srv/Trigger
        conditional: true
        if: $(or $(param autoconnect) $(unknown))
        at: src/dashboard_client_ros.cpp:204
      ~/unlock_protective_stop:
        type: std_srvs/srv/Trigger
        conditional: true
        if: $(or $(param autoconnect) $(unknown))
        at: src/dashboard_client_ros.cpp:208
      ~/update_program:
        type: ur_dashboard_msgs/srv/UploadProgram
        conditional: true
        if: $(or $(param autoconnect) $(unknown))
        at: src/dashboard_client_ros.cpp:391
      ~/upload_program:
        type: ur_dashboard_msgs/srv/UploadProgram
        conditional: true
        if: $(or $(param autoconnect) $(unknown))
        at: src/dashboard_client_ros.cpp:376
    parameters:
      autoconnect: { type: Boolean, default: true, at: src/dashboard_client_ros.cpp:56 }
      receive_timeout: { type: Double, default: 20.0, at: src/dashboard_client_ros.cpp:55 }
      robot_ip: { type: String, default: 192.168.56.101, at: src/dashboard_client_node.cpp:52 }
  example_move.py:
    node: jtc_client
    at: scripts/example_move.py:80
    actionclients:
      scaled_joint_trajectory_controller/follow_joint_trajectory:
        type: control_msgs/action/FollowJointTrajectory
        nameFrom: $(param controller_name)/follow_joint_trajectory
        at: scripts/example_move.py:104
    parameters:
      controller_name:
        type: String
        default: scaled_joint_trajectory_controller
        at: scripts/example_move.py:81
      joints:
        type: Array[String]
        default:
          - shoulder_pan_joint
          - shoulder_lift_joint
          - elbow_joint
          - wrist_1_joint
          - wrist_2_joint
          - wrist_3_joint
        at: scripts/example_move.py:83
      tf_prefix: { type: String, default: "", at: scripts/example_move.py:82 }
  examples.py:
    node: robot_driver_test
    at: examples/examples.py:165
    serviceclients:
      /controller_manager/switch_controller: { type: controller_manager_msgs/srv/SwitchController, at: examples/examples.py:88 }
      /dashboard_client/play: { type: std_srvs/srv/Trigger, at: examples/examples.py:88 }
      /io_and_status_controller/set_io: { type: ur_msgs/srv/SetIO, at: examples/examples.py:88 }
    actionclients:
      /passthrough_trajectory_controller/follow_joint_trajectory: { type: control_msgs/action/FollowJointTrajectory, at: examples/examples.py:97 }
      /scaled_joint_trajectory_controller/follow_joint_trajectory: { type: control_msgs/action/FollowJointTrajectory, at: examples/examples.py:92 }
  force_mode.py:
    node: force_mode_example
    at: examples/force_mode.py:64
    publishers:
      direction:
        type: visualization_msgs/msg/Marker
        qos: { depth: 10 }
        at: examples/force_mode.py:74
    subscribers:
      /tf:
        type: tf2_msgs/msg/TFMessage
        qos: { depth: 100 }
        at: examples/force_mode.py:76
      /tf_static:
        type: tf2_msgs/msg/TFMessage
        qos: { depth: 100, durability: transient_local }
        at: examples/force_mode.py:76
    serviceclients:
      /controller_manager/switch_controller: { type: controller_manager_msgs/srv/SwitchController, at: examples/examples.py:88 }
      /dashboard_client/play: { type: std_srvs/srv/Trigger, at: examples/examples.py:88 }
      /force_mode_controller/start_force_mode: { type: ur_msgs/srv/SetForceMode, at: examples/examples.py:88 }
      /force_mode_controller/stop_force_mode: { type: std_srvs/srv/Trigger, at: examples/examples.py:88 }
      /io_and_status_controller/set_io: { type: ur_msgs/srv/SetIO, at: examples/examples.py:88 }
    actionclients:
      /passthrough_trajectory_controller/follow_joint_trajectory: { type: control_msgs/action/FollowJointTrajectory, at: examples/examples.py:97 }
      /scaled_joint_trajectory_controller/follow_joint_trajectory: { type: control_msgs/action/FollowJointTrajectory, at: examples/examples.py:92 }
  move_until_example.py:
    node: move_until_example
    at: examples/move_until_example.py:51
    actionclients:
      /trajectory_until_node/execute:
        type: ur_msgs/action/FollowJointTrajectoryUntil
        at: examples/move_until_example.py:56
  robot_state_helper:
    node: robot_state_helper
    at: src/robot_state_helper_node.cpp:35
    subscribers:
      io_and_status_controller/robot_mode:
        type: ur_dashboard_msgs/msg/RobotMode
        qos: { profile: sensor_qos }
        at: src/robot_state_helper.cpp:50
      io_and_status_controller/robot_program_running:
        type: std_msgs/msg/Bool
        qos: { depth: 1 }
        at: src/robot_state_helper.cpp:57
      io_and_status_controller/safety_mode:
        type: ur_dashboard_msgs/msg/SafetyMode
        qos: { depth: 1 }
        at: src/robot_state_helper.cpp:54
    serviceclients:
      dashboard_client/play: { type: std_srvs/srv/Trigger, conditional: true, at: src/robot_state_helper.cpp:83 }
      dashboard_client/restart_safety: { type: std_srvs/srv/Trigger, conditional: true, at: src/robot_state_helper.cpp:80 }
      io_and_status_controller/resend_robot_program: { type: std_srvs/srv/Trigger, at: src/robot_state_helper.cpp:88 }
    actionservers:
      ~/set_mode: { type: ur_dashboard_msgs/action/SetMode, at: src/robot_state_helper.cpp:94 }
    parameters:
      headless_mode: { type: Boolean, default: false, at: src/robot_state_helper.cpp:63 }
      robot_ip: { type: String, default: 192.168.56.101, at: src/robot_state_helper.cpp:66 }
  tool_communication.py:
    node: ur_tool_communication
    at: scripts/tool_communication.py:49
    parameters:
      device_name: { type: String, default: /tmp/ttyUR, at: scripts/tool_communication.py:58 }
      robot_ip: { type: String, default: 192.168.56.101, at: scripts/tool_communication.py:54 }
      tcp_port: { type: Integer, default: 54321, at: scripts/tool_communication.py:56 }
  trajectory_until_node:
    node: TrajectoryUntilNode
    at: src/trajectory_until_node.cpp:55
    actionservers:
      ~/execute:
        type: ur_msgs/action/FollowJointTrajectoryUntil
        at: src/trajectory_until_node.cpp:80
    actionclients:
      scaled_joint_trajectory_controller/follow_joint_trajectory:
        type: control_msgs/action/FollowJointTrajectory
        nameFrom: $(param motion_controller_uri)
        at: src/trajectory_until_node.cpp:74
      tool_contact_controller/detect_tool_contact:
        type: ur_msgs/action/ToolContact
        nameFrom: $(param until_action_uri)
        conditional: true
        at: src/trajectory_until_node.cpp:98
    parameters:
      motion_controller_uri:
        type: String
        default: scaled_joint_trajectory_controller/follow_joint_trajectory
        at: src/trajectory_until_node.cpp:69
      until_action_uri:
        type: String
        default: tool_contact_controller/detect_tool_contact
        at: src/trajectory_until_node.cpp:76
  ur_ros2_control_node:
    node: controller_manager
    partial: true
    unread: [ the node is a controller_manager::ControllerManager at src/ur_ros2_control_node.cpp:56 ]
    at: src/ur_ros2_control_node.cpp:56
  urscript_interface:
    node: urscript_interface
    at: src/urscript_interface.cpp:54
    subscribers:
      ~/script_command:
        type: std_msgs/msg/String
        qos: { depth: 1 }
        at: src/urscript_interface.cpp:64
    actionservers:
      ~/execute_script: { type: ur_msgs/action/SendScript, at: src/urscript_interface.cpp:67 }
    parameters:
      retry_on_readonly_interface: { type: Boolean, default: true, at: src/urscript_interface.cpp:57 }
      robot_ip: { type: String, required: true, at: src/urscript_interface.cpp:56 }
plugins:
  ur_robot_driver/URPositionHardwareInterface:
    class: ur_robot_driver::URPositionHardwareInterface
    base: hardware_interface::SystemInterface
    prefix: ""
    at: include/ur_robot_driver/hardware_interface.hpp:123
otherExecutables:
  - start_ursim.sh
  - wait_dashboard_server.sh
systems:
  test_forward_velocity_controller:
    fromFile: ur_robot_driver/launch/test_forward_velocity_controller.launch.py
    launchFile: true
    nodes:
      publisher_forward_velocity_controller:
        from: ros2_controllers_test_nodes.publisher_forward_position_controller
        parameterSources:
          - path: $(find-pkg-share ur_robot_driver)/config/test_velocity_goal_publishers_config.yaml
            at: launch/test_forward_velocity_controller.launch.py:48
        at: launch/test_forward_velocity_controller.launch.py:48
    at: launch/test_forward_velocity_controller.launch.py
  test_joint_trajectory_controller:
    fromFile: ur_robot_driver/launch/test_joint_trajectory_controller.launch.py
    launchFile: true
    nodes:
      publisher_joint_trajectory_controller:
        from: ros2_controllers_test_nodes.publisher_joint_trajectory_controller
        parameterSources:
          - path: $(find-pkg-share ur_robot_driver)/config/test_goal_publishers_config.yaml
            at: launch/test_joint_trajectory_controller.launch.py:48
        at: launch/test_joint_trajectory_controller.launch.py:48
    at: launch/test_joint_trajectory_controller.launch.py
  test_scaled_joint_trajectory_controller:
    fromFile: ur_robot_driver/launch/test_scaled_joint_trajectory_controller.launch.py
    launchFile: true
    nodes:
      publisher_scaled_joint_trajectory_controller:
        from: ros2_controllers_test_nodes.publisher_joint_trajectory_controller
        parameterSources:
          - path: $(find-pkg-share ur_robot_driver)/config/test_goal_publishers_config.yaml
            at: launch/test_scaled_joint_trajectory_controller.launch.py:48
        at: launch/test_scaled_joint_trajectory_controller.launch.py:48
    at: launch/test_scaled_joint_trajectory_controller.launch.py
  ur10:
    fromFile: ur_robot_driver/launch/ur10.launch.py
    launchFile: true
    arguments:
      activate_joint_controller: { default: "true" }
      fake_sensor_commands: { default: "false" }
      initial_joint_controller:
        default: scaled_joint_trajectory_controller
        choices:
          - scaled_joint_trajectory_controller
          - joint_trajectory_controller
          - forward_velocity_controller
          - forward_position_controller
          - freedrive_mode_controller
          - passthrough_trajectory_controller
      robot_ip: { required: true }
      use_fake_hardware: { default: "false" }
    subSystems:
      ur_control:
        from: ur_robot_driver.ur_control
        fromFile: $(find-pkg-share ur_robot_driver)/launch/ur_control.launch.py
        arguments:
          activate_joint_controller: $(var activate_joint_controller)
          fake_sensor_commands: $(var fake_sensor_commands)
          initial_joint_controller: $(var initial_joint_controller)
          robot_ip: $(var robot_ip)
          ur_type: ur10
          use_fake_hardware: $(var use_fake_hardware)
        scope: shared
        at: launch/ur10.launch.py:92
    leaves:
      arguments: { ur_type: ur10 }
      after: ur_control
    at: launch/ur10.launch.py
  ur10e:
    fromFile: ur_robot_driver/launch/ur10e.launch.py
    launchFile: true
    arguments:
      activate_joint_controller: { default: "true" }
      fake_sensor_commands: { default: "false" }
      initial_joint_controller:
        default: scaled_joint_trajectory_controller
        choices:
          - scaled_joint_trajectory_controller
          - joint_trajectory_controller
          - forward_velocity_controller
          - forward_position_controller
          - freedrive_mode_controller
          - passthrough_trajectory_controller
      robot_ip: { required: true }
      use_fake_hardware: { default: "false" }
    subSystems:
      ur_control:
        from: ur_robot_driver.ur_control
        fromFile: $(find-pkg-share ur_robot_driver)/launch/ur_control.launch.py
        arguments:
          activate_joint_controller: $(var activate_joint_controller)
          fake_sensor_commands: $(var fake_sensor_commands)
          initial_joint_controller: $(var initial_joint_controller)
          robot_ip: $(var robot_ip)
          ur_type: ur10e
          use_fake_hardware: $(var use_fake_hardware)
        scope: shared
        at: launch/ur10e.launch.py:92
    leaves:
      arguments: { ur_type: ur10e }
      after: ur_control
    at: launch/ur10e.launch.py
  ur12e:
    fromFile: ur_robot_driver/launch/ur12e.launch.py
    launchFile: true
    arguments:
      activate_joint_controller: { default: "true" }
      initial_joint_controller:
        default: scaled_joint_trajectory_controller
        choices:
          - scaled_joint_trajectory_controller
          - joint_trajectory_controller
          - forward_velocity_controller
          - forward_position_controller
          - freedrive_mode_controller
          - passthrough_trajectory_controller
      mock_sensor_commands: { default: "false" }
      robot_ip: { required: true }
      use_mock_hardware: { default: "false" }
    subSystems:
      ur_control:
        from: ur_robot_driver.ur_control
        fromFile: $(find-pkg-share ur_robot_driver)/launch/ur_control.launch.py
        arguments:
          activate_joint_controller: $(var activate_joint_controller)
          initial_joint_controller: $(var initial_joint_controller)
          mock_sensor_commands: $(var mock_sensor_commands)
          robot_ip: $(var robot_ip)
          ur_type: ur12e
          use_mock_hardware: $(var use_mock_hardware)
        scope: shared
        at: launch/ur12e.launch.py:89
    leaves:
      arguments: { ur_type: ur12e }
      after: ur_control
    at: launch/ur12e.launch.py
  ur15:
    fromFile: ur_robot_driver/launch/ur15.launch.py
    launchFile: true
    arguments:
      activate_joint_controller: { default: "true" }
      initial_joint_controller:
        default: scaled_joint_trajectory_controller
        choices:
          - scaled_joint_trajectory_controller
          - joint_trajectory_controller
          - forward_velocity_controller
          - forward_position_controller
          - freedrive_mode_controller
          - passthrough_trajectory_controller
      mock_sensor_commands: { default: "false" }
      robot_ip: { required: true }
      use_mock_hardware: { default: "false" }
    subSystems:
      ur_control:
        from: ur_robot_driver.ur_control
        fromFile: $(find-pkg-share ur_robot_driver)/launch/ur_control.launch.py
        arguments:
          activate_joint_controller: $(var activate_joint_controller)
          initial_joint_controller: $(var initial_joint_controller)
          mock_sensor_commands: $(var mock_sensor_commands)
          robot_ip: $(var robot_ip)
          ur_type: ur15
          use_mock_hardware: $(var use_mock_hardware)
        scope: shared
        at: launch/ur15.launch.py:92
    leaves:
      arguments: { ur_type: ur15 }
      after: ur_control
    at: launch/ur15.launch.py
  ur16e:
    fromFile: ur_robot_driver/launch/ur16e.launch.py
    launchFile: true
    arguments:
      activate_joint_controller: { default: "true" }
      fake_sensor_commands: { default: "false" }
      initial_joint_controller:
        default: scaled_joint_trajectory_controller
        choices:
          - scaled_joint_trajectory_controller
          - joint_trajectory_controller
          - forward_velocity_controller
          - forward_position_controller
          - freedrive_mode_controller
          - passthrough_trajectory_controller
      robot_ip: { required: true }
      use_fake_hardware: { default: "false" }
    subSystems:
      ur_control:
        from: ur_robot_driver.ur_control
        fromFile: $(find-pkg-share ur_robot_driver)/launch/ur_control.launch.py
        arguments:
          activate_joint_controller: $(var activate_joint_controller)
          fake_sensor_commands: $(var fake_sensor_commands)
          initial_joint_controller: $(var initial_joint_controller)
          robot_ip: $(var robot_ip)
          ur_type: ur16e
          use_fake_hardware: $(var use_fake_hardware)
        scope: shared
        at: launch/ur16e.launch.py:92
    leaves:
      arguments: { ur_type: ur16e }
      after: ur_control
    at: launch/ur16e.launch.py
  ur18:
    fromFile: ur_robot_driver/launch/ur18.launch.py
    launchFile: true
    arguments:
      activate_joint_controller: { default: "true" }
      initial_joint_controller:
        default: scaled_joint_trajectory_controller
        choices:
          - scaled_joint_trajectory_controller
          - joint_trajectory_controller
          - forward_velocity_controller
          - forward_position_controller
          - freedrive_mode_controller
          - passthrough_trajectory_controller
      mock_sensor_commands: { default: "false" }
      robot_ip: { required: true }
      use_mock_hardware: { default: "false" }
    subSystems:
      ur_control:
        from: ur_robot_driver.ur_control
        fromFile: $(find-pkg-share ur_robot_driver)/launch/ur_control.launch.py
        arguments:
          activate_joint_controller: $(var activate_joint_controller)
          initial_joint_controller: $(var initial_joint_controller)
          mock_sensor_commands: $(var mock_sensor_commands)
          robot_ip: $(var robot_ip)
          ur_type: ur18
          use_mock_hardware: $(var use_mock_hardware)
        scope: shared
        at: launch/ur18.launch.py:89
    leaves:
      arguments: { ur_type: ur18 }
      after: ur_control
    at: launch/ur18.launch.py
  ur20:
    fromFile: ur_robot_driver/launch/ur20.launch.py
    launchFile: true
    arguments:
      activate_joint_controller: { default: "true" }
      fake_sensor_commands: { default: "false" }
      initial_joint_controller:
        default: scaled_joint_trajectory_controller
        choices:
          - scaled_joint_trajectory_controller
          - joint_trajectory_controller
          - forward_velocity_controller
          - forward_position_controller
          - freedrive_mode_controller
          - passthrough_trajectory_controller
      robot_ip: { required: true }
      use_fake_hardware: { default: "false" }
    subSystems:
      ur_control:
        from: ur_robot_driver.ur_control
        fromFile: $(find-pkg-share ur_robot_driver)/launch/ur_control.launch.py
        arguments:
          activate_joint_controller: $(var activate_joint_controller)
          fake_sensor_commands: $(var fake_sensor_commands)
          initial_joint_controller: $(var initial_joint_controller)
          robot_ip: $(var robot_ip)
          ur_type: ur20
          use_fake_hardware: $(var use_fake_hardware)
        scope: shared
        at: launch/ur20.launch.py:92
    leaves:
      arguments: { ur_type: ur20 }
      after: ur_control
    at: launch/ur20.launch.py
  ur3:
    fromFile: ur_robot_driver/launch/ur3.launch.py
    launchFile: true
    arguments:
      activate_joint_controller: { default: "true" }
      fake_sensor_commands: { default: "false" }
      initial_joint_controller:
        default: scaled_joint_trajectory_controller
        choices:
          - scaled_joint_trajectory_controller
          - joint_trajectory_controller
          - forward_velocity_controller
          - forward_position_controller
          - freedrive_mode_controller
          - passthrough_trajectory_controller
      robot_ip: { required: true }
      use_fake_hardware: { default: "false" }
    subSystems:
      ur_control:
        from: ur_robot_driver.ur_control
        fromFile: $(find-pkg-share ur_robot_driver)/launch/ur_control.launch.py
        arguments:
          activate_joint_controller: $(var activate_joint_controller)
          fake_sensor_commands: $(var fake_sensor_commands)
          initial_joint_controller: $(var initial_joint_controller)
          robot_ip: $(var robot_ip)
          ur_type: ur3
          use_fake_hardware: $(var use_fake_hardware)
        scope: shared
        at: launch/ur3.launch.py:92
    leaves:
      arguments: { ur_type: ur3 }
      after: ur_control
    at: launch/ur3.launch.py
  ur30:
    fromFile: ur_robot_driver/launch/ur30.launch.py
    launchFile: true
    arguments:
      activate_joint_controller: { default: "true" }
      fake_sensor_commands: { default: "false" }
      initial_joint_controller:
        default: scaled_joint_trajectory_controller
        choices:
          - scaled_joint_trajectory_controller
          - joint_trajectory_controller
          - forward_velocity_controller
          - forward_position_controller
          - freedrive_mode_controller
          - passthrough_trajectory_controller
      robot_ip: { required: true }
      use_fake_hardware: { default: "false" }
    subSystems:
      ur_control:
        from: ur_robot_driver.ur_control
        fromFile: $(find-pkg-share ur_robot_driver)/launch/ur_control.launch.py
        arguments:
          activate_joint_controller: $(var activate_joint_controller)
          fake_sensor_commands: $(var fake_sensor_commands)
          initial_joint_controller: $(var initial_joint_controller)
          robot_ip: $(var robot_ip)
          ur_type: ur30
          use_fake_hardware: $(var use_fake_hardware)
        scope: shared
        at: launch/ur30.launch.py:92
    leaves:
      arguments: { ur_type: ur30 }
      after: ur_control
    at: launch/ur30.launch.py
  ur3e:
    fromFile: ur_robot_driver/launch/ur3e.launch.py
    launchFile: true
    arguments:
      activate_joint_controller: { default: "true" }
      fake_sensor_commands: { default: "false" }
      initial_joint_controller:
        default: scaled_joint_trajectory_controller
        choices:
          - scaled_joint_trajectory_controller
          - joint_trajectory_controller
          - forward_velocity_controller
          - forward_position_controller
          - freedrive_mode_controller
          - passthrough_trajectory_controller
      robot_ip: { required: true }
      use_fake_hardware: { default: "false" }
    subSystems:
      ur_control:
        from: ur_robot_driver.ur_control
        fromFile: $(find-pkg-share ur_robot_driver)/launch/ur_control.launch.py
        arguments:
          activate_joint_controller: $(var activate_joint_controller)
          fake_sensor_commands: $(var fake_sensor_commands)
          initial_joint_controller: $(var initial_joint_controller)
          robot_ip: $(var robot_ip)
          ur_type: ur3e
          use_fake_hardware: $(var use_fake_hardware)
        scope: shared
        at: launch/ur3e.launch.py:92
    leaves:
      arguments: { ur_type: ur3e }
      after: ur_control
    at: launch/ur3e.launch.py
  ur5:
    fromFile: ur_robot_driver/launch/ur5.launch.py
    launchFile: true
    arguments:
      activate_joint_controller: { default: "true" }
      fake_sensor_commands: { default: "false" }
      initial_joint_controller:
        default: scaled_joint_trajectory_controller
        choices:
          - scaled_joint_trajectory_controller
          - joint_trajectory_controller
          - forward_velocity_controller
          - forward_position_controller
          - freedrive_mode_controller
          - passthrough_trajectory_controller
      robot_ip: { required: true }
      use_fake_hardware: { default: "false" }
    subSystems:
      ur_control:
        from: ur_robot_driver.ur_control
        fromFile: $(find-pkg-share ur_robot_driver)/launch/ur_control.launch.py
        arguments:
          activate_joint_controller: $(var activate_joint_controller)
          fake_sensor_commands: $(var fake_sensor_commands)
          initial_joint_controller: $(var initial_joint_controller)
          robot_ip: $(var robot_ip)
          ur_type: ur5
          use_fake_hardware: $(var use_fake_hardware)
        scope: shared
        at: launch/ur5.launch.py:92
    leaves:
      arguments: { ur_type: ur5 }
      after: ur_control
    at: launch/ur5.launch.py
  ur5e:
    fromFile: ur_robot_driver/launch/ur5e.launch.py
    launchFile: true
    arguments:
      activate_joint_controller: { default: "true" }
      fake_sensor_commands: { default: "false" }
      initial_joint_controller:
        default: scaled_joint_trajectory_controller
        choices:
          - scaled_joint_trajectory_controller
          - joint_trajectory_controller
          - forward_velocity_controller
          - forward_position_controller
          - freedrive_mode_controller
          - passthrough_trajectory_controller
      robot_ip: { required: true }
      use_fake_hardware: { default: "false" }
    subSystems:
      ur_control:
        from: ur_robot_driver.ur_control
        fromFile: $(find-pkg-share ur_robot_driver)/launch/ur_control.launch.py
        arguments:
          activate_joint_controller: $(var activate_joint_controller)
          fake_sensor_commands: $(var fake_sensor_commands)
          initial_joint_controller: $(var initial_joint_controller)
          robot_ip: $(var robot_ip)
          ur_type: ur5e
          use_fake_hardware: $(var use_fake_hardware)
        scope: shared
        at: launch/ur5e.launch.py:92
    leaves:
      arguments: { ur_type: ur5e }
      after: ur_control
    at: launch/ur5e.launch.py
  ur7e:
    fromFile: ur_robot_driver/launch/ur7e.launch.py
    launchFile: true
    arguments:
      activate_joint_controller: { default: "true" }
      initial_joint_controller:
        default: scaled_joint_trajectory_controller
        choices:
          - scaled_joint_trajectory_controller
          - joint_trajectory_controller
          - forward_velocity_controller
          - forward_position_controller
          - freedrive_mode_controller
          - passthrough_trajectory_controller
      mock_sensor_commands: { default: "false" }
      robot_ip: { required: true }
      use_mock_hardware: { default: "false" }
    subSystems:
      ur_control:
        from: ur_robot_driver.ur_control
        fromFile: $(find-pkg-share ur_robot_driver)/launch/ur_control.launch.py
        arguments:
          activate_joint_controller: $(var activate_joint_controller)
          initial_joint_controller: $(var initial_joint_controller)
          mock_sensor_commands: $(var mock_sensor_commands)
          robot_ip: $(var robot_ip)
          ur_type: ur7e
          use_mock_hardware: $(var use_mock_hardware)
        scope: shared
        at: launch/ur7e.launch.py:89
    leaves:
      arguments: { ur_type: ur7e }
      after: ur_control
    at: launch/ur7e.launch.py
  ur8long:
    fromFile: ur_robot_driver/launch/ur8long.launch.py
    launchFile: true
    arguments:
      activate_joint_controller: { default: "true" }
      initial_joint_controller:
        default: scaled_joint_trajectory_controller
        choices:
          - scaled_joint_trajectory_controller
          - joint_trajectory_controller
          - forward_velocity_controller
          - forward_position_controller
          - freedrive_mode_controller
          - passthrough_trajectory_controller
      mock_sensor_commands: { default: "false" }
      robot_ip: { required: true }
      use_mock_hardware: { default: "false" }
    subSystems:
      ur_control:
        from: ur_robot_driver.ur_control
        fromFile: $(find-pkg-share ur_robot_driver)/launch/ur_control.launch.py
        arguments:
          activate_joint_controller: $(var activate_joint_controller)
          initial_joint_controller: $(var initial_joint_controller)
          mock_sensor_commands: $(var mock_sensor_commands)
          robot_ip: $(var robot_ip)
          ur_type: ur8long
          use_mock_hardware: $(var use_mock_hardware)
        scope: shared
        at: launch/ur8long.launch.py:89
    leaves:
      arguments: { ur_type: ur8long }
      after: ur_control
    at: launch/ur8long.launch.py
  ur_control:
    fromFile: ur_robot_driver/launch/ur_control.launch.py
    launchFile: true
    arguments:
      activate_joint_controller: { default: "true" }
      controller_spawner_timeout: { default: "10" }
      controllers_file: { default: ur_controllers.yaml }
      description_file: { default: ur.urdf.xacro }
      description_package: { default: ur_description }
      fake_sensor_commands: { default: "false" }
      headless_mode: { default: "false" }
      initial_joint_controller:
        default: scaled_joint_trajectory_controller
        choices:
          - scaled_joint_trajectory_controller
          - joint_trajectory_controller
          - forward_velocity_controller
          - forward_position_controller
          - freedrive_mode_controller
          - passthrough_trajectory_controller
      kinematics_params_file:
        default: $(find-pkg-share $(var description_package))/config/$(var ur_type)/default_kinematics.yaml
      launch_dashboard_client: { default: "true" }
      launch_rviz: { default: "true" }
      reverse_ip: { default: 0.0.0.0 }
      reverse_port: { default: "50001" }
      robot_ip: { required: true }
      runtime_config_package: { default: ur_robot_driver }
      safety_k_position: { default: "20" }
      safety_limits: { default: "true" }
      safety_pos_margin: { default: "0.15" }
      script_command_port: { default: "50004" }
      script_sender_port: { default: "50002" }
      tf_prefix: { default: "" }
      tool_baud_rate: { default: "115200" }
      tool_device_name: { default: /tmp/ttyUR }
      tool_parity: { default: "0" }
      tool_rx_idle_chars: { default: "1.5" }
      tool_stop_bits: { default: "1" }
      tool_tcp_port: { default: "54321" }
      tool_tx_idle_chars: { default: "3.5" }
      tool_voltage: { default: "0" }
      trajectory_port: { default: "50003" }
      ur_type:
        choices:
          - ur3
          - ur5
          - ur10
          - ur3e
          - ur5e
          - ur7e
          - ur10e
          - ur12e
          - ur16e
          - ur8long
          - ur15
          - ur18
          - ur20
          - ur30
        required: true
      use_fake_hardware: { default: "false" }
      use_tool_communication: { default: "false" }
      verify_robot_model: { default: "false" }
    subSystems:
      ur_dashboard_client:
        from: ur_robot_driver.ur_dashboard_client
        fromFile: $(find-pkg-share ur_robot_driver)/launch/ur_dashboard_client.launch.py
        if: $(and $(var launch_dashboard_client) $(not $(var use_fake_hardware)))
        arguments:
          robot_ip: $(var robot_ip)
          update_rate: $(if $(all $(equals $(find-pkg-share $(var runtime_config_package))/config/$(var ur_type)_update_rate.yaml '$(dollar)(find-pkg-share ur_robot_driver)/config/ur8long_update_rate.yaml') $(eval "'$(var activate_joint_controller)' == 'true'") $(equals $(var initial_joint_controller) scaled_joint_trajectory_controller) $(not $(eval "'$(var use_fake_hardware)' == 'true'"))) 500 $(if $(all $(equals $(find-pkg-share $(var runtime_config_package))/config/$(var ur_type)_update_rate.yaml '$(dollar)(find-pkg-share ur_robot_driver)/config/ur7e_update_rate.yaml') $(eval "'$(var activate_joint_controller)' == 'true'") $(equals $(var initial_joint_controller) scaled_joint_trajectory_controller) $(not $(eval "'$(var use_fake_hardware)' == 'true'"))) 500 $(if $(all $(equals $(find-pkg-share $(var runtime_config_package))/config/$(var ur_type)_update_rate.yaml '$(dollar)(find-pkg-share ur_robot_driver)/config/ur5e_update_rate.yaml') $(eval "'$(var activate_joint_controller)' == 'true'") $(equals $(var initial_joint_controller) scaled_joint_trajectory_controller) $(not $(eval "'$(var use_fake_hardware)' == 'true'"))) 500 $(if $(all $(equals $(find-pkg-share $(var runtime_config_package))/config/$(var ur_type)_update_rate.yaml '$(dollar)(find-pkg-share ur_robot_driver)/config/ur5_update_rate.yaml') $(eval "'$(var activate_joint_controller)' == 'true'") $(equals $(var initial_joint_controller) scaled_joint_trajectory_controller) $(not $(eval "'$(var use_fake_hardware)' == 'true'"))) 125 $(if $(all $(equals $(find-pkg-share $(var runtime_config_package))/config/$(var ur_type)_update_rate.yaml '$(dollar)(find-pkg-share ur_robot_driver)/config/ur3e_update_rate.yaml') $(eval "'$(var activate_joint_controller)' == 'true'") $(equals $(var initial_joint_controller) scaled_joint_trajectory_controller) $(not $(eval "'$(var use_fake_hardware)' == 'true'"))) 500 $(if $(all $(equals $(find-pkg-share $(var runtime_config_package))/config/$(var ur_type)_update_rate.yaml '$(dollar)(find-pkg-share ur_robot_driver)/config/ur30_update_rate.yaml') $(eval "'$(var activate_joint_controller)' == 'true'") $(equals $(var initial_joint_controller) scaled_joint_trajectory_controller) $(not $(eval "'$(var use_fake_hardware)' == 'true'"))) 500 $(if $(all $(equals $(find-pkg-share $(var runtime_config_package))/config/$(var ur_type)_update_rate.yaml '$(dollar)(find-pkg-share ur_robot_driver)/config/ur3_update_rate.yaml') $(eval "'$(var activate_joint_controller)' == 'true'") $(equals $(var initial_joint_controller) scaled_joint_trajectory_controller) $(not $(eval "'$(var use_fake_hardware)' == 'true'"))) 125 $(if $(all $(equals $(find-pkg-share $(var runtime_config_package))/config/$(var ur_type)_update_rate.yaml '$(dollar)(find-pkg-share ur_robot_driver)/config/ur20_update_rate.yaml') $(eval "'$(var activate_joint_controller)' == 'true'") $(equals $(var initial_joint_controller) scaled_joint_trajectory_controller) $(not $(eval "'$(var use_fake_hardware)' == 'true'"))) 500 $(if $(all $(equals $(find-pkg-share $(var runtime_config_package))/config/$(var ur_type)_update_rate.yaml '$(dollar)(find-pkg-share ur_robot_driver)/config/ur18_update_rate.yaml') $(eval "'$(var activate_joint_controller)' == 'true'") $(equals $(var initial_joint_controller) scaled_joint_trajectory_controller) $(not $(eval "'$(var use_fake_hardware)' == 'true'"))) 500 $(if $(all $(equals $(find-pkg-share $(var runtime_config_package))/config/$(var ur_type)_update_rate.yaml '$(dollar)(find-pkg-share ur_robot_driver)/config/ur16e_update_rate.yaml') $(eval "'$(var activate_joint_controller)' == 'true'") $(equals $(var initial_joint_controller) scaled_joint_trajectory_controller) $(not $(eval "'$(var use_fake_hardware)' == 'true'"))) 500 $(if $(all $(equals $(find-pkg-share $(var runtime_config_package))/config/$(var ur_type)_update_rate.yaml '$(dollar)(find-pkg-share ur_robot_driver)/config/ur15_update_rate.yaml') $(eval "'$(var activate_joint_controller)' == 'true'") $(equals $(var initial_joint_controller) scaled_joint_trajectory_controller) $(not $(eval "'$(var use_fake_hardware)' == 'true'"))) 500 $(if $(all $(equals $(find-pkg-share $(var runtime_config_package))/config/$(var ur_type)_update_rate.yaml '$(dollar)(find-pkg-share ur_robot_driver)/config/ur12e_update_rate.yaml') $(eval "'$(var activate_joint_controller)' == 'true'") $(equals $(var initial_joint_controller) scaled_joint_trajectory_controller) $(not $(eval "'$(var use_fake_hardware)' == 'true'"))) 500 $(if $(all $(equals $(find-pkg-share $(var runtime_config_package))/config/$(var ur_type)_update_rate.yaml '$(dollar)(find-pkg-share ur_robot_driver)/config/ur10e_update_rate.yaml') $(eval "'$(var activate_joint_controller)' == 'true'") $(equals $(var initial_joint_controller) scaled_joint_trajectory_controller) $(not $(eval "'$(var use_fake_hardware)' == 'true'"))) 500 $(if $(all $(equals $(find-pkg-share $(var runtime_config_package))/config/$(var ur_type)_update_rate.yaml '$(dollar)(find-pkg-share ur_robot_driver)/config/ur10_update_rate.yaml') $(eval "'$(var activate_joint_controller)' == 'true'") $(equals $(var initial_joint_controller) scaled_joint_trajectory_controller) $(not $(eval "'$(var use_fake_hardware)' == 'true'"))) 125 $(unknown)))))))))))))))
        scope: shared
        passed: [ robot_ip ]
        at: launch/ur_control.launch.py:272
    nodes:
      controller_stopper:
        from: ur_robot_driver.controller_stopper_node
        if: $(not $(var use_fake_hardware))
        parameters:
          consistent_controllers:
            - io_and_status_controller
            - force_torque_sensor_broadcaster
            - joint_state_broadcaster
            - speed_scaling_state_broadcaster
            - tcp_pose_broadcaster
            - ur_configuration_controller
          headless_mode: $(var headless_mode)
          joint_controller_active: $(var activate_joint_controller)
        after: ur_dashboard_client
        at: launch/ur_control.launch.py:329
      robot_state_publisher:
        from: robot_state_publisher.robot_state_publisher
        name: null
        parameters:
          robot_description: $(str $(command '$(find-exec xacro) $(find-pkg-share $(var description_package))/urdf/$(var description_file) robot_ip:=$(var robot_ip) joint_limit_params:=$(find-pkg-share $(var description_package))/config/$(var ur_type)/joint_limits.yaml kinematics_params:=$(var kinematics_params_file) physical_params:=$(find-pkg-share $(var description_package))/config/$(var ur_type)/physical_parameters.yaml visual_params:=$(find-pkg-share $(var description_package))/config/$(var ur_type)/visual_parameters.yaml safety_limits:=$(var safety_limits) safety_pos_margin:=$(var safety_pos_margin) safety_k_position:=$(var safety_k_position) name:=$(var ur_type) script_filename:=$(find-pkg-share ur_client_library)/resources/external_control.urscript input_recipe_filename:=$(find-pkg-share ur_robot_driver)/resources/rtde_input_recipe.txt output_recipe_filename:=$(find-pkg-share ur_robot_driver)/resources/rtde_output_recipe.txt tf_prefix:=$(var tf_prefix) use_fake_hardware:=$(var use_fake_hardware) fake_sensor_commands:=$(var fake_sensor_commands) headless_mode:=$(var headless_mode) use_tool_communication:=$(var use_tool_communication) tool_parity:=$(var tool_parity) tool_baud_rate:=$(var tool_baud_rate) tool_stop_bits:=$(var tool_stop_bits) tool_rx_idle_chars:=$(var tool_rx_idle_chars) tool_tx_idle_chars:=$(var tool_tx_idle_chars) tool_device_name:=$(var tool_device_name) tool_tcp_port:=$(var tool_tcp_port) tool_voltage:=$(var tool_voltage) reverse_ip:=$(var reverse_ip) script_command_port:=$(var script_command_port) reverse_port:=$(var reverse_port) script_sender_port:=$(var script_sender_port) trajectory_port:=$(var trajectory_port) ur_type:=$(var ur_type) verify_robot_model:=$(var verify_robot_model)'))
        after: ur_dashboard_client
        at: launch/ur_control.launch.py:352
      ros2_control_node:
        from: controller_manager.ros2_control_node
        name: null
        if: $(var use_fake_hardware)
        parameterSources:
          - values:
              robot_description: $(str $(command '$(find-exec xacro) $(find-pkg-share $(var description_package))/urdf/$(var description_file) robot_ip:=$(var robot_ip) joint_limit_params:=$(find-pkg-share $(var description_package))/config/$(var ur_type)/joint_limits.yaml kinematics_params:=$(var kinematics_params_file) physical_params:=$(find-pkg-share $(var description_package))/config/$(var ur_type)/physical_parameters.yaml visual_params:=$(find-pkg-share $(var description_package))/config/$(var ur_type)/visual_parameters.yaml safety_limits:=$(var safety_limits) safety_pos_margin:=$(var safety_pos_margin) safety_k_position:=$(var safety_k_position) name:=$(var ur_type) script_filename:=$(find-pkg-share ur_client_library)/resources/external_control.urscript input_recipe_filename:=$(find-pkg-share ur_robot_driver)/resources/rtde_input_recipe.txt output_recipe_filename:=$(find-pkg-share ur_robot_driver)/resources/rtde_output_recipe.txt tf_prefix:=$(var tf_prefix) use_fake_hardware:=$(var use_fake_hardware) fake_sensor_commands:=$(var fake_sensor_commands) headless_mode:=$(var headless_mode) use_tool_communication:=$(var use_tool_communication) tool_parity:=$(var tool_parity) tool_baud_rate:=$(var tool_baud_rate) tool_stop_bits:=$(var tool_stop_bits) tool_rx_idle_chars:=$(var tool_rx_idle_chars) tool_tx_idle_chars:=$(var tool_tx_idle_chars) tool_device_name:=$(var tool_device_name) tool_tcp_port:=$(var tool_tcp_port) tool_voltage:=$(var tool_voltage) reverse_ip:=$(var reverse_ip) script_command_port:=$(var script_command_port) reverse_port:=$(var reverse_port) script_sender_port:=$(var script_sender_port) trajectory_port:=$(var trajectory_port) ur_type:=$(var ur_type) verify_robot_model:=$(var verify_robot_model)'))
            at: launch/ur_control.launch.py:246
          - path: $(find-pkg-share $(var runtime_config_package))/config/$(var ur_type)_update_rate.yaml
            at: launch/ur_control.launch.py:246
          - path: $(find-pkg-share $(var runtime_config_package))/config/$(var controllers_file)
            substitutes: true
            at: launch/ur_control.launch.py:246
        parameters: { verify_payload_on_set: $(not $(var use_fake_hardware)) }
        at: launch/ur_control.launch.py:246
      rviz2:
        from: rviz2.rviz2
        if: $(var launch_rviz)
        args: [ -d, $(find-pkg-share $(var description_package))/rviz/view_robot.rviz ]
        after: ur_dashboard_client
        at: launch/ur_control.launch.py:359
      spawner:
        from: controller_manager.spawner
        name: null
        if: $(and $(not $(all $(equals $(find-pkg-share $(var runtime_config_package))/config/$(var ur_type)_update_rate.yaml '$(dollar)(find-pkg-share ur_robot_driver)/config/ur8long_update_rate.yaml') $(eval "'$(var activate_joint_controller)' == 'true'") $(equals $(var initial_joint_controller) scaled_joint_trajectory_controller) $(not $(eval "'$(var use_fake_hardware)' == 'true'")))) $(and $(not $(all $(equals $(find-pkg-share $(var runtime_config_package))/config/$(var ur_type)_update_rate.yaml '$(dollar)(find-pkg-share ur_robot_driver)/config/ur7e_update_rate.yaml') $(eval "'$(var activate_joint_controller)' == 'true'") $(equals $(var initial_joint_controller) scaled_joint_trajectory_controller) $(not $(eval "'$(var use_fake_hardware)' == 'true'")))) $(and $(not $(all $(equals $(find-pkg-share $(var runtime_config_package))/config/$(var ur_type)_update_rate.yaml '$(dollar)(find-pkg-share ur_robot_driver)/config/ur5e_update_rate.yaml') $(eval "'$(var activate_joint_controller)' == 'true'") $(equals $(var initial_joint_controller) scaled_joint_trajectory_controller) $(not $(eval "'$(var use_fake_hardware)' == 'true'")))) $(and $(not $(all $(equals $(find-pkg-share $(var runtime_config_package))/config/$(var ur_type)_update_rate.yaml '$(dollar)(find-pkg-share ur_robot_driver)/config/ur5_update_rate.yaml') $(eval "'$(var activate_joint_controller)' == 'true'") $(equals $(var initial_joint_controller) scaled_joint_trajectory_controller) $(not $(eval "'$(var use_fake_hardware)' == 'true'")))) $(and $(not $(all $(equals $(find-pkg-share $(var runtime_config_package))/config/$(var ur_type)_update_rate.yaml '$(dollar)(find-pkg-share ur_robot_driver)/config/ur3e_update_rate.yaml') $(eval "'$(var activate_joint_controller)' == 'true'") $(equals $(var initial_joint_controller) scaled_joint_trajectory_controller) $(not $(eval "'$(var use_fake_hardware)' == 'true'")))) $(and $(not $(all $(equals $(find-pkg-share $(var runtime_config_package))/config/$(var ur_type)_update_rate.yaml '$(dollar)(find-pkg-share ur_robot_driver)/config/ur30_update_rate.yaml') $(eval "'$(var activate_joint_controller)' == 'true'") $(equals $(var initial_joint_controller) scaled_joint_trajectory_controller) $(not $(eval "'$(var use_fake_hardware)' == 'true'")))) $(and $(not $(all $(equals $(find-pkg-share $(var runtime_config_package))/config/$(var ur_type)_update_rate.yaml '$(dollar)(find-pkg-share ur_robot_driver)/config/ur3_update_rate.yaml') $(eval "'$(var activate_joint_controller)' == 'true'") $(equals $(var initial_joint_controller) scaled_joint_trajectory_controller) $(not $(eval "'$(var use_fake_hardware)' == 'true'")))) $(and $(not $(all $(equals $(find-pkg-share $(var runtime_config_package))/config/$(var ur_type)_update_rate.yaml '$(dollar)(find-pkg-share ur_robot_driver)/config/ur20_update_rate.yaml') $(eval "'$(var activate_joint_controller)' == 'true'") $(equals $(var initial_joint_controller) scaled_joint_trajectory_controller) $(not $(eval "'$(var use_fake_hardware)' == 'true'")))) $(and $(not $(all $(equals $(find-pkg-share $(var runtime_config_package))/config/$(var ur_type)_update_rate.yaml '$(dollar)(find-pkg-share ur_robot_driver)/config/ur18_update_rate.yaml') $(eval "'$(var activate_joint_controller)' == 'true'") $(equals $(var initial_joint_controller) scaled_joint_trajectory_controller) $(not $(eval "'$(var use_fake_hardware)' == 'true'")))) $(and $(not $(all $(equals $(find-pkg-share $(var runtime_config_package))/config/$(var ur_type)_update_rate.yaml '$(dollar)(find-pkg-share ur_robot_driver)/config/ur16e_update_rate.yaml') $(eval "'$(var activate_joint_controller)' == 'true'") $(equals $(var initial_joint_controller) scaled_joint_trajectory_controller) $(not $(eval "'$(var use_fake_hardware)' == 'true'")))) $(and $(not $(all $(equals $(find-pkg-share $(var runtime_config_package))/config/$(var ur_type)_update_rate.yaml '$(dollar)(find-pkg-share ur_robot_driver)/config/ur15_update_rate.yaml') $(eval "'$(var activate_joint_controller)' == 'true'") $(equals $(var initial_joint_controller) scaled_joint_trajectory_controller) $(not $(eval "'$(var use_fake_hardware)' == 'true'")))) $(and $(not $(all $(equals $(find-pkg-share $(var runtime_config_package))/config/$(var ur_type)_update_rate.yaml '$(dollar)(find-pkg-share ur_robot_driver)/config/ur12e_update_rate.yaml') $(eval "'$(var activate_joint_controller)' == 'true'") $(equals $(var initial_joint_controller) scaled_joint_trajectory_controller) $(not $(eval "'$(var use_fake_hardware)' == 'true'")))) $(and $(not $(all $(equals $(find-pkg-share $(var runtime_config_package))/config/$(var ur_type)_update_rate.yaml '$(dollar)(find-pkg-share ur_robot_driver)/config/ur10e_update_rate.yaml') $(eval "'$(var activate_joint_controller)' == 'true'") $(equals $(var initial_joint_controller) scaled_joint_trajectory_controller) $(not $(eval "'$(var use_fake_hardware)' == 'true'")))) $(and $(not $(all $(equals $(find-pkg-share $(var runtime_config_package))/config/$(var ur_type)_update_rate.yaml '$(dollar)(find-pkg-share ur_robot_driver)/config/ur10_update_rate.yaml') $(eval "'$(var activate_joint_controller)' == 'true'") $(equals $(var initial_joint_controller) scaled_joint_trajectory_controller) $(not $(eval "'$(var use_fake_hardware)' == 'true'")))) $(and $(not $(eval "'$(var activate_joint_controller)' == 'true'")) $(eval "'$(var use_fake_hardware)' == 'true'"))))))))))))))))
        args:
          - --controller-manager
          - /controller_manager
          - --controller-manager-timeout
          - $(var controller_spawner_timeout)
          - joint_state_broadcaster
          - io_and_status_controller
          - speed_scaling_state_broadcaster
          - force_torque_sensor_broadcaster
          - ur_configuration_controller
          - friction_model_controller
        after: ur_dashboard_client
        at: launch/ur_control.launch.py:384
      spawner_2:
        from: controller_manager.spawner
        name: null
        if: $(and $(not $(all $(equals $(find-pkg-share $(var runtime_config_package))/config/$(var ur_type)_update_rate.yaml '$(dollar)(find-pkg-share ur_robot_driver)/config/ur8long_update_rate.yaml') $(eval "'$(var activate_joint_controller)' == 'true'") $(equals $(var initial_joint_controller) scaled_joint_trajectory_controller) $(not $(eval "'$(var use_fake_hardware)' == 'true'")))) $(and $(not $(all $(equals $(find-pkg-share $(var runtime_config_package))/config/$(var ur_type)_update_rate.yaml '$(dollar)(find-pkg-share ur_robot_driver)/config/ur7e_update_rate.yaml') $(eval "'$(var activate_joint_controller)' == 'true'") $(equals $(var initial_joint_controller) scaled_joint_trajectory_controller) $(not $(eval "'$(var use_fake_hardware)' == 'true'")))) $(and $(not $(all $(equals $(find-pkg-share $(var runtime_config_package))/config/$(var ur_type)_update_rate.yaml '$(dollar)(find-pkg-share ur_robot_driver)/config/ur5e_update_rate.yaml') $(eval "'$(var activate_joint_controller)' == 'true'") $(equals $(var initial_joint_controller) scaled_joint_trajectory_controller) $(not $(eval "'$(var use_fake_hardware)' == 'true'")))) $(and $(not $(all $(equals $(find-pkg-share $(var runtime_config_package))/config/$(var ur_type)_update_rate.yaml '$(dollar)(find-pkg-share ur_robot_driver)/config/ur5_update_rate.yaml') $(eval "'$(var activate_joint_controller)' == 'true'") $(equals $(var initial_joint_controller) scaled_joint_trajectory_controller) $(not $(eval "'$(var use_fake_hardware)' == 'true'")))) $(and $(not $(all $(equals $(find-pkg-share $(var runtime_config_package))/config/$(var ur_type)_update_rate.yaml '$(dollar)(find-pkg-share ur_robot_driver)/config/ur3e_update_rate.yaml') $(eval "'$(var activate_joint_controller)' == 'true'") $(equals $(var initial_joint_controller) scaled_joint_trajectory_controller) $(not $(eval "'$(var use_fake_hardware)' == 'true'")))) $(and $(not $(all $(equals $(find-pkg-share $(var runtime_config_package))/config/$(var ur_type)_update_rate.yaml '$(dollar)(find-pkg-share ur_robot_driver)/config/ur30_update_rate.yaml') $(eval "'$(var activate_joint_controller)' == 'true'") $(equals $(var initial_joint_controller) scaled_joint_trajectory_controller) $(not $(eval "'$(var use_fake_hardware)' == 'true'")))) $(and $(not $(all $(equals $(find-pkg-share $(var runtime_config_package))/config/$(var ur_type)_update_rate.yaml '$(dollar)(find-pkg-share ur_robot_driver)/config/ur3_update_rate.yaml') $(eval "'$(var activate_joint_controller)' == 'true'") $(equals $(var initial_joint_controller) scaled_joint_trajectory_controller) $(not $(eval "'$(var use_fake_hardware)' == 'true'")))) $(and $(not $(all $(equals $(find-pkg-share $(var runtime_config_package))/config/$(var ur_type)_update_rate.yaml '$(dollar)(find-pkg-share ur_robot_driver)/config/ur20_update_rate.yaml') $(eval "'$(var activate_joint_controller)' == 'true'") $(equals $(var initial_joint_controller) scaled_joint_trajectory_controller) $(not $(eval "'$(var use_fake_hardware)' == 'true'")))) $(and $(not $(all $(equals $(find-pkg-share $(var runtime_config_package))/config/$(var ur_type)_update_rate.yaml '$(dollar)(find-pkg-share ur_robot_driver)/config/ur18_update_rate.yaml') $(eval "'$(var activate_joint_controller)' == 'true'") $(equals $(var initial_joint_controller) scaled_joint_trajectory_controller) $(not $(eval "'$(var use_fake_hardware)' == 'true'")))) $(and $(not $(all $(equals $(find-pkg-share $(var runtime_config_package))/config/$(var ur_type)_update_rate.yaml '$(dollar)(find-pkg-share ur_robot_driver)/config/ur16e_update_rate.yaml') $(eval "'$(var activate_joint_controller)' == 'true'") $(equals $(var initial_joint_controller) scaled_joint_trajectory_controller) $(not $(eval "'$(var use_fake_hardware)' == 'true'")))) $(and $(not $(all $(equals $(find-pkg-share $(var runtime_config_package))/config/$(var ur_type)_update_rate.yaml '$(dollar)(find-pkg-share ur_robot_driver)/config/ur15_update_rate.yaml') $(eval "'$(var activate_joint_controller)' == 'true'") $(equals $(var initial_joint_controller) scaled_joint_trajectory_controller) $(not $(eval "'$(var use_fake_hardware)' == 'true'")))) $(and $(not $(all $(equals $(find-pkg-share $(var runtime_config_package))/config/$(var ur_type)_update_rate.yaml '$(dollar)(find-pkg-share ur_robot_driver)/config/ur12e_update_rate.yaml') $(eval "'$(var activate_joint_controller)' == 'true'") $(equals $(var initial_joint_controller) scaled_joint_trajectory_controller) $(not $(eval "'$(var use_fake_hardware)' == 'true'")))) $(and $(not $(all $(equals $(find-pkg-share $(var runtime_config_package))/config/$(var ur_type)_update_rate.yaml '$(dollar)(find-pkg-share ur_robot_driver)/config/ur10e_update_rate.yaml') $(eval "'$(var activate_joint_controller)' == 'true'") $(equals $(var initial_joint_controller) scaled_joint_trajectory_controller) $(not $(eval "'$(var use_fake_hardware)' == 'true'")))) $(and $(not $(all $(equals $(find-pkg-share $(var runtime_config_package))/config/$(var ur_type)_update_rate.yaml '$(dollar)(find-pkg-share ur_robot_driver)/config/ur10_update_rate.yaml') $(eval "'$(var activate_joint_controller)' == 'true'") $(equals $(var initial_joint_controller) scaled_joint_trajectory_controller) $(not $(eval "'$(var use_fake_hardware)' == 'true'")))) $(if $(eval "'$(var activate_joint_controller)' == 'true'") $(eval "'$(var use_fake_hardware)' == 'true'") $(not $(eval "'$(var use_fake_hardware)' == 'true'")))))))))))))))))
        args:
          - --controller-manager
          - /controller_manager
          - --controller-manager-timeout
          - $(var controller_spawner_timeout)
          - joint_state_broadcaster
          - io_and_status_controller
          - speed_scaling_state_broadcaster
          - force_torque_sensor_broadcaster
          - $(if $(eval "'$(var activate_joint_controller)' == 'true'") ur_configuration_controller tcp_pose_broadcaster)
          - $(if $(eval "'$(var activate_joint_controller)' == 'true'") friction_model_controller ur_configuration_controller)
          - $(if $(eval "'$(var activate_joint_controller)' == 'true'") $(var initial_joint_controller) friction_model_controller)
        after: ur_dashboard_client
        at: launch/ur_control.launch.py:384
      spawner_3:
        from: controller_manager.spawner
        name: null
        if: $(and $(not $(all $(equals $(find-pkg-share $(var runtime_config_package))/config/$(var ur_type)_update_rate.yaml '$(dollar)(find-pkg-share ur_robot_driver)/config/ur8long_update_rate.yaml') $(eval "'$(var activate_joint_controller)' == 'true'") $(equals $(var initial_joint_controller) scaled_joint_trajectory_controller) $(not $(eval "'$(var use_fake_hardware)' == 'true'")))) $(and $(not $(all $(equals $(find-pkg-share $(var runtime_config_package))/config/$(var ur_type)_update_rate.yaml '$(dollar)(find-pkg-share ur_robot_driver)/config/ur7e_update_rate.yaml') $(eval "'$(var activate_joint_controller)' == 'true'") $(equals $(var initial_joint_controller) scaled_joint_trajectory_controller) $(not $(eval "'$(var use_fake_hardware)' == 'true'")))) $(and $(not $(all $(equals $(find-pkg-share $(var runtime_config_package))/config/$(var ur_type)_update_rate.yaml '$(dollar)(find-pkg-share ur_robot_driver)/config/ur5e_update_rate.yaml') $(eval "'$(var activate_joint_controller)' == 'true'") $(equals $(var initial_joint_controller) scaled_joint_trajectory_controller) $(not $(eval "'$(var use_fake_hardware)' == 'true'")))) $(and $(not $(all $(equals $(find-pkg-share $(var runtime_config_package))/config/$(var ur_type)_update_rate.yaml '$(dollar)(find-pkg-share ur_robot_driver)/config/ur5_update_rate.yaml') $(eval "'$(var activate_joint_controller)' == 'true'") $(equals $(var initial_joint_controller) scaled_joint_trajectory_controller) $(not $(eval "'$(var use_fake_hardware)' == 'true'")))) $(and $(not $(all $(equals $(find-pkg-share $(var runtime_config_package))/config/$(var ur_type)_update_rate.yaml '$(dollar)(find-pkg-share ur_robot_driver)/config/ur3e_update_rate.yaml') $(eval "'$(var activate_joint_controller)' == 'true'") $(equals $(var initial_joint_controller) scaled_joint_trajectory_controller) $(not $(eval "'$(var use_fake_hardware)' == 'true'")))) $(and $(not $(all $(equals $(find-pkg-share $(var runtime_config_package))/config/$(var ur_type)_update_rate.yaml '$(dollar)(find-pkg-share ur_robot_driver)/config/ur30_update_rate.yaml') $(eval "'$(var activate_joint_controller)' == 'true'") $(equals $(var initial_joint_controller) scaled_joint_trajectory_controller) $(not $(eval "'$(var use_fake_hardware)' == 'true'")))) $(and $(not $(all $(equals $(find-pkg-share $(var runtime_config_package))/config/$(var ur_type)_update_rate.yaml '$(dollar)(find-pkg-share ur_robot_driver)/config/ur3_update_rate.yaml') $(eval "'$(var activate_joint_controller)' == 'true'") $(equals $(var initial_joint_controller) scaled_joint_trajectory_controller) $(not $(eval "'$(var use_fake_hardware)' == 'true'")))) $(and $(not $(all $(equals $(find-pkg-share $(var runtime_config_package))/config/$(var ur_type)_update_rate.yaml '$(dollar)(find-pkg-share ur_robot_driver)/config/ur20_update_rate.yaml') $(eval "'$(var activate_joint_controller)' == 'true'") $(equals $(var initial_joint_controller) scaled_joint_trajectory_controller) $(not $(eval "'$(var use_fake_hardware)' == 'true'")))) $(and $(not $(all $(equals $(find-pkg-share $(var runtime_config_package))/config/$(var ur_type)_update_rate.yaml '$(dollar)(find-pkg-share ur_robot_driver)/config/ur18_update_rate.yaml') $(eval "'$(var activate_joint_controller)' == 'true'") $(equals $(var initial_joint_controller) scaled_joint_trajectory_controller) $(not $(eval "'$(var use_fake_hardware)' == 'true'")))) $(and $(not $(all $(equals $(find-pkg-share $(var runtime_config_package))/config/$(var ur_type)_update_rate.yaml '$(dollar)(find-pkg-share ur_robot_driver)/config/ur16e_update_rate.yaml') $(eval "'$(var activate_joint_controller)' == 'true'") $(equals $(var initial_joint_controller) scaled_joint_trajectory_controller) $(not $(eval "'$(var use_fake_hardware)' == 'true'")))) $(and $(not $(all $(equals $(find-pkg-share $(var runtime_config_package))/config/$(var ur_type)_update_rate.yaml '$(dollar)(find-pkg-share ur_robot_driver)/config/ur15_update_rate.yaml') $(eval "'$(var activate_joint_controller)' == 'true'") $(equals $(var initial_joint_controller) scaled_joint_trajectory_controller) $(not $(eval "'$(var use_fake_hardware)' == 'true'")))) $(and $(not $(all $(equals $(find-pkg-share $(var runtime_config_package))/config/$(var ur_type)_update_rate.yaml '$(dollar)(find-pkg-share ur_robot_driver)/config/ur12e_update_rate.yaml') $(eval "'$(var activate_joint_controller)' == 'true'") $(equals $(var initial_joint_controller) scaled_joint_trajectory_controller) $(not $(eval "'$(var use_fake_hardware)' == 'true'")))) $(and $(not $(all $(equals $(find-pkg-share $(var runtime_config_package))/config/$(var ur_type)_update_rate.yaml '$(dollar)(find-pkg-share ur_robot_driver)/config/ur10e_update_rate.yaml') $(eval "'$(var activate_joint_controller)' == 'true'") $(equals $(var initial_joint_controller) scaled_joint_trajectory_controller) $(not $(eval "'$(var use_fake_hardware)' == 'true'")))) $(and $(not $(all $(equals $(find-pkg-share $(var runtime_config_package))/config/$(var ur_type)_update_rate.yaml '$(dollar)(find-pkg-share ur_robot_driver)/config/ur10_update_rate.yaml') $(eval "'$(var activate_joint_controller)' == 'true'") $(equals $(var initial_joint_controller) scaled_joint_trajectory_controller) $(not $(eval "'$(var use_fake_hardware)' == 'true'")))) $(not $(eval "'$(var activate_joint_controller)' == 'true'"))))))))))))))))
        args:
          - --controller-manager
          - /controller_manager
          - --controller-manager-timeout
          - $(var controller_spawner_timeout)
          - --inactive
          - scaled_joint_trajectory_controller
          - joint_trajectory_controller
          - forward_velocity_controller
          - forward_position_controller
          - forward_effort_controller
          - force_mode_controller
          - passthrough_trajectory_controller
          - freedrive_mode_controller
          - tool_contact_controller
        after: ur_dashboard_client
        at: launch/ur_control.launch.py:384
      spawner_4:
        from: controller_manager.spawner
        name: null
        if: $(if $(all $(equals $(find-pkg-share $(var runtime_config_package))/config/$(var ur_type)_update_rate.yaml '$(dollar)(find-pkg-share ur_robot_driver)/config/ur8long_update_rate.yaml') $(eval "'$(var activate_joint_controller)' == 'true'") $(equals $(var initial_joint_controller) scaled_joint_trajectory_controller) $(not $(eval "'$(var use_fake_hardware)' == 'true'"))) True $(if $(all $(equals $(find-pkg-share $(var runtime_config_package))/config/$(var ur_type)_update_rate.yaml '$(dollar)(find-pkg-share ur_robot_driver)/config/ur7e_update_rate.yaml') $(eval "'$(var activate_joint_controller)' == 'true'") $(equals $(var initial_joint_controller) scaled_joint_trajectory_controller) $(not $(eval "'$(var use_fake_hardware)' == 'true'"))) True $(if $(all $(equals $(find-pkg-share $(var runtime_config_package))/config/$(var ur_type)_update_rate.yaml '$(dollar)(find-pkg-share ur_robot_driver)/config/ur5e_update_rate.yaml') $(eval "'$(var activate_joint_controller)' == 'true'") $(equals $(var initial_joint_controller) scaled_joint_trajectory_controller) $(not $(eval "'$(var use_fake_hardware)' == 'true'"))) True $(if $(all $(equals $(find-pkg-share $(var runtime_config_package))/config/$(var ur_type)_update_rate.yaml '$(dollar)(find-pkg-share ur_robot_driver)/config/ur5_update_rate.yaml') $(eval "'$(var activate_joint_controller)' == 'true'") $(equals $(var initial_joint_controller) scaled_joint_trajectory_controller) $(not $(eval "'$(var use_fake_hardware)' == 'true'"))) True $(if $(all $(equals $(find-pkg-share $(var runtime_config_package))/config/$(var ur_type)_update_rate.yaml '$(dollar)(find-pkg-share ur_robot_driver)/config/ur3e_update_rate.yaml') $(eval "'$(var activate_joint_controller)' == 'true'") $(equals $(var initial_joint_controller) scaled_joint_trajectory_controller) $(not $(eval "'$(var use_fake_hardware)' == 'true'"))) True $(if $(all $(equals $(find-pkg-share $(var runtime_config_package))/config/$(var ur_type)_update_rate.yaml '$(dollar)(find-pkg-share ur_robot_driver)/config/ur30_update_rate.yaml') $(eval "'$(var activate_joint_controller)' == 'true'") $(equals $(var initial_joint_controller) scaled_joint_trajectory_controller) $(not $(eval "'$(var use_fake_hardware)' == 'true'"))) True $(if $(all $(equals $(find-pkg-share $(var runtime_config_package))/config/$(var ur_type)_update_rate.yaml '$(dollar)(find-pkg-share ur_robot_driver)/config/ur3_update_rate.yaml') $(eval "'$(var activate_joint_controller)' == 'true'") $(equals $(var initial_joint_controller) scaled_joint_trajectory_controller) $(not $(eval "'$(var use_fake_hardware)' == 'true'"))) True $(if $(all $(equals $(find-pkg-share $(var runtime_config_package))/config/$(var ur_type)_update_rate.yaml '$(dollar)(find-pkg-share ur_robot_driver)/config/ur20_update_rate.yaml') $(eval "'$(var activate_joint_controller)' == 'true'") $(equals $(var initial_joint_controller) scaled_joint_trajectory_controller) $(not $(eval "'$(var use_fake_hardware)' == 'true'"))) True $(if $(all $(equals $(find-pkg-share $(var runtime_config_package))/config/$(var ur_type)_update_rate.yaml '$(dollar)(find-pkg-share ur_robot_driver)/config/ur18_update_rate.yaml') $(eval "'$(var activate_joint_controller)' == 'true'") $(equals $(var initial_joint_controller) scaled_joint_trajectory_controller) $(not $(eval "'$(var use_fake_hardware)' == 'true'"))) True $(if $(all $(equals $(find-pkg-share $(var runtime_config_package))/config/$(var ur_type)_update_rate.yaml '$(dollar)(find-pkg-share ur_robot_driver)/config/ur16e_update_rate.yaml') $(eval "'$(var activate_joint_controller)' == 'true'") $(equals $(var initial_joint_controller) scaled_joint_trajectory_controller) $(not $(eval "'$(var use_fake_hardware)' == 'true'"))) True $(if $(all $(equals $(find-pkg-share $(var runtime_config_package))/config/$(var ur_type)_update_rate.yaml '$(dollar)(find-pkg-share ur_robot_driver)/config/ur15_update_rate.yaml') $(eval "'$(var activate_joint_controller)' == 'true'") $(equals $(var initial_joint_controller) scaled_joint_trajectory_controller) $(not $(eval "'$(var use_fake_hardware)' == 'true'"))) True $(if $(all $(equals $(find-pkg-share $(var runtime_config_package))/config/$(var ur_type)_update_rate.yaml '$(dollar)(find-pkg-share ur_robot_driver)/config/ur12e_update_rate.yaml') $(eval "'$(var activate_joint_controller)' == 'true'") $(equals $(var initial_joint_controller) scaled_joint_trajectory_controller) $(not $(eval "'$(var use_fake_hardware)' == 'true'"))) True $(if $(all $(equals $(find-pkg-share $(var runtime_config_package))/config/$(var ur_type)_update_rate.yaml '$(dollar)(find-pkg-share ur_robot_driver)/config/ur10e_update_rate.yaml') $(eval "'$(var activate_joint_controller)' == 'true'") $(equals $(var initial_joint_controller) scaled_joint_trajectory_controller) $(not $(eval "'$(var use_fake_hardware)' == 'true'"))) True $(if $(all $(equals $(find-pkg-share $(var runtime_config_package))/config/$(var ur_type)_update_rate.yaml '$(dollar)(find-pkg-share ur_robot_driver)/config/ur10_update_rate.yaml') $(eval "'$(var activate_joint_controller)' == 'true'") $(equals $(var initial_joint_controller) scaled_joint_trajectory_controller) $(not $(eval "'$(var use_fake_hardware)' == 'true'"))) True $(and $(eval "'$(var activate_joint_controller)' == 'true'") $(not $(eval "'$(var use_fake_hardware)' == 'true'")))))))))))))))))
        args:
          - --controller-manager
          - /controller_manager
          - --controller-manager-timeout
          - $(var controller_spawner_timeout)
          - joint_state_broadcaster
          - io_and_status_controller
          - speed_scaling_state_broadcaster
          - force_torque_sensor_broadcaster
          - tcp_pose_broadcaster
          - ur_configuration_controller
          - friction_model_controller
          - $(var initial_joint_controller)
        after: ur_dashboard_client
        at: launch/ur_control.launch.py:384
      spawner_5:
        from: controller_manager.spawner
        name: null
        if: $(if $(all $(equals $(find-pkg-share $(var runtime_config_package))/config/$(var ur_type)_update_rate.yaml '$(dollar)(find-pkg-share ur_robot_driver)/config/ur8long_update_rate.yaml') $(eval "'$(var activate_joint_controller)' == 'true'") $(equals $(var initial_joint_controller) scaled_joint_trajectory_controller) $(not $(eval "'$(var use_fake_hardware)' == 'true'"))) True $(if $(all $(equals $(find-pkg-share $(var runtime_config_package))/config/$(var ur_type)_update_rate.yaml '$(dollar)(find-pkg-share ur_robot_driver)/config/ur7e_update_rate.yaml') $(eval "'$(var activate_joint_controller)' == 'true'") $(equals $(var initial_joint_controller) scaled_joint_trajectory_controller) $(not $(eval "'$(var use_fake_hardware)' == 'true'"))) True $(if $(all $(equals $(find-pkg-share $(var runtime_config_package))/config/$(var ur_type)_update_rate.yaml '$(dollar)(find-pkg-share ur_robot_driver)/config/ur5e_update_rate.yaml') $(eval "'$(var activate_joint_controller)' == 'true'") $(equals $(var initial_joint_controller) scaled_joint_trajectory_controller) $(not $(eval "'$(var use_fake_hardware)' == 'true'"))) True $(if $(all $(equals $(find-pkg-share $(var runtime_config_package))/config/$(var ur_type)_update_rate.yaml '$(dollar)(find-pkg-share ur_robot_driver)/config/ur5_update_rate.yaml') $(eval "'$(var activate_joint_controller)' == 'true'") $(equals $(var initial_joint_controller) scaled_joint_trajectory_controller) $(not $(eval "'$(var use_fake_hardware)' == 'true'"))) True $(if $(all $(equals $(find-pkg-share $(var runtime_config_package))/config/$(var ur_type)_update_rate.yaml '$(dollar)(find-pkg-share ur_robot_driver)/config/ur3e_update_rate.yaml') $(eval "'$(var activate_joint_controller)' == 'true'") $(equals $(var initial_joint_controller) scaled_joint_trajectory_controller) $(not $(eval "'$(var use_fake_hardware)' == 'true'"))) True $(if $(all $(equals $(find-pkg-share $(var runtime_config_package))/config/$(var ur_type)_update_rate.yaml '$(dollar)(find-pkg-share ur_robot_driver)/config/ur30_update_rate.yaml') $(eval "'$(var activate_joint_controller)' == 'true'") $(equals $(var initial_joint_controller) scaled_joint_trajectory_controller) $(not $(eval "'$(var use_fake_hardware)' == 'true'"))) True $(if $(all $(equals $(find-pkg-share $(var runtime_config_package))/config/$(var ur_type)_update_rate.yaml '$(dollar)(find-pkg-share ur_robot_driver)/config/ur3_update_rate.yaml') $(eval "'$(var activate_joint_controller)' == 'true'") $(equals $(var initial_joint_controller) scaled_joint_trajectory_controller) $(not $(eval "'$(var use_fake_hardware)' == 'true'"))) True $(if $(all $(equals $(find-pkg-share $(var runtime_config_package))/config/$(var ur_type)_update_rate.yaml '$(dollar)(find-pkg-share ur_robot_driver)/config/ur20_update_rate.yaml') $(eval "'$(var activate_joint_controller)' == 'true'") $(equals $(var initial_joint_controller) scaled_joint_trajectory_controller) $(not $(eval "'$(var use_fake_hardware)' == 'true'"))) True $(if $(all $(equals $(find-pkg-share $(var runtime_config_package))/config/$(var ur_type)_update_rate.yaml '$(dollar)(find-pkg-share ur_robot_driver)/config/ur18_update_rate.yaml') $(eval "'$(var activate_joint_controller)' == 'true'") $(equals $(var initial_joint_controller) scaled_joint_trajectory_controller) $(not $(eval "'$(var use_fake_hardware)' == 'true'"))) True $(if $(all $(equals $(find-pkg-share $(var runtime_config_package))/config/$(var ur_type)_update_rate.yaml '$(dollar)(find-pkg-share ur_robot_driver)/config/ur16e_update_rate.yaml') $(eval "'$(var activate_joint_controller)' == 'true'") $(equals $(var initial_joint_controller) scaled_joint_trajectory_controller) $(not $(eval "'$(var use_fake_hardware)' == 'true'"))) True $(if $(all $(equals $(find-pkg-share $(var runtime_config_package))/config/$(var ur_type)_update_rate.yaml '$(dollar)(find-pkg-share ur_robot_driver)/config/ur15_update_rate.yaml') $(eval "'$(var activate_joint_controller)' == 'true'") $(equals $(var initial_joint_controller) scaled_joint_trajectory_controller) $(not $(eval "'$(var use_fake_hardware)' == 'true'"))) True $(if $(all $(equals $(find-pkg-share $(var runtime_config_package))/config/$(var ur_type)_update_rate.yaml '$(dollar)(find-pkg-share ur_robot_driver)/config/ur12e_update_rate.yaml') $(eval "'$(var activate_joint_controller)' == 'true'") $(equals $(var initial_joint_controller) scaled_joint_trajectory_controller) $(not $(eval "'$(var use_fake_hardware)' == 'true'"))) True $(if $(all $(equals $(find-pkg-share $(var runtime_config_package))/config/$(var ur_type)_update_rate.yaml '$(dollar)(find-pkg-share ur_robot_driver)/config/ur10e_update_rate.yaml') $(eval "'$(var activate_joint_controller)' == 'true'") $(equals $(var initial_joint_controller) scaled_joint_trajectory_controller) $(not $(eval "'$(var use_fake_hardware)' == 'true'"))) True $(if $(all $(equals $(find-pkg-share $(var runtime_config_package))/config/$(var ur_type)_update_rate.yaml '$(dollar)(find-pkg-share ur_robot_driver)/config/ur10_update_rate.yaml') $(eval "'$(var activate_joint_controller)' == 'true'") $(equals $(var initial_joint_controller) scaled_joint_trajectory_controller) $(not $(eval "'$(var use_fake_hardware)' == 'true'"))) True $(eval "'$(var activate_joint_controller)' == 'true'")))))))))))))))
        args:
          - --controller-manager
          - /controller_manager
          - --controller-manager-timeout
          - $(var controller_spawner_timeout)
          - --inactive
          - $(if $(all $(equals $(find-pkg-share $(var runtime_config_package))/config/$(var ur_type)_update_rate.yaml '$(dollar)(find-pkg-share ur_robot_driver)/config/ur8long_update_rate.yaml') $(eval "'$(var activate_joint_controller)' == 'true'") $(equals $(var initial_joint_controller) scaled_joint_trajectory_controller) $(not $(eval "'$(var use_fake_hardware)' == 'true'"))) joint_trajectory_controller $(if $(all $(equals $(find-pkg-share $(var runtime_config_package))/config/$(var ur_type)_update_rate.yaml '$(dollar)(find-pkg-share ur_robot_driver)/config/ur7e_update_rate.yaml') $(eval "'$(var activate_joint_controller)' == 'true'") $(equals $(var initial_joint_controller) scaled_joint_trajectory_controller) $(not $(eval "'$(var use_fake_hardware)' == 'true'"))) joint_trajectory_controller $(if $(all $(equals $(find-pkg-share $(var runtime_config_package))/config/$(var ur_type)_update_rate.yaml '$(dollar)(find-pkg-share ur_robot_driver)/config/ur5e_update_rate.yaml') $(eval "'$(var activate_joint_controller)' == 'true'") $(equals $(var initial_joint_controller) scaled_joint_trajectory_controller) $(not $(eval "'$(var use_fake_hardware)' == 'true'"))) joint_trajectory_controller $(if $(all $(equals $(find-pkg-share $(var runtime_config_package))/config/$(var ur_type)_update_rate.yaml '$(dollar)(find-pkg-share ur_robot_driver)/config/ur5_update_rate.yaml') $(eval "'$(var activate_joint_controller)' == 'true'") $(equals $(var initial_joint_controller) scaled_joint_trajectory_controller) $(not $(eval "'$(var use_fake_hardware)' == 'true'"))) joint_trajectory_controller $(if $(all $(equals $(find-pkg-share $(var runtime_config_package))/config/$(var ur_type)_update_rate.yaml '$(dollar)(find-pkg-share ur_robot_driver)/config/ur3e_update_rate.yaml') $(eval "'$(var activate_joint_controller)' == 'true'") $(equals $(var initial_joint_controller) scaled_joint_trajectory_controller) $(not $(eval "'$(var use_fake_hardware)' == 'true'"))) joint_trajectory_controller $(if $(all $(equals $(find-pkg-share $(var runtime_config_package))/config/$(var ur_type)_update_rate.yaml '$(dollar)(find-pkg-share ur_robot_driver)/config/ur30_update_rate.yaml') $(eval "'$(var activate_joint_controller)' == 'true'") $(equals $(var initial_joint_controller) scaled_joint_trajectory_controller) $(not $(eval "'$(var use_fake_hardware)' == 'true'"))) joint_trajectory_controller $(if $(all $(equals $(find-pkg-share $(var runtime_config_package))/config/$(var ur_type)_update_rate.yaml '$(dollar)(find-pkg-share ur_robot_driver)/config/ur3_update_rate.yaml') $(eval "'$(var activate_joint_controller)' == 'true'") $(equals $(var initial_joint_controller) scaled_joint_trajectory_controller) $(not $(eval "'$(var use_fake_hardware)' == 'true'"))) joint_trajectory_controller $(if $(all $(equals $(find-pkg-share $(var runtime_config_package))/config/$(var ur_type)_update_rate.yaml '$(dollar)(find-pkg-share ur_robot_driver)/config/ur20_update_rate.yaml') $(eval "'$(var activate_joint_controller)' == 'true'") $(equals $(var initial_joint_controller) scaled_joint_trajectory_controller) $(not $(eval "'$(var use_fake_hardware)' == 'true'"))) joint_trajectory_controller $(if $(all $(equals $(find-pkg-share $(var runtime_config_package))/config/$(var ur_type)_update_rate.yaml '$(dollar)(find-pkg-share ur_robot_driver)/config/ur18_update_rate.yaml') $(eval "'$(var activate_joint_controller)' == 'true'") $(equals $(var initial_joint_controller) scaled_joint_trajectory_controller) $(not $(eval "'$(var use_fake_hardware)' == 'true'"))) joint_trajectory_controller $(if $(all $(equals $(find-pkg-share $(var runtime_config_package))/config/$(var ur_type)_update_rate.yaml '$(dollar)(find-pkg-share ur_robot_driver)/config/ur16e_update_rate.yaml') $(eval "'$(var activate_joint_controller)' == 'true'") $(equals $(var initial_joint_controller) scaled_joint_trajectory_controller) $(not $(eval "'$(var use_fake_hardware)' == 'true'"))) joint_trajectory_controller $(if $(all $(equals $(find-pkg-share $(var runtime_config_package))/config/$(var ur_type)_update_rate.yaml '$(dollar)(find-pkg-share ur_robot_driver)/config/ur15_update_rate.yaml') $(eval "'$(var activate_joint_controller)' == 'true'") $(equals $(var initial_joint_controller) scaled_joint_trajectory_controller) $(not $(eval "'$(var use_fake_hardware)' == 'true'"))) joint_trajectory_controller $(if $(all $(equals $(find-pkg-share $(var runtime_config_package))/config/$(var ur_type)_update_rate.yaml '$(dollar)(find-pkg-share ur_robot_driver)/config/ur12e_update_rate.yaml') $(eval "'$(var activate_joint_controller)' == 'true'") $(equals $(var initial_joint_controller) scaled_joint_trajectory_controller) $(not $(eval "'$(var use_fake_hardware)' == 'true'"))) joint_trajectory_controller $(if $(all $(equals $(find-pkg-share $(var runtime_config_package))/config/$(var ur_type)_update_rate.yaml '$(dollar)(find-pkg-share ur_robot_driver)/config/ur10e_update_rate.yaml') $(eval "'$(var activate_joint_controller)' == 'true'") $(equals $(var initial_joint_controller) scaled_joint_trajectory_controller) $(not $(eval "'$(var use_fake_hardware)' == 'true'"))) joint_trajectory_controller $(if $(all $(equals $(find-pkg-share $(var runtime_config_package))/config/$(var ur_type)_update_rate.yaml '$(dollar)(find-pkg-share ur_robot_driver)/config/ur10_update_rate.yaml') $(eval "'$(var activate_joint_controller)' == 'true'") $(equals $(var initial_joint_controller) scaled_joint_trajectory_controller) $(not $(eval "'$(var use_fake_hardware)' == 'true'"))) joint_trajectory_controller $(if $(equals $(var initial_joint_controller) scaled_joint_trajectory_controller) joint_trajectory_controller scaled_joint_trajectory_controller)))))))))))))))
          - $(if $(all $(equals $(find-pkg-share $(var runtime_config_package))/config/$(var ur_type)_update_rate.yaml '$(dollar)(find-pkg-share ur_robot_driver)/config/ur8long_update_rate.yaml') $(eval "'$(var activate_joint_controller)' == 'true'") $(equals $(var initial_joint_controller) scaled_joint_trajectory_controller) $(not $(eval "'$(var use_fake_hardware)' == 'true'"))) forward_velocity_controller $(if $(all $(equals $(find-pkg-share $(var runtime_config_package))/config/$(var ur_type)_update_rate.yaml '$(dollar)(find-pkg-share ur_robot_driver)/config/ur7e_update_rate.yaml') $(eval "'$(var activate_joint_controller)' == 'true'") $(equals $(var initial_joint_controller) scaled_joint_trajectory_controller) $(not $(eval "'$(var use_fake_hardware)' == 'true'"))) forward_velocity_controller $(if $(all $(equals $(find-pkg-share $(var runtime_config_package))/config/$(var ur_type)_update_rate.yaml '$(dollar)(find-pkg-share ur_robot_driver)/config/ur5e_update_rate.yaml') $(eval "'$(var activate_joint_controller)' == 'true'") $(equals $(var initial_joint_controller) scaled_joint_trajectory_controller) $(not $(eval "'$(var use_fake_hardware)' == 'true'"))) forward_velocity_controller $(if $(all $(equals $(find-pkg-share $(var runtime_config_package))/config/$(var ur_type)_update_rate.yaml '$(dollar)(find-pkg-share ur_robot_driver)/config/ur5_update_rate.yaml') $(eval "'$(var activate_joint_controller)' == 'true'") $(equals $(var initial_joint_controller) scaled_joint_trajectory_controller) $(not $(eval "'$(var use_fake_hardware)' == 'true'"))) forward_velocity_controller $(if $(all $(equals $(find-pkg-share $(var runtime_config_package))/config/$(var ur_type)_update_rate.yaml '$(dollar)(find-pkg-share ur_robot_driver)/config/ur3e_update_rate.yaml') $(eval "'$(var activate_joint_controller)' == 'true'") $(equals $(var initial_joint_controller) scaled_joint_trajectory_controller) $(not $(eval "'$(var use_fake_hardware)' == 'true'"))) forward_velocity_controller $(if $(all $(equals $(find-pkg-share $(var runtime_config_package))/config/$(var ur_type)_update_rate.yaml '$(dollar)(find-pkg-share ur_robot_driver)/config/ur30_update_rate.yaml') $(eval "'$(var activate_joint_controller)' == 'true'") $(equals $(var initial_joint_controller) scaled_joint_trajectory_controller) $(not $(eval "'$(var use_fake_hardware)' == 'true'"))) forward_velocity_controller $(if $(all $(equals $(find-pkg-share $(var runtime_config_package))/config/$(var ur_type)_update_rate.yaml '$(dollar)(find-pkg-share ur_robot_driver)/config/ur3_update_rate.yaml') $(eval "'$(var activate_joint_controller)' == 'true'") $(equals $(var initial_joint_controller) scaled_joint_trajectory_controller) $(not $(eval "'$(var use_fake_hardware)' == 'true'"))) forward_velocity_controller $(if $(all $(equals $(find-pkg-share $(var runtime_config_package))/config/$(var ur_type)_update_rate.yaml '$(dollar)(find-pkg-share ur_robot_driver)/config/ur20_update_rate.yaml') $(eval "'$(var activate_joint_controller)' == 'true'") $(equals $(var initial_joint_controller) scaled_joint_trajectory_controller) $(not $(eval "'$(var use_fake_hardware)' == 'true'"))) forward_velocity_controller $(if $(all $(equals $(find-pkg-share $(var runtime_config_package))/config/$(var ur_type)_update_rate.yaml '$(dollar)(find-pkg-share ur_robot_driver)/config/ur18_update_rate.yaml') $(eval "'$(var activate_joint_controller)' == 'true'") $(equals $(var initial_joint_controller) scaled_joint_trajectory_controller) $(not $(eval "'$(var use_fake_hardware)' == 'true'"))) forward_velocity_controller $(if $(all $(equals $(find-pkg-share $(var runtime_config_package))/config/$(var ur_type)_update_rate.yaml '$(dollar)(find-pkg-share ur_robot_driver)/config/ur16e_update_rate.yaml') $(eval "'$(var activate_joint_controller)' == 'true'") $(equals $(var initial_joint_controller) scaled_joint_trajectory_controller) $(not $(eval "'$(var use_fake_hardware)' == 'true'"))) forward_velocity_controller $(if $(all $(equals $(find-pkg-share $(var runtime_config_package))/config/$(var ur_type)_update_rate.yaml '$(dollar)(find-pkg-share ur_robot_driver)/config/ur15_update_rate.yaml') $(eval "'$(var activate_joint_controller)' == 'true'") $(equals $(var initial_joint_controller) scaled_joint_trajectory_controller) $(not $(eval "'$(var use_fake_hardware)' == 'true'"))) forward_velocity_controller $(if $(all $(equals $(find-pkg-share $(var runtime_config_package))/config/$(var ur_type)_update_rate.yaml '$(dollar)(find-pkg-share ur_robot_driver)/config/ur12e_update_rate.yaml') $(eval "'$(var activate_joint_controller)' == 'true'") $(equals $(var initial_joint_controller) scaled_joint_trajectory_controller) $(not $(eval "'$(var use_fake_hardware)' == 'true'"))) forward_velocity_controller $(if $(all $(equals $(find-pkg-share $(var runtime_config_package))/config/$(var ur_type)_update_rate.yaml '$(dollar)(find-pkg-share ur_robot_driver)/config/ur10e_update_rate.yaml') $(eval "'$(var activate_joint_controller)' == 'true'") $(equals $(var initial_joint_controller) scaled_joint_trajectory_controller) $(not $(eval "'$(var use_fake_hardware)' == 'true'"))) forward_velocity_controller $(if $(all $(equals $(find-pkg-share $(var runtime_config_package))/config/$(var ur_type)_update_rate.yaml '$(dollar)(find-pkg-share ur_robot_driver)/config/ur10_update_rate.yaml') $(eval "'$(var activate_joint_controller)' == 'true'") $(equals $(var initial_joint_controller) scaled_joint_trajectory_controller) $(not $(eval "'$(var use_fake_hardware)' == 'true'"))) forward_velocity_controller $(if $(equals $(var initial_joint_controller) scaled_joint_trajectory_controller) forward_velocity_controller $(if $(equals $(var initial_joint_controller) joint_trajectory_controller) forward_velocity_controller joint_trajectory_controller))))))))))))))))
          - $(if $(all $(equals $(find-pkg-share $(var runtime_config_package))/config/$(var ur_type)_update_rate.yaml '$(dollar)(find-pkg-share ur_robot_driver)/config/ur8long_update_rate.yaml') $(eval "'$(var activate_joint_controller)' == 'true'") $(equals $(var initial_joint_controller) scaled_joint_trajectory_controller) $(not $(eval "'$(var use_fake_hardware)' == 'true'"))) forward_position_controller $(if $(all $(equals $(find-pkg-share $(var runtime_config_package))/config/$(var ur_type)_update_rate.yaml '$(dollar)(find-pkg-share ur_robot_driver)/config/ur7e_update_rate.yaml') $(eval "'$(var activate_joint_controller)' == 'true'") $(equals $(var initial_joint_controller) scaled_joint_trajectory_controller) $(not $(eval "'$(var use_fake_hardware)' == 'true'"))) forward_position_controller $(if $(all $(equals $(find-pkg-share $(var runtime_config_package))/config/$(var ur_type)_update_rate.yaml '$(dollar)(find-pkg-share ur_robot_driver)/config/ur5e_update_rate.yaml') $(eval "'$(var activate_joint_controller)' == 'true'") $(equals $(var initial_joint_controller) scaled_joint_trajectory_controller) $(not $(eval "'$(var use_fake_hardware)' == 'true'"))) forward_position_controller $(if $(all $(equals $(find-pkg-share $(var runtime_config_package))/config/$(var ur_type)_update_rate.yaml '$(dollar)(find-pkg-share ur_robot_driver)/config/ur5_update_rate.yaml') $(eval "'$(var activate_joint_controller)' == 'true'") $(equals $(var initial_joint_controller) scaled_joint_trajectory_controller) $(not $(eval "'$(var use_fake_hardware)' == 'true'"))) forward_position_controller $(if $(all $(equals $(find-pkg-share $(var runtime_config_package))/config/$(var ur_type)_update_rate.yaml '$(dollar)(find-pkg-share ur_robot_driver)/config/ur3e_update_rate.yaml') $(eval "'$(var activate_joint_controller)' == 'true'") $(equals $(var initial_joint_controller) scaled_joint_trajectory_controller) $(not $(eval "'$(var use_fake_hardware)' == 'true'"))) forward_position_controller $(if $(all $(equals $(find-pkg-share $(var runtime_config_package))/config/$(var ur_type)_update_rate.yaml '$(dollar)(find-pkg-share ur_robot_driver)/config/ur30_update_rate.yaml') $(eval "'$(var activate_joint_controller)' == 'true'") $(equals $(var initial_joint_controller) scaled_joint_trajectory_controller) $(not $(eval "'$(var use_fake_hardware)' == 'true'"))) forward_position_controller $(if $(all $(equals $(find-pkg-share $(var runtime_config_package))/config/$(var ur_type)_update_rate.yaml '$(dollar)(find-pkg-share ur_robot_driver)/config/ur3_update_rate.yaml') $(eval "'$(var activate_joint_controller)' == 'true'") $(equals $(var initial_joint_controller) scaled_joint_trajectory_controller) $(not $(eval "'$(var use_fake_hardware)' == 'true'"))) forward_position_controller $(if $(all $(equals $(find-pkg-share $(var runtime_config_package))/config/$(var ur_type)_update_rate.yaml '$(dollar)(find-pkg-share ur_robot_driver)/config/ur20_update_rate.yaml') $(eval "'$(var activate_joint_controller)' == 'true'") $(equals $(var initial_joint_controller) scaled_joint_trajectory_controller) $(not $(eval "'$(var use_fake_hardware)' == 'true'"))) forward_position_controller $(if $(all $(equals $(find-pkg-share $(var runtime_config_package))/config/$(var ur_type)_update_rate.yaml '$(dollar)(find-pkg-share ur_robot_driver)/config/ur18_update_rate.yaml') $(eval "'$(var activate_joint_controller)' == 'true'") $(equals $(var initial_joint_controller) scaled_joint_trajectory_controller) $(not $(eval "'$(var use_fake_hardware)' == 'true'"))) forward_position_controller $(if $(all $(equals $(find-pkg-share $(var runtime_config_package))/config/$(var ur_type)_update_rate.yaml '$(dollar)(find-pkg-share ur_robot_driver)/config/ur16e_update_rate.yaml') $(eval "'$(var activate_joint_controller)' == 'true'") $(equals $(var initial_joint_controller) scaled_joint_trajectory_controller) $(not $(eval "'$(var use_fake_hardware)' == 'true'"))) forward_position_controller $(if $(all $(equals $(find-pkg-share $(var runtime_config_package))/config/$(var ur_type)_update_rate.yaml '$(dollar)(find-pkg-share ur_robot_driver)/config/ur15_update_rate.yaml') $(eval "'$(var activate_joint_controller)' == 'true'") $(equals $(var initial_joint_controller) scaled_joint_trajectory_controller) $(not $(eval "'$(var use_fake_hardware)' == 'true'"))) forward_position_controller $(if $(all $(equals $(find-pkg-share $(var runtime_config_package))/config/$(var ur_type)_update_rate.yaml '$(dollar)(find-pkg-share ur_robot_driver)/config/ur12e_update_rate.yaml') $(eval "'$(var activate_joint_controller)' == 'true'") $(equals $(var initial_joint_controller) scaled_joint_trajectory_controller) $(not $(eval "'$(var use_fake_hardware)' == 'true'"))) forward_position_controller $(if $(all $(equals $(find-pkg-share $(var runtime_config_package))/config/$(var ur_type)_update_rate.yaml '$(dollar)(find-pkg-share ur_robot_driver)/config/ur10e_update_rate.yaml') $(eval "'$(var activate_joint_controller)' == 'true'") $(equals $(var initial_joint_controller) scaled_joint_trajectory_controller) $(not $(eval "'$(var use_fake_hardware)' == 'true'"))) forward_position_controller $(if $(all $(equals $(find-pkg-share $(var runtime_config_package))/config/$(var ur_type)_update_rate.yaml '$(dollar)(find-pkg-share ur_robot_driver)/config/ur10_update_rate.yaml') $(eval "'$(var activate_joint_controller)' == 'true'") $(equals $(var initial_joint_controller) scaled_joint_trajectory_controller) $(not $(eval "'$(var use_fake_hardware)' == 'true'"))) forward_position_controller $(if $(equals $(var initial_joint_controller) scaled_joint_trajectory_controller) forward_position_controller $(if $(equals $(var initial_joint_controller) joint_trajectory_controller) forward_position_controller $(if $(equals $(var initial_joint_controller) forward_velocity_controller) forward_position_controller forward_velocity_controller)))))))))))))))))
          - $(if $(all $(equals $(find-pkg-share $(var runtime_config_package))/config/$(var ur_type)_update_rate.yaml '$(dollar)(find-pkg-share ur_robot_driver)/config/ur8long_update_rate.yaml') $(eval "'$(var activate_joint_controller)' == 'true'") $(equals $(var initial_joint_controller) scaled_joint_trajectory_controller) $(not $(eval "'$(var use_fake_hardware)' == 'true'"))) forward_effort_controller $(if $(all $(equals $(find-pkg-share $(var runtime_config_package))/config/$(var ur_type)_update_rate.yaml '$(dollar)(find-pkg-share ur_robot_driver)/config/ur7e_update_rate.yaml') $(eval "'$(var activate_joint_controller)' == 'true'") $(equals $(var initial_joint_controller) scaled_joint_trajectory_controller) $(not $(eval "'$(var use_fake_hardware)' == 'true'"))) forward_effort_controller $(if $(all $(equals $(find-pkg-share $(var runtime_config_package))/config/$(var ur_type)_update_rate.yaml '$(dollar)(find-pkg-share ur_robot_driver)/config/ur5e_update_rate.yaml') $(eval "'$(var activate_joint_controller)' == 'true'") $(equals $(var initial_joint_controller) scaled_joint_trajectory_controller) $(not $(eval "'$(var use_fake_hardware)' == 'true'"))) forward_effort_controller $(if $(all $(equals $(find-pkg-share $(var runtime_config_package))/config/$(var ur_type)_update_rate.yaml '$(dollar)(find-pkg-share ur_robot_driver)/config/ur5_update_rate.yaml') $(eval "'$(var activate_joint_controller)' == 'true'") $(equals $(var initial_joint_controller) scaled_joint_trajectory_controller) $(not $(eval "'$(var use_fake_hardware)' == 'true'"))) forward_effort_controller $(if $(all $(equals $(find-pkg-share $(var runtime_config_package))/config/$(var ur_type)_update_rate.yaml '$(dollar)(find-pkg-share ur_robot_driver)/config/ur3e_update_rate.yaml') $(eval "'$(var activate_joint_controller)' == 'true'") $(equals $(var initial_joint_controller) scaled_joint_trajectory_controller) $(not $(eval "'$(var use_fake_hardware)' == 'true'"))) forward_effort_controller $(if $(all $(equals $(find-pkg-share $(var runtime_config_package))/config/$(var ur_type)_update_rate.yaml '$(dollar)(find-pkg-share ur_robot_driver)/config/ur30_update_rate.yaml') $(eval "'$(var activate_joint_controller)' == 'true'") $(equals $(var initial_joint_controller) scaled_joint_trajectory_controller) $(not $(eval "'$(var use_fake_hardware)' == 'true'"))) forward_effort_controller $(if $(all $(equals $(find-pkg-share $(var runtime_config_package))/config/$(var ur_type)_update_rate.yaml '$(dollar)(find-pkg-share ur_robot_driver)/config/ur3_update_rate.yaml') $(eval "'$(var activate_joint_controller)' == 'true'") $(equals $(var initial_joint_controller) scaled_joint_trajectory_controller) $(not $(eval "'$(var use_fake_hardware)' == 'true'"))) forward_effort_controller $(if $(all $(equals $(find-pkg-share $(var runtime_config_package))/config/$(var ur_type)_update_rate.yaml '$(dollar)(find-pkg-share ur_robot_driver)/config/ur20_update_rate.yaml') $(eval "'$(var activate_joint_controller)' == 'true'") $(equals $(var initial_joint_controller) scaled_joint_trajectory_controller) $(not $(eval "'$(var use_fake_hardware)' == 'true'"))) forward_effort_controller $(if $(all $(equals $(find-pkg-share $(var runtime_config_package))/config/$(var ur_type)_update_rate.yaml '$(dollar)(find-pkg-share ur_robot_driver)/config/ur18_update_rate.yaml') $(eval "'$(var activate_joint_controller)' == 'true'") $(equals $(var initial_joint_controller) scaled_joint_trajectory_controller) $(not $(eval "'$(var use_fake_hardware)' == 'true'"))) forward_effort_controller $(if $(all $(equals $(find-pkg-share $(var runtime_config_package))/config/$(var ur_type)_update_rate.yaml '$(dollar)(find-pkg-share ur_robot_driver)/config/ur16e_update_rate.yaml') $(eval "'$(var activate_joint_controller)' == 'true'") $(equals $(var initial_joint_controller) scaled_joint_trajectory_controller) $(not $(eval "'$(var use_fake_hardware)' == 'true'"))) forward_effort_controller $(if $(all $(equals $(find-pkg-share $(var runtime_config_package))/config/$(var ur_type)_update_rate.yaml '$(dollar)(find-pkg-share ur_robot_driver)/config/ur15_update_rate.yaml') $(eval "'$(var activate_joint_controller)' == 'true'") $(equals $(var initial_joint_controller) scaled_joint_trajectory_controller) $(not $(eval "'$(var use_fake_hardware)' == 'true'"))) forward_effort_controller $(if $(all $(equals $(find-pkg-share $(var runtime_config_package))/config/$(var ur_type)_update_rate.yaml '$(dollar)(find-pkg-share ur_robot_driver)/config/ur12e_update_rate.yaml') $(eval "'$(var activate_joint_controller)' == 'true'") $(equals $(var initial_joint_controller) scaled_joint_trajectory_controller) $(not $(eval "'$(var use_fake_hardware)' == 'true'"))) forward_effort_controller $(if $(all $(equals $(find-pkg-share $(var runtime_config_package))/config/$(var ur_type)_update_rate.yaml '$(dollar)(find-pkg-share ur_robot_driver)/config/ur10e_update_rate.yaml') $(eval "'$(var activate_joint_controller)' == 'true'") $(equals $(var initial_joint_controller) scaled_joint_trajectory_controller) $(not $(eval "'$(var use_fake_hardware)' == 'true'"))) forward_effort_controller $(if $(all $(equals $(find-pkg-share $(var runtime_config_package))/config/$(var ur_type)_update_rate.yaml '$(dollar)(find-pkg-share ur_robot_driver)/config/ur10_update_rate.yaml') $(eval "'$(var activate_joint_controller)' == 'true'") $(equals $(var initial_joint_controller) scaled_joint_trajectory_controller) $(not $(eval "'$(var use_fake_hardware)' == 'true'"))) forward_effort_controller $(if $(equals $(var initial_joint_controller) scaled_joint_trajectory_controller) forward_effort_controller $(if $(equals $(var initial_joint_controller) joint_trajectory_controller) forward_effort_controller $(if $(equals $(var initial_joint_controller) forward_velocity_controller) forward_effort_controller $(if $(equals $(var initial_joint_controller) forward_position_controller) forward_effort_controller forward_position_controller))))))))))))))))))
          - $(if $(all $(equals $(find-pkg-share $(var runtime_config_package))/config/$(var ur_type)_update_rate.yaml '$(dollar)(find-pkg-share ur_robot_driver)/config/ur8long_update_rate.yaml') $(eval "'$(var activate_joint_controller)' == 'true'") $(equals $(var initial_joint_controller) scaled_joint_trajectory_controller) $(not $(eval "'$(var use_fake_hardware)' == 'true'"))) force_mode_controller $(if $(all $(equals $(find-pkg-share $(var runtime_config_package))/config/$(var ur_type)_update_rate.yaml '$(dollar)(find-pkg-share ur_robot_driver)/config/ur7e_update_rate.yaml') $(eval "'$(var activate_joint_controller)' == 'true'") $(equals $(var initial_joint_controller) scaled_joint_trajectory_controller) $(not $(eval "'$(var use_fake_hardware)' == 'true'"))) force_mode_controller $(if $(all $(equals $(find-pkg-share $(var runtime_config_package))/config/$(var ur_type)_update_rate.yaml '$(dollar)(find-pkg-share ur_robot_driver)/config/ur5e_update_rate.yaml') $(eval "'$(var activate_joint_controller)' == 'true'") $(equals $(var initial_joint_controller) scaled_joint_trajectory_controller) $(not $(eval "'$(var use_fake_hardware)' == 'true'"))) force_mode_controller $(if $(all $(equals $(find-pkg-share $(var runtime_config_package))/config/$(var ur_type)_update_rate.yaml '$(dollar)(find-pkg-share ur_robot_driver)/config/ur5_update_rate.yaml') $(eval "'$(var activate_joint_controller)' == 'true'") $(equals $(var initial_joint_controller) scaled_joint_trajectory_controller) $(not $(eval "'$(var use_fake_hardware)' == 'true'"))) force_mode_controller $(if $(all $(equals $(find-pkg-share $(var runtime_config_package))/config/$(var ur_type)_update_rate.yaml '$(dollar)(find-pkg-share ur_robot_driver)/config/ur3e_update_rate.yaml') $(eval "'$(var activate_joint_controller)' == 'true'") $(equals $(var initial_joint_controller) scaled_joint_trajectory_controller) $(not $(eval "'$(var use_fake_hardware)' == 'true'"))) force_mode_controller $(if $(all $(equals $(find-pkg-share $(var runtime_config_package))/config/$(var ur_type)_update_rate.yaml '$(dollar)(find-pkg-share ur_robot_driver)/config/ur30_update_rate.yaml') $(eval "'$(var activate_joint_controller)' == 'true'") $(equals $(var initial_joint_controller) scaled_joint_trajectory_controller) $(not $(eval "'$(var use_fake_hardware)' == 'true'"))) force_mode_controller $(if $(all $(equals $(find-pkg-share $(var runtime_config_package))/config/$(var ur_type)_update_rate.yaml '$(dollar)(find-pkg-share ur_robot_driver)/config/ur3_update_rate.yaml') $(eval "'$(var activate_joint_controller)' == 'true'") $(equals $(var initial_joint_controller) scaled_joint_trajectory_controller) $(not $(eval "'$(var use_fake_hardware)' == 'true'"))) force_mode_controller $(if $(all $(equals $(find-pkg-share $(var runtime_config_package))/config/$(var ur_type)_update_rate.yaml '$(dollar)(find-pkg-share ur_robot_driver)/config/ur20_update_rate.yaml') $(eval "'$(var activate_joint_controller)' == 'true'") $(equals $(var initial_joint_controller) scaled_joint_trajectory_controller) $(not $(eval "'$(var use_fake_hardware)' == 'true'"))) force_mode_controller $(if $(all $(equals $(find-pkg-share $(var runtime_config_package))/config/$(var ur_type)_update_rate.yaml '$(dollar)(find-pkg-share ur_robot_driver)/config/ur18_update_rate.yaml') $(eval "'$(var activate_joint_controller)' == 'true'") $(equals $(var initial_joint_controller) scaled_joint_trajectory_controller) $(not $(eval "'$(var use_fake_hardware)' == 'true'"))) force_mode_controller $(if $(all $(equals $(find-pkg-share $(var runtime_config_package))/config/$(var ur_type)_update_rate.yaml '$(dollar)(find-pkg-share ur_robot_driver)/config/ur16e_update_rate.yaml') $(eval "'$(var activate_joint_controller)' == 'true'") $(equals $(var initial_joint_controller) scaled_joint_trajectory_controller) $(not $(eval "'$(var use_fake_hardware)' == 'true'"))) force_mode_controller $(if $(all $(equals $(find-pkg-share $(var runtime_config_package))/config/$(var ur_type)_update_rate.yaml '$(dollar)(find-pkg-share ur_robot_driver)/config/ur15_update_rate.yaml') $(eval "'$(var activate_joint_controller)' == 'true'") $(equals $(var initial_joint_controller) scaled_joint_trajectory_controller) $(not $(eval "'$(var use_fake_hardware)' == 'true'"))) force_mode_controller $(if $(all $(equals $(find-pkg-share $(var runtime_config_package))/config/$(var ur_type)_update_rate.yaml '$(dollar)(find-pkg-share ur_robot_driver)/config/ur12e_update_rate.yaml') $(eval "'$(var activate_joint_controller)' == 'true'") $(equals $(var initial_joint_controller) scaled_joint_trajectory_controller) $(not $(eval "'$(var use_fake_hardware)' == 'true'"))) force_mode_controller $(if $(all $(equals $(find-pkg-share $(var runtime_config_package))/config/$(var ur_type)_update_rate.yaml '$(dollar)(find-pkg-share ur_robot_driver)/config/ur10e_update_rate.yaml') $(eval "'$(var activate_joint_controller)' == 'true'") $(equals $(var initial_joint_controller) scaled_joint_trajectory_controller) $(not $(eval "'$(var use_fake_hardware)' == 'true'"))) force_mode_controller $(if $(all $(equals $(find-pkg-share $(var runtime_config_package))/config/$(var ur_type)_update_rate.yaml '$(dollar)(find-pkg-share ur_robot_driver)/config/ur10_update_rate.yaml') $(eval "'$(var activate_joint_controller)' == 'true'") $(equals $(var initial_joint_controller) scaled_joint_trajectory_controller) $(not $(eval "'$(var use_fake_hardware)' == 'true'"))) force_mode_controller $(if $(equals $(var initial_joint_controller) scaled_joint_trajectory_controller) force_mode_controller $(if $(equals $(var initial_joint_controller) joint_trajectory_controller) force_mode_controller $(if $(equals $(var initial_joint_controller) forward_velocity_controller) force_mode_controller $(if $(equals $(var initial_joint_controller) forward_position_controller) force_mode_controller forward_effort_controller))))))))))))))))))
          - $(if $(all $(equals $(find-pkg-share $(var runtime_config_package))/config/$(var ur_type)_update_rate.yaml '$(dollar)(find-pkg-share ur_robot_driver)/config/ur8long_update_rate.yaml') $(eval "'$(var activate_joint_controller)' == 'true'") $(equals $(var initial_joint_controller) scaled_joint_trajectory_controller) $(not $(eval "'$(var use_fake_hardware)' == 'true'"))) passthrough_trajectory_controller $(if $(all $(equals $(find-pkg-share $(var runtime_config_package))/config/$(var ur_type)_update_rate.yaml '$(dollar)(find-pkg-share ur_robot_driver)/config/ur7e_update_rate.yaml') $(eval "'$(var activate_joint_controller)' == 'true'") $(equals $(var initial_joint_controller) scaled_joint_trajectory_controller) $(not $(eval "'$(var use_fake_hardware)' == 'true'"))) passthrough_trajectory_controller $(if $(all $(equals $(find-pkg-share $(var runtime_config_package))/config/$(var ur_type)_update_rate.yaml '$(dollar)(find-pkg-share ur_robot_driver)/config/ur5e_update_rate.yaml') $(eval "'$(var activate_joint_controller)' == 'true'") $(equals $(var initial_joint_controller) scaled_joint_trajectory_controller) $(not $(eval "'$(var use_fake_hardware)' == 'true'"))) passthrough_trajectory_controller $(if $(all $(equals $(find-pkg-share $(var runtime_config_package))/config/$(var ur_type)_update_rate.yaml '$(dollar)(find-pkg-share ur_robot_driver)/config/ur5_update_rate.yaml') $(eval "'$(var activate_joint_controller)' == 'true'") $(equals $(var initial_joint_controller) scaled_joint_trajectory_controller) $(not $(eval "'$(var use_fake_hardware)' == 'true'"))) passthrough_trajectory_controller $(if $(all $(equals $(find-pkg-share $(var runtime_config_package))/config/$(var ur_type)_update_rate.yaml '$(dollar)(find-pkg-share ur_robot_driver)/config/ur3e_update_rate.yaml') $(eval "'$(var activate_joint_controller)' == 'true'") $(equals $(var initial_joint_controller) scaled_joint_trajectory_controller) $(not $(eval "'$(var use_fake_hardware)' == 'true'"))) passthrough_trajectory_controller $(if $(all $(equals $(find-pkg-share $(var runtime_config_package))/config/$(var ur_type)_update_rate.yaml '$(dollar)(find-pkg-share ur_robot_driver)/config/ur30_update_rate.yaml') $(eval "'$(var activate_joint_controller)' == 'true'") $(equals $(var initial_joint_controller) scaled_joint_trajectory_controller) $(not $(eval "'$(var use_fake_hardware)' == 'true'"))) passthrough_trajectory_controller $(if $(all $(equals $(find-pkg-share $(var runtime_config_package))/config/$(var ur_type)_update_rate.yaml '$(dollar)(find-pkg-share ur_robot_driver)/config/ur3_update_rate.yaml') $(eval "'$(var activate_joint_controller)' == 'true'") $(equals $(var initial_joint_controller) scaled_joint_trajectory_controller) $(not $(eval "'$(var use_fake_hardware)' == 'true'"))) passthrough_trajectory_controller $(if $(all $(equals $(find-pkg-share $(var runtime_config_package))/config/$(var ur_type)_update_rate.yaml '$(dollar)(find-pkg-share ur_robot_driver)/config/ur20_update_rate.yaml') $(eval "'$(var activate_joint_controller)' == 'true'") $(equals $(var initial_joint_controller) scaled_joint_trajectory_controller) $(not $(eval "'$(var use_fake_hardware)' == 'true'"))) passthrough_trajectory_controller $(if $(all $(equals $(find-pkg-share $(var runtime_config_package))/config/$(var ur_type)_update_rate.yaml '$(dollar)(find-pkg-share ur_robot_driver)/config/ur18_update_rate.yaml') $(eval "'$(var activate_joint_controller)' == 'true'") $(equals $(var initial_joint_controller) scaled_joint_trajectory_controller) $(not $(eval "'$(var use_fake_hardware)' == 'true'"))) passthrough_trajectory_controller $(if $(all $(equals $(find-pkg-share $(var runtime_config_package))/config/$(var ur_type)_update_rate.yaml '$(dollar)(find-pkg-share ur_robot_driver)/config/ur16e_update_rate.yaml') $(eval "'$(var activate_joint_controller)' == 'true'") $(equals $(var initial_joint_controller) scaled_joint_trajectory_controller) $(not $(eval "'$(var use_fake_hardware)' == 'true'"))) passthrough_trajectory_controller $(if $(all $(equals $(find-pkg-share $(var runtime_config_package))/config/$(var ur_type)_update_rate.yaml '$(dollar)(find-pkg-share ur_robot_driver)/config/ur15_update_rate.yaml') $(eval "'$(var activate_joint_controller)' == 'true'") $(equals $(var initial_joint_controller) scaled_joint_trajectory_controller) $(not $(eval "'$(var use_fake_hardware)' == 'true'"))) passthrough_trajectory_controller $(if $(all $(equals $(find-pkg-share $(var runtime_config_package))/config/$(var ur_type)_update_rate.yaml '$(dollar)(find-pkg-share ur_robot_driver)/config/ur12e_update_rate.yaml') $(eval "'$(var activate_joint_controller)' == 'true'") $(equals $(var initial_joint_controller) scaled_joint_trajectory_controller) $(not $(eval "'$(var use_fake_hardware)' == 'true'"))) passthrough_trajectory_controller $(if $(all $(equals $(find-pkg-share $(var runtime_config_package))/config/$(var ur_type)_update_rate.yaml '$(dollar)(find-pkg-share ur_robot_driver)/config/ur10e_update_rate.yaml') $(eval "'$(var activate_joint_controller)' == 'true'") $(equals $(var initial_joint_controller) scaled_joint_trajectory_controller) $(not $(eval "'$(var use_fake_hardware)' == 'true'"))) passthrough_trajectory_controller $(if $(all $(equals $(find-pkg-share $(var runtime_config_package))/config/$(var ur_type)_update_rate.yaml '$(dollar)(find-pkg-share ur_robot_driver)/config/ur10_update_rate.yaml') $(eval "'$(var activate_joint_controller)' == 'true'") $(equals $(var initial_joint_controller) scaled_joint_trajectory_controller) $(not $(eval "'$(var use_fake_hardware)' == 'true'"))) passthrough_trajectory_controller $(if $(equals $(var initial_joint_controller) scaled_joint_trajectory_controller) passthrough_trajectory_controller $(if $(equals $(var initial_joint_controller) joint_trajectory_controller) passthrough_trajectory_controller $(if $(equals $(var initial_joint_controller) forward_velocity_controller) passthrough_trajectory_controller $(if $(equals $(var initial_joint_controller) forward_position_controller) passthrough_trajectory_controller force_mode_controller))))))))))))))))))
          - $(if $(all $(equals $(find-pkg-share $(var runtime_config_package))/config/$(var ur_type)_update_rate.yaml '$(dollar)(find-pkg-share ur_robot_driver)/config/ur8long_update_rate.yaml') $(eval "'$(var activate_joint_controller)' == 'true'") $(equals $(var initial_joint_controller) scaled_joint_trajectory_controller) $(not $(eval "'$(var use_fake_hardware)' == 'true'"))) freedrive_mode_controller $(if $(all $(equals $(find-pkg-share $(var runtime_config_package))/config/$(var ur_type)_update_rate.yaml '$(dollar)(find-pkg-share ur_robot_driver)/config/ur7e_update_rate.yaml') $(eval "'$(var activate_joint_controller)' == 'true'") $(equals $(var initial_joint_controller) scaled_joint_trajectory_controller) $(not $(eval "'$(var use_fake_hardware)' == 'true'"))) freedrive_mode_controller $(if $(all $(equals $(find-pkg-share $(var runtime_config_package))/config/$(var ur_type)_update_rate.yaml '$(dollar)(find-pkg-share ur_robot_driver)/config/ur5e_update_rate.yaml') $(eval "'$(var activate_joint_controller)' == 'true'") $(equals $(var initial_joint_controller) scaled_joint_trajectory_controller) $(not $(eval "'$(var use_fake_hardware)' == 'true'"))) freedrive_mode_controller $(if $(all $(equals $(find-pkg-share $(var runtime_config_package))/config/$(var ur_type)_update_rate.yaml '$(dollar)(find-pkg-share ur_robot_driver)/config/ur5_update_rate.yaml') $(eval "'$(var activate_joint_controller)' == 'true'") $(equals $(var initial_joint_controller) scaled_joint_trajectory_controller) $(not $(eval "'$(var use_fake_hardware)' == 'true'"))) freedrive_mode_controller $(if $(all $(equals $(find-pkg-share $(var runtime_config_package))/config/$(var ur_type)_update_rate.yaml '$(dollar)(find-pkg-share ur_robot_driver)/config/ur3e_update_rate.yaml') $(eval "'$(var activate_joint_controller)' == 'true'") $(equals $(var initial_joint_controller) scaled_joint_trajectory_controller) $(not $(eval "'$(var use_fake_hardware)' == 'true'"))) freedrive_mode_controller $(if $(all $(equals $(find-pkg-share $(var runtime_config_package))/config/$(var ur_type)_update_rate.yaml '$(dollar)(find-pkg-share ur_robot_driver)/config/ur30_update_rate.yaml') $(eval "'$(var activate_joint_controller)' == 'true'") $(equals $(var initial_joint_controller) scaled_joint_trajectory_controller) $(not $(eval "'$(var use_fake_hardware)' == 'true'"))) freedrive_mode_controller $(if $(all $(equals $(find-pkg-share $(var runtime_config_package))/config/$(var ur_type)_update_rate.yaml '$(dollar)(find-pkg-share ur_robot_driver)/config/ur3_update_rate.yaml') $(eval "'$(var activate_joint_controller)' == 'true'") $(equals $(var initial_joint_controller) scaled_joint_trajectory_controller) $(not $(eval "'$(var use_fake_hardware)' == 'true'"))) freedrive_mode_controller $(if $(all $(equals $(find-pkg-share $(var runtime_config_package))/config/$(var ur_type)_update_rate.yaml '$(dollar)(find-pkg-share ur_robot_driver)/config/ur20_update_rate.yaml') $(eval "'$(var activate_joint_controller)' == 'true'") $(equals $(var initial_joint_controller) scaled_joint_trajectory_controller) $(not $(eval "'$(var use_fake_hardware)' == 'true'"))) freedrive_mode_controller $(if $(all $(equals $(find-pkg-share $(var runtime_config_package))/config/$(var ur_type)_update_rate.yaml '$(dollar)(find-pkg-share ur_robot_driver)/config/ur18_update_rate.yaml') $(eval "'$(var activate_joint_controller)' == 'true'") $(equals $(var initial_joint_controller) scaled_joint_trajectory_controller) $(not $(eval "'$(var use_fake_hardware)' == 'true'"))) freedrive_mode_controller $(if $(all $(equals $(find-pkg-share $(var runtime_config_package))/config/$(var ur_type)_update_rate.yaml '$(dollar)(find-pkg-share ur_robot_driver)/config/ur16e_update_rate.yaml') $(eval "'$(var activate_joint_controller)' == 'true'") $(equals $(var initial_joint_controller) scaled_joint_trajectory_controller) $(not $(eval "'$(var use_fake_hardware)' == 'true'"))) freedrive_mode_controller $(if $(all $(equals $(find-pkg-share $(var runtime_config_package))/config/$(var ur_type)_update_rate.yaml '$(dollar)(find-pkg-share ur_robot_driver)/config/ur15_update_rate.yaml') $(eval "'$(var activate_joint_controller)' == 'true'") $(equals $(var initial_joint_controller) scaled_joint_trajectory_controller) $(not $(eval "'$(var use_fake_hardware)' == 'true'"))) freedrive_mode_controller $(if $(all $(equals $(find-pkg-share $(var runtime_config_package))/config/$(var ur_type)_update_rate.yaml '$(dollar)(find-pkg-share ur_robot_driver)/config/ur12e_update_rate.yaml') $(eval "'$(var activate_joint_controller)' == 'true'") $(equals $(var initial_joint_controller) scaled_joint_trajectory_controller) $(not $(eval "'$(var use_fake_hardware)' == 'true'"))) freedrive_mode_controller $(if $(all $(equals $(find-pkg-share $(var runtime_config_package))/config/$(var ur_type)_update_rate.yaml '$(dollar)(find-pkg-share ur_robot_driver)/config/ur10e_update_rate.yaml') $(eval "'$(var activate_joint_controller)' == 'true'") $(equals $(var initial_joint_controller) scaled_joint_trajectory_controller) $(not $(eval "'$(var use_fake_hardware)' == 'true'"))) freedrive_mode_controller $(if $(all $(equals $(find-pkg-share $(var runtime_config_package))/config/$(var ur_type)_update_rate.yaml '$(dollar)(find-pkg-share ur_robot_driver)/config/ur10_update_rate.yaml') $(eval "'$(var activate_joint_controller)' == 'true'") $(equals $(var initial_joint_controller) scaled_joint_trajectory_controller) $(not $(eval "'$(var use_fake_hardware)' == 'true'"))) freedrive_mode_controller $(if $(equals $(var initial_joint_controller) scaled_joint_trajectory_controller) freedrive_mode_controller $(if $(equals $(var initial_joint_controller) joint_trajectory_controller) freedrive_mode_controller $(if $(equals $(var initial_joint_controller) forward_velocity_controller) freedrive_mode_controller $(if $(equals $(var initial_joint_controller) forward_position_controller) freedrive_mode_controller $(if $(equals $(var initial_joint_controller) passthrough_trajectory_controller) freedrive_mode_controller passthrough_trajectory_controller)))))))))))))))))))
          - tool_contact_controller
        after: ur_dashboard_client
        at: launch/ur_control.launch.py:384
      trajectory_until_node:
        from: ur_robot_driver.trajectory_until_node
        parameters:
          motion_controller_uri: $(str /$(var initial_joint_controller)/follow_joint_trajectory)
          until_action_uri: tool_contact_controller/detect_tool_contact
        after: ur_dashboard_client
        at: launch/ur_control.launch.py:368
      ur_robot_state_helper:
        from: ur_robot_driver.robot_state_helper
        if: $(not $(var use_fake_hardware))
        parameters: { headless_mode: $(var headless_mode), robot_ip: $(var robot_ip) }
        after: ur_dashboard_client
        at: launch/ur_control.launch.py:286
      ur_ros2_control_node:
        from: ur_robot_driver.ur_ros2_control_node
        name: null
        if: $(not $(var use_fake_hardware))
        parameterSources:
          - values:
              robot_description: $(str $(command '$(find-exec xacro) $(find-pkg-share $(var description_package))/urdf/$(var description_file) robot_ip:=$(var robot_ip) joint_limit_params:=$(find-pkg-share $(var description_package))/config/$(var ur_type)/joint_limits.yaml kinematics_params:=$(var kinematics_params_file) physical_params:=$(find-pkg-share $(var description_package))/config/$(var ur_type)/physical_parameters.yaml visual_params:=$(find-pkg-share $(var description_package))/config/$(var ur_type)/visual_parameters.yaml safety_limits:=$(var safety_limits) safety_pos_margin:=$(var safety_pos_margin) safety_k_position:=$(var safety_k_position) name:=$(var ur_type) script_filename:=$(find-pkg-share ur_client_library)/resources/external_control.urscript input_recipe_filename:=$(find-pkg-share ur_robot_driver)/resources/rtde_input_recipe.txt output_recipe_filename:=$(find-pkg-share ur_robot_driver)/resources/rtde_output_recipe.txt tf_prefix:=$(var tf_prefix) use_fake_hardware:=$(var use_fake_hardware) fake_sensor_commands:=$(var fake_sensor_commands) headless_mode:=$(var headless_mode) use_tool_communication:=$(var use_tool_communication) tool_parity:=$(var tool_parity) tool_baud_rate:=$(var tool_baud_rate) tool_stop_bits:=$(var tool_stop_bits) tool_rx_idle_chars:=$(var tool_rx_idle_chars) tool_tx_idle_chars:=$(var tool_tx_idle_chars) tool_device_name:=$(var tool_device_name) tool_tcp_port:=$(var tool_tcp_port) tool_voltage:=$(var tool_voltage) reverse_ip:=$(var reverse_ip) script_command_port:=$(var script_command_port) reverse_port:=$(var reverse_port) script_sender_port:=$(var script_sender_port) trajectory_port:=$(var trajectory_port) ur_type:=$(var ur_type) verify_robot_model:=$(var verify_robot_model)'))
            at: launch/ur_control.launch.py:259
          - path: $(find-pkg-share $(var runtime_config_package))/config/$(var ur_type)_update_rate.yaml
            at: launch/ur_control.launch.py:259
          - path: $(find-pkg-share $(var runtime_config_package))/config/$(var controllers_file)
            substitutes: true
            at: launch/ur_control.launch.py:259
        parameters: { verify_payload_on_set: $(not $(var use_fake_hardware)) }
        at: launch/ur_control.launch.py:259
      urscript_interface:
        from: ur_robot_driver.urscript_interface
        name: null
        if: $(not $(var use_fake_hardware))
        parameters: { robot_ip: $(var robot_ip) }
        after: ur_dashboard_client
        at: launch/ur_control.launch.py:321
    programs:
      tool_communication_py:
        command:
          - $(find-pkg-prefix ur_client_library)/lib/ur_client_library/tool_communication.py
          - $(var robot_ip)
          - --tcp-port
          - $(var tool_tcp_port)
          - --device-name
          - $(var tool_device_name)
        if: $(var use_tool_communication)
        at: launch/ur_control.launch.py:307
    leaves:
      arguments:
        update_rate: $(if $(all $(equals $(find-pkg-share $(var runtime_config_package))/config/$(var ur_type)_update_rate.yaml '$(dollar)(find-pkg-share ur_robot_driver)/config/ur8long_update_rate.yaml') $(eval "'$(var activate_joint_controller)' == 'true'") $(equals $(var initial_joint_controller) scaled_joint_trajectory_controller) $(not $(eval "'$(var use_fake_hardware)' == 'true'"))) 500 $(if $(all $(equals $(find-pkg-share $(var runtime_config_package))/config/$(var ur_type)_update_rate.yaml '$(dollar)(find-pkg-share ur_robot_driver)/config/ur7e_update_rate.yaml') $(eval "'$(var activate_joint_controller)' == 'true'") $(equals $(var initial_joint_controller) scaled_joint_trajectory_controller) $(not $(eval "'$(var use_fake_hardware)' == 'true'"))) 500 $(if $(all $(equals $(find-pkg-share $(var runtime_config_package))/config/$(var ur_type)_update_rate.yaml '$(dollar)(find-pkg-share ur_robot_driver)/config/ur5e_update_rate.yaml') $(eval "'$(var activate_joint_controller)' == 'true'") $(equals $(var initial_joint_controller) scaled_joint_trajectory_controller) $(not $(eval "'$(var use_fake_hardware)' == 'true'"))) 500 $(if $(all $(equals $(find-pkg-share $(var runtime_config_package))/config/$(var ur_type)_update_rate.yaml '$(dollar)(find-pkg-share ur_robot_driver)/config/ur5_update_rate.yaml') $(eval "'$(var activate_joint_controller)' == 'true'") $(equals $(var initial_joint_controller) scaled_joint_trajectory_controller) $(not $(eval "'$(var use_fake_hardware)' == 'true'"))) 125 $(if $(all $(equals $(find-pkg-share $(var runtime_config_package))/config/$(var ur_type)_update_rate.yaml '$(dollar)(find-pkg-share ur_robot_driver)/config/ur3e_update_rate.yaml') $(eval "'$(var activate_joint_controller)' == 'true'") $(equals $(var initial_joint_controller) scaled_joint_trajectory_controller) $(not $(eval "'$(var use_fake_hardware)' == 'true'"))) 500 $(if $(all $(equals $(find-pkg-share $(var runtime_config_package))/config/$(var ur_type)_update_rate.yaml '$(dollar)(find-pkg-share ur_robot_driver)/config/ur30_update_rate.yaml') $(eval "'$(var activate_joint_controller)' == 'true'") $(equals $(var initial_joint_controller) scaled_joint_trajectory_controller) $(not $(eval "'$(var use_fake_hardware)' == 'true'"))) 500 $(if $(all $(equals $(find-pkg-share $(var runtime_config_package))/config/$(var ur_type)_update_rate.yaml '$(dollar)(find-pkg-share ur_robot_driver)/config/ur3_update_rate.yaml') $(eval "'$(var activate_joint_controller)' == 'true'") $(equals $(var initial_joint_controller) scaled_joint_trajectory_controller) $(not $(eval "'$(var use_fake_hardware)' == 'true'"))) 125 $(if $(all $(equals $(find-pkg-share $(var runtime_config_package))/config/$(var ur_type)_update_rate.yaml '$(dollar)(find-pkg-share ur_robot_driver)/config/ur20_update_rate.yaml') $(eval "'$(var activate_joint_controller)' == 'true'") $(equals $(var initial_joint_controller) scaled_joint_trajectory_controller) $(not $(eval "'$(var use_fake_hardware)' == 'true'"))) 500 $(if $(all $(equals $(find-pkg-share $(var runtime_config_package))/config/$(var ur_type)_update_rate.yaml '$(dollar)(find-pkg-share ur_robot_driver)/config/ur18_update_rate.yaml') $(eval "'$(var activate_joint_controller)' == 'true'") $(equals $(var initial_joint_controller) scaled_joint_trajectory_controller) $(not $(eval "'$(var use_fake_hardware)' == 'true'"))) 500 $(if $(all $(equals $(find-pkg-share $(var runtime_config_package))/config/$(var ur_type)_update_rate.yaml '$(dollar)(find-pkg-share ur_robot_driver)/config/ur16e_update_rate.yaml') $(eval "'$(var activate_joint_controller)' == 'true'") $(equals $(var initial_joint_controller) scaled_joint_trajectory_controller) $(not $(eval "'$(var use_fake_hardware)' == 'true'"))) 500 $(if $(all $(equals $(find-pkg-share $(var runtime_config_package))/config/$(var ur_type)_update_rate.yaml '$(dollar)(find-pkg-share ur_robot_driver)/config/ur15_update_rate.yaml') $(eval "'$(var activate_joint_controller)' == 'true'") $(equals $(var initial_joint_controller) scaled_joint_trajectory_controller) $(not $(eval "'$(var use_fake_hardware)' == 'true'"))) 500 $(if $(all $(equals $(find-pkg-share $(var runtime_config_package))/config/$(var ur_type)_update_rate.yaml '$(dollar)(find-pkg-share ur_robot_driver)/config/ur12e_update_rate.yaml') $(eval "'$(var activate_joint_controller)' == 'true'") $(equals $(var initial_joint_controller) scaled_joint_trajectory_controller) $(not $(eval "'$(var use_fake_hardware)' == 'true'"))) 500 $(if $(all $(equals $(find-pkg-share $(var runtime_config_package))/config/$(var ur_type)_update_rate.yaml '$(dollar)(find-pkg-share ur_robot_driver)/config/ur10e_update_rate.yaml') $(eval "'$(var activate_joint_controller)' == 'true'") $(equals $(var initial_joint_controller) scaled_joint_trajectory_controller) $(not $(eval "'$(var use_fake_hardware)' == 'true'"))) 500 $(if $(all $(equals $(find-pkg-share $(var runtime_config_package))/config/$(var ur_type)_update_rate.yaml '$(dollar)(find-pkg-share ur_robot_driver)/config/ur10_update_rate.yaml') $(eval "'$(var activate_joint_controller)' == 'true'") $(equals $(var initial_joint_controller) scaled_joint_trajectory_controller) $(not $(eval "'$(var use_fake_hardware)' == 'true'"))) 125 $(unknown)))))))))))))))
      after: ur_dashboard_client
    at: launch/ur_control.launch.py
  ur_dashboard_client:
    fromFile: ur_robot_driver/launch/ur_dashboard_client.launch.py
    launchFile: true
    arguments:
      autoconnect: { default: "true" }
      dashboard_receive_timeout: { default: "20.0" }
      robot_ip: { required: true }
    nodes:
      dashboard_client:
        from: ur_robot_driver.dashboard_client
        parameters:
          autoconnect: $(var autoconnect)
          receive_timeout: $(var dashboard_receive_timeout)
          robot_ip: $(var robot_ip)
        at: launch/ur_dashboard_client.launch.py:66
    at: launch/ur_dashboard_client.launch.py
parameterFiles:
  config/test_goal_publishers_config.yaml:
    publisher_joint_trajectory_controller:
      ros__parameters:
        check_starting_point: true
        controller_name: joint_trajectory_controller
        goal_names: [ pos1, pos2, pos3, pos4 ]
        joints:
          - shoulder_pan_joint
          - shoulder_lift_joint
          - elbow_joint
          - wrist_1_joint
          - wrist_2_joint
          - wrist_3_joint
        pos1:
          positions:
            - 0.785
            - -1.57
            - 0.785
            - 0.785
            - 0.785
            - 0.785
        pos2:
          positions: [ 0.0, -1.57, 0.0, 0.0, 0.0, 0.0 ]
        pos3:
          positions: [ 0.0, -1.57, 0.0, 0.0, -0.785, 0.0 ]
        pos4:
          positions: [ 0.0, -1.57, 0.0, 0.0, 0.0, 0.0 ]
        starting_point_limits:
          elbow_joint: [ -0.1, 0.1 ]
          shoulder_lift_joint: [ -1.6, -1.5 ]
          shoulder_pan_joint: [ -0.1, 0.1 ]
          wrist_1_joint: [ -1.6, -1.5 ]
          wrist_2_joint: [ -0.1, 0.1 ]
          wrist_3_joint: [ -0.1, 0.1 ]
        wait_sec_between_publish: 6
    publisher_scaled_joint_trajectory_controller:
      ros__parameters:
        check_starting_point: true
        controller_name: scaled_joint_trajectory_controller
        goal_names: [ pos1, pos2, pos3, pos4 ]
        joints:
          - shoulder_pan_joint
          - shoulder_lift_joint
          - elbow_joint
          - wrist_1_joint
          - wrist_2_joint
          - wrist_3_joint
        pos1:
          positions:
            - 0.785
            - -1.57
            - 0.785
            - 0.785
            - 0.785
            - 0.785
        pos2:
          positions: [ 0.0, -1.57, 0.0, 0.0, 0.0, 0.0 ]
        pos3:
          positions: [ 0.0, -1.57, 0.0, 0.0, -0.785, 0.0 ]
        pos4:
          positions: [ 0.0, -1.57, 0.0, 0.0, 0.0, 0.0 ]
        starting_point_limits:
          elbow_joint: [ -0.1, 0.1 ]
          shoulder_lift_joint: [ -1.6, -1.5 ]
          shoulder_pan_joint: [ -0.1, 0.1 ]
          wrist_1_joint: [ -1.6, -1.5 ]
          wrist_2_joint: [ -0.1, 0.1 ]
          wrist_3_joint: [ -0.1, 0.1 ]
        wait_sec_between_publish: 6
  config/test_velocity_goal_publishers_config.yaml:
    publisher_forward_velocity_controller:
      ros__parameters:
        controller_name: forward_velocity_controller
        goal_names: [ pos1, pos2, pos3 ]
        pos1: [ 0.0, 0.0, 0.0, 0.0, 0.0, 0.05 ]
        pos2: [ 0.0, 0.0, 0.0, 0.0, 0.0, -0.05 ]
        pos3: [ 0.0, 0.0, 0.0, 0.0, 0.0, 0.0 ]
        wait_sec_between_publish: 5
  config/ur10_update_rate.yaml:
    controller_manager:
      ros__parameters: { update_rate: 125 }
  config/ur10e_update_rate.yaml:
    controller_manager:
      ros__parameters: { update_rate: 500 }
  config/ur12e_update_rate.yaml:
    controller_manager:
      ros__parameters: { update_rate: 500 }
  config/ur15_update_rate.yaml:
    controller_manager:
      ros__parameters: { update_rate: 500 }
  config/ur16e_update_rate.yaml:
    controller_manager:
      ros__parameters: { update_rate: 500 }
  config/ur18_update_rate.yaml:
    controller_manager:
      ros__parameters: { update_rate: 500 }
  config/ur20_update_rate.yaml:
    controller_manager:
      ros__parameters: { update_rate: 500 }
  config/ur30_update_rate.yaml:
    controller_manager:
      ros__parameters: { update_rate: 500 }
  config/ur3_update_rate.yaml:
    controller_manager:
      ros__parameters: { update_rate: 125 }
  config/ur3e_update_rate.yaml:
    controller_manager:
      ros__parameters: { update_rate: 500 }
  config/ur5_update_rate.yaml:
    controller_manager:
      ros__parameters: { update_rate: 125 }
  config/ur5e_update_rate.yaml:
    controller_manager:
      ros__parameters: { update_rate: 500 }
  config/ur7e_update_rate.yaml:
    controller_manager:
      ros__parameters: { update_rate: 500 }
  config/ur8long_update_rate.yaml:
    controller_manager:
      ros__parameters: { update_rate: 500 }
  config/ur_controllers.yaml:
    controller_manager:
      ros__parameters:
        force_mode_controller: { type: ur_controllers/ForceModeController }
        force_torque_sensor_broadcaster: { type: force_torque_sensor_broadcaster/ForceTorqueSensorBroadcaster }
        forward_effort_controller: { type: effort_controllers/JointGroupEffortController }
        forward_position_controller: { type: position_controllers/JointGroupPositionController }
        forward_velocity_controller: { type: velocity_controllers/JointGroupVelocityController }
        freedrive_mode_controller: { type: ur_controllers/FreedriveModeController }
        friction_model_controller: { type: ur_controllers/FrictionModelController }
        io_and_status_controller: { type: ur_controllers/GPIOController }
        joint_state_broadcaster: { type: joint_state_broadcaster/JointStateBroadcaster }
        joint_trajectory_controller: { type: joint_trajectory_controller/JointTrajectoryController }
        passthrough_trajectory_controller: { type: ur_controllers/PassthroughTrajectoryController }
        scaled_joint_trajectory_controller: { type: ur_controllers/ScaledJointTrajectoryController }
        speed_scaling_state_broadcaster: { type: ur_controllers/SpeedScalingStateBroadcaster }
        tcp_pose_broadcaster: { type: pose_broadcaster/PoseBroadcaster }
        tool_contact_controller: { type: ur_controllers/ToolContactController }
        ur_configuration_controller: { type: ur_controllers/URConfigurationController }
    force_mode_controller:
      ros__parameters: { tf_prefix: $(var tf_prefix) }
    force_torque_sensor_broadcaster:
      ros__parameters:
        frame_id: $(var tf_prefix)tool0_controller
        sensor_name: $(var tf_prefix)tcp_fts_sensor
        state_interface_names: [ force.x, force.y, force.z, torque.x, torque.y, torque.z ]
        topic_name: ft_data
    forward_effort_controller:
      ros__parameters:
        interface_name: effort
        joints:
          - $(var tf_prefix)shoulder_pan_joint
          - $(var tf_prefix)shoulder_lift_joint
          - $(var tf_prefix)elbow_joint
          - $(var tf_prefix)wrist_1_joint
          - $(var tf_prefix)wrist_2_joint
          - $(var tf_prefix)wrist_3_joint
    forward_position_controller:
      ros__parameters:
        joints:
          - $(var tf_prefix)shoulder_pan_joint
          - $(var tf_prefix)shoulder_lift_joint
          - $(var tf_prefix)elbow_joint
          - $(var tf_prefix)wrist_1_joint
          - $(var tf_prefix)wrist_2_joint
          - $(var tf_prefix)wrist_3_joint
    forward_velocity_controller:
      ros__parameters:
        interface_name: velocity
        joints:
          - $(var tf_prefix)shoulder_pan_joint
          - $(var tf_prefix)shoulder_lift_joint
          - $(var tf_prefix)elbow_joint
          - $(var tf_prefix)wrist_1_joint
          - $(var tf_prefix)wrist_2_joint
          - $(var tf_prefix)wrist_3_joint
    freedrive_mode_controller:
      ros__parameters: { tf_prefix: $(var tf_prefix) }
    friction_model_controller:
      ros__parameters: { tf_prefix: $(var tf_prefix) }
    io_and_status_controller:
      ros__parameters: { tf_prefix: $(var tf_prefix) }
    joint_trajectory_controller:
      ros__parameters:
        action_monitor_rate: 20.0
        allow_partial_joints_goal: false
        command_interfaces: [ position ]
        constraints:
          $(var tf_prefix)elbow_joint: { goal: 0.1, trajectory: 0.2 }
          $(var tf_prefix)shoulder_lift_joint: { goal: 0.1, trajectory: 0.2 }
          $(var tf_prefix)shoulder_pan_joint: { goal: 0.1, trajectory: 0.2 }
          $(var tf_prefix)wrist_1_joint: { goal: 0.1, trajectory: 0.2 }
          $(var tf_prefix)wrist_2_joint: { goal: 0.1, trajectory: 0.2 }
          $(var tf_prefix)wrist_3_joint: { goal: 0.1, trajectory: 0.2 }
          goal_time: 0.0
          stopped_velocity_tolerance: 0.2
        joints:
          - $(var tf_prefix)shoulder_pan_joint
          - $(var tf_prefix)shoulder_lift_joint
          - $(var tf_prefix)elbow_joint
          - $(var tf_prefix)wrist_1_joint
          - $(var tf_prefix)wrist_2_joint
          - $(var tf_prefix)wrist_3_joint
        state_interfaces: [ position, velocity ]
        state_publish_rate: 100.0
    passthrough_trajectory_controller:
      ros__parameters:
        joints:
          - $(var tf_prefix)shoulder_pan_joint
          - $(var tf_prefix)shoulder_lift_joint
          - $(var tf_prefix)elbow_joint
          - $(var tf_prefix)wrist_1_joint
          - $(var tf_prefix)wrist_2_joint
          - $(var tf_prefix)wrist_3_joint
        speed_scaling_interface_name: $(var tf_prefix)speed_scaling/speed_scaling_factor
        state_interfaces: [ position, velocity ]
        tf_prefix: $(var tf_prefix)
    scaled_joint_trajectory_controller:
      ros__parameters:
        action_monitor_rate: 20.0
        allow_partial_joints_goal: false
        command_interfaces: [ position ]
        constraints:
          $(var tf_prefix)elbow_joint: { goal: 0.1, trajectory: 0.2 }
          $(var tf_prefix)shoulder_lift_joint: { goal: 0.1, trajectory: 0.2 }
          $(var tf_prefix)shoulder_pan_joint: { goal: 0.1, trajectory: 0.2 }
          $(var tf_prefix)wrist_1_joint: { goal: 0.1, trajectory: 0.2 }
          $(var tf_prefix)wrist_2_joint: { goal: 0.1, trajectory: 0.2 }
          $(var tf_prefix)wrist_3_joint: { goal: 0.1, trajectory: 0.2 }
          goal_time: 0.0
          stopped_velocity_tolerance: 0.2
        joints:
          - $(var tf_prefix)shoulder_pan_joint
          - $(var tf_prefix)shoulder_lift_joint
          - $(var tf_prefix)elbow_joint
          - $(var tf_prefix)wrist_1_joint
          - $(var tf_prefix)wrist_2_joint
          - $(var tf_prefix)wrist_3_joint
        speed_scaling_interface_name: $(var tf_prefix)speed_scaling/speed_scaling_factor
        state_interfaces: [ position, velocity ]
        state_publish_rate: 100.0
        update_rate: $(var update_rate)
    speed_scaling_state_broadcaster:
      ros__parameters: { state_publish_rate: 100.0, tf_prefix: $(var tf_prefix) }
    tcp_pose_broadcaster:
      ros__parameters:
        frame_id: $(var tf_prefix)base
        pose_name: $(var tf_prefix)tcp_pose
        tf: { child_frame_id: $(var tf_prefix)tool0_controller }
    tool_contact_controller:
      ros__parameters: { tf_prefix: $(var tf_prefix) }
    ur_configuration_controller:
      ros__parameters: { tf_prefix: $(var tf_prefix) }
overlaid:
  - key: [ description ]
