format: 1
name: test_msgs
version: 1.2.1
ros: 2
fromGitRepo: https://github.com/ros2/rcl_interfaces.git:humble
commit: 5e01a28f9866a564491480e12d8659a134678741
path: test_msgs
license: Apache License 2.0
buildType: ament_cmake
dependencies:
  action_msgs: "*"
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
