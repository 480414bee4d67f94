current: 1.0.5+2
versions:
  - 1.0.5
  - 1.0.5+2
source: ros_gz-jazzy-b2250b99
