current: 3.8.0+2
versions:
  - 3.8.0
  - 3.8.0+2
source: universal_robots_ros2_driver-jazzy-3f9c8f8d
