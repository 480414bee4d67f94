format: 1
url: https://github.com/ros/ros_tutorials.git
snapshots:
  - ref: humble
    commit: ba29c3f376197e3736f497639299f855cbf73390
    options: 8df7d3fbb9a7
    entries: [ ros2/turtlesim/1.4.2.yaml ]
