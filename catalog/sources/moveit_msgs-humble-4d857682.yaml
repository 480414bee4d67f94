format: 1
url: https://github.com/moveit/moveit_msgs.git
snapshots:
  - ref: humble
    commit: 99e6898f589d3d6929c6da68e0c3f1057866aca8
    options: f1e7729e6db5
    entries: [ ros2/moveit_msgs/2.2.1.yaml ]
