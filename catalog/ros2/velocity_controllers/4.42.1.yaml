format: 1
name: velocity_controllers
version: 4.42.1
ros: 2
fromGitRepo: https://github.com/ros-controls/ros2_controllers.git:jazzy
commit: ed360c97d6e9e74cb884e3e39a949d987cd15c11
path: velocity_controllers
license: Apache License 2.0
buildType: ament_cmake
dependencies:
  backward_ros: "*"
  forward_command_controller: "*"
  pluginlib: "*"
  rclcpp: "*"
  ros2_control_cmake: "*"
