current: 11.2.13
versions:
  - 11.2.13
source: rviz-humble-4c62dc49
