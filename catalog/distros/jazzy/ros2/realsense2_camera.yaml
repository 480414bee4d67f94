current: 4.55.1+2
versions:
  - 4.55.1
  - 4.55.1+2
source: realsense-ros-ros2-master-eb23d410
