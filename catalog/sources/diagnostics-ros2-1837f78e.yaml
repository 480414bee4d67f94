format: 1
url: https://github.com/ros/diagnostics.git
snapshots:
  - ref: ros2
    commit: 431926f647cfc54ffbf729cd9c098b1764604d66
    options: 9999368d5840
    entries:
      - ros2/diagnostic_aggregator/3.2.0.yaml
      - ros2/diagnostic_common_diagnostics/3.2.0.yaml
      - ros2/diagnostic_updater/3.2.0.yaml
      - ros2/diagnostics/3.2.0.yaml
      - ros2/self_test/3.2.0.yaml
  - ref: ros2
    commit: 431926f647cfc54ffbf729cd9c098b1764604d66
    options: 9999368d5840
    entries:
      - ros2/diagnostic_aggregator/3.2.0+2.yaml
      - ros2/diagnostic_common_diagnostics/3.2.0+2.yaml
      - ros2/diagnostic_updater/3.2.0+2.yaml
      - ros2/diagnostics/3.2.0.yaml
      - ros2/self_test/3.2.0+2.yaml
