format: 1
url: https://github.com/ros-tooling/topic_tools.git
snapshots:
  - ref: humble
    commit: 5cdfce6cbf4279d4f23969ae0c798b088089dec0
    options: a97637bad9d9
    entries: [ ros2/topic_tools/1.1.1.yaml, ros2/topic_tools_interfaces/1.1.1.yaml ]
  - ref: humble
    commit: 5cdfce6cbf4279d4f23969ae0c798b088089dec0
    options: a97637bad9d9
    entries: [ ros2/topic_tools/1.1.1+2.yaml, ros2/topic_tools_interfaces/1.1.1.yaml ]
