format: 1
url: https://github.com/ros-perception/vision_msgs.git
snapshots:
  - ref: ros2
    commit: e77fa2d97d69abaaa546592892d2d5d16cec9977
    options: d5623098de67
    entries: [ ros2/vision_msgs/4.1.1.yaml, ros2/vision_msgs_rviz_plugins/4.1.1.yaml ]
  - ref: ros2
    commit: e77fa2d97d69abaaa546592892d2d5d16cec9977
    options: d5623098de67
    entries: [ ros2/vision_msgs/4.1.1.yaml, ros2/vision_msgs_rviz_plugins/4.1.1+2.yaml ]
