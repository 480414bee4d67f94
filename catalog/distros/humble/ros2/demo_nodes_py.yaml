current: 0.20.5+2
versions:
  - 0.20.5
  - 0.20.5+2
source: demos-humble-05062d9c
