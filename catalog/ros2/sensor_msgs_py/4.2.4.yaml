format: 1
name: sensor_msgs_py
version: 4.2.4
ros: 2
fromGitRepo: https://github.com/ros2/common_interfaces.git:humble
commit: 53761cba9a000902602e7e695cb40de78eadee7f
path: sensor_msgs_py
license: BSD
buildType: ament_python
dependencies:
  python3-numpy: "*"
  sensor_msgs: "*"
