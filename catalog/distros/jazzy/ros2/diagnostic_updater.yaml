current: 4.0.0
versions:
  - 4.0.0
source: diagnostics-ros2-jazzy-740e0a2d
