format: 1
name: diagnostic_msgs
version: 5.3.5
ros: 2
fromGitRepo: https://github.com/ros2/common_interfaces.git:jazzy
commit: 5283bd97b33584eb2246fc6134b2e948027e1c3c
path: diagnostic_msgs
license: Apache License 2.0
buildType: ament_cmake
description: Health reports from hardware and software, each with a level and named values.
dependencies:
  builtin_interfaces: "*"
  geometry_msgs: "*"
  rosidl_default_runtime: "*"
  std_msgs: "*"
msgs:
  DiagnosticArray:
    at: msg/DiagnosticArray.msg
    message:
      fields:
        - { name: header, type: std_msgs/msg/Header }
        - { name: status, type: "diagnostic_msgs/msg/DiagnosticStatus[]" }
  DiagnosticStatus:
    at: msg/DiagnosticStatus.msg
    message:
      fields:
        - { name: level, type: byte }
        - { name: name, type: string }
        - { name: message, type: string }
        - { name: hardware_id, type: string }
        - { name: values, type: "diagnostic_msgs/msg/KeyValue[]" }
      constants:
        - { name: OK, type: byte, value: 0 }
        - { name: WARN, type: byte, value: 1 }
        - { name: ERROR, type: byte, value: 2 }
        - { name: STALE, type: byte, value: 3 }
  KeyValue:
    at: msg/KeyValue.msg
    message:
      fields:
        - { name: key, type: string }
        - { name: value, type: string }
srvs:
  AddDiagnostics:
    at: srv/AddDiagnostics.srv
    request:
      fields:
        - { name: load_namespace, type: string }
    response:
      fields:
        - { name: success, type: bool }
        - { name: message, type: string }
  SelfTest:
    at: srv/SelfTest.srv
    request: {}
    response:
      fields:
        - { name: id, type: string }
        - { name: passed, type: byte }
        - { name: status, type: "diagnostic_msgs/msg/DiagnosticStatus[]" }
overlaid:
  - key: [ description ]
