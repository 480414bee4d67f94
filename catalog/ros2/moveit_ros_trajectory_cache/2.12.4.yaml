format: 1
name: moveit_ros_trajectory_cache
version: 2.12.4
ros: 2
fromGitRepo: https://github.com/moveit/moveit2.git:jazzy
commit: 4d841063574c31a21f69ae12a39fddb77a7eb984
path: moveit_ros/trajectory_cache
license: Apache License 2.0
buildType: ament_cmake
dependencies:
  geometry_msgs: "*"
  moveit_common: "*"
  moveit_ros: "*"
  moveit_ros_planning_interface: "*"
  python3-yaml: "*"
  rclcpp: "*"
  rclcpp_action: "*"
  tf2_ros: "*"
  trajectory_msgs: "*"
  xacro: "*"
