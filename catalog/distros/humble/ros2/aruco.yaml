current: 5.0.4
versions:
  - 5.0.4
source: aruco_ros-humble-devel-197dfc4d
