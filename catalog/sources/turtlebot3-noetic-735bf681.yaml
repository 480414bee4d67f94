format: 1
url: https://github.com/ROBOTIS-GIT/turtlebot3.git
snapshots:
  - ref: noetic
    commit: 4ae959ea6a52415c90bf752d2b76e3e28f8a87e2
    options: f1e7729e6db5
    entries:
      - ros1/turtlebot3/1.2.6.yaml
      - ros1/turtlebot3_bringup/1.2.6.yaml
      - ros1/turtlebot3_description/1.2.6.yaml
      - ros1/turtlebot3_example/1.2.6.yaml
      - ros1/turtlebot3_navigation/1.2.6.yaml
      - ros1/turtlebot3_slam/1.2.6.yaml
      - ros1/turtlebot3_teleop/1.2.6.yaml
