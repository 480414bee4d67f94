current: 4.8.0+2
versions:
  - 4.8.0
  - 4.8.0+2
source: control_msgs-humble-61345d4f
