format: 1
name: nav_core
version: 1.17.3
ros: 1
fromGitRepo: https://github.com/ros-planning/navigation.git:noetic-devel
commit: 9ad644198e132d0e950579a3bc72c29da46e60b0
path: nav_core
license: BSD
buildType: catkin
dependencies:
  costmap_2d: "*"
  geometry_msgs: "*"
  std_msgs: "*"
  tf2_ros: "*"
