current: 2.5.9
versions:
  - 2.5.9
source: moveit2-humble-69d0b90f
