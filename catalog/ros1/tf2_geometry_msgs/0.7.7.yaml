format: 1
name: tf2_geometry_msgs
version: 0.7.7
ros: 1
fromGitRepo: https://github.com/ros/geometry2.git:noetic-devel
commit: 6df9e94363061a24ba890a6ff29771a96b0d756b
path: tf2_geometry_msgs
license: BSD
buildType: catkin
dependencies:
  geometry_msgs: "*"
  liborocos-kdl-dev: "*"
  python3-pykdl: "*"
  tf2: "*"
  tf2_ros: "*"
artifacts:
  test.py: { node: test_tf2_geometry_msgs_python, at: scripts/test.py:99 }
systems:
  test: { fromFile: tf2_geometry_msgs/test/test.launch, at: test/test.launch }
  test_python: { fromFile: tf2_geometry_msgs/test/test_python.launch, at: test/test_python.launch }
