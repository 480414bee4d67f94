current: 1.0.5
versions:
  - 1.0.5
source: ros_gz-jazzy-b2250b99
