current: 2.3.6+2
versions:
  - 2.3.6
  - 2.3.6+2
source: turtlebot3-humble-e74baca2
