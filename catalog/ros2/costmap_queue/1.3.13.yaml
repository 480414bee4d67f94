format: 1
name: costmap_queue
version: 1.3.13
ros: 2
fromGitRepo: https://github.com/ros-navigation/navigation2.git:jazzy
commit: f4108e5b1c2bce804a1aa0c7be6673a8eb4a1501
path: nav2_dwb_controller/costmap_queue
license: BSD-3-Clause
buildType: ament_cmake
dependencies:
  nav2_common: "*"
  nav2_costmap_2d: "*"
  rclcpp: "*"
