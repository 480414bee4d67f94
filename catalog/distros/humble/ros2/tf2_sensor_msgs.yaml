current: 0.25.8
versions:
  - 0.25.8
source: geometry2-humble-6ace3586
