current: 1.1.4
versions:
  - 1.1.4
source: slam_toolbox-humble-25e95e3d
