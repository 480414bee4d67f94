format: 1
name: camera_info_manager
version: 3.1.9
ros: 2
fromGitRepo: https://github.com/ros-perception/image_common.git:humble
commit: d118138d5a2232acdf617c9b4f8348bfa823e2e2
path: camera_info_manager
license: BSD
buildType: ament_cmake
dependencies:
  ament_index_cpp: "*"
  camera_calibration_parsers: "*"
  rclcpp: "*"
  rcpputils: "*"
  sensor_msgs: "*"
