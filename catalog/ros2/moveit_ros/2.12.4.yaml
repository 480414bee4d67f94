format: 1
name: moveit_ros
version: 2.12.4
ros: 2
fromGitRepo: https://github.com/moveit/moveit2.git:jazzy
commit: 4d841063574c31a21f69ae12a39fddb77a7eb984
path: moveit_ros/moveit_ros
license: BSD-3-Clause
buildType: ament_cmake
dependencies:
  moveit_ros_benchmarks: "*"
  moveit_ros_move_group: "*"
  moveit_ros_planning: "*"
  moveit_ros_planning_interface: "*"
  moveit_ros_robot_interaction: "*"
  moveit_ros_visualization: "*"
  moveit_ros_warehouse: "*"
