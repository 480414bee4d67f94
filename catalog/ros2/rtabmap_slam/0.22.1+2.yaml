format: 2
name: rtabmap_slam
version: 0.22.1+2
ros: 2
fromGitRepo: https://github.com/introlab/rtabmap_ros.git:humble-devel
commit: 2a31e433d2b072795ae90a62abcdd0c00691e04d
path: rtabmap_slam
license: BSD
buildType: ament_cmake
description: Maps with depth cameras, stereo or lidar, and corrects drift when it sees a place again.
dependencies:
  apriltag_msgs: "*"
  aruco_markers_msgs: "*"
  aruco_msgs: "*"
  aruco_opencv_msgs: "*"
  cv_bridge: "*"
  diagnostic_msgs: "*"
  geometry_msgs: "*"
  grid_map_msgs: "*"
  nav2_msgs: "*"
  nav_msgs: "*"
  rclcpp: "*"
  rclcpp_components: "*"
  ros2_aruco_interfaces: "*"
  ros_environment: "*"
  rtabmap_msgs: "*"
  rtabmap_sync: "*"
  rtabmap_util: "*"
  sensor_msgs: "*"
  std_msgs: "*"
  std_srvs: "*"
  tf2: "*"
  tf2_msgs: "*"
  tf2_ros: "*"
  visualization_msgs: "*"
artifacts:
  rtabmap:
    node: rtabmap
    plugin: rtabmap_slam::CoreWrapper
    partial: true
    unread: [ the node lists its parameters with get_parameter_overrides at src/CoreWrapper.cpp:361 ]
    at: src/CoreWrapper.cpp:105
    publishers:
      /diagnostics:
        type: diagnostic_msgs/msg/DiagnosticArray
        conditional: true
        if: $(unknown)
        qos: { depth: 1 }
        at: ../rtabmap_sync/include/rtabmap_sync/SyncDiagnostic.h:21
      /tf:
        type: tf2_msgs/msg/TFMessage
        qos: { depth: 100 }
        at: src/CoreWrapper.cpp:162
      cloud_ground:
        type: sensor_msgs/msg/PointCloud2
        cases:
          - if: $(param latch)
            qos: { depth: 1, reliability: reliable, durability: "*" }
          - if: $(not $(param latch))
            qos: { depth: 1, reliability: reliable, durability: volatile }
        qos: { depth: 1, reliability: reliable, durability: "*" }
        at: ../rtabmap_util/src/MapsManager.cpp:143
      cloud_map:
        type: sensor_msgs/msg/PointCloud2
        cases:
          - if: $(param latch)
            qos: { depth: 1, reliability: reliable, durability: "*" }
          - if: $(not $(param latch))
            qos: { depth: 1, reliability: reliable, durability: volatile }
        qos: { depth: 1, reliability: reliable, durability: "*" }
        at: ../rtabmap_util/src/MapsManager.cpp:139
      cloud_obstacles:
        type: sensor_msgs/msg/PointCloud2
        cases:
          - if: $(param latch)
            qos: { depth: 1, reliability: reliable, durability: "*" }
          - if: $(not $(param latch))
            qos: { depth: 1, reliability: reliable, durability: volatile }
        qos: { depth: 1, reliability: reliable, durability: "*" }
        at: ../rtabmap_util/src/MapsManager.cpp:141
      elevation_map:
        type: grid_map_msgs/msg/GridMap
        cases:
          - if: $(param latch)
            qos: { depth: 1, reliability: reliable, durability: "*" }
          - if: $(not $(param latch))
            qos: { depth: 1, reliability: reliable, durability: volatile }
        qos: { depth: 1, reliability: reliable, durability: "*" }
        at: ../rtabmap_util/src/MapsManager.cpp:168
      global_path:
        type: nav_msgs/msg/Path
        qos: { depth: 1 }
        at: src/CoreWrapper.cpp:306
      global_path_nodes:
        type: rtabmap_msgs/msg/Path
        qos: { depth: 1 }
        at: src/CoreWrapper.cpp:308
      goal_out:
        type: geometry_msgs/msg/PoseStamped
        qos: { depth: 1 }
        at: src/CoreWrapper.cpp:304
      goal_reached:
        type: std_msgs/msg/Bool
        qos: { depth: 1 }
        at: src/CoreWrapper.cpp:305
      grid_prob_map:
        type: nav_msgs/msg/OccupancyGrid
        cases:
          - if: $(param latch)
            qos: { depth: 1, reliability: reliable, durability: "*" }
          - if: $(not $(param latch))
            qos: { depth: 1, reliability: reliable, durability: volatile }
        qos: { depth: 1, reliability: reliable, durability: "*" }
        at: ../rtabmap_util/src/MapsManager.cpp:137
      info:
        type: rtabmap_msgs/msg/Info
        qos: { depth: 1 }
        at: src/CoreWrapper.cpp:288
      labels:
        type: visualization_msgs/msg/MarkerArray
        qos: { depth: 1 }
        at: src/CoreWrapper.cpp:293
      landmarks:
        type: geometry_msgs/msg/PoseArray
        qos: { depth: 1 }
        at: src/CoreWrapper.cpp:292
      local_grid_empty:
        type: sensor_msgs/msg/PointCloud2
        qos: { depth: 1 }
        at: src/CoreWrapper.cpp:296
      local_grid_ground:
        type: sensor_msgs/msg/PointCloud2
        qos: { depth: 1 }
        at: src/CoreWrapper.cpp:297
      local_grid_obstacle:
        type: sensor_msgs/msg/PointCloud2
        qos: { depth: 1 }
        at: src/CoreWrapper.cpp:295
      local_path:
        type: nav_msgs/msg/Path
        qos: { depth: 1 }
        at: src/CoreWrapper.cpp:307
      local_path_nodes:
        type: rtabmap_msgs/msg/Path
        qos: { depth: 1 }
        at: src/CoreWrapper.cpp:309
      localization_pose:
        type: geometry_msgs/msg/PoseWithCovarianceStamped
        qos: { depth: 1 }
        at: src/CoreWrapper.cpp:298
      map:
        type: nav_msgs/msg/OccupancyGrid
        cases:
          - if: $(param latch)
            qos: { depth: 1, reliability: reliable, durability: "*" }
          - if: $(not $(param latch))
            qos: { depth: 1, reliability: reliable, durability: volatile }
        qos: { depth: 1, reliability: reliable, durability: "*" }
        at: ../rtabmap_util/src/MapsManager.cpp:135
      mapData:
        type: rtabmap_msgs/msg/MapData
        qos: { depth: 1 }
        at: src/CoreWrapper.cpp:289
      mapGraph:
        type: rtabmap_msgs/msg/MapGraph
        cases:
          - if: $(param latch)
            qos: { depth: 1, reliability: reliable, durability: "*" }
          - if: $(not $(param latch))
            qos: { depth: 1, reliability: reliable, durability: volatile }
        qos: { depth: 1, reliability: reliable, durability: "*" }
        at: src/CoreWrapper.cpp:290
      mapOdomCache:
        type: rtabmap_msgs/msg/MapGraph
        qos: { depth: 1 }
        at: src/CoreWrapper.cpp:291
      mapPath:
        type: nav_msgs/msg/Path
        qos: { depth: 1 }
        at: src/CoreWrapper.cpp:294
    subscribers:
      /tf:
        type: tf2_msgs/msg/TFMessage
        onHelper: true
        qos: { depth: 100 }
        at: src/CoreWrapper.cpp:161
      /tf_static:
        type: tf2_msgs/msg/TFMessage
        onHelper: true
        qos: { depth: 100, durability: transient_local }
        at: src/CoreWrapper.cpp:161
      apriltag/detections:
        type: apriltag_msgs/msg/AprilTagDetectionArray
        qos: { depth: 5 }
        at: src/CoreWrapper.cpp:886
      aruco/detections:
        type: aruco_msgs/msg/MarkerArray
        qos: { depth: 5 }
        at: src/CoreWrapper.cpp:889
      aruco_interfaces/detections:
        type: ros2_aruco_interfaces/msg/ArucoMarkers
        qos: { depth: 5 }
        at: src/CoreWrapper.cpp:898
      aruco_markers/detections:
        type: aruco_markers_msgs/msg/MarkerArray
        qos: { depth: 5 }
        at: src/CoreWrapper.cpp:895
      aruco_opencv/detections:
        type: aruco_opencv_msgs/msg/ArucoDetection
        qos: { depth: 5 }
        at: src/CoreWrapper.cpp:892
      depth/image:
        type: sensor_msgs/msg/Image
        conditional: true
        if: $(and $(not $(param subscribe_sensor_data)) $(not $(param subscribe_rgbd)) $(param subscribe_depth) $(not $(param subscribe_stereo)))
        qos: { depth: 10, reliability: system_default }
        at: ../rtabmap_sync/src/impl/CommonDataSubscriberDepth.cpp:508
      global_pose:
        type: geometry_msgs/msg/PoseWithCovarianceStamped
        qos: { depth: 1 }
        at: src/CoreWrapper.cpp:880
      goal:
        type: geometry_msgs/msg/PoseStamped
        qos: { depth: 5 }
        at: src/CoreWrapper.cpp:302
      goal_node:
        type: rtabmap_msgs/msg/Goal
        qos: { depth: 5 }
        at: src/CoreWrapper.cpp:303
      gps/fix:
        type: sensor_msgs/msg/NavSatFix
        qos: { depth: 1, reliability: system_default }
        at: src/CoreWrapper.cpp:881
      image:
        type: sensor_msgs/msg/Image
        conditional: true
        if: $(and $(or $(not $(equals $(param odom_frame_id_init) '')) $(not $(equals $(param odom_frame_id) '')) $(not $(param subscribe_odom))) $(not $(param subscribe_sensor_data)) $(not $(param subscribe_stereo)) $(not $(param subscribe_depth)) $(not $(param subscribe_rgbd)) $(not $(param subscribe_rgb)) $(or $(param subscribe_scan_descriptor) $(not $(param subscribe_scan_cloud))) $(or $(param subscribe_scan_descriptor) $(not $(param subscribe_scan))))
        qos: { depth: 10, reliability: system_default }
        at: src/CoreWrapper.cpp:772
      imu:
        type: sensor_msgs/msg/Imu
        qos: { depth: 100, reliability: system_default }
        at: src/CoreWrapper.cpp:903
      initialpose:
        type: geometry_msgs/msg/PoseWithCovarianceStamped
        qos: { depth: 5 }
        at: src/CoreWrapper.cpp:299
      inter_odom:
        type: nav_msgs/msg/Odometry
        conditional: true
        cases:
          - if: $(has subscribe_inter_odom_info)
            qos: { depth: 100, reliability: system_default }
          - if: $(not $(has subscribe_inter_odom_info))
            qos: { depth: 100 }
        qos: { depth: 100, reliability: system_default }
        at: src/CoreWrapper.cpp:570
      inter_odom_info:
        type: rtabmap_msgs/msg/OdomInfo
        conditional: true
        if: $(and $(has subscribe_inter_odom_info) $(unknown))
        qos: { depth: 100, reliability: system_default }
        at: src/CoreWrapper.cpp:571
      landmark_detection:
        type: rtabmap_msgs/msg/LandmarkDetection
        qos: { depth: 1 }
        at: src/CoreWrapper.cpp:882
      landmark_detections:
        type: rtabmap_msgs/msg/LandmarkDetections
        qos: { depth: 1 }
        at: src/CoreWrapper.cpp:883
      left/camera_info:
        type: sensor_msgs/msg/CameraInfo
        conditional: true
        if: $(and $(not $(param subscribe_sensor_data)) $(not $(param subscribe_rgbd)) $(param subscribe_stereo))
        qos: { depth: 10, reliability: system_default }
        at: ../rtabmap_sync/src/impl/CommonDataSubscriberStereo.cpp:103
      left/image_rect:
        type: sensor_msgs/msg/Image
        conditional: true
        if: $(and $(not $(param subscribe_sensor_data)) $(not $(param subscribe_rgbd)) $(param subscribe_stereo))
        qos: { depth: 10, reliability: system_default }
        at: ../rtabmap_sync/src/impl/CommonDataSubscriberStereo.cpp:101
      odom:
        type: nav_msgs/msg/Odometry
        conditional: true
        qos: { depth: 10, reliability: system_default }
        at: ../rtabmap_sync/src/impl/CommonDataSubscriberDepth.cpp:577
      odom_info:
        type: rtabmap_msgs/msg/OdomInfo
        conditional: true
        qos: { depth: 10, reliability: system_default }
        at: ../rtabmap_sync/src/impl/CommonDataSubscriberDepth.cpp:627
      rgb/camera_info:
        type: sensor_msgs/msg/CameraInfo
        conditional: true
        if: $(and $(not $(param subscribe_sensor_data)) $(not $(param subscribe_rgbd)) $(or $(param subscribe_depth) $(param subscribe_rgb)) $(not $(param subscribe_stereo)))
        qos: { depth: 10, reliability: system_default }
        at: ../rtabmap_sync/src/impl/CommonDataSubscriberDepth.cpp:509
      rgb/image:
        type: sensor_msgs/msg/Image
        conditional: true
        if: $(and $(not $(param subscribe_sensor_data)) $(not $(param subscribe_rgbd)) $(or $(param subscribe_depth) $(param subscribe_rgb)) $(not $(param subscribe_stereo)))
        qos: { depth: 10, reliability: system_default }
        at: ../rtabmap_sync/src/impl/CommonDataSubscriberDepth.cpp:507
      rgbd_image:
        type: rtabmap_msgs/msg/RGBDImage
        conditional: true
        if: $(and $(not $(param subscribe_sensor_data)) $(param subscribe_rgbd) $(not $(less 1 $(param rgbd_cameras))) $(not $(equals $(param rgbd_cameras) 0)) $(unknown))
        qos: { depth: 10, reliability: system_default }
        at: ../rtabmap_sync/src/impl/CommonDataSubscriberRGBD.cpp:579
      rgbd_images:
        type: rtabmap_msgs/msg/RGBDImages
        conditional: true
        if: $(and $(not $(param subscribe_sensor_data)) $(param subscribe_rgbd) $(not $(less 1 $(param rgbd_cameras))) $(equals $(param rgbd_cameras) 0))
        qos: { depth: 10, reliability: system_default }
        at: ../rtabmap_sync/src/impl/CommonDataSubscriberRGBDX.cpp:337
      right/camera_info:
        type: sensor_msgs/msg/CameraInfo
        conditional: true
        if: $(and $(not $(param subscribe_sensor_data)) $(not $(param subscribe_rgbd)) $(param subscribe_stereo))
        qos: { depth: 10, reliability: system_default }
        at: ../rtabmap_sync/src/impl/CommonDataSubscriberStereo.cpp:104
      right/image_rect:
        type: sensor_msgs/msg/Image
        conditional: true
        if: $(and $(not $(param subscribe_sensor_data)) $(not $(param subscribe_rgbd)) $(param subscribe_stereo))
        qos: { depth: 10, reliability: system_default }
        at: ../rtabmap_sync/src/impl/CommonDataSubscriberStereo.cpp:102
      rtabmap/republish_node_data:
        type: std_msgs/msg/Int32MultiArray
        nameFrom: $(node)/republish_node_data
        qos: { depth: 1 }
        at: src/CoreWrapper.cpp:904
      scan:
        type: sensor_msgs/msg/LaserScan
        conditional: true
        qos: { depth: 10, reliability: system_default }
        at: ../rtabmap_sync/src/impl/CommonDataSubscriberDepth.cpp:597
      scan_cloud:
        type: sensor_msgs/msg/PointCloud2
        conditional: true
        qos: { depth: 10, reliability: system_default }
        at: ../rtabmap_sync/src/impl/CommonDataSubscriberDepth.cpp:612
      scan_descriptor:
        type: rtabmap_msgs/msg/ScanDescriptor
        conditional: true
        qos: { depth: 10, reliability: system_default }
        at: ../rtabmap_sync/src/impl/CommonDataSubscriberDepth.cpp:582
      sensor_data:
        type: rtabmap_msgs/msg/SensorData
        conditional: true
        if: $(param subscribe_sensor_data)
        qos: { depth: 10, reliability: system_default }
        at: ../rtabmap_sync/src/impl/CommonDataSubscriberSensorData.cpp:78
      tag_detections:
        type: apriltag_msgs/msg/AprilTagDetectionArray
        qos: { depth: 5 }
        at: src/CoreWrapper.cpp:885
      user_data_async:
        type: rtabmap_msgs/msg/UserData
        qos: { depth: 1, reliability: system_default }
        at: src/CoreWrapper.cpp:879
    serviceservers:
      rtabmap/add_link:
        type: rtabmap_msgs/srv/AddLink
        nameFrom: $(node)/add_link
        at: src/CoreWrapper.cpp:690
      rtabmap/backup: { type: std_srvs/srv/Empty, nameFrom: $(node)/backup, at: src/CoreWrapper.cpp:671 }
      rtabmap/cancel_goal:
        type: std_srvs/srv/Empty
        nameFrom: $(node)/cancel_goal
        at: src/CoreWrapper.cpp:686
      rtabmap/cleanup_local_grids:
        type: rtabmap_msgs/srv/CleanupLocalGrids
        nameFrom: $(node)/cleanup_local_grids
        at: src/CoreWrapper.cpp:674
      rtabmap/detect_more_loop_closures:
        type: rtabmap_msgs/srv/DetectMoreLoopClosures
        nameFrom: $(node)/detect_more_loop_closures
        at: src/CoreWrapper.cpp:672
      rtabmap/get_map: { type: nav_msgs/srv/GetMap, nameFrom: $(node)/get_map, at: src/CoreWrapper.cpp:680 }
      rtabmap/get_map_data:
        type: rtabmap_msgs/srv/GetMap
        nameFrom: $(node)/get_map_data
        at: src/CoreWrapper.cpp:678
      rtabmap/get_map_data2:
        type: rtabmap_msgs/srv/GetMap2
        nameFrom: $(node)/get_map_data2
        at: src/CoreWrapper.cpp:679
      rtabmap/get_node_data:
        type: rtabmap_msgs/srv/GetNodeData
        nameFrom: $(node)/get_node_data
        at: src/CoreWrapper.cpp:677
      rtabmap/get_nodes_in_radius:
        type: rtabmap_msgs/srv/GetNodesInRadius
        nameFrom: $(node)/get_nodes_in_radius
        at: src/CoreWrapper.cpp:691
      rtabmap/get_plan:
        type: nav_msgs/srv/GetPlan
        nameFrom: $(node)/get_plan
        at: src/CoreWrapper.cpp:683
      rtabmap/get_plan_nodes:
        type: rtabmap_msgs/srv/GetPlan
        nameFrom: $(node)/get_plan_nodes
        at: src/CoreWrapper.cpp:684
      rtabmap/get_prob_map:
        type: nav_msgs/srv/GetMap
        nameFrom: $(node)/get_prob_map
        at: src/CoreWrapper.cpp:681
      rtabmap/global_bundle_adjustment:
        type: rtabmap_msgs/srv/GlobalBundleAdjustment
        nameFrom: $(node)/global_bundle_adjustment
        at: src/CoreWrapper.cpp:673
      rtabmap/list_labels:
        type: rtabmap_msgs/srv/ListLabels
        nameFrom: $(node)/list_labels
        at: src/CoreWrapper.cpp:688
      rtabmap/load_database:
        type: rtabmap_msgs/srv/LoadDatabase
        nameFrom: $(node)/load_database
        at: src/CoreWrapper.cpp:669
      rtabmap/log_debug:
        type: std_srvs/srv/Empty
        nameFrom: $(node)/log_debug
        at: src/CoreWrapper.cpp:700
      rtabmap/log_error:
        type: std_srvs/srv/Empty
        nameFrom: $(node)/log_error
        at: src/CoreWrapper.cpp:703
      rtabmap/log_info: { type: std_srvs/srv/Empty, nameFrom: $(node)/log_info, at: src/CoreWrapper.cpp:701 }
      rtabmap/log_warning:
        type: std_srvs/srv/Empty
        nameFrom: $(node)/log_warning
        at: src/CoreWrapper.cpp:702
      rtabmap/pause: { type: std_srvs/srv/Empty, nameFrom: $(node)/pause, at: src/CoreWrapper.cpp:667 }
      rtabmap/publish_map:
        type: rtabmap_msgs/srv/PublishMap
        nameFrom: $(node)/publish_map
        at: src/CoreWrapper.cpp:682
      rtabmap/remove_label:
        type: rtabmap_msgs/srv/RemoveLabel
        nameFrom: $(node)/remove_label
        at: src/CoreWrapper.cpp:689
      rtabmap/reset: { type: std_srvs/srv/Empty, nameFrom: $(node)/reset, at: src/CoreWrapper.cpp:666 }
      rtabmap/resume: { type: std_srvs/srv/Empty, nameFrom: $(node)/resume, at: src/CoreWrapper.cpp:668 }
      rtabmap/set_goal:
        type: rtabmap_msgs/srv/SetGoal
        nameFrom: $(node)/set_goal
        at: src/CoreWrapper.cpp:685
      rtabmap/set_label:
        type: rtabmap_msgs/srv/SetLabel
        nameFrom: $(node)/set_label
        at: src/CoreWrapper.cpp:687
      rtabmap/set_mode_localization:
        type: std_srvs/srv/Empty
        nameFrom: $(node)/set_mode_localization
        at: src/CoreWrapper.cpp:675
      rtabmap/set_mode_mapping:
        type: std_srvs/srv/Empty
        nameFrom: $(node)/set_mode_mapping
        at: src/CoreWrapper.cpp:676
      rtabmap/trigger_new_map:
        type: std_srvs/srv/Empty
        nameFrom: $(node)/trigger_new_map
        at: src/CoreWrapper.cpp:670
      rtabmap/update_parameters:
        type: std_srvs/srv/Empty
        nameFrom: $(node)/update_parameters
        at: src/CoreWrapper.cpp:665
    actionclients:
      navigate_to_pose:
        type: nav2_msgs/action/NavigateToPose
        conditional: true
        if: $(and $(param use_action_for_goal) $(unknown))
        at: src/CoreWrapper.cpp:4786
    parameters:
      "*": { type: "*", at: src/CoreWrapper.cpp:364 }
      "* (2)": { type: String, at: src/CoreWrapper.cpp:421 }
      "* (3)": { type: String, at: src/CoreWrapper.cpp:3110 }
      approx_sync:
        type: Boolean
        default: true
        defaultFrom: $(or $(param subscribe_rgbd) $(param subscribe_sensor_data) $(and $(not $(param subscribe_stereo)) $(param subscribe_depth)) $(and $(not $(param subscribe_stereo)) $(param subscribe_rgb)) $(and $(not $(param subscribe_stereo)) $(not $(param subscribe_scan_descriptor)) $(not $(param subscribe_scan_cloud)) $(not $(param subscribe_scan))))
        at: ../rtabmap_sync/src/CommonDataSubscriber.cpp:523
      cloud_ceiling_culling_height: { type: "*", at: ../rtabmap_util/src/MapsManager.cpp:223 }
      cloud_decimation: { type: "*", at: ../rtabmap_util/src/MapsManager.cpp:218 }
      cloud_floor_culling_height: { type: "*", at: ../rtabmap_util/src/MapsManager.cpp:222 }
      cloud_max_depth: { type: "*", at: ../rtabmap_util/src/MapsManager.cpp:219 }
      cloud_min_depth: { type: "*", at: ../rtabmap_util/src/MapsManager.cpp:220 }
      cloud_noise_filtering_min_neighbors: { type: "*", at: ../rtabmap_util/src/MapsManager.cpp:225 }
      cloud_noise_filtering_radius: { type: "*", at: ../rtabmap_util/src/MapsManager.cpp:224 }
      cloud_output_voxelized: { type: Boolean, default: true, at: ../rtabmap_util/src/MapsManager.cpp:99 }
      cloud_subtract_filtering: { type: Boolean, default: false, at: ../rtabmap_util/src/MapsManager.cpp:100 }
      cloud_subtract_filtering_min_neighbors: { type: Integer, default: 2, at: ../rtabmap_util/src/MapsManager.cpp:101 }
      cloud_voxel_size: { type: "*", at: ../rtabmap_util/src/MapsManager.cpp:221 }
      config_path: { type: String, default: "", at: src/CoreWrapper.cpp:170 }
      database_path: { type: String, at: src/CoreWrapper.cpp:171 }
      delete_db_on_start: { type: Boolean, default: false, at: src/CoreWrapper.cpp:397 }
      diagnostic_updater.period:
        type: Double
        default: 2.0
        if: $(unknown)
        at: ../rtabmap_sync/include/rtabmap_sync/SyncDiagnostic.h:21
      diagnostic_updater.use_fqn:
        type: Boolean
        default: false
        if: $(unknown)
        at: ../rtabmap_sync/include/rtabmap_sync/SyncDiagnostic.h:21
      frame_id: { type: String, default: base_link, at: src/CoreWrapper.cpp:173 }
      gen_depth: { type: Boolean, default: false, at: src/CoreWrapper.cpp:223 }
      gen_depth_decimation: { type: Integer, default: 1, at: src/CoreWrapper.cpp:224 }
      gen_depth_fill_holes_error: { type: Double, default: 0.1, at: src/CoreWrapper.cpp:227 }
      gen_depth_fill_holes_size: { type: Integer, default: 0, at: src/CoreWrapper.cpp:225 }
      gen_depth_fill_iterations: { type: Integer, default: 1, at: src/CoreWrapper.cpp:226 }
      gen_scan: { type: Boolean, default: false, at: src/CoreWrapper.cpp:220 }
      gen_scan_max_depth: { type: Double, default: 4.0, at: src/CoreWrapper.cpp:221 }
      gen_scan_min_depth: { type: Double, default: 0.0, at: src/CoreWrapper.cpp:222 }
      grid_cell_size: { type: "*", at: ../rtabmap_util/src/MapsManager.cpp:237 }
      grid_eroded: { type: "*", at: ../rtabmap_util/src/MapsManager.cpp:239 }
      grid_footprint_radius: { type: "*", at: ../rtabmap_util/src/MapsManager.cpp:240 }
      grid_size: { type: "*", at: ../rtabmap_util/src/MapsManager.cpp:238 }
      grid_unknown_space_filled: { type: "*", at: ../rtabmap_util/src/MapsManager.cpp:236 }
      ground_truth_base_frame_id:
        type: String
        default: base_link
        defaultFrom: $(param frame_id)
        at: src/CoreWrapper.cpp:178
      ground_truth_frame_id: { type: String, default: "", at: src/CoreWrapper.cpp:177 }
      initial_pose: { type: String, default: "", at: src/CoreWrapper.cpp:210 }
      is_rtabmap_paused: { type: Boolean, default: false, at: src/CoreWrapper.cpp:355 }
      landmark_angular_variance: { type: Double, default: 0.001, at: src/CoreWrapper.cpp:205 }
      landmark_linear_variance: { type: Double, default: 0.001, at: src/CoreWrapper.cpp:206 }
      latch: { type: Boolean, default: true, at: ../rtabmap_util/src/MapsManager.cpp:106 }
      loc_thr: { type: Double, default: 0.0, at: src/CoreWrapper.cpp:749 }
      log_to_rosout_level: { type: Integer, at: src/CoreWrapper.cpp:194 }
      map_always_update: { type: Boolean, default: false, at: ../rtabmap_util/src/MapsManager.cpp:96 }
      map_cleanup: { type: Boolean, default: true, at: ../rtabmap_util/src/MapsManager.cpp:95 }
      map_empty_ray_tracing: { type: Boolean, default: true, at: ../rtabmap_util/src/MapsManager.cpp:98 }
      map_filter_angle: { type: Double, default: 30.0, at: ../rtabmap_util/src/MapsManager.cpp:94 }
      map_filter_radius: { type: Double, default: 0.0, at: ../rtabmap_util/src/MapsManager.cpp:93 }
      map_frame_id: { type: String, default: map, at: src/CoreWrapper.cpp:176 }
      odom_frame_id: { type: String, default: "", at: ../rtabmap_sync/src/CommonDataSubscriber.cpp:382 }
      odom_frame_id_init: { type: String, default: "", at: src/CoreWrapper.cpp:175 }
      odom_sensor_sync: { type: Boolean, default: false, at: src/CoreWrapper.cpp:232 }
      odom_tf_angular_variance: { type: Double, default: 0.001, at: src/CoreWrapper.cpp:202 }
      odom_tf_linear_variance: { type: Double, default: 0.001, at: src/CoreWrapper.cpp:203 }
      proj_detect_flat_obstacles: { type: "*", at: ../rtabmap_util/src/MapsManager.cpp:234 }
      proj_map_frame: { type: "*", at: ../rtabmap_util/src/MapsManager.cpp:235 }
      proj_max_ground_angle: { type: "*", at: ../rtabmap_util/src/MapsManager.cpp:228 }
      proj_max_ground_height: { type: "*", at: ../rtabmap_util/src/MapsManager.cpp:232 }
      proj_max_height: { type: "*", at: ../rtabmap_util/src/MapsManager.cpp:230 }
      proj_max_obstacles_height: { type: "*", at: ../rtabmap_util/src/MapsManager.cpp:231 }
      proj_min_cluster_size: { type: "*", at: ../rtabmap_util/src/MapsManager.cpp:229 }
      pub_loc_pose_only_when_localizing: { type: Boolean, default: false, at: src/CoreWrapper.cpp:208 }
      publish_tf: { type: Boolean, default: true, at: src/CoreWrapper.cpp:198 }
      qos: { type: Integer, default: 0, at: ../rtabmap_sync/src/CommonDataSubscriber.cpp:396 }
      qos_camera_info:
        type: Integer
        default: 0
        defaultFrom: $(param qos_image)
        at: ../rtabmap_sync/src/CommonDataSubscriber.cpp:399
      qos_gps: { type: Integer, default: 0, at: src/CoreWrapper.cpp:877 }
      qos_image:
        type: Integer
        default: 0
        defaultFrom: $(param qos)
        at: ../rtabmap_sync/src/CommonDataSubscriber.cpp:398
      qos_imu: { type: Integer, default: 0, at: src/CoreWrapper.cpp:878 }
      qos_odom:
        type: Integer
        default: 0
        defaultFrom: $(param qos)
        at: ../rtabmap_sync/src/CommonDataSubscriber.cpp:397
      qos_scan:
        type: Integer
        default: 0
        defaultFrom: $(param qos)
        at: ../rtabmap_sync/src/CommonDataSubscriber.cpp:400
      qos_sensor_data:
        type: Integer
        default: 0
        defaultFrom: $(param qos)
        at: ../rtabmap_sync/src/CommonDataSubscriber.cpp:402
      qos_user_data:
        type: Integer
        default: 0
        defaultFrom: $(param qos)
        at: ../rtabmap_sync/src/CommonDataSubscriber.cpp:401
      queue_size: { type: Integer, default: -1, at: ../rtabmap_sync/src/CommonDataSubscriber.cpp:385 }
      rgbd_cameras: { type: Integer, default: 1, at: ../rtabmap_sync/src/CommonDataSubscriber.cpp:383 }
      scan_cloud_is_2d: { type: Boolean, default: false, at: src/CoreWrapper.cpp:229 }
      scan_cloud_max_points: { type: Integer, default: 0, at: src/CoreWrapper.cpp:228 }
      scan_decimation: { type: "*", at: ../rtabmap_util/src/MapsManager.cpp:226 }
      scan_voxel_size: { type: "*", at: ../rtabmap_util/src/MapsManager.cpp:227 }
      stereo_to_depth: { type: Boolean, default: false, at: src/CoreWrapper.cpp:231 }
      subscribe_depth: { type: Boolean, default: true, at: ../rtabmap_sync/src/CommonDataSubscriber.cpp:370 }
      subscribe_inter_odom_info: { type: Boolean, at: src/CoreWrapper.cpp:565 }
      subscribe_odom: { type: Boolean, default: true, at: ../rtabmap_sync/src/CommonDataSubscriber.cpp:380 }
      subscribe_odom_info: { type: Boolean, default: false, at: ../rtabmap_sync/src/CommonDataSubscriber.cpp:378 }
      subscribe_rgb: { type: Boolean, default: true, at: ../rtabmap_sync/src/CommonDataSubscriber.cpp:371 }
      subscribe_rgbd: { type: Boolean, default: false, at: ../rtabmap_sync/src/CommonDataSubscriber.cpp:376 }
      subscribe_scan: { type: Boolean, default: false, at: ../rtabmap_sync/src/CommonDataSubscriber.cpp:372 }
      subscribe_scan_cloud: { type: Boolean, default: false, at: ../rtabmap_sync/src/CommonDataSubscriber.cpp:373 }
      subscribe_scan_descriptor: { type: Boolean, default: false, at: ../rtabmap_sync/src/CommonDataSubscriber.cpp:374 }
      subscribe_sensor_data: { type: Boolean, default: false, at: ../rtabmap_sync/src/CommonDataSubscriber.cpp:377 }
      subscribe_stereo: { type: Boolean, default: false, at: ../rtabmap_sync/src/CommonDataSubscriber.cpp:375 }
      subscribe_user_data: { type: Boolean, default: false, at: ../rtabmap_sync/src/CommonDataSubscriber.cpp:379 }
      sync_queue_size:
        type: Integer
        default: 10
        defaultFrom: $(if $(not $(equals $(param queue_size) -1)) $(param queue_size) 10)
        at: ../rtabmap_sync/src/CommonDataSubscriber.cpp:394
      tf_delay: { type: Double, default: 0.05, at: src/CoreWrapper.cpp:199 }
      tf_tolerance: { type: Double, default: 0.1, at: src/CoreWrapper.cpp:200 }
      topic_queue_size: { type: Integer, default: 10, at: ../rtabmap_sync/src/CommonDataSubscriber.cpp:384 }
      use_action_for_goal: { type: Boolean, default: false, at: src/CoreWrapper.cpp:211 }
      use_saved_map: { type: Boolean, default: true, at: src/CoreWrapper.cpp:219 }
      wait_for_transform: { type: Double, default: 0.2, at: src/CoreWrapper.cpp:209 }
overlaid:
  - key: [ description ]
