format: 1
name: tf2
version: 0.7.7
ros: 1
fromGitRepo: https://github.com/ros/geometry2.git:noetic-devel
commit: 6df9e94363061a24ba890a6ff29771a96b0d756b
path: tf2
license: BSD
buildType: catkin
dependencies:
  geometry_msgs: "*"
  libconsole-bridge-dev: "*"
  rostime: "*"
  tf2_msgs: "*"
