format: 1
name: action_tutorials_py
version: 0.33.5
ros: 2
fromGitRepo: https://github.com/ros2/demos.git:jazzy
commit: 228992129c8bcb20fb3eb85177e509ee21fbe7ae
path: action_tutorials/action_tutorials_py
license: Apache License 2.0
buildType: ament_python
dependencies:
  action_tutorials_interfaces: "*"
  rclpy: "*"
artifacts:
  fibonacci_action_client:
    node: fibonacci_action_client
    at: action_tutorials_py/fibonacci_action_client.py:26
    actionclients:
      fibonacci:
        type: action_tutorials_interfaces/action/Fibonacci
        at: action_tutorials_py/fibonacci_action_client.py:27
  fibonacci_action_server:
    node: fibonacci_action_server
    at: action_tutorials_py/fibonacci_action_server.py:28
    actionservers:
      fibonacci:
        type: action_tutorials_interfaces/action/Fibonacci
        at: action_tutorials_py/fibonacci_action_server.py:29
