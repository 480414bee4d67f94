format: 1
url: https://github.com/ros-perception/image_common.git
snapshots:
  - ref: humble
    commit: d118138d5a2232acdf617c9b4f8348bfa823e2e2
    options: 03bb322ef99b
    entries:
      - ros2/camera_calibration_parsers/3.1.9.yaml
      - ros2/camera_info_manager/3.1.9.yaml
      - ros2/image_common/3.1.9.yaml
      - ros2/image_transport/3.1.9.yaml
  - ref: humble
    commit: d118138d5a2232acdf617c9b4f8348bfa823e2e2
    options: 03bb322ef99b
    entries:
      - ros2/camera_calibration_parsers/3.1.9.yaml
      - ros2/camera_info_manager/3.1.9.yaml
      - ros2/image_common/3.1.9.yaml
      - ros2/image_transport/3.1.9+2.yaml
