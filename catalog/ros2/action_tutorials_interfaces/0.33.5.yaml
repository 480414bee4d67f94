format: 1
name: action_tutorials_interfaces
version: 0.33.5
ros: 2
fromGitRepo: https://github.com/ros2/demos.git:jazzy
commit: 228992129c8bcb20fb3eb85177e509ee21fbe7ae
path: action_tutorials/action_tutorials_interfaces
license: Apache License 2.0
buildType: ament_cmake
dependencies:
  rosidl_default_runtime: "*"
actions:
  Fibonacci:
    at: action/Fibonacci.action
    goal:
      fields:
        - { name: order, type: int32 }
    result:
      fields:
        - { name: sequence, type: "int32[]" }
    feedback:
      fields:
        - { name: partial_sequence, type: "int32[]" }
