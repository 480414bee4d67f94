format: 1
url: https://github.com/christianrauch/apriltag_ros.git
snapshots:
  - ref: master
    commit: beffb4c73bdd04fb6347d612e3306f75bb06c7e7
    options: 6d132207d092
    entries: [ ros2/apriltag_ros/3.4.0.yaml ]
  - ref: master
    commit: beffb4c73bdd04fb6347d612e3306f75bb06c7e7
    options: 6d132207d092
    entries: [ ros2/apriltag_ros/3.4.0+2.yaml ]
