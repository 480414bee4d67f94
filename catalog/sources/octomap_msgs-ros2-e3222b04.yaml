format: 1
url: https://github.com/OctoMap/octomap_msgs.git
snapshots:
  - ref: ros2
    commit: 67be62db91510f3a10ac6c37b1013307c290631c
    options: f1e7729e6db5
    entries: [ ros2/octomap_msgs/2.0.0.yaml ]
