format: 1
name: base_local_planner
version: 1.17.3
ros: 1
fromGitRepo: https://github.com/ros-planning/navigation.git:noetic-devel
commit: 9ad644198e132d0e950579a3bc72c29da46e60b0
path: base_local_planner
license: BSD
buildType: catkin
dependencies:
  angles: "*"
  cmake_modules: "*"
  costmap_2d: "*"
  dynamic_reconfigure: "*"
  eigen: "*"
  geometry_msgs: "*"
  message_generation: "*"
  message_runtime: "*"
  nav_core: "*"
  nav_msgs: "*"
  pluginlib: "*"
  rosconsole: "*"
  roscpp: "*"
  rospy: "*"
  sensor_msgs: "*"
  std_msgs: "*"
  tf2: "*"
  tf2_geometry_msgs: "*"
  tf2_ros: "*"
  visualization_msgs: "*"
  voxel_grid: "*"
msgs:
  Position2DInt:
    at: msg/Position2DInt.msg
    message:
      fields:
        - { name: x, type: int64 }
        - { name: "y", type: int64 }
otherExecutables:
  - point_grid
