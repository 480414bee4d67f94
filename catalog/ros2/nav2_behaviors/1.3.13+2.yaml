format: 2
name: nav2_behaviors
version: 1.3.13+2
ros: 2
fromGitRepo: https://github.com/ros-navigation/navigation2.git:jazzy
commit: f4108e5b1c2bce804a1aa0c7be6673a8eb4a1501
path: nav2_behaviors
license: Apache-2.0
buildType: ament_cmake
dependencies:
  geometry_msgs: "*"
  nav2_behavior_tree: "*"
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
  std_msgs: "*"
  tf2: "*"
  tf2_geometry_msgs: "*"
  tf2_msgs: "*"
artifacts:
  behavior_server:
    node: behavior_server
    plugin: behavior_server::BehaviorServer
    lifecycle: true
    partial: true
    at: src/behavior_server.cpp:26
    subscribers:
      /tf:
        type: tf2_msgs/msg/TFMessage
        qos: { depth: 100 }
        at: src/behavior_server.cpp:90
      /tf_static:
        type: tf2_msgs/msg/TFMessage
        qos: { depth: 100, durability: transient_local }
        at: src/behavior_server.cpp:90
      global_costmap/costmap_raw:
        type: nav2_msgs/msg/Costmap
        nameFrom: $(param global_costmap_topic)
        conditional: true
        qos: { depth: 1, reliability: reliable, durability: transient_local }
        at: src/behavior_server.cpp:183
      global_costmap/costmap_raw_updates:
        type: nav2_msgs/msg/CostmapUpdate
        nameFrom: $(param global_costmap_topic)_updates
        conditional: true
        qos: { depth: 10, reliability: reliable, durability: transient_local }
        at: ../nav2_costmap_2d/src/costmap_subscriber.cpp:37
      global_costmap/published_footprint:
        type: geometry_msgs/msg/PolygonStamped
        nameFrom: $(param global_footprint_topic)
        conditional: true
        qos: { reliability: system_default, durability: system_default }
        at: src/behavior_server.cpp:186
      local_costmap/costmap_raw:
        type: nav2_msgs/msg/Costmap
        nameFrom: $(param local_costmap_topic)
        conditional: true
        qos: { depth: 1, reliability: reliable, durability: transient_local }
        at: src/behavior_server.cpp:172
      local_costmap/costmap_raw_updates:
        type: nav2_msgs/msg/CostmapUpdate
        nameFrom: $(param local_costmap_topic)_updates
        conditional: true
        qos: { depth: 10, reliability: reliable, durability: transient_local }
        at: ../nav2_costmap_2d/src/costmap_subscriber.cpp:37
      local_costmap/published_footprint:
        type: geometry_msgs/msg/PolygonStamped
        nameFrom: $(param local_footprint_topic)
        conditional: true
        qos: { reliability: system_default, durability: system_default }
        at: src/behavior_server.cpp:175
    parameters:
      "*.plugin":
        type: String
        nameFrom: $(item).plugin
        each: [ $(param behavior_plugins) ]
        required: true
        at: ../nav2_util/include/nav2_util/node_utils.hpp:255
      autostart_node: { type: Boolean, default: false, at: ../nav2_util/src/lifecycle_node.cpp:46 }
      backup.plugin:
        type: String
        default: nav2_behaviors::BackUp
        if: $(contains $(param behavior_plugins) backup)
        at: src/behavior_server.cpp:56
      behavior_plugins:
        type: Array[String]
        default: [ spin, backup, drive_on_heading, wait ]
        at: src/behavior_server.cpp:51
      bond_heartbeat_period: { type: Double, default: 0.1, at: ../nav2_util/src/lifecycle_node.cpp:41 }
      cycle_frequency: { type: Double, default: 10.0, at: src/behavior_server.cpp:50 }
      drive_on_heading.plugin:
        type: String
        default: nav2_behaviors::DriveOnHeading
        if: $(contains $(param behavior_plugins) drive_on_heading)
        at: src/behavior_server.cpp:56
      global_costmap_topic: { type: String, default: global_costmap/costmap_raw, at: src/behavior_server.cpp:38 }
      global_footprint_topic:
        type: String
        default: global_costmap/published_footprint
        at: src/behavior_server.cpp:46
      global_frame: { type: String, default: map, at: src/behavior_server.cpp:63 }
      local_costmap_topic: { type: String, default: local_costmap/costmap_raw, at: src/behavior_server.cpp:34 }
      local_footprint_topic:
        type: String
        default: local_costmap/published_footprint
        at: src/behavior_server.cpp:42
      local_frame: { type: String, default: odom, at: src/behavior_server.cpp:60 }
      robot_base_frame: { type: String, default: base_link, at: src/behavior_server.cpp:66 }
      spin.plugin:
        type: String
        default: nav2_behaviors::Spin
        if: $(contains $(param behavior_plugins) spin)
        at: src/behavior_server.cpp:56
      transform_tolerance: { type: Double, default: 0.1, at: src/behavior_server.cpp:69 }
      wait.plugin:
        type: String
        default: nav2_behaviors::Wait
        if: $(contains $(param behavior_plugins) wait)
        at: src/behavior_server.cpp:56
    loads:
      - base: nav2_core::Behavior
        class: $(param $(item).plugin)
        instance: $(item)
        each: [ $(param behavior_plugins) ]
        at: src/behavior_server.cpp:114
plugins:
  nav2_behaviors::AssistedTeleop:
    class: nav2_behaviors::AssistedTeleop
    base: nav2_core::Behavior
    at: include/nav2_behaviors/plugins/assisted_teleop.hpp:36
    publishers:
      cmd_vel:
        type: geometry_msgs/msg/Twist
        otherTypes: [ geometry_msgs/msg/TwistStamped ]
        cases:
          - { if: $(param enable_stamped_cmd_vel), type: geometry_msgs/msg/TwistStamped }
          - { if: $(not $(param enable_stamped_cmd_vel)), type: geometry_msgs/msg/Twist }
        qos: { depth: 1 }
        at: include/nav2_behaviors/timed_behavior.hpp:154
    subscribers:
      cmd_vel_teleop:
        type: geometry_msgs/msg/Twist
        otherTypes: [ geometry_msgs/msg/TwistStamped ]
        nameFrom: $(param cmd_vel_teleop)
        cases:
          - { if: $(param enable_stamped_cmd_vel), type: geometry_msgs/msg/TwistStamped }
          - { if: $(not $(param enable_stamped_cmd_vel)), type: geometry_msgs/msg/Twist }
        qos: { reliability: system_default, durability: system_default }
        at: plugins/assisted_teleop.cpp:53
      preempt_teleop:
        type: std_msgs/msg/Empty
        qos: { reliability: system_default, durability: system_default }
        at: plugins/assisted_teleop.cpp:62
    actionservers:
      "*":
        type: nav2_msgs/action/AssistedTeleop
        nameFrom: $(instance)
        at: include/nav2_behaviors/plugins/assisted_teleop.hpp:36
    parameters:
      action_server_result_timeout:
        type: Double
        default: 10.0
        nameFrom: action_server_result_timeout
        at: include/nav2_behaviors/timed_behavior.hpp:138
      cmd_vel_teleop:
        type: String
        default: cmd_vel_teleop
        nameFrom: cmd_vel_teleop
        at: plugins/assisted_teleop.cpp:43
      enable_stamped_cmd_vel:
        type: Boolean
        default: false
        nameFrom: enable_stamped_cmd_vel
        at: ../nav2_util/include/nav2_util/twist_publisher.hpp:62
      projection_time:
        type: Double
        default: 1.0
        nameFrom: projection_time
        at: plugins/assisted_teleop.cpp:35
      simulation_time_step:
        type: Double
        default: 0.1
        nameFrom: simulation_time_step
        at: plugins/assisted_teleop.cpp:39
  nav2_behaviors::BackUp:
    class: nav2_behaviors::BackUp
    base: nav2_core::Behavior
    at: include/nav2_behaviors/plugins/back_up.hpp:28
    publishers:
      cmd_vel:
        type: geometry_msgs/msg/Twist
        otherTypes: [ geometry_msgs/msg/TwistStamped ]
        cases:
          - { if: $(param enable_stamped_cmd_vel), type: geometry_msgs/msg/TwistStamped }
          - { if: $(not $(param enable_stamped_cmd_vel)), type: geometry_msgs/msg/Twist }
        qos: { depth: 1 }
        at: include/nav2_behaviors/timed_behavior.hpp:154
    actionservers:
      "*":
        type: nav2_msgs/action/BackUp
        nameFrom: $(instance)
        at: include/nav2_behaviors/plugins/back_up.hpp:28
    parameters:
      action_server_result_timeout:
        type: Double
        default: 10.0
        nameFrom: action_server_result_timeout
        at: include/nav2_behaviors/timed_behavior.hpp:138
      enable_stamped_cmd_vel:
        type: Boolean
        default: false
        nameFrom: enable_stamped_cmd_vel
        at: ../nav2_util/include/nav2_util/twist_publisher.hpp:62
      simulate_ahead_time:
        type: Double
        default: 2.0
        nameFrom: simulate_ahead_time
        at: include/nav2_behaviors/plugins/drive_on_heading.hpp:207
  nav2_behaviors::DriveOnHeading:
    class: nav2_behaviors::DriveOnHeading<>
    base: nav2_core::Behavior
    at: include/nav2_behaviors/plugins/drive_on_heading.hpp:37
    publishers:
      cmd_vel:
        type: geometry_msgs/msg/Twist
        otherTypes: [ geometry_msgs/msg/TwistStamped ]
        cases:
          - { if: $(param enable_stamped_cmd_vel), type: geometry_msgs/msg/TwistStamped }
          - { if: $(not $(param enable_stamped_cmd_vel)), type: geometry_msgs/msg/Twist }
        qos: { depth: 1 }
        at: include/nav2_behaviors/timed_behavior.hpp:154
    actionservers:
      "*":
        type: nav2_msgs/action/DriveOnHeading
        nameFrom: $(instance)
        at: include/nav2_behaviors/plugins/drive_on_heading.hpp:37
    parameters:
      action_server_result_timeout:
        type: Double
        default: 10.0
        nameFrom: action_server_result_timeout
        at: include/nav2_behaviors/timed_behavior.hpp:138
      enable_stamped_cmd_vel:
        type: Boolean
        default: false
        nameFrom: enable_stamped_cmd_vel
        at: ../nav2_util/include/nav2_util/twist_publisher.hpp:62
      simulate_ahead_time:
        type: Double
        default: 2.0
        nameFrom: simulate_ahead_time
        at: include/nav2_behaviors/plugins/drive_on_heading.hpp:207
  nav2_behaviors::Spin:
    class: nav2_behaviors::Spin
    base: nav2_core::Behavior
    at: include/nav2_behaviors/plugins/spin.hpp:35
    publishers:
      cmd_vel:
        type: geometry_msgs/msg/Twist
        otherTypes: [ geometry_msgs/msg/TwistStamped ]
        cases:
          - { if: $(param enable_stamped_cmd_vel), type: geometry_msgs/msg/TwistStamped }
          - { if: $(not $(param enable_stamped_cmd_vel)), type: geometry_msgs/msg/Twist }
        qos: { depth: 1 }
        at: include/nav2_behaviors/timed_behavior.hpp:154
    actionservers:
      "*":
        type: nav2_msgs/action/Spin
        nameFrom: $(instance)
        at: include/nav2_behaviors/plugins/spin.hpp:35
    parameters:
      action_server_result_timeout:
        type: Double
        default: 10.0
        nameFrom: action_server_result_timeout
        at: include/nav2_behaviors/timed_behavior.hpp:138
      enable_stamped_cmd_vel:
        type: Boolean
        default: false
        nameFrom: enable_stamped_cmd_vel
        at: ../nav2_util/include/nav2_util/twist_publisher.hpp:62
      max_rotational_vel:
        type: Double
        default: 1.0
        nameFrom: max_rotational_vel
        at: plugins/spin.cpp:58
      min_rotational_vel:
        type: Double
        default: 0.4
        nameFrom: min_rotational_vel
        at: plugins/spin.cpp:63
      rotational_acc_lim:
        type: Double
        default: 3.2
        nameFrom: rotational_acc_lim
        at: plugins/spin.cpp:68
      simulate_ahead_time:
        type: Double
        default: 2.0
        nameFrom: simulate_ahead_time
        at: plugins/spin.cpp:53
  nav2_behaviors::Wait:
    class: nav2_behaviors::Wait
    base: nav2_core::Behavior
    at: include/nav2_behaviors/plugins/wait.hpp:33
    publishers:
      cmd_vel:
        type: geometry_msgs/msg/Twist
        otherTypes: [ geometry_msgs/msg/TwistStamped ]
        cases:
          - { if: $(param enable_stamped_cmd_vel), type: geometry_msgs/msg/TwistStamped }
          - { if: $(not $(param enable_stamped_cmd_vel)), type: geometry_msgs/msg/Twist }
        qos: { depth: 1 }
        at: include/nav2_behaviors/timed_behavior.hpp:154
    actionservers:
      "*":
        type: nav2_msgs/action/Wait
        nameFrom: $(instance)
        at: include/nav2_behaviors/plugins/wait.hpp:33
    parameters:
      action_server_result_timeout:
        type: Double
        default: 10.0
        nameFrom: action_server_result_timeout
        at: include/nav2_behaviors/timed_behavior.hpp:138
      enable_stamped_cmd_vel:
        type: Boolean
        default: false
        nameFrom: enable_stamped_cmd_vel
        at: ../nav2_util/include/nav2_util/twist_publisher.hpp:62
