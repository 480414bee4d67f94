format: 1
name: moveit_planners
version: 2.12.4
ros: 2
fromGitRepo: https://github.com/moveit/moveit2.git:jazzy
commit: 4d841063574c31a21f69ae12a39fddb77a7eb984
path: moveit_planners/moveit_planners
license: BSD-3-Clause
buildType: ament_cmake
dependencies:
  moveit_planners_chomp: "*"
  moveit_planners_ompl: "*"
  moveit_planners_stomp: "*"
  pilz_industrial_motion_planner: "*"
