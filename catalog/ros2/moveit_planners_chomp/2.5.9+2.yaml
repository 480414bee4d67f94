format: 2
name: moveit_planners_chomp
version: 2.5.9+2
ros: 2
fromGitRepo: https://github.com/moveit/moveit2.git:humble
commit: 2b2030dd73881aceeaa759e5622c57c99adf2f9c
path: moveit_planners/chomp/chomp_interface
license: BSD
buildType: ament_cmake
dependencies:
  chomp_motion_planner: "*"
  moveit_common: "*"
  moveit_core: "*"
  pluginlib: "*"
  rclcpp: "*"
plugins:
  chomp_interface/CHOMPPlanner:
    class: chomp_interface::CHOMPPlannerManager
    base: planning_interface::PlannerManager
    at: src/chomp_plugin.cpp:48
