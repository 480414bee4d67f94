format: 1
url: https://github.com/ros-tooling/topic_tools.git
snapshots:
  - ref: jazzy
    commit: 45b0d71f8e15c770819e9657b645579ce3bc5d76
    options: a97637bad9d9
    entries: [ ros2/topic_tools/1.3.2.yaml, ros2/topic_tools_interfaces/1.3.2.yaml ]
  - ref: jazzy
    commit: 45b0d71f8e15c770819e9657b645579ce3bc5d76
    options: a97637bad9d9
    entries: [ ros2/topic_tools/1.3.2+2.yaml, ros2/topic_tools_interfaces/1.3.2.yaml ]
