format: 1
name: sensor_msgs_py
version: 5.3.5
ros: 2
fromGitRepo: https://github.com/ros2/common_interfaces.git:jazzy
commit: 5283bd97b33584eb2246fc6134b2e948027e1c3c
path: sensor_msgs_py
license: BSD
buildType: ament_python
dependencies:
  python3-numpy: "*"
  sensor_msgs: "*"
  std_msgs: "*"
