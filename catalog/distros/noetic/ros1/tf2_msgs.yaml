current: 0.7.7
versions:
  - 0.7.7
source: geometry2-noetic-devel-357abc83
