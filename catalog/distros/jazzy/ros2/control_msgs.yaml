current: 5.8.0+2
versions:
  - 5.8.0
  - 5.8.0+2
source: control_msgs-jazzy-11b7dcc6
