format: 2
name: image_transport
version: 5.1.4+2
ros: 2
fromGitRepo: https://github.com/ros-perception/image_common.git:jazzy
commit: d04d2c8337d96cbf6b7802c16dd2938fe4dbea42
path: image_transport
license: BSD
buildType: ament_cmake
description: Sends images raw or compressed, as each subscriber chooses.
dependencies:
  message_filters: "*"
  pluginlib: "*"
  rclcpp: "*"
  rclcpp_components: "*"
  sensor_msgs: "*"
artifacts:
  republish:
    node: image_republisher
    plugin: image_transport::Republisher
    partial: true
    at: src/republish.cpp:49
    publishers:
      out:
        type: sensor_msgs/msg/Image
        conditional: true
        if: $(and $(equals $(param out_transport) '') $(unknown))
        qos: { profile: default_qos }
        at: src/republish.cpp:137
    subscribers:
      in:
        type: sensor_msgs/msg/Image
        conditional: true
        qos: { profile: default_qos }
        at: src/republish.cpp:128
    parameters:
      in_transport: { type: String, default: raw, at: src/republish.cpp:74 }
      out_transport: { type: String, default: "", at: src/republish.cpp:88 }
    loads:
      - base: image_transport::PublisherPlugin
        class: image_transport/$(param out_transport)_pub
        if: $(not $(equals $(param out_transport) ''))
        at: src/republish.cpp:153
plugins:
  image_transport/raw_pub:
    class: image_transport::RawPublisher
    base: image_transport::PublisherPlugin
    at: include/image_transport/raw_publisher.hpp:50
    publishers:
      "*":
        type: sensor_msgs/msg/Image
        nameFrom: $(instance)
        qos: { reliability: "*", durability: "*" }
        at: include/image_transport/raw_publisher.hpp:50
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
