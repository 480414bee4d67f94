format: 1
name: trajectory_msgs
version: 4.2.4
ros: 2
fromGitRepo: https://github.com/ros2/common_interfaces.git:humble
commit: 53761cba9a000902602e7e695cb40de78eadee7f
path: trajectory_msgs
license: Apache License 2.0
buildType: ament_cmake
description: Timed waypoints for joints to follow.
dependencies:
  builtin_interfaces: "*"
  geometry_msgs: "*"
  rosidl_default_runtime: "*"
  std_msgs: "*"
msgs:
  JointTrajectory:
    at: msg/JointTrajectory.msg
    message:
      fields:
        - { name: header, type: std_msgs/msg/Header }
        - { name: joint_names, type: "string[]" }
        - { name: points, type: "trajectory_msgs/msg/JointTrajectoryPoint[]" }
  JointTrajectoryPoint:
    at: msg/JointTrajectoryPoint.msg
    message:
      fields:
        - { name: positions, type: "float64[]" }
        - { name: velocities, type: "float64[]" }
        - { name: accelerations, type: "float64[]" }
        - { name: effort, type: "float64[]" }
        - { name: time_from_start, type: builtin_interfaces/msg/Duration }
  MultiDOFJointTrajectory:
    at: msg/MultiDOFJointTrajectory.msg
    message:
      fields:
        - { name: header, type: std_msgs/msg/Header }
        - { name: joint_names, type: "string[]" }
        - { name: points, type: "trajectory_msgs/msg/MultiDOFJointTrajectoryPoint[]" }
  MultiDOFJointTrajectoryPoint:
    at: msg/MultiDOFJointTrajectoryPoint.msg
    message:
      fields:
        - { name: transforms, type: "geometry_msgs/msg/Transform[]" }
        - { name: velocities, type: "geometry_msgs/msg/Twist[]" }
        - { name: accelerations, type: "geometry_msgs/msg/Twist[]" }
        - { name: time_from_start, type: builtin_interfaces/msg/Duration }
overlaid:
  - key: [ description ]
