format: 1
name: builtin_interfaces
version: 2.0.2
ros: 2
fromGitRepo: https://github.com/ros2/rcl_interfaces.git:jazzy
commit: 003987ecb81a32802ab27dd6d325b8c6b8b813cc
path: builtin_interfaces
license: Apache License 2.0
buildType: ament_cmake
description: The two types that ROS 2 uses for a moment and a span of time.
dependencies:
  rosidl_core_runtime: "*"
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
