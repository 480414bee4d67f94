format: 1
name: nav2_waypoint_follower
version: 1.1.20
ros: 2
fromGitRepo: https://github.com/ros-navigation/navigation2.git:humble
commit: 3c3db59d6969d8ecee8e68468693d006397f4a0c
path: nav2_waypoint_follower
license: Apache-2.0
buildType: ament_cmake
dependencies:
  cv_bridge: "*"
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
  tf2_ros: "*"
artifacts:
  waypoint_follower:
    node: waypoint_follower
    plugin: nav2_waypoint_follower::WaypointFollower
    lifecycle: true
    partial: true
    at: src/waypoint_follower.cpp:31
    actionservers:
      follow_waypoints: { type: nav2_msgs/action/FollowWaypoints, at: src/waypoint_follower.cpp:74 }
    actionclients:
      navigate_to_pose: { type: nav2_msgs/action/NavigateToPose, at: src/waypoint_follower.cpp:67 }
    parameters:
      loop_rate: { type: Integer, default: 20, at: src/waypoint_follower.cpp:38 }
      stop_on_failure: { type: Boolean, default: true, at: src/waypoint_follower.cpp:37 }
      wait_at_waypoint.plugin:
        type: String
        default: nav2_waypoint_follower::WaitAtWaypoint
        at: src/waypoint_follower.cpp:42
      waypoint_task_executor_plugin: { type: String, default: wait_at_waypoint, at: src/waypoint_follower.cpp:39 }
