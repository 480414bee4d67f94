current: 2.3.6
versions:
  - 2.3.6
source: turtlebot3-humble-e74baca2
