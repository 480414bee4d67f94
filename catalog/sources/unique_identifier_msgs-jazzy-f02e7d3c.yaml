format: 1
url: https://github.com/ros2/unique_identifier_msgs.git
snapshots:
  - ref: jazzy
    commit: ced22ce6e0d197357b27157f35107f5b7173b272
    options: f1e7729e6db5
    entries: [ ros2/unique_identifier_msgs/2.5.0.yaml ]
