current: 2.0.0+2
versions:
  - 2.0.0
  - 2.0.0+2
source: rosbridge_suite-humble-bb6e51e0
