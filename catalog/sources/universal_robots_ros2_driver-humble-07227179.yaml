format: 1
url: https://github.com/UniversalRobots/Universal_Robots_ROS2_Driver.git
snapshots:
  - ref: humble
    commit: eca2357c9fee6e3403ab5aacc5ca4bcc3fe48279
    options: 3a60320d966c
    entries:
      - ros2/ur/2.14.0.yaml
      - ros2/ur_bringup/2.14.0.yaml
      - ros2/ur_calibration/2.14.0.yaml
      - ros2/ur_controllers/2.14.0.yaml
      - ros2/ur_dashboard_msgs/2.14.0.yaml
      - ros2/ur_moveit_config/2.14.0.yaml
      - ros2/ur_robot_driver/2.14.0.yaml
  - ref: humble
    commit: eca2357c9fee6e3403ab5aacc5ca4bcc3fe48279
    options: 3a60320d966c
    entries:
      - ros2/ur/2.14.0.yaml
      - ros2/ur_bringup/2.14.0+2.yaml
      - ros2/ur_calibration/2.14.0+2.yaml
      - ros2/ur_controllers/2.14.0+2.yaml
      - ros2/ur_dashboard_msgs/2.14.0.yaml
      - ros2/ur_moveit_config/2.14.0+2.yaml
      - ros2/ur_robot_driver/2.14.0+2.yaml
