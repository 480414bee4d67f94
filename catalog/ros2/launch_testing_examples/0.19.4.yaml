format: 1
name: launch_testing_examples
version: 0.19.4
ros: 2
fromGitRepo: https://github.com/ros2/examples.git:jazzy
commit: 6719786ff5f65e0b799d917b6ca25e41ab96b536
path: launch_testing/launch_testing_examples
license: Apache License 2.0
buildType: ament_python
dependencies:
  demo_nodes_cpp: "*"
  launch: "*"
  launch_ros: "*"
  launch_testing: "*"
  launch_testing_ros: "*"
  python3-pytest: "*"
  rcl_interfaces: "*"
  rclpy: "*"
  ros2bag: "*"
  std_msgs: "*"
