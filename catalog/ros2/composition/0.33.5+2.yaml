format: 2
name: composition
version: 0.33.5+2
ros: 2
fromGitRepo: https://github.com/ros2/demos.git:jazzy
commit: 228992129c8bcb20fb3eb85177e509ee21fbe7ae
path: composition
license: Apache License 2.0
buildType: ament_cmake
dependencies:
  example_interfaces: "*"
  launch_ros: "*"
  rclcpp: "*"
  rclcpp_components: "*"
  rcutils: "*"
  std_msgs: "*"
artifacts:
  Client:
    node: Client
    executable: null
    plugin: composition::Client
    at: src/client_component.cpp:30
    serviceclients:
      add_two_ints: { type: example_interfaces/srv/AddTwoInts, at: src/client_component.cpp:32 }
  Listener:
    node: listener
    executable: null
    plugin: composition::Listener
    at: src/listener_component.cpp:30
    subscribers:
      chatter:
        type: std_msgs/msg/String
        qos: { depth: 10 }
        at: src/listener_component.cpp:45
  NodeLikeListener:
    node: listener
    executable: null
    plugin: composition::NodeLikeListener
    at: src/node_like_listener_component.cpp:36
    subscribers:
      chatter:
        type: std_msgs/msg/String
        qos: { depth: 10 }
        at: src/node_like_listener_component.cpp:51
  Server:
    node: Server
    executable: null
    plugin: composition::Server
    at: src/server_component.cpp:28
    serviceservers:
      add_two_ints: { type: example_interfaces/srv/AddTwoInts, at: src/server_component.cpp:43 }
  dlopen_composition:
    node: "*"
    partial: true
    unread: [ the code that makes the node was not found at src/dlopen_composition.cpp:52 ]
    at: src/dlopen_composition.cpp:52
    loads:
      - { base: rclcpp_components::NodeFactory, class: "*", at: src/dlopen_composition.cpp:52 }
  linktime_composition:
    node: "*"
    partial: true
    unread: [ the code that makes the node was not found at src/linktime_composition.cpp:50 ]
    at: src/linktime_composition.cpp:50
    loads:
      - base: rclcpp_components::NodeFactory
        class: "*"
        at: src/linktime_composition.cpp:50
  listener:
    node: listener
    executable: manual_composition
    namespace: /
    plugin: composition::Listener
    at: src/listener_component.cpp:30
    subscribers:
      chatter:
        type: std_msgs/msg/String
        qos: { depth: 10 }
        at: src/listener_component.cpp:45
  manual_composition:
    node: talker
    plugin: composition::Talker
    at: src/talker_component.cpp:34
    publishers:
      chatter:
        type: std_msgs/msg/String
        qos: { depth: 10 }
        at: src/talker_component.cpp:37
  manual_composition_Client:
    node: Client
    executable: manual_composition
    namespace: /
    plugin: composition::Client
    at: src/client_component.cpp:30
    serviceclients:
      add_two_ints: { type: example_interfaces/srv/AddTwoInts, at: src/client_component.cpp:32 }
  manual_composition_Server:
    node: Server
    executable: manual_composition
    namespace: /
    plugin: composition::Server
    at: src/server_component.cpp:28
    serviceservers:
      add_two_ints: { type: example_interfaces/srv/AddTwoInts, at: src/server_component.cpp:43 }
systems:
  composition_demo:
    fromFile: composition/launch/composition_demo_launch.py
    launchFile: true
    nodes:
      listener:
        from: composition.Listener
        plugin: composition::Listener
        container: my_container
        at: launch/composition_demo_launch.py:34
      my_container:
        from: rclcpp_components.component_container
        namespace: ""
        at: launch/composition_demo_launch.py:24
      talker:
        from: composition.Talker
        plugin: composition::Talker
        container: my_container
        at: launch/composition_demo_launch.py:30
    at: launch/composition_demo_launch.py
