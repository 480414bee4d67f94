format: 1
name: nav2_waypoint_follower
version: 1.3.13
ros: 2
fromGitRepo: https://github.com/ros-navigation/navigation2.git:jazzy
commit: f4108e5b1c2bce804a1aa0c7be6673a8eb4a1501
path: nav2_waypoint_follower
license: Apache-2.0
buildType: ament_cmake
dependencies:
  cv_bridge: "*"
  geographic_msgs: "*"
  image_transport: "*"
  nav2_common: "*"
  nav2_core: "*"
  nav2_msgs: "*"
  nav2_util: "*"
  nav_msgs: "*"
  pluginlib: "*"
  rclcpp: "*"
  rclcpp_action: "*"
  rclcpp_lifecycle: "*"
  robot_localization: "*"
  tf2_ros: "*"
artifacts:
  waypoint_follower:
    node: waypoint_follower
    plugin: nav2_waypoint_follower::WaypointFollower
    lifecycle: true
    partial: true
    at: src/waypoint_follower.cpp:31
    serviceclients:
      /fromLL: { type: robot_localization/srv/FromLL, at: src/waypoint_follower.cpp:95 }
    actionservers:
      follow_gps_waypoints: { type: nav2_msgs/action/FollowGPSWaypoints, at: src/waypoint_follower.cpp:101 }
      follow_waypoints: { type: nav2_msgs/action/FollowWaypoints, at: src/waypoint_follower.cpp:85 }
    actionclients:
      navigate_to_pose: { type: nav2_msgs/action/NavigateToPose, at: src/waypoint_follower.cpp:74 }
    parameters:
      action_server_result_timeout: { type: Double, default: 900.0, at: src/waypoint_follower.cpp:40 }
      autostart_node: { type: Boolean, default: false, at: ../nav2_util/src/lifecycle_node.cpp:46 }
      bond_heartbeat_period: { type: Double, default: 0.1, at: ../nav2_util/src/lifecycle_node.cpp:41 }
      global_frame_id: { type: String, default: map, at: src/waypoint_follower.cpp:42 }
      loop_rate: { type: Integer, default: 20, at: src/waypoint_follower.cpp:38 }
      stop_on_failure: { type: Boolean, default: true, at: src/waypoint_follower.cpp:37 }
      wait_at_waypoint.plugin:
        type: String
        default: nav2_waypoint_follower::WaitAtWaypoint
        at: src/waypoint_follower.cpp:47
      waypoint_task_executor_plugin: { type: String, default: wait_at_waypoint, at: src/waypoint_follower.cpp:44 }
