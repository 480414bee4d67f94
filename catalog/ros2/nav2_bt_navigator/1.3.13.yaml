format: 1
name: nav2_bt_navigator
version: 1.3.13
ros: 2
fromGitRepo: https://github.com/ros-navigation/navigation2.git:jazzy
commit: f4108e5b1c2bce804a1aa0c7be6673a8eb4a1501
path: nav2_bt_navigator
license: Apache-2.0
buildType: ament_cmake
description: Takes navigation goals and runs the behaviour tree that plans, drives and recovers.
dependencies:
  behaviortree_cpp: "*"
  geometry_msgs: "*"
  nav2_behavior_tree: "*"
  nav2_common: "*"
  nav2_core: "*"
  nav2_msgs: "*"
  nav2_util: "*"
  nav_msgs: "*"
  pluginlib: "*"
  rclcpp: "*"
  rclcpp_action: "*"
  rclcpp_lifecycle: "*"
  std_msgs: "*"
  std_srvs: "*"
  tf2_msgs: "*"
  tf2_ros: "*"
artifacts:
  bt_navigator:
    node: bt_navigator
    plugin: nav2_bt_navigator::BtNavigator
    lifecycle: true
    partial: true
    at: src/bt_navigator.cpp:36
    subscribers:
      /tf:
        type: tf2_msgs/msg/TFMessage
        qos: { depth: 100 }
        at: src/bt_navigator.cpp:68
      /tf_static:
        type: tf2_msgs/msg/TFMessage
        qos: { depth: 100, durability: transient_local }
        at: src/bt_navigator.cpp:68
      odom:
        type: nav_msgs/msg/Odometry
        nameFrom: $(param odom_topic)
        at: src/bt_navigator.cpp:93
    parameters:
      autostart_node: { type: Boolean, default: false, at: ../nav2_util/src/lifecycle_node.cpp:46 }
      bond_heartbeat_period: { type: Double, default: 0.1, at: ../nav2_util/src/lifecycle_node.cpp:41 }
      global_frame: { type: String, default: map, at: src/bt_navigator.cpp:46 }
      navigate_through_poses.plugin:
        type: String
        default: nav2_bt_navigator::NavigateThroughPosesNavigator
        at: src/bt_navigator.cpp:112
      navigate_to_pose.plugin:
        type: String
        default: nav2_bt_navigator::NavigateToPoseNavigator
        at: src/bt_navigator.cpp:112
      navigators:
        type: Array[String]
        default: [ navigate_to_pose, navigate_through_poses ]
        at: src/bt_navigator.cpp:106
      odom_topic: { type: String, default: odom, at: src/bt_navigator.cpp:50 }
      plugin_lib_names: { type: "Array[String]", default: [], at: src/bt_navigator.cpp:42 }
      robot_base_frame: { type: String, default: base_link, at: src/bt_navigator.cpp:48 }
      transform_tolerance: { type: Double, default: 0.1, at: src/bt_navigator.cpp:44 }
overlaid:
  - key: [ description ]
