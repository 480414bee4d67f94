format: 2
name: ign_ros2_control_demos
version: 0.7.9
ros: 2
fromGitRepo: https://github.com/ros-controls/gz_ros2_control.git:humble
commit: 4cb90a24a98540acc31caaab86aac79c26463859
path: ign_ros2_control_demos
license: Apache License 2.0
buildType: ament_cmake
dependencies:
  ackermann_steering_controller: "*"
  ament_index_python: "*"
  control_msgs: "*"
  diff_drive_controller: "*"
  effort_controllers: "*"
  geometry_msgs: "*"
  hardware_interface: "*"
  ign_ros2_control: "*"
  imu_sensor_broadcaster: "*"
  joint_state_broadcaster: "*"
  joint_trajectory_controller: "*"
  launch: "*"
  launch_ros: "*"
  rclcpp: "*"
  rclcpp_action: "*"
  robot_state_publisher: "*"
  ros2controlcli: "*"
  ros2launch: "*"
  ros_gz_bridge: "*"
  ros_ign_gazebo: "*"
  std_msgs: "*"
  tricycle_controller: "*"
  velocity_controllers: "*"
  xacro: "*"
artifacts:
  example_ackermann_drive:
    node: ackermann_drive_test_node
    at: examples/example_ackermann_drive.cpp:29
    publishers:
      /ackermann_steering_controller/reference_unstamped:
        type: geometry_msgs/msg/Twist
        qos: { depth: 10 }
        at: examples/example_ackermann_drive.cpp:31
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
    at: examples/example_effort.cpp:26
    publishers:
      /effort_controller/commands:
        type: std_msgs/msg/Float64MultiArray
        qos: { depth: 10 }
        at: examples/example_effort.cpp:28
  example_gripper:
    node: gripper_test_node
    at: examples/example_gripper.cpp:32
    publishers:
      /gripper_controller/commands:
        type: std_msgs/msg/Float64MultiArray
        qos: { depth: 10 }
        at: examples/example_gripper.cpp:34
  example_position:
    node: trajectory_test_node
    at: examples/example_position.cpp:89
    actionclients:
      /joint_trajectory_controller/follow_joint_trajectory:
        type: control_msgs/action/FollowJointTrajectory
        at: examples/example_position.cpp:94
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
    at: examples/example_velocity.cpp:25
    publishers:
      /velocity_controller/commands:
        type: std_msgs/msg/Float64MultiArray
        qos: { depth: 10 }
        at: examples/example_velocity.cpp:27
systems:
  ackermann_drive_example:
    fromFile: ign_ros2_control_demos/launch/ackermann_drive_example.launch.py
    launchFile: true
    arguments:
      use_sim_time: { default: "True" }
    subSystems:
      gz_sim:
        from: ros_gz_sim.gz_sim
        fromFile: $(find-pkg-share ros_gz_sim)/launch/gz_sim.launch.py
        arguments: { gz_args: " -r -v 4 empty.sdf" }
        scope: shared
        at: launch/ackermann_drive_example.launch.py:81
    nodes:
      create:
        from: ros_gz_sim.create
        name: null
        args: [ -topic, robot_description, -name, ackermann, -allow_renaming, "true" ]
        after: gz_sim
        at: launch/ackermann_drive_example.launch.py:50
      parameter_bridge:
        from: ros_gz_bridge.parameter_bridge
        name: null
        args: [ "/clock@rosgraph_msgs/msg/Clock[gz.msgs.Clock" ]
        at: launch/ackermann_drive_example.launch.py:71
      robot_state_publisher:
        from: robot_state_publisher.robot_state_publisher
        name: null
        parameters:
          robot_description: $(command '$(find-exec xacro) $(find-pkg-share ign_ros2_control_demos)/urdf/test_ackermann_drive.xacro.urdf')
        after: gz_sim
        at: launch/ackermann_drive_example.launch.py:43
    programs:
      ros2_control:
        command: [ ros2, control, load_controller, --set-state, active, joint_state_broadcaster ]
        at: launch/ackermann_drive_example.launch.py:58
      ros2_control_2:
        command:
          - ros2
          - control
          - load_controller
          - --set-state
          - active
          - ackermann_steering_controller
        at: launch/ackermann_drive_example.launch.py:64
    leaves:
      arguments: { gz_args: " -r -v 4 empty.sdf" }
      after: gz_sim
    at: launch/ackermann_drive_example.launch.py
  cart_example_effort:
    fromFile: ign_ros2_control_demos/launch/cart_example_effort.launch.py
    launchFile: true
    arguments:
      use_sim_time: { default: "True" }
    subSystems:
      ign_gazebo:
        from: ros_ign_gazebo.ign_gazebo
        fromFile: $(find-pkg-share ros_ign_gazebo)/launch/ign_gazebo.launch.py
        arguments: { gz_args: " -r -v 3 empty.sdf" }
        scope: shared
        at: launch/cart_example_effort.launch.py:76
    nodes:
      create:
        from: ros_gz_sim.create
        name: null
        args: [ -string, $(unknown), -name, cart, -allow_renaming, "true" ]
        after: ign_gazebo
        at: launch/cart_example_effort.launch.py:54
      robot_state_publisher:
        from: robot_state_publisher.robot_state_publisher
        name: null
        parameters: { robot_description: $(unknown) }
        after: ign_gazebo
        at: launch/cart_example_effort.launch.py:47
    programs:
      ros2_control:
        command: [ ros2, control, load_controller, --set-state, active, joint_state_broadcaster ]
        at: launch/cart_example_effort.launch.py:63
      ros2_control_2:
        command: [ ros2, control, load_controller, --set-state, active, effort_controller ]
        at: launch/cart_example_effort.launch.py:69
    leaves:
      arguments: { gz_args: " -r -v 3 empty.sdf" }
      after: ign_gazebo
    at: launch/cart_example_effort.launch.py
  cart_example_position:
    fromFile: ign_ros2_control_demos/launch/cart_example_position.launch.py
    launchFile: true
    arguments:
      use_sim_time: { default: "True" }
    subSystems:
      ign_gazebo:
        from: ros_ign_gazebo.ign_gazebo
        fromFile: $(find-pkg-share ros_ign_gazebo)/launch/ign_gazebo.launch.py
        arguments: { gz_args: " -r -v 4 empty.sdf" }
        scope: shared
        at: launch/cart_example_position.launch.py:77
    nodes:
      create:
        from: ros_gz_sim.create
        name: null
        args: [ -string, $(unknown), -name, cart, -allow_renaming, "true" ]
        after: ign_gazebo
        at: launch/cart_example_position.launch.py:54
      robot_state_publisher:
        from: robot_state_publisher.robot_state_publisher
        name: null
        parameters: { robot_description: $(unknown) }
        after: ign_gazebo
        at: launch/cart_example_position.launch.py:47
    programs:
      ros2_control:
        command: [ ros2, control, load_controller, --set-state, active, joint_state_broadcaster ]
        at: launch/cart_example_position.launch.py:63
      ros2_control_2:
        command: [ ros2, control, load_controller, --set-state, active, joint_trajectory_controller ]
        at: launch/cart_example_position.launch.py:69
    leaves:
      arguments: { gz_args: " -r -v 4 empty.sdf" }
      after: ign_gazebo
    at: launch/cart_example_position.launch.py
  cart_example_velocity:
    fromFile: ign_ros2_control_demos/launch/cart_example_velocity.launch.py
    launchFile: true
    arguments:
      use_sim_time: { default: "True" }
    subSystems:
      ign_gazebo:
        from: ros_ign_gazebo.ign_gazebo
        fromFile: $(find-pkg-share ros_ign_gazebo)/launch/ign_gazebo.launch.py
        arguments: { gz_args: " -r -v 4 empty.sdf" }
        scope: shared
        at: launch/cart_example_velocity.launch.py:82
    nodes:
      create:
        from: ros_gz_sim.create
        name: null
        args: [ -string, $(unknown), -name, cart, -allow_renaming, "true" ]
        after: ign_gazebo
        at: launch/cart_example_velocity.launch.py:54
      robot_state_publisher:
        from: robot_state_publisher.robot_state_publisher
        name: null
        parameters: { robot_description: $(unknown) }
        after: ign_gazebo
        at: launch/cart_example_velocity.launch.py:47
    programs:
      ros2_control:
        command: [ ros2, control, load_controller, --set-state, active, joint_state_broadcaster ]
        at: launch/cart_example_velocity.launch.py:63
      ros2_control_2:
        command: [ ros2, control, load_controller, --set-state, active, velocity_controller ]
        at: launch/cart_example_velocity.launch.py:69
      ros2_control_3:
        command: [ ros2, control, load_controller, --set-state, active, imu_sensor_broadcaster ]
        at: launch/cart_example_velocity.launch.py:74
    leaves:
      arguments: { gz_args: " -r -v 4 empty.sdf" }
      after: ign_gazebo
    at: launch/cart_example_velocity.launch.py
  diff_drive_example:
    fromFile: ign_ros2_control_demos/launch/diff_drive_example.launch.py
    launchFile: true
    arguments:
      use_sim_time: { default: "True" }
    subSystems:
      ign_gazebo:
        from: ros_ign_gazebo.ign_gazebo
        fromFile: $(find-pkg-share ros_ign_gazebo)/launch/ign_gazebo.launch.py
        arguments: { gz_args: " -r -v 4 empty.sdf" }
        scope: shared
        at: launch/diff_drive_example.launch.py:87
    nodes:
      create:
        from: ros_gz_sim.create
        name: null
        args: [ -string, $(unknown), -name, diff_drive, -allow_renaming, "true" ]
        after: ign_gazebo
        at: launch/diff_drive_example.launch.py:55
      parameter_bridge:
        from: ros_gz_bridge.parameter_bridge
        name: null
        args: [ "/clock@rosgraph_msgs/msg/Clock[ignition.msgs.Clock" ]
        at: launch/diff_drive_example.launch.py:77
      robot_state_publisher:
        from: robot_state_publisher.robot_state_publisher
        name: null
        parameters: { robot_description: $(unknown), use_sim_time: $(var use_sim_time True) }
        after: ign_gazebo
        at: launch/diff_drive_example.launch.py:48
    programs:
      ros2_control:
        command: [ ros2, control, load_controller, --set-state, active, joint_state_broadcaster ]
        at: launch/diff_drive_example.launch.py:64
      ros2_control_2:
        command: [ ros2, control, load_controller, --set-state, active, diff_drive_base_controller ]
        at: launch/diff_drive_example.launch.py:70
    leaves:
      arguments: { gz_args: " -r -v 4 empty.sdf" }
      after: ign_gazebo
    at: launch/diff_drive_example.launch.py
  gripper_mimic_joint_example:
    fromFile: ign_ros2_control_demos/launch/gripper_mimic_joint_example.launch.py
    launchFile: true
    arguments:
      use_sim_time: { default: "True" }
    subSystems:
      gz_sim:
        from: ros_gz_sim.gz_sim
        fromFile: $(find-pkg-share ros_gz_sim)/launch/gz_sim.launch.py
        arguments: { ign_args: " -r -v 4 empty.sdf" }
        scope: shared
        at: launch/gripper_mimic_joint_example.launch.py:80
    nodes:
      create:
        from: ros_gz_sim.create
        name: null
        args: [ -string, $(unknown), -name, gripper, -allow_renaming, "true" ]
        after: gz_sim
        at: launch/gripper_mimic_joint_example.launch.py:57
      robot_state_publisher:
        from: robot_state_publisher.robot_state_publisher
        name: null
        parameters: { robot_description: $(unknown) }
        after: gz_sim
        at: launch/gripper_mimic_joint_example.launch.py:50
    programs:
      ros2_control:
        command: [ ros2, control, load_controller, --set-state, active, joint_state_broadcaster ]
        at: launch/gripper_mimic_joint_example.launch.py:66
      ros2_control_2:
        command: [ ros2, control, load_controller, --set-state, active, gripper_controller ]
        at: launch/gripper_mimic_joint_example.launch.py:72
    leaves:
      arguments: { ign_args: " -r -v 4 empty.sdf" }
      after: gz_sim
    at: launch/gripper_mimic_joint_example.launch.py
  pendulum_example_effort:
    fromFile: ign_ros2_control_demos/launch/pendulum_example_effort.launch.py
    launchFile: true
    arguments:
      use_sim_time: { default: "True" }
    subSystems:
      gz_sim:
        from: ros_gz_sim.gz_sim
        fromFile: $(find-pkg-share ros_gz_sim)/launch/gz_sim.launch.py
        arguments: { gz_args: " -r -v 3 empty.sdf" }
        scope: shared
        at: launch/pendulum_example_effort.launch.py:72
    nodes:
      create:
        from: ros_gz_sim.create
        name: null
        args: [ -topic, robot_description, -name, cart, -allow_renaming, "true" ]
        after: gz_sim
        at: launch/pendulum_example_effort.launch.py:50
      robot_state_publisher:
        from: robot_state_publisher.robot_state_publisher
        name: null
        parameters:
          robot_description: $(command '$(find-exec xacro) $(find-pkg-share ign_ros2_control_demos)/urdf/test_pendulum_effort.xacro.urdf')
        after: gz_sim
        at: launch/pendulum_example_effort.launch.py:43
    programs:
      ros2_control:
        command: [ ros2, control, load_controller, --set-state, active, joint_state_broadcaster ]
        at: launch/pendulum_example_effort.launch.py:58
      ros2_control_2:
        command: [ ros2, control, load_controller, --set-state, active, effort_controller ]
        at: launch/pendulum_example_effort.launch.py:64
    leaves:
      arguments: { gz_args: " -r -v 3 empty.sdf" }
      after: gz_sim
    at: launch/pendulum_example_effort.launch.py
  pendulum_example_position:
    fromFile: ign_ros2_control_demos/launch/pendulum_example_position.launch.py
    launchFile: true
    arguments:
      use_sim_time: { default: "True" }
    subSystems:
      gz_sim:
        from: ros_gz_sim.gz_sim
        fromFile: $(find-pkg-share ros_gz_sim)/launch/gz_sim.launch.py
        arguments: { gz_args: " -r -v 4 empty.sdf" }
        scope: shared
        at: launch/pendulum_example_position.launch.py:72
    nodes:
      create:
        from: ros_gz_sim.create
        name: null
        args: [ -topic, robot_description, -name, cart, -allow_renaming, "true" ]
        after: gz_sim
        at: launch/pendulum_example_position.launch.py:50
      robot_state_publisher:
        from: robot_state_publisher.robot_state_publisher
        name: null
        parameters:
          robot_description: $(command '$(find-exec xacro) $(find-pkg-share ign_ros2_control_demos)/urdf/test_pendulum_position.xacro.urdf')
        after: gz_sim
        at: launch/pendulum_example_position.launch.py:43
    programs:
      ros2_control:
        command: [ ros2, control, load_controller, --set-state, active, joint_state_broadcaster ]
        at: launch/pendulum_example_position.launch.py:58
      ros2_control_2:
        command: [ ros2, control, load_controller, --set-state, active, joint_trajectory_controller ]
        at: launch/pendulum_example_position.launch.py:64
    leaves:
      arguments: { gz_args: " -r -v 4 empty.sdf" }
      after: gz_sim
    at: launch/pendulum_example_position.launch.py
  tricycle_drive_example:
    fromFile: ign_ros2_control_demos/launch/tricycle_drive_example.launch.py
    launchFile: true
    arguments:
      use_sim_time: { default: "True" }
    subSystems:
      gz_sim:
        from: ros_gz_sim.gz_sim
        fromFile: $(find-pkg-share ros_gz_sim)/launch/gz_sim.launch.py
        arguments: { ign_args: " -r -v 4 empty.sdf" }
        scope: shared
        at: launch/tricycle_drive_example.launch.py:87
    nodes:
      create:
        from: ros_gz_sim.create
        name: null
        args: [ -string, $(unknown), -name, tricyle, -allow_renaming, "true" ]
        after: gz_sim
        at: launch/tricycle_drive_example.launch.py:55
      parameter_bridge:
        from: ros_gz_bridge.parameter_bridge
        name: null
        args: [ "/clock@rosgraph_msgs/msg/Clock[ignition.msgs.Clock" ]
        at: launch/tricycle_drive_example.launch.py:77
      robot_state_publisher:
        from: robot_state_publisher.robot_state_publisher
        name: null
        parameters: { robot_description: $(unknown), use_sim_time: $(var use_sim_time True) }
        after: gz_sim
        at: launch/tricycle_drive_example.launch.py:48
    programs:
      ros2_control:
        command: [ ros2, control, load_controller, --set-state, active, joint_state_broadcaster ]
        at: launch/tricycle_drive_example.launch.py:64
      ros2_control_2:
        command: [ ros2, control, load_controller, --set-state, active, tricycle_controller ]
        at: launch/tricycle_drive_example.launch.py:70
    leaves:
      arguments: { ign_args: " -r -v 4 empty.sdf" }
      after: gz_sim
    at: launch/tricycle_drive_example.launch.py
parameterFiles:
  config/ackermann_drive_controller.yaml:
    ackermann_steering_controller:
      ros__parameters:
        base_frame_id: base_link
        enable_odom_tf: true
        front_steering: true
        front_wheel_track: 1.0
        front_wheels_names: [ left_wheel_steering_joint, right_wheel_steering_joint ]
        front_wheels_radius: 0.3
        odom_frame_id: odom
        open_loop: false
        pose_covariance_diagonal: [ 0.0, 7.0, 14.0, 21.0, 28.0, 35.0 ]
        position_feedback: false
        rear_wheel_track: 1.0
        rear_wheels_names: [ rear_left_wheel_joint, rear_right_wheel_joint ]
        rear_wheels_radius: 0.3
        reference_timeout: 2.0
        twist_covariance_diagonal: [ 0.0, 7.0, 14.0, 21.0, 28.0, 35.0 ]
        velocity_rolling_window_size: 10
        wheelbase: 1.7
    controller_manager:
      ros__parameters:
        ackermann_steering_controller: { type: ackermann_steering_controller/AckermannSteeringController }
        joint_state_broadcaster: { type: joint_state_broadcaster/JointStateBroadcaster }
        update_rate: 10
  config/cart_controller_effort.yaml:
    controller_manager:
      ros__parameters:
        effort_controller: { type: effort_controllers/JointGroupEffortController }
        joint_state_broadcaster: { type: joint_state_broadcaster/JointStateBroadcaster }
        update_rate: 1000
    effort_controller:
      ros__parameters:
        joints: [ slider_to_cart ]
  config/cart_controller_position.yaml:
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
  config/cart_controller_velocity.yaml:
    controller_manager:
      ros__parameters:
        imu_sensor_broadcaster: { type: imu_sensor_broadcaster/IMUSensorBroadcaster }
        joint_state_broadcaster: { type: joint_state_broadcaster/JointStateBroadcaster }
        update_rate: 1000
        velocity_controller: { type: velocity_controllers/JointGroupVelocityController }
    imu_sensor_broadcaster:
      ros__parameters: { frame_id: imu, sensor_name: cart_imu_sensor }
    velocity_controller:
      ros__parameters:
        joints: [ slider_to_cart ]
  config/diff_drive_controller_velocity.yaml:
    controller_manager:
      ros__parameters:
        diff_drive_base_controller: { type: diff_drive_controller/DiffDriveController }
        joint_state_broadcaster: { type: joint_state_broadcaster/JointStateBroadcaster }
        update_rate: 100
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
