format: 1
name: teleop_twist_keyboard
version: 2.3.2
ros: 2
fromGitRepo: https://github.com/ros2/teleop_twist_keyboard.git:dashing
commit: 81e7e81e3a9879985d55d7ac136e0d538de42d6f
path: "."
license: BSD License 2.0
buildType: ament_python
description: Drives a robot with keys pressed in a terminal.
dependencies:
  geometry_msgs: "*"
  rclpy: "*"
artifacts:
  teleop_twist_keyboard:
    node: teleop_twist_keyboard
    at: teleop_twist_keyboard.py:137
    publishers:
      cmd_vel:
        type: geometry_msgs/msg/Twist
        qos: { depth: 10 }
        at: teleop_twist_keyboard.py:138
overlaid:
  - key: [ description ]
