format: 1
name: ros_gz_bridge
version: 0.244.16
ros: 2
fromGitRepo: https://github.com/gazebosim/ros_gz.git:humble
commit: 5cc92f804739b8b72f71aa2551a4be893d74efc0
path: ros_gz_bridge
license: Apache 2.0
buildType: ament_cmake
description: Carries topics between Gazebo and ROS 2, in either direction.
dependencies:
  actuator_msgs: "*"
  geometry_msgs: "*"
  gps_msgs: "*"
  ignition-msgs8: "*"
  ignition-transport11: "*"
  nav_msgs: "*"
  rclcpp: "*"
  rclcpp_components: "*"
  ros_gz_interfaces: "*"
  rosgraph_msgs: "*"
  sensor_msgs: "*"
  std_msgs: "*"
  tf2_msgs: "*"
  trajectory_msgs: "*"
  vision_msgs: "*"
  yaml_cpp_vendor: "*"
artifacts:
  bridge_node:
    node: ros_gz_bridge
    plugin: ros_gz_bridge::RosGzBridge
    at: src/ros_gz_bridge.cpp:29
    parameters:
      config_file: { type: String, default: "", at: src/ros_gz_bridge.cpp:34 }
      expand_gz_topic_names: { type: Boolean, default: false, at: src/ros_gz_bridge.cpp:35 }
      subscription_heartbeat: { type: Integer, default: 1000, at: src/ros_gz_bridge.cpp:33 }
  parameter_bridge:
    node: ros_gz_bridge
    plugin: ros_gz_bridge::RosGzBridge
    at: src/ros_gz_bridge.cpp:29
    parameters:
      config_file: { type: String, default: "", at: src/ros_gz_bridge.cpp:34 }
      expand_gz_topic_names: { type: Boolean, default: false, at: src/ros_gz_bridge.cpp:35 }
      lazy: { type: Boolean, default: false, at: src/parameter_bridge.cpp:84 }
      subscription_heartbeat: { type: Integer, default: 1000, at: src/ros_gz_bridge.cpp:33 }
  static_bridge:
    node: ros_gz_bridge
    plugin: ros_gz_bridge::RosGzBridge
    at: src/ros_gz_bridge.cpp:29
    parameters:
      config_file: { type: String, default: "", at: src/ros_gz_bridge.cpp:34 }
      expand_gz_topic_names: { type: Boolean, default: false, at: src/ros_gz_bridge.cpp:35 }
      lazy: { type: Boolean, default: false, at: src/static_bridge.cpp:32 }
      subscription_heartbeat: { type: Integer, default: 1000, at: src/ros_gz_bridge.cpp:33 }
otherExecutables:
  - bridge_types
overlaid:
  - key: [ description ]
