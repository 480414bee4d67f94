format: 2
name: nav2_controller
version: 1.1.20+2
ros: 2
fromGitRepo: https://github.com/ros-navigation/navigation2.git:humble
commit: 3c3db59d6969d8ecee8e68468693d006397f4a0c
path: nav2_controller
license: Apache-2.0
buildType: ament_cmake
description: Follows a planned path by sending velocity commands, through a controller plugin.
dependencies:
  angles: "*"
  geometry_msgs: "*"
  map_msgs: "*"
  nav2_common: "*"
  nav2_core: "*"
  nav2_msgs: "*"
  nav2_util: "*"
  nav_2d_msgs: "*"
  nav_2d_utils: "*"
  nav_msgs: "*"
  pluginlib: "*"
  rclcpp: "*"
  rclcpp_action: "*"
  std_msgs: "*"
  tf2_msgs: "*"
artifacts:
  controller_server:
    node: controller_server
    plugin: nav2_controller::ControllerServer
    lifecycle: true
    partial: true
    at: src/controller_server.cpp:38
    publishers:
      cmd_vel:
        type: geometry_msgs/msg/Twist
        qos: { depth: 1 }
        at: src/controller_server.cpp:198
    subscribers:
      odom:
        type: nav_msgs/msg/Odometry
        nameFrom: $(param odom_topic)
        qos: { reliability: system_default, durability: system_default }
        at: ../nav2_dwb_controller/nav_2d_utils/include/nav_2d_utils/odom_subscriber.hpp:74
      speed_limit:
        type: nav2_msgs/msg/SpeedLimit
        nameFrom: $(param speed_limit_topic)
        qos: { depth: 10 }
        at: src/controller_server.cpp:210
    actionservers:
      follow_path: { type: nav2_msgs/action/FollowPath, at: src/controller_server.cpp:201 }
    parameters:
      "*.plugin":
        type: String
        nameFrom: $(param progress_checker_plugin).plugin
        if: $(not $(equals $(param progress_checker_plugin).plugin progress_checker.plugin))
        required: true
        at: ../nav2_util/include/nav2_util/node_utils.hpp:139
      "*.plugin (2)":
        type: String
        if: $(or $(param goal_checker_plugins) $(param controller_plugins))
        required: true
        at: ../nav2_util/include/nav2_util/node_utils.hpp:139
      FollowPath.plugin:
        type: String
        default: dwb_core::DWBLocalPlanner
        if: $(contains $(param controller_plugins) FollowPath)
        at: src/controller_server.cpp:105
      controller_frequency: { type: Double, default: 20.0, at: src/controller_server.cpp:51 }
      controller_plugins:
        type: Array[String]
        default: [ FollowPath ]
        at: src/controller_server.cpp:55
      failure_tolerance: { type: Double, default: 0.0, at: src/controller_server.cpp:62 }
      goal_checker.plugin:
        type: String
        default: nav2_controller::SimpleGoalChecker
        if: $(contains $(param goal_checker_plugins) goal_checker)
        at: src/controller_server.cpp:96
      goal_checker_plugins:
        type: Array[String]
        default: [ goal_checker ]
        at: src/controller_server.cpp:54
      min_theta_velocity_threshold: { type: Double, default: 0.0001, at: src/controller_server.cpp:58 }
      min_x_velocity_threshold: { type: Double, default: 0.0001, at: src/controller_server.cpp:56 }
      min_y_velocity_threshold: { type: Double, default: 0.0001, at: src/controller_server.cpp:57 }
      odom_topic:
        type: String
        default: odom
        at: ../nav2_dwb_controller/nav_2d_utils/include/nav_2d_utils/odom_subscriber.hpp:68
      progress_checker.plugin:
        type: String
        default: nav2_controller::SimpleProgressChecker
        if: $(equals $(param progress_checker_plugin) progress_checker)
        at: src/controller_server.cpp:87
      progress_checker_plugin: { type: String, default: progress_checker, at: src/controller_server.cpp:53 }
      publish_zero_velocity: { type: Boolean, default: true, at: src/controller_server.cpp:63 }
      speed_limit_topic: { type: String, default: speed_limit, at: src/controller_server.cpp:60 }
    loads:
      - base: nav2_core::ProgressChecker
        class: $(param $(param progress_checker_plugin).plugin)
        instance: $(param progress_checker_plugin)
        at: src/controller_server.cpp:131
      - base: nav2_core::GoalChecker
        class: $(param $(item).plugin)
        instance: $(item)
        each: [ $(param goal_checker_plugins) ]
        at: src/controller_server.cpp:147
      - base: nav2_core::Controller
        class: $(param $(item).plugin)
        instance: $(item)
        each: [ $(param controller_plugins) ]
        at: src/controller_server.cpp:173
  local_costmap:
    node: local_costmap
    executable: controller_server
    namespace: $(namespace)/local_costmap
    owner: controller_server
    keepsName: true
    lifecycle: true
    partial: true
    at: src/controller_server.cpp:66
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
      clear_around_local_costmap:
        type: nav2_msgs/srv/ClearCostmapAroundRobot
        at: ../nav2_costmap_2d/src/clear_costmap_service.cpp:49
      clear_entirely_local_costmap:
        type: nav2_msgs/srv/ClearEntireCostmap
        at: ../nav2_costmap_2d/src/clear_costmap_service.cpp:55
      clear_except_local_costmap:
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
plugins:
  nav2_controller::PoseProgressChecker:
    class: nav2_controller::PoseProgressChecker
    base: nav2_core::ProgressChecker
    at: include/nav2_controller/plugins/pose_progress_checker.hpp:32
    parameters:
      movement_time_allowance: { type: Double, default: 10.0, at: plugins/simple_progress_checker.cpp:43 }
      required_movement_angle: { type: Double, default: 0.5, at: plugins/pose_progress_checker.cpp:41 }
      required_movement_radius: { type: Double, default: 0.5, at: plugins/simple_progress_checker.cpp:41 }
  nav2_controller::PositionGoalChecker:
    class: nav2_controller::PositionGoalChecker
    base: nav2_core::GoalChecker
    at: include/nav2_controller/plugins/position_goal_checker.hpp:33
    parameters:
      stateful: { type: Boolean, default: true, at: plugins/position_goal_checker.cpp:47 }
      xy_goal_tolerance: { type: Double, default: 0.25, at: plugins/position_goal_checker.cpp:44 }
  nav2_controller::SimpleGoalChecker:
    class: nav2_controller::SimpleGoalChecker
    base: nav2_core::GoalChecker
    at: include/nav2_controller/plugins/simple_goal_checker.hpp:57
    parameters:
      stateful: { type: Boolean, default: true, at: plugins/simple_goal_checker.cpp:79 }
      symmetric_yaw_tolerance: { type: Boolean, default: false, at: plugins/simple_goal_checker.cpp:82 }
      xy_goal_tolerance: { type: Double, default: 0.25, at: plugins/simple_goal_checker.cpp:73 }
      yaw_goal_tolerance: { type: Double, default: 0.25, at: plugins/simple_goal_checker.cpp:76 }
  nav2_controller::SimpleProgressChecker:
    class: nav2_controller::SimpleProgressChecker
    base: nav2_core::ProgressChecker
    at: include/nav2_controller/plugins/simple_progress_checker.hpp:34
    parameters:
      movement_time_allowance: { type: Double, default: 10.0, at: plugins/simple_progress_checker.cpp:43 }
      required_movement_radius: { type: Double, default: 0.5, at: plugins/simple_progress_checker.cpp:41 }
  nav2_controller::StoppedGoalChecker:
    class: nav2_controller::StoppedGoalChecker
    base: nav2_core::GoalChecker
    at: include/nav2_controller/plugins/stopped_goal_checker.hpp:53
    parameters:
      rot_stopped_velocity: { type: Double, default: 0.25, at: plugins/stopped_goal_checker.cpp:68 }
      stateful: { type: Boolean, default: true, at: plugins/simple_goal_checker.cpp:79 }
      symmetric_yaw_tolerance: { type: Boolean, default: false, at: plugins/simple_goal_checker.cpp:82 }
      trans_stopped_velocity: { type: Double, default: 0.25, at: plugins/stopped_goal_checker.cpp:71 }
      xy_goal_tolerance: { type: Double, default: 0.25, at: plugins/simple_goal_checker.cpp:73 }
      yaw_goal_tolerance: { type: Double, default: 0.25, at: plugins/simple_goal_checker.cpp:76 }
overlaid:
  - key: [ description ]
