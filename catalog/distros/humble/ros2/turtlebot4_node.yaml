current: 1.0.4
versions:
  - 1.0.4
source: turtlebot4-humble-62b5e843
