current: 1.4.2
versions:
  - 1.4.2
source: ros_tutorials-humble-09925251
