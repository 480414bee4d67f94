current: 1.0.5
versions:
  - 1.0.5
source: geographic_info-ros2-877d3b2b
