format: 1
name: unique_identifier_msgs
version: 2.5.0
ros: 2
fromGitRepo: https://github.com/ros2/unique_identifier_msgs.git:jazzy
commit: ced22ce6e0d197357b27157f35107f5b7173b272
path: "."
license: BSD
buildType: ament_cmake
dependencies:
  rosidl_core_runtime: "*"
msgs:
  UUID:
    at: msg/UUID.msg
    message:
      fields:
        - { name: uuid, type: "uint8[16]" }
