current: 2.54.0
versions:
  - 2.54.0
source: ros2_control-humble-c77d7dfa
