format: 1
url: https://github.com/ros/ros_tutorials.git
snapshots:
  - ref: noetic-devel
    commit: db6328879831b4abadac939bd69b43133414c0db
    options: 8df7d3fbb9a7
    entries:
      - ros1/ros_tutorials/0.10.2.yaml
      - ros1/roscpp_tutorials/0.10.2.yaml
      - ros1/rospy_tutorials/0.10.2.yaml
      - ros1/turtlesim/0.10.2.yaml
  - ref: noetic-devel
    commit: db6328879831b4abadac939bd69b43133414c0db
    options: 8df7d3fbb9a7
    entries:
      - ros1/ros_tutorials/0.10.2.yaml
      - ros1/roscpp_tutorials/0.10.2.yaml
      - ros1/rospy_tutorials/0.10.2.yaml
      - ros1/turtlesim/0.10.2+2.yaml
