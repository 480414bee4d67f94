format: 1
name: turtlebot3_description
version: 1.2.6
ros: 1
fromGitRepo: https://github.com/ROBOTIS-GIT/turtlebot3.git:noetic
commit: 4ae959ea6a52415c90bf752d2b76e3e28f8a87e2
path: turtlebot3_description
license: Apache 2.0
buildType: catkin
dependencies:
  urdf: "*"
  xacro: "*"
