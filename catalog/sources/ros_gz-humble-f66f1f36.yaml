format: 1
url: https://github.com/gazebosim/ros_gz.git
snapshots:
  - ref: humble
    commit: 5cc92f804739b8b72f71aa2551a4be893d74efc0
    options: 33afa9784abd
    entries:
      - ros2/ros_gz/0.244.16.yaml
      - ros2/ros_gz_bridge/0.244.16.yaml
      - ros2/ros_gz_image/0.244.16.yaml
      - ros2/ros_gz_interfaces/0.244.16.yaml
      - ros2/ros_gz_sim/0.244.16.yaml
      - ros2/ros_gz_sim_demos/0.244.16.yaml
      - ros2/ros_ign/0.244.16.yaml
      - ros2/ros_ign_bridge/0.244.16.yaml
      - ros2/ros_ign_gazebo/0.244.16.yaml
      - ros2/ros_ign_gazebo_demos/0.244.16.yaml
      - ros2/ros_ign_image/0.244.16.yaml
      - ros2/ros_ign_interfaces/0.244.16.yaml
      - ros2/test_ros_gz_bridge/0.244.16.yaml
  - ref: humble
    commit: 5cc92f804739b8b72f71aa2551a4be893d74efc0
    options: 33afa9784abd
    entries:
      - ros2/ros_gz/0.244.16.yaml
      - ros2/ros_gz_bridge/0.244.16.yaml
      - ros2/ros_gz_image/0.244.16.yaml
      - ros2/ros_gz_interfaces/0.244.16.yaml
      - ros2/ros_gz_sim/0.244.16.yaml
      - ros2/ros_gz_sim_demos/0.244.16+2.yaml
      - ros2/ros_ign/0.244.16.yaml
      - ros2/ros_ign_bridge/0.244.16.yaml
      - ros2/ros_ign_gazebo/0.244.16+2.yaml
      - ros2/ros_ign_gazebo_demos/0.244.16+2.yaml
      - ros2/ros_ign_image/0.244.16.yaml
      - ros2/ros_ign_interfaces/0.244.16.yaml
      - ros2/test_ros_gz_bridge/0.244.16.yaml
