format: 1
name: moveit_planners_stomp
version: 2.12.4
ros: 2
fromGitRepo: https://github.com/moveit/moveit2.git:jazzy
commit: 4d841063574c31a21f69ae12a39fddb77a7eb984
path: moveit_planners/stomp
license: BSD-3-Clause
buildType: ament_cmake
dependencies:
  generate_parameter_library: "*"
  moveit_common: "*"
  moveit_core: "*"
  rsl: "*"
  std_msgs: "*"
  stomp: "*"
  tf2_eigen: "*"
  visualization_msgs: "*"
