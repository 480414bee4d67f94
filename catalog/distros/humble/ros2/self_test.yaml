current: 3.2.0
versions:
  - 3.2.0
source: diagnostics-ros2-1837f78e
