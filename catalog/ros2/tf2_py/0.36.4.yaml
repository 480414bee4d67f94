format: 1
name: tf2_py
version: 0.36.4
ros: 2
fromGitRepo: https://github.com/ros2/geometry2.git:jazzy
commit: 646342c6164e837d69460e3d28e7a025396544f6
path: tf2_py
license: BSD
buildType: ament_cmake
dependencies:
  builtin_interfaces: "*"
  geometry_msgs: "*"
  rclpy: "*"
  rpyutils: "*"
  tf2: "*"
