format: 1
name: gazebo_plugins
version: 3.7.0
ros: 2
fromGitRepo: https://github.com/ros-simulation/gazebo_ros_pkgs.git:ros2
commit: d52f7c471d1d2fd9425bf8621290bc4831be8dea
path: gazebo_plugins
license: BSD, Apache 2.0
buildType: ament_cmake
dependencies:
  camera_info_manager: "*"
  cv_bridge: "*"
  gazebo_dev: "*"
  gazebo_msgs: "*"
  gazebo_ros: "*"
  geometry_msgs: "*"
  image_transport: "*"
  nav_msgs: "*"
  rclcpp: "*"
  sensor_msgs: "*"
  std_msgs: "*"
  std_srvs: "*"
  tf2_geometry_msgs: "*"
  tf2_ros: "*"
  trajectory_msgs: "*"
artifacts:
  wheel_slip_drawbar_pull_publisher.py:
    node: wheel_slip_drawbar_pull_publisher
    at: scripts/wheel_slip_drawbar_pull_publisher.py:35
    publishers:
      drawbar_pull:
        type: geometry_msgs/msg/Wrench
        qos: { depth: 1 }
        at: scripts/wheel_slip_drawbar_pull_publisher.py:46
