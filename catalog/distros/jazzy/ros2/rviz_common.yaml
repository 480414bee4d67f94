current: 14.1.5
versions:
  - 14.1.5
source: rviz-jazzy-32c13fea
