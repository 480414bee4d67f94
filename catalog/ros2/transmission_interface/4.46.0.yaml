format: 1
name: transmission_interface
version: 4.46.0
ros: 2
fromGitRepo: https://github.com/ros-controls/ros2_control.git:jazzy
commit: 9ffbf97fd6798085db22797fed44da59089dc10a
path: transmission_interface
license: Apache License 2.0
buildType: ament_cmake
dependencies:
  fmt: "*"
  hardware_interface: "*"
  pluginlib: "*"
  ros2_control_cmake: "*"
