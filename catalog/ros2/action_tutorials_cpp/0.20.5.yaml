format: 1
name: action_tutorials_cpp
version: 0.20.5
ros: 2
fromGitRepo: https://github.com/ros2/demos.git:humble
commit: a9f237b30ee98ff1b33fd67323517a2c62506925
path: action_tutorials/action_tutorials_cpp
license: Apache License 2.0
buildType: ament_cmake
dependencies:
  action_tutorials_interfaces: "*"
  rclcpp: "*"
  rclcpp_action: "*"
  rclcpp_components: "*"
artifacts:
  fibonacci_action_client:
    node: fibonacci_action_client
    plugin: action_tutorials_cpp::FibonacciActionClient
    at: src/fibonacci_action_client.cpp:37
    actionclients:
      fibonacci:
        type: action_tutorials_interfaces/action/Fibonacci
        at: src/fibonacci_action_client.cpp:39
  fibonacci_action_server:
    node: fibonacci_action_server
    plugin: action_tutorials_cpp::FibonacciActionServer
    at: src/fibonacci_action_server.cpp:35
    actionservers:
      fibonacci:
        type: action_tutorials_interfaces/action/Fibonacci
        at: src/fibonacci_action_server.cpp:39
