format: 2
name: examples_rclcpp_wait_set
version: 0.15.3+2
ros: 2
fromGitRepo: https://github.com/ros2/examples.git:humble
commit: ee983dbecdc5c5a099777155c0b77eb573b93c03
path: rclcpp/wait_set
license: Apache License 2.0
buildType: ament_cmake
dependencies:
  example_interfaces: "*"
  rclcpp: "*"
  rclcpp_components: "*"
  std_msgs: "*"
artifacts:
  TalkerB:
    node: TalkerB
    executable: wait_set_topics_with_different_rates
    namespace: /
    plugin: Talker
    at: src/wait_set_topics_with_different_rates.cpp:69
    publishers:
      topicB:
        type: std_msgs/msg/String
        qos: { depth: 10 }
        at: src/wait_set_topics_with_different_rates.cpp:69
  TalkerC:
    node: TalkerC
    executable: wait_set_topics_with_different_rates
    namespace: /
    plugin: Talker
    at: src/wait_set_topics_with_different_rates.cpp:70
    publishers:
      topicC:
        type: std_msgs/msg/String
        qos: { depth: 10 }
        at: src/wait_set_topics_with_different_rates.cpp:70
  executor_random_order:
    node: random_listener
    at: include/wait_set/random_listener.hpp:30
    subscribers:
      topicA:
        type: std_msgs/msg/String
        qos: { depth: 10 }
        at: include/wait_set/random_listener.hpp:35
      topicB:
        type: std_msgs/msg/String
        qos: { depth: 10 }
        at: include/wait_set/random_listener.hpp:36
      topicC:
        type: std_msgs/msg/String
        qos: { depth: 10 }
        at: include/wait_set/random_listener.hpp:37
  executor_random_order_random_talker:
    node: random_talker
    executable: executor_random_order
    namespace: /
    if: $(unknown)
    at: include/wait_set/random_talker.hpp:29
    publishers:
      topicA:
        type: std_msgs/msg/String
        qos: { depth: 10 }
        at: include/wait_set/random_talker.hpp:30
      topicB:
        type: std_msgs/msg/String
        qos: { depth: 10 }
        at: include/wait_set/random_talker.hpp:31
      topicC:
        type: std_msgs/msg/String
        qos: { depth: 10 }
        at: include/wait_set/random_talker.hpp:32
  listener:
    node: listener
    executable: wait_set_composed
    namespace: /
    plugin: Listener
    at: src/listener.cpp:25
    subscribers:
      topic:
        type: std_msgs/msg/String
        qos: { depth: 10 }
        at: src/listener.cpp:30
  random_talker:
    node: random_talker
    executable: wait_set_random_order
    namespace: /
    if: $(unknown)
    at: include/wait_set/random_talker.hpp:29
    publishers:
      topicA:
        type: std_msgs/msg/String
        qos: { depth: 10 }
        at: include/wait_set/random_talker.hpp:30
      topicB:
        type: std_msgs/msg/String
        qos: { depth: 10 }
        at: include/wait_set/random_talker.hpp:31
      topicC:
        type: std_msgs/msg/String
        qos: { depth: 10 }
        at: include/wait_set/random_talker.hpp:32
  static_wait_set:
    node: static_wait_set_example_node
    at: src/static_wait_set.cpp:25
    publishers:
      ~/chatter:
        type: std_msgs/msg/String
        qos: { depth: 1 }
        at: src/static_wait_set.cpp:87
    subscribers:
      ~/chatter:
        type: std_msgs/msg/String
        qos: { depth: 10 }
        at: src/static_wait_set.cpp:28
  thread_safe_wait_set:
    node: wait_set_example_node
    at: src/thread_safe_wait_set.cpp:26
    publishers:
      ~/chatter:
        type: std_msgs/msg/String
        qos: { depth: 1 }
        at: src/thread_safe_wait_set.cpp:92
    subscribers:
      ~/chatter:
        type: std_msgs/msg/String
        qos: { depth: 10 }
        at: src/thread_safe_wait_set.cpp:29
  wait_set:
    node: wait_set_example_node
    at: src/wait_set.cpp:26
    publishers:
      ~/chatter:
        type: std_msgs/msg/String
        qos: { depth: 1 }
        at: src/wait_set.cpp:92
    subscribers:
      ~/chatter:
        type: std_msgs/msg/String
        qos: { depth: 10 }
        at: src/wait_set.cpp:29
  wait_set_composed:
    node: talker
    plugin: Talker
    at: src/talker.cpp:24
    publishers:
      topic:
        type: std_msgs/msg/String
        qos: { depth: 10 }
        at: src/talker.cpp:26
  wait_set_listener:
    node: listener
    plugin: Listener
    at: src/listener.cpp:25
    subscribers:
      topic:
        type: std_msgs/msg/String
        qos: { depth: 10 }
        at: src/listener.cpp:30
  wait_set_random_order:
    node: random_listener
    at: include/wait_set/random_listener.hpp:30
    subscribers:
      topicA:
        type: std_msgs/msg/String
        qos: { depth: 10 }
        at: include/wait_set/random_listener.hpp:35
      topicB:
        type: std_msgs/msg/String
        qos: { depth: 10 }
        at: include/wait_set/random_listener.hpp:36
      topicC:
        type: std_msgs/msg/String
        qos: { depth: 10 }
        at: include/wait_set/random_listener.hpp:37
  wait_set_talker:
    node: talker
    plugin: Talker
    at: src/talker.cpp:24
    publishers:
      topic:
        type: std_msgs/msg/String
        qos: { depth: 10 }
        at: src/talker.cpp:26
  wait_set_topics_and_timer:
    node: wait_set_listener
    at: src/wait_set_topics_and_timer.cpp:30
    publishers:
      topicA:
        type: std_msgs/msg/String
        qos: { depth: 1 }
        at: src/wait_set_topics_and_timer.cpp:43
      topicB:
        type: std_msgs/msg/String
        qos: { depth: 1 }
        at: src/wait_set_topics_and_timer.cpp:45
      topicC:
        type: std_msgs/msg/String
        qos: { depth: 1 }
        at: src/wait_set_topics_and_timer.cpp:47
    subscribers:
      topicA:
        type: std_msgs/msg/String
        qos: { depth: 1 }
        at: src/wait_set_topics_and_timer.cpp:33
      topicB:
        type: std_msgs/msg/String
        qos: { depth: 1 }
        at: src/wait_set_topics_and_timer.cpp:34
      topicC:
        type: std_msgs/msg/String
        qos: { depth: 1 }
        at: src/wait_set_topics_and_timer.cpp:35
  wait_set_topics_with_different_rates:
    node: TalkerA
    plugin: Talker
    at: src/wait_set_topics_with_different_rates.cpp:68
    publishers:
      topicA:
        type: std_msgs/msg/String
        qos: { depth: 10 }
        at: src/wait_set_topics_with_different_rates.cpp:68
  wait_set_topics_with_different_rates_wait_set_listener:
    node: wait_set_listener
    executable: wait_set_topics_with_different_rates
    namespace: /
    at: src/wait_set_topics_with_different_rates.cpp:58
    subscribers:
      topicA:
        type: std_msgs/msg/String
        qos: { depth: 10 }
        at: src/wait_set_topics_with_different_rates.cpp:61
      topicB:
        type: std_msgs/msg/String
        qos: { depth: 10 }
        at: src/wait_set_topics_with_different_rates.cpp:62
      topicC:
        type: std_msgs/msg/String
        qos: { depth: 10 }
        at: src/wait_set_topics_with_different_rates.cpp:63
