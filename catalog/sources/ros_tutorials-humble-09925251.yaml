format: 1
url: https://github.com/ros/ros_tutorials.git
snapshots:
  - ref: humble
    commit: ba29c3f376197e3736f497639299f855cbf73390
    options: f1e7729e6db5
    entries: [ ros2/turtlesim/1.4.2.yaml ]
