format: 1
name: tf2_ros_py
version: 0.25.8
ros: 2
fromGitRepo: https://github.com/ros2/geometry2.git:humble
commit: d0dbd516d1748cfe1b293e0f7d5b2f82ddd3438a
path: tf2_ros_py
license: BSD
buildType: ament_python
dependencies:
  geometry_msgs: "*"
  rclpy: "*"
  sensor_msgs: "*"
  std_msgs: "*"
  tf2_msgs: "*"
  tf2_py: "*"
