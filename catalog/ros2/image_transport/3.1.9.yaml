format: 1
name: image_transport
version: 3.1.9
ros: 2
fromGitRepo: https://github.com/ros-perception/image_common.git:humble
commit: d118138d5a2232acdf617c9b4f8348bfa823e2e2
path: image_transport
license: BSD
buildType: ament_cmake
description: Sends images raw or compressed, as each subscriber chooses.
dependencies:
  message_filters: "*"
  pluginlib: "*"
  rclcpp: "*"
  sensor_msgs: "*"
artifacts:
  republish:
    node: image_republisher
    partial: true
    at: src/republish.cpp:51
    publishers:
      out: { type: sensor_msgs/msg/Image, conditional: true, at: src/republish.cpp:64 }
    subscribers:
      in: { type: sensor_msgs/msg/Image, at: src/republish.cpp:71 }
otherExecutables:
  - list_transports
overlaid:
  - key: [ description ]
