current: 0.15.3+2
versions:
  - 0.15.3
  - 0.15.3+2
source: examples-humble-1482776c
