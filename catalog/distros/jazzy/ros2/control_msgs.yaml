current: 5.8.0
versions:
  - 5.8.0
source: control_msgs-jazzy-11b7dcc6
