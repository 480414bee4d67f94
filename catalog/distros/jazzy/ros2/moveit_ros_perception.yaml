current: 2.12.4+2
versions:
  - 2.12.4
  - 2.12.4+2
source: moveit2-jazzy-2f005569
