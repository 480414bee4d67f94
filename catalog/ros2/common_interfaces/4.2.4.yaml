format: 1
name: common_interfaces
version: 4.2.4
ros: 2
fromGitRepo: https://github.com/ros2/common_interfaces.git:humble
commit: 53761cba9a000902602e7e695cb40de78eadee7f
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
