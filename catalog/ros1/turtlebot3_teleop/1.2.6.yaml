format: 1
name: turtlebot3_teleop
version: 1.2.6
ros: 1
fromGitRepo: https://github.com/ROBOTIS-GIT/turtlebot3.git:noetic
commit: 4ae959ea6a52415c90bf752d2b76e3e28f8a87e2
path: turtlebot3_teleop
license: BSD
buildType: catkin
dependencies:
  geometry_msgs: "*"
  rospy: "*"
artifacts:
  turtlebot3_teleop_key:
    node: turtlebot3_teleop
    at: nodes/turtlebot3_teleop_key:137
    publishers:
      cmd_vel:
        type: geometry_msgs/msg/Twist
        qos: { depth: 10 }
        at: nodes/turtlebot3_teleop_key:138
    parameters:
      model: { type: String, default: burger, at: nodes/turtlebot3_teleop_key:140 }
systems:
  turtlebot3_teleop_key:
    fromFile: turtlebot3_teleop/launch/turtlebot3_teleop_key.launch
    arguments:
      model: { default: $(env TURTLEBOT3_MODEL) }
    parameterSources:
      - values: { model: $(var model) }
        at: launch/turtlebot3_teleop_key.launch:3
    nodes:
      turtlebot3_teleop_keyboard:
        from: turtlebot3_teleop.turtlebot3_teleop_key
        at: launch/turtlebot3_teleop_key.launch:6
    at: launch/turtlebot3_teleop_key.launch
