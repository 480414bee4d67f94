format: 1
name: rviz_ogre_vendor
version: 11.2.13
ros: 2
fromGitRepo: https://github.com/ros2/rviz.git:humble
commit: 9b354826635dbc0cf5b5e6c64946f2638a211610
path: rviz_ogre_vendor
license: Apache License 2.0, MIT
buildType: ament_cmake
dependencies:
  git: "*"
  libfreetype6: "*"
  libfreetype6-dev: "*"
  libx11-dev: "*"
  libxaw: "*"
  libxrandr: "*"
  opengl: "*"
  pkg-config: "*"
