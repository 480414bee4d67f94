format: 1
name: tf2_sensor_msgs
version: 0.7.7
ros: 1
fromGitRepo: https://github.com/ros/geometry2.git:noetic-devel
commit: 6df9e94363061a24ba890a6ff29771a96b0d756b
path: tf2_sensor_msgs
license: BSD
buildType: catkin
dependencies:
  cmake_modules: "*"
  eigen: "*"
  python3-pykdl: "*"
  rospy: "*"
  sensor_msgs: "*"
  tf2: "*"
  tf2_ros: "*"
systems:
  test: { fromFile: tf2_sensor_msgs/test/test.launch, at: test/test.launch }
