current: 2.4.0
versions:
  - 2.4.0
source: turtlebot3_msgs-humble-e6573cb3
