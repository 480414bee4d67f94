format: 1
name: tf2_kdl
version: 0.7.7
ros: 1
fromGitRepo: https://github.com/ros/geometry2.git:noetic-devel
commit: 6df9e94363061a24ba890a6ff29771a96b0d756b
path: tf2_kdl
license: BSD
buildType: catkin
dependencies:
  cmake_modules: "*"
  eigen: "*"
  liborocos-kdl-dev: "*"
  tf2: "*"
  tf2_ros: "*"
artifacts:
  test.py: { node: test_tf2_kdl_python, at: scripts/test.py:75 }
systems:
  test: { fromFile: tf2_kdl/test/test.launch, at: test/test.launch }
  test_python: { fromFile: tf2_kdl/test/test_python.launch, at: test/test_python.launch }
