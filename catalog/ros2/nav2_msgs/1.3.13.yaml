format: 1
name: nav2_msgs
version: 1.3.13
ros: 2
fromGitRepo: https://github.com/ros-navigation/navigation2.git:jazzy
commit: f4108e5b1c2bce804a1aa0c7be6673a8eb4a1501
path: nav2_msgs
license: Apache-2.0
buildType: ament_cmake
description: The actions, services and messages by which Nav2 is commanded.
dependencies:
  action_msgs: "*"
  builtin_interfaces: "*"
  geographic_msgs: "*"
  geometry_msgs: "*"
  nav2_common: "*"
  nav_msgs: "*"
  rclcpp: "*"
  rosidl_default_generators: "*"
  std_msgs: "*"
msgs:
  BehaviorTreeLog:
    at: msg/BehaviorTreeLog.msg
    message:
      fields:
        - { name: timestamp, type: builtin_interfaces/msg/Time }
        - { name: event_log, type: "nav2_msgs/msg/BehaviorTreeStatusChange[]" }
  BehaviorTreeStatusChange:
    at: msg/BehaviorTreeStatusChange.msg
    message:
      fields:
        - { name: timestamp, type: builtin_interfaces/msg/Time }
        - { name: node_name, type: string }
        - { name: uid, type: uint16 }
        - { name: previous_status, type: string }
        - { name: current_status, type: string }
  CollisionDetectorState:
    at: msg/CollisionDetectorState.msg
    message:
      fields:
        - { name: polygons, type: "string[]" }
        - { name: detections, type: "bool[]" }
  CollisionMonitorState:
    at: msg/CollisionMonitorState.msg
    message:
      fields:
        - { name: action_type, type: uint8 }
        - { name: polygon_name, type: string }
      constants:
        - { name: DO_NOTHING, type: uint8, value: 0 }
        - { name: STOP, type: uint8, value: 1 }
        - { name: SLOWDOWN, type: uint8, value: 2 }
        - { name: APPROACH, type: uint8, value: 3 }
        - { name: LIMIT, type: uint8, value: 4 }
  Costmap:
    at: msg/Costmap.msg
    message:
      fields:
        - { name: header, type: std_msgs/msg/Header }
        - { name: metadata, type: nav2_msgs/msg/CostmapMetaData }
        - { name: data, type: "uint8[]" }
  CostmapFilterInfo:
    at: msg/CostmapFilterInfo.msg
    message:
      fields:
        - { name: header, type: std_msgs/msg/Header }
        - { name: type, type: uint8 }
        - { name: filter_mask_topic, type: string }
        - { name: base, type: float32 }
        - { name: multiplier, type: float32 }
  CostmapMetaData:
    at: msg/CostmapMetaData.msg
    message:
      fields:
        - { name: map_load_time, type: builtin_interfaces/msg/Time }
        - { name: update_time, type: builtin_interfaces/msg/Time }
        - { name: layer, type: string }
        - { name: resolution, type: float32, unit: m/cell }
        - { name: size_x, type: uint32 }
        - { name: size_y, type: uint32 }
        - { name: origin, type: geometry_msgs/msg/Pose }
  CostmapUpdate:
    at: msg/CostmapUpdate.msg
    message:
      fields:
        - { name: header, type: std_msgs/msg/Header }
        - { name: x, type: uint32 }
        - { name: "y", type: uint32 }
        - { name: size_x, type: uint32 }
        - { name: size_y, type: uint32 }
        - { name: data, type: "uint8[]" }
  EdgeCost:
    at: msg/EdgeCost.msg
    message:
      fields:
        - { name: edgeid, type: uint16 }
        - { name: cost, type: float32 }
  MissedWaypoint:
    at: msg/MissedWaypoint.msg
    message:
      fields:
        - { name: index, type: uint32 }
        - { name: goal, type: geometry_msgs/msg/PoseStamped }
        - { name: error_code, type: uint16 }
  Particle:
    at: msg/Particle.msg
    message:
      fields:
        - { name: pose, type: geometry_msgs/msg/Pose }
        - { name: weight, type: float64 }
  ParticleCloud:
    at: msg/ParticleCloud.msg
    message:
      fields:
        - { name: header, type: std_msgs/msg/Header }
        - { name: particles, type: "nav2_msgs/msg/Particle[]" }
  Route:
    at: msg/Route.msg
    message:
      fields:
        - { name: header, type: std_msgs/msg/Header }
        - { name: route_cost, type: float32 }
        - { name: nodes, type: "nav2_msgs/msg/RouteNode[]" }
        - { name: edges, type: "nav2_msgs/msg/RouteEdge[]" }
  RouteEdge:
    at: msg/RouteEdge.msg
    message:
      fields:
        - { name: edgeid, type: uint16 }
        - { name: start, type: geometry_msgs/msg/Point }
        - { name: end, type: geometry_msgs/msg/Point }
  RouteNode:
    at: msg/RouteNode.msg
    message:
      fields:
        - { name: nodeid, type: uint16 }
        - { name: position, type: geometry_msgs/msg/Point }
  SpeedLimit:
    at: msg/SpeedLimit.msg
    message:
      fields:
        - { name: header, type: std_msgs/msg/Header }
        - { name: percentage, type: bool }
        - { name: speed_limit, type: float64 }
  VoxelGrid:
    at: msg/VoxelGrid.msg
    message:
      fields:
        - { name: header, type: std_msgs/msg/Header }
        - { name: data, type: "uint32[]" }
        - { name: origin, type: geometry_msgs/msg/Point32 }
        - { name: resolutions, type: geometry_msgs/msg/Vector3 }
        - { name: size_x, type: uint32 }
        - { name: size_y, type: uint32 }
        - { name: size_z, type: uint32 }
srvs:
  ClearCostmapAroundPose:
    at: srv/ClearCostmapAroundPose.srv
    request:
      fields:
        - { name: pose, type: geometry_msgs/msg/PoseStamped }
        - { name: reset_distance, type: float64 }
    response:
      fields:
        - { name: response, type: std_msgs/msg/Empty }
  ClearCostmapAroundRobot:
    at: srv/ClearCostmapAroundRobot.srv
    request:
      fields:
        - { name: reset_distance, type: float32 }
    response:
      fields:
        - { name: response, type: std_msgs/msg/Empty }
  ClearCostmapExceptRegion:
    at: srv/ClearCostmapExceptRegion.srv
    request:
      fields:
        - { name: reset_distance, type: float32 }
    response:
      fields:
        - { name: response, type: std_msgs/msg/Empty }
  ClearEntireCostmap:
    at: srv/ClearEntireCostmap.srv
    request:
      fields:
        - { name: request, type: std_msgs/msg/Empty }
    response:
      fields:
        - { name: response, type: std_msgs/msg/Empty }
  DynamicEdges:
    at: srv/DynamicEdges.srv
    request:
      fields:
        - { name: closed_edges, type: "uint16[]" }
        - { name: opened_edges, type: "uint16[]" }
        - { name: adjust_edges, type: "nav2_msgs/msg/EdgeCost[]" }
    response:
      fields:
        - { name: success, type: bool }
  GetCost:
    at: srv/GetCost.srv
    request:
      fields:
        - { name: use_footprint, type: bool }
        - { name: x, type: float32 }
        - { name: "y", type: float32 }
        - { name: theta, type: float32 }
    response:
      fields:
        - { name: cost, type: float32 }
  GetCostmap:
    at: srv/GetCostmap.srv
    request:
      fields:
        - { name: specs, type: nav2_msgs/msg/CostmapMetaData }
    response:
      fields:
        - { name: map, type: nav2_msgs/msg/Costmap }
  IsPathValid:
    at: srv/IsPathValid.srv
    request:
      fields:
        - { name: path, type: nav_msgs/msg/Path }
    response:
      fields:
        - { name: is_valid, type: bool }
        - { name: invalid_pose_indices, type: "int32[]" }
  LoadMap:
    at: srv/LoadMap.srv
    request:
      fields:
        - { name: map_url, type: string }
    response:
      fields:
        - { name: map, type: nav_msgs/msg/OccupancyGrid }
        - { name: result, type: uint8 }
      constants:
        - { name: RESULT_SUCCESS, type: uint8, value: 0 }
        - { name: RESULT_MAP_DOES_NOT_EXIST, type: uint8, value: 1 }
        - { name: RESULT_INVALID_MAP_DATA, type: uint8, value: 2 }
        - { name: RESULT_INVALID_MAP_METADATA, type: uint8, value: 3 }
        - { name: RESULT_UNDEFINED_FAILURE, type: uint8, value: 255 }
  ManageLifecycleNodes:
    at: srv/ManageLifecycleNodes.srv
    request:
      fields:
        - { name: command, type: uint8 }
      constants:
        - { name: STARTUP, type: uint8, value: 0 }
        - { name: PAUSE, type: uint8, value: 1 }
        - { name: RESUME, type: uint8, value: 2 }
        - { name: RESET, type: uint8, value: 3 }
        - { name: SHUTDOWN, type: uint8, value: 4 }
        - { name: CONFIGURE, type: uint8, value: 5 }
        - { name: CLEANUP, type: uint8, value: 6 }
    response:
      fields:
        - { name: success, type: bool }
  ReloadDockDatabase:
    at: srv/ReloadDockDatabase.srv
    request:
      fields:
        - { name: filepath, type: string }
    response:
      fields:
        - { name: success, type: bool }
  SaveMap:
    at: srv/SaveMap.srv
    request:
      fields:
        - { name: map_topic, type: string }
        - { name: map_url, type: string }
        - { name: image_format, type: string }
        - { name: map_mode, type: string }
        - { name: free_thresh, type: float32 }
        - { name: occupied_thresh, type: float32 }
    response:
      fields:
        - { name: result, type: bool }
  SetInitialPose:
    at: srv/SetInitialPose.srv
    request:
      fields:
        - { name: pose, type: geometry_msgs/msg/PoseWithCovarianceStamped }
    response: {}
  SetRouteGraph:
    at: srv/SetRouteGraph.srv
    request:
      fields:
        - { name: graph_filepath, type: string }
    response:
      fields:
        - { name: success, type: bool }
  Toggle:
    at: srv/Toggle.srv
    request:
      fields:
        - { name: enable, type: bool }
    response:
      fields:
        - { name: success, type: bool }
        - { name: message, type: string }
actions:
  AssistedTeleop:
    at: action/AssistedTeleop.action
    goal:
      fields:
        - { name: time_allowance, type: builtin_interfaces/msg/Duration }
    result:
      fields:
        - { name: total_elapsed_time, type: builtin_interfaces/msg/Duration }
        - { name: error_code, type: uint16 }
        - { name: error_msg, type: string }
      constants:
        - { name: NONE, type: uint16, value: 0 }
        - { name: UNKNOWN, type: uint16, value: 730 }
        - { name: TIMEOUT, type: uint16, value: 731 }
        - { name: TF_ERROR, type: uint16, value: 732 }
    feedback:
      fields:
        - { name: current_teleop_duration, type: builtin_interfaces/msg/Duration }
  BackUp:
    at: action/BackUp.action
    goal:
      fields:
        - { name: target, type: geometry_msgs/msg/Point }
        - { name: speed, type: float32 }
        - { name: time_allowance, type: builtin_interfaces/msg/Duration }
    result:
      fields:
        - { name: total_elapsed_time, type: builtin_interfaces/msg/Duration }
        - { name: error_code, type: uint16 }
        - { name: error_msg, type: string }
      constants:
        - { name: NONE, type: uint16, value: 0 }
        - { name: UNKNOWN, type: uint16, value: 710 }
        - { name: TIMEOUT, type: uint16, value: 711 }
        - { name: TF_ERROR, type: uint16, value: 712 }
        - { name: INVALID_INPUT, type: uint16, value: 713 }
        - { name: COLLISION_AHEAD, type: uint16, value: 714 }
    feedback:
      fields:
        - { name: distance_traveled, type: float32 }
  ComputeAndTrackRoute:
    at: action/ComputeAndTrackRoute.action
    goal:
      fields:
        - { name: start_id, type: uint16 }
        - { name: start, type: geometry_msgs/msg/PoseStamped }
        - { name: goal_id, type: uint16 }
        - { name: goal, type: geometry_msgs/msg/PoseStamped }
        - { name: use_start, type: bool }
        - { name: use_poses, type: bool }
    result:
      fields:
        - { name: execution_duration, type: builtin_interfaces/msg/Duration }
        - { name: error_code, type: uint16, default: 0 }
      constants:
        - { name: NONE, type: uint16, value: 0 }
        - { name: UNKNOWN, type: uint16, value: 400 }
        - { name: TF_ERROR, type: uint16, value: 401 }
        - { name: NO_VALID_GRAPH, type: uint16, value: 402 }
        - { name: INDETERMINANT_NODES_ON_GRAPH, type: uint16, value: 403 }
        - { name: TIMEOUT, type: uint16, value: 404 }
        - { name: NO_VALID_ROUTE, type: uint16, value: 405 }
        - { name: OPERATION_FAILED, type: uint16, value: 406 }
        - { name: INVALID_EDGE_SCORER_USE, type: uint16, value: 407 }
    feedback:
      fields:
        - { name: last_node_id, type: uint16 }
        - { name: next_node_id, type: uint16 }
        - { name: current_edge_id, type: uint16 }
        - { name: route, type: nav2_msgs/msg/Route }
        - { name: path, type: nav_msgs/msg/Path }
        - { name: operations_triggered, type: "string[]" }
        - { name: rerouted, type: bool }
  ComputePathThroughPoses:
    at: action/ComputePathThroughPoses.action
    goal:
      fields:
        - { name: goals, type: "geometry_msgs/msg/PoseStamped[]" }
        - { name: start, type: geometry_msgs/msg/PoseStamped }
        - { name: planner_id, type: string }
        - { name: use_start, type: bool }
    result:
      fields:
        - { name: path, type: nav_msgs/msg/Path }
        - { name: planning_time, type: builtin_interfaces/msg/Duration }
        - { name: error_code, type: uint16 }
        - { name: error_msg, type: string }
      constants:
        - { name: NONE, type: uint16, value: 0 }
        - { name: UNKNOWN, type: uint16, value: 300 }
        - { name: INVALID_PLANNER, type: uint16, value: 301 }
        - { name: TF_ERROR, type: uint16, value: 302 }
        - { name: START_OUTSIDE_MAP, type: uint16, value: 303 }
        - { name: GOAL_OUTSIDE_MAP, type: uint16, value: 304 }
        - { name: START_OCCUPIED, type: uint16, value: 305 }
        - { name: GOAL_OCCUPIED, type: uint16, value: 306 }
        - { name: TIMEOUT, type: uint16, value: 307 }
        - { name: NO_VALID_PATH, type: uint16, value: 308 }
        - { name: NO_VIAPOINTS_GIVEN, type: uint16, value: 309 }
    feedback: {}
  ComputePathToPose:
    at: action/ComputePathToPose.action
    goal:
      fields:
        - { name: goal, type: geometry_msgs/msg/PoseStamped }
        - { name: start, type: geometry_msgs/msg/PoseStamped }
        - { name: planner_id, type: string }
        - { name: use_start, type: bool }
    result:
      fields:
        - { name: path, type: nav_msgs/msg/Path }
        - { name: planning_time, type: builtin_interfaces/msg/Duration }
        - { name: error_code, type: uint16 }
        - { name: error_msg, type: string }
      constants:
        - { name: NONE, type: uint16, value: 0 }
        - { name: UNKNOWN, type: uint16, value: 200 }
        - { name: INVALID_PLANNER, type: uint16, value: 201 }
        - { name: TF_ERROR, type: uint16, value: 202 }
        - { name: START_OUTSIDE_MAP, type: uint16, value: 203 }
        - { name: GOAL_OUTSIDE_MAP, type: uint16, value: 204 }
        - { name: START_OCCUPIED, type: uint16, value: 205 }
        - { name: GOAL_OCCUPIED, type: uint16, value: 206 }
        - { name: TIMEOUT, type: uint16, value: 207 }
        - { name: NO_VALID_PATH, type: uint16, value: 208 }
    feedback: {}
  ComputeRoute:
    at: action/ComputeRoute.action
    goal:
      fields:
        - { name: start_id, type: uint16 }
        - { name: start, type: geometry_msgs/msg/PoseStamped }
        - { name: goal_id, type: uint16 }
        - { name: goal, type: geometry_msgs/msg/PoseStamped }
        - { name: use_start, type: bool }
        - { name: use_poses, type: bool }
    result:
      fields:
        - { name: planning_time, type: builtin_interfaces/msg/Duration }
        - { name: path, type: nav_msgs/msg/Path }
        - { name: route, type: nav2_msgs/msg/Route }
        - { name: error_code, type: uint16, default: 0 }
      constants:
        - { name: NONE, type: uint16, value: 0 }
        - { name: UNKNOWN, type: uint16, value: 400 }
        - { name: TF_ERROR, type: uint16, value: 401 }
        - { name: NO_VALID_GRAPH, type: uint16, value: 402 }
        - { name: INDETERMINANT_NODES_ON_GRAPH, type: uint16, value: 403 }
        - { name: TIMEOUT, type: uint16, value: 404 }
        - { name: NO_VALID_ROUTE, type: uint16, value: 405 }
        - { name: INVALID_EDGE_SCORER_USE, type: uint16, value: 407 }
    feedback: {}
  DockRobot:
    at: action/DockRobot.action
    goal:
      fields:
        - { name: use_dock_id, type: bool, default: true }
        - { name: dock_id, type: string }
        - { name: dock_pose, type: geometry_msgs/msg/PoseStamped }
        - { name: dock_type, type: string }
        - { name: max_staging_time, type: float32, default: 1000.0 }
        - { name: navigate_to_staging_pose, type: bool, default: true }
    result:
      fields:
        - { name: success, type: bool, default: true }
        - { name: error_code, type: uint16, default: 0 }
        - { name: num_retries, type: uint16, default: 0 }
        - { name: error_msg, type: string }
      constants:
        - { name: NONE, type: uint16, value: 0 }
        - { name: DOCK_NOT_IN_DB, type: uint16, value: 901 }
        - { name: DOCK_NOT_VALID, type: uint16, value: 902 }
        - { name: FAILED_TO_STAGE, type: uint16, value: 903 }
        - { name: FAILED_TO_DETECT_DOCK, type: uint16, value: 904 }
        - { name: FAILED_TO_CONTROL, type: uint16, value: 905 }
        - { name: FAILED_TO_CHARGE, type: uint16, value: 906 }
        - { name: UNKNOWN, type: uint16, value: 999 }
    feedback:
      fields:
        - { name: state, type: uint16 }
        - { name: docking_time, type: builtin_interfaces/msg/Duration }
        - { name: num_retries, type: uint16, default: 0 }
      constants:
        - { name: NONE, type: uint16, value: 0 }
        - { name: NAV_TO_STAGING_POSE, type: uint16, value: 1 }
        - { name: INITIAL_PERCEPTION, type: uint16, value: 2 }
        - { name: CONTROLLING, type: uint16, value: 3 }
        - { name: WAIT_FOR_CHARGE, type: uint16, value: 4 }
        - { name: RETRY, type: uint16, value: 5 }
  DriveOnHeading:
    at: action/DriveOnHeading.action
    goal:
      fields:
        - { name: target, type: geometry_msgs/msg/Point }
        - { name: speed, type: float32 }
        - { name: time_allowance, type: builtin_interfaces/msg/Duration }
    result:
      fields:
        - { name: total_elapsed_time, type: builtin_interfaces/msg/Duration }
        - { name: error_code, type: uint16 }
        - { name: error_msg, type: string }
      constants:
        - { name: NONE, type: uint16, value: 0 }
        - { name: UNKNOWN, type: uint16, value: 720 }
        - { name: TIMEOUT, type: uint16, value: 721 }
        - { name: TF_ERROR, type: uint16, value: 722 }
        - { name: COLLISION_AHEAD, type: uint16, value: 723 }
        - { name: INVALID_INPUT, type: uint16, value: 724 }
    feedback:
      fields:
        - { name: distance_traveled, type: float32 }
  DummyBehavior:
    at: action/DummyBehavior.action
    goal:
      fields:
        - { name: command, type: std_msgs/msg/String }
    result:
      fields:
        - { name: total_elapsed_time, type: builtin_interfaces/msg/Duration }
        - { name: error_code, type: uint16 }
        - { name: error_msg, type: string }
    feedback: {}
  FollowGPSWaypoints:
    at: action/FollowGPSWaypoints.action
    goal:
      fields:
        - { name: number_of_loops, type: uint32 }
        - { name: goal_index, type: uint32, default: 0 }
        - { name: gps_poses, type: "geographic_msgs/msg/GeoPose[]" }
    result:
      fields:
        - { name: missed_waypoints, type: "nav2_msgs/msg/MissedWaypoint[]" }
        - { name: error_code, type: int16 }
        - { name: error_msg, type: string }
      constants:
        - { name: NONE, type: uint16, value: 0 }
        - { name: UNKNOWN, type: uint16, value: 600 }
        - { name: TASK_EXECUTOR_FAILED, type: uint16, value: 601 }
    feedback:
      fields:
        - { name: current_waypoint, type: uint32 }
  FollowObject:
    at: action/FollowObject.action
    goal:
      fields:
        - { name: pose_topic, type: string }
        - { name: tracked_frame, type: string }
        - { name: max_duration, type: builtin_interfaces/msg/Duration }
    result:
      fields:
        - { name: total_elapsed_time, type: builtin_interfaces/msg/Duration }
        - { name: error_code, type: uint16, default: 0 }
        - { name: num_retries, type: uint16, default: 0 }
        - { name: error_msg, type: string }
      constants:
        - { name: NONE, type: uint16, value: 0 }
        - { name: TF_ERROR, type: uint16, value: 901 }
        - { name: FAILED_TO_DETECT_OBJECT, type: uint16, value: 902 }
        - { name: FAILED_TO_CONTROL, type: uint16, value: 903 }
        - { name: TIMEOUT, type: uint16, value: 904 }
        - { name: UNKNOWN, type: uint16, value: 999 }
    feedback:
      fields:
        - { name: state, type: uint16 }
        - { name: following_time, type: builtin_interfaces/msg/Duration }
        - { name: num_retries, type: uint16, default: 0 }
      constants:
        - { name: NONE, type: uint16, value: 0 }
        - { name: INITIAL_PERCEPTION, type: uint16, value: 1 }
        - { name: CONTROLLING, type: uint16, value: 2 }
        - { name: STOPPING, type: uint16, value: 3 }
        - { name: RETRY, type: uint16, value: 4 }
  FollowPath:
    at: action/FollowPath.action
    goal:
      fields:
        - { name: path, type: nav_msgs/msg/Path }
        - { name: controller_id, type: string }
        - { name: goal_checker_id, type: string }
        - { name: progress_checker_id, type: string }
    result:
      fields:
        - { name: result, type: std_msgs/msg/Empty }
        - { name: error_code, type: uint16 }
        - { name: error_msg, type: string }
      constants:
        - { name: NONE, type: uint16, value: 0 }
        - { name: UNKNOWN, type: uint16, value: 100 }
        - { name: INVALID_CONTROLLER, type: uint16, value: 101 }
        - { name: TF_ERROR, type: uint16, value: 102 }
        - { name: INVALID_PATH, type: uint16, value: 103 }
        - { name: PATIENCE_EXCEEDED, type: uint16, value: 104 }
        - { name: FAILED_TO_MAKE_PROGRESS, type: uint16, value: 105 }
        - { name: NO_VALID_CONTROL, type: uint16, value: 106 }
        - { name: CONTROLLER_TIMED_OUT, type: uint16, value: 107 }
    feedback:
      fields:
        - { name: distance_to_goal, type: float32 }
        - { name: speed, type: float32 }
  FollowWaypoints:
    at: action/FollowWaypoints.action
    goal:
      fields:
        - { name: number_of_loops, type: uint32 }
        - { name: goal_index, type: uint32, default: 0 }
        - { name: poses, type: "geometry_msgs/msg/PoseStamped[]" }
    result:
      fields:
        - { name: missed_waypoints, type: "nav2_msgs/msg/MissedWaypoint[]" }
        - { name: error_code, type: uint16 }
        - { name: error_msg, type: string }
      constants:
        - { name: NONE, type: uint16, value: 0 }
        - { name: UNKNOWN, type: uint16, value: 600 }
        - { name: TASK_EXECUTOR_FAILED, type: uint16, value: 601 }
    feedback:
      fields:
        - { name: current_waypoint, type: uint32 }
  NavigateThroughPoses:
    at: action/NavigateThroughPoses.action
    goal:
      fields:
        - { name: poses, type: "geometry_msgs/msg/PoseStamped[]" }
        - { name: behavior_tree, type: string }
    result:
      fields:
        - { name: error_code, type: uint16 }
        - { name: error_msg, type: string }
      constants:
        - { name: NONE, type: uint16, value: 0 }
    feedback:
      fields:
        - { name: current_pose, type: geometry_msgs/msg/PoseStamped }
        - { name: navigation_time, type: builtin_interfaces/msg/Duration }
        - { name: estimated_time_remaining, type: builtin_interfaces/msg/Duration }
        - { name: number_of_recoveries, type: int16 }
        - { name: distance_remaining, type: float32 }
        - { name: number_of_poses_remaining, type: int16 }
  NavigateToPose:
    at: action/NavigateToPose.action
    goal:
      fields:
        - { name: pose, type: geometry_msgs/msg/PoseStamped }
        - { name: behavior_tree, type: string }
    result:
      fields:
        - { name: error_code, type: uint16 }
        - { name: error_msg, type: string }
      constants:
        - { name: NONE, type: uint16, value: 0 }
    feedback:
      fields:
        - { name: current_pose, type: geometry_msgs/msg/PoseStamped }
        - { name: navigation_time, type: builtin_interfaces/msg/Duration }
        - { name: estimated_time_remaining, type: builtin_interfaces/msg/Duration }
        - { name: number_of_recoveries, type: int16 }
        - { name: distance_remaining, type: float32 }
  SmoothPath:
    at: action/SmoothPath.action
    goal:
      fields:
        - { name: path, type: nav_msgs/msg/Path }
        - { name: smoother_id, type: string }
        - { name: max_smoothing_duration, type: builtin_interfaces/msg/Duration }
        - { name: check_for_collisions, type: bool }
    result:
      fields:
        - { name: path, type: nav_msgs/msg/Path }
        - { name: smoothing_duration, type: builtin_interfaces/msg/Duration }
        - { name: was_completed, type: bool }
        - { name: error_code, type: uint16 }
        - { name: error_msg, type: string }
      constants:
        - { name: NONE, type: uint16, value: 0 }
        - { name: UNKNOWN, type: uint16, value: 500 }
        - { name: INVALID_SMOOTHER, type: uint16, value: 501 }
        - { name: TIMEOUT, type: uint16, value: 502 }
        - { name: SMOOTHED_PATH_IN_COLLISION, type: uint16, value: 503 }
        - { name: FAILED_TO_SMOOTH_PATH, type: uint16, value: 504 }
        - { name: INVALID_PATH, type: uint16, value: 505 }
    feedback: {}
  Spin:
    at: action/Spin.action
    goal:
      fields:
        - { name: target_yaw, type: float32 }
        - { name: time_allowance, type: builtin_interfaces/msg/Duration }
    result:
      fields:
        - { name: total_elapsed_time, type: builtin_interfaces/msg/Duration }
        - { name: error_code, type: uint16 }
        - { name: error_msg, type: string }
      constants:
        - { name: NONE, type: uint16, value: 0 }
        - { name: UNKNOWN, type: uint16, value: 700 }
        - { name: TIMEOUT, type: uint16, value: 701 }
        - { name: TF_ERROR, type: uint16, value: 702 }
        - { name: COLLISION_AHEAD, type: uint16, value: 703 }
    feedback:
      fields:
        - { name: angular_distance_traveled, type: float32 }
  UndockRobot:
    at: action/UndockRobot.action
    goal:
      fields:
        - { name: dock_type, type: string }
        - { name: max_undocking_time, type: float32, default: 30.0 }
    result:
      fields:
        - { name: success, type: bool, default: true }
        - { name: error_code, type: uint16, default: 0 }
        - { name: error_msg, type: string }
      constants:
        - { name: NONE, type: uint16, value: 0 }
        - { name: DOCK_NOT_VALID, type: uint16, value: 902 }
        - { name: FAILED_TO_CONTROL, type: uint16, value: 905 }
        - { name: UNKNOWN, type: uint16, value: 999 }
    feedback: {}
  Wait:
    at: action/Wait.action
    goal:
      fields:
        - { name: time, type: builtin_interfaces/msg/Duration }
    result:
      fields:
        - { name: total_elapsed_time, type: builtin_interfaces/msg/Duration }
        - { name: error_code, type: uint16 }
        - { name: error_msg, type: string }
    feedback:
      fields:
        - { name: time_left, type: builtin_interfaces/msg/Duration }
overlaid:
  - key: [ description ]
