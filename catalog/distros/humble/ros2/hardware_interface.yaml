current: 2.54.0+2
versions:
  - 2.54.0
  - 2.54.0+2
source: ros2_control-humble-c77d7dfa
