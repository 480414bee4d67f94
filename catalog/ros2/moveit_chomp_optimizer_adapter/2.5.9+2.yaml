format: 2
name: moveit_chomp_optimizer_adapter
version: 2.5.9+2
ros: 2
fromGitRepo: https://github.com/moveit/moveit2.git:humble
commit: 2b2030dd73881aceeaa759e5622c57c99adf2f9c
path: moveit_planners/chomp/chomp_optimizer_adapter
license: BSD
buildType: ament_cmake
dependencies:
  chomp_motion_planner: "*"
  moveit_common: "*"
  moveit_core: "*"
  pluginlib: ">=1.11.2"
plugins:
  chomp/OptimizerAdapter:
    class: chomp::OptimizerAdapter
    base: planning_request_adapter::PlanningRequestAdapter
    at: src/chomp_optimizer_adapter.cpp:58
