format: 1
name: tracetools_image_pipeline
version: 5.0.1
ros: 2
fromGitRepo: https://github.com/ros-perception/image_pipeline.git:rolling
commit: 30b982af423f0169ba5db70333a3e0363161f7cc
path: tracetools_image_pipeline
license: Apache 2.0
buildType: ament_cmake
otherExecutables:
  - status
