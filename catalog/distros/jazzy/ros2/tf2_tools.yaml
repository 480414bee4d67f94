current: 0.36.4+2
versions:
  - 0.36.4
  - 0.36.4+2
source: geometry2-jazzy-a5f41207
