format: 2
name: rtabmap_rviz_plugins
version: 0.22.1+2
ros: 2
fromGitRepo: https://github.com/introlab/rtabmap_ros.git:humble-devel
commit: 2a31e433d2b072795ae90a62abcdd0c00691e04d
path: rtabmap_rviz_plugins
license: BSD
buildType: ament_cmake
dependencies:
  pcl_conversions: "*"
  pluginlib: "*"
  rclcpp: "*"
  ros_environment: "*"
  rtabmap_conversions: "*"
  rtabmap_msgs: "*"
  rviz_common: "*"
  rviz_default_plugins: "*"
  rviz_rendering: "*"
  sensor_msgs: "*"
  std_msgs: "*"
  tf2: "*"
plugins:
  rtabmap_rviz_plugins/Info:
    class: rtabmap_rviz_plugins::InfoDisplay
    base: rviz_common::Display
    partial: true
    unread: [ "its topics come from RViz's configuration, which is not read" ]
    at: rviz_plugins.xml:18
  rtabmap_rviz_plugins/MapCloud:
    class: rtabmap_rviz_plugins::MapCloudDisplay
    base: rviz_common::Display
    partial: true
    unread: [ "its topics come from RViz's configuration, which is not read" ]
    at: rviz_plugins.xml:2
  rtabmap_rviz_plugins/MapGraph:
    class: rtabmap_rviz_plugins::MapGraphDisplay
    base: rviz_common::Display
    partial: true
    unread: [ "its topics come from RViz's configuration, which is not read" ]
    at: rviz_plugins.xml:10
