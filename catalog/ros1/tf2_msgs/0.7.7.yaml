format: 1
name: tf2_msgs
version: 0.7.7
ros: 1
fromGitRepo: https://github.com/ros/geometry2.git:noetic-devel
commit: 6df9e94363061a24ba890a6ff29771a96b0d756b
path: tf2_msgs
license: BSD
buildType: catkin
dependencies:
  actionlib_msgs: "*"
  geometry_msgs: "*"
  message_generation: "*"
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
        - { name: source_time, type: time }
        - { name: timeout, type: duration }
        - { name: target_time, type: time }
        - { name: fixed_frame, type: string }
        - { name: advanced, type: bool }
    result:
      fields:
        - { name: transform, type: geometry_msgs/msg/TransformStamped }
        - { name: error, type: tf2_msgs/msg/TF2Error }
    feedback: {}
