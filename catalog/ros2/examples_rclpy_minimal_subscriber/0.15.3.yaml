format: 1
name: examples_rclpy_minimal_subscriber
version: 0.15.3
ros: 2
fromGitRepo: https://github.com/ros2/examples.git:humble
commit: ee983dbecdc5c5a099777155c0b77eb573b93c03
path: rclpy/topics/minimal_subscriber
license: Apache License 2.0
buildType: ament_python
dependencies:
  rclpy: "*"
  std_msgs: "*"
artifacts:
  subscriber_lambda:
    node: minimal_subscriber
    at: examples_rclpy_minimal_subscriber/subscriber_lambda.py:23
    subscribers:
      topic:
        type: std_msgs/msg/String
        qos: { depth: 10 }
        at: examples_rclpy_minimal_subscriber/subscriber_lambda.py:25
  subscriber_member_function:
    node: minimal_subscriber
    at: examples_rclpy_minimal_subscriber/subscriber_member_function.py:24
    subscribers:
      topic:
        type: std_msgs/msg/String
        qos: { depth: 10 }
        at: examples_rclpy_minimal_subscriber/subscriber_member_function.py:25
  subscriber_old_school:
    node: minimal_subscriber
    at: examples_rclpy_minimal_subscriber/subscriber_old_school.py:32
    subscribers:
      topic:
        type: std_msgs/msg/String
        qos: { depth: 10 }
        at: examples_rclpy_minimal_subscriber/subscriber_old_school.py:34
