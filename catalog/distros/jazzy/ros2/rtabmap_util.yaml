current: 0.22.1+4
versions:
  - 0.22.1+2
  - 0.22.1+4
source: rtabmap_ros-jazzy-devel-e89a7d5c
