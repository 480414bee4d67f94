format: 1
name: nav2_costmap_2d
version: 1.3.13
ros: 2
fromGitRepo: https://github.com/ros-navigation/navigation2.git:jazzy
commit: f4108e5b1c2bce804a1aa0c7be6673a8eb4a1501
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
    at: src/costmap_2d_ros.cpp:65
    publishers:
      costmap:
        type: nav_msgs/msg/OccupancyGrid
        qos: { depth: 1, reliability: reliable, durability: transient_local }
        at: src/costmap_2d_ros.cpp:231
      costmap_raw:
        type: nav2_msgs/msg/Costmap
        qos: { depth: 1, reliability: reliable, durability: transient_local }
        at: src/costmap_2d_publisher.cpp:76
      costmap_raw_updates:
        type: nav2_msgs/msg/CostmapUpdate
        qos: { depth: 1, reliability: reliable, durability: transient_local }
        at: src/costmap_2d_publisher.cpp:81
      costmap_updates:
        type: map_msgs/msg/OccupancyGridUpdate
        qos: { depth: 1, reliability: reliable, durability: transient_local }
        at: src/costmap_2d_publisher.cpp:79
      inflation_layer:
        type: nav_msgs/msg/OccupancyGrid
        conditional: true
        qos: { depth: 1, reliability: reliable, durability: transient_local }
        at: src/costmap_2d_ros.cpp:242
      inflation_layer_raw:
        type: nav2_msgs/msg/Costmap
        conditional: true
        qos: { depth: 1, reliability: reliable, durability: transient_local }
        at: src/costmap_2d_publisher.cpp:76
      inflation_layer_raw_updates:
        type: nav2_msgs/msg/CostmapUpdate
        conditional: true
        qos: { depth: 1, reliability: reliable, durability: transient_local }
        at: src/costmap_2d_publisher.cpp:81
      inflation_layer_updates:
        type: map_msgs/msg/OccupancyGridUpdate
        conditional: true
        qos: { depth: 1, reliability: reliable, durability: transient_local }
        at: src/costmap_2d_publisher.cpp:79
      published_footprint: { type: geometry_msgs/msg/PolygonStamped, at: src/costmap_2d_ros.cpp:228 }
    subscribers:
      /tf:
        type: tf2_msgs/msg/TFMessage
        qos: { depth: 100 }
        at: src/costmap_2d_ros.cpp:175
      /tf_static:
        type: tf2_msgs/msg/TFMessage
        qos: { depth: 100, durability: transient_local }
        at: src/costmap_2d_ros.cpp:175
      footprint: { type: geometry_msgs/msg/Polygon, at: src/costmap_2d_ros.cpp:223 }
    serviceservers:
      clear_around_costmap: { type: nav2_msgs/srv/ClearCostmapAroundRobot, at: src/clear_costmap_service.cpp:50 }
      clear_around_pose_costmap: { type: nav2_msgs/srv/ClearCostmapAroundPose, at: src/clear_costmap_service.cpp:56 }
      clear_entirely_costmap: { type: nav2_msgs/srv/ClearEntireCostmap, at: src/clear_costmap_service.cpp:62 }
      clear_except_costmap: { type: nav2_msgs/srv/ClearCostmapExceptRegion, at: src/clear_costmap_service.cpp:44 }
      get_cost_costmap: { type: nav2_msgs/srv/GetCost, at: src/costmap_2d_ros.cpp:260 }
      get_costmap: { type: nav2_msgs/srv/GetCostmap, at: src/costmap_2d_publisher.cpp:85 }
      get_inflation_layer:
        type: nav2_msgs/srv/GetCostmap
        conditional: true
        at: src/costmap_2d_publisher.cpp:85
    parameters:
      "*.plugin": { type: String, required: true, at: ../nav2_util/include/nav2_util/node_utils.hpp:255 }
      always_send_full_costmap: { type: Boolean, default: false, at: src/costmap_2d_ros.cpp:112 }
      autostart_node: { type: Boolean, default: false, at: ../nav2_util/src/lifecycle_node.cpp:46 }
      bond_heartbeat_period: { type: Double, default: 0.1, at: ../nav2_util/src/lifecycle_node.cpp:41 }
      filters: { type: "Array[String]", default: [], at: src/costmap_2d_ros.cpp:124 }
      footprint: { type: String, default: "[]", at: src/costmap_2d_ros.cpp:115 }
      footprint_padding: { type: Double, default: 0.01, at: src/costmap_2d_ros.cpp:114 }
      global_frame: { type: String, default: map, at: src/costmap_2d_ros.cpp:116 }
      height: { type: Integer, default: 5, at: src/costmap_2d_ros.cpp:117 }
      inflation_layer.plugin:
        type: String
        default: nav2_costmap_2d::InflationLayer
        at: src/costmap_2d_ros.cpp:426
      initial_transform_timeout: { type: Double, default: 60.0, at: src/costmap_2d_ros.cpp:132 }
      lethal_cost_threshold: { type: Integer, default: 100, at: src/costmap_2d_ros.cpp:119 }
      map_topic: { type: String, default: map, at: src/costmap_2d_ros.cpp:73 }
      map_vis_z: { type: Double, default: 0.0, at: src/costmap_2d_ros.cpp:113 }
      observation_sources: { type: String, default: "", at: src/costmap_2d_ros.cpp:120 }
      obstacle_layer.plugin:
        type: String
        default: nav2_costmap_2d::ObstacleLayer
        at: src/costmap_2d_ros.cpp:426
      origin_x: { type: Double, default: 0.0, at: src/costmap_2d_ros.cpp:121 }
      origin_y: { type: Double, default: 0.0, at: src/costmap_2d_ros.cpp:122 }
      plugins:
        type: Array[String]
        default: [ static_layer, obstacle_layer, inflation_layer ]
        at: src/costmap_2d_ros.cpp:123
      publish_frequency: { type: Double, default: 1.0, at: src/costmap_2d_ros.cpp:125 }
      resolution: { type: Double, default: 0.1, at: src/costmap_2d_ros.cpp:126 }
      robot_base_frame: { type: String, default: base_link, at: src/costmap_2d_ros.cpp:127 }
      robot_radius: { type: Double, default: 0.1, at: src/costmap_2d_ros.cpp:128 }
      rolling_window: { type: Boolean, default: false, at: src/costmap_2d_ros.cpp:129 }
      static_layer.plugin:
        type: String
        default: nav2_costmap_2d::StaticLayer
        at: src/costmap_2d_ros.cpp:426
      track_unknown_space: { type: Boolean, default: false, at: src/costmap_2d_ros.cpp:130 }
      transform_tolerance: { type: Double, default: 0.3, at: src/costmap_2d_ros.cpp:131 }
      trinary_costmap: { type: Boolean, default: true, at: src/costmap_2d_ros.cpp:133 }
      unknown_cost_value: { type: Integer, default: 255, at: src/costmap_2d_ros.cpp:134 }
      update_frequency: { type: Double, default: 5.0, at: src/costmap_2d_ros.cpp:135 }
      use_maximum: { type: Boolean, default: false, at: src/costmap_2d_ros.cpp:136 }
      width: { type: Integer, default: 5, at: src/costmap_2d_ros.cpp:118 }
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
        at: test/test_launch_files/costmap_map_server.launch.py:27
    at: test/test_launch_files/costmap_map_server.launch.py
overlaid:
  - key: [ description ]
