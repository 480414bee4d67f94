format: 1
name: camera_calibration_parsers
version: 5.1.4
ros: 2
fromGitRepo: https://github.com/ros-perception/image_common.git:jazzy
commit: d04d2c8337d96cbf6b7802c16dd2938fe4dbea42
path: camera_calibration_parsers
license: BSD
buildType: ament_cmake
dependencies:
  rclcpp: "*"
  sensor_msgs: "*"
  yaml_cpp_vendor: "*"
otherExecutables:
  - convert
