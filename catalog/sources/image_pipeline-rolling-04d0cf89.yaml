format: 1
url: https://github.com/ros-perception/image_pipeline.git
snapshots:
  - ref: rolling
    commit: 30b982af423f0169ba5db70333a3e0363161f7cc
    options: ab1e61cd9e4f
    entries:
      - ros2/camera_calibration/5.0.1.yaml
      - ros2/depth_image_proc/5.0.1.yaml
      - ros2/image_pipeline/5.0.1.yaml
      - ros2/image_proc/5.0.1.yaml
      - ros2/image_publisher/5.0.1.yaml
      - ros2/image_rotate/5.0.1.yaml
      - ros2/image_view/5.0.1.yaml
      - ros2/stereo_image_proc/5.0.1.yaml
      - ros2/tracetools_image_pipeline/5.0.1.yaml
  - ref: rolling
    commit: 30b982af423f0169ba5db70333a3e0363161f7cc
    options: ab1e61cd9e4f
    entries:
      - ros2/camera_calibration/5.0.1+2.yaml
      - ros2/depth_image_proc/5.0.1+2.yaml
      - ros2/image_pipeline/5.0.1.yaml
      - ros2/image_proc/5.0.1+2.yaml
      - ros2/image_publisher/5.0.1+2.yaml
      - ros2/image_rotate/5.0.1+2.yaml
      - ros2/image_view/5.0.1+2.yaml
      - ros2/stereo_image_proc/5.0.1+2.yaml
      - ros2/tracetools_image_pipeline/5.0.1.yaml
