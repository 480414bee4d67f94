format: 1
name: image_pipeline
version: 5.0.1
ros: 2
fromGitRepo: https://github.com/ros-perception/image_pipeline.git:rolling
commit: 30b982af423f0169ba5db70333a3e0363161f7cc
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
