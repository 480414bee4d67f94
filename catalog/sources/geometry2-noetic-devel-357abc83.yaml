format: 1
url: https://github.com/ros/geometry2.git
snapshots:
  - ref: noetic-devel
    commit: 6df9e94363061a24ba890a6ff29771a96b0d756b
    options: 1f448c885c8a
    entries:
      - ros1/geometry2/0.7.7.yaml
      - ros1/test_tf2/0.7.7.yaml
      - ros1/tf2/0.7.7.yaml
      - ros1/tf2_bullet/0.7.7.yaml
      - ros1/tf2_eigen/0.7.7.yaml
      - ros1/tf2_geometry_msgs/0.7.7.yaml
      - ros1/tf2_kdl/0.7.7.yaml
      - ros1/tf2_msgs/0.7.7.yaml
      - ros1/tf2_py/0.7.7.yaml
      - ros1/tf2_ros/0.7.7.yaml
      - ros1/tf2_sensor_msgs/0.7.7.yaml
      - ros1/tf2_tools/0.7.7.yaml
