current: 2.0.2
versions:
  - 2.0.2
source: ackermann_msgs-ros2-200a605a
