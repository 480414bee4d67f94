current: 4.55.1
versions:
  - 4.55.1
source: realsense-ros-ros2-master-eb23d410
