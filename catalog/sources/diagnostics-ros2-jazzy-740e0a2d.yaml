format: 1
url: https://github.com/ros/diagnostics.git
snapshots:
  - ref: ros2-jazzy
    commit: 31372a2bd07b89ee4b77e7c60c7fdc00f7df5f11
    options: 9999368d5840
    entries:
      - ros2/diagnostic_aggregator/4.0.0.yaml
      - ros2/diagnostic_common_diagnostics/4.0.0.yaml
      - ros2/diagnostic_updater/4.0.0.yaml
      - ros2/diagnostics/4.0.0.yaml
      - ros2/self_test/4.0.0.yaml
  - ref: ros2-jazzy
    commit: 31372a2bd07b89ee4b77e7c60c7fdc00f7df5f11
    options: 9999368d5840
    entries:
      - ros2/diagnostic_aggregator/4.0.0+2.yaml
      - ros2/diagnostic_common_diagnostics/4.0.0.yaml
      - ros2/diagnostic_updater/4.0.0+2.yaml
      - ros2/diagnostics/4.0.0.yaml
      - ros2/self_test/4.0.0+2.yaml
