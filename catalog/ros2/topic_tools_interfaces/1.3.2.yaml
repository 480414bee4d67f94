format: 1
name: topic_tools_interfaces
version: 1.3.2
ros: 2
fromGitRepo: https://github.com/ros-tooling/topic_tools.git:jazzy
commit: 45b0d71f8e15c770819e9657b645579ce3bc5d76
path: topic_tools_interfaces
license: Apache License 2.0
buildType: ament_cmake
dependencies:
  builtin_interfaces: "*"
  rosidl_default_generators: "*"
  rosidl_default_runtime: "*"
srvs:
  DemuxAdd:
    at: srv/DemuxAdd.srv
    request:
      fields:
        - { name: topic, type: string }
    response:
      fields:
        - { name: success, type: bool }
  DemuxDelete:
    at: srv/DemuxDelete.srv
    request:
      fields:
        - { name: topic, type: string }
    response:
      fields:
        - { name: success, type: bool }
  DemuxList:
    at: srv/DemuxList.srv
    request: {}
    response:
      fields:
        - { name: topics, type: "string[]" }
  DemuxSelect:
    at: srv/DemuxSelect.srv
    request:
      fields:
        - { name: topic, type: string }
    response:
      fields:
        - { name: prev_topic, type: string }
        - { name: success, type: bool }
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
