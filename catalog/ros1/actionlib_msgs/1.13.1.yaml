format: 1
name: actionlib_msgs
version: 1.13.1
ros: 1
fromGitRepo: https://github.com/ros/common_msgs.git:noetic-devel
commit: 20a833b56f9d7fd39655b8491a2ec1226d2639b3
path: actionlib_msgs
license: BSD
buildType: catkin
dependencies:
  message_generation: "*"
  message_runtime: "*"
  std_msgs: "*"
msgs:
  GoalID:
    at: msg/GoalID.msg
    message:
      fields:
        - { name: stamp, type: time }
        - { name: id, type: string }
  GoalStatus:
    at: msg/GoalStatus.msg
    message:
      fields:
        - { name: goal_id, type: actionlib_msgs/msg/GoalID }
        - { name: status, type: uint8 }
        - { name: text, type: string }
      constants:
        - { name: PENDING, type: uint8, value: 0 }
        - { name: ACTIVE, type: uint8, value: 1 }
        - { name: PREEMPTED, type: uint8, value: 2 }
        - { name: SUCCEEDED, type: uint8, value: 3 }
        - { name: ABORTED, type: uint8, value: 4 }
        - { name: REJECTED, type: uint8, value: 5 }
        - { name: PREEMPTING, type: uint8, value: 6 }
        - { name: RECALLING, type: uint8, value: 7 }
        - { name: RECALLED, type: uint8, value: 8 }
        - { name: LOST, type: uint8, value: 9 }
  GoalStatusArray:
    at: msg/GoalStatusArray.msg
    message:
      fields:
        - { name: header, type: std_msgs/msg/Header }
        - { name: status_list, type: "actionlib_msgs/msg/GoalStatus[]" }
otherExecutables:
  - genaction.py
