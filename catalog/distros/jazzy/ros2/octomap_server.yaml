current: 2.1.0+2
versions:
  - 2.1.0
  - 2.1.0+2
source: octomap_mapping-ros2-f5cac3be
