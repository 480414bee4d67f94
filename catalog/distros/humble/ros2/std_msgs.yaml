current: 4.2.4+2
versions:
  - 4.2.4
  - 4.2.4+2
source: common_interfaces-humble-f37c4ae2
