format: 1
url: https://github.com/ros/robot_state_publisher.git
snapshots:
  - ref: humble
    commit: 8b5af4f31e0f754c7c262eb487ccd3956cb788cc
    options: c606d3a40ae5
    entries: [ ros2/robot_state_publisher/3.0.3.yaml ]
