format: 1
name: moveit
version: 2.12.4
ros: 2
fromGitRepo: https://github.com/moveit/moveit2.git:jazzy
commit: 4d841063574c31a21f69ae12a39fddb77a7eb984
path: moveit
license: BSD-3-Clause
buildType: ament_cmake
dependencies:
  moveit_core: "*"
  moveit_planners: "*"
  moveit_plugins: "*"
  moveit_ros: "*"
  moveit_setup_assistant: "*"
