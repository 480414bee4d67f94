format: 1
name: turtlebot3_simulations
version: 2.3.5
ros: 2
fromGitRepo: https://github.com/ROBOTIS-GIT/turtlebot3_simulations.git:jazzy
commit: 0f833fca99996fc34778f795f1165bb9e1b875df
path: turtlebot3_simulations
license: Apache 2.0
buildType: ament_cmake
dependencies:
  turtlebot3_fake_node: "*"
  turtlebot3_gazebo: "*"
