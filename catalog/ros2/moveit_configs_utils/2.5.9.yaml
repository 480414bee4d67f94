format: 1
name: moveit_configs_utils
version: 2.5.9
ros: 2
fromGitRepo: https://github.com/moveit/moveit2.git:humble
commit: 2b2030dd73881aceeaa759e5622c57c99adf2f9c
path: moveit_configs_utils
license: BSD
buildType: ament_python
dependencies:
  ament_index_python: "*"
  launch: "*"
  launch_param_builder: "*"
  launch_ros: "*"
  srdfdom: "*"
