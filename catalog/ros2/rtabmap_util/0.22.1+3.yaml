format: 2
name: rtabmap_util
version: 0.22.1+3
ros: 2
fromGitRepo: https://github.com/introlab/rtabmap_ros.git:humble-devel
commit: 2a31e433d2b072795ae90a62abcdd0c00691e04d
path: rtabmap_util
license: BSD
buildType: ament_cmake
dependencies:
  cv_bridge: "*"
  geometry_msgs: "*"
  grid_map_msgs: "*"
  grid_map_ros: "*"
  image_transport: "*"
  laser_geometry: "*"
  message_filters: "*"
  nav_msgs: "*"
  octomap_msgs: "*"
  pcl_conversions: "*"
  pcl_ros: "*"
  rclcpp: "*"
  rclcpp_components: "*"
  ros_environment: "*"
  rtabmap_conversions: "*"
  rtabmap_msgs: "*"
  sensor_msgs: "*"
  std_msgs: "*"
  std_srvs: "*"
  stereo_msgs: "*"
  tf2: "*"
  tf2_geometry_msgs: "*"
  tf2_msgs: "*"
  tf2_ros: "*"
artifacts:
  disparity_to_depth:
    node: disparity_to_depth
    plugin: rtabmap_util::DisparityToDepth
    at: src/nodelets/disparity_to_depth.cpp:43
    publishers:
      depth:
        type: sensor_msgs/msg/Image
        qos: { depth: 1, reliability: system_default }
        at: src/nodelets/disparity_to_depth.cpp:48
      depth_raw:
        type: sensor_msgs/msg/Image
        qos: { depth: 1, reliability: system_default }
        at: src/nodelets/disparity_to_depth.cpp:49
    subscribers:
      disparity:
        type: stereo_msgs/msg/DisparityImage
        qos: { depth: 1, reliability: system_default }
        at: src/nodelets/disparity_to_depth.cpp:51
    parameters:
      qos: { type: Integer, default: 0, at: src/nodelets/disparity_to_depth.cpp:46 }
  imu_to_tf:
    node: imu_to_tf
    plugin: rtabmap_util::ImuToTF
    at: src/nodelets/imu_to_tf.cpp:38
    publishers:
      /tf:
        type: tf2_msgs/msg/TFMessage
        qos: { depth: 100 }
        at: src/nodelets/imu_to_tf.cpp:44
    subscribers:
      /tf:
        type: tf2_msgs/msg/TFMessage
        onHelper: true
        qos: { depth: 100 }
        at: src/nodelets/imu_to_tf.cpp:43
      /tf_static:
        type: tf2_msgs/msg/TFMessage
        onHelper: true
        qos: { depth: 100, durability: transient_local }
        at: src/nodelets/imu_to_tf.cpp:43
      imu/data:
        type: sensor_msgs/msg/Imu
        qos: { depth: 1, reliability: system_default }
        at: src/nodelets/imu_to_tf.cpp:56
    parameters:
      base_frame_id: { type: String, default: "", at: src/nodelets/imu_to_tf.cpp:48 }
      fixed_frame_id: { type: String, default: odom, at: src/nodelets/imu_to_tf.cpp:47 }
      qos: { type: Integer, default: 0, at: src/nodelets/imu_to_tf.cpp:49 }
      wait_for_transform_duration: { type: Double, default: 0.1, at: src/nodelets/imu_to_tf.cpp:50 }
  lidar_deskewing:
    node: lidar_deskewing
    plugin: rtabmap_util::LidarDeskewing
    at: src/nodelets/lidar_deskewing.cpp:12
    publishers:
      input_cloud/deskewed:
        type: sensor_msgs/msg/PointCloud2
        qos: { depth: 1, reliability: system_default }
        at: src/nodelets/lidar_deskewing.cpp:40
      input_scan/deskewed:
        type: sensor_msgs/msg/PointCloud2
        qos: { depth: 1, reliability: system_default }
        at: src/nodelets/lidar_deskewing.cpp:39
    subscribers:
      /tf:
        type: tf2_msgs/msg/TFMessage
        onHelper: true
        qos: { depth: 100 }
        at: src/nodelets/lidar_deskewing.cpp:17
      /tf_static:
        type: tf2_msgs/msg/TFMessage
        onHelper: true
        qos: { depth: 100, durability: transient_local }
        at: src/nodelets/lidar_deskewing.cpp:17
      input_cloud:
        type: sensor_msgs/msg/PointCloud2
        qos: { depth: 5, reliability: system_default }
        at: src/nodelets/lidar_deskewing.cpp:37
      input_scan:
        type: sensor_msgs/msg/LaserScan
        qos: { depth: 5, reliability: system_default }
        at: src/nodelets/lidar_deskewing.cpp:36
    parameters:
      fixed_frame_id: { type: String, default: "", at: src/nodelets/lidar_deskewing.cpp:23 }
      qos: { type: Integer, default: 0, at: src/nodelets/lidar_deskewing.cpp:22 }
      queue_size: { type: Integer, default: 5, at: src/nodelets/lidar_deskewing.cpp:21 }
      slerp: { type: Boolean, default: false, at: src/nodelets/lidar_deskewing.cpp:25 }
      wait_for_transform: { type: Double, default: 0.01, at: src/nodelets/lidar_deskewing.cpp:24 }
  map_assembler:
    node: map_assembler
    plugin: rtabmap_util::MapAssembler
    at: src/nodelets/map_assembler.cpp:54
    publishers:
      cloud_ground:
        type: sensor_msgs/msg/PointCloud2
        cases:
          - if: $(param latch)
            qos: { depth: 1, reliability: reliable, durability: "*" }
          - if: $(not $(param latch))
            qos: { depth: 1, reliability: reliable, durability: volatile }
        qos: { depth: 1, reliability: reliable, durability: "*" }
        at: src/MapsManager.cpp:143
      cloud_map:
        type: sensor_msgs/msg/PointCloud2
        cases:
          - if: $(param latch)
            qos: { depth: 1, reliability: reliable, durability: "*" }
          - if: $(not $(param latch))
            qos: { depth: 1, reliability: reliable, durability: volatile }
        qos: { depth: 1, reliability: reliable, durability: "*" }
        at: src/MapsManager.cpp:139
      cloud_obstacles:
        type: sensor_msgs/msg/PointCloud2
        cases:
          - if: $(param latch)
            qos: { depth: 1, reliability: reliable, durability: "*" }
          - if: $(not $(param latch))
            qos: { depth: 1, reliability: reliable, durability: volatile }
        qos: { depth: 1, reliability: reliable, durability: "*" }
        at: src/MapsManager.cpp:141
      elevation_map:
        type: grid_map_msgs/msg/GridMap
        cases:
          - if: $(param latch)
            qos: { depth: 1, reliability: reliable, durability: "*" }
          - if: $(not $(param latch))
            qos: { depth: 1, reliability: reliable, durability: volatile }
        qos: { depth: 1, reliability: reliable, durability: "*" }
        at: src/MapsManager.cpp:168
      grid_prob_map:
        type: nav_msgs/msg/OccupancyGrid
        cases:
          - if: $(param latch)
            qos: { depth: 1, reliability: reliable, durability: "*" }
          - if: $(not $(param latch))
            qos: { depth: 1, reliability: reliable, durability: volatile }
        qos: { depth: 1, reliability: reliable, durability: "*" }
        at: src/MapsManager.cpp:137
      map:
        type: nav_msgs/msg/OccupancyGrid
        cases:
          - if: $(param latch)
            qos: { depth: 1, reliability: reliable, durability: "*" }
          - if: $(not $(param latch))
            qos: { depth: 1, reliability: reliable, durability: volatile }
        qos: { depth: 1, reliability: reliable, durability: "*" }
        at: src/MapsManager.cpp:135
    subscribers:
      mapData:
        type: rtabmap_msgs/msg/MapData
        conditional: true
        qos: { depth: 1 }
        at: src/nodelets/map_assembler.cpp:249
    serviceservers:
      map_assembler/reset:
        type: std_srvs/srv/Empty
        nameFrom: $(node)/reset
        at: src/nodelets/map_assembler.cpp:182
    serviceclients:
      rtabmap/get_map_data:
        type: rtabmap_msgs/srv/GetMap
        nameFrom: $(param rtabmap)/get_map_data
        at: src/nodelets/map_assembler.cpp:196
    parameters:
      "*": { type: "*", at: src/nodelets/map_assembler.cpp:96 }
      "* (2)": { type: String, at: src/nodelets/map_assembler.cpp:145 }
      cloud_ceiling_culling_height: { type: "*", at: src/MapsManager.cpp:223 }
      cloud_decimation: { type: "*", at: src/MapsManager.cpp:218 }
      cloud_floor_culling_height: { type: "*", at: src/MapsManager.cpp:222 }
      cloud_max_depth: { type: "*", at: src/MapsManager.cpp:219 }
      cloud_min_depth: { type: "*", at: src/MapsManager.cpp:220 }
      cloud_noise_filtering_min_neighbors: { type: "*", at: src/MapsManager.cpp:225 }
      cloud_noise_filtering_radius: { type: "*", at: src/MapsManager.cpp:224 }
      cloud_output_voxelized: { type: Boolean, default: true, at: src/MapsManager.cpp:99 }
      cloud_subtract_filtering: { type: Boolean, default: false, at: src/MapsManager.cpp:100 }
      cloud_subtract_filtering_min_neighbors: { type: Integer, default: 2, at: src/MapsManager.cpp:101 }
      cloud_voxel_size: { type: "*", at: src/MapsManager.cpp:221 }
      config_path: { type: String, default: "", at: src/nodelets/map_assembler.cpp:59 }
      grid_cell_size: { type: "*", at: src/MapsManager.cpp:237 }
      grid_eroded: { type: "*", at: src/MapsManager.cpp:239 }
      grid_footprint_radius: { type: "*", at: src/MapsManager.cpp:240 }
      grid_size: { type: "*", at: src/MapsManager.cpp:238 }
      grid_unknown_space_filled: { type: "*", at: src/MapsManager.cpp:236 }
      latch: { type: Boolean, default: true, at: src/MapsManager.cpp:106 }
      map_always_update: { type: Boolean, default: false, at: src/MapsManager.cpp:96 }
      map_cleanup: { type: Boolean, default: true, at: src/MapsManager.cpp:95 }
      map_empty_ray_tracing: { type: Boolean, default: true, at: src/MapsManager.cpp:98 }
      map_filter_angle: { type: Double, default: 30.0, at: src/MapsManager.cpp:94 }
      map_filter_radius: { type: Double, default: 0.0, at: src/MapsManager.cpp:93 }
      proj_detect_flat_obstacles: { type: "*", at: src/MapsManager.cpp:234 }
      proj_map_frame: { type: "*", at: src/MapsManager.cpp:235 }
      proj_max_ground_angle: { type: "*", at: src/MapsManager.cpp:228 }
      proj_max_ground_height: { type: "*", at: src/MapsManager.cpp:232 }
      proj_max_height: { type: "*", at: src/MapsManager.cpp:230 }
      proj_max_obstacles_height: { type: "*", at: src/MapsManager.cpp:231 }
      proj_min_cluster_size: { type: "*", at: src/MapsManager.cpp:229 }
      regenerate_local_grids: { type: Boolean, default: false, at: src/nodelets/map_assembler.cpp:60 }
      rtabmap: { type: String, default: rtabmap, at: src/nodelets/map_assembler.cpp:61 }
      scan_decimation: { type: "*", at: src/MapsManager.cpp:226 }
      scan_voxel_size: { type: "*", at: src/MapsManager.cpp:227 }
  obstacles_detection:
    node: obstacles_detection
    plugin: rtabmap_util::ObstaclesDetection
    at: src/nodelets/obstacles_detection.cpp:44
    publishers:
      ground:
        type: sensor_msgs/msg/PointCloud2
        qos: { depth: 1, reliability: system_default }
        at: src/nodelets/obstacles_detection.cpp:86
      obstacles:
        type: sensor_msgs/msg/PointCloud2
        qos: { depth: 1, reliability: system_default }
        at: src/nodelets/obstacles_detection.cpp:87
      proj_obstacles:
        type: sensor_msgs/msg/PointCloud2
        qos: { depth: 1, reliability: system_default }
        at: src/nodelets/obstacles_detection.cpp:88
    subscribers:
      /tf:
        type: tf2_msgs/msg/TFMessage
        onHelper: true
        qos: { depth: 100 }
        at: src/nodelets/obstacles_detection.cpp:84
      /tf_static:
        type: tf2_msgs/msg/TFMessage
        onHelper: true
        qos: { depth: 100, durability: transient_local }
        at: src/nodelets/obstacles_detection.cpp:84
      cloud:
        type: sensor_msgs/msg/PointCloud2
        qos: { depth: 1, reliability: system_default }
        at: src/nodelets/obstacles_detection.cpp:90
    parameters:
      "*": { type: "*", at: src/nodelets/obstacles_detection.cpp:64 }
      frame_id: { type: String, default: base_link, at: src/nodelets/obstacles_detection.cpp:55 }
      map_frame_id: { type: String, default: "", at: src/nodelets/obstacles_detection.cpp:56 }
      qos: { type: Integer, default: 0, at: src/nodelets/obstacles_detection.cpp:59 }
      wait_for_transform: { type: Double, default: 0.2, at: src/nodelets/obstacles_detection.cpp:57 }
  point_cloud_aggregator:
    node: point_cloud_aggregator
    plugin: rtabmap_util::PointCloudAggregator
    at: src/nodelets/point_cloud_aggregator.cpp:43
    publishers:
      combined_cloud:
        type: sensor_msgs/msg/PointCloud2
        qos: { depth: 1, reliability: system_default }
        at: src/nodelets/point_cloud_aggregator.cpp:88
    subscribers:
      /tf:
        type: tf2_msgs/msg/TFMessage
        onHelper: true
        qos: { depth: 100 }
        at: src/nodelets/point_cloud_aggregator.cpp:60
      /tf_static:
        type: tf2_msgs/msg/TFMessage
        onHelper: true
        qos: { depth: 100, durability: transient_local }
        at: src/nodelets/point_cloud_aggregator.cpp:60
      cloud1:
        type: sensor_msgs/msg/PointCloud2
        qos: { depth: 1, reliability: system_default }
        at: src/nodelets/point_cloud_aggregator.cpp:90
      cloud2:
        type: sensor_msgs/msg/PointCloud2
        qos: { depth: 1, reliability: system_default }
        at: src/nodelets/point_cloud_aggregator.cpp:91
      cloud3:
        type: sensor_msgs/msg/PointCloud2
        conditional: true
        if: $(or $(equals $(param count) 4) $(equals $(param count) 3))
        qos: { depth: 1, reliability: system_default }
        at: src/nodelets/point_cloud_aggregator.cpp:96
      cloud4:
        type: sensor_msgs/msg/PointCloud2
        conditional: true
        if: $(equals $(param count) 4)
        qos: { depth: 1, reliability: system_default }
        at: src/nodelets/point_cloud_aggregator.cpp:97
    parameters:
      approx_sync: { type: Boolean, default: true, at: src/nodelets/point_cloud_aggregator.cpp:82 }
      approx_sync_max_interval: { type: Double, default: 0.0, at: src/nodelets/point_cloud_aggregator.cpp:83 }
      count: { type: Integer, default: 2, at: src/nodelets/point_cloud_aggregator.cpp:84 }
      fixed_frame_id: { type: String, default: "", at: src/nodelets/point_cloud_aggregator.cpp:81 }
      frame_id: { type: String, default: "", at: src/nodelets/point_cloud_aggregator.cpp:80 }
      qos: { type: Integer, default: 0, at: src/nodelets/point_cloud_aggregator.cpp:79 }
      queue_size: { type: Integer, default: -1, at: src/nodelets/point_cloud_aggregator.cpp:69 }
      sync_queue_size:
        type: Integer
        default: 5
        defaultFrom: $(if $(not $(equals $(param queue_size) -1)) $(param queue_size) 5)
        at: src/nodelets/point_cloud_aggregator.cpp:78
      topic_queue_size: { type: Integer, default: 1, at: src/nodelets/point_cloud_aggregator.cpp:68 }
      wait_for_transform:
        type: Double
        default: 0.1
        at: src/nodelets/point_cloud_aggregator.cpp:85
      xyz_output: { type: Boolean, default: false, at: src/nodelets/point_cloud_aggregator.cpp:86 }
  point_cloud_assembler:
    node: point_cloud_assembler
    plugin: rtabmap_util::PointCloudAssembler
    at: src/nodelets/point_cloud_assembler.cpp:47
    publishers:
      assembled_cloud:
        type: sensor_msgs/msg/PointCloud2
        qos: { depth: 1, reliability: system_default }
        at: src/nodelets/point_cloud_assembler.cpp:139
    subscribers:
      /tf:
        type: tf2_msgs/msg/TFMessage
        onHelper: true
        qos: { depth: 100 }
        at: src/nodelets/point_cloud_assembler.cpp:74
      /tf_static:
        type: tf2_msgs/msg/TFMessage
        onHelper: true
        qos: { depth: 100, durability: transient_local }
        at: src/nodelets/point_cloud_assembler.cpp:74
      cloud:
        type: sensor_msgs/msg/PointCloud2
        qos: { depth: 10, reliability: system_default }
        at: src/nodelets/point_cloud_assembler.cpp:143
      odom:
        type: nav_msgs/msg/Odometry
        conditional: true
        if: $(equals $(param fixed_frame_id) '')
        qos: { depth: 10, reliability: system_default }
        at: src/nodelets/point_cloud_assembler.cpp:164
      odom_info:
        type: rtabmap_msgs/msg/OdomInfo
        conditional: true
        if: $(and $(equals $(param fixed_frame_id) '') $(param subscribe_odom_info))
        qos: { depth: 10, reliability: system_default }
        at: src/nodelets/point_cloud_assembler.cpp:152
    parameters:
      angular_update: { type: Double, default: 0.0, at: src/nodelets/point_cloud_assembler.cpp:101 }
      assembling_time: { type: Double, default: 0.0, at: src/nodelets/point_cloud_assembler.cpp:97 }
      circular_buffer: { type: Boolean, default: false, at: src/nodelets/point_cloud_assembler.cpp:99 }
      fixed_frame_id: { type: String, default: odom, at: src/nodelets/point_cloud_assembler.cpp:94 }
      frame_id: { type: String, default: "", at: src/nodelets/point_cloud_assembler.cpp:95 }
      linear_update: { type: Double, default: 0.0, at: src/nodelets/point_cloud_assembler.cpp:100 }
      max_clouds: { type: Integer, default: 0, at: src/nodelets/point_cloud_assembler.cpp:96 }
      noise_min_neighbors: { type: Integer, default: 5, at: src/nodelets/point_cloud_assembler.cpp:107 }
      noise_radius: { type: Double, default: 0.0, at: src/nodelets/point_cloud_assembler.cpp:106 }
      qos: { type: Integer, default: 0, at: src/nodelets/point_cloud_assembler.cpp:92 }
      qos_odom:
        type: Integer
        default: 0
        defaultFrom: $(param qos)
        at: src/nodelets/point_cloud_assembler.cpp:93
      queue_size: { type: Integer, default: -1, at: src/nodelets/point_cloud_assembler.cpp:82 }
      range_max: { type: Double, default: 0.0, at: src/nodelets/point_cloud_assembler.cpp:104 }
      range_min: { type: Double, default: 0.0, at: src/nodelets/point_cloud_assembler.cpp:103 }
      remove_z: { type: Boolean, default: false, at: src/nodelets/point_cloud_assembler.cpp:108 }
      skip_clouds: { type: Integer, default: 0, at: src/nodelets/point_cloud_assembler.cpp:98 }
      subscribe_odom_info: { type: Boolean, default: false, at: src/nodelets/point_cloud_assembler.cpp:109 }
      sync_queue_size:
        type: Integer
        default: 10
        defaultFrom: $(if $(not $(equals $(param queue_size) -1)) $(param queue_size) 10)
        at: src/nodelets/point_cloud_assembler.cpp:91
      topic_queue_size: { type: Integer, default: 10, at: src/nodelets/point_cloud_assembler.cpp:81 }
      voxel_size: { type: Double, default: 0.0, at: src/nodelets/point_cloud_assembler.cpp:105 }
      wait_for_transform:
        type: Double
        default: 0.1
        at: src/nodelets/point_cloud_assembler.cpp:102
  point_cloud_xyz:
    node: point_cloud_xyz
    plugin: rtabmap_util::PointCloudXYZ
    at: src/nodelets/point_cloud_xyz.cpp:54
    publishers:
      cloud:
        type: sensor_msgs/msg/PointCloud2
        qos: { depth: 1, reliability: system_default }
        at: src/nodelets/point_cloud_xyz.cpp:157
    subscribers:
      depth/camera_info:
        type: sensor_msgs/msg/CameraInfo
        qos: { depth: 1, reliability: system_default }
        at: src/nodelets/point_cloud_xyz.cpp:161
      depth/image:
        type: sensor_msgs/msg/Image
        qos: { depth: 1, reliability: system_default }
        at: src/nodelets/point_cloud_xyz.cpp:160
      disparity/camera_info:
        type: sensor_msgs/msg/CameraInfo
        qos: { depth: 1, reliability: system_default }
        at: src/nodelets/point_cloud_xyz.cpp:164
      disparity/image:
        type: stereo_msgs/msg/DisparityImage
        qos: { depth: 1, reliability: system_default }
        at: src/nodelets/point_cloud_xyz.cpp:163
    parameters:
      approx_sync: { type: Boolean, default: true, at: src/nodelets/point_cloud_xyz.cpp:75 }
      approx_sync_max_interval: { type: Double, default: 0.0, at: src/nodelets/point_cloud_xyz.cpp:76 }
      decimation: { type: Integer, default: 1, at: src/nodelets/point_cloud_xyz.cpp:93 }
      filter_nans: { type: Boolean, default: false, at: src/nodelets/point_cloud_xyz.cpp:98 }
      max_depth: { type: Double, default: 0.0, at: src/nodelets/point_cloud_xyz.cpp:90 }
      min_depth: { type: Double, default: 0.0, at: src/nodelets/point_cloud_xyz.cpp:91 }
      noise_filter_min_neighbors: { type: Integer, default: 5, at: src/nodelets/point_cloud_xyz.cpp:95 }
      noise_filter_radius: { type: Double, default: 0.0, at: src/nodelets/point_cloud_xyz.cpp:94 }
      normal_k: { type: Integer, default: 0, at: src/nodelets/point_cloud_xyz.cpp:96 }
      normal_radius: { type: Double, default: 0.0, at: src/nodelets/point_cloud_xyz.cpp:97 }
      qos: { type: Integer, default: 0, at: src/nodelets/point_cloud_xyz.cpp:88 }
      qos_camera_info:
        type: Integer
        default: 0
        defaultFrom: $(param qos)
        at: src/nodelets/point_cloud_xyz.cpp:89
      queue_size: { type: Integer, default: -1, at: src/nodelets/point_cloud_xyz.cpp:78 }
      roi_ratios: { type: String, default: "", at: src/nodelets/point_cloud_xyz.cpp:99 }
      sync_queue_size:
        type: Integer
        default: 10
        defaultFrom: $(if $(not $(equals $(param queue_size) -1)) $(param queue_size) 10)
        at: src/nodelets/point_cloud_xyz.cpp:87
      topic_queue_size: { type: Integer, default: 1, at: src/nodelets/point_cloud_xyz.cpp:77 }
      voxel_size: { type: Double, default: 0.0, at: src/nodelets/point_cloud_xyz.cpp:92 }
  point_cloud_xyzrgb:
    node: point_cloud_xyzrgb
    plugin: rtabmap_util::PointCloudXYZRGB
    at: src/nodelets/point_cloud_xyzrgb.cpp:57
    publishers:
      cloud:
        type: sensor_msgs/msg/PointCloud2
        qos: { depth: 1, reliability: system_default }
        at: src/nodelets/point_cloud_xyzrgb.cpp:153
    subscribers:
      depth/image:
        type: sensor_msgs/msg/Image
        qos: { depth: 1, reliability: system_default }
        at: src/nodelets/point_cloud_xyzrgb.cpp:189
      disparity:
        type: stereo_msgs/msg/DisparityImage
        qos: { depth: 1, reliability: system_default }
        at: src/nodelets/point_cloud_xyzrgb.cpp:192
      left/camera_info:
        type: sensor_msgs/msg/CameraInfo
        qos: { depth: 1, reliability: system_default }
        at: src/nodelets/point_cloud_xyzrgb.cpp:196
      left/image:
        type: sensor_msgs/msg/Image
        qos: { depth: 1, reliability: system_default }
        at: src/nodelets/point_cloud_xyzrgb.cpp:194
      rgb/camera_info:
        type: sensor_msgs/msg/CameraInfo
        qos: { depth: 1, reliability: system_default }
        at: src/nodelets/point_cloud_xyzrgb.cpp:190
      rgb/image:
        type: sensor_msgs/msg/Image
        qos: { depth: 1, reliability: system_default }
        at: src/nodelets/point_cloud_xyzrgb.cpp:188
      rgbd_image:
        type: rtabmap_msgs/msg/RGBDImage
        qos: { depth: 1, reliability: system_default }
        at: src/nodelets/point_cloud_xyzrgb.cpp:155
      right/camera_info:
        type: sensor_msgs/msg/CameraInfo
        qos: { depth: 1, reliability: system_default }
        at: src/nodelets/point_cloud_xyzrgb.cpp:197
      right/image:
        type: sensor_msgs/msg/Image
        qos: { depth: 1, reliability: system_default }
        at: src/nodelets/point_cloud_xyzrgb.cpp:195
    parameters:
      "*": { type: "*", at: src/nodelets/point_cloud_xyzrgb.cpp:143 }
      approx_sync: { type: Boolean, default: true, at: src/nodelets/point_cloud_xyzrgb.cpp:80 }
      approx_sync_max_interval: { type: Double, default: 0.0, at: src/nodelets/point_cloud_xyzrgb.cpp:81 }
      decimation: { type: Integer, default: 1, at: src/nodelets/point_cloud_xyzrgb.cpp:98 }
      filter_nans: { type: Boolean, default: false, at: src/nodelets/point_cloud_xyzrgb.cpp:103 }
      max_depth: { type: Double, default: 0.0, at: src/nodelets/point_cloud_xyzrgb.cpp:95 }
      min_depth: { type: Double, default: 0.0, at: src/nodelets/point_cloud_xyzrgb.cpp:96 }
      noise_filter_min_neighbors: { type: Integer, default: 5, at: src/nodelets/point_cloud_xyzrgb.cpp:100 }
      noise_filter_radius: { type: Double, default: 0.0, at: src/nodelets/point_cloud_xyzrgb.cpp:99 }
      normal_k: { type: Integer, default: 0, at: src/nodelets/point_cloud_xyzrgb.cpp:101 }
      normal_radius: { type: Double, default: 0.0, at: src/nodelets/point_cloud_xyzrgb.cpp:102 }
      qos: { type: Integer, default: 0, at: src/nodelets/point_cloud_xyzrgb.cpp:93 }
      qos_camera_info:
        type: Integer
        default: 0
        defaultFrom: $(param qos)
        at: src/nodelets/point_cloud_xyzrgb.cpp:94
      queue_size: { type: Integer, default: -1, at: src/nodelets/point_cloud_xyzrgb.cpp:83 }
      roi_ratios: { type: String, default: "", at: src/nodelets/point_cloud_xyzrgb.cpp:104 }
      sync_queue_size:
        type: Integer
        default: 10
        defaultFrom: $(if $(not $(equals $(param queue_size) -1)) $(param queue_size) 10)
        at: src/nodelets/point_cloud_xyzrgb.cpp:92
      topic_queue_size: { type: Integer, default: 1, at: src/nodelets/point_cloud_xyzrgb.cpp:82 }
      voxel_size: { type: Double, default: 0.0, at: src/nodelets/point_cloud_xyzrgb.cpp:97 }
  pointcloud_to_depthimage:
    node: pointcloud_to_depthimage
    plugin: rtabmap_util::PointCloudToDepthImage
    at: src/nodelets/pointcloud_to_depthimage.cpp:45
    publishers:
      cloud_transformed:
        type: sensor_msgs/msg/PointCloud2
        qos: { depth: 1, reliability: system_default }
        at: src/nodelets/pointcloud_to_depthimage.cpp:112
      image:
        type: sensor_msgs/msg/Image
        qos: { depth: 1, reliability: system_default }
        at: src/nodelets/pointcloud_to_depthimage.cpp:111
      image/camera_info:
        type: sensor_msgs/msg/CameraInfo
        qos: { depth: 1, reliability: system_default }
        at: src/nodelets/pointcloud_to_depthimage.cpp:114
      image_raw:
        type: sensor_msgs/msg/Image
        qos: { depth: 1, reliability: system_default }
        at: src/nodelets/pointcloud_to_depthimage.cpp:110
      image_raw/camera_info:
        type: sensor_msgs/msg/CameraInfo
        qos: { depth: 1, reliability: system_default }
        at: src/nodelets/pointcloud_to_depthimage.cpp:113
    subscribers:
      /tf:
        type: tf2_msgs/msg/TFMessage
        onHelper: true
        qos: { depth: 100 }
        at: src/nodelets/pointcloud_to_depthimage.cpp:61
      /tf_static:
        type: tf2_msgs/msg/TFMessage
        onHelper: true
        qos: { depth: 100, durability: transient_local }
        at: src/nodelets/pointcloud_to_depthimage.cpp:61
      camera_info:
        type: sensor_msgs/msg/CameraInfo
        qos: { depth: 10, reliability: system_default }
        at: src/nodelets/pointcloud_to_depthimage.cpp:129
      cloud:
        type: sensor_msgs/msg/PointCloud2
        qos: { depth: 10, reliability: system_default }
        at: src/nodelets/pointcloud_to_depthimage.cpp:128
    parameters:
      approx: { type: Boolean, default: true, at: src/nodelets/pointcloud_to_depthimage.cpp:86 }
      decimation: { type: Integer, default: 1, at: src/nodelets/pointcloud_to_depthimage.cpp:85 }
      fill_holes_error:
        type: Double
        default: 0.1
        at: src/nodelets/pointcloud_to_depthimage.cpp:83
      fill_holes_size: { type: Integer, default: 0, at: src/nodelets/pointcloud_to_depthimage.cpp:82 }
      fill_iterations: { type: Integer, default: 1, at: src/nodelets/pointcloud_to_depthimage.cpp:84 }
      fixed_frame_id: { type: String, default: "", at: src/nodelets/pointcloud_to_depthimage.cpp:80 }
      qos: { type: Integer, default: 0, at: src/nodelets/pointcloud_to_depthimage.cpp:78 }
      qos_camera_info:
        type: Integer
        default: 0
        defaultFrom: $(param qos)
        at: src/nodelets/pointcloud_to_depthimage.cpp:79
      queue_size: { type: Integer, default: -1, at: src/nodelets/pointcloud_to_depthimage.cpp:68 }
      sync_queue_size:
        type: Integer
        default: 10
        defaultFrom: $(if $(not $(equals $(param queue_size) -1)) $(param queue_size) 10)
        at: src/nodelets/pointcloud_to_depthimage.cpp:77
      topic_queue_size: { type: Integer, default: 10, at: src/nodelets/pointcloud_to_depthimage.cpp:67 }
      upscale: { type: Boolean, default: false, at: src/nodelets/pointcloud_to_depthimage.cpp:87 }
      upscale_depth_error_ratio:
        type: Double
        default: 0.02
        at: src/nodelets/pointcloud_to_depthimage.cpp:88
      wait_for_transform:
        type: Double
        default: 0.1
        at: src/nodelets/pointcloud_to_depthimage.cpp:81
  republish_tf_static.py:
    node: static_transform_republisher
    at: scripts/republish_tf_static.py:12
    publishers:
      /tf_static:
        type: tf2_msgs/msg/TFMessage
        qos: { depth: 1, durability: transient_local }
        at: scripts/republish_tf_static.py:18
    subscribers:
      /tf_static_old:
        type: tf2_msgs/msg/TFMessage
        qos: { depth: 10 }
        at: scripts/republish_tf_static.py:20
  rgbd_relay:
    node: rgbd_relay
    plugin: rtabmap_util::RGBDRelay
    at: src/nodelets/rgbd_relay.cpp:51
    publishers:
      rgbd_image_relay:
        type: rtabmap_msgs/msg/RGBDImage
        qos: { depth: 1, reliability: system_default }
        at: src/nodelets/rgbd_relay.cpp:61
    subscribers:
      rgbd_image:
        type: rtabmap_msgs/msg/RGBDImage
        qos: { depth: 5, reliability: system_default }
        at: src/nodelets/rgbd_relay.cpp:60
    parameters:
      compress: { type: Boolean, default: false, at: src/nodelets/rgbd_relay.cpp:57 }
      qos: { type: Integer, default: 0, at: src/nodelets/rgbd_relay.cpp:56 }
      uncompress: { type: Boolean, default: false, at: src/nodelets/rgbd_relay.cpp:58 }
  rgbd_split:
    node: rgbd_split
    plugin: rtabmap_util::RGBDSplit
    at: src/nodelets/rgbd_split.cpp:40
    publishers:
      rgbd_image/camera_info:
        type: sensor_msgs/msg/CameraInfo
        nameFrom: $(sibling rgbd_image/rgb camera_info $(since kilted))
        qos: { depth: 1, reliability: system_default }
        at: src/nodelets/rgbd_split.cpp:49
      rgbd_image/depth:
        type: sensor_msgs/msg/Image
        qos: { depth: 1, reliability: system_default }
        at: src/nodelets/rgbd_split.cpp:50
      rgbd_image/rgb:
        type: sensor_msgs/msg/Image
        qos: { depth: 1, reliability: system_default }
        at: src/nodelets/rgbd_split.cpp:49
    subscribers:
      rgbd_image:
        type: rtabmap_msgs/msg/RGBDImage
        qos: { depth: 5, reliability: system_default }
        at: src/nodelets/rgbd_split.cpp:47
    parameters:
      qos: { type: Integer, default: 0, at: src/nodelets/rgbd_split.cpp:43 }
  transform_to_tf.py:
    node: transform_to_tf
    at: scripts/transform_to_tf.py:10
    publishers:
      /tf:
        type: tf2_msgs/msg/TFMessage
        qos: { depth: 100 }
        at: scripts/transform_to_tf.py:17
    subscribers:
      transform:
        type: geometry_msgs/msg/TransformStamped
        qos: { depth: 1 }
        at: scripts/transform_to_tf.py:19
    parameters:
      child_frame_id: { type: String, default: transform, at: scripts/transform_to_tf.py:13 }
      frame_id: { type: String, default: world, at: scripts/transform_to_tf.py:12 }
  yaml_to_camera_info.py:
    node: yaml_to_camera_info
    at: scripts/yaml_to_camera_info.py:29
    publishers:
      camera_info:
        type: sensor_msgs/msg/CameraInfo
        qos: { depth: 1 }
        at: scripts/yaml_to_camera_info.py:58
    subscribers:
      image:
        type: sensor_msgs/msg/Image
        qos: { depth: 1 }
        at: scripts/yaml_to_camera_info.py:59
    parameters:
      frame_id: { type: String, default: "", at: scripts/yaml_to_camera_info.py:40 }
      scale: { type: Double, default: 1.0, at: scripts/yaml_to_camera_info.py:32 }
      yaml_path: { type: String, default: "", at: scripts/yaml_to_camera_info.py:31 }
