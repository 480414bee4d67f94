format: 2
name: ur_bringup
version: 2.14.0+2
ros: 2
fromGitRepo: https://github.com/UniversalRobots/Universal_Robots_ROS2_Driver.git:humble
commit: eca2357c9fee6e3403ab5aacc5ca4bcc3fe48279
path: ur_bringup
license: BSD-3-Clause
buildType: ament_cmake
dependencies:
  controller_manager: "*"
  force_torque_sensor_broadcaster: "*"
  joint_state_broadcaster: "*"
  joint_state_publisher: "*"
  joint_trajectory_controller: "*"
  launch: "*"
  launch_ros: "*"
  position_controllers: "*"
  rclpy: "*"
  robot_state_publisher: "*"
  ros2_controllers_test_nodes: "*"
  rviz2: "*"
  ur_controllers: "*"
  ur_description: "*"
  urdf: "*"
  velocity_controllers: "*"
  xacro: "*"
otherExecutables:
  - start_ursim.sh
systems:
  test_forward_velocity_controller:
    fromFile: ur_bringup/launch/test_forward_velocity_controller.launch.py
    launchFile: true
    nodes:
      publisher_forward_velocity_controller:
        from: ros2_controllers_test_nodes.publisher_forward_position_controller
        parameterSources:
          - path: $(find-pkg-share ur_bringup)/config/test_velocity_goal_publishers_config.yaml
            at: launch/test_forward_velocity_controller.launch.py:55
        at: launch/test_forward_velocity_controller.launch.py:55
    at: launch/test_forward_velocity_controller.launch.py
  test_joint_trajectory_controller:
    fromFile: ur_bringup/launch/test_joint_trajectory_controller.launch.py
    launchFile: true
    nodes:
      publisher_joint_trajectory_controller:
        from: ros2_controllers_test_nodes.publisher_joint_trajectory_controller
        parameterSources:
          - path: $(find-pkg-share ur_bringup)/config/test_goal_publishers_config.yaml
            at: launch/test_joint_trajectory_controller.launch.py:55
        at: launch/test_joint_trajectory_controller.launch.py:55
    at: launch/test_joint_trajectory_controller.launch.py
  test_scaled_joint_trajectory_controller:
    fromFile: ur_bringup/launch/test_scaled_joint_trajectory_controller.launch.py
    launchFile: true
    nodes:
      publisher_scaled_joint_trajectory_controller:
        from: ros2_controllers_test_nodes.publisher_joint_trajectory_controller
        parameterSources:
          - path: $(find-pkg-share ur_bringup)/config/test_goal_publishers_config.yaml
            at: launch/test_scaled_joint_trajectory_controller.launch.py:55
        at: launch/test_scaled_joint_trajectory_controller.launch.py:55
    at: launch/test_scaled_joint_trajectory_controller.launch.py
  ur10:
    fromFile: ur_bringup/launch/ur10.launch.py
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
      robot_ip: { required: true }
      use_fake_hardware: { default: "false" }
    subSystems:
      ur_control:
        from: ur_bringup.ur_control
        fromFile: $(find-pkg-share ur_bringup)/launch/ur_control.launch.py
        arguments:
          activate_joint_controller: $(var activate_joint_controller)
          fake_sensor_commands: $(var fake_sensor_commands)
          initial_joint_controller: $(var initial_joint_controller)
          robot_ip: $(var robot_ip)
          ur_type: ur10
          use_fake_hardware: $(var use_fake_hardware)
        scope: shared
        at: launch/ur10.launch.py:90
    leaves:
      arguments: { ur_type: ur10 }
      after: ur_control
    at: launch/ur10.launch.py
  ur10e:
    fromFile: ur_bringup/launch/ur10e.launch.py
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
      robot_ip: { required: true }
      use_fake_hardware: { default: "false" }
    subSystems:
      ur_control:
        from: ur_bringup.ur_control
        fromFile: $(find-pkg-share ur_bringup)/launch/ur_control.launch.py
        arguments:
          activate_joint_controller: $(var activate_joint_controller)
          fake_sensor_commands: $(var fake_sensor_commands)
          initial_joint_controller: $(var initial_joint_controller)
          robot_ip: $(var robot_ip)
          ur_type: ur10e
          use_fake_hardware: $(var use_fake_hardware)
        scope: shared
        at: launch/ur10e.launch.py:90
    leaves:
      arguments: { ur_type: ur10e }
      after: ur_control
    at: launch/ur10e.launch.py
  ur12e:
    fromFile: ur_bringup/launch/ur12e.launch.py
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
      robot_ip: { required: true }
      use_fake_hardware: { default: "false" }
    subSystems:
      ur_control:
        from: ur_bringup.ur_control
        fromFile: $(find-pkg-share ur_bringup)/launch/ur_control.launch.py
        arguments:
          activate_joint_controller: $(var activate_joint_controller)
          fake_sensor_commands: $(var fake_sensor_commands)
          initial_joint_controller: $(var initial_joint_controller)
          robot_ip: $(var robot_ip)
          ur_type: ur12e
          use_fake_hardware: $(var use_fake_hardware)
        scope: shared
        at: launch/ur12e.launch.py:87
    leaves:
      arguments: { ur_type: ur12e }
      after: ur_control
    at: launch/ur12e.launch.py
  ur15:
    fromFile: ur_bringup/launch/ur15.launch.py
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
      robot_ip: { required: true }
      use_fake_hardware: { default: "false" }
    subSystems:
      ur_control:
        from: ur_bringup.ur_control
        fromFile: $(find-pkg-share ur_bringup)/launch/ur_control.launch.py
        arguments:
          activate_joint_controller: $(var activate_joint_controller)
          fake_sensor_commands: $(var fake_sensor_commands)
          initial_joint_controller: $(var initial_joint_controller)
          robot_ip: $(var robot_ip)
          ur_type: ur15
          use_fake_hardware: $(var use_fake_hardware)
        scope: shared
        at: launch/ur15.launch.py:90
    leaves:
      arguments: { ur_type: ur15 }
      after: ur_control
    at: launch/ur15.launch.py
  ur16e:
    fromFile: ur_bringup/launch/ur16e.launch.py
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
      robot_ip: { required: true }
      use_fake_hardware: { default: "false" }
    subSystems:
      ur_control:
        from: ur_bringup.ur_control
        fromFile: $(find-pkg-share ur_bringup)/launch/ur_control.launch.py
        arguments:
          activate_joint_controller: $(var activate_joint_controller)
          fake_sensor_commands: $(var fake_sensor_commands)
          initial_joint_controller: $(var initial_joint_controller)
          robot_ip: $(var robot_ip)
          ur_type: ur16e
          use_fake_hardware: $(var use_fake_hardware)
        scope: shared
        at: launch/ur16e.launch.py:90
    leaves:
      arguments: { ur_type: ur16e }
      after: ur_control
    at: launch/ur16e.launch.py
  ur18:
    fromFile: ur_bringup/launch/ur18.launch.py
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
      robot_ip: { required: true }
      use_fake_hardware: { default: "false" }
    subSystems:
      ur_control:
        from: ur_bringup.ur_control
        fromFile: $(find-pkg-share ur_bringup)/launch/ur_control.launch.py
        arguments:
          activate_joint_controller: $(var activate_joint_controller)
          fake_sensor_commands: $(var fake_sensor_commands)
          initial_joint_controller: $(var initial_joint_controller)
          robot_ip: $(var robot_ip)
          ur_type: ur18
          use_fake_hardware: $(var use_fake_hardware)
        scope: shared
        at: launch/ur18.launch.py:90
    leaves:
      arguments: { ur_type: ur18 }
      after: ur_control
    at: launch/ur18.launch.py
  ur20:
    fromFile: ur_bringup/launch/ur20.launch.py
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
      robot_ip: { required: true }
      use_fake_hardware: { default: "false" }
    subSystems:
      ur_control:
        from: ur_bringup.ur_control
        fromFile: $(find-pkg-share ur_bringup)/launch/ur_control.launch.py
        arguments:
          activate_joint_controller: $(var activate_joint_controller)
          fake_sensor_commands: $(var fake_sensor_commands)
          initial_joint_controller: $(var initial_joint_controller)
          robot_ip: $(var robot_ip)
          ur_type: ur20
          use_fake_hardware: $(var use_fake_hardware)
        scope: shared
        at: launch/ur20.launch.py:90
    leaves:
      arguments: { ur_type: ur20 }
      after: ur_control
    at: launch/ur20.launch.py
  ur3:
    fromFile: ur_bringup/launch/ur3.launch.py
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
      robot_ip: { required: true }
      use_fake_hardware: { default: "false" }
    subSystems:
      ur_control:
        from: ur_bringup.ur_control
        fromFile: $(find-pkg-share ur_bringup)/launch/ur_control.launch.py
        arguments:
          activate_joint_controller: $(var activate_joint_controller)
          fake_sensor_commands: $(var fake_sensor_commands)
          initial_joint_controller: $(var initial_joint_controller)
          robot_ip: $(var robot_ip)
          ur_type: ur3
          use_fake_hardware: $(var use_fake_hardware)
        scope: shared
        at: launch/ur3.launch.py:90
    leaves:
      arguments: { ur_type: ur3 }
      after: ur_control
    at: launch/ur3.launch.py
  ur30:
    fromFile: ur_bringup/launch/ur30.launch.py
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
      robot_ip: { required: true }
      use_fake_hardware: { default: "false" }
    subSystems:
      ur_control:
        from: ur_bringup.ur_control
        fromFile: $(find-pkg-share ur_bringup)/launch/ur_control.launch.py
        arguments:
          activate_joint_controller: $(var activate_joint_controller)
          fake_sensor_commands: $(var fake_sensor_commands)
          initial_joint_controller: $(var initial_joint_controller)
          robot_ip: $(var robot_ip)
          ur_type: ur30
          use_fake_hardware: $(var use_fake_hardware)
        scope: shared
        at: launch/ur30.launch.py:90
    leaves:
      arguments: { ur_type: ur30 }
      after: ur_control
    at: launch/ur30.launch.py
  ur3e:
    fromFile: ur_bringup/launch/ur3e.launch.py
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
      robot_ip: { required: true }
      use_fake_hardware: { default: "false" }
    subSystems:
      ur_control:
        from: ur_bringup.ur_control
        fromFile: $(find-pkg-share ur_bringup)/launch/ur_control.launch.py
        arguments:
          activate_joint_controller: $(var activate_joint_controller)
          fake_sensor_commands: $(var fake_sensor_commands)
          initial_joint_controller: $(var initial_joint_controller)
          robot_ip: $(var robot_ip)
          ur_type: ur3e
          use_fake_hardware: $(var use_fake_hardware)
        scope: shared
        at: launch/ur3e.launch.py:90
    leaves:
      arguments: { ur_type: ur3e }
      after: ur_control
    at: launch/ur3e.launch.py
  ur5:
    fromFile: ur_bringup/launch/ur5.launch.py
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
      robot_ip: { required: true }
      use_fake_hardware: { default: "false" }
    subSystems:
      ur_control:
        from: ur_bringup.ur_control
        fromFile: $(find-pkg-share ur_bringup)/launch/ur_control.launch.py
        arguments:
          activate_joint_controller: $(var activate_joint_controller)
          fake_sensor_commands: $(var fake_sensor_commands)
          initial_joint_controller: $(var initial_joint_controller)
          robot_ip: $(var robot_ip)
          ur_type: ur5
          use_fake_hardware: $(var use_fake_hardware)
        scope: shared
        at: launch/ur5.launch.py:90
    leaves:
      arguments: { ur_type: ur5 }
      after: ur_control
    at: launch/ur5.launch.py
  ur5e:
    fromFile: ur_bringup/launch/ur5e.launch.py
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
      robot_ip: { required: true }
      use_fake_hardware: { default: "false" }
    subSystems:
      ur_control:
        from: ur_bringup.ur_control
        fromFile: $(find-pkg-share ur_bringup)/launch/ur_control.launch.py
        arguments:
          activate_joint_controller: $(var activate_joint_controller)
          fake_sensor_commands: $(var fake_sensor_commands)
          initial_joint_controller: $(var initial_joint_controller)
          robot_ip: $(var robot_ip)
          ur_type: ur5e
          use_fake_hardware: $(var use_fake_hardware)
        scope: shared
        at: launch/ur5e.launch.py:90
    leaves:
      arguments: { ur_type: ur5e }
      after: ur_control
    at: launch/ur5e.launch.py
  ur7e:
    fromFile: ur_bringup/launch/ur7e.launch.py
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
      robot_ip: { required: true }
      use_fake_hardware: { default: "false" }
    subSystems:
      ur_control:
        from: ur_bringup.ur_control
        fromFile: $(find-pkg-share ur_bringup)/launch/ur_control.launch.py
        arguments:
          activate_joint_controller: $(var activate_joint_controller)
          fake_sensor_commands: $(var fake_sensor_commands)
          initial_joint_controller: $(var initial_joint_controller)
          robot_ip: $(var robot_ip)
          ur_type: ur7e
          use_fake_hardware: $(var use_fake_hardware)
        scope: shared
        at: launch/ur7e.launch.py:87
    leaves:
      arguments: { ur_type: ur7e }
      after: ur_control
    at: launch/ur7e.launch.py
  ur8long:
    fromFile: ur_bringup/launch/ur8long.launch.py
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
      robot_ip: { required: true }
      use_fake_hardware: { default: "false" }
    subSystems:
      ur_control:
        from: ur_bringup.ur_control
        fromFile: $(find-pkg-share ur_bringup)/launch/ur_control.launch.py
        arguments:
          activate_joint_controller: $(var activate_joint_controller)
          fake_sensor_commands: $(var fake_sensor_commands)
          initial_joint_controller: $(var initial_joint_controller)
          robot_ip: $(var robot_ip)
          ur_type: ur8long
          use_fake_hardware: $(var use_fake_hardware)
        scope: shared
        at: launch/ur8long.launch.py:90
    leaves:
      arguments: { ur_type: ur8long }
      after: ur_control
    at: launch/ur8long.launch.py
  ur_control:
    fromFile: ur_bringup/launch/ur_control.launch.py
    launchFile: true
    arguments:
      robot_ip: { required: true }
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
    subSystems:
      ur_control:
        from: ur_robot_driver.ur_control
        fromFile: $(find-pkg-share ur_robot_driver)/launch/ur_control.launch.py
        arguments: { robot_ip: $(var robot_ip), ur_type: $(var ur_type) }
        scope: shared
        at: launch/ur_control.launch.py:83
    leaves: { after: ur_control }
    at: launch/ur_control.launch.py
  ur_dashboard_client:
    fromFile: ur_bringup/launch/ur_dashboard_client.launch.py
    launchFile: true
    arguments:
      robot_ip: { required: true }
    nodes:
      dashboard_client:
        from: ur_robot_driver.dashboard_client
        parameters: { robot_ip: $(var robot_ip) }
        at: launch/ur_dashboard_client.launch.py:57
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
          - 0.785
          - -1.57
          - 0.785
          - 0.785
          - 0.785
          - 0.785
        pos2: [ 0.0, -1.57, 0.0, 0.0, 0.0, 0.0 ]
        pos3: [ 0.0, -1.57, 0.0, 0.0, -0.785, 0.0 ]
        pos4: [ 0.0, -1.57, 0.0, 0.0, 0.0, 0.0 ]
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
          - 0.785
          - -1.57
          - 0.785
          - 0.785
          - 0.785
          - 0.785
        pos2: [ 0.0, -1.57, 0.0, 0.0, 0.0, 0.0 ]
        pos3: [ 0.0, -1.57, 0.0, 0.0, -0.785, 0.0 ]
        pos4: [ 0.0, -1.57, 0.0, 0.0, 0.0, 0.0 ]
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
  config/ur16e_update_rate.yaml:
    controller_manager:
      ros__parameters: { update_rate: 500 }
  config/ur18_update_rate.yaml:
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
  config/ur8long_update_rate.yaml:
    controller_manager:
      ros__parameters: { update_rate: 500 }
  config/ur_controllers.yaml:
    controller_manager:
      ros__parameters:
        force_torque_sensor_broadcaster: { type: force_torque_sensor_broadcaster/ForceTorqueSensorBroadcaster }
        forward_position_controller: { type: position_controllers/JointGroupPositionController }
        forward_velocity_controller: { type: velocity_controllers/JointGroupVelocityController }
        io_and_status_controller: { type: ur_controllers/GPIOController }
        joint_state_broadcaster: { type: joint_state_broadcaster/JointStateBroadcaster }
        joint_trajectory_controller: { type: joint_trajectory_controller/JointTrajectoryController }
        passthrough_trajectory_controller: { type: ur_controllers/PassthroughTrajectoryController }
        scaled_joint_trajectory_controller: { type: ur_controllers/ScaledJointTrajectoryController }
        speed_scaling_state_broadcaster: { type: ur_controllers/SpeedScalingStateBroadcaster }
        tcp_pose_broadcaster: { type: pose_broadcaster/PoseBroadcaster }
        ur_configuration_controller: { type: ur_controllers/URConfigurationController }
    force_torque_sensor_broadcaster:
      ros__parameters:
        frame_id: $(var tf_prefix)tool0
        sensor_name: $(var tf_prefix)tcp_fts_sensor
        state_interface_names: [ force.x, force.y, force.z, torque.x, torque.y, torque.z ]
        topic_name: ft_data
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
        update_rate: $(var update_rate)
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
    speed_scaling_state_broadcaster:
      ros__parameters: { state_publish_rate: 100.0, tf_prefix: $(var tf_prefix) }
    tcp_pose_broadcaster:
      ros__parameters:
        frame_id: $(var tf_prefix)base
        pose_name: $(var tf_prefix)tcp_pose
        tf: { child_frame_id: $(var tf_prefix)tool0_controller }
    ur_configuration_controller:
      ros__parameters: { tf_prefix: $(var tf_prefix) }
