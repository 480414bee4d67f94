format: 1
url: https://github.com/ros/common_msgs.git
snapshots:
  - ref: noetic-devel
    commit: 20a833b56f9d7fd39655b8491a2ec1226d2639b3
    options: f1e7729e6db5
    entries:
      - ros1/actionlib_msgs/1.13.1.yaml
      - ros1/common_msgs/1.13.1.yaml
      - ros1/diagnostic_msgs/1.13.1.yaml
      - ros1/geometry_msgs/1.13.1.yaml
      - ros1/nav_msgs/1.13.1.yaml
      - ros1/sensor_msgs/1.13.1.yaml
      - ros1/shape_msgs/1.13.1.yaml
      - ros1/stereo_msgs/1.13.1.yaml
      - ros1/trajectory_msgs/1.13.1.yaml
      - ros1/visualization_msgs/1.13.1.yaml
