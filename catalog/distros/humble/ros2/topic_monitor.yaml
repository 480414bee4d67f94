current: 0.20.5
versions:
  - 0.20.5
source: demos-humble-05062d9c
