format: 2
name: demo_nodes_py
version: 0.20.5+2
ros: 2
fromGitRepo: https://github.com/ros2/demos.git:humble
commit: a9f237b30ee98ff1b33fd67323517a2c62506925
path: demo_nodes_py
license: Apache License 2.0
buildType: ament_python
dependencies:
  example_interfaces: "*"
  rclpy: "*"
  std_msgs: "*"
artifacts:
  add_two_ints_client:
    node: add_two_ints_client
    at: demo_nodes_py/services/add_two_ints_client.py:23
    serviceclients:
      add_two_ints:
        type: example_interfaces/srv/AddTwoInts
        at: demo_nodes_py/services/add_two_ints_client.py:25
  add_two_ints_client_async:
    node: add_two_ints_client
    at: demo_nodes_py/services/add_two_ints_client_async.py:24
    serviceclients:
      add_two_ints:
        type: example_interfaces/srv/AddTwoInts
        at: demo_nodes_py/services/add_two_ints_client_async.py:26
  add_two_ints_server:
    node: add_two_ints_server
    at: demo_nodes_py/services/add_two_ints_server.py:27
    serviceservers:
      add_two_ints:
        type: example_interfaces/srv/AddTwoInts
        at: demo_nodes_py/services/add_two_ints_server.py:28
  listener:
    node: listener
    at: demo_nodes_py/topics/listener.py:27
    subscribers:
      chatter:
        type: std_msgs/msg/String
        qos: { depth: 10 }
        at: demo_nodes_py/topics/listener.py:28
  listener_qos:
    node: listener_qos
    at: demo_nodes_py/topics/listener_qos.py:32
    subscribers:
      chatter:
        type: std_msgs/msg/String
        cases:
          - if: $(argument false)
            qos: { depth: 10, reliability: reliable }
          - if: $(not $(argument false))
            qos: { profile: sensor_qos }
        qos: { profile: sensor_qos }
        at: demo_nodes_py/topics/listener_qos.py:37
  listener_serialized:
    node: serialized_subscriber
    at: demo_nodes_py/topics/listener_serialized.py:27
    subscribers:
      chatter:
        type: std_msgs/msg/String
        qos: { depth: 10 }
        at: demo_nodes_py/topics/listener_serialized.py:28
  talker:
    node: talker
    at: demo_nodes_py/topics/talker.py:27
    publishers:
      chatter:
        type: std_msgs/msg/String
        qos: { depth: 10 }
        at: demo_nodes_py/topics/talker.py:29
  talker_qos:
    node: talker_qos
    at: demo_nodes_py/topics/talker_qos.py:32
    publishers:
      chatter:
        type: std_msgs/msg/String
        cases:
          - if: $(argument false)
            qos: { depth: 10, reliability: reliable }
          - if: $(not $(argument false))
            qos: { profile: sensor_qos }
        qos: { profile: sensor_qos }
        at: demo_nodes_py/topics/talker_qos.py:38
