format: 2
name: tf2_ros
version: 0.36.4+2
ros: 2
fromGitRepo: https://github.com/ros2/geometry2.git:jazzy
commit: 646342c6164e837d69460e3d28e7a025396544f6
path: tf2_ros
license: BSD
buildType: ament_cmake
description: Lets nodes share coordinate frames and ask where one lies in another at a given time.
dependencies:
  builtin_interfaces: "*"
  geometry_msgs: "*"
  message_filters: "*"
  rcl_interfaces: "*"
  rclcpp: "*"
  rclcpp_action: "*"
  rclcpp_components: "*"
  tf2: "*"
  tf2_msgs: "*"
artifacts:
  buffer_server:
    node: tf_buffer
    at: src/buffer_server_main.cpp:49
    subscribers:
      /tf:
        type: tf2_msgs/msg/TFMessage
        onHelper: true
        qos: { depth: 100 }
        at: src/buffer_server_main.cpp:53
      /tf_static:
        type: tf2_msgs/msg/TFMessage
        onHelper: true
        qos: { depth: 100, durability: transient_local }
        at: src/buffer_server_main.cpp:53
    actionservers:
      tf2_buffer_server: { type: tf2_msgs/action/LookupTransform, at: src/buffer_server_main.cpp:54 }
    parameters:
      buffer_size: { type: Double, default: 120.0, at: src/buffer_server_main.cpp:50 }
  static_transform_publisher:
    node: static_transform_publisher_*
    plugin: tf2_ros::StaticTransformBroadcasterNode
    at: src/static_transform_broadcaster_node.cpp:66
    publishers:
      /tf_static:
        type: tf2_msgs/msg/TFMessage
        qos: { durability: transient_local }
        at: src/static_transform_broadcaster_node.cpp:95
    parameters:
      child_frame_id:
        type: String
        default: /child
        readOnly: true
        at: src/static_transform_broadcaster_node.cpp:84
      frame_id:
        type: String
        default: /frame
        readOnly: true
        at: src/static_transform_broadcaster_node.cpp:82
      rotation.w:
        type: Double
        default: 1.0
        readOnly: true
        at: src/static_transform_broadcaster_node.cpp:80
      rotation.x:
        type: Double
        default: 0.0
        readOnly: true
        at: src/static_transform_broadcaster_node.cpp:77
      rotation.y:
        type: Double
        default: 0.0
        readOnly: true
        at: src/static_transform_broadcaster_node.cpp:78
      rotation.z:
        type: Double
        default: 0.0
        readOnly: true
        at: src/static_transform_broadcaster_node.cpp:79
      translation.x:
        type: Double
        default: 0.0
        readOnly: true
        at: src/static_transform_broadcaster_node.cpp:74
      translation.y:
        type: Double
        default: 0.0
        readOnly: true
        at: src/static_transform_broadcaster_node.cpp:75
      translation.z:
        type: Double
        default: 0.0
        readOnly: true
        at: src/static_transform_broadcaster_node.cpp:76
  tf2_echo:
    node: tf2_echo
    at: src/tf2_echo.cpp:115
    subscribers:
      /tf:
        type: tf2_msgs/msg/TFMessage
        onHelper: true
        qos: { depth: 100 }
        at: src/tf2_echo.cpp:60
      /tf_static:
        type: tf2_msgs/msg/TFMessage
        onHelper: true
        qos: { depth: 100, durability: transient_local }
        at: src/tf2_echo.cpp:60
  tf2_monitor:
    node: tf2_monitor_main
    at: src/tf2_monitor.cpp:270
    subscribers:
      /tf:
        type: tf2_msgs/msg/TFMessage
        qos: { depth: 100 }
        at: src/tf2_monitor.cpp:131
      /tf_static:
        type: tf2_msgs/msg/TFMessage
        qos: { depth: 100, durability: transient_local }
        at: src/tf2_monitor.cpp:131
    serviceservers:
      tf2_frames: { type: tf2_msgs/srv/FrameGraph, at: src/tf2_monitor.cpp:129 }
overlaid:
  - key: [ description ]
