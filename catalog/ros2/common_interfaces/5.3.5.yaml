format: 1
name: common_interfaces
version: 5.3.5
ros: 2
fromGitRepo: https://github.com/ros2/common_interfaces.git:jazzy
commit: 5283bd97b33584eb2246fc6134b2e948027e1c3c
path: common_interfaces
license: Apache License 2.0
buildType: ament_cmake
dependencies:
  actionlib_msgs: "*"
  builtin_interfaces: "*"
  diagnostic_msgs: "*"
  geometry_msgs: "*"
  nav_msgs: "*"
  sensor_msgs: "*"
  shape_msgs: "*"
  std_msgs: "*"
  std_srvs: "*"
  stereo_msgs: "*"
  trajectory_msgs: "*"
  visualization_msgs: "*"
