format: 1
name: diagnostic_common_diagnostics
version: 3.2.0+2
ros: 2
fromGitRepo: https://github.com/ros/diagnostics.git:ros2
commit: 431926f647cfc54ffbf729cd9c098b1764604d66
path: diagnostic_common_diagnostics
license: BSD-3-Clause
buildType: ament_cmake
dependencies:
  diagnostic_msgs: "*"
  diagnostic_updater: "*"
  python3-ntplib: "*"
  python3-psutil: "*"
artifacts:
  cpu_monitor.py:
    node: cpu_monitor_*
    at: diagnostic_common_diagnostics/cpu_monitor.py:95
    publishers:
      /diagnostics:
        type: diagnostic_msgs/msg/DiagnosticArray
        qos: { depth: 1 }
        at: diagnostic_common_diagnostics/cpu_monitor.py:106
    parameters:
      diagnostic_updater.period:
        type: Double
        default: 1.0
        at: diagnostic_common_diagnostics/cpu_monitor.py:106
      diagnostic_updater.use_fqn: { type: Boolean, default: false, at: diagnostic_common_diagnostics/cpu_monitor.py:106 }
      warning_percentage: { type: Integer, default: 90, at: diagnostic_common_diagnostics/cpu_monitor.py:98 }
      window: { type: Integer, default: 1, at: diagnostic_common_diagnostics/cpu_monitor.py:99 }
  ntp_monitor.py:
    node: NTPMonitor
    at: diagnostic_common_diagnostics/ntp_monitor.py:54
    publishers:
      /diagnostics:
        type: diagnostic_msgs/msg/DiagnosticArray
        qos: { depth: 10 }
        at: diagnostic_common_diagnostics/ntp_monitor.py:85
