format: 1
url: https://github.com/ros/ros_tutorials.git
snapshots:
  - ref: rolling
    commit: 9481d9a4f09d923cc972d017c6acc0e61fa9d7bb
    options: 8df7d3fbb9a7
    entries: [ ros2/turtlesim/1.8.2.yaml ]
