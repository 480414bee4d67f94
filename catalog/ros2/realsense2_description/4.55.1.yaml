format: 1
name: realsense2_description
version: 4.55.1
ros: 2
fromGitRepo: https://github.com/IntelRealSense/realsense-ros.git:ros2-master
commit: 1cbd81be81e807eefb46f098e76381888ffc7001
path: realsense2_description
license: Apache License 2.0
buildType: ament_cmake
dependencies:
  launch_ros: "*"
  rclcpp: "*"
  rclcpp_components: "*"
  realsense2_camera_msgs: "*"
  xacro: "*"
systems:
  view_model:
    fromFile: realsense2_description/launch/view_model.launch.py
    at: launch/view_model.launch.py
