current: 2.3.5+2
versions:
  - 2.3.5
  - 2.3.5+2
source: turtlebot3_simulations-jazzy-77884c4e
