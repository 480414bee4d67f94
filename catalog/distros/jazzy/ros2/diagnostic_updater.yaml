current: 4.0.0+2
versions:
  - 4.0.0
  - 4.0.0+2
source: diagnostics-ros2-jazzy-740e0a2d
