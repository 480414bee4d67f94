current: 2.3.6+2
versions:
  - 2.3.6
  - 2.3.6+2
source: turtlebot3-jazzy-152833c4
