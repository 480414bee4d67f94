format: 1
name: examples_rclpy_minimal_service
version: 0.15.3
ros: 2
fromGitRepo: https://github.com/ros2/examples.git:humble
commit: ee983dbecdc5c5a099777155c0b77eb573b93c03
path: rclpy/services/minimal_service
license: Apache License 2.0
buildType: ament_python
dependencies:
  example_interfaces: "*"
  rclpy: "*"
  std_msgs: "*"
artifacts:
  service:
    node: minimal_service
    at: examples_rclpy_minimal_service/service.py:35
    serviceservers:
      add_two_ints:
        type: example_interfaces/srv/AddTwoInts
        at: examples_rclpy_minimal_service/service.py:37
  service_member_function:
    node: minimal_service
    at: examples_rclpy_minimal_service/service_member_function.py:24
    serviceservers:
      add_two_ints:
        type: example_interfaces/srv/AddTwoInts
        at: examples_rclpy_minimal_service/service_member_function.py:25
