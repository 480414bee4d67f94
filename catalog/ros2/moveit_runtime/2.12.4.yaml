format: 1
name: moveit_runtime
version: 2.12.4
ros: 2
fromGitRepo: https://github.com/moveit/moveit2.git:jazzy
commit: 4d841063574c31a21f69ae12a39fddb77a7eb984
path: moveit_runtime
license: BSD-3-Clause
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
