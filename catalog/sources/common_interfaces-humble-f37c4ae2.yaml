format: 1
url: https://github.com/ros2/common_interfaces.git
snapshots:
  - ref: humble
    commit: 53761cba9a000902602e7e695cb40de78eadee7f
    options: 4d7f8e868ab8
    entries:
      - ros2/actionlib_msgs/4.2.4.yaml
      - ros2/common_interfaces/4.2.4.yaml
      - ros2/diagnostic_msgs/4.2.4.yaml
      - ros2/geometry_msgs/4.2.4.yaml
      - ros2/nav_msgs/4.2.4.yaml
      - ros2/sensor_msgs/4.2.4.yaml
      - ros2/sensor_msgs_py/4.2.4.yaml
      - ros2/shape_msgs/4.2.4.yaml
      - ros2/std_msgs/4.2.4.yaml
      - ros2/std_srvs/4.2.4.yaml
      - ros2/stereo_msgs/4.2.4.yaml
      - ros2/trajectory_msgs/4.2.4.yaml
      - ros2/visualization_msgs/4.2.4.yaml
