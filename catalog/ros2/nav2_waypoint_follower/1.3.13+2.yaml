format: 2
name: nav2_waypoint_follower
version: 1.3.13+2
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
  sensor_msgs: "*"
  std_msgs: "*"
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
      "*.plugin":
        type: String
        nameFrom: $(param waypoint_task_executor_plugin).plugin
        if: $(not $(equals $(param waypoint_task_executor_plugin).plugin wait_at_waypoint.plugin))
        required: true
        at: ../nav2_util/include/nav2_util/node_utils.hpp:255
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
    loads:
      - base: nav2_core::WaypointTaskExecutor
        class: $(param $(param waypoint_task_executor_plugin).plugin)
        instance: $(param waypoint_task_executor_plugin)
        at: src/waypoint_follower.cpp:116
plugins:
  nav2_waypoint_follower::InputAtWaypoint:
    class: nav2_waypoint_follower::InputAtWaypoint
    base: nav2_core::WaypointTaskExecutor
    at: include/nav2_waypoint_follower/plugins/input_at_waypoint.hpp:34
    subscribers:
      input_at_waypoint/input:
        type: std_msgs/msg/Empty
        nameFrom: $(param $(instance).input_topic)
        qos: { depth: 1 }
        at: plugins/input_at_waypoint.cpp:71
    parameters:
      enabled: { type: Boolean, default: true, at: plugins/input_at_waypoint.cpp:57 }
      input_topic:
        type: String
        default: input_at_waypoint/input
        at: plugins/input_at_waypoint.cpp:60
      timeout: { type: Double, default: 10.0, at: plugins/input_at_waypoint.cpp:54 }
  nav2_waypoint_follower::PhotoAtWaypoint:
    class: nav2_waypoint_follower::PhotoAtWaypoint
    base: nav2_core::WaypointTaskExecutor
    at: include/nav2_waypoint_follower/plugins/photo_at_waypoint.hpp:44
    subscribers:
      /camera/color/image_raw:
        type: sensor_msgs/msg/Image
        nameFrom: $(param $(instance).image_topic)
        conditional: true
        if: $(and $(param $(instance).enabled) $(unknown))
        qos: { reliability: system_default, durability: system_default }
        at: plugins/photo_at_waypoint.cpp:95
    parameters:
      enabled: { type: Boolean, default: true, at: plugins/photo_at_waypoint.cpp:42 }
      image_format: { type: String, default: png, at: plugins/photo_at_waypoint.cpp:51 }
      image_topic:
        type: String
        default: /camera/color/image_raw
        at: plugins/photo_at_waypoint.cpp:45
      save_dir: { type: String, default: /tmp/waypoint_images, at: plugins/photo_at_waypoint.cpp:48 }
  nav2_waypoint_follower::WaitAtWaypoint:
    class: nav2_waypoint_follower::WaitAtWaypoint
    base: nav2_core::WaypointTaskExecutor
    at: include/nav2_waypoint_follower/plugins/wait_at_waypoint.hpp:34
    parameters:
      enabled: { type: Boolean, default: true, at: plugins/wait_at_waypoint.cpp:50 }
      waypoint_pause_duration: { type: Integer, default: 0, at: plugins/wait_at_waypoint.cpp:46 }
