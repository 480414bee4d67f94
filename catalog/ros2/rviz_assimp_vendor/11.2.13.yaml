format: 1
name: rviz_assimp_vendor
version: 11.2.13
ros: 2
fromGitRepo: https://github.com/ros2/rviz.git:humble
commit: 9b354826635dbc0cf5b5e6c64946f2638a211610
path: rviz_assimp_vendor
license: Apache License 2.0, BSD
buildType: ament_cmake
dependencies:
  assimp: "*"
