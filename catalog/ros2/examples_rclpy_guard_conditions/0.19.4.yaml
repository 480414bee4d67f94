format: 1
name: examples_rclpy_guard_conditions
version: 0.19.4
ros: 2
fromGitRepo: https://github.com/ros2/examples.git:jazzy
commit: 6719786ff5f65e0b799d917b6ca25e41ab96b536
path: rclpy/guard_conditions
license: Apache License 2.0
buildType: ament_python
dependencies:
  rclpy: "*"
artifacts:
  trigger_guard_condition:
    node: demo_guard_condition
    at: examples_rclpy_guard_conditions/trigger_guard_condition.py:21
