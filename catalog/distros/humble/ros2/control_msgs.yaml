current: 4.8.0
versions:
  - 4.8.0
source: control_msgs-humble-61345d4f
