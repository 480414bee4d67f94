current: 1.2.1
versions:
  - 1.2.1
source: rcl_interfaces-humble-745935d9
