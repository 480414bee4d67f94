current: 2.5.9+2
versions:
  - 2.5.9
  - 2.5.9+2
source: moveit2-humble-69d0b90f
