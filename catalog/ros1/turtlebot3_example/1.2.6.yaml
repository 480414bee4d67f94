format: 1
name: turtlebot3_example
version: 1.2.6
ros: 1
fromGitRepo: https://github.com/ROBOTIS-GIT/turtlebot3.git:noetic
commit: 4ae959ea6a52415c90bf752d2b76e3e28f8a87e2
path: turtlebot3_example
license: Apache 2.0
buildType: catkin
dependencies:
  actionlib: "*"
  actionlib_msgs: "*"
  geometry_msgs: "*"
  interactive_markers: "*"
  message_generation: "*"
  message_runtime: "*"
  nav_msgs: "*"
  rospy: "*"
  sensor_msgs: "*"
  std_msgs: "*"
  tf2_msgs: "*"
  turtlebot3_bringup: "*"
  turtlebot3_msgs: "*"
  visualization_msgs: "*"
actions:
  Turtlebot3:
    at: action/Turtlebot3.action
    goal:
      fields:
        - { name: goal, type: geometry_msgs/msg/Vector3 }
    result:
      fields:
        - { name: result, type: string }
    feedback:
      fields:
        - { name: state, type: string }
artifacts:
  turtlebot3_bumper:
    node: turtlebot3_bumper
    at: nodes/turtlebot3_bumper:45
    publishers:
      cmd_vel:
        type: geometry_msgs/msg/Twist
        qos: { depth: 1 }
        at: nodes/turtlebot3_bumper:26
    subscribers:
      sensor_state:
        type: turtlebot3_msgs/msg/SensorState
        qos: { depth: 1 }
        at: nodes/turtlebot3_bumper:27
  turtlebot3_client:
    node: turtlebot3_client
    at: nodes/turtlebot3_client:82
    actionclients:
      turtlebot3:
        type: turtlebot3_example/action/Turtlebot3
        conditional: true
        at: nodes/turtlebot3_client:64
  turtlebot3_cliff:
    node: turtlebot3_cliff
    at: nodes/turtlebot3_cliff:46
    publishers:
      cmd_vel:
        type: geometry_msgs/msg/Twist
        qos: { depth: 1 }
        at: nodes/turtlebot3_cliff:26
    subscribers:
      sensor_state:
        type: turtlebot3_msgs/msg/SensorState
        qos: { depth: 1 }
        at: nodes/turtlebot3_cliff:27
  turtlebot3_illumination:
    node: turtlebot3_illumination
    at: nodes/turtlebot3_illumination:46
    publishers:
      cmd_vel:
        type: geometry_msgs/msg/Twist
        qos: { depth: 1 }
        at: nodes/turtlebot3_illumination:26
    subscribers:
      sensor_state:
        type: turtlebot3_msgs/msg/SensorState
        qos: { depth: 1 }
        at: nodes/turtlebot3_illumination:27
  turtlebot3_marker_server:
    node: turtlebot3_interactive_marker_server
    at: nodes/turtlebot3_marker_server:41
    publishers:
      cmd_vel:
        type: geometry_msgs/msg/Twist
        qos: { depth: 5 }
        at: nodes/turtlebot3_marker_server:43
  turtlebot3_obstacle:
    node: turtlebot3_obstacle
    at: nodes/turtlebot3_obstacle:89
    publishers:
      cmd_vel:
        type: geometry_msgs/msg/Twist
        qos: { depth: 1 }
        at: nodes/turtlebot3_obstacle:32
    subscribers:
      scan:
        type: sensor_msgs/msg/LaserScan
        conditional: true
        at: nodes/turtlebot3_obstacle:36
  turtlebot3_pointop_key:
    node: turtlebot3_pointop_key
    at: nodes/turtlebot3_pointop_key:41
    publishers:
      cmd_vel:
        type: geometry_msgs/msg/Twist
        qos: { depth: 5 }
        at: nodes/turtlebot3_pointop_key:43
    subscribers:
      /tf:
        type: tf2_msgs/msg/TFMessage
        qos: { depth: 100 }
        at: nodes/turtlebot3_pointop_key:47
      /tf_static:
        type: tf2_msgs/msg/TFMessage
        qos: { depth: 100, durability: transient_local }
        at: nodes/turtlebot3_pointop_key:47
  turtlebot3_server:
    node: turtlebot3
    at: nodes/turtlebot3_server:162
    publishers:
      cmd_vel:
        type: geometry_msgs/msg/Twist
        conditional: true
        qos: { depth: 5 }
        at: nodes/turtlebot3_server:108
    subscribers:
      joint_states: { type: sensor_msgs/msg/JointState, at: nodes/turtlebot3_server:37 }
      odom: { type: nav_msgs/msg/Odometry, at: nodes/turtlebot3_server:38 }
    actionservers:
      /turtlebot3:
        type: turtlebot3_example/action/Turtlebot3
        nameFrom: $(namespace)/$(node)
        at: nodes/turtlebot3_server:163
  turtlebot3_sonar:
    node: turtlebot3_sonar
    at: nodes/turtlebot3_sonar:46
    publishers:
      cmd_vel:
        type: geometry_msgs/msg/Twist
        qos: { depth: 1 }
        at: nodes/turtlebot3_sonar:26
    subscribers:
      sensor_state:
        type: turtlebot3_msgs/msg/SensorState
        qos: { depth: 1 }
        at: nodes/turtlebot3_sonar:27
systems:
  interactive_markers:
    fromFile: turtlebot3_example/launch/interactive_markers.launch
    nodes:
      turtlebot3_marker_server:
        from: turtlebot3_example.turtlebot3_marker_server
        remap: { interactive_marker_velocity_smoother/raw_cmd_vel: cmd_vel }
        at: launch/interactive_markers.launch:2
    at: launch/interactive_markers.launch
  turtlebot3_bumper:
    fromFile: turtlebot3_example/launch/turtlebot3_bumper.launch
    nodes:
      turtlebot3_bumper: { from: turtlebot3_example.turtlebot3_bumper, at: launch/turtlebot3_bumper.launch:2 }
    at: launch/turtlebot3_bumper.launch
  turtlebot3_client:
    fromFile: turtlebot3_example/launch/turtlebot3_client.launch
    nodes:
      turtlebot3_client: { from: turtlebot3_example.turtlebot3_client, at: launch/turtlebot3_client.launch:2 }
    at: launch/turtlebot3_client.launch
  turtlebot3_cliff:
    fromFile: turtlebot3_example/launch/turtlebot3_cliff.launch
    nodes:
      turtlebot3_cliff: { from: turtlebot3_example.turtlebot3_cliff, at: launch/turtlebot3_cliff.launch:2 }
    at: launch/turtlebot3_cliff.launch
  turtlebot3_illumination:
    fromFile: turtlebot3_example/launch/turtlebot3_illumination.launch
    nodes:
      turtlebot3_illumination:
        from: turtlebot3_example.turtlebot3_illumination
        at: launch/turtlebot3_illumination.launch:2
    at: launch/turtlebot3_illumination.launch
  turtlebot3_obstacle:
    fromFile: turtlebot3_example/launch/turtlebot3_obstacle.launch
    nodes:
      turtlebot3_obstacle:
        from: turtlebot3_example.turtlebot3_obstacle
        at: launch/turtlebot3_obstacle.launch:2
    at: launch/turtlebot3_obstacle.launch
  turtlebot3_pointop_key:
    fromFile: turtlebot3_example/launch/turtlebot3_pointop_key.launch
    nodes:
      turtlebot3_pointop_keyboard:
        from: turtlebot3_example.turtlebot3_pointop_key
        at: launch/turtlebot3_pointop_key.launch:2
    at: launch/turtlebot3_pointop_key.launch
  turtlebot3_sonar:
    fromFile: turtlebot3_example/launch/turtlebot3_sonar.launch
    nodes:
      turtlebot3_sonar: { from: turtlebot3_example.turtlebot3_sonar, at: launch/turtlebot3_sonar.launch:2 }
    at: launch/turtlebot3_sonar.launch
