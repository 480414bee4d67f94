format: 1
name: rosgraph_msgs
version: 1.2.1
ros: 2
fromGitRepo: https://github.com/ros2/rcl_interfaces.git:humble
commit: 5e01a28f9866a564491480e12d8659a134678741
path: rosgraph_msgs
license: Apache License 2.0
buildType: ament_cmake
dependencies:
  builtin_interfaces: "*"
  rosidl_default_runtime: "*"
msgs:
  Clock:
    at: msg/Clock.msg
    message:
      fields:
        - { name: clock, type: builtin_interfaces/msg/Time }
