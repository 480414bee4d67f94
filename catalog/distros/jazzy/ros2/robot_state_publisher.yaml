current: 3.3.3
versions:
  - 3.3.3
source: robot_state_publisher-rolling-39c034f7
