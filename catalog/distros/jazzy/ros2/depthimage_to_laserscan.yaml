current: 2.5.1+2
versions:
  - 2.5.1
  - 2.5.1+2
source: depthimage_to_laserscan-ros2-fd2dfaea
