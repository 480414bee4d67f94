format: 1
url: https://github.com/cra-ros-pkg/robot_localization.git
snapshots:
  - ref: ros2
    commit: 1cb953379378d13b3e0935ed73d0c7407bd80543
    options: 2cfa24fdbac7
    entries: [ ros2/robot_localization/3.6.0.yaml ]
  - ref: ros2
    commit: 1cb953379378d13b3e0935ed73d0c7407bd80543
    options: 2cfa24fdbac7
    entries: [ ros2/robot_localization/3.6.0+2.yaml ]
