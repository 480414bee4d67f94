format: 1
name: moveit_resources_prbt_support
version: 2.5.9
ros: 2
fromGitRepo: https://github.com/moveit/moveit2.git:humble
commit: 2b2030dd73881aceeaa759e5622c57c99adf2f9c
path: moveit_planners/test_configs/prbt_support
license: Apache 2.0
buildType: ament_cmake
dependencies:
  xacro: "*"
