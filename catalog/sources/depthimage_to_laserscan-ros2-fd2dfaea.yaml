format: 1
url: https://github.com/ros-perception/depthimage_to_laserscan.git
snapshots:
  - ref: ros2
    commit: 79b60bf187c85d65b6002a070651d9aec4fc46ed
    options: f898adb311e7
    entries: [ ros2/depthimage_to_laserscan/2.5.1.yaml ]
  - ref: ros2
    commit: 79b60bf187c85d65b6002a070651d9aec4fc46ed
    options: f898adb311e7
    entries: [ ros2/depthimage_to_laserscan/2.5.1+2.yaml ]
