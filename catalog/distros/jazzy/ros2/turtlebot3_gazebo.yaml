current: 2.3.5
versions:
  - 2.3.5
source: turtlebot3_simulations-jazzy-77884c4e
