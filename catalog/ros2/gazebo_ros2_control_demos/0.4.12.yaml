format: 2
name: gazebo_ros2_control_demos
version: 0.4.12
ros: 2
fromGitRepo: https://github.com/ros-controls/gazebo_ros2_control.git:humble
commit: 42d875b482f0b254d9032950a91b2c5cbd7d1c3d
path: gazebo_ros2_control_demos
license: Apache License 2.0
buildType: ament_cmake
dependencies:
  ament_index_python: "*"
  control_msgs: "*"
  diff_drive_controller: "*"
  effort_controllers: "*"
  gazebo_ros: "*"
  gazebo_ros2_control: "*"
  geometry_msgs: "*"
  hardware_interface: "*"
  imu_sensor_broadcaster: "*"
  joint_state_broadcaster: "*"
  joint_trajectory_controller: "*"
  launch: "*"
  launch_ros: "*"
  rclcpp: "*"
  rclcpp_action: "*"
  robot_state_publisher: "*"
  ros2_control: "*"
  std_msgs: "*"
  tricycle_controller: "*"
  velocity_controllers: "*"
  xacro: "*"
artifacts:
  example_diff_drive:
    node: diff_drive_test_node
    at: examples/example_diff_drive.cpp:28
    publishers:
      /diff_drive_base_controller/cmd_vel_unstamped:
        type: geometry_msgs/msg/Twist
        qos: { depth: 10 }
        at: examples/example_diff_drive.cpp:30
  example_effort:
    node: effort_test_node
    at: examples/example_effort.cpp:29
    publishers:
      /effort_controller/commands:
        type: std_msgs/msg/Float64MultiArray
        qos: { depth: 10 }
        at: examples/example_effort.cpp:31
  example_gripper:
    node: gripper_test_node
    at: examples/example_gripper.cpp:29
    publishers:
      /gripper_controller/commands:
        type: std_msgs/msg/Float64MultiArray
        qos: { depth: 10 }
        at: examples/example_gripper.cpp:31
  example_position:
    node: trajectory_test_node
    at: examples/example_position.cpp:88
    actionclients:
      /joint_trajectory_controller/follow_joint_trajectory:
        type: control_msgs/action/FollowJointTrajectory
        at: examples/example_position.cpp:93
  example_position_pid:
    node: velocity_test_node
    at: examples/example_position_pid.cpp:29
    publishers:
      /position_controller/commands:
        type: std_msgs/msg/Float64MultiArray
        qos: { depth: 10 }
        at: examples/example_position_pid.cpp:31
  example_tricycle_drive:
    node: tricycle_drive_test_node
    at: examples/example_tricycle_drive.cpp:28
    publishers:
      /tricycle_controller/cmd_vel:
        type: geometry_msgs/msg/Twist
        qos: { depth: 10 }
        at: examples/example_tricycle_drive.cpp:30
  example_velocity:
    node: velocity_test_node
    at: examples/example_velocity.cpp:29
    publishers:
      /velocity_controller/commands:
        type: std_msgs/msg/Float64MultiArray
        qos: { depth: 10 }
        at: examples/example_velocity.cpp:31
systems:
  cart_example_effort:
    fromFile: gazebo_ros2_control_demos/launch/cart_example_effort.launch.py
    launchFile: true
    subSystems:
      gazebo:
        from: gazebo_ros.gazebo
        fromFile: $(find-pkg-share gazebo_ros)/launch/gazebo.launch.py
        scope: shared
        at: launch/cart_example_effort.launch.py:31
    nodes:
      robot_state_publisher:
        from: robot_state_publisher.robot_state_publisher
        name: null
        parameters: { robot_description: $(unknown) }
        after: gazebo
        at: launch/cart_example_effort.launch.py:47
      spawn_entity:
        from: gazebo_ros.spawn_entity.py
        name: null
        args: [ -topic, robot_description, -entity, cart ]
        after: gazebo
        at: launch/cart_example_effort.launch.py:54
    programs:
      ros2_control:
        command: [ ros2, control, load_controller, --set-state, active, joint_state_broadcaster ]
        at: launch/cart_example_effort.launch.py:59
      ros2_control_2:
        command: [ ros2, control, load_controller, --set-state, active, effort_controller ]
        at: launch/cart_example_effort.launch.py:65
    leaves: { after: gazebo }
    at: launch/cart_example_effort.launch.py
  cart_example_position:
    fromFile: gazebo_ros2_control_demos/launch/cart_example_position.launch.py
    launchFile: true
    subSystems:
      gazebo:
        from: gazebo_ros.gazebo
        fromFile: $(find-pkg-share gazebo_ros)/launch/gazebo.launch.py
        scope: shared
        at: launch/cart_example_position.launch.py:31
    nodes:
      robot_state_publisher:
        from: robot_state_publisher.robot_state_publisher
        name: null
        parameters: { robot_description: $(unknown) }
        after: gazebo
        at: launch/cart_example_position.launch.py:47
      spawn_entity:
        from: gazebo_ros.spawn_entity.py
        name: null
        args: [ -topic, robot_description, -entity, cart ]
        after: gazebo
        at: launch/cart_example_position.launch.py:54
    programs:
      ros2_control:
        command: [ ros2, control, load_controller, --set-state, active, joint_state_broadcaster ]
        at: launch/cart_example_position.launch.py:59
      ros2_control_2:
        command: [ ros2, control, load_controller, --set-state, active, joint_trajectory_controller ]
        at: launch/cart_example_position.launch.py:65
    leaves: { after: gazebo }
    at: launch/cart_example_position.launch.py
  cart_example_velocity:
    fromFile: gazebo_ros2_control_demos/launch/cart_example_velocity.launch.py
    launchFile: true
    subSystems:
      gazebo:
        from: gazebo_ros.gazebo
        fromFile: $(find-pkg-share gazebo_ros)/launch/gazebo.launch.py
        scope: shared
        at: launch/cart_example_velocity.launch.py:31
    nodes:
      robot_state_publisher:
        from: robot_state_publisher.robot_state_publisher
        name: null
        parameters: { robot_description: $(unknown) }
        after: gazebo
        at: launch/cart_example_velocity.launch.py:46
      spawn_entity:
        from: gazebo_ros.spawn_entity.py
        name: null
        args: [ -topic, robot_description, -entity, cart ]
        after: gazebo
        at: launch/cart_example_velocity.launch.py:53
    programs:
      ros2_control:
        command: [ ros2, control, load_controller, --set-state, active, joint_state_broadcaster ]
        at: launch/cart_example_velocity.launch.py:58
      ros2_control_2:
        command: [ ros2, control, load_controller, --set-state, active, velocity_controller ]
        at: launch/cart_example_velocity.launch.py:64
      ros2_control_3:
        command: [ ros2, control, load_controller, imu_sensor_broadcaster ]
        at: launch/cart_example_velocity.launch.py:69
    leaves: { after: gazebo }
    at: launch/cart_example_velocity.launch.py
  diff_drive:
    fromFile: gazebo_ros2_control_demos/launch/diff_drive.launch.py
    launchFile: true
    subSystems:
      gazebo:
        from: gazebo_ros.gazebo
        fromFile: $(find-pkg-share gazebo_ros)/launch/gazebo.launch.py
        scope: shared
        at: launch/diff_drive.launch.py:31
    nodes:
      robot_state_publisher:
        from: robot_state_publisher.robot_state_publisher
        name: null
        parameters: { robot_description: $(unknown) }
        after: gazebo
        at: launch/diff_drive.launch.py:47
      spawn_entity:
        from: gazebo_ros.spawn_entity.py
        name: null
        args: [ -topic, robot_description, -entity, diffbot ]
        after: gazebo
        at: launch/diff_drive.launch.py:54
    programs:
      ros2_control:
        command: [ ros2, control, load_controller, --set-state, active, joint_state_broadcaster ]
        at: launch/diff_drive.launch.py:59
      ros2_control_2:
        command: [ ros2, control, load_controller, --set-state, active, diff_drive_base_controller ]
        at: launch/diff_drive.launch.py:65
    leaves: { after: gazebo }
    at: launch/diff_drive.launch.py
  diff_drive_namespaced:
    fromFile: gazebo_ros2_control_demos/launch/diff_drive_namespaced.launch.py
    launchFile: true
    subSystems:
      gazebo:
        from: gazebo_ros.gazebo
        fromFile: $(find-pkg-share gazebo_ros)/launch/gazebo.launch.py
        scope: shared
        at: launch/diff_drive_namespaced.launch.py:31
    nodes:
      robot_state_publisher:
        from: robot_state_publisher.robot_state_publisher
        name: null
        namespace: r1
        parameters: { robot_description: $(unknown) }
        after: gazebo
        at: launch/diff_drive_namespaced.launch.py:47
      spawn_entity:
        from: gazebo_ros.spawn_entity.py
        name: null
        namespace: r1
        args: [ -topic, robot_description, -entity, diffbot ]
        after: gazebo
        at: launch/diff_drive_namespaced.launch.py:55
    programs:
      ros2_control:
        command:
          - ros2
          - control
          - load_controller
          - --set-state
          - active
          - joint_state_broadcaster
          - -c
          - /r1/controller_manager
        at: launch/diff_drive_namespaced.launch.py:61
      ros2_control_2:
        command:
          - ros2
          - control
          - load_controller
          - --set-state
          - active
          - diff_drive_base_controller
          - -c
          - /r1/controller_manager
        at: launch/diff_drive_namespaced.launch.py:68
    leaves: { after: gazebo }
    at: launch/diff_drive_namespaced.launch.py
  diff_drive_pair_namespaced:
    fromFile: gazebo_ros2_control_demos/launch/diff_drive_pair_namespaced.launch.py
    launchFile: true
    subSystems:
      gazebo:
        from: gazebo_ros.gazebo
        fromFile: $(find-pkg-share gazebo_ros)/launch/gazebo.launch.py
        scope: shared
        at: launch/diff_drive_pair_namespaced.launch.py:31
    nodes:
      robot_state_publisher:
        from: robot_state_publisher.robot_state_publisher
        name: null
        namespace: r1
        parameters: { robot_description: $(unknown) }
        after: gazebo
        at: launch/diff_drive_pair_namespaced.launch.py:47
      robot_state_publisher_2:
        from: robot_state_publisher.robot_state_publisher
        name: null
        namespace: r2
        parameters: { robot_description: $(unknown) }
        after: gazebo
        at: launch/diff_drive_pair_namespaced.launch.py:55
      spawn_entity:
        from: gazebo_ros.spawn_entity.py
        name: null
        args: [ -topic, /r1/robot_description, -robot_namespace, r1, -entity, diffbot1 ]
        after: gazebo
        at: launch/diff_drive_pair_namespaced.launch.py:63
      spawn_entity_2:
        from: gazebo_ros.spawn_entity.py
        name: null
        args: [ -topic, /r2/robot_description, -robot_namespace, r2, -entity, diffbot1 ]
        after: gazebo
        at: launch/diff_drive_pair_namespaced.launch.py:73
    programs:
      ros2_control:
        command:
          - ros2
          - control
          - load_controller
          - --set-state
          - active
          - joint_state_broadcaster
          - -c
          - /r1/controller_manager
        at: launch/diff_drive_pair_namespaced.launch.py:83
      ros2_control_2:
        command:
          - ros2
          - control
          - load_controller
          - --set-state
          - active
          - diff_drive_base_controller
          - -c
          - /r1/controller_manager
        at: launch/diff_drive_pair_namespaced.launch.py:90
      ros2_control_3:
        command:
          - ros2
          - control
          - load_controller
          - --set-state
          - active
          - joint_state_broadcaster
          - -c
          - /r2/controller_manager
        at: launch/diff_drive_pair_namespaced.launch.py:97
      ros2_control_4:
        command:
          - ros2
          - control
          - load_controller
          - --set-state
          - active
          - diff_drive_base_controller
          - -c
          - /r2/controller_manager
        at: launch/diff_drive_pair_namespaced.launch.py:104
    leaves: { after: gazebo }
    at: launch/diff_drive_pair_namespaced.launch.py
  gripper_mimic_joint_example:
    fromFile: gazebo_ros2_control_demos/launch/gripper_mimic_joint_example.launch.py
    launchFile: true
    subSystems:
      gazebo:
        from: gazebo_ros.gazebo
        fromFile: $(find-pkg-share gazebo_ros)/launch/gazebo.launch.py
        scope: shared
        at: launch/gripper_mimic_joint_example.launch.py:49
    nodes:
      robot_state_publisher:
        from: robot_state_publisher.robot_state_publisher
        name: null
        parameters:
          robot_description: $(command '$(find-exec xacro) $(find-pkg-share gazebo_ros2_control_demos)/urdf/test_gripper_mimic_joint.xacro.urdf')
        after: gazebo
        at: launch/gripper_mimic_joint_example.launch.py:42
      spawn_entity:
        from: gazebo_ros.spawn_entity.py
        name: null
        args: [ -topic, robot_description, -entity, gripper ]
        after: gazebo
        at: launch/gripper_mimic_joint_example.launch.py:55
    programs:
      ros2_control:
        command: [ ros2, control, load_controller, --set-state, active, joint_state_broadcaster ]
        at: launch/gripper_mimic_joint_example.launch.py:60
      ros2_control_2:
        command: [ ros2, control, load_controller, --set-state, active, gripper_controller ]
        at: launch/gripper_mimic_joint_example.launch.py:66
    leaves: { after: gazebo }
    at: launch/gripper_mimic_joint_example.launch.py
  pendulum_example_effort:
    fromFile: gazebo_ros2_control_demos/launch/pendulum_example_effort.launch.py
    launchFile: true
    subSystems:
      gazebo:
        from: gazebo_ros.gazebo
        fromFile: $(find-pkg-share gazebo_ros)/launch/gazebo.launch.py
        scope: shared
        at: launch/pendulum_example_effort.launch.py:31
    nodes:
      robot_state_publisher:
        from: robot_state_publisher.robot_state_publisher
        name: null
        parameters: { robot_description: $(unknown) }
        after: gazebo
        at: launch/pendulum_example_effort.launch.py:47
      spawn_entity:
        from: gazebo_ros.spawn_entity.py
        name: null
        args: [ -topic, robot_description, -entity, cartpole ]
        after: gazebo
        at: launch/pendulum_example_effort.launch.py:54
    programs:
      ros2_control:
        command: [ ros2, control, load_controller, --set-state, active, joint_state_broadcaster ]
        at: launch/pendulum_example_effort.launch.py:59
      ros2_control_2:
        command: [ ros2, control, load_controller, --set-state, active, effort_controller ]
        at: launch/pendulum_example_effort.launch.py:65
    leaves: { after: gazebo }
    at: launch/pendulum_example_effort.launch.py
  pendulum_example_position:
    fromFile: gazebo_ros2_control_demos/launch/pendulum_example_position.launch.py
    launchFile: true
    subSystems:
      gazebo:
        from: gazebo_ros.gazebo
        fromFile: $(find-pkg-share gazebo_ros)/launch/gazebo.launch.py
        scope: shared
        at: launch/pendulum_example_position.launch.py:31
    nodes:
      robot_state_publisher:
        from: robot_state_publisher.robot_state_publisher
        name: null
        parameters: { robot_description: $(unknown) }
        after: gazebo
        at: launch/pendulum_example_position.launch.py:47
      spawn_entity:
        from: gazebo_ros.spawn_entity.py
        name: null
        args: [ -topic, robot_description, -entity, cartpole ]
        after: gazebo
        at: launch/pendulum_example_position.launch.py:54
    programs:
      ros2_control:
        command: [ ros2, control, load_controller, --set-state, active, joint_state_broadcaster ]
        at: launch/pendulum_example_position.launch.py:59
      ros2_control_2:
        command: [ ros2, control, load_controller, --set-state, active, joint_trajectory_controller ]
        at: launch/pendulum_example_position.launch.py:65
    leaves: { after: gazebo }
    at: launch/pendulum_example_position.launch.py
  tricycle_drive:
    fromFile: gazebo_ros2_control_demos/launch/tricycle_drive.launch.py
    launchFile: true
    subSystems:
      gazebo:
        from: gazebo_ros.gazebo
        fromFile: $(find-pkg-share gazebo_ros)/launch/gazebo.launch.py
        scope: shared
        at: launch/tricycle_drive.launch.py:31
    nodes:
      robot_state_publisher:
        from: robot_state_publisher.robot_state_publisher
        name: null
        parameters: { robot_description: $(unknown) }
        after: gazebo
        at: launch/tricycle_drive.launch.py:47
      rviz2:
        from: rviz2.rviz2
        name: null
        args: [ -d, $(find-pkg-share gazebo_ros2_control_demos)/config/config.rviz ]
        after: gazebo
        at: launch/tricycle_drive.launch.py:71
      spawn_entity:
        from: gazebo_ros.spawn_entity.py
        name: null
        args: [ -topic, robot_description, -entity, tricycle ]
        after: gazebo
        at: launch/tricycle_drive.launch.py:54
    programs:
      ros2_control:
        command: [ ros2, control, load_controller, --set-state, active, joint_state_broadcaster ]
        at: launch/tricycle_drive.launch.py:59
      ros2_control_2:
        command: [ ros2, control, load_controller, --set-state, active, tricycle_controller ]
        at: launch/tricycle_drive.launch.py:65
    leaves: { after: gazebo }
    at: launch/tricycle_drive.launch.py
  vertical_cart_example_position_pid:
    fromFile: gazebo_ros2_control_demos/launch/vertical_cart_example_position_pid.launch.py
    launchFile: true
    subSystems:
      gazebo:
        from: gazebo_ros.gazebo
        fromFile: $(find-pkg-share gazebo_ros)/launch/gazebo.launch.py
        scope: shared
        at: launch/vertical_cart_example_position_pid.launch.py:31
    nodes:
      robot_state_publisher:
        from: robot_state_publisher.robot_state_publisher
        name: null
        parameters: { robot_description: $(unknown) }
        after: gazebo
        at: launch/vertical_cart_example_position_pid.launch.py:46
      spawn_entity:
        from: gazebo_ros.spawn_entity.py
        name: null
        args: [ -topic, robot_description, -entity, cart ]
        after: gazebo
        at: launch/vertical_cart_example_position_pid.launch.py:53
    programs:
      ros2_control:
        command: [ ros2, control, load_controller, --set-state, active, joint_state_broadcaster ]
        at: launch/vertical_cart_example_position_pid.launch.py:58
      ros2_control_2:
        command: [ ros2, control, load_controller, --set-state, active, position_controller ]
        at: launch/vertical_cart_example_position_pid.launch.py:64
    leaves: { after: gazebo }
    at: launch/vertical_cart_example_position_pid.launch.py
  vertical_cart_example_position_pids_in_yaml:
    fromFile: gazebo_ros2_control_demos/launch/vertical_cart_example_position_pids_in_yaml.launch.py
    launchFile: true
    subSystems:
      gazebo:
        from: gazebo_ros.gazebo
        fromFile: $(find-pkg-share gazebo_ros)/launch/gazebo.launch.py
        scope: shared
        at: launch/vertical_cart_example_position_pids_in_yaml.launch.py:31
    nodes:
      robot_state_publisher:
        from: robot_state_publisher.robot_state_publisher
        name: null
        parameters: { robot_description: $(unknown) }
        after: gazebo
        at: launch/vertical_cart_example_position_pids_in_yaml.launch.py:46
      spawn_entity:
        from: gazebo_ros.spawn_entity.py
        name: null
        args: [ -topic, robot_description, -entity, cart ]
        after: gazebo
        at: launch/vertical_cart_example_position_pids_in_yaml.launch.py:53
    programs:
      ros2_control:
        command: [ ros2, control, load_controller, --set-state, active, joint_state_broadcaster ]
        at: launch/vertical_cart_example_position_pids_in_yaml.launch.py:58
      ros2_control_2:
        command: [ ros2, control, load_controller, --set-state, active, position_controller ]
        at: launch/vertical_cart_example_position_pids_in_yaml.launch.py:64
    leaves: { after: gazebo }
    at: launch/vertical_cart_example_position_pids_in_yaml.launch.py
  vertical_cart_example_velocity_pid:
    fromFile: gazebo_ros2_control_demos/launch/vertical_cart_example_velocity_pid.launch.py
    launchFile: true
    subSystems:
      gazebo:
        from: gazebo_ros.gazebo
        fromFile: $(find-pkg-share gazebo_ros)/launch/gazebo.launch.py
        scope: shared
        at: launch/vertical_cart_example_velocity_pid.launch.py:31
    nodes:
      robot_state_publisher:
        from: robot_state_publisher.robot_state_publisher
        name: null
        parameters: { robot_description: $(unknown) }
        after: gazebo
        at: launch/vertical_cart_example_velocity_pid.launch.py:46
      spawn_entity:
        from: gazebo_ros.spawn_entity.py
        name: null
        args: [ -topic, robot_description, -entity, cart ]
        after: gazebo
        at: launch/vertical_cart_example_velocity_pid.launch.py:53
    programs:
      ros2_control:
        command: [ ros2, control, load_controller, --set-state, active, joint_state_broadcaster ]
        at: launch/vertical_cart_example_velocity_pid.launch.py:58
      ros2_control_2:
        command: [ ros2, control, load_controller, --set-state, active, velocity_controller ]
        at: launch/vertical_cart_example_velocity_pid.launch.py:64
    leaves: { after: gazebo }
    at: launch/vertical_cart_example_velocity_pid.launch.py
parameterFiles:
  config/cart_controller.yaml:
    controller_manager:
      ros__parameters:
        joint_state_broadcaster: { type: joint_state_broadcaster/JointStateBroadcaster }
        joint_trajectory_controller: { type: joint_trajectory_controller/JointTrajectoryController }
        update_rate: 100
    joint_trajectory_controller:
      ros__parameters:
        command_interfaces: [ position ]
        joints: [ slider_to_cart ]
        state_interfaces: [ position, velocity ]
  config/cart_controller_effort.yaml:
    controller_manager:
      ros__parameters:
        effort_controller: { type: effort_controllers/JointGroupEffortController }
        joint_state_broadcaster: { type: joint_state_broadcaster/JointStateBroadcaster }
        update_rate: 100
    effort_controller:
      ros__parameters:
        joints: [ slider_to_cart ]
  config/cart_controller_position.yaml:
    controller_manager:
      ros__parameters:
        joint_state_broadcaster: { type: joint_state_broadcaster/JointStateBroadcaster }
        position_controller: { type: position_controllers/JointGroupPositionController }
        update_rate: 100
    position_controller:
      ros__parameters:
        joints: [ slider_to_cart ]
  config/cart_controller_position_with_pids.yaml:
    controller_manager:
      ros__parameters:
        joint_state_broadcaster: { type: joint_state_broadcaster/JointStateBroadcaster }
        position_controller: { type: position_controllers/JointGroupPositionController }
        update_rate: 100
    gazebo_ros2_control:
      ros__parameters:
        pid_gains:
          position:
            slider_to_cart:
              kd: 10.0
              ki: 1.0
              kp: 100.0
              max_integral_error: 10000.0
    position_controller:
      ros__parameters:
        joints: [ slider_to_cart ]
  config/cart_controller_velocity.yaml:
    controller_manager:
      ros__parameters:
        imu_sensor_broadcaster: { type: imu_sensor_broadcaster/IMUSensorBroadcaster }
        joint_state_broadcaster: { type: joint_state_broadcaster/JointStateBroadcaster }
        update_rate: 100
        velocity_controller: { type: velocity_controllers/JointGroupVelocityController }
    imu_sensor_broadcaster:
      ros__parameters: { frame_id: imu, sensor_name: cart_imu_sensor }
    velocity_controller:
      ros__parameters:
        joints: [ slider_to_cart ]
  config/diff_drive_controller.yaml:
    controller_manager:
      ros__parameters:
        diff_drive_base_controller: { type: diff_drive_controller/DiffDriveController }
        joint_state_broadcaster: { type: joint_state_broadcaster/JointStateBroadcaster }
        update_rate: 100
        use_sim_time: true
    diff_drive_base_controller:
      ros__parameters:
        angular.z.has_acceleration_limits: true
        angular.z.has_jerk_limits: false
        angular.z.has_velocity_limits: true
        angular.z.max_acceleration: 1.0
        angular.z.max_jerk: 0.0
        angular.z.max_velocity: 1.0
        angular.z.min_acceleration: -1.0
        angular.z.min_jerk: 0.0
        angular.z.min_velocity: -1.0
        base_frame_id: chassis
        cmd_vel_timeout: 0.5
        enable_odom_tf: true
        left_wheel_names: [ left_wheel_joint ]
        left_wheel_radius_multiplier: 1.0
        linear.x.has_acceleration_limits: true
        linear.x.has_jerk_limits: false
        linear.x.has_velocity_limits: true
        linear.x.max_acceleration: 1.0
        linear.x.max_jerk: 0.0
        linear.x.max_velocity: 1.0
        linear.x.min_jerk: 0.0
        linear.x.min_velocity: -1.0
        odom_frame_id: odom
        open_loop: true
        pose_covariance_diagonal: [ 0.001, 0.001, 0.0, 0.0, 0.0, 0.01 ]
        publish_rate: 50.0
        right_wheel_names: [ right_wheel_joint ]
        right_wheel_radius_multiplier: 1.0
        twist_covariance_diagonal: [ 0.001, 0.0, 0.0, 0.0, 0.0, 0.01 ]
        use_stamped_vel: false
        wheel_radius: 0.3
        wheel_separation: 1.25
        wheel_separation_multiplier: 1.0
  config/diff_drive_controller_namespaced.yaml:
    /**/controller_manager:
      ros__parameters:
        diff_drive_base_controller: { type: diff_drive_controller/DiffDriveController }
        joint_state_broadcaster: { type: joint_state_broadcaster/JointStateBroadcaster }
        update_rate: 100
        use_sim_time: true
    /**/diff_drive_base_controller:
      ros__parameters:
        angular.z.max_acceleration: 1.0
        angular.z.max_jerk: 0.0
        angular.z.max_velocity: 1.0
        angular.z.min_acceleration: -1.0
        angular.z.min_jerk: 0.0
        angular.z.min_velocity: -1.0
        base_frame_id: chassis
        cmd_vel_timeout: 0.5
        enable_odom_tf: true
        left_wheel_names: [ left_wheel_joint ]
        left_wheel_radius_multiplier: 1.0
        linear.x.max_acceleration: 1.0
        linear.x.max_jerk: 0.0
        linear.x.max_velocity: 1.0
        linear.x.min_jerk: 0.0
        linear.x.min_velocity: -1.0
        odom_frame_id: odom
        open_loop: true
        pose_covariance_diagonal: [ 0.001, 0.001, 0.0, 0.0, 0.0, 0.01 ]
        publish_rate: 50.0
        right_wheel_names: [ right_wheel_joint ]
        right_wheel_radius_multiplier: 1.0
        twist_covariance_diagonal: [ 0.001, 0.0, 0.0, 0.0, 0.0, 0.01 ]
        wheel_radius: 0.3
        wheel_separation: 1.25
        wheel_separation_multiplier: 1.0
  config/gripper_controller.yaml:
    controller_manager:
      ros__parameters:
        gripper_controller: { type: forward_command_controller/ForwardCommandController }
        joint_state_broadcaster: { type: joint_state_broadcaster/JointStateBroadcaster }
        update_rate: 100
    gripper_controller:
      ros__parameters:
        interface_name: position
        joints: [ right_finger_joint ]
  config/tricycle_drive_controller.yaml:
    controller_manager:
      ros__parameters:
        joint_state_broadcaster: { type: joint_state_broadcaster/JointStateBroadcaster }
        tricycle_controller: { type: tricycle_controller/TricycleController }
        update_rate: 50
        use_sim_time: true
    joint_state_broadcaster:
      ros__parameters:
        extra_joints: [ right_wheel_joint, left_wheel_joint ]
    tricycle_controller:
      ros__parameters:
        base_frame_id: base_link
        cmd_vel_timeout: 500
        enable_odom_tf: true
        odom_frame_id: odom
        odom_only_twist: false
        open_loop: false
        pose_covariance_diagonal: [ 0.0, 0.0, 0.0, 0.0, 0.0, 0.0 ]
        publish_ackermann_command: true
        publish_rate: 50.0
        steering: { max_position: 1.57, max_velocity: 1.0, min_position: -1.57 }
        steering_joint_name: steering_joint
        traction: { max_acceleration: 5.0, max_deceleration: 8.0 }
        traction_joint_name: traction_joint
        twist_covariance_diagonal: [ 0.0, 0.0, 0.0, 0.0, 0.0, 0.0 ]
        use_stamped_vel: false
        velocity_rolling_window_size: 10
        wheel_radius: 0.3
        wheelbase: 1.7
parameterFileNotes:
  config/diff_drive_controller_namespaced.yaml:
    sections: [ /**/controller_manager, /**/diff_drive_base_controller ]
