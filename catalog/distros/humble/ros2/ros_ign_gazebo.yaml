current: 0.244.16+2
versions:
  - 0.244.16
  - 0.244.16+2
source: ros_gz-humble-f66f1f36
