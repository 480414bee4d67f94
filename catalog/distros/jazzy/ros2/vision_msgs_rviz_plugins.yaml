current: 4.1.1+2
versions:
  - 4.1.1
  - 4.1.1+2
source: vision_msgs-ros2-77a0b245
