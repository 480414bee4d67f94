format: 1
name: costmap_queue
version: 1.1.20
ros: 2
fromGitRepo: https://github.com/ros-navigation/navigation2.git:humble
commit: 3c3db59d6969d8ecee8e68468693d006397f4a0c
path: nav2_dwb_controller/costmap_queue
license: BSD-3-Clause
buildType: ament_cmake
dependencies:
  nav2_common: "*"
  nav2_costmap_2d: "*"
  rclcpp: "*"
