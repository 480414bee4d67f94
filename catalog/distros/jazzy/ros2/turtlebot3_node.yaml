current: 2.3.6
versions:
  - 2.3.6
source: turtlebot3-jazzy-152833c4
