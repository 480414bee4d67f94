format: 1
name: examples_rclpy_minimal_action_client
version: 0.15.3
ros: 2
fromGitRepo: https://github.com/ros2/examples.git:humble
commit: ee983dbecdc5c5a099777155c0b77eb573b93c03
path: rclpy/actions/minimal_action_client
license: Apache License 2.0
buildType: ament_python
dependencies:
  example_interfaces: "*"
  rclpy: "*"
artifacts:
  client:
    node: minimal_action_client
    at: examples_rclpy_minimal_action_client/client.py:26
    actionclients:
      fibonacci:
        type: example_interfaces/action/Fibonacci
        at: examples_rclpy_minimal_action_client/client.py:27
  client_asyncio:
    node: minimal_action_client_asyncio
    at: examples_rclpy_minimal_action_client/client_asyncio.py:28
    actionclients:
      fibonacci:
        type: example_interfaces/action/Fibonacci
        at: examples_rclpy_minimal_action_client/client_asyncio.py:29
  client_cancel:
    node: minimal_action_client
    at: examples_rclpy_minimal_action_client/client_cancel.py:25
    actionclients:
      fibonacci:
        type: example_interfaces/action/Fibonacci
        at: examples_rclpy_minimal_action_client/client_cancel.py:26
  client_not_composable:
    node: minimal_action_client
    at: examples_rclpy_minimal_action_client/client_not_composable.py:30
    actionclients:
      fibonacci:
        type: example_interfaces/action/Fibonacci
        at: examples_rclpy_minimal_action_client/client_not_composable.py:32
