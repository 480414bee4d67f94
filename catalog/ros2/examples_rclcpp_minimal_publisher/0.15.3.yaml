format: 1
name: examples_rclcpp_minimal_publisher
version: 0.15.3
ros: 2
fromGitRepo: https://github.com/ros2/examples.git:humble
commit: ee983dbecdc5c5a099777155c0b77eb573b93c03
path: rclcpp/topics/minimal_publisher
license: Apache License 2.0
buildType: ament_cmake
dependencies:
  rclcpp: "*"
  std_msgs: "*"
artifacts:
  publisher_lambda:
    node: minimal_publisher
    at: lambda.cpp:32
    publishers:
      topic:
        type: std_msgs/msg/String
        qos: { depth: 10 }
        at: lambda.cpp:34
  publisher_member_function:
    node: minimal_publisher
    at: member_function.cpp:32
    publishers:
      topic:
        type: std_msgs/msg/String
        qos: { depth: 10 }
        at: member_function.cpp:34
  publisher_member_function_with_type_adapter:
    node: minimal_publisher
    at: member_function_with_type_adapter.cpp:69
    publishers:
      topic:
        type: std_msgs/msg/String
        qos: { depth: 10 }
        at: member_function_with_type_adapter.cpp:71
  publisher_member_function_with_unique_network_flow_endpoints:
    node: minimal_publisher_with_unique_network_flow_endpoints
    at: member_function_with_unique_network_flow_endpoints.cpp:32
    publishers:
      topic_1:
        type: std_msgs/msg/String
        qos: { depth: 10 }
        at: member_function_with_unique_network_flow_endpoints.cpp:39
      topic_2:
        type: std_msgs/msg/String
        qos: { depth: 10 }
        at: member_function_with_unique_network_flow_endpoints.cpp:45
  publisher_not_composable:
    node: minimal_publisher
    at: not_composable.cpp:31
    publishers:
      topic:
        type: std_msgs/msg/String
        qos: { depth: 10 }
        at: not_composable.cpp:32
  publisher_wait_for_all_acked:
    node: minimal_publisher_with_wait_for_all_acked
    at: member_function_with_wait_for_all_acked.cpp:31
    publishers:
      topic:
        type: std_msgs/msg/String
        qos: { depth: 10, reliability: reliable }
        at: member_function_with_wait_for_all_acked.cpp:36
