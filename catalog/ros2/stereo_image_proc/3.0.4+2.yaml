format: 2
name: stereo_image_proc
version: 3.0.4+2
ros: 2
fromGitRepo: https://github.com/ros-perception/image_pipeline.git:humble
commit: 2a662bdb1a9bac6ef6572eca18ee0655a7e9cc5f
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
    at: src/stereo_image_proc/disparity_node.cpp:154
    publishers:
      disparity:
        type: stereo_msgs/msg/DisparityImage
        qos: { depth: 1 }
        at: src/stereo_image_proc/disparity_node.cpp:273
    subscribers:
      left/camera_info:
        type: sensor_msgs/msg/CameraInfo
        cases:
          - if: $(param use_system_default_qos)
            qos: { reliability: system_default, durability: system_default }
          - if: $(not $(param use_system_default_qos))
            qos: { profile: sensor_qos }
        qos: { profile: sensor_qos }
        at: src/stereo_image_proc/disparity_node.cpp:295
      left/image_rect:
        type: sensor_msgs/msg/Image
        cases:
          - if: $(param use_system_default_qos)
            qos: { reliability: system_default, durability: system_default }
          - if: $(not $(param use_system_default_qos))
            qos: { profile: sensor_qos }
        qos: { profile: sensor_qos }
        at: src/stereo_image_proc/disparity_node.cpp:293
      right/camera_info:
        type: sensor_msgs/msg/CameraInfo
        cases:
          - if: $(param use_system_default_qos)
            qos: { reliability: system_default, durability: system_default }
          - if: $(not $(param use_system_default_qos))
            qos: { profile: sensor_qos }
        qos: { profile: sensor_qos }
        at: src/stereo_image_proc/disparity_node.cpp:298
      right/image_rect:
        type: sensor_msgs/msg/Image
        cases:
          - if: $(param use_system_default_qos)
            qos: { reliability: system_default, durability: system_default }
          - if: $(not $(param use_system_default_qos))
            qos: { profile: sensor_qos }
        qos: { profile: sensor_qos }
        at: src/stereo_image_proc/disparity_node.cpp:296
    parameters:
      P1:
        type: Double
        default: 200.0
        range: { min: 0.0, max: 4000.0 }
        at: src/stereo_image_proc/disparity_node.cpp:267
      P2:
        type: Double
        default: 400.0
        range: { min: 0.0, max: 4000.0 }
        at: src/stereo_image_proc/disparity_node.cpp:267
      approximate_sync: { type: Boolean, default: false, at: src/stereo_image_proc/disparity_node.cpp:160 }
      correlation_window_size:
        type: Integer
        default: 15
        range: { min: 5, max: 255, step: 2 }
        at: src/stereo_image_proc/disparity_node.cpp:266
      disp12_max_diff:
        type: Integer
        default: 0
        range: { min: 0, max: 128, step: 1 }
        at: src/stereo_image_proc/disparity_node.cpp:266
      disparity_range:
        type: Integer
        default: 64
        range: { min: 32, max: 4096, step: 16 }
        at: src/stereo_image_proc/disparity_node.cpp:266
      full_dp: { type: Boolean, default: false, at: src/stereo_image_proc/disparity_node.cpp:268 }
      min_disparity:
        type: Integer
        default: 0
        range: { min: -2048, max: 2048, step: 1 }
        at: src/stereo_image_proc/disparity_node.cpp:266
      prefilter_cap:
        type: Integer
        default: 31
        range: { min: 1, max: 63, step: 1 }
        at: src/stereo_image_proc/disparity_node.cpp:266
      prefilter_size:
        type: Integer
        default: 9
        range: { min: 5, max: 255, step: 2 }
        at: src/stereo_image_proc/disparity_node.cpp:266
      queue_size: { type: Integer, default: 5, at: src/stereo_image_proc/disparity_node.cpp:159 }
      speckle_range:
        type: Integer
        default: 4
        range: { min: 0, max: 31, step: 1 }
        at: src/stereo_image_proc/disparity_node.cpp:266
      speckle_size:
        type: Integer
        default: 100
        range: { min: 0, max: 1000, step: 1 }
        at: src/stereo_image_proc/disparity_node.cpp:266
      stereo_algorithm:
        type: Integer
        default: 0
        range: { min: 0, max: 1, step: 1 }
        at: src/stereo_image_proc/disparity_node.cpp:266
      texture_threshold:
        type: Integer
        default: 10
        range: { min: 0, max: 10000, step: 1 }
        at: src/stereo_image_proc/disparity_node.cpp:266
      uniqueness_ratio:
        type: Double
        default: 15.0
        range: { min: 0.0, max: 100.0 }
        at: src/stereo_image_proc/disparity_node.cpp:267
      use_system_default_qos: { type: Boolean, default: false, at: src/stereo_image_proc/disparity_node.cpp:161 }
  point_cloud_node:
    node: point_cloud_node
    plugin: stereo_image_proc::PointCloudNode
    at: src/stereo_image_proc/point_cloud_node.cpp:98
    publishers:
      points2:
        type: sensor_msgs/msg/PointCloud2
        qos: { depth: 1 }
        at: src/stereo_image_proc/point_cloud_node.cpp:138
    subscribers:
      disparity:
        type: stereo_msgs/msg/DisparityImage
        cases:
          - if: $(param use_system_default_qos)
            qos: { reliability: system_default, durability: system_default }
          - if: $(not $(param use_system_default_qos))
            qos: { profile: sensor_qos }
        qos: { profile: sensor_qos }
        at: src/stereo_image_proc/point_cloud_node.cpp:162
      left/camera_info:
        type: sensor_msgs/msg/CameraInfo
        cases:
          - if: $(param use_system_default_qos)
            qos: { reliability: system_default, durability: system_default }
          - if: $(not $(param use_system_default_qos))
            qos: { profile: sensor_qos }
        qos: { profile: sensor_qos }
        at: src/stereo_image_proc/point_cloud_node.cpp:160
      left/image_rect_color:
        type: sensor_msgs/msg/Image
        cases:
          - if: $(param use_system_default_qos)
            qos: { reliability: system_default, durability: system_default }
          - if: $(not $(param use_system_default_qos))
            qos: { profile: sensor_qos }
        qos: { profile: sensor_qos }
        at: src/stereo_image_proc/point_cloud_node.cpp:158
      right/camera_info:
        type: sensor_msgs/msg/CameraInfo
        cases:
          - if: $(param use_system_default_qos)
            qos: { reliability: system_default, durability: system_default }
          - if: $(not $(param use_system_default_qos))
            qos: { profile: sensor_qos }
        qos: { profile: sensor_qos }
        at: src/stereo_image_proc/point_cloud_node.cpp:161
    parameters:
      approximate_sync: { type: Boolean, default: false, at: src/stereo_image_proc/point_cloud_node.cpp:104 }
      avoid_point_cloud_padding: { type: Boolean, default: false, at: src/stereo_image_proc/point_cloud_node.cpp:113 }
      queue_size: { type: Integer, default: 5, at: src/stereo_image_proc/point_cloud_node.cpp:103 }
      use_color: { type: Boolean, default: true, at: src/stereo_image_proc/point_cloud_node.cpp:114 }
      use_system_default_qos: { type: Boolean, default: false, at: src/stereo_image_proc/point_cloud_node.cpp:105 }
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
      full_dp: { default: "False" }
      launch_image_proc: { default: "True" }
      left_namespace: { default: left }
      min_disparity: { default: "0" }
      prefilter_cap: { default: "31" }
      prefilter_size: { default: "9" }
      right_namespace: { default: right }
      speckle_range: { default: "4" }
      speckle_size: { default: "100" }
      stereo_algorithm: { default: "0" }
      texture_threshold: { default: "10" }
      uniqueness_ratio: { default: "15.0" }
      use_color: { default: "True" }
      use_system_default_qos: { default: "False" }
    subSystems:
      image_proc:
        from: image_proc.image_proc
        fromFile: $(find-pkg-share image_proc)/launch/image_proc.launch.py
        if: $(var launch_image_proc)
        namespace: $(var left_namespace)
        arguments:
          container: $(if $(equals $(var container) '') $(eval '"stereo_image_proc_container" if "$(var ros_namespace '')" == "" else "$(var ros_namespace '')/stereo_image_proc_container"') $(var container))
        scope: inherited
        at: launch/stereo_image_proc.launch.py:229
      image_proc_2:
        from: image_proc.image_proc
        fromFile: $(find-pkg-share image_proc)/launch/image_proc.launch.py
        if: $(var launch_image_proc)
        namespace: $(var right_namespace)
        arguments:
          container: $(if $(equals $(var container) '') $(eval '"stereo_image_proc_container" if "$(var ros_namespace '')" == "" else "$(var ros_namespace '')/stereo_image_proc_container"') $(var container))
        scope: inherited
        at: launch/stereo_image_proc.launch.py:241
    nodes:
      DisparityNode:
        from: stereo_image_proc.DisparityNode
        name: null
        plugin: stereo_image_proc::DisparityNode
        container: stereo_image_proc_container
        if: $(equals $(var container) '')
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
          full_dp: $(var full_dp)
          min_disparity: $(var min_disparity)
          prefilter_cap: $(var prefilter_cap)
          prefilter_size: $(var prefilter_size)
          speckle_range: $(var speckle_range)
          speckle_size: $(var speckle_size)
          stereo_algorithm: $(var stereo_algorithm)
          texture_threshold: $(var texture_threshold)
          uniqueness_ratio: $(var uniqueness_ratio)
          use_system_default_qos: $(var use_system_default_qos)
        at: launch/stereo_image_proc.launch.py:53
      DisparityNode_2:
        from: stereo_image_proc.DisparityNode
        name: null
        plugin: stereo_image_proc::DisparityNode
        container: /$(var container)
        if: $(not $(equals $(var container) ''))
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
          full_dp: $(var full_dp)
          min_disparity: $(var min_disparity)
          prefilter_cap: $(var prefilter_cap)
          prefilter_size: $(var prefilter_size)
          speckle_range: $(var speckle_range)
          speckle_size: $(var speckle_size)
          stereo_algorithm: $(var stereo_algorithm)
          texture_threshold: $(var texture_threshold)
          uniqueness_ratio: $(var uniqueness_ratio)
          use_system_default_qos: $(var use_system_default_qos)
        at: launch/stereo_image_proc.launch.py:53
      PointCloudNode:
        from: stereo_image_proc.PointCloudNode
        name: null
        plugin: stereo_image_proc::PointCloudNode
        container: stereo_image_proc_container
        if: $(equals $(var container) '')
        remap:
          left/camera_info: $(var left_namespace)/camera_info
          left/image_rect_color: $(var left_namespace)/image_rect_color
          right/camera_info: $(var right_namespace)/camera_info
        parameters:
          approximate_sync: $(var approximate_sync)
          avoid_point_cloud_padding: $(var avoid_point_cloud_padding)
          use_color: $(var use_color)
          use_system_default_qos: $(var use_system_default_qos)
        at: launch/stereo_image_proc.launch.py:81
      PointCloudNode_2:
        from: stereo_image_proc.PointCloudNode
        name: null
        plugin: stereo_image_proc::PointCloudNode
        container: /$(var container)
        if: $(not $(equals $(var container) ''))
        remap:
          left/camera_info: $(var left_namespace)/camera_info
          left/image_rect_color: $(var left_namespace)/image_rect_color
          right/camera_info: $(var right_namespace)/camera_info
        parameters:
          approximate_sync: $(var approximate_sync)
          avoid_point_cloud_padding: $(var avoid_point_cloud_padding)
          use_color: $(var use_color)
          use_system_default_qos: $(var use_system_default_qos)
        at: launch/stereo_image_proc.launch.py:81
      stereo_image_proc_container:
        from: rclcpp_components.component_container
        if: $(equals $(var container) '')
        namespace: ""
        at: launch/stereo_image_proc.launch.py:201
    leaves:
      arguments:
        container: $(if $(equals $(var container) '') $(eval '"stereo_image_proc_container" if "$(var ros_namespace '')" == "" else "$(var ros_namespace '')/stereo_image_proc_container"') $(unset))
    at: launch/stereo_image_proc.launch.py
