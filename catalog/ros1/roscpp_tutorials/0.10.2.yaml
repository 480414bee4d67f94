format: 1
name: roscpp_tutorials
version: 0.10.2
ros: 1
fromGitRepo: https://github.com/ros/ros_tutorials.git:noetic-devel
commit: db6328879831b4abadac939bd69b43133414c0db
path: roscpp_tutorials
license: BSD
buildType: catkin
dependencies:
  libboost-date-time-dev: "*"
  libboost-thread-dev: "*"
  message_generation: "*"
  message_runtime: "*"
  rosconsole: "*"
  roscpp: "*"
  roscpp_serialization: "*"
  rostime: "*"
  std_msgs: "*"
srvs:
  TwoInts:
    at: srv/TwoInts.srv
    request:
      fields:
        - { name: a, type: int64 }
        - { name: b, type: int64 }
    response:
      fields:
        - { name: sum, type: int64 }
artifacts:
  add_two_ints_client:
    node: add_two_ints_client
    at: add_two_ints_client/add_two_ints_client.cpp:35
    serviceclients:
      add_two_ints:
        type: roscpp_tutorials/srv/TwoInts
        at: add_two_ints_client/add_two_ints_client.cpp:43
  add_two_ints_server:
    node: add_two_ints_server
    at: add_two_ints_server/add_two_ints_server.cpp:42
    serviceservers:
      add_two_ints:
        type: roscpp_tutorials/srv/TwoInts
        at: add_two_ints_server/add_two_ints_server.cpp:46
  add_two_ints_server_class:
    node: add_two_ints_server
    at: add_two_ints_server_class/add_two_ints_server_class.cpp:51
    serviceservers:
      add_two_ints:
        type: roscpp_tutorials/srv/TwoInts
        at: add_two_ints_server_class/add_two_ints_server_class.cpp:56
  anonymous_listener:
    node: listener
    at: anonymous_listener/anonymous_listener.cpp:43
    subscribers:
      chatter:
        type: std_msgs/msg/String
        qos: { depth: 1000 }
        at: anonymous_listener/anonymous_listener.cpp:45
  babbler:
    node: babbler
    at: babbler/babbler.cpp:49
    publishers:
      babble:
        type: std_msgs/msg/String
        qos: { depth: 1000 }
        at: babbler/babbler.cpp:75
  cached_parameters:
    node: cached_parameters
    at: cached_parameters/cached_parameters.cpp:32
    parameters:
      my_cached_param: { type: String, at: cached_parameters/cached_parameters.cpp:45 }
  custom_callback_processing:
    node: listener_with_custom_callback_processing
    at: custom_callback_processing/custom_callback_processing.cpp:72
    subscribers:
      chatter:
        type: std_msgs/msg/String
        qos: { depth: 1000 }
        at: custom_callback_processing/custom_callback_processing.cpp:84
  listener:
    node: listener
    at: listener/listener.cpp:54
    subscribers:
      chatter:
        type: std_msgs/msg/String
        qos: { depth: 1000 }
        at: listener/listener.cpp:79
  listener_async_spin:
    node: listener
    at: listener_async_spin/listener_async_spin.cpp:68
    subscribers:
      chatter:
        type: std_msgs/msg/String
        qos: { depth: 10 }
        at: listener_async_spin/listener_async_spin.cpp:72
  listener_class:
    node: listener_class
    at: listener_class/listener_class.cpp:50
    subscribers:
      chatter:
        type: std_msgs/msg/String
        qos: { depth: 1000 }
        at: listener_class/listener_class.cpp:55
  listener_multiple:
    node: listener
    at: listener_multiple/listener_multiple.cpp:52
    subscribers:
      chatter:
        type: std_msgs/msg/String
        qos: { depth: 10 }
        at: listener_multiple/listener_multiple.cpp:56
  listener_threaded_spin:
    node: listener
    at: listener_threaded_spin/listener_threaded_spin.cpp:68
    subscribers:
      chatter:
        type: std_msgs/msg/String
        qos: { depth: 10 }
        at: listener_threaded_spin/listener_threaded_spin.cpp:72
  listener_unreliable:
    node: listener_unreliable
    at: listener_unreliable/listener_unreliable.cpp:53
    subscribers:
      chatter:
        type: std_msgs/msg/String
        qos: { depth: 1000 }
        at: listener_unreliable/listener_unreliable.cpp:81
  listener_with_tracked_object:
    node: listener
    at: listener_with_tracked_object/listener_with_tracked_object.cpp:54
    subscribers:
      chatter:
        type: std_msgs/msg/String
        qos: { depth: 1 }
        at: listener_with_tracked_object/listener_with_tracked_object.cpp:58
  listener_with_userdata:
    node: listener_with_userdata
    at: listener_with_userdata/listener_with_userdata.cpp:64
    subscribers:
      chatter:
        type: std_msgs/msg/String
        qos: { depth: 1000 }
        at: listener_with_userdata/listener_with_userdata.cpp:51
  node_handle_namespaces:
    node: node_handle_namespaces
    at: node_handle_namespaces/node_handle_namespaces.cpp:37
  notify_connect:
    node: notify_connect
    at: notify_connect/notify_connect.cpp:58
    publishers:
      chatter:
        type: std_msgs/msg/String
        qos: { depth: 1000 }
        at: notify_connect/notify_connect.cpp:64
  parameters:
    node: parameters
    at: parameters/parameters.cpp:32
    parameters:
      b: { type: Integer, default: 0, at: parameters/parameters.cpp:87 }
      my_num: { type: Integer, default: 42, at: parameters/parameters.cpp:58 }
      my_param: { type: String, default: default_value, at: parameters/parameters.cpp:63 }
  talker:
    node: talker
    at: talker/talker.cpp:53
    publishers:
      chatter:
        type: std_msgs/msg/String
        qos: { depth: 1000 }
        at: talker/talker.cpp:83
  timers: { node: talker, at: timers/timers.cpp:47 }
otherExecutables:
  - time_api_sleep
systems:
  talker_listener:
    fromFile: roscpp_tutorials/launch/talker_listener.launch
    nodes:
      listener: { from: roscpp_tutorials.listener, at: launch/talker_listener.launch:2 }
      talker: { from: roscpp_tutorials.talker, at: launch/talker_listener.launch:3 }
    at: launch/talker_listener.launch
