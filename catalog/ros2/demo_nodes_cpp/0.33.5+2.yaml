format: 2
name: demo_nodes_cpp
version: 0.33.5+2
ros: 2
fromGitRepo: https://github.com/ros2/demos.git:jazzy
commit: 228992129c8bcb20fb3eb85177e509ee21fbe7ae
path: demo_nodes_cpp
license: Apache License 2.0
buildType: ament_cmake
description: Talker, listener and other small C++ nodes that each show one feature of ROS 2.
dependencies:
  example_interfaces: "*"
  launch_ros: "*"
  launch_xml: "*"
  rcl: "*"
  rcl_interfaces: "*"
  rclcpp: "*"
  rclcpp_components: "*"
  rcpputils: "*"
  rcutils: "*"
  rmw: "*"
  std_msgs: "*"
artifacts:
  TestNode:
    node: TestNode
    executable: use_logger_service
    namespace: /
    at: src/logging/use_logger_service.cpp:57
    publishers:
      output:
        type: std_msgs/msg/String
        qos: { depth: 10 }
        at: src/logging/use_logger_service.cpp:60
    serviceclients:
      LoggerServiceNode/get_logger_levels: { type: rcl_interfaces/srv/GetLoggerLevels, at: src/logging/use_logger_service.cpp:63 }
      LoggerServiceNode/set_logger_levels: { type: rcl_interfaces/srv/SetLoggerLevels, at: src/logging/use_logger_service.cpp:61 }
  a_remote_node:
    node: a_remote_node
    executable: parameter_event_handler
    namespace: /a_namespace
    at: src/parameters/parameter_event_handler.cpp:75
    parameters:
      a_string_param:
        type: String
        default: default_string_value
        at: src/parameters/parameter_event_handler.cpp:76
  add_two_ints_client:
    node: add_two_ints_client
    at: src/services/add_two_ints_client.cpp:48
    serviceclients:
      add_two_ints:
        type: example_interfaces/srv/AddTwoInts
        at: src/services/add_two_ints_client.cpp:50
  add_two_ints_client_async:
    node: add_two_ints_client
    plugin: demo_nodes_cpp::ClientNode
    at: src/services/add_two_ints_client_async.cpp:35
    serviceclients:
      add_two_ints:
        type: example_interfaces/srv/AddTwoInts
        at: src/services/add_two_ints_client_async.cpp:38
  add_two_ints_server:
    node: add_two_ints_server
    plugin: demo_nodes_cpp::ServerNode
    at: src/services/add_two_ints_server.cpp:34
    serviceservers:
      add_two_ints:
        type: example_interfaces/srv/AddTwoInts
        at: src/services/add_two_ints_server.cpp:50
    parameters:
      one_shot: { type: Boolean, default: false, at: src/services/add_two_ints_server.cpp:52 }
  allocator_tutorial:
    node: allocator_tutorial
    at: src/topics/allocator_tutorial_pmr.cpp:157
    publishers:
      allocator_tutorial:
        type: std_msgs/msg/UInt32
        qos: { depth: 10 }
        at: src/topics/allocator_tutorial_pmr.cpp:177
    subscribers:
      allocator_tutorial:
        type: std_msgs/msg/UInt32
        qos: { depth: 10 }
        at: src/topics/allocator_tutorial_pmr.cpp:185
  content_filtering_publisher:
    node: content_filtering_publisher
    plugin: demo_nodes_cpp::ContentFilteringPublisher
    at: src/topics/content_filtering_publisher.cpp:39
    publishers:
      temperature:
        type: std_msgs/msg/Float32
        qos: { depth: 7 }
        at: src/topics/content_filtering_publisher.cpp:61
    parameters:
      publish_ms: { type: Integer, default: 1000, at: src/topics/content_filtering_publisher.cpp:63 }
  content_filtering_subscriber:
    node: content_filtering_subscriber
    plugin: demo_nodes_cpp::ContentFilteringSubscriber
    at: src/topics/content_filtering_subscriber.cpp:38
    subscribers:
      temperature:
        type: std_msgs/msg/Float32
        qos: { depth: 10 }
        at: src/topics/content_filtering_subscriber.cpp:62
  even_parameters_node:
    node: even_parameters_node
    plugin: demo_nodes_cpp::EvenParameterNode
    at: src/parameters/even_parameters_node.cpp:30
  introspection_client:
    node: introspection_client
    plugin: demo_nodes_cpp::IntrospectionClientNode
    at: src/services/introspection_client.cpp:68
    serviceclients:
      add_two_ints:
        type: example_interfaces/srv/AddTwoInts
        at: src/services/introspection_client.cpp:70
    parameters:
      client_configure_introspection: { type: String, default: disabled, at: src/services/introspection_client.cpp:127 }
  introspection_service:
    node: introspection_service
    plugin: demo_nodes_cpp::IntrospectionServiceNode
    at: src/services/introspection_service.cpp:66
    serviceservers:
      add_two_ints:
        type: example_interfaces/srv/AddTwoInts
        at: src/services/introspection_service.cpp:80
    parameters:
      service_configure_introspection: { type: String, default: disabled, at: src/services/introspection_service.cpp:137 }
  list_parameters:
    node: list_parameters
    plugin: demo_nodes_cpp::ListParameters
    at: src/parameters/list_parameters.cpp:34
    parameters:
      bar: { type: String, default: "", at: src/parameters/list_parameters.cpp:38 }
      baz: { type: Double, default: 0.0, at: src/parameters/list_parameters.cpp:39 }
      foo: { type: Integer, default: 0, at: src/parameters/list_parameters.cpp:37 }
      foo.first: { type: Integer, default: 0, at: src/parameters/list_parameters.cpp:40 }
      foo.second: { type: Integer, default: 0, at: src/parameters/list_parameters.cpp:41 }
      foobar: { type: Boolean, default: false, at: src/parameters/list_parameters.cpp:42 }
  list_parameters_async:
    node: list_parameters_async
    at: src/parameters/list_parameters_async.cpp:30
    parameters:
      bar: { type: String, default: "", at: src/parameters/list_parameters_async.cpp:34 }
      baz: { type: Double, default: 0.0, at: src/parameters/list_parameters_async.cpp:35 }
      foo: { type: Integer, default: 0, at: src/parameters/list_parameters_async.cpp:33 }
      foo.first: { type: Integer, default: 0, at: src/parameters/list_parameters_async.cpp:36 }
      foo.second: { type: Integer, default: 0, at: src/parameters/list_parameters_async.cpp:37 }
      foobar: { type: Boolean, default: false, at: src/parameters/list_parameters_async.cpp:38 }
  listener:
    node: listener
    plugin: demo_nodes_cpp::Listener
    at: src/topics/listener.cpp:31
    subscribers:
      chatter:
        type: std_msgs/msg/String
        qos: { depth: 10 }
        at: src/topics/listener.cpp:45
  listener_best_effort:
    node: listener
    plugin: demo_nodes_cpp::ListenerBestEffort
    at: src/topics/listener_best_effort.cpp:31
    subscribers:
      chatter:
        type: std_msgs/msg/String
        qos: { profile: sensor_qos }
        at: src/topics/listener_best_effort.cpp:40
  listener_serialized_message:
    node: serialized_message_listener
    plugin: demo_nodes_cpp::SerializedMessageListener
    at: src/topics/listener_serialized_message.cpp:36
    subscribers:
      chatter:
        type: std_msgs/msg/String
        qos: { depth: 10 }
        at: src/topics/listener_serialized_message.cpp:67
  matched_event_detect:
    node: matched_event_detect_node
    at: src/events/matched_event_detect.cpp:39
    publishers:
      pub_topic_matched_event_detect:
        type: std_msgs/msg/String
        qos: { depth: 10 }
        at: src/events/matched_event_detect.cpp:197
    subscribers:
      sub_topic_matched_event_detect:
        type: std_msgs/msg/String
        qos: { depth: 10 }
        at: src/events/matched_event_detect.cpp:197
  multi_pub_node:
    node: multi_pub_node
    executable: matched_event_detect
    namespace: /
    at: src/events/matched_event_detect.cpp:153
    publishers:
      sub_topic_matched_event_detect:
        type: std_msgs/msg/String
        qos: { depth: 10 }
        at: src/events/matched_event_detect.cpp:160
  multi_sub_node:
    node: multi_sub_node
    executable: matched_event_detect
    namespace: /
    at: src/events/matched_event_detect.cpp:112
    subscribers:
      pub_topic_matched_event_detect:
        type: std_msgs/msg/String
        qos: { depth: 10 }
        at: src/events/matched_event_detect.cpp:119
  one_off_timer:
    node: one_off_timer
    plugin: demo_nodes_cpp::OneOffTimerNode
    at: src/timers/one_off_timer.cpp:32
  parameter_blackboard:
    node: parameter_blackboard
    plugin: demo_nodes_cpp::ParameterBlackboard
    takesUndeclared: true
    at: src/parameters/parameter_blackboard.cpp:34
  parameter_event_handler:
    node: this_node
    at: src/parameters/parameter_event_handler.cpp:68
    parameters:
      an_int_param: { type: Integer, default: 0, at: src/parameters/parameter_event_handler.cpp:69 }
  parameter_events:
    node: parameter_events
    at: src/parameters/parameter_events.cpp:73
    parameters:
      bar: { type: String, default: "", at: src/parameters/parameter_events.cpp:104 }
      baz: { type: Double, default: 0.0, at: src/parameters/parameter_events.cpp:105 }
      foo: { type: Integer, default: 0, at: src/parameters/parameter_events.cpp:103 }
      foobar: { type: Boolean, default: false, at: src/parameters/parameter_events.cpp:106 }
  parameter_events_async:
    node: parameter_events
    plugin: demo_nodes_cpp::ParameterEventsAsyncNode
    at: src/parameters/parameter_events_async.cpp:38
    parameters:
      bar: { type: String, default: "", at: src/parameters/parameter_events_async.cpp:100 }
      baz:
        type: Double
        default: 0.0
        at: src/parameters/parameter_events_async.cpp:101
      foo: { type: Integer, default: 0, at: src/parameters/parameter_events_async.cpp:99 }
      foobar: { type: Boolean, default: false, at: src/parameters/parameter_events_async.cpp:102 }
  reuse_timer:
    node: reuse_timer
    plugin: demo_nodes_cpp::ReuseTimerNode
    at: src/timers/reuse_timer.cpp:31
  set_and_get_parameters:
    node: set_and_get_parameters
    plugin: demo_nodes_cpp::SetAndGetParameters
    at: src/parameters/set_and_get_parameters.cpp:35
    parameters:
      bar: { type: String, default: "", at: src/parameters/set_and_get_parameters.cpp:39 }
      baz:
        type: Double
        default: 0.0
        at: src/parameters/set_and_get_parameters.cpp:40
      foo: { type: Integer, default: 0, at: src/parameters/set_and_get_parameters.cpp:38 }
      foobar: { type: Boolean, default: false, at: src/parameters/set_and_get_parameters.cpp:41 }
      foobarbaz: { type: "Array[Boolean]", default: [], at: src/parameters/set_and_get_parameters.cpp:42 }
      toto: { type: "Array[Integer]", default: [], at: src/parameters/set_and_get_parameters.cpp:43 }
  set_and_get_parameters_async:
    node: set_and_get_parameters_async
    at: src/parameters/set_and_get_parameters_async.cpp:31
    parameters:
      bar: { type: String, default: "", at: src/parameters/set_and_get_parameters_async.cpp:35 }
      baz:
        type: Double
        default: 0.0
        at: src/parameters/set_and_get_parameters_async.cpp:36
      foo: { type: Integer, default: 0, at: src/parameters/set_and_get_parameters_async.cpp:34 }
      foobar:
        type: Boolean
        default: false
        at: src/parameters/set_and_get_parameters_async.cpp:37
      foobarbaz:
        type: Array[Boolean]
        default: []
        at: src/parameters/set_and_get_parameters_async.cpp:38
      toto:
        type: Array[Integer]
        default: []
        at: src/parameters/set_and_get_parameters_async.cpp:39
  set_parameters_callback:
    node: set_param_callback_node
    plugin: demo_nodes_cpp::SetParametersCallback
    at: src/parameters/set_parameters_callback.cpp:40
    parameters:
      param1:
        type: Double
        default: 1.0
        at: src/parameters/set_parameters_callback.cpp:43
      param2:
        type: Double
        default: 2.0
        at: src/parameters/set_parameters_callback.cpp:48
  talker:
    node: talker
    plugin: demo_nodes_cpp::Talker
    at: src/topics/talker.cpp:38
    publishers:
      chatter:
        type: std_msgs/msg/String
        qos: { depth: 7 }
        at: src/topics/talker.cpp:57
  talker_loaned_message:
    node: loaned_message_talker
    plugin: demo_nodes_cpp::LoanedMessageTalker
    at: src/topics/talker_loaned_message.cpp:39
    publishers:
      chatter:
        type: std_msgs/msg/String
        qos: { depth: 7 }
        at: src/topics/talker_loaned_message.cpp:89
      chatter_pod:
        type: std_msgs/msg/Float64
        qos: { depth: 7 }
        at: src/topics/talker_loaned_message.cpp:88
  talker_serialized_message:
    node: serialized_message_talker
    plugin: demo_nodes_cpp::SerializedMessageTalker
    at: src/topics/talker_serialized_message.cpp:38
    publishers:
      chatter:
        type: std_msgs/msg/String
        qos: { depth: 7 }
        at: src/topics/talker_serialized_message.cpp:88
  use_logger_service:
    node: LoggerServiceNode
    at: src/logging/use_logger_service.cpp:136
    subscribers:
      output:
        type: std_msgs/msg/String
        qos: { depth: 10 }
        at: src/logging/use_logger_service.cpp:46
systems:
  add_two_ints:
    fromFile: demo_nodes_cpp/launch/services/add_two_ints_launch.py
    launchFile: true
    nodes:
      add_two_ints_client:
        from: demo_nodes_cpp.add_two_ints_client
        name: null
        at: launch/services/add_two_ints_launch.py:24
      add_two_ints_server:
        from: demo_nodes_cpp.add_two_ints_server
        name: null
        at: launch/services/add_two_ints_launch.py:22
    at: launch/services/add_two_ints_launch.py
  add_two_ints_async:
    fromFile: demo_nodes_cpp/launch/services/add_two_ints_async_launch.py
    launchFile: true
    nodes:
      add_two_ints_client_async:
        from: demo_nodes_cpp.add_two_ints_client_async
        name: null
        at: launch/services/add_two_ints_async_launch.py:24
      add_two_ints_server:
        from: demo_nodes_cpp.add_two_ints_server
        name: null
        at: launch/services/add_two_ints_async_launch.py:22
    at: launch/services/add_two_ints_async_launch.py
  add_two_ints_async_xml:
    fromFile: demo_nodes_cpp/launch/services/add_two_ints_async_launch.xml
    launchFile: true
    nodes:
      add_two_ints_client_async:
        from: demo_nodes_cpp.add_two_ints_client_async
        name: null
        at: launch/services/add_two_ints_async_launch.xml:3
      add_two_ints_server:
        from: demo_nodes_cpp.add_two_ints_server
        name: null
        at: launch/services/add_two_ints_async_launch.xml:2
    at: launch/services/add_two_ints_async_launch.xml
  add_two_ints_xml:
    fromFile: demo_nodes_cpp/launch/services/add_two_ints_launch.xml
    launchFile: true
    nodes:
      add_two_ints_client:
        from: demo_nodes_cpp.add_two_ints_client
        name: null
        at: launch/services/add_two_ints_launch.xml:3
      add_two_ints_server:
        from: demo_nodes_cpp.add_two_ints_server
        name: null
        at: launch/services/add_two_ints_launch.xml:2
    at: launch/services/add_two_ints_launch.xml
  introspect_services:
    fromFile: demo_nodes_cpp/launch/services/introspect_services_launch.py
    launchFile: true
    nodes:
      introspection_client:
        from: demo_nodes_cpp.introspection_client
        name: null
        at: launch/services/introspect_services_launch.py:24
      introspection_service:
        from: demo_nodes_cpp.introspection_service
        name: null
        at: launch/services/introspect_services_launch.py:22
    at: launch/services/introspect_services_launch.py
  talker_listener:
    fromFile: demo_nodes_cpp/launch/topics/talker_listener_launch.py
    launchFile: true
    nodes:
      listener:
        from: demo_nodes_cpp.listener
        name: null
        at: launch/topics/talker_listener_launch.py:25
      talker:
        from: demo_nodes_cpp.talker
        name: null
        at: launch/topics/talker_listener_launch.py:23
    at: launch/topics/talker_listener_launch.py
  talker_listener_best_effort:
    fromFile: demo_nodes_cpp/launch/topics/talker_listener_best_effort_launch.py
    launchFile: true
    nodes:
      listener_best_effort:
        from: demo_nodes_cpp.listener_best_effort
        name: null
        at: launch/topics/talker_listener_best_effort_launch.py:25
      talker:
        from: demo_nodes_cpp.talker
        name: null
        at: launch/topics/talker_listener_best_effort_launch.py:23
    at: launch/topics/talker_listener_best_effort_launch.py
  talker_listener_best_effort_xml:
    fromFile: demo_nodes_cpp/launch/topics/talker_listener_best_effort_launch.xml
    launchFile: true
    nodes:
      listener_best_effort:
        from: demo_nodes_cpp.listener_best_effort
        name: null
        at: launch/topics/talker_listener_best_effort_launch.xml:3
      talker:
        from: demo_nodes_cpp.talker
        name: null
        at: launch/topics/talker_listener_best_effort_launch.xml:2
    at: launch/topics/talker_listener_best_effort_launch.xml
  talker_listener_best_effort_yaml:
    fromFile: demo_nodes_cpp/launch/topics/talker_listener_best_effort_launch.yaml
    launchFile: true
    nodes:
      listener_best_effort:
        from: demo_nodes_cpp.listener_best_effort
        name: null
        at: launch/topics/talker_listener_best_effort_launch.yaml:6
      talker:
        from: demo_nodes_cpp.talker
        name: null
        at: launch/topics/talker_listener_best_effort_launch.yaml:2
    at: launch/topics/talker_listener_best_effort_launch.yaml
  talker_listener_xml:
    fromFile: demo_nodes_cpp/launch/topics/talker_listener_launch.xml
    launchFile: true
    nodes:
      listener:
        from: demo_nodes_cpp.listener
        name: null
        at: launch/topics/talker_listener_launch.xml:3
      talker:
        from: demo_nodes_cpp.talker
        name: null
        at: launch/topics/talker_listener_launch.xml:2
    at: launch/topics/talker_listener_launch.xml
  talker_listener_yaml:
    fromFile: demo_nodes_cpp/launch/topics/talker_listener_launch.yaml
    launchFile: true
    nodes:
      listener:
        from: demo_nodes_cpp.listener
        name: null
        at: launch/topics/talker_listener_launch.yaml:6
      talker:
        from: demo_nodes_cpp.talker
        name: null
        at: launch/topics/talker_listener_launch.yaml:2
    at: launch/topics/talker_listener_launch.yaml
overlaid:
  - key: [ description ]
