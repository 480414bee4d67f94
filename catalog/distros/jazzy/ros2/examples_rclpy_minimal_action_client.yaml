current: 0.19.4
versions:
  - 0.19.4
source: examples-jazzy-6d8dc049
