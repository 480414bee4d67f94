current: 3.4.0
versions:
  - 3.4.0
source: apriltag_ros-master-27b1d1da
