current: 0.15.3
versions:
  - 0.15.3
source: examples-humble-1482776c
