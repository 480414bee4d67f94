format: 1
name: geographic_info
version: 1.0.5
ros: 2
fromGitRepo: https://github.com/ros-geographic-info/geographic_info.git:ros2
commit: 2a0ae99219645b8d29772b997ef31f8e17345d52
path: geographic_info
license: BSD
buildType: ament_cmake
dependencies:
  geodesy: "*"
  geographic_msgs: "*"
