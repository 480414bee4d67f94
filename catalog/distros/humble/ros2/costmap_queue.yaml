current: 1.1.20
versions:
  - 1.1.20
source: navigation2-humble-5c59470b
