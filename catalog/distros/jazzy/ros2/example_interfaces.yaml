current: 0.12.0
versions:
  - 0.12.0
source: example_interfaces-jazzy-b46f9622
