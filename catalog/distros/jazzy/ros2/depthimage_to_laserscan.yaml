current: 2.5.1
versions:
  - 2.5.1
source: depthimage_to_laserscan-ros2-fd2dfaea
