format: 2
name: octomap_server
version: 2.1.0+2
ros: 2
fromGitRepo: https://github.com/OctoMap/octomap_mapping.git:ros2
commit: 72141b93abd8616e1283440c18ccd03f131a6f61
path: octomap_server
license: BSD
buildType: ament_cmake
description: Gathers point clouds into a 3D map of free and occupied space.
dependencies:
  geometry_msgs: "*"
  libpcl-all-dev: "*"
  message_filters: "*"
  nav_msgs: "*"
  octomap: "*"
  octomap_msgs: "*"
  octomap_ros: "*"
  pcl_conversions: "*"
  pcl_ros: "*"
  rclcpp: "*"
  rclcpp_components: "*"
  sensor_msgs: "*"
  std_msgs: "*"
  std_srvs: "*"
  tf2: "*"
  tf2_eigen: "*"
  tf2_geometry_msgs: "*"
  tf2_msgs: "*"
  tf2_ros: "*"
  visualization_msgs: "*"
artifacts:
  color_octomap_server_node:
    node: octomap_server
    plugin: octomap_server::ColorOctomapServer
    at: src/octomap_server.cpp:59
    publishers:
      free_cells_vis_array:
        type: visualization_msgs/msg/MarkerArray
        cases:
          - if: $(param latch)
            qos: { depth: 5, durability: transient_local }
          - if: $(not $(param latch))
            qos: { depth: 1 }
        qos: { depth: 5, durability: transient_local }
        at: src/octomap_server.cpp:301
      occupied_cells_vis_array:
        type: visualization_msgs/msg/MarkerArray
        cases:
          - if: $(param latch)
            qos: { depth: 1, durability: transient_local }
          - if: $(not $(param latch))
            qos: { depth: 1 }
        qos: { depth: 1, durability: transient_local }
        at: src/octomap_server.cpp:296
      octomap_binary:
        type: octomap_msgs/msg/Octomap
        cases:
          - if: $(param latch)
            qos: { depth: 1, durability: transient_local }
          - if: $(not $(param latch))
            qos: { depth: 1 }
        qos: { depth: 1, durability: transient_local }
        at: src/octomap_server.cpp:297
      octomap_full:
        type: octomap_msgs/msg/Octomap
        cases:
          - if: $(param latch)
            qos: { depth: 1, durability: transient_local }
          - if: $(not $(param latch))
            qos: { depth: 1 }
        qos: { depth: 1, durability: transient_local }
        at: src/octomap_server.cpp:298
      octomap_point_cloud_centers:
        type: sensor_msgs/msg/PointCloud2
        cases:
          - if: $(param latch)
            qos: { depth: 1, durability: transient_local }
          - if: $(not $(param latch))
            qos: { depth: 1 }
        qos: { depth: 1, durability: transient_local }
        at: src/octomap_server.cpp:299
      projected_map:
        type: nav_msgs/msg/OccupancyGrid
        cases:
          - if: $(param latch)
            qos: { depth: 5, durability: transient_local }
          - if: $(not $(param latch))
            qos: { depth: 1 }
        qos: { depth: 5, durability: transient_local }
        at: src/octomap_server.cpp:300
    subscribers:
      /tf:
        type: tf2_msgs/msg/TFMessage
        onHelper: true
        qos: { depth: 100 }
        at: src/octomap_server.cpp:309
      /tf_static:
        type: tf2_msgs/msg/TFMessage
        onHelper: true
        qos: { depth: 100, durability: transient_local }
        at: src/octomap_server.cpp:309
      cloud_in:
        type: sensor_msgs/msg/PointCloud2
        qos: { profile: sensor_qos }
        at: src/octomap_server.cpp:312
    serviceservers:
      octomap_binary: { type: octomap_msgs/srv/GetOctomap, at: src/octomap_server.cpp:319 }
      octomap_full: { type: octomap_msgs/srv/GetOctomap, at: src/octomap_server.cpp:321 }
      ~/clear_bbox: { type: octomap_msgs/srv/BoundingBoxQuery, at: src/octomap_server.cpp:323 }
      ~/reset: { type: std_srvs/srv/Empty, at: src/octomap_server.cpp:325 }
    parameters:
      base_frame_id: { type: String, default: base_footprint, at: src/octomap_server.cpp:65 }
      color.a: { type: Double, default: 1.0, at: src/octomap_server.cpp:274 }
      color.b: { type: Double, default: 1.0, at: src/octomap_server.cpp:273 }
      color.g: { type: Double, default: 0.0, at: src/octomap_server.cpp:272 }
      color.r: { type: Double, default: 0.0, at: src/octomap_server.cpp:271 }
      color_factor: { type: Double, default: 0.8, at: src/octomap_server.cpp:68 }
      color_free.a: { type: Double, default: 1.0, at: src/octomap_server.cpp:279 }
      color_free.b: { type: Double, default: 0.0, at: src/octomap_server.cpp:278 }
      color_free.g: { type: Double, default: 1.0, at: src/octomap_server.cpp:277 }
      color_free.r: { type: Double, default: 0.0, at: src/octomap_server.cpp:276 }
      colored_map: { type: Boolean, default: false, at: src/octomap_server.cpp:67 }
      compress_map: { type: Boolean, default: true, at: src/octomap_server.cpp:214 }
      filter_ground_plane: { type: Boolean, default: false, at: src/octomap_server.cpp:124 }
      filter_speckles: { type: Boolean, default: false, at: src/octomap_server.cpp:118 }
      frame_id: { type: String, default: map, at: src/octomap_server.cpp:64 }
      ground_filter.angle: { type: Double, default: 0.15, at: src/octomap_server.cpp:147 }
      ground_filter.distance:
        type: Double
        default: 0.04
        range: { min: 0.001, max: 1.0 }
        at: src/octomap_server.cpp:136
      ground_filter.plane_distance:
        type: Double
        default: 0.07
        range: { min: 0.001, max: 1.0 }
        at: src/octomap_server.cpp:161
      incremental_2D_projection: { type: Boolean, default: false, at: src/octomap_server.cpp:220 }
      latch: { type: Boolean, default: true, at: src/octomap_server.cpp:283 }
      max_depth:
        type: Integer
        range: { min: 1, max: 16 }
        at: src/octomap_server.cpp:267
      min_x_size: { type: Double, default: 0.0, at: src/octomap_server.cpp:112 }
      min_y_size: { type: Double, default: 0.0, at: src/octomap_server.cpp:113 }
      occupancy_max_z:
        type: Double
        default: 100.0
        range: { min: -100.0, max: 100.0 }
        at: src/octomap_server.cpp:110
      occupancy_min_z:
        type: Double
        default: -100.0
        range: { min: -100.0, max: 100.0 }
        at: src/octomap_server.cpp:100
      octomap_path: { type: String, default: "", at: src/octomap_server.cpp:332 }
      point_cloud_max_x:
        type: Double
        default: 1.7976931348623157e+308
        at: src/octomap_server.cpp:71
      point_cloud_max_y:
        type: Double
        default: 1.7976931348623157e+308
        at: src/octomap_server.cpp:73
      point_cloud_max_z:
        type: Double
        default: 100.0
        range: { min: -100.0, max: 100.0 }
        at: src/octomap_server.cpp:90
      point_cloud_min_x:
        type: Double
        default: -1.7976931348623157e+308
        at: src/octomap_server.cpp:70
      point_cloud_min_y:
        type: Double
        default: -1.7976931348623157e+308
        at: src/octomap_server.cpp:72
      point_cloud_min_z:
        type: Double
        default: -100.0
        range: { min: -100.0, max: 100.0 }
        at: src/octomap_server.cpp:81
      publish_free_space: { type: Boolean, default: false, at: src/octomap_server.cpp:281 }
      resolution: { type: Double, default: 0.05, at: src/octomap_server.cpp:173 }
      sensor_model.hit:
        type: Double
        default: 0.7
        range: { min: 0.5, max: 1.0 }
        at: src/octomap_server.cpp:182
      sensor_model.max:
        type: Double
        default: 0.97
        range: { min: 0.0, max: 1.0 }
        at: src/octomap_server.cpp:209
      sensor_model.max_range:
        type: Double
        default: -1.0
        range: { min: -1.0, max: 100.0 }
        at: src/octomap_server.cpp:170
      sensor_model.min:
        type: Double
        default: 0.12
        range: { min: 0.0, max: 1.0 }
        at: src/octomap_server.cpp:200
      sensor_model.miss:
        type: Double
        default: 0.4
        range: { min: 0.0, max: 0.5 }
        at: src/octomap_server.cpp:191
      use_height_map: { type: Boolean, default: false, at: src/octomap_server.cpp:66 }
  octomap_eraser_cli.py:
    node: octomap_erase_cli
    at: scripts/octomap_eraser_cli.py:44
    serviceclients:
      /octomap_server/clear_bbox: { type: octomap_msgs/srv/BoundingBoxQuery, at: scripts/octomap_eraser_cli.py:45 }
  octomap_saver_node:
    node: octomap_saver
    plugin: octomap_server::OctomapSaver
    at: src/octomap_saver.cpp:53
    serviceclients:
      octomap_binary:
        type: octomap_msgs/srv/GetOctomap
        nameFrom: $(if $(param full) octomap_full octomap_binary)
        at: src/octomap_saver.cpp:65
    parameters:
      full: { type: Boolean, default: false, at: src/octomap_saver.cpp:57 }
      octomap_path: { type: String, default: "", at: src/octomap_saver.cpp:58 }
  octomap_server_multilayer_node:
    node: octomap_server
    plugin: octomap_server::OctomapServerMultilayer
    at: src/octomap_server.cpp:59
    publishers:
      free_cells_vis_array:
        type: visualization_msgs/msg/MarkerArray
        cases:
          - if: $(param latch)
            qos: { depth: 5, durability: transient_local }
          - if: $(not $(param latch))
            qos: { depth: 1 }
        qos: { depth: 5, durability: transient_local }
        at: src/octomap_server.cpp:301
      occupied_cells_vis_array:
        type: visualization_msgs/msg/MarkerArray
        cases:
          - if: $(param latch)
            qos: { depth: 1, durability: transient_local }
          - if: $(not $(param latch))
            qos: { depth: 1 }
        qos: { depth: 1, durability: transient_local }
        at: src/octomap_server.cpp:296
      octomap_binary:
        type: octomap_msgs/msg/Octomap
        cases:
          - if: $(param latch)
            qos: { depth: 1, durability: transient_local }
          - if: $(not $(param latch))
            qos: { depth: 1 }
        qos: { depth: 1, durability: transient_local }
        at: src/octomap_server.cpp:297
      octomap_full:
        type: octomap_msgs/msg/Octomap
        cases:
          - if: $(param latch)
            qos: { depth: 1, durability: transient_local }
          - if: $(not $(param latch))
            qos: { depth: 1 }
        qos: { depth: 1, durability: transient_local }
        at: src/octomap_server.cpp:298
      octomap_point_cloud_centers:
        type: sensor_msgs/msg/PointCloud2
        cases:
          - if: $(param latch)
            qos: { depth: 1, durability: transient_local }
          - if: $(not $(param latch))
            qos: { depth: 1 }
        qos: { depth: 1, durability: transient_local }
        at: src/octomap_server.cpp:299
      projected_arm_map:
        type: nav_msgs/msg/OccupancyGrid
        cases:
          - if: $(param latch)
            qos: { depth: 5, durability: transient_local }
          - if: $(not $(param latch))
            qos: { depth: 5 }
        qos: { depth: 5, durability: transient_local }
        at: src/octomap_server_multilayer.cpp:67
      projected_base_map:
        type: nav_msgs/msg/OccupancyGrid
        cases:
          - if: $(param latch)
            qos: { depth: 5, durability: transient_local }
          - if: $(not $(param latch))
            qos: { depth: 5 }
        qos: { depth: 5, durability: transient_local }
        at: src/octomap_server_multilayer.cpp:67
      projected_map:
        type: nav_msgs/msg/OccupancyGrid
        cases:
          - if: $(param latch)
            qos: { depth: 5, durability: transient_local }
          - if: $(not $(param latch))
            qos: { depth: 1 }
        qos: { depth: 5, durability: transient_local }
        at: src/octomap_server.cpp:300
      projected_spine_map:
        type: nav_msgs/msg/OccupancyGrid
        cases:
          - if: $(param latch)
            qos: { depth: 5, durability: transient_local }
          - if: $(not $(param latch))
            qos: { depth: 5 }
        qos: { depth: 5, durability: transient_local }
        at: src/octomap_server_multilayer.cpp:67
    subscribers:
      /tf:
        type: tf2_msgs/msg/TFMessage
        onHelper: true
        qos: { depth: 100 }
        at: src/octomap_server.cpp:309
      /tf_static:
        type: tf2_msgs/msg/TFMessage
        onHelper: true
        qos: { depth: 100, durability: transient_local }
        at: src/octomap_server.cpp:309
      cloud_in:
        type: sensor_msgs/msg/PointCloud2
        qos: { profile: sensor_qos }
        at: src/octomap_server.cpp:312
    serviceservers:
      octomap_binary: { type: octomap_msgs/srv/GetOctomap, at: src/octomap_server.cpp:319 }
      octomap_full: { type: octomap_msgs/srv/GetOctomap, at: src/octomap_server.cpp:321 }
      ~/clear_bbox: { type: octomap_msgs/srv/BoundingBoxQuery, at: src/octomap_server.cpp:323 }
      ~/reset: { type: std_srvs/srv/Empty, at: src/octomap_server.cpp:325 }
    parameters:
      base_frame_id: { type: String, default: base_footprint, at: src/octomap_server.cpp:65 }
      color.a: { type: Double, default: 1.0, at: src/octomap_server.cpp:274 }
      color.b: { type: Double, default: 1.0, at: src/octomap_server.cpp:273 }
      color.g: { type: Double, default: 0.0, at: src/octomap_server.cpp:272 }
      color.r: { type: Double, default: 0.0, at: src/octomap_server.cpp:271 }
      color_factor: { type: Double, default: 0.8, at: src/octomap_server.cpp:68 }
      color_free.a: { type: Double, default: 1.0, at: src/octomap_server.cpp:279 }
      color_free.b: { type: Double, default: 0.0, at: src/octomap_server.cpp:278 }
      color_free.g: { type: Double, default: 1.0, at: src/octomap_server.cpp:277 }
      color_free.r: { type: Double, default: 0.0, at: src/octomap_server.cpp:276 }
      colored_map: { type: Boolean, default: false, at: src/octomap_server.cpp:67 }
      compress_map: { type: Boolean, default: true, at: src/octomap_server.cpp:214 }
      filter_ground_plane: { type: Boolean, default: false, at: src/octomap_server.cpp:124 }
      filter_speckles: { type: Boolean, default: false, at: src/octomap_server.cpp:118 }
      frame_id: { type: String, default: map, at: src/octomap_server.cpp:64 }
      ground_filter.angle: { type: Double, default: 0.15, at: src/octomap_server.cpp:147 }
      ground_filter.distance:
        type: Double
        default: 0.04
        range: { min: 0.001, max: 1.0 }
        at: src/octomap_server.cpp:136
      ground_filter.plane_distance:
        type: Double
        default: 0.07
        range: { min: 0.001, max: 1.0 }
        at: src/octomap_server.cpp:161
      incremental_2D_projection: { type: Boolean, default: false, at: src/octomap_server.cpp:220 }
      latch: { type: Boolean, default: true, at: src/octomap_server.cpp:283 }
      max_depth:
        type: Integer
        range: { min: 1, max: 16 }
        at: src/octomap_server.cpp:267
      min_x_size: { type: Double, default: 0.0, at: src/octomap_server.cpp:112 }
      min_y_size: { type: Double, default: 0.0, at: src/octomap_server.cpp:113 }
      occupancy_max_z:
        type: Double
        default: 100.0
        range: { min: -100.0, max: 100.0 }
        at: src/octomap_server.cpp:110
      occupancy_min_z:
        type: Double
        default: -100.0
        range: { min: -100.0, max: 100.0 }
        at: src/octomap_server.cpp:100
      octomap_path: { type: String, default: "", at: src/octomap_server.cpp:332 }
      point_cloud_max_x:
        type: Double
        default: 1.7976931348623157e+308
        at: src/octomap_server.cpp:71
      point_cloud_max_y:
        type: Double
        default: 1.7976931348623157e+308
        at: src/octomap_server.cpp:73
      point_cloud_max_z:
        type: Double
        default: 100.0
        range: { min: -100.0, max: 100.0 }
        at: src/octomap_server.cpp:90
      point_cloud_min_x:
        type: Double
        default: -1.7976931348623157e+308
        at: src/octomap_server.cpp:70
      point_cloud_min_y:
        type: Double
        default: -1.7976931348623157e+308
        at: src/octomap_server.cpp:72
      point_cloud_min_z:
        type: Double
        default: -100.0
        range: { min: -100.0, max: 100.0 }
        at: src/octomap_server.cpp:81
      publish_free_space: { type: Boolean, default: false, at: src/octomap_server.cpp:281 }
      resolution: { type: Double, default: 0.05, at: src/octomap_server.cpp:173 }
      sensor_model.hit:
        type: Double
        default: 0.7
        range: { min: 0.5, max: 1.0 }
        at: src/octomap_server.cpp:182
      sensor_model.max:
        type: Double
        default: 0.97
        range: { min: 0.0, max: 1.0 }
        at: src/octomap_server.cpp:209
      sensor_model.max_range:
        type: Double
        default: -1.0
        range: { min: -1.0, max: 100.0 }
        at: src/octomap_server.cpp:170
      sensor_model.min:
        type: Double
        default: 0.12
        range: { min: 0.0, max: 1.0 }
        at: src/octomap_server.cpp:200
      sensor_model.miss:
        type: Double
        default: 0.4
        range: { min: 0.0, max: 0.5 }
        at: src/octomap_server.cpp:191
      use_height_map: { type: Boolean, default: false, at: src/octomap_server.cpp:66 }
  octomap_server_node:
    node: octomap_server
    plugin: octomap_server::OctomapServer
    at: src/octomap_server.cpp:59
    publishers:
      free_cells_vis_array:
        type: visualization_msgs/msg/MarkerArray
        cases:
          - if: $(param latch)
            qos: { depth: 5, durability: transient_local }
          - if: $(not $(param latch))
            qos: { depth: 1 }
        qos: { depth: 5, durability: transient_local }
        at: src/octomap_server.cpp:301
      occupied_cells_vis_array:
        type: visualization_msgs/msg/MarkerArray
        cases:
          - if: $(param latch)
            qos: { depth: 1, durability: transient_local }
          - if: $(not $(param latch))
            qos: { depth: 1 }
        qos: { depth: 1, durability: transient_local }
        at: src/octomap_server.cpp:296
      octomap_binary:
        type: octomap_msgs/msg/Octomap
        cases:
          - if: $(param latch)
            qos: { depth: 1, durability: transient_local }
          - if: $(not $(param latch))
            qos: { depth: 1 }
        qos: { depth: 1, durability: transient_local }
        at: src/octomap_server.cpp:297
      octomap_full:
        type: octomap_msgs/msg/Octomap
        cases:
          - if: $(param latch)
            qos: { depth: 1, durability: transient_local }
          - if: $(not $(param latch))
            qos: { depth: 1 }
        qos: { depth: 1, durability: transient_local }
        at: src/octomap_server.cpp:298
      octomap_point_cloud_centers:
        type: sensor_msgs/msg/PointCloud2
        cases:
          - if: $(param latch)
            qos: { depth: 1, durability: transient_local }
          - if: $(not $(param latch))
            qos: { depth: 1 }
        qos: { depth: 1, durability: transient_local }
        at: src/octomap_server.cpp:299
      projected_map:
        type: nav_msgs/msg/OccupancyGrid
        cases:
          - if: $(param latch)
            qos: { depth: 5, durability: transient_local }
          - if: $(not $(param latch))
            qos: { depth: 1 }
        qos: { depth: 5, durability: transient_local }
        at: src/octomap_server.cpp:300
    subscribers:
      /tf:
        type: tf2_msgs/msg/TFMessage
        onHelper: true
        qos: { depth: 100 }
        at: src/octomap_server.cpp:309
      /tf_static:
        type: tf2_msgs/msg/TFMessage
        onHelper: true
        qos: { depth: 100, durability: transient_local }
        at: src/octomap_server.cpp:309
      cloud_in:
        type: sensor_msgs/msg/PointCloud2
        qos: { profile: sensor_qos }
        at: src/octomap_server.cpp:312
    serviceservers:
      octomap_binary: { type: octomap_msgs/srv/GetOctomap, at: src/octomap_server.cpp:319 }
      octomap_full: { type: octomap_msgs/srv/GetOctomap, at: src/octomap_server.cpp:321 }
      ~/clear_bbox: { type: octomap_msgs/srv/BoundingBoxQuery, at: src/octomap_server.cpp:323 }
      ~/reset: { type: std_srvs/srv/Empty, at: src/octomap_server.cpp:325 }
    parameters:
      base_frame_id: { type: String, default: base_footprint, at: src/octomap_server.cpp:65 }
      color.a: { type: Double, default: 1.0, at: src/octomap_server.cpp:274 }
      color.b: { type: Double, default: 1.0, at: src/octomap_server.cpp:273 }
      color.g: { type: Double, default: 0.0, at: src/octomap_server.cpp:272 }
      color.r: { type: Double, default: 0.0, at: src/octomap_server.cpp:271 }
      color_factor: { type: Double, default: 0.8, at: src/octomap_server.cpp:68 }
      color_free.a: { type: Double, default: 1.0, at: src/octomap_server.cpp:279 }
      color_free.b: { type: Double, default: 0.0, at: src/octomap_server.cpp:278 }
      color_free.g: { type: Double, default: 1.0, at: src/octomap_server.cpp:277 }
      color_free.r: { type: Double, default: 0.0, at: src/octomap_server.cpp:276 }
      colored_map: { type: Boolean, default: false, at: src/octomap_server.cpp:67 }
      compress_map: { type: Boolean, default: true, at: src/octomap_server.cpp:214 }
      filter_ground_plane: { type: Boolean, default: false, at: src/octomap_server.cpp:124 }
      filter_speckles: { type: Boolean, default: false, at: src/octomap_server.cpp:118 }
      frame_id: { type: String, default: map, at: src/octomap_server.cpp:64 }
      ground_filter.angle: { type: Double, default: 0.15, at: src/octomap_server.cpp:147 }
      ground_filter.distance:
        type: Double
        default: 0.04
        range: { min: 0.001, max: 1.0 }
        at: src/octomap_server.cpp:136
      ground_filter.plane_distance:
        type: Double
        default: 0.07
        range: { min: 0.001, max: 1.0 }
        at: src/octomap_server.cpp:161
      incremental_2D_projection: { type: Boolean, default: false, at: src/octomap_server.cpp:220 }
      latch: { type: Boolean, default: true, at: src/octomap_server.cpp:283 }
      max_depth:
        type: Integer
        range: { min: 1, max: 16 }
        at: src/octomap_server.cpp:267
      min_x_size: { type: Double, default: 0.0, at: src/octomap_server.cpp:112 }
      min_y_size: { type: Double, default: 0.0, at: src/octomap_server.cpp:113 }
      occupancy_max_z:
        type: Double
        default: 100.0
        range: { min: -100.0, max: 100.0 }
        at: src/octomap_server.cpp:110
      occupancy_min_z:
        type: Double
        default: -100.0
        range: { min: -100.0, max: 100.0 }
        at: src/octomap_server.cpp:100
      octomap_path: { type: String, default: "", at: src/octomap_server.cpp:332 }
      point_cloud_max_x:
        type: Double
        default: 1.7976931348623157e+308
        at: src/octomap_server.cpp:71
      point_cloud_max_y:
        type: Double
        default: 1.7976931348623157e+308
        at: src/octomap_server.cpp:73
      point_cloud_max_z:
        type: Double
        default: 100.0
        range: { min: -100.0, max: 100.0 }
        at: src/octomap_server.cpp:90
      point_cloud_min_x:
        type: Double
        default: -1.7976931348623157e+308
        at: src/octomap_server.cpp:70
      point_cloud_min_y:
        type: Double
        default: -1.7976931348623157e+308
        at: src/octomap_server.cpp:72
      point_cloud_min_z:
        type: Double
        default: -100.0
        range: { min: -100.0, max: 100.0 }
        at: src/octomap_server.cpp:81
      publish_free_space: { type: Boolean, default: false, at: src/octomap_server.cpp:281 }
      resolution: { type: Double, default: 0.05, at: src/octomap_server.cpp:173 }
      sensor_model.hit:
        type: Double
        default: 0.7
        range: { min: 0.5, max: 1.0 }
        at: src/octomap_server.cpp:182
      sensor_model.max:
        type: Double
        default: 0.97
        range: { min: 0.0, max: 1.0 }
        at: src/octomap_server.cpp:209
      sensor_model.max_range:
        type: Double
        default: -1.0
        range: { min: -1.0, max: 100.0 }
        at: src/octomap_server.cpp:170
      sensor_model.min:
        type: Double
        default: 0.12
        range: { min: 0.0, max: 1.0 }
        at: src/octomap_server.cpp:200
      sensor_model.miss:
        type: Double
        default: 0.4
        range: { min: 0.0, max: 0.5 }
        at: src/octomap_server.cpp:191
      use_height_map: { type: Boolean, default: false, at: src/octomap_server.cpp:66 }
  octomap_server_static_node:
    node: octomap_server_static
    plugin: octomap_server::OctomapServerStatic
    at: src/octomap_server_static.cpp:40
    serviceservers:
      octomap_binary:
        type: octomap_msgs/srv/GetOctomap
        conditional: true
        if: $(less 3 $(size $(param octomap_path)))
        at: src/octomap_server_static.cpp:68
      octomap_full:
        type: octomap_msgs/srv/GetOctomap
        conditional: true
        if: $(less 3 $(size $(param octomap_path)))
        at: src/octomap_server_static.cpp:70
    parameters:
      frame_id: { type: String, default: map, at: src/octomap_server_static.cpp:45 }
      octomap_path: { type: String, default: "", at: src/octomap_server_static.cpp:46 }
  tracking_octomap_server_node:
    node: octomap_server
    plugin: octomap_server::TrackingOctomapServer
    at: src/octomap_server.cpp:59
    publishers:
      changes:
        type: sensor_msgs/msg/PointCloud2
        nameFrom: $(param topic_changes)
        conditional: true
        if: $(and $(param track_changes) $(not $(param listen_changes)))
        qos: { depth: 1 }
        at: src/tracking_octomap_server.cpp:56
      free_cells_vis_array:
        type: visualization_msgs/msg/MarkerArray
        cases:
          - if: $(param latch)
            qos: { depth: 5, durability: transient_local }
          - if: $(not $(param latch))
            qos: { depth: 1 }
        qos: { depth: 5, durability: transient_local }
        at: src/octomap_server.cpp:301
      occupied_cells_vis_array:
        type: visualization_msgs/msg/MarkerArray
        cases:
          - if: $(param latch)
            qos: { depth: 1, durability: transient_local }
          - if: $(not $(param latch))
            qos: { depth: 1 }
        qos: { depth: 1, durability: transient_local }
        at: src/octomap_server.cpp:296
      octomap_binary:
        type: octomap_msgs/msg/Octomap
        cases:
          - if: $(param latch)
            qos: { depth: 1, durability: transient_local }
          - if: $(not $(param latch))
            qos: { depth: 1 }
        qos: { depth: 1, durability: transient_local }
        at: src/octomap_server.cpp:297
      octomap_full:
        type: octomap_msgs/msg/Octomap
        cases:
          - if: $(param latch)
            qos: { depth: 1, durability: transient_local }
          - if: $(not $(param latch))
            qos: { depth: 1 }
        qos: { depth: 1, durability: transient_local }
        at: src/octomap_server.cpp:298
      octomap_point_cloud_centers:
        type: sensor_msgs/msg/PointCloud2
        cases:
          - if: $(param latch)
            qos: { depth: 1, durability: transient_local }
          - if: $(not $(param latch))
            qos: { depth: 1 }
        qos: { depth: 1, durability: transient_local }
        at: src/octomap_server.cpp:299
      projected_map:
        type: nav_msgs/msg/OccupancyGrid
        cases:
          - if: $(param latch)
            qos: { depth: 5, durability: transient_local }
          - if: $(not $(param latch))
            qos: { depth: 1 }
        qos: { depth: 5, durability: transient_local }
        at: src/octomap_server.cpp:300
    subscribers:
      /tf:
        type: tf2_msgs/msg/TFMessage
        onHelper: true
        qos: { depth: 100 }
        at: src/octomap_server.cpp:309
      /tf_static:
        type: tf2_msgs/msg/TFMessage
        onHelper: true
        qos: { depth: 100, durability: transient_local }
        at: src/octomap_server.cpp:309
      changes:
        type: sensor_msgs/msg/PointCloud2
        nameFrom: $(param topic_changes)
        conditional: true
        if: $(param listen_changes)
        qos: { depth: 1 }
        at: src/tracking_octomap_server.cpp:62
      cloud_in:
        type: sensor_msgs/msg/PointCloud2
        qos: { profile: sensor_qos }
        at: src/octomap_server.cpp:312
    serviceservers:
      octomap_binary: { type: octomap_msgs/srv/GetOctomap, at: src/octomap_server.cpp:319 }
      octomap_full: { type: octomap_msgs/srv/GetOctomap, at: src/octomap_server.cpp:321 }
      ~/clear_bbox: { type: octomap_msgs/srv/BoundingBoxQuery, at: src/octomap_server.cpp:323 }
      ~/reset: { type: std_srvs/srv/Empty, at: src/octomap_server.cpp:325 }
    parameters:
      base_frame_id: { type: String, default: base_footprint, at: src/octomap_server.cpp:65 }
      change_id_frame: { type: String, default: talker/changes, at: src/tracking_octomap_server.cpp:40 }
      color.a: { type: Double, default: 1.0, at: src/octomap_server.cpp:274 }
      color.b: { type: Double, default: 1.0, at: src/octomap_server.cpp:273 }
      color.g: { type: Double, default: 0.0, at: src/octomap_server.cpp:272 }
      color.r: { type: Double, default: 0.0, at: src/octomap_server.cpp:271 }
      color_factor: { type: Double, default: 0.8, at: src/octomap_server.cpp:68 }
      color_free.a: { type: Double, default: 1.0, at: src/octomap_server.cpp:279 }
      color_free.b: { type: Double, default: 0.0, at: src/octomap_server.cpp:278 }
      color_free.g: { type: Double, default: 1.0, at: src/octomap_server.cpp:277 }
      color_free.r: { type: Double, default: 0.0, at: src/octomap_server.cpp:276 }
      colored_map: { type: Boolean, default: false, at: src/octomap_server.cpp:67 }
      compress_map: { type: Boolean, default: true, at: src/octomap_server.cpp:214 }
      filter_ground_plane: { type: Boolean, default: false, at: src/octomap_server.cpp:124 }
      filter_speckles: { type: Boolean, default: false, at: src/octomap_server.cpp:118 }
      frame_id: { type: String, default: map, at: src/octomap_server.cpp:64 }
      ground_filter.angle: { type: Double, default: 0.15, at: src/octomap_server.cpp:147 }
      ground_filter.distance:
        type: Double
        default: 0.04
        range: { min: 0.001, max: 1.0 }
        at: src/octomap_server.cpp:136
      ground_filter.plane_distance:
        type: Double
        default: 0.07
        range: { min: 0.001, max: 1.0 }
        at: src/octomap_server.cpp:161
      incremental_2D_projection: { type: Boolean, default: false, at: src/octomap_server.cpp:220 }
      latch: { type: Boolean, default: true, at: src/octomap_server.cpp:283 }
      listen_changes: { type: Boolean, default: false, at: src/tracking_octomap_server.cpp:42 }
      max_depth:
        type: Integer
        range: { min: 1, max: 16 }
        at: src/octomap_server.cpp:267
      min_change_pub: { type: Integer, default: 0, at: src/tracking_octomap_server.cpp:43 }
      min_x_size: { type: Double, default: 0.0, at: src/octomap_server.cpp:112 }
      min_y_size: { type: Double, default: 0.0, at: src/octomap_server.cpp:113 }
      occupancy_max_z:
        type: Double
        default: 100.0
        range: { min: -100.0, max: 100.0 }
        at: src/octomap_server.cpp:110
      occupancy_min_z:
        type: Double
        default: -100.0
        range: { min: -100.0, max: 100.0 }
        at: src/octomap_server.cpp:100
      octomap_path: { type: String, default: "", at: src/octomap_server.cpp:332 }
      point_cloud_max_x:
        type: Double
        default: 1.7976931348623157e+308
        at: src/octomap_server.cpp:71
      point_cloud_max_y:
        type: Double
        default: 1.7976931348623157e+308
        at: src/octomap_server.cpp:73
      point_cloud_max_z:
        type: Double
        default: 100.0
        range: { min: -100.0, max: 100.0 }
        at: src/octomap_server.cpp:90
      point_cloud_min_x:
        type: Double
        default: -1.7976931348623157e+308
        at: src/octomap_server.cpp:70
      point_cloud_min_y:
        type: Double
        default: -1.7976931348623157e+308
        at: src/octomap_server.cpp:72
      point_cloud_min_z:
        type: Double
        default: -100.0
        range: { min: -100.0, max: 100.0 }
        at: src/octomap_server.cpp:81
      publish_free_space: { type: Boolean, default: false, at: src/octomap_server.cpp:281 }
      resolution: { type: Double, default: 0.05, at: src/octomap_server.cpp:173 }
      sensor_model.hit:
        type: Double
        default: 0.7
        range: { min: 0.5, max: 1.0 }
        at: src/octomap_server.cpp:182
      sensor_model.max:
        type: Double
        default: 0.97
        range: { min: 0.0, max: 1.0 }
        at: src/octomap_server.cpp:209
      sensor_model.max_range:
        type: Double
        default: -1.0
        range: { min: -1.0, max: 100.0 }
        at: src/octomap_server.cpp:170
      sensor_model.min:
        type: Double
        default: 0.12
        range: { min: 0.0, max: 1.0 }
        at: src/octomap_server.cpp:200
      sensor_model.miss:
        type: Double
        default: 0.4
        range: { min: 0.0, max: 0.5 }
        at: src/octomap_server.cpp:191
      topic_changes: { type: String, default: changes, at: src/tracking_octomap_server.cpp:39 }
      track_changes: { type: Boolean, default: false, at: src/tracking_octomap_server.cpp:41 }
      use_height_map: { type: Boolean, default: false, at: src/octomap_server.cpp:66 }
systems:
  octomap_mapping:
    fromFile: octomap_server/launch/octomap_mapping.launch.xml
    launchFile: true
    nodes:
      octomap_server:
        from: octomap_server.octomap_server_node
        remap: { cloud_in: /narrow_stereo/points_filtered2 }
        parameters:
          frame_id: odom_combined
          resolution: 0.05
          sensor_model.max_range: 5.0
        at: launch/octomap_mapping.launch.xml:10
    at: launch/octomap_mapping.launch.xml
  octomap_tracking_client:
    fromFile: octomap_server/launch/octomap_tracking_client.launch.xml
    launchFile: true
    nodes:
      octomap_listener:
        from: octomap_server.tracking_octomap_server_node
        parameters:
          frame_id: dev0
          listen_changes: true
          resolution: 0.02
          save_directory: $(env OCTOMAP_SAVE_DIR2 ./)
          sensor_model.max_range: 4.0
          topic_changes: /octomap_tracking_server/changeset
          track_changes: false
        at: launch/octomap_tracking_client.launch.xml:3
    at: launch/octomap_tracking_client.launch.xml
  octomap_tracking_server:
    fromFile: octomap_server/launch/octomap_tracking_server.launch.xml
    launchFile: true
    arguments:
      change_id_frame: { default: talker/changes }
      path: { default: "" }
    nodes:
      octomap_talker:
        from: octomap_server.tracking_octomap_server_node
        parameters:
          change_id_frame: $(var change_id_frame)
          frame_id: map
          listen_changes: false
          min_change_pub: 0
          resolution: 0.02
          save_directory: $(env OCTOMAP_SAVE_DIR ./)
          sensor_model.max_range: 4.0
          topic_changes: /octomap_tracking_server/changeset
          track_changes: true
        at: launch/octomap_tracking_server.launch.xml:7
    at: launch/octomap_tracking_server.launch.xml
overlaid:
  - key: [ description ]
