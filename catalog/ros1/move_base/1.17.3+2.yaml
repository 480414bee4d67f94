format: 2
name: move_base
version: 1.17.3+2
ros: 1
fromGitRepo: https://github.com/ros-planning/navigation.git:noetic-devel
commit: 9ad644198e132d0e950579a3bc72c29da46e60b0
path: move_base
license: BSD
buildType: catkin
description: Drives a ROS 1 robot to a goal, with a global planner, a local planner and their costmaps.
dependencies:
  actionlib: "*"
  base_local_planner: "*"
  clear_costmap_recovery: "*"
  cmake_modules: "*"
  costmap_2d: "*"
  dynamic_reconfigure: "*"
  geometry_msgs: "*"
  map_msgs: "*"
  message_generation: "*"
  message_runtime: "*"
  move_base_msgs: "*"
  nav_core: "*"
  nav_msgs: "*"
  navfn: "*"
  pluginlib: "*"
  roscpp: "*"
  rospy: "*"
  rotate_recovery: "*"
  std_srvs: "*"
  tf2_geometry_msgs: "*"
  tf2_msgs: "*"
  tf2_ros: "*"
  visualization_msgs: "*"
artifacts:
  move_base:
    node: move_base_node
    partial: true
    at: src/move_base_node.cpp:34
    publishers:
      cmd_vel:
        type: geometry_msgs/msg/Twist
        qos: { depth: 1 }
        at: src/move_base.cpp:96
      move_base/goal:
        type: move_base_msgs/msg/MoveBaseActionGoal
        nameFrom: $(remapped move_base)/goal
        qos: { depth: 1 }
        at: src/move_base.cpp:100
      move_base/recovery_status:
        type: move_base_msgs/msg/RecoveryStatus
        nameFrom: $(remapped move_base)/recovery_status
        qos: { depth: 1 }
        at: src/move_base.cpp:101
      ~/current_goal:
        type: geometry_msgs/msg/PoseStamped
        qos: { depth: 0 }
        at: src/move_base.cpp:97
      ~/global_costmap/costmap:
        type: nav_msgs/msg/OccupancyGrid
        nameFrom: $(remapped ~/global_costmap)/costmap
        qos: { depth: 1 }
        at: ../costmap_2d/src/costmap_2d_ros.cpp:159
      ~/global_costmap/costmap_updates:
        type: map_msgs/msg/OccupancyGridUpdate
        nameFrom: $(remapped ~/global_costmap)/costmap_updates
        qos: { depth: 1 }
        at: ../costmap_2d/src/costmap_2d_publisher.cpp:54
      ~/global_costmap/footprint:
        type: geometry_msgs/msg/PolygonStamped
        nameFrom: $(remapped ~/global_costmap)/$(param global_costmap/published_footprint)
        qos: { depth: 1 }
        at: ../costmap_2d/src/costmap_2d_ros.cpp:155
      ~/local_costmap/costmap:
        type: nav_msgs/msg/OccupancyGrid
        nameFrom: $(remapped ~/local_costmap)/costmap
        qos: { depth: 1 }
        at: ../costmap_2d/src/costmap_2d_ros.cpp:159
      ~/local_costmap/costmap_updates:
        type: map_msgs/msg/OccupancyGridUpdate
        nameFrom: $(remapped ~/local_costmap)/costmap_updates
        qos: { depth: 1 }
        at: ../costmap_2d/src/costmap_2d_publisher.cpp:54
      ~/local_costmap/footprint:
        type: geometry_msgs/msg/PolygonStamped
        nameFrom: $(remapped ~/local_costmap)/$(param local_costmap/published_footprint)
        qos: { depth: 1 }
        at: ../costmap_2d/src/costmap_2d_ros.cpp:155
    subscribers:
      /tf:
        type: tf2_msgs/msg/TFMessage
        qos: { depth: 100 }
        at: src/move_base_node.cpp:36
      /tf_static:
        type: tf2_msgs/msg/TFMessage
        qos: { depth: 100, durability: transient_local }
        at: src/move_base_node.cpp:36
      move_base_simple/goal:
        type: geometry_msgs/msg/PoseStamped
        nameFrom: $(remapped move_base_simple)/goal
        qos: { depth: 1 }
        at: src/move_base.cpp:107
      ~/global_costmap/footprint:
        type: geometry_msgs/msg/Polygon
        nameFrom: $(remapped ~/global_costmap)/$(param global_costmap/footprint_topic)
        qos: { depth: 1 }
        at: ../costmap_2d/src/costmap_2d_ros.cpp:147
      ~/local_costmap/footprint:
        type: geometry_msgs/msg/Polygon
        nameFrom: $(remapped ~/local_costmap)/$(param local_costmap/footprint_topic)
        qos: { depth: 1 }
        at: ../costmap_2d/src/costmap_2d_ros.cpp:147
    serviceservers:
      ~/clear_costmaps: { type: std_srvs/srv/Empty, at: src/move_base.cpp:154 }
      ~/make_plan: { type: nav_msgs/srv/GetPlan, at: src/move_base.cpp:151 }
    actionservers:
      move_base: { type: move_base_msgs/action/MoveBase, at: src/move_base.cpp:61 }
    parameters:
      base_global_planner: { type: String, default: navfn/NavfnROS, at: src/move_base.cpp:70 }
      base_local_planner:
        type: String
        default: base_local_planner/TrajectoryPlannerROS
        at: src/move_base.cpp:71
      clearing_radius:
        type: Double
        default: 0.46
        defaultFrom: $(param local_costmap/circumscribed_radius)
        at: src/move_base.cpp:112
      clearing_rotation_allowed: { type: Boolean, default: true, at: src/move_base.cpp:116 }
      conservative_reset_dist:
        type: Double
        default: 3.0
        range: { min: 0.0, max: 50.0 }
        at: src/move_base.cpp:113
      controller_frequency:
        type: Double
        default: 20.0
        range: { min: 0.0, max: 100.0 }
        at: src/move_base.cpp:75
      controller_patience:
        type: Double
        default: 15.0
        range: { min: 0.0, max: 100.0 }
        at: src/move_base.cpp:77
      footprint: { type: "*", at: ../costmap_2d/src/footprint.cpp:221 }
      footprint_topic: { type: String, default: footprint, at: ../costmap_2d/src/costmap_2d_ros.cpp:146 }
      global_costmap/*:
        type: "*"
        nameFrom: global_costmap/$(item)
        if: $(not $(given global_costmap/plugins))
        each: [ $(words $(param global_costmap/observation_sources)) ]
        at: ../costmap_2d/src/costmap_2d_ros.cpp:59
      global_costmap/always_send_full_costmap: { type: Boolean, default: false, at: ../costmap_2d/src/costmap_2d_ros.cpp:110 }
      global_costmap/cost_scaling_factor: { type: "*", at: ../costmap_2d/src/costmap_2d_ros.cpp:254 }
      global_costmap/footprint: { type: String, default: "[]", at: ../costmap_2d/cfg/Costmap2D.cfg:19 }
      global_costmap/footprint_padding: { type: Double, default: 0.01, at: ../costmap_2d/cfg/Costmap2D.cfg:21 }
      global_costmap/footprint_topic: { type: String, default: footprint, at: ../costmap_2d/src/costmap_2d_ros.cpp:146 }
      global_costmap/global_frame: { type: String, default: map, at: src/move_base.cpp:73 }
      global_costmap/height:
        type: Integer
        default: 10
        range: { min: 0 }
        at: ../costmap_2d/cfg/Costmap2D.cfg:13
      global_costmap/inflation_radius: { type: "*", at: ../costmap_2d/src/costmap_2d_ros.cpp:255 }
      global_costmap/lethal_cost_threshold:
        type: "*"
        if: $(or $(given global_costmap/plugins) $(and $(given global_costmap/static_map) $(param global_costmap/static_map)))
        at: ../costmap_2d/src/costmap_2d_ros.cpp:213
      global_costmap/map_topic:
        type: "*"
        if: $(or $(given global_costmap/plugins) $(and $(given global_costmap/static_map) $(param global_costmap/static_map)))
        at: ../costmap_2d/src/costmap_2d_ros.cpp:211
      global_costmap/map_type:
        type: String
        if: $(not $(given global_costmap/plugins))
        at: ../costmap_2d/src/costmap_2d_ros.cpp:218
      global_costmap/mark_threshold:
        type: "*"
        if: $(or $(given global_costmap/plugins) $(and $(given global_costmap/map_type) $(equals $(param global_costmap/map_type) voxel)))
        at: ../costmap_2d/src/costmap_2d_ros.cpp:228
      global_costmap/max_obstacle_height: { type: "*", at: ../costmap_2d/src/costmap_2d_ros.cpp:240 }
      global_costmap/observation_sources:
        type: String
        default: ""
        if: $(not $(given global_costmap/plugins))
        at: ../costmap_2d/src/costmap_2d_ros.cpp:244
      global_costmap/obstacle_range: { type: "*", at: ../costmap_2d/src/costmap_2d_ros.cpp:242 }
      global_costmap/origin_x: { type: Double, default: 0.0, at: ../costmap_2d/cfg/Costmap2D.cfg:15 }
      global_costmap/origin_y: { type: Double, default: 0.0, at: ../costmap_2d/cfg/Costmap2D.cfg:16 }
      global_costmap/origin_z:
        type: "*"
        if: $(or $(given global_costmap/plugins) $(and $(given global_costmap/map_type) $(equals $(param global_costmap/map_type) voxel)))
        at: ../costmap_2d/src/costmap_2d_ros.cpp:225
      global_costmap/plugins: { type: "*", at: ../costmap_2d/src/costmap_2d_ros.cpp:124 }
      global_costmap/publish_frequency:
        type: Double
        default: 0.0
        range: { min: 0.0, max: 100.0 }
        at: ../costmap_2d/cfg/Costmap2D.cfg:9
      global_costmap/publish_voxel_map:
        type: "*"
        if: $(or $(given global_costmap/plugins) $(and $(given global_costmap/map_type) $(equals $(param global_costmap/map_type) voxel)))
        at: ../costmap_2d/src/costmap_2d_ros.cpp:230
      global_costmap/published_footprint: { type: String, default: footprint, at: ../costmap_2d/src/costmap_2d_ros.cpp:154 }
      global_costmap/raytrace_range: { type: "*", at: ../costmap_2d/src/costmap_2d_ros.cpp:241 }
      global_costmap/resolution:
        type: Double
        default: 0.05
        range: { min: 0.0, max: 50.0 }
        at: ../costmap_2d/cfg/Costmap2D.cfg:14
      global_costmap/robot_base_frame: { type: String, default: base_link, at: src/move_base.cpp:72 }
      global_costmap/robot_radius:
        type: Double
        default: 0.46
        range: { min: 0.0, max: 10.0 }
        at: ../costmap_2d/cfg/Costmap2D.cfg:20
      global_costmap/rolling_window: { type: Boolean, default: false, at: ../costmap_2d/src/costmap_2d_ros.cpp:108 }
      global_costmap/static_map:
        type: Boolean
        if: $(not $(given global_costmap/plugins))
        at: ../costmap_2d/src/costmap_2d_ros.cpp:203
      global_costmap/track_unknown_space: { type: Boolean, default: false, at: ../costmap_2d/src/costmap_2d_ros.cpp:109 }
      global_costmap/transform_tolerance:
        type: Double
        default: 0.3
        range: { min: 0.0, max: 10.0 }
        at: ../costmap_2d/cfg/Costmap2D.cfg:7
      global_costmap/unknown_cost_value:
        type: "*"
        if: $(or $(given global_costmap/plugins) $(and $(given global_costmap/static_map) $(param global_costmap/static_map)))
        at: ../costmap_2d/src/costmap_2d_ros.cpp:212
      global_costmap/unknown_threshold:
        type: "*"
        if: $(or $(given global_costmap/plugins) $(and $(given global_costmap/map_type) $(equals $(param global_costmap/map_type) voxel)))
        at: ../costmap_2d/src/costmap_2d_ros.cpp:229
      global_costmap/update_frequency:
        type: Double
        default: 5.0
        range: { min: 0.0, max: 100.0 }
        at: ../costmap_2d/cfg/Costmap2D.cfg:8
      global_costmap/width:
        type: Integer
        default: 10
        range: { min: 0 }
        at: ../costmap_2d/cfg/Costmap2D.cfg:12
      global_costmap/z_resolution:
        type: "*"
        if: $(or $(given global_costmap/plugins) $(and $(given global_costmap/map_type) $(equals $(param global_costmap/map_type) voxel)))
        at: ../costmap_2d/src/costmap_2d_ros.cpp:226
      global_costmap/z_voxels:
        type: "*"
        if: $(or $(given global_costmap/plugins) $(and $(given global_costmap/map_type) $(equals $(param global_costmap/map_type) voxel)))
        at: ../costmap_2d/src/costmap_2d_ros.cpp:227
      local_costmap/*:
        type: "*"
        nameFrom: local_costmap/$(item)
        if: $(not $(given local_costmap/plugins))
        each: [ $(words $(param local_costmap/observation_sources)) ]
        at: ../costmap_2d/src/costmap_2d_ros.cpp:59
      local_costmap/always_send_full_costmap: { type: Boolean, default: false, at: ../costmap_2d/src/costmap_2d_ros.cpp:110 }
      local_costmap/circumscribed_radius: { type: Double, default: 0.46, at: src/move_base.cpp:111 }
      local_costmap/cost_scaling_factor: { type: "*", at: ../costmap_2d/src/costmap_2d_ros.cpp:254 }
      local_costmap/footprint: { type: String, default: "[]", at: ../costmap_2d/cfg/Costmap2D.cfg:19 }
      local_costmap/footprint_padding: { type: Double, default: 0.01, at: ../costmap_2d/cfg/Costmap2D.cfg:21 }
      local_costmap/footprint_topic: { type: String, default: footprint, at: ../costmap_2d/src/costmap_2d_ros.cpp:146 }
      local_costmap/global_frame: { type: String, default: map, at: ../costmap_2d/src/costmap_2d_ros.cpp:85 }
      local_costmap/height:
        type: Integer
        default: 10
        range: { min: 0 }
        at: ../costmap_2d/cfg/Costmap2D.cfg:13
      local_costmap/inflation_radius: { type: "*", at: ../costmap_2d/src/costmap_2d_ros.cpp:255 }
      local_costmap/inscribed_radius: { type: Double, default: 0.325, at: src/move_base.cpp:110 }
      local_costmap/lethal_cost_threshold:
        type: "*"
        if: $(or $(given local_costmap/plugins) $(and $(given local_costmap/static_map) $(param local_costmap/static_map)))
        at: ../costmap_2d/src/costmap_2d_ros.cpp:213
      local_costmap/map_topic:
        type: "*"
        if: $(or $(given local_costmap/plugins) $(and $(given local_costmap/static_map) $(param local_costmap/static_map)))
        at: ../costmap_2d/src/costmap_2d_ros.cpp:211
      local_costmap/map_type:
        type: String
        if: $(not $(given local_costmap/plugins))
        at: ../costmap_2d/src/costmap_2d_ros.cpp:218
      local_costmap/mark_threshold:
        type: "*"
        if: $(or $(given local_costmap/plugins) $(and $(given local_costmap/map_type) $(equals $(param local_costmap/map_type) voxel)))
        at: ../costmap_2d/src/costmap_2d_ros.cpp:228
      local_costmap/max_obstacle_height: { type: "*", at: ../costmap_2d/src/costmap_2d_ros.cpp:240 }
      local_costmap/observation_sources:
        type: String
        default: ""
        if: $(not $(given local_costmap/plugins))
        at: ../costmap_2d/src/costmap_2d_ros.cpp:244
      local_costmap/obstacle_range: { type: "*", at: ../costmap_2d/src/costmap_2d_ros.cpp:242 }
      local_costmap/origin_x: { type: Double, default: 0.0, at: ../costmap_2d/cfg/Costmap2D.cfg:15 }
      local_costmap/origin_y: { type: Double, default: 0.0, at: ../costmap_2d/cfg/Costmap2D.cfg:16 }
      local_costmap/origin_z:
        type: "*"
        if: $(or $(given local_costmap/plugins) $(and $(given local_costmap/map_type) $(equals $(param local_costmap/map_type) voxel)))
        at: ../costmap_2d/src/costmap_2d_ros.cpp:225
      local_costmap/plugins: { type: "*", at: ../costmap_2d/src/costmap_2d_ros.cpp:124 }
      local_costmap/publish_frequency:
        type: Double
        default: 0.0
        range: { min: 0.0, max: 100.0 }
        at: ../costmap_2d/cfg/Costmap2D.cfg:9
      local_costmap/publish_voxel_map:
        type: "*"
        if: $(or $(given local_costmap/plugins) $(and $(given local_costmap/map_type) $(equals $(param local_costmap/map_type) voxel)))
        at: ../costmap_2d/src/costmap_2d_ros.cpp:230
      local_costmap/published_footprint: { type: String, default: footprint, at: ../costmap_2d/src/costmap_2d_ros.cpp:154 }
      local_costmap/raytrace_range: { type: "*", at: ../costmap_2d/src/costmap_2d_ros.cpp:241 }
      local_costmap/resolution:
        type: Double
        default: 0.05
        range: { min: 0.0, max: 50.0 }
        at: ../costmap_2d/cfg/Costmap2D.cfg:14
      local_costmap/robot_base_frame: { type: String, default: base_link, at: ../costmap_2d/src/costmap_2d_ros.cpp:86 }
      local_costmap/robot_radius:
        type: Double
        default: 0.46
        range: { min: 0.0, max: 10.0 }
        at: ../costmap_2d/cfg/Costmap2D.cfg:20
      local_costmap/rolling_window: { type: Boolean, default: false, at: ../costmap_2d/src/costmap_2d_ros.cpp:108 }
      local_costmap/static_map:
        type: Boolean
        if: $(not $(given local_costmap/plugins))
        at: ../costmap_2d/src/costmap_2d_ros.cpp:203
      local_costmap/track_unknown_space: { type: Boolean, default: false, at: ../costmap_2d/src/costmap_2d_ros.cpp:109 }
      local_costmap/transform_tolerance:
        type: Double
        default: 0.3
        range: { min: 0.0, max: 10.0 }
        at: ../costmap_2d/cfg/Costmap2D.cfg:7
      local_costmap/unknown_cost_value:
        type: "*"
        if: $(or $(given local_costmap/plugins) $(and $(given local_costmap/static_map) $(param local_costmap/static_map)))
        at: ../costmap_2d/src/costmap_2d_ros.cpp:212
      local_costmap/unknown_threshold:
        type: "*"
        if: $(or $(given local_costmap/plugins) $(and $(given local_costmap/map_type) $(equals $(param local_costmap/map_type) voxel)))
        at: ../costmap_2d/src/costmap_2d_ros.cpp:229
      local_costmap/update_frequency:
        type: Double
        default: 5.0
        range: { min: 0.0, max: 100.0 }
        at: ../costmap_2d/cfg/Costmap2D.cfg:8
      local_costmap/width:
        type: Integer
        default: 10
        range: { min: 0 }
        at: ../costmap_2d/cfg/Costmap2D.cfg:12
      local_costmap/z_resolution:
        type: "*"
        if: $(or $(given local_costmap/plugins) $(and $(given local_costmap/map_type) $(equals $(param local_costmap/map_type) voxel)))
        at: ../costmap_2d/src/costmap_2d_ros.cpp:226
      local_costmap/z_voxels:
        type: "*"
        if: $(or $(given local_costmap/plugins) $(and $(given local_costmap/map_type) $(equals $(param local_costmap/map_type) voxel)))
        at: ../costmap_2d/src/costmap_2d_ros.cpp:227
      make_plan_add_unreachable_goal: { type: Boolean, default: true, at: src/move_base.cpp:85 }
      make_plan_clear_costmap: { type: Boolean, default: true, at: src/move_base.cpp:84 }
      max_planning_retries:
        type: Integer
        default: -1
        range: { min: -1, max: 1000 }
        at: src/move_base.cpp:78
      oscillation_distance:
        type: Double
        default: 0.5
        range: { min: 0.0, max: 10.0 }
        at: src/move_base.cpp:81
      oscillation_timeout:
        type: Double
        default: 0.0
        range: { min: 0.0, max: 60.0 }
        at: src/move_base.cpp:80
      planner_frequency:
        type: Double
        default: 0.0
        range: { min: 0.0, max: 100.0 }
        at: src/move_base.cpp:74
      planner_patience:
        type: Double
        default: 5.0
        range: { min: 0.0, max: 100.0 }
        at: src/move_base.cpp:76
      published_footprint_topic: { type: String, default: footprint, at: ../costmap_2d/src/costmap_2d_ros.cpp:154 }
      recovery_behavior_enabled: { type: Boolean, default: true, at: src/move_base.cpp:117 }
      recovery_behaviors: { type: "*", at: src/move_base.cpp:1021 }
      restore_defaults: { type: Boolean, default: false, at: cfg/MoveBase.cfg:32 }
      robot_radius: { type: Double, default: 1.234, at: ../costmap_2d/src/footprint.cpp:242 }
      shutdown_costmaps: { type: Boolean, default: false, at: src/move_base.cpp:115 }
    loads:
      - base: costmap_2d::Layer
        class: "*"
        instance: global_costmap/*
        if: $(given global_costmap/plugins)
        at: ../costmap_2d/src/costmap_2d_ros.cpp:133
      - base: costmap_2d::Layer
        class: "*"
        instance: local_costmap/*
        if: $(given local_costmap/plugins)
        at: ../costmap_2d/src/costmap_2d_ros.cpp:133
      - base: nav_core::BaseGlobalPlanner
        class: $(param base_global_planner)
        instance: $(short-name $(param base_global_planner))
        at: src/move_base.cpp:125
      - base: nav_core::BaseLocalPlanner
        class: $(param base_local_planner)
        instance: $(short-name $(param base_local_planner))
        at: src/move_base.cpp:138
      - base: nav_core::RecoveryBehavior
        class: "*"
        if: $(given recovery_behaviors)
        at: src/move_base.cpp:1070
      - base: nav_core::RecoveryBehavior
        class: clear_costmap_recovery/ClearCostmapRecovery
        instance: conservative_reset
        if: $(unknown)
        at: src/move_base.cpp:1114
      - base: nav_core::RecoveryBehavior
        class: rotate_recovery/RotateRecovery
        instance: rotate_recovery
        if: $(unknown)
        at: src/move_base.cpp:1120
      - base: nav_core::RecoveryBehavior
        class: clear_costmap_recovery/ClearCostmapRecovery
        instance: aggressive_reset
        if: $(unknown)
        at: src/move_base.cpp:1128
systems:
  planner_test:
    fromFile: move_base/planner_test.xml
    launchFile: true
    nodes:
      stageros:
        from: stage.stageros
        args: [ $(find-pkg-share 2dnav_stage)/worlds/willow-pr2-5cm.world ]
        parameters: { base_watchdog_timeout: 0.2 }
        at: planner_test.xml:5
    at: planner_test.xml
overlaid:
  - key: [ description ]
