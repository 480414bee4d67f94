format: 1
name: turtlebot3
version: 2.3.6
ros: 2
fromGitRepo: https://github.com/ROBOTIS-GIT/turtlebot3.git:humble
commit: e478e9a95040305f89e6c5b803c8b8d47f89410f
path: turtlebot3
license: Apache 2.0
buildType: ament_cmake
dependencies:
  turtlebot3_bringup: "*"
  turtlebot3_cartographer: "*"
  turtlebot3_description: "*"
  turtlebot3_example: "*"
  turtlebot3_navigation2: "*"
  turtlebot3_node: "*"
  turtlebot3_teleop: "*"
