format: 1
url: https://github.com/ROBOTIS-GIT/turtlebot3.git
snapshots:
  - ref: humble
    commit: e478e9a95040305f89e6c5b803c8b8d47f89410f
    options: 1a027cbc8b3e
    entries:
      - ros2/turtlebot3/2.3.6.yaml
      - ros2/turtlebot3_bringup/2.3.6.yaml
      - ros2/turtlebot3_cartographer/2.3.6.yaml
      - ros2/turtlebot3_description/2.3.6.yaml
      - ros2/turtlebot3_example/2.3.6.yaml
      - ros2/turtlebot3_navigation2/2.3.6.yaml
      - ros2/turtlebot3_node/2.3.6.yaml
      - ros2/turtlebot3_teleop/2.3.6.yaml
  - ref: humble
    commit: e478e9a95040305f89e6c5b803c8b8d47f89410f
    options: 1a027cbc8b3e
    entries:
      - ros2/turtlebot3/2.3.6.yaml
      - ros2/turtlebot3_bringup/2.3.6+2.yaml
      - ros2/turtlebot3_cartographer/2.3.6+2.yaml
      - ros2/turtlebot3_description/2.3.6.yaml
      - ros2/turtlebot3_example/2.3.6.yaml
      - ros2/turtlebot3_navigation2/2.3.6+2.yaml
      - ros2/turtlebot3_node/2.3.6+2.yaml
      - ros2/turtlebot3_teleop/2.3.6.yaml
