format: 1
name: rviz_visual_testing_framework
version: 11.2.13
ros: 2
fromGitRepo: https://github.com/ros2/rviz.git:humble
commit: 9b354826635dbc0cf5b5e6c64946f2638a211610
path: rviz_visual_testing_framework
license: BSD
buildType: ament_cmake
dependencies:
  ament_cmake_gtest: "*"
  qtbase5-dev: "*"
  rcutils: "*"
  rviz_common: "*"
