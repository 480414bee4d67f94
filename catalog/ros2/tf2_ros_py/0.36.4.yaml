format: 1
name: tf2_ros_py
version: 0.36.4
ros: 2
fromGitRepo: https://github.com/ros2/geometry2.git:jazzy
commit: 646342c6164e837d69460e3d28e7a025396544f6
path: tf2_ros_py
license: BSD
buildType: ament_python
dependencies:
  builtin_interfaces: "*"
  geometry_msgs: "*"
  rclpy: "*"
  sensor_msgs: "*"
  std_msgs: "*"
  tf2_msgs: "*"
  tf2_py: "*"
