format: 2
name: opennav_following
version: 1.3.13+2
ros: 2
fromGitRepo: https://github.com/ros-navigation/navigation2.git:jazzy
commit: f4108e5b1c2bce804a1aa0c7be6673a8eb4a1501
path: nav2_following/opennav_following
license: Apache-2.0
buildType: ament_cmake
dependencies:
  angles: "*"
  geometry_msgs: "*"
  nav2_common: "*"
  nav2_msgs: "*"
  nav2_util: "*"
  nav_msgs: "*"
  opennav_docking: "*"
  opennav_docking_core: "*"
  rclcpp: "*"
  rclcpp_components: "*"
  rclcpp_lifecycle: "*"
  tf2: "*"
  tf2_geometry_msgs: "*"
  tf2_msgs: "*"
  tf2_ros: "*"
artifacts:
  opennav_following:
    node: following_server
    plugin: opennav_following::FollowingServer
    lifecycle: true
    at: src/following_server.cpp:32
    publishers:
      cmd_vel:
        type: geometry_msgs/msg/Twist
        otherTypes: [ geometry_msgs/msg/TwistStamped ]
        cases:
          - { if: $(param enable_stamped_cmd_vel), type: geometry_msgs/msg/TwistStamped }
          - { if: $(not $(param enable_stamped_cmd_vel)), type: geometry_msgs/msg/Twist }
        qos: { depth: 1 }
        at: src/following_server.cpp:46
      docking_trajectory:
        type: nav_msgs/msg/Path
        qos: { depth: 1 }
        at: ../../nav2_docking/opennav_docking/src/controller.cpp:109
      filtered_dynamic_pose:
        type: geometry_msgs/msg/PoseStamped
        qos: { depth: 1 }
        at: src/following_server.cpp:87
    subscribers:
      "*":
        type: geometry_msgs/msg/PoseStamped
        conditional: true
        qos: { depth: 1 }
        at: src/following_server.cpp:226
      /tf:
        type: tf2_msgs/msg/TFMessage
        qos: { depth: 100 }
        at: src/following_server.cpp:101
      /tf_static:
        type: tf2_msgs/msg/TFMessage
        qos: { depth: 100, durability: transient_local }
        at: src/following_server.cpp:101
      local_costmap/costmap_raw:
        type: nav2_msgs/msg/Costmap
        nameFrom: $(param controller.costmap_topic)
        conditional: true
        if: "false"
        qos: { depth: 1, reliability: reliable, durability: transient_local }
        at: ../../nav2_docking/opennav_docking/src/controller.cpp:105
      local_costmap/costmap_raw_updates:
        type: nav2_msgs/msg/CostmapUpdate
        nameFrom: $(param controller.costmap_topic)_updates
        conditional: true
        if: "false"
        qos: { depth: 10, reliability: reliable, durability: transient_local }
        at: ../../nav2_costmap_2d/src/costmap_subscriber.cpp:37
      local_costmap/published_footprint:
        type: geometry_msgs/msg/PolygonStamped
        nameFrom: $(param controller.footprint_topic)
        conditional: true
        if: "false"
        qos: { reliability: system_default, durability: system_default }
        at: ../../nav2_docking/opennav_docking/src/controller.cpp:105
      odom:
        type: nav_msgs/msg/Odometry
        nameFrom: $(param odom_topic)
        qos: { reliability: system_default, durability: system_default }
        at: src/following_server.cpp:50
    actionservers:
      follow_object: { type: nav2_msgs/action/FollowObject, at: src/following_server.cpp:61 }
    parameters:
      action_server_result_timeout: { type: Double, default: 10.0, at: src/following_server.cpp:55 }
      angular_tolerance: { type: Double, default: 0.15, at: src/parameter_handler.cpp:44 }
      autostart_node: { type: Boolean, default: false, at: ../../nav2_util/src/lifecycle_node.cpp:46 }
      base_frame: { type: String, default: base_link, at: src/parameter_handler.cpp:48 }
      bond_heartbeat_period: { type: Double, default: 0.1, at: ../../nav2_util/src/lifecycle_node.cpp:41 }
      controller.beta:
        type: Double
        default: 0.4
        at: ../../nav2_docking/opennav_docking/src/controller.cpp:40
      controller.costmap_topic:
        type: String
        default: local_costmap/costmap_raw
        at: ../../nav2_docking/opennav_docking/src/controller.cpp:54
      controller.dock_collision_threshold:
        type: Double
        default: 0.3
        at: ../../nav2_docking/opennav_docking/src/controller.cpp:66
      controller.footprint_topic:
        type: String
        default: local_costmap/published_footprint
        at: ../../nav2_docking/opennav_docking/src/controller.cpp:57
      controller.k_delta:
        type: Double
        default: 2.0
        at: ../../nav2_docking/opennav_docking/src/controller.cpp:38
      controller.k_phi:
        type: Double
        default: 3.0
        at: ../../nav2_docking/opennav_docking/src/controller.cpp:36
      controller.lambda:
        type: Double
        default: 2.0
        at: ../../nav2_docking/opennav_docking/src/controller.cpp:42
      controller.projection_time:
        type: Double
        default: 5.0
        at: ../../nav2_docking/opennav_docking/src/controller.cpp:62
      controller.rotate_to_heading_angular_vel:
        type: Double
        default: 1.0
        at: ../../nav2_docking/opennav_docking/src/controller.cpp:78
      controller.rotate_to_heading_max_angular_accel:
        type: Double
        default: 3.2
        at: ../../nav2_docking/opennav_docking/src/controller.cpp:80
      controller.simulation_time_step:
        type: Double
        default: 0.1
        at: ../../nav2_docking/opennav_docking/src/controller.cpp:64
      controller.slowdown_radius:
        type: Double
        default: 0.25
        at: ../../nav2_docking/opennav_docking/src/controller.cpp:50
      controller.transform_tolerance:
        type: Double
        default: 0.1
        at: ../../nav2_docking/opennav_docking/src/controller.cpp:60
      controller.use_collision_detection: { type: Boolean, default: false, at: src/parameter_handler.cpp:66 }
      controller.v_angular_max:
        type: Double
        default: 0.75
        at: ../../nav2_docking/opennav_docking/src/controller.cpp:48
      controller.v_linear_max:
        type: Double
        default: 0.25
        at: ../../nav2_docking/opennav_docking/src/controller.cpp:46
      controller.v_linear_min:
        type: Double
        default: 0.1
        at: ../../nav2_docking/opennav_docking/src/controller.cpp:44
      controller_frequency: { type: Double, default: 50.0, at: src/parameter_handler.cpp:34 }
      desired_distance: { type: Double, default: 1.0, at: src/parameter_handler.cpp:52 }
      detection_timeout: { type: Double, default: 2.0, at: src/parameter_handler.cpp:36 }
      enable_stamped_cmd_vel:
        type: Boolean
        default: false
        at: ../../nav2_util/include/nav2_util/twist_publisher.hpp:62
      filter_coef: { type: Double, default: 0.1, at: src/parameter_handler.cpp:68 }
      fixed_frame: { type: String, default: odom, at: src/parameter_handler.cpp:50 }
      linear_tolerance: { type: Double, default: 0.15, at: src/parameter_handler.cpp:42 }
      max_retries: { type: Integer, default: 3, at: src/parameter_handler.cpp:46 }
      odom_duration: { type: Double, default: 0.3, at: src/parameter_handler.cpp:64 }
      odom_topic: { type: String, default: odom, at: src/parameter_handler.cpp:62 }
      rotate_to_object_timeout: { type: Double, default: 10.0, at: src/parameter_handler.cpp:38 }
      search_angle:
        type: Double
        default: 1.5707963267948966
        at: src/parameter_handler.cpp:58
      search_by_rotating: { type: Boolean, default: false, at: src/parameter_handler.cpp:56 }
      skip_orientation: { type: Boolean, default: true, at: src/parameter_handler.cpp:54 }
      static_object_timeout: { type: Double, default: -1.0, at: src/parameter_handler.cpp:40 }
      transform_tolerance: { type: Double, default: 0.1, at: src/parameter_handler.cpp:60 }
