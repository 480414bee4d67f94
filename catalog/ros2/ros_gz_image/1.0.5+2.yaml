format: 2
name: ros_gz_image
version: 1.0.5+2
ros: 2
fromGitRepo: https://github.com/gazebosim/ros_gz.git:jazzy
commit: 739cb42a5846cd12a526b97ba051a2d8cdbe034b
path: ros_gz_image
license: Apache 2.0
buildType: ament_cmake
dependencies:
  gz_msgs_vendor: "*"
  gz_transport_vendor: "*"
  image_transport: "*"
  rclcpp: "*"
  ros_gz_bridge: "*"
  sensor_msgs: "*"
artifacts:
  image_bridge:
    node: ros_gz_image
    at: src/image_bridge.cpp:97
    publishers:
      "*":
        type: sensor_msgs/msg/Image
        conditional: true
        cases:
          - if: $(equals $(param qos) system_default)
            qos: { reliability: system_default, durability: system_default }
          - if: $(equals $(param qos) sensor_data)
            qos: { profile: sensor_qos }
          - if: $(and $(not $(equals $(param qos) system_default)) $(not $(equals $(param qos) sensor_data)))
            qos: { profile: default_qos }
        qos: { profile: default_qos }
        at: src/image_bridge.cpp:57
    parameters:
      qos: { type: String, default: default, at: src/image_bridge.cpp:98 }
