format: 1
name: tf2_ros
version: 0.7.7
ros: 1
fromGitRepo: https://github.com/ros/geometry2.git:noetic-devel
commit: 6df9e94363061a24ba890a6ff29771a96b0d756b
path: tf2_ros
license: BSD
buildType: catkin
description: Lets nodes share coordinate frames and ask where one lies in another at a given time.
dependencies:
  actionlib: "*"
  actionlib_msgs: "*"
  geometry_msgs: "*"
  message_filters: ">=1.11.1"
  roscpp: "*"
  rosgraph: "*"
  rospy: "*"
  std_msgs: "*"
  tf2: "*"
  tf2_msgs: "*"
  tf2_py: "*"
  xmlrpcpp: "*"
artifacts:
  buffer_server:
    node: tf_buffer
    at: src/buffer_server_main.cpp:43
    subscribers:
      /tf:
        type: tf2_msgs/msg/TFMessage
        qos: { depth: 100 }
        at: src/buffer_server_main.cpp:66
      /tf_static:
        type: tf2_msgs/msg/TFMessage
        qos: { depth: 100, durability: transient_local }
        at: src/buffer_server_main.cpp:66
    serviceservers:
      ~/tf2_frames: { type: tf2_msgs/srv/FrameGraph, conditional: true, at: src/buffer.cpp:49 }
    actionservers:
      tf2_buffer_server: { type: tf2_msgs/action/LookupTransform, at: src/buffer_server_main.cpp:67 }
    parameters:
      buffer_size: { type: Double, default: 120.0, at: src/buffer_server_main.cpp:47 }
      publish_frame_service: { type: Boolean, default: false, at: src/buffer_server_main.cpp:50 }
      use_node_namespace: { type: Boolean, default: false, at: src/buffer_server_main.cpp:54 }
  static_transform_publisher:
    node: static_transform_publisher
    at: src/static_transform_broadcaster_program.cpp:56
    publishers:
      /tf_static:
        type: tf2_msgs/msg/TFMessage
        qos: { durability: transient_local }
        at: src/static_transform_broadcaster_program.cpp:57
    parameters:
      "*": { type: "*", at: src/static_transform_broadcaster_program.cpp:95 }
otherExecutables:
  - buffer_client.py
systems:
  message_filter_test:
    fromFile: tf2_ros/test/message_filter_test.launch
    at: test/message_filter_test.launch
  transform_listener_time_reset_test:
    fromFile: tf2_ros/test/transform_listener_time_reset_test.launch
    parameterSources:
      - values: { /use_sim_time: true }
        at: test/transform_listener_time_reset_test.launch:3
    at: test/transform_listener_time_reset_test.launch
  transform_listener_unittest:
    fromFile: tf2_ros/test/transform_listener_unittest.launch
    at: test/transform_listener_unittest.launch
overlaid:
  - key: [ description ]
