format: 1
url: https://github.com/ros-drivers/urg_node.git
snapshots:
  - ref: ros2-devel
    commit: 369ee4d8dc80b8440402f0b1488a7e9b4248d65f
    options: 76f14b94ff84
    entries: [ ros2/urg_node/1.1.1.yaml ]
  - ref: ros2-devel
    commit: 369ee4d8dc80b8440402f0b1488a7e9b4248d65f
    options: 76f14b94ff84
    entries: [ ros2/urg_node/1.1.1+2.yaml ]
