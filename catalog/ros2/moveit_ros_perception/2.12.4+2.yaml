format: 2
name: moveit_ros_perception
version: 2.12.4+2
ros: 2
fromGitRepo: https://github.com/moveit/moveit2.git:jazzy
commit: 4d841063574c31a21f69ae12a39fddb77a7eb984
path: moveit_ros/perception
license: BSD-3-Clause
buildType: ament_cmake
dependencies:
  cv_bridge: "*"
  eigen: "*"
  glut: "*"
  image_transport: "*"
  libglew-dev: "*"
  libomp-dev: "*"
  message_filters: "*"
  moveit_common: "*"
  moveit_core: "*"
  moveit_msgs: "*"
  moveit_ros_occupancy_map_monitor: "*"
  moveit_ros_planning: "*"
  object_recognition_msgs: "*"
  opengl: "*"
  pluginlib: ">=1.11.2"
  rclcpp: "*"
  sensor_msgs: "*"
  tf2: "*"
  tf2_eigen: "*"
  tf2_geometry_msgs: "*"
  tf2_msgs: "*"
  tf2_ros: "*"
  urdf: "*"
plugins:
  occupancy_map_monitor/DepthImageOctomapUpdater:
    class: occupancy_map_monitor::DepthImageOctomapUpdater
    base: occupancy_map_monitor::OccupancyMapUpdater
    at: depth_image_octomap_updater/include/moveit/depth_image_octomap_updater/depth_image_octomap_updater.hpp:50
    publishers:
      "*":
        type: sensor_msgs/msg/Image
        nameFrom: $(param $(instance).filtered_cloud_topic '')
        conditional: true
        if: $(and $(not $(equals $(param $(instance).filtered_cloud_topic '') '')) $(unknown))
        qos: { depth: 1 }
        at: depth_image_octomap_updater/src/depth_image_octomap_updater.cpp:152
      "*/*":
        type: sensor_msgs/msg/Image
        nameFrom: $(param $(instance).ns '')/$(param $(instance).filtered_cloud_topic '')
        conditional: true
        if: $(and $(not $(equals $(param $(instance).filtered_cloud_topic '') '')) $(unknown))
        qos: { depth: 1 }
        at: depth_image_octomap_updater/src/depth_image_octomap_updater.cpp:152
      "*/*camera_info":
        type: sensor_msgs/msg/CameraInfo
        nameFrom: $(sibling $(param $(instance).ns '')/$(param $(instance).filtered_cloud_topic '') camera_info $(since kilted))
        conditional: true
        if: $(and $(not $(equals $(param $(instance).filtered_cloud_topic '') '')) $(unknown))
        qos: { depth: 1 }
        at: depth_image_octomap_updater/src/depth_image_octomap_updater.cpp:152
      "*/camera_info":
        type: sensor_msgs/msg/CameraInfo
        nameFrom: $(sibling $(param $(instance).ns '')/model_depth camera_info $(since kilted))
        conditional: true
        qos: { depth: 1 }
        at: depth_image_octomap_updater/src/depth_image_octomap_updater.cpp:149
      "*/camera_info (2)":
        type: sensor_msgs/msg/CameraInfo
        nameFrom: $(sibling $(param $(instance).ns '')/filtered_depth camera_info $(since kilted))
        conditional: true
        if: $(and $(equals $(param $(instance).filtered_cloud_topic '') '') $(unknown))
        qos: { depth: 1 }
        at: depth_image_octomap_updater/src/depth_image_octomap_updater.cpp:156
      "*/camera_info (3)":
        type: sensor_msgs/msg/CameraInfo
        nameFrom: $(sibling $(param $(instance).ns '')/filtered_label camera_info $(since kilted))
        conditional: true
        qos: { depth: 1 }
        at: depth_image_octomap_updater/src/depth_image_octomap_updater.cpp:159
      "*/filtered_depth":
        type: sensor_msgs/msg/Image
        nameFrom: $(param $(instance).ns '')/filtered_depth
        conditional: true
        if: $(and $(equals $(param $(instance).filtered_cloud_topic '') '') $(unknown))
        qos: { depth: 1 }
        at: depth_image_octomap_updater/src/depth_image_octomap_updater.cpp:156
      "*/filtered_label":
        type: sensor_msgs/msg/Image
        nameFrom: $(param $(instance).ns '')/filtered_label
        conditional: true
        qos: { depth: 1 }
        at: depth_image_octomap_updater/src/depth_image_octomap_updater.cpp:159
      "*/model_depth":
        type: sensor_msgs/msg/Image
        nameFrom: $(param $(instance).ns '')/model_depth
        conditional: true
        qos: { depth: 1 }
        at: depth_image_octomap_updater/src/depth_image_octomap_updater.cpp:149
      "*camera_info":
        type: sensor_msgs/msg/CameraInfo
        nameFrom: $(sibling $(param $(instance).filtered_cloud_topic '') camera_info $(since kilted))
        conditional: true
        if: $(and $(not $(equals $(param $(instance).filtered_cloud_topic '') '')) $(unknown))
        qos: { depth: 1 }
        at: depth_image_octomap_updater/src/depth_image_octomap_updater.cpp:152
      camera_info:
        type: sensor_msgs/msg/CameraInfo
        nameFrom: $(sibling model_depth camera_info $(since kilted))
        qos: { depth: 1 }
        at: depth_image_octomap_updater/src/depth_image_octomap_updater.cpp:143
      filtered_depth:
        type: sensor_msgs/msg/Image
        conditional: true
        if: $(and $(equals $(param $(instance).filtered_cloud_topic '') '') $(unknown))
        qos: { depth: 1 }
        at: depth_image_octomap_updater/src/depth_image_octomap_updater.cpp:156
      filtered_label:
        type: sensor_msgs/msg/Image
        conditional: true
        qos: { depth: 1 }
        at: depth_image_octomap_updater/src/depth_image_octomap_updater.cpp:159
      model_depth:
        type: sensor_msgs/msg/Image
        qos: { depth: 1 }
        at: depth_image_octomap_updater/src/depth_image_octomap_updater.cpp:143
    subscribers:
      camera_info:
        type: sensor_msgs/msg/CameraInfo
        nameFrom: $(sibling $(param $(instance).image_topic depth) camera_info $(since kilted))
        qos: { profile: sensor_qos }
        at: depth_image_octomap_updater/src/depth_image_octomap_updater.cpp:161
      depth:
        type: sensor_msgs/msg/Image
        nameFrom: $(param $(instance).image_topic depth)
        qos: { profile: sensor_qos }
        at: depth_image_octomap_updater/src/depth_image_octomap_updater.cpp:161
    parameters:
      far_clipping_plane_distance:
        type: Double
        if: $(and $(has $(instance).image_topic) $(has $(instance).queue_size) $(has $(instance).near_clipping_plane_distance))
        undeclared: true
        at: depth_image_octomap_updater/src/depth_image_octomap_updater.cpp:99
      filtered_cloud_topic:
        type: String
        if: $(and $(has $(instance).image_topic) $(has $(instance).queue_size) $(has $(instance).near_clipping_plane_distance) $(has $(instance).far_clipping_plane_distance) $(has $(instance).shadow_threshold) $(has $(instance).padding_scale) $(has $(instance).padding_offset) $(has $(instance).max_update_rate) $(has $(instance).skip_vertical_pixels) $(has $(instance).skip_horizontal_pixels))
        undeclared: true
        at: depth_image_octomap_updater/src/depth_image_octomap_updater.cpp:106
      image_topic:
        type: String
        undeclared: true
        at: depth_image_octomap_updater/src/depth_image_octomap_updater.cpp:96
      max_update_rate:
        type: Double
        if: $(and $(has $(instance).image_topic) $(has $(instance).queue_size) $(has $(instance).near_clipping_plane_distance) $(has $(instance).far_clipping_plane_distance) $(has $(instance).shadow_threshold) $(has $(instance).padding_scale) $(has $(instance).padding_offset))
        undeclared: true
        at: depth_image_octomap_updater/src/depth_image_octomap_updater.cpp:103
      near_clipping_plane_distance:
        type: Double
        if: $(and $(has $(instance).image_topic) $(has $(instance).queue_size))
        undeclared: true
        at: depth_image_octomap_updater/src/depth_image_octomap_updater.cpp:98
      ns:
        type: String
        if: $(and $(has $(instance).image_topic) $(has $(instance).queue_size) $(has $(instance).near_clipping_plane_distance) $(has $(instance).far_clipping_plane_distance) $(has $(instance).shadow_threshold) $(has $(instance).padding_scale) $(has $(instance).padding_offset) $(has $(instance).max_update_rate) $(has $(instance).skip_vertical_pixels) $(has $(instance).skip_horizontal_pixels) $(has $(instance).filtered_cloud_topic))
        undeclared: true
        at: depth_image_octomap_updater/src/depth_image_octomap_updater.cpp:107
      padding_offset:
        type: Double
        if: $(and $(has $(instance).image_topic) $(has $(instance).queue_size) $(has $(instance).near_clipping_plane_distance) $(has $(instance).far_clipping_plane_distance) $(has $(instance).shadow_threshold) $(has $(instance).padding_scale))
        undeclared: true
        at: depth_image_octomap_updater/src/depth_image_octomap_updater.cpp:102
      padding_scale:
        type: Double
        if: $(and $(has $(instance).image_topic) $(has $(instance).queue_size) $(has $(instance).near_clipping_plane_distance) $(has $(instance).far_clipping_plane_distance) $(has $(instance).shadow_threshold))
        undeclared: true
        at: depth_image_octomap_updater/src/depth_image_octomap_updater.cpp:101
      queue_size:
        type: Integer
        if: $(has $(instance).image_topic)
        undeclared: true
        at: depth_image_octomap_updater/src/depth_image_octomap_updater.cpp:97
      shadow_threshold:
        type: Double
        if: $(and $(has $(instance).image_topic) $(has $(instance).queue_size) $(has $(instance).near_clipping_plane_distance) $(has $(instance).far_clipping_plane_distance))
        undeclared: true
        at: depth_image_octomap_updater/src/depth_image_octomap_updater.cpp:100
      skip_horizontal_pixels:
        type: Integer
        if: $(and $(has $(instance).image_topic) $(has $(instance).queue_size) $(has $(instance).near_clipping_plane_distance) $(has $(instance).far_clipping_plane_distance) $(has $(instance).shadow_threshold) $(has $(instance).padding_scale) $(has $(instance).padding_offset) $(has $(instance).max_update_rate) $(has $(instance).skip_vertical_pixels))
        undeclared: true
        at: depth_image_octomap_updater/src/depth_image_octomap_updater.cpp:105
      skip_vertical_pixels:
        type: Integer
        if: $(and $(has $(instance).image_topic) $(has $(instance).queue_size) $(has $(instance).near_clipping_plane_distance) $(has $(instance).far_clipping_plane_distance) $(has $(instance).shadow_threshold) $(has $(instance).padding_scale) $(has $(instance).padding_offset) $(has $(instance).max_update_rate))
        undeclared: true
        at: depth_image_octomap_updater/src/depth_image_octomap_updater.cpp:104
  occupancy_map_monitor/PointCloudOctomapUpdater:
    class: occupancy_map_monitor::PointCloudOctomapUpdater
    base: occupancy_map_monitor::OccupancyMapUpdater
    at: pointcloud_octomap_updater/include/moveit/pointcloud_octomap_updater/pointcloud_octomap_updater.hpp:57
    publishers:
      "*":
        type: sensor_msgs/msg/PointCloud2
        nameFrom: $(if $(not $(equals $(param $(instance).ns) '')) $(param $(instance).ns)/ '')$(param $(instance).filtered_cloud_topic '')
        conditional: true
        if: $(not $(equals $(param $(instance).filtered_cloud_topic '') ''))
        qos: { profile: sensor_qos }
        at: pointcloud_octomap_updater/src/pointcloud_octomap_updater.cpp:112
    subscribers:
      "*":
        type: sensor_msgs/msg/PointCloud2
        nameFrom: $(param $(instance).point_cloud_topic '')
        qos: { profile: sensor_qos }
        at: pointcloud_octomap_updater/src/pointcloud_octomap_updater.cpp:128
      /tf:
        type: tf2_msgs/msg/TFMessage
        onHelper: true
        qos: { depth: 100 }
        at: pointcloud_octomap_updater/src/pointcloud_octomap_updater.cpp:95
      /tf_static:
        type: tf2_msgs/msg/TFMessage
        onHelper: true
        qos: { depth: 100, durability: transient_local }
        at: pointcloud_octomap_updater/src/pointcloud_octomap_updater.cpp:95
    parameters:
      filtered_cloud_topic:
        type: String
        if: $(and $(has $(instance).point_cloud_topic) $(has $(instance).max_range) $(has $(instance).padding_offset) $(has $(instance).padding_scale) $(has $(instance).point_subsample) $(has $(instance).max_update_rate))
        undeclared: true
        at: pointcloud_octomap_updater/src/pointcloud_octomap_updater.cpp:85
      max_range:
        type: Double
        if: $(has $(instance).point_cloud_topic)
        undeclared: true
        at: pointcloud_octomap_updater/src/pointcloud_octomap_updater.cpp:80
      max_update_rate:
        type: Double
        if: $(and $(has $(instance).point_cloud_topic) $(has $(instance).max_range) $(has $(instance).padding_offset) $(has $(instance).padding_scale) $(has $(instance).point_subsample))
        undeclared: true
        at: pointcloud_octomap_updater/src/pointcloud_octomap_updater.cpp:84
      ns:
        type: String
        default: ""
        undeclared: true
        at: pointcloud_octomap_updater/src/pointcloud_octomap_updater.cpp:78
      padding_offset:
        type: Double
        if: $(and $(has $(instance).point_cloud_topic) $(has $(instance).max_range))
        undeclared: true
        at: pointcloud_octomap_updater/src/pointcloud_octomap_updater.cpp:81
      padding_scale:
        type: Double
        if: $(and $(has $(instance).point_cloud_topic) $(has $(instance).max_range) $(has $(instance).padding_offset))
        undeclared: true
        at: pointcloud_octomap_updater/src/pointcloud_octomap_updater.cpp:82
      point_cloud_topic:
        type: String
        undeclared: true
        at: pointcloud_octomap_updater/src/pointcloud_octomap_updater.cpp:79
      point_subsample:
        type: Integer
        if: $(and $(has $(instance).point_cloud_topic) $(has $(instance).max_range) $(has $(instance).padding_offset) $(has $(instance).padding_scale))
        undeclared: true
        at: pointcloud_octomap_updater/src/pointcloud_octomap_updater.cpp:83
