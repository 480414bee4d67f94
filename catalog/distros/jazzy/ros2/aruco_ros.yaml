current: 5.0.4+2
versions:
  - 5.0.4
  - 5.0.4+2
source: aruco_ros-humble-devel-25465e6a
