format: 1
name: moveit_configs_utils
version: 2.12.4
ros: 2
fromGitRepo: https://github.com/moveit/moveit2.git:jazzy
commit: 4d841063574c31a21f69ae12a39fddb77a7eb984
path: moveit_configs_utils
license: BSD-3-Clause
buildType: ament_python
dependencies:
  ament_index_python: "*"
  launch: "*"
  launch_param_builder: "*"
  launch_ros: "*"
  srdfdom: "*"
