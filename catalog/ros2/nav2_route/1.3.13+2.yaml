format: 2
name: nav2_route
version: 1.3.13+2
ros: 2
fromGitRepo: https://github.com/ros-navigation/navigation2.git:jazzy
commit: f4108e5b1c2bce804a1aa0c7be6673a8eb4a1501
path: nav2_route
license: Apache-2.0
buildType: ament_cmake
dependencies:
  angles: "*"
  backward_ros: "*"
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
  std_srvs: "*"
  tf2: "*"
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
        qos: { depth: 10 }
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
        at: src/route_server.cpp:93
      global_costmap/costmap_raw_updates:
        type: nav2_msgs/msg/CostmapUpdate
        nameFrom: $(param costmap_topic)_updates
        qos: { depth: 10, reliability: reliable, durability: transient_local }
        at: ../nav2_costmap_2d/src/costmap_subscriber.cpp:37
    serviceservers:
      route_server/set_route_graph:
        type: nav2_msgs/srv/SetRouteGraph
        nameFrom: $(node)/set_route_graph
        at: src/route_server.cpp:68
    actionservers:
      compute_and_track_route: { type: nav2_msgs/action/ComputeAndTrackRoute, at: src/route_server.cpp:60 }
      compute_route: { type: nav2_msgs/action/ComputeRoute, at: src/route_server.cpp:52 }
    parameters:
      "*.plugin":
        type: String
        nameFrom: $(param graph_file_loader).plugin
        if: $(not $(equals $(param graph_file_loader).plugin GeoJsonGraphFileLoader.plugin))
        required: true
        at: ../nav2_util/include/nav2_util/node_utils.hpp:255
      "*.plugin (2)":
        type: String
        if: $(or $(param edge_cost_functions) $(param operations))
        at: src/edge_scorer.cpp:42
      AdjustSpeedLimit.plugin:
        type: String
        default: nav2_route::AdjustSpeedLimit
        if: $(contains $(param operations) AdjustSpeedLimit)
        at: src/operations_manager.cpp:46
      DistanceScorer.plugin:
        type: String
        default: nav2_route::DistanceScorer
        if: $(contains $(param edge_cost_functions) DistanceScorer)
        at: src/edge_scorer.cpp:42
      DynamicEdgesScorer.plugin:
        type: String
        default: nav2_route::DynamicEdgesScorer
        if: $(contains $(param edge_cost_functions) DynamicEdgesScorer)
        at: src/edge_scorer.cpp:42
      GeoJsonGraphFileLoader.plugin:
        type: String
        default: nav2_route::GeoJsonGraphFileLoader
        if: $(equals $(param graph_file_loader) GeoJsonGraphFileLoader)
        at: src/graph_loader.cpp:43
      ReroutingService.plugin:
        type: String
        default: nav2_route::ReroutingService
        if: $(contains $(param operations) ReroutingService)
        at: src/operations_manager.cpp:46
      action_server_result_timeout: { type: Double, default: 10.0, at: src/route_server.cpp:45 }
      aggregate_blocked_ids: { type: Boolean, default: false, at: src/route_tracker.cpp:44 }
      autostart_node: { type: Boolean, default: false, at: ../nav2_util/src/lifecycle_node.cpp:46 }
      base_frame: { type: String, default: base_link, at: src/route_server.cpp:76 }
      bond_heartbeat_period: { type: Double, default: 0.1, at: ../nav2_util/src/lifecycle_node.cpp:41 }
      boundary_radius_to_achieve_node: { type: Double, default: 1.0, at: src/route_tracker.cpp:38 }
      costmap_topic: { type: String, default: global_costmap/costmap_raw, at: src/route_server.cpp:89 }
      edge_cost_functions:
        type: Array[String]
        default: [ DistanceScorer, DynamicEdgesScorer ]
        at: src/edge_scorer.cpp:36
      enable_nn_search: { type: Boolean, default: true, at: src/goal_intent_extractor.cpp:64 }
      global_frame: { type: String, default: map, at: src/route_server.cpp:78 }
      graph_file_loader: { type: String, default: GeoJsonGraphFileLoader, at: src/graph_loader.cpp:39 }
      graph_filepath: { type: String, default: "", at: src/graph_loader.cpp:34 }
      max_iterations: { type: Integer, default: 0, at: src/route_planner.cpp:32 }
      max_nn_search_iterations: { type: Integer, default: 10000, at: src/goal_intent_extractor.cpp:67 }
      max_planning_time: { type: Double, default: 2.0, at: src/route_server.cpp:80 }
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
      route_frame: { type: String, default: map, at: src/route_server.cpp:74 }
      smooth_corners: { type: Boolean, default: false, at: src/path_converter.cpp:36 }
      smoothing_radius: { type: Double, default: 1.0, at: src/path_converter.cpp:33 }
      tracker_update_rate: { type: Double, default: 50.0, at: src/route_tracker.cpp:41 }
    loads:
      - base: nav2_route::GraphFileLoader
        class: $(param $(param graph_file_loader).plugin)
        at: src/graph_loader.cpp:51
      - base: nav2_route::EdgeCostFunction
        class: $(param $(item).plugin)
        instance: $(item)
        each: [ $(param edge_cost_functions) ]
        at: src/edge_scorer.cpp:51
      - base: nav2_route::RouteOperation
        class: $(param $(item).plugin)
        instance: $(item)
        each: [ $(param operations) ]
        at: src/operations_manager.cpp:55
plugins:
  nav2_route::AdjustSpeedLimit:
    class: nav2_route::AdjustSpeedLimit
    base: nav2_route::RouteOperation
    at: include/nav2_route/plugins/route_operations/adjust_speed_limit.hpp:35
    publishers:
      speed_limit:
        type: nav2_msgs/msg/SpeedLimit
        nameFrom: $(param $(instance).speed_limit_topic)
        qos: { depth: 10 }
        at: src/plugins/route_operations/adjust_speed_limit.cpp:41
    parameters:
      speed_limit_topic:
        type: String
        default: speed_limit
        at: src/plugins/route_operations/adjust_speed_limit.cpp:37
      speed_tag:
        type: String
        default: speed_limit
        at: src/plugins/route_operations/adjust_speed_limit.cpp:32
  nav2_route::CollisionMonitor:
    class: nav2_route::CollisionMonitor
    base: nav2_route::RouteOperation
    at: include/nav2_route/plugins/route_operations/collision_monitor.hpp:43
    subscribers:
      local_costmap/costmap_raw:
        type: nav2_msgs/msg/Costmap
        nameFrom: $(param $(instance).costmap_topic)
        conditional: true
        if: $(not $(equals $(param $(instance).costmap_topic) $(param costmap_topic)))
        qos: { depth: 1, reliability: reliable, durability: transient_local }
        at: src/plugins/route_operations/collision_monitor.cpp:43
      local_costmap/costmap_raw_updates:
        type: nav2_msgs/msg/CostmapUpdate
        nameFrom: $(param $(instance).costmap_topic)_updates
        conditional: true
        if: $(not $(equals $(param $(instance).costmap_topic) $(param costmap_topic)))
        qos: { depth: 10, reliability: reliable, durability: transient_local }
        at: ../nav2_costmap_2d/src/costmap_subscriber.cpp:37
    parameters:
      check_resolution:
        type: Integer
        default: 1
        at: src/plugins/route_operations/collision_monitor.cpp:64
      costmap_topic:
        type: String
        default: local_costmap/costmap_raw
        at: src/plugins/route_operations/collision_monitor.cpp:36
      max_collision_dist:
        type: Double
        default: 5.0
        at: src/plugins/route_operations/collision_monitor.cpp:69
      max_cost:
        type: Double
        default: 253.0
        at: src/plugins/route_operations/collision_monitor.cpp:59
      rate:
        type: Double
        default: 1.0
        at: src/plugins/route_operations/collision_monitor.cpp:50
      reroute_on_collision:
        type: Boolean
        default: true
        at: src/plugins/route_operations/collision_monitor.cpp:55
  nav2_route::CostmapScorer:
    class: nav2_route::CostmapScorer
    base: nav2_route::EdgeCostFunction
    at: include/nav2_route/plugins/edge_cost_functions/costmap_scorer.hpp:35
    subscribers:
      global_costmap/costmap_raw:
        type: nav2_msgs/msg/Costmap
        nameFrom: $(param $(instance).costmap_topic)
        conditional: true
        if: $(not $(equals $(param $(instance).costmap_topic) $(param costmap_topic)))
        qos: { depth: 1, reliability: reliable, durability: transient_local }
        at: src/plugins/edge_cost_functions/costmap_scorer.cpp:70
      global_costmap/costmap_raw_updates:
        type: nav2_msgs/msg/CostmapUpdate
        nameFrom: $(param $(instance).costmap_topic)_updates
        conditional: true
        if: $(not $(equals $(param $(instance).costmap_topic) $(param costmap_topic)))
        qos: { depth: 10, reliability: reliable, durability: transient_local }
        at: ../nav2_costmap_2d/src/costmap_subscriber.cpp:37
    parameters:
      check_resolution:
        type: Integer
        default: 2
        at: src/plugins/edge_cost_functions/costmap_scorer.cpp:57
      costmap_topic:
        type: String
        default: global_costmap/costmap_raw
        at: src/plugins/edge_cost_functions/costmap_scorer.cpp:64
      invalid_off_map:
        type: Boolean
        default: true
        at: src/plugins/edge_cost_functions/costmap_scorer.cpp:46
      invalid_on_collision:
        type: Boolean
        default: true
        at: src/plugins/edge_cost_functions/costmap_scorer.cpp:40
      max_cost:
        type: Double
        default: 253.0
        at: src/plugins/edge_cost_functions/costmap_scorer.cpp:52
      use_maximum:
        type: Boolean
        default: true
        at: src/plugins/edge_cost_functions/costmap_scorer.cpp:35
      weight:
        type: Double
        default: 1.0
        at: src/plugins/edge_cost_functions/costmap_scorer.cpp:80
  nav2_route::DistanceScorer:
    class: nav2_route::DistanceScorer
    base: nav2_route::EdgeCostFunction
    at: include/nav2_route/plugins/edge_cost_functions/distance_scorer.hpp:33
    parameters:
      speed_tag:
        type: String
        default: speed_limit
        at: src/plugins/edge_cost_functions/distance_scorer.cpp:33
      weight:
        type: Double
        default: 1.0
        at: src/plugins/edge_cost_functions/distance_scorer.cpp:38
  nav2_route::DynamicEdgesScorer:
    class: nav2_route::DynamicEdgesScorer
    base: nav2_route::EdgeCostFunction
    at: include/nav2_route/plugins/edge_cost_functions/dynamic_edges_scorer.hpp:36
    serviceservers:
      ~/*/adjust_edges:
        type: nav2_msgs/srv/DynamicEdges
        nameFrom: ~/$(instance)/adjust_edges
        at: src/plugins/edge_cost_functions/dynamic_edges_scorer.cpp:33
  nav2_route::GeoJsonGraphFileLoader:
    class: nav2_route::GeoJsonGraphFileLoader
    base: nav2_route::GraphFileLoader
    prefix: ""
    at: include/nav2_route/plugins/graph_file_loaders/geojson_graph_file_loader.hpp:34
  nav2_route::GeoJsonGraphFileSaver:
    class: nav2_route::GeoJsonGraphFileSaver
    base: nav2_route::GraphFileSaver
    prefix: ""
    at: include/nav2_route/plugins/graph_file_savers/geojson_graph_file_saver.hpp:35
  nav2_route::GoalOrientationScorer:
    class: nav2_route::GoalOrientationScorer
    base: nav2_route::EdgeCostFunction
    at: include/nav2_route/plugins/edge_cost_functions/goal_orientation_scorer.hpp:42
    parameters:
      orientation_tolerance:
        type: Double
        default: 1.5707963267948966
        at: src/plugins/edge_cost_functions/goal_orientation_scorer.cpp:33
      orientation_weight:
        type: Double
        default: 1.0
        at: src/plugins/edge_cost_functions/goal_orientation_scorer.cpp:36
      use_orientation_threshold:
        type: Boolean
        default: false
        at: src/plugins/edge_cost_functions/goal_orientation_scorer.cpp:39
  nav2_route::PenaltyScorer:
    class: nav2_route::PenaltyScorer
    base: nav2_route::EdgeCostFunction
    at: include/nav2_route/plugins/edge_cost_functions/penalty_scorer.hpp:32
    parameters:
      penalty_tag:
        type: String
        default: penalty
        at: src/plugins/edge_cost_functions/penalty_scorer.cpp:33
      weight:
        type: Double
        default: 1.0
        at: src/plugins/edge_cost_functions/penalty_scorer.cpp:38
  nav2_route::ReroutingService:
    class: nav2_route::ReroutingService
    base: nav2_route::RouteOperation
    at: include/nav2_route/plugins/route_operations/rerouting_service.hpp:34
    serviceservers:
      ~/*/reroute:
        type: std_srvs/srv/Trigger
        nameFrom: ~/$(instance)/reroute
        at: src/plugins/route_operations/rerouting_service.cpp:33
  nav2_route::SemanticScorer:
    class: nav2_route::SemanticScorer
    base: nav2_route::EdgeCostFunction
    at: include/nav2_route/plugins/edge_cost_functions/semantic_scorer.hpp:34
    parameters:
      "*":
        type: Double
        nameFrom: $(instance).$(item)
        each: [ $(param $(instance).semantic_classes) ]
        required: true
        at: src/plugins/edge_cost_functions/semantic_scorer.cpp:38
      semantic_classes:
        type: Array[String]
        default: []
        at: src/plugins/edge_cost_functions/semantic_scorer.cpp:33
      semantic_key:
        type: String
        default: class
        at: src/plugins/edge_cost_functions/semantic_scorer.cpp:46
      weight:
        type: Double
        default: 1.0
        at: src/plugins/edge_cost_functions/semantic_scorer.cpp:51
  nav2_route::StartPoseOrientationScorer:
    class: nav2_route::StartPoseOrientationScorer
    base: nav2_route::EdgeCostFunction
    at: include/nav2_route/plugins/edge_cost_functions/start_pose_orientation_scorer.hpp:43
    parameters:
      orientation_tolerance:
        type: Double
        default: 1.5707963267948966
        at: src/plugins/edge_cost_functions/start_pose_orientation_scorer.cpp:33
      orientation_weight:
        type: Double
        default: 1.0
        at: src/plugins/edge_cost_functions/start_pose_orientation_scorer.cpp:37
      use_orientation_threshold:
        type: Boolean
        default: false
        at: src/plugins/edge_cost_functions/start_pose_orientation_scorer.cpp:40
  nav2_route::TimeMarker:
    class: nav2_route::TimeMarker
    base: nav2_route::RouteOperation
    at: include/nav2_route/plugins/route_operations/time_marker.hpp:35
    parameters:
      time_tag:
        type: String
        default: abs_time_taken
        at: src/plugins/route_operations/time_marker.cpp:31
  nav2_route::TimeScorer:
    class: nav2_route::TimeScorer
    base: nav2_route::EdgeCostFunction
    at: include/nav2_route/plugins/edge_cost_functions/time_scorer.hpp:34
    parameters:
      max_vel:
        type: Double
        default: 0.5
        at: src/plugins/edge_cost_functions/time_scorer.cpp:46
      speed_tag:
        type: String
        default: abs_speed_limit
        at: src/plugins/edge_cost_functions/time_scorer.cpp:33
      time_tag:
        type: String
        default: abs_time_taken
        at: src/plugins/edge_cost_functions/time_scorer.cpp:37
      weight:
        type: Double
        default: 1.0
        at: src/plugins/edge_cost_functions/time_scorer.cpp:42
  nav2_route::TriggerEvent:
    class: nav2_route::TriggerEvent
    base: nav2_route::RouteOperation
    at: include/nav2_route/plugins/route_operations/trigger_event.hpp:45
    serviceclients:
      "*":
        type: std_srvs/srv/Trigger
        nameFrom: $(param $(instance).service_name)
        conditional: true
        if: $(not $(equals $(param $(instance).service_name) ''))
        at: include/nav2_route/plugins/route_operation_client.hpp:124
    parameters:
      service_name:
        type: String
        default: ""
        at: include/nav2_route/plugins/route_operation_client.hpp:114
