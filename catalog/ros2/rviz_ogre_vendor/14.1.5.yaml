format: 1
name: rviz_ogre_vendor
version: 14.1.5
ros: 2
fromGitRepo: https://github.com/ros2/rviz.git:jazzy
commit: 591594ee5ae37122fd27c48ca349f7c71c2ccf19
path: rviz_ogre_vendor
license: Apache License 2.0, MIT
buildType: ament_cmake
dependencies:
  libfreetype-dev: "*"
  libfreetype6: "*"
  libx11-dev: "*"
  libxaw: "*"
  libxrandr: "*"
  opengl: "*"
