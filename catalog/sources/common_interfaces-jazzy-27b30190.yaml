format: 1
url: https://github.com/ros2/common_interfaces.git
snapshots:
  - ref: jazzy
    commit: 5283bd97b33584eb2246fc6134b2e948027e1c3c
    options: 4d7f8e868ab8
    entries:
      - ros2/actionlib_msgs/5.3.5.yaml
      - ros2/common_interfaces/5.3.5.yaml
      - ros2/diagnostic_msgs/5.3.5.yaml
      - ros2/geometry_msgs/5.3.5.yaml
      - ros2/nav_msgs/5.3.5.yaml
      - ros2/sensor_msgs/5.3.5.yaml
      - ros2/sensor_msgs_py/5.3.5.yaml
      - ros2/shape_msgs/5.3.5.yaml
      - ros2/std_msgs/5.3.5.yaml
      - ros2/std_srvs/5.3.5.yaml
      - ros2/stereo_msgs/5.3.5.yaml
      - ros2/trajectory_msgs/5.3.5.yaml
      - ros2/visualization_msgs/5.3.5.yaml
