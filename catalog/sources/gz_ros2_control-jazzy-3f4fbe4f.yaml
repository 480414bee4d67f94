format: 1
url: https://github.com/ros-controls/gz_ros2_control.git
snapshots:
  - ref: jazzy
    commit: fa9ced4713b60fdd07025b3c917b791acc7e3407
    options: 7823b830c128
    entries:
      - ros2/gz_ros2_control/1.2.7.yaml
      - ros2/gz_ros2_control_demos/1.2.7.yaml
      - ros2/gz_ros2_control_tests/1.2.7.yaml
