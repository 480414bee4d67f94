format: 1
url: https://github.com/ros2/cartographer_ros.git
snapshots:
  - ref: ros2
    commit: d4c62f7bf43dba1c4db582b47aa017b6fd7633b1
    options: f1e7729e6db5
    entries: [ ros2/cartographer_ros/2.1.1.yaml, ros2/cartographer_ros_msgs/2.1.1.yaml ]
