format: 1
url: https://github.com/UniversalRobots/Universal_Robots_ROS2_Driver.git
snapshots:
  - ref: jazzy
    commit: a16a26876b35688e1f5c75f0de63f0c0c70e78f9
    options: 3a60320d966c
    entries:
      - ros2/ur/3.8.0.yaml
      - ros2/ur_calibration/3.8.0.yaml
      - ros2/ur_controllers/3.8.0.yaml
      - ros2/ur_dashboard_msgs/3.8.0.yaml
      - ros2/ur_moveit_config/3.8.0.yaml
      - ros2/ur_robot_driver/3.8.0.yaml
  - ref: jazzy
    commit: a16a26876b35688e1f5c75f0de63f0c0c70e78f9
    options: 3a60320d966c
    entries:
      - ros2/ur/3.8.0.yaml
      - ros2/ur_calibration/3.8.0+2.yaml
      - ros2/ur_controllers/3.8.0+2.yaml
      - ros2/ur_dashboard_msgs/3.8.0.yaml
      - ros2/ur_moveit_config/3.8.0+2.yaml
      - ros2/ur_robot_driver/3.8.0+2.yaml
