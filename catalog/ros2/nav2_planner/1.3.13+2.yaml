format: 2
name: nav2_planner
version: 1.3.13+2
ros: 2
fromGitRepo: https://github.com/ros-navigation/navigation2.git:jazzy
commit: f4108e5b1c2bce804a1aa0c7be6673a8eb4a1501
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
    at: src/planner_server.cpp:67
    publishers:
      "*":
        type: nav_msgs/msg/OccupancyGrid
        qos: { depth: 1, reliability: reliable, durability: transient_local }
        at: ../nav2_costmap_2d/src/costmap_2d_publisher.cpp:73
      "*_raw":
        type: nav2_msgs/msg/Costmap
        qos: { depth: 1, reliability: reliable, durability: transient_local }
        at: ../nav2_costmap_2d/src/costmap_2d_publisher.cpp:76
      "*_raw_updates":
        type: nav2_msgs/msg/CostmapUpdate
        qos: { depth: 1, reliability: reliable, durability: transient_local }
        at: ../nav2_costmap_2d/src/costmap_2d_publisher.cpp:81
      "*_updates":
        type: map_msgs/msg/OccupancyGridUpdate
        qos: { depth: 1, reliability: reliable, durability: transient_local }
        at: ../nav2_costmap_2d/src/costmap_2d_publisher.cpp:79
      costmap:
        type: nav_msgs/msg/OccupancyGrid
        qos: { depth: 1, reliability: reliable, durability: transient_local }
        at: ../nav2_costmap_2d/src/costmap_2d_ros.cpp:231
      costmap_raw:
        type: nav2_msgs/msg/Costmap
        qos: { depth: 1, reliability: reliable, durability: transient_local }
        at: ../nav2_costmap_2d/src/costmap_2d_publisher.cpp:76
      costmap_raw_updates:
        type: nav2_msgs/msg/CostmapUpdate
        qos: { depth: 1, reliability: reliable, durability: transient_local }
        at: ../nav2_costmap_2d/src/costmap_2d_publisher.cpp:81
      costmap_updates:
        type: map_msgs/msg/OccupancyGridUpdate
        qos: { depth: 1, reliability: reliable, durability: transient_local }
        at: ../nav2_costmap_2d/src/costmap_2d_publisher.cpp:79
      published_footprint:
        type: geometry_msgs/msg/PolygonStamped
        qos: { reliability: system_default, durability: system_default }
        at: ../nav2_costmap_2d/src/costmap_2d_ros.cpp:228
    subscribers:
      /tf:
        type: tf2_msgs/msg/TFMessage
        onHelper: true
        qos: { depth: 100 }
        at: ../nav2_costmap_2d/src/costmap_2d_ros.cpp:175
      /tf_static:
        type: tf2_msgs/msg/TFMessage
        onHelper: true
        qos: { depth: 100, durability: transient_local }
        at: ../nav2_costmap_2d/src/costmap_2d_ros.cpp:175
      footprint:
        type: geometry_msgs/msg/Polygon
        qos: { reliability: system_default, durability: system_default }
        at: ../nav2_costmap_2d/src/costmap_2d_ros.cpp:223
    serviceservers:
      clear_around_global_costmap:
        type: nav2_msgs/srv/ClearCostmapAroundRobot
        at: ../nav2_costmap_2d/src/clear_costmap_service.cpp:50
      clear_around_pose_global_costmap:
        type: nav2_msgs/srv/ClearCostmapAroundPose
        at: ../nav2_costmap_2d/src/clear_costmap_service.cpp:56
      clear_entirely_global_costmap:
        type: nav2_msgs/srv/ClearEntireCostmap
        at: ../nav2_costmap_2d/src/clear_costmap_service.cpp:62
      clear_except_global_costmap:
        type: nav2_msgs/srv/ClearCostmapExceptRegion
        at: ../nav2_costmap_2d/src/clear_costmap_service.cpp:44
      get_*:
        type: nav2_msgs/srv/GetCostmap
        at: ../nav2_costmap_2d/src/costmap_2d_publisher.cpp:85
      get_cost_global_costmap: { type: nav2_msgs/srv/GetCost, at: ../nav2_costmap_2d/src/costmap_2d_ros.cpp:260 }
      get_costmap:
        type: nav2_msgs/srv/GetCostmap
        at: ../nav2_costmap_2d/src/costmap_2d_publisher.cpp:85
    parameters:
      "*.plugin":
        type: String
        nameFrom: $(item).plugin
        each: [ $(param plugins) ]
        required: true
        at: ../nav2_util/include/nav2_util/node_utils.hpp:255
      "*.plugin (2)":
        type: String
        nameFrom: $(item).plugin
        each: [ $(param filters) ]
        required: true
        at: ../nav2_util/include/nav2_util/node_utils.hpp:255
      always_send_full_costmap: { type: Boolean, default: false, at: ../nav2_costmap_2d/src/costmap_2d_ros.cpp:112 }
      autostart_node: { type: Boolean, default: false, at: ../nav2_util/src/lifecycle_node.cpp:46 }
      bond_heartbeat_period: { type: Double, default: 0.1, at: ../nav2_util/src/lifecycle_node.cpp:41 }
      filters: { type: "Array[String]", default: [], at: ../nav2_costmap_2d/src/costmap_2d_ros.cpp:124 }
      footprint: { type: String, default: "[]", at: ../nav2_costmap_2d/src/costmap_2d_ros.cpp:115 }
      footprint_padding:
        type: Double
        default: 0.01
        at: ../nav2_costmap_2d/src/costmap_2d_ros.cpp:114
      global_frame: { type: String, default: map, at: ../nav2_costmap_2d/src/costmap_2d_ros.cpp:116 }
      height: { type: Integer, default: 5, at: ../nav2_costmap_2d/src/costmap_2d_ros.cpp:117 }
      inflation_layer.plugin:
        type: String
        default: nav2_costmap_2d::InflationLayer
        if: $(contains $(param plugins) inflation_layer)
        at: ../nav2_costmap_2d/src/costmap_2d_ros.cpp:426
      initial_transform_timeout:
        type: Double
        default: 60.0
        at: ../nav2_costmap_2d/src/costmap_2d_ros.cpp:132
      lethal_cost_threshold: { type: Integer, default: 100, at: ../nav2_costmap_2d/src/costmap_2d_ros.cpp:119 }
      map_topic:
        type: String
        default: /map
        defaultFrom: $(if $(equals $(owner-namespace) /) / $(owner-namespace)/)map
        at: ../nav2_costmap_2d/src/costmap_2d_ros.cpp:102
      map_vis_z:
        type: Double
        default: 0.0
        at: ../nav2_costmap_2d/src/costmap_2d_ros.cpp:113
      observation_sources: { type: String, default: "", at: ../nav2_costmap_2d/src/costmap_2d_ros.cpp:120 }
      obstacle_layer.plugin:
        type: String
        default: nav2_costmap_2d::ObstacleLayer
        if: $(contains $(param plugins) obstacle_layer)
        at: ../nav2_costmap_2d/src/costmap_2d_ros.cpp:426
      origin_x:
        type: Double
        default: 0.0
        at: ../nav2_costmap_2d/src/costmap_2d_ros.cpp:121
      origin_y:
        type: Double
        default: 0.0
        at: ../nav2_costmap_2d/src/costmap_2d_ros.cpp:122
      plugins:
        type: Array[String]
        default: [ static_layer, obstacle_layer, inflation_layer ]
        at: ../nav2_costmap_2d/src/costmap_2d_ros.cpp:123
      publish_frequency:
        type: Double
        default: 1.0
        at: ../nav2_costmap_2d/src/costmap_2d_ros.cpp:125
      resolution:
        type: Double
        default: 0.1
        at: ../nav2_costmap_2d/src/costmap_2d_ros.cpp:126
      robot_base_frame:
        type: String
        default: base_link
        at: ../nav2_costmap_2d/src/costmap_2d_ros.cpp:127
      robot_radius:
        type: Double
        default: 0.1
        at: ../nav2_costmap_2d/src/costmap_2d_ros.cpp:128
      rolling_window: { type: Boolean, default: false, at: ../nav2_costmap_2d/src/costmap_2d_ros.cpp:129 }
      static_layer.plugin:
        type: String
        default: nav2_costmap_2d::StaticLayer
        if: $(contains $(param plugins) static_layer)
        at: ../nav2_costmap_2d/src/costmap_2d_ros.cpp:426
      track_unknown_space: { type: Boolean, default: false, at: ../nav2_costmap_2d/src/costmap_2d_ros.cpp:130 }
      transform_tolerance:
        type: Double
        default: 0.3
        at: ../nav2_costmap_2d/src/costmap_2d_ros.cpp:131
      trinary_costmap: { type: Boolean, default: true, at: ../nav2_costmap_2d/src/costmap_2d_ros.cpp:133 }
      unknown_cost_value: { type: Integer, default: 255, at: ../nav2_costmap_2d/src/costmap_2d_ros.cpp:134 }
      update_frequency:
        type: Double
        default: 5.0
        at: ../nav2_costmap_2d/src/costmap_2d_ros.cpp:135
      use_maximum: { type: Boolean, default: false, at: ../nav2_costmap_2d/src/costmap_2d_ros.cpp:136 }
      width: { type: Integer, default: 5, at: ../nav2_costmap_2d/src/costmap_2d_ros.cpp:118 }
    loads:
      - base: nav2_costmap_2d::Layer
        class: $(param $(item).plugin)
        instance: $(item)
        each: [ $(param plugins) ]
        at: ../nav2_costmap_2d/src/costmap_2d_ros.cpp:181
      - base: nav2_costmap_2d::Layer
        class: $(param $(item).plugin)
        instance: $(item)
        each: [ $(param filters) ]
        at: ../nav2_costmap_2d/src/costmap_2d_ros.cpp:181
  planner_server:
    node: planner_server
    plugin: nav2_planner::PlannerServer
    lifecycle: true
    partial: true
    at: src/planner_server.cpp:44
    publishers:
      plan:
        type: nav_msgs/msg/Path
        qos: { depth: 1 }
        at: src/planner_server.cpp:150
    serviceservers:
      is_path_valid: { type: nav2_msgs/srv/IsPathValid, at: src/planner_server.cpp:201 }
    actionservers:
      compute_path_through_poses: { type: nav2_msgs/action/ComputePathThroughPoses, at: src/planner_server.cpp:170 }
      compute_path_to_pose: { type: nav2_msgs/action/ComputePathToPose, at: src/planner_server.cpp:162 }
    parameters:
      "*.plugin":
        type: String
        if: $(param planner_plugins)
        required: true
        at: ../nav2_util/include/nav2_util/node_utils.hpp:255
      GridBased.plugin:
        type: String
        default: nav2_navfn_planner::NavfnPlanner
        if: $(contains $(param planner_plugins) GridBased)
        at: src/planner_server.cpp:62
      action_server_result_timeout: { type: Double, default: 10.0, at: src/planner_server.cpp:56 }
      autostart_node: { type: Boolean, default: false, at: ../nav2_util/src/lifecycle_node.cpp:46 }
      bond_heartbeat_period: { type: Double, default: 0.1, at: ../nav2_util/src/lifecycle_node.cpp:41 }
      costmap_update_timeout: { type: Double, default: 1.0, at: src/planner_server.cpp:57 }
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
        at: src/planner_server.cpp:114
overlaid:
  - key: [ description ]
