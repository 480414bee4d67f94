format: 2
name: realsense2_camera
version: 4.55.1+2
ros: 2
fromGitRepo: https://github.com/IntelRealSense/realsense-ros.git:ros2-master
commit: 1cbd81be81e807eefb46f098e76381888ffc7001
path: realsense2_camera
license: Apache License 2.0
buildType: ament_cmake
description: Publishes colour, depth and motion data from RealSense cameras.
dependencies:
  builtin_interfaces: "*"
  cv_bridge: "*"
  diagnostic_msgs: "*"
  diagnostic_updater: "*"
  eigen: "*"
  geometry_msgs: "*"
  image_transport: "*"
  launch_ros: "*"
  librealsense2: "*"
  nav_msgs: "*"
  rclcpp: "*"
  rclcpp_components: "*"
  realsense2_camera_msgs: "*"
  ros_environment: "*"
  sensor_msgs: "*"
  std_msgs: "*"
  tf2: "*"
  tf2_msgs: "*"
  tf2_ros: "*"
artifacts:
  realsense2_camera_node:
    node: camera
    namespace: /camera
    plugin: realsense2_camera::RealSenseNodeFactory
    at: src/realsense_node_factory.cpp:34
    publishers:
      /diagnostics:
        type: diagnostic_msgs/msg/DiagnosticArray
        conditional: true
        if: $(and $(or $(and $(not $(equals $(param rosbag_filename) '')) $(has diagnostics_period) $(less 0 $(param diagnostics_period 0.0))) $(less 0 $(param diagnostics_period))) $(unknown))
        qos: { depth: 1 }
        at: src/base_realsense_node.cpp:1175
      /tf:
        type: tf2_msgs/msg/TFMessage
        conditional: true
        qos: { depth: 100 }
        at: src/tfs.cpp:242
      /tf_static:
        type: tf2_msgs/msg/TFMessage
        conditional: true
        qos: { depth: 1, durability: transient_local }
        at: src/tfs.cpp:34
      ~/*/camera_info:
        type: sensor_msgs/msg/CameraInfo
        conditional: true
        qos: { reliability: "*", durability: "*" }
        at: src/rs_node_setup.cpp:257
      ~/*/image_raw:
        type: sensor_msgs/msg/Image
        conditional: true
        if: $(and $(not $(equals $(param rosbag_filename) '')) $(unknown))
        qos: { reliability: "*", durability: "*" }
        at: src/image_publisher.cpp:24
      ~/*/image_raw (2):
        type: sensor_msgs/msg/Image
        conditional: true
        if: $(and $(not $(equals $(param rosbag_filename) '')) $(unknown))
        at: src/image_publisher.cpp:45
      ~/*/image_rect_raw:
        type: sensor_msgs/msg/Image
        conditional: true
        if: $(and $(not $(equals $(param rosbag_filename) '')) $(unknown))
        qos: { reliability: "*", durability: "*" }
        at: src/image_publisher.cpp:24
      ~/*/image_rect_raw (2):
        type: sensor_msgs/msg/Image
        conditional: true
        if: $(and $(not $(equals $(param rosbag_filename) '')) $(unknown))
        at: src/image_publisher.cpp:45
      ~/*/imu_info:
        type: realsense2_camera_msgs/msg/IMUInfo
        conditional: true
        qos: { reliability: "*", durability: "*" }
        at: src/rs_node_setup.cpp:297
      ~/*/metadata:
        type: realsense2_camera_msgs/msg/Metadata
        conditional: true
        qos: { reliability: "*", durability: "*" }
        at: src/rs_node_setup.cpp:303
      ~/*/sample:
        type: sensor_msgs/msg/Imu
        conditional: true
        qos: { reliability: "*", durability: "*" }
        at: src/rs_node_setup.cpp:293
      ~/aligned_depth_to_*/camera_info:
        type: sensor_msgs/msg/CameraInfo
        conditional: true
        qos: { reliability: "*", durability: "*" }
        at: src/rs_node_setup.cpp:280
      ~/aligned_depth_to_*/image_raw:
        type: sensor_msgs/msg/Image
        conditional: true
        if: $(and $(not $(equals $(param rosbag_filename) '')) $(or $(has align_depth.enable) $(param align_depth.enable)) $(or $(not $(has align_depth.enable)) $(param align_depth.enable false)) $(unknown))
        qos: { reliability: "*", durability: "*" }
        at: src/rs_node_setup.cpp:273
      ~/aligned_depth_to_*/image_raw (2):
        type: sensor_msgs/msg/Image
        conditional: true
        if: $(and $(not $(equals $(param rosbag_filename) '')) $(or $(has align_depth.enable) $(param align_depth.enable)) $(or $(not $(has align_depth.enable)) $(param align_depth.enable false)) $(unknown))
        at: src/rs_node_setup.cpp:277
      ~/depth/color/points:
        type: sensor_msgs/msg/PointCloud2
        conditional: true
        qos: { profile: default_qos, depth: 10 }
        at: src/named_filter.cpp:125
      ~/extrinsics/*_to_*:
        type: realsense2_camera_msgs/msg/Extrinsics
        conditional: true
        qos: { reliability: "*", durability: "*" }
        at: src/rs_node_setup.cpp:315
      ~/imu:
        type: sensor_msgs/msg/Imu
        conditional: true
        qos: { reliability: "*", durability: "*" }
        at: src/rs_node_setup.cpp:323
      ~/rgbd:
        type: realsense2_camera_msgs/msg/RGBD
        conditional: true
        if: $(unknown)
        qos: { reliability: "*", durability: "*" }
        at: src/rs_node_setup.cpp:340
    serviceservers:
      ~/device_info:
        type: realsense2_camera_msgs/srv/DeviceInfo
        conditional: true
        at: src/rs_node_setup.cpp:501
    parameters:
      "*": { type: "*", at: src/dynamic_params.cpp:225 }
      "*.*": { type: Boolean, dynamic: true, at: src/sensor_params.cpp:204 }
      "*.*.*":
        type: Integer
        if: $(not $(equals $(param rosbag_filename) ''))
        dynamic: true
        at: src/ros_sensor.cpp:175
      "*.*_format":
        type: String
        if: $(not $(equals $(param rosbag_filename) ''))
        dynamic: true
        at: src/profile_manager.cpp:510
      "*.*_profile":
        type: String
        if: $(not $(equals $(param rosbag_filename) ''))
        dynamic: true
        at: src/profile_manager.cpp:451
      "*.allow_no_texture_points":
        type: Boolean
        default: false
        if: $(not $(equals $(param rosbag_filename) ''))
        dynamic: true
        at: src/named_filter.cpp:89
      "*.auto_exposure_roi.bottom":
        type: "*"
        if: $(not $(equals $(param rosbag_filename) ''))
        dynamic: true
        at: src/ros_sensor.cpp:490
      "*.auto_exposure_roi.left":
        type: "*"
        if: $(not $(equals $(param rosbag_filename) ''))
        dynamic: true
        at: src/ros_sensor.cpp:478
      "*.auto_exposure_roi.right":
        type: "*"
        if: $(not $(equals $(param rosbag_filename) ''))
        dynamic: true
        at: src/ros_sensor.cpp:482
      "*.auto_exposure_roi.top":
        type: "*"
        if: $(not $(equals $(param rosbag_filename) ''))
        dynamic: true
        at: src/ros_sensor.cpp:486
      "*.enable":
        type: Boolean
        default: false
        if: $(not $(equals $(param rosbag_filename) ''))
        dynamic: true
        at: src/named_filter.cpp:37
      "*.ordered_pc":
        type: Boolean
        default: false
        if: $(not $(equals $(param rosbag_filename) ''))
        dynamic: true
        at: src/named_filter.cpp:93
      "*.pointcloud_qos":
        type: String
        default: DEFAULT
        if: $(not $(equals $(param rosbag_filename) ''))
        dynamic: true
        at: src/named_filter.cpp:99
      "*_fps":
        type: Integer
        if: $(not $(equals $(param rosbag_filename) ''))
        dynamic: true
        at: src/profile_manager.cpp:622
      "*_info_qos":
        type: String
        default: DEFAULT
        if: $(not $(equals $(param rosbag_filename) ''))
        dynamic: true
        at: src/profile_manager.cpp:61
      "*_qos":
        type: String
        if: $(not $(equals $(param rosbag_filename) ''))
        dynamic: true
        at: src/profile_manager.cpp:61
      align_depth.*:
        type: Boolean
        if: $(not $(equals $(param rosbag_filename) ''))
        dynamic: true
        at: src/sensor_params.cpp:204
      align_depth.enable:
        type: Boolean
        default: false
        if: $(not $(equals $(param rosbag_filename) ''))
        dynamic: true
        at: src/named_filter.cpp:298
      angular_velocity_cov:
        type: Double
        default: 0.01
        if: $(not $(equals $(param rosbag_filename) ''))
        dynamic: true
        at: src/parameters.cpp:74
      base_frame_id:
        type: String
        default: link
        if: $(not $(equals $(param rosbag_filename) ''))
        dynamic: true
        at: src/parameters.cpp:82
      camera_name:
        type: String
        default: camera
        if: $(not $(equals $(param rosbag_filename) ''))
        dynamic: true
        at: src/parameters.cpp:28
      clip_distance:
        type: Double
        default: -1.0
        if: $(not $(equals $(param rosbag_filename) ''))
        dynamic: true
        at: src/parameters.cpp:66
      device_type: { type: String, default: "", at: src/realsense_node_factory.cpp:272 }
      diagnostic_updater.period:
        type: Double
        if: $(or $(and $(not $(equals $(param rosbag_filename) '')) $(has diagnostics_period) $(less 0 $(param diagnostics_period 0.0))) $(less 0 $(param diagnostics_period)))
        at: src/base_realsense_node.cpp:1175
      diagnostic_updater.use_fqn:
        type: Boolean
        default: false
        if: $(or $(and $(not $(equals $(param rosbag_filename) '')) $(has diagnostics_period) $(less 0 $(param diagnostics_period 0.0))) $(less 0 $(param diagnostics_period)))
        at: src/base_realsense_node.cpp:1175
      diagnostics_period:
        type: Double
        default: 0.0
        if: $(not $(equals $(param rosbag_filename) ''))
        dynamic: true
        at: src/parameters.cpp:43
      enable_*:
        type: Boolean
        if: $(not $(equals $(param rosbag_filename) ''))
        dynamic: true
        at: src/profile_manager.cpp:101
      enable_rgbd:
        type: Boolean
        default: false
        if: $(not $(equals $(param rosbag_filename) ''))
        dynamic: true
        at: src/parameters.cpp:51
      enable_sync:
        type: Boolean
        default: false
        if: $(not $(equals $(param rosbag_filename) ''))
        dynamic: true
        at: src/parameters.cpp:47
      hold_back_imu_for_frames:
        type: Boolean
        default: false
        if: $(not $(equals $(param rosbag_filename) ''))
        dynamic: true
        at: src/parameters.cpp:78
      initial_reset:
        type: Boolean
        default: false
        if: $(equals $(param rosbag_filename) '')
        at: src/realsense_node_factory.cpp:295
      json_file_path:
        type: String
        default: ""
        if: $(not $(equals $(param rosbag_filename) ''))
        dynamic: true
        at: src/parameters.cpp:62
      linear_accel_cov:
        type: Double
        default: 0.01
        if: $(not $(equals $(param rosbag_filename) ''))
        dynamic: true
        at: src/parameters.cpp:70
      publish_tf:
        type: Boolean
        default: true
        if: $(not $(equals $(param rosbag_filename) ''))
        dynamic: true
        at: src/parameters.cpp:32
      reconnect_timeout: { type: Double, default: 6.0, at: src/realsense_node_factory.cpp:274 }
      rosbag_filename: { type: String, default: "", at: src/realsense_node_factory.cpp:279 }
      serial_no: { type: String, default: "", at: src/realsense_node_factory.cpp:270 }
      tf_publish_rate:
        type: Double
        default: 0.0
        if: $(not $(equals $(param rosbag_filename) ''))
        dynamic: true
        at: src/parameters.cpp:36
      unite_imu_method:
        type: Integer
        default: 0
        if: $(not $(equals $(param rosbag_filename) ''))
        dynamic: true
        range: { min: 0, max: 2 }
        at: src/parameters.cpp:149
      usb_port_id: { type: String, default: "", at: src/realsense_node_factory.cpp:271 }
      wait_for_device_timeout: { type: Double, default: -1.0, at: src/realsense_node_factory.cpp:273 }
  realsense2_frame_latency_node:
    node: frame_latency
    plugin: rs2_ros::tools::frame_latency::FrameLatencyNode
    at: tools/frame_latency/frame_latency.cpp:80
    subscribers:
      /camera/color/image_raw:
        type: sensor_msgs/msg/Image
        otherTypes:
          - sensor_msgs/msg/PointCloud2
          - sensor_msgs/msg/Imu
          - realsense2_camera_msgs/msg/Metadata
          - sensor_msgs/msg/CameraInfo
          - realsense2_camera_msgs/msg/RGBD
          - realsense2_camera_msgs/msg/IMUInfo
          - tf2_msgs/msg/TFMessage
        nameFrom: $(param topic_name)
        conditional: true
        if: $(or $(equals $(param topic_type) image) $(equals $(param topic_type) points) $(equals $(param topic_type) imu) $(equals $(param topic_type) metadata) $(equals $(param topic_type) camera_info) $(equals $(param topic_type) rgbd) $(equals $(param topic_type) imu_info) $(equals $(param topic_type) tf))
        cases:
          - if: $(equals $(param topic_type) image)
            type: sensor_msgs/msg/Image
            qos: { profile: default_qos, depth: 10 }
          - if: $(equals $(param topic_type) points)
            type: sensor_msgs/msg/PointCloud2
            qos: { profile: default_qos, depth: 10 }
          - if: $(equals $(param topic_type) imu)
            type: sensor_msgs/msg/Imu
            qos: { profile: sensor_qos, depth: 5 }
          - if: $(equals $(param topic_type) metadata)
            type: realsense2_camera_msgs/msg/Metadata
            qos: { profile: default_qos, depth: 10 }
          - if: $(equals $(param topic_type) camera_info)
            type: sensor_msgs/msg/CameraInfo
            qos: { profile: default_qos, depth: 10 }
          - if: $(equals $(param topic_type) rgbd)
            type: realsense2_camera_msgs/msg/RGBD
            qos: { profile: default_qos, depth: 10 }
          - if: $(equals $(param topic_type) imu_info)
            type: realsense2_camera_msgs/msg/IMUInfo
            qos: { profile: default_qos, depth: 10 }
          - if: $(equals $(param topic_type) tf)
            type: tf2_msgs/msg/TFMessage
            qos: { profile: default_qos, depth: 10 }
        qos: { profile: default_qos, depth: 10 }
        at: tools/frame_latency/frame_latency.cpp:93
    parameters:
      topic_name:
        type: String
        default: /camera/color/image_raw
        at: tools/frame_latency/frame_latency.cpp:87
      topic_type: { type: String, default: image, at: tools/frame_latency/frame_latency.cpp:88 }
systems:
  rs:
    fromFile: realsense2_camera/launch/rs_launch.py
    launchFile: true
    arguments:
      accel_fps: { default: "0" }
      accelerate_gpu_with_glsl: { default: "false" }
      align_depth.enable: { default: "false" }
      angular_velocity_cov: { default: "0.01" }
      camera_name: { default: camera }
      camera_namespace: { default: camera }
      clip_distance: { default: "-2." }
      colorizer.enable: { default: "false" }
      config_file: { default: "''" }
      decimation_filter.enable: { default: "false" }
      depth_module.depth_format: { default: Z16 }
      depth_module.depth_profile: { default: "0,0,0" }
      depth_module.enable_auto_exposure: { default: "true" }
      depth_module.exposure: { default: "8500" }
      depth_module.exposure.1: { default: "7500" }
      depth_module.exposure.2: { default: "1" }
      depth_module.gain: { default: "16" }
      depth_module.gain.1: { default: "16" }
      depth_module.gain.2: { default: "16" }
      depth_module.hdr_enabled: { default: "false" }
      depth_module.infra1_format: { default: Y8 }
      depth_module.infra2_format: { default: Y8 }
      depth_module.infra_format: { default: RGB8 }
      depth_module.infra_profile: { default: "0,0,0" }
      device_type: { default: "''" }
      diagnostics_period: { default: "0.0" }
      disparity_filter.enable: { default: "false" }
      enable_accel: { default: "false" }
      enable_color: { default: "true" }
      enable_depth: { default: "true" }
      enable_gyro: { default: "false" }
      enable_infra: { default: "false" }
      enable_infra1: { default: "false" }
      enable_infra2: { default: "false" }
      enable_rgbd: { default: "false" }
      enable_sync: { default: "false" }
      gyro_fps: { default: "0" }
      hdr_merge.enable: { default: "false" }
      hole_filling_filter.enable: { default: "false" }
      initial_reset: { default: "false" }
      json_file_path: { default: "''" }
      linear_accel_cov: { default: "0.01" }
      log_level: { default: info }
      output: { default: screen }
      pointcloud.allow_no_texture_points: { default: "false" }
      pointcloud.enable: { default: "false" }
      pointcloud.ordered_pc: { default: "false" }
      pointcloud.stream_filter: { default: "2" }
      pointcloud.stream_index_filter: { default: "0" }
      publish_tf: { default: "true" }
      reconnect_timeout: { default: "6." }
      rgb_camera.color_format: { default: RGB8 }
      rgb_camera.color_profile: { default: "0,0,0" }
      rgb_camera.enable_auto_exposure: { default: "true" }
      rosbag_filename: { default: "''" }
      serial_no: { default: "''" }
      spatial_filter.enable: { default: "false" }
      temporal_filter.enable: { default: "false" }
      tf_publish_rate: { default: "0.0" }
      unite_imu_method: { default: "0" }
      usb_port_id: { default: "''" }
      wait_for_device_timeout: { default: "-1." }
    nodes:
      realsense2_camera_node:
        from: realsense2_camera.realsense2_camera_node
        name: $(var camera_name)
        namespace: $(var camera_namespace)
        args: [ --ros-args, --log-level, $(var log_level) ]
        parameterSources:
          - values:
              accel_fps: $(var accel_fps)
              accelerate_gpu_with_glsl: $(var accelerate_gpu_with_glsl)
              align_depth.enable: $(var align_depth.enable)
              angular_velocity_cov: $(var angular_velocity_cov)
              camera_name: $(var camera_name)
              camera_namespace: $(var camera_namespace)
              clip_distance: $(var clip_distance)
              colorizer.enable: $(var colorizer.enable)
              config_file: $(var config_file)
              decimation_filter.enable: $(var decimation_filter.enable)
              depth_module.depth_format: $(var depth_module.depth_format)
              depth_module.depth_profile: $(var depth_module.depth_profile)
              depth_module.enable_auto_exposure: $(var depth_module.enable_auto_exposure)
              depth_module.exposure: $(var depth_module.exposure)
              depth_module.exposure.1: $(var depth_module.exposure.1)
              depth_module.exposure.2: $(var depth_module.exposure.2)
              depth_module.gain: $(var depth_module.gain)
              depth_module.gain.1: $(var depth_module.gain.1)
              depth_module.gain.2: $(var depth_module.gain.2)
              depth_module.hdr_enabled: $(var depth_module.hdr_enabled)
              depth_module.infra1_format: $(var depth_module.infra1_format)
              depth_module.infra2_format: $(var depth_module.infra2_format)
              depth_module.infra_format: $(var depth_module.infra_format)
              depth_module.infra_profile: $(var depth_module.infra_profile)
              device_type: $(var device_type)
              diagnostics_period: $(var diagnostics_period)
              disparity_filter.enable: $(var disparity_filter.enable)
              enable_accel: $(var enable_accel)
              enable_color: $(var enable_color)
              enable_depth: $(var enable_depth)
              enable_gyro: $(var enable_gyro)
              enable_infra: $(var enable_infra)
              enable_infra1: $(var enable_infra1)
              enable_infra2: $(var enable_infra2)
              enable_rgbd: $(var enable_rgbd)
              enable_sync: $(var enable_sync)
              gyro_fps: $(var gyro_fps)
              hdr_merge.enable: $(var hdr_merge.enable)
              hole_filling_filter.enable: $(var hole_filling_filter.enable)
              initial_reset: $(var initial_reset)
              json_file_path: $(var json_file_path)
              linear_accel_cov: $(var linear_accel_cov)
              log_level: $(var log_level)
              output: $(var output)
              pointcloud.allow_no_texture_points: $(var pointcloud.allow_no_texture_points)
              pointcloud.enable: $(var pointcloud.enable)
              pointcloud.ordered_pc: $(var pointcloud.ordered_pc)
              pointcloud.stream_filter: $(var pointcloud.stream_filter)
              pointcloud.stream_index_filter: $(var pointcloud.stream_index_filter)
              publish_tf: $(var publish_tf)
              reconnect_timeout: $(var reconnect_timeout)
              rgb_camera.color_format: $(var rgb_camera.color_format)
              rgb_camera.color_profile: $(var rgb_camera.color_profile)
              rgb_camera.enable_auto_exposure: $(var rgb_camera.enable_auto_exposure)
              rosbag_filename: $(var rosbag_filename)
              serial_no: $(var serial_no)
              spatial_filter.enable: $(var spatial_filter.enable)
              temporal_filter.enable: $(var temporal_filter.enable)
              tf_publish_rate: $(var tf_publish_rate)
              unite_imu_method: $(var unite_imu_method)
              usb_port_id: $(var usb_port_id)
              wait_for_device_timeout: $(var wait_for_device_timeout)
            at: launch/rs_launch.py:110
          - path: $(unknown)
            if: $(not $(equals $(var config_file) "''"))
            at: launch/rs_launch.py:110
          - { if: $(equals $(var config_file) "''"), at: launch/rs_launch.py:110 }
        at: launch/rs_launch.py:110
    at: launch/rs_launch.py
  rs_align_depth:
    fromFile: realsense2_camera/examples/align_depth/rs_align_depth_launch.py
    launchFile: true
    arguments:
      accel_fps: { default: "0" }
      accelerate_gpu_with_glsl: { default: "false" }
      align_depth.enable: { default: "true" }
      angular_velocity_cov: { default: "0.01" }
      camera_name: { default: camera }
      camera_namespace: { default: camera }
      clip_distance: { default: "-2." }
      colorizer.enable: { default: "false" }
      config_file: { default: "''" }
      decimation_filter.enable: { default: "false" }
      depth_module.depth_format: { default: Z16 }
      depth_module.depth_profile: { default: "0,0,0" }
      depth_module.enable_auto_exposure: { default: "true" }
      depth_module.exposure: { default: "8500" }
      depth_module.exposure.1: { default: "7500" }
      depth_module.exposure.2: { default: "1" }
      depth_module.gain: { default: "16" }
      depth_module.gain.1: { default: "16" }
      depth_module.gain.2: { default: "16" }
      depth_module.hdr_enabled: { default: "false" }
      depth_module.infra1_format: { default: Y8 }
      depth_module.infra2_format: { default: Y8 }
      depth_module.infra_format: { default: RGB8 }
      depth_module.infra_profile: { default: "0,0,0" }
      device_type: { default: "''" }
      diagnostics_period: { default: "0.0" }
      disparity_filter.enable: { default: "false" }
      enable_accel: { default: "false" }
      enable_color: { default: "true" }
      enable_depth: { default: "true" }
      enable_gyro: { default: "false" }
      enable_infra: { default: "false" }
      enable_infra1: { default: "false" }
      enable_infra2: { default: "false" }
      enable_rgbd: { default: "false" }
      enable_sync: { default: "true" }
      gyro_fps: { default: "0" }
      hdr_merge.enable: { default: "false" }
      hole_filling_filter.enable: { default: "false" }
      initial_reset: { default: "false" }
      json_file_path: { default: "''" }
      linear_accel_cov: { default: "0.01" }
      log_level: { default: info }
      output: { default: screen }
      pointcloud.allow_no_texture_points: { default: "false" }
      pointcloud.enable: { default: "false" }
      pointcloud.ordered_pc: { default: "false" }
      pointcloud.stream_filter: { default: "2" }
      pointcloud.stream_index_filter: { default: "0" }
      publish_tf: { default: "true" }
      reconnect_timeout: { default: "6." }
      rgb_camera.color_format: { default: RGB8 }
      rgb_camera.color_profile: { default: "0,0,0" }
      rgb_camera.enable_auto_exposure: { default: "true" }
      rosbag_filename: { default: "''" }
      serial_no: { default: "''" }
      spatial_filter.enable: { default: "false" }
      temporal_filter.enable: { default: "false" }
      tf_publish_rate: { default: "0.0" }
      unite_imu_method: { default: "0" }
      usb_port_id: { default: "''" }
      wait_for_device_timeout: { default: "-1." }
    nodes:
      realsense2_camera_node:
        from: realsense2_camera.realsense2_camera_node
        name: $(var camera_name)
        namespace: $(var camera_namespace)
        args: [ --ros-args, --log-level, $(var log_level) ]
        parameterSources:
          - values:
              accel_fps: $(var accel_fps)
              accelerate_gpu_with_glsl: $(var accelerate_gpu_with_glsl)
              align_depth.enable: $(var align_depth.enable)
              angular_velocity_cov: $(var angular_velocity_cov)
              camera_name: $(var camera_name)
              camera_namespace: $(var camera_namespace)
              clip_distance: $(var clip_distance)
              colorizer.enable: $(var colorizer.enable)
              config_file: $(var config_file)
              decimation_filter.enable: $(var decimation_filter.enable)
              depth_module.depth_format: $(var depth_module.depth_format)
              depth_module.depth_profile: $(var depth_module.depth_profile)
              depth_module.enable_auto_exposure: $(var depth_module.enable_auto_exposure)
              depth_module.exposure: $(var depth_module.exposure)
              depth_module.exposure.1: $(var depth_module.exposure.1)
              depth_module.exposure.2: $(var depth_module.exposure.2)
              depth_module.gain: $(var depth_module.gain)
              depth_module.gain.1: $(var depth_module.gain.1)
              depth_module.gain.2: $(var depth_module.gain.2)
              depth_module.hdr_enabled: $(var depth_module.hdr_enabled)
              depth_module.infra1_format: $(var depth_module.infra1_format)
              depth_module.infra2_format: $(var depth_module.infra2_format)
              depth_module.infra_format: $(var depth_module.infra_format)
              depth_module.infra_profile: $(var depth_module.infra_profile)
              device_type: $(var device_type)
              diagnostics_period: $(var diagnostics_period)
              disparity_filter.enable: $(var disparity_filter.enable)
              enable_accel: $(var enable_accel)
              enable_color: $(var enable_color)
              enable_depth: $(var enable_depth)
              enable_gyro: $(var enable_gyro)
              enable_infra: $(var enable_infra)
              enable_infra1: $(var enable_infra1)
              enable_infra2: $(var enable_infra2)
              enable_rgbd: $(var enable_rgbd)
              enable_sync: $(var enable_sync)
              gyro_fps: $(var gyro_fps)
              hdr_merge.enable: $(var hdr_merge.enable)
              hole_filling_filter.enable: $(var hole_filling_filter.enable)
              initial_reset: $(var initial_reset)
              json_file_path: $(var json_file_path)
              linear_accel_cov: $(var linear_accel_cov)
              log_level: $(var log_level)
              output: $(var output)
              pointcloud.allow_no_texture_points: $(var pointcloud.allow_no_texture_points)
              pointcloud.enable: $(var pointcloud.enable)
              pointcloud.ordered_pc: $(var pointcloud.ordered_pc)
              pointcloud.stream_filter: $(var pointcloud.stream_filter)
              pointcloud.stream_index_filter: $(var pointcloud.stream_index_filter)
              publish_tf: $(var publish_tf)
              reconnect_timeout: $(var reconnect_timeout)
              rgb_camera.color_format: $(var rgb_camera.color_format)
              rgb_camera.color_profile: $(var rgb_camera.color_profile)
              rgb_camera.enable_auto_exposure: $(var rgb_camera.enable_auto_exposure)
              rosbag_filename: $(var rosbag_filename)
              serial_no: $(var serial_no)
              spatial_filter.enable: $(var spatial_filter.enable)
              temporal_filter.enable: $(var temporal_filter.enable)
              tf_publish_rate: $(var tf_publish_rate)
              unite_imu_method: $(var unite_imu_method)
              usb_port_id: $(var usb_port_id)
              wait_for_device_timeout: $(var wait_for_device_timeout)
            at: launch/rs_launch.py:110
          - path: $(unknown)
            if: $(not $(equals $(var config_file) "''"))
            at: launch/rs_launch.py:110
          - { if: $(equals $(var config_file) "''"), at: launch/rs_launch.py:110 }
        at: launch/rs_launch.py:110
    at: examples/align_depth/rs_align_depth_launch.py
  rs_d405_pointcloud:
    fromFile: realsense2_camera/examples/pointcloud/rs_d405_pointcloud_launch.py
    launchFile: true
    arguments:
      accel_fps: { default: "0" }
      accelerate_gpu_with_glsl: { default: "false" }
      align_depth.enable: { default: "false" }
      angular_velocity_cov: { default: "0.01" }
      camera_name: { default: camera }
      camera_namespace: { default: camera }
      clip_distance: { default: "-2." }
      colorizer.enable: { default: "false" }
      config_file: { default: "''" }
      decimation_filter.enable: { default: "false" }
      depth_module.depth_format: { default: Z16 }
      depth_module.depth_profile: { default: "0,0,0" }
      depth_module.enable_auto_exposure: { default: "true" }
      depth_module.exposure: { default: "8500" }
      depth_module.exposure.1: { default: "7500" }
      depth_module.exposure.2: { default: "1" }
      depth_module.gain: { default: "16" }
      depth_module.gain.1: { default: "16" }
      depth_module.gain.2: { default: "16" }
      depth_module.hdr_enabled: { default: "false" }
      depth_module.infra1_format: { default: Y8 }
      depth_module.infra2_format: { default: Y8 }
      depth_module.infra_format: { default: RGB8 }
      depth_module.infra_profile: { default: "0,0,0" }
      device_type: { default: d405 }
      diagnostics_period: { default: "0.0" }
      disparity_filter.enable: { default: "false" }
      enable_accel: { default: "false" }
      enable_color: { default: "true" }
      enable_depth: { default: "true" }
      enable_gyro: { default: "false" }
      enable_infra: { default: "false" }
      enable_infra1: { default: "false" }
      enable_infra2: { default: "false" }
      enable_rgbd: { default: "false" }
      enable_sync: { default: "false" }
      gyro_fps: { default: "0" }
      hdr_merge.enable: { default: "false" }
      hole_filling_filter.enable: { default: "false" }
      initial_reset: { default: "false" }
      json_file_path: { default: "''" }
      linear_accel_cov: { default: "0.01" }
      log_level: { default: info }
      output: { default: screen }
      pointcloud.allow_no_texture_points: { default: "false" }
      pointcloud.enable: { default: "true" }
      pointcloud.ordered_pc: { default: "false" }
      pointcloud.stream_filter: { default: "2" }
      pointcloud.stream_index_filter: { default: "0" }
      publish_tf: { default: "true" }
      reconnect_timeout: { default: "6." }
      rgb_camera.color_format: { default: RGB8 }
      rgb_camera.color_profile: { default: "0,0,0" }
      rgb_camera.enable_auto_exposure: { default: "true" }
      rosbag_filename: { default: "''" }
      serial_no: { default: "''" }
      spatial_filter.enable: { default: "false" }
      temporal_filter.enable: { default: "false" }
      tf_publish_rate: { default: "0.0" }
      unite_imu_method: { default: "0" }
      usb_port_id: { default: "''" }
      wait_for_device_timeout: { default: "-1." }
    nodes:
      model_node:
        from: robot_state_publisher.robot_state_publisher
        namespace: ""
        args: [ $(unknown) ]
        at: examples/pointcloud/rs_d405_pointcloud_launch.py:84
      realsense2_camera_node:
        from: realsense2_camera.realsense2_camera_node
        name: $(var camera_name)
        namespace: $(var camera_namespace)
        args: [ --ros-args, --log-level, $(var log_level) ]
        parameterSources:
          - values:
              accel_fps: $(var accel_fps)
              accelerate_gpu_with_glsl: $(var accelerate_gpu_with_glsl)
              align_depth.enable: $(var align_depth.enable)
              angular_velocity_cov: $(var angular_velocity_cov)
              camera_name: $(var camera_name)
              camera_namespace: $(var camera_namespace)
              clip_distance: $(var clip_distance)
              colorizer.enable: $(var colorizer.enable)
              config_file: $(var config_file)
              decimation_filter.enable: $(var decimation_filter.enable)
              depth_module.depth_format: $(var depth_module.depth_format)
              depth_module.depth_profile: $(var depth_module.depth_profile)
              depth_module.enable_auto_exposure: $(var depth_module.enable_auto_exposure)
              depth_module.exposure: $(var depth_module.exposure)
              depth_module.exposure.1: $(var depth_module.exposure.1)
              depth_module.exposure.2: $(var depth_module.exposure.2)
              depth_module.gain: $(var depth_module.gain)
              depth_module.gain.1: $(var depth_module.gain.1)
              depth_module.gain.2: $(var depth_module.gain.2)
              depth_module.hdr_enabled: $(var depth_module.hdr_enabled)
              depth_module.infra1_format: $(var depth_module.infra1_format)
              depth_module.infra2_format: $(var depth_module.infra2_format)
              depth_module.infra_format: $(var depth_module.infra_format)
              depth_module.infra_profile: $(var depth_module.infra_profile)
              device_type: $(var device_type)
              diagnostics_period: $(var diagnostics_period)
              disparity_filter.enable: $(var disparity_filter.enable)
              enable_accel: $(var enable_accel)
              enable_color: $(var enable_color)
              enable_depth: $(var enable_depth)
              enable_gyro: $(var enable_gyro)
              enable_infra: $(var enable_infra)
              enable_infra1: $(var enable_infra1)
              enable_infra2: $(var enable_infra2)
              enable_rgbd: $(var enable_rgbd)
              enable_sync: $(var enable_sync)
              gyro_fps: $(var gyro_fps)
              hdr_merge.enable: $(var hdr_merge.enable)
              hole_filling_filter.enable: $(var hole_filling_filter.enable)
              initial_reset: $(var initial_reset)
              json_file_path: $(var json_file_path)
              linear_accel_cov: $(var linear_accel_cov)
              log_level: $(var log_level)
              output: $(var output)
              pointcloud.allow_no_texture_points: $(var pointcloud.allow_no_texture_points)
              pointcloud.enable: $(var pointcloud.enable)
              pointcloud.ordered_pc: $(var pointcloud.ordered_pc)
              pointcloud.stream_filter: $(var pointcloud.stream_filter)
              pointcloud.stream_index_filter: $(var pointcloud.stream_index_filter)
              publish_tf: $(var publish_tf)
              reconnect_timeout: $(var reconnect_timeout)
              rgb_camera.color_format: $(var rgb_camera.color_format)
              rgb_camera.color_profile: $(var rgb_camera.color_profile)
              rgb_camera.enable_auto_exposure: $(var rgb_camera.enable_auto_exposure)
              rosbag_filename: $(var rosbag_filename)
              serial_no: $(var serial_no)
              spatial_filter.enable: $(var spatial_filter.enable)
              temporal_filter.enable: $(var temporal_filter.enable)
              tf_publish_rate: $(var tf_publish_rate)
              unite_imu_method: $(var unite_imu_method)
              usb_port_id: $(var usb_port_id)
              wait_for_device_timeout: $(var wait_for_device_timeout)
            at: launch/rs_launch.py:110
          - path: $(unknown)
            if: $(not $(equals $(var config_file) "''"))
            at: launch/rs_launch.py:110
          - { if: $(equals $(var config_file) "''"), at: launch/rs_launch.py:110 }
        at: launch/rs_launch.py:110
      rviz2:
        from: rviz2.rviz2
        namespace: ""
        args: [ -d, $(find-pkg-share realsense2_camera)/examples/pointcloud/rviz/urdf_pointcloud.rviz ]
        parameters: { use_sim_time: false }
        at: examples/pointcloud/rs_d405_pointcloud_launch.py:75
    at: examples/pointcloud/rs_d405_pointcloud_launch.py
  rs_d455_pointcloud:
    fromFile: realsense2_camera/examples/pointcloud/rs_d455_pointcloud_launch.py
    launchFile: true
    arguments:
      accel_fps: { default: "0" }
      accelerate_gpu_with_glsl: { default: "false" }
      align_depth.enable: { default: "false" }
      angular_velocity_cov: { default: "0.01" }
      camera_name: { default: camera }
      camera_namespace: { default: camera }
      clip_distance: { default: "-2." }
      colorizer.enable: { default: "false" }
      config_file: { default: "''" }
      decimation_filter.enable: { default: "false" }
      depth_module.depth_format: { default: Z16 }
      depth_module.depth_profile: { default: "0,0,0" }
      depth_module.enable_auto_exposure: { default: "true" }
      depth_module.exposure: { default: "8500" }
      depth_module.exposure.1: { default: "7500" }
      depth_module.exposure.2: { default: "1" }
      depth_module.gain: { default: "16" }
      depth_module.gain.1: { default: "16" }
      depth_module.gain.2: { default: "16" }
      depth_module.hdr_enabled: { default: "false" }
      depth_module.infra1_format: { default: Y8 }
      depth_module.infra2_format: { default: Y8 }
      depth_module.infra_format: { default: RGB8 }
      depth_module.infra_profile: { default: "0,0,0" }
      device_type: { default: d455 }
      diagnostics_period: { default: "0.0" }
      disparity_filter.enable: { default: "false" }
      enable_accel: { default: "false" }
      enable_color: { default: "true" }
      enable_depth: { default: "true" }
      enable_gyro: { default: "false" }
      enable_infra: { default: "false" }
      enable_infra1: { default: "false" }
      enable_infra2: { default: "false" }
      enable_rgbd: { default: "false" }
      enable_sync: { default: "false" }
      gyro_fps: { default: "0" }
      hdr_merge.enable: { default: "false" }
      hole_filling_filter.enable: { default: "false" }
      initial_reset: { default: "false" }
      json_file_path: { default: "''" }
      linear_accel_cov: { default: "0.01" }
      log_level: { default: info }
      output: { default: screen }
      pointcloud.allow_no_texture_points: { default: "false" }
      pointcloud.enable: { default: "true" }
      pointcloud.ordered_pc: { default: "false" }
      pointcloud.stream_filter: { default: "2" }
      pointcloud.stream_index_filter: { default: "0" }
      publish_tf: { default: "true" }
      reconnect_timeout: { default: "6." }
      rgb_camera.color_format: { default: RGB8 }
      rgb_camera.color_profile: { default: "0,0,0" }
      rgb_camera.enable_auto_exposure: { default: "true" }
      rosbag_filename: { default: "''" }
      serial_no: { default: "''" }
      spatial_filter.enable: { default: "false" }
      temporal_filter.enable: { default: "false" }
      tf_publish_rate: { default: "0.0" }
      unite_imu_method: { default: "0" }
      usb_port_id: { default: "''" }
      wait_for_device_timeout: { default: "-1." }
    nodes:
      model_node:
        from: robot_state_publisher.robot_state_publisher
        namespace: ""
        args: [ $(unknown) ]
        at: examples/pointcloud/rs_d455_pointcloud_launch.py:84
      realsense2_camera_node:
        from: realsense2_camera.realsense2_camera_node
        name: $(var camera_name)
        namespace: $(var camera_namespace)
        args: [ --ros-args, --log-level, $(var log_level) ]
        parameterSources:
          - values:
              accel_fps: $(var accel_fps)
              accelerate_gpu_with_glsl: $(var accelerate_gpu_with_glsl)
              align_depth.enable: $(var align_depth.enable)
              angular_velocity_cov: $(var angular_velocity_cov)
              camera_name: $(var camera_name)
              camera_namespace: $(var camera_namespace)
              clip_distance: $(var clip_distance)
              colorizer.enable: $(var colorizer.enable)
              config_file: $(var config_file)
              decimation_filter.enable: $(var decimation_filter.enable)
              depth_module.depth_format: $(var depth_module.depth_format)
              depth_module.depth_profile: $(var depth_module.depth_profile)
              depth_module.enable_auto_exposure: $(var depth_module.enable_auto_exposure)
              depth_module.exposure: $(var depth_module.exposure)
              depth_module.exposure.1: $(var depth_module.exposure.1)
              depth_module.exposure.2: $(var depth_module.exposure.2)
              depth_module.gain: $(var depth_module.gain)
              depth_module.gain.1: $(var depth_module.gain.1)
              depth_module.gain.2: $(var depth_module.gain.2)
              depth_module.hdr_enabled: $(var depth_module.hdr_enabled)
              depth_module.infra1_format: $(var depth_module.infra1_format)
              depth_module.infra2_format: $(var depth_module.infra2_format)
              depth_module.infra_format: $(var depth_module.infra_format)
              depth_module.infra_profile: $(var depth_module.infra_profile)
              device_type: $(var device_type)
              diagnostics_period: $(var diagnostics_period)
              disparity_filter.enable: $(var disparity_filter.enable)
              enable_accel: $(var enable_accel)
              enable_color: $(var enable_color)
              enable_depth: $(var enable_depth)
              enable_gyro: $(var enable_gyro)
              enable_infra: $(var enable_infra)
              enable_infra1: $(var enable_infra1)
              enable_infra2: $(var enable_infra2)
              enable_rgbd: $(var enable_rgbd)
              enable_sync: $(var enable_sync)
              gyro_fps: $(var gyro_fps)
              hdr_merge.enable: $(var hdr_merge.enable)
              hole_filling_filter.enable: $(var hole_filling_filter.enable)
              initial_reset: $(var initial_reset)
              json_file_path: $(var json_file_path)
              linear_accel_cov: $(var linear_accel_cov)
              log_level: $(var log_level)
              output: $(var output)
              pointcloud.allow_no_texture_points: $(var pointcloud.allow_no_texture_points)
              pointcloud.enable: $(var pointcloud.enable)
              pointcloud.ordered_pc: $(var pointcloud.ordered_pc)
              pointcloud.stream_filter: $(var pointcloud.stream_filter)
              pointcloud.stream_index_filter: $(var pointcloud.stream_index_filter)
              publish_tf: $(var publish_tf)
              reconnect_timeout: $(var reconnect_timeout)
              rgb_camera.color_format: $(var rgb_camera.color_format)
              rgb_camera.color_profile: $(var rgb_camera.color_profile)
              rgb_camera.enable_auto_exposure: $(var rgb_camera.enable_auto_exposure)
              rosbag_filename: $(var rosbag_filename)
              serial_no: $(var serial_no)
              spatial_filter.enable: $(var spatial_filter.enable)
              temporal_filter.enable: $(var temporal_filter.enable)
              tf_publish_rate: $(var tf_publish_rate)
              unite_imu_method: $(var unite_imu_method)
              usb_port_id: $(var usb_port_id)
              wait_for_device_timeout: $(var wait_for_device_timeout)
            at: launch/rs_launch.py:110
          - path: $(unknown)
            if: $(not $(equals $(var config_file) "''"))
            at: launch/rs_launch.py:110
          - { if: $(equals $(var config_file) "''"), at: launch/rs_launch.py:110 }
        at: launch/rs_launch.py:110
      rviz2:
        from: rviz2.rviz2
        namespace: ""
        args: [ -d, $(find-pkg-share realsense2_camera)/examples/pointcloud/rviz/urdf_pointcloud.rviz ]
        parameters: { use_sim_time: false }
        at: examples/pointcloud/rs_d455_pointcloud_launch.py:75
    at: examples/pointcloud/rs_d455_pointcloud_launch.py
  rs_dual_camera:
    fromFile: realsense2_camera/examples/dual_camera/rs_dual_camera_launch.py
    launchFile: true
    arguments:
      accel_fps1: { default: "0" }
      accel_fps2: { default: "0" }
      accelerate_gpu_with_glsl1: { default: "false" }
      accelerate_gpu_with_glsl2: { default: "false" }
      align_depth.enable1: { default: "false" }
      align_depth.enable2: { default: "false" }
      angular_velocity_cov1: { default: "0.01" }
      angular_velocity_cov2: { default: "0.01" }
      camera_name1: { default: camera1 }
      camera_name2: { default: camera2 }
      camera_namespace1: { default: camera1 }
      camera_namespace2: { default: camera2 }
      clip_distance1: { default: "-2." }
      clip_distance2: { default: "-2." }
      colorizer.enable1: { default: "false" }
      colorizer.enable2: { default: "false" }
      config_file1: { default: "''" }
      config_file2: { default: "''" }
      decimation_filter.enable1: { default: "false" }
      decimation_filter.enable2: { default: "false" }
      depth_module.depth_format1: { default: Z16 }
      depth_module.depth_format2: { default: Z16 }
      depth_module.depth_profile1: { default: "0,0,0" }
      depth_module.depth_profile2: { default: "0,0,0" }
      depth_module.enable_auto_exposure1: { default: "true" }
      depth_module.enable_auto_exposure2: { default: "true" }
      depth_module.exposure.11: { default: "7500" }
      depth_module.exposure.12: { default: "7500" }
      depth_module.exposure.21: { default: "1" }
      depth_module.exposure.22: { default: "1" }
      depth_module.exposure1: { default: "8500" }
      depth_module.exposure2: { default: "8500" }
      depth_module.gain.11: { default: "16" }
      depth_module.gain.12: { default: "16" }
      depth_module.gain.21: { default: "16" }
      depth_module.gain.22: { default: "16" }
      depth_module.gain1: { default: "16" }
      depth_module.gain2: { default: "16" }
      depth_module.hdr_enabled1: { default: "false" }
      depth_module.hdr_enabled2: { default: "false" }
      depth_module.infra1_format1: { default: Y8 }
      depth_module.infra1_format2: { default: Y8 }
      depth_module.infra2_format1: { default: Y8 }
      depth_module.infra2_format2: { default: Y8 }
      depth_module.infra_format1: { default: RGB8 }
      depth_module.infra_format2: { default: RGB8 }
      depth_module.infra_profile1: { default: "0,0,0" }
      depth_module.infra_profile2: { default: "0,0,0" }
      device_type1: { default: "''" }
      device_type2: { default: "''" }
      diagnostics_period1: { default: "0.0" }
      diagnostics_period2: { default: "0.0" }
      disparity_filter.enable1: { default: "false" }
      disparity_filter.enable2: { default: "false" }
      enable_accel1: { default: "false" }
      enable_accel2: { default: "false" }
      enable_color1: { default: "true" }
      enable_color2: { default: "true" }
      enable_depth1: { default: "true" }
      enable_depth2: { default: "true" }
      enable_gyro1: { default: "false" }
      enable_gyro2: { default: "false" }
      enable_infra1: { default: "false" }
      enable_infra11: { default: "false" }
      enable_infra12: { default: "false" }
      enable_infra2: { default: "false" }
      enable_infra21: { default: "false" }
      enable_infra22: { default: "false" }
      enable_rgbd1: { default: "false" }
      enable_rgbd2: { default: "false" }
      enable_sync1: { default: "false" }
      enable_sync2: { default: "false" }
      gyro_fps1: { default: "0" }
      gyro_fps2: { default: "0" }
      hdr_merge.enable1: { default: "false" }
      hdr_merge.enable2: { default: "false" }
      hole_filling_filter.enable1: { default: "false" }
      hole_filling_filter.enable2: { default: "false" }
      initial_reset1: { default: "false" }
      initial_reset2: { default: "false" }
      json_file_path1: { default: "''" }
      json_file_path2: { default: "''" }
      linear_accel_cov1: { default: "0.01" }
      linear_accel_cov2: { default: "0.01" }
      log_level1: { default: info }
      log_level2: { default: info }
      output1: { default: screen }
      output2: { default: screen }
      pointcloud.allow_no_texture_points1: { default: "false" }
      pointcloud.allow_no_texture_points2: { default: "false" }
      pointcloud.enable1: { default: "true" }
      pointcloud.enable2: { default: "true" }
      pointcloud.ordered_pc1: { default: "false" }
      pointcloud.ordered_pc2: { default: "false" }
      pointcloud.stream_filter1: { default: "2" }
      pointcloud.stream_filter2: { default: "2" }
      pointcloud.stream_index_filter1: { default: "0" }
      pointcloud.stream_index_filter2: { default: "0" }
      publish_tf1: { default: "true" }
      publish_tf2: { default: "true" }
      reconnect_timeout1: { default: "6." }
      reconnect_timeout2: { default: "6." }
      rgb_camera.color_format1: { default: RGB8 }
      rgb_camera.color_format2: { default: RGB8 }
      rgb_camera.color_profile1: { default: "0,0,0" }
      rgb_camera.color_profile2: { default: "0,0,0" }
      rgb_camera.enable_auto_exposure1: { default: "true" }
      rgb_camera.enable_auto_exposure2: { default: "true" }
      rosbag_filename1: { default: "''" }
      rosbag_filename2: { default: "''" }
      serial_no1: { default: "''" }
      serial_no2: { default: "''" }
      spatial_filter.enable1: { default: "true" }
      spatial_filter.enable2: { default: "true" }
      temporal_filter.enable1: { default: "true" }
      temporal_filter.enable2: { default: "true" }
      tf.rotation.pitch: { default: "0.0" }
      tf.rotation.roll: { default: "0.0" }
      tf.rotation.yaw: { default: "0.0" }
      tf.translation.x: { default: "0.0" }
      tf.translation.y: { default: "0.0" }
      tf.translation.z: { default: "0.0" }
      tf_publish_rate1: { default: "0.0" }
      tf_publish_rate2: { default: "0.0" }
      unite_imu_method1: { default: "0" }
      unite_imu_method2: { default: "0" }
      usb_port_id1: { default: "''" }
      usb_port_id2: { default: "''" }
      wait_for_device_timeout1: { default: "-1." }
      wait_for_device_timeout2: { default: "-1." }
    nodes:
      my_static_transform_publisher:
        from: tf2_ros.static_transform_publisher
        args:
          - $(var tf.translation.x)
          - $(var tf.translation.y)
          - $(var tf.translation.z)
          - $(var tf.rotation.yaw)
          - $(var tf.rotation.pitch)
          - $(var tf.rotation.roll)
          - $(var camera_name1)_link
          - $(var camera_name2)_link
        at: examples/dual_camera/rs_dual_camera_launch.py:72
      realsense2_camera_node:
        from: realsense2_camera.realsense2_camera_node
        name: $(var camera_name1)
        namespace: $(var camera_namespace1)
        args: [ --ros-args, --log-level, $(var log_level1) ]
        parameterSources:
          - values:
              accel_fps: $(var accel_fps1)
              accelerate_gpu_with_glsl: $(var accelerate_gpu_with_glsl1)
              align_depth.enable: $(var align_depth.enable1)
              angular_velocity_cov: $(var angular_velocity_cov1)
              camera_name: $(var camera_name1)
              camera_namespace: $(var camera_namespace1)
              clip_distance: $(var clip_distance1)
              colorizer.enable: $(var colorizer.enable1)
              config_file: $(var config_file1)
              decimation_filter.enable: $(var decimation_filter.enable1)
              depth_module.depth_format: $(var depth_module.depth_format1)
              depth_module.depth_profile: $(var depth_module.depth_profile1)
              depth_module.enable_auto_exposure: $(var depth_module.enable_auto_exposure1)
              depth_module.exposure: $(var depth_module.exposure1)
              depth_module.exposure.1: $(var depth_module.exposure.11)
              depth_module.exposure.2: $(var depth_module.exposure.21)
              depth_module.gain: $(var depth_module.gain1)
              depth_module.gain.1: $(var depth_module.gain.11)
              depth_module.gain.2: $(var depth_module.gain.21)
              depth_module.hdr_enabled: $(var depth_module.hdr_enabled1)
              depth_module.infra1_format: $(var depth_module.infra1_format1)
              depth_module.infra2_format: $(var depth_module.infra2_format1)
              depth_module.infra_format: $(var depth_module.infra_format1)
              depth_module.infra_profile: $(var depth_module.infra_profile1)
              device_type: $(var device_type1)
              diagnostics_period: $(var diagnostics_period1)
              disparity_filter.enable: $(var disparity_filter.enable1)
              enable_accel: $(var enable_accel1)
              enable_color: $(var enable_color1)
              enable_depth: $(var enable_depth1)
              enable_gyro: $(var enable_gyro1)
              enable_infra: $(var enable_infra1)
              enable_infra1: $(var enable_infra11)
              enable_infra2: $(var enable_infra21)
              enable_rgbd: $(var enable_rgbd1)
              enable_sync: $(var enable_sync1)
              gyro_fps: $(var gyro_fps1)
              hdr_merge.enable: $(var hdr_merge.enable1)
              hole_filling_filter.enable: $(var hole_filling_filter.enable1)
              initial_reset: $(var initial_reset1)
              json_file_path: $(var json_file_path1)
              linear_accel_cov: $(var linear_accel_cov1)
              log_level: $(var log_level1)
              output: $(var output1)
              pointcloud.allow_no_texture_points: $(var pointcloud.allow_no_texture_points1)
              pointcloud.enable: $(var pointcloud.enable1)
              pointcloud.ordered_pc: $(var pointcloud.ordered_pc1)
              pointcloud.stream_filter: $(var pointcloud.stream_filter1)
              pointcloud.stream_index_filter: $(var pointcloud.stream_index_filter1)
              publish_tf: $(var publish_tf1)
              reconnect_timeout: $(var reconnect_timeout1)
              rgb_camera.color_format: $(var rgb_camera.color_format1)
              rgb_camera.color_profile: $(var rgb_camera.color_profile1)
              rgb_camera.enable_auto_exposure: $(var rgb_camera.enable_auto_exposure1)
              rosbag_filename: $(var rosbag_filename1)
              serial_no: $(var serial_no1)
              spatial_filter.enable: $(var spatial_filter.enable1)
              temporal_filter.enable: $(var temporal_filter.enable1)
              tf_publish_rate: $(var tf_publish_rate1)
              unite_imu_method: $(var unite_imu_method1)
              usb_port_id: $(var usb_port_id1)
              wait_for_device_timeout: $(var wait_for_device_timeout1)
            at: launch/rs_launch.py:110
          - path: $(unknown)
            if: $(not $(equals $(var config_file1) "''"))
            at: launch/rs_launch.py:110
          - { if: $(equals $(var config_file1) "''"), at: launch/rs_launch.py:110 }
        at: launch/rs_launch.py:110
      realsense2_camera_node_2:
        from: realsense2_camera.realsense2_camera_node
        name: $(var camera_name2)
        namespace: $(var camera_namespace2)
        args: [ --ros-args, --log-level, $(var log_level2) ]
        parameterSources:
          - values:
              accel_fps: $(var accel_fps2)
              accelerate_gpu_with_glsl: $(var accelerate_gpu_with_glsl2)
              align_depth.enable: $(var align_depth.enable2)
              angular_velocity_cov: $(var angular_velocity_cov2)
              camera_name: $(var camera_name2)
              camera_namespace: $(var camera_namespace2)
              clip_distance: $(var clip_distance2)
              colorizer.enable: $(var colorizer.enable2)
              config_file: $(var config_file2)
              decimation_filter.enable: $(var decimation_filter.enable2)
              depth_module.depth_format: $(var depth_module.depth_format2)
              depth_module.depth_profile: $(var depth_module.depth_profile2)
              depth_module.enable_auto_exposure: $(var depth_module.enable_auto_exposure2)
              depth_module.exposure: $(var depth_module.exposure2)
              depth_module.exposure.1: $(var depth_module.exposure.12)
              depth_module.exposure.2: $(var depth_module.exposure.22)
              depth_module.gain: $(var depth_module.gain2)
              depth_module.gain.1: $(var depth_module.gain.12)
              depth_module.gain.2: $(var depth_module.gain.22)
              depth_module.hdr_enabled: $(var depth_module.hdr_enabled2)
              depth_module.infra1_format: $(var depth_module.infra1_format2)
              depth_module.infra2_format: $(var depth_module.infra2_format2)
              depth_module.infra_format: $(var depth_module.infra_format2)
              depth_module.infra_profile: $(var depth_module.infra_profile2)
              device_type: $(var device_type2)
              diagnostics_period: $(var diagnostics_period2)
              disparity_filter.enable: $(var disparity_filter.enable2)
              enable_accel: $(var enable_accel2)
              enable_color: $(var enable_color2)
              enable_depth: $(var enable_depth2)
              enable_gyro: $(var enable_gyro2)
              enable_infra: $(var enable_infra2)
              enable_infra1: $(var enable_infra12)
              enable_infra2: $(var enable_infra22)
              enable_rgbd: $(var enable_rgbd2)
              enable_sync: $(var enable_sync2)
              gyro_fps: $(var gyro_fps2)
              hdr_merge.enable: $(var hdr_merge.enable2)
              hole_filling_filter.enable: $(var hole_filling_filter.enable2)
              initial_reset: $(var initial_reset2)
              json_file_path: $(var json_file_path2)
              linear_accel_cov: $(var linear_accel_cov2)
              log_level: $(var log_level2)
              output: $(var output2)
              pointcloud.allow_no_texture_points: $(var pointcloud.allow_no_texture_points2)
              pointcloud.enable: $(var pointcloud.enable2)
              pointcloud.ordered_pc: $(var pointcloud.ordered_pc2)
              pointcloud.stream_filter: $(var pointcloud.stream_filter2)
              pointcloud.stream_index_filter: $(var pointcloud.stream_index_filter2)
              publish_tf: $(var publish_tf2)
              reconnect_timeout: $(var reconnect_timeout2)
              rgb_camera.color_format: $(var rgb_camera.color_format2)
              rgb_camera.color_profile: $(var rgb_camera.color_profile2)
              rgb_camera.enable_auto_exposure: $(var rgb_camera.enable_auto_exposure2)
              rosbag_filename: $(var rosbag_filename2)
              serial_no: $(var serial_no2)
              spatial_filter.enable: $(var spatial_filter.enable2)
              temporal_filter.enable: $(var temporal_filter.enable2)
              tf_publish_rate: $(var tf_publish_rate2)
              unite_imu_method: $(var unite_imu_method2)
              usb_port_id: $(var usb_port_id2)
              wait_for_device_timeout: $(var wait_for_device_timeout2)
            at: launch/rs_launch.py:110
          - path: $(unknown)
            if: $(not $(equals $(var config_file2) "''"))
            at: launch/rs_launch.py:110
          - { if: $(equals $(var config_file2) "''"), at: launch/rs_launch.py:110 }
        at: launch/rs_launch.py:110
      rviz2:
        from: rviz2.rviz2
        namespace: ""
        args:
          - -d
          - $(find-pkg-share realsense2_camera)/examples/dual_camera/rviz/dual_camera_pointcloud.rviz
        at: examples/dual_camera/rs_dual_camera_launch.py:102
    at: examples/dual_camera/rs_dual_camera_launch.py
  rs_intra_process_demo:
    fromFile: realsense2_camera/launch/rs_intra_process_demo_launch.py
    launchFile: true
    arguments:
      align_depth.enable: { default: "true" }
      device_type: { default: "''" }
      enable_accel: { default: "true" }
      enable_color: { default: "true" }
      enable_depth: { default: "true" }
      enable_gyro: { default: "true" }
      enable_infra: { default: "false" }
      enable_infra1: { default: "true" }
      enable_infra2: { default: "true" }
      enable_rgbd: { default: "true" }
      enable_sync: { default: "true" }
      intra_process_comms: { default: "true" }
      log_level: { default: info }
      pointcloud.enable: { default: "true" }
      publish_tf: { default: "true" }
      rgb_camera.profile: { default: "0,0,0" }
      serial_no: { default: "''" }
      tf_publish_rate: { default: "1.0" }
      topic_name: { default: /camera/color/image_raw }
      topic_type: { default: image }
      unite_imu_method: { default: "1" }
      usb_port_id: { default: "''" }
    nodes:
      camera:
        from: realsense2_camera.RealSenseNodeFactory
        plugin: realsense2_camera::RealSenseNodeFactory
        container: my_container
        parameters:
          align_depth.enable: $(var align_depth.enable)
          device_type: $(var device_type)
          enable_accel: $(var enable_accel)
          enable_color: $(var enable_color)
          enable_depth: $(var enable_depth)
          enable_gyro: $(var enable_gyro)
          enable_infra: $(var enable_infra)
          enable_infra1: $(var enable_infra1)
          enable_infra2: $(var enable_infra2)
          enable_rgbd: $(var enable_rgbd)
          enable_sync: $(var enable_sync)
          intra_process_comms: $(var intra_process_comms)
          log_level: $(var log_level)
          pointcloud.enable: $(var pointcloud.enable)
          publish_tf: $(var publish_tf)
          rgb_camera.profile: $(var rgb_camera.profile)
          serial_no: $(var serial_no)
          tf_publish_rate: $(var tf_publish_rate)
          unite_imu_method: $(var unite_imu_method)
          usb_port_id: $(var usb_port_id)
        at: launch/rs_intra_process_demo_launch.py:89
      frame_latency:
        from: realsense2_camera.FrameLatencyNode
        plugin: rs2_ros::tools::frame_latency::FrameLatencyNode
        container: my_container
        parameters: { topic_name: $(var topic_name), topic_type: $(var topic_type) }
        at: launch/rs_intra_process_demo_launch.py:96
      my_container:
        from: rclcpp_components.component_container
        namespace: ""
        args: [ --ros-args, --log-level, $(var log_level) ]
        at: launch/rs_intra_process_demo_launch.py:83
    at: launch/rs_intra_process_demo_launch.py
  rs_launch_from_rosbag:
    fromFile: realsense2_camera/examples/launch_from_rosbag/rs_launch_from_rosbag.py
    launchFile: true
    arguments:
      accel_fps: { default: "0" }
      accelerate_gpu_with_glsl: { default: "false" }
      align_depth.enable: { default: "false" }
      angular_velocity_cov: { default: "0.01" }
      camera_name: { default: camera }
      camera_namespace: { default: camera }
      clip_distance: { default: "-2." }
      colorizer.enable: { default: "false" }
      config_file: { default: "''" }
      decimation_filter.enable: { default: "false" }
      depth_module.depth_format: { default: Z16 }
      depth_module.depth_profile: { default: "0,0,0" }
      depth_module.enable_auto_exposure: { default: "true" }
      depth_module.exposure: { default: "8500" }
      depth_module.exposure.1: { default: "7500" }
      depth_module.exposure.2: { default: "1" }
      depth_module.gain: { default: "16" }
      depth_module.gain.1: { default: "16" }
      depth_module.gain.2: { default: "16" }
      depth_module.hdr_enabled: { default: "false" }
      depth_module.infra1_format: { default: Y8 }
      depth_module.infra2_format: { default: Y8 }
      depth_module.infra_format: { default: RGB8 }
      depth_module.infra_profile: { default: "0,0,0" }
      device_type: { default: "''" }
      diagnostics_period: { default: "0.0" }
      disparity_filter.enable: { default: "false" }
      enable_accel: { default: "true" }
      enable_color: { default: "true" }
      enable_depth: { default: "true" }
      enable_gyro: { default: "true" }
      enable_infra: { default: "false" }
      enable_infra1: { default: "false" }
      enable_infra2: { default: "false" }
      enable_rgbd: { default: "false" }
      enable_sync: { default: "false" }
      gyro_fps: { default: "0" }
      hdr_merge.enable: { default: "false" }
      hole_filling_filter.enable: { default: "false" }
      initial_reset: { default: "false" }
      json_file_path: { default: "''" }
      linear_accel_cov: { default: "0.01" }
      log_level: { default: info }
      output: { default: screen }
      pointcloud.allow_no_texture_points: { default: "false" }
      pointcloud.enable: { default: "false" }
      pointcloud.ordered_pc: { default: "false" }
      pointcloud.stream_filter: { default: "2" }
      pointcloud.stream_index_filter: { default: "0" }
      publish_tf: { default: "true" }
      reconnect_timeout: { default: "6." }
      rgb_camera.color_format: { default: RGB8 }
      rgb_camera.color_profile: { default: "0,0,0" }
      rgb_camera.enable_auto_exposure: { default: "true" }
      rosbag_filename:
        default: $(find-pkg-share realsense2_camera)/examples/launch_from_rosbag/rosbag/D435i_Depth_and_IMU_Stands_still.bag
      serial_no: { default: "''" }
      spatial_filter.enable: { default: "false" }
      temporal_filter.enable: { default: "false" }
      tf_publish_rate: { default: "0.0" }
      unite_imu_method: { default: "0" }
      usb_port_id: { default: "''" }
      wait_for_device_timeout: { default: "-1." }
    nodes:
      realsense2_camera_node:
        from: realsense2_camera.realsense2_camera_node
        name: $(var camera_name)
        namespace: $(var camera_namespace)
        args: [ --ros-args, --log-level, $(var log_level) ]
        parameterSources:
          - values:
              accel_fps: $(var accel_fps)
              accelerate_gpu_with_glsl: $(var accelerate_gpu_with_glsl)
              align_depth.enable: $(var align_depth.enable)
              angular_velocity_cov: $(var angular_velocity_cov)
              camera_name: $(var camera_name)
              camera_namespace: $(var camera_namespace)
              clip_distance: $(var clip_distance)
              colorizer.enable: $(var colorizer.enable)
              config_file: $(var config_file)
              decimation_filter.enable: $(var decimation_filter.enable)
              depth_module.depth_format: $(var depth_module.depth_format)
              depth_module.depth_profile: $(var depth_module.depth_profile)
              depth_module.enable_auto_exposure: $(var depth_module.enable_auto_exposure)
              depth_module.exposure: $(var depth_module.exposure)
              depth_module.exposure.1: $(var depth_module.exposure.1)
              depth_module.exposure.2: $(var depth_module.exposure.2)
              depth_module.gain: $(var depth_module.gain)
              depth_module.gain.1: $(var depth_module.gain.1)
              depth_module.gain.2: $(var depth_module.gain.2)
              depth_module.hdr_enabled: $(var depth_module.hdr_enabled)
              depth_module.infra1_format: $(var depth_module.infra1_format)
              depth_module.infra2_format: $(var depth_module.infra2_format)
              depth_module.infra_format: $(var depth_module.infra_format)
              depth_module.infra_profile: $(var depth_module.infra_profile)
              device_type: $(var device_type)
              diagnostics_period: $(var diagnostics_period)
              disparity_filter.enable: $(var disparity_filter.enable)
              enable_accel: $(var enable_accel)
              enable_color: $(var enable_color)
              enable_depth: $(var enable_depth)
              enable_gyro: $(var enable_gyro)
              enable_infra: $(var enable_infra)
              enable_infra1: $(var enable_infra1)
              enable_infra2: $(var enable_infra2)
              enable_rgbd: $(var enable_rgbd)
              enable_sync: $(var enable_sync)
              gyro_fps: $(var gyro_fps)
              hdr_merge.enable: $(var hdr_merge.enable)
              hole_filling_filter.enable: $(var hole_filling_filter.enable)
              initial_reset: $(var initial_reset)
              json_file_path: $(var json_file_path)
              linear_accel_cov: $(var linear_accel_cov)
              log_level: $(var log_level)
              output: $(var output)
              pointcloud.allow_no_texture_points: $(var pointcloud.allow_no_texture_points)
              pointcloud.enable: $(var pointcloud.enable)
              pointcloud.ordered_pc: $(var pointcloud.ordered_pc)
              pointcloud.stream_filter: $(var pointcloud.stream_filter)
              pointcloud.stream_index_filter: $(var pointcloud.stream_index_filter)
              publish_tf: $(var publish_tf)
              reconnect_timeout: $(var reconnect_timeout)
              rgb_camera.color_format: $(var rgb_camera.color_format)
              rgb_camera.color_profile: $(var rgb_camera.color_profile)
              rgb_camera.enable_auto_exposure: $(var rgb_camera.enable_auto_exposure)
              rosbag_filename: $(var rosbag_filename)
              serial_no: $(var serial_no)
              spatial_filter.enable: $(var spatial_filter.enable)
              temporal_filter.enable: $(var temporal_filter.enable)
              tf_publish_rate: $(var tf_publish_rate)
              unite_imu_method: $(var unite_imu_method)
              usb_port_id: $(var usb_port_id)
              wait_for_device_timeout: $(var wait_for_device_timeout)
            at: launch/rs_launch.py:110
          - path: $(unknown)
            if: $(not $(equals $(var config_file) "''"))
            at: launch/rs_launch.py:110
          - { if: $(equals $(var config_file) "''"), at: launch/rs_launch.py:110 }
        at: launch/rs_launch.py:110
    at: examples/launch_from_rosbag/rs_launch_from_rosbag.py
  rs_launch_get_params_from_yaml:
    fromFile: realsense2_camera/examples/launch_params_from_file/rs_launch_get_params_from_yaml.py
    launchFile: true
    arguments:
      accel_fps: { default: "0" }
      accelerate_gpu_with_glsl: { default: "false" }
      align_depth.enable: { default: "false" }
      angular_velocity_cov: { default: "0.01" }
      camera_name: { default: camera }
      camera_namespace: { default: camera }
      clip_distance: { default: "-2." }
      colorizer.enable: { default: "false" }
      config_file:
        default: $(find-pkg-share realsense2_camera)/examples/launch_params_from_file/config/config.yaml
      decimation_filter.enable: { default: "false" }
      depth_module.depth_format: { default: Z16 }
      depth_module.depth_profile: { default: "0,0,0" }
      depth_module.enable_auto_exposure: { default: "true" }
      depth_module.exposure: { default: "8500" }
      depth_module.exposure.1: { default: "7500" }
      depth_module.exposure.2: { default: "1" }
      depth_module.gain: { default: "16" }
      depth_module.gain.1: { default: "16" }
      depth_module.gain.2: { default: "16" }
      depth_module.hdr_enabled: { default: "false" }
      depth_module.infra1_format: { default: Y8 }
      depth_module.infra2_format: { default: Y8 }
      depth_module.infra_format: { default: RGB8 }
      depth_module.infra_profile: { default: "0,0,0" }
      device_type: { default: "''" }
      diagnostics_period: { default: "0.0" }
      disparity_filter.enable: { default: "false" }
      enable_accel: { default: "false" }
      enable_color: { default: "true" }
      enable_depth: { default: "true" }
      enable_gyro: { default: "false" }
      enable_infra: { default: "false" }
      enable_infra1: { default: "false" }
      enable_infra2: { default: "false" }
      enable_rgbd: { default: "false" }
      enable_sync: { default: "false" }
      gyro_fps: { default: "0" }
      hdr_merge.enable: { default: "false" }
      hole_filling_filter.enable: { default: "false" }
      initial_reset: { default: "false" }
      json_file_path: { default: "''" }
      linear_accel_cov: { default: "0.01" }
      log_level: { default: info }
      output: { default: screen }
      pointcloud.allow_no_texture_points: { default: "false" }
      pointcloud.enable: { default: "false" }
      pointcloud.ordered_pc: { default: "false" }
      pointcloud.stream_filter: { default: "2" }
      pointcloud.stream_index_filter: { default: "0" }
      publish_tf: { default: "true" }
      reconnect_timeout: { default: "6." }
      rgb_camera.color_format: { default: RGB8 }
      rgb_camera.color_profile: { default: "0,0,0" }
      rgb_camera.enable_auto_exposure: { default: "true" }
      rosbag_filename: { default: "''" }
      serial_no: { default: "''" }
      spatial_filter.enable: { default: "false" }
      temporal_filter.enable: { default: "false" }
      tf_publish_rate: { default: "0.0" }
      unite_imu_method: { default: "0" }
      usb_port_id: { default: "''" }
      wait_for_device_timeout: { default: "-1." }
    nodes:
      realsense2_camera_node:
        from: realsense2_camera.realsense2_camera_node
        name: $(var camera_name)
        namespace: $(var camera_namespace)
        args: [ --ros-args, --log-level, $(var log_level) ]
        parameterSources:
          - values:
              accel_fps: $(var accel_fps)
              accelerate_gpu_with_glsl: $(var accelerate_gpu_with_glsl)
              align_depth.enable: $(var align_depth.enable)
              angular_velocity_cov: $(var angular_velocity_cov)
              camera_name: $(var camera_name)
              camera_namespace: $(var camera_namespace)
              clip_distance: $(var clip_distance)
              colorizer.enable: $(var colorizer.enable)
              config_file: $(var config_file)
              decimation_filter.enable: $(var decimation_filter.enable)
              depth_module.depth_format: $(var depth_module.depth_format)
              depth_module.depth_profile: $(var depth_module.depth_profile)
              depth_module.enable_auto_exposure: $(var depth_module.enable_auto_exposure)
              depth_module.exposure: $(var depth_module.exposure)
              depth_module.exposure.1: $(var depth_module.exposure.1)
              depth_module.exposure.2: $(var depth_module.exposure.2)
              depth_module.gain: $(var depth_module.gain)
              depth_module.gain.1: $(var depth_module.gain.1)
              depth_module.gain.2: $(var depth_module.gain.2)
              depth_module.hdr_enabled: $(var depth_module.hdr_enabled)
              depth_module.infra1_format: $(var depth_module.infra1_format)
              depth_module.infra2_format: $(var depth_module.infra2_format)
              depth_module.infra_format: $(var depth_module.infra_format)
              depth_module.infra_profile: $(var depth_module.infra_profile)
              device_type: $(var device_type)
              diagnostics_period: $(var diagnostics_period)
              disparity_filter.enable: $(var disparity_filter.enable)
              enable_accel: $(var enable_accel)
              enable_color: $(var enable_color)
              enable_depth: $(var enable_depth)
              enable_gyro: $(var enable_gyro)
              enable_infra: $(var enable_infra)
              enable_infra1: $(var enable_infra1)
              enable_infra2: $(var enable_infra2)
              enable_rgbd: $(var enable_rgbd)
              enable_sync: $(var enable_sync)
              gyro_fps: $(var gyro_fps)
              hdr_merge.enable: $(var hdr_merge.enable)
              hole_filling_filter.enable: $(var hole_filling_filter.enable)
              initial_reset: $(var initial_reset)
              json_file_path: $(var json_file_path)
              linear_accel_cov: $(var linear_accel_cov)
              log_level: $(var log_level)
              output: $(var output)
              pointcloud.allow_no_texture_points: $(var pointcloud.allow_no_texture_points)
              pointcloud.enable: $(var pointcloud.enable)
              pointcloud.ordered_pc: $(var pointcloud.ordered_pc)
              pointcloud.stream_filter: $(var pointcloud.stream_filter)
              pointcloud.stream_index_filter: $(var pointcloud.stream_index_filter)
              publish_tf: $(var publish_tf)
              reconnect_timeout: $(var reconnect_timeout)
              rgb_camera.color_format: $(var rgb_camera.color_format)
              rgb_camera.color_profile: $(var rgb_camera.color_profile)
              rgb_camera.enable_auto_exposure: $(var rgb_camera.enable_auto_exposure)
              rosbag_filename: $(var rosbag_filename)
              serial_no: $(var serial_no)
              spatial_filter.enable: $(var spatial_filter.enable)
              temporal_filter.enable: $(var temporal_filter.enable)
              tf_publish_rate: $(var tf_publish_rate)
              unite_imu_method: $(var unite_imu_method)
              usb_port_id: $(var usb_port_id)
              wait_for_device_timeout: $(var wait_for_device_timeout)
            at: launch/rs_launch.py:110
          - path: $(unknown)
            if: $(and $(not $(equals $(var config_file) "''")) $(not $(equals $(var config_file) '$(dollar)(find-pkg-share realsense2_camera)/examples/launch_params_from_file/config/config.yaml')))
            at: launch/rs_launch.py:110
          - values:
              align_depth.enable: $(if $(equals $(var config_file) "''") $(unset) True)
              enable_color: $(if $(equals $(var config_file) "''") $(unset) True)
              enable_depth: $(if $(equals $(var config_file) "''") $(unset) True)
              enable_sync: $(if $(equals $(var config_file) "''") $(unset) True)
              publish_tf: $(if $(equals $(var config_file) "''") $(unset) True)
              rgb_camera.profile: $(str $(if $(equals $(var config_file) "''") $(unset) 1280x720x15))
              tf_publish_rate: $(double $(if $(equals $(var config_file) "''") $(unset) 1.0))
            if: $(if $(equals $(var config_file) "''") True $(equals $(var config_file) '$(dollar)(find-pkg-share realsense2_camera)/examples/launch_params_from_file/config/config.yaml'))
            at: launch/rs_launch.py:110
        at: launch/rs_launch.py:110
    at: examples/launch_params_from_file/rs_launch_get_params_from_yaml.py
  rs_multi_camera:
    fromFile: realsense2_camera/launch/rs_multi_camera_launch.py
    launchFile: true
    arguments:
      accel_fps1: { default: "0" }
      accel_fps2: { default: "0" }
      accelerate_gpu_with_glsl1: { default: "false" }
      accelerate_gpu_with_glsl2: { default: "false" }
      align_depth.enable1: { default: "false" }
      align_depth.enable2: { default: "false" }
      angular_velocity_cov1: { default: "0.01" }
      angular_velocity_cov2: { default: "0.01" }
      camera_name1: { default: camera1 }
      camera_name2: { default: camera2 }
      camera_namespace1: { default: camera1 }
      camera_namespace2: { default: camera2 }
      clip_distance1: { default: "-2." }
      clip_distance2: { default: "-2." }
      colorizer.enable1: { default: "false" }
      colorizer.enable2: { default: "false" }
      config_file1: { default: "''" }
      config_file2: { default: "''" }
      decimation_filter.enable1: { default: "false" }
      decimation_filter.enable2: { default: "false" }
      depth_module.depth_format1: { default: Z16 }
      depth_module.depth_format2: { default: Z16 }
      depth_module.depth_profile1: { default: "0,0,0" }
      depth_module.depth_profile2: { default: "0,0,0" }
      depth_module.enable_auto_exposure1: { default: "true" }
      depth_module.enable_auto_exposure2: { default: "true" }
      depth_module.exposure.11: { default: "7500" }
      depth_module.exposure.12: { default: "7500" }
      depth_module.exposure.21: { default: "1" }
      depth_module.exposure.22: { default: "1" }
      depth_module.exposure1: { default: "8500" }
      depth_module.exposure2: { default: "8500" }
      depth_module.gain.11: { default: "16" }
      depth_module.gain.12: { default: "16" }
      depth_module.gain.21: { default: "16" }
      depth_module.gain.22: { default: "16" }
      depth_module.gain1: { default: "16" }
      depth_module.gain2: { default: "16" }
      depth_module.hdr_enabled1: { default: "false" }
      depth_module.hdr_enabled2: { default: "false" }
      depth_module.infra1_format1: { default: Y8 }
      depth_module.infra1_format2: { default: Y8 }
      depth_module.infra2_format1: { default: Y8 }
      depth_module.infra2_format2: { default: Y8 }
      depth_module.infra_format1: { default: RGB8 }
      depth_module.infra_format2: { default: RGB8 }
      depth_module.infra_profile1: { default: "0,0,0" }
      depth_module.infra_profile2: { default: "0,0,0" }
      device_type1: { default: "''" }
      device_type2: { default: "''" }
      diagnostics_period1: { default: "0.0" }
      diagnostics_period2: { default: "0.0" }
      disparity_filter.enable1: { default: "false" }
      disparity_filter.enable2: { default: "false" }
      enable_accel1: { default: "false" }
      enable_accel2: { default: "false" }
      enable_color1: { default: "true" }
      enable_color2: { default: "true" }
      enable_depth1: { default: "true" }
      enable_depth2: { default: "true" }
      enable_gyro1: { default: "false" }
      enable_gyro2: { default: "false" }
      enable_infra1: { default: "false" }
      enable_infra11: { default: "false" }
      enable_infra12: { default: "false" }
      enable_infra2: { default: "false" }
      enable_infra21: { default: "false" }
      enable_infra22: { default: "false" }
      enable_rgbd1: { default: "false" }
      enable_rgbd2: { default: "false" }
      enable_sync1: { default: "false" }
      enable_sync2: { default: "false" }
      gyro_fps1: { default: "0" }
      gyro_fps2: { default: "0" }
      hdr_merge.enable1: { default: "false" }
      hdr_merge.enable2: { default: "false" }
      hole_filling_filter.enable1: { default: "false" }
      hole_filling_filter.enable2: { default: "false" }
      initial_reset1: { default: "false" }
      initial_reset2: { default: "false" }
      json_file_path1: { default: "''" }
      json_file_path2: { default: "''" }
      linear_accel_cov1: { default: "0.01" }
      linear_accel_cov2: { default: "0.01" }
      log_level1: { default: info }
      log_level2: { default: info }
      output1: { default: screen }
      output2: { default: screen }
      pointcloud.allow_no_texture_points1: { default: "false" }
      pointcloud.allow_no_texture_points2: { default: "false" }
      pointcloud.enable1: { default: "false" }
      pointcloud.enable2: { default: "false" }
      pointcloud.ordered_pc1: { default: "false" }
      pointcloud.ordered_pc2: { default: "false" }
      pointcloud.stream_filter1: { default: "2" }
      pointcloud.stream_filter2: { default: "2" }
      pointcloud.stream_index_filter1: { default: "0" }
      pointcloud.stream_index_filter2: { default: "0" }
      publish_tf1: { default: "true" }
      publish_tf2: { default: "true" }
      reconnect_timeout1: { default: "6." }
      reconnect_timeout2: { default: "6." }
      rgb_camera.color_format1: { default: RGB8 }
      rgb_camera.color_format2: { default: RGB8 }
      rgb_camera.color_profile1: { default: "0,0,0" }
      rgb_camera.color_profile2: { default: "0,0,0" }
      rgb_camera.enable_auto_exposure1: { default: "true" }
      rgb_camera.enable_auto_exposure2: { default: "true" }
      rosbag_filename1: { default: "''" }
      rosbag_filename2: { default: "''" }
      serial_no1: { default: "''" }
      serial_no2: { default: "''" }
      spatial_filter.enable1: { default: "false" }
      spatial_filter.enable2: { default: "false" }
      temporal_filter.enable1: { default: "false" }
      temporal_filter.enable2: { default: "false" }
      tf_publish_rate1: { default: "0.0" }
      tf_publish_rate2: { default: "0.0" }
      unite_imu_method1: { default: "0" }
      unite_imu_method2: { default: "0" }
      usb_port_id1: { default: "''" }
      usb_port_id2: { default: "''" }
      wait_for_device_timeout1: { default: "-1." }
      wait_for_device_timeout2: { default: "-1." }
    nodes:
      realsense2_camera_node:
        from: realsense2_camera.realsense2_camera_node
        name: $(var camera_name1)
        namespace: $(var camera_namespace1)
        args: [ --ros-args, --log-level, $(var log_level1) ]
        parameterSources:
          - values:
              accel_fps: $(var accel_fps1)
              accelerate_gpu_with_glsl: $(var accelerate_gpu_with_glsl1)
              align_depth.enable: $(var align_depth.enable1)
              angular_velocity_cov: $(var angular_velocity_cov1)
              camera_name: $(var camera_name1)
              camera_namespace: $(var camera_namespace1)
              clip_distance: $(var clip_distance1)
              colorizer.enable: $(var colorizer.enable1)
              config_file: $(var config_file1)
              decimation_filter.enable: $(var decimation_filter.enable1)
              depth_module.depth_format: $(var depth_module.depth_format1)
              depth_module.depth_profile: $(var depth_module.depth_profile1)
              depth_module.enable_auto_exposure: $(var depth_module.enable_auto_exposure1)
              depth_module.exposure: $(var depth_module.exposure1)
              depth_module.exposure.1: $(var depth_module.exposure.11)
              depth_module.exposure.2: $(var depth_module.exposure.21)
              depth_module.gain: $(var depth_module.gain1)
              depth_module.gain.1: $(var depth_module.gain.11)
              depth_module.gain.2: $(var depth_module.gain.21)
              depth_module.hdr_enabled: $(var depth_module.hdr_enabled1)
              depth_module.infra1_format: $(var depth_module.infra1_format1)
              depth_module.infra2_format: $(var depth_module.infra2_format1)
              depth_module.infra_format: $(var depth_module.infra_format1)
              depth_module.infra_profile: $(var depth_module.infra_profile1)
              device_type: $(var device_type1)
              diagnostics_period: $(var diagnostics_period1)
              disparity_filter.enable: $(var disparity_filter.enable1)
              enable_accel: $(var enable_accel1)
              enable_color: $(var enable_color1)
              enable_depth: $(var enable_depth1)
              enable_gyro: $(var enable_gyro1)
              enable_infra: $(var enable_infra1)
              enable_infra1: $(var enable_infra11)
              enable_infra2: $(var enable_infra21)
              enable_rgbd: $(var enable_rgbd1)
              enable_sync: $(var enable_sync1)
              gyro_fps: $(var gyro_fps1)
              hdr_merge.enable: $(var hdr_merge.enable1)
              hole_filling_filter.enable: $(var hole_filling_filter.enable1)
              initial_reset: $(var initial_reset1)
              json_file_path: $(var json_file_path1)
              linear_accel_cov: $(var linear_accel_cov1)
              log_level: $(var log_level1)
              output: $(var output1)
              pointcloud.allow_no_texture_points: $(var pointcloud.allow_no_texture_points1)
              pointcloud.enable: $(var pointcloud.enable1)
              pointcloud.ordered_pc: $(var pointcloud.ordered_pc1)
              pointcloud.stream_filter: $(var pointcloud.stream_filter1)
              pointcloud.stream_index_filter: $(var pointcloud.stream_index_filter1)
              publish_tf: $(var publish_tf1)
              reconnect_timeout: $(var reconnect_timeout1)
              rgb_camera.color_format: $(var rgb_camera.color_format1)
              rgb_camera.color_profile: $(var rgb_camera.color_profile1)
              rgb_camera.enable_auto_exposure: $(var rgb_camera.enable_auto_exposure1)
              rosbag_filename: $(var rosbag_filename1)
              serial_no: $(var serial_no1)
              spatial_filter.enable: $(var spatial_filter.enable1)
              temporal_filter.enable: $(var temporal_filter.enable1)
              tf_publish_rate: $(var tf_publish_rate1)
              unite_imu_method: $(var unite_imu_method1)
              usb_port_id: $(var usb_port_id1)
              wait_for_device_timeout: $(var wait_for_device_timeout1)
            at: launch/rs_launch.py:110
          - path: $(unknown)
            if: $(not $(equals $(var config_file1) "''"))
            at: launch/rs_launch.py:110
          - { if: $(equals $(var config_file1) "''"), at: launch/rs_launch.py:110 }
        at: launch/rs_launch.py:110
      realsense2_camera_node_2:
        from: realsense2_camera.realsense2_camera_node
        name: $(var camera_name2)
        namespace: $(var camera_namespace2)
        args: [ --ros-args, --log-level, $(var log_level2) ]
        parameterSources:
          - values:
              accel_fps: $(var accel_fps2)
              accelerate_gpu_with_glsl: $(var accelerate_gpu_with_glsl2)
              align_depth.enable: $(var align_depth.enable2)
              angular_velocity_cov: $(var angular_velocity_cov2)
              camera_name: $(var camera_name2)
              camera_namespace: $(var camera_namespace2)
              clip_distance: $(var clip_distance2)
              colorizer.enable: $(var colorizer.enable2)
              config_file: $(var config_file2)
              decimation_filter.enable: $(var decimation_filter.enable2)
              depth_module.depth_format: $(var depth_module.depth_format2)
              depth_module.depth_profile: $(var depth_module.depth_profile2)
              depth_module.enable_auto_exposure: $(var depth_module.enable_auto_exposure2)
              depth_module.exposure: $(var depth_module.exposure2)
              depth_module.exposure.1: $(var depth_module.exposure.12)
              depth_module.exposure.2: $(var depth_module.exposure.22)
              depth_module.gain: $(var depth_module.gain2)
              depth_module.gain.1: $(var depth_module.gain.12)
              depth_module.gain.2: $(var depth_module.gain.22)
              depth_module.hdr_enabled: $(var depth_module.hdr_enabled2)
              depth_module.infra1_format: $(var depth_module.infra1_format2)
              depth_module.infra2_format: $(var depth_module.infra2_format2)
              depth_module.infra_format: $(var depth_module.infra_format2)
              depth_module.infra_profile: $(var depth_module.infra_profile2)
              device_type: $(var device_type2)
              diagnostics_period: $(var diagnostics_period2)
              disparity_filter.enable: $(var disparity_filter.enable2)
              enable_accel: $(var enable_accel2)
              enable_color: $(var enable_color2)
              enable_depth: $(var enable_depth2)
              enable_gyro: $(var enable_gyro2)
              enable_infra: $(var enable_infra2)
              enable_infra1: $(var enable_infra12)
              enable_infra2: $(var enable_infra22)
              enable_rgbd: $(var enable_rgbd2)
              enable_sync: $(var enable_sync2)
              gyro_fps: $(var gyro_fps2)
              hdr_merge.enable: $(var hdr_merge.enable2)
              hole_filling_filter.enable: $(var hole_filling_filter.enable2)
              initial_reset: $(var initial_reset2)
              json_file_path: $(var json_file_path2)
              linear_accel_cov: $(var linear_accel_cov2)
              log_level: $(var log_level2)
              output: $(var output2)
              pointcloud.allow_no_texture_points: $(var pointcloud.allow_no_texture_points2)
              pointcloud.enable: $(var pointcloud.enable2)
              pointcloud.ordered_pc: $(var pointcloud.ordered_pc2)
              pointcloud.stream_filter: $(var pointcloud.stream_filter2)
              pointcloud.stream_index_filter: $(var pointcloud.stream_index_filter2)
              publish_tf: $(var publish_tf2)
              reconnect_timeout: $(var reconnect_timeout2)
              rgb_camera.color_format: $(var rgb_camera.color_format2)
              rgb_camera.color_profile: $(var rgb_camera.color_profile2)
              rgb_camera.enable_auto_exposure: $(var rgb_camera.enable_auto_exposure2)
              rosbag_filename: $(var rosbag_filename2)
              serial_no: $(var serial_no2)
              spatial_filter.enable: $(var spatial_filter.enable2)
              temporal_filter.enable: $(var temporal_filter.enable2)
              tf_publish_rate: $(var tf_publish_rate2)
              unite_imu_method: $(var unite_imu_method2)
              usb_port_id: $(var usb_port_id2)
              wait_for_device_timeout: $(var wait_for_device_timeout2)
            at: launch/rs_launch.py:110
          - path: $(unknown)
            if: $(not $(equals $(var config_file2) "''"))
            at: launch/rs_launch.py:110
          - { if: $(equals $(var config_file2) "''"), at: launch/rs_launch.py:110 }
        at: launch/rs_launch.py:110
      static_transform_publisher:
        from: tf2_ros.static_transform_publisher
        name: null
        args: [ "0", "0", "0", "0", "0", "0", $(var camera_name1)_link, $(var camera_name2)_link ]
        at: launch/rs_multi_camera_launch.py:54
    at: launch/rs_multi_camera_launch.py
  rs_pointcloud:
    fromFile: realsense2_camera/examples/pointcloud/rs_pointcloud_launch.py
    launchFile: true
    arguments:
      accel_fps: { default: "0" }
      accelerate_gpu_with_glsl: { default: "false" }
      align_depth.enable: { default: "false" }
      angular_velocity_cov: { default: "0.01" }
      camera_name: { default: camera }
      camera_namespace: { default: camera }
      clip_distance: { default: "-2." }
      colorizer.enable: { default: "false" }
      config_file: { default: "''" }
      decimation_filter.enable: { default: "false" }
      depth_module.depth_format: { default: Z16 }
      depth_module.depth_profile: { default: "0,0,0" }
      depth_module.enable_auto_exposure: { default: "true" }
      depth_module.exposure: { default: "8500" }
      depth_module.exposure.1: { default: "7500" }
      depth_module.exposure.2: { default: "1" }
      depth_module.gain: { default: "16" }
      depth_module.gain.1: { default: "16" }
      depth_module.gain.2: { default: "16" }
      depth_module.hdr_enabled: { default: "false" }
      depth_module.infra1_format: { default: Y8 }
      depth_module.infra2_format: { default: Y8 }
      depth_module.infra_format: { default: RGB8 }
      depth_module.infra_profile: { default: "0,0,0" }
      device_type: { default: "''" }
      diagnostics_period: { default: "0.0" }
      disparity_filter.enable: { default: "false" }
      enable_accel: { default: "false" }
      enable_color: { default: "true" }
      enable_depth: { default: "true" }
      enable_gyro: { default: "false" }
      enable_infra: { default: "false" }
      enable_infra1: { default: "false" }
      enable_infra2: { default: "false" }
      enable_rgbd: { default: "false" }
      enable_sync: { default: "false" }
      gyro_fps: { default: "0" }
      hdr_merge.enable: { default: "false" }
      hole_filling_filter.enable: { default: "false" }
      initial_reset: { default: "false" }
      json_file_path: { default: "''" }
      linear_accel_cov: { default: "0.01" }
      log_level: { default: info }
      output: { default: screen }
      pointcloud.allow_no_texture_points: { default: "false" }
      pointcloud.enable: { default: "true" }
      pointcloud.ordered_pc: { default: "false" }
      pointcloud.stream_filter: { default: "2" }
      pointcloud.stream_index_filter: { default: "0" }
      publish_tf: { default: "true" }
      reconnect_timeout: { default: "6." }
      rgb_camera.color_format: { default: RGB8 }
      rgb_camera.color_profile: { default: "0,0,0" }
      rgb_camera.enable_auto_exposure: { default: "true" }
      rosbag_filename: { default: "''" }
      serial_no: { default: "''" }
      spatial_filter.enable: { default: "false" }
      temporal_filter.enable: { default: "false" }
      tf_publish_rate: { default: "0.0" }
      unite_imu_method: { default: "0" }
      usb_port_id: { default: "''" }
      wait_for_device_timeout: { default: "-1." }
    nodes:
      realsense2_camera_node:
        from: realsense2_camera.realsense2_camera_node
        name: $(var camera_name)
        namespace: $(var camera_namespace)
        args: [ --ros-args, --log-level, $(var log_level) ]
        parameterSources:
          - values:
              accel_fps: $(var accel_fps)
              accelerate_gpu_with_glsl: $(var accelerate_gpu_with_glsl)
              align_depth.enable: $(var align_depth.enable)
              angular_velocity_cov: $(var angular_velocity_cov)
              camera_name: $(var camera_name)
              camera_namespace: $(var camera_namespace)
              clip_distance: $(var clip_distance)
              colorizer.enable: $(var colorizer.enable)
              config_file: $(var config_file)
              decimation_filter.enable: $(var decimation_filter.enable)
              depth_module.depth_format: $(var depth_module.depth_format)
              depth_module.depth_profile: $(var depth_module.depth_profile)
              depth_module.enable_auto_exposure: $(var depth_module.enable_auto_exposure)
              depth_module.exposure: $(var depth_module.exposure)
              depth_module.exposure.1: $(var depth_module.exposure.1)
              depth_module.exposure.2: $(var depth_module.exposure.2)
              depth_module.gain: $(var depth_module.gain)
              depth_module.gain.1: $(var depth_module.gain.1)
              depth_module.gain.2: $(var depth_module.gain.2)
              depth_module.hdr_enabled: $(var depth_module.hdr_enabled)
              depth_module.infra1_format: $(var depth_module.infra1_format)
              depth_module.infra2_format: $(var depth_module.infra2_format)
              depth_module.infra_format: $(var depth_module.infra_format)
              depth_module.infra_profile: $(var depth_module.infra_profile)
              device_type: $(var device_type)
              diagnostics_period: $(var diagnostics_period)
              disparity_filter.enable: $(var disparity_filter.enable)
              enable_accel: $(var enable_accel)
              enable_color: $(var enable_color)
              enable_depth: $(var enable_depth)
              enable_gyro: $(var enable_gyro)
              enable_infra: $(var enable_infra)
              enable_infra1: $(var enable_infra1)
              enable_infra2: $(var enable_infra2)
              enable_rgbd: $(var enable_rgbd)
              enable_sync: $(var enable_sync)
              gyro_fps: $(var gyro_fps)
              hdr_merge.enable: $(var hdr_merge.enable)
              hole_filling_filter.enable: $(var hole_filling_filter.enable)
              initial_reset: $(var initial_reset)
              json_file_path: $(var json_file_path)
              linear_accel_cov: $(var linear_accel_cov)
              log_level: $(var log_level)
              output: $(var output)
              pointcloud.allow_no_texture_points: $(var pointcloud.allow_no_texture_points)
              pointcloud.enable: $(var pointcloud.enable)
              pointcloud.ordered_pc: $(var pointcloud.ordered_pc)
              pointcloud.stream_filter: $(var pointcloud.stream_filter)
              pointcloud.stream_index_filter: $(var pointcloud.stream_index_filter)
              publish_tf: $(var publish_tf)
              reconnect_timeout: $(var reconnect_timeout)
              rgb_camera.color_format: $(var rgb_camera.color_format)
              rgb_camera.color_profile: $(var rgb_camera.color_profile)
              rgb_camera.enable_auto_exposure: $(var rgb_camera.enable_auto_exposure)
              rosbag_filename: $(var rosbag_filename)
              serial_no: $(var serial_no)
              spatial_filter.enable: $(var spatial_filter.enable)
              temporal_filter.enable: $(var temporal_filter.enable)
              tf_publish_rate: $(var tf_publish_rate)
              unite_imu_method: $(var unite_imu_method)
              usb_port_id: $(var usb_port_id)
              wait_for_device_timeout: $(var wait_for_device_timeout)
            at: launch/rs_launch.py:110
          - path: $(unknown)
            if: $(not $(equals $(var config_file) "''"))
            at: launch/rs_launch.py:110
          - { if: $(equals $(var config_file) "''"), at: launch/rs_launch.py:110 }
        at: launch/rs_launch.py:110
      rviz2:
        from: rviz2.rviz2
        namespace: ""
        args: [ -d, $(find-pkg-share realsense2_camera)/examples/pointcloud/rviz/pointcloud.rviz ]
        at: examples/pointcloud/rs_pointcloud_launch.py:55
    at: examples/pointcloud/rs_pointcloud_launch.py
overlaid:
  - key: [ description ]
