current: 2.0.0
versions:
  - 2.0.0
source: rosbridge_suite-humble-bb6e51e0
