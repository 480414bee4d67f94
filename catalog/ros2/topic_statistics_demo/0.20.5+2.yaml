format: 2
name: topic_statistics_demo
version: 0.20.5+2
ros: 2
fromGitRepo: https://github.com/ros2/demos.git:humble
commit: a9f237b30ee98ff1b33fd67323517a2c62506925
path: topic_statistics_demo
license: Apache License 2.0
buildType: ament_cmake
dependencies:
  rclcpp: "*"
  rcutils: "*"
  sensor_msgs: "*"
  statistics_msgs: "*"
  std_msgs: "*"
artifacts:
  display_topic_statistics:
    node: imu_talker
    if: $(unknown)
    at: src/imu_talker_listener_nodes.cpp:26
    publishers:
      topic_statistics_chatter:
        type: sensor_msgs/msg/Imu
        qos: { depth: 10 }
        at: src/imu_talker_listener_nodes.cpp:36
  imu_listener:
    node: imu_listener
    executable: display_topic_statistics
    namespace: /
    at: src/imu_talker_listener_nodes.cpp:68
    publishers:
      /statistics:
        type: statistics_msgs/msg/MetricsMessage
        conditional: true
        at: src/imu_talker_listener_nodes.cpp:81
    subscribers:
      topic_statistics_chatter:
        type: sensor_msgs/msg/Imu
        conditional: true
        qos: { depth: 10 }
        at: src/imu_talker_listener_nodes.cpp:81
  statistics_listener:
    node: statistics_listener
    executable: display_topic_statistics
    namespace: /
    at: src/topic_statistics_listener.cpp:24
    subscribers:
      /statistics:
        type: statistics_msgs/msg/MetricsMessage
        conditional: true
        qos: { depth: 10 }
        at: src/topic_statistics_listener.cpp:36
  string_listener:
    node: string_listener
    executable: display_topic_statistics
    namespace: /
    if: $(unknown)
    at: src/string_talker_listener_nodes.cpp:57
    publishers:
      /statistics:
        type: statistics_msgs/msg/MetricsMessage
        conditional: true
        at: src/string_talker_listener_nodes.cpp:70
    subscribers:
      topic_statistics_chatter:
        type: std_msgs/msg/String
        conditional: true
        qos: { depth: 10 }
        at: src/string_talker_listener_nodes.cpp:70
  string_talker:
    node: string_talker
    executable: display_topic_statistics
    namespace: /
    if: $(unknown)
    at: src/string_talker_listener_nodes.cpp:25
    publishers:
      topic_statistics_chatter:
        type: std_msgs/msg/String
        qos: { depth: 10 }
        at: src/string_talker_listener_nodes.cpp:33
