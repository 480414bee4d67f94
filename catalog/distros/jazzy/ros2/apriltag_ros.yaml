current: 3.4.0+3
versions:
  - 3.4.0
  - 3.4.0+3
source: apriltag_ros-master-27b1d1da
