current: 1.3.2+2
versions:
  - 1.3.2
  - 1.3.2+2
source: topic_tools-jazzy-9ee4053d
