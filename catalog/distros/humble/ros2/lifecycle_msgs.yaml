current: 1.2.1+2
versions:
  - 1.2.1
  - 1.2.1+2
source: rcl_interfaces-humble-745935d9
