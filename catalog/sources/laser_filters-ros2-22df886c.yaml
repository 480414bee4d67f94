format: 1
url: https://github.com/ros-perception/laser_filters.git
snapshots:
  - ref: ros2
    commit: 905f5e9a95c1200bf3a86bf2803af0a654401740
    options: bb425ec20796
    entries: [ ros2/laser_filters/2.0.7.yaml ]
  - ref: ros2
    commit: 905f5e9a95c1200bf3a86bf2803af0a654401740
    options: bb425ec20796
    entries: [ ros2/laser_filters/2.0.7+2.yaml ]
