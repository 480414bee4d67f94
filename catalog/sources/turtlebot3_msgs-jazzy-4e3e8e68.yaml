format: 1
url: https://github.com/ROBOTIS-GIT/turtlebot3_msgs.git
snapshots:
  - ref: jazzy
    commit: 9209e01b4708cf3ca5610b01dfc9586d3c7889d8
    options: f1e7729e6db5
    entries: [ ros2/turtlebot3_msgs/2.4.0.yaml ]
