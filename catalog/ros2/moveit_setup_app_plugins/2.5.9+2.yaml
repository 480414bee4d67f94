format: 2
name: moveit_setup_app_plugins
version: 2.5.9+2
ros: 2
fromGitRepo: https://github.com/moveit/moveit2.git:humble
commit: 2b2030dd73881aceeaa759e5622c57c99adf2f9c
path: moveit_setup_assistant/moveit_setup_app_plugins
license: BSD
buildType: ament_cmake
dependencies:
  ament_index_cpp: "*"
  moveit_configs_utils: "*"
  moveit_ros_visualization: "*"
  moveit_setup_framework: "*"
  pluginlib: "*"
  rclcpp: "*"
plugins:
  moveit_setup::app::LaunchesConfig:
    class: moveit_setup::app::LaunchesConfig
    base: moveit_setup::SetupConfig
    partial: true
    unread: [ "it is a part of the Setup Assistant's window, which is not read" ]
    at: moveit_setup_framework_plugins.xml:8
  moveit_setup::app::LaunchesWidget:
    class: moveit_setup::app::LaunchesWidget
    base: moveit_setup::SetupStepWidget
    partial: true
    unread: [ "it is a part of the Setup Assistant's window, which is not read" ]
    at: moveit_setup_framework_plugins.xml:2
  moveit_setup::app::PerceptionConfig:
    class: moveit_setup::app::PerceptionConfig
    base: moveit_setup::SetupConfig
    partial: true
    unread: [ "it is a part of the Setup Assistant's window, which is not read" ]
    at: moveit_setup_framework_plugins.xml:11
  moveit_setup::app::PerceptionWidget:
    class: moveit_setup::app::PerceptionWidget
    base: moveit_setup::SetupStepWidget
    partial: true
    unread: [ "it is a part of the Setup Assistant's window, which is not read" ]
    at: moveit_setup_framework_plugins.xml:5
parameterFiles:
  templates/config/sensors_3d.yaml:
    kinect_depthimage:
      far_clipping_plane_distance: 5.0
      filtered_cloud_topic: filtered_cloud
      image_topic: /head_mount_kinect/depth_registered/image_raw
      max_update_rate: 1.0
      near_clipping_plane_distance: 0.3
      padding_offset: 0.03
      padding_scale: 4.0
      queue_size: 5
      sensor_plugin: occupancy_map_monitor/DepthImageOctomapUpdater
      shadow_threshold: 0.2
    kinect_pointcloud:
      filtered_cloud_topic: filtered_cloud
      max_range: 5.0
      max_update_rate: 1.0
      padding_offset: 0.1
      padding_scale: 1.0
      point_cloud_topic: /head_mount_kinect/depth_registered/points
      point_subsample: 1
      sensor_plugin: occupancy_map_monitor/PointCloudOctomapUpdater
    sensors: [ kinect_pointcloud, kinect_depthimage ]
