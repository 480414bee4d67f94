format: 1
name: moveit_plugins
version: 2.12.4
ros: 2
fromGitRepo: https://github.com/moveit/moveit2.git:jazzy
commit: 4d841063574c31a21f69ae12a39fddb77a7eb984
path: moveit_plugins/moveit_plugins
license: BSD-3-Clause
buildType: ament_cmake
dependencies:
  moveit_simple_controller_manager: "*"
