format: 1
url: https://github.com/IntelRealSense/realsense-ros.git
snapshots:
  - ref: ros2-master
    commit: 1cbd81be81e807eefb46f098e76381888ffc7001
    options: 1758e310b13b
    entries:
      - ros2/realsense2_camera/4.55.1.yaml
      - ros2/realsense2_camera_msgs/4.55.1.yaml
      - ros2/realsense2_description/4.55.1.yaml
  - ref: ros2-master
    commit: 1cbd81be81e807eefb46f098e76381888ffc7001
    options: 1758e310b13b
    entries:
      - ros2/realsense2_camera/4.55.1+2.yaml
      - ros2/realsense2_camera_msgs/4.55.1.yaml
      - ros2/realsense2_description/4.55.1.yaml
