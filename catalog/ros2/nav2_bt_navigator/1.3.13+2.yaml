format: 2
name: nav2_bt_navigator
version: 1.3.13+2
ros: 2
fromGitRepo: https://github.com/ros-navigation/navigation2.git:jazzy
commit: f4108e5b1c2bce804a1aa0c7be6673a8eb4a1501
path: nav2_bt_navigator
license: Apache-2.0
buildType: ament_cmake
description: Takes navigation goals and runs the behaviour tree that plans, drives and recovers.
dependencies:
  behaviortree_cpp: "*"
  geometry_msgs: "*"
  nav2_behavior_tree: "*"
  nav2_common: "*"
  nav2_core: "*"
  nav2_msgs: "*"
  nav2_util: "*"
  nav_msgs: "*"
  pluginlib: "*"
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
    at: src/bt_navigator.cpp:36
    subscribers:
      /tf:
        type: tf2_msgs/msg/TFMessage
        qos: { depth: 100 }
        at: src/bt_navigator.cpp:68
      /tf_static:
        type: tf2_msgs/msg/TFMessage
        qos: { depth: 100, durability: transient_local }
        at: src/bt_navigator.cpp:68
      odom:
        type: nav_msgs/msg/Odometry
        nameFrom: $(param odom_topic)
        qos: { reliability: system_default, durability: system_default }
        at: src/bt_navigator.cpp:93
    parameters:
      "*.plugin":
        type: String
        nameFrom: $(item).plugin
        each: [ $(param navigators) ]
        required: true
        at: ../nav2_util/include/nav2_util/node_utils.hpp:255
      autostart_node: { type: Boolean, default: false, at: ../nav2_util/src/lifecycle_node.cpp:46 }
      bond_heartbeat_period: { type: Double, default: 0.1, at: ../nav2_util/src/lifecycle_node.cpp:41 }
      global_frame: { type: String, default: map, at: src/bt_navigator.cpp:46 }
      navigate_through_poses.plugin:
        type: String
        default: nav2_bt_navigator::NavigateThroughPosesNavigator
        if: $(contains $(param navigators) navigate_through_poses)
        at: src/bt_navigator.cpp:112
      navigate_to_pose.plugin:
        type: String
        default: nav2_bt_navigator::NavigateToPoseNavigator
        if: $(contains $(param navigators) navigate_to_pose)
        at: src/bt_navigator.cpp:112
      navigators:
        type: Array[String]
        default: [ navigate_to_pose, navigate_through_poses ]
        at: src/bt_navigator.cpp:106
      odom_topic: { type: String, default: odom, at: src/bt_navigator.cpp:50 }
      plugin_lib_names: { type: "Array[String]", default: [], at: src/bt_navigator.cpp:42 }
      robot_base_frame: { type: String, default: base_link, at: src/bt_navigator.cpp:48 }
      transform_tolerance: { type: Double, default: 0.1, at: src/bt_navigator.cpp:44 }
    loads:
      - base: nav2_core::NavigatorBase
        class: $(param $(item).plugin)
        instance: $(item)
        each: [ $(param navigators) ]
        at: src/bt_navigator.cpp:125
plugins:
  nav2_bt_navigator::NavigateThroughPosesNavigator:
    class: nav2_bt_navigator::NavigateThroughPosesNavigator
    base: nav2_core::NavigatorBase
    prefix: ""
    partial: true
    at: include/nav2_bt_navigator/navigators/navigate_through_poses.hpp:38
    publishers:
      behavior_tree_log:
        type: nav2_msgs/msg/BehaviorTreeLog
        conditional: true
        if: $(or $(param always_reload_bt_xml) $(not $(equals $(param default_nav_through_poses_bt_xml) '')) $(unknown))
        onHelper: true
        qos: { depth: 10 }
        at: ../nav2_behavior_tree/include/nav2_behavior_tree/ros_topic_logger.hpp:49
    actionservers:
      navigate_through_poses:
        type: nav2_msgs/action/NavigateThroughPoses
        at: ../nav2_behavior_tree/include/nav2_behavior_tree/bt_action_server_impl.hpp:155
    parameters:
      action_server_result_timeout:
        type: Double
        default: 900.0
        at: ../nav2_behavior_tree/include/nav2_behavior_tree/bt_action_server_impl.hpp:68
      always_reload_bt_xml:
        type: Boolean
        default: false
        at: ../nav2_behavior_tree/include/nav2_behavior_tree/bt_action_server_impl.hpp:71
      bt_loop_duration:
        type: Integer
        default: 10
        at: ../nav2_behavior_tree/include/nav2_behavior_tree/bt_action_server_impl.hpp:59
      default_cancel_timeout:
        type: Integer
        default: 20
        at: ../nav2_behavior_tree/include/nav2_behavior_tree/bt_action_server_impl.hpp:65
      default_nav_through_poses_bt_xml:
        type: String
        defaultFrom: $(find-pkg-share nav2_bt_navigator)/behavior_trees/navigate_through_poses_w_replanning_and_recovery.xml
        at: src/navigators/navigate_through_poses.cpp:74
      default_server_timeout:
        type: Integer
        default: 20
        at: ../nav2_behavior_tree/include/nav2_behavior_tree/bt_action_server_impl.hpp:62
      error_code_names:
        type: Array[String]
        required: true
        at: ../nav2_behavior_tree/include/nav2_behavior_tree/bt_action_server_impl.hpp:83
      global_frame:
        type: String
        default: map
        at: ../nav2_behavior_tree/include/nav2_behavior_tree/bt_action_server_impl.hpp:141
      goals_blackboard_id: { type: String, default: goals, at: src/navigators/navigate_through_poses.cpp:35 }
      navigate_through_poses.enable_groot_monitoring: { type: Boolean, default: false, at: src/navigators/navigate_through_poses.cpp:50 }
      navigate_through_poses.groot_server_port: { type: Integer, default: 1669, at: src/navigators/navigate_through_poses.cpp:54 }
      path_blackboard_id: { type: String, default: path, at: src/navigators/navigate_through_poses.cpp:41 }
      robot_base_frame:
        type: String
        default: base_link
        at: ../nav2_behavior_tree/include/nav2_behavior_tree/bt_action_server_impl.hpp:143
      transform_tolerance:
        type: Double
        default: 0.1
        at: ../nav2_behavior_tree/include/nav2_behavior_tree/bt_action_server_impl.hpp:145
      wait_for_service_timeout:
        type: Integer
        default: 1000
        at: ../nav2_behavior_tree/include/nav2_behavior_tree/bt_action_server_impl.hpp:74
    loads:
      - base: BT::TreeNode
        class: "*"
        at: ../nav2_behavior_tree/include/nav2_behavior_tree/bt_action_server_impl.hpp:188
  nav2_bt_navigator::NavigateToPoseNavigator:
    class: nav2_bt_navigator::NavigateToPoseNavigator
    base: nav2_core::NavigatorBase
    prefix: ""
    partial: true
    at: include/nav2_bt_navigator/navigators/navigate_to_pose.hpp:38
    publishers:
      behavior_tree_log:
        type: nav2_msgs/msg/BehaviorTreeLog
        conditional: true
        if: $(or $(param always_reload_bt_xml) $(not $(equals $(param default_nav_to_pose_bt_xml) '')) $(unknown))
        onHelper: true
        qos: { depth: 10 }
        at: ../nav2_behavior_tree/include/nav2_behavior_tree/ros_topic_logger.hpp:49
    subscribers:
      goal_pose:
        type: geometry_msgs/msg/PoseStamped
        qos: { reliability: system_default, durability: system_default }
        at: src/navigators/navigate_to_pose.cpp:49
    actionservers:
      navigate_to_pose:
        type: nav2_msgs/action/NavigateToPose
        at: ../nav2_behavior_tree/include/nav2_behavior_tree/bt_action_server_impl.hpp:155
    actionclients:
      navigate_to_pose: { type: nav2_msgs/action/NavigateToPose, at: src/navigators/navigate_to_pose.cpp:47 }
    parameters:
      action_server_result_timeout:
        type: Double
        default: 900.0
        at: ../nav2_behavior_tree/include/nav2_behavior_tree/bt_action_server_impl.hpp:68
      always_reload_bt_xml:
        type: Boolean
        default: false
        at: ../nav2_behavior_tree/include/nav2_behavior_tree/bt_action_server_impl.hpp:71
      bt_loop_duration:
        type: Integer
        default: 10
        at: ../nav2_behavior_tree/include/nav2_behavior_tree/bt_action_server_impl.hpp:59
      default_cancel_timeout:
        type: Integer
        default: 20
        at: ../nav2_behavior_tree/include/nav2_behavior_tree/bt_action_server_impl.hpp:65
      default_nav_to_pose_bt_xml:
        type: String
        defaultFrom: $(find-pkg-share nav2_bt_navigator)/behavior_trees/navigate_to_pose_w_replanning_and_recovery.xml
        at: src/navigators/navigate_to_pose.cpp:79
      default_server_timeout:
        type: Integer
        default: 20
        at: ../nav2_behavior_tree/include/nav2_behavior_tree/bt_action_server_impl.hpp:62
      error_code_names:
        type: Array[String]
        required: true
        at: ../nav2_behavior_tree/include/nav2_behavior_tree/bt_action_server_impl.hpp:83
      global_frame:
        type: String
        default: map
        at: ../nav2_behavior_tree/include/nav2_behavior_tree/bt_action_server_impl.hpp:141
      goal_blackboard_id: { type: String, default: goal, at: src/navigators/navigate_to_pose.cpp:33 }
      navigate_to_pose.enable_groot_monitoring: { type: Boolean, default: false, at: src/navigators/navigate_to_pose.cpp:55 }
      navigate_to_pose.groot_server_port: { type: Integer, default: 1667, at: src/navigators/navigate_to_pose.cpp:59 }
      path_blackboard_id: { type: String, default: path, at: src/navigators/navigate_to_pose.cpp:39 }
      robot_base_frame:
        type: String
        default: base_link
        at: ../nav2_behavior_tree/include/nav2_behavior_tree/bt_action_server_impl.hpp:143
      transform_tolerance:
        type: Double
        default: 0.1
        at: ../nav2_behavior_tree/include/nav2_behavior_tree/bt_action_server_impl.hpp:145
      wait_for_service_timeout:
        type: Integer
        default: 1000
        at: ../nav2_behavior_tree/include/nav2_behavior_tree/bt_action_server_impl.hpp:74
    loads:
      - base: BT::TreeNode
        class: "*"
        at: ../nav2_behavior_tree/include/nav2_behavior_tree/bt_action_server_impl.hpp:188
behaviourTrees:
  behavior_trees/follow_point.xml:
    - { tag: PipelineSequence, at: behavior_trees/follow_point.xml:7 }
    - tag: ControllerSelector
      attributes: { topic_name: controller_selector }
      at: behavior_trees/follow_point.xml:8
    - tag: PlannerSelector
      attributes: { topic_name: planner_selector }
      at: behavior_trees/follow_point.xml:9
    - { tag: RateController, at: behavior_trees/follow_point.xml:10 }
    - { tag: Sequence, at: behavior_trees/follow_point.xml:11 }
    - { tag: GoalUpdater, at: behavior_trees/follow_point.xml:12 }
    - { tag: ComputePathToPose, at: behavior_trees/follow_point.xml:13 }
    - { tag: TruncatePath, at: behavior_trees/follow_point.xml:15 }
    - { tag: KeepRunningUntilFailure, at: behavior_trees/follow_point.xml:18 }
    - { tag: FollowPath, at: behavior_trees/follow_point.xml:19 }
  behavior_trees/nav_to_pose_with_consistent_replanning_and_if_path_becomes_invalid.xml:
    - tag: RecoveryNode
      at: behavior_trees/nav_to_pose_with_consistent_replanning_and_if_path_becomes_invalid.xml:8
    - tag: PipelineSequence
      at: behavior_trees/nav_to_pose_with_consistent_replanning_and_if_path_becomes_invalid.xml:9
    - tag: ControllerSelector
      attributes: { topic_name: controller_selector }
      at: behavior_trees/nav_to_pose_with_consistent_replanning_and_if_path_becomes_invalid.xml:10
    - tag: PlannerSelector
      attributes: { topic_name: planner_selector }
      at: behavior_trees/nav_to_pose_with_consistent_replanning_and_if_path_becomes_invalid.xml:11
    - tag: RateController
      at: behavior_trees/nav_to_pose_with_consistent_replanning_and_if_path_becomes_invalid.xml:12
    - tag: Fallback
      at: behavior_trees/nav_to_pose_with_consistent_replanning_and_if_path_becomes_invalid.xml:14
    - tag: ReactiveSequence
      at: behavior_trees/nav_to_pose_with_consistent_replanning_and_if_path_becomes_invalid.xml:15
    - tag: Inverter
      at: behavior_trees/nav_to_pose_with_consistent_replanning_and_if_path_becomes_invalid.xml:16
    - tag: PathExpiringTimer
      at: behavior_trees/nav_to_pose_with_consistent_replanning_and_if_path_becomes_invalid.xml:17
    - tag: GlobalUpdatedGoal
      at: behavior_trees/nav_to_pose_with_consistent_replanning_and_if_path_becomes_invalid.xml:20
    - tag: IsPathValid
      at: behavior_trees/nav_to_pose_with_consistent_replanning_and_if_path_becomes_invalid.xml:22
    - tag: ComputePathToPose
      at: behavior_trees/nav_to_pose_with_consistent_replanning_and_if_path_becomes_invalid.xml:24
    - tag: ClearEntireCostmap
      attributes: { service_name: global_costmap/clear_entirely_global_costmap }
      at: behavior_trees/nav_to_pose_with_consistent_replanning_and_if_path_becomes_invalid.xml:26
    - tag: FollowPath
      at: behavior_trees/nav_to_pose_with_consistent_replanning_and_if_path_becomes_invalid.xml:30
    - tag: ClearEntireCostmap
      attributes: { service_name: local_costmap/clear_entirely_local_costmap }
      at: behavior_trees/nav_to_pose_with_consistent_replanning_and_if_path_becomes_invalid.xml:31
    - tag: ReactiveFallback
      at: behavior_trees/nav_to_pose_with_consistent_replanning_and_if_path_becomes_invalid.xml:34
    - tag: GoalUpdated
      at: behavior_trees/nav_to_pose_with_consistent_replanning_and_if_path_becomes_invalid.xml:35
    - tag: RoundRobin
      at: behavior_trees/nav_to_pose_with_consistent_replanning_and_if_path_becomes_invalid.xml:36
    - tag: Sequence
      at: behavior_trees/nav_to_pose_with_consistent_replanning_and_if_path_becomes_invalid.xml:37
    - tag: Spin
      at: behavior_trees/nav_to_pose_with_consistent_replanning_and_if_path_becomes_invalid.xml:41
    - tag: Wait
      at: behavior_trees/nav_to_pose_with_consistent_replanning_and_if_path_becomes_invalid.xml:42
    - tag: BackUp
      at: behavior_trees/nav_to_pose_with_consistent_replanning_and_if_path_becomes_invalid.xml:43
  behavior_trees/navigate_through_poses_w_replanning_and_recovery.xml:
    - tag: RecoveryNode
      at: behavior_trees/navigate_through_poses_w_replanning_and_recovery.xml:8
    - tag: PipelineSequence
      at: behavior_trees/navigate_through_poses_w_replanning_and_recovery.xml:9
    - tag: ControllerSelector
      attributes: { topic_name: controller_selector }
      at: behavior_trees/navigate_through_poses_w_replanning_and_recovery.xml:10
    - tag: PlannerSelector
      attributes: { topic_name: planner_selector }
      at: behavior_trees/navigate_through_poses_w_replanning_and_recovery.xml:11
    - tag: RateController
      at: behavior_trees/navigate_through_poses_w_replanning_and_recovery.xml:12
    - tag: ReactiveSequence
      at: behavior_trees/navigate_through_poses_w_replanning_and_recovery.xml:14
    - tag: RemovePassedGoals
      at: behavior_trees/navigate_through_poses_w_replanning_and_recovery.xml:15
    - tag: ComputePathThroughPoses
      at: behavior_trees/navigate_through_poses_w_replanning_and_recovery.xml:16
    - tag: Sequence
      at: behavior_trees/navigate_through_poses_w_replanning_and_recovery.xml:18
    - tag: WouldAPlannerRecoveryHelp
      at: behavior_trees/navigate_through_poses_w_replanning_and_recovery.xml:19
    - tag: ClearEntireCostmap
      attributes: { service_name: global_costmap/clear_entirely_global_costmap }
      at: behavior_trees/navigate_through_poses_w_replanning_and_recovery.xml:20
    - tag: FollowPath
      at: behavior_trees/navigate_through_poses_w_replanning_and_recovery.xml:25
    - tag: WouldAControllerRecoveryHelp
      at: behavior_trees/navigate_through_poses_w_replanning_and_recovery.xml:27
    - tag: ClearEntireCostmap
      attributes: { service_name: local_costmap/clear_entirely_local_costmap }
      at: behavior_trees/navigate_through_poses_w_replanning_and_recovery.xml:28
    - tag: Fallback
      at: behavior_trees/navigate_through_poses_w_replanning_and_recovery.xml:33
    - tag: ReactiveFallback
      at: behavior_trees/navigate_through_poses_w_replanning_and_recovery.xml:37
    - tag: GoalUpdated
      at: behavior_trees/navigate_through_poses_w_replanning_and_recovery.xml:38
    - tag: RoundRobin
      at: behavior_trees/navigate_through_poses_w_replanning_and_recovery.xml:39
    - tag: Spin
      at: behavior_trees/navigate_through_poses_w_replanning_and_recovery.xml:44
    - tag: Wait
      at: behavior_trees/navigate_through_poses_w_replanning_and_recovery.xml:45
    - tag: BackUp
      at: behavior_trees/navigate_through_poses_w_replanning_and_recovery.xml:46
  behavior_trees/navigate_to_pose_w_replanning_and_recovery.xml:
    - tag: RecoveryNode
      at: behavior_trees/navigate_to_pose_w_replanning_and_recovery.xml:9
    - tag: PipelineSequence
      at: behavior_trees/navigate_to_pose_w_replanning_and_recovery.xml:10
    - tag: ControllerSelector
      attributes: { topic_name: controller_selector }
      at: behavior_trees/navigate_to_pose_w_replanning_and_recovery.xml:11
    - tag: PlannerSelector
      attributes: { topic_name: planner_selector }
      at: behavior_trees/navigate_to_pose_w_replanning_and_recovery.xml:12
    - tag: RateController
      at: behavior_trees/navigate_to_pose_w_replanning_and_recovery.xml:13
    - tag: ComputePathToPose
      at: behavior_trees/navigate_to_pose_w_replanning_and_recovery.xml:15
    - { tag: Sequence, at: behavior_trees/navigate_to_pose_w_replanning_and_recovery.xml:16 }
    - tag: WouldAPlannerRecoveryHelp
      at: behavior_trees/navigate_to_pose_w_replanning_and_recovery.xml:17
    - tag: ClearEntireCostmap
      attributes: { service_name: global_costmap/clear_entirely_global_costmap }
      at: behavior_trees/navigate_to_pose_w_replanning_and_recovery.xml:18
    - tag: FollowPath
      at: behavior_trees/navigate_to_pose_w_replanning_and_recovery.xml:23
    - tag: WouldAControllerRecoveryHelp
      at: behavior_trees/navigate_to_pose_w_replanning_and_recovery.xml:25
    - tag: ClearEntireCostmap
      attributes: { service_name: local_costmap/clear_entirely_local_costmap }
      at: behavior_trees/navigate_to_pose_w_replanning_and_recovery.xml:26
    - { tag: Fallback, at: behavior_trees/navigate_to_pose_w_replanning_and_recovery.xml:31 }
    - tag: ReactiveFallback
      at: behavior_trees/navigate_to_pose_w_replanning_and_recovery.xml:35
    - tag: GoalUpdated
      at: behavior_trees/navigate_to_pose_w_replanning_and_recovery.xml:36
    - tag: RoundRobin
      at: behavior_trees/navigate_to_pose_w_replanning_and_recovery.xml:37
    - { tag: Spin, at: behavior_trees/navigate_to_pose_w_replanning_and_recovery.xml:42 }
    - { tag: Wait, at: behavior_trees/navigate_to_pose_w_replanning_and_recovery.xml:43 }
    - { tag: BackUp, at: behavior_trees/navigate_to_pose_w_replanning_and_recovery.xml:44 }
  behavior_trees/navigate_to_pose_w_replanning_goal_patience_and_recovery.xml:
    - tag: RecoveryNode
      at: behavior_trees/navigate_to_pose_w_replanning_goal_patience_and_recovery.xml:10
    - tag: PipelineSequence
      at: behavior_trees/navigate_to_pose_w_replanning_goal_patience_and_recovery.xml:11
    - tag: ControllerSelector
      attributes: { topic_name: controller_selector }
      at: behavior_trees/navigate_to_pose_w_replanning_goal_patience_and_recovery.xml:12
    - tag: PlannerSelector
      attributes: { topic_name: planner_selector }
      at: behavior_trees/navigate_to_pose_w_replanning_goal_patience_and_recovery.xml:13
    - tag: RateController
      at: behavior_trees/navigate_to_pose_w_replanning_goal_patience_and_recovery.xml:14
    - tag: ComputePathToPose
      at: behavior_trees/navigate_to_pose_w_replanning_goal_patience_and_recovery.xml:16
    - tag: ClearEntireCostmap
      attributes: { service_name: global_costmap/clear_entirely_global_costmap }
      at: behavior_trees/navigate_to_pose_w_replanning_goal_patience_and_recovery.xml:17
    - tag: ReactiveSequence
      at: behavior_trees/navigate_to_pose_w_replanning_goal_patience_and_recovery.xml:20
    - tag: PathLongerOnApproach
      at: behavior_trees/navigate_to_pose_w_replanning_goal_patience_and_recovery.xml:21
    - tag: RetryUntilSuccessful
      at: behavior_trees/navigate_to_pose_w_replanning_goal_patience_and_recovery.xml:22
    - tag: SequenceWithMemory
      at: behavior_trees/navigate_to_pose_w_replanning_goal_patience_and_recovery.xml:23
    - tag: CancelControl
      at: behavior_trees/navigate_to_pose_w_replanning_goal_patience_and_recovery.xml:24
    - tag: Wait
      at: behavior_trees/navigate_to_pose_w_replanning_goal_patience_and_recovery.xml:25
    - tag: FollowPath
      at: behavior_trees/navigate_to_pose_w_replanning_goal_patience_and_recovery.xml:30
    - tag: ClearEntireCostmap
      attributes: { service_name: local_costmap/clear_entirely_local_costmap }
      at: behavior_trees/navigate_to_pose_w_replanning_goal_patience_and_recovery.xml:31
    - tag: ReactiveFallback
      at: behavior_trees/navigate_to_pose_w_replanning_goal_patience_and_recovery.xml:35
    - tag: GoalUpdated
      at: behavior_trees/navigate_to_pose_w_replanning_goal_patience_and_recovery.xml:36
    - tag: RoundRobin
      at: behavior_trees/navigate_to_pose_w_replanning_goal_patience_and_recovery.xml:37
    - tag: Sequence
      at: behavior_trees/navigate_to_pose_w_replanning_goal_patience_and_recovery.xml:38
    - tag: Spin
      at: behavior_trees/navigate_to_pose_w_replanning_goal_patience_and_recovery.xml:42
    - tag: BackUp
      at: behavior_trees/navigate_to_pose_w_replanning_goal_patience_and_recovery.xml:44
  behavior_trees/navigate_w_recovery_and_replanning_only_if_path_becomes_invalid.xml:
    - tag: RecoveryNode
      at: behavior_trees/navigate_w_recovery_and_replanning_only_if_path_becomes_invalid.xml:9
    - tag: PipelineSequence
      at: behavior_trees/navigate_w_recovery_and_replanning_only_if_path_becomes_invalid.xml:10
    - tag: ControllerSelector
      attributes: { topic_name: controller_selector }
      at: behavior_trees/navigate_w_recovery_and_replanning_only_if_path_becomes_invalid.xml:11
    - tag: PlannerSelector
      attributes: { topic_name: planner_selector }
      at: behavior_trees/navigate_w_recovery_and_replanning_only_if_path_becomes_invalid.xml:12
    - tag: RateController
      at: behavior_trees/navigate_w_recovery_and_replanning_only_if_path_becomes_invalid.xml:13
    - tag: Fallback
      at: behavior_trees/navigate_w_recovery_and_replanning_only_if_path_becomes_invalid.xml:15
    - tag: ReactiveSequence
      at: behavior_trees/navigate_w_recovery_and_replanning_only_if_path_becomes_invalid.xml:16
    - tag: Inverter
      at: behavior_trees/navigate_w_recovery_and_replanning_only_if_path_becomes_invalid.xml:17
    - tag: GlobalUpdatedGoal
      at: behavior_trees/navigate_w_recovery_and_replanning_only_if_path_becomes_invalid.xml:18
    - tag: IsPathValid
      at: behavior_trees/navigate_w_recovery_and_replanning_only_if_path_becomes_invalid.xml:20
    - tag: ComputePathToPose
      at: behavior_trees/navigate_w_recovery_and_replanning_only_if_path_becomes_invalid.xml:22
    - tag: ClearEntireCostmap
      attributes: { service_name: global_costmap/clear_entirely_global_costmap }
      at: behavior_trees/navigate_w_recovery_and_replanning_only_if_path_becomes_invalid.xml:24
    - tag: FollowPath
      at: behavior_trees/navigate_w_recovery_and_replanning_only_if_path_becomes_invalid.xml:28
    - tag: ClearEntireCostmap
      attributes: { service_name: local_costmap/clear_entirely_local_costmap }
      at: behavior_trees/navigate_w_recovery_and_replanning_only_if_path_becomes_invalid.xml:29
    - tag: ReactiveFallback
      at: behavior_trees/navigate_w_recovery_and_replanning_only_if_path_becomes_invalid.xml:32
    - tag: GoalUpdated
      at: behavior_trees/navigate_w_recovery_and_replanning_only_if_path_becomes_invalid.xml:33
    - tag: RoundRobin
      at: behavior_trees/navigate_w_recovery_and_replanning_only_if_path_becomes_invalid.xml:34
    - tag: Sequence
      at: behavior_trees/navigate_w_recovery_and_replanning_only_if_path_becomes_invalid.xml:35
    - tag: Spin
      at: behavior_trees/navigate_w_recovery_and_replanning_only_if_path_becomes_invalid.xml:39
    - tag: Wait
      at: behavior_trees/navigate_w_recovery_and_replanning_only_if_path_becomes_invalid.xml:40
    - tag: BackUp
      at: behavior_trees/navigate_w_recovery_and_replanning_only_if_path_becomes_invalid.xml:41
  behavior_trees/navigate_w_replanning_distance.xml:
    - { tag: PipelineSequence, at: behavior_trees/navigate_w_replanning_distance.xml:7 }
    - tag: ControllerSelector
      attributes: { topic_name: controller_selector }
      at: behavior_trees/navigate_w_replanning_distance.xml:8
    - tag: PlannerSelector
      attributes: { topic_name: planner_selector }
      at: behavior_trees/navigate_w_replanning_distance.xml:9
    - { tag: DistanceController, at: behavior_trees/navigate_w_replanning_distance.xml:10 }
    - { tag: ComputePathToPose, at: behavior_trees/navigate_w_replanning_distance.xml:11 }
    - { tag: FollowPath, at: behavior_trees/navigate_w_replanning_distance.xml:13 }
  behavior_trees/navigate_w_replanning_only_if_goal_is_updated.xml:
    - tag: PipelineSequence
      at: behavior_trees/navigate_w_replanning_only_if_goal_is_updated.xml:7
    - tag: ControllerSelector
      attributes: { topic_name: controller_selector }
      at: behavior_trees/navigate_w_replanning_only_if_goal_is_updated.xml:8
    - tag: PlannerSelector
      attributes: { topic_name: planner_selector }
      at: behavior_trees/navigate_w_replanning_only_if_goal_is_updated.xml:9
    - tag: GoalUpdatedController
      at: behavior_trees/navigate_w_replanning_only_if_goal_is_updated.xml:10
    - tag: ComputePathToPose
      at: behavior_trees/navigate_w_replanning_only_if_goal_is_updated.xml:11
    - tag: FollowPath
      at: behavior_trees/navigate_w_replanning_only_if_goal_is_updated.xml:13
  behavior_trees/navigate_w_replanning_only_if_path_becomes_invalid.xml:
    - tag: PipelineSequence
      at: behavior_trees/navigate_w_replanning_only_if_path_becomes_invalid.xml:6
    - tag: ControllerSelector
      attributes: { topic_name: controller_selector }
      at: behavior_trees/navigate_w_replanning_only_if_path_becomes_invalid.xml:7
    - tag: PlannerSelector
      attributes: { topic_name: planner_selector }
      at: behavior_trees/navigate_w_replanning_only_if_path_becomes_invalid.xml:8
    - tag: RateController
      at: behavior_trees/navigate_w_replanning_only_if_path_becomes_invalid.xml:9
    - tag: Fallback
      at: behavior_trees/navigate_w_replanning_only_if_path_becomes_invalid.xml:10
    - tag: ReactiveSequence
      at: behavior_trees/navigate_w_replanning_only_if_path_becomes_invalid.xml:11
    - tag: Inverter
      at: behavior_trees/navigate_w_replanning_only_if_path_becomes_invalid.xml:12
    - tag: GlobalUpdatedGoal
      at: behavior_trees/navigate_w_replanning_only_if_path_becomes_invalid.xml:13
    - tag: IsPathValid
      at: behavior_trees/navigate_w_replanning_only_if_path_becomes_invalid.xml:15
    - tag: ComputePathToPose
      at: behavior_trees/navigate_w_replanning_only_if_path_becomes_invalid.xml:17
    - tag: FollowPath
      at: behavior_trees/navigate_w_replanning_only_if_path_becomes_invalid.xml:20
  behavior_trees/navigate_w_replanning_speed.xml:
    - { tag: PipelineSequence, at: behavior_trees/navigate_w_replanning_speed.xml:7 }
    - tag: ControllerSelector
      attributes: { topic_name: controller_selector }
      at: behavior_trees/navigate_w_replanning_speed.xml:8
    - tag: PlannerSelector
      attributes: { topic_name: planner_selector }
      at: behavior_trees/navigate_w_replanning_speed.xml:9
    - { tag: SpeedController, at: behavior_trees/navigate_w_replanning_speed.xml:10 }
    - { tag: ComputePathToPose, at: behavior_trees/navigate_w_replanning_speed.xml:11 }
    - { tag: FollowPath, at: behavior_trees/navigate_w_replanning_speed.xml:13 }
  behavior_trees/navigate_w_replanning_time.xml:
    - { tag: PipelineSequence, at: behavior_trees/navigate_w_replanning_time.xml:7 }
    - tag: ControllerSelector
      attributes: { topic_name: controller_selector }
      at: behavior_trees/navigate_w_replanning_time.xml:8
    - tag: PlannerSelector
      attributes: { topic_name: planner_selector }
      at: behavior_trees/navigate_w_replanning_time.xml:9
    - { tag: RateController, at: behavior_trees/navigate_w_replanning_time.xml:10 }
    - { tag: ComputePathToPose, at: behavior_trees/navigate_w_replanning_time.xml:11 }
    - { tag: FollowPath, at: behavior_trees/navigate_w_replanning_time.xml:13 }
  behavior_trees/odometry_calibration.xml:
    - { tag: Repeat, at: behavior_trees/odometry_calibration.xml:7 }
    - { tag: Sequence, at: behavior_trees/odometry_calibration.xml:8 }
    - { tag: DriveOnHeading, at: behavior_trees/odometry_calibration.xml:9 }
    - { tag: Spin, at: behavior_trees/odometry_calibration.xml:10 }
overlaid:
  - key: [ description ]
