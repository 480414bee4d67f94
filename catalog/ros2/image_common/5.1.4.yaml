format: 1
name: image_common
version: 5.1.4
ros: 2
fromGitRepo: https://github.com/ros-perception/image_common.git:jazzy
commit: d04d2c8337d96cbf6b7802c16dd2938fe4dbea42
path: image_common
license: BSD
buildType: ament_cmake
dependencies:
  camera_calibration_parsers: "*"
  camera_info_manager: "*"
  image_transport: "*"
