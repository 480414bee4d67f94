format: 1
url: https://github.com/cra-ros-pkg/robot_localization.git
snapshots:
  - ref: humble-devel
    commit: 72f9e936062a2a6b9a210a36ba5e554058191a92
    options: 2cfa24fdbac7
    entries: [ ros2/robot_localization/3.5.2.yaml ]
  - ref: humble-devel
    commit: 72f9e936062a2a6b9a210a36ba5e554058191a92
    options: 2cfa24fdbac7
    entries: [ ros2/robot_localization/3.5.2+2.yaml ]
