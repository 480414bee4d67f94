current: 3.6.0
versions:
  - 3.6.0
source: robot_localization-ros2-71a7b6a0
