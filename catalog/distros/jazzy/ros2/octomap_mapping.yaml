current: 2.1.0
versions:
  - 2.1.0
source: octomap_mapping-ros2-f5cac3be
