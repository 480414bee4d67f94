format: 1
url: https://github.com/ROBOTIS-GIT/turtlebot3_simulations.git
snapshots:
  - ref: jazzy
    commit: 0f833fca99996fc34778f795f1165bb9e1b875df
    options: f1e7729e6db5
    entries:
      - ros2/turtlebot3_fake_node/2.3.5.yaml
      - ros2/turtlebot3_gazebo/2.3.5.yaml
      - ros2/turtlebot3_simulations/2.3.5.yaml
  - ref: jazzy
    commit: 0f833fca99996fc34778f795f1165bb9e1b875df
    options: f1e7729e6db5
    entries:
      - ros2/turtlebot3_fake_node/2.3.5+2.yaml
      - ros2/turtlebot3_gazebo/2.3.5+2.yaml
      - ros2/turtlebot3_simulations/2.3.5.yaml
