format: 2
name: image_proc
version: 3.0.4+2
ros: 2
fromGitRepo: https://github.com/ros-perception/image_pipeline.git:humble
commit: 2a662bdb1a9bac6ef6572eca18ee0655a7e9cc5f
path: image_proc
license: BSD
buildType: ament_cmake
description: Takes lens distortion out of camera images, and debayers, crops and resizes them.
dependencies:
  cv_bridge: "*"
  image_geometry: "*"
  image_transport: "*"
  libopencv-dev: "*"
  rclcpp: "*"
  rclcpp_components: "*"
  rcutils: "*"
  sensor_msgs: "*"
  tracetools_image_pipeline: "*"
artifacts:
  RectifyNode:
    node: RectifyNode
    executable: image_proc
    namespace: /
    plugin: image_proc::RectifyNode
    at: src/rectify.cpp:52
    publishers:
      image_rect:
        type: sensor_msgs/msg/Image
        qos: { profile: default_qos }
        at: src/rectify.cpp:57
    subscribers:
      camera_info:
        type: sensor_msgs/msg/CameraInfo
        nameFrom: $(sibling image camera_info $(since kilted))
        qos: { profile: sensor_qos }
        at: src/rectify.cpp:74
      image:
        type: sensor_msgs/msg/Image
        qos: { profile: sensor_qos }
        at: src/rectify.cpp:74
    parameters:
      interpolation: { type: Integer, default: 1, at: src/rectify.cpp:56 }
      queue_size: { type: Integer, default: 5, at: src/rectify.cpp:55 }
  crop_decimate_node:
    node: CropNonZeroNode
    plugin: image_proc::CropDecimateNode
    at: src/crop_decimate.cpp:109
    publishers:
      out/camera_info:
        type: sensor_msgs/msg/CameraInfo
        nameFrom: $(sibling out/image_raw camera_info $(since kilted))
        qos: { profile: sensor_qos }
        at: src/crop_decimate.cpp:130
      out/image_raw:
        type: sensor_msgs/msg/Image
        qos: { profile: sensor_qos }
        at: src/crop_decimate.cpp:130
    subscribers:
      in/camera_info:
        type: sensor_msgs/msg/CameraInfo
        nameFrom: $(sibling in/image_raw camera_info $(since kilted))
        qos: { profile: sensor_qos }
        at: src/crop_decimate.cpp:131
      in/image_raw:
        type: sensor_msgs/msg/Image
        qos: { profile: sensor_qos }
        at: src/crop_decimate.cpp:131
    parameters:
      decimation_x: { type: Integer, default: 1, at: src/crop_decimate.cpp:117 }
      decimation_y: { type: Integer, default: 1, at: src/crop_decimate.cpp:118 }
      height: { type: Integer, default: 0, at: src/crop_decimate.cpp:122 }
      interpolation: { type: Integer, default: 0, at: src/crop_decimate.cpp:127 }
      offset_x: { type: Integer, default: 0, at: src/crop_decimate.cpp:123 }
      offset_y: { type: Integer, default: 0, at: src/crop_decimate.cpp:124 }
      queue_size: { type: Integer, default: 5, at: src/crop_decimate.cpp:113 }
      target_frame_id: { type: String, default: "", at: src/crop_decimate.cpp:114 }
      width: { type: Integer, default: 0, at: src/crop_decimate.cpp:121 }
  crop_non_zero_node:
    node: CropNonZeroNode
    plugin: image_proc::CropNonZeroNode
    at: src/crop_non_zero.cpp:53
    publishers:
      image:
        type: sensor_msgs/msg/Image
        qos: { profile: sensor_qos }
        at: src/crop_non_zero.cpp:56
    subscribers:
      image_raw:
        type: sensor_msgs/msg/Image
        qos: { profile: sensor_qos }
        at: src/crop_non_zero.cpp:58
  debayer_node:
    node: DebayerNode
    plugin: image_proc::DebayerNode
    at: src/debayer.cpp:53
    publishers:
      image_color:
        type: sensor_msgs/msg/Image
        qos: { profile: sensor_qos }
        at: src/debayer.cpp:63
      image_mono:
        type: sensor_msgs/msg/Image
        qos: { profile: sensor_qos }
        at: src/debayer.cpp:62
    subscribers:
      image_raw:
        type: sensor_msgs/msg/Image
        qos: { profile: sensor_qos }
        at: src/debayer.cpp:56
    parameters:
      debayer: { type: Integer, default: 3, at: src/debayer.cpp:64 }
  image_proc:
    node: DebayerNode
    plugin: image_proc::DebayerNode
    at: src/debayer.cpp:53
    publishers:
      image_color:
        type: sensor_msgs/msg/Image
        qos: { profile: sensor_qos }
        at: src/debayer.cpp:63
      image_mono:
        type: sensor_msgs/msg/Image
        qos: { profile: sensor_qos }
        at: src/debayer.cpp:62
    subscribers:
      image_raw:
        type: sensor_msgs/msg/Image
        qos: { profile: sensor_qos }
        at: src/debayer.cpp:56
    parameters:
      debayer: { type: Integer, default: 3, at: src/debayer.cpp:64 }
  image_proc_RectifyNode:
    node: RectifyNode
    executable: image_proc
    namespace: /
    plugin: image_proc::RectifyNode
    at: src/rectify.cpp:52
    publishers:
      image_rect:
        type: sensor_msgs/msg/Image
        qos: { profile: default_qos }
        at: src/rectify.cpp:57
    subscribers:
      camera_info:
        type: sensor_msgs/msg/CameraInfo
        nameFrom: $(sibling image camera_info $(since kilted))
        qos: { profile: sensor_qos }
        at: src/rectify.cpp:74
      image:
        type: sensor_msgs/msg/Image
        qos: { profile: sensor_qos }
        at: src/rectify.cpp:74
    parameters:
      interpolation: { type: Integer, default: 1, at: src/rectify.cpp:56 }
      queue_size: { type: Integer, default: 5, at: src/rectify.cpp:55 }
  rectify_node:
    node: RectifyNode
    plugin: image_proc::RectifyNode
    at: src/rectify.cpp:52
    publishers:
      image_rect:
        type: sensor_msgs/msg/Image
        qos: { profile: default_qos }
        at: src/rectify.cpp:57
    subscribers:
      camera_info:
        type: sensor_msgs/msg/CameraInfo
        nameFrom: $(sibling image camera_info $(since kilted))
        qos: { profile: sensor_qos }
        at: src/rectify.cpp:74
      image:
        type: sensor_msgs/msg/Image
        qos: { profile: sensor_qos }
        at: src/rectify.cpp:74
    parameters:
      interpolation: { type: Integer, default: 1, at: src/rectify.cpp:56 }
      queue_size: { type: Integer, default: 5, at: src/rectify.cpp:55 }
  resize_node:
    node: ResizeNode
    plugin: image_proc::ResizeNode
    at: src/resize.cpp:52
    publishers:
      resize/camera_info:
        type: sensor_msgs/msg/CameraInfo
        nameFrom: $(sibling resize/image_raw camera_info $(since kilted))
        qos: { profile: sensor_qos }
        at: src/resize.cpp:56
      resize/image_raw:
        type: sensor_msgs/msg/Image
        qos: { profile: sensor_qos }
        at: src/resize.cpp:56
    subscribers:
      image/camera_info:
        type: sensor_msgs/msg/CameraInfo
        nameFrom: $(sibling image/image_raw camera_info $(since kilted))
        qos: { profile: sensor_qos }
        at: src/resize.cpp:58
      image/image_raw:
        type: sensor_msgs/msg/Image
        qos: { profile: sensor_qos }
        at: src/resize.cpp:58
    parameters:
      height: { type: Integer, default: -1, at: src/resize.cpp:69 }
      interpolation: { type: Integer, default: 1, at: src/resize.cpp:65 }
      scale_height: { type: Double, default: 1.0, at: src/resize.cpp:67 }
      scale_width: { type: Double, default: 1.0, at: src/resize.cpp:68 }
      use_scale: { type: Boolean, default: true, at: src/resize.cpp:66 }
      width: { type: Integer, default: -1, at: src/resize.cpp:70 }
systems:
  image_proc:
    fromFile: image_proc/launch/image_proc.launch.py
    launchFile: true
    arguments:
      container: { default: "" }
    nodes:
      debayer_node:
        from: image_proc.DebayerNode
        plugin: image_proc::DebayerNode
        container: image_proc_container
        if: $(equals $(var container) '')
        at: launch/image_proc.launch.py:45
      debayer_node_2:
        from: image_proc.DebayerNode
        name: debayer_node
        plugin: image_proc::DebayerNode
        container: /$(var container)
        if: $(not $(equals $(var container) ''))
        at: launch/image_proc.launch.py:45
      image_proc_container:
        from: rclcpp_components.component_container
        if: $(equals $(var container) '')
        namespace: ""
        at: launch/image_proc.launch.py:82
      rectify_color_node:
        from: image_proc.RectifyNode
        plugin: image_proc::RectifyNode
        container: image_proc_container
        if: $(equals $(var container) '')
        remap: { image: image_color, image_rect: image_rect_color }
        at: launch/image_proc.launch.py:61
      rectify_color_node_2:
        from: image_proc.RectifyNode
        name: rectify_color_node
        plugin: image_proc::RectifyNode
        container: /$(var container)
        if: $(not $(equals $(var container) ''))
        remap: { image: image_color, image_rect: image_rect_color }
        at: launch/image_proc.launch.py:61
      rectify_mono_node:
        from: image_proc.RectifyNode
        plugin: image_proc::RectifyNode
        container: image_proc_container
        if: $(equals $(var container) '')
        remap: { camera_info: camera_info, image: image_mono, image_rect: image_rect }
        at: launch/image_proc.launch.py:50
      rectify_mono_node_2:
        from: image_proc.RectifyNode
        name: rectify_mono_node
        plugin: image_proc::RectifyNode
        container: /$(var container)
        if: $(not $(equals $(var container) ''))
        remap: { camera_info: camera_info, image: image_mono, image_rect: image_rect }
        at: launch/image_proc.launch.py:50
    at: launch/image_proc.launch.py
overlaid:
  - key: [ description ]
