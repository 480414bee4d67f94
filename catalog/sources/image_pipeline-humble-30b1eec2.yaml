format: 1
url: https://github.com/ros-perception/image_pipeline.git
snapshots:
  - ref: humble
    commit: 2a662bdb1a9bac6ef6572eca18ee0655a7e9cc5f
    options: ab1e61cd9e4f
    entries:
      - ros2/camera_calibration/3.0.4.yaml
      - ros2/depth_image_proc/3.0.4.yaml
      - ros2/image_pipeline/3.0.4.yaml
      - ros2/image_proc/3.0.4.yaml
      - ros2/image_publisher/3.0.4.yaml
      - ros2/image_rotate/3.0.4.yaml
      - ros2/image_view/3.0.4.yaml
      - ros2/stereo_image_proc/3.0.4.yaml
      - ros2/tracetools_image_pipeline/3.0.4.yaml
  - ref: humble
    commit: 2a662bdb1a9bac6ef6572eca18ee0655a7e9cc5f
    options: ab1e61cd9e4f
    entries:
      - ros2/camera_calibration/3.0.4+2.yaml
      - ros2/depth_image_proc/3.0.4+2.yaml
      - ros2/image_pipeline/3.0.4.yaml
      - ros2/image_proc/3.0.4+2.yaml
      - ros2/image_publisher/3.0.4+2.yaml
      - ros2/image_rotate/3.0.4+2.yaml
      - ros2/image_view/3.0.4+2.yaml
      - ros2/stereo_image_proc/3.0.4+2.yaml
      - ros2/tracetools_image_pipeline/3.0.4.yaml
