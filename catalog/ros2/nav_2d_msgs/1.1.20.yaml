format: 1
name: nav_2d_msgs
version: 1.1.20
ros: 2
fromGitRepo: https://github.com/ros-navigation/navigation2.git:humble
commit: 3c3db59d6969d8ecee8e68468693d006397f4a0c
path: nav2_dwb_controller/nav_2d_msgs
license: BSD-3-Clause
buildType: ament_cmake
dependencies:
  geometry_msgs: "*"
  rosidl_default_generators: "*"
  rosidl_default_runtime: "*"
  std_msgs: "*"
msgs:
  Path2D:
    at: msg/Path2D.msg
    message:
      fields:
        - { name: header, type: std_msgs/msg/Header }
        - { name: poses, type: "geometry_msgs/msg/Pose2D[]" }
  Pose2D32:
    at: msg/Pose2D32.msg
    message:
      fields:
        - { name: x, type: float32 }
        - { name: "y", type: float32 }
        - { name: theta, type: float32 }
  Pose2DStamped:
    at: msg/Pose2DStamped.msg
    message:
      fields:
        - { name: header, type: std_msgs/msg/Header }
        - { name: pose, type: geometry_msgs/msg/Pose2D }
  Twist2D:
    at: msg/Twist2D.msg
    message:
      fields:
        - { name: x, type: float64 }
        - { name: "y", type: float64 }
        - { name: theta, type: float64 }
  Twist2D32:
    at: msg/Twist2D32.msg
    message:
      fields:
        - { name: x, type: float32 }
        - { name: "y", type: float32 }
        - { name: theta, type: float32 }
  Twist2DStamped:
    at: msg/Twist2DStamped.msg
    message:
      fields:
        - { name: header, type: std_msgs/msg/Header }
        - { name: velocity, type: nav_2d_msgs/msg/Twist2D }
