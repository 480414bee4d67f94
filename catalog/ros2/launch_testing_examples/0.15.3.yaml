format: 1
name: launch_testing_examples
version: 0.15.3
ros: 2
fromGitRepo: https://github.com/ros2/examples.git:humble
commit: ee983dbecdc5c5a099777155c0b77eb573b93c03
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
