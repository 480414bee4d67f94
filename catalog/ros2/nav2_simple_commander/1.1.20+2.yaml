format: 2
name: nav2_simple_commander
version: 1.1.20+2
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
    launchFile: true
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
        passed: [ map ]
        after: rviz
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
        after: bringup
        at: launch/assisted_teleop_example_launch.py:84
      robot_state_publisher:
        from: robot_state_publisher.robot_state_publisher
        args: [ $(find-pkg-share nav2_bringup)/urdf/turtlebot3_waffle.urdf ]
        at: launch/assisted_teleop_example_launch.py:62
    programs:
      gzclient:
        command: [ gzclient ]
        if: $(eval 'not $(var headless)')
        at: launch/assisted_teleop_example_launch.py:56
      gzserver:
        command:
          - gzserver
          - -s
          - libgazebo_ros_factory.so
          - $(find-pkg-share nav2_simple_commander)/warehouse.world
        at: launch/assisted_teleop_example_launch.py:52
    leaves:
      arguments:
        map: $(find-pkg-share aws_robomaker_small_warehouse_world)/maps/005/map.yaml
        namespace: $(if $(var use_rviz) '' $(unset))
        use_namespace: $(if $(var use_rviz) False $(unset))
      after: bringup
    at: launch/assisted_teleop_example_launch.py
  follow_path_example:
    fromFile: nav2_simple_commander/launch/follow_path_example_launch.py
    launchFile: true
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
        passed: [ map ]
        after: rviz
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
        after: bringup
        at: launch/follow_path_example_launch.py:83
      robot_state_publisher:
        from: robot_state_publisher.robot_state_publisher
        args: [ $(find-pkg-share nav2_bringup)/urdf/turtlebot3_waffle.urdf ]
        at: launch/follow_path_example_launch.py:61
    programs:
      gzclient:
        command: [ gzclient ]
        if: $(eval 'not $(var headless)')
        at: launch/follow_path_example_launch.py:55
      gzserver:
        command:
          - gzserver
          - -s
          - libgazebo_ros_factory.so
          - $(find-pkg-share nav2_simple_commander)/warehouse.world
        at: launch/follow_path_example_launch.py:51
    leaves:
      arguments:
        map: $(find-pkg-share aws_robomaker_small_warehouse_world)/maps/005/map.yaml
        namespace: $(if $(var use_rviz) '' $(unset))
        use_namespace: $(if $(var use_rviz) False $(unset))
      after: bringup
    at: launch/follow_path_example_launch.py
  inspection_demo:
    fromFile: nav2_simple_commander/launch/inspection_demo_launch.py
    launchFile: true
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
        passed: [ map ]
        after: rviz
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
        after: bringup
        at: launch/inspection_demo_launch.py:83
      robot_state_publisher:
        from: robot_state_publisher.robot_state_publisher
        args: [ $(find-pkg-share nav2_bringup)/urdf/turtlebot3_waffle.urdf ]
        at: launch/inspection_demo_launch.py:61
    programs:
      gzclient:
        command: [ gzclient ]
        if: $(eval 'not $(var headless)')
        at: launch/inspection_demo_launch.py:55
      gzserver:
        command:
          - gzserver
          - -s
          - libgazebo_ros_factory.so
          - $(find-pkg-share nav2_simple_commander)/warehouse.world
        at: launch/inspection_demo_launch.py:51
    leaves:
      arguments:
        map: $(find-pkg-share aws_robomaker_small_warehouse_world)/maps/005/map.yaml
        namespace: $(if $(var use_rviz) '' $(unset))
        use_namespace: $(if $(var use_rviz) False $(unset))
      after: bringup
    at: launch/inspection_demo_launch.py
  nav_through_poses_example:
    fromFile: nav2_simple_commander/launch/nav_through_poses_example_launch.py
    launchFile: true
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
        passed: [ map ]
        after: rviz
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
        after: bringup
        at: launch/nav_through_poses_example_launch.py:83
      robot_state_publisher:
        from: robot_state_publisher.robot_state_publisher
        args: [ $(find-pkg-share nav2_bringup)/urdf/turtlebot3_waffle.urdf ]
        at: launch/nav_through_poses_example_launch.py:61
    programs:
      gzclient:
        command: [ gzclient ]
        if: $(eval 'not $(var headless)')
        at: launch/nav_through_poses_example_launch.py:55
      gzserver:
        command:
          - gzserver
          - -s
          - libgazebo_ros_factory.so
          - $(find-pkg-share nav2_simple_commander)/warehouse.world
        at: launch/nav_through_poses_example_launch.py:51
    leaves:
      arguments:
        map: $(find-pkg-share aws_robomaker_small_warehouse_world)/maps/005/map.yaml
        namespace: $(if $(var use_rviz) '' $(unset))
        use_namespace: $(if $(var use_rviz) False $(unset))
      after: bringup
    at: launch/nav_through_poses_example_launch.py
  nav_to_pose_example:
    fromFile: nav2_simple_commander/launch/nav_to_pose_example_launch.py
    launchFile: true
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
        passed: [ map ]
        after: rviz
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
        after: bringup
        at: launch/nav_to_pose_example_launch.py:83
      robot_state_publisher:
        from: robot_state_publisher.robot_state_publisher
        args: [ $(find-pkg-share nav2_bringup)/urdf/turtlebot3_waffle.urdf ]
        at: launch/nav_to_pose_example_launch.py:61
    programs:
      gzclient:
        command: [ gzclient ]
        if: $(eval 'not $(var headless)')
        at: launch/nav_to_pose_example_launch.py:55
      gzserver:
        command:
          - gzserver
          - -s
          - libgazebo_ros_factory.so
          - $(find-pkg-share nav2_simple_commander)/warehouse.world
        at: launch/nav_to_pose_example_launch.py:51
    leaves:
      arguments:
        map: $(find-pkg-share aws_robomaker_small_warehouse_world)/maps/005/map.yaml
        namespace: $(if $(var use_rviz) '' $(unset))
        use_namespace: $(if $(var use_rviz) False $(unset))
      after: bringup
    at: launch/nav_to_pose_example_launch.py
  picking_demo:
    fromFile: nav2_simple_commander/launch/picking_demo_launch.py
    launchFile: true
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
        passed: [ map ]
        after: rviz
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
        after: bringup
        at: launch/picking_demo_launch.py:83
      robot_state_publisher:
        from: robot_state_publisher.robot_state_publisher
        args: [ $(find-pkg-share nav2_bringup)/urdf/turtlebot3_waffle.urdf ]
        at: launch/picking_demo_launch.py:61
    programs:
      gzclient:
        command: [ gzclient ]
        if: $(eval 'not $(var headless)')
        at: launch/picking_demo_launch.py:55
      gzserver:
        command:
          - gzserver
          - -s
          - libgazebo_ros_factory.so
          - $(find-pkg-share nav2_simple_commander)/warehouse.world
        at: launch/picking_demo_launch.py:51
    leaves:
      arguments:
        map: $(find-pkg-share aws_robomaker_small_warehouse_world)/maps/005/map.yaml
        namespace: $(if $(var use_rviz) '' $(unset))
        use_namespace: $(if $(var use_rviz) False $(unset))
      after: bringup
    at: launch/picking_demo_launch.py
  recoveries_example:
    fromFile: nav2_simple_commander/launch/recoveries_example_launch.py
    launchFile: true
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
        passed: [ map ]
        after: rviz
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
        after: bringup
        at: launch/recoveries_example_launch.py:83
      robot_state_publisher:
        from: robot_state_publisher.robot_state_publisher
        args: [ $(find-pkg-share nav2_bringup)/urdf/turtlebot3_waffle.urdf ]
        at: launch/recoveries_example_launch.py:61
    programs:
      gzclient:
        command: [ gzclient ]
        if: $(eval 'not $(var headless)')
        at: launch/recoveries_example_launch.py:55
      gzserver:
        command:
          - gzserver
          - -s
          - libgazebo_ros_factory.so
          - $(find-pkg-share nav2_simple_commander)/warehouse.world
        at: launch/recoveries_example_launch.py:51
    leaves:
      arguments:
        map: $(find-pkg-share aws_robomaker_small_warehouse_world)/maps/005/map.yaml
        namespace: $(if $(var use_rviz) '' $(unset))
        use_namespace: $(if $(var use_rviz) False $(unset))
      after: bringup
    at: launch/recoveries_example_launch.py
  security_demo:
    fromFile: nav2_simple_commander/launch/security_demo_launch.py
    launchFile: true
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
        passed: [ map ]
        after: rviz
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
        after: bringup
        at: launch/security_demo_launch.py:83
      robot_state_publisher:
        from: robot_state_publisher.robot_state_publisher
        args: [ $(find-pkg-share nav2_bringup)/urdf/turtlebot3_waffle.urdf ]
        at: launch/security_demo_launch.py:61
    programs:
      gzclient:
        command: [ gzclient ]
        if: $(eval 'not $(var headless)')
        at: launch/security_demo_launch.py:55
      gzserver:
        command:
          - gzserver
          - -s
          - libgazebo_ros_factory.so
          - $(find-pkg-share nav2_simple_commander)/warehouse.world
        at: launch/security_demo_launch.py:51
    leaves:
      arguments:
        map: $(find-pkg-share aws_robomaker_small_warehouse_world)/maps/005/map.yaml
        namespace: $(if $(var use_rviz) '' $(unset))
        use_namespace: $(if $(var use_rviz) False $(unset))
      after: bringup
    at: launch/security_demo_launch.py
  waypoint_follower_example:
    fromFile: nav2_simple_commander/launch/waypoint_follower_example_launch.py
    launchFile: true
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
        passed: [ map ]
        after: rviz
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
        after: bringup
        at: launch/waypoint_follower_example_launch.py:83
      robot_state_publisher:
        from: robot_state_publisher.robot_state_publisher
        args: [ $(find-pkg-share nav2_bringup)/urdf/turtlebot3_waffle.urdf ]
        at: launch/waypoint_follower_example_launch.py:61
    programs:
      gzclient:
        command: [ gzclient ]
        if: $(eval 'not $(var headless)')
        at: launch/waypoint_follower_example_launch.py:55
      gzserver:
        command:
          - gzserver
          - -s
          - libgazebo_ros_factory.so
          - $(find-pkg-share nav2_simple_commander)/warehouse.world
        at: launch/waypoint_follower_example_launch.py:51
    leaves:
      arguments:
        map: $(find-pkg-share aws_robomaker_small_warehouse_world)/maps/005/map.yaml
        namespace: $(if $(var use_rviz) '' $(unset))
        use_namespace: $(if $(var use_rviz) False $(unset))
      after: bringup
    at: launch/waypoint_follower_example_launch.py
