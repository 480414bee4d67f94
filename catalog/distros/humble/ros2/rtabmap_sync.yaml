current: 0.22.1+2
versions:
  - 0.22.1
  - 0.22.1+2
source: rtabmap_ros-humble-devel-d33cb906
