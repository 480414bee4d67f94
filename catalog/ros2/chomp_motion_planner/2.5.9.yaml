format: 1
name: chomp_motion_planner
version: 2.5.9
ros: 2
fromGitRepo: https://github.com/moveit/moveit2.git:humble
commit: 2b2030dd73881aceeaa759e5622c57c99adf2f9c
path: moveit_planners/chomp/chomp_motion_planner
license: BSD
buildType: ament_cmake
dependencies:
  moveit_common: "*"
  moveit_core: "*"
  rclcpp: "*"
  trajectory_msgs: "*"
