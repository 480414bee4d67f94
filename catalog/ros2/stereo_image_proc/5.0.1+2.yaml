format: 2
name: stereo_image_proc
version: 5.0.1+2
ros: 2
fromGitRepo: https://github.com/ros-perception/image_pipeline.git:rolling
commit: 30b982af423f0169ba5db70333a3e0363161f7cc
path: stereo_image_proc
license: BSD
buildType: ament_cmake
dependencies:
  cv_bridge: "*"
  image_geometry: "*"
  image_proc: "*"
  image_transport: "*"
  message_filters: "*"
  rclcpp: "*"
  rclcpp_components: "*"
  sensor_msgs: "*"
  stereo_msgs: "*"
artifacts:
  disparity_node:
    node: disparity_node
    plugin: stereo_image_proc::DisparityNode
    at: src/stereo_image_proc/disparity_node.cpp:161
    publishers:
      disparity:
        type: stereo_msgs/msg/DisparityImage
        qos: { depth: 1 }
        at: src/stereo_image_proc/disparity_node.cpp:336
    subscribers:
      left/camera_info:
        type: sensor_msgs/msg/CameraInfo
        conditional: true
        qos: { profile: sensor_qos }
        at: src/stereo_image_proc/disparity_node.cpp:329
      left/image_rect:
        type: sensor_msgs/msg/Image
        conditional: true
        qos: { profile: sensor_qos }
        at: src/stereo_image_proc/disparity_node.cpp:327
      right/camera_info:
        type: sensor_msgs/msg/CameraInfo
        conditional: true
        qos: { profile: sensor_qos }
        at: src/stereo_image_proc/disparity_node.cpp:332
      right/image_rect:
        type: sensor_msgs/msg/Image
        conditional: true
        qos: { profile: sensor_qos }
        at: src/stereo_image_proc/disparity_node.cpp:330
    parameters:
      P1:
        type: Double
        default: 200.0
        range: { min: 0.0, max: 4000.0 }
        at: src/stereo_image_proc/disparity_node.cpp:288
      P2:
        type: Double
        default: 400.0
        range: { min: 0.0, max: 4000.0 }
        at: src/stereo_image_proc/disparity_node.cpp:288
      approximate_sync: { type: Boolean, default: false, at: src/stereo_image_proc/disparity_node.cpp:170 }
      approximate_sync_tolerance_seconds:
        type: Double
        default: 0.0
        at: src/stereo_image_proc/disparity_node.cpp:171
      correlation_window_size:
        type: Integer
        default: 15
        range: { min: 5, max: 255, step: 2 }
        at: src/stereo_image_proc/disparity_node.cpp:287
      disp12_max_diff:
        type: Integer
        default: 0
        range: { min: 0, max: 128, step: 1 }
        at: src/stereo_image_proc/disparity_node.cpp:287
      disparity_range:
        type: Integer
        default: 64
        range: { min: 32, max: 4096, step: 16 }
        at: src/stereo_image_proc/disparity_node.cpp:287
      image_transport: { type: String, default: raw, at: src/stereo_image_proc/disparity_node.cpp:166 }
      min_disparity:
        type: Integer
        default: 0
        range: { min: -2048, max: 2048, step: 1 }
        at: src/stereo_image_proc/disparity_node.cpp:287
      prefilter_cap:
        type: Integer
        default: 31
        range: { min: 1, max: 63, step: 1 }
        at: src/stereo_image_proc/disparity_node.cpp:287
      prefilter_size:
        type: Integer
        default: 9
        range: { min: 5, max: 255, step: 2 }
        at: src/stereo_image_proc/disparity_node.cpp:287
      queue_size: { type: Integer, default: 5, at: src/stereo_image_proc/disparity_node.cpp:169 }
      sgbm_mode:
        type: Integer
        default: 0
        range: { min: 0, max: 3, step: 1 }
        at: src/stereo_image_proc/disparity_node.cpp:287
      speckle_range:
        type: Integer
        default: 4
        range: { min: 0, max: 31, step: 1 }
        at: src/stereo_image_proc/disparity_node.cpp:287
      speckle_size:
        type: Integer
        default: 100
        range: { min: 0, max: 1000, step: 1 }
        at: src/stereo_image_proc/disparity_node.cpp:287
      stereo_algorithm:
        type: Integer
        default: 0
        range: { min: 0, max: 1, step: 1 }
        at: src/stereo_image_proc/disparity_node.cpp:287
      texture_threshold:
        type: Integer
        default: 10
        range: { min: 0, max: 10000, step: 1 }
        at: src/stereo_image_proc/disparity_node.cpp:287
      uniqueness_ratio:
        type: Double
        default: 15.0
        range: { min: 0.0, max: 100.0 }
        at: src/stereo_image_proc/disparity_node.cpp:288
      use_system_default_qos: { type: Boolean, default: false, at: src/stereo_image_proc/disparity_node.cpp:172 }
  point_cloud_node:
    node: point_cloud_node
    plugin: stereo_image_proc::PointCloudNode
    at: src/stereo_image_proc/point_cloud_node.cpp:105
    publishers:
      points2:
        type: sensor_msgs/msg/PointCloud2
        qos: { depth: 1 }
        at: src/stereo_image_proc/point_cloud_node.cpp:199
    subscribers:
      disparity:
        type: stereo_msgs/msg/DisparityImage
        conditional: true
        qos: { profile: sensor_qos }
        at: src/stereo_image_proc/point_cloud_node.cpp:196
      left/camera_info:
        type: sensor_msgs/msg/CameraInfo
        conditional: true
        qos: { profile: sensor_qos }
        at: src/stereo_image_proc/point_cloud_node.cpp:194
      left/image_rect_color:
        type: sensor_msgs/msg/Image
        conditional: true
        qos: { profile: sensor_qos }
        at: src/stereo_image_proc/point_cloud_node.cpp:192
      right/camera_info:
        type: sensor_msgs/msg/CameraInfo
        conditional: true
        qos: { profile: sensor_qos }
        at: src/stereo_image_proc/point_cloud_node.cpp:195
    parameters:
      approximate_sync: { type: Boolean, default: false, at: src/stereo_image_proc/point_cloud_node.cpp:114 }
      approximate_sync_tolerance_seconds:
        type: Double
        default: 0.0
        at: src/stereo_image_proc/point_cloud_node.cpp:115
      avoid_point_cloud_padding: { type: Boolean, default: false, at: src/stereo_image_proc/point_cloud_node.cpp:123 }
      image_transport: { type: String, default: raw, at: src/stereo_image_proc/point_cloud_node.cpp:110 }
      queue_size: { type: Integer, default: 5, at: src/stereo_image_proc/point_cloud_node.cpp:113 }
      use_color: { type: Boolean, default: true, at: src/stereo_image_proc/point_cloud_node.cpp:124 }
systems:
  stereo_image_proc:
    fromFile: stereo_image_proc/launch/stereo_image_proc.launch.py
    launchFile: true
    arguments:
      P1: { default: "200.0" }
      P2: { default: "400.0" }
      approximate_sync: { default: "False" }
      avoid_point_cloud_padding: { default: "False" }
      container: { default: "" }
      correlation_window_size: { default: "15" }
      disp12_max_diff: { default: "0" }
      disparity_range: { default: "64" }
      launch_image_proc: { default: "True" }
      left_namespace: { default: left }
      min_disparity: { default: "0" }
      namespace: { default: "" }
      prefilter_cap: { default: "31" }
      prefilter_size: { default: "9" }
      right_namespace: { default: right }
      sgbm_mode: { default: "0" }
      speckle_range: { default: "4" }
      speckle_size: { default: "100" }
      stereo_algorithm: { default: "0" }
      texture_threshold: { default: "10" }
      uniqueness_ratio: { default: "15.0" }
      use_color: { default: "True" }
    subSystems:
      image_proc:
        from: image_proc.image_proc
        fromFile: $(find-pkg-share image_proc)/launch/image_proc.launch.py
        if: $(var launch_image_proc)
        namespace: $(var namespace)
        arguments:
          container: $(if $(equals $(var container) '') $(eval '"stereo_image_proc_container" if "$(var ros_namespace '')" == "" else "$(var ros_namespace '')/stereo_image_proc_container"') $(var container))
          namespace: $(var left_namespace)
        scope: inherited
        at: launch/stereo_image_proc.launch.py:233
      image_proc_2:
        from: image_proc.image_proc
        fromFile: $(find-pkg-share image_proc)/launch/image_proc.launch.py
        if: $(var launch_image_proc)
        namespace: $(var namespace)
        arguments:
          container: $(if $(equals $(var container) '') $(eval '"stereo_image_proc_container" if "$(var ros_namespace '')" == "" else "$(var ros_namespace '')/stereo_image_proc_container"') $(var container))
          namespace: $(var right_namespace)
        scope: inherited
        at: launch/stereo_image_proc.launch.py:246
    nodes:
      DisparityNode:
        from: stereo_image_proc.DisparityNode
        name: null
        plugin: stereo_image_proc::DisparityNode
        container: stereo_image_proc_container
        if: $(equals $(var container) '')
        namespace: $(var namespace)
        remap:
          left/camera_info: $(var left_namespace)/camera_info
          left/image_rect: $(var left_namespace)/image_rect
          right/camera_info: $(var right_namespace)/camera_info
          right/image_rect: $(var right_namespace)/image_rect
        parameters:
          P1: $(var P1)
          P2: $(var P2)
          approximate_sync: $(var approximate_sync)
          correlation_window_size: $(var correlation_window_size)
          disp12_max_diff: $(var disp12_max_diff)
          disparity_range: $(var disparity_range)
          min_disparity: $(var min_disparity)
          prefilter_cap: $(var prefilter_cap)
          prefilter_size: $(var prefilter_size)
          sgbm_mode: $(var sgbm_mode)
          speckle_range: $(var speckle_range)
          speckle_size: $(var speckle_size)
          stereo_algorithm: $(var stereo_algorithm)
          texture_threshold: $(var texture_threshold)
          uniqueness_ratio: $(var uniqueness_ratio)
        at: launch/stereo_image_proc.launch.py:53
      DisparityNode_2:
        from: stereo_image_proc.DisparityNode
        name: null
        plugin: stereo_image_proc::DisparityNode
        container: /$(var container)
        if: $(not $(equals $(var container) ''))
        namespace: $(var namespace)
        remap:
          left/camera_info: $(var left_namespace)/camera_info
          left/image_rect: $(var left_namespace)/image_rect
          right/camera_info: $(var right_namespace)/camera_info
          right/image_rect: $(var right_namespace)/image_rect
        parameters:
          P1: $(var P1)
          P2: $(var P2)
          approximate_sync: $(var approximate_sync)
          correlation_window_size: $(var correlation_window_size)
          disp12_max_diff: $(var disp12_max_diff)
          disparity_range: $(var disparity_range)
          min_disparity: $(var min_disparity)
          prefilter_cap: $(var prefilter_cap)
          prefilter_size: $(var prefilter_size)
          sgbm_mode: $(var sgbm_mode)
          speckle_range: $(var speckle_range)
          speckle_size: $(var speckle_size)
          stereo_algorithm: $(var stereo_algorithm)
          texture_threshold: $(var texture_threshold)
          uniqueness_ratio: $(var uniqueness_ratio)
        at: launch/stereo_image_proc.launch.py:53
      PointCloudNode:
        from: stereo_image_proc.PointCloudNode
        name: null
        plugin: stereo_image_proc::PointCloudNode
        container: stereo_image_proc_container
        if: $(equals $(var container) '')
        namespace: $(var namespace)
        remap:
          left/camera_info: $(var left_namespace)/camera_info
          left/image_rect_color: $(var left_namespace)/image_rect_color
          right/camera_info: $(var right_namespace)/camera_info
          right/image_rect_color: $(var right_namespace)/image_rect_color
        parameters:
          approximate_sync: $(var approximate_sync)
          avoid_point_cloud_padding: $(var avoid_point_cloud_padding)
          use_color: $(var use_color)
        at: launch/stereo_image_proc.launch.py:81
      PointCloudNode_2:
        from: stereo_image_proc.PointCloudNode
        name: null
        plugin: stereo_image_proc::PointCloudNode
        container: /$(var container)
        if: $(not $(equals $(var container) ''))
        namespace: $(var namespace)
        remap:
          left/camera_info: $(var left_namespace)/camera_info
          left/image_rect_color: $(var left_namespace)/image_rect_color
          right/camera_info: $(var right_namespace)/camera_info
          right/image_rect_color: $(var right_namespace)/image_rect_color
        parameters:
          approximate_sync: $(var approximate_sync)
          avoid_point_cloud_padding: $(var avoid_point_cloud_padding)
          use_color: $(var use_color)
        at: launch/stereo_image_proc.launch.py:81
      stereo_image_proc_container:
        from: rclcpp_components.component_container
        if: $(equals $(var container) '')
        namespace: ""
        at: launch/stereo_image_proc.launch.py:205
    leaves:
      arguments:
        container: $(if $(equals $(var container) '') $(eval '"stereo_image_proc_container" if "$(var ros_namespace '')" == "" else "$(var ros_namespace '')/stereo_image_proc_container"') $(unset))
    at: launch/stereo_image_proc.launch.py
