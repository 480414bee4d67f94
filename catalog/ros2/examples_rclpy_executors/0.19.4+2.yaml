format: 2
name: examples_rclpy_executors
version: 0.19.4+2
ros: 2
fromGitRepo: https://github.com/ros2/examples.git:jazzy
commit: 6719786ff5f65e0b799d917b6ca25e41ab96b536
path: rclpy/executors
license: Apache License 2.0
buildType: ament_python
dependencies:
  rclpy: "*"
  std_msgs: "*"
artifacts:
  callback_group:
    node: double_talker
    at: examples_rclpy_executors/callback_group.py:27
    publishers:
      chatter:
        type: std_msgs/msg/String
        qos: { depth: 10 }
        at: examples_rclpy_executors/callback_group.py:30
  callback_group_listener:
    node: listener
    executable: callback_group
    namespace: /
    at: examples_rclpy_executors/listener.py:34
    subscribers:
      chatter:
        type: std_msgs/msg/String
        qos: { depth: 10 }
        at: examples_rclpy_executors/listener.py:35
  composed:
    node: talker
    at: examples_rclpy_executors/talker.py:34
    publishers:
      chatter:
        type: std_msgs/msg/String
        qos: { depth: 10 }
        at: examples_rclpy_executors/talker.py:36
  composed_listener:
    node: listener
    executable: composed
    namespace: /
    at: examples_rclpy_executors/listener.py:34
    subscribers:
      chatter:
        type: std_msgs/msg/String
        qos: { depth: 10 }
        at: examples_rclpy_executors/listener.py:35
  custom_callback_group:
    node: intermittent_talker
    at: examples_rclpy_executors/custom_callback_group.py:86
    publishers:
      chatter:
        type: std_msgs/msg/String
        qos: { depth: 10 }
        at: examples_rclpy_executors/custom_callback_group.py:88
  custom_executor:
    node: listener
    at: examples_rclpy_executors/listener.py:34
    subscribers:
      chatter:
        type: std_msgs/msg/String
        qos: { depth: 10 }
        at: examples_rclpy_executors/listener.py:35
  custom_executor_talker:
    node: talker
    executable: custom_executor
    namespace: /
    at: examples_rclpy_executors/talker.py:34
    publishers:
      chatter:
        type: std_msgs/msg/String
        qos: { depth: 10 }
        at: examples_rclpy_executors/talker.py:36
  estopper:
    node: estopper
    executable: custom_executor
    namespace: /
    at: examples_rclpy_executors/custom_executor.py:29
    subscribers:
      estop:
        type: std_msgs/msg/String
        qos: { depth: 10 }
        at: examples_rclpy_executors/custom_executor.py:30
  listener:
    node: listener
    at: examples_rclpy_executors/listener.py:34
    subscribers:
      chatter:
        type: std_msgs/msg/String
        qos: { depth: 10 }
        at: examples_rclpy_executors/listener.py:35
  talker:
    node: talker
    at: examples_rclpy_executors/talker.py:34
    publishers:
      chatter:
        type: std_msgs/msg/String
        qos: { depth: 10 }
        at: examples_rclpy_executors/talker.py:36
