format: 1
name: diagnostic_updater
version: 3.2.0+2
ros: 2
fromGitRepo: https://github.com/ros/diagnostics.git:ros2
commit: 431926f647cfc54ffbf729cd9c098b1764604d66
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
    at: src/example.cpp:133
    publishers:
      /diagnostics:
        type: diagnostic_msgs/msg/DiagnosticArray
        qos: { depth: 1 }
        at: src/example.cpp:138
      topic1:
        type: std_msgs/msg/Bool
        qos: { depth: 10 }
        at: src/example.cpp:196
    parameters:
      diagnostic_updater.period: { type: Double, default: 1.0, at: src/example.cpp:138 }
      diagnostic_updater.use_fqn: { type: Boolean, default: false, at: src/example.cpp:138 }
