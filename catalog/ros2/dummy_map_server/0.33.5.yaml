format: 1
name: dummy_map_server
version: 0.33.5
ros: 2
fromGitRepo: https://github.com/ros2/demos.git:jazzy
commit: 228992129c8bcb20fb3eb85177e509ee21fbe7ae
path: dummy_robot/dummy_map_server
license: Apache License 2.0
buildType: ament_cmake
dependencies:
  nav_msgs: "*"
  rclcpp: "*"
artifacts:
  dummy_map_server:
    node: dummy_map_server
    at: src/dummy_map_server.cpp:30
    publishers:
      map:
        type: nav_msgs/msg/OccupancyGrid
        qos: { depth: 1, durability: transient_local }
        at: src/dummy_map_server.cpp:32
