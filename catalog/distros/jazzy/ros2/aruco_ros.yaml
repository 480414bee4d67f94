current: 5.0.4
versions:
  - 5.0.4
source: aruco_ros-humble-devel-25465e6a
