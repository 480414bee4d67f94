current: 1.3.13
versions:
  - 1.3.13
source: navigation2-jazzy-cc1926ff
