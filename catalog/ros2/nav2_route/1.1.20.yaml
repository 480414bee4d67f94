format: 1
name: nav2_route
version: 1.1.20
ros: 2
fromGitRepo: https://github.com/ros-navigation/navigation2.git:humble
commit: 3c3db59d6969d8ecee8e68468693d006397f4a0c
path: nav2_route
license: Apache-2.0
buildType: ament_cmake
dependencies:
  angles: "*"
  geometry_msgs: "*"
  libnanoflann-dev: "*"
  nav2_common: "*"
  nav2_core: "*"
  nav2_costmap_2d: "*"
  nav2_msgs: "*"
  nav2_util: "*"
  nav_msgs: "*"
  nlohmann-json-dev: "*"
  pluginlib: "*"
  rclcpp: "*"
  rclcpp_lifecycle: "*"
  std_msgs: "*"
  tf2_msgs: "*"
  tf2_ros: "*"
  visualization_msgs: "*"
artifacts:
  route_server:
    node: route_server
    plugin: nav2_route::RouteServer
    lifecycle: true
    partial: true
    at: src/route_server.cpp:25
    publishers:
      plan:
        type: nav_msgs/msg/Path
        qos: { depth: 1 }
        at: src/path_converter.cpp:40
      route_graph:
        type: visualization_msgs/msg/MarkerArray
        qos: { depth: 1, reliability: reliable, durability: transient_local }
        at: src/route_server.cpp:42
    subscribers:
      /tf:
        type: tf2_msgs/msg/TFMessage
        qos: { depth: 100 }
        at: src/route_server.cpp:38
      /tf_static:
        type: tf2_msgs/msg/TFMessage
        qos: { depth: 100, durability: transient_local }
        at: src/route_server.cpp:38
      global_costmap/costmap_raw:
        type: nav2_msgs/msg/Costmap
        nameFrom: $(param costmap_topic)
        qos: { depth: 1, reliability: reliable, durability: transient_local }
        at: src/route_server.cpp:80
    serviceservers:
      route_server/set_route_graph:
        type: nav2_msgs/srv/SetRouteGraph
        nameFrom: $(node)/set_route_graph
        at: src/route_server.cpp:55
    actionservers:
      compute_and_track_route: { type: nav2_msgs/action/ComputeAndTrackRoute, at: src/route_server.cpp:50 }
      compute_route: { type: nav2_msgs/action/ComputeRoute, at: src/route_server.cpp:45 }
    parameters:
      AdjustSpeedLimit.plugin:
        type: String
        default: nav2_route::AdjustSpeedLimit
        at: src/operations_manager.cpp:46
      DistanceScorer.plugin: { type: String, default: nav2_route::DistanceScorer, at: src/edge_scorer.cpp:42 }
      DynamicEdgesScorer.plugin: { type: String, default: nav2_route::DynamicEdgesScorer, at: src/edge_scorer.cpp:42 }
      GeoJsonGraphFileLoader.plugin:
        type: String
        default: nav2_route::GeoJsonGraphFileLoader
        at: src/graph_loader.cpp:43
      ReroutingService.plugin:
        type: String
        default: nav2_route::ReroutingService
        at: src/operations_manager.cpp:46
      aggregate_blocked_ids: { type: Boolean, default: false, at: src/route_tracker.cpp:44 }
      base_frame: { type: String, default: base_link, at: src/route_server.cpp:65 }
      boundary_radius_to_achieve_node: { type: Double, default: 1.0, at: src/route_tracker.cpp:38 }
      costmap_topic: { type: String, default: global_costmap/costmap_raw, at: src/route_server.cpp:76 }
      edge_cost_functions:
        type: Array[String]
        default: [ DistanceScorer, DynamicEdgesScorer ]
        at: src/edge_scorer.cpp:36
      enable_nn_search: { type: Boolean, default: true, at: src/goal_intent_extractor.cpp:64 }
      global_frame: { type: String, default: map, at: src/route_server.cpp:63 }
      graph_file_loader: { type: String, default: GeoJsonGraphFileLoader, at: src/graph_loader.cpp:39 }
      graph_filepath: { type: String, default: "", at: src/graph_loader.cpp:34 }
      max_iterations: { type: Integer, default: 0, at: src/route_planner.cpp:32 }
      max_nn_search_iterations: { type: Integer, default: 10000, at: src/goal_intent_extractor.cpp:67 }
      max_planning_time: { type: Double, default: 2.0, at: src/route_server.cpp:67 }
      max_prune_dist_from_edge: { type: Double, default: 8.0, at: src/goal_intent_extractor.cpp:51 }
      min_prune_dist_from_goal: { type: Double, default: 0.15, at: src/goal_intent_extractor.cpp:55 }
      min_prune_dist_from_start: { type: Double, default: 0.1, at: src/goal_intent_extractor.cpp:59 }
      num_nearest_nodes: { type: Integer, default: 5, at: src/goal_intent_extractor.cpp:71 }
      operations:
        type: Array[String]
        default: [ AdjustSpeedLimit, ReroutingService ]
        at: src/operations_manager.cpp:40
      path_density: { type: Double, default: 0.05, at: src/path_converter.cpp:30 }
      prune_goal: { type: Boolean, default: true, at: src/goal_intent_extractor.cpp:47 }
      radius_to_achieve_node: { type: Double, default: 2.0, at: src/route_tracker.cpp:35 }
      route_frame: { type: String, default: map, at: src/route_server.cpp:61 }
      smooth_corners: { type: Boolean, default: false, at: src/path_converter.cpp:36 }
      smoothing_radius: { type: Double, default: 1.0, at: src/path_converter.cpp:33 }
      tracker_update_rate: { type: Double, default: 50.0, at: src/route_tracker.cpp:41 }
