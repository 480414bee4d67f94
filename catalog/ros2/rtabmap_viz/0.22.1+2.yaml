format: 2
name: rtabmap_viz
version: 0.22.1+2
ros: 2
fromGitRepo: https://github.com/introlab/rtabmap_ros.git:humble-devel
commit: 2a31e433d2b072795ae90a62abcdd0c00691e04d
path: rtabmap_viz
license: BSD
buildType: ament_cmake
dependencies:
  cv_bridge: "*"
  diagnostic_msgs: "*"
  geometry_msgs: "*"
  nav_msgs: "*"
  rclcpp: "*"
  ros_environment: "*"
  rtabmap_msgs: "*"
  rtabmap_sync: "*"
  sensor_msgs: "*"
  std_msgs: "*"
  std_srvs: "*"
  tf2: "*"
  tf2_msgs: "*"
artifacts:
  rtabmap_viz:
    node: rtabmap_viz
    partial: true
    unread:
      - the node is handed to PreferencesDialog::UASSERT at src/PreferencesDialogROS.cpp:49
      - the node is handed to UASSERT at src/PreferencesDialogROS.cpp:49
      - the node is handed to UEventsManager::addHandler at src/GuiWrapper.cpp:138
    at: src/GuiWrapper.cpp:65
    publishers:
      /diagnostics:
        type: diagnostic_msgs/msg/DiagnosticArray
        conditional: true
        if: $(or $(and $(not $(param subscribe_sensor_data)) $(param subscribe_stereo)) $(and $(not $(param subscribe_sensor_data)) $(param subscribe_depth)) $(and $(not $(param subscribe_sensor_data)) $(param subscribe_rgbd)) $(and $(not $(param subscribe_sensor_data)) $(param subscribe_scan)) $(and $(not $(param subscribe_sensor_data)) $(param subscribe_scan_descriptor)) $(and $(not $(param subscribe_sensor_data)) $(param subscribe_scan_cloud)) $(and $(not $(param subscribe_sensor_data)) $(param subscribe_rgb)) $(and $(equals $(param odom_frame_id) '') $(param subscribe_odom)))
        qos: { depth: 1 }
        at: ../rtabmap_sync/include/rtabmap_sync/SyncDiagnostic.h:21
      rtabmap/republish_node_data:
        type: std_msgs/msg/Int32MultiArray
        nameFrom: $(param rtabmap)/republish_node_data
        qos: { depth: 1 }
        at: src/GuiWrapper.cpp:141
    subscribers:
      /tf:
        type: tf2_msgs/msg/TFMessage
        onHelper: true
        qos: { depth: 100 }
        at: src/GuiWrapper.cpp:78
      /tf_static:
        type: tf2_msgs/msg/TFMessage
        onHelper: true
        qos: { depth: 100, durability: transient_local }
        at: src/GuiWrapper.cpp:78
      depth/image:
        type: sensor_msgs/msg/Image
        conditional: true
        if: $(and $(not $(param subscribe_sensor_data)) $(not $(param subscribe_rgbd)) $(param subscribe_depth) $(not $(param subscribe_stereo)))
        qos: { depth: 10, reliability: system_default }
        at: ../rtabmap_sync/src/impl/CommonDataSubscriberDepth.cpp:508
      global_path:
        type: nav_msgs/msg/Path
        qos: { depth: 10, reliability: system_default }
        at: src/GuiWrapper.cpp:160
      goal_node:
        type: rtabmap_msgs/msg/Goal
        qos: { depth: 10, reliability: system_default }
        at: src/GuiWrapper.cpp:159
      goal_reached:
        type: std_msgs/msg/Bool
        qos: { depth: 10 }
        at: src/GuiWrapper.cpp:166
      info:
        type: rtabmap_msgs/msg/Info
        cases:
          - if: $(param subscribe_info_only)
            qos: { depth: 10 }
          - if: $(not $(param subscribe_info_only))
            qos: { depth: 10, reliability: system_default }
        qos: { depth: 10, reliability: system_default }
        at: src/GuiWrapper.cpp:150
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
      mapData:
        type: rtabmap_msgs/msg/MapData
        conditional: true
        if: $(not $(param subscribe_info_only))
        qos: { depth: 10, reliability: system_default }
        at: src/GuiWrapper.cpp:151
      odom:
        type: nav_msgs/msg/Odometry
        conditional: true
        qos: { depth: 10, reliability: system_default }
        at: ../rtabmap_sync/src/impl/CommonDataSubscriberOdom.cpp:108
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
      scan:
        type: sensor_msgs/msg/LaserScan
        conditional: true
        qos: { depth: 10, reliability: system_default }
        at: ../rtabmap_sync/src/impl/CommonDataSubscriberDepth.cpp:597
      scan_cloud:
        type: sensor_msgs/msg/PointCloud2
        conditional: true
        qos: { depth: 10, reliability: system_default }
        at: ../rtabmap_sync/src/impl/CommonDataSubscriberScan.cpp:304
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
    serviceclients:
      pause_odom: { type: std_srvs/srv/Empty, conditional: true, at: src/GuiWrapper.cpp:385 }
      reset_odom: { type: std_srvs/srv/Empty, conditional: true, at: src/GuiWrapper.cpp:520 }
      resume_odom: { type: std_srvs/srv/Empty, conditional: true, at: src/GuiWrapper.cpp:402 }
      rtabmap/cancel_goal:
        type: std_srvs/srv/Empty
        nameFrom: $(param rtabmap)/cancel_goal
        conditional: true
        at: src/GuiWrapper.cpp:466
      rtabmap/get_map_data:
        type: rtabmap_msgs/srv/GetMap
        nameFrom: $(param rtabmap)/get_map_data
        conditional: true
        if: $(or $(not $(equals $(param init_cache_path) '')) $(unknown))
        at: src/GuiWrapper.cpp:128
      rtabmap/pause:
        type: std_srvs/srv/Empty
        nameFrom: $(param rtabmap)/pause
        conditional: true
        at: src/GuiWrapper.cpp:388
      rtabmap/remove_label:
        type: rtabmap_msgs/srv/RemoveLabel
        nameFrom: $(param rtabmap)/remove_label
        conditional: true
        at: src/GuiWrapper.cpp:493
      rtabmap/reset:
        type: std_srvs/srv/Empty
        nameFrom: $(param rtabmap)/reset
        conditional: true
        at: src/GuiWrapper.cpp:367
      rtabmap/resume:
        type: std_srvs/srv/Empty
        nameFrom: $(param rtabmap)/resume
        conditional: true
        at: src/GuiWrapper.cpp:396
      rtabmap/set_goal:
        type: rtabmap_msgs/srv/SetGoal
        nameFrom: $(param rtabmap)/set_goal
        conditional: true
        at: src/GuiWrapper.cpp:436
      rtabmap/set_label:
        type: rtabmap_msgs/srv/SetLabel
        nameFrom: $(param rtabmap)/set_label
        conditional: true
        at: src/GuiWrapper.cpp:476
      rtabmap/trigger_new_map:
        type: std_srvs/srv/Empty
        nameFrom: $(param rtabmap)/trigger_new_map
        conditional: true
        at: src/GuiWrapper.cpp:416
    parameters:
      approx_sync:
        type: Boolean
        default: true
        defaultFrom: $(or $(param subscribe_rgbd) $(param subscribe_sensor_data) $(and $(not $(param subscribe_stereo)) $(param subscribe_depth)) $(and $(not $(param subscribe_stereo)) $(param subscribe_rgb)) $(and $(not $(param subscribe_stereo)) $(not $(param subscribe_scan_descriptor)) $(not $(param subscribe_scan_cloud)) $(not $(param subscribe_scan))))
        at: ../rtabmap_sync/src/CommonDataSubscriber.cpp:523
      camera_node_name: { type: String, default: "", at: src/GuiWrapper.cpp:117 }
      diagnostic_updater.period:
        type: Double
        default: 2.0
        if: $(or $(and $(not $(param subscribe_sensor_data)) $(param subscribe_stereo)) $(and $(not $(param subscribe_sensor_data)) $(param subscribe_depth)) $(and $(not $(param subscribe_sensor_data)) $(param subscribe_rgbd)) $(and $(not $(param subscribe_sensor_data)) $(param subscribe_scan)) $(and $(not $(param subscribe_sensor_data)) $(param subscribe_scan_descriptor)) $(and $(not $(param subscribe_sensor_data)) $(param subscribe_scan_cloud)) $(and $(not $(param subscribe_sensor_data)) $(param subscribe_rgb)) $(and $(equals $(param odom_frame_id) '') $(param subscribe_odom)))
        at: ../rtabmap_sync/include/rtabmap_sync/SyncDiagnostic.h:21
      diagnostic_updater.use_fqn:
        type: Boolean
        default: false
        if: $(or $(and $(not $(param subscribe_sensor_data)) $(param subscribe_stereo)) $(and $(not $(param subscribe_sensor_data)) $(param subscribe_depth)) $(and $(not $(param subscribe_sensor_data)) $(param subscribe_rgbd)) $(and $(not $(param subscribe_sensor_data)) $(param subscribe_scan)) $(and $(not $(param subscribe_sensor_data)) $(param subscribe_scan_descriptor)) $(and $(not $(param subscribe_sensor_data)) $(param subscribe_scan_cloud)) $(and $(not $(param subscribe_sensor_data)) $(param subscribe_rgb)) $(and $(equals $(param odom_frame_id) '') $(param subscribe_odom)))
        at: ../rtabmap_sync/include/rtabmap_sync/SyncDiagnostic.h:21
      frame_id: { type: String, default: base_link, at: src/GuiWrapper.cpp:112 }
      init_cache_path: { type: String, default: "", at: src/GuiWrapper.cpp:119 }
      is_rtabmap_paused: { type: Boolean, default: false, at: src/GuiWrapper.cpp:106 }
      max_odom_update_rate: { type: Double, default: 10.0, at: src/GuiWrapper.cpp:116 }
      odom_frame_id: { type: String, default: "", at: ../rtabmap_sync/src/CommonDataSubscriber.cpp:382 }
      odom_sensor_sync: { type: Boolean, default: false, at: src/GuiWrapper.cpp:115 }
      qos: { type: Integer, default: 0, at: ../rtabmap_sync/src/CommonDataSubscriber.cpp:396 }
      qos_camera_info:
        type: Integer
        default: 0
        defaultFrom: $(param qos_image)
        at: ../rtabmap_sync/src/CommonDataSubscriber.cpp:399
      qos_image:
        type: Integer
        default: 0
        defaultFrom: $(param qos)
        at: ../rtabmap_sync/src/CommonDataSubscriber.cpp:398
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
      rtabmap: { type: String, default: rtabmap, at: src/GuiWrapper.cpp:96 }
      subscribe_depth: { type: Boolean, default: false, at: ../rtabmap_sync/src/CommonDataSubscriber.cpp:370 }
      subscribe_info_only: { type: Boolean, default: false, at: src/GuiWrapper.cpp:118 }
      subscribe_odom: { type: Boolean, default: true, at: ../rtabmap_sync/src/CommonDataSubscriber.cpp:380 }
      subscribe_odom_info: { type: Boolean, default: false, at: ../rtabmap_sync/src/CommonDataSubscriber.cpp:378 }
      subscribe_rgb: { type: Boolean, default: false, at: ../rtabmap_sync/src/CommonDataSubscriber.cpp:371 }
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
      topic_queue_size: { type: Integer, default: 10, at: ../rtabmap_sync/src/CommonDataSubscriber.cpp:384 }
      wait_for_transform: { type: Double, default: 0.2, at: src/GuiWrapper.cpp:114 }
