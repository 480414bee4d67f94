format: 1
name: moveit_runtime
version: 2.5.9
ros: 2
fromGitRepo: https://github.com/moveit/moveit2.git:humble
commit: 2b2030dd73881aceeaa759e5622c57c99adf2f9c
path: moveit_runtime
license: BSD
buildType: ament_cmake
dependencies:
  moveit_core: "*"
  moveit_planners: "*"
  moveit_plugins: "*"
  moveit_ros_move_group: "*"
  moveit_ros_perception: "*"
  moveit_ros_planning: "*"
  moveit_ros_planning_interface: "*"
  moveit_ros_warehouse: "*"
