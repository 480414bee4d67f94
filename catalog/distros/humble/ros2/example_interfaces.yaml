current: 0.9.3
versions:
  - 0.9.3
source: example_interfaces-humble-a25c1c94
