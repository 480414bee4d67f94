format: 2
name: nav2_smoother
version: 1.3.13+2
ros: 2
fromGitRepo: https://github.com/ros-navigation/navigation2.git:jazzy
commit: f4108e5b1c2bce804a1aa0c7be6673a8eb4a1501
path: nav2_smoother
license: Apache-2.0
buildType: ament_cmake
dependencies:
  angles: "*"
  geometry_msgs: "*"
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
  rclcpp_components: "*"
  std_msgs: "*"
  tf2_msgs: "*"
artifacts:
  smoother_server:
    node: smoother_server
    plugin: nav2_smoother::SmootherServer
    lifecycle: true
    partial: true
    at: src/nav2_smoother.cpp:36
    publishers:
      plan_smoothed:
        type: nav_msgs/msg/Path
        qos: { depth: 1 }
        at: src/nav2_smoother.cpp:108
    subscribers:
      /tf:
        type: tf2_msgs/msg/TFMessage
        qos: { depth: 100 }
        at: src/nav2_smoother.cpp:85
      /tf_static:
        type: tf2_msgs/msg/TFMessage
        qos: { depth: 100, durability: transient_local }
        at: src/nav2_smoother.cpp:85
      global_costmap/costmap_raw:
        type: nav2_msgs/msg/Costmap
        nameFrom: $(param costmap_topic)
        qos: { depth: 1, reliability: reliable, durability: transient_local }
        at: src/nav2_smoother.cpp:93
      global_costmap/costmap_raw_updates:
        type: nav2_msgs/msg/CostmapUpdate
        nameFrom: $(param costmap_topic)_updates
        qos: { depth: 10, reliability: reliable, durability: transient_local }
        at: ../nav2_costmap_2d/src/costmap_subscriber.cpp:37
      global_costmap/published_footprint:
        type: geometry_msgs/msg/PolygonStamped
        nameFrom: $(param footprint_topic)
        qos: { reliability: system_default, durability: system_default }
        at: src/nav2_smoother.cpp:95
    actionservers:
      smooth_path: { type: nav2_msgs/action/SmoothPath, at: src/nav2_smoother.cpp:116 }
    parameters:
      "*.plugin":
        type: String
        if: $(param smoother_plugins)
        required: true
        at: ../nav2_util/include/nav2_util/node_utils.hpp:255
      action_server_result_timeout: { type: Double, default: 10.0, at: src/nav2_smoother.cpp:57 }
      autostart_node: { type: Boolean, default: false, at: ../nav2_util/src/lifecycle_node.cpp:46 }
      bond_heartbeat_period: { type: Double, default: 0.1, at: ../nav2_util/src/lifecycle_node.cpp:41 }
      costmap_topic: { type: String, default: global_costmap/costmap_raw, at: src/nav2_smoother.cpp:43 }
      footprint_topic:
        type: String
        default: global_costmap/published_footprint
        at: src/nav2_smoother.cpp:47
      robot_base_frame: { type: String, default: base_link, at: src/nav2_smoother.cpp:51 }
      simple_smoother.plugin:
        type: String
        default: nav2_smoother::SimpleSmoother
        if: $(contains $(param smoother_plugins) simple_smoother)
        at: src/nav2_smoother.cpp:75
      smoother_plugins:
        type: Array[String]
        default: [ simple_smoother ]
        at: src/nav2_smoother.cpp:55
      transform_tolerance: { type: Double, default: 0.1, at: src/nav2_smoother.cpp:54 }
    loads:
      - base: nav2_core::Smoother
        class: $(param $(item).plugin)
        instance: $(item)
        each: [ $(param smoother_plugins) ]
        at: src/nav2_smoother.cpp:138
plugins:
  nav2_smoother::SavitzkyGolaySmoother:
    class: nav2_smoother::SavitzkyGolaySmoother
    base: nav2_core::Smoother
    at: include/nav2_smoother/savitzky_golay_smoother.hpp:43
    parameters:
      do_refinement: { type: Boolean, default: true, at: src/savitzky_golay_smoother.cpp:37 }
      refinement_num: { type: Integer, default: 2, at: src/savitzky_golay_smoother.cpp:39 }
  nav2_smoother::SimpleSmoother:
    class: nav2_smoother::SimpleSmoother
    base: nav2_core::Smoother
    at: include/nav2_smoother/simple_smoother.hpp:43
    parameters:
      do_refinement: { type: Boolean, default: true, at: src/simple_smoother.cpp:46 }
      max_its: { type: Integer, default: 1000, at: src/simple_smoother.cpp:40 }
      refinement_num: { type: Integer, default: 2, at: src/simple_smoother.cpp:48 }
      tolerance: { type: Double, default: 1.0e-10, at: src/simple_smoother.cpp:38 }
      w_data: { type: Double, default: 0.2, at: src/simple_smoother.cpp:42 }
      w_smooth: { type: Double, default: 0.3, at: src/simple_smoother.cpp:44 }
