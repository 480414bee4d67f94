format: 1
name: diagnostic_common_diagnostics
version: 4.0.0
ros: 2
fromGitRepo: https://github.com/ros/diagnostics.git:ros2-jazzy
commit: 31372a2bd07b89ee4b77e7c60c7fdc00f7df5f11
path: diagnostic_common_diagnostics
license: BSD-3-Clause
buildType: ament_cmake
dependencies:
  diagnostic_msgs: "*"
  diagnostic_updater: "*"
  python3-ntplib: "*"
  rclpy: "*"
artifacts:
  ntp_monitor.py:
    node: NTPMonitor
    at: diagnostic_common_diagnostics/ntp_monitor.py:54
    publishers:
      /diagnostics:
        type: diagnostic_msgs/msg/DiagnosticArray
        qos: { depth: 10 }
        at: diagnostic_common_diagnostics/ntp_monitor.py:83
