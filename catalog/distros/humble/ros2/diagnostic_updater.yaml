current: 3.2.0+2
versions:
  - 3.2.0
  - 3.2.0+2
source: diagnostics-ros2-1837f78e
