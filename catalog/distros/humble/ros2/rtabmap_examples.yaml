current: 0.22.1+3
versions:
  - 0.22.1
  - 0.22.1+3
source: rtabmap_ros-humble-devel-d33cb906
