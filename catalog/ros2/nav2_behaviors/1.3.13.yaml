format: 1
name: nav2_behaviors
version: 1.3.13
ros: 2
fromGitRepo: https://github.com/ros-navigation/navigation2.git:jazzy
commit: f4108e5b1c2bce804a1aa0c7be6673a8eb4a1501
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
        at: src/behavior_server.cpp:90
      /tf_static:
        type: tf2_msgs/msg/TFMessage
        qos: { depth: 100, durability: transient_local }
        at: src/behavior_server.cpp:90
      global_costmap/costmap_raw:
        type: nav2_msgs/msg/Costmap
        nameFrom: $(param global_costmap_topic)
        conditional: true
        qos: { depth: 1, reliability: reliable, durability: transient_local }
        at: src/behavior_server.cpp:183
      global_costmap/costmap_raw_updates:
        type: nav2_msgs/msg/CostmapUpdate
        nameFrom: $(param global_costmap_topic)_updates
        conditional: true
        qos: { depth: 10, reliability: reliable, durability: transient_local }
        at: ../nav2_costmap_2d/src/costmap_subscriber.cpp:37
      global_costmap/published_footprint:
        type: geometry_msgs/msg/PolygonStamped
        nameFrom: $(param global_footprint_topic)
        conditional: true
        at: src/behavior_server.cpp:186
      local_costmap/costmap_raw:
        type: nav2_msgs/msg/Costmap
        nameFrom: $(param local_costmap_topic)
        conditional: true
        qos: { depth: 1, reliability: reliable, durability: transient_local }
        at: src/behavior_server.cpp:172
      local_costmap/costmap_raw_updates:
        type: nav2_msgs/msg/CostmapUpdate
        nameFrom: $(param local_costmap_topic)_updates
        conditional: true
        qos: { depth: 10, reliability: reliable, durability: transient_local }
        at: ../nav2_costmap_2d/src/costmap_subscriber.cpp:37
      local_costmap/published_footprint:
        type: geometry_msgs/msg/PolygonStamped
        nameFrom: $(param local_footprint_topic)
        conditional: true
        at: src/behavior_server.cpp:175
    parameters:
      autostart_node: { type: Boolean, default: false, at: ../nav2_util/src/lifecycle_node.cpp:46 }
      backup.plugin: { type: String, default: nav2_behaviors::BackUp, at: src/behavior_server.cpp:56 }
      behavior_plugins:
        type: Array[String]
        default: [ spin, backup, drive_on_heading, wait ]
        at: src/behavior_server.cpp:51
      bond_heartbeat_period: { type: Double, default: 0.1, at: ../nav2_util/src/lifecycle_node.cpp:41 }
      cycle_frequency: { type: Double, default: 10.0, at: src/behavior_server.cpp:50 }
      drive_on_heading.plugin:
        type: String
        default: nav2_behaviors::DriveOnHeading
        at: src/behavior_server.cpp:56
      global_costmap_topic: { type: String, default: global_costmap/costmap_raw, at: src/behavior_server.cpp:38 }
      global_footprint_topic:
        type: String
        default: global_costmap/published_footprint
        at: src/behavior_server.cpp:46
      global_frame: { type: String, default: map, at: src/behavior_server.cpp:63 }
      local_costmap_topic: { type: String, default: local_costmap/costmap_raw, at: src/behavior_server.cpp:34 }
      local_footprint_topic:
        type: String
        default: local_costmap/published_footprint
        at: src/behavior_server.cpp:42
      local_frame: { type: String, default: odom, at: src/behavior_server.cpp:60 }
      robot_base_frame: { type: String, default: base_link, at: src/behavior_server.cpp:66 }
      spin.plugin: { type: String, default: nav2_behaviors::Spin, at: src/behavior_server.cpp:56 }
      transform_tolerance: { type: Double, default: 0.1, at: src/behavior_server.cpp:69 }
      wait.plugin: { type: String, default: nav2_behaviors::Wait, at: src/behavior_server.cpp:56 }
