format: 1
name: diagnostic_updater
version: 4.0.0+2
ros: 2
fromGitRepo: https://github.com/ros/diagnostics.git:ros2-jazzy
commit: 31372a2bd07b89ee4b77e7c60c7fdc00f7df5f11
path: diagnostic_updater
license: BSD-3-Clause
buildType: ament_cmake
dependencies:
  diagnostic_msgs: "*"
  rclcpp: "*"
  rclpy: "*"
  std_msgs: "*"
artifacts:
  example:
    node: diagnostic_updater_example
    at: src/example.cpp:134
    publishers:
      /diagnostics:
        type: diagnostic_msgs/msg/DiagnosticArray
        qos: { depth: 1 }
        at: src/example.cpp:139
      topic1:
        type: std_msgs/msg/Bool
        qos: { depth: 10 }
        at: src/example.cpp:197
    parameters:
      diagnostic_updater.period: { type: Double, default: 1.0, at: src/example.cpp:139 }
      diagnostic_updater.use_fqn: { type: Boolean, default: false, at: src/example.cpp:139 }
