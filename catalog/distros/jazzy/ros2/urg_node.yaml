current: 1.1.1+2
versions:
  - 1.1.1
  - 1.1.1+2
source: urg_node-ros2-devel-3d62c15b
