format: 2
name: gz_ros2_control_demos
version: 1.2.7
ros: 2
fromGitRepo: https://github.com/ros-controls/gz_ros2_control.git:jazzy
commit: fa9ced4713b60fdd07025b3c917b791acc7e3407
path: gz_ros2_control_demos
license: Apache License 2.0
buildType: ament_cmake
dependencies:
  ackermann_steering_controller: "*"
  ament_index_python: "*"
  control_msgs: "*"
  diff_drive_controller: "*"
  effort_controllers: "*"
  geometry_msgs: "*"
  gz_ros2_control: "*"
  hardware_interface: "*"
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
  ros_gz_sim: "*"
  std_msgs: "*"
  tricycle_controller: "*"
  velocity_controllers: "*"
  xacro: "*"
artifacts:
  example_ackermann_drive:
    node: ackermann_drive_test_node
    at: examples/example_ackermann_drive.cpp:29
    publishers:
      /ackermann_steering_controller/reference:
        type: geometry_msgs/msg/TwistStamped
        qos: { depth: 10 }
        at: examples/example_ackermann_drive.cpp:31
  example_diff_drive:
    node: diff_drive_test_node
    at: examples/example_diff_drive.cpp:28
    publishers:
      /diff_drive_base_controller/cmd_vel:
        type: geometry_msgs/msg/TwistStamped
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
    at: examples/example_gripper.cpp:30
    publishers:
      /gripper_controller/commands:
        type: std_msgs/msg/Float64MultiArray
        qos: { depth: 10 }
        at: examples/example_gripper.cpp:32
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
        type: geometry_msgs/msg/TwistStamped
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
    fromFile: gz_ros2_control_demos/launch/ackermann_drive_example.launch.py
    launchFile: true
    arguments:
      use_sim_time: { default: "True" }
    subSystems:
      gz_sim:
        from: ros_gz_sim.gz_sim
        fromFile: $(find-pkg-share ros_gz_sim)/launch/gz_sim.launch.py
        arguments: { gz_args: " -r -v 4 empty.sdf" }
        scope: shared
        at: launch/ackermann_drive_example.launch.py:90
    nodes:
      create:
        from: ros_gz_sim.create
        name: null
        args: [ -topic, robot_description, -name, ackermann, -allow_renaming, "true" ]
        after: gz_sim
        at: launch/ackermann_drive_example.launch.py:57
      parameter_bridge:
        from: ros_gz_bridge.parameter_bridge
        name: null
        args: [ "/clock@rosgraph_msgs/msg/Clock[gz.msgs.Clock" ]
        at: launch/ackermann_drive_example.launch.py:80
      robot_state_publisher:
        from: robot_state_publisher.robot_state_publisher
        name: null
        parameters:
          robot_description: $(command '$(find-exec xacro) $(find-pkg-share gz_ros2_control_demos)/urdf/test_ackermann_drive.xacro.urdf')
        after: gz_sim
        at: launch/ackermann_drive_example.launch.py:50
      spawner:
        from: controller_manager.spawner
        name: null
        args: [ joint_state_broadcaster ]
        after: gz_sim
        later: true
        at: launch/ackermann_drive_example.launch.py:65
      spawner_2:
        from: controller_manager.spawner
        name: null
        args:
          - ackermann_steering_controller
          - --param-file
          - $(find-pkg-share gz_ros2_control_demos)/config/ackermann_drive_controller.yaml
        after: gz_sim
        later: true
        at: launch/ackermann_drive_example.launch.py:70
    leaves:
      arguments: { gz_args: " -r -v 4 empty.sdf" }
      after: gz_sim
    at: launch/ackermann_drive_example.launch.py
  cart_example_effort:
    fromFile: gz_ros2_control_demos/launch/cart_example_effort.launch.py
    launchFile: true
    arguments:
      use_sim_time: { default: "True" }
    subSystems:
      gz_sim:
        from: ros_gz_sim.gz_sim
        fromFile: $(find-pkg-share ros_gz_sim)/launch/gz_sim.launch.py
        arguments: { gz_args: " -r -v 3 empty.sdf" }
        scope: shared
        at: launch/cart_example_effort.launch.py:82
    nodes:
      create:
        from: ros_gz_sim.create
        name: null
        args: [ -topic, robot_description, -name, cart, -allow_renaming, "true" ]
        after: gz_sim
        at: launch/cart_example_effort.launch.py:57
      robot_state_publisher:
        from: robot_state_publisher.robot_state_publisher
        name: null
        parameters:
          robot_description: $(command '$(find-exec xacro) $(find-pkg-share gz_ros2_control_demos)/urdf/test_cart_effort.xacro.urdf')
        after: gz_sim
        at: launch/cart_example_effort.launch.py:50
      spawner:
        from: controller_manager.spawner
        name: null
        args: [ joint_state_broadcaster ]
        after: gz_sim
        later: true
        at: launch/cart_example_effort.launch.py:65
      spawner_2:
        from: controller_manager.spawner
        name: null
        args:
          - effort_controller
          - --param-file
          - $(find-pkg-share gz_ros2_control_demos)/config/cart_controller_effort.yaml
        after: gz_sim
        later: true
        at: launch/cart_example_effort.launch.py:70
    leaves:
      arguments: { gz_args: " -r -v 3 empty.sdf" }
      after: gz_sim
    at: launch/cart_example_effort.launch.py
  cart_example_position:
    fromFile: gz_ros2_control_demos/launch/cart_example_position.launch.py
    launchFile: true
    arguments:
      use_sim_time: { default: "True" }
    subSystems:
      gz_sim:
        from: ros_gz_sim.gz_sim
        fromFile: $(find-pkg-share ros_gz_sim)/launch/gz_sim.launch.py
        arguments: { gz_args: " -r -v 4 empty.sdf" }
        scope: shared
        at: launch/cart_example_position.launch.py:82
    nodes:
      create:
        from: ros_gz_sim.create
        name: null
        args: [ -topic, robot_description, -name, cart, -allow_renaming, "true" ]
        after: gz_sim
        at: launch/cart_example_position.launch.py:57
      robot_state_publisher:
        from: robot_state_publisher.robot_state_publisher
        name: null
        parameters:
          robot_description: $(command '$(find-exec xacro) $(find-pkg-share gz_ros2_control_demos)/urdf/test_cart_position.xacro.urdf')
        after: gz_sim
        at: launch/cart_example_position.launch.py:50
      spawner:
        from: controller_manager.spawner
        name: null
        args: [ joint_state_broadcaster ]
        after: gz_sim
        later: true
        at: launch/cart_example_position.launch.py:65
      spawner_2:
        from: controller_manager.spawner
        name: null
        args:
          - joint_trajectory_controller
          - --param-file
          - $(find-pkg-share gz_ros2_control_demos)/config/cart_controller_position.yaml
        after: gz_sim
        later: true
        at: launch/cart_example_position.launch.py:70
    leaves:
      arguments: { gz_args: " -r -v 4 empty.sdf" }
      after: gz_sim
    at: launch/cart_example_position.launch.py
  cart_example_velocity:
    fromFile: gz_ros2_control_demos/launch/cart_example_velocity.launch.py
    launchFile: true
    arguments:
      use_sim_time: { default: "True" }
    subSystems:
      gz_sim:
        from: ros_gz_sim.gz_sim
        fromFile: $(find-pkg-share ros_gz_sim)/launch/gz_sim.launch.py
        arguments: { gz_args: " -r -v 3 empty.sdf" }
        scope: shared
        at: launch/cart_example_velocity.launch.py:91
    nodes:
      create:
        from: ros_gz_sim.create
        name: null
        args: [ -topic, robot_description, -name, cart, -allow_renaming, "true" ]
        after: gz_sim
        at: launch/cart_example_velocity.launch.py:57
      robot_state_publisher:
        from: robot_state_publisher.robot_state_publisher
        name: null
        parameters:
          robot_description: $(command '$(find-exec xacro) $(find-pkg-share gz_ros2_control_demos)/urdf/test_cart_velocity.xacro.urdf')
        after: gz_sim
        at: launch/cart_example_velocity.launch.py:50
      spawner:
        from: controller_manager.spawner
        name: null
        args: [ joint_state_broadcaster ]
        after: gz_sim
        later: true
        at: launch/cart_example_velocity.launch.py:65
      spawner_2:
        from: controller_manager.spawner
        name: null
        args:
          - velocity_controller
          - --param-file
          - $(find-pkg-share gz_ros2_control_demos)/config/cart_controller_velocity.yaml
        after: gz_sim
        later: true
        at: launch/cart_example_velocity.launch.py:70
      spawner_3:
        from: controller_manager.spawner
        name: null
        args:
          - imu_sensor_broadcaster
          - --param-file
          - $(find-pkg-share gz_ros2_control_demos)/config/cart_controller_velocity.yaml
        after: gz_sim
        later: true
        at: launch/cart_example_velocity.launch.py:79
    leaves:
      arguments: { gz_args: " -r -v 3 empty.sdf" }
      after: gz_sim
    at: launch/cart_example_velocity.launch.py
  diff_drive_example:
    fromFile: gz_ros2_control_demos/launch/diff_drive_example.launch.py
    launchFile: true
    arguments:
      use_sim_time: { default: "True" }
    subSystems:
      gz_sim:
        from: ros_gz_sim.gz_sim
        fromFile: $(find-pkg-share ros_gz_sim)/launch/gz_sim.launch.py
        arguments: { gz_args: " -r -v 4 empty.sdf" }
        scope: shared
        at: launch/diff_drive_example.launch.py:82
    nodes:
      create:
        from: ros_gz_sim.create
        name: null
        args: [ -topic, robot_description, -name, diff_drive, -allow_renaming, "true" ]
        after: gz_sim
        at: launch/diff_drive_example.launch.py:57
      robot_state_publisher:
        from: robot_state_publisher.robot_state_publisher
        name: null
        parameters:
          robot_description: $(command '$(find-exec xacro) $(find-pkg-share gz_ros2_control_demos)/urdf/test_diff_drive.xacro.urdf')
        after: gz_sim
        at: launch/diff_drive_example.launch.py:50
      spawner:
        from: controller_manager.spawner
        name: null
        args: [ joint_state_broadcaster ]
        after: gz_sim
        later: true
        at: launch/diff_drive_example.launch.py:65
      spawner_2:
        from: controller_manager.spawner
        name: null
        args:
          - diff_drive_base_controller
          - --param-file
          - $(find-pkg-share gz_ros2_control_demos)/config/diff_drive_controller_velocity.yaml
        after: gz_sim
        later: true
        at: launch/diff_drive_example.launch.py:70
    leaves:
      arguments: { gz_args: " -r -v 4 empty.sdf" }
      after: gz_sim
    at: launch/diff_drive_example.launch.py
  gripper_mimic_joint_example_effort:
    fromFile: gz_ros2_control_demos/launch/gripper_mimic_joint_example_effort.launch.py
    launchFile: true
    arguments:
      use_sim_time: { default: "True" }
    subSystems:
      gz_sim:
        from: ros_gz_sim.gz_sim
        fromFile: $(find-pkg-share ros_gz_sim)/launch/gz_sim.launch.py
        arguments: { gz_args: " -r -v 4 empty.sdf" }
        scope: shared
        at: launch/gripper_mimic_joint_example_effort.launch.py:85
    nodes:
      create:
        from: ros_gz_sim.create
        name: null
        args: [ -topic, robot_description, -name, gripper, -allow_renaming, "true" ]
        after: gz_sim
        at: launch/gripper_mimic_joint_example_effort.launch.py:60
      robot_state_publisher:
        from: robot_state_publisher.robot_state_publisher
        name: null
        parameters:
          robot_description: $(command '$(find-exec xacro) $(find-pkg-share gz_ros2_control_demos)/urdf/test_gripper_mimic_joint_effort.xacro.urdf')
        after: gz_sim
        at: launch/gripper_mimic_joint_example_effort.launch.py:53
      spawner:
        from: controller_manager.spawner
        name: null
        args: [ joint_state_broadcaster ]
        after: gz_sim
        later: true
        at: launch/gripper_mimic_joint_example_effort.launch.py:68
      spawner_2:
        from: controller_manager.spawner
        name: null
        args:
          - gripper_controller
          - --param-file
          - $(find-pkg-share gz_ros2_control_demos)/config/gripper_controller_effort.yaml
        after: gz_sim
        later: true
        at: launch/gripper_mimic_joint_example_effort.launch.py:73
    leaves:
      arguments: { gz_args: " -r -v 4 empty.sdf" }
      after: gz_sim
    at: launch/gripper_mimic_joint_example_effort.launch.py
  gripper_mimic_joint_example_effort_xml:
    fromFile: gz_ros2_control_demos/launch/gripper_mimic_joint_example_effort.launch.xml
    launchFile: true
    arguments:
      gui: { default: "false" }
      ros2_control_demo_description: {}
    subSystems:
      gz_sim:
        from: ros_gz_sim.gz_sim
        fromFile: $(find-pkg-share ros_gz_sim)/launch/gz_sim.launch.py
        arguments:
          gz_args: " -r -v 4 empty.sdf"
          robot_controllers: $(find-pkg-share gz_ros2_control_demos)/config/gripper_controller_effort.yaml
          robot_description_content: $(command '$(find-exec xacro) $(find-pkg-share gz_ros2_control_demos)/urdf/test_gripper_mimic_joint_effort.xacro.urdf')
        scope: shared
        passed: [ gz_args ]
        at: launch/gripper_mimic_joint_example_effort.launch.xml:37
    nodes:
      create:
        from: ros_gz_sim.create
        name: null
        args: [ -topic, /robot_description, -name, gripper, -allow-renaming, "true" ]
        after: gz_sim
        at: launch/gripper_mimic_joint_example_effort.launch.xml:47
      parameter_bridge:
        from: ros_gz_bridge.parameter_bridge
        name: null
        args: [ "/clock@rosgraph_msgs/msg/Clock[gz.msgs.Clock" ]
        after: gz_sim
        at: launch/gripper_mimic_joint_example_effort.launch.xml:41
      robot_state_publisher:
        from: robot_state_publisher.robot_state_publisher
        name: null
        parameters:
          robot_description: $(command '$(find-exec xacro) $(find-pkg-share gz_ros2_control_demos)/urdf/test_gripper_mimic_joint_effort.xacro.urdf')
          use_sim_time: true
        at: launch/gripper_mimic_joint_example_effort.launch.xml:31
      rviz2:
        from: rviz2.rviz2
        name: null
        if: $(var gui)
        args: [ -d, $(find-pkg-share $(var ros2_control_demo_description))/rrbot/rviz/rrbot.rviz ]
        parameters: { use_sim_time: true }
        after: gz_sim
        at: launch/gripper_mimic_joint_example_effort.launch.xml:60
      spawner:
        from: controller_manager.spawner
        name: null
        args: [ joint_state_broadcaster ]
        parameters: { use_sim_time: true }
        after: gz_sim
        at: launch/gripper_mimic_joint_example_effort.launch.xml:51
      spawner_2:
        from: controller_manager.spawner
        name: null
        args:
          - gripper_controller
          - --param-file
          - $(find-pkg-share gz_ros2_control_demos)/config/gripper_controller_effort.yaml
        parameters: { use_sim_time: true }
        after: gz_sim
        at: launch/gripper_mimic_joint_example_effort.launch.xml:55
    leaves:
      arguments:
        gz_args: " -r -v 4 empty.sdf"
        robot_controllers: $(find-pkg-share gz_ros2_control_demos)/config/gripper_controller_effort.yaml
        robot_description_content: $(command '$(find-exec xacro) $(find-pkg-share gz_ros2_control_demos)/urdf/test_gripper_mimic_joint_effort.xacro.urdf')
      after: gz_sim
    at: launch/gripper_mimic_joint_example_effort.launch.xml
  gripper_mimic_joint_example_position:
    fromFile: gz_ros2_control_demos/launch/gripper_mimic_joint_example_position.launch.py
    launchFile: true
    arguments:
      use_sim_time: { default: "True" }
    subSystems:
      gz_sim:
        from: ros_gz_sim.gz_sim
        fromFile: $(find-pkg-share ros_gz_sim)/launch/gz_sim.launch.py
        arguments: { gz_args: " -r -v 4 empty.sdf" }
        scope: shared
        at: launch/gripper_mimic_joint_example_position.launch.py:85
    nodes:
      create:
        from: ros_gz_sim.create
        name: null
        args: [ -topic, robot_description, -name, gripper, -allow_renaming, "true" ]
        after: gz_sim
        at: launch/gripper_mimic_joint_example_position.launch.py:60
      robot_state_publisher:
        from: robot_state_publisher.robot_state_publisher
        name: null
        parameters:
          robot_description: $(command '$(find-exec xacro) $(find-pkg-share gz_ros2_control_demos)/urdf/test_gripper_mimic_joint_position.xacro.urdf')
        after: gz_sim
        at: launch/gripper_mimic_joint_example_position.launch.py:53
      spawner:
        from: controller_manager.spawner
        name: null
        args: [ joint_state_broadcaster ]
        after: gz_sim
        later: true
        at: launch/gripper_mimic_joint_example_position.launch.py:68
      spawner_2:
        from: controller_manager.spawner
        name: null
        args:
          - gripper_controller
          - --param-file
          - $(find-pkg-share gz_ros2_control_demos)/config/gripper_controller_position.yaml
        after: gz_sim
        later: true
        at: launch/gripper_mimic_joint_example_position.launch.py:73
    leaves:
      arguments: { gz_args: " -r -v 4 empty.sdf" }
      after: gz_sim
    at: launch/gripper_mimic_joint_example_position.launch.py
  gripper_mimic_joint_example_position_xml:
    fromFile: gz_ros2_control_demos/launch/gripper_mimic_joint_example_position.launch.xml
    launchFile: true
    arguments:
      gui: { default: "false" }
      ros2_control_demo_description: {}
    subSystems:
      gz_sim:
        from: ros_gz_sim.gz_sim
        fromFile: $(find-pkg-share ros_gz_sim)/launch/gz_sim.launch.py
        arguments:
          gz_args: " -r -v 4 empty.sdf"
          robot_controllers: $(find-pkg-share gz_ros2_control_demos)/config/gripper_controller_position.yaml
          robot_description_content: $(command '$(find-exec xacro) $(find-pkg-share gz_ros2_control_demos)/urdf/test_gripper_mimic_joint_position.xacro.urdf')
        scope: shared
        passed: [ gz_args ]
        at: launch/gripper_mimic_joint_example_position.launch.xml:37
    nodes:
      create:
        from: ros_gz_sim.create
        name: null
        args: [ -topic, /robot_description, -name, gripper, -allow-renaming, "true" ]
        after: gz_sim
        at: launch/gripper_mimic_joint_example_position.launch.xml:47
      parameter_bridge:
        from: ros_gz_bridge.parameter_bridge
        name: null
        args: [ "/clock@rosgraph_msgs/msg/Clock[ignition.msgs.Clock" ]
        after: gz_sim
        at: launch/gripper_mimic_joint_example_position.launch.xml:41
      robot_state_publisher:
        from: robot_state_publisher.robot_state_publisher
        name: null
        parameters:
          robot_description: $(command '$(find-exec xacro) $(find-pkg-share gz_ros2_control_demos)/urdf/test_gripper_mimic_joint_position.xacro.urdf')
          use_sim_time: true
        at: launch/gripper_mimic_joint_example_position.launch.xml:31
      rviz2:
        from: rviz2.rviz2
        name: null
        if: $(var gui)
        args: [ -d, $(find-pkg-share $(var ros2_control_demo_description))/rrbot/rviz/rrbot.rviz ]
        parameters: { use_sim_time: true }
        after: gz_sim
        at: launch/gripper_mimic_joint_example_position.launch.xml:60
      spawner:
        from: controller_manager.spawner
        name: null
        args: [ joint_state_broadcaster ]
        parameters: { use_sim_time: true }
        after: gz_sim
        at: launch/gripper_mimic_joint_example_position.launch.xml:51
      spawner_2:
        from: controller_manager.spawner
        name: null
        args:
          - gripper_controller
          - --param-file
          - $(find-pkg-share gz_ros2_control_demos)/config/gripper_controller_position.yaml
        parameters: { use_sim_time: true }
        after: gz_sim
        at: launch/gripper_mimic_joint_example_position.launch.xml:55
    leaves:
      arguments:
        gz_args: " -r -v 4 empty.sdf"
        robot_controllers: $(find-pkg-share gz_ros2_control_demos)/config/gripper_controller_position.yaml
        robot_description_content: $(command '$(find-exec xacro) $(find-pkg-share gz_ros2_control_demos)/urdf/test_gripper_mimic_joint_position.xacro.urdf')
      after: gz_sim
    at: launch/gripper_mimic_joint_example_position.launch.xml
  pendulum_example_effort:
    fromFile: gz_ros2_control_demos/launch/pendulum_example_effort.launch.py
    launchFile: true
    arguments:
      use_sim_time: { default: "True" }
    subSystems:
      gz_sim:
        from: ros_gz_sim.gz_sim
        fromFile: $(find-pkg-share ros_gz_sim)/launch/gz_sim.launch.py
        arguments: { gz_args: " -r -v 3 empty.sdf" }
        scope: shared
        at: launch/pendulum_example_effort.launch.py:82
    nodes:
      create:
        from: ros_gz_sim.create
        name: null
        args: [ -topic, robot_description, -name, cart, -allow_renaming, "true" ]
        after: gz_sim
        at: launch/pendulum_example_effort.launch.py:57
      robot_state_publisher:
        from: robot_state_publisher.robot_state_publisher
        name: null
        parameters:
          robot_description: $(command '$(find-exec xacro) $(find-pkg-share gz_ros2_control_demos)/urdf/test_pendulum_effort.xacro.urdf')
        after: gz_sim
        at: launch/pendulum_example_effort.launch.py:50
      spawner:
        from: controller_manager.spawner
        name: null
        args: [ joint_state_broadcaster ]
        after: gz_sim
        later: true
        at: launch/pendulum_example_effort.launch.py:65
      spawner_2:
        from: controller_manager.spawner
        name: null
        args:
          - effort_controller
          - --param-file
          - $(find-pkg-share gz_ros2_control_demos)/config/cart_controller_effort.yaml
        after: gz_sim
        later: true
        at: launch/pendulum_example_effort.launch.py:70
    leaves:
      arguments: { gz_args: " -r -v 3 empty.sdf" }
      after: gz_sim
    at: launch/pendulum_example_effort.launch.py
  pendulum_example_position:
    fromFile: gz_ros2_control_demos/launch/pendulum_example_position.launch.py
    launchFile: true
    arguments:
      use_sim_time: { default: "True" }
    subSystems:
      gz_sim:
        from: ros_gz_sim.gz_sim
        fromFile: $(find-pkg-share ros_gz_sim)/launch/gz_sim.launch.py
        arguments: { gz_args: " -r -v 4 empty.sdf" }
        scope: shared
        at: launch/pendulum_example_position.launch.py:82
    nodes:
      create:
        from: ros_gz_sim.create
        name: null
        args: [ -topic, robot_description, -name, cart, -allow_renaming, "true" ]
        after: gz_sim
        at: launch/pendulum_example_position.launch.py:57
      robot_state_publisher:
        from: robot_state_publisher.robot_state_publisher
        name: null
        parameters:
          robot_description: $(command '$(find-exec xacro) $(find-pkg-share gz_ros2_control_demos)/urdf/test_pendulum_position.xacro.urdf')
        after: gz_sim
        at: launch/pendulum_example_position.launch.py:50
      spawner:
        from: controller_manager.spawner
        name: null
        args: [ joint_state_broadcaster ]
        after: gz_sim
        later: true
        at: launch/pendulum_example_position.launch.py:65
      spawner_2:
        from: controller_manager.spawner
        name: null
        args:
          - joint_trajectory_controller
          - --param-file
          - $(find-pkg-share gz_ros2_control_demos)/config/cart_controller_position.yaml
        after: gz_sim
        later: true
        at: launch/pendulum_example_position.launch.py:70
    leaves:
      arguments: { gz_args: " -r -v 4 empty.sdf" }
      after: gz_sim
    at: launch/pendulum_example_position.launch.py
  tricycle_drive_example:
    fromFile: gz_ros2_control_demos/launch/tricycle_drive_example.launch.py
    launchFile: true
    arguments:
      use_sim_time: { default: "True" }
    subSystems:
      gz_sim:
        from: ros_gz_sim.gz_sim
        fromFile: $(find-pkg-share ros_gz_sim)/launch/gz_sim.launch.py
        arguments: { gz_args: " -r -v 4 empty.sdf" }
        scope: shared
        at: launch/tricycle_drive_example.launch.py:95
    nodes:
      create:
        from: ros_gz_sim.create
        name: null
        args: [ -topic, robot_description, -name, tricyle, -allow_renaming, "true" ]
        after: gz_sim
        at: launch/tricycle_drive_example.launch.py:57
      parameter_bridge:
        from: ros_gz_bridge.parameter_bridge
        name: null
        args: [ "/clock@rosgraph_msgs/msg/Clock[gz.msgs.Clock" ]
        at: launch/tricycle_drive_example.launch.py:85
      robot_state_publisher:
        from: robot_state_publisher.robot_state_publisher
        name: null
        parameters:
          robot_description: $(command '$(find-exec xacro) $(find-pkg-share gz_ros2_control_demos)/urdf/test_tricycle_drive.xacro.urdf')
        after: gz_sim
        at: launch/tricycle_drive_example.launch.py:50
      spawner:
        from: controller_manager.spawner
        name: null
        args:
          - joint_state_broadcaster
          - --param-file
          - $(find-pkg-share gz_ros2_control_demos)/config/tricycle_drive_controller.yaml
        after: gz_sim
        later: true
        at: launch/tricycle_drive_example.launch.py:65
      spawner_2:
        from: controller_manager.spawner
        name: null
        args:
          - tricycle_controller
          - --param-file
          - $(find-pkg-share gz_ros2_control_demos)/config/tricycle_drive_controller.yaml
        after: gz_sim
        later: true
        at: launch/tricycle_drive_example.launch.py:74
    leaves:
      arguments: { gz_args: " -r -v 4 empty.sdf" }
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
        type: ackermann_steering_controller/AckermannSteeringController
        velocity_rolling_window_size: 10
        wheelbase: 1.7
    controller_manager:
      ros__parameters:
        joint_state_broadcaster: { type: joint_state_broadcaster/JointStateBroadcaster }
        update_rate: 10
  config/cart_controller_effort.yaml:
    controller_manager:
      ros__parameters:
        joint_state_broadcaster: { type: joint_state_broadcaster/JointStateBroadcaster }
        update_rate: 1000
    effort_controller:
      ros__parameters:
        joints: [ slider_to_cart ]
        type: effort_controllers/JointGroupEffortController
  config/cart_controller_position.yaml:
    controller_manager:
      ros__parameters:
        joint_state_broadcaster: { type: joint_state_broadcaster/JointStateBroadcaster }
        update_rate: 1000
    joint_trajectory_controller:
      ros__parameters:
        command_interfaces: [ position ]
        joints: [ slider_to_cart ]
        state_interfaces: [ position, velocity ]
        type: joint_trajectory_controller/JointTrajectoryController
  config/cart_controller_velocity.yaml:
    controller_manager:
      ros__parameters:
        joint_state_broadcaster: { type: joint_state_broadcaster/JointStateBroadcaster }
        update_rate: 1000
    imu_sensor_broadcaster:
      ros__parameters:
        frame_id: imu
        sensor_name: cart_imu_sensor
        type: imu_sensor_broadcaster/IMUSensorBroadcaster
    velocity_controller:
      ros__parameters:
        joints: [ slider_to_cart ]
        type: velocity_controllers/JointGroupVelocityController
  config/diff_drive_controller_velocity.yaml:
    controller_manager:
      ros__parameters:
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
        type: diff_drive_controller/DiffDriveController
        use_stamped_vel: true
        wheel_radius: 0.3
        wheel_separation: 1.25
        wheel_separation_multiplier: 1.0
  config/gripper_controller_effort.yaml:
    controller_manager:
      ros__parameters:
        joint_state_broadcaster: { type: joint_state_broadcaster/JointStateBroadcaster }
        update_rate: 100
    gripper_controller:
      ros__parameters:
        interface_name: effort
        joints: [ right_finger_joint ]
        type: forward_command_controller/ForwardCommandController
  config/gripper_controller_position.yaml:
    controller_manager:
      ros__parameters:
        joint_state_broadcaster: { type: joint_state_broadcaster/JointStateBroadcaster }
        update_rate: 100
    gripper_controller:
      ros__parameters:
        interface_name: position
        joints: [ right_finger_joint ]
        type: forward_command_controller/ForwardCommandController
  config/tricycle_drive_controller.yaml:
    controller_manager:
      ros__parameters: { update_rate: 50 }
    joint_state_broadcaster:
      ros__parameters:
        extra_joints: [ right_wheel_joint, left_wheel_joint ]
        type: joint_state_broadcaster/JointStateBroadcaster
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
        steering: { max_position: 1.57, max_velocity: 1.0, min_position: -1.57 }
        steering_joint_name: steering_joint
        traction: { max_acceleration: 5.0, max_deceleration: 8.0 }
        traction_joint_name: traction_joint
        twist_covariance_diagonal: [ 0.0, 0.0, 0.0, 0.0, 0.0, 0.0 ]
        type: tricycle_controller/TricycleController
        use_stamped_vel: true
        velocity_rolling_window_size: 10
        wheel_radius: 0.3
        wheelbase: 1.7
