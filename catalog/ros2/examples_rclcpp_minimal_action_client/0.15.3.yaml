format: 1
name: examples_rclcpp_minimal_action_client
version: 0.15.3
ros: 2
fromGitRepo: https://github.com/ros2/examples.git:humble
commit: ee983dbecdc5c5a099777155c0b77eb573b93c03
path: rclcpp/actions/minimal_action_client
license: Apache License 2.0
buildType: ament_cmake
dependencies:
  example_interfaces: "*"
  rclcpp: "*"
  rclcpp_action: "*"
artifacts:
  action_client_member_functions:
    node: minimal_action_client
    at: member_functions.cpp:34
    actionclients:
      fibonacci: { type: example_interfaces/action/Fibonacci, at: member_functions.cpp:36 }
  action_client_not_composable:
    node: minimal_action_client
    at: not_composable.cpp:29
    actionclients:
      fibonacci: { type: example_interfaces/action/Fibonacci, at: not_composable.cpp:30 }
  action_client_not_composable_with_cancel:
    node: minimal_action_client
    at: not_composable_with_cancel.cpp:28
    actionclients:
      fibonacci: { type: example_interfaces/action/Fibonacci, at: not_composable_with_cancel.cpp:29 }
  action_client_not_composable_with_feedback:
    node: minimal_action_client
    at: not_composable_with_feedback.cpp:41
    actionclients:
      fibonacci: { type: example_interfaces/action/Fibonacci, at: not_composable_with_feedback.cpp:42 }
