format: 1
name: nav2_voxel_grid
version: 1.1.20
ros: 2
fromGitRepo: https://github.com/ros-navigation/navigation2.git:humble
commit: 3c3db59d6969d8ecee8e68468693d006397f4a0c
path: nav2_voxel_grid
license: BSD-3-Clause
buildType: ament_cmake
dependencies:
  nav2_common: "*"
  rclcpp: "*"
