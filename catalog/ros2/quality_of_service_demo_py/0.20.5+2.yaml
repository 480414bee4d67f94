format: 2
name: quality_of_service_demo_py
version: 0.20.5+2
ros: 2
fromGitRepo: https://github.com/ros2/demos.git:humble
commit: a9f237b30ee98ff1b33fd67323517a2c62506925
path: quality_of_service_demo/rclpy
license: Apache License 2.0
buildType: ament_python
dependencies:
  rclpy: "*"
  sensor_msgs: "*"
  std_msgs: "*"
artifacts:
  deadline:
    node: qos_listener
    at: quality_of_service_demo_py/common_nodes.py:102
    subscribers:
      qos_deadline_chatter:
        type: std_msgs/msg/String
        conditional: true
        qos: { depth: 10, deadline: "*" }
        at: quality_of_service_demo_py/common_nodes.py:117
  incompatible_qos:
    node: qos_talker
    at: quality_of_service_demo_py/common_nodes.py:32
    publishers:
      incompatible_qos_chatter:
        type: std_msgs/msg/String
        qos:
          depth: 10
          reliability: "*"
          durability: "*"
          deadline: "*"
          liveliness: "*"
          lease: "*"
        at: quality_of_service_demo_py/incompatible_qos.py:126
  lifespan:
    node: qos_listener
    at: quality_of_service_demo_py/common_nodes.py:102
    subscribers:
      qos_lifespan_chatter:
        type: std_msgs/msg/String
        conditional: true
        qos: { depth: 10, reliability: reliable, durability: transient_local }
        at: quality_of_service_demo_py/common_nodes.py:117
  lifespan_qos_talker:
    node: qos_talker
    executable: lifespan
    namespace: /
    at: quality_of_service_demo_py/common_nodes.py:32
    publishers:
      qos_lifespan_chatter:
        type: std_msgs/msg/String
        qos: { depth: 10, reliability: reliable, durability: transient_local }
        at: quality_of_service_demo_py/lifespan.py:63
  liveliness:
    node: qos_listener
    at: quality_of_service_demo_py/common_nodes.py:102
    subscribers:
      qos_liveliness_chatter:
        type: std_msgs/msg/String
        conditional: true
        qos: { depth: 10, liveliness: automatic, lease: "*" }
        at: quality_of_service_demo_py/common_nodes.py:117
  liveliness_qos_talker:
    node: qos_talker
    executable: liveliness
    namespace: /
    at: quality_of_service_demo_py/common_nodes.py:32
    publishers:
      qos_liveliness_chatter:
        type: std_msgs/msg/String
        qos: { depth: 10, liveliness: automatic, lease: "*" }
        at: quality_of_service_demo_py/liveliness.py:72
  message_lost_listener:
    node: message_lost_listener
    at: quality_of_service_demo_py/message_lost_listener.py:32
    subscribers:
      message_lost_chatter:
        type: sensor_msgs/msg/Image
        qos: { depth: 1 }
        at: quality_of_service_demo_py/message_lost_listener.py:40
  qos_listener:
    node: qos_listener
    executable: incompatible_qos
    namespace: /
    at: quality_of_service_demo_py/common_nodes.py:102
    subscribers:
      incompatible_qos_chatter:
        type: std_msgs/msg/String
        conditional: true
        qos:
          depth: 10
          reliability: "*"
          durability: "*"
          deadline: "*"
          liveliness: "*"
          lease: "*"
        at: quality_of_service_demo_py/common_nodes.py:117
  qos_overrides_listener:
    node: qos_overrides_listener
    at: quality_of_service_demo_py/qos_overrides_listener.py:29
    subscribers:
      qos_overrides_chatter:
        type: std_msgs/msg/String
        qos: { depth: 10 }
        at: quality_of_service_demo_py/qos_overrides_listener.py:30
  qos_overrides_talker:
    node: qos_overrides_talker
    at: quality_of_service_demo_py/qos_overrides_talker.py:29
    publishers:
      qos_overrides_chatter:
        type: std_msgs/msg/String
        qos: { depth: 10 }
        at: quality_of_service_demo_py/qos_overrides_talker.py:31
  qos_talker:
    node: qos_talker
    executable: deadline
    namespace: /
    at: quality_of_service_demo_py/common_nodes.py:32
    publishers:
      qos_deadline_chatter:
        type: std_msgs/msg/String
        qos: { depth: 10, deadline: "*" }
        at: quality_of_service_demo_py/deadline.py:62
