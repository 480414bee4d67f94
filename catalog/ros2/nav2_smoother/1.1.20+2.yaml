format: 2
name: nav2_smoother
version: 1.1.20+2
ros: 2
fromGitRepo: https://github.com/ros-navigation/navigation2.git:humble
commit: 3c3db59d6969d8ecee8e68468693d006397f4a0c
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
    at: src/nav2_smoother.cpp:38
    publishers:
      plan_smoothed:
        type: nav_msgs/msg/Path
        qos: { depth: 1 }
        at: src/nav2_smoother.cpp:107
    subscribers:
      /tf:
        type: tf2_msgs/msg/TFMessage
        onHelper: true
        qos: { depth: 100 }
        at: src/nav2_smoother.cpp:85
      /tf_static:
        type: tf2_msgs/msg/TFMessage
        onHelper: true
        qos: { depth: 100, durability: transient_local }
        at: src/nav2_smoother.cpp:85
      global_costmap/costmap_raw:
        type: nav2_msgs/msg/Costmap
        nameFrom: $(param costmap_topic)
        qos: { depth: 1, reliability: reliable, durability: transient_local }
        at: src/nav2_smoother.cpp:93
      global_costmap/published_footprint:
        type: geometry_msgs/msg/PolygonStamped
        nameFrom: $(param footprint_topic)
        qos: { reliability: system_default, durability: system_default }
        at: src/nav2_smoother.cpp:95
    actionservers:
      smooth_path: { type: nav2_msgs/action/SmoothPath, at: src/nav2_smoother.cpp:110 }
    parameters:
      "*.plugin":
        type: String
        if: $(param smoother_plugins)
        required: true
        at: ../nav2_util/include/nav2_util/node_utils.hpp:139
      costmap_topic: { type: String, default: global_costmap/costmap_raw, at: src/nav2_smoother.cpp:45 }
      footprint_topic:
        type: String
        default: global_costmap/published_footprint
        at: src/nav2_smoother.cpp:49
      robot_base_frame: { type: String, default: base_link, at: src/nav2_smoother.cpp:53 }
      simple_smoother.plugin:
        type: String
        default: nav2_smoother::SimpleSmoother
        if: $(contains $(param smoother_plugins) simple_smoother)
        at: src/nav2_smoother.cpp:75
      smoother_plugins:
        type: Array[String]
        default: [ simple_smoother ]
        at: src/nav2_smoother.cpp:57
      transform_tolerance: { type: Double, default: 0.1, at: src/nav2_smoother.cpp:56 }
    loads:
      - base: nav2_core::Smoother
        class: $(param $(item).plugin)
        instance: $(item)
        each: [ $(param smoother_plugins) ]
        at: src/nav2_smoother.cpp:132
plugins:
  nav2_smoother::SavitzkyGolaySmoother:
    class: nav2_smoother::SavitzkyGolaySmoother
    base: nav2_core::Smoother
    at: include/nav2_smoother/savitzky_golay_smoother.hpp:43
    parameters:
      do_refinement: { type: Boolean, default: true, at: src/savitzky_golay_smoother.cpp:36 }
      refinement_num: { type: Integer, default: 2, at: src/savitzky_golay_smoother.cpp:38 }
  nav2_smoother::SimpleSmoother:
    class: nav2_smoother::SimpleSmoother
    base: nav2_core::Smoother
    at: include/nav2_smoother/simple_smoother.hpp:43
    parameters:
      do_refinement: { type: Boolean, default: true, at: src/simple_smoother.cpp:45 }
      max_its: { type: Integer, default: 1000, at: src/simple_smoother.cpp:39 }
      tolerance: { type: Double, default: 1.0e-10, at: src/simple_smoother.cpp:37 }
      w_data: { type: Double, default: 0.2, at: src/simple_smoother.cpp:41 }
      w_smooth: { type: Double, default: 0.3, at: src/simple_smoother.cpp:43 }
