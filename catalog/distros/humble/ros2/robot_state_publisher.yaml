current: 3.0.3
versions:
  - 3.0.3
source: robot_state_publisher-humble-8fc1974c
