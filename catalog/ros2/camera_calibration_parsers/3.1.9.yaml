format: 1
name: camera_calibration_parsers
version: 3.1.9
ros: 2
fromGitRepo: https://github.com/ros-perception/image_common.git:humble
commit: d118138d5a2232acdf617c9b4f8348bfa823e2e2
path: camera_calibration_parsers
license: BSD
buildType: ament_cmake
dependencies:
  rclcpp: "*"
  rcpputils: "*"
  sensor_msgs: "*"
  yaml_cpp_vendor: "*"
otherExecutables:
  - convert
