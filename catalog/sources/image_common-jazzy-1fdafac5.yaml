format: 1
url: https://github.com/ros-perception/image_common.git
snapshots:
  - ref: jazzy
    commit: d04d2c8337d96cbf6b7802c16dd2938fe4dbea42
    options: 03bb322ef99b
    entries:
      - ros2/camera_calibration_parsers/5.1.4.yaml
      - ros2/camera_info_manager/5.1.4.yaml
      - ros2/image_common/5.1.4.yaml
      - ros2/image_transport/5.1.4.yaml
  - ref: jazzy
    commit: d04d2c8337d96cbf6b7802c16dd2938fe4dbea42
    options: 03bb322ef99b
    entries:
      - ros2/camera_calibration_parsers/5.1.4.yaml
      - ros2/camera_info_manager/5.1.4.yaml
      - ros2/image_common/5.1.4.yaml
      - ros2/image_transport/5.1.4+2.yaml
