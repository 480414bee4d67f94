format: 1
url: https://github.com/ros-drivers/ackermann_msgs.git
snapshots:
  - ref: ros2
    commit: f61ddd8978bc1604b8beab958bb057ed344225d0
    options: f1e7729e6db5
    entries: [ ros2/ackermann_msgs/2.0.2.yaml ]
