current: 1.13.1+2
versions:
  - 1.13.1+2
source: common_msgs-noetic-devel-1092d53a
