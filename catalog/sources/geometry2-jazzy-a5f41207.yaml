format: 1
url: https://github.com/ros2/geometry2.git
snapshots:
  - ref: jazzy
    commit: 646342c6164e837d69460e3d28e7a025396544f6
    options: 72da40ce2158
    entries:
      - ros2/examples_tf2_py/0.36.4.yaml
      - ros2/geometry2/0.36.4.yaml
      - ros2/test_tf2/0.36.4.yaml
      - ros2/tf2/0.36.4.yaml
      - ros2/tf2_bullet/0.36.4.yaml
      - ros2/tf2_eigen/0.36.4.yaml
      - ros2/tf2_eigen_kdl/0.36.4.yaml
      - ros2/tf2_geometry_msgs/0.36.4.yaml
      - ros2/tf2_kdl/0.36.4.yaml
      - ros2/tf2_msgs/0.36.4.yaml
      - ros2/tf2_py/0.36.4.yaml
      - ros2/tf2_ros/0.36.4.yaml
      - ros2/tf2_ros_py/0.36.4.yaml
      - ros2/tf2_sensor_msgs/0.36.4.yaml
      - ros2/tf2_tools/0.36.4.yaml
  - ref: jazzy
    commit: 646342c6164e837d69460e3d28e7a025396544f6
    options: 72da40ce2158
    entries:
      - ros2/examples_tf2_py/0.36.4+2.yaml
      - ros2/geometry2/0.36.4.yaml
      - ros2/test_tf2/0.36.4.yaml
      - ros2/tf2/0.36.4.yaml
      - ros2/tf2_bullet/0.36.4.yaml
      - ros2/tf2_eigen/0.36.4.yaml
      - ros2/tf2_eigen_kdl/0.36.4.yaml
      - ros2/tf2_geometry_msgs/0.36.4.yaml
      - ros2/tf2_kdl/0.36.4.yaml
      - ros2/tf2_msgs/0.36.4.yaml
      - ros2/tf2_py/0.36.4.yaml
      - ros2/tf2_ros/0.36.4+2.yaml
      - ros2/tf2_ros_py/0.36.4.yaml
      - ros2/tf2_sensor_msgs/0.36.4.yaml
      - ros2/tf2_tools/0.36.4+2.yaml
