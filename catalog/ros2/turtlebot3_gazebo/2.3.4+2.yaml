format: 2
name: turtlebot3_gazebo
version: 2.3.4+2
ros: 2
fromGitRepo: https://github.com/ROBOTIS-GIT/turtlebot3_simulations.git:humble
commit: 98d3e7a8181cdf497511a07d8271d4758c26ab2e
path: turtlebot3_gazebo
license: Apache 2.0
buildType: ament_cmake
dependencies:
  gazebo_ros_pkgs: "*"
  geometry_msgs: "*"
  nav_msgs: "*"
  rclcpp: "*"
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
      gzclient:
        from: gazebo_ros.gzclient
        fromFile: $(find-pkg-share gazebo_ros)/launch/gzclient.launch.py
        arguments: { world: $(find-pkg-share turtlebot3_gazebo)/worlds/empty_world.world }
        scope: shared
        passed: [ "" ]
        after: gzserver
        at: launch/empty_world.launch.py:49
      gzserver:
        from: gazebo_ros.gzserver
        fromFile: $(find-pkg-share gazebo_ros)/launch/gzserver.launch.py
        arguments: { world: $(find-pkg-share turtlebot3_gazebo)/worlds/empty_world.world }
        scope: shared
        at: launch/empty_world.launch.py:42
      robot_state_publisher:
        from: turtlebot3_gazebo.robot_state_publisher
        fromFile: $(find-pkg-share turtlebot3_gazebo)/launch/robot_state_publisher.launch.py
        arguments:
          use_sim_time: $(var use_sim_time true)
          world: $(find-pkg-share turtlebot3_gazebo)/worlds/empty_world.world
        scope: shared
        passed: [ use_sim_time ]
        after: gzclient
        at: launch/empty_world.launch.py:55
      spawn_turtlebot3:
        from: turtlebot3_gazebo.spawn_turtlebot3
        fromFile: $(find-pkg-share turtlebot3_gazebo)/launch/spawn_turtlebot3.launch.py
        arguments:
          use_sim_time: $(var use_sim_time true)
          world: $(find-pkg-share turtlebot3_gazebo)/worlds/empty_world.world
          x_pose: $(var x_pose 0.0)
          y_pose: $(var y_pose 0.0)
        scope: shared
        passed: [ x_pose, y_pose ]
        after: robot_state_publisher
        at: launch/empty_world.launch.py:62
    leaves:
      arguments:
        use_sim_time: $(var use_sim_time true)
        world: $(find-pkg-share turtlebot3_gazebo)/worlds/empty_world.world
        x_pose: $(var x_pose 0.0)
        y_pose: $(var y_pose 0.0)
      after: spawn_turtlebot3
    at: launch/empty_world.launch.py
  multi_robot:
    fromFile: turtlebot3_gazebo/launch/multi_robot.launch.py
    launchFile: true
    subSystems:
      gzclient:
        from: gazebo_ros.gzclient
        fromFile: $(find-pkg-share gazebo_ros)/launch/gzclient.launch.py
        arguments: { world: $(find-pkg-share turtlebot3_gazebo)/worlds/turtlebot3_world.world }
        scope: shared
        passed: [ "" ]
        after: gzserver
        at: launch/multi_robot.launch.py:70
      gzserver:
        from: gazebo_ros.gzserver
        fromFile: $(find-pkg-share gazebo_ros)/launch/gzserver.launch.py
        arguments: { world: $(find-pkg-share turtlebot3_gazebo)/worlds/turtlebot3_world.world }
        scope: shared
        at: launch/multi_robot.launch.py:63
      multi_spawn_turtlebot3:
        from: turtlebot3_gazebo.multi_spawn_turtlebot3
        fromFile: $(find-pkg-share turtlebot3_gazebo)/launch/multi_spawn_turtlebot3.launch.py
        namespace: TB3_1
        arguments:
          frame_prefix: TB3_1
          namespace: TB3_1
          robot_name: $(env TURTLEBOT3_MODEL)_1
          sdf_path: $(find-pkg-share turtlebot3_gazebo)/models/turtlebot3_$(env TURTLEBOT3_MODEL)/tmp1.sdf
          use_sim_time: $(var use_sim_time false)
          world: $(find-pkg-share turtlebot3_gazebo)/worlds/turtlebot3_world.world
          x_pose: "-2"
          y_pose: "-0.5"
        scope: inherited
        passed: [ x_pose, y_pose, robot_name, namespace, sdf_path ]
        after: robot_state_publisher
        at: launch/multi_robot.launch.py:108
      multi_spawn_turtlebot3_2:
        from: turtlebot3_gazebo.multi_spawn_turtlebot3
        fromFile: $(find-pkg-share turtlebot3_gazebo)/launch/multi_spawn_turtlebot3.launch.py
        namespace: TB3_2
        arguments:
          frame_prefix: TB3_2
          namespace: TB3_2
          robot_name: $(env TURTLEBOT3_MODEL)_2
          sdf_path: $(find-pkg-share turtlebot3_gazebo)/models/turtlebot3_$(env TURTLEBOT3_MODEL)/tmp2.sdf
          use_sim_time: $(var use_sim_time false)
          world: $(find-pkg-share turtlebot3_gazebo)/worlds/turtlebot3_world.world
          x_pose: "0.5"
          y_pose: "-2"
        scope: inherited
        passed: [ x_pose, y_pose, robot_name, namespace, sdf_path ]
        after: robot_state_publisher_2
        at: launch/multi_robot.launch.py:108
      multi_spawn_turtlebot3_3:
        from: turtlebot3_gazebo.multi_spawn_turtlebot3
        fromFile: $(find-pkg-share turtlebot3_gazebo)/launch/multi_spawn_turtlebot3.launch.py
        namespace: TB3_3
        arguments:
          frame_prefix: TB3_3
          namespace: TB3_3
          robot_name: $(env TURTLEBOT3_MODEL)_3
          sdf_path: $(find-pkg-share turtlebot3_gazebo)/models/turtlebot3_$(env TURTLEBOT3_MODEL)/tmp3.sdf
          use_sim_time: $(var use_sim_time false)
          world: $(find-pkg-share turtlebot3_gazebo)/worlds/turtlebot3_world.world
          x_pose: "2"
          y_pose: "0.5"
        scope: inherited
        passed: [ x_pose, y_pose, robot_name, namespace, sdf_path ]
        after: robot_state_publisher_3
        at: launch/multi_robot.launch.py:108
      multi_spawn_turtlebot3_4:
        from: turtlebot3_gazebo.multi_spawn_turtlebot3
        fromFile: $(find-pkg-share turtlebot3_gazebo)/launch/multi_spawn_turtlebot3.launch.py
        namespace: TB3_4
        arguments:
          frame_prefix: TB3_4
          namespace: TB3_4
          robot_name: $(env TURTLEBOT3_MODEL)_4
          sdf_path: $(find-pkg-share turtlebot3_gazebo)/models/turtlebot3_$(env TURTLEBOT3_MODEL)/tmp4.sdf
          use_sim_time: $(var use_sim_time false)
          world: $(find-pkg-share turtlebot3_gazebo)/worlds/turtlebot3_world.world
          x_pose: "-0.5"
          y_pose: "2"
        scope: inherited
        passed: [ x_pose, y_pose, robot_name, namespace, sdf_path ]
        after: robot_state_publisher_4
        at: launch/multi_robot.launch.py:108
      robot_state_publisher:
        from: turtlebot3_gazebo.robot_state_publisher
        fromFile: $(find-pkg-share turtlebot3_gazebo)/launch/robot_state_publisher.launch.py
        namespace: TB3_1
        arguments:
          frame_prefix: TB3_1
          use_sim_time: $(var use_sim_time false)
          world: $(find-pkg-share turtlebot3_gazebo)/worlds/turtlebot3_world.world
        scope: inherited
        passed: [ use_sim_time, frame_prefix ]
        after: gzclient
        at: launch/multi_robot.launch.py:80
      robot_state_publisher_2:
        from: turtlebot3_gazebo.robot_state_publisher
        fromFile: $(find-pkg-share turtlebot3_gazebo)/launch/robot_state_publisher.launch.py
        namespace: TB3_2
        arguments:
          frame_prefix: TB3_2
          use_sim_time: $(var use_sim_time false)
          world: $(find-pkg-share turtlebot3_gazebo)/worlds/turtlebot3_world.world
        scope: inherited
        passed: [ use_sim_time, frame_prefix ]
        after: gzclient
        at: launch/multi_robot.launch.py:80
      robot_state_publisher_3:
        from: turtlebot3_gazebo.robot_state_publisher
        fromFile: $(find-pkg-share turtlebot3_gazebo)/launch/robot_state_publisher.launch.py
        namespace: TB3_3
        arguments:
          frame_prefix: TB3_3
          use_sim_time: $(var use_sim_time false)
          world: $(find-pkg-share turtlebot3_gazebo)/worlds/turtlebot3_world.world
        scope: inherited
        passed: [ use_sim_time, frame_prefix ]
        after: gzclient
        at: launch/multi_robot.launch.py:80
      robot_state_publisher_4:
        from: turtlebot3_gazebo.robot_state_publisher
        fromFile: $(find-pkg-share turtlebot3_gazebo)/launch/robot_state_publisher.launch.py
        namespace: TB3_4
        arguments:
          frame_prefix: TB3_4
          use_sim_time: $(var use_sim_time false)
          world: $(find-pkg-share turtlebot3_gazebo)/worlds/turtlebot3_world.world
        scope: inherited
        passed: [ use_sim_time, frame_prefix ]
        after: gzclient
        at: launch/multi_robot.launch.py:80
    leaves:
      arguments: { world: $(find-pkg-share turtlebot3_gazebo)/worlds/turtlebot3_world.world }
      after: gzclient
    at: launch/multi_robot.launch.py
  multi_spawn_turtlebot3:
    fromFile: turtlebot3_gazebo/launch/multi_spawn_turtlebot3.launch.py
    launchFile: true
    arguments:
      x_pose: { default: "0.0" }
      y_pose: { default: "0.0" }
    nodes:
      spawn_entity:
        from: gazebo_ros.spawn_entity.py
        name: null
        args:
          - -entity
          - $(var robot_name $(env TURTLEBOT3_MODEL))
          - -file
          - $(var sdf_path '')
          - -x
          - $(var x_pose)
          - -y
          - $(var y_pose)
          - -z
          - "0.01"
          - -robot_namespace
          - $(var namespace '')
        at: launch/multi_spawn_turtlebot3.launch.py:42
    at: launch/multi_spawn_turtlebot3.launch.py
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
      spawn_entity:
        from: gazebo_ros.spawn_entity.py
        name: null
        args:
          - -entity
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
    at: launch/spawn_turtlebot3.launch.py
  turtlebot3_autorace_2020:
    fromFile: turtlebot3_gazebo/launch/turtlebot3_autorace_2020.launch.py
    launchFile: true
    subSystems:
      gzclient:
        from: gazebo_ros.gzclient
        fromFile: $(find-pkg-share gazebo_ros)/launch/gzclient.launch.py
        arguments: { world: $(find-pkg-share turtlebot3_gazebo)/worlds/turtlebot3_autorace_2020.world }
        scope: shared
        passed: [ "" ]
        after: gzserver
        at: launch/turtlebot3_autorace_2020.launch.py:49
      gzserver:
        from: gazebo_ros.gzserver
        fromFile: $(find-pkg-share gazebo_ros)/launch/gzserver.launch.py
        arguments: { world: $(find-pkg-share turtlebot3_gazebo)/worlds/turtlebot3_autorace_2020.world }
        scope: shared
        at: launch/turtlebot3_autorace_2020.launch.py:42
      robot_state_publisher:
        from: turtlebot3_gazebo.robot_state_publisher
        fromFile: $(find-pkg-share turtlebot3_gazebo)/launch/robot_state_publisher.launch.py
        arguments:
          use_sim_time: $(var use_sim_time true)
          world: $(find-pkg-share turtlebot3_gazebo)/worlds/turtlebot3_autorace_2020.world
        scope: shared
        passed: [ use_sim_time ]
        after: gzclient
        at: launch/turtlebot3_autorace_2020.launch.py:55
      spawn_turtlebot3:
        from: turtlebot3_gazebo.spawn_turtlebot3
        fromFile: $(find-pkg-share turtlebot3_gazebo)/launch/spawn_turtlebot3.launch.py
        arguments:
          use_sim_time: $(var use_sim_time true)
          world: $(find-pkg-share turtlebot3_gazebo)/worlds/turtlebot3_autorace_2020.world
          x_pose: $(var x_pose 0.8)
          y_pose: $(var y_pose -1.747)
        scope: shared
        passed: [ x_pose, y_pose ]
        after: robot_state_publisher
        at: launch/turtlebot3_autorace_2020.launch.py:62
    leaves:
      arguments:
        use_sim_time: $(var use_sim_time true)
        world: $(find-pkg-share turtlebot3_gazebo)/worlds/turtlebot3_autorace_2020.world
        x_pose: $(var x_pose 0.8)
        y_pose: $(var y_pose -1.747)
      after: spawn_turtlebot3
    at: launch/turtlebot3_autorace_2020.launch.py
  turtlebot3_dqn_stage1:
    fromFile: turtlebot3_gazebo/launch/turtlebot3_dqn_stage1.launch.py
    launchFile: true
    subSystems:
      gzclient:
        from: gazebo_ros.gzclient
        fromFile: $(find-pkg-share gazebo_ros)/launch/gzclient.launch.py
        arguments: { world: $(find-pkg-share turtlebot3_gazebo)/worlds/turtlebot3_dqn_stage1.world }
        scope: shared
        passed: [ "" ]
        after: gzserver
        at: launch/turtlebot3_dqn_stage1.launch.py:49
      gzserver:
        from: gazebo_ros.gzserver
        fromFile: $(find-pkg-share gazebo_ros)/launch/gzserver.launch.py
        arguments: { world: $(find-pkg-share turtlebot3_gazebo)/worlds/turtlebot3_dqn_stage1.world }
        scope: shared
        at: launch/turtlebot3_dqn_stage1.launch.py:42
      robot_state_publisher:
        from: turtlebot3_gazebo.robot_state_publisher
        fromFile: $(find-pkg-share turtlebot3_gazebo)/launch/robot_state_publisher.launch.py
        arguments:
          use_sim_time: $(var use_sim_time true)
          world: $(find-pkg-share turtlebot3_gazebo)/worlds/turtlebot3_dqn_stage1.world
        scope: shared
        passed: [ use_sim_time ]
        after: gzclient
        at: launch/turtlebot3_dqn_stage1.launch.py:55
      spawn_turtlebot3:
        from: turtlebot3_gazebo.spawn_turtlebot3
        fromFile: $(find-pkg-share turtlebot3_gazebo)/launch/spawn_turtlebot3.launch.py
        arguments:
          use_sim_time: $(var use_sim_time true)
          world: $(find-pkg-share turtlebot3_gazebo)/worlds/turtlebot3_dqn_stage1.world
          x_pose: $(var x_pose 0.0)
          y_pose: $(var y_pose 0.0)
        scope: shared
        passed: [ x_pose, y_pose ]
        after: robot_state_publisher
        at: launch/turtlebot3_dqn_stage1.launch.py:62
    leaves:
      arguments:
        use_sim_time: $(var use_sim_time true)
        world: $(find-pkg-share turtlebot3_gazebo)/worlds/turtlebot3_dqn_stage1.world
        x_pose: $(var x_pose 0.0)
        y_pose: $(var y_pose 0.0)
      after: spawn_turtlebot3
    at: launch/turtlebot3_dqn_stage1.launch.py
  turtlebot3_dqn_stage2:
    fromFile: turtlebot3_gazebo/launch/turtlebot3_dqn_stage2.launch.py
    launchFile: true
    subSystems:
      gzclient:
        from: gazebo_ros.gzclient
        fromFile: $(find-pkg-share gazebo_ros)/launch/gzclient.launch.py
        arguments: { world: $(find-pkg-share turtlebot3_gazebo)/worlds/turtlebot3_dqn_stage2.world }
        scope: shared
        passed: [ "" ]
        after: gzserver
        at: launch/turtlebot3_dqn_stage2.launch.py:49
      gzserver:
        from: gazebo_ros.gzserver
        fromFile: $(find-pkg-share gazebo_ros)/launch/gzserver.launch.py
        arguments: { world: $(find-pkg-share turtlebot3_gazebo)/worlds/turtlebot3_dqn_stage2.world }
        scope: shared
        at: launch/turtlebot3_dqn_stage2.launch.py:42
      robot_state_publisher:
        from: turtlebot3_gazebo.robot_state_publisher
        fromFile: $(find-pkg-share turtlebot3_gazebo)/launch/robot_state_publisher.launch.py
        arguments:
          use_sim_time: $(var use_sim_time true)
          world: $(find-pkg-share turtlebot3_gazebo)/worlds/turtlebot3_dqn_stage2.world
        scope: shared
        passed: [ use_sim_time ]
        after: gzclient
        at: launch/turtlebot3_dqn_stage2.launch.py:55
      spawn_turtlebot3:
        from: turtlebot3_gazebo.spawn_turtlebot3
        fromFile: $(find-pkg-share turtlebot3_gazebo)/launch/spawn_turtlebot3.launch.py
        arguments:
          use_sim_time: $(var use_sim_time true)
          world: $(find-pkg-share turtlebot3_gazebo)/worlds/turtlebot3_dqn_stage2.world
          x_pose: $(var x_pose 0.0)
          y_pose: $(var y_pose 0.0)
        scope: shared
        passed: [ x_pose, y_pose ]
        after: robot_state_publisher
        at: launch/turtlebot3_dqn_stage2.launch.py:62
    leaves:
      arguments:
        use_sim_time: $(var use_sim_time true)
        world: $(find-pkg-share turtlebot3_gazebo)/worlds/turtlebot3_dqn_stage2.world
        x_pose: $(var x_pose 0.0)
        y_pose: $(var y_pose 0.0)
      after: spawn_turtlebot3
    at: launch/turtlebot3_dqn_stage2.launch.py
  turtlebot3_dqn_stage3:
    fromFile: turtlebot3_gazebo/launch/turtlebot3_dqn_stage3.launch.py
    launchFile: true
    subSystems:
      gzclient:
        from: gazebo_ros.gzclient
        fromFile: $(find-pkg-share gazebo_ros)/launch/gzclient.launch.py
        arguments: { world: $(find-pkg-share turtlebot3_gazebo)/worlds/turtlebot3_dqn_stage3.world }
        scope: shared
        passed: [ "" ]
        after: gzserver
        at: launch/turtlebot3_dqn_stage3.launch.py:49
      gzserver:
        from: gazebo_ros.gzserver
        fromFile: $(find-pkg-share gazebo_ros)/launch/gzserver.launch.py
        arguments: { world: $(find-pkg-share turtlebot3_gazebo)/worlds/turtlebot3_dqn_stage3.world }
        scope: shared
        at: launch/turtlebot3_dqn_stage3.launch.py:42
      robot_state_publisher:
        from: turtlebot3_gazebo.robot_state_publisher
        fromFile: $(find-pkg-share turtlebot3_gazebo)/launch/robot_state_publisher.launch.py
        arguments:
          use_sim_time: $(var use_sim_time true)
          world: $(find-pkg-share turtlebot3_gazebo)/worlds/turtlebot3_dqn_stage3.world
        scope: shared
        passed: [ use_sim_time ]
        after: gzclient
        at: launch/turtlebot3_dqn_stage3.launch.py:55
      spawn_turtlebot3:
        from: turtlebot3_gazebo.spawn_turtlebot3
        fromFile: $(find-pkg-share turtlebot3_gazebo)/launch/spawn_turtlebot3.launch.py
        arguments:
          use_sim_time: $(var use_sim_time true)
          world: $(find-pkg-share turtlebot3_gazebo)/worlds/turtlebot3_dqn_stage3.world
          x_pose: $(var x_pose 0.0)
          y_pose: $(var y_pose 0.0)
        scope: shared
        passed: [ x_pose, y_pose ]
        after: robot_state_publisher
        at: launch/turtlebot3_dqn_stage3.launch.py:62
    leaves:
      arguments:
        use_sim_time: $(var use_sim_time true)
        world: $(find-pkg-share turtlebot3_gazebo)/worlds/turtlebot3_dqn_stage3.world
        x_pose: $(var x_pose 0.0)
        y_pose: $(var y_pose 0.0)
      after: spawn_turtlebot3
    at: launch/turtlebot3_dqn_stage3.launch.py
  turtlebot3_dqn_stage4:
    fromFile: turtlebot3_gazebo/launch/turtlebot3_dqn_stage4.launch.py
    launchFile: true
    subSystems:
      gzclient:
        from: gazebo_ros.gzclient
        fromFile: $(find-pkg-share gazebo_ros)/launch/gzclient.launch.py
        arguments: { world: $(find-pkg-share turtlebot3_gazebo)/worlds/turtlebot3_dqn_stage4.world }
        scope: shared
        passed: [ "" ]
        after: gzserver
        at: launch/turtlebot3_dqn_stage4.launch.py:49
      gzserver:
        from: gazebo_ros.gzserver
        fromFile: $(find-pkg-share gazebo_ros)/launch/gzserver.launch.py
        arguments: { world: $(find-pkg-share turtlebot3_gazebo)/worlds/turtlebot3_dqn_stage4.world }
        scope: shared
        at: launch/turtlebot3_dqn_stage4.launch.py:42
      robot_state_publisher:
        from: turtlebot3_gazebo.robot_state_publisher
        fromFile: $(find-pkg-share turtlebot3_gazebo)/launch/robot_state_publisher.launch.py
        arguments:
          use_sim_time: $(var use_sim_time true)
          world: $(find-pkg-share turtlebot3_gazebo)/worlds/turtlebot3_dqn_stage4.world
        scope: shared
        passed: [ use_sim_time ]
        after: gzclient
        at: launch/turtlebot3_dqn_stage4.launch.py:55
      spawn_turtlebot3:
        from: turtlebot3_gazebo.spawn_turtlebot3
        fromFile: $(find-pkg-share turtlebot3_gazebo)/launch/spawn_turtlebot3.launch.py
        arguments:
          use_sim_time: $(var use_sim_time true)
          world: $(find-pkg-share turtlebot3_gazebo)/worlds/turtlebot3_dqn_stage4.world
          x_pose: $(var x_pose 0.0)
          y_pose: $(var y_pose 0.0)
        scope: shared
        passed: [ x_pose, y_pose ]
        after: robot_state_publisher
        at: launch/turtlebot3_dqn_stage4.launch.py:62
    leaves:
      arguments:
        use_sim_time: $(var use_sim_time true)
        world: $(find-pkg-share turtlebot3_gazebo)/worlds/turtlebot3_dqn_stage4.world
        x_pose: $(var x_pose 0.0)
        y_pose: $(var y_pose 0.0)
      after: spawn_turtlebot3
    at: launch/turtlebot3_dqn_stage4.launch.py
  turtlebot3_house:
    fromFile: turtlebot3_gazebo/launch/turtlebot3_house.launch.py
    launchFile: true
    subSystems:
      gzclient:
        from: gazebo_ros.gzclient
        fromFile: $(find-pkg-share gazebo_ros)/launch/gzclient.launch.py
        arguments: { world: $(find-pkg-share turtlebot3_gazebo)/worlds/turtlebot3_house.world }
        scope: shared
        passed: [ "" ]
        after: gzserver
        at: launch/turtlebot3_house.launch.py:49
      gzserver:
        from: gazebo_ros.gzserver
        fromFile: $(find-pkg-share gazebo_ros)/launch/gzserver.launch.py
        arguments: { world: $(find-pkg-share turtlebot3_gazebo)/worlds/turtlebot3_house.world }
        scope: shared
        at: launch/turtlebot3_house.launch.py:42
      robot_state_publisher:
        from: turtlebot3_gazebo.robot_state_publisher
        fromFile: $(find-pkg-share turtlebot3_gazebo)/launch/robot_state_publisher.launch.py
        arguments:
          use_sim_time: $(var use_sim_time true)
          world: $(find-pkg-share turtlebot3_gazebo)/worlds/turtlebot3_house.world
        scope: shared
        passed: [ use_sim_time ]
        after: gzclient
        at: launch/turtlebot3_house.launch.py:55
      spawn_turtlebot3:
        from: turtlebot3_gazebo.spawn_turtlebot3
        fromFile: $(find-pkg-share turtlebot3_gazebo)/launch/spawn_turtlebot3.launch.py
        arguments:
          use_sim_time: $(var use_sim_time true)
          world: $(find-pkg-share turtlebot3_gazebo)/worlds/turtlebot3_house.world
          x_pose: $(var x_pose -2.0)
          y_pose: $(var y_pose -0.5)
        scope: shared
        passed: [ x_pose, y_pose ]
        after: robot_state_publisher
        at: launch/turtlebot3_house.launch.py:62
    leaves:
      arguments:
        use_sim_time: $(var use_sim_time true)
        world: $(find-pkg-share turtlebot3_gazebo)/worlds/turtlebot3_house.world
        x_pose: $(var x_pose -2.0)
        y_pose: $(var y_pose -0.5)
      after: spawn_turtlebot3
    at: launch/turtlebot3_house.launch.py
  turtlebot3_world:
    fromFile: turtlebot3_gazebo/launch/turtlebot3_world.launch.py
    launchFile: true
    subSystems:
      gzclient:
        from: gazebo_ros.gzclient
        fromFile: $(find-pkg-share gazebo_ros)/launch/gzclient.launch.py
        arguments: { world: $(find-pkg-share turtlebot3_gazebo)/worlds/turtlebot3_world.world }
        scope: shared
        passed: [ "" ]
        after: gzserver
        at: launch/turtlebot3_world.launch.py:49
      gzserver:
        from: gazebo_ros.gzserver
        fromFile: $(find-pkg-share gazebo_ros)/launch/gzserver.launch.py
        arguments: { world: $(find-pkg-share turtlebot3_gazebo)/worlds/turtlebot3_world.world }
        scope: shared
        at: launch/turtlebot3_world.launch.py:42
      robot_state_publisher:
        from: turtlebot3_gazebo.robot_state_publisher
        fromFile: $(find-pkg-share turtlebot3_gazebo)/launch/robot_state_publisher.launch.py
        arguments:
          use_sim_time: $(var use_sim_time true)
          world: $(find-pkg-share turtlebot3_gazebo)/worlds/turtlebot3_world.world
        scope: shared
        passed: [ use_sim_time ]
        after: gzclient
        at: launch/turtlebot3_world.launch.py:55
      spawn_turtlebot3:
        from: turtlebot3_gazebo.spawn_turtlebot3
        fromFile: $(find-pkg-share turtlebot3_gazebo)/launch/spawn_turtlebot3.launch.py
        arguments:
          use_sim_time: $(var use_sim_time true)
          world: $(find-pkg-share turtlebot3_gazebo)/worlds/turtlebot3_world.world
          x_pose: $(var x_pose -2.0)
          y_pose: $(var y_pose -0.5)
        scope: shared
        passed: [ x_pose, y_pose ]
        after: robot_state_publisher
        at: launch/turtlebot3_world.launch.py:62
    leaves:
      arguments:
        use_sim_time: $(var use_sim_time true)
        world: $(find-pkg-share turtlebot3_gazebo)/worlds/turtlebot3_world.world
        x_pose: $(var x_pose -2.0)
        y_pose: $(var y_pose -0.5)
      after: spawn_turtlebot3
    at: launch/turtlebot3_world.launch.py
