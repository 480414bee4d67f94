format: 1
url: https://github.com/ros/robot_state_publisher.git
snapshots:
  - ref: rolling
    commit: e0f77e62457ae01f8dbf3b5c4cc62d15fa36dfad
    options: c606d3a40ae5
    entries: [ ros2/robot_state_publisher/3.3.3.yaml ]
