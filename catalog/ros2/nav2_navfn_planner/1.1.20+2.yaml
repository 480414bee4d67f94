format: 2
name: nav2_navfn_planner
version: 1.1.20+2
ros: 2
fromGitRepo: https://github.com/ros-navigation/navigation2.git:humble
commit: 3c3db59d6969d8ecee8e68468693d006397f4a0c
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
  nav2_navfn_planner/NavfnPlanner:
    class: nav2_navfn_planner::NavfnPlanner
    base: nav2_core::GlobalPlanner
    at: include/nav2_navfn_planner/navfn_planner.hpp:38
    parameters:
      allow_unknown: { type: Boolean, default: true, at: src/navfn_planner.cpp:88 }
      tolerance: { type: Double, default: 0.5, at: src/navfn_planner.cpp:84 }
      use_astar: { type: Boolean, default: false, at: src/navfn_planner.cpp:86 }
      use_final_approach_orientation: { type: Boolean, default: false, at: src/navfn_planner.cpp:90 }
