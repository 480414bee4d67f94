format: 1
name: trajectory_msgs
version: 1.13.1
ros: 1
fromGitRepo: https://github.com/ros/common_msgs.git:noetic-devel
commit: 20a833b56f9d7fd39655b8491a2ec1226d2639b3
path: trajectory_msgs
license: BSD
buildType: catkin
dependencies:
  geometry_msgs: "*"
  message_generation: "*"
  message_runtime: "*"
  rosbag_migration_rule: "*"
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
        - { name: time_from_start, type: duration }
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
        - { name: time_from_start, type: duration }
