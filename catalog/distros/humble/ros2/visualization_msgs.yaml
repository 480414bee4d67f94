current: 4.2.4
versions:
  - 4.2.4
source: common_interfaces-humble-f37c4ae2
