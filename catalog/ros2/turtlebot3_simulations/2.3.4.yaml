format: 1
name: turtlebot3_simulations
version: 2.3.4
ros: 2
fromGitRepo: https://github.com/ROBOTIS-GIT/turtlebot3_simulations.git:humble
commit: 98d3e7a8181cdf497511a07d8271d4758c26ab2e
path: turtlebot3_simulations
license: Apache 2.0
buildType: ament_cmake
dependencies:
  turtlebot3_fake_node: "*"
  turtlebot3_gazebo: "*"
