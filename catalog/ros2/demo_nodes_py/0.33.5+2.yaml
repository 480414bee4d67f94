format: 2
name: demo_nodes_py
version: 0.33.5+2
ros: 2
fromGitRepo: https://github.com/ros2/demos.git:jazzy
commit: 228992129c8bcb20fb3eb85177e509ee21fbe7ae
path: demo_nodes_py
license: Apache License 2.0
buildType: ament_python
dependencies:
  ament_index_python: "*"
  example_interfaces: "*"
  rcl_interfaces: "*"
  rclpy: "*"
  std_msgs: "*"
artifacts:
  TestNode:
    node: TestNode
    executable: use_logger_service
    namespace: /
    at: demo_nodes_py/logging/use_logger_service.py:51
    publishers:
      output:
        type: std_msgs/msg/String
        qos: { depth: 10 }
        at: demo_nodes_py/logging/use_logger_service.py:52
    serviceclients:
      LoggerServiceNode/get_logger_levels:
        type: rcl_interfaces/srv/GetLoggerLevels
        at: demo_nodes_py/logging/use_logger_service.py:53
      LoggerServiceNode/set_logger_levels:
        type: rcl_interfaces/srv/SetLoggerLevels
        at: demo_nodes_py/logging/use_logger_service.py:55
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
    at: demo_nodes_py/services/add_two_ints_server.py:25
    serviceservers:
      add_two_ints:
        type: example_interfaces/srv/AddTwoInts
        at: demo_nodes_py/services/add_two_ints_server.py:26
  async_param_client: { node: async_param_client, at: demo_nodes_py/parameters/async_param_client.py:27 }
  introspection:
    node: introspection_service
    at: demo_nodes_py/services/introspection.py:173
    serviceservers:
      add_two_ints:
        type: example_interfaces/srv/AddTwoInts
        at: demo_nodes_py/services/introspection.py:175
    parameters:
      service_configure_introspection: { type: String, default: disabled, at: demo_nodes_py/services/introspection.py:179 }
  introspection_client:
    node: introspection_client
    executable: introspection
    namespace: /
    at: demo_nodes_py/services/introspection.py:115
    serviceclients:
      add_two_ints:
        type: example_interfaces/srv/AddTwoInts
        at: demo_nodes_py/services/introspection.py:117
    parameters:
      client_configure_introspection: { type: String, default: disabled, at: demo_nodes_py/services/introspection.py:121 }
  listener:
    node: listener
    at: demo_nodes_py/topics/listener.py:25
    subscribers:
      chatter:
        type: std_msgs/msg/String
        qos: { depth: 10 }
        at: demo_nodes_py/topics/listener.py:26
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
    at: demo_nodes_py/topics/listener_serialized.py:25
    subscribers:
      chatter:
        type: std_msgs/msg/String
        qos: { depth: 10 }
        at: demo_nodes_py/topics/listener_serialized.py:26
  matched_event_detect:
    node: matched_event_detection_node
    at: demo_nodes_py/events/matched_event_detect.py:42
    publishers:
      pub_topic_matched_event_detect:
        type: std_msgs/msg/String
        qos: { depth: 10 }
        at: demo_nodes_py/events/matched_event_detect.py:141
    subscribers:
      sub_topic_matched_event_detect:
        type: std_msgs/msg/String
        qos: { depth: 10 }
        at: demo_nodes_py/events/matched_event_detect.py:141
  multi_pub_node:
    node: multi_pub_node
    executable: matched_event_detect
    namespace: /
    at: demo_nodes_py/events/matched_event_detect.py:117
    publishers:
      sub_topic_matched_event_detect:
        type: std_msgs/msg/String
        qos: { depth: 10 }
        at: demo_nodes_py/events/matched_event_detect.py:123
  multi_sub_node:
    node: multi_sub_node
    executable: matched_event_detect
    namespace: /
    at: demo_nodes_py/events/matched_event_detect.py:96
    subscribers:
      pub_topic_matched_event_detect:
        type: std_msgs/msg/String
        qos: { depth: 10 }
        at: demo_nodes_py/events/matched_event_detect.py:102
  set_parameters_callback:
    node: set_parameters_callback
    at: demo_nodes_py/parameters/set_parameters_callback.py:32
    parameters:
      param1:
        type: Double
        default: 0.0
        at: demo_nodes_py/parameters/set_parameters_callback.py:35
      param2:
        type: Double
        default: 0.0
        at: demo_nodes_py/parameters/set_parameters_callback.py:37
  talker:
    node: talker
    at: demo_nodes_py/topics/talker.py:25
    publishers:
      chatter:
        type: std_msgs/msg/String
        qos: { depth: 10 }
        at: demo_nodes_py/topics/talker.py:27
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
  use_logger_service:
    node: LoggerServiceNode
    at: demo_nodes_py/logging/use_logger_service.py:38
    subscribers:
      output:
        type: std_msgs/msg/String
        qos: { depth: 10 }
        at: demo_nodes_py/logging/use_logger_service.py:39
parameterFiles:
  demo_nodes_py/parameters/params.yaml:
    /param_test_target:
      ros__parameters:
        bool_parameter: false
        int_parameter: 12
        other_int_parameter: 0
        other_string_parameter: One fish, two fish, Red fish, blue fish
        string_parameter: I smell the blood of an Englishman
