format: 1
name: lifecycle_msgs
version: 2.0.2
ros: 2
fromGitRepo: https://github.com/ros2/rcl_interfaces.git:jazzy
commit: 003987ecb81a32802ab27dd6d325b8c6b8b813cc
path: lifecycle_msgs
license: Apache License 2.0
buildType: ament_cmake
description: The states of a managed node, and the services that move it between them.
dependencies:
  rosidl_default_runtime: "*"
msgs:
  State:
    at: msg/State.msg
    message:
      fields:
        - { name: id, type: uint8 }
        - { name: label, type: string }
      constants:
        - { name: PRIMARY_STATE_UNKNOWN, type: uint8, value: 0 }
        - { name: PRIMARY_STATE_UNCONFIGURED, type: uint8, value: 1 }
        - { name: PRIMARY_STATE_INACTIVE, type: uint8, value: 2 }
        - { name: PRIMARY_STATE_ACTIVE, type: uint8, value: 3 }
        - { name: PRIMARY_STATE_FINALIZED, type: uint8, value: 4 }
        - { name: TRANSITION_STATE_CONFIGURING, type: uint8, value: 10 }
        - { name: TRANSITION_STATE_CLEANINGUP, type: uint8, value: 11 }
        - { name: TRANSITION_STATE_SHUTTINGDOWN, type: uint8, value: 12 }
        - { name: TRANSITION_STATE_ACTIVATING, type: uint8, value: 13 }
        - { name: TRANSITION_STATE_DEACTIVATING, type: uint8, value: 14 }
        - { name: TRANSITION_STATE_ERRORPROCESSING, type: uint8, value: 15 }
  Transition:
    at: msg/Transition.msg
    message:
      fields:
        - { name: id, type: uint8 }
        - { name: label, type: string }
      constants:
        - { name: TRANSITION_CREATE, type: uint8, value: 0 }
        - { name: TRANSITION_CONFIGURE, type: uint8, value: 1 }
        - { name: TRANSITION_CLEANUP, type: uint8, value: 2 }
        - { name: TRANSITION_ACTIVATE, type: uint8, value: 3 }
        - { name: TRANSITION_DEACTIVATE, type: uint8, value: 4 }
        - { name: TRANSITION_UNCONFIGURED_SHUTDOWN, type: uint8, value: 5 }
        - { name: TRANSITION_INACTIVE_SHUTDOWN, type: uint8, value: 6 }
        - { name: TRANSITION_ACTIVE_SHUTDOWN, type: uint8, value: 7 }
        - { name: TRANSITION_DESTROY, type: uint8, value: 8 }
        - { name: TRANSITION_ON_CONFIGURE_SUCCESS, type: uint8, value: 10 }
        - { name: TRANSITION_ON_CONFIGURE_FAILURE, type: uint8, value: 11 }
        - { name: TRANSITION_ON_CONFIGURE_ERROR, type: uint8, value: 12 }
        - { name: TRANSITION_ON_CLEANUP_SUCCESS, type: uint8, value: 20 }
        - { name: TRANSITION_ON_CLEANUP_FAILURE, type: uint8, value: 21 }
        - { name: TRANSITION_ON_CLEANUP_ERROR, type: uint8, value: 22 }
        - { name: TRANSITION_ON_ACTIVATE_SUCCESS, type: uint8, value: 30 }
        - { name: TRANSITION_ON_ACTIVATE_FAILURE, type: uint8, value: 31 }
        - { name: TRANSITION_ON_ACTIVATE_ERROR, type: uint8, value: 32 }
        - { name: TRANSITION_ON_DEACTIVATE_SUCCESS, type: uint8, value: 40 }
        - { name: TRANSITION_ON_DEACTIVATE_FAILURE, type: uint8, value: 41 }
        - { name: TRANSITION_ON_DEACTIVATE_ERROR, type: uint8, value: 42 }
        - { name: TRANSITION_ON_SHUTDOWN_SUCCESS, type: uint8, value: 50 }
        - { name: TRANSITION_ON_SHUTDOWN_FAILURE, type: uint8, value: 51 }
        - { name: TRANSITION_ON_SHUTDOWN_ERROR, type: uint8, value: 52 }
        - { name: TRANSITION_ON_ERROR_SUCCESS, type: uint8, value: 60 }
        - { name: TRANSITION_ON_ERROR_FAILURE, type: uint8, value: 61 }
        - { name: TRANSITION_ON_ERROR_ERROR, type: uint8, value: 62 }
        - { name: TRANSITION_CALLBACK_SUCCESS, type: uint8, value: 97 }
        - { name: TRANSITION_CALLBACK_FAILURE, type: uint8, value: 98 }
        - { name: TRANSITION_CALLBACK_ERROR, type: uint8, value: 99 }
  TransitionDescription:
    at: msg/TransitionDescription.msg
    message:
      fields:
        - { name: transition, type: lifecycle_msgs/msg/Transition }
        - { name: start_state, type: lifecycle_msgs/msg/State }
        - { name: goal_state, type: lifecycle_msgs/msg/State }
  TransitionEvent:
    at: msg/TransitionEvent.msg
    message:
      fields:
        - { name: timestamp, type: uint64 }
        - { name: transition, type: lifecycle_msgs/msg/Transition }
        - { name: start_state, type: lifecycle_msgs/msg/State }
        - { name: goal_state, type: lifecycle_msgs/msg/State }
srvs:
  ChangeState:
    at: srv/ChangeState.srv
    request:
      fields:
        - { name: transition, type: lifecycle_msgs/msg/Transition }
    response:
      fields:
        - { name: success, type: bool }
  GetAvailableStates:
    at: srv/GetAvailableStates.srv
    request: {}
    response:
      fields:
        - { name: available_states, type: "lifecycle_msgs/msg/State[]" }
  GetAvailableTransitions:
    at: srv/GetAvailableTransitions.srv
    request: {}
    response:
      fields:
        - { name: available_transitions, type: "lifecycle_msgs/msg/TransitionDescription[]" }
  GetState:
    at: srv/GetState.srv
    request: {}
    response:
      fields:
        - { name: current_state, type: lifecycle_msgs/msg/State }
overlaid:
  - key: [ description ]
