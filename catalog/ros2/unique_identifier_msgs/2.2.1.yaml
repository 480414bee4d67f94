format: 1
name: unique_identifier_msgs
version: 2.2.1
ros: 2
fromGitRepo: https://github.com/ros2/unique_identifier_msgs.git:humble
commit: 27767cefcf8a80da44641dc208c57722c28aa11c
path: "."
license: BSD
buildType: ament_cmake
dependencies:
  rosidl_default_runtime: "*"
msgs:
  UUID:
    at: msg/UUID.msg
    message:
      fields:
        - { name: uuid, type: "uint8[16]" }
