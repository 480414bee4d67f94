format: 1
name: turtlebot3_teleop
version: 2.3.6
ros: 2
fromGitRepo: https://github.com/ROBOTIS-GIT/turtlebot3.git:humble
commit: e478e9a95040305f89e6c5b803c8b8d47f89410f
path: turtlebot3_teleop
license: Apache 2.0
buildType: ament_python
dependencies:
  geometry_msgs: "*"
  rclpy: "*"
artifacts:
  teleop_keyboard:
    node: teleop_keyboard
    at: turtlebot3_teleop/script/teleop_keyboard.py:146
    publishers:
      cmd_vel:
        type: geometry_msgs/msg/Twist
        otherTypes: [ geometry_msgs/msg/TwistStamped ]
        qos: { depth: 10 }
        at: turtlebot3_teleop/script/teleop_keyboard.py:148
