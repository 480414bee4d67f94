current: 1.8.2
versions:
  - 1.8.2
source: ros_tutorials-rolling-00c47b4c
