format: 1
url: https://github.com/ros/joint_state_publisher.git
snapshots:
  - ref: ros2
    commit: fb29caa6a341556ef8716b583ef32507d001dcdc
    options: 190c96c44620
    entries: [ ros2/joint_state_publisher/2.4.0.yaml, ros2/joint_state_publisher_gui/2.4.0.yaml ]
  - ref: ros2
    commit: fb29caa6a341556ef8716b583ef32507d001dcdc
    options: 190c96c44620
    entries: [ ros2/joint_state_publisher/2.4.0+2.yaml, ros2/joint_state_publisher_gui/2.4.0+2.yaml ]
