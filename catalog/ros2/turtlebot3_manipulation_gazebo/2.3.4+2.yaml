format: 2
name: turtlebot3_manipulation_gazebo
version: 2.3.4+2
ros: 2
fromGitRepo: https://github.com/ROBOTIS-GIT/turtlebot3_simulations.git:humble
commit: 98d3e7a8181cdf497511a07d8271d4758c26ab2e
path: turtlebot3_manipulation_gazebo
license: Apache 2.0
buildType: ament_cmake
dependencies:
  gazebo_ros: "*"
  gripper_controllers: "*"
  robot_state_publisher: "*"
  ros2_control: "*"
  ros2_controllers: "*"
  rviz2: "*"
  xacro: "*"
systems:
  base:
    fromFile: turtlebot3_manipulation_gazebo/launch/base.launch.py
    launchFile: true
    arguments:
      fake_sensor_commands: { default: "false" }
      prefix: { default: "\"\"" }
      start_rviz: { default: "false" }
      use_fake_hardware: { default: "false" }
      use_sim: { default: "false" }
    nodes:
      robot_state_publisher:
        from: robot_state_publisher.robot_state_publisher
        name: null
        parameters:
          robot_description: $(command '$(find-exec xacro) $(find-pkg-share turtlebot3_manipulation_gazebo)/urdf/turtlebot3_manipulation.urdf.xacro prefix:=$(var prefix) use_sim:=$(var use_sim) use_fake_hardware:=$(var use_fake_hardware) fake_sensor_commands:=$(var fake_sensor_commands)')
          use_sim_time: $(var use_sim)
        at: launch/base.launch.py:139
      ros2_control_node:
        from: controller_manager.ros2_control_node
        name: null
        if: $(not $(var use_sim))
        remap: { ~/cmd_vel_unstamped: cmd_vel, ~/odom: odom }
        parameterSources:
          - values:
              robot_description: $(command '$(find-exec xacro) $(find-pkg-share turtlebot3_manipulation_gazebo)/urdf/turtlebot3_manipulation.urdf.xacro prefix:=$(var prefix) use_sim:=$(var use_sim) use_fake_hardware:=$(var use_fake_hardware) fake_sensor_commands:=$(var fake_sensor_commands)')
            at: launch/base.launch.py:125
          - path: $(find-pkg-share turtlebot3_manipulation_gazebo)/config/hardware_controller_manager.yaml
            at: launch/base.launch.py:125
        at: launch/base.launch.py:125
      rviz2:
        from: rviz2.rviz2
        name: null
        if: $(var start_rviz)
        args:
          - -d
          - $(find-pkg-share turtlebot3_manipulation_gazebo)/rviz/turtlebot3_manipulation.rviz
        later: true
        at: launch/base.launch.py:146
      spawner:
        from: controller_manager.spawner
        name: null
        args: [ joint_state_broadcaster, --controller-manager, /controller_manager ]
        at: launch/base.launch.py:154
      spawner_2:
        from: controller_manager.spawner
        name: null
        if: $(not $(var use_sim))
        args: [ diff_drive_controller, -c, /controller_manager ]
        later: true
        at: launch/base.launch.py:161
      spawner_3:
        from: controller_manager.spawner
        name: null
        args: [ imu_broadcaster ]
        later: true
        at: launch/base.launch.py:169
      spawner_4:
        from: controller_manager.spawner
        name: null
        args: [ arm_controller ]
        later: true
        at: launch/base.launch.py:176
      spawner_5:
        from: controller_manager.spawner
        name: null
        args: [ gripper_controller ]
        later: true
        at: launch/base.launch.py:183
    at: launch/base.launch.py
  fake:
    fromFile: turtlebot3_manipulation_gazebo/launch/fake.launch.py
    launchFile: true
    arguments:
      fake_sensor_commands: { default: "true" }
      prefix: { default: "\"\"" }
      start_rviz: { default: "true" }
      use_fake_hardware: { default: "true" }
    subSystems:
      base:
        from: turtlebot3_manipulation_gazebo.base
        fromFile: $(find-pkg-share turtlebot3_manipulation_gazebo)/launch/base.launch.py
        if: $(unknown)
        arguments:
          fake_sensor_commands: $(var fake_sensor_commands)
          prefix: $(var prefix)
          start_rviz: $(var start_rviz)
          use_fake_hardware: $(var use_fake_hardware)
        scope: shared
        at: launch/fake.launch.py:70
    leaves: { after: base }
    at: launch/fake.launch.py
  gazebo:
    fromFile: turtlebot3_manipulation_gazebo/launch/gazebo.launch.py
    launchFile: true
    arguments:
      pitch: { default: "0.00" }
      prefix: { default: "\"\"" }
      roll: { default: "0.00" }
      start_rviz: { default: "false" }
      use_sim: { default: "true" }
      world: { default: $(find-pkg-share turtlebot3_gazebo)/worlds/turtlebot3_world.world }
      x_pose: { default: "-2.00" }
      y_pose: { default: "-0.50" }
      yaw: { default: "0.00" }
      z_pose: { default: "0.01" }
    subSystems:
      base:
        from: turtlebot3_manipulation_gazebo.base
        fromFile: $(find-pkg-share turtlebot3_manipulation_gazebo)/launch/base.launch.py
        if: $(unknown)
        arguments: { prefix: $(var prefix), start_rviz: $(var start_rviz), use_sim: $(var use_sim) }
        scope: shared
        at: launch/gazebo.launch.py:120
      gazebo:
        from: gazebo_ros.gazebo
        fromFile: $(find-pkg-share gazebo_ros)/launch/gazebo.launch.py
        if: $(unknown)
        arguments: { verbose: "false", world: $(var world) }
        scope: shared
        after: base
        at: launch/gazebo.launch.py:129
    nodes:
      spawn_entity:
        from: gazebo_ros.spawn_entity.py
        name: null
        if: $(unknown)
        args:
          - -topic
          - robot_description
          - -entity
          - turtlebot3_manipulation_system
          - -x
          - $(var x_pose)
          - -y
          - $(var y_pose)
          - -z
          - $(var z_pose)
          - -R
          - $(var roll)
          - -P
          - $(var pitch)
          - -Y
          - $(var yaw)
        after: gazebo
        at: launch/gazebo.launch.py:147
    leaves:
      arguments: { verbose: $(if $(unknown) false $(unset)) }
      after: gazebo
    at: launch/gazebo.launch.py
  turtlebot3_home_service_challenge:
    fromFile: turtlebot3_manipulation_gazebo/launch/turtlebot3_home_service_challenge.launch.py
    launchFile: true
    arguments:
      prefix: { default: "\"\"" }
      start_rviz: { default: "false" }
      use_sim: { default: "true" }
      world:
        default: $(find-pkg-share turtlebot3_manipulation_gazebo)/worlds/turtlebot3_home_service_challenge.world
    subSystems:
      base:
        from: turtlebot3_manipulation_gazebo.base
        fromFile: $(find-pkg-share turtlebot3_manipulation_gazebo)/launch/base.launch.py
        arguments: { prefix: $(var prefix), start_rviz: $(var start_rviz), use_sim: $(var use_sim) }
        scope: shared
        at: launch/turtlebot3_home_service_challenge.launch.py:64
      gazebo:
        from: gazebo_ros.gazebo
        fromFile: $(find-pkg-share gazebo_ros)/launch/gazebo.launch.py
        arguments: { verbose: "false", world: $(var world) }
        scope: shared
        after: base
        at: launch/turtlebot3_home_service_challenge.launch.py:80
    nodes:
      spawn_entity:
        from: gazebo_ros.spawn_entity.py
        name: null
        args:
          - -topic
          - robot_description
          - -entity
          - turtlebot3_manipulation_system
          - -x
          - "0"
          - -y
          - "0"
          - -z
          - "0"
          - -R
          - "0"
          - -P
          - "0"
          - -Y
          - "0"
        after: gazebo
        at: launch/turtlebot3_home_service_challenge.launch.py:94
    leaves:
      arguments: { verbose: "false" }
      after: gazebo
    at: launch/turtlebot3_home_service_challenge.launch.py
parameterFiles:
  config/gazebo_controller_manager.yaml:
    arm_controller:
      ros__parameters:
        action_monitor_rate: 20.0
        allow_integration_in_goal_trajectories: true
        allow_partial_joints_goal: false
        command_interfaces: [ position ]
        constraints: { goal_time: 0.0, stopped_velocity_tolerance: 0.01 }
        interface_name: position
        joints: [ joint1, joint2, joint3, joint4 ]
        open_loop_control: true
        state_interfaces: [ position, velocity ]
        state_publish_rate: 200.0
        use_sim_time: true
    controller_manager:
      ros__parameters:
        arm_controller: { type: joint_trajectory_controller/JointTrajectoryController }
        gripper_controller: { type: position_controllers/GripperActionController }
        imu_broadcaster: { type: imu_sensor_broadcaster/IMUSensorBroadcaster }
        joint_state_broadcaster: { type: joint_state_broadcaster/JointStateBroadcaster }
        update_rate: 1000
        use_sim_time: true
    gripper_controller:
      ros__parameters: { joint: gripper_left_joint, use_sim_time: true }
    imu_broadcaster:
      ros__parameters: { frame_id: imu_link, sensor_name: imu, use_sim_time: true }
  config/hardware_controller_manager.yaml:
    arm_controller:
      ros__parameters:
        action_monitor_rate: 20.0
        allow_integration_in_goal_trajectories: true
        allow_partial_joints_goal: false
        command_interfaces: [ position ]
        constraints: { goal_time: 0.0, stopped_velocity_tolerance: 0.01 }
        interface_name: position
        joints: [ joint1, joint2, joint3, joint4 ]
        open_loop_control: true
        state_interfaces: [ position, velocity ]
        state_publish_rate: 200.0
    controller_manager:
      ros__parameters:
        arm_controller: { type: joint_trajectory_controller/JointTrajectoryController }
        diff_drive_controller: { type: diff_drive_controller/DiffDriveController }
        gripper_controller: { type: position_controllers/GripperActionController }
        imu_broadcaster: { type: imu_sensor_broadcaster/IMUSensorBroadcaster }
        joint_state_broadcaster: { type: joint_state_broadcaster/JointStateBroadcaster }
        update_rate: 100
    diff_drive_controller:
      ros__parameters:
        angular.z.has_acceleration_limits: true
        angular.z.has_jerk_limits: false
        angular.z.has_velocity_limits: true
        angular.z.max_acceleration: 4.0
        angular.z.max_jerk: 0.0
        angular.z.max_velocity: 1.82
        angular.z.min_acceleration: -4.0
        angular.z.min_jerk: 0.0
        angular.z.min_velocity: -1.82
        base_frame_id: base_footprint
        cmd_vel_timeout: 0.5
        enable_odom_tf: true
        left_wheel_names: [ wheel_left_joint ]
        left_wheel_radius_multiplier: 1.0
        linear.x.has_acceleration_limits: true
        linear.x.has_jerk_limits: false
        linear.x.has_velocity_limits: true
        linear.x.max_acceleration: 1.0
        linear.x.max_jerk: 0.0
        linear.x.max_velocity: 0.26
        linear.x.min_jerk: 0.0
        linear.x.min_velocity: -0.26
        odom_frame_id: odom
        open_loop: true
        pose_covariance_diagonal:
          - 0.001
          - 0.001
          - 0.001
          - 0.001
          - 0.001
          - 0.01
        preserve_turning_radius: true
        publish_cmd: true
        publish_rate: 50.0
        publish_wheel_data: true
        right_wheel_names: [ wheel_right_joint ]
        right_wheel_radius_multiplier: 1.0
        twist_covariance_diagonal:
          - 0.001
          - 0.001
          - 0.001
          - 0.001
          - 0.001
          - 0.01
        use_stamped_vel: false
        wheel_radius: 0.033
        wheel_separation: 0.287
        wheel_separation_multiplier: 1.0
    gripper_controller:
      ros__parameters: { joint: gripper_left_joint }
    imu_broadcaster:
      ros__parameters: { frame_id: imu_link, sensor_name: imu }
