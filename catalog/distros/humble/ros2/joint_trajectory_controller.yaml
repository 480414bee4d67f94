current: 2.54.0+2
versions:
  - 2.54.0
  - 2.54.0+2
source: ros2_controllers-humble-e1772081
