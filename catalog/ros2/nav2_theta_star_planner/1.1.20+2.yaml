format: 2
name: nav2_theta_star_planner
version: 1.1.20+2
ros: 2
fromGitRepo: https://github.com/ros-navigation/navigation2.git:humble
commit: 3c3db59d6969d8ecee8e68468693d006397f4a0c
path: nav2_theta_star_planner
license: Apache-2.0
buildType: ament_cmake
dependencies:
  builtin_interfaces: "*"
  nav2_common: "*"
  nav2_core: "*"
  nav2_costmap_2d: "*"
  nav2_msgs: "*"
  nav2_util: "*"
  pluginlib: "*"
  rclcpp: "*"
  rclcpp_action: "*"
  rclcpp_lifecycle: "*"
  tf2_ros: "*"
plugins:
  nav2_theta_star_planner/ThetaStarPlanner:
    class: nav2_theta_star_planner::ThetaStarPlanner
    base: nav2_core::GlobalPlanner
    at: include/nav2_theta_star_planner/theta_star_planner.hpp:42
    parameters:
      allow_unknown: { type: Boolean, default: true, at: src/theta_star_planner.cpp:48 }
      how_many_corners: { type: Integer, default: 8, at: src/theta_star_planner.cpp:38 }
      use_final_approach_orientation: { type: Boolean, default: false, at: src/theta_star_planner.cpp:62 }
      w_euc_cost: { type: Double, default: 1.0, at: src/theta_star_planner.cpp:52 }
      w_traversal_cost: { type: Double, default: 2.0, at: src/theta_star_planner.cpp:56 }
