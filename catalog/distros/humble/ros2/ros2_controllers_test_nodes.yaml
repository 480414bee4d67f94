current: 2.54.0
versions:
  - 2.54.0
source: ros2_controllers-humble-e1772081
