format: 2
name: carrot_planner
version: 1.17.3+2
ros: 1
fromGitRepo: https://github.com/ros-planning/navigation.git:noetic-devel
commit: 9ad644198e132d0e950579a3bc72c29da46e60b0
path: carrot_planner
license: BSD
buildType: catkin
dependencies:
  angles: "*"
  base_local_planner: "*"
  costmap_2d: "*"
  eigen: "*"
  nav_core: "*"
  pluginlib: "*"
  roscpp: "*"
  tf2: "*"
  tf2_geometry_msgs: "*"
  tf2_ros: "*"
plugins:
  carrot_planner/CarrotPlanner:
    class: carrot_planner::CarrotPlanner
    base: nav_core::BaseGlobalPlanner
    prefix: $(instance)/
    at: include/carrot_planner/carrot_planner.h:54
    parameters:
      min_dist_from_robot: { type: Double, default: 0.1, at: src/carrot_planner.cpp:69 }
      step_size: { type: Double, at: src/carrot_planner.cpp:68 }
