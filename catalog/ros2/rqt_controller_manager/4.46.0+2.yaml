format: 2
name: rqt_controller_manager
version: 4.46.0+2
ros: 2
fromGitRepo: https://github.com/ros-controls/ros2_control.git:jazzy
commit: 9ffbf97fd6798085db22797fed44da59089dc10a
path: rqt_controller_manager
license: Apache License 2.0
buildType: ament_python
dependencies:
  controller_manager: "*"
  controller_manager_msgs: "*"
  rclpy: "*"
  rqt_gui: "*"
  rqt_gui_py: "*"
plugins:
  ControllerManager:
    class: rqt_controller_manager.controller_manager.ControllerManager
    base: rqt_gui_py::Plugin
    partial: true
    unread: [ "it is one of rqt's Python plugins, which are not read" ]
    at: plugin.xml:2
otherExecutables:
  - rqt_controller_manager
