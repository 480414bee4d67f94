format: 2
name: moveit_ros_occupancy_map_monitor
version: 2.5.9+2
ros: 2
fromGitRepo: https://github.com/moveit/moveit2.git:humble
commit: 2b2030dd73881aceeaa759e5622c57c99adf2f9c
path: moveit_ros/occupancy_map_monitor
license: BSD
buildType: ament_cmake
dependencies:
  eigen: "*"
  geometric_shapes: "*"
  moveit_common: "*"
  moveit_core: "*"
  moveit_msgs: "*"
  octomap: "*"
  octomap_msgs: "*"
  pluginlib: ">=1.11.2"
  rclcpp: "*"
  tf2_msgs: "*"
  tf2_ros: "*"
artifacts:
  moveit_ros_occupancy_map_server:
    node: occupancy_map_server
    partial: true
    at: src/occupancy_map_server.cpp:83
    publishers:
      octomap_binary: { type: octomap_msgs/msg/Octomap, at: src/occupancy_map_server.cpp:85 }
    subscribers:
      /tf:
        type: tf2_msgs/msg/TFMessage
        qos: { depth: 100 }
        at: src/occupancy_map_server.cpp:88
      /tf_static:
        type: tf2_msgs/msg/TFMessage
        qos: { depth: 100, durability: transient_local }
        at: src/occupancy_map_server.cpp:88
    serviceservers:
      load_map:
        type: moveit_msgs/srv/LoadMap
        at: src/occupancy_map_monitor_middleware_handle.cpp:157
      save_map:
        type: moveit_msgs/srv/SaveMap
        at: src/occupancy_map_monitor_middleware_handle.cpp:151
    parameters:
      "*.sensor_plugin":
        type: String
        nameFrom: $(item).sensor_plugin
        each: [ $(param sensors) ]
        undeclared: true
        at: src/occupancy_map_monitor_middleware_handle.cpp:104
      octomap_frame:
        type: String
        undeclared: true
        at: src/occupancy_map_monitor_middleware_handle.cpp:84
      octomap_resolution:
        type: Double
        undeclared: true
        at: src/occupancy_map_monitor_middleware_handle.cpp:74
      sensors:
        type: Array[String]
        undeclared: true
        at: src/occupancy_map_monitor_middleware_handle.cpp:92
    loads:
      - base: occupancy_map_monitor::OccupancyMapUpdater
        class: $(param $(item).sensor_plugin '')
        instance: $(item)
        each: [ $(param sensors) ]
        at: src/occupancy_map_monitor_middleware_handle.cpp:130
