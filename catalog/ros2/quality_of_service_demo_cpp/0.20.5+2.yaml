format: 2
name: quality_of_service_demo_cpp
version: 0.20.5+2
ros: 2
fromGitRepo: https://github.com/ros2/demos.git:humble
commit: a9f237b30ee98ff1b33fd67323517a2c62506925
path: quality_of_service_demo/rclcpp
license: Apache License 2.0
buildType: ament_cmake
dependencies:
  example_interfaces: "*"
  launch_ros: "*"
  rclcpp: "*"
  rclcpp_components: "*"
  rcutils: "*"
  rmw: "*"
  rmw_implementation_cmake: "*"
  sensor_msgs: "*"
  std_msgs: "*"
artifacts:
  deadline:
    node: talker
    at: src/common_nodes.cpp:30
    publishers:
      qos_deadline_chatter:
        type: std_msgs/msg/String
        qos: { depth: 10, deadline: "*" }
        at: src/common_nodes.cpp:42
  deadline_listener:
    node: listener
    executable: deadline
    namespace: /
    at: src/common_nodes.cpp:141
    subscribers:
      qos_deadline_chatter:
        type: std_msgs/msg/String
        conditional: true
        qos: { depth: 10, deadline: "*" }
        at: src/common_nodes.cpp:159
  incompatible_qos:
    node: talker
    at: src/common_nodes.cpp:30
    publishers:
      qos_incompatible_qos_chatter:
        type: std_msgs/msg/String
        qos:
          depth: 10
          reliability: "*"
          durability: "*"
          deadline: "*"
          liveliness: "*"
          lease: "*"
        at: src/common_nodes.cpp:42
  incompatible_qos_listener:
    node: listener
    executable: incompatible_qos
    namespace: /
    at: src/common_nodes.cpp:141
    subscribers:
      qos_incompatible_qos_chatter:
        type: std_msgs/msg/String
        conditional: true
        qos:
          depth: 10
          reliability: "*"
          durability: "*"
          deadline: "*"
          liveliness: "*"
          lease: "*"
        at: src/common_nodes.cpp:159
  interactive_publisher:
    node: talker
    at: src/common_nodes.cpp:30
    publishers:
      qos_chatter:
        type: std_msgs/msg/String
        qos: { depth: 10 }
        at: src/common_nodes.cpp:42
  interactive_subscriber:
    node: listener
    at: src/common_nodes.cpp:141
    subscribers:
      qos_chatter:
        type: std_msgs/msg/String
        conditional: true
        qos: { depth: 10 }
        at: src/common_nodes.cpp:159
  lifespan:
    node: talker
    at: src/common_nodes.cpp:30
    publishers:
      qos_lifespan_chatter:
        type: std_msgs/msg/String
        qos: { depth: 10, reliability: reliable, durability: transient_local }
        at: src/common_nodes.cpp:42
  lifespan_listener:
    node: listener
    executable: lifespan
    namespace: /
    at: src/common_nodes.cpp:141
    subscribers:
      qos_lifespan_chatter:
        type: std_msgs/msg/String
        conditional: true
        qos: { depth: 10, reliability: reliable, durability: transient_local }
        at: src/common_nodes.cpp:159
  listener:
    node: listener
    executable: liveliness
    namespace: /
    at: src/common_nodes.cpp:141
    subscribers:
      qos_liveliness_chatter:
        type: std_msgs/msg/String
        conditional: true
        qos: { depth: 10, liveliness: automatic, lease: "*" }
        at: src/common_nodes.cpp:159
  liveliness:
    node: talker
    at: src/common_nodes.cpp:30
    publishers:
      qos_liveliness_chatter:
        type: std_msgs/msg/String
        qos: { depth: 10, liveliness: automatic, lease: "*" }
        at: src/common_nodes.cpp:42
  message_lost_listener:
    node: MessageLostListener
    plugin: quality_of_service_demo::MessageLostListener
    at: src/message_lost_listener.cpp:29
    subscribers:
      message_lost_chatter:
        type: sensor_msgs/msg/Image
        qos: { depth: 1 }
        at: src/message_lost_listener.cpp:56
  message_lost_talker:
    node: message_lost_talker
    plugin: quality_of_service_demo::MessageLostTalker
    at: src/message_lost_talker.cpp:49
    publishers:
      message_lost_chatter:
        type: sensor_msgs/msg/Image
        qos: { depth: 1 }
        at: src/message_lost_talker.cpp:100
  qos_overrides_listener:
    node: qos_overrides_listener
    plugin: quality_of_service_demo::QosOverridesListener
    at: src/qos_overrides_listener.cpp:30
    subscribers:
      qos_overrides_chatter:
        type: sensor_msgs/msg/Image
        qos: { depth: 1 }
        at: src/qos_overrides_listener.cpp:81
  qos_overrides_talker:
    node: qos_overrides_talker
    plugin: quality_of_service_demo::QosOverridesTalker
    at: src/qos_overrides_talker.cpp:40
    publishers:
      qos_overrides_chatter:
        type: sensor_msgs/msg/Image
        qos: { depth: 1 }
        at: src/qos_overrides_talker.cpp:98
parameterFiles:
  params_file/example_qos_overrides.yaml:
    qos_overrides_listener:
      ros__parameters:
        qos_overrides:
          /qos_overrides_chatter:
            subscription: { depth: 9, reliability: reliable }
    qos_overrides_talker:
      ros__parameters:
        qos_overrides:
          /qos_overrides_chatter:
            publisher: { depth: 9, reliability: reliable }
  params_file/example_qos_overrides_with_wildcard.yaml:
    /**:
      ros__parameters:
        qos_overrides:
          /qos_overrides_chatter:
            publisher: { depth: 9, reliability: reliable }
            subscription: { depth: 9, reliability: reliable }
