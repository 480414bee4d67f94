format: 1
name: ur_moveit_config
version: 3.8.0
ros: 2
fromGitRepo: https://github.com/UniversalRobots/Universal_Robots_ROS2_Driver.git:jazzy
commit: a16a26876b35688e1f5c75f0de63f0c0c70e78f9
path: ur_moveit_config
license: Apache2.0
buildType: ament_cmake
dependencies:
  moveit_configs_utils: "*"
  moveit_kinematics: "*"
  moveit_planners: "*"
  moveit_planners_chomp: "*"
  moveit_ros_move_group: "*"
  moveit_ros_visualization: "*"
  moveit_servo: "*"
  moveit_simple_controller_manager: "*"
  ur_description: "*"
  warehouse_ros_sqlite: "*"
  xacro: "*"
systems:
  ur_moveit:
    fromFile: ur_moveit_config/launch/ur_moveit.launch.py
    arguments:
      launch_rviz: { default: "true" }
      launch_servo: { default: "false" }
      publish_robot_description_semantic: { default: "true" }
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
      use_sim_time: { default: "false" }
      warehouse_sqlite_path: { default: ~/.ros/warehouse_ros.sqlite }
    nodes:
      move_group:
        from: moveit_ros_move_group.move_group
        name: null
        parameterSources:
          - { path: $(unknown), at: launch/ur_moveit.launch.py:139 }
        parameters:
          publish_robot_description_semantic: $(var publish_robot_description_semantic)
          use_sim_time: $(var use_sim_time)
          warehouse_host: $(var warehouse_sqlite_path)
          warehouse_plugin: warehouse_ros_sqlite::DatabaseConnection
        at: launch/ur_moveit.launch.py:139
      rviz2_moveit:
        from: rviz2.rviz2
        if: $(var launch_rviz)
        args: [ -d, $(find-pkg-share ur_moveit_config)/config/moveit.rviz ]
        parameterSources:
          - { path: $(unknown), at: launch/ur_moveit.launch.py:172 }
          - { path: $(unknown), at: launch/ur_moveit.launch.py:172 }
          - { path: $(unknown), at: launch/ur_moveit.launch.py:172 }
          - { path: $(unknown), at: launch/ur_moveit.launch.py:172 }
          - { path: $(unknown), at: launch/ur_moveit.launch.py:172 }
        parameters:
          use_sim_time: $(var use_sim_time)
          warehouse_host: $(var warehouse_sqlite_path)
          warehouse_plugin: warehouse_ros_sqlite::DatabaseConnection
        at: launch/ur_moveit.launch.py:172
      servo_node:
        from: moveit_servo.servo_node
        name: null
        if: $(var launch_servo)
        parameterSources:
          - { path: $(unknown), at: launch/ur_moveit.launch.py:155 }
        parameters:
          moveit_servo.cartesian_command_in_topic: ~/delta_twist_cmds
          moveit_servo.check_collisions: true
          moveit_servo.collision_check_rate: 5.0
          moveit_servo.collision_check_type: threshold_distance
          moveit_servo.collision_distance_safety_factor: 1000.0
          moveit_servo.command_in_type: speed_units
          moveit_servo.command_out_topic: /forward_position_controller/commands
          moveit_servo.command_out_type: std_msgs/Float64MultiArray
          moveit_servo.ee_frame: tool0
          moveit_servo.hard_stop_singularity_threshold: 200.0
          moveit_servo.incoming_command_timeout: 0.1
          moveit_servo.is_primary_planning_scene_monitor: false
          moveit_servo.joint_command_in_topic: ~/delta_joint_cmds
          moveit_servo.joint_limit_margins: [ 0.1, 0.1, 0.1, 0.1, 0.1, 0.1 ]
          moveit_servo.joint_topic: /joint_states
          moveit_servo.low_latency_mode: false
          moveit_servo.low_pass_filter_coeff: 10.0
          moveit_servo.lower_singularity_threshold: 100.0
          moveit_servo.min_allowable_collision_distance: 0.01
          moveit_servo.move_group_name: ur_manipulator
          moveit_servo.num_outgoing_halt_msgs_to_publish: 4
          moveit_servo.planning_frame: base_link
          moveit_servo.publish_joint_accelerations: false
          moveit_servo.publish_joint_positions: true
          moveit_servo.publish_joint_velocities: false
          moveit_servo.publish_period: 0.004
          moveit_servo.robot_link_command_frame: tool0
          moveit_servo.scale.joint: 0.01
          moveit_servo.scale.linear: 0.6
          moveit_servo.scale.rotational: 0.3
          moveit_servo.scene_collision_proximity_threshold: 0.02
          moveit_servo.self_collision_proximity_threshold: 0.01
          moveit_servo.smoothing_filter_plugin_name: online_signal_smoothing::ButterworthFilterPlugin
          moveit_servo.status_topic: ~/status
          moveit_servo.system_latency_compensation: 0.04
          moveit_servo.use_gazebo: false
          use_sim_time: $(var use_sim_time)
        at: launch/ur_moveit.launch.py:155
      wait_for_robot_description:
        from: ur_robot_driver.wait_for_robot_description
        name: null
        at: launch/ur_moveit.launch.py:132
    at: launch/ur_moveit.launch.py
