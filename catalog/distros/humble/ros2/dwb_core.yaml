current: 1.1.20+2
versions:
  - 1.1.20
  - 1.1.20+2
source: navigation2-humble-5c59470b
