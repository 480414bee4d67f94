current: 5.3.5
versions:
  - 5.3.5
source: common_interfaces-jazzy-27b30190
