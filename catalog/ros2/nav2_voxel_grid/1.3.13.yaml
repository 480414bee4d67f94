format: 1
name: nav2_voxel_grid
version: 1.3.13
ros: 2
fromGitRepo: https://github.com/ros-navigation/navigation2.git:jazzy
commit: f4108e5b1c2bce804a1aa0c7be6673a8eb4a1501
path: nav2_voxel_grid
license: BSD-3-Clause
buildType: ament_cmake
dependencies:
  nav2_common: "*"
  rclcpp: "*"
