format: 2
name: nav2_collision_monitor
version: 1.1.20+2
ros: 2
fromGitRepo: https://github.com/ros-navigation/navigation2.git:humble
commit: 3c3db59d6969d8ecee8e68468693d006397f4a0c
path: nav2_collision_monitor
license: Apache-2.0
buildType: ament_cmake
dependencies:
  geometry_msgs: "*"
  nav2_common: "*"
  nav2_costmap_2d: "*"
  nav2_util: "*"
  rclcpp: "*"
  rclcpp_components: "*"
  sensor_msgs: "*"
  tf2: "*"
  tf2_geometry_msgs: "*"
  tf2_msgs: "*"
  tf2_ros: "*"
artifacts:
  collision_monitor:
    node: collision_monitor
    plugin: nav2_collision_monitor::CollisionMonitor
    lifecycle: true
    at: src/collision_monitor_node.cpp:31
    publishers:
      "*":
        type: geometry_msgs/msg/PolygonStamped
        nameFrom: $(param $(item).polygon_pub_topic)
        conditional: true
        if: $(param $(item).visualize)
        each: [ $(param polygons) ]
        qos: { reliability: system_default, durability: system_default }
        at: src/polygon.cpp:82
      cmd_vel:
        type: geometry_msgs/msg/Twist
        nameFrom: $(param cmd_vel_out_topic)
        qos: { depth: 1 }
        at: src/collision_monitor_node.cpp:67
    subscribers:
      /tf:
        type: tf2_msgs/msg/TFMessage
        onHelper: true
        qos: { depth: 100 }
        at: src/collision_monitor_node.cpp:54
      /tf_static:
        type: tf2_msgs/msg/TFMessage
        onHelper: true
        qos: { depth: 100, durability: transient_local }
        at: src/collision_monitor_node.cpp:54
      cmd_vel_raw:
        type: geometry_msgs/msg/Twist
        nameFrom: $(param cmd_vel_in_topic)
        qos: { depth: 1 }
        at: src/collision_monitor_node.cpp:64
      local_costmap/published_footprint:
        type: geometry_msgs/msg/PolygonStamped
        nameFrom: $(param $(item).footprint_topic)
        conditional: true
        if: $(and $(equals $(param $(item).type) polygon) $(not $(equals $(param $(item).action_type) stop)) $(not $(equals $(param $(item).action_type) slowdown)) $(not $(equals $(param $(item).footprint_topic) '')))
        each: [ $(param polygons) ]
        qos: { reliability: system_default, durability: system_default }
        at: src/polygon.cpp:64
      scan:
        type: sensor_msgs/msg/LaserScan
        otherTypes: [ sensor_msgs/msg/PointCloud2, sensor_msgs/msg/Range ]
        nameFrom: $(param $(item).topic)
        conditional: true
        each: [ $(param observation_sources) ]
        cases:
          - { if: $(equals $(param $(item).type) scan), type: sensor_msgs/msg/LaserScan }
          - { if: $(equals $(param $(item).type) pointcloud), type: sensor_msgs/msg/PointCloud2 }
          - { if: $(equals $(param $(item).type) range), type: sensor_msgs/msg/Range }
        qos: { profile: sensor_qos }
        at: src/scan.cpp:60
    parameters:
      "*.action_type":
        type: String
        nameFrom: $(item).action_type
        each: [ $(param polygons) ]
        required: true
        at: src/polygon.cpp:242
      "*.enabled":
        type: Boolean
        default: true
        nameFrom: $(item).enabled
        each: [ $(param polygons) ]
        at: src/polygon.cpp:257
      "*.enabled (2)":
        type: Boolean
        default: true
        nameFrom: $(item).enabled
        each: [ $(param observation_sources) ]
        at: src/source.cpp:72
      "*.footprint_topic":
        type: String
        default: local_costmap/published_footprint
        nameFrom: $(item).footprint_topic
        if: $(and $(equals $(param $(item).type) polygon) $(not $(equals $(param $(item).action_type) stop)) $(not $(equals $(param $(item).action_type) slowdown)))
        each: [ $(param polygons) ]
        at: src/polygon.cpp:316
      "*.max_height":
        type: Double
        default: 0.5
        nameFrom: $(item).max_height
        if: $(equals $(param $(item).type) pointcloud)
        each: [ $(param observation_sources) ]
        at: src/pointcloud.cpp:134
      "*.max_points":
        type: Integer
        default: 3
        nameFrom: $(item).max_points
        each: [ $(param polygons) ]
        at: src/polygon.cpp:261
      "*.min_height":
        type: Double
        default: 0.05
        nameFrom: $(item).min_height
        if: $(equals $(param $(item).type) pointcloud)
        each: [ $(param observation_sources) ]
        at: src/pointcloud.cpp:131
      "*.obstacles_angle":
        type: Double
        default: 0.017453292519943295
        nameFrom: $(item).obstacles_angle
        if: $(equals $(param $(item).type) range)
        each: [ $(param observation_sources) ]
        at: src/range.cpp:155
      "*.points":
        type: Array[Double]
        nameFrom: $(item).points
        if: $(and $(equals $(param $(item).type) polygon) $(or $(equals $(param $(item).action_type) stop) $(equals $(param $(item).action_type) slowdown)))
        each: [ $(param polygons) ]
        required: true
        at: src/polygon.cpp:331
      "*.polygon_pub_topic":
        type: String
        defaultFrom: $(item)
        nameFrom: $(item).polygon_pub_topic
        if: $(param $(item).visualize)
        each: [ $(param polygons) ]
        at: src/polygon.cpp:287
      "*.radius":
        type: Double
        nameFrom: $(item).radius
        if: $(equals $(param $(item).type) circle)
        each: [ $(param polygons) ]
        required: true
        at: src/circle.cpp:89
      "*.simulation_time_step":
        type: Double
        default: 0.1
        nameFrom: $(item).simulation_time_step
        if: $(and $(not $(equals $(param $(item).action_type) stop)) $(not $(equals $(param $(item).action_type) slowdown)))
        each: [ $(param polygons) ]
        at: src/polygon.cpp:276
      "*.slowdown_ratio":
        type: Double
        default: 0.5
        nameFrom: $(item).slowdown_ratio
        if: $(equals $(param $(item).action_type) slowdown)
        each: [ $(param polygons) ]
        at: src/polygon.cpp:266
      "*.time_before_collision":
        type: Double
        default: 2.0
        nameFrom: $(item).time_before_collision
        if: $(and $(not $(equals $(param $(item).action_type) stop)) $(not $(equals $(param $(item).action_type) slowdown)))
        each: [ $(param polygons) ]
        at: src/polygon.cpp:272
      "*.topic":
        type: String
        default: scan
        nameFrom: $(item).topic
        each: [ $(param observation_sources) ]
        at: src/source.cpp:67
      "*.type":
        type: String
        nameFrom: $(item).type
        each: [ $(param polygons) ]
        required: true
        at: src/collision_monitor_node.cpp:250
      "*.type (2)":
        type: String
        default: scan
        nameFrom: $(item).type
        each: [ $(param observation_sources) ]
        at: src/collision_monitor_node.cpp:298
      "*.visualize":
        type: Boolean
        default: false
        nameFrom: $(item).visualize
        each: [ $(param polygons) ]
        at: src/polygon.cpp:282
      base_frame_id: { type: String, default: base_footprint, at: src/collision_monitor_node.cpp:200 }
      base_shift_correction: { type: Boolean, default: true, at: src/collision_monitor_node.cpp:214 }
      cmd_vel_in_topic: { type: String, default: cmd_vel_raw, at: src/collision_monitor_node.cpp:193 }
      cmd_vel_out_topic: { type: String, default: cmd_vel, at: src/collision_monitor_node.cpp:196 }
      observation_sources: { type: "Array[String]", required: true, at: src/collision_monitor_node.cpp:294 }
      odom_frame_id: { type: String, default: odom, at: src/collision_monitor_node.cpp:203 }
      polygons: { type: "Array[String]", default: [], at: src/collision_monitor_node.cpp:245 }
      source_timeout: { type: Double, default: 2.0, at: src/collision_monitor_node.cpp:210 }
      stop_pub_timeout: { type: Double, default: 1.0, at: src/collision_monitor_node.cpp:219 }
      transform_tolerance: { type: Double, default: 0.1, at: src/collision_monitor_node.cpp:206 }
systems:
  collision_monitor_node:
    fromFile: nav2_collision_monitor/launch/collision_monitor_node.launch.py
    launchFile: true
    arguments:
      namespace: { default: "" }
      params_file:
        default: $(find-pkg-share nav2_collision_monitor)/params/collision_monitor_params.yaml
      use_sim_time: { default: "True" }
    nodes:
      collision_monitor:
        from: nav2_collision_monitor.collision_monitor
        name: null
        parameterSources:
          - path: $(var params_file)
            substitutes: true
            namespace: $(var namespace)
            rewrites: { use_sim_time: $(var use_sim_time) }
            at: launch/collision_monitor_node.launch.py:82
        at: launch/collision_monitor_node.launch.py:82
      lifecycle_manager:
        from: nav2_lifecycle_manager.lifecycle_manager
        parameters:
          autostart: true
          node_names: [ collision_monitor ]
          use_sim_time: $(var use_sim_time)
        at: launch/collision_monitor_node.launch.py:72
    at: launch/collision_monitor_node.launch.py
parameterFiles:
  params/collision_monitor_params.yaml:
    collision_monitor:
      ros__parameters:
        FootprintApproach:
          action_type: approach
          enabled: true
          footprint_topic: /local_costmap/published_footprint
          max_points: 5
          simulation_time_step: 0.1
          time_before_collision: 2.0
          type: polygon
          visualize: false
        PolygonSlow:
          action_type: slowdown
          enabled: true
          max_points: 3
          points:
            - 0.4
            - 0.4
            - 0.4
            - -0.4
            - -0.4
            - -0.4
            - -0.4
            - 0.4
          polygon_pub_topic: polygon_slowdown
          slowdown_ratio: 0.3
          type: polygon
          visualize: true
        PolygonStop:
          action_type: stop
          enabled: true
          max_points: 3
          points:
            - 0.3
            - 0.3
            - 0.3
            - -0.3
            - 0.0
            - -0.3
            - 0.0
            - 0.3
          polygon_pub_topic: polygon_stop
          type: polygon
          visualize: true
        base_frame_id: base_footprint
        base_shift_correction: true
        cmd_vel_in_topic: cmd_vel_raw
        cmd_vel_out_topic: cmd_vel
        observation_sources: [ scan ]
        odom_frame_id: odom
        pointcloud:
          enabled: true
          max_height: 0.5
          min_height: 0.1
          topic: /intel_realsense_r200_depth/points
          type: pointcloud
        polygons: [ PolygonStop ]
        scan: { enabled: true, topic: /scan, type: scan }
        source_timeout: 5.0
        stop_pub_timeout: 2.0
        transform_tolerance: 0.5
        use_sim_time: true
