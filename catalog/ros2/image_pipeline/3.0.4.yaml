format: 1
name: image_pipeline
version: 3.0.4
ros: 2
fromGitRepo: https://github.com/ros-perception/image_pipeline.git:humble
commit: 2a662bdb1a9bac6ef6572eca18ee0655a7e9cc5f
path: image_pipeline
license: BSD
buildType: ament_cmake
dependencies:
  camera_calibration: "*"
  depth_image_proc: "*"
  image_proc: "*"
  image_publisher: "*"
  image_rotate: "*"
  image_view: "*"
  stereo_image_proc: "*"
