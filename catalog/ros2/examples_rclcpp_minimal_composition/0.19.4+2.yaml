format: 2
name: examples_rclcpp_minimal_composition
version: 0.19.4+2
ros: 2
fromGitRepo: https://github.com/ros2/examples.git:jazzy
commit: 6719786ff5f65e0b799d917b6ca25e41ab96b536
path: rclcpp/composition/minimal_composition
license: Apache License 2.0
buildType: ament_cmake
dependencies:
  rclcpp: "*"
  rclcpp_components: "*"
  std_msgs: "*"
artifacts:
  composition_composed:
    node: publisher_node
    at: src/publisher_node.cpp:24
    publishers:
      topic:
        type: std_msgs/msg/String
        qos: { depth: 10 }
        at: src/publisher_node.cpp:26
  composition_publisher:
    node: publisher_node
    at: src/publisher_node.cpp:24
    publishers:
      topic:
        type: std_msgs/msg/String
        qos: { depth: 10 }
        at: src/publisher_node.cpp:26
  composition_subscriber:
    node: subscriber_node
    at: src/subscriber_node.cpp:20
    subscribers:
      topic:
        type: std_msgs/msg/String
        qos: { depth: 10 }
        at: src/subscriber_node.cpp:22
  subscriber_node:
    node: subscriber_node
    executable: composition_composed
    namespace: /
    at: src/subscriber_node.cpp:20
    subscribers:
      topic:
        type: std_msgs/msg/String
        qos: { depth: 10 }
        at: src/subscriber_node.cpp:22
