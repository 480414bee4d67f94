format: 1
name: nav2_costmap_2d
version: 1.1.20
ros: 2
fromGitRepo: https://github.com/ros-navigation/navigation2.git:humble
commit: 3c3db59d6969d8ecee8e68468693d006397f4a0c
path: nav2_costmap_2d
license: BSD-3-Clause, Apache-2.0
buildType: ament_cmake
description: Keeps a layered grid of where the robot may drive, from the map and its sensors.
dependencies:
  angles: "*"
  geometry_msgs: "*"
  laser_geometry: "*"
  map_msgs: "*"
  message_filters: "*"
  nav2_common: "*"
  nav2_msgs: "*"
  nav2_util: "*"
  nav2_voxel_grid: "*"
  nav_msgs: "*"
  pluginlib: "*"
  rclcpp: "*"
  rclcpp_lifecycle: "*"
  sensor_msgs: "*"
  std_msgs: "*"
  std_srvs: "*"
  tf2: "*"
  tf2_geometry_msgs: "*"
  tf2_msgs: "*"
  tf2_ros: "*"
  tf2_sensor_msgs: "*"
  visualization_msgs: "*"
artifacts:
  nav2_costmap_2d:
    node: costmap
    lifecycle: true
    partial: true
    at: src/costmap_2d_node.cpp:46
    publishers:
      costmap:
        type: nav_msgs/msg/OccupancyGrid
        qos: { depth: 1, reliability: reliable, durability: transient_local }
        at: src/costmap_2d_ros.cpp:238
      costmap_raw:
        type: nav2_msgs/msg/Costmap
        qos: { depth: 1, reliability: reliable, durability: transient_local }
        at: src/costmap_2d_publisher.cpp:74
      costmap_updates:
        type: map_msgs/msg/OccupancyGridUpdate
        qos: { depth: 1, reliability: reliable, durability: transient_local }
        at: src/costmap_2d_publisher.cpp:77
      published_footprint: { type: geometry_msgs/msg/PolygonStamped, at: src/costmap_2d_ros.cpp:235 }
    subscribers:
      /tf:
        type: tf2_msgs/msg/TFMessage
        qos: { depth: 100 }
        at: src/costmap_2d_ros.cpp:187
      /tf_static:
        type: tf2_msgs/msg/TFMessage
        qos: { depth: 100, durability: transient_local }
        at: src/costmap_2d_ros.cpp:187
      footprint: { type: geometry_msgs/msg/Polygon, at: src/costmap_2d_ros.cpp:230 }
    serviceservers:
      clear_around_costmap: { type: nav2_msgs/srv/ClearCostmapAroundRobot, at: src/clear_costmap_service.cpp:49 }
      clear_entirely_costmap: { type: nav2_msgs/srv/ClearEntireCostmap, at: src/clear_costmap_service.cpp:55 }
      clear_except_costmap: { type: nav2_msgs/srv/ClearCostmapExceptRegion, at: src/clear_costmap_service.cpp:43 }
      get_costmap: { type: nav2_msgs/srv/GetCostmap, at: src/costmap_2d_publisher.cpp:81 }
    parameters:
      "*.plugin": { type: String, required: true, at: ../nav2_util/include/nav2_util/node_utils.hpp:139 }
      always_send_full_costmap: { type: Boolean, default: false, at: src/costmap_2d_ros.cpp:129 }
      filters: { type: "Array[String]", default: [], at: src/costmap_2d_ros.cpp:143 }
      footprint: { type: String, default: "[]", at: src/costmap_2d_ros.cpp:131 }
      footprint_padding: { type: Double, default: 0.01, at: src/costmap_2d_ros.cpp:130 }
      global_frame: { type: String, default: map, at: src/costmap_2d_ros.cpp:132 }
      height: { type: Integer, default: 5, at: src/costmap_2d_ros.cpp:133 }
      inflation_layer.plugin:
        type: String
        default: nav2_costmap_2d::InflationLayer
        at: src/costmap_2d_ros.cpp:385
      lethal_cost_threshold: { type: Integer, default: 100, at: src/costmap_2d_ros.cpp:135 }
      map_topic: { type: String, default: /map, at: src/costmap_2d_ros.cpp:136 }
      observation_sources: { type: String, default: "", at: src/costmap_2d_ros.cpp:139 }
      obstacle_layer.plugin:
        type: String
        default: nav2_costmap_2d::ObstacleLayer
        at: src/costmap_2d_ros.cpp:385
      origin_x: { type: Double, default: 0.0, at: src/costmap_2d_ros.cpp:140 }
      origin_y: { type: Double, default: 0.0, at: src/costmap_2d_ros.cpp:141 }
      plugins:
        type: Array[String]
        default: [ static_layer, obstacle_layer, inflation_layer ]
        at: src/costmap_2d_ros.cpp:142
      publish_frequency: { type: Double, default: 1.0, at: src/costmap_2d_ros.cpp:144 }
      resolution: { type: Double, default: 0.1, at: src/costmap_2d_ros.cpp:145 }
      robot_base_frame: { type: String, default: base_link, at: src/costmap_2d_ros.cpp:146 }
      robot_radius: { type: Double, default: 0.1, at: src/costmap_2d_ros.cpp:147 }
      rolling_window: { type: Boolean, default: false, at: src/costmap_2d_ros.cpp:148 }
      static_layer.plugin:
        type: String
        default: nav2_costmap_2d::StaticLayer
        at: src/costmap_2d_ros.cpp:385
      track_unknown_space: { type: Boolean, default: false, at: src/costmap_2d_ros.cpp:149 }
      transform_tolerance: { type: Double, default: 0.3, at: src/costmap_2d_ros.cpp:150 }
      trinary_costmap: { type: Boolean, default: true, at: src/costmap_2d_ros.cpp:151 }
      unknown_cost_value: { type: Integer, default: 255, at: src/costmap_2d_ros.cpp:152 }
      update_frequency: { type: Double, default: 5.0, at: src/costmap_2d_ros.cpp:153 }
      use_maximum: { type: Boolean, default: false, at: src/costmap_2d_ros.cpp:154 }
      width: { type: Integer, default: 5, at: src/costmap_2d_ros.cpp:134 }
  nav2_costmap_2d_cloud:
    node: costmap_2d_cloud
    at: src/costmap_2d_cloud.cpp:216
    publishers:
      voxel_marked_cloud:
        type: sensor_msgs/msg/PointCloud2
        qos: { depth: 1 }
        at: src/costmap_2d_cloud.cpp:220
      voxel_unknown_cloud:
        type: sensor_msgs/msg/PointCloud2
        qos: { depth: 1 }
        at: src/costmap_2d_cloud.cpp:222
    subscribers:
      voxel_grid: { type: nav2_msgs/msg/VoxelGrid, at: src/costmap_2d_cloud.cpp:224 }
  nav2_costmap_2d_markers:
    node: costmap_2d_marker
    at: src/costmap_2d_markers.cpp:151
    publishers:
      visualization_marker:
        type: visualization_msgs/msg/Marker
        qos: { depth: 1 }
        at: src/costmap_2d_markers.cpp:155
    subscribers:
      voxel_grid: { type: nav2_msgs/msg/VoxelGrid, at: src/costmap_2d_markers.cpp:158 }
systems:
  costmap_map_server:
    fromFile: nav2_costmap_2d/test/test_launch_files/costmap_map_server.launch.py
    nodes:
      map_server:
        from: nav2_map_server.map_server
        parameters: { yaml_filename: $(str $(env TEST_MAP)) }
        at: test/test_launch_files/costmap_map_server.launch.py:26
    at: test/test_launch_files/costmap_map_server.launch.py
overlaid:
  - key: [ description ]
