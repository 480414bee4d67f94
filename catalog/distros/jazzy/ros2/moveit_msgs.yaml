current: 2.6.0
versions:
  - 2.6.0
source: moveit_msgs-ros2-1f4a16f5
