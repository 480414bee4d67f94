format: 1
name: examples_rclpy_minimal_client
version: 0.19.4
ros: 2
fromGitRepo: https://github.com/ros2/examples.git:jazzy
commit: 6719786ff5f65e0b799d917b6ca25e41ab96b536
path: rclpy/services/minimal_client
license: Apache License 2.0
buildType: ament_python
dependencies:
  example_interfaces: "*"
  rclpy: "*"
  std_msgs: "*"
artifacts:
  client:
    node: minimal_client
    at: examples_rclpy_minimal_client/client.py:22
    serviceclients:
      add_two_ints:
        type: example_interfaces/srv/AddTwoInts
        at: examples_rclpy_minimal_client/client.py:23
  client_async:
    node: minimal_client_async
    at: examples_rclpy_minimal_client/client_async.py:23
    serviceclients:
      add_two_ints:
        type: example_interfaces/srv/AddTwoInts
        at: examples_rclpy_minimal_client/client_async.py:25
  client_async_callback:
    node: minimal_client
    at: examples_rclpy_minimal_client/client_async_callback.py:23
    serviceclients:
      add_two_ints:
        type: example_interfaces/srv/AddTwoInts
        at: examples_rclpy_minimal_client/client_async_callback.py:28
  client_async_member_function:
    node: minimal_client_async
    at: examples_rclpy_minimal_client/client_async_member_function.py:24
    serviceclients:
      add_two_ints:
        type: example_interfaces/srv/AddTwoInts
        at: examples_rclpy_minimal_client/client_async_member_function.py:25
