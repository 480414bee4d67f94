format: 1
name: voxel_grid
version: 1.17.3
ros: 1
fromGitRepo: https://github.com/ros-planning/navigation.git:noetic-devel
commit: 9ad644198e132d0e950579a3bc72c29da46e60b0
path: voxel_grid
license: BSD
buildType: catkin
dependencies:
  roscpp: "*"
