format: 1
url: https://github.com/ros2/rclcpp.git
snapshots:
  - ref: humble
    commit: 99f1d8d1249db9b5b576b326718c58ded59d6caf
    options: c028626dd38f
    entries: [ ros2/rclcpp_components/16.0.11.yaml ]
