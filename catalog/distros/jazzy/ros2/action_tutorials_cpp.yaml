current: 0.33.5
versions:
  - 0.33.5
source: demos-jazzy-ed53b3d2
