current: 2.4.0
versions:
  - 2.4.0
source: navigation_msgs-ros2-a1abe798
