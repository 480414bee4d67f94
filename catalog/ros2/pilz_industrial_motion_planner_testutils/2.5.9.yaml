format: 1
name: pilz_industrial_motion_planner_testutils
version: 2.5.9
ros: 2
fromGitRepo: https://github.com/moveit/moveit2.git:humble
commit: 2b2030dd73881aceeaa759e5622c57c99adf2f9c
path: moveit_planners/pilz_industrial_motion_planner_testutils
license: BSD
buildType: ament_cmake
dependencies:
  moveit_common: "*"
  moveit_core: "*"
  moveit_msgs: "*"
  rclcpp: "*"
  tf2_eigen: "*"
