format: 1
url: https://github.com/ros2/example_interfaces.git
snapshots:
  - ref: jazzy
    commit: 4d7d086e4791e1839fecb9c50a1291d4056b916f
    options: f1e7729e6db5
    entries: [ ros2/example_interfaces/0.12.0.yaml ]
