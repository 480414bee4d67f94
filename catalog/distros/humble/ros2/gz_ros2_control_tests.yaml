current: 0.7.9
versions:
  - 0.7.9
source: gz_ros2_control-humble-a51b8af1
