format: 1
name: tracetools_image_pipeline
version: 3.0.4
ros: 2
fromGitRepo: https://github.com/ros-perception/image_pipeline.git:humble
commit: 2a662bdb1a9bac6ef6572eca18ee0655a7e9cc5f
path: tracetools_image_pipeline
license: Apache 2.0
buildType: ament_cmake
otherExecutables:
  - status
