format: 2
name: nav2_planner
version: 1.1.20+2
ros: 2
fromGitRepo: https://github.com/ros-navigation/navigation2.git:humble
commit: 3c3db59d6969d8ecee8e68468693d006397f4a0c
path: nav2_planner
license: Apache-2.0
buildType: ament_cmake
description: Finds a path across the costmap to a goal, through a planner plugin.
dependencies:
  builtin_interfaces: "*"
  geometry_msgs: "*"
  map_msgs: "*"
  nav2_common: "*"
  nav2_core: "*"
  nav2_costmap_2d: "*"
  nav2_msgs: "*"
  nav2_util: "*"
  nav_msgs: "*"
  pluginlib: "*"
  rclcpp: "*"
  rclcpp_action: "*"
  rclcpp_lifecycle: "*"
  tf2_msgs: "*"
  tf2_ros: "*"
  visualization_msgs: "*"
artifacts:
  global_costmap:
    node: global_costmap
    executable: planner_server
    namespace: $(namespace)/global_costmap
    owner: planner_server
    keepsName: true
    lifecycle: true
    partial: true
    at: src/planner_server.cpp:65
    publishers:
      costmap:
        type: nav_msgs/msg/OccupancyGrid
        qos: { depth: 1, reliability: reliable, durability: transient_local }
        at: ../nav2_costmap_2d/src/costmap_2d_ros.cpp:238
      costmap_raw:
        type: nav2_msgs/msg/Costmap
        qos: { depth: 1, reliability: reliable, durability: transient_local }
        at: ../nav2_costmap_2d/src/costmap_2d_publisher.cpp:74
      costmap_updates:
        type: map_msgs/msg/OccupancyGridUpdate
        qos: { depth: 1, reliability: reliable, durability: transient_local }
        at: ../nav2_costmap_2d/src/costmap_2d_publisher.cpp:77
      published_footprint:
        type: geometry_msgs/msg/PolygonStamped
        qos: { reliability: system_default, durability: system_default }
        at: ../nav2_costmap_2d/src/costmap_2d_ros.cpp:235
    subscribers:
      /tf:
        type: tf2_msgs/msg/TFMessage
        onHelper: true
        qos: { depth: 100 }
        at: ../nav2_costmap_2d/src/costmap_2d_ros.cpp:187
      /tf_static:
        type: tf2_msgs/msg/TFMessage
        onHelper: true
        qos: { depth: 100, durability: transient_local }
        at: ../nav2_costmap_2d/src/costmap_2d_ros.cpp:187
      footprint:
        type: geometry_msgs/msg/Polygon
        qos: { reliability: system_default, durability: system_default }
        at: ../nav2_costmap_2d/src/costmap_2d_ros.cpp:230
    serviceservers:
      clear_around_global_costmap:
        type: nav2_msgs/srv/ClearCostmapAroundRobot
        at: ../nav2_costmap_2d/src/clear_costmap_service.cpp:49
      clear_entirely_global_costmap:
        type: nav2_msgs/srv/ClearEntireCostmap
        at: ../nav2_costmap_2d/src/clear_costmap_service.cpp:55
      clear_except_global_costmap:
        type: nav2_msgs/srv/ClearCostmapExceptRegion
        at: ../nav2_costmap_2d/src/clear_costmap_service.cpp:43
      get_costmap:
        type: nav2_msgs/srv/GetCostmap
        at: ../nav2_costmap_2d/src/costmap_2d_publisher.cpp:81
    parameters:
      "*.plugin":
        type: String
        nameFrom: $(item).plugin
        each: [ $(param plugins) ]
        required: true
        at: ../nav2_util/include/nav2_util/node_utils.hpp:139
      "*.plugin (2)":
        type: String
        nameFrom: $(item).plugin
        each: [ $(param filters) ]
        required: true
        at: ../nav2_util/include/nav2_util/node_utils.hpp:139
      always_send_full_costmap: { type: Boolean, default: false, at: ../nav2_costmap_2d/src/costmap_2d_ros.cpp:129 }
      filters: { type: "Array[String]", default: [], at: ../nav2_costmap_2d/src/costmap_2d_ros.cpp:143 }
      footprint: { type: String, default: "[]", at: ../nav2_costmap_2d/src/costmap_2d_ros.cpp:131 }
      footprint_padding:
        type: Double
        default: 0.01
        at: ../nav2_costmap_2d/src/costmap_2d_ros.cpp:130
      global_frame: { type: String, default: map, at: ../nav2_costmap_2d/src/costmap_2d_ros.cpp:132 }
      height: { type: Integer, default: 5, at: ../nav2_costmap_2d/src/costmap_2d_ros.cpp:133 }
      inflation_layer.plugin:
        type: String
        default: nav2_costmap_2d::InflationLayer
        if: $(contains $(param plugins) inflation_layer)
        at: ../nav2_costmap_2d/src/costmap_2d_ros.cpp:385
      lethal_cost_threshold: { type: Integer, default: 100, at: ../nav2_costmap_2d/src/costmap_2d_ros.cpp:135 }
      map_topic:
        type: String
        default: /map
        defaultFrom: $(if $(equals $(owner-namespace) /) / $(owner-namespace)/)map
        at: ../nav2_costmap_2d/src/costmap_2d_ros.cpp:136
      observation_sources: { type: String, default: "", at: ../nav2_costmap_2d/src/costmap_2d_ros.cpp:139 }
      obstacle_layer.plugin:
        type: String
        default: nav2_costmap_2d::ObstacleLayer
        if: $(contains $(param plugins) obstacle_layer)
        at: ../nav2_costmap_2d/src/costmap_2d_ros.cpp:385
      origin_x:
        type: Double
        default: 0.0
        at: ../nav2_costmap_2d/src/costmap_2d_ros.cpp:140
      origin_y:
        type: Double
        default: 0.0
        at: ../nav2_costmap_2d/src/costmap_2d_ros.cpp:141
      plugins:
        type: Array[String]
        default: [ static_layer, obstacle_layer, inflation_layer ]
        at: ../nav2_costmap_2d/src/costmap_2d_ros.cpp:142
      publish_frequency:
        type: Double
        default: 1.0
        at: ../nav2_costmap_2d/src/costmap_2d_ros.cpp:144
      resolution:
        type: Double
        default: 0.1
        at: ../nav2_costmap_2d/src/costmap_2d_ros.cpp:145
      robot_base_frame:
        type: String
        default: base_link
        at: ../nav2_costmap_2d/src/costmap_2d_ros.cpp:146
      robot_radius:
        type: Double
        default: 0.1
        at: ../nav2_costmap_2d/src/costmap_2d_ros.cpp:147
      rolling_window: { type: Boolean, default: false, at: ../nav2_costmap_2d/src/costmap_2d_ros.cpp:148 }
      static_layer.plugin:
        type: String
        default: nav2_costmap_2d::StaticLayer
        if: $(contains $(param plugins) static_layer)
        at: ../nav2_costmap_2d/src/costmap_2d_ros.cpp:385
      track_unknown_space: { type: Boolean, default: false, at: ../nav2_costmap_2d/src/costmap_2d_ros.cpp:149 }
      transform_tolerance:
        type: Double
        default: 0.3
        at: ../nav2_costmap_2d/src/costmap_2d_ros.cpp:150
      trinary_costmap: { type: Boolean, default: true, at: ../nav2_costmap_2d/src/costmap_2d_ros.cpp:151 }
      unknown_cost_value: { type: Integer, default: 255, at: ../nav2_costmap_2d/src/costmap_2d_ros.cpp:152 }
      update_frequency:
        type: Double
        default: 5.0
        at: ../nav2_costmap_2d/src/costmap_2d_ros.cpp:153
      use_maximum: { type: Boolean, default: false, at: ../nav2_costmap_2d/src/costmap_2d_ros.cpp:154 }
      width: { type: Integer, default: 5, at: ../nav2_costmap_2d/src/costmap_2d_ros.cpp:134 }
    loads:
      - base: nav2_costmap_2d::Layer
        class: $(param $(item).plugin)
        instance: $(item)
        each: [ $(param plugins) ]
        at: ../nav2_costmap_2d/src/costmap_2d_ros.cpp:193
      - base: nav2_costmap_2d::Layer
        class: $(param $(item).plugin)
        instance: $(item)
        each: [ $(param filters) ]
        at: ../nav2_costmap_2d/src/costmap_2d_ros.cpp:193
  planner_server:
    node: planner_server
    plugin: nav2_planner::PlannerServer
    lifecycle: true
    partial: true
    at: src/planner_server.cpp:45
    publishers:
      plan:
        type: nav_msgs/msg/Path
        qos: { depth: 1 }
        at: src/planner_server.cpp:146
    serviceservers:
      is_path_valid: { type: nav2_msgs/srv/IsPathValid, at: src/planner_server.cpp:185 }
    actionservers:
      compute_path_through_poses: { type: nav2_msgs/action/ComputePathThroughPoses, at: src/planner_server.cpp:157 }
      compute_path_to_pose: { type: nav2_msgs/action/ComputePathToPose, at: src/planner_server.cpp:149 }
    parameters:
      "*.plugin":
        type: String
        if: $(param planner_plugins)
        required: true
        at: ../nav2_util/include/nav2_util/node_utils.hpp:139
      GridBased.plugin:
        type: String
        default: nav2_navfn_planner/NavfnPlanner
        if: $(contains $(param planner_plugins) GridBased)
        at: src/planner_server.cpp:60
      expected_planner_frequency: { type: Double, default: 1.0, at: src/planner_server.cpp:55 }
      planner_plugins:
        type: Array[String]
        default: [ GridBased ]
        at: src/planner_server.cpp:54
    loads:
      - base: nav2_core::GlobalPlanner
        class: $(param $(item).plugin)
        instance: $(item)
        each: [ $(param planner_plugins) ]
        at: src/planner_server.cpp:111
overlaid:
  - key: [ description ]
