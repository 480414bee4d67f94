format: 2
name: global_planner
version: 1.17.3+2
ros: 1
fromGitRepo: https://github.com/ros-planning/navigation.git:noetic-devel
commit: 9ad644198e132d0e950579a3bc72c29da46e60b0
path: global_planner
license: BSD
buildType: catkin
dependencies:
  angles: "*"
  costmap_2d: "*"
  dynamic_reconfigure: "*"
  geometry_msgs: "*"
  map_msgs: "*"
  nav_core: "*"
  nav_msgs: "*"
  navfn: "*"
  pluginlib: "*"
  roscpp: "*"
  tf2_geometry_msgs: "*"
  tf2_msgs: "*"
  tf2_ros: "*"
artifacts:
  planner:
    node: global_planner
    partial: true
    at: src/plan_node.cpp:99
    publishers:
      ~/costmap/costmap:
        type: nav_msgs/msg/OccupancyGrid
        nameFrom: $(remapped ~/costmap)/costmap
        qos: { depth: 1 }
        at: src/plan_node.cpp:104
      ~/costmap/costmap_updates:
        type: map_msgs/msg/OccupancyGridUpdate
        nameFrom: $(remapped ~/costmap)/costmap_updates
        qos: { depth: 1 }
        at: ../costmap_2d/src/costmap_2d_publisher.cpp:54
      ~/costmap/footprint:
        type: geometry_msgs/msg/PolygonStamped
        nameFrom: $(remapped ~/costmap)/$(param costmap/published_footprint)
        qos: { depth: 1 }
        at: ../costmap_2d/src/costmap_2d_ros.cpp:155
      ~/planner/plan:
        type: nav_msgs/msg/Path
        nameFrom: $(remapped ~/planner)/plan
        conditional: true
        qos: { depth: 1 }
        at: src/planner_core.cpp:138
      ~/planner/potential:
        type: nav_msgs/msg/OccupancyGrid
        nameFrom: $(remapped ~/planner)/potential
        conditional: true
        qos: { depth: 1 }
        at: src/planner_core.cpp:139
    subscribers:
      /tf:
        type: tf2_msgs/msg/TFMessage
        qos: { depth: 100 }
        at: src/plan_node.cpp:102
      /tf_static:
        type: tf2_msgs/msg/TFMessage
        qos: { depth: 100, durability: transient_local }
        at: src/plan_node.cpp:102
      ~/costmap/footprint:
        type: geometry_msgs/msg/Polygon
        nameFrom: $(remapped ~/costmap)/$(param costmap/footprint_topic)
        qos: { depth: 1 }
        at: ../costmap_2d/src/costmap_2d_ros.cpp:147
      ~/goal:
        type: geometry_msgs/msg/PoseStamped
        qos: { depth: 1 }
        at: src/plan_node.cpp:93
    serviceservers:
      ~/make_plan: { type: navfn/srv/MakeNavPlan, at: src/plan_node.cpp:92 }
      ~/planner/make_plan:
        type: nav_msgs/srv/GetPlan
        nameFrom: $(remapped ~/planner)/make_plan
        conditional: true
        at: src/planner_core.cpp:149
    parameters:
      costmap/*:
        type: "*"
        nameFrom: costmap/$(item)
        if: $(not $(given costmap/plugins))
        each: [ $(words $(param costmap/observation_sources)) ]
        at: ../costmap_2d/src/costmap_2d_ros.cpp:59
      costmap/always_send_full_costmap: { type: Boolean, default: false, at: ../costmap_2d/src/costmap_2d_ros.cpp:110 }
      costmap/cost_scaling_factor: { type: "*", at: ../costmap_2d/src/costmap_2d_ros.cpp:254 }
      costmap/footprint: { type: String, default: "[]", at: ../costmap_2d/cfg/Costmap2D.cfg:19 }
      costmap/footprint_padding: { type: Double, default: 0.01, at: ../costmap_2d/cfg/Costmap2D.cfg:21 }
      costmap/footprint_topic: { type: String, default: footprint, at: ../costmap_2d/src/costmap_2d_ros.cpp:146 }
      costmap/global_frame: { type: String, default: map, at: ../costmap_2d/src/costmap_2d_ros.cpp:85 }
      costmap/height:
        type: Integer
        default: 10
        range: { min: 0 }
        at: ../costmap_2d/cfg/Costmap2D.cfg:13
      costmap/inflation_radius: { type: "*", at: ../costmap_2d/src/costmap_2d_ros.cpp:255 }
      costmap/lethal_cost_threshold:
        type: "*"
        if: $(or $(given costmap/plugins) $(and $(given costmap/static_map) $(param costmap/static_map)))
        at: ../costmap_2d/src/costmap_2d_ros.cpp:213
      costmap/map_topic:
        type: "*"
        if: $(or $(given costmap/plugins) $(and $(given costmap/static_map) $(param costmap/static_map)))
        at: ../costmap_2d/src/costmap_2d_ros.cpp:211
      costmap/map_type:
        type: String
        if: $(not $(given costmap/plugins))
        at: ../costmap_2d/src/costmap_2d_ros.cpp:218
      costmap/mark_threshold:
        type: "*"
        if: $(or $(given costmap/plugins) $(and $(given costmap/map_type) $(equals $(param costmap/map_type) voxel)))
        at: ../costmap_2d/src/costmap_2d_ros.cpp:228
      costmap/max_obstacle_height: { type: "*", at: ../costmap_2d/src/costmap_2d_ros.cpp:240 }
      costmap/observation_sources:
        type: String
        default: ""
        if: $(not $(given costmap/plugins))
        at: ../costmap_2d/src/costmap_2d_ros.cpp:244
      costmap/obstacle_range: { type: "*", at: ../costmap_2d/src/costmap_2d_ros.cpp:242 }
      costmap/origin_x: { type: Double, default: 0.0, at: ../costmap_2d/cfg/Costmap2D.cfg:15 }
      costmap/origin_y: { type: Double, default: 0.0, at: ../costmap_2d/cfg/Costmap2D.cfg:16 }
      costmap/origin_z:
        type: "*"
        if: $(or $(given costmap/plugins) $(and $(given costmap/map_type) $(equals $(param costmap/map_type) voxel)))
        at: ../costmap_2d/src/costmap_2d_ros.cpp:225
      costmap/plugins: { type: "*", at: ../costmap_2d/src/costmap_2d_ros.cpp:124 }
      costmap/publish_frequency:
        type: Double
        default: 0.0
        range: { min: 0.0, max: 100.0 }
        at: ../costmap_2d/cfg/Costmap2D.cfg:9
      costmap/publish_voxel_map:
        type: "*"
        if: $(or $(given costmap/plugins) $(and $(given costmap/map_type) $(equals $(param costmap/map_type) voxel)))
        at: ../costmap_2d/src/costmap_2d_ros.cpp:230
      costmap/published_footprint: { type: String, default: footprint, at: ../costmap_2d/src/costmap_2d_ros.cpp:154 }
      costmap/raytrace_range: { type: "*", at: ../costmap_2d/src/costmap_2d_ros.cpp:241 }
      costmap/resolution:
        type: Double
        default: 0.05
        range: { min: 0.0, max: 50.0 }
        at: ../costmap_2d/cfg/Costmap2D.cfg:14
      costmap/robot_base_frame: { type: String, default: base_link, at: ../costmap_2d/src/costmap_2d_ros.cpp:86 }
      costmap/robot_radius:
        type: Double
        default: 0.46
        range: { min: 0.0, max: 10.0 }
        at: ../costmap_2d/cfg/Costmap2D.cfg:20
      costmap/rolling_window: { type: Boolean, default: false, at: ../costmap_2d/src/costmap_2d_ros.cpp:108 }
      costmap/static_map:
        type: Boolean
        if: $(not $(given costmap/plugins))
        at: ../costmap_2d/src/costmap_2d_ros.cpp:203
      costmap/track_unknown_space: { type: Boolean, default: false, at: ../costmap_2d/src/costmap_2d_ros.cpp:109 }
      costmap/transform_tolerance:
        type: Double
        default: 0.3
        range: { min: 0.0, max: 10.0 }
        at: ../costmap_2d/cfg/Costmap2D.cfg:7
      costmap/unknown_cost_value:
        type: "*"
        if: $(or $(given costmap/plugins) $(and $(given costmap/static_map) $(param costmap/static_map)))
        at: ../costmap_2d/src/costmap_2d_ros.cpp:212
      costmap/unknown_threshold:
        type: "*"
        if: $(or $(given costmap/plugins) $(and $(given costmap/map_type) $(equals $(param costmap/map_type) voxel)))
        at: ../costmap_2d/src/costmap_2d_ros.cpp:229
      costmap/update_frequency:
        type: Double
        default: 5.0
        range: { min: 0.0, max: 100.0 }
        at: ../costmap_2d/cfg/Costmap2D.cfg:8
      costmap/width:
        type: Integer
        default: 10
        range: { min: 0 }
        at: ../costmap_2d/cfg/Costmap2D.cfg:12
      costmap/z_resolution:
        type: "*"
        if: $(or $(given costmap/plugins) $(and $(given costmap/map_type) $(equals $(param costmap/map_type) voxel)))
        at: ../costmap_2d/src/costmap_2d_ros.cpp:226
      costmap/z_voxels:
        type: "*"
        if: $(or $(given costmap/plugins) $(and $(given costmap/map_type) $(equals $(param costmap/map_type) voxel)))
        at: ../costmap_2d/src/costmap_2d_ros.cpp:227
      footprint: { type: "*", at: ../costmap_2d/src/footprint.cpp:221 }
      footprint_topic: { type: String, default: footprint, at: ../costmap_2d/src/costmap_2d_ros.cpp:146 }
      planner/allow_unknown: { type: Boolean, default: true, at: src/planner_core.cpp:141 }
      planner/cost_factor:
        type: Double
        default: 3.0
        range: { min: 0.01, max: 5.0 }
        at: cfg/GlobalPlanner.cfg:10
      planner/default_tolerance: { type: Double, default: 0.0, at: src/planner_core.cpp:145 }
      planner/lethal_cost:
        type: Integer
        default: 253
        range: { min: 1, max: 255 }
        at: cfg/GlobalPlanner.cfg:8
      planner/neutral_cost:
        type: Integer
        default: 50
        range: { min: 1, max: 255 }
        at: cfg/GlobalPlanner.cfg:9
      planner/old_navfn_behavior: { type: Boolean, default: false, at: src/planner_core.cpp:104 }
      planner/orientation_mode:
        type: Integer
        default: 1
        range: { min: 0, max: 6 }
        choices: [ 0, 1, 2, 3, 4, 5, 6 ]
        at: cfg/GlobalPlanner.cfg:28
      planner/orientation_window_size:
        type: Integer
        default: 1
        range: { min: 1, max: 255 }
        at: cfg/GlobalPlanner.cfg:30
      planner/outline_map: { type: Boolean, default: true, at: src/planner_core.cpp:147 }
      planner/planner_window_x: { type: Double, default: 0.0, at: src/planner_core.cpp:143 }
      planner/planner_window_y: { type: Double, default: 0.0, at: src/planner_core.cpp:144 }
      planner/publish_potential: { type: Boolean, default: true, at: cfg/GlobalPlanner.cfg:11 }
      planner/publish_scale: { type: Integer, default: 100, at: src/planner_core.cpp:146 }
      planner/use_dijkstra: { type: Boolean, default: true, at: src/planner_core.cpp:118 }
      planner/use_grid_path: { type: Boolean, default: false, at: src/planner_core.cpp:130 }
      planner/use_quadratic: { type: Boolean, default: true, at: src/planner_core.cpp:111 }
      published_footprint_topic: { type: String, default: footprint, at: ../costmap_2d/src/costmap_2d_ros.cpp:154 }
      robot_radius: { type: Double, default: 1.234, at: ../costmap_2d/src/footprint.cpp:242 }
    loads:
      - base: costmap_2d::Layer
        class: "*"
        instance: costmap/*
        if: $(given costmap/plugins)
        at: ../costmap_2d/src/costmap_2d_ros.cpp:133
plugins:
  global_planner/GlobalPlanner:
    class: global_planner::GlobalPlanner
    base: nav_core::BaseGlobalPlanner
    prefix: $(instance)/
    at: include/global_planner/planner_core.h:66
    publishers:
      ~/*/plan:
        type: nav_msgs/msg/Path
        nameFrom: $(remapped ~/$(instance))/plan
        qos: { depth: 1 }
        at: src/planner_core.cpp:138
      ~/*/potential:
        type: nav_msgs/msg/OccupancyGrid
        nameFrom: $(remapped ~/$(instance))/potential
        qos: { depth: 1 }
        at: src/planner_core.cpp:139
    serviceservers:
      ~/*/make_plan:
        type: nav_msgs/srv/GetPlan
        nameFrom: $(remapped ~/$(instance))/make_plan
        at: src/planner_core.cpp:149
    parameters:
      allow_unknown: { type: Boolean, default: true, at: src/planner_core.cpp:141 }
      cost_factor:
        type: Double
        default: 3.0
        range: { min: 0.01, max: 5.0 }
        at: cfg/GlobalPlanner.cfg:10
      default_tolerance: { type: Double, default: 0.0, at: src/planner_core.cpp:145 }
      lethal_cost:
        type: Integer
        default: 253
        range: { min: 1, max: 255 }
        at: cfg/GlobalPlanner.cfg:8
      neutral_cost:
        type: Integer
        default: 50
        range: { min: 1, max: 255 }
        at: cfg/GlobalPlanner.cfg:9
      old_navfn_behavior: { type: Boolean, default: false, at: src/planner_core.cpp:104 }
      orientation_mode:
        type: Integer
        default: 1
        range: { min: 0, max: 6 }
        choices: [ 0, 1, 2, 3, 4, 5, 6 ]
        at: cfg/GlobalPlanner.cfg:28
      orientation_window_size:
        type: Integer
        default: 1
        range: { min: 1, max: 255 }
        at: cfg/GlobalPlanner.cfg:30
      outline_map: { type: Boolean, default: true, at: src/planner_core.cpp:147 }
      planner_window_x: { type: Double, default: 0.0, at: src/planner_core.cpp:143 }
      planner_window_y: { type: Double, default: 0.0, at: src/planner_core.cpp:144 }
      publish_potential: { type: Boolean, default: true, at: cfg/GlobalPlanner.cfg:11 }
      publish_scale: { type: Integer, default: 100, at: src/planner_core.cpp:146 }
      use_dijkstra: { type: Boolean, default: true, at: src/planner_core.cpp:118 }
      use_grid_path: { type: Boolean, default: false, at: src/planner_core.cpp:130 }
      use_quadratic: { type: Boolean, default: true, at: src/planner_core.cpp:111 }
