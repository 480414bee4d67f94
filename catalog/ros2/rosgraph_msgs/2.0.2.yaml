format: 1
name: rosgraph_msgs
version: 2.0.2
ros: 2
fromGitRepo: https://github.com/ros2/rcl_interfaces.git:jazzy
commit: 003987ecb81a32802ab27dd6d325b8c6b8b813cc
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
