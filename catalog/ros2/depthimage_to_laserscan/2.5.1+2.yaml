format: 2
name: depthimage_to_laserscan
version: 2.5.1+2
ros: 2
fromGitRepo: https://github.com/ros-perception/depthimage_to_laserscan.git:ros2
commit: 79b60bf187c85d65b6002a070651d9aec4fc46ed
path: "."
license: BSD
buildType: ament_cmake
description: Makes a depth camera stand in for a planar lidar.
dependencies:
  image_geometry: "*"
  libopencv-dev: "*"
  rclcpp: "*"
  rclcpp_components: "*"
  sensor_msgs: "*"
artifacts:
  depthimage_to_laserscan_node:
    node: depthimage_to_laserscan
    plugin: depthimage_to_laserscan::DepthImageToLaserScanROS
    at: src/DepthImageToLaserScanROS.cpp:49
    publishers:
      scan:
        type: sensor_msgs/msg/LaserScan
        qos: { reliability: system_default, durability: system_default }
        at: src/DepthImageToLaserScanROS.cpp:63
    subscribers:
      depth:
        type: sensor_msgs/msg/Image
        qos: { reliability: system_default, durability: system_default }
        at: src/DepthImageToLaserScanROS.cpp:59
      depth_camera_info:
        type: sensor_msgs/msg/CameraInfo
        qos: { reliability: system_default, durability: system_default }
        at: src/DepthImageToLaserScanROS.cpp:52
    parameters:
      output_frame:
        type: String
        default: camera_depth_frame
        at: src/DepthImageToLaserScanROS.cpp:72
      range_max: { type: Double, default: 10.0, at: src/DepthImageToLaserScanROS.cpp:68 }
      range_min: { type: Double, default: 0.45, at: src/DepthImageToLaserScanROS.cpp:67 }
      scan_height: { type: Integer, default: 1, at: src/DepthImageToLaserScanROS.cpp:70 }
      scan_time: { type: Double, default: 0.033, at: src/DepthImageToLaserScanROS.cpp:65 }
systems:
  depthimage_to_laserscan-launch:
    fromFile: depthimage_to_laserscan/launch/depthimage_to_laserscan-launch.py
    launchFile: true
    nodes:
      depthimage_to_laserscan:
        from: depthimage_to_laserscan.depthimage_to_laserscan_node
        remap: { depth: /camera/depth/image_rect_raw, depth_camera_info: /camera/depth/camera_info }
        parameterSources:
          - path: $(find-pkg-share depthimage_to_laserscan)/cfg/param.yaml
            at: launch/depthimage_to_laserscan-launch.py:28
        at: launch/depthimage_to_laserscan-launch.py:28
    at: launch/depthimage_to_laserscan-launch.py
  depthimage_to_laserscan_composed-launch:
    fromFile: depthimage_to_laserscan/launch/depthimage_to_laserscan_composed-launch.py
    launchFile: true
    nodes:
      depthimage_to_laserscan:
        from: depthimage_to_laserscan.DepthImageToLaserScanROS
        plugin: depthimage_to_laserscan::DepthImageToLaserScanROS
        container: depthimage_to_laserscan_container
        parameters:
          output_frame: camera_depth_frame
          range_max: 10.0
          range_min: 0.45
          scan_height: 1
          scan_time: 0.033
        at: launch/depthimage_to_laserscan_composed-launch.py:41
      depthimage_to_laserscan_container:
        from: rclcpp_components.component_container
        namespace: ""
        at: launch/depthimage_to_laserscan_composed-launch.py:35
    at: launch/depthimage_to_laserscan_composed-launch.py
parameterFiles:
  cfg/param.yaml:
    depthimage_to_laserscan:
      ros__parameters:
        output_frame: camera_depth_frame
        range_max: 10.0
        range_min: 0.45
        scan_height: 1
        scan_time: 0.033
overlaid:
  - key: [ description ]
