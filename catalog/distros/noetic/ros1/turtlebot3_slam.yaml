current: 1.2.6
versions:
  - 1.2.6
source: turtlebot3-noetic-735bf681
