format: 1
name: rviz_assimp_vendor
version: 14.1.5
ros: 2
fromGitRepo: https://github.com/ros2/rviz.git:jazzy
commit: 591594ee5ae37122fd27c48ca349f7c71c2ccf19
path: rviz_assimp_vendor
license: Apache License 2.0, BSD
buildType: ament_cmake
dependencies:
  assimp: "*"
