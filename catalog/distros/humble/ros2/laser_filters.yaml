current: 2.0.7
versions:
  - 2.0.7
source: laser_filters-ros2-d9c92558
