current: 2.0.7+2
versions:
  - 2.0.7
  - 2.0.7+2
source: laser_filters-ros2-22df886c
