format: 2
name: demo_nodes_cpp
version: 0.20.5+2
ros: 2
fromGitRepo: https://github.com/ros2/demos.git:humble
commit: a9f237b30ee98ff1b33fd67323517a2c62506925
path: demo_nodes_cpp
license: Apache License 2.0
buildType: ament_cmake
description: Talker, listener and other small C++ nodes that each show one feature of ROS 2.
dependencies:
  example_interfaces: "*"
  launch_ros: "*"
  launch_xml: "*"
  rclcpp: "*"
  rclcpp_components: "*"
  rcutils: "*"
  rmw: "*"
  rmw_implementation_cmake: "*"
  std_msgs: "*"
artifacts:
  a_remote_node:
    node: a_remote_node
    executable: parameter_event_handler
    namespace: /a_namespace
    at: src/parameters/parameter_event_handler.cpp:73
    parameters:
      a_string_param:
        type: String
        default: default_string_value
        at: src/parameters/parameter_event_handler.cpp:74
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
    at: src/services/add_two_ints_server.cpp:33
    serviceservers:
      add_two_ints:
        type: example_interfaces/srv/AddTwoInts
        at: src/services/add_two_ints_server.cpp:48
  allocator_tutorial:
    node: allocator_tutorial
    at: src/topics/allocator_tutorial.cpp:171
    publishers:
      allocator_tutorial:
        type: std_msgs/msg/UInt32
        qos: { depth: 10 }
        at: src/topics/allocator_tutorial.cpp:190
    subscribers:
      allocator_tutorial:
        type: std_msgs/msg/UInt32
        qos: { depth: 10 }
        at: src/topics/allocator_tutorial.cpp:198
  content_filtering_publisher:
    node: content_filtering_publisher
    plugin: demo_nodes_cpp::ContentFilteringPublisher
    at: src/topics/content_filtering_publisher.cpp:41
    publishers:
      temperature:
        type: std_msgs/msg/Float32
        qos: { depth: 7 }
        at: src/topics/content_filtering_publisher.cpp:64
  content_filtering_subscriber:
    node: content_filtering_subscriber
    plugin: demo_nodes_cpp::ContentFilteringSubscriber
    at: src/topics/content_filtering_subscriber.cpp:35
    subscribers:
      temperature:
        type: std_msgs/msg/Float32
        qos: { depth: 10 }
        at: src/topics/content_filtering_subscriber.cpp:60
  even_parameters_node:
    node: even_parameters_node
    plugin: demo_nodes_cpp::EvenParameterNode
    at: src/parameters/even_parameters_node.cpp:29
  list_parameters:
    node: list_paramters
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
    at: src/topics/listener_serialized_message.cpp:38
    subscribers:
      chatter:
        type: std_msgs/msg/String
        qos: { depth: 10 }
        at: src/topics/listener_serialized_message.cpp:69
  one_off_timer:
    node: one_off_timer
    plugin: demo_nodes_cpp::OneOffTimerNode
    at: src/timers/one_off_timer.cpp:34
  parameter_blackboard:
    node: parameter_blackboard
    plugin: demo_nodes_cpp::ParameterBlackboard
    takesUndeclared: true
    at: src/parameters/parameter_blackboard.cpp:34
  parameter_event_handler:
    node: this_node
    at: src/parameters/parameter_event_handler.cpp:66
    parameters:
      an_int_param: { type: Integer, default: 0, at: src/parameters/parameter_event_handler.cpp:67 }
  parameter_events:
    node: parameter_events
    at: src/parameters/parameter_events.cpp:72
    parameters:
      bar: { type: String, default: "", at: src/parameters/parameter_events.cpp:103 }
      baz: { type: Double, default: 0.0, at: src/parameters/parameter_events.cpp:104 }
      foo: { type: Integer, default: 0, at: src/parameters/parameter_events.cpp:102 }
      foobar: { type: Boolean, default: false, at: src/parameters/parameter_events.cpp:105 }
  parameter_events_async:
    node: parameter_events
    plugin: demo_nodes_cpp::ParameterEventsAsyncNode
    at: src/parameters/parameter_events_async.cpp:36
    parameters:
      bar: { type: String, default: "", at: src/parameters/parameter_events_async.cpp:98 }
      baz:
        type: Double
        default: 0.0
        at: src/parameters/parameter_events_async.cpp:99
      foo: { type: Integer, default: 0, at: src/parameters/parameter_events_async.cpp:97 }
      foobar: { type: Boolean, default: false, at: src/parameters/parameter_events_async.cpp:100 }
  reuse_timer:
    node: reuse_timer
    plugin: demo_nodes_cpp::ReuseTimerNode
    at: src/timers/reuse_timer.cpp:33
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
    at: src/topics/talker_loaned_message.cpp:40
    publishers:
      chatter:
        type: std_msgs/msg/String
        qos: { depth: 7 }
        at: src/topics/talker_loaned_message.cpp:90
      chatter_pod:
        type: std_msgs/msg/Float64
        qos: { depth: 7 }
        at: src/topics/talker_loaned_message.cpp:89
  talker_serialized_message:
    node: serialized_message_talker
    plugin: demo_nodes_cpp::SerializedMessageTalker
    at: src/topics/talker_serialized_message.cpp:40
    publishers:
      chatter:
        type: std_msgs/msg/String
        qos: { depth: 7 }
        at: src/topics/talker_serialized_message.cpp:90
systems:
  add_two_ints:
    fromFile: demo_nodes_cpp/launch/services/add_two_ints.launch.py
    launchFile: true
    nodes:
      add_two_ints_client:
        from: demo_nodes_cpp.add_two_ints_client
        name: null
        at: launch/services/add_two_ints.launch.py:24
      add_two_ints_server:
        from: demo_nodes_cpp.add_two_ints_server
        name: null
        at: launch/services/add_two_ints.launch.py:22
    at: launch/services/add_two_ints.launch.py
  add_two_ints_async:
    fromFile: demo_nodes_cpp/launch/services/add_two_ints_async.launch.py
    launchFile: true
    nodes:
      add_two_ints_client_async:
        from: demo_nodes_cpp.add_two_ints_client_async
        name: null
        at: launch/services/add_two_ints_async.launch.py:24
      add_two_ints_server:
        from: demo_nodes_cpp.add_two_ints_server
        name: null
        at: launch/services/add_two_ints_async.launch.py:22
    at: launch/services/add_two_ints_async.launch.py
  add_two_ints_async_xml:
    fromFile: demo_nodes_cpp/launch/services/add_two_ints_async.launch.xml
    launchFile: true
    nodes:
      add_two_ints_client_async:
        from: demo_nodes_cpp.add_two_ints_client_async
        name: null
        at: launch/services/add_two_ints_async.launch.xml:3
      add_two_ints_server:
        from: demo_nodes_cpp.add_two_ints_server
        name: null
        at: launch/services/add_two_ints_async.launch.xml:2
    at: launch/services/add_two_ints_async.launch.xml
  add_two_ints_xml:
    fromFile: demo_nodes_cpp/launch/services/add_two_ints.launch.xml
    launchFile: true
    nodes:
      add_two_ints_client:
        from: demo_nodes_cpp.add_two_ints_client
        name: null
        at: launch/services/add_two_ints.launch.xml:3
      add_two_ints_server:
        from: demo_nodes_cpp.add_two_ints_server
        name: null
        at: launch/services/add_two_ints.launch.xml:2
    at: launch/services/add_two_ints.launch.xml
  talker_listener:
    fromFile: demo_nodes_cpp/launch/topics/talker_listener.launch.py
    launchFile: true
    nodes:
      listener:
        from: demo_nodes_cpp.listener
        name: null
        at: launch/topics/talker_listener.launch.py:25
      talker:
        from: demo_nodes_cpp.talker
        name: null
        at: launch/topics/talker_listener.launch.py:23
    at: launch/topics/talker_listener.launch.py
  talker_listener_best_effort:
    fromFile: demo_nodes_cpp/launch/topics/talker_listener_best_effort.launch.py
    launchFile: true
    nodes:
      listener_best_effort:
        from: demo_nodes_cpp.listener_best_effort
        name: null
        at: launch/topics/talker_listener_best_effort.launch.py:25
      talker:
        from: demo_nodes_cpp.talker
        name: null
        at: launch/topics/talker_listener_best_effort.launch.py:23
    at: launch/topics/talker_listener_best_effort.launch.py
  talker_listener_best_effort_xml:
    fromFile: demo_nodes_cpp/launch/topics/talker_listener_best_effort.launch.xml
    launchFile: true
    nodes:
      listener_best_effort:
        from: demo_nodes_cpp.listener_best_effort
        name: null
        at: launch/topics/talker_listener_best_effort.launch.xml:3
      talker:
        from: demo_nodes_cpp.talker
        name: null
        at: launch/topics/talker_listener_best_effort.launch.xml:2
    at: launch/topics/talker_listener_best_effort.launch.xml
  talker_listener_xml:
    fromFile: demo_nodes_cpp/launch/topics/talker_listener.launch.xml
    launchFile: true
    nodes:
      listener:
        from: demo_nodes_cpp.listener
        name: null
        at: launch/topics/talker_listener.launch.xml:3
      talker:
        from: demo_nodes_cpp.talker
        name: null
        at: launch/topics/talker_listener.launch.xml:2
    at: launch/topics/talker_listener.launch.xml
overlaid:
  - key: [ description ]
