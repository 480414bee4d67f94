format: 1
url: https://github.com/moveit/moveit_msgs.git
snapshots:
  - ref: ros2
    commit: ec3ba4bfa2ec37df576bcf7a087e5a4ab88d79a4
    options: f1e7729e6db5
    entries: [ ros2/moveit_msgs/2.6.0.yaml ]
