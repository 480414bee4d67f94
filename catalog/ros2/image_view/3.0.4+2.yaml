format: 2
name: image_view
version: 3.0.4+2
ros: 2
fromGitRepo: https://github.com/ros-perception/image_pipeline.git:humble
commit: 2a662bdb1a9bac6ef6572eca18ee0655a7e9cc5f
path: image_view
license: BSD
buildType: ament_cmake
description: Shows an image topic in a window, or saves it to files.
dependencies:
  camera_calibration_parsers: "*"
  cv_bridge: "*"
  image_transport: "*"
  libboost-dev: "*"
  message_filters: "*"
  rclcpp: "*"
  rclcpp_components: "*"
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
        at: src/disparity_view_node.cpp:83
    parameters:
      autosize: { type: Boolean, default: false, at: src/disparity_view_node.cpp:81 }
      window_name: { type: String, default: image, at: src/disparity_view_node.cpp:80 }
  extract_images:
    node: extract_images_node
    plugin: image_view::ExtractImagesNode
    at: src/extract_images_node.cpp:70
    subscribers:
      image:
        type: sensor_msgs/msg/Image
        qos: { profile: default_qos }
        at: src/extract_images_node.cpp:79
    parameters:
      filename_format: { type: String, default: frame%04i.jpg, at: src/extract_images_node.cpp:93 }
      sec_per_frame: { type: Double, default: 0.1, at: src/extract_images_node.cpp:97 }
      transport: { type: String, default: raw, at: src/extract_images_node.cpp:76 }
  image_saver:
    node: image_saver_node
    plugin: image_view::ImageSaverNode
    at: src/image_saver_node.cpp:72
    subscribers:
      camera_info:
        type: sensor_msgs/msg/CameraInfo
        nameFrom: $(sibling image camera_info $(since kilted))
        qos: { profile: default_qos }
        at: src/image_saver_node.cpp:78
      image:
        type: sensor_msgs/msg/Image
        qos: { profile: default_qos }
        at: src/image_saver_node.cpp:78
    serviceservers:
      end: { type: std_srvs/srv/Trigger, at: src/image_saver_node.cpp:107 }
      save: { type: std_srvs/srv/Empty, at: src/image_saver_node.cpp:97 }
      start: { type: std_srvs/srv/Trigger, at: src/image_saver_node.cpp:102 }
    parameters:
      encoding: { type: String, default: bgr8, at: src/image_saver_node.cpp:91 }
      filename_format: { type: String, default: left%04i.%s, at: src/image_saver_node.cpp:90 }
      request_start_end: { type: Boolean, default: false, at: src/image_saver_node.cpp:94 }
      save_all_image: { type: Boolean, default: true, at: src/image_saver_node.cpp:92 }
      stamped_filename: { type: Boolean, default: false, at: src/image_saver_node.cpp:93 }
  image_view:
    node: image_view_node
    plugin: image_view::ImageViewNode
    at: src/image_view_node.cpp:105
    publishers:
      output:
        type: sensor_msgs/msg/Image
        qos: { depth: 1 }
        at: src/image_view_node.cpp:114
    subscribers:
      image:
        type: sensor_msgs/msg/Image
        qos: { profile: default_qos }
        at: src/image_view_node.cpp:115
    parameters:
      autosize: { type: Boolean, default: false, at: src/image_view_node.cpp:131 }
      colormap: { type: Integer, default: -1, at: src/image_view_node.cpp:138 }
      filename_format: { type: String, default: frame%04i.jpg, at: src/image_view_node.cpp:135 }
      gui: { type: Boolean, default: true, at: src/image_view_node.cpp:130 }
      height: { type: Integer, default: -1, at: src/image_view_node.cpp:132 }
      image_transport: { type: String, default: raw, at: src/image_view_node.cpp:107 }
      max_image_value: { type: Integer, default: 0, at: src/image_view_node.cpp:140 }
      min_image_value: { type: Integer, default: 0, at: src/image_view_node.cpp:139 }
      width: { type: Integer, default: -1, at: src/image_view_node.cpp:133 }
      window_name: { type: String, default: image, at: src/image_view_node.cpp:129 }
  stereo_view:
    node: stereo_view_node
    plugin: image_view::StereoViewNode
    partial: true
    unread: [ the node is handed to cv::setMouseCallback at src/stereo_view_node.cpp:108 ]
    at: src/stereo_view_node.cpp:89
    subscribers:
      stereo/disparity:
        type: stereo_msgs/msg/DisparityImage
        qos: { profile: default_qos }
        at: src/stereo_view_node.cpp:130
      stereo/left/image:
        type: sensor_msgs/msg/Image
        qos: { profile: default_qos }
        at: src/stereo_view_node.cpp:128
      stereo/right/image:
        type: sensor_msgs/msg/Image
        qos: { profile: default_qos }
        at: src/stereo_view_node.cpp:129
    parameters:
      approximate_sync: { type: Boolean, default: false, at: src/stereo_view_node.cpp:150 }
      autosize: { type: Boolean, default: true, at: src/stereo_view_node.cpp:94 }
      filename_format: { type: String, default: frame%04i.jpg, at: src/stereo_view_node.cpp:96 }
      queue_size: { type: Integer, default: 5, at: src/stereo_view_node.cpp:149 }
      transport: { type: String, default: raw, at: src/stereo_view_node.cpp:100 }
  video_recorder:
    node: video_recorder_node
    plugin: image_view::VideoRecorderNode
    at: src/video_recorder_node.cpp:36
    subscribers:
      image:
        type: sensor_msgs/msg/Image
        qos: { profile: default_qos }
        at: src/video_recorder_node.cpp:71
    parameters:
      codec: { type: String, default: MJPG, at: src/video_recorder_node.cpp:46 }
      colormap: { type: Integer, default: -1, at: src/video_recorder_node.cpp:52 }
      encoding: { type: String, default: bgr8, at: src/video_recorder_node.cpp:47 }
      filename: { type: String, default: output.avi, at: src/video_recorder_node.cpp:43 }
      fps: { type: Double, default: 15.0, at: src/video_recorder_node.cpp:45 }
      max_depth_range: { type: Double, default: 0.0, at: src/video_recorder_node.cpp:50 }
      min_depth_range: { type: Double, default: 0.0, at: src/video_recorder_node.cpp:49 }
      stamped_filename: { type: Boolean, default: false, at: src/video_recorder_node.cpp:44 }
      use_dynamic_depth_range: { type: Boolean, default: false, at: src/video_recorder_node.cpp:51 }
overlaid:
  - key: [ description ]
