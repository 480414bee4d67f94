current: 0.22.1
versions:
  - 0.22.1
source: rtabmap_ros-jazzy-devel-e89a7d5c
