format: 1
url: https://github.com/ros2/rclcpp.git
snapshots:
  - ref: jazzy
    commit: 985e320de3a3549d5bc674876c79a5531bf301c2
    options: c028626dd38f
    entries: [ ros2/rclcpp_components/28.1.6.yaml ]
