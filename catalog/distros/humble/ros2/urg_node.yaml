current: 1.1.1
versions:
  - 1.1.1
source: urg_node-ros2-devel-c576f087
