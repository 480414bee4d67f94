current: 3.6.0+2
versions:
  - 3.6.0
  - 3.6.0+2
source: robot_localization-ros2-71a7b6a0
