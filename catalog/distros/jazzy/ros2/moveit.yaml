current: 2.12.4
versions:
  - 2.12.4
source: moveit2-jazzy-2f005569
