format: 1
name: nav2_behaviors
version: 1.1.20
ros: 2
fromGitRepo: https://github.com/ros-navigation/navigation2.git:humble
commit: 3c3db59d6969d8ecee8e68468693d006397f4a0c
path: nav2_behaviors
license: Apache-2.0
buildType: ament_cmake
dependencies:
  geometry_msgs: "*"
  nav2_behavior_tree: "*"
  nav2_common: "*"
  nav2_core: "*"
  nav2_costmap_2d: "*"
  nav2_msgs: "*"
  nav2_util: "*"
  nav_msgs: "*"
  pluginlib: "*"
  rclcpp: "*"
  rclcpp_action: "*"
  rclcpp_lifecycle: "*"
  tf2: "*"
  tf2_geometry_msgs: "*"
  tf2_msgs: "*"
artifacts:
  behavior_server:
    node: behavior_server
    plugin: behavior_server::BehaviorServer
    lifecycle: true
    partial: true
    at: src/behavior_server.cpp:26
    subscribers:
      /tf:
        type: tf2_msgs/msg/TFMessage
        qos: { depth: 100 }
        at: src/behavior_server.cpp:77
      /tf_static:
        type: tf2_msgs/msg/TFMessage
        qos: { depth: 100, durability: transient_local }
        at: src/behavior_server.cpp:77
      local_costmap/costmap_raw:
        type: nav2_msgs/msg/Costmap
        nameFrom: $(param costmap_topic)
        qos: { depth: 1, reliability: reliable, durability: transient_local }
        at: src/behavior_server.cpp:85
      local_costmap/published_footprint:
        type: geometry_msgs/msg/PolygonStamped
        nameFrom: $(param footprint_topic)
        at: src/behavior_server.cpp:87
    parameters:
      backup.plugin: { type: String, default: nav2_behaviors/BackUp, at: src/behavior_server.cpp:46 }
      behavior_plugins:
        type: Array[String]
        default: [ spin, backup, drive_on_heading, wait ]
        at: src/behavior_server.cpp:41
      costmap_topic: { type: String, default: local_costmap/costmap_raw, at: src/behavior_server.cpp:34 }
      cycle_frequency: { type: Double, default: 10.0, at: src/behavior_server.cpp:40 }
      drive_on_heading.plugin:
        type: String
        default: nav2_behaviors/DriveOnHeading
        at: src/behavior_server.cpp:46
      footprint_topic:
        type: String
        default: local_costmap/published_footprint
        at: src/behavior_server.cpp:37
      global_frame: { type: String, default: odom, at: src/behavior_server.cpp:50 }
      robot_base_frame: { type: String, default: base_link, at: src/behavior_server.cpp:53 }
      spin.plugin: { type: String, default: nav2_behaviors/Spin, at: src/behavior_server.cpp:46 }
      transform_tolerance: { type: Double, default: 0.1, at: src/behavior_server.cpp:56 }
      wait.plugin: { type: String, default: nav2_behaviors/Wait, at: src/behavior_server.cpp:46 }
