format: 1
url: https://github.com/ros-controls/control_msgs.git
snapshots:
  - ref: humble
    commit: 2e31e46d714819e669e2c3645802df9a9ebd1b43
    options: cb419c8cc706
    entries: [ ros2/control_msgs/4.8.0.yaml ]
