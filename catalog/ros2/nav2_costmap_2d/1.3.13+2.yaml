format: 2
name: nav2_costmap_2d
version: 1.3.13+2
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
      "*":
        type: nav_msgs/msg/OccupancyGrid
        qos: { depth: 1, reliability: reliable, durability: transient_local }
        at: src/costmap_2d_publisher.cpp:73
      "*_raw":
        type: nav2_msgs/msg/Costmap
        qos: { depth: 1, reliability: reliable, durability: transient_local }
        at: src/costmap_2d_publisher.cpp:76
      "*_raw_updates":
        type: nav2_msgs/msg/CostmapUpdate
        qos: { depth: 1, reliability: reliable, durability: transient_local }
        at: src/costmap_2d_publisher.cpp:81
      "*_updates":
        type: map_msgs/msg/OccupancyGridUpdate
        qos: { depth: 1, reliability: reliable, durability: transient_local }
        at: src/costmap_2d_publisher.cpp:79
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
      published_footprint:
        type: geometry_msgs/msg/PolygonStamped
        qos: { reliability: system_default, durability: system_default }
        at: src/costmap_2d_ros.cpp:228
    subscribers:
      /tf:
        type: tf2_msgs/msg/TFMessage
        onHelper: true
        qos: { depth: 100 }
        at: src/costmap_2d_ros.cpp:175
      /tf_static:
        type: tf2_msgs/msg/TFMessage
        onHelper: true
        qos: { depth: 100, durability: transient_local }
        at: src/costmap_2d_ros.cpp:175
      footprint:
        type: geometry_msgs/msg/Polygon
        qos: { reliability: system_default, durability: system_default }
        at: src/costmap_2d_ros.cpp:223
    serviceservers:
      clear_around_costmap: { type: nav2_msgs/srv/ClearCostmapAroundRobot, at: src/clear_costmap_service.cpp:50 }
      clear_around_pose_costmap: { type: nav2_msgs/srv/ClearCostmapAroundPose, at: src/clear_costmap_service.cpp:56 }
      clear_entirely_costmap: { type: nav2_msgs/srv/ClearEntireCostmap, at: src/clear_costmap_service.cpp:62 }
      clear_except_costmap: { type: nav2_msgs/srv/ClearCostmapExceptRegion, at: src/clear_costmap_service.cpp:44 }
      get_*: { type: nav2_msgs/srv/GetCostmap, at: src/costmap_2d_publisher.cpp:85 }
      get_cost_costmap: { type: nav2_msgs/srv/GetCost, at: src/costmap_2d_ros.cpp:260 }
      get_costmap: { type: nav2_msgs/srv/GetCostmap, at: src/costmap_2d_publisher.cpp:85 }
    parameters:
      "*.plugin":
        type: String
        nameFrom: $(item).plugin
        each: [ $(param plugins) ]
        required: true
        at: ../nav2_util/include/nav2_util/node_utils.hpp:255
      "*.plugin (2)":
        type: String
        nameFrom: $(item).plugin
        each: [ $(param filters) ]
        required: true
        at: ../nav2_util/include/nav2_util/node_utils.hpp:255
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
        if: $(contains $(param plugins) inflation_layer)
        at: src/costmap_2d_ros.cpp:426
      initial_transform_timeout: { type: Double, default: 60.0, at: src/costmap_2d_ros.cpp:132 }
      lethal_cost_threshold: { type: Integer, default: 100, at: src/costmap_2d_ros.cpp:119 }
      map_topic: { type: String, default: map, at: src/costmap_2d_ros.cpp:73 }
      map_vis_z: { type: Double, default: 0.0, at: src/costmap_2d_ros.cpp:113 }
      observation_sources: { type: String, default: "", at: src/costmap_2d_ros.cpp:120 }
      obstacle_layer.plugin:
        type: String
        default: nav2_costmap_2d::ObstacleLayer
        if: $(contains $(param plugins) obstacle_layer)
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
        if: $(contains $(param plugins) static_layer)
        at: src/costmap_2d_ros.cpp:426
      track_unknown_space: { type: Boolean, default: false, at: src/costmap_2d_ros.cpp:130 }
      transform_tolerance: { type: Double, default: 0.3, at: src/costmap_2d_ros.cpp:131 }
      trinary_costmap: { type: Boolean, default: true, at: src/costmap_2d_ros.cpp:133 }
      unknown_cost_value: { type: Integer, default: 255, at: src/costmap_2d_ros.cpp:134 }
      update_frequency: { type: Double, default: 5.0, at: src/costmap_2d_ros.cpp:135 }
      use_maximum: { type: Boolean, default: false, at: src/costmap_2d_ros.cpp:136 }
      width: { type: Integer, default: 5, at: src/costmap_2d_ros.cpp:118 }
    loads:
      - base: nav2_costmap_2d::Layer
        class: $(param $(item).plugin)
        instance: $(item)
        each: [ $(param plugins) ]
        at: src/costmap_2d_ros.cpp:181
      - base: nav2_costmap_2d::Layer
        class: $(param $(item).plugin)
        instance: $(item)
        each: [ $(param filters) ]
        at: src/costmap_2d_ros.cpp:181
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
      voxel_grid:
        type: nav2_msgs/msg/VoxelGrid
        qos: { reliability: system_default, durability: system_default }
        at: src/costmap_2d_cloud.cpp:224
  nav2_costmap_2d_markers:
    node: costmap_2d_marker
    at: src/costmap_2d_markers.cpp:151
    publishers:
      visualization_marker:
        type: visualization_msgs/msg/Marker
        qos: { depth: 1 }
        at: src/costmap_2d_markers.cpp:155
    subscribers:
      voxel_grid:
        type: nav2_msgs/msg/VoxelGrid
        qos: { reliability: system_default, durability: system_default }
        at: src/costmap_2d_markers.cpp:158
plugins:
  nav2_costmap_2d::BinaryFilter:
    class: nav2_costmap_2d::BinaryFilter
    base: nav2_costmap_2d::Layer
    at: include/nav2_costmap_2d/costmap_filters/binary_filter.hpp:57
    publishers:
      binary_state:
        type: std_msgs/msg/Bool
        nameFrom: $(param $(instance).binary_state_topic)
        qos: { depth: 10 }
        at: plugins/costmap_filters/binary_filter.cpp:91
    subscribers:
      "*":
        type: nav2_msgs/msg/CostmapFilterInfo
        nameFrom: $(param $(instance).filter_info_topic)
        qos: { depth: 1, reliability: reliable, durability: transient_local }
        at: plugins/costmap_filters/binary_filter.cpp:83
      "* (2)":
        type: nav_msgs/msg/OccupancyGrid
        conditional: true
        qos: { depth: 1, reliability: reliable, durability: transient_local }
        at: plugins/costmap_filters/binary_filter.cpp:142
    serviceservers:
      "*/toggle_filter":
        type: std_srvs/srv/SetBool
        nameFrom: $(instance)/toggle_filter
        at: plugins/costmap_filters/costmap_filter.cpp:86
    parameters:
      binary_state_topic:
        type: String
        default: binary_state
        at: plugins/costmap_filters/binary_filter.cpp:72
      default_state: { type: Boolean, default: false, at: plugins/costmap_filters/binary_filter.cpp:70 }
      enabled: { type: Boolean, default: true, at: plugins/costmap_filters/costmap_filter.cpp:74 }
      filter_info_topic: { type: String, required: true, at: plugins/costmap_filters/costmap_filter.cpp:75 }
      flip_threshold:
        type: Double
        default: 50.0
        at: plugins/costmap_filters/binary_filter.cpp:74
      transform_tolerance:
        type: Double
        default: 0.1
        at: plugins/costmap_filters/costmap_filter.cpp:76
  nav2_costmap_2d::DenoiseLayer:
    class: nav2_costmap_2d::DenoiseLayer
    base: nav2_costmap_2d::Layer
    at: include/nav2_costmap_2d/denoise_layer.hpp:28
    parameters:
      enabled: { type: Boolean, default: true, at: plugins/denoise_layer.cpp:31 }
      group_connectivity_type: { type: Integer, default: 8, at: plugins/denoise_layer.cpp:35 }
      minimal_group_size: { type: Integer, default: 2, at: plugins/denoise_layer.cpp:33 }
  nav2_costmap_2d::InflationLayer:
    class: nav2_costmap_2d::InflationLayer
    base: nav2_costmap_2d::Layer
    at: include/nav2_costmap_2d/inflation_layer.hpp:82
    parameters:
      cost_scaling_factor: { type: Double, default: 10.0, at: plugins/inflation_layer.cpp:94 }
      enabled: { type: Boolean, default: true, at: plugins/inflation_layer.cpp:92 }
      inflate_around_unknown: { type: Boolean, default: false, at: plugins/inflation_layer.cpp:96 }
      inflate_unknown: { type: Boolean, default: false, at: plugins/inflation_layer.cpp:95 }
      inflation_radius: { type: Double, default: 0.55, at: plugins/inflation_layer.cpp:93 }
  nav2_costmap_2d::KeepoutFilter:
    class: nav2_costmap_2d::KeepoutFilter
    base: nav2_costmap_2d::Layer
    at: include/nav2_costmap_2d/costmap_filters/keepout_filter.hpp:57
    subscribers:
      "*":
        type: nav2_msgs/msg/CostmapFilterInfo
        nameFrom: $(param $(instance).filter_info_topic)
        qos: { depth: 1, reliability: reliable, durability: transient_local }
        at: plugins/costmap_filters/keepout_filter.cpp:72
      "* (2)":
        type: nav_msgs/msg/OccupancyGrid
        conditional: true
        qos: { depth: 1, reliability: reliable, durability: transient_local }
        at: plugins/costmap_filters/keepout_filter.cpp:127
    serviceservers:
      "*/toggle_filter":
        type: std_srvs/srv/SetBool
        nameFrom: $(instance)/toggle_filter
        at: plugins/costmap_filters/costmap_filter.cpp:86
    parameters:
      enabled: { type: Boolean, default: true, at: plugins/costmap_filters/costmap_filter.cpp:74 }
      filter_info_topic: { type: String, required: true, at: plugins/costmap_filters/costmap_filter.cpp:75 }
      lethal_override_cost: { type: Integer, default: 252, at: plugins/costmap_filters/keepout_filter.cpp:80 }
      override_lethal_cost: { type: Boolean, default: false, at: plugins/costmap_filters/keepout_filter.cpp:78 }
      transform_tolerance:
        type: Double
        default: 0.1
        at: plugins/costmap_filters/costmap_filter.cpp:76
  nav2_costmap_2d::ObstacleLayer:
    class: nav2_costmap_2d::ObstacleLayer
    base: nav2_costmap_2d::Layer
    at: include/nav2_costmap_2d/obstacle_layer.hpp:68
    subscribers:
      "*":
        type: sensor_msgs/msg/LaserScan
        otherTypes: [ sensor_msgs/msg/PointCloud2 ]
        nameFrom: $(param $(instance).$(item).topic)
        conditional: true
        each: [ $(words $(param $(instance).observation_sources)) ]
        cases:
          - if: $(equals $(param $(instance).$(item).data_type) LaserScan)
            type: sensor_msgs/msg/LaserScan
          - if: $(not $(equals $(param $(instance).$(item).data_type) LaserScan))
            type: sensor_msgs/msg/PointCloud2
        qos: { profile: sensor_qos, depth: 50 }
        at: plugins/obstacle_layer.cpp:233
    parameters:
      "*.clearing":
        type: Boolean
        default: false
        nameFrom: $(instance).$(item).clearing
        each: [ $(words $(param $(instance).observation_sources)) ]
        at: plugins/obstacle_layer.cpp:153
      "*.data_type":
        type: String
        default: LaserScan
        nameFrom: $(instance).$(item).data_type
        each: [ $(words $(param $(instance).observation_sources)) ]
        at: plugins/obstacle_layer.cpp:148
      "*.expected_update_rate":
        type: Double
        default: 0.0
        nameFrom: $(instance).$(item).expected_update_rate
        each: [ $(words $(param $(instance).observation_sources)) ]
        at: plugins/obstacle_layer.cpp:147
      "*.inf_is_valid":
        type: Boolean
        default: false
        nameFrom: $(instance).$(item).inf_is_valid
        each: [ $(words $(param $(instance).observation_sources)) ]
        at: plugins/obstacle_layer.cpp:151
      "*.marking":
        type: Boolean
        default: true
        nameFrom: $(instance).$(item).marking
        each: [ $(words $(param $(instance).observation_sources)) ]
        at: plugins/obstacle_layer.cpp:152
      "*.max_obstacle_height":
        type: Double
        default: 0.0
        nameFrom: $(instance).$(item).max_obstacle_height
        each: [ $(words $(param $(instance).observation_sources)) ]
        at: plugins/obstacle_layer.cpp:150
      "*.min_obstacle_height":
        type: Double
        default: 0.0
        nameFrom: $(instance).$(item).min_obstacle_height
        each: [ $(words $(param $(instance).observation_sources)) ]
        at: plugins/obstacle_layer.cpp:149
      "*.observation_persistence":
        type: Double
        default: 0.0
        nameFrom: $(instance).$(item).observation_persistence
        each: [ $(words $(param $(instance).observation_sources)) ]
        at: plugins/obstacle_layer.cpp:146
      "*.obstacle_max_range":
        type: Double
        default: 2.5
        nameFrom: $(instance).$(item).obstacle_max_range
        each: [ $(words $(param $(instance).observation_sources)) ]
        at: plugins/obstacle_layer.cpp:154
      "*.obstacle_min_range":
        type: Double
        default: 0.0
        nameFrom: $(instance).$(item).obstacle_min_range
        each: [ $(words $(param $(instance).observation_sources)) ]
        at: plugins/obstacle_layer.cpp:155
      "*.raytrace_max_range":
        type: Double
        default: 3.0
        nameFrom: $(instance).$(item).raytrace_max_range
        each: [ $(words $(param $(instance).observation_sources)) ]
        at: plugins/obstacle_layer.cpp:156
      "*.raytrace_min_range":
        type: Double
        default: 0.0
        nameFrom: $(instance).$(item).raytrace_min_range
        each: [ $(words $(param $(instance).observation_sources)) ]
        at: plugins/obstacle_layer.cpp:157
      "*.sensor_frame":
        type: String
        default: ""
        nameFrom: $(instance).$(item).sensor_frame
        each: [ $(words $(param $(instance).observation_sources)) ]
        at: plugins/obstacle_layer.cpp:145
      "*.topic":
        type: String
        defaultFrom: $(item)
        nameFrom: $(instance).$(item).topic
        each: [ $(words $(param $(instance).observation_sources)) ]
        at: plugins/obstacle_layer.cpp:144
      combination_method: { type: Integer, default: 1, at: plugins/obstacle_layer.cpp:87 }
      enabled: { type: Boolean, default: true, at: plugins/obstacle_layer.cpp:83 }
      footprint_clearing_enabled: { type: Boolean, default: true, at: plugins/obstacle_layer.cpp:84 }
      max_obstacle_height: { type: Double, default: 2.0, at: plugins/obstacle_layer.cpp:86 }
      min_obstacle_height: { type: Double, default: 0.0, at: plugins/obstacle_layer.cpp:85 }
      observation_sources: { type: String, default: "", at: plugins/obstacle_layer.cpp:88 }
  nav2_costmap_2d::PluginContainerLayer:
    class: nav2_costmap_2d::PluginContainerLayer
    base: nav2_costmap_2d::Layer
    partial: true
    at: include/nav2_costmap_2d/plugin_container_layer.hpp:43
    parameters:
      "*.plugin":
        type: String
        nameFrom: $(instance).$(item).plugin
        each: [ $(param $(instance).plugins) ]
        required: true
        at: ../nav2_util/include/nav2_util/node_utils.hpp:255
      combination_method: { type: Integer, default: 1, at: plugins/plugin_container_layer.cpp:42 }
      enabled: { type: Boolean, default: true, at: plugins/plugin_container_layer.cpp:38 }
      plugins: { type: "Array[String]", default: [], at: plugins/plugin_container_layer.cpp:40 }
    loads:
      - base: nav2_costmap_2d::Layer
        class: $(param $(instance).$(item).plugin)
        instance: $(instance).$(item)
        each: [ $(param $(instance).plugins) ]
        at: plugins/plugin_container_layer.cpp:62
  nav2_costmap_2d::RangeSensorLayer:
    class: nav2_costmap_2d::RangeSensorLayer
    base: nav2_costmap_2d::Layer
    at: include/nav2_costmap_2d/range_sensor_layer.hpp:60
    subscribers:
      "*":
        type: sensor_msgs/msg/Range
        nameFrom: $(item)
        conditional: true
        each: [ $(param $(instance).topics) ]
        qos: { profile: sensor_qos }
        at: plugins/range_sensor_layer.cpp:153
    parameters:
      clear_on_max_reading: { type: Boolean, default: false, at: plugins/range_sensor_layer.cpp:88 }
      clear_threshold: { type: Double, default: 0.2, at: plugins/range_sensor_layer.cpp:84 }
      enabled: { type: Boolean, default: true, at: plugins/range_sensor_layer.cpp:76 }
      inflate_cone: { type: Double, default: 1.0, at: plugins/range_sensor_layer.cpp:80 }
      input_sensor_type: { type: String, default: ALL, at: plugins/range_sensor_layer.cpp:101 }
      mark_threshold: { type: Double, default: 0.8, at: plugins/range_sensor_layer.cpp:86 }
      no_readings_timeout: { type: Double, default: 0.0, at: plugins/range_sensor_layer.cpp:82 }
      phi: { type: Double, default: 1.2, at: plugins/range_sensor_layer.cpp:78 }
      topics: { type: "Array[String]", default: [], at: plugins/range_sensor_layer.cpp:96 }
  nav2_costmap_2d::SpeedFilter:
    class: nav2_costmap_2d::SpeedFilter
    base: nav2_costmap_2d::Layer
    at: include/nav2_costmap_2d/costmap_filters/speed_filter.hpp:57
    publishers:
      speed_limit:
        type: nav2_msgs/msg/SpeedLimit
        nameFrom: $(param $(instance).speed_limit_topic)
        qos: { depth: 10 }
        at: plugins/costmap_filters/speed_filter.cpp:86
    subscribers:
      "*":
        type: nav2_msgs/msg/CostmapFilterInfo
        nameFrom: $(param $(instance).filter_info_topic)
        qos: { depth: 1, reliability: reliable, durability: transient_local }
        at: plugins/costmap_filters/speed_filter.cpp:78
      "* (2)":
        type: nav_msgs/msg/OccupancyGrid
        conditional: true
        qos: { depth: 1, reliability: reliable, durability: transient_local }
        at: plugins/costmap_filters/speed_filter.cpp:149
    serviceservers:
      "*/toggle_filter":
        type: std_srvs/srv/SetBool
        nameFrom: $(instance)/toggle_filter
        at: plugins/costmap_filters/costmap_filter.cpp:86
    parameters:
      enabled: { type: Boolean, default: true, at: plugins/costmap_filters/costmap_filter.cpp:74 }
      filter_info_topic: { type: String, required: true, at: plugins/costmap_filters/costmap_filter.cpp:75 }
      speed_limit_topic:
        type: String
        default: speed_limit
        at: plugins/costmap_filters/speed_filter.cpp:69
      transform_tolerance:
        type: Double
        default: 0.1
        at: plugins/costmap_filters/costmap_filter.cpp:76
  nav2_costmap_2d::StaticLayer:
    class: nav2_costmap_2d::StaticLayer
    base: nav2_costmap_2d::Layer
    at: include/nav2_costmap_2d/static_layer.hpp:60
    subscribers:
      "*":
        type: nav_msgs/msg/OccupancyGrid
        nameFrom: $(if $(not $(equals $(param $(instance).map_topic) '')) $(param $(instance).map_topic) $(param map_topic ''))
        cases:
          - if: $(param $(instance).map_subscribe_transient_local)
            qos: { depth: 1, reliability: reliable, durability: transient_local }
          - if: $(not $(param $(instance).map_subscribe_transient_local))
            qos: { depth: 10 }
        qos: { depth: 1, reliability: reliable, durability: transient_local }
        at: plugins/static_layer.cpp:96
      "*_updates":
        type: map_msgs/msg/OccupancyGridUpdate
        nameFrom: $(if $(not $(equals $(param $(instance).map_topic) '')) $(param $(instance).map_topic) $(param map_topic ''))_updates
        conditional: true
        if: $(param $(instance).subscribe_to_updates)
        qos: { reliability: system_default, durability: system_default }
        at: plugins/static_layer.cpp:102
    parameters:
      enabled: { type: Boolean, default: true, at: plugins/static_layer.cpp:137 }
      footprint_clearing_enabled: { type: Boolean, default: false, at: plugins/static_layer.cpp:142 }
      map_subscribe_transient_local: { type: Boolean, default: true, at: plugins/static_layer.cpp:139 }
      map_topic: { type: String, default: "", at: plugins/static_layer.cpp:141 }
      subscribe_to_updates: { type: Boolean, default: false, at: plugins/static_layer.cpp:138 }
      transform_tolerance: { type: Double, default: 0.0, at: plugins/static_layer.cpp:140 }
  nav2_costmap_2d::VoxelLayer:
    class: nav2_costmap_2d::VoxelLayer
    base: nav2_costmap_2d::Layer
    at: include/nav2_costmap_2d/voxel_layer.hpp:64
    publishers:
      clearing_endpoints:
        type: sensor_msgs/msg/PointCloud2
        qos: { depth: 1, reliability: reliable, durability: transient_local }
        at: plugins/voxel_layer.cpp:105
      voxel_grid:
        type: nav2_msgs/msg/VoxelGrid
        conditional: true
        if: $(param $(instance).publish_voxel_map)
        qos: { depth: 1, reliability: reliable, durability: transient_local }
        at: plugins/voxel_layer.cpp:100
    subscribers:
      "*":
        type: sensor_msgs/msg/LaserScan
        otherTypes: [ sensor_msgs/msg/PointCloud2 ]
        nameFrom: $(param $(instance).$(item).topic)
        conditional: true
        each: [ $(words $(param $(instance).observation_sources)) ]
        cases:
          - if: $(equals $(param $(instance).$(item).data_type) LaserScan)
            type: sensor_msgs/msg/LaserScan
          - if: $(not $(equals $(param $(instance).$(item).data_type) LaserScan))
            type: sensor_msgs/msg/PointCloud2
        qos: { profile: sensor_qos, depth: 50 }
        at: plugins/obstacle_layer.cpp:233
    parameters:
      "*.clearing":
        type: Boolean
        default: false
        nameFrom: $(instance).$(item).clearing
        each: [ $(words $(param $(instance).observation_sources)) ]
        at: plugins/obstacle_layer.cpp:153
      "*.data_type":
        type: String
        default: LaserScan
        nameFrom: $(instance).$(item).data_type
        each: [ $(words $(param $(instance).observation_sources)) ]
        at: plugins/obstacle_layer.cpp:148
      "*.expected_update_rate":
        type: Double
        default: 0.0
        nameFrom: $(instance).$(item).expected_update_rate
        each: [ $(words $(param $(instance).observation_sources)) ]
        at: plugins/obstacle_layer.cpp:147
      "*.inf_is_valid":
        type: Boolean
        default: false
        nameFrom: $(instance).$(item).inf_is_valid
        each: [ $(words $(param $(instance).observation_sources)) ]
        at: plugins/obstacle_layer.cpp:151
      "*.marking":
        type: Boolean
        default: true
        nameFrom: $(instance).$(item).marking
        each: [ $(words $(param $(instance).observation_sources)) ]
        at: plugins/obstacle_layer.cpp:152
      "*.max_obstacle_height":
        type: Double
        default: 0.0
        nameFrom: $(instance).$(item).max_obstacle_height
        each: [ $(words $(param $(instance).observation_sources)) ]
        at: plugins/obstacle_layer.cpp:150
      "*.min_obstacle_height":
        type: Double
        default: 0.0
        nameFrom: $(instance).$(item).min_obstacle_height
        each: [ $(words $(param $(instance).observation_sources)) ]
        at: plugins/obstacle_layer.cpp:149
      "*.observation_persistence":
        type: Double
        default: 0.0
        nameFrom: $(instance).$(item).observation_persistence
        each: [ $(words $(param $(instance).observation_sources)) ]
        at: plugins/obstacle_layer.cpp:146
      "*.obstacle_max_range":
        type: Double
        default: 2.5
        nameFrom: $(instance).$(item).obstacle_max_range
        each: [ $(words $(param $(instance).observation_sources)) ]
        at: plugins/obstacle_layer.cpp:154
      "*.obstacle_min_range":
        type: Double
        default: 0.0
        nameFrom: $(instance).$(item).obstacle_min_range
        each: [ $(words $(param $(instance).observation_sources)) ]
        at: plugins/obstacle_layer.cpp:155
      "*.raytrace_max_range":
        type: Double
        default: 3.0
        nameFrom: $(instance).$(item).raytrace_max_range
        each: [ $(words $(param $(instance).observation_sources)) ]
        at: plugins/obstacle_layer.cpp:156
      "*.raytrace_min_range":
        type: Double
        default: 0.0
        nameFrom: $(instance).$(item).raytrace_min_range
        each: [ $(words $(param $(instance).observation_sources)) ]
        at: plugins/obstacle_layer.cpp:157
      "*.sensor_frame":
        type: String
        default: ""
        nameFrom: $(instance).$(item).sensor_frame
        each: [ $(words $(param $(instance).observation_sources)) ]
        at: plugins/obstacle_layer.cpp:145
      "*.topic":
        type: String
        defaultFrom: $(item)
        nameFrom: $(instance).$(item).topic
        each: [ $(words $(param $(instance).observation_sources)) ]
        at: plugins/obstacle_layer.cpp:144
      combination_method: { type: Integer, default: 1, at: plugins/obstacle_layer.cpp:87 }
      enabled: { type: Boolean, default: true, at: plugins/obstacle_layer.cpp:83 }
      footprint_clearing_enabled: { type: Boolean, default: true, at: plugins/obstacle_layer.cpp:84 }
      mark_threshold: { type: Integer, default: 0, at: plugins/voxel_layer.cpp:73 }
      max_obstacle_height: { type: Double, default: 2.0, at: plugins/obstacle_layer.cpp:86 }
      min_obstacle_height: { type: Double, default: 0.0, at: plugins/obstacle_layer.cpp:85 }
      observation_sources: { type: String, default: "", at: plugins/obstacle_layer.cpp:88 }
      origin_z: { type: Double, default: 0.0, at: plugins/voxel_layer.cpp:70 }
      publish_voxel_map: { type: Boolean, default: false, at: plugins/voxel_layer.cpp:75 }
      unknown_threshold: { type: Integer, default: 15, at: plugins/voxel_layer.cpp:72 }
      z_resolution: { type: Double, default: 0.2, at: plugins/voxel_layer.cpp:71 }
      z_voxels: { type: Integer, default: 10, at: plugins/voxel_layer.cpp:69 }
systems:
  costmap_map_server:
    fromFile: nav2_costmap_2d/test/test_launch_files/costmap_map_server.launch.py
    launchFile: true
    nodes:
      map_server:
        from: nav2_map_server.map_server
        parameters: { yaml_filename: $(str $(env TEST_MAP)) }
        at: test/test_launch_files/costmap_map_server.launch.py:27
    at: test/test_launch_files/costmap_map_server.launch.py
overlaid:
  - key: [ description ]
