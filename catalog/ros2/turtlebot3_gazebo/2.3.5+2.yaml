format: 2
name: turtlebot3_gazebo
version: 2.3.5+2
ros: 2
fromGitRepo: https://github.com/ROBOTIS-GIT/turtlebot3_simulations.git:jazzy
commit: 0f833fca99996fc34778f795f1165bb9e1b875df
path: turtlebot3_gazebo
license: Apache 2.0
buildType: ament_cmake
dependencies:
  geometry_msgs: "*"
  gz_math_vendor: "*"
  gz_plugin_vendor: "*"
  gz_sim_vendor: "*"
  nav_msgs: "*"
  rclcpp: "*"
  ros_gz_bridge: "*"
  ros_gz_image: "*"
  ros_gz_sim: "*"
  sensor_msgs: "*"
  tf2: "*"
artifacts:
  turtlebot3_drive:
    node: turtlebot3_drive_node
    at: src/turtlebot3_drive.cpp:24
    publishers:
      cmd_vel:
        type: geometry_msgs/msg/Twist
        qos: { depth: 10 }
        at: src/turtlebot3_drive.cpp:42
    subscribers:
      odom:
        type: nav_msgs/msg/Odometry
        qos: { depth: 10 }
        at: src/turtlebot3_drive.cpp:52
      scan:
        type: sensor_msgs/msg/LaserScan
        qos: { profile: sensor_qos }
        at: src/turtlebot3_drive.cpp:45
systems:
  empty_world:
    fromFile: turtlebot3_gazebo/launch/empty_world.launch.py
    launchFile: true
    subSystems:
      gz_sim:
        from: ros_gz_sim.gz_sim
        fromFile: $(find-pkg-share ros_gz_sim)/launch/gz_sim.launch.py
        arguments:
          gz_args: -r -s -v2 $(find-pkg-share turtlebot3_gazebo)/worlds/empty_world.world
          on_exit_shutdown: "true"
        scope: shared
        at: launch/empty_world.launch.py:43
      gz_sim_2:
        from: ros_gz_sim.gz_sim
        fromFile: $(find-pkg-share ros_gz_sim)/launch/gz_sim.launch.py
        arguments: { gz_args: "-g -v2 ", on_exit_shutdown: "true" }
        scope: shared
        passed: [ gz_args ]
        after: gz_sim
        at: launch/empty_world.launch.py:50
      robot_state_publisher:
        from: turtlebot3_gazebo.robot_state_publisher
        fromFile: $(find-pkg-share turtlebot3_gazebo)/launch/robot_state_publisher.launch.py
        arguments:
          gz_args: "-g -v2 "
          on_exit_shutdown: "true"
          use_sim_time: $(var use_sim_time true)
          x_pose: $(var x_pose 0.0)
          y_pose: $(var y_pose 0.0)
        scope: shared
        passed: [ use_sim_time ]
        after: spawn_turtlebot3
        at: launch/empty_world.launch.py:57
      spawn_turtlebot3:
        from: turtlebot3_gazebo.spawn_turtlebot3
        fromFile: $(find-pkg-share turtlebot3_gazebo)/launch/spawn_turtlebot3.launch.py
        arguments:
          gz_args: "-g -v2 "
          on_exit_shutdown: "true"
          x_pose: $(var x_pose 0.0)
          y_pose: $(var y_pose 0.0)
        scope: shared
        passed: [ x_pose, y_pose ]
        after: gz_sim_2
        at: launch/empty_world.launch.py:64
    leaves:
      arguments:
        gz_args: "-g -v2 "
        on_exit_shutdown: "true"
        use_sim_time: $(var use_sim_time true)
        x_pose: $(var x_pose 0.0)
        y_pose: $(var y_pose 0.0)
      after: robot_state_publisher
    at: launch/empty_world.launch.py
  robot_state_publisher:
    fromFile: turtlebot3_gazebo/launch/robot_state_publisher.launch.py
    launchFile: true
    arguments:
      use_sim_time: { default: "false" }
    nodes:
      robot_state_publisher:
        from: robot_state_publisher.robot_state_publisher
        parameters:
          frame_prefix: $(eval "'$(var frame_prefix '')/'")
          robot_description: $(str $(file-content $(find-pkg-share turtlebot3_gazebo)/urdf/turtlebot3_$(env TURTLEBOT3_MODEL).urdf))
          use_sim_time: $(var use_sim_time)
        at: launch/robot_state_publisher.launch.py:51
    at: launch/robot_state_publisher.launch.py
  spawn_turtlebot3:
    fromFile: turtlebot3_gazebo/launch/spawn_turtlebot3.launch.py
    launchFile: true
    arguments:
      x_pose: { default: "0.0" }
      y_pose: { default: "0.0" }
    nodes:
      create:
        from: ros_gz_sim.create
        name: null
        args:
          - -name
          - $(env TURTLEBOT3_MODEL)
          - -file
          - $(find-pkg-share turtlebot3_gazebo)/models/turtlebot3_$(env TURTLEBOT3_MODEL)/model.sdf
          - -x
          - $(var x_pose)
          - -y
          - $(var y_pose)
          - -z
          - "0.01"
        at: launch/spawn_turtlebot3.launch.py:48
      image_bridge:
        from: ros_gz_image.image_bridge
        name: null
        if: $(not $(equals $(env TURTLEBOT3_MODEL) burger))
        args: [ /camera/image_raw ]
        at: launch/spawn_turtlebot3.launch.py:78
      parameter_bridge:
        from: ros_gz_bridge.parameter_bridge
        name: null
        parameterSources:
          - values:
              config_file: $(find-pkg-share turtlebot3_gazebo)/params/turtlebot3_$(env TURTLEBOT3_MODEL)_bridge.yaml
            commandLine: true
            at: launch/spawn_turtlebot3.launch.py:67
        at: launch/spawn_turtlebot3.launch.py:67
    at: launch/spawn_turtlebot3.launch.py
  turtlebot3_dqn_stage1:
    fromFile: turtlebot3_gazebo/launch/turtlebot3_dqn_stage1.launch.py
    launchFile: true
    subSystems:
      gz_sim:
        from: ros_gz_sim.gz_sim
        fromFile: $(find-pkg-share ros_gz_sim)/launch/gz_sim.launch.py
        arguments:
          gz_args: -r -s -v4 $(find-pkg-share turtlebot3_gazebo)/worlds/turtlebot3_dqn_stage1.world
        scope: shared
        at: launch/turtlebot3_dqn_stage1.launch.py:50
      gz_sim_2:
        from: ros_gz_sim.gz_sim
        fromFile: $(find-pkg-share ros_gz_sim)/launch/gz_sim.launch.py
        arguments: { gz_args: "-g -v4 " }
        scope: shared
        after: gz_sim
        at: launch/turtlebot3_dqn_stage1.launch.py:56
      robot_state_publisher:
        from: turtlebot3_gazebo.robot_state_publisher
        fromFile: $(find-pkg-share turtlebot3_gazebo)/launch/robot_state_publisher.launch.py
        arguments: { gz_args: "-g -v4 ", use_sim_time: $(var use_sim_time true) }
        scope: shared
        passed: [ use_sim_time ]
        after: gz_sim_2
        at: launch/turtlebot3_dqn_stage1.launch.py:63
      spawn_turtlebot3:
        from: turtlebot3_gazebo.spawn_turtlebot3
        fromFile: $(find-pkg-share turtlebot3_gazebo)/launch/spawn_turtlebot3.launch.py
        arguments:
          gz_args: "-g -v4 "
          use_sim_time: $(var use_sim_time true)
          x_pose: $(var x_pose 0.0)
          y_pose: $(var y_pose 0.0)
        scope: shared
        passed: [ x_pose, y_pose ]
        after: robot_state_publisher
        at: launch/turtlebot3_dqn_stage1.launch.py:70
    leaves:
      arguments:
        gz_args: "-g -v4 "
        use_sim_time: $(var use_sim_time true)
        x_pose: $(var x_pose 0.0)
        y_pose: $(var y_pose 0.0)
      after: spawn_turtlebot3
    at: launch/turtlebot3_dqn_stage1.launch.py
  turtlebot3_dqn_stage2:
    fromFile: turtlebot3_gazebo/launch/turtlebot3_dqn_stage2.launch.py
    launchFile: true
    subSystems:
      gz_sim:
        from: ros_gz_sim.gz_sim
        fromFile: $(find-pkg-share ros_gz_sim)/launch/gz_sim.launch.py
        arguments:
          gz_args: -r -s -v4 $(find-pkg-share turtlebot3_gazebo)/worlds/turtlebot3_dqn_stage2.world
        scope: shared
        at: launch/turtlebot3_dqn_stage2.launch.py:50
      gz_sim_2:
        from: ros_gz_sim.gz_sim
        fromFile: $(find-pkg-share ros_gz_sim)/launch/gz_sim.launch.py
        arguments: { gz_args: "-g -v4 " }
        scope: shared
        after: gz_sim
        at: launch/turtlebot3_dqn_stage2.launch.py:56
      robot_state_publisher:
        from: turtlebot3_gazebo.robot_state_publisher
        fromFile: $(find-pkg-share turtlebot3_gazebo)/launch/robot_state_publisher.launch.py
        arguments: { gz_args: "-g -v4 ", use_sim_time: $(var use_sim_time true) }
        scope: shared
        passed: [ use_sim_time ]
        after: gz_sim_2
        at: launch/turtlebot3_dqn_stage2.launch.py:63
      spawn_turtlebot3:
        from: turtlebot3_gazebo.spawn_turtlebot3
        fromFile: $(find-pkg-share turtlebot3_gazebo)/launch/spawn_turtlebot3.launch.py
        arguments:
          gz_args: "-g -v4 "
          use_sim_time: $(var use_sim_time true)
          x_pose: $(var x_pose 0.0)
          y_pose: $(var y_pose 0.0)
        scope: shared
        passed: [ x_pose, y_pose ]
        after: robot_state_publisher
        at: launch/turtlebot3_dqn_stage2.launch.py:70
    leaves:
      arguments:
        gz_args: "-g -v4 "
        use_sim_time: $(var use_sim_time true)
        x_pose: $(var x_pose 0.0)
        y_pose: $(var y_pose 0.0)
      after: spawn_turtlebot3
    at: launch/turtlebot3_dqn_stage2.launch.py
  turtlebot3_dqn_stage3:
    fromFile: turtlebot3_gazebo/launch/turtlebot3_dqn_stage3.launch.py
    launchFile: true
    subSystems:
      gz_sim:
        from: ros_gz_sim.gz_sim
        fromFile: $(find-pkg-share ros_gz_sim)/launch/gz_sim.launch.py
        arguments:
          gz_args: -r -s -v4 $(find-pkg-share turtlebot3_gazebo)/worlds/turtlebot3_dqn_stage3.world
        scope: shared
        at: launch/turtlebot3_dqn_stage3.launch.py:50
      gz_sim_2:
        from: ros_gz_sim.gz_sim
        fromFile: $(find-pkg-share ros_gz_sim)/launch/gz_sim.launch.py
        arguments: { gz_args: "-g -v4 " }
        scope: shared
        after: gz_sim
        at: launch/turtlebot3_dqn_stage3.launch.py:56
      robot_state_publisher:
        from: turtlebot3_gazebo.robot_state_publisher
        fromFile: $(find-pkg-share turtlebot3_gazebo)/launch/robot_state_publisher.launch.py
        arguments: { gz_args: "-g -v4 ", use_sim_time: $(var use_sim_time true) }
        scope: shared
        passed: [ use_sim_time ]
        after: gz_sim_2
        at: launch/turtlebot3_dqn_stage3.launch.py:63
      spawn_turtlebot3:
        from: turtlebot3_gazebo.spawn_turtlebot3
        fromFile: $(find-pkg-share turtlebot3_gazebo)/launch/spawn_turtlebot3.launch.py
        arguments:
          gz_args: "-g -v4 "
          use_sim_time: $(var use_sim_time true)
          x_pose: $(var x_pose 0.0)
          y_pose: $(var y_pose 0.0)
        scope: shared
        passed: [ x_pose, y_pose ]
        after: robot_state_publisher
        at: launch/turtlebot3_dqn_stage3.launch.py:70
    leaves:
      arguments:
        gz_args: "-g -v4 "
        use_sim_time: $(var use_sim_time true)
        x_pose: $(var x_pose 0.0)
        y_pose: $(var y_pose 0.0)
      after: spawn_turtlebot3
    at: launch/turtlebot3_dqn_stage3.launch.py
  turtlebot3_dqn_stage4:
    fromFile: turtlebot3_gazebo/launch/turtlebot3_dqn_stage4.launch.py
    launchFile: true
    subSystems:
      gz_sim:
        from: ros_gz_sim.gz_sim
        fromFile: $(find-pkg-share ros_gz_sim)/launch/gz_sim.launch.py
        arguments:
          gz_args: -r -s -v4 $(find-pkg-share turtlebot3_gazebo)/worlds/turtlebot3_dqn_stage4.world
        scope: shared
        at: launch/turtlebot3_dqn_stage4.launch.py:50
      gz_sim_2:
        from: ros_gz_sim.gz_sim
        fromFile: $(find-pkg-share ros_gz_sim)/launch/gz_sim.launch.py
        arguments: { gz_args: "-g -v4 " }
        scope: shared
        after: gz_sim
        at: launch/turtlebot3_dqn_stage4.launch.py:56
      robot_state_publisher:
        from: turtlebot3_gazebo.robot_state_publisher
        fromFile: $(find-pkg-share turtlebot3_gazebo)/launch/robot_state_publisher.launch.py
        arguments: { gz_args: "-g -v4 ", use_sim_time: $(var use_sim_time true) }
        scope: shared
        passed: [ use_sim_time ]
        after: gz_sim_2
        at: launch/turtlebot3_dqn_stage4.launch.py:63
      spawn_turtlebot3:
        from: turtlebot3_gazebo.spawn_turtlebot3
        fromFile: $(find-pkg-share turtlebot3_gazebo)/launch/spawn_turtlebot3.launch.py
        arguments:
          gz_args: "-g -v4 "
          use_sim_time: $(var use_sim_time true)
          x_pose: $(var x_pose 0.0)
          y_pose: $(var y_pose 0.0)
        scope: shared
        passed: [ x_pose, y_pose ]
        after: robot_state_publisher
        at: launch/turtlebot3_dqn_stage4.launch.py:70
    leaves:
      arguments:
        gz_args: "-g -v4 "
        use_sim_time: $(var use_sim_time true)
        x_pose: $(var x_pose 0.0)
        y_pose: $(var y_pose 0.0)
      after: spawn_turtlebot3
    at: launch/turtlebot3_dqn_stage4.launch.py
  turtlebot3_house:
    fromFile: turtlebot3_gazebo/launch/turtlebot3_house.launch.py
    launchFile: true
    subSystems:
      gz_sim:
        from: ros_gz_sim.gz_sim
        fromFile: $(find-pkg-share ros_gz_sim)/launch/gz_sim.launch.py
        arguments:
          gz_args: -r -s -v2 $(find-pkg-share turtlebot3_gazebo)/worlds/turtlebot3_house.world
          on_exit_shutdown: "true"
        scope: shared
        at: launch/turtlebot3_house.launch.py:43
      gz_sim_2:
        from: ros_gz_sim.gz_sim
        fromFile: $(find-pkg-share ros_gz_sim)/launch/gz_sim.launch.py
        arguments: { gz_args: "-g -v2 ", on_exit_shutdown: "true" }
        scope: shared
        after: gz_sim
        at: launch/turtlebot3_house.launch.py:50
      robot_state_publisher:
        from: turtlebot3_gazebo.robot_state_publisher
        fromFile: $(find-pkg-share turtlebot3_gazebo)/launch/robot_state_publisher.launch.py
        arguments:
          gz_args: "-g -v2 "
          on_exit_shutdown: "true"
          use_sim_time: $(var use_sim_time true)
          x_pose: $(var x_pose -2.0)
          y_pose: $(var y_pose -0.5)
        scope: shared
        passed: [ use_sim_time ]
        after: spawn_turtlebot3
        at: launch/turtlebot3_house.launch.py:57
      spawn_turtlebot3:
        from: turtlebot3_gazebo.spawn_turtlebot3
        fromFile: $(find-pkg-share turtlebot3_gazebo)/launch/spawn_turtlebot3.launch.py
        arguments:
          gz_args: "-g -v2 "
          on_exit_shutdown: "true"
          x_pose: $(var x_pose -2.0)
          y_pose: $(var y_pose -0.5)
        scope: shared
        passed: [ x_pose, y_pose ]
        after: gz_sim_2
        at: launch/turtlebot3_house.launch.py:64
    leaves:
      arguments:
        gz_args: "-g -v2 "
        on_exit_shutdown: "true"
        use_sim_time: $(var use_sim_time true)
        x_pose: $(var x_pose -2.0)
        y_pose: $(var y_pose -0.5)
      after: robot_state_publisher
    at: launch/turtlebot3_house.launch.py
  turtlebot3_world:
    fromFile: turtlebot3_gazebo/launch/turtlebot3_world.launch.py
    launchFile: true
    subSystems:
      gz_sim:
        from: ros_gz_sim.gz_sim
        fromFile: $(find-pkg-share ros_gz_sim)/launch/gz_sim.launch.py
        arguments:
          gz_args: -r -s -v2 $(find-pkg-share turtlebot3_gazebo)/worlds/turtlebot3_world.world
          on_exit_shutdown: "true"
        scope: shared
        at: launch/turtlebot3_world.launch.py:43
      gz_sim_2:
        from: ros_gz_sim.gz_sim
        fromFile: $(find-pkg-share ros_gz_sim)/launch/gz_sim.launch.py
        arguments: { gz_args: "-g -v2 ", on_exit_shutdown: "true" }
        scope: shared
        after: gz_sim
        at: launch/turtlebot3_world.launch.py:50
      robot_state_publisher:
        from: turtlebot3_gazebo.robot_state_publisher
        fromFile: $(find-pkg-share turtlebot3_gazebo)/launch/robot_state_publisher.launch.py
        arguments:
          gz_args: "-g -v2 "
          on_exit_shutdown: "true"
          use_sim_time: $(var use_sim_time true)
          x_pose: $(var x_pose -2.0)
          y_pose: $(var y_pose -0.5)
        scope: shared
        passed: [ use_sim_time ]
        after: spawn_turtlebot3
        at: launch/turtlebot3_world.launch.py:57
      spawn_turtlebot3:
        from: turtlebot3_gazebo.spawn_turtlebot3
        fromFile: $(find-pkg-share turtlebot3_gazebo)/launch/spawn_turtlebot3.launch.py
        arguments:
          gz_args: "-g -v2 "
          on_exit_shutdown: "true"
          x_pose: $(var x_pose -2.0)
          y_pose: $(var y_pose -0.5)
        scope: shared
        passed: [ x_pose, y_pose ]
        after: gz_sim_2
        at: launch/turtlebot3_world.launch.py:64
    leaves:
      arguments:
        gz_args: "-g -v2 "
        on_exit_shutdown: "true"
        use_sim_time: $(var use_sim_time true)
        x_pose: $(var x_pose -2.0)
        y_pose: $(var y_pose -0.5)
      after: robot_state_publisher
    at: launch/turtlebot3_world.launch.py
parameterFiles:
  params/turtlebot3_burger_bridge.yaml:
    - ros_topic_name: clock
      gz_topic_name: clock
      ros_type_name: rosgraph_msgs/msg/Clock
      gz_type_name: gz.msgs.Clock
      direction: GZ_TO_ROS
    - ros_topic_name: joint_states
      gz_topic_name: joint_states
      ros_type_name: sensor_msgs/msg/JointState
      gz_type_name: gz.msgs.Model
      direction: GZ_TO_ROS
    - ros_topic_name: odom
      gz_topic_name: odom
      ros_type_name: nav_msgs/msg/Odometry
      gz_type_name: gz.msgs.Odometry
      direction: GZ_TO_ROS
    - ros_topic_name: tf
      gz_topic_name: tf
      ros_type_name: tf2_msgs/msg/TFMessage
      gz_type_name: gz.msgs.Pose_V
      direction: GZ_TO_ROS
    - ros_topic_name: cmd_vel
      gz_topic_name: cmd_vel
      ros_type_name: geometry_msgs/msg/TwistStamped
      gz_type_name: gz.msgs.Twist
      direction: ROS_TO_GZ
    - ros_topic_name: imu
      gz_topic_name: imu
      ros_type_name: sensor_msgs/msg/Imu
      gz_type_name: gz.msgs.IMU
      direction: GZ_TO_ROS
    - ros_topic_name: scan
      gz_topic_name: scan
      ros_type_name: sensor_msgs/msg/LaserScan
      gz_type_name: gz.msgs.LaserScan
      direction: GZ_TO_ROS
  params/turtlebot3_burger_cam_bridge.yaml:
    - ros_topic_name: clock
      gz_topic_name: clock
      ros_type_name: rosgraph_msgs/msg/Clock
      gz_type_name: gz.msgs.Clock
      direction: GZ_TO_ROS
    - ros_topic_name: joint_states
      gz_topic_name: joint_states
      ros_type_name: sensor_msgs/msg/JointState
      gz_type_name: gz.msgs.Model
      direction: GZ_TO_ROS
    - ros_topic_name: odom
      gz_topic_name: odom
      ros_type_name: nav_msgs/msg/Odometry
      gz_type_name: gz.msgs.Odometry
      direction: GZ_TO_ROS
    - ros_topic_name: tf
      gz_topic_name: tf
      ros_type_name: tf2_msgs/msg/TFMessage
      gz_type_name: gz.msgs.Pose_V
      direction: GZ_TO_ROS
    - ros_topic_name: cmd_vel
      gz_topic_name: cmd_vel
      ros_type_name: geometry_msgs/msg/TwistStamped
      gz_type_name: gz.msgs.Twist
      direction: ROS_TO_GZ
    - ros_topic_name: imu
      gz_topic_name: imu
      ros_type_name: sensor_msgs/msg/Imu
      gz_type_name: gz.msgs.IMU
      direction: GZ_TO_ROS
    - ros_topic_name: scan
      gz_topic_name: scan
      ros_type_name: sensor_msgs/msg/LaserScan
      gz_type_name: gz.msgs.LaserScan
      direction: GZ_TO_ROS
    - ros_topic_name: camera/camera_info
      gz_topic_name: camera/camera_info
      ros_type_name: sensor_msgs/msg/CameraInfo
      gz_type_name: gz.msgs.CameraInfo
      direction: GZ_TO_ROS
  params/turtlebot3_waffle_bridge.yaml:
    - ros_topic_name: clock
      gz_topic_name: clock
      ros_type_name: rosgraph_msgs/msg/Clock
      gz_type_name: gz.msgs.Clock
      direction: GZ_TO_ROS
    - ros_topic_name: joint_states
      gz_topic_name: joint_states
      ros_type_name: sensor_msgs/msg/JointState
      gz_type_name: gz.msgs.Model
      direction: GZ_TO_ROS
    - ros_topic_name: odom
      gz_topic_name: odom
      ros_type_name: nav_msgs/msg/Odometry
      gz_type_name: gz.msgs.Odometry
      direction: GZ_TO_ROS
    - ros_topic_name: tf
      gz_topic_name: tf
      ros_type_name: tf2_msgs/msg/TFMessage
      gz_type_name: gz.msgs.Pose_V
      direction: GZ_TO_ROS
    - ros_topic_name: cmd_vel
      gz_topic_name: cmd_vel
      ros_type_name: geometry_msgs/msg/TwistStamped
      gz_type_name: gz.msgs.Twist
      direction: ROS_TO_GZ
    - ros_topic_name: imu
      gz_topic_name: imu
      ros_type_name: sensor_msgs/msg/Imu
      gz_type_name: gz.msgs.IMU
      direction: GZ_TO_ROS
    - ros_topic_name: scan
      gz_topic_name: scan
      ros_type_name: sensor_msgs/msg/LaserScan
      gz_type_name: gz.msgs.LaserScan
      direction: GZ_TO_ROS
    - ros_topic_name: camera/camera_info
      gz_topic_name: camera/camera_info
      ros_type_name: sensor_msgs/msg/CameraInfo
      gz_type_name: gz.msgs.CameraInfo
      direction: GZ_TO_ROS
  params/turtlebot3_waffle_pi_bridge.yaml:
    - ros_topic_name: clock
      gz_topic_name: clock
      ros_type_name: rosgraph_msgs/msg/Clock
      gz_type_name: gz.msgs.Clock
      direction: GZ_TO_ROS
    - ros_topic_name: joint_states
      gz_topic_name: joint_states
      ros_type_name: sensor_msgs/msg/JointState
      gz_type_name: gz.msgs.Model
      direction: GZ_TO_ROS
    - ros_topic_name: odom
      gz_topic_name: odom
      ros_type_name: nav_msgs/msg/Odometry
      gz_type_name: gz.msgs.Odometry
      direction: GZ_TO_ROS
    - ros_topic_name: tf
      gz_topic_name: tf
      ros_type_name: tf2_msgs/msg/TFMessage
      gz_type_name: gz.msgs.Pose_V
      direction: GZ_TO_ROS
    - ros_topic_name: cmd_vel
      gz_topic_name: cmd_vel
      ros_type_name: geometry_msgs/msg/TwistStamped
      gz_type_name: gz.msgs.Twist
      direction: ROS_TO_GZ
    - ros_topic_name: imu
      gz_topic_name: imu
      ros_type_name: sensor_msgs/msg/Imu
      gz_type_name: gz.msgs.IMU
      direction: GZ_TO_ROS
    - ros_topic_name: scan
      gz_topic_name: scan
      ros_type_name: sensor_msgs/msg/LaserScan
      gz_type_name: gz.msgs.LaserScan
      direction: GZ_TO_ROS
    - ros_topic_name: camera/camera_info
      gz_topic_name: camera/camera_info
      ros_type_name: sensor_msgs/msg/CameraInfo
      gz_type_name: gz.msgs.CameraInfo
      direction: GZ_TO_ROS
