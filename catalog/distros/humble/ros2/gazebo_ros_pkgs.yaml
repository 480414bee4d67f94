current: 3.7.0
versions:
  - 3.7.0
source: gazebo_ros_pkgs-ros2-f7192d54
