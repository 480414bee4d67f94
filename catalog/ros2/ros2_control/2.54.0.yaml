format: 1
name: ros2_control
version: 2.54.0
ros: 2
fromGitRepo: https://github.com/ros-controls/ros2_control.git:humble
commit: 0941f73c3c03d4154468c33765d2a3e0bdf721a3
path: ros2_control
license: Apache License 2.0
buildType: ament_cmake
dependencies:
  controller_interface: "*"
  controller_manager: "*"
  controller_manager_msgs: "*"
  hardware_interface: "*"
  joint_limits: "*"
  ros2_control_test_assets: "*"
  ros2controlcli: "*"
  transmission_interface: "*"
