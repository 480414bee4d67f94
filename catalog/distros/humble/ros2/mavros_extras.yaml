current: 2.12.0+2
versions:
  - 2.12.0
  - 2.12.0+2
source: mavros-ros2-59056b09
