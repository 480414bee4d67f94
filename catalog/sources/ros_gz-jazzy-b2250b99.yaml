format: 1
url: https://github.com/gazebosim/ros_gz.git
snapshots:
  - ref: jazzy
    commit: 739cb42a5846cd12a526b97ba051a2d8cdbe034b
    options: 33afa9784abd
    entries:
      - ros2/ros_gz/1.0.5.yaml
      - ros2/ros_gz_bridge/1.0.5.yaml
      - ros2/ros_gz_image/1.0.5.yaml
      - ros2/ros_gz_interfaces/1.0.5.yaml
      - ros2/ros_gz_sim/1.0.5.yaml
      - ros2/ros_gz_sim_demos/1.0.5.yaml
      - ros2/test_ros_gz_bridge/1.0.5.yaml
  - ref: jazzy
    commit: 739cb42a5846cd12a526b97ba051a2d8cdbe034b
    options: 33afa9784abd
    entries:
      - ros2/ros_gz/1.0.5.yaml
      - ros2/ros_gz_bridge/1.0.5+2.yaml
      - ros2/ros_gz_image/1.0.5+2.yaml
      - ros2/ros_gz_interfaces/1.0.5.yaml
      - ros2/ros_gz_sim/1.0.5+2.yaml
      - ros2/ros_gz_sim_demos/1.0.5+2.yaml
      - ros2/test_ros_gz_bridge/1.0.5.yaml
