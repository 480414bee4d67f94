format: 1
url: https://github.com/ros-simulation/gazebo_ros_pkgs.git
snapshots:
  - ref: ros2
    commit: d52f7c471d1d2fd9425bf8621290bc4831be8dea
    options: a9523928644f
    entries:
      - ros2/gazebo_dev/3.7.0.yaml
      - ros2/gazebo_msgs/3.7.0.yaml
      - ros2/gazebo_plugins/3.7.0.yaml
      - ros2/gazebo_ros/3.7.0.yaml
      - ros2/gazebo_ros_pkgs/3.7.0.yaml
