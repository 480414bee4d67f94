format: 1
url: https://github.com/ROBOTIS-GIT/turtlebot3_msgs.git
snapshots:
  - ref: humble
    commit: cdee60f7618b9ed2f85f65259c0f96e3f02b1c55
    options: f1e7729e6db5
    entries: [ ros2/turtlebot3_msgs/2.4.0.yaml ]
