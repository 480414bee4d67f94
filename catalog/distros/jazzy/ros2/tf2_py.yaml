current: 0.36.4
versions:
  - 0.36.4
source: geometry2-jazzy-a5f41207
