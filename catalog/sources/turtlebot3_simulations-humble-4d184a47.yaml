format: 1
url: https://github.com/ROBOTIS-GIT/turtlebot3_simulations.git
snapshots:
  - ref: humble
    commit: 98d3e7a8181cdf497511a07d8271d4758c26ab2e
    options: f1e7729e6db5
    entries:
      - ros2/turtlebot3_fake_node/2.3.4.yaml
      - ros2/turtlebot3_gazebo/2.3.4.yaml
      - ros2/turtlebot3_manipulation_gazebo/2.3.4.yaml
      - ros2/turtlebot3_simulations/2.3.4.yaml
  - ref: humble
    commit: 98d3e7a8181cdf497511a07d8271d4758c26ab2e
    options: f1e7729e6db5
    entries:
      - ros2/turtlebot3_fake_node/2.3.4+2.yaml
      - ros2/turtlebot3_gazebo/2.3.4+2.yaml
      - ros2/turtlebot3_manipulation_gazebo/2.3.4+2.yaml
      - ros2/turtlebot3_simulations/2.3.4.yaml
