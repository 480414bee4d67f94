format: 1
name: rviz_rendering_tests
version: 14.1.5
ros: 2
fromGitRepo: https://github.com/ros2/rviz.git:jazzy
commit: 591594ee5ae37122fd27c48ca349f7c71c2ccf19
path: rviz_rendering_tests
license: BSD
buildType: ament_cmake
dependencies:
  qtbase5-dev: "*"
  resource_retriever: "*"
  rviz_rendering: "*"
