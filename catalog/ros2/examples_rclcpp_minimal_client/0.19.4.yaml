format: 1
name: examples_rclcpp_minimal_client
version: 0.19.4
ros: 2
fromGitRepo: https://github.com/ros2/examples.git:jazzy
commit: 6719786ff5f65e0b799d917b6ca25e41ab96b536
path: rclcpp/services/minimal_client
license: Apache License 2.0
buildType: ament_cmake
dependencies:
  example_interfaces: "*"
  rclcpp: "*"
artifacts:
  client_main:
    node: minimal_client
    at: main.cpp:27
    serviceclients:
      add_two_ints: { type: example_interfaces/srv/AddTwoInts, at: main.cpp:28 }
