format: 1
url: https://github.com/introlab/rtabmap_ros.git
snapshots:
  - ref: humble-devel
    commit: 2a31e433d2b072795ae90a62abcdd0c00691e04d
    options: 64aa604e419f
    entries:
      - ros2/rtabmap_conversions/0.22.1.yaml
      - ros2/rtabmap_demos/0.22.1.yaml
      - ros2/rtabmap_examples/0.22.1.yaml
      - ros2/rtabmap_launch/0.22.1.yaml
      - ros2/rtabmap_msgs/0.22.1.yaml
      - ros2/rtabmap_odom/0.22.1.yaml
      - ros2/rtabmap_python/0.22.1.yaml
      - ros2/rtabmap_ros/0.22.1.yaml
      - ros2/rtabmap_rviz_plugins/0.22.1.yaml
      - ros2/rtabmap_slam/0.22.1.yaml
      - ros2/rtabmap_sync/0.22.1.yaml
      - ros2/rtabmap_util/0.22.1.yaml
      - ros2/rtabmap_viz/0.22.1.yaml
  - ref: humble-devel
    commit: 2a31e433d2b072795ae90a62abcdd0c00691e04d
    options: 64aa604e419f
    entries:
      - ros2/rtabmap_conversions/0.22.1.yaml
      - ros2/rtabmap_demos/0.22.1+3.yaml
      - ros2/rtabmap_examples/0.22.1+3.yaml
      - ros2/rtabmap_launch/0.22.1+2.yaml
      - ros2/rtabmap_msgs/0.22.1.yaml
      - ros2/rtabmap_odom/0.22.1+2.yaml
      - ros2/rtabmap_python/0.22.1.yaml
      - ros2/rtabmap_ros/0.22.1.yaml
      - ros2/rtabmap_rviz_plugins/0.22.1+2.yaml
      - ros2/rtabmap_slam/0.22.1+2.yaml
      - ros2/rtabmap_sync/0.22.1+2.yaml
      - ros2/rtabmap_util/0.22.1+3.yaml
      - ros2/rtabmap_viz/0.22.1+2.yaml
