format: 2
name: nav2_rviz_plugins
version: 1.3.13+2
ros: 2
fromGitRepo: https://github.com/ros-navigation/navigation2.git:jazzy
commit: f4108e5b1c2bce804a1aa0c7be6673a8eb4a1501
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
  nav2_route: "*"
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
  tf2_msgs: "*"
  urdf: "*"
  visualization_msgs: "*"
  yaml_cpp_vendor: "*"
plugins:
  nav2_rviz_plugins/CostmapCostTool:
    class: nav2_rviz_plugins::CostmapCostTool
    base: rviz_common::Tool
    prefix: ""
    at: include/nav2_rviz_plugins/costmap_cost_tool.hpp:25
    serviceclients:
      global_costmap/get_cost_global_costmap: { type: nav2_msgs/srv/GetCost, at: src/costmap_cost_tool.cpp:50 }
      local_costmap/get_cost_local_costmap: { type: nav2_msgs/srv/GetCost, at: src/costmap_cost_tool.cpp:48 }
  nav2_rviz_plugins/Docking:
    class: nav2_rviz_plugins::DockingPanel
    base: rviz_common::Panel
    node: nav2_rviz_docking_panel_node
    prefix: ""
    at: include/nav2_rviz_plugins/docking_panel.hpp:42
    subscribers:
      dock_robot/_action/feedback:
        type: "*"
        qos: { reliability: system_default, durability: system_default }
        at: src/docking_panel.cpp:265
      dock_robot/_action/status:
        type: action_msgs/msg/GoalStatusArray
        qos: { reliability: system_default, durability: system_default }
        at: src/docking_panel.cpp:273
      undock_robot/_action/status:
        type: action_msgs/msg/GoalStatusArray
        qos: { reliability: system_default, durability: system_default }
        at: src/docking_panel.cpp:285
    actionclients:
      dock_robot: { type: nav2_msgs/action/DockRobot, onHelper: true, at: src/docking_panel.cpp:228 }
      undock_robot: { type: nav2_msgs/action/UndockRobot, onHelper: true, at: src/docking_panel.cpp:229 }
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
    at: include/nav2_rviz_plugins/nav2_panel.hpp:49
    publishers:
      waypoints:
        type: visualization_msgs/msg/MarkerArray
        onHelper: true
        qos: { depth: 1, durability: transient_local }
        at: src/nav2_panel.cpp:592
    subscribers:
      /tf:
        type: tf2_msgs/msg/TFMessage
        onHelper: true
        qos: { depth: 100 }
        at: src/nav2_panel.cpp:585
      /tf_static:
        type: tf2_msgs/msg/TFMessage
        onHelper: true
        qos: { depth: 100, durability: transient_local }
        at: src/nav2_panel.cpp:585
      navigate_through_poses/_action/feedback:
        type: "*"
        qos: { reliability: system_default, durability: system_default }
        at: src/nav2_panel.cpp:812
      navigate_through_poses/_action/status:
        type: action_msgs/msg/GoalStatusArray
        qos: { reliability: system_default, durability: system_default }
        at: src/nav2_panel.cpp:839
      navigate_to_pose/_action/feedback:
        type: "*"
        qos: { reliability: system_default, durability: system_default }
        at: src/nav2_panel.cpp:787
      navigate_to_pose/_action/status:
        type: action_msgs/msg/GoalStatusArray
        qos: { reliability: system_default, durability: system_default }
        at: src/nav2_panel.cpp:820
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
      follow_waypoints: { type: nav2_msgs/action/FollowWaypoints, onHelper: true, at: src/nav2_panel.cpp:571 }
      navigate_through_poses:
        type: nav2_msgs/action/NavigateThroughPoses
        onHelper: true
        at: src/nav2_panel.cpp:575
      navigate_to_pose: { type: nav2_msgs/action/NavigateToPose, onHelper: true, at: src/nav2_panel.cpp:567 }
    parameters:
      base_frame: { type: String, default: base_footprint, at: src/nav2_panel.cpp:782 }
  nav2_rviz_plugins/ParticleCloud:
    class: nav2_rviz_plugins::ParticleCloudDisplay
    base: rviz_common::Display
    prefix: ""
    at: include/nav2_rviz_plugins/particle_cloud_display/particle_cloud_display.hpp:89
    subscribers:
      "*":
        type: nav2_msgs/msg/ParticleCloud
        at: include/nav2_rviz_plugins/particle_cloud_display/particle_cloud_display.hpp:89
  nav2_rviz_plugins/Route Tool:
    class: nav2_rviz_plugins::RouteTool
    base: rviz_common::Panel
    node: route_tool_node
    prefix: ""
    partial: true
    at: include/nav2_rviz_plugins/route_tool.hpp:44
    publishers:
      route_graph:
        type: visualization_msgs/msg/MarkerArray
        onHelper: true
        qos: { depth: 1, reliability: reliable, durability: transient_local }
        at: src/route_tool.cpp:33
    subscribers:
      clicked_point:
        type: geometry_msgs/msg/PointStamped
        qos: { depth: 1 }
        at: src/route_tool.cpp:57
    loads:
      - base: nav2_route::GraphFileLoader
        class: $(param $(param graph_file_loader).plugin)
        at: ../nav2_route/src/graph_loader.cpp:51
      - base: nav2_route::GraphFileSaver
        class: $(param $(param graph_file_saver).plugin)
        at: ../nav2_route/src/graph_saver.cpp:51
  nav2_rviz_plugins/Selector:
    class: nav2_rviz_plugins::Selector
    base: rviz_common::Panel
    node: nav2_rviz_selector_node
    prefix: ""
    at: include/nav2_rviz_plugins/selector.hpp:36
    publishers:
      controller_selector:
        type: std_msgs/msg/String
        onHelper: true
        qos: { depth: 1, reliability: reliable, durability: transient_local }
        at: src/selector.cpp:31
      goal_checker_selector:
        type: std_msgs/msg/String
        onHelper: true
        qos: { depth: 1, reliability: reliable, durability: transient_local }
        at: src/selector.cpp:34
      planner_selector:
        type: std_msgs/msg/String
        onHelper: true
        qos: { depth: 1, reliability: reliable, durability: transient_local }
        at: src/selector.cpp:32
      progress_checker_selector:
        type: std_msgs/msg/String
        onHelper: true
        qos: { depth: 1, reliability: reliable, durability: transient_local }
        at: src/selector.cpp:37
      smoother_selector:
        type: std_msgs/msg/String
        onHelper: true
        qos: { depth: 1, reliability: reliable, durability: transient_local }
        at: src/selector.cpp:35
systems:
  route_tool:
    fromFile: nav2_rviz_plugins/launch/route_tool.launch.py
    launchFile: true
    arguments:
      yaml_filename: { default: "" }
    nodes:
      lifecycle_manager:
        from: nav2_lifecycle_manager.lifecycle_manager
        parameters:
          autostart: true
          node_names: [ map_server ]
          use_sim_time: false
        at: launch/route_tool.launch.py:56
      map_server:
        from: nav2_map_server.map_server
        name: null
        parameters: { yaml_filename: $(var yaml_filename) }
        at: launch/route_tool.launch.py:49
      rviz2:
        from: rviz2.rviz2
        name: null
        args: [ -d$(find-pkg-share nav2_rviz_plugins)/rviz/route_tool.rviz ]
        at: launch/route_tool.launch.py:35
    at: launch/route_tool.launch.py
