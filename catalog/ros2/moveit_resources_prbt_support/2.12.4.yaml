format: 1
name: moveit_resources_prbt_support
version: 2.12.4
ros: 2
fromGitRepo: https://github.com/moveit/moveit2.git:jazzy
commit: 4d841063574c31a21f69ae12a39fddb77a7eb984
path: moveit_planners/test_configs/prbt_support
license: Apache 2.0
buildType: ament_cmake
dependencies:
  xacro: "*"
