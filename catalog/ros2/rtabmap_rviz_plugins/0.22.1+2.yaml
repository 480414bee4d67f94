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
    prefix: ""
    at: include/rtabmap_rviz_plugins/InfoDisplay.h:47
    subscribers:
      "*": { type: rtabmap_msgs/msg/Info, at: include/rtabmap_rviz_plugins/InfoDisplay.h:47 }
  rtabmap_rviz_plugins/MapCloud:
    class: rtabmap_rviz_plugins::MapCloudDisplay
    base: rviz_common::Display
    node: rviz_map_cloud_action_client
    prefix: ""
    at: include/rtabmap_rviz_plugins/MapCloudDisplay.h:103
    publishers:
      rtabmap/republish_node_data:
        type: std_msgs/msg/Int32MultiArray
        qos: { depth: 1 }
        at: src/MapCloudDisplay.cpp:582
    subscribers:
      "*":
        type: rtabmap_msgs/msg/MapData
        at: include/rtabmap_rviz_plugins/MapCloudDisplay.h:103
    serviceclients:
      rtabmap/get_map_data:
        type: rtabmap_msgs/srv/GetMap
        conditional: true
        onHelper: true
        at: src/MapCloudDisplay.cpp:529
  rtabmap_rviz_plugins/MapGraph:
    class: rtabmap_rviz_plugins::MapGraphDisplay
    base: rviz_common::Display
    prefix: ""
    at: include/rtabmap_rviz_plugins/MapGraphDisplay.h:62
    subscribers:
      "*":
        type: rtabmap_msgs/msg/MapGraph
        at: include/rtabmap_rviz_plugins/MapGraphDisplay.h:62
