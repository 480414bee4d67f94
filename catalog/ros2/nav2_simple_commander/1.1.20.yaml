format: 1
name: nav2_simple_commander
version: 1.1.20
ros: 2
fromGitRepo: https://github.com/ros-navigation/navigation2.git:humble
commit: 3c3db59d6969d8ecee8e68468693d006397f4a0c
path: nav2_simple_commander
license: Apache-2.0
buildType: ament_python
dependencies:
  action_msgs: "*"
  geometry_msgs: "*"
  lifecycle_msgs: "*"
  nav2_msgs: "*"
  rclpy: "*"
artifacts:
  demo_inspection:
    node: basic_navigator
    at: nav2_simple_commander/robot_navigator.py:50
    publishers:
      initialpose:
        type: geometry_msgs/msg/PoseWithCovarianceStamped
        qos: { depth: 10 }
        at: nav2_simple_commander/robot_navigator.py:83
    subscribers:
      amcl_pose:
        type: geometry_msgs/msg/PoseWithCovarianceStamped
        qos: { depth: 1, reliability: reliable, durability: transient_local }
        at: nav2_simple_commander/robot_navigator.py:79
    serviceclients:
      amcl/get_state: { type: lifecycle_msgs/srv/GetState, at: nav2_simple_commander/robot_navigator.py:536 }
      bt_navigator/get_state: { type: lifecycle_msgs/srv/GetState, at: nav2_simple_commander/robot_navigator.py:536 }
      global_costmap/clear_entirely_global_costmap:
        type: nav2_msgs/srv/ClearEntireCostmap
        at: nav2_simple_commander/robot_navigator.py:87
      global_costmap/get_costmap: { type: nav2_msgs/srv/GetCostmap, at: nav2_simple_commander/robot_navigator.py:91 }
      local_costmap/clear_entirely_local_costmap:
        type: nav2_msgs/srv/ClearEntireCostmap
        at: nav2_simple_commander/robot_navigator.py:89
      local_costmap/get_costmap: { type: nav2_msgs/srv/GetCostmap, at: nav2_simple_commander/robot_navigator.py:92 }
      map_server/load_map: { type: nav2_msgs/srv/LoadMap, at: nav2_simple_commander/robot_navigator.py:86 }
    actionclients:
      assisted_teleop:
        type: nav2_msgs/action/AssistedTeleop
        at: nav2_simple_commander/robot_navigator.py:78
      backup: { type: nav2_msgs/action/BackUp, at: nav2_simple_commander/robot_navigator.py:77 }
      compute_path_through_poses:
        type: nav2_msgs/action/ComputePathThroughPoses
        at: nav2_simple_commander/robot_navigator.py:73
      compute_path_to_pose:
        type: nav2_msgs/action/ComputePathToPose
        at: nav2_simple_commander/robot_navigator.py:71
      follow_path: { type: nav2_msgs/action/FollowPath, at: nav2_simple_commander/robot_navigator.py:70 }
      follow_waypoints:
        type: nav2_msgs/action/FollowWaypoints
        at: nav2_simple_commander/robot_navigator.py:69
      navigate_through_poses:
        type: nav2_msgs/action/NavigateThroughPoses
        at: nav2_simple_commander/robot_navigator.py:65
      navigate_to_pose:
        type: nav2_msgs/action/NavigateToPose
        at: nav2_simple_commander/robot_navigator.py:68
      smooth_path: { type: nav2_msgs/action/SmoothPath, at: nav2_simple_commander/robot_navigator.py:75 }
      spin: { type: nav2_msgs/action/Spin, at: nav2_simple_commander/robot_navigator.py:76 }
  demo_picking:
    node: basic_navigator
    at: nav2_simple_commander/robot_navigator.py:50
    publishers:
      initialpose:
        type: geometry_msgs/msg/PoseWithCovarianceStamped
        qos: { depth: 10 }
        at: nav2_simple_commander/robot_navigator.py:83
    subscribers:
      amcl_pose:
        type: geometry_msgs/msg/PoseWithCovarianceStamped
        qos: { depth: 1, reliability: reliable, durability: transient_local }
        at: nav2_simple_commander/robot_navigator.py:79
    serviceclients:
      amcl/get_state: { type: lifecycle_msgs/srv/GetState, at: nav2_simple_commander/robot_navigator.py:536 }
      bt_navigator/get_state: { type: lifecycle_msgs/srv/GetState, at: nav2_simple_commander/robot_navigator.py:536 }
      global_costmap/clear_entirely_global_costmap:
        type: nav2_msgs/srv/ClearEntireCostmap
        at: nav2_simple_commander/robot_navigator.py:87
      global_costmap/get_costmap: { type: nav2_msgs/srv/GetCostmap, at: nav2_simple_commander/robot_navigator.py:91 }
      local_costmap/clear_entirely_local_costmap:
        type: nav2_msgs/srv/ClearEntireCostmap
        at: nav2_simple_commander/robot_navigator.py:89
      local_costmap/get_costmap: { type: nav2_msgs/srv/GetCostmap, at: nav2_simple_commander/robot_navigator.py:92 }
      map_server/load_map: { type: nav2_msgs/srv/LoadMap, at: nav2_simple_commander/robot_navigator.py:86 }
    actionclients:
      assisted_teleop:
        type: nav2_msgs/action/AssistedTeleop
        at: nav2_simple_commander/robot_navigator.py:78
      backup: { type: nav2_msgs/action/BackUp, at: nav2_simple_commander/robot_navigator.py:77 }
      compute_path_through_poses:
        type: nav2_msgs/action/ComputePathThroughPoses
        at: nav2_simple_commander/robot_navigator.py:73
      compute_path_to_pose:
        type: nav2_msgs/action/ComputePathToPose
        at: nav2_simple_commander/robot_navigator.py:71
      follow_path: { type: nav2_msgs/action/FollowPath, at: nav2_simple_commander/robot_navigator.py:70 }
      follow_waypoints:
        type: nav2_msgs/action/FollowWaypoints
        at: nav2_simple_commander/robot_navigator.py:69
      navigate_through_poses:
        type: nav2_msgs/action/NavigateThroughPoses
        at: nav2_simple_commander/robot_navigator.py:65
      navigate_to_pose:
        type: nav2_msgs/action/NavigateToPose
        at: nav2_simple_commander/robot_navigator.py:68
      smooth_path: { type: nav2_msgs/action/SmoothPath, at: nav2_simple_commander/robot_navigator.py:75 }
      spin: { type: nav2_msgs/action/Spin, at: nav2_simple_commander/robot_navigator.py:76 }
  demo_recoveries:
    node: basic_navigator
    at: nav2_simple_commander/robot_navigator.py:50
    publishers:
      initialpose:
        type: geometry_msgs/msg/PoseWithCovarianceStamped
        qos: { depth: 10 }
        at: nav2_simple_commander/robot_navigator.py:83
    subscribers:
      amcl_pose:
        type: geometry_msgs/msg/PoseWithCovarianceStamped
        qos: { depth: 1, reliability: reliable, durability: transient_local }
        at: nav2_simple_commander/robot_navigator.py:79
    serviceclients:
      amcl/get_state: { type: lifecycle_msgs/srv/GetState, at: nav2_simple_commander/robot_navigator.py:536 }
      bt_navigator/get_state: { type: lifecycle_msgs/srv/GetState, at: nav2_simple_commander/robot_navigator.py:536 }
      global_costmap/clear_entirely_global_costmap:
        type: nav2_msgs/srv/ClearEntireCostmap
        at: nav2_simple_commander/robot_navigator.py:87
      global_costmap/get_costmap: { type: nav2_msgs/srv/GetCostmap, at: nav2_simple_commander/robot_navigator.py:91 }
      local_costmap/clear_entirely_local_costmap:
        type: nav2_msgs/srv/ClearEntireCostmap
        at: nav2_simple_commander/robot_navigator.py:89
      local_costmap/get_costmap: { type: nav2_msgs/srv/GetCostmap, at: nav2_simple_commander/robot_navigator.py:92 }
      map_server/load_map: { type: nav2_msgs/srv/LoadMap, at: nav2_simple_commander/robot_navigator.py:86 }
    actionclients:
      assisted_teleop:
        type: nav2_msgs/action/AssistedTeleop
        at: nav2_simple_commander/robot_navigator.py:78
      backup: { type: nav2_msgs/action/BackUp, at: nav2_simple_commander/robot_navigator.py:77 }
      compute_path_through_poses:
        type: nav2_msgs/action/ComputePathThroughPoses
        at: nav2_simple_commander/robot_navigator.py:73
      compute_path_to_pose:
        type: nav2_msgs/action/ComputePathToPose
        at: nav2_simple_commander/robot_navigator.py:71
      follow_path: { type: nav2_msgs/action/FollowPath, at: nav2_simple_commander/robot_navigator.py:70 }
      follow_waypoints:
        type: nav2_msgs/action/FollowWaypoints
        at: nav2_simple_commander/robot_navigator.py:69
      navigate_through_poses:
        type: nav2_msgs/action/NavigateThroughPoses
        at: nav2_simple_commander/robot_navigator.py:65
      navigate_to_pose:
        type: nav2_msgs/action/NavigateToPose
        at: nav2_simple_commander/robot_navigator.py:68
      smooth_path: { type: nav2_msgs/action/SmoothPath, at: nav2_simple_commander/robot_navigator.py:75 }
      spin: { type: nav2_msgs/action/Spin, at: nav2_simple_commander/robot_navigator.py:76 }
  demo_security:
    node: basic_navigator
    at: nav2_simple_commander/robot_navigator.py:50
    publishers:
      initialpose:
        type: geometry_msgs/msg/PoseWithCovarianceStamped
        qos: { depth: 10 }
        at: nav2_simple_commander/robot_navigator.py:83
    subscribers:
      amcl_pose:
        type: geometry_msgs/msg/PoseWithCovarianceStamped
        qos: { depth: 1, reliability: reliable, durability: transient_local }
        at: nav2_simple_commander/robot_navigator.py:79
    serviceclients:
      amcl/get_state: { type: lifecycle_msgs/srv/GetState, at: nav2_simple_commander/robot_navigator.py:536 }
      bt_navigator/get_state: { type: lifecycle_msgs/srv/GetState, at: nav2_simple_commander/robot_navigator.py:536 }
      global_costmap/clear_entirely_global_costmap:
        type: nav2_msgs/srv/ClearEntireCostmap
        at: nav2_simple_commander/robot_navigator.py:87
      global_costmap/get_costmap: { type: nav2_msgs/srv/GetCostmap, at: nav2_simple_commander/robot_navigator.py:91 }
      local_costmap/clear_entirely_local_costmap:
        type: nav2_msgs/srv/ClearEntireCostmap
        at: nav2_simple_commander/robot_navigator.py:89
      local_costmap/get_costmap: { type: nav2_msgs/srv/GetCostmap, at: nav2_simple_commander/robot_navigator.py:92 }
      map_server/load_map: { type: nav2_msgs/srv/LoadMap, at: nav2_simple_commander/robot_navigator.py:86 }
    actionclients:
      assisted_teleop:
        type: nav2_msgs/action/AssistedTeleop
        at: nav2_simple_commander/robot_navigator.py:78
      backup: { type: nav2_msgs/action/BackUp, at: nav2_simple_commander/robot_navigator.py:77 }
      compute_path_through_poses:
        type: nav2_msgs/action/ComputePathThroughPoses
        at: nav2_simple_commander/robot_navigator.py:73
      compute_path_to_pose:
        type: nav2_msgs/action/ComputePathToPose
        at: nav2_simple_commander/robot_navigator.py:71
      follow_path: { type: nav2_msgs/action/FollowPath, at: nav2_simple_commander/robot_navigator.py:70 }
      follow_waypoints:
        type: nav2_msgs/action/FollowWaypoints
        at: nav2_simple_commander/robot_navigator.py:69
      navigate_through_poses:
        type: nav2_msgs/action/NavigateThroughPoses
        at: nav2_simple_commander/robot_navigator.py:65
      navigate_to_pose:
        type: nav2_msgs/action/NavigateToPose
        at: nav2_simple_commander/robot_navigator.py:68
      smooth_path: { type: nav2_msgs/action/SmoothPath, at: nav2_simple_commander/robot_navigator.py:75 }
      spin: { type: nav2_msgs/action/Spin, at: nav2_simple_commander/robot_navigator.py:76 }
  example_assisted_teleop:
    node: basic_navigator
    at: nav2_simple_commander/robot_navigator.py:50
    publishers:
      initialpose:
        type: geometry_msgs/msg/PoseWithCovarianceStamped
        qos: { depth: 10 }
        at: nav2_simple_commander/robot_navigator.py:83
    subscribers:
      amcl_pose:
        type: geometry_msgs/msg/PoseWithCovarianceStamped
        qos: { depth: 1, reliability: reliable, durability: transient_local }
        at: nav2_simple_commander/robot_navigator.py:79
    serviceclients:
      "*":
        type: nav2_msgs/srv/ManageLifecycleNodes
        conditional: true
        at: nav2_simple_commander/robot_navigator.py:522
      amcl/get_state: { type: lifecycle_msgs/srv/GetState, at: nav2_simple_commander/robot_navigator.py:536 }
      bt_navigator/get_state: { type: lifecycle_msgs/srv/GetState, at: nav2_simple_commander/robot_navigator.py:536 }
      global_costmap/clear_entirely_global_costmap:
        type: nav2_msgs/srv/ClearEntireCostmap
        at: nav2_simple_commander/robot_navigator.py:87
      global_costmap/get_costmap: { type: nav2_msgs/srv/GetCostmap, at: nav2_simple_commander/robot_navigator.py:91 }
      local_costmap/clear_entirely_local_costmap:
        type: nav2_msgs/srv/ClearEntireCostmap
        at: nav2_simple_commander/robot_navigator.py:89
      local_costmap/get_costmap: { type: nav2_msgs/srv/GetCostmap, at: nav2_simple_commander/robot_navigator.py:92 }
      map_server/load_map: { type: nav2_msgs/srv/LoadMap, at: nav2_simple_commander/robot_navigator.py:86 }
    actionclients:
      assisted_teleop:
        type: nav2_msgs/action/AssistedTeleop
        at: nav2_simple_commander/robot_navigator.py:78
      backup: { type: nav2_msgs/action/BackUp, at: nav2_simple_commander/robot_navigator.py:77 }
      compute_path_through_poses:
        type: nav2_msgs/action/ComputePathThroughPoses
        at: nav2_simple_commander/robot_navigator.py:73
      compute_path_to_pose:
        type: nav2_msgs/action/ComputePathToPose
        at: nav2_simple_commander/robot_navigator.py:71
      follow_path: { type: nav2_msgs/action/FollowPath, at: nav2_simple_commander/robot_navigator.py:70 }
      follow_waypoints:
        type: nav2_msgs/action/FollowWaypoints
        at: nav2_simple_commander/robot_navigator.py:69
      navigate_through_poses:
        type: nav2_msgs/action/NavigateThroughPoses
        at: nav2_simple_commander/robot_navigator.py:65
      navigate_to_pose:
        type: nav2_msgs/action/NavigateToPose
        at: nav2_simple_commander/robot_navigator.py:68
      smooth_path: { type: nav2_msgs/action/SmoothPath, at: nav2_simple_commander/robot_navigator.py:75 }
      spin: { type: nav2_msgs/action/Spin, at: nav2_simple_commander/robot_navigator.py:76 }
  example_follow_path:
    node: basic_navigator
    at: nav2_simple_commander/robot_navigator.py:50
    publishers:
      initialpose:
        type: geometry_msgs/msg/PoseWithCovarianceStamped
        qos: { depth: 10 }
        at: nav2_simple_commander/robot_navigator.py:83
    subscribers:
      amcl_pose:
        type: geometry_msgs/msg/PoseWithCovarianceStamped
        qos: { depth: 1, reliability: reliable, durability: transient_local }
        at: nav2_simple_commander/robot_navigator.py:79
    serviceclients:
      "*":
        type: nav2_msgs/srv/ManageLifecycleNodes
        conditional: true
        at: nav2_simple_commander/robot_navigator.py:522
      amcl/get_state: { type: lifecycle_msgs/srv/GetState, at: nav2_simple_commander/robot_navigator.py:536 }
      bt_navigator/get_state: { type: lifecycle_msgs/srv/GetState, at: nav2_simple_commander/robot_navigator.py:536 }
      global_costmap/clear_entirely_global_costmap:
        type: nav2_msgs/srv/ClearEntireCostmap
        at: nav2_simple_commander/robot_navigator.py:87
      global_costmap/get_costmap: { type: nav2_msgs/srv/GetCostmap, at: nav2_simple_commander/robot_navigator.py:91 }
      local_costmap/clear_entirely_local_costmap:
        type: nav2_msgs/srv/ClearEntireCostmap
        at: nav2_simple_commander/robot_navigator.py:89
      local_costmap/get_costmap: { type: nav2_msgs/srv/GetCostmap, at: nav2_simple_commander/robot_navigator.py:92 }
      map_server/load_map: { type: nav2_msgs/srv/LoadMap, at: nav2_simple_commander/robot_navigator.py:86 }
    actionclients:
      assisted_teleop:
        type: nav2_msgs/action/AssistedTeleop
        at: nav2_simple_commander/robot_navigator.py:78
      backup: { type: nav2_msgs/action/BackUp, at: nav2_simple_commander/robot_navigator.py:77 }
      compute_path_through_poses:
        type: nav2_msgs/action/ComputePathThroughPoses
        at: nav2_simple_commander/robot_navigator.py:73
      compute_path_to_pose:
        type: nav2_msgs/action/ComputePathToPose
        at: nav2_simple_commander/robot_navigator.py:71
      follow_path: { type: nav2_msgs/action/FollowPath, at: nav2_simple_commander/robot_navigator.py:70 }
      follow_waypoints:
        type: nav2_msgs/action/FollowWaypoints
        at: nav2_simple_commander/robot_navigator.py:69
      navigate_through_poses:
        type: nav2_msgs/action/NavigateThroughPoses
        at: nav2_simple_commander/robot_navigator.py:65
      navigate_to_pose:
        type: nav2_msgs/action/NavigateToPose
        at: nav2_simple_commander/robot_navigator.py:68
      smooth_path: { type: nav2_msgs/action/SmoothPath, at: nav2_simple_commander/robot_navigator.py:75 }
      spin: { type: nav2_msgs/action/Spin, at: nav2_simple_commander/robot_navigator.py:76 }
  example_nav_through_poses:
    node: basic_navigator
    at: nav2_simple_commander/robot_navigator.py:50
    publishers:
      initialpose:
        type: geometry_msgs/msg/PoseWithCovarianceStamped
        qos: { depth: 10 }
        at: nav2_simple_commander/robot_navigator.py:83
    subscribers:
      amcl_pose:
        type: geometry_msgs/msg/PoseWithCovarianceStamped
        qos: { depth: 1, reliability: reliable, durability: transient_local }
        at: nav2_simple_commander/robot_navigator.py:79
    serviceclients:
      "*":
        type: nav2_msgs/srv/ManageLifecycleNodes
        conditional: true
        at: nav2_simple_commander/robot_navigator.py:522
      amcl/get_state: { type: lifecycle_msgs/srv/GetState, at: nav2_simple_commander/robot_navigator.py:536 }
      bt_navigator/get_state: { type: lifecycle_msgs/srv/GetState, at: nav2_simple_commander/robot_navigator.py:536 }
      global_costmap/clear_entirely_global_costmap:
        type: nav2_msgs/srv/ClearEntireCostmap
        at: nav2_simple_commander/robot_navigator.py:87
      global_costmap/get_costmap: { type: nav2_msgs/srv/GetCostmap, at: nav2_simple_commander/robot_navigator.py:91 }
      local_costmap/clear_entirely_local_costmap:
        type: nav2_msgs/srv/ClearEntireCostmap
        at: nav2_simple_commander/robot_navigator.py:89
      local_costmap/get_costmap: { type: nav2_msgs/srv/GetCostmap, at: nav2_simple_commander/robot_navigator.py:92 }
      map_server/load_map: { type: nav2_msgs/srv/LoadMap, at: nav2_simple_commander/robot_navigator.py:86 }
    actionclients:
      assisted_teleop:
        type: nav2_msgs/action/AssistedTeleop
        at: nav2_simple_commander/robot_navigator.py:78
      backup: { type: nav2_msgs/action/BackUp, at: nav2_simple_commander/robot_navigator.py:77 }
      compute_path_through_poses:
        type: nav2_msgs/action/ComputePathThroughPoses
        at: nav2_simple_commander/robot_navigator.py:73
      compute_path_to_pose:
        type: nav2_msgs/action/ComputePathToPose
        at: nav2_simple_commander/robot_navigator.py:71
      follow_path: { type: nav2_msgs/action/FollowPath, at: nav2_simple_commander/robot_navigator.py:70 }
      follow_waypoints:
        type: nav2_msgs/action/FollowWaypoints
        at: nav2_simple_commander/robot_navigator.py:69
      navigate_through_poses:
        type: nav2_msgs/action/NavigateThroughPoses
        at: nav2_simple_commander/robot_navigator.py:65
      navigate_to_pose:
        type: nav2_msgs/action/NavigateToPose
        at: nav2_simple_commander/robot_navigator.py:68
      smooth_path: { type: nav2_msgs/action/SmoothPath, at: nav2_simple_commander/robot_navigator.py:75 }
      spin: { type: nav2_msgs/action/Spin, at: nav2_simple_commander/robot_navigator.py:76 }
  example_nav_to_pose:
    node: basic_navigator
    at: nav2_simple_commander/robot_navigator.py:50
    publishers:
      initialpose:
        type: geometry_msgs/msg/PoseWithCovarianceStamped
        qos: { depth: 10 }
        at: nav2_simple_commander/robot_navigator.py:83
    subscribers:
      amcl_pose:
        type: geometry_msgs/msg/PoseWithCovarianceStamped
        qos: { depth: 1, reliability: reliable, durability: transient_local }
        at: nav2_simple_commander/robot_navigator.py:79
    serviceclients:
      "*":
        type: nav2_msgs/srv/ManageLifecycleNodes
        conditional: true
        at: nav2_simple_commander/robot_navigator.py:522
      amcl/get_state: { type: lifecycle_msgs/srv/GetState, at: nav2_simple_commander/robot_navigator.py:536 }
      bt_navigator/get_state: { type: lifecycle_msgs/srv/GetState, at: nav2_simple_commander/robot_navigator.py:536 }
      global_costmap/clear_entirely_global_costmap:
        type: nav2_msgs/srv/ClearEntireCostmap
        at: nav2_simple_commander/robot_navigator.py:87
      global_costmap/get_costmap: { type: nav2_msgs/srv/GetCostmap, at: nav2_simple_commander/robot_navigator.py:91 }
      local_costmap/clear_entirely_local_costmap:
        type: nav2_msgs/srv/ClearEntireCostmap
        at: nav2_simple_commander/robot_navigator.py:89
      local_costmap/get_costmap: { type: nav2_msgs/srv/GetCostmap, at: nav2_simple_commander/robot_navigator.py:92 }
      map_server/load_map: { type: nav2_msgs/srv/LoadMap, at: nav2_simple_commander/robot_navigator.py:86 }
    actionclients:
      assisted_teleop:
        type: nav2_msgs/action/AssistedTeleop
        at: nav2_simple_commander/robot_navigator.py:78
      backup: { type: nav2_msgs/action/BackUp, at: nav2_simple_commander/robot_navigator.py:77 }
      compute_path_through_poses:
        type: nav2_msgs/action/ComputePathThroughPoses
        at: nav2_simple_commander/robot_navigator.py:73
      compute_path_to_pose:
        type: nav2_msgs/action/ComputePathToPose
        at: nav2_simple_commander/robot_navigator.py:71
      follow_path: { type: nav2_msgs/action/FollowPath, at: nav2_simple_commander/robot_navigator.py:70 }
      follow_waypoints:
        type: nav2_msgs/action/FollowWaypoints
        at: nav2_simple_commander/robot_navigator.py:69
      navigate_through_poses:
        type: nav2_msgs/action/NavigateThroughPoses
        at: nav2_simple_commander/robot_navigator.py:65
      navigate_to_pose:
        type: nav2_msgs/action/NavigateToPose
        at: nav2_simple_commander/robot_navigator.py:68
      smooth_path: { type: nav2_msgs/action/SmoothPath, at: nav2_simple_commander/robot_navigator.py:75 }
      spin: { type: nav2_msgs/action/Spin, at: nav2_simple_commander/robot_navigator.py:76 }
  example_waypoint_follower:
    node: basic_navigator
    at: nav2_simple_commander/robot_navigator.py:50
    publishers:
      initialpose:
        type: geometry_msgs/msg/PoseWithCovarianceStamped
        qos: { depth: 10 }
        at: nav2_simple_commander/robot_navigator.py:83
    subscribers:
      amcl_pose:
        type: geometry_msgs/msg/PoseWithCovarianceStamped
        qos: { depth: 1, reliability: reliable, durability: transient_local }
        at: nav2_simple_commander/robot_navigator.py:79
    serviceclients:
      "*":
        type: nav2_msgs/srv/ManageLifecycleNodes
        conditional: true
        at: nav2_simple_commander/robot_navigator.py:522
      amcl/get_state: { type: lifecycle_msgs/srv/GetState, at: nav2_simple_commander/robot_navigator.py:536 }
      bt_navigator/get_state: { type: lifecycle_msgs/srv/GetState, at: nav2_simple_commander/robot_navigator.py:536 }
      global_costmap/clear_entirely_global_costmap:
        type: nav2_msgs/srv/ClearEntireCostmap
        at: nav2_simple_commander/robot_navigator.py:87
      global_costmap/get_costmap: { type: nav2_msgs/srv/GetCostmap, at: nav2_simple_commander/robot_navigator.py:91 }
      local_costmap/clear_entirely_local_costmap:
        type: nav2_msgs/srv/ClearEntireCostmap
        at: nav2_simple_commander/robot_navigator.py:89
      local_costmap/get_costmap: { type: nav2_msgs/srv/GetCostmap, at: nav2_simple_commander/robot_navigator.py:92 }
      map_server/load_map: { type: nav2_msgs/srv/LoadMap, at: nav2_simple_commander/robot_navigator.py:86 }
    actionclients:
      assisted_teleop:
        type: nav2_msgs/action/AssistedTeleop
        at: nav2_simple_commander/robot_navigator.py:78
      backup: { type: nav2_msgs/action/BackUp, at: nav2_simple_commander/robot_navigator.py:77 }
      compute_path_through_poses:
        type: nav2_msgs/action/ComputePathThroughPoses
        at: nav2_simple_commander/robot_navigator.py:73
      compute_path_to_pose:
        type: nav2_msgs/action/ComputePathToPose
        at: nav2_simple_commander/robot_navigator.py:71
      follow_path: { type: nav2_msgs/action/FollowPath, at: nav2_simple_commander/robot_navigator.py:70 }
      follow_waypoints:
        type: nav2_msgs/action/FollowWaypoints
        at: nav2_simple_commander/robot_navigator.py:69
      navigate_through_poses:
        type: nav2_msgs/action/NavigateThroughPoses
        at: nav2_simple_commander/robot_navigator.py:65
      navigate_to_pose:
        type: nav2_msgs/action/NavigateToPose
        at: nav2_simple_commander/robot_navigator.py:68
      smooth_path: { type: nav2_msgs/action/SmoothPath, at: nav2_simple_commander/robot_navigator.py:75 }
      spin: { type: nav2_msgs/action/Spin, at: nav2_simple_commander/robot_navigator.py:76 }
systems:
  assisted_teleop_example:
    fromFile: nav2_simple_commander/launch/assisted_teleop_example_launch.py
    arguments:
      headless: { default: "False" }
      use_rviz: { default: "True" }
    subSystems:
      bringup:
        from: nav2_bringup.bringup
        fromFile: $(find-pkg-share nav2_bringup)/launch/bringup_launch.py
        arguments:
          map: $(find-pkg-share aws_robomaker_small_warehouse_world)/maps/005/map.yaml
          namespace: $(if $(var use_rviz) '' $(unset))
          use_namespace: $(if $(var use_rviz) False $(unset))
        scope: shared
        at: launch/assisted_teleop_example_launch.py:78
      rviz:
        from: nav2_bringup.rviz
        fromFile: $(find-pkg-share nav2_bringup)/launch/rviz_launch.py
        if: $(var use_rviz)
        arguments: { namespace: "", use_namespace: "False" }
        scope: shared
        at: launch/assisted_teleop_example_launch.py:70
    nodes:
      example_assisted_teleop:
        from: nav2_simple_commander.example_assisted_teleop
        name: null
        at: launch/assisted_teleop_example_launch.py:84
      robot_state_publisher:
        from: robot_state_publisher.robot_state_publisher
        args: [ $(find-pkg-share nav2_bringup)/urdf/turtlebot3_waffle.urdf ]
        at: launch/assisted_teleop_example_launch.py:62
    at: launch/assisted_teleop_example_launch.py
  follow_path_example:
    fromFile: nav2_simple_commander/launch/follow_path_example_launch.py
    arguments:
      headless: { default: "False" }
      use_rviz: { default: "True" }
    subSystems:
      bringup:
        from: nav2_bringup.bringup
        fromFile: $(find-pkg-share nav2_bringup)/launch/bringup_launch.py
        arguments:
          map: $(find-pkg-share aws_robomaker_small_warehouse_world)/maps/005/map.yaml
          namespace: $(if $(var use_rviz) '' $(unset))
          use_namespace: $(if $(var use_rviz) False $(unset))
        scope: shared
        at: launch/follow_path_example_launch.py:77
      rviz:
        from: nav2_bringup.rviz
        fromFile: $(find-pkg-share nav2_bringup)/launch/rviz_launch.py
        if: $(var use_rviz)
        arguments: { namespace: "", use_namespace: "False" }
        scope: shared
        at: launch/follow_path_example_launch.py:69
    nodes:
      example_follow_path:
        from: nav2_simple_commander.example_follow_path
        name: null
        at: launch/follow_path_example_launch.py:83
      robot_state_publisher:
        from: robot_state_publisher.robot_state_publisher
        args: [ $(find-pkg-share nav2_bringup)/urdf/turtlebot3_waffle.urdf ]
        at: launch/follow_path_example_launch.py:61
    at: launch/follow_path_example_launch.py
  inspection_demo:
    fromFile: nav2_simple_commander/launch/inspection_demo_launch.py
    arguments:
      headless: { default: "False" }
      use_rviz: { default: "True" }
    subSystems:
      bringup:
        from: nav2_bringup.bringup
        fromFile: $(find-pkg-share nav2_bringup)/launch/bringup_launch.py
        arguments:
          map: $(find-pkg-share aws_robomaker_small_warehouse_world)/maps/005/map.yaml
          namespace: $(if $(var use_rviz) '' $(unset))
          use_namespace: $(if $(var use_rviz) False $(unset))
        scope: shared
        at: launch/inspection_demo_launch.py:77
      rviz:
        from: nav2_bringup.rviz
        fromFile: $(find-pkg-share nav2_bringup)/launch/rviz_launch.py
        if: $(var use_rviz)
        arguments: { namespace: "", use_namespace: "False" }
        scope: shared
        at: launch/inspection_demo_launch.py:69
    nodes:
      demo_inspection:
        from: nav2_simple_commander.demo_inspection
        name: null
        at: launch/inspection_demo_launch.py:83
      robot_state_publisher:
        from: robot_state_publisher.robot_state_publisher
        args: [ $(find-pkg-share nav2_bringup)/urdf/turtlebot3_waffle.urdf ]
        at: launch/inspection_demo_launch.py:61
    at: launch/inspection_demo_launch.py
  nav_through_poses_example:
    fromFile: nav2_simple_commander/launch/nav_through_poses_example_launch.py
    arguments:
      headless: { default: "False" }
      use_rviz: { default: "True" }
    subSystems:
      bringup:
        from: nav2_bringup.bringup
        fromFile: $(find-pkg-share nav2_bringup)/launch/bringup_launch.py
        arguments:
          map: $(find-pkg-share aws_robomaker_small_warehouse_world)/maps/005/map.yaml
          namespace: $(if $(var use_rviz) '' $(unset))
          use_namespace: $(if $(var use_rviz) False $(unset))
        scope: shared
        at: launch/nav_through_poses_example_launch.py:77
      rviz:
        from: nav2_bringup.rviz
        fromFile: $(find-pkg-share nav2_bringup)/launch/rviz_launch.py
        if: $(var use_rviz)
        arguments: { namespace: "", use_namespace: "False" }
        scope: shared
        at: launch/nav_through_poses_example_launch.py:69
    nodes:
      example_nav_through_poses:
        from: nav2_simple_commander.example_nav_through_poses
        name: null
        at: launch/nav_through_poses_example_launch.py:83
      robot_state_publisher:
        from: robot_state_publisher.robot_state_publisher
        args: [ $(find-pkg-share nav2_bringup)/urdf/turtlebot3_waffle.urdf ]
        at: launch/nav_through_poses_example_launch.py:61
    at: launch/nav_through_poses_example_launch.py
  nav_to_pose_example:
    fromFile: nav2_simple_commander/launch/nav_to_pose_example_launch.py
    arguments:
      headless: { default: "False" }
      use_rviz: { default: "True" }
    subSystems:
      bringup:
        from: nav2_bringup.bringup
        fromFile: $(find-pkg-share nav2_bringup)/launch/bringup_launch.py
        arguments:
          map: $(find-pkg-share aws_robomaker_small_warehouse_world)/maps/005/map.yaml
          namespace: $(if $(var use_rviz) '' $(unset))
          use_namespace: $(if $(var use_rviz) False $(unset))
        scope: shared
        at: launch/nav_to_pose_example_launch.py:77
      rviz:
        from: nav2_bringup.rviz
        fromFile: $(find-pkg-share nav2_bringup)/launch/rviz_launch.py
        if: $(var use_rviz)
        arguments: { namespace: "", use_namespace: "False" }
        scope: shared
        at: launch/nav_to_pose_example_launch.py:69
    nodes:
      example_nav_to_pose:
        from: nav2_simple_commander.example_nav_to_pose
        name: null
        at: launch/nav_to_pose_example_launch.py:83
      robot_state_publisher:
        from: robot_state_publisher.robot_state_publisher
        args: [ $(find-pkg-share nav2_bringup)/urdf/turtlebot3_waffle.urdf ]
        at: launch/nav_to_pose_example_launch.py:61
    at: launch/nav_to_pose_example_launch.py
  picking_demo:
    fromFile: nav2_simple_commander/launch/picking_demo_launch.py
    arguments:
      headless: { default: "False" }
      use_rviz: { default: "True" }
    subSystems:
      bringup:
        from: nav2_bringup.bringup
        fromFile: $(find-pkg-share nav2_bringup)/launch/bringup_launch.py
        arguments:
          map: $(find-pkg-share aws_robomaker_small_warehouse_world)/maps/005/map.yaml
          namespace: $(if $(var use_rviz) '' $(unset))
          use_namespace: $(if $(var use_rviz) False $(unset))
        scope: shared
        at: launch/picking_demo_launch.py:77
      rviz:
        from: nav2_bringup.rviz
        fromFile: $(find-pkg-share nav2_bringup)/launch/rviz_launch.py
        if: $(var use_rviz)
        arguments: { namespace: "", use_namespace: "False" }
        scope: shared
        at: launch/picking_demo_launch.py:69
    nodes:
      demo_picking:
        from: nav2_simple_commander.demo_picking
        name: null
        at: launch/picking_demo_launch.py:83
      robot_state_publisher:
        from: robot_state_publisher.robot_state_publisher
        args: [ $(find-pkg-share nav2_bringup)/urdf/turtlebot3_waffle.urdf ]
        at: launch/picking_demo_launch.py:61
    at: launch/picking_demo_launch.py
  recoveries_example:
    fromFile: nav2_simple_commander/launch/recoveries_example_launch.py
    arguments:
      headless: { default: "False" }
      use_rviz: { default: "True" }
    subSystems:
      bringup:
        from: nav2_bringup.bringup
        fromFile: $(find-pkg-share nav2_bringup)/launch/bringup_launch.py
        arguments:
          map: $(find-pkg-share aws_robomaker_small_warehouse_world)/maps/005/map.yaml
          namespace: $(if $(var use_rviz) '' $(unset))
          use_namespace: $(if $(var use_rviz) False $(unset))
        scope: shared
        at: launch/recoveries_example_launch.py:77
      rviz:
        from: nav2_bringup.rviz
        fromFile: $(find-pkg-share nav2_bringup)/launch/rviz_launch.py
        if: $(var use_rviz)
        arguments: { namespace: "", use_namespace: "False" }
        scope: shared
        at: launch/recoveries_example_launch.py:69
    nodes:
      demo_recoveries:
        from: nav2_simple_commander.demo_recoveries
        name: null
        at: launch/recoveries_example_launch.py:83
      robot_state_publisher:
        from: robot_state_publisher.robot_state_publisher
        args: [ $(find-pkg-share nav2_bringup)/urdf/turtlebot3_waffle.urdf ]
        at: launch/recoveries_example_launch.py:61
    at: launch/recoveries_example_launch.py
  security_demo:
    fromFile: nav2_simple_commander/launch/security_demo_launch.py
    arguments:
      headless: { default: "False" }
      use_rviz: { default: "True" }
    subSystems:
      bringup:
        from: nav2_bringup.bringup
        fromFile: $(find-pkg-share nav2_bringup)/launch/bringup_launch.py
        arguments:
          map: $(find-pkg-share aws_robomaker_small_warehouse_world)/maps/005/map.yaml
          namespace: $(if $(var use_rviz) '' $(unset))
          use_namespace: $(if $(var use_rviz) False $(unset))
        scope: shared
        at: launch/security_demo_launch.py:77
      rviz:
        from: nav2_bringup.rviz
        fromFile: $(find-pkg-share nav2_bringup)/launch/rviz_launch.py
        if: $(var use_rviz)
        arguments: { namespace: "", use_namespace: "False" }
        scope: shared
        at: launch/security_demo_launch.py:69
    nodes:
      demo_security:
        from: nav2_simple_commander.demo_security
        name: null
        at: launch/security_demo_launch.py:83
      robot_state_publisher:
        from: robot_state_publisher.robot_state_publisher
        args: [ $(find-pkg-share nav2_bringup)/urdf/turtlebot3_waffle.urdf ]
        at: launch/security_demo_launch.py:61
    at: launch/security_demo_launch.py
  waypoint_follower_example:
    fromFile: nav2_simple_commander/launch/waypoint_follower_example_launch.py
    arguments:
      headless: { default: "False" }
      use_rviz: { default: "True" }
    subSystems:
      bringup:
        from: nav2_bringup.bringup
        fromFile: $(find-pkg-share nav2_bringup)/launch/bringup_launch.py
        arguments:
          map: $(find-pkg-share aws_robomaker_small_warehouse_world)/maps/005/map.yaml
          namespace: $(if $(var use_rviz) '' $(unset))
          use_namespace: $(if $(var use_rviz) False $(unset))
        scope: shared
        at: launch/waypoint_follower_example_launch.py:77
      rviz:
        from: nav2_bringup.rviz
        fromFile: $(find-pkg-share nav2_bringup)/launch/rviz_launch.py
        if: $(var use_rviz)
        arguments: { namespace: "", use_namespace: "False" }
        scope: shared
        at: launch/waypoint_follower_example_launch.py:69
    nodes:
      example_waypoint_follower:
        from: nav2_simple_commander.example_waypoint_follower
        name: null
        at: launch/waypoint_follower_example_launch.py:83
      robot_state_publisher:
        from: robot_state_publisher.robot_state_publisher
        args: [ $(find-pkg-share nav2_bringup)/urdf/turtlebot3_waffle.urdf ]
        at: launch/waypoint_follower_example_launch.py:61
    at: launch/waypoint_follower_example_launch.py
