format: 1
name: dwb_plugins
version: 1.1.20
ros: 2
fromGitRepo: https://github.com/ros-navigation/navigation2.git:humble
commit: 3c3db59d6969d8ecee8e68468693d006397f4a0c
path: nav2_dwb_controller/dwb_plugins
license: BSD-3-Clause
buildType: ament_cmake
dependencies:
  angles: "*"
  dwb_core: "*"
  nav2_common: "*"
  nav2_util: "*"
  nav_2d_msgs: "*"
  nav_2d_utils: "*"
  pluginlib: "*"
  rclcpp: "*"
