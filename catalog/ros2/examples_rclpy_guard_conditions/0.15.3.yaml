format: 1
name: examples_rclpy_guard_conditions
version: 0.15.3
ros: 2
fromGitRepo: https://github.com/ros2/examples.git:humble
commit: ee983dbecdc5c5a099777155c0b77eb573b93c03
path: rclpy/guard_conditions
license: Apache License 2.0
buildType: ament_python
dependencies:
  rclpy: "*"
artifacts:
  trigger_guard_condition:
    node: demo_guard_condition
    at: examples_rclpy_guard_conditions/trigger_guard_condition.py:21
