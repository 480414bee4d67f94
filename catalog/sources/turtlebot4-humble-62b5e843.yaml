format: 1
url: https://github.com/turtlebot/turtlebot4.git
snapshots:
  - ref: humble
    commit: d6881758863264ca32cf2a965c2a0ddfb2cc3094
    options: f1e7729e6db5
    entries:
      - ros2/turtlebot4_description/1.0.4.yaml
      - ros2/turtlebot4_msgs/1.0.4.yaml
      - ros2/turtlebot4_navigation/1.0.4.yaml
      - ros2/turtlebot4_node/1.0.4.yaml
  - ref: humble
    commit: d6881758863264ca32cf2a965c2a0ddfb2cc3094
    options: f1e7729e6db5
    entries:
      - ros2/turtlebot4_description/1.0.4.yaml
      - ros2/turtlebot4_msgs/1.0.4.yaml
      - ros2/turtlebot4_navigation/1.0.4+2.yaml
      - ros2/turtlebot4_node/1.0.4+2.yaml
