format: 1
name: tf2_msgs
version: 0.36.4
ros: 2
fromGitRepo: https://github.com/ros2/geometry2.git:jazzy
commit: 646342c6164e837d69460e3d28e7a025396544f6
path: tf2_msgs
license: BSD
buildType: ament_cmake
description: The type that carries coordinate frames on /tf and /tf_static.
dependencies:
  builtin_interfaces: "*"
  geometry_msgs: "*"
  rosidl_default_runtime: "*"
msgs:
  TF2Error:
    at: msg/TF2Error.msg
    message:
      fields:
        - { name: error, type: uint8 }
        - { name: error_string, type: string }
      constants:
        - { name: NO_ERROR, type: uint8, value: 0 }
        - { name: LOOKUP_ERROR, type: uint8, value: 1 }
        - { name: CONNECTIVITY_ERROR, type: uint8, value: 2 }
        - { name: EXTRAPOLATION_ERROR, type: uint8, value: 3 }
        - { name: INVALID_ARGUMENT_ERROR, type: uint8, value: 4 }
        - { name: TIMEOUT_ERROR, type: uint8, value: 5 }
        - { name: TRANSFORM_ERROR, type: uint8, value: 6 }
  TFMessage:
    at: msg/TFMessage.msg
    message:
      fields:
        - { name: transforms, type: "geometry_msgs/msg/TransformStamped[]" }
srvs:
  FrameGraph:
    at: srv/FrameGraph.srv
    request: {}
    response:
      fields:
        - { name: frame_yaml, type: string }
actions:
  LookupTransform:
    at: action/LookupTransform.action
    goal:
      fields:
        - { name: target_frame, type: string }
        - { name: source_frame, type: string }
        - { name: source_time, type: builtin_interfaces/msg/Time }
        - { name: timeout, type: builtin_interfaces/msg/Duration }
        - { name: target_time, type: builtin_interfaces/msg/Time }
        - { name: fixed_frame, type: string }
        - { name: advanced, type: bool }
    result:
      fields:
        - { name: transform, type: geometry_msgs/msg/TransformStamped }
        - { name: error, type: tf2_msgs/msg/TF2Error }
    feedback: {}
overlaid:
  - key: [ description ]
