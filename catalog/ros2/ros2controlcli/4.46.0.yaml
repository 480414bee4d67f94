format: 1
name: ros2controlcli
version: 4.46.0
ros: 2
fromGitRepo: https://github.com/ros-controls/ros2_control.git:jazzy
commit: 9ffbf97fd6798085db22797fed44da59089dc10a
path: ros2controlcli
license: Apache License 2.0
buildType: ament_python
dependencies:
  controller_manager: "*"
  controller_manager_msgs: "*"
  python3-pygraphviz: "*"
  rcl_interfaces: "*"
  rclpy: "*"
  ros2cli: "*"
  ros2node: "*"
  ros2param: "*"
  rosidl_runtime_py: "*"
