current: 0.5.13
versions:
  - 0.5.13
source: std_msgs-kinetic-devel-4b3f06d8
