format: 1
name: turtlebot3_description
version: 2.3.6
ros: 2
fromGitRepo: https://github.com/ROBOTIS-GIT/turtlebot3.git:humble
commit: e478e9a95040305f89e6c5b803c8b8d47f89410f
path: turtlebot3_description
license: Apache 2.0
buildType: ament_cmake
dependencies:
  urdf: "*"
  xacro: "*"
