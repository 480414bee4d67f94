format: 1
name: ros_gz_image
version: 0.244.16
ros: 2
fromGitRepo: https://github.com/gazebosim/ros_gz.git:humble
commit: 5cc92f804739b8b72f71aa2551a4be893d74efc0
path: ros_gz_image
license: Apache 2.0
buildType: ament_cmake
dependencies:
  ignition-msgs8: "*"
  ignition-transport11: "*"
  image_transport: "*"
  rclcpp: "*"
  ros_gz_bridge: "*"
  sensor_msgs: "*"
artifacts:
  image_bridge:
    node: ros_gz_image
    at: src/image_bridge.cpp:79
    publishers:
      "*":
        type: sensor_msgs/msg/Image
        conditional: true
        qos: { depth: 1 }
        at: src/image_bridge.cpp:40
