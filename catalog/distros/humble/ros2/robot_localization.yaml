current: 3.5.2+2
versions:
  - 3.5.2
  - 3.5.2+2
source: robot_localization-humble-devel-6d472081
