current: 16.0.11
versions:
  - 16.0.11
source: rclcpp-humble-5fa14b92
