current: 1.3.13+2
versions:
  - 1.3.13
  - 1.3.13+2
source: navigation2-jazzy-cc1926ff
