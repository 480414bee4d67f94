format: 1
name: navigation
version: 1.17.3
ros: 1
fromGitRepo: https://github.com/ros-planning/navigation.git:noetic-devel
commit: 9ad644198e132d0e950579a3bc72c29da46e60b0
path: navigation
license: BSD,LGPL,LGPL (amcl)
buildType: catkin
dependencies:
  amcl: "*"
  base_local_planner: "*"
  carrot_planner: "*"
  clear_costmap_recovery: "*"
  costmap_2d: "*"
  dwa_local_planner: "*"
  fake_localization: "*"
  global_planner: "*"
  map_server: "*"
  move_base: "*"
  move_base_msgs: "*"
  move_slow_and_clear: "*"
  nav_core: "*"
  navfn: "*"
  rotate_recovery: "*"
  voxel_grid: "*"
