format: 1
name: dwb_plugins
version: 1.3.13
ros: 2
fromGitRepo: https://github.com/ros-navigation/navigation2.git:jazzy
commit: f4108e5b1c2bce804a1aa0c7be6673a8eb4a1501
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
