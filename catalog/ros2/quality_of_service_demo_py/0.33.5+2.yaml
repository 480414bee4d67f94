format: 2
name: quality_of_service_demo_py
version: 0.33.5+2
ros: 2
fromGitRepo: https://github.com/ros2/demos.git:jazzy
commit: 228992129c8bcb20fb3eb85177e509ee21fbe7ae
path: quality_of_service_demo/rclpy
license: Apache License 2.0
buildType: ament_python
dependencies:
  rclpy: "*"
  sensor_msgs: "*"
  std_msgs: "*"
artifacts:
  deadline:
    node: listener
    at: quality_of_service_demo_py/common_nodes.py:103
    subscribers:
      qos_deadline_chatter:
        type: std_msgs/msg/String
        conditional: true
        qos: { depth: 10, deadline: "*" }
        at: quality_of_service_demo_py/common_nodes.py:118
  incompatible_qos:
    node: talker
    at: quality_of_service_demo_py/common_nodes.py:33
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
        at: quality_of_service_demo_py/incompatible_qos.py:139
  lifespan:
    node: listener
    at: quality_of_service_demo_py/common_nodes.py:103
    subscribers:
      qos_lifespan_chatter:
        type: std_msgs/msg/String
        conditional: true
        qos: { depth: 10, reliability: reliable, durability: transient_local }
        at: quality_of_service_demo_py/common_nodes.py:118
  lifespan_talker:
    node: talker
    executable: lifespan
    namespace: /
    at: quality_of_service_demo_py/common_nodes.py:33
    publishers:
      qos_lifespan_chatter:
        type: std_msgs/msg/String
        qos: { depth: 10, reliability: reliable, durability: transient_local }
        at: quality_of_service_demo_py/lifespan.py:66
  listener:
    node: listener
    executable: incompatible_qos
    namespace: /
    at: quality_of_service_demo_py/common_nodes.py:103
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
        at: quality_of_service_demo_py/common_nodes.py:118
  liveliness:
    node: listener
    at: quality_of_service_demo_py/common_nodes.py:103
    subscribers:
      qos_liveliness_chatter:
        type: std_msgs/msg/String
        conditional: true
        qos: { depth: 10, liveliness: automatic, lease: "*" }
        at: quality_of_service_demo_py/common_nodes.py:118
  liveliness_talker:
    node: talker
    executable: liveliness
    namespace: /
    at: quality_of_service_demo_py/common_nodes.py:33
    publishers:
      qos_liveliness_chatter:
        type: std_msgs/msg/String
        qos: { depth: 10, liveliness: automatic, lease: "*" }
        at: quality_of_service_demo_py/liveliness.py:87
  message_lost_listener:
    node: message_lost_listener
    at: quality_of_service_demo_py/message_lost_listener.py:32
    subscribers:
      message_lost_chatter:
        type: sensor_msgs/msg/Image
        qos: { depth: 1 }
        at: quality_of_service_demo_py/message_lost_listener.py:40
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
  talker:
    node: talker
    executable: deadline
    namespace: /
    at: quality_of_service_demo_py/common_nodes.py:33
    publishers:
      qos_deadline_chatter:
        type: std_msgs/msg/String
        qos: { depth: 10, deadline: "*" }
        at: quality_of_service_demo_py/deadline.py:71
