format: 1
url: https://github.com/pal-robotics/aruco_ros.git
snapshots:
  - ref: humble-devel
    commit: fb95d1e7c4434110fb68fc45f86d6f44861ec5e2
    options: 79d2499cc06a
    entries: [ ros2/aruco/5.0.4.yaml, ros2/aruco_msgs/5.0.4.yaml, ros2/aruco_ros/5.0.4.yaml ]
  - ref: humble-devel
    commit: fb95d1e7c4434110fb68fc45f86d6f44861ec5e2
    options: 79d2499cc06a
    entries: [ ros2/aruco/5.0.4.yaml, ros2/aruco_msgs/5.0.4.yaml, ros2/aruco_ros/5.0.4+2.yaml ]
