format: 1
name: nav2_rviz_plugins
version: 1.3.13
ros: 2
fromGitRepo: https://github.com/ros-navigation/navigation2.git:jazzy
commit: f4108e5b1c2bce804a1aa0c7be6673a8eb4a1501
path: nav2_rviz_plugins
license: Apache-2.0
buildType: ament_cmake
dependencies:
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
  tf2_geometry_msgs: "*"
  urdf: "*"
  visualization_msgs: "*"
  yaml_cpp_vendor: "*"
systems:
  route_tool:
    fromFile: nav2_rviz_plugins/launch/route_tool.launch.py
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
