format: 1
name: nav2_dwb_controller
version: 1.1.20
ros: 2
fromGitRepo: https://github.com/ros-navigation/navigation2.git:humble
commit: 3c3db59d6969d8ecee8e68468693d006397f4a0c
path: nav2_dwb_controller/nav2_dwb_controller
license: Apache-2.0
buildType: ament_cmake
dependencies:
  costmap_queue: "*"
  dwb_core: "*"
  dwb_critics: "*"
  dwb_msgs: "*"
  dwb_plugins: "*"
  nav_2d_msgs: "*"
  nav_2d_utils: "*"
