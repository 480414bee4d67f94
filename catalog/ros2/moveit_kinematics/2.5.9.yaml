format: 1
name: moveit_kinematics
version: 2.5.9
ros: 2
fromGitRepo: https://github.com/moveit/moveit2.git:humble
commit: 2b2030dd73881aceeaa759e5622c57c99adf2f9c
path: moveit_kinematics
license: BSD
buildType: ament_cmake
dependencies:
  class_loader: "*"
  eigen: "*"
  moveit_common: "*"
  moveit_core: "*"
  moveit_msgs: "*"
  orocos_kdl_vendor: "*"
  pluginlib: "*"
  python3-lxml: "*"
  tf2: "*"
  tf2_kdl: "*"
  urdfdom: "*"
otherExecutables:
  - auto_create_ikfast_moveit_plugin.sh
  - create_ikfast_moveit_plugin.py
  - round_collada_numbers.py
