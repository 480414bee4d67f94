current: 0.33.5+2
versions:
  - 0.33.5
  - 0.33.5+2
source: demos-jazzy-ed53b3d2
