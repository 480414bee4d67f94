format: 1
url: https://github.com/ros-geographic-info/geographic_info.git
snapshots:
  - ref: ros2
    commit: 2a0ae99219645b8d29772b997ef31f8e17345d52
    options: f1e7729e6db5
    entries:
      - ros2/geodesy/1.0.5.yaml
      - ros2/geographic_info/1.0.5.yaml
      - ros2/geographic_msgs/1.0.5.yaml
