current: 0.19.4+2
versions:
  - 0.19.4
  - 0.19.4+2
source: examples-jazzy-6d8dc049
