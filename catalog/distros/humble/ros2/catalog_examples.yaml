current: 1.0.0
versions:
  - 1.0.0
source: systems-77d9c21d
