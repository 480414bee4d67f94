format: 1
name: tf2_sensor_msgs
version: 0.25.8
ros: 2
fromGitRepo: https://github.com/ros2/geometry2.git:humble
commit: d0dbd516d1748cfe1b293e0f7d5b2f82ddd3438a
path: tf2_sensor_msgs
license: BSD
buildType: ament_cmake
dependencies:
  eigen: "*"
  sensor_msgs: "*"
  tf2: "*"
  tf2_ros: "*"
  tf2_ros_py: "*"
systems:
  test: { fromFile: tf2_sensor_msgs/test/test.launch, at: test/test.launch }
