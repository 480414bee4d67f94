current: 4.1.1
versions:
  - 4.1.1
source: vision_msgs-ros2-77a0b245
