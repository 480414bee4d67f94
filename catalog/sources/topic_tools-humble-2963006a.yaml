format: 1
url: https://github.com/ros-tooling/topic_tools.git
snapshots:
  - ref: humble
    commit: 5cdfce6cbf4279d4f23969ae0c798b088089dec0
    options: f1e7729e6db5
    entries: [ ros2/topic_tools/1.1.1.yaml, ros2/topic_tools_interfaces/1.1.1.yaml ]
