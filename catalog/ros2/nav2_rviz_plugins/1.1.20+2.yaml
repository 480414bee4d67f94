format: 2
name: nav2_rviz_plugins
version: 1.1.20+2
ros: 2
fromGitRepo: https://github.com/ros-navigation/navigation2.git:humble
commit: 3c3db59d6969d8ecee8e68468693d006397f4a0c
path: nav2_rviz_plugins
license: Apache-2.0
buildType: ament_cmake
dependencies:
  action_msgs: "*"
  geometry_msgs: "*"
  libqt5-core: "*"
  libqt5-gui: "*"
  libqt5-opengl: "*"
  libqt5-widgets: "*"
  nav2_lifecycle_manager: "*"
  nav2_msgs: "*"
  nav2_util: "*"
  nav_msgs: "*"
  pluginlib: "*"
  qtbase5-dev: "*"
  rclcpp: "*"
  rclcpp_lifecycle: "*"
  resource_retriever: "*"
  rviz_common: "*"
  rviz_default_plugins: "*"
  rviz_ogre_vendor: "*"
  rviz_rendering: "*"
  std_msgs: "*"
  std_srvs: "*"
  tf2_geometry_msgs: "*"
  visualization_msgs: "*"
plugins:
  nav2_rviz_plugins/GoalTool:
    class: nav2_rviz_plugins::GoalTool
    base: rviz_common::Tool
    extends: rviz_default_plugins::tools::PoseTool
    prefix: ""
    partial: true
    at: include/nav2_rviz_plugins/goal_tool.hpp:39
  nav2_rviz_plugins/Navigation 2:
    class: nav2_rviz_plugins::Nav2Panel
    base: rviz_common::Panel
    node: rviz_navigation_dialog_action_client
    prefix: ""
    at: include/nav2_rviz_plugins/nav2_panel.hpp:46
    publishers:
      waypoints:
        type: visualization_msgs/msg/MarkerArray
        onHelper: true
        qos: { depth: 1, durability: transient_local }
        at: src/nav2_panel.cpp:371
    subscribers:
      navigate_through_poses/_action/feedback:
        type: "*"
        qos: { reliability: system_default, durability: system_default }
        at: src/nav2_panel.cpp:398
      navigate_through_poses/_action/status:
        type: action_msgs/msg/GoalStatusArray
        qos: { reliability: system_default, durability: system_default }
        at: src/nav2_panel.cpp:416
      navigate_to_pose/_action/feedback:
        type: "*"
        qos: { reliability: system_default, durability: system_default }
        at: src/nav2_panel.cpp:391
      navigate_to_pose/_action/status:
        type: action_msgs/msg/GoalStatusArray
        qos: { reliability: system_default, durability: system_default }
        at: src/nav2_panel.cpp:406
    serviceclients:
      lifecycle_manager_localization/is_active:
        type: std_srvs/srv/Trigger
        onHelper: true
        at: ../nav2_lifecycle_manager/src/lifecycle_manager_client.cpp:42
      lifecycle_manager_localization/manage_nodes:
        type: nav2_msgs/srv/ManageLifecycleNodes
        onHelper: true
        at: ../nav2_lifecycle_manager/src/lifecycle_manager_client.cpp:40
      lifecycle_manager_navigation/is_active:
        type: std_srvs/srv/Trigger
        onHelper: true
        at: ../nav2_lifecycle_manager/src/lifecycle_manager_client.cpp:42
      lifecycle_manager_navigation/manage_nodes:
        type: nav2_msgs/srv/ManageLifecycleNodes
        onHelper: true
        at: ../nav2_lifecycle_manager/src/lifecycle_manager_client.cpp:40
    actionclients:
      follow_waypoints: { type: nav2_msgs/action/FollowWaypoints, onHelper: true, at: src/nav2_panel.cpp:359 }
      navigate_through_poses:
        type: nav2_msgs/action/NavigateThroughPoses
        onHelper: true
        at: src/nav2_panel.cpp:363
      navigate_to_pose: { type: nav2_msgs/action/NavigateToPose, onHelper: true, at: src/nav2_panel.cpp:355 }
  nav2_rviz_plugins/ParticleCloud:
    class: nav2_rviz_plugins::ParticleCloudDisplay
    base: rviz_common::Display
    prefix: ""
    at: include/nav2_rviz_plugins/particle_cloud_display/particle_cloud_display.hpp:89
    subscribers:
      "*":
        type: nav2_msgs/msg/ParticleCloud
        at: include/nav2_rviz_plugins/particle_cloud_display/particle_cloud_display.hpp:89
