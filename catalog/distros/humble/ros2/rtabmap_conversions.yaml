current: 0.22.1
versions:
  - 0.22.1
source: rtabmap_ros-humble-devel-d33cb906
