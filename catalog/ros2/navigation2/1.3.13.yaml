format: 1
name: navigation2
version: 1.3.13
ros: 2
fromGitRepo: https://github.com/ros-navigation/navigation2.git:jazzy
commit: f4108e5b1c2bce804a1aa0c7be6673a8eb4a1501
path: navigation2
license: Apache-2.0
buildType: ament_cmake
description: Installs all of Nav2, which takes a mobile robot to a goal around obstacles.
dependencies:
  nav2_amcl: "*"
  nav2_behavior_tree: "*"
  nav2_behaviors: "*"
  nav2_bt_navigator: "*"
  nav2_collision_monitor: "*"
  nav2_constrained_smoother: "*"
  nav2_controller: "*"
  nav2_core: "*"
  nav2_costmap_2d: "*"
  nav2_dwb_controller: "*"
  nav2_graceful_controller: "*"
  nav2_lifecycle_manager: "*"
  nav2_map_server: "*"
  nav2_mppi_controller: "*"
  nav2_msgs: "*"
  nav2_navfn_planner: "*"
  nav2_planner: "*"
  nav2_regulated_pure_pursuit_controller: "*"
  nav2_rotation_shim_controller: "*"
  nav2_route: "*"
  nav2_rviz_plugins: "*"
  nav2_simple_commander: "*"
  nav2_smac_planner: "*"
  nav2_smoother: "*"
  nav2_theta_star_planner: "*"
  nav2_util: "*"
  nav2_velocity_smoother: "*"
  nav2_voxel_grid: "*"
  nav2_waypoint_follower: "*"
  opennav_docking: "*"
  opennav_docking_bt: "*"
  opennav_docking_core: "*"
overlaid:
  - key: [ description ]
