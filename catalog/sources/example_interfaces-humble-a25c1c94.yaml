format: 1
url: https://github.com/ros2/example_interfaces.git
snapshots:
  - ref: humble
    commit: f8deb566a1facf91bd38b9f00c4cf684c5007d85
    options: f1e7729e6db5
    entries: [ ros2/example_interfaces/0.9.3.yaml ]
