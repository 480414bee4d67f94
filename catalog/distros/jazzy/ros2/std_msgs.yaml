current: 5.3.5+2
versions:
  - 5.3.5
  - 5.3.5+2
source: common_interfaces-jazzy-27b30190
