format: 1
name: test_msgs
version: 2.0.2
ros: 2
fromGitRepo: https://github.com/ros2/rcl_interfaces.git:jazzy
commit: 003987ecb81a32802ab27dd6d325b8c6b8b813cc
path: test_msgs
license: Apache License 2.0
buildType: ament_cmake
dependencies:
  builtin_interfaces: "*"
  rosidl_default_runtime: "*"
  test_interface_files: "*"
msgs:
  Builtins:
    at: msg/Builtins.msg
    message:
      fields:
        - { name: duration_value, type: builtin_interfaces/msg/Duration }
        - { name: time_value, type: builtin_interfaces/msg/Time }
actions:
  NestedMessage:
    at: action/NestedMessage.action
    goal:
      fields:
        - { name: nested_field_no_pkg, type: test_msgs/msg/Builtins }
        - { name: nested_field, type: test_msgs/msg/BasicTypes }
        - { name: nested_different_pkg, type: builtin_interfaces/msg/Time }
    result:
      fields:
        - { name: nested_field_no_pkg, type: test_msgs/msg/Builtins }
        - { name: nested_field, type: test_msgs/msg/BasicTypes }
        - { name: nested_different_pkg, type: builtin_interfaces/msg/Time }
    feedback:
      fields:
        - { name: nested_field_no_pkg, type: test_msgs/msg/Builtins }
        - { name: nested_field, type: test_msgs/msg/BasicTypes }
        - { name: nested_different_pkg, type: builtin_interfaces/msg/Time }
