format: 1
url: https://github.com/ros-planning/navigation_msgs.git
snapshots:
  - ref: humble
    commit: 1d8683359734a2c829b5cdb6b5a4e015bbbcb6a5
    options: f1e7729e6db5
    entries: [ ros2/map_msgs/2.1.0.yaml ]
