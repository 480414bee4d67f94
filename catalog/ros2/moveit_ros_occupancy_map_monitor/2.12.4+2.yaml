format: 2
name: moveit_ros_occupancy_map_monitor
version: 2.12.4+2
ros: 2
fromGitRepo: https://github.com/moveit/moveit2.git:jazzy
commit: 4d841063574c31a21f69ae12a39fddb77a7eb984
path: moveit_ros/occupancy_map_monitor
license: BSD-3-Clause
buildType: ament_cmake
dependencies:
  eigen: "*"
  geometric_shapes: "*"
  liboctomap-dev: "*"
  moveit_common: "*"
  moveit_core: "*"
  moveit_msgs: "*"
  octomap_msgs: "*"
  pluginlib: ">=1.11.2"
  rclcpp: "*"
  tf2_msgs: "*"
  tf2_ros: "*"
artifacts:
  moveit_ros_occupancy_map_server:
    node: occupancy_map_server
    partial: true
    at: src/occupancy_map_server.cpp:96
    publishers:
      octomap_binary: { type: octomap_msgs/msg/Octomap, at: src/occupancy_map_server.cpp:99 }
    subscribers:
      /tf:
        type: tf2_msgs/msg/TFMessage
        qos: { depth: 100 }
        at: src/occupancy_map_server.cpp:102
      /tf_static:
        type: tf2_msgs/msg/TFMessage
        qos: { depth: 100, durability: transient_local }
        at: src/occupancy_map_server.cpp:102
    serviceservers:
      load_map:
        type: moveit_msgs/srv/LoadMap
        at: src/occupancy_map_monitor_middleware_handle.cpp:156
      save_map:
        type: moveit_msgs/srv/SaveMap
        at: src/occupancy_map_monitor_middleware_handle.cpp:150
    parameters:
      "*.sensor_plugin":
        type: String
        nameFrom: $(item).sensor_plugin
        each: [ $(param sensors) ]
        undeclared: true
        at: src/occupancy_map_monitor_middleware_handle.cpp:103
      octomap_frame:
        type: String
        undeclared: true
        at: src/occupancy_map_monitor_middleware_handle.cpp:83
      octomap_resolution:
        type: Double
        undeclared: true
        at: src/occupancy_map_monitor_middleware_handle.cpp:73
      sensors:
        type: Array[String]
        undeclared: true
        at: src/occupancy_map_monitor_middleware_handle.cpp:91
    loads:
      - base: occupancy_map_monitor::OccupancyMapUpdater
        class: $(param $(item).sensor_plugin '')
        instance: $(item)
        each: [ $(param sensors) ]
        at: src/occupancy_map_monitor_middleware_handle.cpp:129
