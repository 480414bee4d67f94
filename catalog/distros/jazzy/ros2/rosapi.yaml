current: 2.1.0+2
versions:
  - 2.1.0
  - 2.1.0+2
source: rosbridge_suite-ros2-c4a1472e
