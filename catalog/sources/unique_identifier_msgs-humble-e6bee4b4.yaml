format: 1
url: https://github.com/ros2/unique_identifier_msgs.git
snapshots:
  - ref: humble
    commit: 27767cefcf8a80da44641dc208c57722c28aa11c
    options: f1e7729e6db5
    entries: [ ros2/unique_identifier_msgs/2.2.1.yaml ]
