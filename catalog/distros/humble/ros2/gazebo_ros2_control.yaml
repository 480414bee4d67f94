current: 0.4.12
versions:
  - 0.4.12
source: gazebo_ros2_control-humble-8e964cb8
