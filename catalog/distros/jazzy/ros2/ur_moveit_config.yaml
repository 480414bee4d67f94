current: 3.8.0
versions:
  - 3.8.0
source: universal_robots_ros2_driver-jazzy-3f9c8f8d
