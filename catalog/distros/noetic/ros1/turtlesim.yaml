current: 0.10.2+2
versions:
  - 0.10.2
  - 0.10.2+2
source: ros_tutorials-noetic-devel-fa60b59e
