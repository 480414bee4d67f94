format: 1
name: action_tutorials_interfaces
version: 0.20.5
ros: 2
fromGitRepo: https://github.com/ros2/demos.git:humble
commit: a9f237b30ee98ff1b33fd67323517a2c62506925
path: action_tutorials/action_tutorials_interfaces
license: Apache License 2.0
buildType: ament_cmake
dependencies:
  action_msgs: "*"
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
