format: 2
name: costmap_2d
version: 1.17.3+2
ros: 1
fromGitRepo: https://github.com/ros-planning/navigation.git:noetic-devel
commit: 9ad644198e132d0e950579a3bc72c29da46e60b0
path: costmap_2d
license: BSD
buildType: catkin
dependencies:
  cmake_modules: "*"
  dynamic_reconfigure: "*"
  eigen: "*"
  geometry_msgs: "*"
  laser_geometry: "*"
  map_msgs: "*"
  message_filters: "*"
  message_generation: "*"
  message_runtime: "*"
  nav_msgs: "*"
  pluginlib: "*"
  rosconsole: "*"
  roscpp: "*"
  rostest: "*"
  sensor_msgs: "*"
  std_msgs: "*"
  tf2: "*"
  tf2_geometry_msgs: "*"
  tf2_msgs: "*"
  tf2_ros: "*"
  tf2_sensor_msgs: "*"
  visualization_msgs: "*"
  voxel_grid: "*"
msgs:
  VoxelGrid:
    at: msg/VoxelGrid.msg
    message:
      fields:
        - { name: header, type: std_msgs/msg/Header }
        - { name: data, type: "uint32[]" }
        - { name: origin, type: geometry_msgs/msg/Point32 }
        - { name: resolutions, type: geometry_msgs/msg/Vector3 }
        - { name: size_x, type: uint32 }
        - { name: size_y, type: uint32 }
        - { name: size_z, type: uint32 }
artifacts:
  costmap_2d_cloud:
    node: costmap_2d_cloud
    at: src/costmap_2d_cloud.cpp:194
    publishers:
      voxel_marked_cloud:
        type: sensor_msgs/msg/PointCloud
        qos: { depth: 2 }
        at: src/costmap_2d_cloud.cpp:199
      voxel_unknown_cloud:
        type: sensor_msgs/msg/PointCloud
        qos: { depth: 2 }
        at: src/costmap_2d_cloud.cpp:200
    subscribers:
      voxel_grid:
        type: costmap_2d/msg/VoxelGrid
        qos: { depth: 1 }
        at: src/costmap_2d_cloud.cpp:201
  costmap_2d_markers:
    node: costmap_2d_markers
    at: src/costmap_2d_markers.cpp:143
    publishers:
      visualization_marker:
        type: visualization_msgs/msg/Marker
        qos: { depth: 1 }
        at: src/costmap_2d_markers.cpp:148
    subscribers:
      voxel_grid:
        type: costmap_2d/msg/VoxelGrid
        qos: { depth: 1 }
        at: src/costmap_2d_markers.cpp:149
  costmap_2d_node:
    node: costmap_node
    partial: true
    at: src/costmap_2d_node.cpp:44
    publishers:
      ~/costmap/costmap:
        type: nav_msgs/msg/OccupancyGrid
        nameFrom: $(remapped ~/costmap)/costmap
        qos: { depth: 1 }
        at: src/costmap_2d_node.cpp:47
      ~/costmap/costmap_updates:
        type: map_msgs/msg/OccupancyGridUpdate
        nameFrom: $(remapped ~/costmap)/costmap_updates
        qos: { depth: 1 }
        at: src/costmap_2d_publisher.cpp:54
      ~/costmap/footprint:
        type: geometry_msgs/msg/PolygonStamped
        nameFrom: $(remapped ~/costmap)/$(param costmap/published_footprint)
        qos: { depth: 1 }
        at: src/costmap_2d_ros.cpp:155
    subscribers:
      /tf:
        type: tf2_msgs/msg/TFMessage
        qos: { depth: 100 }
        at: src/costmap_2d_node.cpp:46
      /tf_static:
        type: tf2_msgs/msg/TFMessage
        qos: { depth: 100, durability: transient_local }
        at: src/costmap_2d_node.cpp:46
      ~/costmap/footprint:
        type: geometry_msgs/msg/Polygon
        nameFrom: $(remapped ~/costmap)/$(param costmap/footprint_topic)
        qos: { depth: 1 }
        at: src/costmap_2d_ros.cpp:147
    parameters:
      costmap/*:
        type: "*"
        nameFrom: costmap/$(item)
        if: $(not $(given costmap/plugins))
        each: [ $(words $(param costmap/observation_sources)) ]
        at: src/costmap_2d_ros.cpp:59
      costmap/always_send_full_costmap: { type: Boolean, default: false, at: src/costmap_2d_ros.cpp:110 }
      costmap/cost_scaling_factor: { type: "*", at: src/costmap_2d_ros.cpp:254 }
      costmap/footprint: { type: String, default: "[]", at: cfg/Costmap2D.cfg:19 }
      costmap/footprint_padding: { type: Double, default: 0.01, at: cfg/Costmap2D.cfg:21 }
      costmap/footprint_topic: { type: String, default: footprint, at: src/costmap_2d_ros.cpp:146 }
      costmap/global_frame: { type: String, default: map, at: src/costmap_2d_ros.cpp:85 }
      costmap/height:
        type: Integer
        default: 10
        range: { min: 0 }
        at: cfg/Costmap2D.cfg:13
      costmap/inflation_radius: { type: "*", at: src/costmap_2d_ros.cpp:255 }
      costmap/lethal_cost_threshold:
        type: "*"
        if: $(or $(given costmap/plugins) $(and $(given costmap/static_map) $(param costmap/static_map)))
        at: src/costmap_2d_ros.cpp:213
      costmap/map_topic:
        type: "*"
        if: $(or $(given costmap/plugins) $(and $(given costmap/static_map) $(param costmap/static_map)))
        at: src/costmap_2d_ros.cpp:211
      costmap/map_type: { type: String, if: $(not $(given costmap/plugins)), at: src/costmap_2d_ros.cpp:218 }
      costmap/mark_threshold:
        type: "*"
        if: $(or $(given costmap/plugins) $(and $(given costmap/map_type) $(equals $(param costmap/map_type) voxel)))
        at: src/costmap_2d_ros.cpp:228
      costmap/max_obstacle_height: { type: "*", at: src/costmap_2d_ros.cpp:240 }
      costmap/observation_sources:
        type: String
        default: ""
        if: $(not $(given costmap/plugins))
        at: src/costmap_2d_ros.cpp:244
      costmap/obstacle_range: { type: "*", at: src/costmap_2d_ros.cpp:242 }
      costmap/origin_x: { type: Double, default: 0.0, at: cfg/Costmap2D.cfg:15 }
      costmap/origin_y: { type: Double, default: 0.0, at: cfg/Costmap2D.cfg:16 }
      costmap/origin_z:
        type: "*"
        if: $(or $(given costmap/plugins) $(and $(given costmap/map_type) $(equals $(param costmap/map_type) voxel)))
        at: src/costmap_2d_ros.cpp:225
      costmap/plugins: { type: "*", at: src/costmap_2d_ros.cpp:124 }
      costmap/publish_frequency:
        type: Double
        default: 0.0
        range: { min: 0.0, max: 100.0 }
        at: cfg/Costmap2D.cfg:9
      costmap/publish_voxel_map:
        type: "*"
        if: $(or $(given costmap/plugins) $(and $(given costmap/map_type) $(equals $(param costmap/map_type) voxel)))
        at: src/costmap_2d_ros.cpp:230
      costmap/published_footprint: { type: String, default: footprint, at: src/costmap_2d_ros.cpp:154 }
      costmap/raytrace_range: { type: "*", at: src/costmap_2d_ros.cpp:241 }
      costmap/resolution:
        type: Double
        default: 0.05
        range: { min: 0.0, max: 50.0 }
        at: cfg/Costmap2D.cfg:14
      costmap/robot_base_frame: { type: String, default: base_link, at: src/costmap_2d_ros.cpp:86 }
      costmap/robot_radius:
        type: Double
        default: 0.46
        range: { min: 0.0, max: 10.0 }
        at: cfg/Costmap2D.cfg:20
      costmap/rolling_window: { type: Boolean, default: false, at: src/costmap_2d_ros.cpp:108 }
      costmap/static_map:
        type: Boolean
        if: $(not $(given costmap/plugins))
        at: src/costmap_2d_ros.cpp:203
      costmap/track_unknown_space: { type: Boolean, default: false, at: src/costmap_2d_ros.cpp:109 }
      costmap/transform_tolerance:
        type: Double
        default: 0.3
        range: { min: 0.0, max: 10.0 }
        at: cfg/Costmap2D.cfg:7
      costmap/unknown_cost_value:
        type: "*"
        if: $(or $(given costmap/plugins) $(and $(given costmap/static_map) $(param costmap/static_map)))
        at: src/costmap_2d_ros.cpp:212
      costmap/unknown_threshold:
        type: "*"
        if: $(or $(given costmap/plugins) $(and $(given costmap/map_type) $(equals $(param costmap/map_type) voxel)))
        at: src/costmap_2d_ros.cpp:229
      costmap/update_frequency:
        type: Double
        default: 5.0
        range: { min: 0.0, max: 100.0 }
        at: cfg/Costmap2D.cfg:8
      costmap/width:
        type: Integer
        default: 10
        range: { min: 0 }
        at: cfg/Costmap2D.cfg:12
      costmap/z_resolution:
        type: "*"
        if: $(or $(given costmap/plugins) $(and $(given costmap/map_type) $(equals $(param costmap/map_type) voxel)))
        at: src/costmap_2d_ros.cpp:226
      costmap/z_voxels:
        type: "*"
        if: $(or $(given costmap/plugins) $(and $(given costmap/map_type) $(equals $(param costmap/map_type) voxel)))
        at: src/costmap_2d_ros.cpp:227
      footprint: { type: "*", at: src/footprint.cpp:221 }
      footprint_topic: { type: String, default: footprint, at: src/costmap_2d_ros.cpp:146 }
      published_footprint_topic: { type: String, default: footprint, at: src/costmap_2d_ros.cpp:154 }
      robot_radius: { type: Double, default: 1.234, at: src/footprint.cpp:242 }
    loads:
      - base: costmap_2d::Layer
        class: "*"
        instance: costmap/*
        if: $(given costmap/plugins)
        at: src/costmap_2d_ros.cpp:133
plugins:
  costmap_2d::InflationLayer:
    class: costmap_2d::InflationLayer
    base: costmap_2d::Layer
    prefix: $(instance)/
    at: include/costmap_2d/inflation_layer.h:75
    parameters:
      cost_scaling_factor:
        type: Double
        default: 10.0
        range: { min: 0.0, max: 100.0 }
        at: cfg/InflationPlugin.cfg:8
      enabled: { type: Boolean, default: true, at: cfg/InflationPlugin.cfg:7 }
      inflate_unknown: { type: Boolean, default: false, at: cfg/InflationPlugin.cfg:10 }
      inflation_radius:
        type: Double
        default: 0.55
        range: { min: 0.0, max: 50.0 }
        at: cfg/InflationPlugin.cfg:9
  costmap_2d::ObstacleLayer:
    class: costmap_2d::ObstacleLayer
    base: costmap_2d::Layer
    prefix: $(instance)/
    at: include/costmap_2d/obstacle_layer.h:62
    subscribers:
      "*":
        type: sensor_msgs/msg/PointCloud
        otherTypes: [ sensor_msgs/msg/LaserScan, sensor_msgs/msg/PointCloud2 ]
        nameFrom: $(param $(instance)/$(item)/topic)
        conditional: true
        each: [ $(words $(param $(instance)/observation_sources)) ]
        cases:
          - if: $(equals $(param $(instance)/$(item)/data_type) LaserScan)
            type: sensor_msgs/msg/LaserScan
          - if: $(equals $(param $(instance)/$(item)/data_type) PointCloud)
            type: sensor_msgs/msg/PointCloud
          - if: $(and $(not $(equals $(param $(instance)/$(item)/data_type) LaserScan)) $(not $(equals $(param $(instance)/$(item)/data_type) PointCloud)))
            type: sensor_msgs/msg/PointCloud2
        qos: { depth: 50 }
        at: plugins/obstacle_layer.cpp:176
    parameters:
      "*/clearing":
        type: Boolean
        default: false
        nameFrom: $(instance)/$(item)/clearing
        each: [ $(words $(param $(instance)/observation_sources)) ]
        at: plugins/obstacle_layer.cpp:102
      "*/data_type":
        type: String
        default: PointCloud
        nameFrom: $(instance)/$(item)/data_type
        each: [ $(words $(param $(instance)/observation_sources)) ]
        at: plugins/obstacle_layer.cpp:98
      "*/expected_update_rate":
        type: Double
        default: 0.0
        nameFrom: $(instance)/$(item)/expected_update_rate
        each: [ $(words $(param $(instance)/observation_sources)) ]
        at: plugins/obstacle_layer.cpp:97
      "*/inf_is_valid":
        type: Boolean
        default: false
        nameFrom: $(instance)/$(item)/inf_is_valid
        each: [ $(words $(param $(instance)/observation_sources)) ]
        at: plugins/obstacle_layer.cpp:101
      "*/marking":
        type: Boolean
        default: true
        nameFrom: $(instance)/$(item)/marking
        each: [ $(words $(param $(instance)/observation_sources)) ]
        at: plugins/obstacle_layer.cpp:103
      "*/max_obstacle_height":
        type: Double
        default: 2.0
        nameFrom: $(instance)/$(item)/max_obstacle_height
        each: [ $(words $(param $(instance)/observation_sources)) ]
        at: plugins/obstacle_layer.cpp:100
      "*/min_obstacle_height":
        type: Double
        default: 0.0
        nameFrom: $(instance)/$(item)/min_obstacle_height
        each: [ $(words $(param $(instance)/observation_sources)) ]
        at: plugins/obstacle_layer.cpp:99
      "*/observation_persistence":
        type: Double
        default: 0.0
        nameFrom: $(instance)/$(item)/observation_persistence
        each: [ $(words $(param $(instance)/observation_sources)) ]
        at: plugins/obstacle_layer.cpp:96
      "*/sensor_frame":
        type: String
        default: ""
        nameFrom: $(instance)/$(item)/sensor_frame
        each: [ $(words $(param $(instance)/observation_sources)) ]
        at: plugins/obstacle_layer.cpp:95
      "*/topic":
        type: String
        defaultFrom: $(item)
        nameFrom: $(instance)/$(item)/topic
        each: [ $(words $(param $(instance)/observation_sources)) ]
        at: plugins/obstacle_layer.cpp:94
      combination_method:
        type: Integer
        default: 1
        choices: [ 0, 1, 99 ]
        at: cfg/ObstaclePlugin.cfg:15
      enabled: { type: Boolean, default: true, at: cfg/ObstaclePlugin.cfg:7 }
      footprint_clearing_enabled: { type: Boolean, default: true, at: cfg/ObstaclePlugin.cfg:8 }
      max_obstacle_height:
        type: Double
        default: 2.0
        range: { min: 0.0, max: 50.0 }
        at: cfg/ObstaclePlugin.cfg:9
      observation_sources: { type: String, default: "", at: plugins/obstacle_layer.cpp:78 }
      obstacle_range:
        type: Double
        default: 2.5
        nameFrom: obstacle_range
        if: $(words $(param $(instance)/observation_sources))
        at: plugins/obstacle_layer.cpp:117
      raytrace_range:
        type: Double
        default: 3.0
        nameFrom: raytrace_range
        if: $(words $(param $(instance)/observation_sources))
        at: plugins/obstacle_layer.cpp:124
      track_unknown_space: { type: Boolean, at: plugins/obstacle_layer.cpp:63 }
      transform_tolerance: { type: Double, default: 0.2, at: plugins/obstacle_layer.cpp:74 }
  costmap_2d::StaticLayer:
    class: costmap_2d::StaticLayer
    base: costmap_2d::Layer
    prefix: $(instance)/
    at: include/costmap_2d/static_layer.h:53
    subscribers:
      map:
        type: nav_msgs/msg/OccupancyGrid
        nameFrom: $(param $(instance)/map_topic)
        conditional: true
        qos: { depth: 1 }
        at: plugins/static_layer.cpp:90
      map_updates:
        type: map_msgs/msg/OccupancyGridUpdate
        nameFrom: $(param $(instance)/map_topic)_updates
        conditional: true
        if: $(and $(param $(instance)/subscribe_to_updates) $(unknown))
        qos: { depth: 10 }
        at: plugins/static_layer.cpp:106
    parameters:
      enabled: { type: Boolean, default: true, at: cfg/GenericPlugin.cfg:6 }
      first_map_only: { type: Boolean, default: false, at: plugins/static_layer.cpp:71 }
      lethal_cost_threshold: { type: Integer, default: 100, at: plugins/static_layer.cpp:78 }
      map_topic: { type: String, default: map, at: plugins/static_layer.cpp:70 }
      subscribe_to_updates: { type: Boolean, default: false, at: plugins/static_layer.cpp:72 }
      track_unknown_space: { type: Boolean, default: true, at: plugins/static_layer.cpp:74 }
      trinary_costmap: { type: Boolean, default: true, at: plugins/static_layer.cpp:80 }
      unknown_cost_value: { type: Integer, default: -1, at: plugins/static_layer.cpp:79 }
      use_maximum: { type: Boolean, default: false, at: plugins/static_layer.cpp:75 }
  costmap_2d::VoxelLayer:
    class: costmap_2d::VoxelLayer
    base: costmap_2d::Layer
    prefix: $(instance)/
    at: include/costmap_2d/voxel_layer.h:61
    publishers:
      ~/*/clearing_endpoints:
        type: sensor_msgs/msg/PointCloud
        nameFrom: $(remapped ~/$(instance))/clearing_endpoints
        qos: { depth: 1 }
        at: plugins/voxel_layer.cpp:64
      ~/*/voxel_grid:
        type: costmap_2d/msg/VoxelGrid
        nameFrom: $(remapped ~/$(instance))/voxel_grid
        conditional: true
        if: $(param $(instance)/publish_voxel_map)
        qos: { depth: 1 }
        at: plugins/voxel_layer.cpp:62
    subscribers:
      "*":
        type: sensor_msgs/msg/PointCloud
        otherTypes: [ sensor_msgs/msg/LaserScan, sensor_msgs/msg/PointCloud2 ]
        nameFrom: $(param $(instance)/$(item)/topic)
        conditional: true
        each: [ $(words $(param $(instance)/observation_sources)) ]
        cases:
          - if: $(equals $(param $(instance)/$(item)/data_type) LaserScan)
            type: sensor_msgs/msg/LaserScan
          - if: $(equals $(param $(instance)/$(item)/data_type) PointCloud)
            type: sensor_msgs/msg/PointCloud
          - if: $(and $(not $(equals $(param $(instance)/$(item)/data_type) LaserScan)) $(not $(equals $(param $(instance)/$(item)/data_type) PointCloud)))
            type: sensor_msgs/msg/PointCloud2
        qos: { depth: 50 }
        at: plugins/obstacle_layer.cpp:176
    parameters:
      "*/clearing":
        type: Boolean
        default: false
        nameFrom: $(instance)/$(item)/clearing
        each: [ $(words $(param $(instance)/observation_sources)) ]
        at: plugins/obstacle_layer.cpp:102
      "*/data_type":
        type: String
        default: PointCloud
        nameFrom: $(instance)/$(item)/data_type
        each: [ $(words $(param $(instance)/observation_sources)) ]
        at: plugins/obstacle_layer.cpp:98
      "*/expected_update_rate":
        type: Double
        default: 0.0
        nameFrom: $(instance)/$(item)/expected_update_rate
        each: [ $(words $(param $(instance)/observation_sources)) ]
        at: plugins/obstacle_layer.cpp:97
      "*/inf_is_valid":
        type: Boolean
        default: false
        nameFrom: $(instance)/$(item)/inf_is_valid
        each: [ $(words $(param $(instance)/observation_sources)) ]
        at: plugins/obstacle_layer.cpp:101
      "*/marking":
        type: Boolean
        default: true
        nameFrom: $(instance)/$(item)/marking
        each: [ $(words $(param $(instance)/observation_sources)) ]
        at: plugins/obstacle_layer.cpp:103
      "*/max_obstacle_height":
        type: Double
        default: 2.0
        nameFrom: $(instance)/$(item)/max_obstacle_height
        each: [ $(words $(param $(instance)/observation_sources)) ]
        at: plugins/obstacle_layer.cpp:100
      "*/min_obstacle_height":
        type: Double
        default: 0.0
        nameFrom: $(instance)/$(item)/min_obstacle_height
        each: [ $(words $(param $(instance)/observation_sources)) ]
        at: plugins/obstacle_layer.cpp:99
      "*/observation_persistence":
        type: Double
        default: 0.0
        nameFrom: $(instance)/$(item)/observation_persistence
        each: [ $(words $(param $(instance)/observation_sources)) ]
        at: plugins/obstacle_layer.cpp:96
      "*/sensor_frame":
        type: String
        default: ""
        nameFrom: $(instance)/$(item)/sensor_frame
        each: [ $(words $(param $(instance)/observation_sources)) ]
        at: plugins/obstacle_layer.cpp:95
      "*/topic":
        type: String
        defaultFrom: $(item)
        nameFrom: $(instance)/$(item)/topic
        each: [ $(words $(param $(instance)/observation_sources)) ]
        at: plugins/obstacle_layer.cpp:94
      combination_method:
        type: Integer
        default: 1
        range: { min: 0, max: 2 }
        choices: [ 0, 1, 99 ]
        at: cfg/VoxelPlugin.cfg:20
      enabled: { type: Boolean, default: true, at: cfg/VoxelPlugin.cfg:7 }
      footprint_clearing_enabled: { type: Boolean, default: true, at: cfg/VoxelPlugin.cfg:8 }
      mark_threshold:
        type: Integer
        default: 0
        range: { min: 0, max: 16 }
        at: cfg/VoxelPlugin.cfg:14
      max_obstacle_height:
        type: Double
        default: 2.0
        range: { min: 0.0, max: 50.0 }
        at: cfg/VoxelPlugin.cfg:9
      observation_sources: { type: String, default: "", at: plugins/obstacle_layer.cpp:78 }
      obstacle_range:
        type: Double
        default: 2.5
        nameFrom: obstacle_range
        if: $(words $(param $(instance)/observation_sources))
        at: plugins/obstacle_layer.cpp:117
      origin_z:
        type: Double
        default: 0.0
        range: { min: 0.0 }
        at: cfg/VoxelPlugin.cfg:10
      publish_voxel_map: { type: Boolean, default: false, at: plugins/voxel_layer.cpp:60 }
      raytrace_range:
        type: Double
        default: 3.0
        nameFrom: raytrace_range
        if: $(words $(param $(instance)/observation_sources))
        at: plugins/obstacle_layer.cpp:124
      track_unknown_space: { type: Boolean, at: plugins/obstacle_layer.cpp:63 }
      transform_tolerance: { type: Double, default: 0.2, at: plugins/obstacle_layer.cpp:74 }
      unknown_threshold:
        type: Integer
        default: 15
        range: { min: 0, max: 16 }
        at: cfg/VoxelPlugin.cfg:13
      z_resolution:
        type: Double
        default: 0.2
        range: { min: 0.0, max: 50.0 }
        at: cfg/VoxelPlugin.cfg:11
      z_voxels:
        type: Integer
        default: 10
        range: { min: 0, max: 16 }
        at: cfg/VoxelPlugin.cfg:12
systems:
  example:
    fromFile: costmap_2d/launch/example.launch
    launchFile: true
    parameterSources:
      - values: { /use_sim_time: true }
        at: launch/example.launch:9
    nodes:
      costmap_node:
        from: costmap_2d.costmap_2d_node
        parameterSources:
          - path: $(find-pkg-share costmap_2d)/launch/example_params.yaml
            namespace: costmap
            at: launch/example.launch:18
        at: launch/example.launch:17
      voxel_visualizer:
        from: costmap_2d.costmap_2d_markers
        remap: { voxel_grid: costmap/voxel_grid }
        at: launch/example.launch:12
    at: launch/example.launch
  footprint_tests:
    fromFile: costmap_2d/test/footprint_tests.launch
    launchFile: true
    at: test/footprint_tests.launch
  inflation_tests:
    fromFile: costmap_2d/test/inflation_tests.launch
    launchFile: true
    nodes:
      ms:
        from: map_server.map_server
        args: [ $(find-pkg-share costmap_2d)/test/TenByTen.yaml ]
        at: test/inflation_tests.launch:2
    at: test/inflation_tests.launch
  obstacle_tests:
    fromFile: costmap_2d/test/obstacle_tests.launch
    launchFile: true
    nodes:
      ms:
        from: map_server.map_server
        args: [ $(find-pkg-share costmap_2d)/test/TenByTen.yaml ]
        at: test/obstacle_tests.launch:2
    at: test/obstacle_tests.launch
  simple_driving_test:
    fromFile: costmap_2d/test/simple_driving_test.xml
    launchFile: true
    parameterSources:
      - values: { /use_sim_time: true }
        at: test/simple_driving_test.xml:2
      - path: $(find-pkg-share costmap_2d)/test/costmap_params.yaml
        namespace: simple_driving_test/test_costmap
        at: test/simple_driving_test.xml:9
    nodes:
      map_server:
        from: map_server.map_server
        args: [ $(find-pkg-share costmap_2d)/test/willow-full-0.025.pgm, "0.025" ]
        at: test/simple_driving_test.xml:7
      rosplay:
        from: rosbag.play
        args:
          - -s
          - "5"
          - -r
          - "1"
          - --clock
          - --hz=10
          - $(find-pkg-share costmap_2d)/test/simple_driving_test_indexed.bag
        at: test/simple_driving_test.xml:4
    at: test/simple_driving_test.xml
  static_tests:
    fromFile: costmap_2d/test/static_tests.launch
    launchFile: true
    nodes:
      ms:
        from: map_server.map_server
        args: [ $(find-pkg-share costmap_2d)/test/TenByTen.yaml ]
        at: test/static_tests.launch:2
    at: test/static_tests.launch
parameterFiles:
  launch/example_params.yaml:
    base_scan:
      clearing: true
      data_type: LaserScan
      expected_update_rate: 0.4
      marking: true
      max_obstacle_height: 0.4
      min_obstacle_height: 0.08
      observation_persistence: 0.0
    cost_scaling_factor: 10.0
    footprint:
      - [ -0.325, -0.325 ]
      - [ -0.325, 0.325 ]
      - [ 0.325, 0.325 ]
      - [ 0.46, 0.0 ]
      - [ 0.325, -0.325 ]
    footprint_padding: 0.01
    global_frame: map
    height: 6.0
    inflation_radius: 0.55
    lethal_cost_threshold: 100
    map_type: voxel
    mark_threshold: 0
    max_obstacle_height: 2.0
    observation_sources: base_scan
    obstacle_range: 2.5
    origin_z: 0.0
    publish_frequency: 1.0
    publish_voxel_map: true
    raytrace_range: 3.0
    resolution: 0.025
    robot_base_frame: base_link
    rolling_window: true
    static_map: false
    transform_tolerance: 0.3
    unknown_threshold: 10
    update_frequency: 5.0
    width: 6.0
    z_resolution: 0.2
    z_voxels: 10
  test/TenByTen.yaml:
    free_thresh: 0.196
    image: TenByTen.pgm
    negate: 0
    occupied_thresh: 0.65
    origin: [ 0, 0, 0 ]
    resolution: 1.0
  test/costmap_params.yaml:
    base_scan:
      clearing: true
      data_type: LaserScan
      expected_update_rate: 0.4
      marking: true
      max_obstacle_height: 0.4
      min_obstacle_height: 0.08
      observation_persistence: 0.0
    cost_scaling_factor: 10.0
    footprint:
      - [ -0.325, -0.325 ]
      - [ -0.325, 0.325 ]
      - [ 0.325, 0.325 ]
      - [ 0.46, 0.0 ]
      - [ 0.325, -0.325 ]
    footprint_padding: 0.01
    global_frame: map
    inflation_radius: 0.55
    lethal_cost_threshold: 100
    map_type: voxel
    mark_threshold: 0
    max_obstacle_height: 2.0
    observation_sources: base_scan
    obstacle_range: 2.5
    origin_z: 0.0
    publish_frequency: 0.0
    raytrace_range: 3.0
    robot_base_frame: base_link
    rolling_window: false
    static_map: true
    transform_tolerance: 0.3
    unknown_threshold: 10
    update_frequency: 5.0
    z_resolution: 0.2
    z_voxels: 10
