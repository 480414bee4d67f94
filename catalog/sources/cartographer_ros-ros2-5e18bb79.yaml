format: 1
url: https://github.com/ros2/cartographer_ros.git
snapshots:
  - ref: ros2
    commit: d4c62f7bf43dba1c4db582b47aa017b6fd7633b1
    options: 1a69a251550c
    entries: [ ros2/cartographer_ros/2.1.1.yaml, ros2/cartographer_ros_msgs/2.1.1.yaml ]
  - ref: ros2
    commit: d4c62f7bf43dba1c4db582b47aa017b6fd7633b1
    options: 1a69a251550c
    entries: [ ros2/cartographer_ros/2.1.1+2.yaml, ros2/cartographer_ros_msgs/2.1.1.yaml ]
