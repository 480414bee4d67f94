format: 1
url: https://github.com/ros-controls/gazebo_ros2_control.git
snapshots:
  - ref: humble
    commit: 42d875b482f0b254d9032950a91b2c5cbd7d1c3d
    options: f1e7729e6db5
    entries: [ ros2/gazebo_ros2_control/0.4.12.yaml, ros2/gazebo_ros2_control_demos/0.4.12.yaml ]
