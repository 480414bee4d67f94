format: 2
name: nav2_collision_monitor
version: 1.3.13+2
ros: 2
fromGitRepo: https://github.com/ros-navigation/navigation2.git:jazzy
commit: f4108e5b1c2bce804a1aa0c7be6673a8eb4a1501
path: nav2_collision_monitor
license: Apache-2.0
buildType: ament_cmake
dependencies:
  geometry_msgs: "*"
  nav2_common: "*"
  nav2_costmap_2d: "*"
  nav2_msgs: "*"
  nav2_util: "*"
  rclcpp: "*"
  rclcpp_components: "*"
  sensor_msgs: "*"
  std_msgs: "*"
  tf2: "*"
  tf2_geometry_msgs: "*"
  tf2_msgs: "*"
  tf2_ros: "*"
  visualization_msgs: "*"
artifacts:
  collision_detector:
    node: collision_detector
    plugin: nav2_collision_monitor::CollisionDetector
    lifecycle: true
    at: src/collision_detector_node.cpp:32
    publishers:
      "*":
        type: geometry_msgs/msg/PolygonStamped
        nameFrom: $(param $(item).polygon_pub_topic)
        conditional: true
        if: $(param $(item).visualize)
        each: [ $(param polygons) ]
        qos: { reliability: system_default, durability: system_default }
        at: src/polygon.cpp:95
      collision_detector_state:
        type: nav2_msgs/msg/CollisionDetectorState
        qos: { reliability: system_default, durability: system_default }
        at: src/collision_detector_node.cpp:55
      ~/collision_points_marker:
        type: visualization_msgs/msg/MarkerArray
        qos: { depth: 1 }
        at: src/collision_detector_node.cpp:58
    subscribers:
      "*":
        type: geometry_msgs/msg/PolygonStamped
        nameFrom: $(param $(item).polygon_sub_topic)
        conditional: true
        if: $(and $(equals $(param $(item).type) polygon) $(unknown))
        each: [ $(param polygons) ]
        cases:
          - if: $(param $(item).polygon_subscribe_transient_local)
            qos: { reliability: system_default, durability: transient_local }
          - if: $(not $(param $(item).polygon_subscribe_transient_local))
            qos: { reliability: system_default, durability: system_default }
        qos: { reliability: system_default, durability: system_default }
        at: src/polygon.cpp:525
      "* (2)":
        type: geometry_msgs/msg/PolygonStamped
        conditional: true
        if: $(and $(param polygons) $(unknown))
        qos: { reliability: system_default, durability: system_default }
        at: src/polygon.cpp:525
      "* (3)":
        type: geometry_msgs/msg/PolygonStamped
        conditional: true
        if: $(and $(param polygons) $(unknown))
        qos: { reliability: system_default, durability: system_default }
        at: ../nav2_costmap_2d/src/footprint_subscriber.cpp:39
      /tf:
        type: tf2_msgs/msg/TFMessage
        qos: { depth: 100 }
        at: src/collision_detector_node.cpp:53
      /tf_static:
        type: tf2_msgs/msg/TFMessage
        qos: { depth: 100, durability: transient_local }
        at: src/collision_detector_node.cpp:53
      local_costmap/published_footprint:
        type: geometry_msgs/msg/PolygonStamped
        nameFrom: $(param $(item).footprint_topic)
        conditional: true
        if: $(and $(equals $(param $(item).type) polygon) $(unknown))
        each: [ $(param polygons) ]
        qos: { reliability: system_default, durability: system_default }
        at: ../nav2_costmap_2d/src/footprint_subscriber.cpp:39
      scan:
        type: sensor_msgs/msg/LaserScan
        otherTypes:
          - sensor_msgs/msg/PointCloud2
          - sensor_msgs/msg/Range
          - geometry_msgs/msg/PolygonInstanceStamped
        nameFrom: $(param $(item).topic)
        conditional: true
        each: [ $(param observation_sources) ]
        cases:
          - { if: $(equals $(param $(item).type) scan), type: sensor_msgs/msg/LaserScan }
          - { if: $(equals $(param $(item).type) pointcloud), type: sensor_msgs/msg/PointCloud2 }
          - { if: $(equals $(param $(item).type) range), type: sensor_msgs/msg/Range }
          - if: $(equals $(param $(item).type) polygon)
            type: geometry_msgs/msg/PolygonInstanceStamped
        qos: { profile: sensor_qos }
        at: src/scan.cpp:64
    parameters:
      "*.*.direction_end_angle":
        type: Double
        default: 3.141592653589793
        nameFrom: $(item).$(item 2).direction_end_angle
        if: $(and $(equals $(param $(item).type) velocity_polygon) $(param $(item).holonomic))
        each: [ $(param polygons), $(param $(item).velocity_polygons) ]
        at: src/velocity_polygon.cpp:111
      "*.*.direction_start_angle":
        type: Double
        default: -3.141592653589793
        nameFrom: $(item).$(item 2).direction_start_angle
        if: $(and $(equals $(param $(item).type) velocity_polygon) $(param $(item).holonomic))
        each: [ $(param polygons), $(param $(item).velocity_polygons) ]
        at: src/velocity_polygon.cpp:118
      "*.*.linear_max":
        type: Double
        nameFrom: $(item).$(item 2).linear_max
        if: $(equals $(param $(item).type) velocity_polygon)
        each: [ $(param polygons), $(param $(item).velocity_polygons) ]
        required: true
        at: src/velocity_polygon.cpp:85
      "*.*.linear_min":
        type: Double
        nameFrom: $(item).$(item 2).linear_min
        if: $(equals $(param $(item).type) velocity_polygon)
        each: [ $(param polygons), $(param $(item).velocity_polygons) ]
        required: true
        at: src/velocity_polygon.cpp:77
      "*.*.points":
        type: String
        nameFrom: $(item).$(item 2).points
        if: $(equals $(param $(item).type) velocity_polygon)
        each: [ $(param polygons), $(param $(item).velocity_polygons) ]
        required: true
        at: src/velocity_polygon.cpp:66
      "*.*.theta_max":
        type: Double
        nameFrom: $(item).$(item 2).theta_max
        if: $(equals $(param $(item).type) velocity_polygon)
        each: [ $(param polygons), $(param $(item).velocity_polygons) ]
        required: true
        at: src/velocity_polygon.cpp:101
      "*.*.theta_min":
        type: Double
        nameFrom: $(item).$(item 2).theta_min
        if: $(equals $(param $(item).type) velocity_polygon)
        each: [ $(param polygons), $(param $(item).velocity_polygons) ]
        required: true
        at: src/velocity_polygon.cpp:93
      "*.action_type":
        type: String
        nameFrom: $(item).action_type
        each: [ $(param polygons) ]
        required: true
        at: src/polygon.cpp:332
      "*.angular_limit":
        type: Double
        default: 0.5
        nameFrom: $(item).angular_limit
        if: "false"
        each: [ $(param polygons) ]
        at: src/polygon.cpp:382
      "*.enabled":
        type: Boolean
        default: true
        nameFrom: $(item).enabled
        each: [ $(param observation_sources) ]
        at: src/source.cpp:70
      "*.enabled (2)":
        type: Boolean
        default: true
        nameFrom: $(item).enabled
        each: [ $(param polygons) ]
        at: src/polygon.cpp:351
      "*.footprint_topic":
        type: String
        default: local_costmap/published_footprint
        nameFrom: $(item).footprint_topic
        if: "false"
        each: [ $(param polygons) ]
        at: src/polygon.cpp:422
      "*.holonomic":
        type: Boolean
        default: false
        nameFrom: $(item).holonomic
        if: $(equals $(param $(item).type) velocity_polygon)
        each: [ $(param polygons) ]
        at: src/velocity_polygon.cpp:59
      "*.linear_limit":
        type: Double
        default: 0.5
        nameFrom: $(item).linear_limit
        if: "false"
        each: [ $(param polygons) ]
        at: src/polygon.cpp:379
      "*.max_height":
        type: Double
        default: 0.5
        nameFrom: $(item).max_height
        if: $(equals $(param $(item).type) pointcloud)
        each: [ $(param observation_sources) ]
        at: src/pointcloud.cpp:153
      "*.max_points":
        type: Integer
        nameFrom: $(item).max_points
        each: [ $(param polygons) ]
        required: true
        at: src/polygon.cpp:360
      "*.min_height":
        type: Double
        default: 0.05
        nameFrom: $(item).min_height
        if: $(equals $(param $(item).type) pointcloud)
        each: [ $(param observation_sources) ]
        at: src/pointcloud.cpp:150
      "*.min_points":
        type: Integer
        default: 4
        nameFrom: $(item).min_points
        each: [ $(param polygons) ]
        at: src/polygon.cpp:355
      "*.min_range":
        type: Double
        default: 0.0
        nameFrom: $(item).min_range
        if: $(equals $(param $(item).type) pointcloud)
        each: [ $(param observation_sources) ]
        at: src/pointcloud.cpp:156
      "*.obstacles_angle":
        type: Double
        default: 0.017453292519943295
        nameFrom: $(item).obstacles_angle
        if: $(equals $(param $(item).type) range)
        each: [ $(param observation_sources) ]
        at: src/range.cpp:140
      "*.points":
        type: String
        nameFrom: $(item).points
        if: $(equals $(param $(item).type) polygon)
        each: [ $(param polygons) ]
        required: true
        at: src/polygon.cpp:480
      "*.polygon_pub_topic":
        type: String
        defaultFrom: $(item)
        nameFrom: $(item).polygon_pub_topic
        if: $(param $(item).visualize)
        each: [ $(param polygons) ]
        at: src/polygon.cpp:403
      "*.polygon_sub_topic":
        type: String
        nameFrom: $(item).polygon_sub_topic
        if: $(equals $(param $(item).type) polygon)
        each: [ $(param polygons) ]
        required: true
        at: src/polygon.cpp:416
      "*.polygon_subscribe_transient_local":
        type: Boolean
        default: false
        nameFrom: $(item).polygon_subscribe_transient_local
        each: [ $(param polygons) ]
        at: src/polygon.cpp:408
      "*.radius":
        type: Double
        nameFrom: $(item).radius
        if: $(equals $(param $(item).type) circle)
        each: [ $(param polygons) ]
        required: true
        at: src/circle.cpp:98
      "*.sampling_distance":
        type: Double
        default: 0.1
        nameFrom: $(item).sampling_distance
        if: $(equals $(param $(item).type) polygon)
        each: [ $(param observation_sources) ]
        at: src/polygon_source.cpp:163
      "*.simulation_time_step":
        type: Double
        default: 0.1
        nameFrom: $(item).simulation_time_step
        if: "false"
        each: [ $(param polygons) ]
        at: src/polygon.cpp:392
      "*.slowdown_ratio":
        type: Double
        default: 0.5
        nameFrom: $(item).slowdown_ratio
        if: "false"
        each: [ $(param polygons) ]
        at: src/polygon.cpp:373
      "*.source_timeout":
        type: Double
        nameFrom: $(item).source_timeout
        each: [ $(param observation_sources) ]
        at: src/source.cpp:74
      "*.sources_names":
        type: Array[String]
        defaultFrom: $(param observation_sources)
        nameFrom: $(item).sources_names
        each: [ $(param polygons) ]
        at: src/polygon.cpp:435
      "*.time_before_collision":
        type: Double
        default: 2.0
        nameFrom: $(item).time_before_collision
        if: "false"
        each: [ $(param polygons) ]
        at: src/polygon.cpp:388
      "*.topic":
        type: String
        default: scan
        nameFrom: $(item).topic
        each: [ $(param observation_sources) ]
        at: src/source.cpp:65
      "*.type":
        type: String
        default: scan
        nameFrom: $(item).type
        each: [ $(param observation_sources) ]
        at: src/collision_detector_node.cpp:262
      "*.type (2)":
        type: String
        nameFrom: $(item).type
        each: [ $(param polygons) ]
        required: true
        at: src/collision_detector_node.cpp:199
      "*.use_global_height":
        type: Boolean
        default: false
        nameFrom: $(item).use_global_height
        if: $(equals $(param $(item).type) pointcloud)
        each: [ $(param observation_sources) ]
        at: src/pointcloud.cpp:159
      "*.velocity_polygons":
        type: Array[String]
        nameFrom: $(item).velocity_polygons
        if: $(equals $(param $(item).type) velocity_polygon)
        each: [ $(param polygons) ]
        required: true
        at: src/velocity_polygon.cpp:53
      "*.visualize":
        type: Boolean
        default: false
        nameFrom: $(item).visualize
        each: [ $(param polygons) ]
        at: src/polygon.cpp:398
      autostart_node: { type: Boolean, default: false, at: ../nav2_util/src/lifecycle_node.cpp:46 }
      base_frame_id: { type: String, default: base_footprint, at: src/collision_detector_node.cpp:153 }
      base_shift_correction: { type: Boolean, default: true, at: src/collision_detector_node.cpp:167 }
      bond_heartbeat_period: { type: Double, default: 0.1, at: ../nav2_util/src/lifecycle_node.cpp:41 }
      frequency: { type: Double, default: 10.0, at: src/collision_detector_node.cpp:150 }
      observation_sources: { type: "Array[String]", required: true, at: src/collision_detector_node.cpp:258 }
      odom_frame_id: { type: String, default: odom, at: src/collision_detector_node.cpp:156 }
      polygons: { type: "Array[String]", required: true, at: src/collision_detector_node.cpp:194 }
      source_timeout: { type: Double, default: 2.0, at: src/collision_detector_node.cpp:163 }
      transform_tolerance: { type: Double, default: 0.1, at: src/collision_detector_node.cpp:159 }
  collision_monitor:
    node: collision_monitor
    plugin: nav2_collision_monitor::CollisionMonitor
    lifecycle: true
    at: src/collision_monitor_node.cpp:34
    publishers:
      "*":
        type: geometry_msgs/msg/PolygonStamped
        nameFrom: $(param $(item).polygon_pub_topic)
        conditional: true
        if: $(param $(item).visualize)
        each: [ $(param polygons) ]
        qos: { reliability: system_default, durability: system_default }
        at: src/polygon.cpp:95
      "* (2)":
        type: nav2_msgs/msg/CollisionMonitorState
        nameFrom: $(param state_topic)
        conditional: true
        if: $(not $(equals $(param state_topic) ''))
        qos: { depth: 1 }
        at: src/collision_monitor_node.cpp:80
      cmd_vel:
        type: geometry_msgs/msg/Twist
        otherTypes: [ geometry_msgs/msg/TwistStamped ]
        nameFrom: $(param cmd_vel_out_topic)
        cases:
          - { if: $(param enable_stamped_cmd_vel), type: geometry_msgs/msg/TwistStamped }
          - { if: $(not $(param enable_stamped_cmd_vel)), type: geometry_msgs/msg/Twist }
        qos: { depth: 1 }
        at: src/collision_monitor_node.cpp:77
      ~/collision_points_marker:
        type: visualization_msgs/msg/MarkerArray
        qos: { depth: 1 }
        at: src/collision_monitor_node.cpp:84
    subscribers:
      "*":
        type: geometry_msgs/msg/PolygonStamped
        nameFrom: $(param $(item).polygon_sub_topic)
        conditional: true
        if: $(and $(equals $(param $(item).type) polygon) $(unknown))
        each: [ $(param polygons) ]
        cases:
          - if: $(param $(item).polygon_subscribe_transient_local)
            qos: { reliability: system_default, durability: transient_local }
          - if: $(not $(param $(item).polygon_subscribe_transient_local))
            qos: { reliability: system_default, durability: system_default }
        qos: { reliability: system_default, durability: system_default }
        at: src/polygon.cpp:525
      "* (2)":
        type: geometry_msgs/msg/PolygonStamped
        conditional: true
        if: $(and $(param polygons) $(unknown))
        qos: { reliability: system_default, durability: system_default }
        at: src/polygon.cpp:525
      "* (3)":
        type: geometry_msgs/msg/PolygonStamped
        conditional: true
        if: $(and $(param polygons) $(unknown))
        qos: { reliability: system_default, durability: system_default }
        at: ../nav2_costmap_2d/src/footprint_subscriber.cpp:39
      /tf:
        type: tf2_msgs/msg/TFMessage
        qos: { depth: 100 }
        at: src/collision_monitor_node.cpp:57
      /tf_static:
        type: tf2_msgs/msg/TFMessage
        qos: { depth: 100, durability: transient_local }
        at: src/collision_monitor_node.cpp:57
      cmd_vel_smoothed:
        type: geometry_msgs/msg/Twist
        otherTypes: [ geometry_msgs/msg/TwistStamped ]
        nameFrom: $(param cmd_vel_in_topic)
        cases:
          - { if: $(param enable_stamped_cmd_vel), type: geometry_msgs/msg/TwistStamped }
          - { if: $(not $(param enable_stamped_cmd_vel)), type: geometry_msgs/msg/Twist }
        qos: { depth: 1 }
        at: src/collision_monitor_node.cpp:69
      local_costmap/published_footprint:
        type: geometry_msgs/msg/PolygonStamped
        nameFrom: $(param $(item).footprint_topic)
        conditional: true
        if: $(and $(equals $(param $(item).type) polygon) $(unknown))
        each: [ $(param polygons) ]
        qos: { reliability: system_default, durability: system_default }
        at: ../nav2_costmap_2d/src/footprint_subscriber.cpp:39
      scan:
        type: sensor_msgs/msg/LaserScan
        otherTypes:
          - sensor_msgs/msg/PointCloud2
          - sensor_msgs/msg/Range
          - geometry_msgs/msg/PolygonInstanceStamped
        nameFrom: $(param $(item).topic)
        conditional: true
        each: [ $(param observation_sources) ]
        cases:
          - { if: $(equals $(param $(item).type) scan), type: sensor_msgs/msg/LaserScan }
          - { if: $(equals $(param $(item).type) pointcloud), type: sensor_msgs/msg/PointCloud2 }
          - { if: $(equals $(param $(item).type) range), type: sensor_msgs/msg/Range }
          - if: $(equals $(param $(item).type) polygon)
            type: geometry_msgs/msg/PolygonInstanceStamped
        qos: { profile: sensor_qos }
        at: src/scan.cpp:64
    serviceservers:
      ~/toggle: { type: nav2_msgs/srv/Toggle, at: src/collision_monitor_node.cpp:88 }
    parameters:
      "*.*.direction_end_angle":
        type: Double
        default: 3.141592653589793
        nameFrom: $(item).$(item 2).direction_end_angle
        if: $(and $(equals $(param $(item).type) velocity_polygon) $(param $(item).holonomic))
        each: [ $(param polygons), $(param $(item).velocity_polygons) ]
        at: src/velocity_polygon.cpp:111
      "*.*.direction_start_angle":
        type: Double
        default: -3.141592653589793
        nameFrom: $(item).$(item 2).direction_start_angle
        if: $(and $(equals $(param $(item).type) velocity_polygon) $(param $(item).holonomic))
        each: [ $(param polygons), $(param $(item).velocity_polygons) ]
        at: src/velocity_polygon.cpp:118
      "*.*.linear_max":
        type: Double
        nameFrom: $(item).$(item 2).linear_max
        if: $(equals $(param $(item).type) velocity_polygon)
        each: [ $(param polygons), $(param $(item).velocity_polygons) ]
        required: true
        at: src/velocity_polygon.cpp:85
      "*.*.linear_min":
        type: Double
        nameFrom: $(item).$(item 2).linear_min
        if: $(equals $(param $(item).type) velocity_polygon)
        each: [ $(param polygons), $(param $(item).velocity_polygons) ]
        required: true
        at: src/velocity_polygon.cpp:77
      "*.*.points":
        type: String
        nameFrom: $(item).$(item 2).points
        if: $(equals $(param $(item).type) velocity_polygon)
        each: [ $(param polygons), $(param $(item).velocity_polygons) ]
        required: true
        at: src/velocity_polygon.cpp:66
      "*.*.theta_max":
        type: Double
        nameFrom: $(item).$(item 2).theta_max
        if: $(equals $(param $(item).type) velocity_polygon)
        each: [ $(param polygons), $(param $(item).velocity_polygons) ]
        required: true
        at: src/velocity_polygon.cpp:101
      "*.*.theta_min":
        type: Double
        nameFrom: $(item).$(item 2).theta_min
        if: $(equals $(param $(item).type) velocity_polygon)
        each: [ $(param polygons), $(param $(item).velocity_polygons) ]
        required: true
        at: src/velocity_polygon.cpp:93
      "*.action_type":
        type: String
        nameFrom: $(item).action_type
        each: [ $(param polygons) ]
        required: true
        at: src/polygon.cpp:332
      "*.angular_limit":
        type: Double
        default: 0.5
        nameFrom: $(item).angular_limit
        if: $(equals $(param $(item).action_type) limit)
        each: [ $(param polygons) ]
        at: src/polygon.cpp:382
      "*.enabled":
        type: Boolean
        default: true
        nameFrom: $(item).enabled
        each: [ $(param observation_sources) ]
        at: src/source.cpp:70
      "*.enabled (2)":
        type: Boolean
        default: true
        nameFrom: $(item).enabled
        each: [ $(param polygons) ]
        at: src/polygon.cpp:351
      "*.footprint_topic":
        type: String
        default: local_costmap/published_footprint
        nameFrom: $(item).footprint_topic
        if: $(and $(equals $(param $(item).type) polygon) $(equals $(param $(item).action_type) approach))
        each: [ $(param polygons) ]
        at: src/polygon.cpp:422
      "*.holonomic":
        type: Boolean
        default: false
        nameFrom: $(item).holonomic
        if: $(equals $(param $(item).type) velocity_polygon)
        each: [ $(param polygons) ]
        at: src/velocity_polygon.cpp:59
      "*.linear_limit":
        type: Double
        default: 0.5
        nameFrom: $(item).linear_limit
        if: $(equals $(param $(item).action_type) limit)
        each: [ $(param polygons) ]
        at: src/polygon.cpp:379
      "*.max_height":
        type: Double
        default: 0.5
        nameFrom: $(item).max_height
        if: $(equals $(param $(item).type) pointcloud)
        each: [ $(param observation_sources) ]
        at: src/pointcloud.cpp:153
      "*.max_points":
        type: Integer
        nameFrom: $(item).max_points
        each: [ $(param polygons) ]
        required: true
        at: src/polygon.cpp:360
      "*.min_height":
        type: Double
        default: 0.05
        nameFrom: $(item).min_height
        if: $(equals $(param $(item).type) pointcloud)
        each: [ $(param observation_sources) ]
        at: src/pointcloud.cpp:150
      "*.min_points":
        type: Integer
        default: 4
        nameFrom: $(item).min_points
        each: [ $(param polygons) ]
        at: src/polygon.cpp:355
      "*.min_range":
        type: Double
        default: 0.0
        nameFrom: $(item).min_range
        if: $(equals $(param $(item).type) pointcloud)
        each: [ $(param observation_sources) ]
        at: src/pointcloud.cpp:156
      "*.obstacles_angle":
        type: Double
        default: 0.017453292519943295
        nameFrom: $(item).obstacles_angle
        if: $(equals $(param $(item).type) range)
        each: [ $(param observation_sources) ]
        at: src/range.cpp:140
      "*.points":
        type: String
        nameFrom: $(item).points
        if: $(equals $(param $(item).type) polygon)
        each: [ $(param polygons) ]
        required: true
        at: src/polygon.cpp:480
      "*.polygon_pub_topic":
        type: String
        defaultFrom: $(item)
        nameFrom: $(item).polygon_pub_topic
        if: $(param $(item).visualize)
        each: [ $(param polygons) ]
        at: src/polygon.cpp:403
      "*.polygon_sub_topic":
        type: String
        nameFrom: $(item).polygon_sub_topic
        if: $(and $(equals $(param $(item).type) polygon) $(not $(equals $(param $(item).action_type) approach)))
        each: [ $(param polygons) ]
        required: true
        at: src/polygon.cpp:416
      "*.polygon_subscribe_transient_local":
        type: Boolean
        default: false
        nameFrom: $(item).polygon_subscribe_transient_local
        each: [ $(param polygons) ]
        at: src/polygon.cpp:408
      "*.radius":
        type: Double
        nameFrom: $(item).radius
        if: $(equals $(param $(item).type) circle)
        each: [ $(param polygons) ]
        required: true
        at: src/circle.cpp:98
      "*.sampling_distance":
        type: Double
        default: 0.1
        nameFrom: $(item).sampling_distance
        if: $(equals $(param $(item).type) polygon)
        each: [ $(param observation_sources) ]
        at: src/polygon_source.cpp:163
      "*.simulation_time_step":
        type: Double
        default: 0.1
        nameFrom: $(item).simulation_time_step
        if: $(equals $(param $(item).action_type) approach)
        each: [ $(param polygons) ]
        at: src/polygon.cpp:392
      "*.slowdown_ratio":
        type: Double
        default: 0.5
        nameFrom: $(item).slowdown_ratio
        if: $(equals $(param $(item).action_type) slowdown)
        each: [ $(param polygons) ]
        at: src/polygon.cpp:373
      "*.source_timeout":
        type: Double
        nameFrom: $(item).source_timeout
        each: [ $(param observation_sources) ]
        at: src/source.cpp:74
      "*.sources_names":
        type: Array[String]
        defaultFrom: $(param observation_sources)
        nameFrom: $(item).sources_names
        each: [ $(param polygons) ]
        at: src/polygon.cpp:435
      "*.time_before_collision":
        type: Double
        default: 2.0
        nameFrom: $(item).time_before_collision
        if: $(equals $(param $(item).action_type) approach)
        each: [ $(param polygons) ]
        at: src/polygon.cpp:388
      "*.topic":
        type: String
        default: scan
        nameFrom: $(item).topic
        each: [ $(param observation_sources) ]
        at: src/source.cpp:65
      "*.type":
        type: String
        default: scan
        nameFrom: $(item).type
        each: [ $(param observation_sources) ]
        at: src/collision_monitor_node.cpp:361
      "*.type (2)":
        type: String
        nameFrom: $(item).type
        each: [ $(param polygons) ]
        required: true
        at: src/collision_monitor_node.cpp:309
      "*.use_global_height":
        type: Boolean
        default: false
        nameFrom: $(item).use_global_height
        if: $(equals $(param $(item).type) pointcloud)
        each: [ $(param observation_sources) ]
        at: src/pointcloud.cpp:159
      "*.velocity_polygons":
        type: Array[String]
        nameFrom: $(item).velocity_polygons
        if: $(equals $(param $(item).type) velocity_polygon)
        each: [ $(param polygons) ]
        required: true
        at: src/velocity_polygon.cpp:53
      "*.visualize":
        type: Boolean
        default: false
        nameFrom: $(item).visualize
        each: [ $(param polygons) ]
        at: src/polygon.cpp:398
      autostart_node: { type: Boolean, default: false, at: ../nav2_util/src/lifecycle_node.cpp:46 }
      base_frame_id: { type: String, default: base_footprint, at: src/collision_monitor_node.cpp:258 }
      base_shift_correction: { type: Boolean, default: true, at: src/collision_monitor_node.cpp:272 }
      bond_heartbeat_period: { type: Double, default: 0.1, at: ../nav2_util/src/lifecycle_node.cpp:41 }
      cmd_vel_in_topic: { type: String, default: cmd_vel_smoothed, at: src/collision_monitor_node.cpp:248 }
      cmd_vel_out_topic: { type: String, default: cmd_vel, at: src/collision_monitor_node.cpp:251 }
      enable_stamped_cmd_vel:
        type: Boolean
        default: false
        at: ../nav2_util/include/nav2_util/twist_subscriber.hpp:93
      observation_sources: { type: "Array[String]", required: true, at: src/collision_monitor_node.cpp:357 }
      odom_frame_id: { type: String, default: odom, at: src/collision_monitor_node.cpp:261 }
      polygons: { type: "Array[String]", required: true, at: src/collision_monitor_node.cpp:304 }
      source_timeout: { type: Double, default: 2.0, at: src/collision_monitor_node.cpp:268 }
      state_topic: { type: String, default: "", at: src/collision_monitor_node.cpp:254 }
      stop_pub_timeout: { type: Double, default: 1.0, at: src/collision_monitor_node.cpp:277 }
      transform_tolerance: { type: Double, default: 0.1, at: src/collision_monitor_node.cpp:264 }
      use_realtime_priority: { type: Boolean, default: false, at: src/collision_monitor_node.cpp:92 }
systems:
  collision_detector_node:
    fromFile: nav2_collision_monitor/launch/collision_detector_node.launch.py
    launchFile: true
    arguments:
      container_name: { default: nav2_container }
      namespace: { default: "" }
      params_file:
        default: $(find-pkg-share nav2_collision_monitor)/params/collision_monitor_params.yaml
      use_composition: { default: "True" }
      use_sim_time: { default: "True" }
    nodes:
      collision_detector:
        from: nav2_collision_monitor.collision_detector
        name: null
        if: $(eval 'not $(var use_composition)')
        namespace: $(if $(not-equals $(var namespace) '') $(var namespace) '')
        remap: { /tf: tf, /tf_static: tf_static }
        parameterSources:
          - values: { use_sim_time: $(var use_sim_time) }
            shared: true
            at: launch/collision_detector_node.launch.py:93
          - path: $(edited $(var params_file) root '')
            namespace: $(var namespace)
            at: launch/collision_detector_node.launch.py:109
        at: launch/collision_detector_node.launch.py:109
      collision_detector_2:
        from: nav2_collision_monitor.CollisionDetector
        name: collision_detector
        plugin: nav2_collision_monitor::CollisionDetector
        container: /$(var namespace)/$(var container_name)
        if: $(var use_composition)
        namespace: $(if $(not-equals $(var namespace) '') $(var namespace) '')
        remap: { /tf: tf, /tf_static: tf_static }
        parameterSources:
          - values: { use_sim_time: $(var use_sim_time) }
            shared: true
            at: launch/collision_detector_node.launch.py:123
          - path: $(edited $(var params_file) root '')
            namespace: $(var namespace)
            at: launch/collision_detector_node.launch.py:143
        at: launch/collision_detector_node.launch.py:143
      lifecycle_manager_collision_detector:
        from: nav2_lifecycle_manager.lifecycle_manager
        if: $(eval 'not $(var use_composition)')
        namespace: $(if $(not-equals $(var namespace) '') $(var namespace) '')
        remap: { /tf: tf, /tf_static: tf_static }
        parameterSources:
          - values: { use_sim_time: $(var use_sim_time) }
            shared: true
            at: launch/collision_detector_node.launch.py:93
        parameters:
          autostart: true
          node_names: [ collision_detector ]
        at: launch/collision_detector_node.launch.py:100
      lifecycle_manager_collision_detector_2:
        from: nav2_lifecycle_manager.LifecycleManager
        name: lifecycle_manager_collision_detector
        plugin: nav2_lifecycle_manager::LifecycleManager
        container: /$(var namespace)/$(var container_name)
        if: $(var use_composition)
        namespace: $(if $(not-equals $(var namespace) '') $(var namespace) '')
        remap: { /tf: tf, /tf_static: tf_static }
        parameterSources:
          - values: { use_sim_time: $(var use_sim_time) }
            shared: true
            at: launch/collision_detector_node.launch.py:123
        parameters:
          autostart: true
          node_names: [ collision_detector ]
        at: launch/collision_detector_node.launch.py:133
    at: launch/collision_detector_node.launch.py
  collision_monitor_node:
    fromFile: nav2_collision_monitor/launch/collision_monitor_node.launch.py
    launchFile: true
    arguments:
      container_name: { default: nav2_container }
      namespace: { default: "" }
      params_file:
        default: $(find-pkg-share nav2_collision_monitor)/params/collision_monitor_params.yaml
      use_composition: { default: "True" }
      use_sim_time: { default: "True" }
    nodes:
      collision_monitor:
        from: nav2_collision_monitor.collision_monitor
        name: null
        if: $(eval 'not $(var use_composition)')
        namespace: $(if $(not-equals $(var namespace) '') $(var namespace) '')
        remap: { /tf: tf, /tf_static: tf_static }
        parameterSources:
          - values: { use_sim_time: $(var use_sim_time) }
            shared: true
            at: launch/collision_monitor_node.launch.py:96
          - path: $(edited $(var params_file) root '')
            substitutes: true
            namespace: $(var namespace)
            at: launch/collision_monitor_node.launch.py:112
        at: launch/collision_monitor_node.launch.py:112
      collision_monitor_2:
        from: nav2_collision_monitor.CollisionMonitor
        name: collision_monitor
        plugin: nav2_collision_monitor::CollisionMonitor
        container: /$(var namespace)/$(var container_name)
        if: $(var use_composition)
        namespace: $(if $(not-equals $(var namespace) '') $(var namespace) '')
        remap: { /tf: tf, /tf_static: tf_static }
        parameterSources:
          - values: { use_sim_time: $(var use_sim_time) }
            shared: true
            at: launch/collision_monitor_node.launch.py:126
          - path: $(edited $(var params_file) root '')
            substitutes: true
            namespace: $(var namespace)
            at: launch/collision_monitor_node.launch.py:146
        at: launch/collision_monitor_node.launch.py:146
      lifecycle_manager_collision_monitor:
        from: nav2_lifecycle_manager.lifecycle_manager
        if: $(eval 'not $(var use_composition)')
        namespace: $(if $(not-equals $(var namespace) '') $(var namespace) '')
        remap: { /tf: tf, /tf_static: tf_static }
        parameterSources:
          - values: { use_sim_time: $(var use_sim_time) }
            shared: true
            at: launch/collision_monitor_node.launch.py:96
        parameters:
          autostart: true
          node_names: [ collision_monitor ]
        at: launch/collision_monitor_node.launch.py:103
      lifecycle_manager_collision_monitor_2:
        from: nav2_lifecycle_manager.LifecycleManager
        name: lifecycle_manager_collision_monitor
        plugin: nav2_lifecycle_manager::LifecycleManager
        container: /$(var namespace)/$(var container_name)
        if: $(var use_composition)
        namespace: $(if $(not-equals $(var namespace) '') $(var namespace) '')
        remap: { /tf: tf, /tf_static: tf_static }
        parameterSources:
          - values: { use_sim_time: $(var use_sim_time) }
            shared: true
            at: launch/collision_monitor_node.launch.py:126
        parameters:
          autostart: true
          node_names: [ collision_monitor ]
        at: launch/collision_monitor_node.launch.py:136
    at: launch/collision_monitor_node.launch.py
parameterFiles:
  params/collision_detector_params.yaml:
    collision_detector:
      ros__parameters:
        PolygonFront:
          action_type: none
          enabled: true
          min_points: 4
          points: "[[0.3, 0.3], [0.3, -0.3], [0.0, -0.3], [0.0, 0.3]]"
          polygon_pub_topic: polygon_front
          type: polygon
          visualize: true
        base_frame_id: base_footprint
        base_shift_correction: true
        frequency: 10.0
        observation_sources: [ scan ]
        odom_frame_id: odom
        pointcloud:
          enabled: true
          max_height: 0.5
          min_height: 0.1
          topic: /intel_realsense_r200_depth/points
          type: pointcloud
        polygons: [ PolygonFront ]
        scan: { enabled: true, topic: scan, type: scan }
        source_timeout: 5.0
        transform_tolerance: 0.5
  params/collision_monitor_params.yaml:
    collision_monitor:
      ros__parameters:
        FootprintApproach:
          action_type: approach
          enabled: true
          footprint_topic: /local_costmap/published_footprint
          min_points: 6
          simulation_time_step: 0.1
          time_before_collision: 2.0
          type: polygon
          visualize: false
        PolygonLimit:
          action_type: limit
          angular_limit: 0.5
          enabled: true
          linear_limit: 0.4
          min_points: 4
          points: "[[0.5, 0.5], [0.5, -0.5], [-0.5, -0.5], [-0.5, 0.5]]"
          polygon_pub_topic: polygon_limit
          type: polygon
          visualize: true
        PolygonSlow:
          action_type: slowdown
          enabled: true
          min_points: 4
          points: "[[0.4, 0.4], [0.4, -0.4], [-0.4, -0.4], [-0.4, 0.4]]"
          polygon_pub_topic: polygon_slowdown
          slowdown_ratio: 0.3
          type: polygon
          visualize: true
        PolygonStop:
          action_type: stop
          enabled: true
          min_points: 4
          points: "[[0.3, 0.3], [0.3, -0.3], [0.0, -0.3], [0.0, 0.3]]"
          polygon_pub_topic: polygon_stop
          type: polygon
          visualize: true
        VelocityPolygonStop:
          action_type: stop
          enabled: true
          holonomic: false
          min_points: 6
          polygon_pub_topic: velocity_polygon_stop
          rotation:
            linear_max: 0.05
            linear_min: 0.0
            points: "[[0.3, 0.3], [0.3, -0.3], [-0.3, -0.3], [-0.3, 0.3]]"
            theta_max: 1.0
            theta_min: -1.0
          stopped:
            linear_max: 1.0
            linear_min: -1.0
            points: "[[0.25, 0.25], [0.25, -0.25], [-0.25, -0.25], [-0.25, 0.25]]"
            theta_max: 1.0
            theta_min: -1.0
          translation_backward:
            linear_max: 0.0
            linear_min: -1.0
            points: "[[0.2, 0.3], [0.2, -0.3], [-0.35, -0.3], [-0.35, 0.3]]"
            theta_max: 1.0
            theta_min: -1.0
          translation_forward:
            linear_max: 1.0
            linear_min: 0.0
            points: "[[0.35, 0.3], [0.35, -0.3], [-0.2, -0.3], [-0.2, 0.3]]"
            theta_max: 1.0
            theta_min: -1.0
          type: velocity_polygon
          velocity_polygons: [ rotation, translation_forward, translation_backward, stopped ]
          visualize: true
        base_frame_id: base_footprint
        base_shift_correction: true
        cmd_vel_in_topic: cmd_vel_smoothed
        cmd_vel_out_topic: cmd_vel
        observation_sources: [ scan ]
        odom_frame_id: odom
        pointcloud:
          enabled: true
          max_height: 0.5
          min_height: 0.1
          topic: /intel_realsense_r200_depth/points
          type: pointcloud
          use_global_height: false
        polygons: [ PolygonStop ]
        scan: { enabled: true, topic: scan, type: scan }
        source_timeout: 5.0
        state_topic: collision_monitor_state
        stop_pub_timeout: 2.0
        transform_tolerance: 0.5
