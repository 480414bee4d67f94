current: 2.0.2
versions:
  - 2.0.2
source: rcl_interfaces-jazzy-9dbbf705
