current: 2.0.0
versions:
  - 2.0.0
source: octomap_msgs-ros2-1a75337d
