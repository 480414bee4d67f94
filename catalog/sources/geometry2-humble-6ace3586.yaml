format: 1
url: https://github.com/ros2/geometry2.git
snapshots:
  - ref: humble
    commit: d0dbd516d1748cfe1b293e0f7d5b2f82ddd3438a
    options: 72da40ce2158
    entries:
      - ros2/examples_tf2_py/0.25.8.yaml
      - ros2/geometry2/0.25.8.yaml
      - ros2/test_tf2/0.25.8.yaml
      - ros2/tf2/0.25.8.yaml
      - ros2/tf2_bullet/0.25.8.yaml
      - ros2/tf2_eigen/0.25.8.yaml
      - ros2/tf2_eigen_kdl/0.25.8.yaml
      - ros2/tf2_geometry_msgs/0.25.8.yaml
      - ros2/tf2_kdl/0.25.8.yaml
      - ros2/tf2_msgs/0.25.8.yaml
      - ros2/tf2_py/0.25.8.yaml
      - ros2/tf2_ros/0.25.8.yaml
      - ros2/tf2_ros_py/0.25.8.yaml
      - ros2/tf2_sensor_msgs/0.25.8.yaml
      - ros2/tf2_tools/0.25.8.yaml
  - ref: humble
    commit: d0dbd516d1748cfe1b293e0f7d5b2f82ddd3438a
    options: 72da40ce2158
    entries:
      - ros2/examples_tf2_py/0.25.8+2.yaml
      - ros2/geometry2/0.25.8.yaml
      - ros2/test_tf2/0.25.8.yaml
      - ros2/tf2/0.25.8.yaml
      - ros2/tf2_bullet/0.25.8.yaml
      - ros2/tf2_eigen/0.25.8.yaml
      - ros2/tf2_eigen_kdl/0.25.8.yaml
      - ros2/tf2_geometry_msgs/0.25.8.yaml
      - ros2/tf2_kdl/0.25.8.yaml
      - ros2/tf2_msgs/0.25.8.yaml
      - ros2/tf2_py/0.25.8.yaml
      - ros2/tf2_ros/0.25.8+2.yaml
      - ros2/tf2_ros_py/0.25.8.yaml
      - ros2/tf2_sensor_msgs/0.25.8.yaml
      - ros2/tf2_tools/0.25.8+2.yaml
