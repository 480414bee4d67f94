current: 1.2.7
versions:
  - 1.2.7
source: gz_ros2_control-jazzy-3f4fbe4f
