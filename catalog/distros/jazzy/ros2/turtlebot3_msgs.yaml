current: 2.4.0
versions:
  - 2.4.0
source: turtlebot3_msgs-jazzy-4e3e8e68
