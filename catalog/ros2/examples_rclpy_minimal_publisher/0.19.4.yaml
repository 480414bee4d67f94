format: 1
name: examples_rclpy_minimal_publisher
version: 0.19.4
ros: 2
fromGitRepo: https://github.com/ros2/examples.git:jazzy
commit: 6719786ff5f65e0b799d917b6ca25e41ab96b536
path: rclpy/topics/minimal_publisher
license: Apache License 2.0
buildType: ament_python
dependencies:
  rclpy: "*"
  std_msgs: "*"
artifacts:
  publisher_local_function:
    node: minimal_publisher
    at: examples_rclpy_minimal_publisher/publisher_local_function.py:23
    publishers:
      topic:
        type: std_msgs/msg/String
        qos: { depth: 10 }
        at: examples_rclpy_minimal_publisher/publisher_local_function.py:24
  publisher_member_function:
    node: minimal_publisher
    at: examples_rclpy_minimal_publisher/publisher_member_function.py:24
    publishers:
      topic:
        type: std_msgs/msg/String
        qos: { depth: 10 }
        at: examples_rclpy_minimal_publisher/publisher_member_function.py:25
  publisher_old_school:
    node: minimal_publisher
    at: examples_rclpy_minimal_publisher/publisher_old_school.py:30
    publishers:
      topic:
        type: std_msgs/msg/String
        qos: { depth: 10 }
        at: examples_rclpy_minimal_publisher/publisher_old_school.py:32
