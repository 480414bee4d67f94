format: 1
name: ackermann_msgs
version: 2.0.2
ros: 2
fromGitRepo: https://github.com/ros-drivers/ackermann_msgs.git:ros2
commit: f61ddd8978bc1604b8beab958bb057ed344225d0
path: "."
license: BSD
buildType: ament_cmake
dependencies:
  rosidl_default_runtime: "*"
  std_msgs: "*"
msgs:
  AckermannDrive:
    at: msg/AckermannDrive.msg
    message:
      fields:
        - { name: steering_angle, type: float32 }
        - { name: steering_angle_velocity, type: float32 }
        - { name: speed, type: float32 }
        - { name: acceleration, type: float32 }
        - { name: jerk, type: float32 }
  AckermannDriveStamped:
    at: msg/AckermannDriveStamped.msg
    message:
      fields:
        - { name: header, type: std_msgs/msg/Header }
        - { name: drive, type: ackermann_msgs/msg/AckermannDrive }
