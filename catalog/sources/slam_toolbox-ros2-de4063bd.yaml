format: 1
url: https://github.com/SteveMacenski/slam_toolbox.git
snapshots:
  - ref: ros2
    commit: a3442d2f6824ff058fab0cb0a635e7a454294855
    options: 6171aa2aa8e6
    entries: [ ros2/karto_sdk/1.1.4.yaml, ros2/slam_toolbox/2.7.0.yaml ]
