current: 2.4.0+2
versions:
  - 2.4.0
  - 2.4.0+2
source: joint_state_publisher-ros2-ca261a9d
