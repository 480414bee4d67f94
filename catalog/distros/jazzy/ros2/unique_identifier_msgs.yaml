current: 2.5.0
versions:
  - 2.5.0
source: unique_identifier_msgs-jazzy-f02e7d3c
