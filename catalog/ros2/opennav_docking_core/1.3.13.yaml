format: 1
name: opennav_docking_core
version: 1.3.13
ros: 2
fromGitRepo: https://github.com/ros-navigation/navigation2.git:jazzy
commit: f4108e5b1c2bce804a1aa0c7be6673a8eb4a1501
path: nav2_docking/opennav_docking_core
license: Apache-2.0
buildType: ament_cmake
dependencies:
  nav2_msgs: "*"
  nav2_util: "*"
  rclcpp: "*"
  rclcpp_lifecycle: "*"
