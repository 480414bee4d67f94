format: 2
name: nav2_behavior_tree
version: 1.1.20+2
ros: 2
fromGitRepo: https://github.com/ros-navigation/navigation2.git:humble
commit: 3c3db59d6969d8ecee8e68468693d006397f4a0c
path: nav2_behavior_tree
license: Apache-2.0
buildType: ament_cmake
dependencies:
  behaviortree_cpp_v3: "*"
  builtin_interfaces: "*"
  geometry_msgs: "*"
  lifecycle_msgs: "*"
  nav2_common: "*"
  nav2_msgs: "*"
  nav2_util: "*"
  nav_msgs: "*"
  rclcpp: "*"
  rclcpp_action: "*"
  rclcpp_lifecycle: "*"
  sensor_msgs: "*"
  std_msgs: "*"
  std_srvs: "*"
  tf2: "*"
  tf2_geometry_msgs: "*"
  tf2_ros: "*"
treeNodes:
  AssistedTeleop:
    library: nav2_assisted_teleop_action_bt_node
    at: plugins/action/assisted_teleop_action.cpp:61
    actionclients:
      assisted_teleop:
        type: nav2_msgs/action/AssistedTeleop
        nameFrom: $(param server_name assisted_teleop)
        onHelper: true
        at: plugins/action/assisted_teleop_action.cpp:61
  BackUp:
    library: nav2_back_up_action_bt_node
    at: plugins/action/back_up_action.cpp:61
    actionclients:
      backup:
        type: nav2_msgs/action/BackUp
        nameFrom: $(param server_name backup)
        onHelper: true
        at: plugins/action/back_up_action.cpp:61
  CancelAssistedTeleop:
    library: nav2_assisted_teleop_cancel_bt_node
    at: plugins/action/assisted_teleop_cancel_node.cpp:45
    actionclients:
      assisted_teleop:
        type: nav2_msgs/action/AssistedTeleop
        nameFrom: $(param server_name assisted_teleop)
        onHelper: true
        at: plugins/action/assisted_teleop_cancel_node.cpp:45
  CancelBackUp:
    library: nav2_back_up_cancel_bt_node
    at: plugins/action/back_up_cancel_node.cpp:45
    actionclients:
      backup:
        type: nav2_msgs/action/BackUp
        nameFrom: $(param server_name backup)
        onHelper: true
        at: plugins/action/back_up_cancel_node.cpp:45
  CancelControl:
    library: nav2_controller_cancel_bt_node
    at: plugins/action/controller_cancel_node.cpp:45
    actionclients:
      follow_path:
        type: nav2_msgs/action/FollowPath
        nameFrom: $(param server_name follow_path)
        onHelper: true
        at: plugins/action/controller_cancel_node.cpp:45
  CancelDriveOnHeading:
    library: nav2_drive_on_heading_cancel_bt_node
    at: plugins/action/drive_on_heading_cancel_node.cpp:45
    actionclients:
      drive_on_heading:
        type: nav2_msgs/action/DriveOnHeading
        nameFrom: $(param server_name drive_on_heading)
        onHelper: true
        at: plugins/action/drive_on_heading_cancel_node.cpp:45
  CancelSpin:
    library: nav2_spin_cancel_bt_node
    at: plugins/action/spin_cancel_node.cpp:45
    actionclients:
      spin:
        type: nav2_msgs/action/Spin
        nameFrom: $(param server_name spin)
        onHelper: true
        at: plugins/action/spin_cancel_node.cpp:45
  CancelWait:
    library: nav2_wait_cancel_bt_node
    at: plugins/action/wait_cancel_node.cpp:45
    actionclients:
      wait:
        type: nav2_msgs/action/Wait
        nameFrom: $(param server_name wait)
        onHelper: true
        at: plugins/action/wait_cancel_node.cpp:45
  ClearCostmapAroundRobot:
    library: nav2_clear_costmap_service_bt_node
    at: plugins/action/clear_costmap_service.cpp:69
    serviceclients:
      "*":
        type: nav2_msgs/srv/ClearCostmapAroundRobot
        nameFrom: $(param service_name)
        onHelper: true
        at: plugins/action/clear_costmap_service.cpp:51
  ClearCostmapExceptRegion:
    library: nav2_clear_costmap_service_bt_node
    at: plugins/action/clear_costmap_service.cpp:67
    serviceclients:
      "*":
        type: nav2_msgs/srv/ClearCostmapExceptRegion
        nameFrom: $(param service_name)
        onHelper: true
        at: plugins/action/clear_costmap_service.cpp:38
  ClearEntireCostmap:
    library: nav2_clear_costmap_service_bt_node
    at: plugins/action/clear_costmap_service.cpp:66
    serviceclients:
      "*":
        type: nav2_msgs/srv/ClearEntireCostmap
        nameFrom: $(param service_name)
        onHelper: true
        at: plugins/action/clear_costmap_service.cpp:26
  ComputeAndTrackRoute:
    library: nav2_compute_and_track_route_bt_node
    at: plugins/action/compute_and_track_route_action.cpp:173
    actionclients:
      compute_and_track_route:
        type: nav2_msgs/action/ComputeAndTrackRoute
        nameFrom: $(param server_name compute_and_track_route)
        onHelper: true
        at: plugins/action/compute_and_track_route_action.cpp:173
  ComputePathThroughPoses:
    library: nav2_compute_path_through_poses_action_bt_node
    at: plugins/action/compute_path_through_poses_action.cpp:73
    actionclients:
      compute_path_through_poses:
        type: nav2_msgs/action/ComputePathThroughPoses
        nameFrom: $(param server_name compute_path_through_poses)
        onHelper: true
        at: plugins/action/compute_path_through_poses_action.cpp:73
  ComputePathToPose:
    library: nav2_compute_path_to_pose_action_bt_node
    at: plugins/action/compute_path_to_pose_action.cpp:79
    actionclients:
      compute_path_to_pose:
        type: nav2_msgs/action/ComputePathToPose
        nameFrom: $(param server_name compute_path_to_pose)
        onHelper: true
        at: plugins/action/compute_path_to_pose_action.cpp:79
  ComputeRoute:
    library: nav2_compute_route_bt_node
    at: plugins/action/compute_route_action.cpp:100
    actionclients:
      compute_route:
        type: nav2_msgs/action/ComputeRoute
        nameFrom: $(param server_name compute_route)
        onHelper: true
        at: plugins/action/compute_route_action.cpp:100
  ControllerSelector:
    library: nav2_controller_selector_bt_node
    at: plugins/action/controller_selector_node.cpp:90
    subscribers:
      controller_selector:
        type: std_msgs/msg/String
        nameFrom: $(param topic_name controller_selector)
        onHelper: true
        qos: { depth: 1, reliability: reliable, durability: transient_local }
        at: plugins/action/controller_selector_node.cpp:48
  DistanceController:
    library: nav2_distance_controller_bt_node
    at: plugins/decorator/distance_controller.cpp:119
  DistanceTraveled:
    library: nav2_distance_traveled_condition_bt_node
    at: plugins/condition/distance_traveled_condition.cpp:85
  DriveOnHeading:
    library: nav2_drive_on_heading_bt_node
    at: plugins/action/drive_on_heading_action.cpp:56
    actionclients:
      drive_on_heading:
        type: nav2_msgs/action/DriveOnHeading
        nameFrom: $(param server_name drive_on_heading)
        onHelper: true
        at: plugins/action/drive_on_heading_action.cpp:56
  FollowPath:
    library: nav2_follow_path_action_bt_node
    at: plugins/action/follow_path_action.cpp:81
    actionclients:
      follow_path:
        type: nav2_msgs/action/FollowPath
        nameFrom: $(param server_name follow_path)
        onHelper: true
        at: plugins/action/follow_path_action.cpp:81
  GetPoseFromPath:
    library: nav2_get_pose_from_path_action_bt_node
    at: plugins/action/get_pose_from_path_action.cpp:78
  GlobalUpdatedGoal:
    library: nav2_globally_updated_goal_condition_bt_node
    at: plugins/condition/globally_updated_goal_condition.cpp:60
  GoalCheckerSelector:
    library: nav2_goal_checker_selector_bt_node
    at: plugins/action/goal_checker_selector_node.cpp:81
    subscribers:
      goal_checker_selector:
        type: std_msgs/msg/String
        nameFrom: $(param topic_name goal_checker_selector)
        onHelper: true
        qos: { depth: 1, reliability: reliable, durability: transient_local }
        at: plugins/action/goal_checker_selector_node.cpp:42
  GoalReached:
    library: nav2_goal_reached_condition_bt_node
    at: plugins/condition/goal_reached_condition.cpp:95
  GoalUpdated:
    library: nav2_goal_updated_condition_bt_node
    at: plugins/condition/goal_updated_condition.cpp:55
  GoalUpdatedController:
    library: nav2_goal_updated_controller_bt_node
    at: plugins/decorator/goal_updated_controller.cpp:87
  GoalUpdater:
    library: nav2_goal_updater_node_bt_node
    at: plugins/decorator/goal_updater_node.cpp:90
    subscribers:
      goal_update:
        type: geometry_msgs/msg/PoseStamped
        nameFrom: $(param goal_updater_topic)
        onHelper: true
        qos: { reliability: system_default, durability: system_default }
        at: plugins/decorator/goal_updater_node.cpp:47
  IsBatteryCharging:
    library: nav2_is_battery_charging_condition_bt_node
    at: plugins/condition/is_battery_charging_condition.cpp:65
    subscribers:
      /battery_status:
        type: sensor_msgs/msg/BatteryState
        nameFrom: $(param battery_topic /battery_status)
        onHelper: true
        qos: { reliability: system_default, durability: system_default }
        at: plugins/condition/is_battery_charging_condition.cpp:38
  IsBatteryLow:
    library: nav2_is_battery_low_condition_bt_node
    at: plugins/condition/is_battery_low_condition.cpp:73
    subscribers:
      /battery_status:
        type: sensor_msgs/msg/BatteryState
        nameFrom: $(param battery_topic /battery_status)
        onHelper: true
        qos: { reliability: system_default, durability: system_default }
        at: plugins/condition/is_battery_low_condition.cpp:43
  IsPathValid:
    library: nav2_is_path_valid_condition_bt_node
    at: plugins/condition/is_path_valid_condition.cpp:60
    serviceclients:
      is_path_valid:
        type: nav2_msgs/srv/IsPathValid
        onHelper: true
        at: plugins/condition/is_path_valid_condition.cpp:29
  IsStuck:
    library: nav2_is_stuck_condition_bt_node
    at: plugins/condition/is_stuck_condition.cpp:149
    subscribers:
      odom:
        type: nav_msgs/msg/Odometry
        onHelper: true
        qos: { reliability: system_default, durability: system_default }
        at: plugins/condition/is_stuck_condition.cpp:43
  NavigateThroughPoses:
    library: nav2_navigate_through_poses_action_bt_node
    at: plugins/action/navigate_through_poses_action.cpp:54
    actionclients:
      navigate_through_poses:
        type: nav2_msgs/action/NavigateThroughPoses
        nameFrom: $(param server_name navigate_through_poses)
        onHelper: true
        at: plugins/action/navigate_through_poses_action.cpp:54
  NavigateToPose:
    library: nav2_navigate_to_pose_action_bt_node
    at: plugins/action/navigate_to_pose_action.cpp:54
    actionclients:
      navigate_to_pose:
        type: nav2_msgs/action/NavigateToPose
        nameFrom: $(param server_name navigate_to_pose)
        onHelper: true
        at: plugins/action/navigate_to_pose_action.cpp:54
  PathExpiringTimer:
    library: nav2_path_expiring_timer_condition
    at: plugins/condition/path_expiring_timer_condition.cpp:74
  PathLongerOnApproach:
    library: nav2_path_longer_on_approach_bt_node
    at: plugins/decorator/path_longer_on_approach.cpp:105
  PipelineSequence:
    library: nav2_pipeline_sequence_bt_node
    at: plugins/control/pipeline_sequence.cpp:79
  PlannerSelector:
    library: nav2_planner_selector_bt_node
    at: plugins/action/planner_selector_node.cpp:90
    subscribers:
      planner_selector:
        type: std_msgs/msg/String
        nameFrom: $(param topic_name planner_selector)
        onHelper: true
        qos: { depth: 1, reliability: reliable, durability: transient_local }
        at: plugins/action/planner_selector_node.cpp:48
  ProgressCheckerSelector:
    library: nav2_progress_checker_selector_bt_node
    at: plugins/action/progress_checker_selector_node.cpp:80
    subscribers:
      progress_checker_selector:
        type: std_msgs/msg/String
        nameFrom: $(param topic_name progress_checker_selector)
        onHelper: true
        qos: { depth: 1, reliability: reliable, durability: transient_local }
        at: plugins/action/progress_checker_selector_node.cpp:41
  RateController: { library: nav2_rate_controller_bt_node, at: plugins/decorator/rate_controller.cpp:84 }
  RecoveryNode: { library: nav2_recovery_node_bt_node, at: plugins/control/recovery_node.cpp:128 }
  ReinitializeGlobalLocalization:
    library: nav2_reinitialize_global_localization_service_bt_node
    at: plugins/action/reinitialize_global_localization_service.cpp:32
    serviceclients:
      "*":
        type: std_srvs/srv/Empty
        nameFrom: $(param service_name)
        onHelper: true
        at: plugins/action/reinitialize_global_localization_service.cpp:24
  RemovePassedGoals:
    library: nav2_remove_passed_goals_action_bt_node
    at: plugins/action/remove_passed_goals_action.cpp:85
  RoundRobin: { library: nav2_round_robin_node_bt_node, at: plugins/control/round_robin_node.cpp:92 }
  SingleTrigger:
    library: nav2_single_trigger_bt_node
    at: plugins/decorator/single_trigger_node.cpp:68
  SmoothPath:
    library: nav2_smooth_path_action_bt_node
    at: plugins/action/smooth_path_action.cpp:62
    actionclients:
      smooth_path:
        type: nav2_msgs/action/SmoothPath
        nameFrom: $(param server_name smooth_path)
        onHelper: true
        at: plugins/action/smooth_path_action.cpp:62
  SmootherSelector:
    library: nav2_smoother_selector_bt_node
    at: plugins/action/smoother_selector_node.cpp:91
    subscribers:
      smoother_selector:
        type: std_msgs/msg/String
        nameFrom: $(param topic_name smoother_selector)
        onHelper: true
        qos: { depth: 1, reliability: reliable, durability: transient_local }
        at: plugins/action/smoother_selector_node.cpp:49
  SpeedController:
    library: nav2_speed_controller_bt_node
    at: plugins/decorator/speed_controller.cpp:126
  Spin:
    library: nav2_spin_action_bt_node
    at: plugins/action/spin_action.cpp:56
    actionclients:
      spin:
        type: nav2_msgs/action/Spin
        nameFrom: $(param server_name spin)
        onHelper: true
        at: plugins/action/spin_action.cpp:56
  TimeExpired:
    library: nav2_time_expired_condition_bt_node
    at: plugins/condition/time_expired_condition.cpp:63
  TransformAvailable:
    library: nav2_transform_available_condition_bt_node
    at: plugins/condition/transform_available_condition.cpp:80
  TruncatePath:
    library: nav2_truncate_path_action_bt_node
    at: plugins/action/truncate_path_action.cpp:88
  TruncatePathLocal:
    library: nav2_truncate_path_local_action_bt_node
    at: plugins/action/truncate_path_local_action.cpp:155
  Wait:
    library: nav2_wait_action_bt_node
    at: plugins/action/wait_action.cpp:57
    actionclients:
      wait:
        type: nav2_msgs/action/Wait
        nameFrom: $(param server_name wait)
        onHelper: true
        at: plugins/action/wait_action.cpp:57
