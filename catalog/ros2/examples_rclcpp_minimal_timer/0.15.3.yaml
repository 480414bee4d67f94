format: 1
name: examples_rclcpp_minimal_timer
version: 0.15.3
ros: 2
fromGitRepo: https://github.com/ros2/examples.git:humble
commit: ee983dbecdc5c5a099777155c0b77eb573b93c03
path: rclcpp/timers/minimal_timer
license: Apache License 2.0
buildType: ament_cmake
dependencies:
  rclcpp: "*"
artifacts:
  timer_lambda: { node: minimal_timer, at: lambda.cpp:31 }
  timer_member_function: { node: minimal_timer, at: member_function.cpp:29 }
