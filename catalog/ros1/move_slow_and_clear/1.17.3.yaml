format: 1
name: move_slow_and_clear
version: 1.17.3
ros: 1
fromGitRepo: https://github.com/ros-planning/navigation.git:noetic-devel
commit: 9ad644198e132d0e950579a3bc72c29da46e60b0
path: move_slow_and_clear
license: BSD
buildType: catkin
dependencies:
  cmake_modules: "*"
  costmap_2d: "*"
  geometry_msgs: "*"
  nav_core: "*"
  pluginlib: "*"
  roscpp: "*"
