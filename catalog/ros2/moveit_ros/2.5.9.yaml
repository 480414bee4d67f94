format: 1
name: moveit_ros
version: 2.5.9
ros: 2
fromGitRepo: https://github.com/moveit/moveit2.git:humble
commit: 2b2030dd73881aceeaa759e5622c57c99adf2f9c
path: moveit_ros/moveit_ros
license: BSD
buildType: ament_cmake
dependencies:
  moveit_ros_benchmarks: "*"
  moveit_ros_move_group: "*"
  moveit_ros_planning: "*"
  moveit_ros_planning_interface: "*"
  moveit_ros_robot_interaction: "*"
  moveit_ros_visualization: "*"
  moveit_ros_warehouse: "*"
