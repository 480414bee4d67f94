current: 1.13.1
versions:
  - 1.13.1
source: common_msgs-noetic-devel-1092d53a
