current: 2.12.0
versions:
  - 2.12.0
source: mavros-ros2-59056b09
