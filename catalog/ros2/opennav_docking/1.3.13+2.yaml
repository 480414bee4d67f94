format: 2
name: opennav_docking
version: 1.3.13+2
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
        cases:
          - { if: $(param enable_stamped_cmd_vel), type: geometry_msgs/msg/TwistStamped }
          - { if: $(not $(param enable_stamped_cmd_vel)), type: geometry_msgs/msg/Twist }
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
        if: $(param controller.use_collision_detection)
        qos: { depth: 1, reliability: reliable, durability: transient_local }
        at: src/controller.cpp:105
      local_costmap/costmap_raw_updates:
        type: nav2_msgs/msg/CostmapUpdate
        nameFrom: $(param controller.costmap_topic)_updates
        conditional: true
        if: $(param controller.use_collision_detection)
        qos: { depth: 10, reliability: reliable, durability: transient_local }
        at: ../../nav2_costmap_2d/src/costmap_subscriber.cpp:37
      local_costmap/published_footprint:
        type: geometry_msgs/msg/PolygonStamped
        nameFrom: $(param controller.footprint_topic)
        conditional: true
        if: $(param controller.use_collision_detection)
        qos: { reliability: system_default, durability: system_default }
        at: src/controller.cpp:105
    serviceservers:
      ~/reload_database: { type: nav2_msgs/srv/ReloadDockDatabase, at: src/dock_database.cpp:57 }
    actionservers:
      dock_robot: { type: nav2_msgs/action/DockRobot, at: src/docking_server.cpp:75 }
      undock_robot: { type: nav2_msgs/action/UndockRobot, at: src/docking_server.cpp:81 }
    actionclients:
      navigate_to_pose: { type: nav2_msgs/action/NavigateToPose, at: src/navigator.cpp:40 }
    parameters:
      "*.frame":
        type: String
        default: map
        nameFrom: $(item).frame
        if: $(and $(has docks) $(not $(has dock_database)))
        each: [ $(param docks) ]
        at: include/opennav_docking/utils.hpp:124
      "*.id":
        type: String
        default: ""
        nameFrom: $(item).id
        if: $(and $(has docks) $(not $(has dock_database)))
        each: [ $(param docks) ]
        at: include/opennav_docking/utils.hpp:149
      "*.plugin":
        type: String
        nameFrom: $(item).plugin
        each: [ $(param dock_plugins) ]
        required: true
        at: ../../nav2_util/include/nav2_util/node_utils.hpp:255
      "*.pose":
        type: Array[Double]
        nameFrom: $(item).pose
        if: $(and $(has docks) $(not $(has dock_database)))
        each: [ $(param docks) ]
        required: true
        at: include/opennav_docking/utils.hpp:138
      "*.type":
        type: String
        nameFrom: $(item).type
        if: $(and $(has docks) $(not $(has dock_database)))
        each: [ $(param docks) ]
        required: true
        at: include/opennav_docking/utils.hpp:129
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
      docks:
        type: Array[String]
        if: $(not $(has dock_database))
        required: true
        at: src/dock_database.cpp:214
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
    loads:
      - base: opennav_docking_core::ChargingDock
        class: $(param $(item).plugin)
        instance: $(item)
        each: [ $(param dock_plugins) ]
        at: src/dock_database.cpp:170
plugins:
  opennav_docking::SimpleChargingDock:
    class: opennav_docking::SimpleChargingDock
    base: opennav_docking_core::ChargingDock
    at: include/opennav_docking/simple_charging_dock.hpp:34
    publishers:
      dock_pose:
        type: geometry_msgs/msg/PoseStamped
        qos: { depth: 1 }
        at: src/simple_charging_dock.cpp:136
      filtered_dock_pose:
        type: geometry_msgs/msg/PoseStamped
        qos: { depth: 1 }
        at: src/simple_charging_dock.cpp:137
      staging_pose:
        type: geometry_msgs/msg/PoseStamped
        qos: { depth: 1 }
        at: src/simple_charging_dock.cpp:139
    subscribers:
      battery_state:
        type: sensor_msgs/msg/BatteryState
        conditional: true
        if: $(param $(instance).use_battery_status)
        qos: { depth: 1 }
        at: src/simple_charging_dock.cpp:107
      detected_dock_pose:
        type: geometry_msgs/msg/PoseStamped
        conditional: true
        if: $(param $(instance).use_external_detection_pose)
        qos: { depth: 1 }
        at: src/simple_charging_dock.cpp:116
      joint_states:
        type: sensor_msgs/msg/JointState
        conditional: true
        if: $(param $(instance).use_stall_detection)
        qos: { depth: 1 }
        at: src/simple_charging_dock.cpp:131
    parameters:
      charging_threshold: { type: Double, default: 0.5, at: src/simple_charging_dock.cpp:58 }
      docking_threshold: { type: Double, default: 0.05, at: src/simple_charging_dock.cpp:72 }
      external_detection_rotation_pitch: { type: Double, default: 1.57, at: src/simple_charging_dock.cpp:50 }
      external_detection_rotation_roll: { type: Double, default: -1.57, at: src/simple_charging_dock.cpp:52 }
      external_detection_rotation_yaw: { type: Double, default: 0.0, at: src/simple_charging_dock.cpp:48 }
      external_detection_timeout: { type: Double, default: 1.0, at: src/simple_charging_dock.cpp:42 }
      external_detection_translation_x: { type: Double, default: -0.2, at: src/simple_charging_dock.cpp:44 }
      external_detection_translation_y: { type: Double, default: 0.0, at: src/simple_charging_dock.cpp:46 }
      filter_coef: { type: Double, default: 0.1, at: src/simple_charging_dock.cpp:54 }
      staging_x_offset: { type: Double, default: -0.7, at: src/simple_charging_dock.cpp:76 }
      staging_yaw_offset: { type: Double, default: 0.0, at: src/simple_charging_dock.cpp:78 }
      stall_effort_threshold: { type: Double, default: 1.0, at: src/simple_charging_dock.cpp:68 }
      stall_joint_names: { type: "Array[String]", required: true, at: src/simple_charging_dock.cpp:64 }
      stall_velocity_threshold: { type: Double, default: 1.0, at: src/simple_charging_dock.cpp:66 }
      use_battery_status: { type: Boolean, default: true, at: src/simple_charging_dock.cpp:36 }
      use_external_detection_pose: { type: Boolean, default: false, at: src/simple_charging_dock.cpp:40 }
      use_stall_detection: { type: Boolean, default: false, at: src/simple_charging_dock.cpp:62 }
  opennav_docking::SimpleNonChargingDock:
    class: opennav_docking::SimpleNonChargingDock
    base: opennav_docking_core::ChargingDock
    at: include/opennav_docking/simple_non_charging_dock.hpp:34
    publishers:
      dock_pose:
        type: geometry_msgs/msg/PoseStamped
        qos: { depth: 1 }
        at: src/simple_non_charging_dock.cpp:117
      filtered_dock_pose:
        type: geometry_msgs/msg/PoseStamped
        qos: { depth: 1 }
        at: src/simple_non_charging_dock.cpp:118
      staging_pose:
        type: geometry_msgs/msg/PoseStamped
        qos: { depth: 1 }
        at: src/simple_non_charging_dock.cpp:120
    subscribers:
      detected_dock_pose:
        type: geometry_msgs/msg/PoseStamped
        conditional: true
        if: $(param $(instance).use_external_detection_pose)
        qos: { depth: 1 }
        at: src/simple_non_charging_dock.cpp:97
      joint_states:
        type: sensor_msgs/msg/JointState
        conditional: true
        if: $(param $(instance).use_stall_detection)
        qos: { depth: 1 }
        at: src/simple_non_charging_dock.cpp:112
    parameters:
      docking_threshold: { type: Double, default: 0.05, at: src/simple_non_charging_dock.cpp:63 }
      external_detection_rotation_pitch: { type: Double, default: 1.57, at: src/simple_non_charging_dock.cpp:45 }
      external_detection_rotation_roll: { type: Double, default: -1.57, at: src/simple_non_charging_dock.cpp:47 }
      external_detection_rotation_yaw: { type: Double, default: 0.0, at: src/simple_non_charging_dock.cpp:43 }
      external_detection_timeout: { type: Double, default: 1.0, at: src/simple_non_charging_dock.cpp:37 }
      external_detection_translation_x: { type: Double, default: -0.2, at: src/simple_non_charging_dock.cpp:39 }
      external_detection_translation_y: { type: Double, default: 0.0, at: src/simple_non_charging_dock.cpp:41 }
      filter_coef: { type: Double, default: 0.1, at: src/simple_non_charging_dock.cpp:49 }
      staging_x_offset: { type: Double, default: -0.7, at: src/simple_non_charging_dock.cpp:67 }
      staging_yaw_offset: { type: Double, default: 0.0, at: src/simple_non_charging_dock.cpp:69 }
      stall_effort_threshold: { type: Double, default: 1.0, at: src/simple_non_charging_dock.cpp:59 }
      stall_joint_names: { type: "Array[String]", required: true, at: src/simple_non_charging_dock.cpp:55 }
      stall_velocity_threshold: { type: Double, default: 1.0, at: src/simple_non_charging_dock.cpp:57 }
      use_external_detection_pose: { type: Boolean, default: false, at: src/simple_non_charging_dock.cpp:35 }
      use_stall_detection: { type: Boolean, default: false, at: src/simple_non_charging_dock.cpp:53 }
  opennav_docking::TestFailureDock:
    class: opennav_docking::TestFailureDock
    base: opennav_docking_core::ChargingDock
    partial: true
    unread:
      - no library of the package has the class opennav_docking::TestFailureDock, named at plugins.xml:13
    at: plugins.xml:13
