format: 1
name: image_common
version: 3.1.9
ros: 2
fromGitRepo: https://github.com/ros-perception/image_common.git:humble
commit: d118138d5a2232acdf617c9b4f8348bfa823e2e2
path: image_common
license: BSD
buildType: ament_cmake
dependencies:
  camera_calibration_parsers: "*"
  camera_info_manager: "*"
  image_transport: "*"
