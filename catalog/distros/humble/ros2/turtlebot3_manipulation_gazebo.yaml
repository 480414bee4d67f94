current: 2.3.4
versions:
  - 2.3.4
source: turtlebot3_simulations-humble-4d184a47
