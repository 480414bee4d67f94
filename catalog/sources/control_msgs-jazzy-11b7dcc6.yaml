format: 1
url: https://github.com/ros-controls/control_msgs.git
snapshots:
  - ref: jazzy
    commit: f901df2662f22a39a06aa04a85a34602c47e3cc0
    options: cb419c8cc706
    entries: [ ros2/control_msgs/5.8.0.yaml ]
