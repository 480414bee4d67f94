format: 2
name: image_transport
version: 3.1.9+2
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
      out:
        type: sensor_msgs/msg/Image
        conditional: true
        qos: { profile: default_qos }
        at: src/republish.cpp:64
    subscribers:
      in:
        type: sensor_msgs/msg/Image
        qos: { profile: default_qos }
        at: src/republish.cpp:71
    loads:
      - base: image_transport::PublisherPlugin
        class: image_transport/*_pub
        at: src/republish.cpp:84
plugins:
  image_transport/raw_pub:
    class: image_transport::RawPublisher
    base: image_transport::PublisherPlugin
    at: include/image_transport/raw_publisher.hpp:49
    publishers:
      "*":
        type: sensor_msgs/msg/Image
        nameFrom: $(instance)
        qos: { reliability: "*", durability: "*" }
        at: include/image_transport/raw_publisher.hpp:49
  image_transport/raw_sub:
    class: image_transport::RawSubscriber
    base: image_transport::SubscriberPlugin
    at: include/image_transport/raw_subscriber.hpp:49
    subscribers:
      "*":
        type: sensor_msgs/msg/Image
        nameFrom: $(instance)
        qos: { reliability: "*", durability: "*" }
        at: include/image_transport/raw_subscriber.hpp:49
otherExecutables:
  - list_transports
overlaid:
  - key: [ description ]
