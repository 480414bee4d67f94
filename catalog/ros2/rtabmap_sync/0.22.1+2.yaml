format: 2
name: rtabmap_sync
version: 0.22.1+2
ros: 2
fromGitRepo: https://github.com/introlab/rtabmap_ros.git:humble-devel
commit: 2a31e433d2b072795ae90a62abcdd0c00691e04d
path: rtabmap_sync
license: BSD
buildType: ament_cmake
dependencies:
  cv_bridge: "*"
  diagnostic_msgs: "*"
  diagnostic_updater: "*"
  image_transport: "*"
  message_filters: "*"
  nav_msgs: "*"
  rclcpp: "*"
  rclcpp_components: "*"
  ros_environment: "*"
  rtabmap_conversions: "*"
  rtabmap_msgs: "*"
  sensor_msgs: "*"
artifacts:
  rgb_sync:
    node: rgbd_sync
    plugin: rtabmap_sync::RGBSync
    at: src/nodelets/rgb_sync.cpp:49
    publishers:
      /diagnostics:
        type: diagnostic_msgs/msg/DiagnosticArray
        qos: { depth: 1 }
        at: include/rtabmap_sync/SyncDiagnostic.h:21
      rgbd_image:
        type: rtabmap_msgs/msg/RGBDImage
        qos: { depth: 1, reliability: system_default }
        at: src/nodelets/rgb_sync.cpp:85
      rgbd_image/compressed:
        type: rtabmap_msgs/msg/RGBDImage
        qos: { depth: 1, reliability: system_default }
        at: src/nodelets/rgb_sync.cpp:86
    subscribers:
      rgb/camera_info:
        type: sensor_msgs/msg/CameraInfo
        qos: { depth: 10, reliability: system_default }
        at: src/nodelets/rgb_sync.cpp:103
      rgb/image:
        type: sensor_msgs/msg/Image
        qos: { depth: 10, reliability: system_default }
        at: src/nodelets/rgb_sync.cpp:102
    parameters:
      approx_sync: { type: Boolean, default: true, at: src/nodelets/rgb_sync.cpp:59 }
      approx_sync_max_interval: { type: Double, default: 0.0, at: src/nodelets/rgb_sync.cpp:60 }
      compressed_rate: { type: Double, default: 0.0, at: src/nodelets/rgb_sync.cpp:74 }
      diagnostic_updater.period: { type: Double, default: 2.0, at: include/rtabmap_sync/SyncDiagnostic.h:21 }
      diagnostic_updater.use_fqn: { type: Boolean, default: false, at: include/rtabmap_sync/SyncDiagnostic.h:21 }
      qos: { type: Integer, default: 0, at: src/nodelets/rgb_sync.cpp:72 }
      qos_camera_info:
        type: Integer
        default: 0
        defaultFrom: $(param qos)
        at: src/nodelets/rgb_sync.cpp:73
      queue_size: { type: Integer, default: -1, at: src/nodelets/rgb_sync.cpp:62 }
      sync_queue_size:
        type: Integer
        default: 10
        defaultFrom: $(if $(not $(equals $(param queue_size) -1)) $(param queue_size) 10)
        at: src/nodelets/rgb_sync.cpp:71
      topic_queue_size: { type: Integer, default: 10, at: src/nodelets/rgb_sync.cpp:61 }
  rgbd_sync:
    node: rgbd_sync
    plugin: rtabmap_sync::RGBDSync
    at: src/nodelets/rgbd_sync.cpp:49
    publishers:
      /diagnostics:
        type: diagnostic_msgs/msg/DiagnosticArray
        qos: { depth: 1 }
        at: include/rtabmap_sync/SyncDiagnostic.h:21
      rgbd_image:
        type: rtabmap_msgs/msg/RGBDImage
        qos: { depth: 1, reliability: system_default }
        at: src/nodelets/rgbd_sync.cpp:96
      rgbd_image/compressed:
        type: rtabmap_msgs/msg/RGBDImage
        qos: { depth: 1, reliability: system_default }
        at: src/nodelets/rgbd_sync.cpp:97
    subscribers:
      depth/image:
        type: sensor_msgs/msg/Image
        qos: { depth: 10, reliability: system_default }
        at: src/nodelets/rgbd_sync.cpp:117
      rgb/camera_info:
        type: sensor_msgs/msg/CameraInfo
        qos: { depth: 10, reliability: system_default }
        at: src/nodelets/rgbd_sync.cpp:118
      rgb/image:
        type: sensor_msgs/msg/Image
        qos: { depth: 10, reliability: system_default }
        at: src/nodelets/rgbd_sync.cpp:116
    parameters:
      approx_sync: { type: Boolean, default: true, at: src/nodelets/rgbd_sync.cpp:61 }
      approx_sync_max_interval: { type: Double, default: 0.0, at: src/nodelets/rgbd_sync.cpp:62 }
      compressed_rate: { type: Double, default: 0.0, at: src/nodelets/rgbd_sync.cpp:78 }
      decimation: { type: Integer, default: 1, at: src/nodelets/rgbd_sync.cpp:77 }
      depth_image_transport: { type: String, default: raw, at: src/nodelets/rgbd_sync.cpp:113 }
      depth_scale: { type: Double, default: 1.0, at: src/nodelets/rgbd_sync.cpp:76 }
      diagnostic_updater.period: { type: Double, default: 2.0, at: include/rtabmap_sync/SyncDiagnostic.h:21 }
      diagnostic_updater.use_fqn: { type: Boolean, default: false, at: include/rtabmap_sync/SyncDiagnostic.h:21 }
      qos: { type: Integer, default: 0, at: src/nodelets/rgbd_sync.cpp:74 }
      qos_camera_info:
        type: Integer
        default: 0
        defaultFrom: $(param qos)
        at: src/nodelets/rgbd_sync.cpp:75
      queue_size: { type: Integer, default: -1, at: src/nodelets/rgbd_sync.cpp:64 }
      rgb_image_transport: { type: String, default: raw, at: src/nodelets/rgbd_sync.cpp:112 }
      sync_queue_size:
        type: Integer
        default: 10
        defaultFrom: $(if $(not $(equals $(param queue_size) -1)) $(param queue_size) 10)
        at: src/nodelets/rgbd_sync.cpp:73
      topic_queue_size: { type: Integer, default: 10, at: src/nodelets/rgbd_sync.cpp:63 }
  rgbdx_sync:
    node: rgbd_sync
    plugin: rtabmap_sync::RGBDXSync
    at: src/nodelets/rgbdx_sync.cpp:36
    publishers:
      /diagnostics:
        type: diagnostic_msgs/msg/DiagnosticArray
        qos: { depth: 1 }
        at: include/rtabmap_sync/SyncDiagnostic.h:21
      rgbd_images:
        type: rtabmap_msgs/msg/RGBDImages
        qos: { depth: 1, reliability: system_default }
        at: src/nodelets/rgbdx_sync.cpp:75
    subscribers:
      rgbd_image*:
        type: rtabmap_msgs/msg/RGBDImage
        nameFrom: rgbd_image$(item)
        conditional: true
        each: [ $(range $(param rgbd_cameras)) ]
        qos: { depth: 10, reliability: system_default }
        at: src/nodelets/rgbdx_sync.cpp:83
      rgbd_image0:
        type: rtabmap_msgs/msg/RGBDImage
        conditional: true
        if: $(less 0 $(param rgbd_cameras))
        qos: { depth: 10, reliability: system_default }
        at: src/nodelets/rgbdx_sync.cpp:83
      rgbd_image1:
        type: rtabmap_msgs/msg/RGBDImage
        conditional: true
        if: $(less 1 $(param rgbd_cameras))
        qos: { depth: 10, reliability: system_default }
        at: src/nodelets/rgbdx_sync.cpp:83
    parameters:
      approx_sync: { type: Boolean, default: true, at: src/nodelets/rgbdx_sync.cpp:51 }
      approx_sync_max_interval: { type: Double, default: 0.0, at: src/nodelets/rgbdx_sync.cpp:52 }
      diagnostic_updater.period: { type: Double, default: 2.0, at: include/rtabmap_sync/SyncDiagnostic.h:21 }
      diagnostic_updater.use_fqn: { type: Boolean, default: false, at: include/rtabmap_sync/SyncDiagnostic.h:21 }
      qos: { type: Integer, default: 0, at: src/nodelets/rgbdx_sync.cpp:64 }
      queue_size: { type: Integer, default: -1, at: src/nodelets/rgbdx_sync.cpp:54 }
      rgbd_cameras: { type: Integer, default: 2, at: src/nodelets/rgbdx_sync.cpp:65 }
      sync_queue_size:
        type: Integer
        default: 10
        defaultFrom: $(if $(not $(equals $(param queue_size) -1)) $(param queue_size) 10)
        at: src/nodelets/rgbdx_sync.cpp:63
      topic_queue_size: { type: Integer, default: 10, at: src/nodelets/rgbdx_sync.cpp:53 }
  stereo_sync:
    node: stereo_sync
    plugin: rtabmap_sync::StereoSync
    at: src/nodelets/stereo_sync.cpp:48
    publishers:
      /diagnostics:
        type: diagnostic_msgs/msg/DiagnosticArray
        qos: { depth: 1 }
        at: include/rtabmap_sync/SyncDiagnostic.h:21
      rgbd_image:
        type: rtabmap_msgs/msg/RGBDImage
        qos: { depth: 1, reliability: system_default }
        at: src/nodelets/stereo_sync.cpp:83
      rgbd_image/compressed:
        type: rtabmap_msgs/msg/RGBDImage
        qos: { depth: 1, reliability: system_default }
        at: src/nodelets/stereo_sync.cpp:84
    subscribers:
      left/camera_info:
        type: sensor_msgs/msg/CameraInfo
        qos: { depth: 10, reliability: system_default }
        at: src/nodelets/stereo_sync.cpp:102
      left/image_rect:
        type: sensor_msgs/msg/Image
        qos: { depth: 10, reliability: system_default }
        at: src/nodelets/stereo_sync.cpp:100
      right/camera_info:
        type: sensor_msgs/msg/CameraInfo
        qos: { depth: 10, reliability: system_default }
        at: src/nodelets/stereo_sync.cpp:103
      right/image_rect:
        type: sensor_msgs/msg/Image
        qos: { depth: 10, reliability: system_default }
        at: src/nodelets/stereo_sync.cpp:101
    parameters:
      approx_sync: { type: Boolean, default: false, at: src/nodelets/stereo_sync.cpp:58 }
      approx_sync_max_interval: { type: Double, default: 0.0, at: src/nodelets/stereo_sync.cpp:59 }
      compressed_rate: { type: Double, default: 0.0, at: src/nodelets/stereo_sync.cpp:73 }
      diagnostic_updater.period: { type: Double, default: 2.0, at: include/rtabmap_sync/SyncDiagnostic.h:21 }
      diagnostic_updater.use_fqn: { type: Boolean, default: false, at: include/rtabmap_sync/SyncDiagnostic.h:21 }
      qos: { type: Integer, default: 0, at: src/nodelets/stereo_sync.cpp:71 }
      qos_camera_info:
        type: Integer
        default: 0
        defaultFrom: $(param qos)
        at: src/nodelets/stereo_sync.cpp:72
      queue_size: { type: Integer, default: -1, at: src/nodelets/stereo_sync.cpp:61 }
      sync_queue_size:
        type: Integer
        default: 10
        defaultFrom: $(if $(not $(equals $(param queue_size) -1)) $(param queue_size) 10)
        at: src/nodelets/stereo_sync.cpp:70
      topic_queue_size: { type: Integer, default: 10, at: src/nodelets/stereo_sync.cpp:60 }
