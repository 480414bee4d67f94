current: 1.1.4
versions:
  - 1.1.4
source: slam_toolbox-ros2-de4063bd
