current: 2.1.1+2
versions:
  - 2.1.1
  - 2.1.1+2
source: cartographer_ros-ros2-5e18bb79
