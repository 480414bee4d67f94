format: 1
url: https://github.com/ros-controls/gz_ros2_control.git
snapshots:
  - ref: humble
    commit: 4cb90a24a98540acc31caaab86aac79c26463859
    options: f1e7729e6db5
    entries:
      - ros2/gz_ros2_control_tests/0.7.9.yaml
      - ros2/ign_ros2_control/0.7.9.yaml
      - ros2/ign_ros2_control_demos/0.7.9.yaml
