format: 1
name: demo_nodes_cpp_native
version: 0.33.5
ros: 2
fromGitRepo: https://github.com/ros2/demos.git:jazzy
commit: 228992129c8bcb20fb3eb85177e509ee21fbe7ae
path: demo_nodes_cpp_native
license: Apache License 2.0
buildType: ament_cmake
dependencies:
  rclcpp: "*"
  rclcpp_components: "*"
  rmw_fastrtps_cpp: "*"
  std_msgs: "*"
artifacts:
  talker:
    node: talker_native
    plugin: demo_nodes_cpp_native::Talker
    at: src/talker.cpp:37
    publishers:
      chatter:
        type: std_msgs/msg/String
        qos: { depth: 10 }
        at: src/talker.cpp:58
