format: 2
name: rtabmap_odom
version: 0.22.1+2
ros: 2
fromGitRepo: https://github.com/introlab/rtabmap_ros.git:humble-devel
commit: 2a31e433d2b072795ae90a62abcdd0c00691e04d
path: rtabmap_odom
license: BSD
buildType: ament_cmake
dependencies:
  cv_bridge: "*"
  diagnostic_msgs: "*"
  image_geometry: "*"
  laser_geometry: "*"
  message_filters: "*"
  nav_msgs: "*"
  pcl_conversions: "*"
  pcl_ros: "*"
  pluginlib: "*"
  rclcpp: "*"
  rclcpp_components: "*"
  ros_environment: "*"
  rtabmap_conversions: "*"
  rtabmap_msgs: "*"
  rtabmap_sync: "*"
  rtabmap_util: "*"
  sensor_msgs: "*"
  std_srvs: "*"
  tf2_msgs: "*"
artifacts:
  icp_odometry:
    node: icp_odometry
    plugin: rtabmap_odom::ICPOdometry
    at: src/nodelets/icp_odometry.cpp:51
    publishers:
      /diagnostics:
        type: diagnostic_msgs/msg/DiagnosticArray
        qos: { depth: 1 }
        at: ../rtabmap_sync/include/rtabmap_sync/SyncDiagnostic.h:21
      /tf:
        type: tf2_msgs/msg/TFMessage
        qos: { depth: 100 }
        at: src/OdometryROS.cpp:125
      odom:
        type: nav_msgs/msg/Odometry
        qos: { depth: 1, reliability: "*" }
        at: src/OdometryROS.cpp:112
      odom_filtered_input_scan:
        type: sensor_msgs/msg/PointCloud2
        qos: { depth: 1, reliability: "*" }
        at: src/nodelets/icp_odometry.cpp:106
      odom_info:
        type: rtabmap_msgs/msg/OdomInfo
        qos: { depth: 1, reliability: "*" }
        at: src/OdometryROS.cpp:113
      odom_info_lite:
        type: rtabmap_msgs/msg/OdomInfo
        qos: { depth: 1, reliability: "*" }
        at: src/OdometryROS.cpp:114
      odom_last_frame:
        type: sensor_msgs/msg/PointCloud2
        qos: { depth: 1, reliability: "*" }
        at: src/OdometryROS.cpp:117
      odom_local_map:
        type: sensor_msgs/msg/PointCloud2
        qos: { depth: 1, reliability: "*" }
        at: src/OdometryROS.cpp:115
      odom_local_scan_map:
        type: sensor_msgs/msg/PointCloud2
        qos: { depth: 1, reliability: "*" }
        at: src/OdometryROS.cpp:116
      odom_rgbd_image:
        type: rtabmap_msgs/msg/RGBDImage
        qos: { depth: 1, reliability: "*" }
        at: src/OdometryROS.cpp:118
      odom_sensor_data/compressed:
        type: rtabmap_msgs/msg/SensorData
        qos: { depth: 1, reliability: "*" }
        at: src/OdometryROS.cpp:121
      odom_sensor_data/features:
        type: rtabmap_msgs/msg/SensorData
        qos: { depth: 1, reliability: "*" }
        at: src/OdometryROS.cpp:120
      odom_sensor_data/raw:
        type: rtabmap_msgs/msg/SensorData
        qos: { depth: 1, reliability: "*" }
        at: src/OdometryROS.cpp:119
    subscribers:
      /tf:
        type: tf2_msgs/msg/TFMessage
        onHelper: true
        qos: { depth: 100 }
        at: src/OdometryROS.cpp:124
      /tf_static:
        type: tf2_msgs/msg/TFMessage
        onHelper: true
        qos: { depth: 100, durability: transient_local }
        at: src/OdometryROS.cpp:124
      imu:
        type: sensor_msgs/msg/Imu
        conditional: true
        if: $(param wait_imu_to_init)
        qos: { depth: 200, reliability: "*" }
        at: src/OdometryROS.cpp:382
      scan:
        type: sensor_msgs/msg/LaserScan
        qos: { depth: 1, reliability: "*" }
        at: src/nodelets/icp_odometry.cpp:103
      scan_cloud:
        type: sensor_msgs/msg/PointCloud2
        qos: { depth: 1, reliability: "*" }
        at: src/nodelets/icp_odometry.cpp:104
    serviceservers:
      log_debug: { type: std_srvs/srv/Empty, at: src/OdometryROS.cpp:368 }
      log_error: { type: std_srvs/srv/Empty, at: src/OdometryROS.cpp:371 }
      log_info: { type: std_srvs/srv/Empty, at: src/OdometryROS.cpp:369 }
      log_warning: { type: std_srvs/srv/Empty, at: src/OdometryROS.cpp:370 }
      pause_odom: { type: std_srvs/srv/Empty, at: src/OdometryROS.cpp:365 }
      reset_odom: { type: std_srvs/srv/Empty, at: src/OdometryROS.cpp:363 }
      reset_odom_to_pose: { type: rtabmap_msgs/srv/ResetPose, at: src/OdometryROS.cpp:364 }
      resume_odom: { type: std_srvs/srv/Empty, at: src/OdometryROS.cpp:366 }
    parameters:
      "*": { type: "*", at: src/OdometryROS.cpp:266 }
      "* (2)": { type: String, at: src/OdometryROS.cpp:321 }
      always_check_imu_tf: { type: Boolean, default: true, at: src/OdometryROS.cpp:152 }
      config_path: { type: String, default: "", at: src/OdometryROS.cpp:136 }
      deskewing: { type: Boolean, default: false, at: src/nodelets/icp_odometry.cpp:84 }
      deskewing_slerp: { type: Boolean, default: false, at: src/nodelets/icp_odometry.cpp:85 }
      diagnostic_updater.period:
        type: Double
        default: 2.0
        at: ../rtabmap_sync/include/rtabmap_sync/SyncDiagnostic.h:21
      diagnostic_updater.use_fqn:
        type: Boolean
        default: false
        at: ../rtabmap_sync/include/rtabmap_sync/SyncDiagnostic.h:21
      expected_update_rate: { type: Double, default: 0.0, at: src/OdometryROS.cpp:144 }
      frame_id: { type: String, default: base_link, at: src/OdometryROS.cpp:128 }
      ground_truth_base_frame_id:
        type: String
        default: base_link
        defaultFrom: $(param frame_id)
        at: src/OdometryROS.cpp:135
      ground_truth_frame_id: { type: String, default: "", at: src/OdometryROS.cpp:134 }
      guess_frame_id: { type: String, default: "", at: src/OdometryROS.cpp:139 }
      guess_min_rotation: { type: Double, default: 0.0, at: src/OdometryROS.cpp:141 }
      guess_min_time: { type: Double, default: 0.0, at: src/OdometryROS.cpp:142 }
      guess_min_translation: { type: Double, default: 0.0, at: src/OdometryROS.cpp:140 }
      imu_queue_size:
        type: Integer
        default: 200
        if: $(param wait_imu_to_init)
        at: src/OdometryROS.cpp:380
      initial_pose: { type: String, default: "", at: src/OdometryROS.cpp:133 }
      log_to_rosout_level: { type: Integer, at: src/OdometryROS.cpp:178 }
      max_update_rate: { type: Double, default: 0.0, at: src/OdometryROS.cpp:145 }
      min_update_rate: { type: Double, default: 0.0, at: src/OdometryROS.cpp:146 }
      odom_frame_id: { type: String, default: odom, at: src/OdometryROS.cpp:129 }
      publish_null_when_lost: { type: Boolean, default: true, at: src/OdometryROS.cpp:137 }
      publish_tf: { type: Boolean, default: true, at: src/OdometryROS.cpp:130 }
      qos: { type: Integer, at: src/OdometryROS.cpp:109 }
      qos_imu:
        type: Integer
        defaultFrom: $(param qos)
        if: $(param wait_imu_to_init)
        at: src/OdometryROS.cpp:381
      scan_cloud_is_2d: { type: Boolean, default: false, at: src/nodelets/icp_odometry.cpp:76 }
      scan_cloud_max_points: { type: Integer, default: -1, at: src/nodelets/icp_odometry.cpp:75 }
      scan_downsampling_step: { type: Integer, at: src/nodelets/icp_odometry.cpp:77 }
      scan_normal_ground_up: { type: Double, at: src/nodelets/icp_odometry.cpp:83 }
      scan_normal_k: { type: Integer, at: src/nodelets/icp_odometry.cpp:81 }
      scan_normal_radius: { type: Double, at: src/nodelets/icp_odometry.cpp:82 }
      scan_range_max: { type: Double, at: src/nodelets/icp_odometry.cpp:79 }
      scan_range_min: { type: Double, at: src/nodelets/icp_odometry.cpp:78 }
      scan_voxel_size: { type: Double, at: src/nodelets/icp_odometry.cpp:80 }
      sensor_data_compression_format: { type: String, default: .jpg, at: src/OdometryROS.cpp:148 }
      sensor_data_parallel_compression: { type: Boolean, default: true, at: src/OdometryROS.cpp:149 }
      wait_for_transform: { type: Double, default: 0.1, at: src/OdometryROS.cpp:132 }
      wait_imu_to_init: { type: Boolean, default: false, at: src/OdometryROS.cpp:151 }
  rgbd_odometry:
    node: rgbd_odometry
    plugin: rtabmap_odom::RGBDOdometry
    at: src/nodelets/rgbd_odometry.cpp:53
    publishers:
      /diagnostics:
        type: diagnostic_msgs/msg/DiagnosticArray
        qos: { depth: 1 }
        at: ../rtabmap_sync/include/rtabmap_sync/SyncDiagnostic.h:21
      /tf:
        type: tf2_msgs/msg/TFMessage
        qos: { depth: 100 }
        at: src/OdometryROS.cpp:125
      odom:
        type: nav_msgs/msg/Odometry
        qos: { depth: 1, reliability: "*" }
        at: src/OdometryROS.cpp:112
      odom_info:
        type: rtabmap_msgs/msg/OdomInfo
        qos: { depth: 1, reliability: "*" }
        at: src/OdometryROS.cpp:113
      odom_info_lite:
        type: rtabmap_msgs/msg/OdomInfo
        qos: { depth: 1, reliability: "*" }
        at: src/OdometryROS.cpp:114
      odom_last_frame:
        type: sensor_msgs/msg/PointCloud2
        qos: { depth: 1, reliability: "*" }
        at: src/OdometryROS.cpp:117
      odom_local_map:
        type: sensor_msgs/msg/PointCloud2
        qos: { depth: 1, reliability: "*" }
        at: src/OdometryROS.cpp:115
      odom_local_scan_map:
        type: sensor_msgs/msg/PointCloud2
        qos: { depth: 1, reliability: "*" }
        at: src/OdometryROS.cpp:116
      odom_rgbd_image:
        type: rtabmap_msgs/msg/RGBDImage
        qos: { depth: 1, reliability: "*" }
        at: src/OdometryROS.cpp:118
      odom_sensor_data/compressed:
        type: rtabmap_msgs/msg/SensorData
        qos: { depth: 1, reliability: "*" }
        at: src/OdometryROS.cpp:121
      odom_sensor_data/features:
        type: rtabmap_msgs/msg/SensorData
        qos: { depth: 1, reliability: "*" }
        at: src/OdometryROS.cpp:120
      odom_sensor_data/raw:
        type: rtabmap_msgs/msg/SensorData
        qos: { depth: 1, reliability: "*" }
        at: src/OdometryROS.cpp:119
    subscribers:
      /tf:
        type: tf2_msgs/msg/TFMessage
        onHelper: true
        qos: { depth: 100 }
        at: src/OdometryROS.cpp:124
      /tf_static:
        type: tf2_msgs/msg/TFMessage
        onHelper: true
        qos: { depth: 100, durability: transient_local }
        at: src/OdometryROS.cpp:124
      depth/image:
        type: sensor_msgs/msg/Image
        conditional: true
        if: $(not $(param subscribe_rgbd))
        qos: { depth: 10, reliability: "*" }
        at: src/nodelets/rgbd_odometry.cpp:368
      imu:
        type: sensor_msgs/msg/Imu
        conditional: true
        if: $(param wait_imu_to_init)
        qos: { depth: 200, reliability: "*" }
        at: src/OdometryROS.cpp:382
      rgb/camera_info:
        type: sensor_msgs/msg/CameraInfo
        conditional: true
        if: $(not $(param subscribe_rgbd))
        qos: { depth: 10, reliability: "*" }
        at: src/nodelets/rgbd_odometry.cpp:369
      rgb/image:
        type: sensor_msgs/msg/Image
        conditional: true
        if: $(not $(param subscribe_rgbd))
        qos: { depth: 10, reliability: "*" }
        at: src/nodelets/rgbd_odometry.cpp:367
      rgbd_image:
        type: rtabmap_msgs/msg/RGBDImage
        conditional: true
        if: $(and $(param subscribe_rgbd) $(not $(less $(param rgbd_cameras) 0)) $(less $(param rgbd_cameras) 2) $(not $(equals $(param rgbd_cameras) 0)))
        qos: { depth: 10, reliability: "*" }
        at: src/nodelets/rgbd_odometry.cpp:346
      rgbd_image0:
        type: rtabmap_msgs/msg/RGBDImage
        conditional: true
        if: $(and $(param subscribe_rgbd) $(not $(less $(param rgbd_cameras) 0)) $(not $(less $(param rgbd_cameras) 2)))
        qos: { depth: 10, reliability: "*" }
        at: src/nodelets/rgbd_odometry.cpp:141
      rgbd_image1:
        type: rtabmap_msgs/msg/RGBDImage
        conditional: true
        if: $(and $(param subscribe_rgbd) $(not $(less $(param rgbd_cameras) 0)) $(not $(less $(param rgbd_cameras) 2)))
        qos: { depth: 10, reliability: "*" }
        at: src/nodelets/rgbd_odometry.cpp:142
      rgbd_image2:
        type: rtabmap_msgs/msg/RGBDImage
        conditional: true
        if: $(and $(param subscribe_rgbd) $(not $(less $(param rgbd_cameras) 0)) $(not $(less $(param rgbd_cameras) 2)) $(not $(less $(param rgbd_cameras) 3)))
        qos: { depth: 10, reliability: "*" }
        at: src/nodelets/rgbd_odometry.cpp:145
      rgbd_image3:
        type: rtabmap_msgs/msg/RGBDImage
        conditional: true
        if: $(and $(param subscribe_rgbd) $(not $(less $(param rgbd_cameras) 0)) $(not $(less $(param rgbd_cameras) 2)) $(not $(less $(param rgbd_cameras) 4)))
        qos: { depth: 10, reliability: "*" }
        at: src/nodelets/rgbd_odometry.cpp:149
      rgbd_image4:
        type: rtabmap_msgs/msg/RGBDImage
        conditional: true
        if: $(and $(param subscribe_rgbd) $(not $(less $(param rgbd_cameras) 0)) $(not $(less $(param rgbd_cameras) 2)) $(not $(less $(param rgbd_cameras) 5)))
        qos: { depth: 10, reliability: "*" }
        at: src/nodelets/rgbd_odometry.cpp:153
      rgbd_image5:
        type: rtabmap_msgs/msg/RGBDImage
        conditional: true
        if: $(and $(param subscribe_rgbd) $(not $(less $(param rgbd_cameras) 0)) $(not $(less $(param rgbd_cameras) 2)) $(not $(less $(param rgbd_cameras) 6)))
        qos: { depth: 10, reliability: "*" }
        at: src/nodelets/rgbd_odometry.cpp:157
      rgbd_images:
        type: rtabmap_msgs/msg/RGBDImages
        conditional: true
        if: $(and $(param subscribe_rgbd) $(or $(less $(param rgbd_cameras) 0) $(and $(less $(param rgbd_cameras) 2) $(equals $(param rgbd_cameras) 0))))
        qos: { depth: 10, reliability: "*" }
        at: src/nodelets/rgbd_odometry.cpp:337
    serviceservers:
      log_debug: { type: std_srvs/srv/Empty, at: src/OdometryROS.cpp:368 }
      log_error: { type: std_srvs/srv/Empty, at: src/OdometryROS.cpp:371 }
      log_info: { type: std_srvs/srv/Empty, at: src/OdometryROS.cpp:369 }
      log_warning: { type: std_srvs/srv/Empty, at: src/OdometryROS.cpp:370 }
      pause_odom: { type: std_srvs/srv/Empty, at: src/OdometryROS.cpp:365 }
      reset_odom: { type: std_srvs/srv/Empty, at: src/OdometryROS.cpp:363 }
      reset_odom_to_pose: { type: rtabmap_msgs/srv/ResetPose, at: src/OdometryROS.cpp:364 }
      resume_odom: { type: std_srvs/srv/Empty, at: src/OdometryROS.cpp:366 }
    parameters:
      "*": { type: "*", at: src/OdometryROS.cpp:266 }
      "* (2)": { type: String, at: src/OdometryROS.cpp:321 }
      always_check_imu_tf: { type: Boolean, default: true, at: src/OdometryROS.cpp:152 }
      approx_sync: { type: Boolean, default: true, at: src/nodelets/rgbd_odometry.cpp:95 }
      approx_sync_max_interval: { type: Double, default: 0.0, at: src/nodelets/rgbd_odometry.cpp:96 }
      config_path: { type: String, default: "", at: src/OdometryROS.cpp:136 }
      depth_transport: { type: String, default: raw, at: src/nodelets/rgbd_odometry.cpp:117 }
      diagnostic_updater.period:
        type: Double
        default: 2.0
        at: ../rtabmap_sync/include/rtabmap_sync/SyncDiagnostic.h:21
      diagnostic_updater.use_fqn:
        type: Boolean
        default: false
        at: ../rtabmap_sync/include/rtabmap_sync/SyncDiagnostic.h:21
      expected_update_rate: { type: Double, default: 0.0, at: src/OdometryROS.cpp:144 }
      frame_id: { type: String, default: base_link, at: src/OdometryROS.cpp:128 }
      ground_truth_base_frame_id:
        type: String
        default: base_link
        defaultFrom: $(param frame_id)
        at: src/OdometryROS.cpp:135
      ground_truth_frame_id: { type: String, default: "", at: src/OdometryROS.cpp:134 }
      guess_frame_id: { type: String, default: "", at: src/OdometryROS.cpp:139 }
      guess_min_rotation: { type: Double, default: 0.0, at: src/OdometryROS.cpp:141 }
      guess_min_time: { type: Double, default: 0.0, at: src/OdometryROS.cpp:142 }
      guess_min_translation: { type: Double, default: 0.0, at: src/OdometryROS.cpp:140 }
      imu_queue_size:
        type: Integer
        default: 200
        if: $(param wait_imu_to_init)
        at: src/OdometryROS.cpp:380
      initial_pose: { type: String, default: "", at: src/OdometryROS.cpp:133 }
      keep_color: { type: Boolean, default: false, at: src/nodelets/rgbd_odometry.cpp:115 }
      log_to_rosout_level: { type: Integer, at: src/OdometryROS.cpp:178 }
      max_update_rate: { type: Double, default: 0.0, at: src/OdometryROS.cpp:145 }
      min_update_rate: { type: Double, default: 0.0, at: src/OdometryROS.cpp:146 }
      odom_frame_id: { type: String, default: odom, at: src/OdometryROS.cpp:129 }
      publish_null_when_lost: { type: Boolean, default: true, at: src/OdometryROS.cpp:137 }
      publish_tf: { type: Boolean, default: true, at: src/OdometryROS.cpp:130 }
      qos: { type: Integer, at: src/OdometryROS.cpp:109 }
      qos_camera_info: { type: Integer, defaultFrom: $(param qos), at: src/nodelets/rgbd_odometry.cpp:108 }
      qos_imu:
        type: Integer
        defaultFrom: $(param qos)
        if: $(param wait_imu_to_init)
        at: src/OdometryROS.cpp:381
      queue_size: { type: Integer, default: -1, at: src/nodelets/rgbd_odometry.cpp:98 }
      rgb_transport: { type: String, default: raw, at: src/nodelets/rgbd_odometry.cpp:116 }
      rgbd_cameras: { type: Integer, default: 1, at: src/nodelets/rgbd_odometry.cpp:110 }
      sensor_data_compression_format: { type: String, default: .jpg, at: src/OdometryROS.cpp:148 }
      sensor_data_parallel_compression: { type: Boolean, default: true, at: src/OdometryROS.cpp:149 }
      subscribe_rgbd: { type: Boolean, default: false, at: src/nodelets/rgbd_odometry.cpp:109 }
      sync_queue_size:
        type: Integer
        default: 5
        defaultFrom: $(if $(not $(equals $(param queue_size) -1)) $(param queue_size) 5)
        at: src/nodelets/rgbd_odometry.cpp:107
      topic_queue_size: { type: Integer, default: 10, at: src/nodelets/rgbd_odometry.cpp:97 }
      wait_for_transform: { type: Double, default: 0.1, at: src/OdometryROS.cpp:132 }
      wait_imu_to_init: { type: Boolean, default: false, at: src/OdometryROS.cpp:151 }
  stereo_odometry:
    node: stereo_odometry
    plugin: rtabmap_odom::StereoOdometry
    at: src/nodelets/stereo_odometry.cpp:53
    publishers:
      /diagnostics:
        type: diagnostic_msgs/msg/DiagnosticArray
        qos: { depth: 1 }
        at: ../rtabmap_sync/include/rtabmap_sync/SyncDiagnostic.h:21
      /tf:
        type: tf2_msgs/msg/TFMessage
        qos: { depth: 100 }
        at: src/OdometryROS.cpp:125
      odom:
        type: nav_msgs/msg/Odometry
        qos: { depth: 1, reliability: "*" }
        at: src/OdometryROS.cpp:112
      odom_info:
        type: rtabmap_msgs/msg/OdomInfo
        qos: { depth: 1, reliability: "*" }
        at: src/OdometryROS.cpp:113
      odom_info_lite:
        type: rtabmap_msgs/msg/OdomInfo
        qos: { depth: 1, reliability: "*" }
        at: src/OdometryROS.cpp:114
      odom_last_frame:
        type: sensor_msgs/msg/PointCloud2
        qos: { depth: 1, reliability: "*" }
        at: src/OdometryROS.cpp:117
      odom_local_map:
        type: sensor_msgs/msg/PointCloud2
        qos: { depth: 1, reliability: "*" }
        at: src/OdometryROS.cpp:115
      odom_local_scan_map:
        type: sensor_msgs/msg/PointCloud2
        qos: { depth: 1, reliability: "*" }
        at: src/OdometryROS.cpp:116
      odom_rgbd_image:
        type: rtabmap_msgs/msg/RGBDImage
        qos: { depth: 1, reliability: "*" }
        at: src/OdometryROS.cpp:118
      odom_sensor_data/compressed:
        type: rtabmap_msgs/msg/SensorData
        qos: { depth: 1, reliability: "*" }
        at: src/OdometryROS.cpp:121
      odom_sensor_data/features:
        type: rtabmap_msgs/msg/SensorData
        qos: { depth: 1, reliability: "*" }
        at: src/OdometryROS.cpp:120
      odom_sensor_data/raw:
        type: rtabmap_msgs/msg/SensorData
        qos: { depth: 1, reliability: "*" }
        at: src/OdometryROS.cpp:119
    subscribers:
      /tf:
        type: tf2_msgs/msg/TFMessage
        onHelper: true
        qos: { depth: 100 }
        at: src/OdometryROS.cpp:124
      /tf_static:
        type: tf2_msgs/msg/TFMessage
        onHelper: true
        qos: { depth: 100, durability: transient_local }
        at: src/OdometryROS.cpp:124
      imu:
        type: sensor_msgs/msg/Imu
        conditional: true
        if: $(param wait_imu_to_init)
        qos: { depth: 200, reliability: "*" }
        at: src/OdometryROS.cpp:382
      left/camera_info:
        type: sensor_msgs/msg/CameraInfo
        conditional: true
        if: $(not $(param subscribe_rgbd))
        qos: { depth: 10, reliability: "*" }
        at: src/nodelets/stereo_odometry.cpp:353
      left/image_rect:
        type: sensor_msgs/msg/Image
        conditional: true
        if: $(not $(param subscribe_rgbd))
        qos: { depth: 10, reliability: "*" }
        at: src/nodelets/stereo_odometry.cpp:351
      rgbd_image:
        type: rtabmap_msgs/msg/RGBDImage
        conditional: true
        if: $(and $(param subscribe_rgbd) $(less $(param rgbd_cameras) 2) $(not $(equals $(param rgbd_cameras) 0)))
        qos: { depth: 10, reliability: "*" }
        at: src/nodelets/stereo_odometry.cpp:339
      rgbd_image0:
        type: rtabmap_msgs/msg/RGBDImage
        conditional: true
        if: $(and $(param subscribe_rgbd) $(not $(less $(param rgbd_cameras) 2)))
        qos: { depth: 10, reliability: "*" }
        at: src/nodelets/stereo_odometry.cpp:132
      rgbd_image1:
        type: rtabmap_msgs/msg/RGBDImage
        conditional: true
        if: $(and $(param subscribe_rgbd) $(not $(less $(param rgbd_cameras) 2)))
        qos: { depth: 10, reliability: "*" }
        at: src/nodelets/stereo_odometry.cpp:133
      rgbd_image2:
        type: rtabmap_msgs/msg/RGBDImage
        conditional: true
        if: $(and $(param subscribe_rgbd) $(not $(less $(param rgbd_cameras) 2)) $(not $(less $(param rgbd_cameras) 3)))
        qos: { depth: 10, reliability: "*" }
        at: src/nodelets/stereo_odometry.cpp:136
      rgbd_image3:
        type: rtabmap_msgs/msg/RGBDImage
        conditional: true
        if: $(and $(param subscribe_rgbd) $(not $(less $(param rgbd_cameras) 2)) $(not $(less $(param rgbd_cameras) 4)))
        qos: { depth: 10, reliability: "*" }
        at: src/nodelets/stereo_odometry.cpp:140
      rgbd_image4:
        type: rtabmap_msgs/msg/RGBDImage
        conditional: true
        if: $(and $(param subscribe_rgbd) $(not $(less $(param rgbd_cameras) 2)) $(not $(less $(param rgbd_cameras) 5)))
        qos: { depth: 10, reliability: "*" }
        at: src/nodelets/stereo_odometry.cpp:144
      rgbd_image5:
        type: rtabmap_msgs/msg/RGBDImage
        conditional: true
        if: $(and $(param subscribe_rgbd) $(not $(less $(param rgbd_cameras) 2)) $(not $(less $(param rgbd_cameras) 6)))
        qos: { depth: 10, reliability: "*" }
        at: src/nodelets/stereo_odometry.cpp:148
      rgbd_images:
        type: rtabmap_msgs/msg/RGBDImages
        conditional: true
        if: $(and $(param subscribe_rgbd) $(less $(param rgbd_cameras) 2) $(equals $(param rgbd_cameras) 0))
        qos: { depth: 10, reliability: "*" }
        at: src/nodelets/stereo_odometry.cpp:329
      right/camera_info:
        type: sensor_msgs/msg/CameraInfo
        conditional: true
        if: $(not $(param subscribe_rgbd))
        qos: { depth: 10, reliability: "*" }
        at: src/nodelets/stereo_odometry.cpp:354
      right/image_rect:
        type: sensor_msgs/msg/Image
        conditional: true
        if: $(not $(param subscribe_rgbd))
        qos: { depth: 10, reliability: "*" }
        at: src/nodelets/stereo_odometry.cpp:352
    serviceservers:
      log_debug: { type: std_srvs/srv/Empty, at: src/OdometryROS.cpp:368 }
      log_error: { type: std_srvs/srv/Empty, at: src/OdometryROS.cpp:371 }
      log_info: { type: std_srvs/srv/Empty, at: src/OdometryROS.cpp:369 }
      log_warning: { type: std_srvs/srv/Empty, at: src/OdometryROS.cpp:370 }
      pause_odom: { type: std_srvs/srv/Empty, at: src/OdometryROS.cpp:365 }
      reset_odom: { type: std_srvs/srv/Empty, at: src/OdometryROS.cpp:363 }
      reset_odom_to_pose: { type: rtabmap_msgs/srv/ResetPose, at: src/OdometryROS.cpp:364 }
      resume_odom: { type: std_srvs/srv/Empty, at: src/OdometryROS.cpp:366 }
    parameters:
      "*": { type: "*", at: src/OdometryROS.cpp:266 }
      "* (2)": { type: String, at: src/OdometryROS.cpp:321 }
      always_check_imu_tf: { type: Boolean, default: true, at: src/OdometryROS.cpp:152 }
      approx_sync: { type: Boolean, default: false, at: src/nodelets/stereo_odometry.cpp:95 }
      approx_sync_max_interval: { type: Double, default: 0.0, at: src/nodelets/stereo_odometry.cpp:96 }
      config_path: { type: String, default: "", at: src/OdometryROS.cpp:136 }
      diagnostic_updater.period:
        type: Double
        default: 2.0
        at: ../rtabmap_sync/include/rtabmap_sync/SyncDiagnostic.h:21
      diagnostic_updater.use_fqn:
        type: Boolean
        default: false
        at: ../rtabmap_sync/include/rtabmap_sync/SyncDiagnostic.h:21
      expected_update_rate: { type: Double, default: 0.0, at: src/OdometryROS.cpp:144 }
      frame_id: { type: String, default: base_link, at: src/OdometryROS.cpp:128 }
      ground_truth_base_frame_id:
        type: String
        default: base_link
        defaultFrom: $(param frame_id)
        at: src/OdometryROS.cpp:135
      ground_truth_frame_id: { type: String, default: "", at: src/OdometryROS.cpp:134 }
      guess_frame_id: { type: String, default: "", at: src/OdometryROS.cpp:139 }
      guess_min_rotation: { type: Double, default: 0.0, at: src/OdometryROS.cpp:141 }
      guess_min_time: { type: Double, default: 0.0, at: src/OdometryROS.cpp:142 }
      guess_min_translation: { type: Double, default: 0.0, at: src/OdometryROS.cpp:140 }
      imu_queue_size:
        type: Integer
        default: 200
        if: $(param wait_imu_to_init)
        at: src/OdometryROS.cpp:380
      initial_pose: { type: String, default: "", at: src/OdometryROS.cpp:133 }
      keep_color: { type: Boolean, default: false, at: src/nodelets/stereo_odometry.cpp:111 }
      log_to_rosout_level: { type: Integer, at: src/OdometryROS.cpp:178 }
      max_update_rate: { type: Double, default: 0.0, at: src/OdometryROS.cpp:145 }
      min_update_rate: { type: Double, default: 0.0, at: src/OdometryROS.cpp:146 }
      odom_frame_id: { type: String, default: odom, at: src/OdometryROS.cpp:129 }
      publish_null_when_lost: { type: Boolean, default: true, at: src/OdometryROS.cpp:137 }
      publish_tf: { type: Boolean, default: true, at: src/OdometryROS.cpp:130 }
      qos: { type: Integer, at: src/OdometryROS.cpp:109 }
      qos_camera_info:
        type: Integer
        defaultFrom: $(param qos)
        at: src/nodelets/stereo_odometry.cpp:108
      qos_imu:
        type: Integer
        defaultFrom: $(param qos)
        if: $(param wait_imu_to_init)
        at: src/OdometryROS.cpp:381
      queue_size: { type: Integer, default: -1, at: src/nodelets/stereo_odometry.cpp:98 }
      rgbd_cameras: { type: Integer, default: 1, at: src/nodelets/stereo_odometry.cpp:110 }
      sensor_data_compression_format: { type: String, default: .jpg, at: src/OdometryROS.cpp:148 }
      sensor_data_parallel_compression: { type: Boolean, default: true, at: src/OdometryROS.cpp:149 }
      subscribe_rgbd: { type: Boolean, default: false, at: src/nodelets/stereo_odometry.cpp:109 }
      sync_queue_size:
        type: Integer
        default: 5
        defaultFrom: $(if $(not $(equals $(param queue_size) -1)) $(param queue_size) 5)
        at: src/nodelets/stereo_odometry.cpp:107
      topic_queue_size: { type: Integer, default: 10, at: src/nodelets/stereo_odometry.cpp:97 }
      wait_for_transform: { type: Double, default: 0.1, at: src/OdometryROS.cpp:132 }
      wait_imu_to_init: { type: Boolean, default: false, at: src/OdometryROS.cpp:151 }
