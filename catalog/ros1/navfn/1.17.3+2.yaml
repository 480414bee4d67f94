format: 2
name: navfn
version: 1.17.3+2
ros: 1
fromGitRepo: https://github.com/ros-planning/navigation.git:noetic-devel
commit: 9ad644198e132d0e950579a3bc72c29da46e60b0
path: navfn
license: BSD
buildType: catkin
dependencies:
  cmake_modules: "*"
  costmap_2d: "*"
  geometry_msgs: "*"
  map_msgs: "*"
  message_generation: "*"
  message_runtime: "*"
  nav_core: "*"
  nav_msgs: "*"
  netpbm: "*"
  pluginlib: "*"
  rosconsole: "*"
  roscpp: "*"
  sensor_msgs: "*"
  tf2_msgs: "*"
  tf2_ros: "*"
  visualization_msgs: "*"
srvs:
  MakeNavPlan:
    at: srv/MakeNavPlan.srv
    request:
      fields:
        - { name: start, type: geometry_msgs/msg/PoseStamped }
        - { name: goal, type: geometry_msgs/msg/PoseStamped }
    response:
      fields:
        - { name: plan_found, type: uint8 }
        - { name: error_message, type: string }
        - { name: path, type: "geometry_msgs/msg/PoseStamped[]" }
  SetCostmap:
    at: srv/SetCostmap.srv
    request:
      fields:
        - { name: costs, type: "uint8[]" }
        - { name: height, type: uint16 }
        - { name: width, type: uint16 }
    response: {}
artifacts:
  navfn_node:
    node: global_planner
    partial: true
    at: src/navfn_node.cpp:104
    publishers:
      ~/costmap/costmap:
        type: nav_msgs/msg/OccupancyGrid
        nameFrom: $(remapped ~/costmap)/costmap
        qos: { depth: 1 }
        at: src/navfn_node.cpp:109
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
      ~/navfn_planner/plan:
        type: nav_msgs/msg/Path
        nameFrom: $(remapped ~/navfn_planner)/plan
        conditional: true
        qos: { depth: 1 }
        at: src/navfn_ros.cpp:71
      ~/navfn_planner/potential:
        type: sensor_msgs/msg/PointCloud2
        nameFrom: $(remapped ~/navfn_planner)/potential
        conditional: true
        if: $(and $(param navfn_planner/visualize_potential) $(unknown))
        qos: { depth: 1 }
        at: src/navfn_ros.cpp:77
    subscribers:
      /tf:
        type: tf2_msgs/msg/TFMessage
        qos: { depth: 100 }
        at: src/navfn_node.cpp:107
      /tf_static:
        type: tf2_msgs/msg/TFMessage
        qos: { depth: 100, durability: transient_local }
        at: src/navfn_node.cpp:107
      ~/costmap/footprint:
        type: geometry_msgs/msg/Polygon
        nameFrom: $(remapped ~/costmap)/$(param costmap/footprint_topic)
        qos: { depth: 1 }
        at: ../costmap_2d/src/costmap_2d_ros.cpp:147
      ~/goal:
        type: geometry_msgs/msg/PoseStamped
        qos: { depth: 1 }
        at: src/navfn_node.cpp:97
    serviceservers:
      ~/make_plan: { type: navfn/srv/MakeNavPlan, at: src/navfn_node.cpp:96 }
      ~/navfn_planner/make_plan:
        type: nav_msgs/srv/GetPlan
        nameFrom: $(remapped ~/navfn_planner)/make_plan
        conditional: true
        at: src/navfn_ros.cpp:84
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
      navfn_planner/allow_unknown: { type: Boolean, default: true, at: src/navfn_ros.cpp:79 }
      navfn_planner/default_tolerance: { type: Double, default: 0.0, at: src/navfn_ros.cpp:82 }
      navfn_planner/planner_window_x: { type: Double, default: 0.0, at: src/navfn_ros.cpp:80 }
      navfn_planner/planner_window_y: { type: Double, default: 0.0, at: src/navfn_ros.cpp:81 }
      navfn_planner/visualize_potential: { type: Boolean, default: false, at: src/navfn_ros.cpp:73 }
      published_footprint_topic: { type: String, default: footprint, at: ../costmap_2d/src/costmap_2d_ros.cpp:154 }
      robot_radius: { type: Double, default: 1.234, at: ../costmap_2d/src/footprint.cpp:242 }
    loads:
      - base: costmap_2d::Layer
        class: "*"
        instance: costmap/*
        if: $(given costmap/plugins)
        at: ../costmap_2d/src/costmap_2d_ros.cpp:133
plugins:
  navfn/NavfnROS:
    class: navfn::NavfnROS
    base: nav_core::BaseGlobalPlanner
    prefix: $(instance)/
    at: include/navfn/navfn_ros.h:56
    publishers:
      ~/*/plan:
        type: nav_msgs/msg/Path
        nameFrom: $(remapped ~/$(instance))/plan
        qos: { depth: 1 }
        at: src/navfn_ros.cpp:71
      ~/*/potential:
        type: sensor_msgs/msg/PointCloud2
        nameFrom: $(remapped ~/$(instance))/potential
        conditional: true
        if: $(param $(instance)/visualize_potential)
        qos: { depth: 1 }
        at: src/navfn_ros.cpp:77
    serviceservers:
      ~/*/make_plan:
        type: nav_msgs/srv/GetPlan
        nameFrom: $(remapped ~/$(instance))/make_plan
        at: src/navfn_ros.cpp:84
    parameters:
      allow_unknown: { type: Boolean, default: true, at: src/navfn_ros.cpp:79 }
      default_tolerance: { type: Double, default: 0.0, at: src/navfn_ros.cpp:82 }
      planner_window_x: { type: Double, default: 0.0, at: src/navfn_ros.cpp:80 }
      planner_window_y: { type: Double, default: 0.0, at: src/navfn_ros.cpp:81 }
      visualize_potential: { type: Boolean, default: false, at: src/navfn_ros.cpp:73 }
otherExecutables:
  - navtest
