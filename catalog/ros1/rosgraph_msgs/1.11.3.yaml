format: 1
name: rosgraph_msgs
version: 1.11.3
ros: 1
fromGitRepo: https://github.com/ros/ros_comm_msgs.git:kinetic-devel
commit: f51a0429966debce1284d245209d9c68d6d99a1c
path: rosgraph_msgs
license: BSD
buildType: catkin
dependencies:
  message_generation: "*"
  message_runtime: "*"
  std_msgs: "*"
msgs:
  Clock:
    at: msg/Clock.msg
    message:
      fields:
        - { name: clock, type: time }
  Log:
    at: msg/Log.msg
    message:
      fields:
        - { name: header, type: std_msgs/msg/Header }
        - { name: level, type: byte }
        - { name: name, type: string }
        - { name: msg, type: string }
        - { name: file, type: string }
        - { name: function, type: string }
        - { name: line, type: uint32 }
        - { name: topics, type: "string[]" }
      constants:
        - { name: DEBUG, type: byte, value: 1 }
        - { name: INFO, type: byte, value: 2 }
        - { name: WARN, type: byte, value: 4 }
        - { name: ERROR, type: byte, value: 8 }
        - { name: FATAL, type: byte, value: 16 }
  TopicStatistics:
    at: msg/TopicStatistics.msg
    message:
      fields:
        - { name: topic, type: string }
        - { name: node_pub, type: string }
        - { name: node_sub, type: string }
        - { name: window_start, type: time }
        - { name: window_stop, type: time }
        - { name: delivered_msgs, type: int32 }
        - { name: dropped_msgs, type: int32 }
        - { name: traffic, type: int32 }
        - { name: period_mean, type: duration }
        - { name: period_stddev, type: duration }
        - { name: period_max, type: duration }
        - { name: stamp_age_mean, type: duration }
        - { name: stamp_age_stddev, type: duration }
        - { name: stamp_age_max, type: duration }
