current: 28.1.6
versions:
  - 28.1.6
source: rclcpp-jazzy-61a08b4a
