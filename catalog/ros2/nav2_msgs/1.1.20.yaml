format: 1
name: nav2_msgs
version: 1.1.20
ros: 2
fromGitRepo: https://github.com/ros-navigation/navigation2.git:humble
commit: 3c3db59d6969d8ecee8e68468693d006397f4a0c
path: nav2_msgs
license: Apache-2.0
buildType: ament_cmake
description: The actions, services and messages by which Nav2 is commanded.
dependencies:
  action_msgs: "*"
  builtin_interfaces: "*"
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
        - { name: previous_status, type: string }
        - { name: current_status, type: string }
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
  EdgeCost:
    at: msg/EdgeCost.msg
    message:
      fields:
        - { name: edgeid, type: uint16 }
        - { name: cost, type: float32 }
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
actions:
  AssistedTeleop:
    at: action/AssistedTeleop.action
    goal:
      fields:
        - { name: time_allowance, type: builtin_interfaces/msg/Duration }
    result:
      fields:
        - { name: total_elapsed_time, type: builtin_interfaces/msg/Duration }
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
    feedback: {}
  FollowPath:
    at: action/FollowPath.action
    goal:
      fields:
        - { name: path, type: nav_msgs/msg/Path }
        - { name: controller_id, type: string }
        - { name: goal_checker_id, type: string }
    result:
      fields:
        - { name: result, type: std_msgs/msg/Empty }
    feedback:
      fields:
        - { name: distance_to_goal, type: float32 }
        - { name: speed, type: float32 }
  FollowWaypoints:
    at: action/FollowWaypoints.action
    goal:
      fields:
        - { name: poses, type: "geometry_msgs/msg/PoseStamped[]" }
    result:
      fields:
        - { name: missed_waypoints, type: "int32[]" }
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
        - { name: result, type: std_msgs/msg/Empty }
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
        - { name: result, type: std_msgs/msg/Empty }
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
    feedback:
      fields:
        - { name: angular_distance_traveled, type: float32 }
  Wait:
    at: action/Wait.action
    goal:
      fields:
        - { name: time, type: builtin_interfaces/msg/Duration }
    result:
      fields:
        - { name: total_elapsed_time, type: builtin_interfaces/msg/Duration }
    feedback:
      fields:
        - { name: time_left, type: builtin_interfaces/msg/Duration }
overlaid:
  - key: [ description ]
