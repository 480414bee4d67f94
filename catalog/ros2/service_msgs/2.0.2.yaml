format: 1
name: service_msgs
version: 2.0.2
ros: 2
fromGitRepo: https://github.com/ros2/rcl_interfaces.git:jazzy
commit: 003987ecb81a32802ab27dd6d325b8c6b8b813cc
path: service_msgs
license: Apache License 2.0
buildType: ament_cmake
dependencies:
  builtin_interfaces: "*"
  rosidl_core_runtime: "*"
msgs:
  ServiceEventInfo:
    at: msg/ServiceEventInfo.msg
    message:
      fields:
        - { name: event_type, type: uint8 }
        - { name: stamp, type: builtin_interfaces/msg/Time }
        - { name: client_gid, type: "char[16]" }
        - { name: sequence_number, type: int64 }
      constants:
        - { name: REQUEST_SENT, type: uint8, value: 0 }
        - { name: REQUEST_RECEIVED, type: uint8, value: 1 }
        - { name: RESPONSE_SENT, type: uint8, value: 2 }
        - { name: RESPONSE_RECEIVED, type: uint8, value: 3 }
