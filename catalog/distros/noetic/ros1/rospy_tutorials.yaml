current: 0.10.2
versions:
  - 0.10.2
source: ros_tutorials-noetic-devel-fa60b59e
