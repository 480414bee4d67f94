current: 2.1.1
versions:
  - 2.1.1
source: cartographer_ros-ros2-5e18bb79
