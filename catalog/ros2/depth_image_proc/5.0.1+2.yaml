format: 2
name: depth_image_proc
version: 5.0.1+2
ros: 2
fromGitRepo: https://github.com/ros-perception/image_pipeline.git:rolling
commit: 30b982af423f0169ba5db70333a3e0363161f7cc
path: depth_image_proc
license: BSD
buildType: ament_cmake
dependencies:
  class_loader: "*"
  cv_bridge: "*"
  image_geometry: "*"
  image_transport: "*"
  libopencv-dev: "*"
  message_filters: "*"
  rclcpp: "*"
  rclcpp_components: "*"
  sensor_msgs: "*"
  stereo_msgs: "*"
  tf2: "*"
  tf2_eigen: "*"
  tf2_msgs: "*"
  tf2_ros: "*"
artifacts:
  convert_metric_node:
    node: ConvertMetricNode
    plugin: depth_image_proc::ConvertMetricNode
    at: src/convert_metric.cpp:66
    publishers:
      image:
        type: sensor_msgs/msg/Image
        qos: { profile: default_qos }
        at: src/convert_metric.cpp:97
    subscribers:
      image_raw:
        type: sensor_msgs/msg/Image
        conditional: true
        if: "false"
        qos: { profile: default_qos }
        at: src/convert_metric.cpp:86
    parameters:
      image_transport: { type: String, default: raw, at: src/convert_metric.cpp:69 }
  crop_foremost_node:
    node: CropForemostNode
    plugin: depth_image_proc::CropForemostNode
    at: src/crop_foremost.cpp:70
    publishers:
      image:
        type: sensor_msgs/msg/Image
        qos: { profile: default_qos }
        at: src/crop_foremost.cpp:103
    subscribers:
      image_raw:
        type: sensor_msgs/msg/Image
        conditional: true
        if: "false"
        qos: { profile: default_qos }
        at: src/crop_foremost.cpp:92
    parameters:
      distance: { type: Double, default: 0.0, at: src/crop_foremost.cpp:75 }
      image_transport: { type: String, default: raw, at: src/crop_foremost.cpp:73 }
  disparity_node:
    node: DisparityNode
    plugin: depth_image_proc::DisparityNode
    at: src/disparity.cpp:84
    publishers:
      left/disparity:
        type: stereo_msgs/msg/DisparityImage
        qos: { profile: sensor_qos }
        at: src/disparity.cpp:122
    subscribers:
      left/image_rect:
        type: sensor_msgs/msg/Image
        conditional: true
        qos: { profile: default_qos }
        at: src/disparity.cpp:118
      right/camera_info:
        type: sensor_msgs/msg/CameraInfo
        conditional: true
        qos: { profile: default_qos }
        at: src/disparity.cpp:119
    parameters:
      delta_d: { type: Double, default: 0.125, at: src/disparity.cpp:95 }
      image_transport: { type: String, default: raw, at: src/disparity.cpp:87 }
      max_range: { type: Double, default: .inf, at: src/disparity.cpp:92 }
      min_range: { type: Double, default: 0.0, at: src/disparity.cpp:91 }
      queue_size: { type: Integer, default: 5, at: src/disparity.cpp:90 }
  point_cloud_xyz_node:
    node: PointCloudXyzNode
    plugin: depth_image_proc::PointCloudXyzNode
    at: src/point_cloud_xyz.cpp:53
    publishers:
      points:
        type: sensor_msgs/msg/PointCloud2
        qos: { profile: sensor_qos }
        at: src/point_cloud_xyz.cpp:93
    subscribers:
      camera_info:
        type: sensor_msgs/msg/CameraInfo
        nameFrom: $(sibling image_rect camera_info $(since kilted))
        conditional: true
        if: "false"
        qos: { depth: 5, reliability: system_default, durability: system_default }
        at: src/point_cloud_xyz.cpp:83
      image_rect:
        type: sensor_msgs/msg/Image
        conditional: true
        if: "false"
        qos: { depth: 5, reliability: system_default, durability: system_default }
        at: src/point_cloud_xyz.cpp:83
    parameters:
      depth_image_transport: { type: String, default: raw, at: src/point_cloud_xyz.cpp:56 }
      invalid_depth: { type: Double, default: 0.0, at: src/point_cloud_xyz.cpp:62 }
      queue_size: { type: Integer, default: 5, at: src/point_cloud_xyz.cpp:59 }
  point_cloud_xyz_radial_node:
    node: PointCloudXyzRadialNode
    plugin: depth_image_proc::PointCloudXyzRadialNode
    at: src/point_cloud_xyz_radial.cpp:51
    publishers:
      points:
        type: sensor_msgs/msg/PointCloud2
        qos: { profile: sensor_qos }
        at: src/point_cloud_xyz_radial.cpp:87
    subscribers:
      depth/camera_info:
        type: sensor_msgs/msg/CameraInfo
        nameFrom: $(sibling depth/image_raw camera_info $(since kilted))
        conditional: true
        if: "false"
        qos: { depth: 5, reliability: system_default, durability: system_default }
        at: src/point_cloud_xyz_radial.cpp:77
      depth/image_raw:
        type: sensor_msgs/msg/Image
        conditional: true
        if: "false"
        qos: { depth: 5, reliability: system_default, durability: system_default }
        at: src/point_cloud_xyz_radial.cpp:77
    parameters:
      depth_image_transport: { type: String, default: raw, at: src/point_cloud_xyz_radial.cpp:54 }
      queue_size: { type: Integer, default: 5, at: src/point_cloud_xyz_radial.cpp:57 }
  point_cloud_xyzi_node:
    node: PointCloudXyziNode
    plugin: depth_image_proc::PointCloudXyziNode
    at: src/point_cloud_xyzi.cpp:55
    publishers:
      points:
        type: sensor_msgs/msg/PointCloud2
        qos: { profile: sensor_qos }
        at: src/point_cloud_xyzi.cpp:114
    subscribers:
      depth/image_rect:
        type: sensor_msgs/msg/Image
        conditional: true
        qos: { profile: default_qos }
        at: src/point_cloud_xyzi.cpp:106
      intensity/camera_info:
        type: sensor_msgs/msg/CameraInfo
        conditional: true
        qos: { profile: default_qos }
        at: src/point_cloud_xyzi.cpp:111
      intensity/image_rect:
        type: sensor_msgs/msg/Image
        conditional: true
        qos: { profile: default_qos }
        at: src/point_cloud_xyzi.cpp:110
    parameters:
      depth_image_transport: { type: String, default: raw, at: src/point_cloud_xyzi.cpp:59 }
      image_transport: { type: String, default: raw, at: src/point_cloud_xyzi.cpp:58 }
      invalid_depth: { type: Double, default: 0.0, at: src/point_cloud_xyzi.cpp:62 }
      queue_size: { type: Integer, default: 5, at: src/point_cloud_xyzi.cpp:65 }
  point_cloud_xyzi_radial_node:
    node: PointCloudXyziRadialNode
    plugin: depth_image_proc::PointCloudXyziRadialNode
    at: src/point_cloud_xyzi_radial.cpp:53
    publishers:
      points:
        type: sensor_msgs/msg/PointCloud2
        qos: { profile: sensor_qos }
        at: src/point_cloud_xyzi_radial.cpp:109
    subscribers:
      depth/image_raw:
        type: sensor_msgs/msg/Image
        conditional: true
        qos: { profile: default_qos }
        at: src/point_cloud_xyzi_radial.cpp:101
      intensity/camera_info:
        type: sensor_msgs/msg/CameraInfo
        conditional: true
        qos: { profile: default_qos }
        at: src/point_cloud_xyzi_radial.cpp:106
      intensity/image_raw:
        type: sensor_msgs/msg/Image
        conditional: true
        qos: { profile: default_qos }
        at: src/point_cloud_xyzi_radial.cpp:105
    parameters:
      depth_image_transport: { type: String, default: raw, at: src/point_cloud_xyzi_radial.cpp:57 }
      image_transport: { type: String, default: raw, at: src/point_cloud_xyzi_radial.cpp:56 }
      queue_size: { type: Integer, default: 5, at: src/point_cloud_xyzi_radial.cpp:60 }
  point_cloud_xyzrgb_node:
    node: PointCloudXyzrgbNode
    plugin: depth_image_proc::PointCloudXyzrgbNode
    at: src/point_cloud_xyzrgb.cpp:52
    publishers:
      points:
        type: sensor_msgs/msg/PointCloud2
        qos: { profile: sensor_qos }
        at: src/point_cloud_xyzrgb.cpp:140
    subscribers:
      depth_registered/image_rect:
        type: sensor_msgs/msg/Image
        conditional: true
        qos: { profile: default_qos }
        at: src/point_cloud_xyzrgb.cpp:128
      rgb/camera_info:
        type: sensor_msgs/msg/CameraInfo
        conditional: true
        qos: { profile: default_qos }
        at: src/point_cloud_xyzrgb.cpp:137
      rgb/image_rect_color:
        type: sensor_msgs/msg/Image
        conditional: true
        qos: { profile: default_qos }
        at: src/point_cloud_xyzrgb.cpp:134
    parameters:
      depth_image_transport: { type: String, default: raw, at: src/point_cloud_xyzrgb.cpp:56 }
      exact_sync: { type: Boolean, default: false, at: src/point_cloud_xyzrgb.cpp:63 }
      image_transport: { type: String, default: raw, at: src/point_cloud_xyzrgb.cpp:55 }
      invalid_depth: { type: Double, default: 0.0, at: src/point_cloud_xyzrgb.cpp:59 }
      queue_size: { type: Integer, default: 5, at: src/point_cloud_xyzrgb.cpp:62 }
  point_cloud_xyzrgb_radial_node:
    node: PointCloudXyziRadialNode
    plugin: depth_image_proc::PointCloudXyziRadialNode
    at: src/point_cloud_xyzi_radial.cpp:53
    publishers:
      points:
        type: sensor_msgs/msg/PointCloud2
        qos: { profile: sensor_qos }
        at: src/point_cloud_xyzi_radial.cpp:109
    subscribers:
      depth/image_raw:
        type: sensor_msgs/msg/Image
        conditional: true
        qos: { profile: default_qos }
        at: src/point_cloud_xyzi_radial.cpp:101
      intensity/camera_info:
        type: sensor_msgs/msg/CameraInfo
        conditional: true
        qos: { profile: default_qos }
        at: src/point_cloud_xyzi_radial.cpp:106
      intensity/image_raw:
        type: sensor_msgs/msg/Image
        conditional: true
        qos: { profile: default_qos }
        at: src/point_cloud_xyzi_radial.cpp:105
    parameters:
      depth_image_transport: { type: String, default: raw, at: src/point_cloud_xyzi_radial.cpp:57 }
      image_transport: { type: String, default: raw, at: src/point_cloud_xyzi_radial.cpp:56 }
      queue_size: { type: Integer, default: 5, at: src/point_cloud_xyzi_radial.cpp:60 }
  register_node:
    node: RegisterNode
    plugin: depth_image_proc::RegisterNode
    at: src/register.cpp:100
    publishers:
      depth_registered/camera_info:
        type: sensor_msgs/msg/CameraInfo
        nameFrom: $(sibling depth_registered/image_rect camera_info $(since kilted))
        qos: { profile: default_qos }
        at: src/register.cpp:153
      depth_registered/image_rect:
        type: sensor_msgs/msg/Image
        qos: { profile: default_qos }
        at: src/register.cpp:153
    subscribers:
      /tf:
        type: tf2_msgs/msg/TFMessage
        onHelper: true
        qos: { depth: 100 }
        at: src/register.cpp:107
      /tf_static:
        type: tf2_msgs/msg/TFMessage
        onHelper: true
        qos: { depth: 100, durability: transient_local }
        at: src/register.cpp:107
      depth/camera_info:
        type: sensor_msgs/msg/CameraInfo
        conditional: true
        qos: { profile: default_qos }
        at: src/register.cpp:142
      depth/image_rect:
        type: sensor_msgs/msg/Image
        conditional: true
        qos: { profile: default_qos }
        at: src/register.cpp:141
      rgb/camera_info:
        type: sensor_msgs/msg/CameraInfo
        conditional: true
        qos: { profile: default_qos }
        at: src/register.cpp:143
    parameters:
      depth_image_transport: { type: String, default: raw, at: src/register.cpp:103 }
      fill_upsampling_holes: { type: Boolean, default: false, at: src/register.cpp:111 }
      queue_size: { type: Integer, default: 5, at: src/register.cpp:110 }
      use_rgb_timestamp: { type: Boolean, default: false, at: src/register.cpp:112 }
systems:
  convert_metric:
    fromFile: depth_image_proc/launch/convert_metric.launch.py
    launchFile: true
    nodes:
      container:
        from: rclcpp_components.component_container
        namespace: ""
        at: launch/convert_metric.launch.py:52
      convert_metric_node:
        from: depth_image_proc.ConvertMetricNode
        plugin: depth_image_proc::ConvertMetricNode
        container: container
        remap: { image: /camera/depth/converted_image, image_raw: /camera/depth/image_rect_raw }
        at: launch/convert_metric.launch.py:59
      realsense_ros2_camera:
        from: realsense_ros2_camera.realsense_ros2_camera
        name: null
        at: launch/convert_metric.launch.py:47
      rviz2:
        from: rviz2.rviz2
        name: null
        args: [ --display-config, $(find-pkg-share depth_image_proc)/launch/rviz/convert_metric.rviz ]
        at: launch/convert_metric.launch.py:71
    at: launch/convert_metric.launch.py
  crop_foremost:
    fromFile: depth_image_proc/launch/crop_foremost.launch.py
    launchFile: true
    nodes:
      container:
        from: rclcpp_components.component_container
        namespace: ""
        at: launch/crop_foremost.launch.py:51
      crop_foremost_node:
        from: depth_image_proc.CropForemostNode
        plugin: depth_image_proc::CropForemostNode
        container: container
        remap: { image: /camera/depth/converted_image, image_raw: /camera/depth/image_rect_raw }
        at: launch/crop_foremost.launch.py:58
      realsense_ros2_camera:
        from: realsense_ros2_camera.realsense_ros2_camera
        name: null
        at: launch/crop_foremost.launch.py:47
      rviz2:
        from: rviz2.rviz2
        name: null
        args: [ --display-config, $(find-pkg-share depth_image_proc)/launch/rviz/crop_formost.rviz ]
        at: launch/crop_foremost.launch.py:70
    at: launch/crop_foremost.launch.py
  disparity:
    fromFile: depth_image_proc/launch/disparity.launch.py
    launchFile: true
    nodes:
      container:
        from: rclcpp_components.component_container
        namespace: ""
        at: launch/disparity.launch.py:53
      disparity_node:
        from: depth_image_proc.DisparityNode
        plugin: depth_image_proc::DisparityNode
        container: container
        remap:
          left/disparity: /camera/left/disparity
          left/image_rect: /camera/depth/image_rect_raw
          right/camera_info: /camera/depth/camera_info
        at: launch/disparity.launch.py:60
      realsense_ros2_camera:
        from: realsense_ros2_camera.realsense_ros2_camera
        name: null
        at: launch/disparity.launch.py:47
      rviz2:
        from: rviz2.rviz2
        name: null
        args: [ --display-config, $(find-pkg-share depth_image_proc)/launch/rviz/disparity.rviz ]
        at: launch/disparity.launch.py:74
    at: launch/disparity.launch.py
  point_cloud_xyz:
    fromFile: depth_image_proc/launch/point_cloud_xyz.launch.py
    launchFile: true
    nodes:
      container:
        from: rclcpp_components.component_container
        namespace: ""
        at: launch/point_cloud_xyz.launch.py:52
      point_cloud_xyz_node:
        from: depth_image_proc.PointCloudXyzNode
        plugin: depth_image_proc::PointCloudXyzNode
        container: container
        remap: { image: /camera/depth/converted_image, image_rect: /camera/depth/image_rect_raw }
        at: launch/point_cloud_xyz.launch.py:59
      realsense_ros2_camera:
        from: realsense_ros2_camera.realsense_ros2_camera
        name: null
        at: launch/point_cloud_xyz.launch.py:47
      rviz2:
        from: rviz2.rviz2
        name: null
        args: [ --display-config, $(find-pkg-share depth_image_proc)/launch/rviz/point_cloud_xyz.rviz ]
        at: launch/point_cloud_xyz.launch.py:71
    at: launch/point_cloud_xyz.launch.py
  point_cloud_xyz_radial:
    fromFile: depth_image_proc/launch/point_cloud_xyz_radial.launch.py
    launchFile: true
    nodes:
      container:
        from: rclcpp_components.component_container
        namespace: ""
        at: launch/point_cloud_xyz_radial.launch.py:52
      point_cloud_xyz_radial_node:
        from: depth_image_proc.PointCloudXyzRadialNode
        plugin: depth_image_proc::PointCloudXyzRadialNode
        container: container
        remap: { depth/image_raw: /camera/depth/image_rect_raw, image: /camera/depth/converted_image }
        at: launch/point_cloud_xyz_radial.launch.py:59
      realsense_ros2_camera:
        from: realsense_ros2_camera.realsense_ros2_camera
        name: null
        at: launch/point_cloud_xyz_radial.launch.py:47
      rviz2:
        from: rviz2.rviz2
        name: null
        args:
          - --display-config
          - $(find-pkg-share depth_image_proc)/launch/rviz/point_cloud_xyz_radial.rviz
        at: launch/point_cloud_xyz_radial.launch.py:71
    at: launch/point_cloud_xyz_radial.launch.py
  point_cloud_xyzi:
    fromFile: depth_image_proc/launch/point_cloud_xyzi.launch.py
    launchFile: true
    nodes:
      container:
        from: rclcpp_components.component_container
        namespace: ""
        at: launch/point_cloud_xyzi.launch.py:53
      point_cloud_xyzi:
        from: depth_image_proc.PointCloudXyziNode
        plugin: depth_image_proc::PointCloudXyziNode
        container: container
        remap:
          depth/image_rect: /camera/aligned_depth_to_color/image_raw
          intensity/image_rect: /camera/color/image_raw
          points: /camera/depth/points
        at: launch/point_cloud_xyzi.launch.py:60
      realsense_ros2_camera:
        from: realsense_ros2_camera.realsense_ros2_camera
        name: null
        at: launch/point_cloud_xyzi.launch.py:47
      rviz2:
        from: rviz2.rviz2
        name: null
        args:
          - --display-config
          - $(find-pkg-share depth_image_proc)/launch/rviz/point_cloud_xyzi.rviz
        at: launch/point_cloud_xyzi.launch.py:73
    at: launch/point_cloud_xyzi.launch.py
  point_cloud_xyzi_radial:
    fromFile: depth_image_proc/launch/point_cloud_xyzi_radial.launch.py
    launchFile: true
    nodes:
      container:
        from: rclcpp_components.component_container
        namespace: ""
        at: launch/point_cloud_xyzi_radial.launch.py:53
      point_cloud_xyzi_radial_node:
        from: depth_image_proc.PointCloudXyziRadialNode
        plugin: depth_image_proc::PointCloudXyziRadialNode
        container: container
        remap:
          depth/image_raw: /camera/depth/image_rect_raw
          intensity/camera_info: /camera/depth/camera_info
          intensity/image_raw: /camera/depth/image_rect_raw
          points: /camera/depth/points
        at: launch/point_cloud_xyzi_radial.launch.py:60
      realsense_ros2_camera:
        from: realsense_ros2_camera.realsense_ros2_camera
        name: null
        at: launch/point_cloud_xyzi_radial.launch.py:47
      rviz2:
        from: rviz2.rviz2
        name: null
        args:
          - --display-config
          - $(find-pkg-share depth_image_proc)/launch/rviz/point_cloud_xyzi.rviz
        at: launch/point_cloud_xyzi_radial.launch.py:74
    at: launch/point_cloud_xyzi_radial.launch.py
  point_cloud_xyzrgb:
    fromFile: depth_image_proc/launch/point_cloud_xyzrgb.launch.py
    launchFile: true
    nodes:
      container:
        from: rclcpp_components.component_container
        namespace: ""
        at: launch/point_cloud_xyzrgb.launch.py:52
      point_cloud_xyzrgb_node:
        from: depth_image_proc.PointCloudXyzrgbNode
        plugin: depth_image_proc::PointCloudXyzrgbNode
        container: container
        remap:
          depth_registered/image_rect: /camera/aligned_depth_to_color/image_raw
          points: /camera/depth_registered/points
          rgb/image_rect_color: /camera/color/image_raw
        at: launch/point_cloud_xyzrgb.launch.py:59
      realsense_ros2_camera:
        from: realsense_ros2_camera.realsense_ros2_camera
        name: null
        at: launch/point_cloud_xyzrgb.launch.py:47
      rviz2:
        from: rviz2.rviz2
        name: null
        args:
          - --display-config
          - $(find-pkg-share depth_image_proc)/launch/rviz/point_cloud_xyzrgb.rviz
        at: launch/point_cloud_xyzrgb.launch.py:73
    at: launch/point_cloud_xyzrgb.launch.py
  point_cloud_xyzrgb_radial:
    fromFile: depth_image_proc/launch/point_cloud_xyzrgb_radial.launch.py
    launchFile: true
    arguments:
      rviz: { default: "False" }
    nodes:
      container:
        from: rclcpp_components.component_container
        namespace: ""
        at: launch/point_cloud_xyzrgb_radial.launch.py:65
      point_cloud_xyzrgb_node:
        from: depth_image_proc.PointCloudXyzrgbRadialNode
        plugin: depth_image_proc::PointCloudXyzrgbRadialNode
        container: container
        remap:
          depth/image_raw: /camera/aligned_depth_to_color/image_raw
          points: /camera/depth_registered/points
          rgb/image_raw: /camera/color/image_raw
        at: launch/point_cloud_xyzrgb_radial.launch.py:72
      rviz2:
        from: rviz2.rviz2
        name: null
        if: $(var rviz)
        args:
          - --display-config
          - $(find-pkg-share depth_image_proc)/launch/rviz/point_cloud_xyzrgb.rviz
        at: launch/point_cloud_xyzrgb_radial.launch.py:54
    at: launch/point_cloud_xyzrgb_radial.launch.py
  register:
    fromFile: depth_image_proc/launch/register.launch.py
    launchFile: true
    nodes:
      container:
        from: rclcpp_components.component_container
        namespace: ""
        at: launch/register.launch.py:52
      realsense_ros2_camera:
        from: realsense_ros2_camera.realsense_ros2_camera
        name: null
        at: launch/register.launch.py:47
      register_node:
        from: depth_image_proc.RegisterNode
        plugin: depth_image_proc::RegisterNode
        container: container
        remap:
          depth/image_rect: /camera/depth/image_rect_raw
          depth_registered/camera_info: /camera/depth_registered/camera_info
          depth_registered/image_rect: /camera/depth_registered/image_rect
          rgb/camera_info: /camera/color/camera_info
        at: launch/register.launch.py:59
      rviz2:
        from: rviz2.rviz2
        name: null
        args: [ --display-config, $(find-pkg-share depth_image_proc)/launch/rviz/register.rviz ]
        at: launch/register.launch.py:75
    at: launch/register.launch.py
