format: 1
name: examples_rclcpp_minimal_service
version: 0.15.3
ros: 2
fromGitRepo: https://github.com/ros2/examples.git:humble
commit: ee983dbecdc5c5a099777155c0b77eb573b93c03
path: rclcpp/services/minimal_service
license: Apache License 2.0
buildType: ament_cmake
dependencies:
  example_interfaces: "*"
  rclcpp: "*"
artifacts:
  service_main:
    node: minimal_service
    at: main.cpp:39
    serviceservers:
      add_two_ints: { type: example_interfaces/srv/AddTwoInts, at: main.cpp:40 }
