format: 1
name: examples_rclcpp_minimal_subscriber
version: 0.19.4
ros: 2
fromGitRepo: https://github.com/ros2/examples.git:jazzy
commit: 6719786ff5f65e0b799d917b6ca25e41ab96b536
path: rclcpp/topics/minimal_subscriber
license: Apache License 2.0
buildType: ament_cmake
dependencies:
  rclcpp: "*"
  rclcpp_components: "*"
  statistics_msgs: "*"
  std_msgs: "*"
artifacts:
  static_wait_set_subscriber:
    node: static_wait_set_subscriber
    plugin: StaticWaitSetSubscriber
    at: static_wait_set_subscriber.cpp:30
    subscribers:
      topic:
        type: std_msgs/msg/String
        qos: { depth: 10 }
        at: static_wait_set_subscriber.cpp:42
  subscriber_content_filtering:
    node: minimal_contentfiltering_subscriber
    at: content_filtering.cpp:28
    subscribers:
      topic:
        type: std_msgs/msg/String
        qos: { depth: 10 }
        at: content_filtering.cpp:40
  subscriber_lambda:
    node: minimal_subscriber
    at: lambda.cpp:24
    subscribers:
      topic:
        type: std_msgs/msg/String
        qos: { depth: 10 }
        at: lambda.cpp:31
  subscriber_member_function:
    node: minimal_subscriber
    at: member_function.cpp:27
    subscribers:
      topic:
        type: std_msgs/msg/String
        qos: { depth: 10 }
        at: member_function.cpp:29
  subscriber_member_function_with_topic_statistics:
    node: minimal_subscriber_with_topic_statistics
    at: member_function_with_topic_statistics.cpp:27
    publishers:
      /statistics:
        type: statistics_msgs/msg/MetricsMessage
        at: member_function_with_topic_statistics.cpp:43
    subscribers:
      topic:
        type: std_msgs/msg/String
        qos: { depth: 10 }
        at: member_function_with_topic_statistics.cpp:43
  subscriber_member_function_with_type_adapter:
    node: minimal_subscriber
    at: member_function_with_type_adapter.cpp:66
    subscribers:
      topic:
        type: std_msgs/msg/String
        qos: { depth: 10 }
        at: member_function_with_type_adapter.cpp:68
  subscriber_member_function_with_unique_network_flow_endpoints:
    node: minimal_subscriber_with_unique_network_flow_endpoints
    at: member_function_with_unique_network_flow_endpoints.cpp:32
    subscribers:
      topic_1:
        type: std_msgs/msg/String
        qos: { depth: 10 }
        at: member_function_with_unique_network_flow_endpoints.cpp:42
      topic_2:
        type: std_msgs/msg/String
        qos: { depth: 10 }
        at: member_function_with_unique_network_flow_endpoints.cpp:50
  subscriber_not_composable:
    node: minimal_subscriber
    at: not_composable.cpp:33
    subscribers:
      topic:
        type: std_msgs/msg/String
        qos: { depth: 10 }
        at: not_composable.cpp:35
  time_triggered_wait_set_subscriber:
    node: time_triggered_wait_set_subscriber
    plugin: TimeTriggeredWaitSetSubscriber
    at: time_triggered_wait_set_subscriber.cpp:30
    subscribers:
      topic:
        type: std_msgs/msg/String
        qos: { depth: 10 }
        at: time_triggered_wait_set_subscriber.cpp:40
  wait_set_subscriber:
    node: wait_set_subscriber
    plugin: WaitSetSubscriber
    at: wait_set_subscriber.cpp:28
    subscribers:
      topic:
        type: std_msgs/msg/String
        qos: { depth: 10 }
        at: wait_set_subscriber.cpp:37
