current: 2.14.0+2
versions:
  - 2.14.0
  - 2.14.0+2
source: universal_robots_ros2_driver-humble-07227179
