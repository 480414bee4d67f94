format: 1
name: geodesy
version: 1.0.5
ros: 2
fromGitRepo: https://github.com/ros-geographic-info/geographic_info.git:ros2
commit: 2a0ae99219645b8d29772b997ef31f8e17345d52
path: geodesy
license: BSD
buildType: ament_cmake
dependencies:
  angles: "*"
  geographic_msgs: "*"
  geometry_msgs: "*"
  python3-catkin-pkg: "*"
  python3-pyproj: "*"
  sensor_msgs: "*"
  unique_identifier_msgs: "*"
