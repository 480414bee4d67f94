current: 0.25.8+2
versions:
  - 0.25.8
  - 0.25.8+2
source: geometry2-humble-6ace3586
