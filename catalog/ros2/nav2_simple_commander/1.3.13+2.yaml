format: 2
name: nav2_simple_commander
version: 1.3.13+2
ros: 2
fromGitRepo: https://github.com/ros-navigation/navigation2.git:jazzy
commit: f4108e5b1c2bce804a1aa0c7be6673a8eb4a1501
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
    at: nav2_simple_commander/robot_navigator.py:59
    publishers:
      initialpose:
        type: geometry_msgs/msg/PoseWithCovarianceStamped
        qos: { depth: 10 }
        at: nav2_simple_commander/robot_navigator.py:109
    subscribers:
      amcl_pose:
        type: geometry_msgs/msg/PoseWithCovarianceStamped
        qos: { depth: 1, reliability: reliable, durability: transient_local }
        at: nav2_simple_commander/robot_navigator.py:103
    serviceclients:
      amcl/get_state: { type: lifecycle_msgs/srv/GetState, at: nav2_simple_commander/robot_navigator.py:779 }
      bt_navigator/get_state: { type: lifecycle_msgs/srv/GetState, at: nav2_simple_commander/robot_navigator.py:779 }
      global_costmap/clear_entirely_global_costmap:
        type: nav2_msgs/srv/ClearEntireCostmap
        at: nav2_simple_commander/robot_navigator.py:113
      global_costmap/get_costmap: { type: nav2_msgs/srv/GetCostmap, at: nav2_simple_commander/robot_navigator.py:128 }
      local_costmap/clear_costmap_around_pose:
        type: nav2_msgs/srv/ClearCostmapAroundPose
        at: nav2_simple_commander/robot_navigator.py:125
      local_costmap/clear_costmap_around_robot:
        type: nav2_msgs/srv/ClearCostmapAroundRobot
        at: nav2_simple_commander/robot_navigator.py:122
      local_costmap/clear_costmap_except_region:
        type: nav2_msgs/srv/ClearCostmapExceptRegion
        at: nav2_simple_commander/robot_navigator.py:119
      local_costmap/clear_entirely_local_costmap:
        type: nav2_msgs/srv/ClearEntireCostmap
        at: nav2_simple_commander/robot_navigator.py:116
      local_costmap/get_costmap: { type: nav2_msgs/srv/GetCostmap, at: nav2_simple_commander/robot_navigator.py:131 }
      map_server/load_map: { type: nav2_msgs/srv/LoadMap, at: nav2_simple_commander/robot_navigator.py:112 }
    actionclients:
      assisted_teleop:
        type: nav2_msgs/action/AssistedTeleop
        at: nav2_simple_commander/robot_navigator.py:98
      backup: { type: nav2_msgs/action/BackUp, at: nav2_simple_commander/robot_navigator.py:94 }
      compute_path_through_poses:
        type: nav2_msgs/action/ComputePathThroughPoses
        at: nav2_simple_commander/robot_navigator.py:89
      compute_path_to_pose:
        type: nav2_msgs/action/ComputePathToPose
        at: nav2_simple_commander/robot_navigator.py:86
      dock_robot: { type: nav2_msgs/action/DockRobot, at: nav2_simple_commander/robot_navigator.py:101 }
      drive_on_heading:
        type: nav2_msgs/action/DriveOnHeading
        at: nav2_simple_commander/robot_navigator.py:95
      follow_gps_waypoints:
        type: nav2_msgs/action/FollowGPSWaypoints
        at: nav2_simple_commander/robot_navigator.py:82
      follow_path: { type: nav2_msgs/action/FollowPath, at: nav2_simple_commander/robot_navigator.py:85 }
      follow_waypoints:
        type: nav2_msgs/action/FollowWaypoints
        at: nav2_simple_commander/robot_navigator.py:79
      navigate_through_poses:
        type: nav2_msgs/action/NavigateThroughPoses
        at: nav2_simple_commander/robot_navigator.py:75
      navigate_to_pose:
        type: nav2_msgs/action/NavigateToPose
        at: nav2_simple_commander/robot_navigator.py:78
      smooth_path: { type: nav2_msgs/action/SmoothPath, at: nav2_simple_commander/robot_navigator.py:92 }
      spin: { type: nav2_msgs/action/Spin, at: nav2_simple_commander/robot_navigator.py:93 }
      undock_robot:
        type: nav2_msgs/action/UndockRobot
        at: nav2_simple_commander/robot_navigator.py:102
  demo_picking:
    node: basic_navigator
    at: nav2_simple_commander/robot_navigator.py:59
    publishers:
      initialpose:
        type: geometry_msgs/msg/PoseWithCovarianceStamped
        qos: { depth: 10 }
        at: nav2_simple_commander/robot_navigator.py:109
    subscribers:
      amcl_pose:
        type: geometry_msgs/msg/PoseWithCovarianceStamped
        qos: { depth: 1, reliability: reliable, durability: transient_local }
        at: nav2_simple_commander/robot_navigator.py:103
    serviceclients:
      amcl/get_state: { type: lifecycle_msgs/srv/GetState, at: nav2_simple_commander/robot_navigator.py:779 }
      bt_navigator/get_state: { type: lifecycle_msgs/srv/GetState, at: nav2_simple_commander/robot_navigator.py:779 }
      global_costmap/clear_entirely_global_costmap:
        type: nav2_msgs/srv/ClearEntireCostmap
        at: nav2_simple_commander/robot_navigator.py:113
      global_costmap/get_costmap: { type: nav2_msgs/srv/GetCostmap, at: nav2_simple_commander/robot_navigator.py:128 }
      local_costmap/clear_costmap_around_pose:
        type: nav2_msgs/srv/ClearCostmapAroundPose
        at: nav2_simple_commander/robot_navigator.py:125
      local_costmap/clear_costmap_around_robot:
        type: nav2_msgs/srv/ClearCostmapAroundRobot
        at: nav2_simple_commander/robot_navigator.py:122
      local_costmap/clear_costmap_except_region:
        type: nav2_msgs/srv/ClearCostmapExceptRegion
        at: nav2_simple_commander/robot_navigator.py:119
      local_costmap/clear_entirely_local_costmap:
        type: nav2_msgs/srv/ClearEntireCostmap
        at: nav2_simple_commander/robot_navigator.py:116
      local_costmap/get_costmap: { type: nav2_msgs/srv/GetCostmap, at: nav2_simple_commander/robot_navigator.py:131 }
      map_server/load_map: { type: nav2_msgs/srv/LoadMap, at: nav2_simple_commander/robot_navigator.py:112 }
    actionclients:
      assisted_teleop:
        type: nav2_msgs/action/AssistedTeleop
        at: nav2_simple_commander/robot_navigator.py:98
      backup: { type: nav2_msgs/action/BackUp, at: nav2_simple_commander/robot_navigator.py:94 }
      compute_path_through_poses:
        type: nav2_msgs/action/ComputePathThroughPoses
        at: nav2_simple_commander/robot_navigator.py:89
      compute_path_to_pose:
        type: nav2_msgs/action/ComputePathToPose
        at: nav2_simple_commander/robot_navigator.py:86
      dock_robot: { type: nav2_msgs/action/DockRobot, at: nav2_simple_commander/robot_navigator.py:101 }
      drive_on_heading:
        type: nav2_msgs/action/DriveOnHeading
        at: nav2_simple_commander/robot_navigator.py:95
      follow_gps_waypoints:
        type: nav2_msgs/action/FollowGPSWaypoints
        at: nav2_simple_commander/robot_navigator.py:82
      follow_path: { type: nav2_msgs/action/FollowPath, at: nav2_simple_commander/robot_navigator.py:85 }
      follow_waypoints:
        type: nav2_msgs/action/FollowWaypoints
        at: nav2_simple_commander/robot_navigator.py:79
      navigate_through_poses:
        type: nav2_msgs/action/NavigateThroughPoses
        at: nav2_simple_commander/robot_navigator.py:75
      navigate_to_pose:
        type: nav2_msgs/action/NavigateToPose
        at: nav2_simple_commander/robot_navigator.py:78
      smooth_path: { type: nav2_msgs/action/SmoothPath, at: nav2_simple_commander/robot_navigator.py:92 }
      spin: { type: nav2_msgs/action/Spin, at: nav2_simple_commander/robot_navigator.py:93 }
      undock_robot:
        type: nav2_msgs/action/UndockRobot
        at: nav2_simple_commander/robot_navigator.py:102
  demo_recoveries:
    node: basic_navigator
    at: nav2_simple_commander/robot_navigator.py:59
    publishers:
      initialpose:
        type: geometry_msgs/msg/PoseWithCovarianceStamped
        qos: { depth: 10 }
        at: nav2_simple_commander/robot_navigator.py:109
    subscribers:
      amcl_pose:
        type: geometry_msgs/msg/PoseWithCovarianceStamped
        qos: { depth: 1, reliability: reliable, durability: transient_local }
        at: nav2_simple_commander/robot_navigator.py:103
    serviceclients:
      amcl/get_state: { type: lifecycle_msgs/srv/GetState, at: nav2_simple_commander/robot_navigator.py:779 }
      bt_navigator/get_state: { type: lifecycle_msgs/srv/GetState, at: nav2_simple_commander/robot_navigator.py:779 }
      global_costmap/clear_entirely_global_costmap:
        type: nav2_msgs/srv/ClearEntireCostmap
        at: nav2_simple_commander/robot_navigator.py:113
      global_costmap/get_costmap: { type: nav2_msgs/srv/GetCostmap, at: nav2_simple_commander/robot_navigator.py:128 }
      local_costmap/clear_costmap_around_pose:
        type: nav2_msgs/srv/ClearCostmapAroundPose
        at: nav2_simple_commander/robot_navigator.py:125
      local_costmap/clear_costmap_around_robot:
        type: nav2_msgs/srv/ClearCostmapAroundRobot
        at: nav2_simple_commander/robot_navigator.py:122
      local_costmap/clear_costmap_except_region:
        type: nav2_msgs/srv/ClearCostmapExceptRegion
        at: nav2_simple_commander/robot_navigator.py:119
      local_costmap/clear_entirely_local_costmap:
        type: nav2_msgs/srv/ClearEntireCostmap
        at: nav2_simple_commander/robot_navigator.py:116
      local_costmap/get_costmap: { type: nav2_msgs/srv/GetCostmap, at: nav2_simple_commander/robot_navigator.py:131 }
      map_server/load_map: { type: nav2_msgs/srv/LoadMap, at: nav2_simple_commander/robot_navigator.py:112 }
    actionclients:
      assisted_teleop:
        type: nav2_msgs/action/AssistedTeleop
        at: nav2_simple_commander/robot_navigator.py:98
      backup: { type: nav2_msgs/action/BackUp, at: nav2_simple_commander/robot_navigator.py:94 }
      compute_path_through_poses:
        type: nav2_msgs/action/ComputePathThroughPoses
        at: nav2_simple_commander/robot_navigator.py:89
      compute_path_to_pose:
        type: nav2_msgs/action/ComputePathToPose
        at: nav2_simple_commander/robot_navigator.py:86
      dock_robot: { type: nav2_msgs/action/DockRobot, at: nav2_simple_commander/robot_navigator.py:101 }
      drive_on_heading:
        type: nav2_msgs/action/DriveOnHeading
        at: nav2_simple_commander/robot_navigator.py:95
      follow_gps_waypoints:
        type: nav2_msgs/action/FollowGPSWaypoints
        at: nav2_simple_commander/robot_navigator.py:82
      follow_path: { type: nav2_msgs/action/FollowPath, at: nav2_simple_commander/robot_navigator.py:85 }
      follow_waypoints:
        type: nav2_msgs/action/FollowWaypoints
        at: nav2_simple_commander/robot_navigator.py:79
      navigate_through_poses:
        type: nav2_msgs/action/NavigateThroughPoses
        at: nav2_simple_commander/robot_navigator.py:75
      navigate_to_pose:
        type: nav2_msgs/action/NavigateToPose
        at: nav2_simple_commander/robot_navigator.py:78
      smooth_path: { type: nav2_msgs/action/SmoothPath, at: nav2_simple_commander/robot_navigator.py:92 }
      spin: { type: nav2_msgs/action/Spin, at: nav2_simple_commander/robot_navigator.py:93 }
      undock_robot:
        type: nav2_msgs/action/UndockRobot
        at: nav2_simple_commander/robot_navigator.py:102
  demo_security:
    node: basic_navigator
    at: nav2_simple_commander/robot_navigator.py:59
    publishers:
      initialpose:
        type: geometry_msgs/msg/PoseWithCovarianceStamped
        qos: { depth: 10 }
        at: nav2_simple_commander/robot_navigator.py:109
    subscribers:
      amcl_pose:
        type: geometry_msgs/msg/PoseWithCovarianceStamped
        qos: { depth: 1, reliability: reliable, durability: transient_local }
        at: nav2_simple_commander/robot_navigator.py:103
    serviceclients:
      amcl/get_state: { type: lifecycle_msgs/srv/GetState, at: nav2_simple_commander/robot_navigator.py:779 }
      bt_navigator/get_state: { type: lifecycle_msgs/srv/GetState, at: nav2_simple_commander/robot_navigator.py:779 }
      global_costmap/clear_entirely_global_costmap:
        type: nav2_msgs/srv/ClearEntireCostmap
        at: nav2_simple_commander/robot_navigator.py:113
      global_costmap/get_costmap: { type: nav2_msgs/srv/GetCostmap, at: nav2_simple_commander/robot_navigator.py:128 }
      local_costmap/clear_costmap_around_pose:
        type: nav2_msgs/srv/ClearCostmapAroundPose
        at: nav2_simple_commander/robot_navigator.py:125
      local_costmap/clear_costmap_around_robot:
        type: nav2_msgs/srv/ClearCostmapAroundRobot
        at: nav2_simple_commander/robot_navigator.py:122
      local_costmap/clear_costmap_except_region:
        type: nav2_msgs/srv/ClearCostmapExceptRegion
        at: nav2_simple_commander/robot_navigator.py:119
      local_costmap/clear_entirely_local_costmap:
        type: nav2_msgs/srv/ClearEntireCostmap
        at: nav2_simple_commander/robot_navigator.py:116
      local_costmap/get_costmap: { type: nav2_msgs/srv/GetCostmap, at: nav2_simple_commander/robot_navigator.py:131 }
      map_server/load_map: { type: nav2_msgs/srv/LoadMap, at: nav2_simple_commander/robot_navigator.py:112 }
    actionclients:
      assisted_teleop:
        type: nav2_msgs/action/AssistedTeleop
        at: nav2_simple_commander/robot_navigator.py:98
      backup: { type: nav2_msgs/action/BackUp, at: nav2_simple_commander/robot_navigator.py:94 }
      compute_path_through_poses:
        type: nav2_msgs/action/ComputePathThroughPoses
        at: nav2_simple_commander/robot_navigator.py:89
      compute_path_to_pose:
        type: nav2_msgs/action/ComputePathToPose
        at: nav2_simple_commander/robot_navigator.py:86
      dock_robot: { type: nav2_msgs/action/DockRobot, at: nav2_simple_commander/robot_navigator.py:101 }
      drive_on_heading:
        type: nav2_msgs/action/DriveOnHeading
        at: nav2_simple_commander/robot_navigator.py:95
      follow_gps_waypoints:
        type: nav2_msgs/action/FollowGPSWaypoints
        at: nav2_simple_commander/robot_navigator.py:82
      follow_path: { type: nav2_msgs/action/FollowPath, at: nav2_simple_commander/robot_navigator.py:85 }
      follow_waypoints:
        type: nav2_msgs/action/FollowWaypoints
        at: nav2_simple_commander/robot_navigator.py:79
      navigate_through_poses:
        type: nav2_msgs/action/NavigateThroughPoses
        at: nav2_simple_commander/robot_navigator.py:75
      navigate_to_pose:
        type: nav2_msgs/action/NavigateToPose
        at: nav2_simple_commander/robot_navigator.py:78
      smooth_path: { type: nav2_msgs/action/SmoothPath, at: nav2_simple_commander/robot_navigator.py:92 }
      spin: { type: nav2_msgs/action/Spin, at: nav2_simple_commander/robot_navigator.py:93 }
      undock_robot:
        type: nav2_msgs/action/UndockRobot
        at: nav2_simple_commander/robot_navigator.py:102
  example_assisted_teleop:
    node: basic_navigator
    at: nav2_simple_commander/robot_navigator.py:59
    publishers:
      initialpose:
        type: geometry_msgs/msg/PoseWithCovarianceStamped
        qos: { depth: 10 }
        at: nav2_simple_commander/robot_navigator.py:109
    subscribers:
      amcl_pose:
        type: geometry_msgs/msg/PoseWithCovarianceStamped
        qos: { depth: 1, reliability: reliable, durability: transient_local }
        at: nav2_simple_commander/robot_navigator.py:103
    serviceclients:
      "*":
        type: nav2_msgs/srv/ManageLifecycleNodes
        conditional: true
        at: nav2_simple_commander/robot_navigator.py:765
      amcl/get_state: { type: lifecycle_msgs/srv/GetState, at: nav2_simple_commander/robot_navigator.py:779 }
      bt_navigator/get_state: { type: lifecycle_msgs/srv/GetState, at: nav2_simple_commander/robot_navigator.py:779 }
      global_costmap/clear_entirely_global_costmap:
        type: nav2_msgs/srv/ClearEntireCostmap
        at: nav2_simple_commander/robot_navigator.py:113
      global_costmap/get_costmap: { type: nav2_msgs/srv/GetCostmap, at: nav2_simple_commander/robot_navigator.py:128 }
      local_costmap/clear_costmap_around_pose:
        type: nav2_msgs/srv/ClearCostmapAroundPose
        at: nav2_simple_commander/robot_navigator.py:125
      local_costmap/clear_costmap_around_robot:
        type: nav2_msgs/srv/ClearCostmapAroundRobot
        at: nav2_simple_commander/robot_navigator.py:122
      local_costmap/clear_costmap_except_region:
        type: nav2_msgs/srv/ClearCostmapExceptRegion
        at: nav2_simple_commander/robot_navigator.py:119
      local_costmap/clear_entirely_local_costmap:
        type: nav2_msgs/srv/ClearEntireCostmap
        at: nav2_simple_commander/robot_navigator.py:116
      local_costmap/get_costmap: { type: nav2_msgs/srv/GetCostmap, at: nav2_simple_commander/robot_navigator.py:131 }
      map_server/load_map: { type: nav2_msgs/srv/LoadMap, at: nav2_simple_commander/robot_navigator.py:112 }
    actionclients:
      assisted_teleop:
        type: nav2_msgs/action/AssistedTeleop
        at: nav2_simple_commander/robot_navigator.py:98
      backup: { type: nav2_msgs/action/BackUp, at: nav2_simple_commander/robot_navigator.py:94 }
      compute_path_through_poses:
        type: nav2_msgs/action/ComputePathThroughPoses
        at: nav2_simple_commander/robot_navigator.py:89
      compute_path_to_pose:
        type: nav2_msgs/action/ComputePathToPose
        at: nav2_simple_commander/robot_navigator.py:86
      dock_robot: { type: nav2_msgs/action/DockRobot, at: nav2_simple_commander/robot_navigator.py:101 }
      drive_on_heading:
        type: nav2_msgs/action/DriveOnHeading
        at: nav2_simple_commander/robot_navigator.py:95
      follow_gps_waypoints:
        type: nav2_msgs/action/FollowGPSWaypoints
        at: nav2_simple_commander/robot_navigator.py:82
      follow_path: { type: nav2_msgs/action/FollowPath, at: nav2_simple_commander/robot_navigator.py:85 }
      follow_waypoints:
        type: nav2_msgs/action/FollowWaypoints
        at: nav2_simple_commander/robot_navigator.py:79
      navigate_through_poses:
        type: nav2_msgs/action/NavigateThroughPoses
        at: nav2_simple_commander/robot_navigator.py:75
      navigate_to_pose:
        type: nav2_msgs/action/NavigateToPose
        at: nav2_simple_commander/robot_navigator.py:78
      smooth_path: { type: nav2_msgs/action/SmoothPath, at: nav2_simple_commander/robot_navigator.py:92 }
      spin: { type: nav2_msgs/action/Spin, at: nav2_simple_commander/robot_navigator.py:93 }
      undock_robot:
        type: nav2_msgs/action/UndockRobot
        at: nav2_simple_commander/robot_navigator.py:102
  example_follow_path:
    node: basic_navigator
    at: nav2_simple_commander/robot_navigator.py:59
    publishers:
      initialpose:
        type: geometry_msgs/msg/PoseWithCovarianceStamped
        qos: { depth: 10 }
        at: nav2_simple_commander/robot_navigator.py:109
    subscribers:
      amcl_pose:
        type: geometry_msgs/msg/PoseWithCovarianceStamped
        qos: { depth: 1, reliability: reliable, durability: transient_local }
        at: nav2_simple_commander/robot_navigator.py:103
    serviceclients:
      "*":
        type: nav2_msgs/srv/ManageLifecycleNodes
        conditional: true
        at: nav2_simple_commander/robot_navigator.py:765
      amcl/get_state: { type: lifecycle_msgs/srv/GetState, at: nav2_simple_commander/robot_navigator.py:779 }
      bt_navigator/get_state: { type: lifecycle_msgs/srv/GetState, at: nav2_simple_commander/robot_navigator.py:779 }
      global_costmap/clear_entirely_global_costmap:
        type: nav2_msgs/srv/ClearEntireCostmap
        at: nav2_simple_commander/robot_navigator.py:113
      global_costmap/get_costmap: { type: nav2_msgs/srv/GetCostmap, at: nav2_simple_commander/robot_navigator.py:128 }
      local_costmap/clear_costmap_around_pose:
        type: nav2_msgs/srv/ClearCostmapAroundPose
        at: nav2_simple_commander/robot_navigator.py:125
      local_costmap/clear_costmap_around_robot:
        type: nav2_msgs/srv/ClearCostmapAroundRobot
        at: nav2_simple_commander/robot_navigator.py:122
      local_costmap/clear_costmap_except_region:
        type: nav2_msgs/srv/ClearCostmapExceptRegion
        at: nav2_simple_commander/robot_navigator.py:119
      local_costmap/clear_entirely_local_costmap:
        type: nav2_msgs/srv/ClearEntireCostmap
        at: nav2_simple_commander/robot_navigator.py:116
      local_costmap/get_costmap: { type: nav2_msgs/srv/GetCostmap, at: nav2_simple_commander/robot_navigator.py:131 }
      map_server/load_map: { type: nav2_msgs/srv/LoadMap, at: nav2_simple_commander/robot_navigator.py:112 }
    actionclients:
      assisted_teleop:
        type: nav2_msgs/action/AssistedTeleop
        at: nav2_simple_commander/robot_navigator.py:98
      backup: { type: nav2_msgs/action/BackUp, at: nav2_simple_commander/robot_navigator.py:94 }
      compute_path_through_poses:
        type: nav2_msgs/action/ComputePathThroughPoses
        at: nav2_simple_commander/robot_navigator.py:89
      compute_path_to_pose:
        type: nav2_msgs/action/ComputePathToPose
        at: nav2_simple_commander/robot_navigator.py:86
      dock_robot: { type: nav2_msgs/action/DockRobot, at: nav2_simple_commander/robot_navigator.py:101 }
      drive_on_heading:
        type: nav2_msgs/action/DriveOnHeading
        at: nav2_simple_commander/robot_navigator.py:95
      follow_gps_waypoints:
        type: nav2_msgs/action/FollowGPSWaypoints
        at: nav2_simple_commander/robot_navigator.py:82
      follow_path: { type: nav2_msgs/action/FollowPath, at: nav2_simple_commander/robot_navigator.py:85 }
      follow_waypoints:
        type: nav2_msgs/action/FollowWaypoints
        at: nav2_simple_commander/robot_navigator.py:79
      navigate_through_poses:
        type: nav2_msgs/action/NavigateThroughPoses
        at: nav2_simple_commander/robot_navigator.py:75
      navigate_to_pose:
        type: nav2_msgs/action/NavigateToPose
        at: nav2_simple_commander/robot_navigator.py:78
      smooth_path: { type: nav2_msgs/action/SmoothPath, at: nav2_simple_commander/robot_navigator.py:92 }
      spin: { type: nav2_msgs/action/Spin, at: nav2_simple_commander/robot_navigator.py:93 }
      undock_robot:
        type: nav2_msgs/action/UndockRobot
        at: nav2_simple_commander/robot_navigator.py:102
  example_nav_through_poses:
    node: basic_navigator
    at: nav2_simple_commander/robot_navigator.py:59
    publishers:
      initialpose:
        type: geometry_msgs/msg/PoseWithCovarianceStamped
        qos: { depth: 10 }
        at: nav2_simple_commander/robot_navigator.py:109
    subscribers:
      amcl_pose:
        type: geometry_msgs/msg/PoseWithCovarianceStamped
        qos: { depth: 1, reliability: reliable, durability: transient_local }
        at: nav2_simple_commander/robot_navigator.py:103
    serviceclients:
      "*":
        type: nav2_msgs/srv/ManageLifecycleNodes
        conditional: true
        at: nav2_simple_commander/robot_navigator.py:765
      amcl/get_state: { type: lifecycle_msgs/srv/GetState, at: nav2_simple_commander/robot_navigator.py:779 }
      bt_navigator/get_state: { type: lifecycle_msgs/srv/GetState, at: nav2_simple_commander/robot_navigator.py:779 }
      global_costmap/clear_entirely_global_costmap:
        type: nav2_msgs/srv/ClearEntireCostmap
        at: nav2_simple_commander/robot_navigator.py:113
      global_costmap/get_costmap: { type: nav2_msgs/srv/GetCostmap, at: nav2_simple_commander/robot_navigator.py:128 }
      local_costmap/clear_costmap_around_pose:
        type: nav2_msgs/srv/ClearCostmapAroundPose
        at: nav2_simple_commander/robot_navigator.py:125
      local_costmap/clear_costmap_around_robot:
        type: nav2_msgs/srv/ClearCostmapAroundRobot
        at: nav2_simple_commander/robot_navigator.py:122
      local_costmap/clear_costmap_except_region:
        type: nav2_msgs/srv/ClearCostmapExceptRegion
        at: nav2_simple_commander/robot_navigator.py:119
      local_costmap/clear_entirely_local_costmap:
        type: nav2_msgs/srv/ClearEntireCostmap
        at: nav2_simple_commander/robot_navigator.py:116
      local_costmap/get_costmap: { type: nav2_msgs/srv/GetCostmap, at: nav2_simple_commander/robot_navigator.py:131 }
      map_server/load_map: { type: nav2_msgs/srv/LoadMap, at: nav2_simple_commander/robot_navigator.py:112 }
    actionclients:
      assisted_teleop:
        type: nav2_msgs/action/AssistedTeleop
        at: nav2_simple_commander/robot_navigator.py:98
      backup: { type: nav2_msgs/action/BackUp, at: nav2_simple_commander/robot_navigator.py:94 }
      compute_path_through_poses:
        type: nav2_msgs/action/ComputePathThroughPoses
        at: nav2_simple_commander/robot_navigator.py:89
      compute_path_to_pose:
        type: nav2_msgs/action/ComputePathToPose
        at: nav2_simple_commander/robot_navigator.py:86
      dock_robot: { type: nav2_msgs/action/DockRobot, at: nav2_simple_commander/robot_navigator.py:101 }
      drive_on_heading:
        type: nav2_msgs/action/DriveOnHeading
        at: nav2_simple_commander/robot_navigator.py:95
      follow_gps_waypoints:
        type: nav2_msgs/action/FollowGPSWaypoints
        at: nav2_simple_commander/robot_navigator.py:82
      follow_path: { type: nav2_msgs/action/FollowPath, at: nav2_simple_commander/robot_navigator.py:85 }
      follow_waypoints:
        type: nav2_msgs/action/FollowWaypoints
        at: nav2_simple_commander/robot_navigator.py:79
      navigate_through_poses:
        type: nav2_msgs/action/NavigateThroughPoses
        at: nav2_simple_commander/robot_navigator.py:75
      navigate_to_pose:
        type: nav2_msgs/action/NavigateToPose
        at: nav2_simple_commander/robot_navigator.py:78
      smooth_path: { type: nav2_msgs/action/SmoothPath, at: nav2_simple_commander/robot_navigator.py:92 }
      spin: { type: nav2_msgs/action/Spin, at: nav2_simple_commander/robot_navigator.py:93 }
      undock_robot:
        type: nav2_msgs/action/UndockRobot
        at: nav2_simple_commander/robot_navigator.py:102
  example_nav_to_pose:
    node: basic_navigator
    at: nav2_simple_commander/robot_navigator.py:59
    publishers:
      initialpose:
        type: geometry_msgs/msg/PoseWithCovarianceStamped
        qos: { depth: 10 }
        at: nav2_simple_commander/robot_navigator.py:109
    subscribers:
      amcl_pose:
        type: geometry_msgs/msg/PoseWithCovarianceStamped
        qos: { depth: 1, reliability: reliable, durability: transient_local }
        at: nav2_simple_commander/robot_navigator.py:103
    serviceclients:
      "*":
        type: nav2_msgs/srv/ManageLifecycleNodes
        conditional: true
        at: nav2_simple_commander/robot_navigator.py:765
      amcl/get_state: { type: lifecycle_msgs/srv/GetState, at: nav2_simple_commander/robot_navigator.py:779 }
      bt_navigator/get_state: { type: lifecycle_msgs/srv/GetState, at: nav2_simple_commander/robot_navigator.py:779 }
      global_costmap/clear_entirely_global_costmap:
        type: nav2_msgs/srv/ClearEntireCostmap
        at: nav2_simple_commander/robot_navigator.py:113
      global_costmap/get_costmap: { type: nav2_msgs/srv/GetCostmap, at: nav2_simple_commander/robot_navigator.py:128 }
      local_costmap/clear_costmap_around_pose:
        type: nav2_msgs/srv/ClearCostmapAroundPose
        at: nav2_simple_commander/robot_navigator.py:125
      local_costmap/clear_costmap_around_robot:
        type: nav2_msgs/srv/ClearCostmapAroundRobot
        at: nav2_simple_commander/robot_navigator.py:122
      local_costmap/clear_costmap_except_region:
        type: nav2_msgs/srv/ClearCostmapExceptRegion
        at: nav2_simple_commander/robot_navigator.py:119
      local_costmap/clear_entirely_local_costmap:
        type: nav2_msgs/srv/ClearEntireCostmap
        at: nav2_simple_commander/robot_navigator.py:116
      local_costmap/get_costmap: { type: nav2_msgs/srv/GetCostmap, at: nav2_simple_commander/robot_navigator.py:131 }
      map_server/load_map: { type: nav2_msgs/srv/LoadMap, at: nav2_simple_commander/robot_navigator.py:112 }
    actionclients:
      assisted_teleop:
        type: nav2_msgs/action/AssistedTeleop
        at: nav2_simple_commander/robot_navigator.py:98
      backup: { type: nav2_msgs/action/BackUp, at: nav2_simple_commander/robot_navigator.py:94 }
      compute_path_through_poses:
        type: nav2_msgs/action/ComputePathThroughPoses
        at: nav2_simple_commander/robot_navigator.py:89
      compute_path_to_pose:
        type: nav2_msgs/action/ComputePathToPose
        at: nav2_simple_commander/robot_navigator.py:86
      dock_robot: { type: nav2_msgs/action/DockRobot, at: nav2_simple_commander/robot_navigator.py:101 }
      drive_on_heading:
        type: nav2_msgs/action/DriveOnHeading
        at: nav2_simple_commander/robot_navigator.py:95
      follow_gps_waypoints:
        type: nav2_msgs/action/FollowGPSWaypoints
        at: nav2_simple_commander/robot_navigator.py:82
      follow_path: { type: nav2_msgs/action/FollowPath, at: nav2_simple_commander/robot_navigator.py:85 }
      follow_waypoints:
        type: nav2_msgs/action/FollowWaypoints
        at: nav2_simple_commander/robot_navigator.py:79
      navigate_through_poses:
        type: nav2_msgs/action/NavigateThroughPoses
        at: nav2_simple_commander/robot_navigator.py:75
      navigate_to_pose:
        type: nav2_msgs/action/NavigateToPose
        at: nav2_simple_commander/robot_navigator.py:78
      smooth_path: { type: nav2_msgs/action/SmoothPath, at: nav2_simple_commander/robot_navigator.py:92 }
      spin: { type: nav2_msgs/action/Spin, at: nav2_simple_commander/robot_navigator.py:93 }
      undock_robot:
        type: nav2_msgs/action/UndockRobot
        at: nav2_simple_commander/robot_navigator.py:102
  example_waypoint_follower:
    node: basic_navigator
    at: nav2_simple_commander/robot_navigator.py:59
    publishers:
      initialpose:
        type: geometry_msgs/msg/PoseWithCovarianceStamped
        qos: { depth: 10 }
        at: nav2_simple_commander/robot_navigator.py:109
    subscribers:
      amcl_pose:
        type: geometry_msgs/msg/PoseWithCovarianceStamped
        qos: { depth: 1, reliability: reliable, durability: transient_local }
        at: nav2_simple_commander/robot_navigator.py:103
    serviceclients:
      "*":
        type: nav2_msgs/srv/ManageLifecycleNodes
        conditional: true
        at: nav2_simple_commander/robot_navigator.py:765
      amcl/get_state: { type: lifecycle_msgs/srv/GetState, at: nav2_simple_commander/robot_navigator.py:779 }
      bt_navigator/get_state: { type: lifecycle_msgs/srv/GetState, at: nav2_simple_commander/robot_navigator.py:779 }
      global_costmap/clear_entirely_global_costmap:
        type: nav2_msgs/srv/ClearEntireCostmap
        at: nav2_simple_commander/robot_navigator.py:113
      global_costmap/get_costmap: { type: nav2_msgs/srv/GetCostmap, at: nav2_simple_commander/robot_navigator.py:128 }
      local_costmap/clear_costmap_around_pose:
        type: nav2_msgs/srv/ClearCostmapAroundPose
        at: nav2_simple_commander/robot_navigator.py:125
      local_costmap/clear_costmap_around_robot:
        type: nav2_msgs/srv/ClearCostmapAroundRobot
        at: nav2_simple_commander/robot_navigator.py:122
      local_costmap/clear_costmap_except_region:
        type: nav2_msgs/srv/ClearCostmapExceptRegion
        at: nav2_simple_commander/robot_navigator.py:119
      local_costmap/clear_entirely_local_costmap:
        type: nav2_msgs/srv/ClearEntireCostmap
        at: nav2_simple_commander/robot_navigator.py:116
      local_costmap/get_costmap: { type: nav2_msgs/srv/GetCostmap, at: nav2_simple_commander/robot_navigator.py:131 }
      map_server/load_map: { type: nav2_msgs/srv/LoadMap, at: nav2_simple_commander/robot_navigator.py:112 }
    actionclients:
      assisted_teleop:
        type: nav2_msgs/action/AssistedTeleop
        at: nav2_simple_commander/robot_navigator.py:98
      backup: { type: nav2_msgs/action/BackUp, at: nav2_simple_commander/robot_navigator.py:94 }
      compute_path_through_poses:
        type: nav2_msgs/action/ComputePathThroughPoses
        at: nav2_simple_commander/robot_navigator.py:89
      compute_path_to_pose:
        type: nav2_msgs/action/ComputePathToPose
        at: nav2_simple_commander/robot_navigator.py:86
      dock_robot: { type: nav2_msgs/action/DockRobot, at: nav2_simple_commander/robot_navigator.py:101 }
      drive_on_heading:
        type: nav2_msgs/action/DriveOnHeading
        at: nav2_simple_commander/robot_navigator.py:95
      follow_gps_waypoints:
        type: nav2_msgs/action/FollowGPSWaypoints
        at: nav2_simple_commander/robot_navigator.py:82
      follow_path: { type: nav2_msgs/action/FollowPath, at: nav2_simple_commander/robot_navigator.py:85 }
      follow_waypoints:
        type: nav2_msgs/action/FollowWaypoints
        at: nav2_simple_commander/robot_navigator.py:79
      navigate_through_poses:
        type: nav2_msgs/action/NavigateThroughPoses
        at: nav2_simple_commander/robot_navigator.py:75
      navigate_to_pose:
        type: nav2_msgs/action/NavigateToPose
        at: nav2_simple_commander/robot_navigator.py:78
      smooth_path: { type: nav2_msgs/action/SmoothPath, at: nav2_simple_commander/robot_navigator.py:92 }
      spin: { type: nav2_msgs/action/Spin, at: nav2_simple_commander/robot_navigator.py:93 }
      undock_robot:
        type: nav2_msgs/action/UndockRobot
        at: nav2_simple_commander/robot_navigator.py:102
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
          gz_args: $(if $(eval 'not $(var headless)') '-v4 -g ' '-r -s $(unknown)')
          map: $(find-pkg-share nav2_bringup)/maps/depot.yaml
          namespace: $(if $(var use_rviz) '' $(unset))
          pitch: "0.0"
          robot_sdf: $(find-pkg-share nav2_minimal_tb4_description)/urdf/standard/turtlebot4.urdf.xacro
          roll: "0.0"
          use_namespace: $(if $(var use_rviz) False $(unset))
          use_sim_time: "True"
          x_pose: "-8.0"
          y_pose: "0.0"
          yaw: "0.0"
          z_pose: "0.0"
        scope: shared
        passed: [ map, use_sim_time ]
        after: rviz
        at: launch/assisted_teleop_example_launch.py:121
      gz_sim:
        from: ros_gz_sim.gz_sim
        fromFile: $(find-pkg-share ros_gz_sim)/launch/gz_sim.launch.py
        arguments: { gz_args: -r -s $(unknown) }
        scope: shared
        at: launch/assisted_teleop_example_launch.py:64
      gz_sim_2:
        from: ros_gz_sim.gz_sim
        fromFile: $(find-pkg-share ros_gz_sim)/launch/gz_sim.launch.py
        if: $(eval 'not $(var headless)')
        arguments: { gz_args: "-v4 -g " }
        scope: shared
        after: gz_sim
        at: launch/assisted_teleop_example_launch.py:78
      rviz:
        from: nav2_bringup.rviz
        fromFile: $(find-pkg-share nav2_bringup)/launch/rviz_launch.py
        if: $(var use_rviz)
        arguments:
          gz_args: $(if $(eval 'not $(var headless)') '-v4 -g ' '-r -s $(unknown)')
          namespace: ""
          pitch: "0.0"
          robot_sdf: $(find-pkg-share nav2_minimal_tb4_description)/urdf/standard/turtlebot4.urdf.xacro
          roll: "0.0"
          use_namespace: "False"
          use_sim_time: "True"
          x_pose: "-8.0"
          y_pose: "0.0"
          yaw: "0.0"
          z_pose: "0.0"
        scope: shared
        passed: [ namespace, use_namespace ]
        after: spawn_tb4
        at: launch/assisted_teleop_example_launch.py:112
      spawn_tb4:
        from: nav2_minimal_tb4_sim.spawn_tb4
        fromFile: $(find-pkg-share nav2_minimal_tb4_sim)/launch/spawn_tb4.launch.py
        arguments:
          gz_args: $(if $(eval 'not $(var headless)') '-v4 -g ' '-r -s $(unknown)')
          pitch: "0.0"
          robot_sdf: $(find-pkg-share nav2_minimal_tb4_description)/urdf/standard/turtlebot4.urdf.xacro
          roll: "0.0"
          use_sim_time: "True"
          x_pose: "-8.0"
          y_pose: "0.0"
          yaw: "0.0"
          z_pose: "0.0"
        scope: shared
        passed: [ use_sim_time, robot_sdf, x_pose, y_pose, z_pose, roll, pitch, yaw ]
        after: gz_sim_2
        at: launch/assisted_teleop_example_launch.py:89
    nodes:
      example_assisted_teleop:
        from: nav2_simple_commander.example_assisted_teleop
        name: null
        after: bringup
        at: launch/assisted_teleop_example_launch.py:129
      robot_state_publisher:
        from: robot_state_publisher.robot_state_publisher
        parameters:
          robot_description: $(command 'xacro $(find-pkg-share nav2_minimal_tb4_description)/urdf/standard/turtlebot4.urdf.xacro')
          use_sim_time: true
        after: spawn_tb4
        at: launch/assisted_teleop_example_launch.py:101
    programs:
      xacro:
        command:
          - xacro
          - -o
          - $(unknown)
          - headless:=$(var headless)
          - $(find-pkg-share nav2_minimal_tb4_sim)/worlds/depot.sdf
        at: launch/assisted_teleop_example_launch.py:62
    leaves:
      arguments:
        gz_args: $(if $(eval 'not $(var headless)') '-v4 -g ' '-r -s $(unknown)')
        map: $(find-pkg-share nav2_bringup)/maps/depot.yaml
        namespace: $(if $(var use_rviz) '' $(unset))
        pitch: "0.0"
        robot_sdf: $(find-pkg-share nav2_minimal_tb4_description)/urdf/standard/turtlebot4.urdf.xacro
        roll: "0.0"
        use_namespace: $(if $(var use_rviz) False $(unset))
        use_sim_time: "True"
        x_pose: "-8.0"
        y_pose: "0.0"
        yaw: "0.0"
        z_pose: "0.0"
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
          gz_args: $(if $(eval 'not $(var headless)') '-v4 -g ' '-r -s $(unknown)')
          map: $(find-pkg-share nav2_bringup)/maps/depot.yaml
          namespace: $(if $(var use_rviz) '' $(unset))
          pitch: "0.0"
          robot_sdf: $(find-pkg-share nav2_minimal_tb4_description)/urdf/standard/turtlebot4.urdf.xacro
          roll: "0.0"
          use_namespace: $(if $(var use_rviz) False $(unset))
          use_sim_time: "True"
          x_pose: "-8.0"
          y_pose: "0.0"
          yaw: "0.0"
          z_pose: "0.0"
        scope: shared
        passed: [ map ]
        after: rviz
        at: launch/follow_path_example_launch.py:120
      gz_sim:
        from: ros_gz_sim.gz_sim
        fromFile: $(find-pkg-share ros_gz_sim)/launch/gz_sim.launch.py
        arguments: { gz_args: -r -s $(unknown) }
        scope: shared
        at: launch/follow_path_example_launch.py:63
      gz_sim_2:
        from: ros_gz_sim.gz_sim
        fromFile: $(find-pkg-share ros_gz_sim)/launch/gz_sim.launch.py
        if: $(eval 'not $(var headless)')
        arguments: { gz_args: "-v4 -g " }
        scope: shared
        after: gz_sim
        at: launch/follow_path_example_launch.py:77
      rviz:
        from: nav2_bringup.rviz
        fromFile: $(find-pkg-share nav2_bringup)/launch/rviz_launch.py
        if: $(var use_rviz)
        arguments:
          gz_args: $(if $(eval 'not $(var headless)') '-v4 -g ' '-r -s $(unknown)')
          namespace: ""
          pitch: "0.0"
          robot_sdf: $(find-pkg-share nav2_minimal_tb4_description)/urdf/standard/turtlebot4.urdf.xacro
          roll: "0.0"
          use_namespace: "False"
          use_sim_time: "True"
          x_pose: "-8.0"
          y_pose: "0.0"
          yaw: "0.0"
          z_pose: "0.0"
        scope: shared
        passed: [ namespace, use_namespace ]
        after: spawn_tb4
        at: launch/follow_path_example_launch.py:111
      spawn_tb4:
        from: nav2_minimal_tb4_sim.spawn_tb4
        fromFile: $(find-pkg-share nav2_minimal_tb4_sim)/launch/spawn_tb4.launch.py
        arguments:
          gz_args: $(if $(eval 'not $(var headless)') '-v4 -g ' '-r -s $(unknown)')
          pitch: "0.0"
          robot_sdf: $(find-pkg-share nav2_minimal_tb4_description)/urdf/standard/turtlebot4.urdf.xacro
          roll: "0.0"
          use_sim_time: "True"
          x_pose: "-8.0"
          y_pose: "0.0"
          yaw: "0.0"
          z_pose: "0.0"
        scope: shared
        passed: [ use_sim_time, robot_sdf, x_pose, y_pose, z_pose, roll, pitch, yaw ]
        after: gz_sim_2
        at: launch/follow_path_example_launch.py:88
    nodes:
      example_follow_path:
        from: nav2_simple_commander.example_follow_path
        name: null
        after: bringup
        at: launch/follow_path_example_launch.py:128
      robot_state_publisher:
        from: robot_state_publisher.robot_state_publisher
        parameters:
          robot_description: $(command 'xacro $(find-pkg-share nav2_minimal_tb4_description)/urdf/standard/turtlebot4.urdf.xacro')
          use_sim_time: true
        after: spawn_tb4
        at: launch/follow_path_example_launch.py:100
    programs:
      xacro:
        command:
          - xacro
          - -o
          - $(unknown)
          - headless:=$(var headless)
          - $(find-pkg-share nav2_minimal_tb4_sim)/worlds/depot.sdf
        at: launch/follow_path_example_launch.py:61
    leaves:
      arguments:
        gz_args: $(if $(eval 'not $(var headless)') '-v4 -g ' '-r -s $(unknown)')
        map: $(find-pkg-share nav2_bringup)/maps/depot.yaml
        namespace: $(if $(var use_rviz) '' $(unset))
        pitch: "0.0"
        robot_sdf: $(find-pkg-share nav2_minimal_tb4_description)/urdf/standard/turtlebot4.urdf.xacro
        roll: "0.0"
        use_namespace: $(if $(var use_rviz) False $(unset))
        use_sim_time: "True"
        x_pose: "-8.0"
        y_pose: "0.0"
        yaw: "0.0"
        z_pose: "0.0"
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
          gz_args: $(if $(eval 'not $(var headless)') '-v4 -g ' '-r -s $(unknown)')
          map: $(find-pkg-share nav2_bringup)/maps/depot.yaml
          namespace: $(if $(var use_rviz) '' $(unset))
          pitch: "0.0"
          robot_sdf: $(find-pkg-share nav2_minimal_tb4_description)/urdf/standard/turtlebot4.urdf.xacro
          roll: "0.0"
          use_namespace: $(if $(var use_rviz) False $(unset))
          use_sim_time: "True"
          x_pose: "-8.0"
          y_pose: "0.0"
          yaw: "0.0"
          z_pose: "0.0"
        scope: shared
        passed: [ map ]
        after: rviz
        at: launch/inspection_demo_launch.py:120
      gz_sim:
        from: ros_gz_sim.gz_sim
        fromFile: $(find-pkg-share ros_gz_sim)/launch/gz_sim.launch.py
        arguments: { gz_args: -r -s $(unknown) }
        scope: shared
        at: launch/inspection_demo_launch.py:63
      gz_sim_2:
        from: ros_gz_sim.gz_sim
        fromFile: $(find-pkg-share ros_gz_sim)/launch/gz_sim.launch.py
        if: $(eval 'not $(var headless)')
        arguments: { gz_args: "-v4 -g " }
        scope: shared
        after: gz_sim
        at: launch/inspection_demo_launch.py:77
      rviz:
        from: nav2_bringup.rviz
        fromFile: $(find-pkg-share nav2_bringup)/launch/rviz_launch.py
        if: $(var use_rviz)
        arguments:
          gz_args: $(if $(eval 'not $(var headless)') '-v4 -g ' '-r -s $(unknown)')
          namespace: ""
          pitch: "0.0"
          robot_sdf: $(find-pkg-share nav2_minimal_tb4_description)/urdf/standard/turtlebot4.urdf.xacro
          roll: "0.0"
          use_namespace: "False"
          use_sim_time: "True"
          x_pose: "-8.0"
          y_pose: "0.0"
          yaw: "0.0"
          z_pose: "0.0"
        scope: shared
        passed: [ namespace, use_namespace ]
        after: spawn_tb4
        at: launch/inspection_demo_launch.py:111
      spawn_tb4:
        from: nav2_minimal_tb4_sim.spawn_tb4
        fromFile: $(find-pkg-share nav2_minimal_tb4_sim)/launch/spawn_tb4.launch.py
        arguments:
          gz_args: $(if $(eval 'not $(var headless)') '-v4 -g ' '-r -s $(unknown)')
          pitch: "0.0"
          robot_sdf: $(find-pkg-share nav2_minimal_tb4_description)/urdf/standard/turtlebot4.urdf.xacro
          roll: "0.0"
          use_sim_time: "True"
          x_pose: "-8.0"
          y_pose: "0.0"
          yaw: "0.0"
          z_pose: "0.0"
        scope: shared
        passed: [ use_sim_time, robot_sdf, x_pose, y_pose, z_pose, roll, pitch, yaw ]
        after: gz_sim_2
        at: launch/inspection_demo_launch.py:88
    nodes:
      demo_inspection:
        from: nav2_simple_commander.demo_inspection
        name: null
        after: bringup
        at: launch/inspection_demo_launch.py:128
      robot_state_publisher:
        from: robot_state_publisher.robot_state_publisher
        parameters:
          robot_description: $(command 'xacro $(find-pkg-share nav2_minimal_tb4_description)/urdf/standard/turtlebot4.urdf.xacro')
          use_sim_time: true
        after: spawn_tb4
        at: launch/inspection_demo_launch.py:100
    programs:
      xacro:
        command:
          - xacro
          - -o
          - $(unknown)
          - headless:=$(var headless)
          - $(find-pkg-share nav2_minimal_tb4_sim)/worlds/depot.sdf
        at: launch/inspection_demo_launch.py:61
    leaves:
      arguments:
        gz_args: $(if $(eval 'not $(var headless)') '-v4 -g ' '-r -s $(unknown)')
        map: $(find-pkg-share nav2_bringup)/maps/depot.yaml
        namespace: $(if $(var use_rviz) '' $(unset))
        pitch: "0.0"
        robot_sdf: $(find-pkg-share nav2_minimal_tb4_description)/urdf/standard/turtlebot4.urdf.xacro
        roll: "0.0"
        use_namespace: $(if $(var use_rviz) False $(unset))
        use_sim_time: "True"
        x_pose: "-8.0"
        y_pose: "0.0"
        yaw: "0.0"
        z_pose: "0.0"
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
          gz_args: $(if $(eval 'not $(var headless)') '-v4 -g ' '-r -s $(unknown)')
          map: $(find-pkg-share nav2_bringup)/maps/depot.yaml
          namespace: $(if $(var use_rviz) '' $(unset))
          pitch: "0.0"
          robot_sdf: $(find-pkg-share nav2_minimal_tb4_description)/urdf/standard/turtlebot4.urdf.xacro
          roll: "0.0"
          use_namespace: $(if $(var use_rviz) False $(unset))
          use_sim_time: "True"
          x_pose: "-8.0"
          y_pose: "0.0"
          yaw: "0.0"
          z_pose: "0.0"
        scope: shared
        passed: [ map ]
        after: rviz
        at: launch/nav_through_poses_example_launch.py:120
      gz_sim:
        from: ros_gz_sim.gz_sim
        fromFile: $(find-pkg-share ros_gz_sim)/launch/gz_sim.launch.py
        arguments: { gz_args: -r -s $(unknown) }
        scope: shared
        at: launch/nav_through_poses_example_launch.py:63
      gz_sim_2:
        from: ros_gz_sim.gz_sim
        fromFile: $(find-pkg-share ros_gz_sim)/launch/gz_sim.launch.py
        if: $(eval 'not $(var headless)')
        arguments: { gz_args: "-v4 -g " }
        scope: shared
        after: gz_sim
        at: launch/nav_through_poses_example_launch.py:77
      rviz:
        from: nav2_bringup.rviz
        fromFile: $(find-pkg-share nav2_bringup)/launch/rviz_launch.py
        if: $(var use_rviz)
        arguments:
          gz_args: $(if $(eval 'not $(var headless)') '-v4 -g ' '-r -s $(unknown)')
          namespace: ""
          pitch: "0.0"
          robot_sdf: $(find-pkg-share nav2_minimal_tb4_description)/urdf/standard/turtlebot4.urdf.xacro
          roll: "0.0"
          use_namespace: "False"
          use_sim_time: "True"
          x_pose: "-8.0"
          y_pose: "0.0"
          yaw: "0.0"
          z_pose: "0.0"
        scope: shared
        passed: [ namespace, use_namespace ]
        after: spawn_tb4
        at: launch/nav_through_poses_example_launch.py:111
      spawn_tb4:
        from: nav2_minimal_tb4_sim.spawn_tb4
        fromFile: $(find-pkg-share nav2_minimal_tb4_sim)/launch/spawn_tb4.launch.py
        arguments:
          gz_args: $(if $(eval 'not $(var headless)') '-v4 -g ' '-r -s $(unknown)')
          pitch: "0.0"
          robot_sdf: $(find-pkg-share nav2_minimal_tb4_description)/urdf/standard/turtlebot4.urdf.xacro
          roll: "0.0"
          use_sim_time: "True"
          x_pose: "-8.0"
          y_pose: "0.0"
          yaw: "0.0"
          z_pose: "0.0"
        scope: shared
        passed: [ use_sim_time, robot_sdf, x_pose, y_pose, z_pose, roll, pitch, yaw ]
        after: gz_sim_2
        at: launch/nav_through_poses_example_launch.py:88
    nodes:
      example_nav_through_poses:
        from: nav2_simple_commander.example_nav_through_poses
        name: null
        after: bringup
        at: launch/nav_through_poses_example_launch.py:128
      robot_state_publisher:
        from: robot_state_publisher.robot_state_publisher
        parameters:
          robot_description: $(command 'xacro $(find-pkg-share nav2_minimal_tb4_description)/urdf/standard/turtlebot4.urdf.xacro')
          use_sim_time: true
        after: spawn_tb4
        at: launch/nav_through_poses_example_launch.py:100
    programs:
      xacro:
        command:
          - xacro
          - -o
          - $(unknown)
          - headless:=$(var headless)
          - $(find-pkg-share nav2_minimal_tb4_sim)/worlds/depot.sdf
        at: launch/nav_through_poses_example_launch.py:61
    leaves:
      arguments:
        gz_args: $(if $(eval 'not $(var headless)') '-v4 -g ' '-r -s $(unknown)')
        map: $(find-pkg-share nav2_bringup)/maps/depot.yaml
        namespace: $(if $(var use_rviz) '' $(unset))
        pitch: "0.0"
        robot_sdf: $(find-pkg-share nav2_minimal_tb4_description)/urdf/standard/turtlebot4.urdf.xacro
        roll: "0.0"
        use_namespace: $(if $(var use_rviz) False $(unset))
        use_sim_time: "True"
        x_pose: "-8.0"
        y_pose: "0.0"
        yaw: "0.0"
        z_pose: "0.0"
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
          gz_args: $(if $(eval 'not $(var headless)') '-v4 -g ' '-r -s $(unknown)')
          map: $(find-pkg-share nav2_bringup)/maps/depot.yaml
          namespace: $(if $(var use_rviz) '' $(unset))
          pitch: "0.0"
          robot_sdf: $(find-pkg-share nav2_minimal_tb4_description)/urdf/standard/turtlebot4.urdf.xacro
          roll: "0.0"
          use_namespace: $(if $(var use_rviz) False $(unset))
          use_sim_time: "True"
          x_pose: "-8.0"
          y_pose: "0.0"
          yaw: "0.0"
          z_pose: "0.0"
        scope: shared
        passed: [ map ]
        after: rviz
        at: launch/nav_to_pose_example_launch.py:120
      gz_sim:
        from: ros_gz_sim.gz_sim
        fromFile: $(find-pkg-share ros_gz_sim)/launch/gz_sim.launch.py
        arguments: { gz_args: -r -s $(unknown) }
        scope: shared
        at: launch/nav_to_pose_example_launch.py:63
      gz_sim_2:
        from: ros_gz_sim.gz_sim
        fromFile: $(find-pkg-share ros_gz_sim)/launch/gz_sim.launch.py
        if: $(eval 'not $(var headless)')
        arguments: { gz_args: "-v4 -g " }
        scope: shared
        after: gz_sim
        at: launch/nav_to_pose_example_launch.py:77
      rviz:
        from: nav2_bringup.rviz
        fromFile: $(find-pkg-share nav2_bringup)/launch/rviz_launch.py
        if: $(var use_rviz)
        arguments:
          gz_args: $(if $(eval 'not $(var headless)') '-v4 -g ' '-r -s $(unknown)')
          namespace: ""
          pitch: "0.0"
          robot_sdf: $(find-pkg-share nav2_minimal_tb4_description)/urdf/standard/turtlebot4.urdf.xacro
          roll: "0.0"
          use_namespace: "False"
          use_sim_time: "True"
          x_pose: "-8.0"
          y_pose: "0.0"
          yaw: "0.0"
          z_pose: "0.0"
        scope: shared
        passed: [ namespace, use_namespace ]
        after: spawn_tb4
        at: launch/nav_to_pose_example_launch.py:111
      spawn_tb4:
        from: nav2_minimal_tb4_sim.spawn_tb4
        fromFile: $(find-pkg-share nav2_minimal_tb4_sim)/launch/spawn_tb4.launch.py
        arguments:
          gz_args: $(if $(eval 'not $(var headless)') '-v4 -g ' '-r -s $(unknown)')
          pitch: "0.0"
          robot_sdf: $(find-pkg-share nav2_minimal_tb4_description)/urdf/standard/turtlebot4.urdf.xacro
          roll: "0.0"
          use_sim_time: "True"
          x_pose: "-8.0"
          y_pose: "0.0"
          yaw: "0.0"
          z_pose: "0.0"
        scope: shared
        passed: [ use_sim_time, robot_sdf, x_pose, y_pose, z_pose, roll, pitch, yaw ]
        after: gz_sim_2
        at: launch/nav_to_pose_example_launch.py:88
    nodes:
      example_nav_to_pose:
        from: nav2_simple_commander.example_nav_to_pose
        name: null
        after: bringup
        at: launch/nav_to_pose_example_launch.py:128
      robot_state_publisher:
        from: robot_state_publisher.robot_state_publisher
        parameters:
          robot_description: $(command 'xacro $(find-pkg-share nav2_minimal_tb4_description)/urdf/standard/turtlebot4.urdf.xacro')
          use_sim_time: true
        after: spawn_tb4
        at: launch/nav_to_pose_example_launch.py:100
    programs:
      xacro:
        command:
          - xacro
          - -o
          - $(unknown)
          - headless:=$(var headless)
          - $(find-pkg-share nav2_minimal_tb4_sim)/worlds/depot.sdf
        at: launch/nav_to_pose_example_launch.py:61
    leaves:
      arguments:
        gz_args: $(if $(eval 'not $(var headless)') '-v4 -g ' '-r -s $(unknown)')
        map: $(find-pkg-share nav2_bringup)/maps/depot.yaml
        namespace: $(if $(var use_rviz) '' $(unset))
        pitch: "0.0"
        robot_sdf: $(find-pkg-share nav2_minimal_tb4_description)/urdf/standard/turtlebot4.urdf.xacro
        roll: "0.0"
        use_namespace: $(if $(var use_rviz) False $(unset))
        use_sim_time: "True"
        x_pose: "-8.0"
        y_pose: "0.0"
        yaw: "0.0"
        z_pose: "0.0"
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
          gz_args: $(if $(eval 'not $(var headless)') '-v4 -g ' '-r -s $(unknown)')
          map: $(find-pkg-share nav2_bringup)/maps/depot.yaml
          namespace: $(if $(var use_rviz) '' $(unset))
          pitch: "0.0"
          robot_sdf: $(find-pkg-share nav2_minimal_tb4_description)/urdf/standard/turtlebot4.urdf.xacro
          roll: "0.0"
          use_namespace: $(if $(var use_rviz) False $(unset))
          use_sim_time: "True"
          x_pose: "-8.0"
          y_pose: "0.0"
          yaw: "0.0"
          z_pose: "0.0"
        scope: shared
        passed: [ map ]
        after: rviz
        at: launch/picking_demo_launch.py:120
      gz_sim:
        from: ros_gz_sim.gz_sim
        fromFile: $(find-pkg-share ros_gz_sim)/launch/gz_sim.launch.py
        arguments: { gz_args: -r -s $(unknown) }
        scope: shared
        at: launch/picking_demo_launch.py:63
      gz_sim_2:
        from: ros_gz_sim.gz_sim
        fromFile: $(find-pkg-share ros_gz_sim)/launch/gz_sim.launch.py
        if: $(eval 'not $(var headless)')
        arguments: { gz_args: "-v4 -g " }
        scope: shared
        after: gz_sim
        at: launch/picking_demo_launch.py:77
      rviz:
        from: nav2_bringup.rviz
        fromFile: $(find-pkg-share nav2_bringup)/launch/rviz_launch.py
        if: $(var use_rviz)
        arguments:
          gz_args: $(if $(eval 'not $(var headless)') '-v4 -g ' '-r -s $(unknown)')
          namespace: ""
          pitch: "0.0"
          robot_sdf: $(find-pkg-share nav2_minimal_tb4_description)/urdf/standard/turtlebot4.urdf.xacro
          roll: "0.0"
          use_namespace: "False"
          use_sim_time: "True"
          x_pose: "-8.0"
          y_pose: "0.0"
          yaw: "0.0"
          z_pose: "0.0"
        scope: shared
        passed: [ namespace, use_namespace ]
        after: spawn_tb4
        at: launch/picking_demo_launch.py:111
      spawn_tb4:
        from: nav2_minimal_tb4_sim.spawn_tb4
        fromFile: $(find-pkg-share nav2_minimal_tb4_sim)/launch/spawn_tb4.launch.py
        arguments:
          gz_args: $(if $(eval 'not $(var headless)') '-v4 -g ' '-r -s $(unknown)')
          pitch: "0.0"
          robot_sdf: $(find-pkg-share nav2_minimal_tb4_description)/urdf/standard/turtlebot4.urdf.xacro
          roll: "0.0"
          use_sim_time: "True"
          x_pose: "-8.0"
          y_pose: "0.0"
          yaw: "0.0"
          z_pose: "0.0"
        scope: shared
        passed: [ use_sim_time, robot_sdf, x_pose, y_pose, z_pose, roll, pitch, yaw ]
        after: gz_sim_2
        at: launch/picking_demo_launch.py:88
    nodes:
      demo_picking:
        from: nav2_simple_commander.demo_picking
        name: null
        after: bringup
        at: launch/picking_demo_launch.py:128
      robot_state_publisher:
        from: robot_state_publisher.robot_state_publisher
        parameters:
          robot_description: $(command 'xacro $(find-pkg-share nav2_minimal_tb4_description)/urdf/standard/turtlebot4.urdf.xacro')
          use_sim_time: true
        after: spawn_tb4
        at: launch/picking_demo_launch.py:100
    programs:
      xacro:
        command:
          - xacro
          - -o
          - $(unknown)
          - headless:=$(var headless)
          - $(find-pkg-share nav2_minimal_tb4_sim)/worlds/depot.sdf
        at: launch/picking_demo_launch.py:61
    leaves:
      arguments:
        gz_args: $(if $(eval 'not $(var headless)') '-v4 -g ' '-r -s $(unknown)')
        map: $(find-pkg-share nav2_bringup)/maps/depot.yaml
        namespace: $(if $(var use_rviz) '' $(unset))
        pitch: "0.0"
        robot_sdf: $(find-pkg-share nav2_minimal_tb4_description)/urdf/standard/turtlebot4.urdf.xacro
        roll: "0.0"
        use_namespace: $(if $(var use_rviz) False $(unset))
        use_sim_time: "True"
        x_pose: "-8.0"
        y_pose: "0.0"
        yaw: "0.0"
        z_pose: "0.0"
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
          gz_args: $(if $(eval 'not $(var headless)') '-v4 -g ' '-r -s $(unknown)')
          map: $(find-pkg-share nav2_bringup)/maps/depot.yaml
          namespace: $(if $(var use_rviz) '' $(unset))
          pitch: "0.0"
          robot_sdf: $(find-pkg-share nav2_minimal_tb4_description)/urdf/standard/turtlebot4.urdf.xacro
          roll: "0.0"
          use_namespace: $(if $(var use_rviz) False $(unset))
          use_sim_time: "True"
          x_pose: "-8.0"
          y_pose: "0.0"
          yaw: "0.0"
          z_pose: "0.0"
        scope: shared
        passed: [ map ]
        after: rviz
        at: launch/recoveries_example_launch.py:120
      gz_sim:
        from: ros_gz_sim.gz_sim
        fromFile: $(find-pkg-share ros_gz_sim)/launch/gz_sim.launch.py
        arguments: { gz_args: -r -s $(unknown) }
        scope: shared
        at: launch/recoveries_example_launch.py:63
      gz_sim_2:
        from: ros_gz_sim.gz_sim
        fromFile: $(find-pkg-share ros_gz_sim)/launch/gz_sim.launch.py
        if: $(eval 'not $(var headless)')
        arguments: { gz_args: "-v4 -g " }
        scope: shared
        after: gz_sim
        at: launch/recoveries_example_launch.py:77
      rviz:
        from: nav2_bringup.rviz
        fromFile: $(find-pkg-share nav2_bringup)/launch/rviz_launch.py
        if: $(var use_rviz)
        arguments:
          gz_args: $(if $(eval 'not $(var headless)') '-v4 -g ' '-r -s $(unknown)')
          namespace: ""
          pitch: "0.0"
          robot_sdf: $(find-pkg-share nav2_minimal_tb4_description)/urdf/standard/turtlebot4.urdf.xacro
          roll: "0.0"
          use_namespace: "False"
          use_sim_time: "True"
          x_pose: "-8.0"
          y_pose: "0.0"
          yaw: "0.0"
          z_pose: "0.0"
        scope: shared
        passed: [ namespace, use_namespace ]
        after: spawn_tb4
        at: launch/recoveries_example_launch.py:111
      spawn_tb4:
        from: nav2_minimal_tb4_sim.spawn_tb4
        fromFile: $(find-pkg-share nav2_minimal_tb4_sim)/launch/spawn_tb4.launch.py
        arguments:
          gz_args: $(if $(eval 'not $(var headless)') '-v4 -g ' '-r -s $(unknown)')
          pitch: "0.0"
          robot_sdf: $(find-pkg-share nav2_minimal_tb4_description)/urdf/standard/turtlebot4.urdf.xacro
          roll: "0.0"
          use_sim_time: "True"
          x_pose: "-8.0"
          y_pose: "0.0"
          yaw: "0.0"
          z_pose: "0.0"
        scope: shared
        passed: [ use_sim_time, robot_sdf, x_pose, y_pose, z_pose, roll, pitch, yaw ]
        after: gz_sim_2
        at: launch/recoveries_example_launch.py:88
    nodes:
      demo_recoveries:
        from: nav2_simple_commander.demo_recoveries
        name: null
        after: bringup
        at: launch/recoveries_example_launch.py:128
      robot_state_publisher:
        from: robot_state_publisher.robot_state_publisher
        parameters:
          robot_description: $(command 'xacro $(find-pkg-share nav2_minimal_tb4_description)/urdf/standard/turtlebot4.urdf.xacro')
          use_sim_time: true
        after: spawn_tb4
        at: launch/recoveries_example_launch.py:100
    programs:
      xacro:
        command:
          - xacro
          - -o
          - $(unknown)
          - headless:=$(var headless)
          - $(find-pkg-share nav2_minimal_tb4_sim)/worlds/depot.sdf
        at: launch/recoveries_example_launch.py:61
    leaves:
      arguments:
        gz_args: $(if $(eval 'not $(var headless)') '-v4 -g ' '-r -s $(unknown)')
        map: $(find-pkg-share nav2_bringup)/maps/depot.yaml
        namespace: $(if $(var use_rviz) '' $(unset))
        pitch: "0.0"
        robot_sdf: $(find-pkg-share nav2_minimal_tb4_description)/urdf/standard/turtlebot4.urdf.xacro
        roll: "0.0"
        use_namespace: $(if $(var use_rviz) False $(unset))
        use_sim_time: "True"
        x_pose: "-8.0"
        y_pose: "0.0"
        yaw: "0.0"
        z_pose: "0.0"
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
          gz_args: $(if $(eval 'not $(var headless)') '-v4 -g ' '-r -s $(unknown)')
          map: $(find-pkg-share nav2_bringup)/maps/depot.yaml
          namespace: $(if $(var use_rviz) '' $(unset))
          pitch: "0.0"
          robot_sdf: $(find-pkg-share nav2_minimal_tb4_description)/urdf/standard/turtlebot4.urdf.xacro
          roll: "0.0"
          use_namespace: $(if $(var use_rviz) False $(unset))
          use_sim_time: "True"
          x_pose: "-8.0"
          y_pose: "0.0"
          yaw: "0.0"
          z_pose: "0.0"
        scope: shared
        passed: [ map ]
        after: rviz
        at: launch/security_demo_launch.py:120
      gz_sim:
        from: ros_gz_sim.gz_sim
        fromFile: $(find-pkg-share ros_gz_sim)/launch/gz_sim.launch.py
        arguments: { gz_args: -r -s $(unknown) }
        scope: shared
        at: launch/security_demo_launch.py:63
      gz_sim_2:
        from: ros_gz_sim.gz_sim
        fromFile: $(find-pkg-share ros_gz_sim)/launch/gz_sim.launch.py
        if: $(eval 'not $(var headless)')
        arguments: { gz_args: "-v4 -g " }
        scope: shared
        after: gz_sim
        at: launch/security_demo_launch.py:77
      rviz:
        from: nav2_bringup.rviz
        fromFile: $(find-pkg-share nav2_bringup)/launch/rviz_launch.py
        if: $(var use_rviz)
        arguments:
          gz_args: $(if $(eval 'not $(var headless)') '-v4 -g ' '-r -s $(unknown)')
          namespace: ""
          pitch: "0.0"
          robot_sdf: $(find-pkg-share nav2_minimal_tb4_description)/urdf/standard/turtlebot4.urdf.xacro
          roll: "0.0"
          use_namespace: "False"
          use_sim_time: "True"
          x_pose: "-8.0"
          y_pose: "0.0"
          yaw: "0.0"
          z_pose: "0.0"
        scope: shared
        passed: [ namespace, use_namespace ]
        after: spawn_tb4
        at: launch/security_demo_launch.py:111
      spawn_tb4:
        from: nav2_minimal_tb4_sim.spawn_tb4
        fromFile: $(find-pkg-share nav2_minimal_tb4_sim)/launch/spawn_tb4.launch.py
        arguments:
          gz_args: $(if $(eval 'not $(var headless)') '-v4 -g ' '-r -s $(unknown)')
          pitch: "0.0"
          robot_sdf: $(find-pkg-share nav2_minimal_tb4_description)/urdf/standard/turtlebot4.urdf.xacro
          roll: "0.0"
          use_sim_time: "True"
          x_pose: "-8.0"
          y_pose: "0.0"
          yaw: "0.0"
          z_pose: "0.0"
        scope: shared
        passed: [ use_sim_time, robot_sdf, x_pose, y_pose, z_pose, roll, pitch, yaw ]
        after: gz_sim_2
        at: launch/security_demo_launch.py:88
    nodes:
      demo_security:
        from: nav2_simple_commander.demo_security
        name: null
        after: bringup
        at: launch/security_demo_launch.py:128
      robot_state_publisher:
        from: robot_state_publisher.robot_state_publisher
        parameters:
          robot_description: $(command 'xacro $(find-pkg-share nav2_minimal_tb4_description)/urdf/standard/turtlebot4.urdf.xacro')
          use_sim_time: true
        after: spawn_tb4
        at: launch/security_demo_launch.py:100
    programs:
      xacro:
        command:
          - xacro
          - -o
          - $(unknown)
          - headless:=$(var headless)
          - $(find-pkg-share nav2_minimal_tb4_sim)/worlds/depot.sdf
        at: launch/security_demo_launch.py:61
    leaves:
      arguments:
        gz_args: $(if $(eval 'not $(var headless)') '-v4 -g ' '-r -s $(unknown)')
        map: $(find-pkg-share nav2_bringup)/maps/depot.yaml
        namespace: $(if $(var use_rviz) '' $(unset))
        pitch: "0.0"
        robot_sdf: $(find-pkg-share nav2_minimal_tb4_description)/urdf/standard/turtlebot4.urdf.xacro
        roll: "0.0"
        use_namespace: $(if $(var use_rviz) False $(unset))
        use_sim_time: "True"
        x_pose: "-8.0"
        y_pose: "0.0"
        yaw: "0.0"
        z_pose: "0.0"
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
          gz_args: $(if $(eval 'not $(var headless)') '-v4 -g ' '-r -s $(unknown)')
          map: $(find-pkg-share nav2_bringup)/maps/depot.yaml
          namespace: $(if $(var use_rviz) '' $(unset))
          pitch: "0.0"
          robot_sdf: $(find-pkg-share nav2_minimal_tb4_description)/urdf/standard/turtlebot4.urdf.xacro
          roll: "0.0"
          use_namespace: $(if $(var use_rviz) False $(unset))
          use_sim_time: "True"
          x_pose: "-8.0"
          y_pose: "0.0"
          yaw: "0.0"
          z_pose: "0.0"
        scope: shared
        passed: [ map ]
        after: rviz
        at: launch/waypoint_follower_example_launch.py:120
      gz_sim:
        from: ros_gz_sim.gz_sim
        fromFile: $(find-pkg-share ros_gz_sim)/launch/gz_sim.launch.py
        arguments: { gz_args: -r -s $(unknown) }
        scope: shared
        at: launch/waypoint_follower_example_launch.py:63
      gz_sim_2:
        from: ros_gz_sim.gz_sim
        fromFile: $(find-pkg-share ros_gz_sim)/launch/gz_sim.launch.py
        if: $(eval 'not $(var headless)')
        arguments: { gz_args: "-v4 -g " }
        scope: shared
        after: gz_sim
        at: launch/waypoint_follower_example_launch.py:77
      rviz:
        from: nav2_bringup.rviz
        fromFile: $(find-pkg-share nav2_bringup)/launch/rviz_launch.py
        if: $(var use_rviz)
        arguments:
          gz_args: $(if $(eval 'not $(var headless)') '-v4 -g ' '-r -s $(unknown)')
          namespace: ""
          pitch: "0.0"
          robot_sdf: $(find-pkg-share nav2_minimal_tb4_description)/urdf/standard/turtlebot4.urdf.xacro
          roll: "0.0"
          use_namespace: "False"
          use_sim_time: "True"
          x_pose: "-8.0"
          y_pose: "0.0"
          yaw: "0.0"
          z_pose: "0.0"
        scope: shared
        passed: [ namespace, use_namespace ]
        after: spawn_tb4
        at: launch/waypoint_follower_example_launch.py:111
      spawn_tb4:
        from: nav2_minimal_tb4_sim.spawn_tb4
        fromFile: $(find-pkg-share nav2_minimal_tb4_sim)/launch/spawn_tb4.launch.py
        arguments:
          gz_args: $(if $(eval 'not $(var headless)') '-v4 -g ' '-r -s $(unknown)')
          pitch: "0.0"
          robot_sdf: $(find-pkg-share nav2_minimal_tb4_description)/urdf/standard/turtlebot4.urdf.xacro
          roll: "0.0"
          use_sim_time: "True"
          x_pose: "-8.0"
          y_pose: "0.0"
          yaw: "0.0"
          z_pose: "0.0"
        scope: shared
        passed: [ use_sim_time, robot_sdf, x_pose, y_pose, z_pose, roll, pitch, yaw ]
        after: gz_sim_2
        at: launch/waypoint_follower_example_launch.py:88
    nodes:
      example_waypoint_follower:
        from: nav2_simple_commander.example_waypoint_follower
        name: null
        after: bringup
        at: launch/waypoint_follower_example_launch.py:128
      robot_state_publisher:
        from: robot_state_publisher.robot_state_publisher
        parameters:
          robot_description: $(command 'xacro $(find-pkg-share nav2_minimal_tb4_description)/urdf/standard/turtlebot4.urdf.xacro')
          use_sim_time: true
        after: spawn_tb4
        at: launch/waypoint_follower_example_launch.py:100
    programs:
      xacro:
        command:
          - xacro
          - -o
          - $(unknown)
          - headless:=$(var headless)
          - $(find-pkg-share nav2_minimal_tb4_sim)/worlds/depot.sdf
        at: launch/waypoint_follower_example_launch.py:61
    leaves:
      arguments:
        gz_args: $(if $(eval 'not $(var headless)') '-v4 -g ' '-r -s $(unknown)')
        map: $(find-pkg-share nav2_bringup)/maps/depot.yaml
        namespace: $(if $(var use_rviz) '' $(unset))
        pitch: "0.0"
        robot_sdf: $(find-pkg-share nav2_minimal_tb4_description)/urdf/standard/turtlebot4.urdf.xacro
        roll: "0.0"
        use_namespace: $(if $(var use_rviz) False $(unset))
        use_sim_time: "True"
        x_pose: "-8.0"
        y_pose: "0.0"
        yaw: "0.0"
        z_pose: "0.0"
      after: bringup
    at: launch/waypoint_follower_example_launch.py
