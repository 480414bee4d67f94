format: 1
name: nav2_dwb_controller
version: 1.3.13
ros: 2
fromGitRepo: https://github.com/ros-navigation/navigation2.git:jazzy
commit: f4108e5b1c2bce804a1aa0c7be6673a8eb4a1501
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
