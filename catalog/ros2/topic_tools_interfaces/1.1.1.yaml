format: 1
name: topic_tools_interfaces
version: 1.1.1
ros: 2
fromGitRepo: https://github.com/ros-tooling/topic_tools.git:humble
commit: 5cdfce6cbf4279d4f23969ae0c798b088089dec0
path: topic_tools_interfaces
license: Apache License 2.0
buildType: ament_cmake
dependencies:
  builtin_interfaces: "*"
  rosidl_default_generators: "*"
  rosidl_default_runtime: "*"
srvs:
  MuxAdd:
    at: srv/MuxAdd.srv
    request:
      fields:
        - { name: topic, type: string }
    response:
      fields:
        - { name: success, type: bool }
  MuxDelete:
    at: srv/MuxDelete.srv
    request:
      fields:
        - { name: topic, type: string }
    response:
      fields:
        - { name: success, type: bool }
  MuxList:
    at: srv/MuxList.srv
    request: {}
    response:
      fields:
        - { name: topics, type: "string[]" }
  MuxSelect:
    at: srv/MuxSelect.srv
    request:
      fields:
        - { name: topic, type: string }
    response:
      fields:
        - { name: prev_topic, type: string }
        - { name: success, type: bool }
