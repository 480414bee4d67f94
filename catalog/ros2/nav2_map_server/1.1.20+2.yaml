format: 2
name: nav2_map_server
version: 1.1.20+2
ros: 2
fromGitRepo: https://github.com/ros-navigation/navigation2.git:humble
commit: 3c3db59d6969d8ecee8e68468693d006397f4a0c
path: nav2_map_server
license: Apache-2.0, BSD-3-Clause
buildType: ament_cmake
description: Loads occupancy maps from files for other nodes, and saves new ones.
dependencies:
  graphicsmagick: "*"
  launch_ros: "*"
  launch_testing: "*"
  nav2_common: "*"
  nav2_msgs: "*"
  nav2_util: "*"
  nav_msgs: "*"
  rclcpp: "*"
  rclcpp_lifecycle: "*"
  std_msgs: "*"
  tf2: "*"
  yaml_cpp_vendor: "*"
artifacts:
  costmap_filter_info_server:
    node: costmap_filter_info_server
    plugin: nav2_map_server::CostmapFilterInfoServer
    lifecycle: true
    at: src/costmap_filter_info/costmap_filter_info_server.cpp:28
    publishers:
      costmap_filter_info:
        type: nav2_msgs/msg/CostmapFilterInfo
        nameFrom: $(param filter_info_topic)
        qos: { depth: 1, reliability: reliable, durability: transient_local }
        at: src/costmap_filter_info/costmap_filter_info_server.cpp:48
    parameters:
      base:
        type: Double
        default: 0.0
        at: src/costmap_filter_info/costmap_filter_info_server.cpp:33
      filter_info_topic:
        type: String
        default: costmap_filter_info
        at: src/costmap_filter_info/costmap_filter_info_server.cpp:30
      mask_topic:
        type: String
        default: filter_mask
        at: src/costmap_filter_info/costmap_filter_info_server.cpp:32
      multiplier:
        type: Double
        default: 1.0
        at: src/costmap_filter_info/costmap_filter_info_server.cpp:34
      type:
        type: Integer
        default: 0
        at: src/costmap_filter_info/costmap_filter_info_server.cpp:31
  map_saver_cli:
    node: map_saver
    plugin: nav2_map_server::MapSaver
    lifecycle: true
    at: src/map_saver/map_saver.cpp:45
    subscribers:
      "*":
        type: nav_msgs/msg/OccupancyGrid
        conditional: true
        qos: { depth: 1, reliability: reliable, durability: transient_local }
        at: src/map_saver/map_saver.cpp:203
      map:
        type: nav_msgs/msg/OccupancyGrid
        conditional: true
        qos: { depth: 1, reliability: reliable, durability: transient_local }
        at: src/map_saver/map_saver.cpp:203
    serviceservers:
      map_saver/save_map:
        type: nav2_msgs/srv/SaveMap
        nameFrom: $(node)/save_map
        at: src/map_saver/map_saver.cpp:75
    parameters:
      free_thresh_default: { type: Double, default: 0.25, at: src/map_saver/map_saver.cpp:51 }
      map_subscribe_transient_local: { type: Boolean, default: true, at: src/map_saver/map_saver.cpp:53 }
      occupied_thresh_default: { type: Double, default: 0.65, at: src/map_saver/map_saver.cpp:52 }
      save_map_timeout: { type: Double, default: 2.0, at: src/map_saver/map_saver.cpp:50 }
  map_saver_server:
    node: map_saver
    plugin: nav2_map_server::MapSaver
    lifecycle: true
    at: src/map_saver/map_saver.cpp:45
    subscribers:
      "*":
        type: nav_msgs/msg/OccupancyGrid
        conditional: true
        qos: { depth: 10 }
        at: src/map_saver/map_saver.cpp:203
      map:
        type: nav_msgs/msg/OccupancyGrid
        conditional: true
        qos: { depth: 10 }
        at: src/map_saver/map_saver.cpp:203
    serviceservers:
      map_saver/save_map:
        type: nav2_msgs/srv/SaveMap
        nameFrom: $(node)/save_map
        at: src/map_saver/map_saver.cpp:75
    parameters:
      free_thresh_default: { type: Double, default: 0.25, at: src/map_saver/map_saver.cpp:51 }
      map_subscribe_transient_local: { type: Boolean, default: true, at: src/map_saver/map_saver.cpp:53 }
      occupied_thresh_default: { type: Double, default: 0.65, at: src/map_saver/map_saver.cpp:52 }
      save_map_timeout: { type: Double, default: 2.0, at: src/map_saver/map_saver.cpp:50 }
  map_server:
    node: map_server
    plugin: nav2_map_server::MapServer
    lifecycle: true
    at: src/map_server/map_server.cpp:66
    publishers:
      map:
        type: nav_msgs/msg/OccupancyGrid
        nameFrom: $(param topic_name)
        qos: { depth: 1, reliability: reliable, durability: transient_local }
        at: src/map_server/map_server.cpp:116
    serviceservers:
      map_server/load_map:
        type: nav2_msgs/srv/LoadMap
        nameFrom: $(node)/load_map
        at: src/map_server/map_server.cpp:121
      map_server/map:
        type: nav_msgs/srv/GetMap
        nameFrom: $(node)/map
        at: src/map_server/map_server.cpp:111
    parameters:
      frame_id: { type: String, default: map, at: src/map_server/map_server.cpp:73 }
      topic_name: { type: String, default: map, at: src/map_server/map_server.cpp:72 }
      yaml_filename: { type: String, required: true, at: src/map_server/map_server.cpp:71 }
systems:
  map_saver_node:
    fromFile: nav2_map_server/test/test_launch_files/map_saver_node.launch.py
    launchFile: true
    nodes:
      map_saver_server:
        from: nav2_map_server.map_saver_server
        name: null
        parameterSources:
          - path: $(env TEST_DIR)/map_saver_params.yaml
            at: test/test_launch_files/map_saver_node.launch.py:29
        at: test/test_launch_files/map_saver_node.launch.py:29
    programs:
      test_map_saver_publisher:
        command: [ $(unknown)/test_map_saver_publisher ]
        at: test/test_launch_files/map_saver_node.launch.py:36
    at: test/test_launch_files/map_saver_node.launch.py
  map_saver_server:
    fromFile: nav2_map_server/launch/map_saver_server.launch.py
    launchFile: true
    nodes:
      lifecycle_manager:
        from: nav2_lifecycle_manager.lifecycle_manager
        parameters:
          autostart: true
          node_names: [ map_saver ]
          use_sim_time: true
        at: launch/map_saver_server.launch.py:40
      map_saver_server:
        from: nav2_map_server.map_saver_server
        name: null
        parameters:
          free_thresh_default: 0.25
          occupied_thresh_default: 0.65
          save_map_timeout: 2.0
        at: launch/map_saver_server.launch.py:31
    at: launch/map_saver_server.launch.py
  map_server_node:
    fromFile: nav2_map_server/test/test_launch_files/map_server_node.launch.py
    launchFile: true
    nodes:
      map_server:
        from: nav2_map_server.map_server
        name: null
        parameterSources:
          - path: $(env TEST_DIR)/map_server_params.yaml
            at: test/test_launch_files/map_server_node.launch.py:25
        at: test/test_launch_files/map_server_node.launch.py:25
    at: test/test_launch_files/map_server_node.launch.py
parameterFiles:
  test/map_saver_params.yaml:
    map_saver:
      ros__parameters:
        free_thresh_default: 0.196
        occupied_thresh_default: 0.65
        save_map_timeout: 5.0
  test/map_server_params.yaml:
    map_server:
      ros__parameters: { yaml_filename: ../testmap.yaml }
overlaid:
  - key: [ description ]
