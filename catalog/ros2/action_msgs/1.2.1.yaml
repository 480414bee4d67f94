format: 1
name: action_msgs
version: 1.2.1
ros: 2
fromGitRepo: https://github.com/ros2/rcl_interfaces.git:humble
commit: 5e01a28f9866a564491480e12d8659a134678741
path: action_msgs
license: Apache License 2.0
buildType: ament_cmake
dependencies:
  builtin_interfaces: "*"
  rosidl_default_runtime: "*"
  unique_identifier_msgs: "*"
msgs:
  GoalInfo:
    at: msg/GoalInfo.msg
    message:
      fields:
        - { name: goal_id, type: unique_identifier_msgs/msg/UUID }
        - { name: stamp, type: builtin_interfaces/msg/Time }
  GoalStatus:
    at: msg/GoalStatus.msg
    message:
      fields:
        - { name: goal_info, type: action_msgs/msg/GoalInfo }
        - { name: status, type: int8 }
      constants:
        - { name: STATUS_UNKNOWN, type: int8, value: 0 }
        - { name: STATUS_ACCEPTED, type: int8, value: 1 }
        - { name: STATUS_EXECUTING, type: int8, value: 2 }
        - { name: STATUS_CANCELING, type: int8, value: 3 }
        - { name: STATUS_SUCCEEDED, type: int8, value: 4 }
        - { name: STATUS_CANCELED, type: int8, value: 5 }
        - { name: STATUS_ABORTED, type: int8, value: 6 }
  GoalStatusArray:
    at: msg/GoalStatusArray.msg
    message:
      fields:
        - { name: status_list, type: "action_msgs/msg/GoalStatus[]" }
srvs:
  CancelGoal:
    at: srv/CancelGoal.srv
    request:
      fields:
        - { name: goal_info, type: action_msgs/msg/GoalInfo }
    response:
      fields:
        - { name: return_code, type: int8 }
        - { name: goals_canceling, type: "action_msgs/msg/GoalInfo[]" }
      constants:
        - { name: ERROR_NONE, type: int8, value: 0 }
        - { name: ERROR_REJECTED, type: int8, value: 1 }
        - { name: ERROR_UNKNOWN_GOAL_ID, type: int8, value: 2 }
        - { name: ERROR_GOAL_TERMINATED, type: int8, value: 3 }
