format: 1
name: controller_interface
version: 2.54.0
ros: 2
fromGitRepo: https://github.com/ros-controls/ros2_control.git:humble
commit: 0941f73c3c03d4154468c33765d2a3e0bdf721a3
path: controller_interface
license: Apache License 2.0
buildType: ament_cmake
dependencies:
  hardware_interface: "*"
  rclcpp_lifecycle: "*"
  sensor_msgs: "*"
