current: 2.7.0
versions:
  - 2.7.0
source: slam_toolbox-ros2-de4063bd
