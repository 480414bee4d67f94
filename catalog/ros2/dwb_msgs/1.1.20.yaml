format: 1
name: dwb_msgs
version: 1.1.20
ros: 2
fromGitRepo: https://github.com/ros-navigation/navigation2.git:humble
commit: 3c3db59d6969d8ecee8e68468693d006397f4a0c
path: nav2_dwb_controller/dwb_msgs
license: BSD-3-Clause
buildType: ament_cmake
dependencies:
  builtin_interfaces: "*"
  geometry_msgs: "*"
  nav_2d_msgs: "*"
  nav_msgs: "*"
  rosidl_default_runtime: "*"
  std_msgs: "*"
msgs:
  CriticScore:
    at: msg/CriticScore.msg
    message:
      fields:
        - { name: name, type: string }
        - { name: raw_score, type: float32 }
        - { name: scale, type: float32 }
  LocalPlanEvaluation:
    at: msg/LocalPlanEvaluation.msg
    message:
      fields:
        - { name: header, type: std_msgs/msg/Header }
        - { name: twists, type: "dwb_msgs/msg/TrajectoryScore[]" }
        - { name: best_index, type: uint16 }
        - { name: worst_index, type: uint16 }
  Trajectory2D:
    at: msg/Trajectory2D.msg
    message:
      fields:
        - { name: velocity, type: nav_2d_msgs/msg/Twist2D }
        - { name: time_offsets, type: "builtin_interfaces/msg/Duration[]" }
        - { name: poses, type: "geometry_msgs/msg/Pose2D[]" }
  TrajectoryScore:
    at: msg/TrajectoryScore.msg
    message:
      fields:
        - { name: traj, type: dwb_msgs/msg/Trajectory2D }
        - { name: scores, type: "dwb_msgs/msg/CriticScore[]" }
        - { name: total, type: float32 }
srvs:
  DebugLocalPlan:
    at: srv/DebugLocalPlan.srv
    request:
      fields:
        - { name: pose, type: nav_2d_msgs/msg/Pose2DStamped }
        - { name: velocity, type: nav_2d_msgs/msg/Twist2D }
        - { name: global_plan, type: nav_2d_msgs/msg/Path2D }
    response:
      fields:
        - { name: results, type: dwb_msgs/msg/LocalPlanEvaluation }
  GenerateTrajectory:
    at: srv/GenerateTrajectory.srv
    request:
      fields:
        - { name: start_pose, type: geometry_msgs/msg/Pose2D }
        - { name: start_vel, type: nav_2d_msgs/msg/Twist2D }
        - { name: cmd_vel, type: nav_2d_msgs/msg/Twist2D }
    response:
      fields:
        - { name: traj, type: dwb_msgs/msg/Trajectory2D }
  GenerateTwists:
    at: srv/GenerateTwists.srv
    request:
      fields:
        - { name: current_vel, type: nav_2d_msgs/msg/Twist2D }
    response:
      fields:
        - { name: twists, type: "nav_2d_msgs/msg/Twist2D[]" }
  GetCriticScore:
    at: srv/GetCriticScore.srv
    request:
      fields:
        - { name: pose, type: nav_2d_msgs/msg/Pose2DStamped }
        - { name: velocity, type: nav_2d_msgs/msg/Twist2D }
        - { name: global_plan, type: nav_2d_msgs/msg/Path2D }
        - { name: traj, type: dwb_msgs/msg/Trajectory2D }
        - { name: critic_name, type: string }
    response:
      fields:
        - { name: score, type: dwb_msgs/msg/CriticScore }
  ScoreTrajectory:
    at: srv/ScoreTrajectory.srv
    request:
      fields:
        - { name: pose, type: nav_2d_msgs/msg/Pose2DStamped }
        - { name: velocity, type: nav_2d_msgs/msg/Twist2D }
        - { name: global_plan, type: nav_2d_msgs/msg/Path2D }
        - { name: traj, type: dwb_msgs/msg/Trajectory2D }
    response:
      fields:
        - { name: score, type: dwb_msgs/msg/TrajectoryScore }
