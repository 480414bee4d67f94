format: 1
name: examples_rclpy_minimal_action_server
version: 0.15.3
ros: 2
fromGitRepo: https://github.com/ros2/examples.git:humble
commit: ee983dbecdc5c5a099777155c0b77eb573b93c03
path: rclpy/actions/minimal_action_server
license: Apache License 2.0
buildType: ament_python
dependencies:
  example_interfaces: "*"
  rclpy: "*"
artifacts:
  server:
    node: minimal_action_server
    at: examples_rclpy_minimal_action_server/server.py:29
    actionservers:
      fibonacci:
        type: example_interfaces/action/Fibonacci
        at: examples_rclpy_minimal_action_server/server.py:31
  server_defer:
    node: minimal_action_server
    at: examples_rclpy_minimal_action_server/server_defer.py:29
    actionservers:
      fibonacci:
        type: example_interfaces/action/Fibonacci
        at: examples_rclpy_minimal_action_server/server_defer.py:33
  server_not_composable:
    node: minimal_action_server
    at: examples_rclpy_minimal_action_server/server_not_composable.py:74
    actionservers:
      fibonacci:
        type: example_interfaces/action/Fibonacci
        at: examples_rclpy_minimal_action_server/server_not_composable.py:80
  server_queue_goals:
    node: minimal_action_server
    at: examples_rclpy_minimal_action_server/server_queue_goals.py:31
    actionservers:
      fibonacci:
        type: example_interfaces/action/Fibonacci
        at: examples_rclpy_minimal_action_server/server_queue_goals.py:36
  server_single_goal:
    node: minimal_action_server
    at: examples_rclpy_minimal_action_server/server_single_goal.py:31
    actionservers:
      fibonacci:
        type: example_interfaces/action/Fibonacci
        at: examples_rclpy_minimal_action_server/server_single_goal.py:34
