current: 1.0.4+2
versions:
  - 1.0.4
  - 1.0.4+2
source: turtlebot4-humble-62b5e843
