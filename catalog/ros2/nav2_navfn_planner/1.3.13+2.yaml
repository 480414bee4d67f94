format: 2
name: nav2_navfn_planner
version: 1.3.13+2
ros: 2
fromGitRepo: https://github.com/ros-navigation/navigation2.git:jazzy
commit: f4108e5b1c2bce804a1aa0c7be6673a8eb4a1501
path: nav2_navfn_planner
license: Apache-2.0, BSD-3-Clause
buildType: ament_cmake
dependencies:
  builtin_interfaces: "*"
  geometry_msgs: "*"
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
  tf2_ros: "*"
  visualization_msgs: "*"
plugins:
  nav2_navfn_planner::NavfnPlanner:
    class: nav2_navfn_planner::NavfnPlanner
    base: nav2_core::GlobalPlanner
    at: include/nav2_navfn_planner/navfn_planner.hpp:39
    parameters:
      allow_unknown: { type: Boolean, default: true, at: src/navfn_planner.cpp:88 }
      tolerance: { type: Double, default: 0.5, at: src/navfn_planner.cpp:84 }
      use_astar: { type: Boolean, default: false, at: src/navfn_planner.cpp:86 }
      use_final_approach_orientation: { type: Boolean, default: false, at: src/navfn_planner.cpp:90 }
