current: 3.4.0+2
versions:
  - 3.4.0
  - 3.4.0+2
source: apriltag_ros-master-fdaac0de
