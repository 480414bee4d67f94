format: 1
name: opennav_docking
version: 1.3.13
ros: 2
fromGitRepo: https://github.com/ros-navigation/navigation2.git:jazzy
commit: f4108e5b1c2bce804a1aa0c7be6673a8eb4a1501
path: nav2_docking/opennav_docking
license: Apache-2.0
buildType: ament_cmake
dependencies:
  angles: "*"
  builtin_interfaces: "*"
  geometry_msgs: "*"
  nav2_graceful_controller: "*"
  nav2_msgs: "*"
  nav2_util: "*"
  nav_msgs: "*"
  opennav_docking_core: "*"
  pluginlib: "*"
  rclcpp: "*"
  rclcpp_action: "*"
  rclcpp_lifecycle: "*"
  sensor_msgs: "*"
  tf2_msgs: "*"
  tf2_ros: "*"
  yaml_cpp_vendor: "*"
artifacts:
  opennav_docking:
    node: docking_server
    plugin: opennav_docking::DockingServer
    lifecycle: true
    partial: true
    at: src/docking_server.cpp:28
    publishers:
      cmd_vel:
        type: geometry_msgs/msg/Twist
        otherTypes: [ geometry_msgs/msg/TwistStamped ]
        qos: { depth: 1 }
        at: src/docking_server.cpp:64
      docking_trajectory:
        type: nav_msgs/msg/Path
        qos: { depth: 1 }
        at: src/controller.cpp:109
    subscribers:
      /tf:
        type: tf2_msgs/msg/TFMessage
        qos: { depth: 100 }
        at: src/docking_server.cpp:107
      /tf_static:
        type: tf2_msgs/msg/TFMessage
        qos: { depth: 100, durability: transient_local }
        at: src/docking_server.cpp:107
      local_costmap/costmap_raw:
        type: nav2_msgs/msg/Costmap
        nameFrom: $(param controller.costmap_topic)
        conditional: true
        qos: { depth: 1, reliability: reliable, durability: transient_local }
        at: src/controller.cpp:105
      local_costmap/costmap_raw_updates:
        type: nav2_msgs/msg/CostmapUpdate
        nameFrom: $(param controller.costmap_topic)_updates
        conditional: true
        qos: { depth: 10, reliability: reliable, durability: transient_local }
        at: ../../nav2_costmap_2d/src/costmap_subscriber.cpp:37
      local_costmap/published_footprint:
        type: geometry_msgs/msg/PolygonStamped
        nameFrom: $(param controller.footprint_topic)
        conditional: true
        at: src/controller.cpp:105
    serviceservers:
      ~/reload_database: { type: nav2_msgs/srv/ReloadDockDatabase, at: src/dock_database.cpp:57 }
    actionservers:
      dock_robot: { type: nav2_msgs/action/DockRobot, at: src/docking_server.cpp:75 }
      undock_robot: { type: nav2_msgs/action/UndockRobot, at: src/docking_server.cpp:81 }
    actionclients:
      navigate_to_pose: { type: nav2_msgs/action/NavigateToPose, at: src/navigator.cpp:40 }
    parameters:
      "*.frame": { type: String, default: map, at: include/opennav_docking/utils.hpp:124 }
      "*.id": { type: String, default: "", at: include/opennav_docking/utils.hpp:149 }
      "*.plugin":
        type: String
        required: true
        at: ../../nav2_util/include/nav2_util/node_utils.hpp:255
      "*.pose": { type: "Array[Double]", required: true, at: include/opennav_docking/utils.hpp:138 }
      "*.type": { type: String, required: true, at: include/opennav_docking/utils.hpp:129 }
      action_server_result_timeout: { type: Double, default: 10.0, at: src/docking_server.cpp:68 }
      autostart_node: { type: Boolean, default: false, at: ../../nav2_util/src/lifecycle_node.cpp:46 }
      base_frame: { type: String, default: base_link, at: src/docking_server.cpp:39 }
      bond_heartbeat_period: { type: Double, default: 0.1, at: ../../nav2_util/src/lifecycle_node.cpp:41 }
      controller.beta: { type: Double, default: 0.4, at: src/controller.cpp:40 }
      controller.costmap_topic: { type: String, default: local_costmap/costmap_raw, at: src/controller.cpp:54 }
      controller.dock_collision_threshold: { type: Double, default: 0.3, at: src/controller.cpp:66 }
      controller.footprint_topic:
        type: String
        default: local_costmap/published_footprint
        at: src/controller.cpp:57
      controller.k_delta: { type: Double, default: 2.0, at: src/controller.cpp:38 }
      controller.k_phi: { type: Double, default: 3.0, at: src/controller.cpp:36 }
      controller.lambda: { type: Double, default: 2.0, at: src/controller.cpp:42 }
      controller.projection_time: { type: Double, default: 5.0, at: src/controller.cpp:62 }
      controller.rotate_to_heading_angular_vel: { type: Double, default: 1.0, at: src/controller.cpp:78 }
      controller.rotate_to_heading_max_angular_accel: { type: Double, default: 3.2, at: src/controller.cpp:80 }
      controller.simulation_time_step: { type: Double, default: 0.1, at: src/controller.cpp:64 }
      controller.slowdown_radius: { type: Double, default: 0.25, at: src/controller.cpp:50 }
      controller.transform_tolerance: { type: Double, default: 0.1, at: src/controller.cpp:60 }
      controller.use_collision_detection: { type: Boolean, default: true, at: src/controller.cpp:52 }
      controller.v_angular_max: { type: Double, default: 0.75, at: src/controller.cpp:48 }
      controller.v_linear_max: { type: Double, default: 0.25, at: src/controller.cpp:46 }
      controller.v_linear_min: { type: Double, default: 0.1, at: src/controller.cpp:44 }
      controller_frequency: { type: Double, default: 50.0, at: src/docking_server.cpp:32 }
      dock_approach_timeout: { type: Double, default: 30.0, at: src/docking_server.cpp:35 }
      dock_backwards: { type: Boolean, default: false, at: src/docking_server.cpp:41 }
      dock_database: { type: String, required: true, at: src/dock_database.cpp:195 }
      dock_plugins: { type: "Array[String]", required: true, at: src/dock_database.cpp:153 }
      dock_prestaging_tolerance: { type: Double, default: 0.5, at: src/docking_server.cpp:42 }
      docks: { type: "Array[String]", required: true, at: src/dock_database.cpp:214 }
      enable_stamped_cmd_vel:
        type: Boolean
        default: false
        at: ../../nav2_util/include/nav2_util/twist_publisher.hpp:62
      fixed_frame: { type: String, default: odom, at: src/docking_server.cpp:40 }
      initial_perception_timeout: { type: Double, default: 5.0, at: src/docking_server.cpp:33 }
      max_retries: { type: Integer, default: 3, at: src/docking_server.cpp:38 }
      navigator_bt_xml: { type: String, default: "", at: src/navigator.cpp:27 }
      undock_angular_tolerance: { type: Double, default: 0.05, at: src/docking_server.cpp:37 }
      undock_linear_tolerance: { type: Double, default: 0.05, at: src/docking_server.cpp:36 }
      wait_charge_timeout: { type: Double, default: 5.0, at: src/docking_server.cpp:34 }
