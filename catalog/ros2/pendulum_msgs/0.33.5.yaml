format: 1
name: pendulum_msgs
version: 0.33.5
ros: 2
fromGitRepo: https://github.com/ros2/demos.git:jazzy
commit: 228992129c8bcb20fb3eb85177e509ee21fbe7ae
path: pendulum_msgs
license: Apache License 2.0
buildType: ament_cmake
dependencies:
  builtin_interfaces: "*"
  rosidl_default_generators: "*"
  rosidl_default_runtime: "*"
msgs:
  JointCommand:
    at: msg/JointCommand.msg
    message:
      fields:
        - { name: position, type: float64 }
  JointState:
    at: msg/JointState.msg
    message:
      fields:
        - { name: position, type: float64 }
        - { name: velocity, type: float64 }
        - { name: effort, type: float64 }
  RttestResults:
    at: msg/RttestResults.msg
    message:
      fields:
        - { name: stamp, type: builtin_interfaces/msg/Time }
        - { name: command, type: pendulum_msgs/msg/JointCommand }
        - { name: state, type: pendulum_msgs/msg/JointState }
        - { name: cur_latency, type: uint64 }
        - { name: mean_latency, type: float64 }
        - { name: min_latency, type: uint64 }
        - { name: max_latency, type: uint64 }
        - { name: minor_pagefaults, type: uint64 }
        - { name: major_pagefaults, type: uint64 }
