current: 2.3.4+2
versions:
  - 2.3.4
  - 2.3.4+2
source: turtlebot3_simulations-humble-4d184a47
