format: 1
name: examples_rclcpp_minimal_timer
version: 0.19.4
ros: 2
fromGitRepo: https://github.com/ros2/examples.git:jazzy
commit: 6719786ff5f65e0b799d917b6ca25e41ab96b536
path: rclcpp/timers/minimal_timer
license: Apache License 2.0
buildType: ament_cmake
dependencies:
  rclcpp: "*"
artifacts:
  timer_lambda: { node: minimal_timer, at: lambda.cpp:31 }
  timer_member_function: { node: minimal_timer, at: member_function.cpp:29 }
