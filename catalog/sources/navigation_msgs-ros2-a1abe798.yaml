format: 1
url: https://github.com/ros-planning/navigation_msgs.git
snapshots:
  - ref: ros2
    commit: ef3265c996a2223de4601cc173a057dd34479ad3
    options: f1e7729e6db5
    entries: [ ros2/map_msgs/2.4.0.yaml ]
