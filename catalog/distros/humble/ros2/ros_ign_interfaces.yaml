current: 0.244.16
versions:
  - 0.244.16
source: ros_gz-humble-f66f1f36
