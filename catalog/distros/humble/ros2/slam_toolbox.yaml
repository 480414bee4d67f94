current: 2.6.8
versions:
  - 2.6.8
source: slam_toolbox-humble-25e95e3d
