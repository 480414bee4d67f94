format: 1
name: builtin_interfaces
version: 1.2.1
ros: 2
fromGitRepo: https://github.com/ros2/rcl_interfaces.git:humble
commit: 5e01a28f9866a564491480e12d8659a134678741
path: builtin_interfaces
license: Apache License 2.0
buildType: ament_cmake
description: The two types that ROS 2 uses for a moment and a span of time.
dependencies:
  rosidl_default_runtime: "*"
msgs:
  Duration:
    at: msg/Duration.msg
    message:
      fields:
        - { name: sec, type: int32 }
        - { name: nanosec, type: uint32 }
  Time:
    at: msg/Time.msg
    message:
      fields:
        - { name: sec, type: int32 }
        - { name: nanosec, type: uint32 }
overlaid:
  - key: [ description ]
