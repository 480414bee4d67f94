format: 1
name: moveit_planners
version: 2.5.9
ros: 2
fromGitRepo: https://github.com/moveit/moveit2.git:humble
commit: 2b2030dd73881aceeaa759e5622c57c99adf2f9c
path: moveit_planners/moveit_planners
license: BSD
buildType: ament_cmake
dependencies:
  moveit_planners_chomp: "*"
  moveit_planners_ompl: "*"
  pilz_industrial_motion_planner: "*"
