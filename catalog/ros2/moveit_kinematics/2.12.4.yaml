format: 1
name: moveit_kinematics
version: 2.12.4
ros: 2
fromGitRepo: https://github.com/moveit/moveit2.git:jazzy
commit: 4d841063574c31a21f69ae12a39fddb77a7eb984
path: moveit_kinematics
license: BSD-3-Clause
buildType: ament_cmake
dependencies:
  class_loader: "*"
  eigen: "*"
  generate_parameter_library: "*"
  moveit_common: "*"
  moveit_core: "*"
  moveit_msgs: "*"
  moveit_ros_planning: "*"
  orocos_kdl_vendor: "*"
  pluginlib: "*"
  python3-lxml: "*"
  rsl: "*"
  tf2: "*"
  tf2_kdl: "*"
  urdfdom: "*"
otherExecutables:
  - auto_create_ikfast_moveit_plugin.sh
  - create_ikfast_moveit_plugin.py
  - round_collada_numbers.py
