format: 2
name: image_proc
version: 5.0.1+2
ros: 2
fromGitRepo: https://github.com/ros-perception/image_pipeline.git:rolling
commit: 30b982af423f0169ba5db70333a3e0363161f7cc
path: image_proc
license: BSD
buildType: ament_cmake
description: Takes lens distortion out of camera images, and debayers, crops and resizes them.
dependencies:
  camera_calibration_parsers: "*"
  cv_bridge: "*"
  geometry_msgs: "*"
  image_geometry: "*"
  image_transport: "*"
  libopencv-dev: "*"
  rclcpp: "*"
  rclcpp_components: "*"
  rcutils: "*"
  sensor_msgs: "*"
  tracetools_image_pipeline: "*"
artifacts:
  crop_decimate_node:
    node: CropNonZeroNode
    plugin: image_proc::CropDecimateNode
    at: src/crop_decimate.cpp:109
    publishers:
      out/camera_info:
        type: sensor_msgs/msg/CameraInfo
        nameFrom: $(sibling out/image_raw camera_info $(since kilted))
        qos: { profile: sensor_qos }
        at: src/crop_decimate.cpp:160
      out/image_raw:
        type: sensor_msgs/msg/Image
        qos: { profile: sensor_qos }
        at: src/crop_decimate.cpp:160
    subscribers:
      in/camera_info:
        type: sensor_msgs/msg/CameraInfo
        nameFrom: $(sibling in/image_raw camera_info $(since kilted))
        conditional: true
        if: "false"
        qos: { profile: sensor_qos }
        at: src/crop_decimate.cpp:148
      in/image_raw:
        type: sensor_msgs/msg/Image
        conditional: true
        if: "false"
        qos: { profile: sensor_qos }
        at: src/crop_decimate.cpp:148
    parameters:
      decimation_x: { type: Integer, default: 1, at: src/crop_decimate.cpp:124 }
      decimation_y: { type: Integer, default: 1, at: src/crop_decimate.cpp:125 }
      height: { type: Integer, default: 0, at: src/crop_decimate.cpp:129 }
      image_transport: { type: String, default: raw, at: src/crop_decimate.cpp:112 }
      interpolation: { type: Integer, default: 0, at: src/crop_decimate.cpp:134 }
      offset_x: { type: Integer, default: 0, at: src/crop_decimate.cpp:130 }
      offset_y: { type: Integer, default: 0, at: src/crop_decimate.cpp:131 }
      queue_size: { type: Integer, default: 5, at: src/crop_decimate.cpp:120 }
      target_frame_id: { type: String, default: "", at: src/crop_decimate.cpp:121 }
      width: { type: Integer, default: 0, at: src/crop_decimate.cpp:128 }
  crop_non_zero_node:
    node: CropNonZeroNode
    plugin: image_proc::CropNonZeroNode
    at: src/crop_non_zero.cpp:54
    publishers:
      image:
        type: sensor_msgs/msg/Image
        qos: { profile: sensor_qos }
        at: src/crop_non_zero.cpp:88
    subscribers:
      image_raw:
        type: sensor_msgs/msg/Image
        conditional: true
        if: "false"
        qos: { profile: sensor_qos }
        at: src/crop_non_zero.cpp:76
    parameters:
      image_transport: { type: String, default: raw, at: src/crop_non_zero.cpp:57 }
  debayer_node:
    node: DebayerNode
    plugin: image_proc::DebayerNode
    at: src/debayer.cpp:54
    publishers:
      image_color:
        type: sensor_msgs/msg/Image
        qos: { profile: sensor_qos }
        at: src/debayer.cpp:93
      image_mono:
        type: sensor_msgs/msg/Image
        qos: { profile: sensor_qos }
        at: src/debayer.cpp:92
    subscribers:
      image_raw:
        type: sensor_msgs/msg/Image
        conditional: true
        if: "false"
        qos: { profile: sensor_qos }
        at: src/debayer.cpp:79
    parameters:
      debayer: { type: Integer, default: 3, at: src/debayer.cpp:59 }
      image_transport: { type: String, default: raw, at: src/debayer.cpp:57 }
  rectify_node:
    node: RectifyNode
    plugin: image_proc::RectifyNode
    at: src/rectify.cpp:53
    publishers:
      image_rect:
        type: sensor_msgs/msg/Image
        qos: { profile: sensor_qos }
        at: src/rectify.cpp:89
    subscribers:
      camera_info:
        type: sensor_msgs/msg/CameraInfo
        nameFrom: $(sibling image camera_info $(since kilted))
        conditional: true
        if: "false"
        qos: { profile: sensor_qos }
        at: src/rectify.cpp:77
      image:
        type: sensor_msgs/msg/Image
        conditional: true
        if: "false"
        qos: { profile: sensor_qos }
        at: src/rectify.cpp:77
    parameters:
      image_transport: { type: String, default: raw, at: src/rectify.cpp:56 }
      interpolation: { type: Integer, default: 1, at: src/rectify.cpp:64 }
      queue_size: { type: Integer, default: 5, at: src/rectify.cpp:63 }
  resize_node:
    node: ResizeNode
    plugin: image_proc::ResizeNode
    at: src/resize.cpp:53
    publishers:
      resize/camera_info:
        type: sensor_msgs/msg/CameraInfo
        nameFrom: $(sibling resize/image_raw camera_info $(since kilted))
        qos: { profile: sensor_qos }
        at: src/resize.cpp:98
      resize/image_raw:
        type: sensor_msgs/msg/Image
        qos: { profile: sensor_qos }
        at: src/resize.cpp:98
    subscribers:
      image/camera_info:
        type: sensor_msgs/msg/CameraInfo
        nameFrom: $(sibling image/image_raw camera_info $(since kilted))
        conditional: true
        if: "false"
        qos: { profile: sensor_qos }
        at: src/resize.cpp:83
      image/image_raw:
        type: sensor_msgs/msg/Image
        conditional: true
        if: "false"
        qos: { profile: sensor_qos }
        at: src/resize.cpp:83
    parameters:
      height: { type: Integer, default: -1, at: src/resize.cpp:69 }
      image_transport: { type: String, default: raw, at: src/resize.cpp:56 }
      interpolation: { type: Integer, default: 1, at: src/resize.cpp:65 }
      scale_height: { type: Double, default: 1.0, at: src/resize.cpp:67 }
      scale_width: { type: Double, default: 1.0, at: src/resize.cpp:68 }
      use_scale: { type: Boolean, default: true, at: src/resize.cpp:66 }
      width: { type: Integer, default: -1, at: src/resize.cpp:70 }
  track_marker_node:
    node: TrackMarkerNode
    plugin: image_proc::TrackMarkerNode
    at: src/track_marker.cpp:51
    publishers:
      tracked_pose:
        type: geometry_msgs/msg/PoseStamped
        qos: { depth: 10 }
        at: src/track_marker.cpp:93
    subscribers:
      camera_info:
        type: sensor_msgs/msg/CameraInfo
        nameFrom: $(sibling image camera_info $(since kilted))
        conditional: true
        if: "false"
        qos: { profile: sensor_qos }
        at: src/track_marker.cpp:81
      image:
        type: sensor_msgs/msg/Image
        conditional: true
        if: "false"
        qos: { profile: sensor_qos }
        at: src/track_marker.cpp:81
    parameters:
      dictionary: { type: Integer, default: 10, at: src/track_marker.cpp:65 }
      image_transport: { type: String, default: raw, at: src/track_marker.cpp:54 }
      marker_id: { type: Integer, default: 0, at: src/track_marker.cpp:62 }
      marker_size: { type: Double, default: 0.05, at: src/track_marker.cpp:63 }
systems:
  image_proc:
    fromFile: image_proc/launch/image_proc.launch.py
    launchFile: true
    arguments:
      container: { default: "" }
      namespace: { default: "" }
    nodes:
      debayer_node:
        from: image_proc.DebayerNode
        plugin: image_proc::DebayerNode
        container: $(ns $(var namespace) image_proc_container)
        if: $(equals $(var container) '')
        namespace: $(var namespace)
        at: launch/image_proc.launch.py:51
      debayer_node_2:
        from: image_proc.DebayerNode
        name: debayer_node
        plugin: image_proc::DebayerNode
        container: /$(var container)
        if: $(not $(equals $(var container) ''))
        namespace: $(var namespace)
        at: launch/image_proc.launch.py:51
      image_proc_container:
        from: rclcpp_components.component_container
        if: $(equals $(var container) '')
        namespace: $(var namespace)
        at: launch/image_proc.launch.py:90
      rectify_color_node:
        from: image_proc.RectifyNode
        plugin: image_proc::RectifyNode
        container: $(ns $(var namespace) image_proc_container)
        if: $(equals $(var container) '')
        namespace: $(var namespace)
        remap: { image: image_color, image_rect: image_rect_color }
        at: launch/image_proc.launch.py:68
      rectify_color_node_2:
        from: image_proc.RectifyNode
        name: rectify_color_node
        plugin: image_proc::RectifyNode
        container: /$(var container)
        if: $(not $(equals $(var container) ''))
        namespace: $(var namespace)
        remap: { image: image_color, image_rect: image_rect_color }
        at: launch/image_proc.launch.py:68
      rectify_mono_node:
        from: image_proc.RectifyNode
        plugin: image_proc::RectifyNode
        container: $(ns $(var namespace) image_proc_container)
        if: $(equals $(var container) '')
        namespace: $(var namespace)
        remap: { image: image_mono, image_rect: image_rect }
        at: launch/image_proc.launch.py:57
      rectify_mono_node_2:
        from: image_proc.RectifyNode
        name: rectify_mono_node
        plugin: image_proc::RectifyNode
        container: /$(var container)
        if: $(not $(equals $(var container) ''))
        namespace: $(var namespace)
        remap: { image: image_mono, image_rect: image_rect }
        at: launch/image_proc.launch.py:57
    at: launch/image_proc.launch.py
overlaid:
  - key: [ description ]
