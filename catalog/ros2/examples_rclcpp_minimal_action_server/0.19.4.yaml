format: 1
name: examples_rclcpp_minimal_action_server
version: 0.19.4
ros: 2
fromGitRepo: https://github.com/ros2/examples.git:jazzy
commit: 6719786ff5f65e0b799d917b6ca25e41ab96b536
path: rclcpp/actions/minimal_action_server
license: Apache License 2.0
buildType: ament_cmake
dependencies:
  example_interfaces: "*"
  rclcpp: "*"
  rclcpp_action: "*"
artifacts:
  action_server_member_functions:
    node: minimal_action_server
    at: member_functions.cpp:31
    actionservers:
      fibonacci: { type: example_interfaces/action/Fibonacci, at: member_functions.cpp:35 }
  action_server_not_composable:
    node: minimal_action_server
    at: not_composable.cpp:92
    actionservers:
      fibonacci: { type: example_interfaces/action/Fibonacci, at: not_composable.cpp:98 }
