format: 1
url: https://github.com/SteveMacenski/slam_toolbox.git
snapshots:
  - ref: humble
    commit: 94cec982a7f850818187c81295d1212f145efe37
    options: 6171aa2aa8e6
    entries: [ ros2/karto_sdk/1.1.4.yaml, ros2/slam_toolbox/2.6.8.yaml ]
