format: 2
name: image_view
version: 5.0.1+2
ros: 2
fromGitRepo: https://github.com/ros-perception/image_pipeline.git:rolling
commit: 30b982af423f0169ba5db70333a3e0363161f7cc
path: image_view
license: BSD
buildType: ament_cmake
description: Shows an image topic in a window, or saves it to files.
dependencies:
  camera_calibration_parsers: "*"
  cv_bridge: "*"
  image_transport: "*"
  message_filters: "*"
  rclcpp: "*"
  rclcpp_components: "*"
  rclpy: "*"
  sensor_msgs: "*"
  std_srvs: "*"
  stereo_msgs: "*"
artifacts:
  disparity_view:
    node: disparity_view_node
    plugin: image_view::DisparityViewNode
    at: src/disparity_view_node.cpp:66
    subscribers:
      image:
        type: stereo_msgs/msg/DisparityImage
        qos: { depth: 10 }
        at: src/disparity_view_node.cpp:87
    parameters:
      autosize: { type: Boolean, default: false, at: src/disparity_view_node.cpp:85 }
      window_name: { type: String, default: image, at: src/disparity_view_node.cpp:84 }
  extract_images:
    node: extract_images_node
    plugin: image_view::ExtractImagesNode
    at: src/extract_images_node.cpp:69
    subscribers:
      image:
        type: sensor_msgs/msg/Image
        qos: { profile: default_qos }
        at: src/extract_images_node.cpp:82
    parameters:
      filename_format: { type: String, default: frame%04i.jpg, at: src/extract_images_node.cpp:96 }
      image_transport: { type: String, default: raw, at: src/extract_images_node.cpp:78 }
      sec_per_frame: { type: Double, default: 0.1, at: src/extract_images_node.cpp:99 }
      transport: { type: String, undeclared: true, at: src/extract_images_node.cpp:80 }
  extract_images_sync:
    node: extract_images_sync
    at: scripts/extract_images_sync:52
    subscribers:
      "*":
        type: sensor_msgs/msg/Image
        nameFrom: $(param inputs)
        conditional: true
        qos: { profile: default_qos }
        at: scripts/extract_images_sync:83
    parameters:
      approximate_sync: { type: Boolean, default: false, at: scripts/extract_images_sync:85 }
      do_dynamic_scaling: { type: Boolean, default: false, at: scripts/extract_images_sync:61 }
      filename_format: { type: String, default: frame%04i_%i.jpg, at: scripts/extract_images_sync:57 }
      inputs: { type: "*", at: scripts/extract_images_sync:68 }
      sec_per_frame: { type: Double, default: 0.0, at: scripts/extract_images_sync:65 }
  image_saver:
    node: image_saver_node
    plugin: image_view::ImageSaverNode
    at: src/image_saver_node.cpp:73
    subscribers:
      camera_info:
        type: sensor_msgs/msg/CameraInfo
        nameFrom: $(sibling image camera_info $(since kilted))
        qos: { profile: default_qos }
        at: src/image_saver_node.cpp:85
      image:
        type: sensor_msgs/msg/Image
        qos: { profile: default_qos }
        at: src/image_saver_node.cpp:85
    serviceservers:
      end:
        type: std_srvs/srv/Trigger
        conditional: true
        if: $(param request_start_end)
        at: src/image_saver_node.cpp:115
      save: { type: std_srvs/srv/Empty, at: src/image_saver_node.cpp:102 }
      start:
        type: std_srvs/srv/Trigger
        conditional: true
        if: $(param request_start_end)
        at: src/image_saver_node.cpp:110
    parameters:
      encoding: { type: String, default: bgr8, at: src/image_saver_node.cpp:97 }
      filename_format: { type: String, default: left%04i.%s, at: src/image_saver_node.cpp:96 }
      image_transport: { type: String, default: raw, at: src/image_saver_node.cpp:76 }
      request_start_end: { type: Boolean, default: false, at: src/image_saver_node.cpp:100 }
      save_all_image: { type: Boolean, default: true, at: src/image_saver_node.cpp:98 }
      stamped_filename: { type: Boolean, default: false, at: src/image_saver_node.cpp:99 }
  image_view:
    node: image_view_node
    plugin: image_view::ImageViewNode
    at: src/image_view_node.cpp:106
    publishers:
      output:
        type: sensor_msgs/msg/Image
        qos: { depth: 1 }
        at: src/image_view_node.cpp:118
    subscribers:
      image:
        type: sensor_msgs/msg/Image
        qos: { profile: default_qos }
        at: src/image_view_node.cpp:119
    parameters:
      autosize: { type: Boolean, default: false, at: src/image_view_node.cpp:136 }
      colormap:
        type: Integer
        default: -1
        range: { min: -1, max: 11, step: 1 }
        at: src/image_view_node.cpp:153
      filename_format: { type: String, default: frame%04i.jpg, at: src/image_view_node.cpp:140 }
      gui: { type: Boolean, default: true, at: src/image_view_node.cpp:135 }
      height: { type: Integer, default: -1, at: src/image_view_node.cpp:137 }
      image_transport: { type: String, default: raw, at: src/image_view_node.cpp:109 }
      max_image_value: { type: Integer, default: 0, at: src/image_view_node.cpp:167 }
      min_image_value: { type: Integer, default: 0, at: src/image_view_node.cpp:160 }
      width: { type: Integer, default: -1, at: src/image_view_node.cpp:138 }
      window_name: { type: String, default: image, at: src/image_view_node.cpp:134 }
  stereo_view:
    node: stereo_view_node
    plugin: image_view::StereoViewNode
    partial: true
    unread: [ the node is handed to cv::setMouseCallback at src/stereo_view_node.cpp:109 ]
    at: src/stereo_view_node.cpp:90
    subscribers:
      stereo/disparity:
        type: stereo_msgs/msg/DisparityImage
        qos: { profile: default_qos }
        at: src/stereo_view_node.cpp:133
      stereo/left/image:
        type: sensor_msgs/msg/Image
        qos: { profile: default_qos }
        at: src/stereo_view_node.cpp:131
      stereo/right/image:
        type: sensor_msgs/msg/Image
        qos: { profile: default_qos }
        at: src/stereo_view_node.cpp:132
    parameters:
      approximate_sync: { type: Boolean, default: false, at: src/stereo_view_node.cpp:153 }
      autosize: { type: Boolean, default: true, at: src/stereo_view_node.cpp:95 }
      filename_format: { type: String, default: frame%04i.jpg, at: src/stereo_view_node.cpp:97 }
      image_transport: { type: String, default: raw, at: src/stereo_view_node.cpp:101 }
      queue_size: { type: Integer, default: 5, at: src/stereo_view_node.cpp:152 }
  video_recorder:
    node: video_recorder_node
    plugin: image_view::VideoRecorderNode
    at: src/video_recorder_node.cpp:36
    subscribers:
      image:
        type: sensor_msgs/msg/Image
        qos: { profile: default_qos }
        at: src/video_recorder_node.cpp:78
    parameters:
      codec: { type: String, default: MJPG, at: src/video_recorder_node.cpp:46 }
      colormap: { type: Integer, default: -1, at: src/video_recorder_node.cpp:52 }
      encoding: { type: String, default: bgr8, at: src/video_recorder_node.cpp:47 }
      filename: { type: String, default: output.avi, at: src/video_recorder_node.cpp:43 }
      fps: { type: Double, default: 15.0, at: src/video_recorder_node.cpp:45 }
      image_transport: { type: String, default: raw, at: src/video_recorder_node.cpp:70 }
      max_depth_range: { type: Double, default: 0.0, at: src/video_recorder_node.cpp:50 }
      min_depth_range: { type: Double, default: 0.0, at: src/video_recorder_node.cpp:49 }
      stamped_filename: { type: Boolean, default: false, at: src/video_recorder_node.cpp:44 }
      use_dynamic_depth_range: { type: Boolean, default: false, at: src/video_recorder_node.cpp:51 }
overlaid:
  - key: [ description ]
