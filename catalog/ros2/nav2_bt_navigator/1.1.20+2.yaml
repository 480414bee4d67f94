format: 2
name: nav2_bt_navigator
version: 1.1.20+2
ros: 2
fromGitRepo: https://github.com/ros-navigation/navigation2.git:humble
commit: 3c3db59d6969d8ecee8e68468693d006397f4a0c
path: nav2_bt_navigator
license: Apache-2.0
buildType: ament_cmake
description: Takes navigation goals and runs the behaviour tree that plans, drives and recovers.
dependencies:
  behaviortree_cpp_v3: "*"
  geometry_msgs: "*"
  nav2_behavior_tree: "*"
  nav2_common: "*"
  nav2_core: "*"
  nav2_msgs: "*"
  nav2_util: "*"
  nav_msgs: "*"
  rclcpp: "*"
  rclcpp_action: "*"
  rclcpp_lifecycle: "*"
  std_msgs: "*"
  std_srvs: "*"
  tf2_msgs: "*"
  tf2_ros: "*"
artifacts:
  bt_navigator:
    node: bt_navigator
    plugin: nav2_bt_navigator::BtNavigator
    lifecycle: true
    partial: true
    takesUndeclared: true
    at: src/bt_navigator.cpp:32
    publishers:
      behavior_tree_log:
        type: nav2_msgs/msg/BehaviorTreeLog
        conditional: true
        if: $(or $(param always_reload_bt_xml) $(not $(equals $(param default_nav_through_poses_bt_xml) '')) $(unknown))
        onHelper: true
        qos: { depth: 10 }
        at: ../nav2_behavior_tree/include/nav2_behavior_tree/ros_topic_logger.hpp:48
    subscribers:
      /tf:
        type: tf2_msgs/msg/TFMessage
        qos: { depth: 100 }
        at: src/bt_navigator.cpp:115
      /tf_static:
        type: tf2_msgs/msg/TFMessage
        qos: { depth: 100, durability: transient_local }
        at: src/bt_navigator.cpp:115
      goal_pose:
        type: geometry_msgs/msg/PoseStamped
        qos: { reliability: system_default, durability: system_default }
        at: src/navigators/navigate_to_pose.cpp:50
      odom:
        type: nav_msgs/msg/Odometry
        nameFrom: $(param odom_topic)
        qos: { reliability: system_default, durability: system_default }
        at: src/bt_navigator.cpp:135
    actionservers:
      navigate_through_poses:
        type: nav2_msgs/action/NavigateThroughPoses
        at: ../nav2_behavior_tree/include/nav2_behavior_tree/bt_action_server_impl.hpp:108
      navigate_to_pose:
        type: nav2_msgs/action/NavigateToPose
        at: ../nav2_behavior_tree/include/nav2_behavior_tree/bt_action_server_impl.hpp:108
    actionclients:
      navigate_to_pose: { type: nav2_msgs/action/NavigateToPose, at: src/navigators/navigate_to_pose.cpp:48 }
    parameters:
      always_reload_bt_xml:
        type: Boolean
        default: false
        at: ../nav2_behavior_tree/include/nav2_behavior_tree/bt_action_server_impl.hpp:64
      bt_loop_duration:
        type: Integer
        default: 10
        at: ../nav2_behavior_tree/include/nav2_behavior_tree/bt_action_server_impl.hpp:58
      default_nav_through_poses_bt_xml:
        type: String
        defaultFrom: $(find-pkg-share nav2_bt_navigator)/behavior_trees/navigate_through_poses_w_replanning_and_recovery.xml
        at: src/navigators/navigate_through_poses.cpp:61
      default_nav_to_pose_bt_xml:
        type: String
        defaultFrom: $(find-pkg-share nav2_bt_navigator)/behavior_trees/navigate_to_pose_w_replanning_and_recovery.xml
        at: src/navigators/navigate_to_pose.cpp:67
      default_server_timeout:
        type: Integer
        default: 20
        at: ../nav2_behavior_tree/include/nav2_behavior_tree/bt_action_server_impl.hpp:61
      global_frame: { type: String, default: map, at: src/bt_navigator.cpp:93 }
      goal_blackboard_id: { type: String, default: goal, at: src/navigators/navigate_to_pose.cpp:34 }
      goals_blackboard_id: { type: String, default: goals, at: src/navigators/navigate_through_poses.cpp:34 }
      odom_topic: { type: String, default: odom, at: src/bt_navigator.cpp:97 }
      path_blackboard_id: { type: String, default: path, at: src/navigators/navigate_to_pose.cpp:40 }
      plugin_lib_names:
        type: Array[String]
        default:
          - nav2_compute_path_to_pose_action_bt_node
          - nav2_compute_path_through_poses_action_bt_node
          - nav2_compute_and_track_route_bt_node
          - nav2_compute_route_bt_node
          - nav2_smooth_path_action_bt_node
          - nav2_follow_path_action_bt_node
          - nav2_spin_action_bt_node
          - nav2_wait_action_bt_node
          - nav2_assisted_teleop_action_bt_node
          - nav2_back_up_action_bt_node
          - nav2_drive_on_heading_bt_node
          - nav2_clear_costmap_service_bt_node
          - nav2_is_stuck_condition_bt_node
          - nav2_goal_reached_condition_bt_node
          - nav2_initial_pose_received_condition_bt_node
          - nav2_goal_updated_condition_bt_node
          - nav2_globally_updated_goal_condition_bt_node
          - nav2_is_path_valid_condition_bt_node
          - nav2_reinitialize_global_localization_service_bt_node
          - nav2_rate_controller_bt_node
          - nav2_distance_controller_bt_node
          - nav2_speed_controller_bt_node
          - nav2_truncate_path_action_bt_node
          - nav2_truncate_path_local_action_bt_node
          - nav2_goal_updater_node_bt_node
          - nav2_recovery_node_bt_node
          - nav2_pipeline_sequence_bt_node
          - nav2_round_robin_node_bt_node
          - nav2_transform_available_condition_bt_node
          - nav2_time_expired_condition_bt_node
          - nav2_path_expiring_timer_condition
          - nav2_distance_traveled_condition_bt_node
          - nav2_single_trigger_bt_node
          - nav2_goal_updated_controller_bt_node
          - nav2_is_battery_low_condition_bt_node
          - nav2_navigate_through_poses_action_bt_node
          - nav2_navigate_to_pose_action_bt_node
          - nav2_remove_passed_goals_action_bt_node
          - nav2_planner_selector_bt_node
          - nav2_controller_selector_bt_node
          - nav2_goal_checker_selector_bt_node
          - nav2_controller_cancel_bt_node
          - nav2_path_longer_on_approach_bt_node
          - nav2_wait_cancel_bt_node
          - nav2_spin_cancel_bt_node
          - nav2_assisted_teleop_cancel_bt_node
          - nav2_back_up_cancel_bt_node
          - nav2_drive_on_heading_cancel_bt_node
          - nav2_is_battery_charging_condition_bt_node
        at: src/bt_navigator.cpp:89
      robot_base_frame: { type: String, default: base_link, at: src/bt_navigator.cpp:95 }
      transform_tolerance: { type: Double, default: 0.1, at: src/bt_navigator.cpp:91 }
      wait_for_service_timeout:
        type: Integer
        default: 1000
        at: ../nav2_behavior_tree/include/nav2_behavior_tree/bt_action_server_impl.hpp:67
    loads:
      - base: BT::TreeNode
        class: "*"
        at: ../nav2_behavior_tree/include/nav2_behavior_tree/bt_action_server_impl.hpp:133
behaviourTrees:
  behavior_trees/follow_point.xml:
    - { tag: PipelineSequence, at: behavior_trees/follow_point.xml:7 }
    - { tag: RateController, at: behavior_trees/follow_point.xml:8 }
    - { tag: Sequence, at: behavior_trees/follow_point.xml:9 }
    - { tag: GoalUpdater, at: behavior_trees/follow_point.xml:10 }
    - { tag: ComputePathToPose, at: behavior_trees/follow_point.xml:11 }
    - { tag: TruncatePath, at: behavior_trees/follow_point.xml:13 }
    - { tag: KeepRunningUntilFailure, at: behavior_trees/follow_point.xml:16 }
    - { tag: FollowPath, at: behavior_trees/follow_point.xml:17 }
  behavior_trees/nav_to_pose_with_consistent_replanning_and_if_path_becomes_invalid.xml:
    - tag: RecoveryNode
      at: behavior_trees/nav_to_pose_with_consistent_replanning_and_if_path_becomes_invalid.xml:8
    - tag: PipelineSequence
      at: behavior_trees/nav_to_pose_with_consistent_replanning_and_if_path_becomes_invalid.xml:9
    - tag: RateController
      at: behavior_trees/nav_to_pose_with_consistent_replanning_and_if_path_becomes_invalid.xml:10
    - tag: Fallback
      at: behavior_trees/nav_to_pose_with_consistent_replanning_and_if_path_becomes_invalid.xml:12
    - tag: ReactiveSequence
      at: behavior_trees/nav_to_pose_with_consistent_replanning_and_if_path_becomes_invalid.xml:13
    - tag: Inverter
      at: behavior_trees/nav_to_pose_with_consistent_replanning_and_if_path_becomes_invalid.xml:14
    - tag: PathExpiringTimer
      at: behavior_trees/nav_to_pose_with_consistent_replanning_and_if_path_becomes_invalid.xml:15
    - tag: GlobalUpdatedGoal
      at: behavior_trees/nav_to_pose_with_consistent_replanning_and_if_path_becomes_invalid.xml:18
    - tag: IsPathValid
      at: behavior_trees/nav_to_pose_with_consistent_replanning_and_if_path_becomes_invalid.xml:20
    - tag: ComputePathToPose
      at: behavior_trees/nav_to_pose_with_consistent_replanning_and_if_path_becomes_invalid.xml:22
    - tag: ClearEntireCostmap
      attributes: { service_name: global_costmap/clear_entirely_global_costmap }
      at: behavior_trees/nav_to_pose_with_consistent_replanning_and_if_path_becomes_invalid.xml:24
    - tag: FollowPath
      at: behavior_trees/nav_to_pose_with_consistent_replanning_and_if_path_becomes_invalid.xml:28
    - tag: ClearEntireCostmap
      attributes: { service_name: local_costmap/clear_entirely_local_costmap }
      at: behavior_trees/nav_to_pose_with_consistent_replanning_and_if_path_becomes_invalid.xml:29
    - tag: ReactiveFallback
      at: behavior_trees/nav_to_pose_with_consistent_replanning_and_if_path_becomes_invalid.xml:32
    - tag: GoalUpdated
      at: behavior_trees/nav_to_pose_with_consistent_replanning_and_if_path_becomes_invalid.xml:33
    - tag: RoundRobin
      at: behavior_trees/nav_to_pose_with_consistent_replanning_and_if_path_becomes_invalid.xml:34
    - tag: Sequence
      at: behavior_trees/nav_to_pose_with_consistent_replanning_and_if_path_becomes_invalid.xml:35
    - tag: Spin
      at: behavior_trees/nav_to_pose_with_consistent_replanning_and_if_path_becomes_invalid.xml:39
    - tag: Wait
      at: behavior_trees/nav_to_pose_with_consistent_replanning_and_if_path_becomes_invalid.xml:40
    - tag: BackUp
      at: behavior_trees/nav_to_pose_with_consistent_replanning_and_if_path_becomes_invalid.xml:41
  behavior_trees/navigate_through_poses_w_replanning_and_recovery.xml:
    - tag: RecoveryNode
      at: behavior_trees/navigate_through_poses_w_replanning_and_recovery.xml:8
    - tag: PipelineSequence
      at: behavior_trees/navigate_through_poses_w_replanning_and_recovery.xml:9
    - tag: RateController
      at: behavior_trees/navigate_through_poses_w_replanning_and_recovery.xml:10
    - tag: ReactiveSequence
      at: behavior_trees/navigate_through_poses_w_replanning_and_recovery.xml:12
    - tag: RemovePassedGoals
      at: behavior_trees/navigate_through_poses_w_replanning_and_recovery.xml:13
    - tag: ComputePathThroughPoses
      at: behavior_trees/navigate_through_poses_w_replanning_and_recovery.xml:14
    - tag: ClearEntireCostmap
      attributes: { service_name: global_costmap/clear_entirely_global_costmap }
      at: behavior_trees/navigate_through_poses_w_replanning_and_recovery.xml:16
    - tag: FollowPath
      at: behavior_trees/navigate_through_poses_w_replanning_and_recovery.xml:20
    - tag: ClearEntireCostmap
      attributes: { service_name: local_costmap/clear_entirely_local_costmap }
      at: behavior_trees/navigate_through_poses_w_replanning_and_recovery.xml:21
    - tag: ReactiveFallback
      at: behavior_trees/navigate_through_poses_w_replanning_and_recovery.xml:24
    - tag: GoalUpdated
      at: behavior_trees/navigate_through_poses_w_replanning_and_recovery.xml:25
    - tag: RoundRobin
      at: behavior_trees/navigate_through_poses_w_replanning_and_recovery.xml:26
    - tag: Sequence
      at: behavior_trees/navigate_through_poses_w_replanning_and_recovery.xml:27
    - tag: Spin
      at: behavior_trees/navigate_through_poses_w_replanning_and_recovery.xml:31
    - tag: Wait
      at: behavior_trees/navigate_through_poses_w_replanning_and_recovery.xml:32
    - tag: BackUp
      at: behavior_trees/navigate_through_poses_w_replanning_and_recovery.xml:33
  behavior_trees/navigate_to_pose_w_replanning_and_recovery.xml:
    - tag: RecoveryNode
      at: behavior_trees/navigate_to_pose_w_replanning_and_recovery.xml:9
    - tag: PipelineSequence
      at: behavior_trees/navigate_to_pose_w_replanning_and_recovery.xml:10
    - tag: RateController
      at: behavior_trees/navigate_to_pose_w_replanning_and_recovery.xml:11
    - tag: ComputePathToPose
      at: behavior_trees/navigate_to_pose_w_replanning_and_recovery.xml:13
    - tag: ClearEntireCostmap
      attributes: { service_name: global_costmap/clear_entirely_global_costmap }
      at: behavior_trees/navigate_to_pose_w_replanning_and_recovery.xml:14
    - tag: FollowPath
      at: behavior_trees/navigate_to_pose_w_replanning_and_recovery.xml:18
    - tag: ClearEntireCostmap
      attributes: { service_name: local_costmap/clear_entirely_local_costmap }
      at: behavior_trees/navigate_to_pose_w_replanning_and_recovery.xml:19
    - tag: ReactiveFallback
      at: behavior_trees/navigate_to_pose_w_replanning_and_recovery.xml:22
    - tag: GoalUpdated
      at: behavior_trees/navigate_to_pose_w_replanning_and_recovery.xml:23
    - tag: RoundRobin
      at: behavior_trees/navigate_to_pose_w_replanning_and_recovery.xml:24
    - { tag: Sequence, at: behavior_trees/navigate_to_pose_w_replanning_and_recovery.xml:25 }
    - { tag: Spin, at: behavior_trees/navigate_to_pose_w_replanning_and_recovery.xml:29 }
    - { tag: Wait, at: behavior_trees/navigate_to_pose_w_replanning_and_recovery.xml:30 }
    - { tag: BackUp, at: behavior_trees/navigate_to_pose_w_replanning_and_recovery.xml:31 }
  behavior_trees/navigate_to_pose_w_replanning_goal_patience_and_recovery.xml:
    - tag: RecoveryNode
      at: behavior_trees/navigate_to_pose_w_replanning_goal_patience_and_recovery.xml:10
    - tag: PipelineSequence
      at: behavior_trees/navigate_to_pose_w_replanning_goal_patience_and_recovery.xml:11
    - tag: RateController
      at: behavior_trees/navigate_to_pose_w_replanning_goal_patience_and_recovery.xml:12
    - tag: ComputePathToPose
      at: behavior_trees/navigate_to_pose_w_replanning_goal_patience_and_recovery.xml:14
    - tag: ClearEntireCostmap
      attributes: { service_name: global_costmap/clear_entirely_global_costmap }
      at: behavior_trees/navigate_to_pose_w_replanning_goal_patience_and_recovery.xml:15
    - tag: ReactiveSequence
      at: behavior_trees/navigate_to_pose_w_replanning_goal_patience_and_recovery.xml:18
    - tag: PathLongerOnApproach
      at: behavior_trees/navigate_to_pose_w_replanning_goal_patience_and_recovery.xml:19
    - tag: RetryUntilSuccessful
      at: behavior_trees/navigate_to_pose_w_replanning_goal_patience_and_recovery.xml:20
    - tag: SequenceStar
      at: behavior_trees/navigate_to_pose_w_replanning_goal_patience_and_recovery.xml:21
    - tag: CancelControl
      at: behavior_trees/navigate_to_pose_w_replanning_goal_patience_and_recovery.xml:22
    - tag: Wait
      at: behavior_trees/navigate_to_pose_w_replanning_goal_patience_and_recovery.xml:23
    - tag: FollowPath
      at: behavior_trees/navigate_to_pose_w_replanning_goal_patience_and_recovery.xml:28
    - tag: ClearEntireCostmap
      attributes: { service_name: local_costmap/clear_entirely_local_costmap }
      at: behavior_trees/navigate_to_pose_w_replanning_goal_patience_and_recovery.xml:29
    - tag: ReactiveFallback
      at: behavior_trees/navigate_to_pose_w_replanning_goal_patience_and_recovery.xml:33
    - tag: GoalUpdated
      at: behavior_trees/navigate_to_pose_w_replanning_goal_patience_and_recovery.xml:34
    - tag: RoundRobin
      at: behavior_trees/navigate_to_pose_w_replanning_goal_patience_and_recovery.xml:35
    - tag: Sequence
      at: behavior_trees/navigate_to_pose_w_replanning_goal_patience_and_recovery.xml:36
    - tag: Spin
      at: behavior_trees/navigate_to_pose_w_replanning_goal_patience_and_recovery.xml:40
    - tag: BackUp
      at: behavior_trees/navigate_to_pose_w_replanning_goal_patience_and_recovery.xml:42
  behavior_trees/navigate_w_recovery_and_replanning_only_if_path_becomes_invalid.xml:
    - tag: RecoveryNode
      at: behavior_trees/navigate_w_recovery_and_replanning_only_if_path_becomes_invalid.xml:9
    - tag: PipelineSequence
      at: behavior_trees/navigate_w_recovery_and_replanning_only_if_path_becomes_invalid.xml:10
    - tag: RateController
      at: behavior_trees/navigate_w_recovery_and_replanning_only_if_path_becomes_invalid.xml:11
    - tag: Fallback
      at: behavior_trees/navigate_w_recovery_and_replanning_only_if_path_becomes_invalid.xml:13
    - tag: ReactiveSequence
      at: behavior_trees/navigate_w_recovery_and_replanning_only_if_path_becomes_invalid.xml:14
    - tag: Inverter
      at: behavior_trees/navigate_w_recovery_and_replanning_only_if_path_becomes_invalid.xml:15
    - tag: GlobalUpdatedGoal
      at: behavior_trees/navigate_w_recovery_and_replanning_only_if_path_becomes_invalid.xml:16
    - tag: IsPathValid
      at: behavior_trees/navigate_w_recovery_and_replanning_only_if_path_becomes_invalid.xml:18
    - tag: ComputePathToPose
      at: behavior_trees/navigate_w_recovery_and_replanning_only_if_path_becomes_invalid.xml:20
    - tag: ClearEntireCostmap
      attributes: { service_name: global_costmap/clear_entirely_global_costmap }
      at: behavior_trees/navigate_w_recovery_and_replanning_only_if_path_becomes_invalid.xml:22
    - tag: FollowPath
      at: behavior_trees/navigate_w_recovery_and_replanning_only_if_path_becomes_invalid.xml:26
    - tag: ClearEntireCostmap
      attributes: { service_name: local_costmap/clear_entirely_local_costmap }
      at: behavior_trees/navigate_w_recovery_and_replanning_only_if_path_becomes_invalid.xml:27
    - tag: ReactiveFallback
      at: behavior_trees/navigate_w_recovery_and_replanning_only_if_path_becomes_invalid.xml:30
    - tag: GoalUpdated
      at: behavior_trees/navigate_w_recovery_and_replanning_only_if_path_becomes_invalid.xml:31
    - tag: RoundRobin
      at: behavior_trees/navigate_w_recovery_and_replanning_only_if_path_becomes_invalid.xml:32
    - tag: Sequence
      at: behavior_trees/navigate_w_recovery_and_replanning_only_if_path_becomes_invalid.xml:33
    - tag: Spin
      at: behavior_trees/navigate_w_recovery_and_replanning_only_if_path_becomes_invalid.xml:37
    - tag: Wait
      at: behavior_trees/navigate_w_recovery_and_replanning_only_if_path_becomes_invalid.xml:38
    - tag: BackUp
      at: behavior_trees/navigate_w_recovery_and_replanning_only_if_path_becomes_invalid.xml:39
  behavior_trees/navigate_w_replanning_distance.xml:
    - { tag: PipelineSequence, at: behavior_trees/navigate_w_replanning_distance.xml:7 }
    - { tag: DistanceController, at: behavior_trees/navigate_w_replanning_distance.xml:8 }
    - { tag: ComputePathToPose, at: behavior_trees/navigate_w_replanning_distance.xml:9 }
    - { tag: FollowPath, at: behavior_trees/navigate_w_replanning_distance.xml:11 }
  behavior_trees/navigate_w_replanning_only_if_goal_is_updated.xml:
    - tag: PipelineSequence
      at: behavior_trees/navigate_w_replanning_only_if_goal_is_updated.xml:7
    - tag: GoalUpdatedController
      at: behavior_trees/navigate_w_replanning_only_if_goal_is_updated.xml:8
    - tag: ComputePathToPose
      at: behavior_trees/navigate_w_replanning_only_if_goal_is_updated.xml:9
    - tag: FollowPath
      at: behavior_trees/navigate_w_replanning_only_if_goal_is_updated.xml:11
  behavior_trees/navigate_w_replanning_only_if_path_becomes_invalid.xml:
    - tag: PipelineSequence
      at: behavior_trees/navigate_w_replanning_only_if_path_becomes_invalid.xml:6
    - tag: RateController
      at: behavior_trees/navigate_w_replanning_only_if_path_becomes_invalid.xml:7
    - tag: Fallback
      at: behavior_trees/navigate_w_replanning_only_if_path_becomes_invalid.xml:8
    - tag: ReactiveSequence
      at: behavior_trees/navigate_w_replanning_only_if_path_becomes_invalid.xml:9
    - tag: Inverter
      at: behavior_trees/navigate_w_replanning_only_if_path_becomes_invalid.xml:10
    - tag: GlobalUpdatedGoal
      at: behavior_trees/navigate_w_replanning_only_if_path_becomes_invalid.xml:11
    - tag: IsPathValid
      at: behavior_trees/navigate_w_replanning_only_if_path_becomes_invalid.xml:13
    - tag: ComputePathToPose
      at: behavior_trees/navigate_w_replanning_only_if_path_becomes_invalid.xml:15
    - tag: FollowPath
      at: behavior_trees/navigate_w_replanning_only_if_path_becomes_invalid.xml:18
  behavior_trees/navigate_w_replanning_speed.xml:
    - { tag: PipelineSequence, at: behavior_trees/navigate_w_replanning_speed.xml:7 }
    - { tag: SpeedController, at: behavior_trees/navigate_w_replanning_speed.xml:8 }
    - { tag: ComputePathToPose, at: behavior_trees/navigate_w_replanning_speed.xml:9 }
    - { tag: FollowPath, at: behavior_trees/navigate_w_replanning_speed.xml:11 }
  behavior_trees/navigate_w_replanning_time.xml:
    - { tag: PipelineSequence, at: behavior_trees/navigate_w_replanning_time.xml:7 }
    - { tag: RateController, at: behavior_trees/navigate_w_replanning_time.xml:8 }
    - { tag: ComputePathToPose, at: behavior_trees/navigate_w_replanning_time.xml:9 }
    - { tag: FollowPath, at: behavior_trees/navigate_w_replanning_time.xml:11 }
  behavior_trees/odometry_calibration.xml:
    - { tag: Repeat, at: behavior_trees/odometry_calibration.xml:7 }
    - { tag: Sequence, at: behavior_trees/odometry_calibration.xml:8 }
    - { tag: DriveOnHeading, at: behavior_trees/odometry_calibration.xml:9 }
    - { tag: Spin, at: behavior_trees/odometry_calibration.xml:10 }
overlaid:
  - key: [ description ]
