format: 2
name: nav2_util
version: 1.1.20+2
ros: 2
fromGitRepo: https://github.com/ros-navigation/navigation2.git:humble
commit: 3c3db59d6969d8ecee8e68468693d006397f4a0c
path: nav2_util
license: Apache-2.0, BSD-3-Clause
buildType: ament_cmake
dependencies:
  action_msgs: "*"
  bond: "*"
  bondcpp: "*"
  geometry_msgs: "*"
  launch: "*"
  launch_testing_ament_cmake: "*"
  libboost-program-options: "*"
  libboost-program-options-dev: "*"
  lifecycle_msgs: "*"
  nav2_common: "*"
  nav2_msgs: "*"
  nav_msgs: "*"
  rcl_interfaces: "*"
  rclcpp: "*"
  rclcpp_action: "*"
  rclcpp_lifecycle: "*"
  tf2: "*"
  tf2_geometry_msgs: "*"
  tf2_ros: "*"
artifacts:
  lifecycle_bringup:
    node: "*_lifecycle_client_*"
    keepsName: true
    at: src/node_utils.cpp:89
    serviceclients:
      "*/change_state": { type: lifecycle_msgs/srv/ChangeState, at: src/lifecycle_service_client.cpp:35 }
      "*/get_state": { type: lifecycle_msgs/srv/GetState, at: src/lifecycle_service_client.cpp:36 }
